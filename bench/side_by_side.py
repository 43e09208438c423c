"""Each library in a real JupyterLab, from running the cell to the picture on screen."""

from importlib.metadata import version

from lab import chromium, jupyterlab, open_notebook
from playwright.sync_api import Error as BrowserError

from .report import cell, medians, print_table, say
from .screen import Screen
from .tools import GRAPH, TOOLS, Size

TARGETS = {
    Size(500, 2_000): {"first": 1.5, "restyle": 2},
    Size(5_000, 25_000): {"first": 2, "restyle": 4},
    Size(20_000, 100_000): {"first": 3, "restyle": 8},
    Size(200_000, 1_000_000): {"first": 1.5, "restyle": 1},
}
"""How many times as fast as the usual peer graphink aims to be."""

PAGE_FIGURES = {
    "pan": "Pan (frames/s)",
    "freeze": "Longest freeze (ms)",
    "memory": "Page memory (MB)",
    "added": "Added by the picture (MB)",
}

SOFTWARE_WEBGL = "--enable-unsafe-swiftshader"


def usual_peer(size):
    """ipysigma shows nothing within minutes at a million edges."""
    return "ipysigma" if size.edges <= 100_000 else "datashader"


def observe(book, name, size, options):
    """Yields each figure as it is measured, so that a failure loses only the later ones."""
    tool = TOOLS[name]
    screen = Screen(book)
    screen.prepare(GRAPH.format(**size._asdict()))
    if "Error" in (printed := book.run(tool.load)):
        raise RuntimeError(printed)
    empty = screen.megabytes()
    yield "first", screen.time_picture(tool.first, ["red", "green"], options.patience)
    yield "memory", (memory := screen.megabytes())
    yield "added", memory - empty
    yield "restyle", screen.time_picture(tool.restyle, ["blue"], options.patience)
    if options.screenshots:
        options.screenshots.mkdir(parents=True, exist_ok=True)
        book.screenshot().save(options.screenshots / f"{name}-{size.edges}.png")
    if tool.pans:
        yield "pan", screen.pan_rate()
    yield "freeze", screen.longest_freeze()


def measure(server, name, size, options):
    """One run, in a new browser and a new kernel."""
    figures = {}
    try:
        with (
            chromium(SOFTWARE_WEBGL) as browser,
            open_notebook(server, browser, height=1500) as book,
        ):
            figures.update(observe(book, name, size, options))
    except (BrowserError, RuntimeError, TimeoutError) as error:
        say(f"{name} failed at {size}: {error}")
    say(f"{size} {name}: {', '.join(f'{key} {value:.2f}' for key, value in figures.items())}")
    return figures


def measure_size(server, size, options):
    names = ["graphink", *(options.peers or [usual_peer(size)])]
    # The libraries take turns, so that a slow spell of the machine falls on all of them.
    rounds = [
        {name: measure(server, name, size, options) for name in names}
        for _ in range(options.repeats)
    ]
    return {name: medians([runs[name] for runs in rounds]) for name in names}


def speed_row(size, peer, ours, theirs):
    row = [str(size), f"{peer} {version(peer)}"]
    for step in ("first", "restyle"):
        ratio = f"{theirs[step] / ours[step]:.2f}" if step in ours and step in theirs else "none"
        if size in TARGETS and peer == usual_peer(size):
            ratio += f" (target {TARGETS[size][step]})"
        row += [f"{cell(ours, step, 2)} / {cell(theirs, step, 2)}", ratio]
    return row


def compare(options):
    with jupyterlab() as server:
        results = {size: measure_size(server, size, options) for size in options.sizes}
    rows = [(size, *item) for size, tools in results.items() for item in tools.items()]
    print_table(
        "Seconds to the picture: graphink / peer",
        ["Nodes / edges", "Peer", "First picture", "Times as fast", "Restyle", "Times as fast"],
        [
            speed_row(size, name, results[size]["graphink"], figures)
            for size, name, figures in rows
            if name != "graphink"
        ],
    )
    print_table(
        "In the page",
        ["Nodes / edges", "Library", *PAGE_FIGURES.values()],
        [
            [str(size), name, *(cell(figures, key, 0) for key in PAGE_FIGURES)]
            for size, name, figures in rows
        ],
    )
