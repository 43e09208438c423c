"""Reading files with graphink and with networkx."""

import multiprocessing
import random
import tempfile
import threading
import time
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

import networkx as nx
import psutil

from .report import medians, print_table, say

FORMATS = {"GML": "gml", "GraphML": "graphml", "GEXF": "gexf"}
SMALL, LARGE = 10_000, 100_000
WARM_UP = 10


def generate(edges):
    chance = random.Random(1)
    graph = nx.gnm_random_graph(max(10, edges // 5), edges, seed=1)
    for node, data in graph.nodes(data=True):
        data.update(name=f"Node {node}", group=node % 12, score=chance.random())
    for *_, data in graph.edges(data=True):
        data["weight"] = round(chance.uniform(0, 10), 3)
    return graph


def watch_memory(processes, samples, done):
    while True:
        samples.append(sum(process.memory_info().rss for process in processes))
        if done.wait(0.01):
            return


def measure(tool, path, warm_up):
    """Runs in a process of its own. graphink's engine is a child of that, and is counted."""
    import graphink as gi

    read = gi.read if tool == "graphink" else getattr(nx, f"read_{path.suffix[1:]}")
    read(warm_up)
    processes = [psutil.Process(), *psutil.Process().children(recursive=True)]

    def processor_time():
        return sum(sum(process.cpu_times()[:2]) for process in processes)

    samples, done = [], threading.Event()
    watcher = threading.Thread(target=watch_memory, args=(processes, samples, done))
    watcher.start()
    used, start = processor_time(), time.perf_counter()
    try:
        read(path)
        seconds, used = time.perf_counter() - start, processor_time() - used
    finally:
        done.set()
        watcher.join()
    return {"seconds": seconds, "processor": used, "memory": (max(samples) - samples[0]) / 1e6}


def measure_afresh(*arguments):
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        return pool.submit(measure, *arguments).result()


def row_for(name, folder, repeats):
    extension = FORMATS[name]
    paths = {edges: folder / f"{edges}.{extension}" for edges in (WARM_UP, SMALL, LARGE)}
    for edges, path in paths.items():
        getattr(nx, f"write_{extension}")(generate(edges), path)
    runs = {("graphink", SMALL): [], ("graphink", LARGE): [], ("networkx", LARGE): []}
    for _ in range(repeats):
        for (tool, edges), results in runs.items():
            say(f"{tool} reads {edges:,} edges of {name}")
            results.append(measure_afresh(tool, paths[edges], paths[WARM_UP]))
    small, large, peer = map(medians, runs.values())

    def both(figure, digits):
        return f"{large[figure]:.{digits}f} / {peer[figure]:.{digits}f}"

    def growth(figure):
        return f"{large[figure] / small[figure]:.1f}" if small[figure] else "none"

    return [
        name,
        both("seconds", 2),
        f"{peer['seconds'] / large['seconds']:.1f}",
        both("processor", 2),
        both("memory", 0),
        growth("seconds"),
        growth("memory"),
    ]


def compare(options):
    with tempfile.TemporaryDirectory() as folder:
        rows = [row_for(name, Path(folder), options.repeats) for name in FORMATS]
    header = ["Format", "Seconds", "Times as fast", "Processor seconds", "Added MB"]
    header += ["Growth in time", "Growth in memory"]
    print_table(f"Reading {LARGE:,} edges: graphink / networkx", header, rows)
