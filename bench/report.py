"""Results go to stdout as Markdown, and progress to stderr."""

import os
import platform
import statistics
import sys

import psutil


def say(message):
    print(message, file=sys.stderr, flush=True)


def machine():
    memory = psutil.virtual_memory().total / 1e9
    system = f"{platform.system()} {platform.machine()}, Python {platform.python_version()}"
    return f"{system}, {os.cpu_count()} cores, {memory:.0f} GB"


def medians(runs):
    """The median of each figure. One that some run failed to give is left out."""
    names = [name for name in runs[0] if all(name in run for run in runs)]
    return {name: statistics.median(run[name] for run in runs) for name in names}


def cell(figures, name, digits):
    return f"{figures[name]:,.{digits}f}" if name in figures else "none"


def print_table(title, header, rows):
    print(f"\n### {title}\n")
    for row in [header, ["---"] * len(header), *rows]:
        print(f"| {' | '.join(row)} |", flush=True)
