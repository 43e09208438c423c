"""Calls that work in the kernel, on two graphs ten times apart in size."""

import tempfile
import time
from pathlib import Path

import networkx as nx

from .report import medians, print_table, say

SIZES = (5_000, 50_000)
"""In edges. The larger is the most that an SVG holds as shapes."""
HIGHLIGHTS = 30
FIGURES = {
    "png": "PNG on circos",
    "highlights": f"{HIGHLIGHTS} highlights of one edge",
    "title": "Then setting the title",
}


def seconds(work):
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def measure_once(graph, folder):
    import graphink as gi

    view = gi.draw(graph, layout="circos")
    edges = list(graph.edges)[:HIGHLIGHTS]
    return {
        "png": seconds(lambda: view.write_file(folder / "circos.png")),
        "highlights": seconds(lambda: [view.highlight(edges=[edge]) for edge in edges]),
        "title": seconds(lambda: setattr(view, "title", "Highlighted")),
    }


def measure_size(edges, folder, repeats):
    say(f"PNG and highlights with {edges:,} edges")
    graph = nx.gnm_random_graph(edges // 5, edges, seed=1)
    return medians([measure_once(graph, folder) for _ in range(repeats)])


def measure(options):
    with tempfile.TemporaryDirectory() as folder:
        small, large = (measure_size(edges, Path(folder), options.repeats) for edges in SIZES)
    rows = [
        [label, f"{small[name]:.3f}", f"{large[name]:.3f}", f"{large[name] / small[name]:.1f}"]
        for name, label in FIGURES.items()
    ]
    header = ["Seconds", *(f"{edges:,} edges" for edges in SIZES), "Growth"]
    print_table("PNG and highlights", header, rows)
