"""Scores of default layouts. docs/performance.md defines them."""

import random
import shutil
import subprocess
import time

import igraph
import networkx as nx
import numpy as np
from scipy.sparse.csgraph import shortest_path
from scipy.spatial import KDTree

import graphink as gi

from .report import cell, medians, print_table, say

GRAPHS = {
    "communities": lambda: nx.planted_partition_graph(12, 20, 0.45, 0.015, seed=1),
    "hubs": lambda: nx.powerlaw_cluster_graph(1000, 3, 0.6, seed=1),
    "geometric": lambda: nx.random_geometric_graph(2000, 0.035, seed=1),
    "small-world": lambda: nx.watts_strogatz_graph(2000, 6, 0.05, seed=1),
    "scale-free": lambda: nx.barabasi_albert_graph(2000, 2, seed=1),
    "mesh": lambda: nx.triangular_lattice_graph(40, 80),
    "tree": lambda: nx.balanced_tree(3, 6),
    "grid": lambda: nx.grid_2d_graph(100, 100),
}
SCORES = ["neighbours", "stress", "crowding"]
SCORED_NODES = 500
FRAME = np.array([960, 600])


def read_file(path):
    if path.suffix.lower() == ".gml":
        return gi.read(path).to_networkx()
    return nx.read_edgelist(path, data=False)


def simplified(graph):
    """The largest component as a simple graph with no attributes, numbered in a shuffled order."""
    graph = nx.Graph(graph)
    nodes = sorted(max(nx.connected_components(graph), key=len), key=str)
    random.Random(1).shuffle(nodes)
    number = {node: index for index, node in enumerate(nodes)}
    result = nx.empty_graph(len(nodes))
    result.add_edges_from((number[u], number[v]) for u, v in graph.edges(nodes) if u != v)
    return result


def graphink(graph):
    return list(gi.draw(graph).positions.values())


def sfdp(graph):
    dot = "graph { node [shape=point]\n" + "".join(f"{u}--{v}\n" for u, v in graph.edges) + "}"
    # Some builds of sfdp give a full layout and then exit with an error about overlap removal.
    plain = subprocess.run(["sfdp", "-Tplain"], input=dot, text=True, capture_output=True).stdout
    rows = (line.split() for line in plain.splitlines() if line.startswith("node "))
    positions = {int(row[1]): (float(row[2]), float(row[3])) for row in rows}
    return [positions[node] for node in graph]


def igraph_drl(graph):
    random.seed(1)
    return igraph.Graph(len(graph), list(graph.edges)).layout_drl().coords


LAYOUTS = {"graphink": graphink, "sfdp": sfdp, "igraph-drl": igraph_drl}


def score(graph, points):
    sample = np.random.default_rng(1).permutation(len(graph))[:SCORED_NODES]
    tree = KDTree(points)
    shares = []
    for node in sample:
        nearest = set(tree.query(points[node], len(graph[node]) + 1)[1]) - {node}
        shares.append(len(nearest & set(graph[node])) / len(nearest))
    hops = shortest_path(nx.to_scipy_sparse_array(graph), unweighted=True, indices=sample)
    ratios = np.linalg.norm(points[sample, None] - points, axis=2)[hops > 0] / hops[hops > 0]
    pixels_per_unit = (FRAME / np.ptp(points, axis=0)).min()
    return {
        "neighbours": np.mean(shares),
        "stress": np.mean((ratios * ratios.sum() / (ratios**2).sum() - 1) ** 2),
        "crowding": np.mean(tree.query(points, 2)[0][:, 1] * pixels_per_unit < 2),
    }


def measure(layout, graph):
    start = time.perf_counter()
    points = np.array(LAYOUTS[layout](graph), dtype=float)
    return {"seconds": time.perf_counter() - start} | score(graph, points)


def compare(options):
    layouts = list(options.layouts)
    if "sfdp" in layouts and not shutil.which("sfdp"):
        say("Leaving out sfdp, since Graphviz is not installed.")
        layouts.remove("sfdp")
    graphs = [(name, GRAPHS[name]()) for name in options.graphs]
    graphs += [(path.stem, read_file(path)) for path in options.files]
    rows = []
    for name, original in graphs:
        graph = simplified(original)
        size = f"{len(graph):,} / {graph.number_of_edges():,}"
        for layout in layouts:
            say(f"Laying out {name} with {layout}")
            figures = medians([measure(layout, graph) for _ in range(options.repeats)])
            scores = [cell(figures, key, 3) for key in SCORES]
            rows.append([name, size, layout, cell(figures, "seconds", 2), *scores])
    print_table(
        "Layouts",
        ["Graph", "Nodes / edges", "Layout", "Seconds", "Neighbours ↑", "Stress ↓", "Crowding ↓"],
        rows,
    )
