"""Compare graphink with its peers, and print the results as Markdown tables."""

import argparse
from pathlib import Path

from . import aggregation, kernel, layout_quality, reading, side_by_side
from .report import machine
from .tools import PEERS, Size

PARTS = ["pictures", "layouts", "reading", "kernel", "aggregation"]


def size(text):
    nodes, edges = map(int, text.split("/"))
    if not 0 < edges <= nodes * (nodes - 1) // 4:
        raise argparse.ArgumentTypeError(f"{text}: give from 1 edge up to half of all pairs")
    return Size(nodes, edges)


def positive(text):
    if int(text) < 1:
        raise argparse.ArgumentTypeError(f"{text} is not 1 or more")
    return int(text)


def existing(text):
    if not Path(text).is_file():
        raise argparse.ArgumentTypeError(f"there is no file {text}")
    return Path(text)


def parse_options():
    parser = argparse.ArgumentParser(prog="npm run bench --", description=__doc__)
    add = parser.add_argument
    add("--parts", nargs="+", choices=PARTS, default=PARTS)
    add("--repeats", type=positive, default=3, help="runs to take the median of (3)")
    add("--sizes", nargs="+", type=size, default=list(side_by_side.TARGETS), metavar="NODES/EDGES")
    add("--peers", nargs="+", choices=PEERS, help="ipysigma to 100,000 edges, then datashader")
    add("--patience", type=positive, default=120, help="seconds to wait for a picture (120)")
    add("--screenshots", type=Path, metavar="FOLDER", help="where to save each tool's picture")
    graphs, layouts = list(layout_quality.GRAPHS), list(layout_quality.LAYOUTS)
    add("--graphs", nargs="*", choices=graphs, default=graphs, help="generated graphs to lay out")
    add("--files", nargs="+", type=existing, default=[], help="GML files or edge lists to lay out")
    add("--layouts", nargs="+", choices=layouts, default=layouts)
    add("--rows", type=positive, default=100_000_000, help="edges to aggregate (100,000,000)")
    return parser.parse_args()


def main():
    options = parse_options()
    print(f"{machine()}. Runs for each median: {options.repeats}.")
    if "pictures" in options.parts:
        side_by_side.compare(options)
    if "layouts" in options.parts:
        layout_quality.compare(options)
    if "reading" in options.parts:
        reading.compare(options)
    if "kernel" in options.parts:
        kernel.measure(options)
    if "aggregation" in options.parts:
        aggregation.measure(options)


main()
