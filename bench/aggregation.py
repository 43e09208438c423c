"""The time and peak memory of aggregating Parquet files with DuckDB, and of opening parts."""

import json
import subprocess
import sys
import tempfile

import duckdb

from .report import cell, medians, print_table, say

GROUPS = 40
EDGES_FOR_EACH_NODE = 20

# In a process of its own, so that writing the files does not count towards the peak. The kernel's
# high-water marks miss no spike, as sampling would.
MEASURE = """
import json, re, time, duckdb, psutil, graphink as gi

def peak():
    family = [psutil.Process(), *psutil.Process().children(recursive=True)]
    reports = [open(f"/proc/{process.pid}/status").read() for process in family]
    return sum(int(re.search(r"VmHWM:\\s*(\\d+)", text)[1]) for text in reports) * 1024 / 1e9

figures = {}
def step(name, run):
    start = time.perf_counter()
    result = run()
    figures[name + " seconds"], figures[name + " GB"] = time.perf_counter() - start, peak()
    figures[name + " nodes"], figures[name + " edges"] = result.node_count, result.edge_count
    return result

duckdb.sql("SET enable_progress_bar = false")
edges, nodes = duckdb.read_parquet("edges.parquet"), duckdb.read_parquet("nodes.parquet")
groups = step("aggregate", lambda: gi.aggregate(edges, nodes=nodes, by="team", weight="amount"))
counted = sum(count for *_, count in groups.to_networkx().edges(data="count"))
assert counted == len(edges), counted
step("neighborhood", lambda: groups.neighborhood(0))
print(json.dumps(figures))
"""


def write_files(folder, nodes, edges):
    queries = {
        "nodes": f"SELECT range AS id, 'team ' || hash(range) % {GROUPS} AS team"
        f" FROM range({nodes})",
        "edges": f"SELECT (hash(2 * range) % {nodes})::BIGINT AS source,"
        f" (hash(2 * range + 1) % {nodes})::BIGINT AS target, range % 100 AS amount"
        f" FROM range({edges})",
    }
    with duckdb.connect() as connection:
        connection.sql("SET enable_progress_bar = false")
        for name, query in queries.items():
            connection.sql(query).write_parquet(f"{folder}/{name}.parquet")


def measure(options):
    edges = options.rows
    nodes = max(1, edges // EDGES_FOR_EACH_NODE)
    with tempfile.TemporaryDirectory() as folder:
        say(f"Writing {edges:,} edges")
        write_files(folder, nodes, edges)
        say("Aggregating")
        command = [sys.executable, "-c", MEASURE]
        runs = [subprocess.check_output(command, cwd=folder) for _ in range(options.repeats)]
    figures = medians([json.loads(run) for run in runs])
    digits = {"nodes": 0, "edges": 0, "seconds": 1, "GB": 2}
    print_table(
        f"{edges:,} edges and {nodes:,} nodes in Parquet, with DuckDB {duckdb.__version__}",
        ["Call", "Nodes", "Edges", "Seconds", "Peak so far (GB)"],
        [
            [step, *(cell(figures, f"{step} {name}", digits[name]) for name in digits)]
            for step in ("aggregate", "neighborhood")
        ],
    )
