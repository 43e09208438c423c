"""Advice for an assignment that would change nothing, such as `view.node_color = "red"`."""

import difflib
from collections.abc import Collection

from .._channels import KEYWORDS
from .._errors import GraphinkError, warn
from .._keywords import FROM_NETWORKX

_PLACING = "view.nodes.set_positions(…)"
_FIXED_WIDTH = 'view.layout.width = "600px" on screen, or view.write_file(…, width=600)'

_CALLS = {
    **{keyword: f"view.{on}.{setter}(…)" for keyword, (on, _, setter) in KEYWORDS.items()},
    **dict.fromkeys(("layout", "positions"), _PLACING),
    **dict.fromkeys(("nodes", "edges", "directed"), "view.change_graph(…)"),
    "arrow_size": "view.edges.arrow_size = …",
    "tooltip": "gi.draw(…, tooltip=…)",
}
"""What to write in place of assigning to a keyword of `draw`."""
_GUESSES = {
    **{name: _CALLS[ours] for name, ours in FROM_NETWORKX.items() if ours in _CALLS},
    **dict.fromkeys(("width", "figsize"), _FIXED_WIDTH),
    **{name: f"view.{name}(…)" for name in ("filter", "highlight", "on_select", "on_click")},
}


def refusal(name: str, instead: str) -> GraphinkError:
    return GraphinkError(f"{name} cannot be assigned. Use {instead}.")


def check_view_assignment(name: str, assignable: Collection[str]) -> None:
    """A name that only resembles ours gets a warning, since it may be a note of the user's own."""
    if name in _CALLS:
        raise refusal(f"view.{name}", _CALLS[name])
    calls = {**_CALLS, **_GUESSES, **{option: f"view.{option} = …" for option in assignable}}
    if near := difflib.get_close_matches(name, calls, n=1, cutoff=0.85):
        warn(f"assigning view.{name} does not change the picture. Use {calls[near[0]]}.")


def refuse_assignment(owner: object, path: str, name: str) -> GraphinkError:
    """For a part of a view, such as `view.nodes`, which is made anew each time it is read."""
    setters = [method for method in dir(owner) if method.startswith("set_")]
    near = difflib.get_close_matches(f"set_{name}", setters, n=1, cutoff=0.75) or setters
    return refusal(f"{path}.{name}", " or ".join(f"{path}.{method}(…)" for method in near))
