"""Telling a caller of `draw` what to write instead of a keyword that it does not have."""

import difflib
import functools
import inspect
from collections.abc import Callable, Collection
from typing import ParamSpec, TypeVar

Arguments = ParamSpec("Arguments")
Result = TypeVar("Result")

FROM_NETWORKX = {
    "pos": "layout",
    "with_labels": "node_label",
    "labels": "node_label",
    "edge_labels": "edge_label",
    "font_size": "node_label_size",
    "font_color": "node_label_color",
    "font_family": "node_label_font",
    "alpha": "node_alpha or edge_alpha",
    "width": "edge_size for the width of edges",
    "style": "edge_dash",
    "edgecolors": "node_contour_color",
    "linewidths": "node_contour_size",
    "arrows": "arrow_size",
    "cmap": "node_color=gi.sequential(…, cmap=…)",
    "edge_cmap": "edge_color=gi.sequential(…, cmap=…)",
}


def advice_on(keyword: str, known: Collection[str]) -> str:
    if keyword in FROM_NETWORKX:
        return f"Use {FROM_NETWORKX[keyword]}."
    near = difflib.get_close_matches(keyword, known, n=1)
    return f"Did you mean {near[0]!r}?" if near else "help(gi.draw) lists the keywords."


def advising(function: Callable[Arguments, Result]) -> Callable[Arguments, Result]:
    """Add advice to the error for an unknown keyword, and keep the signature for editors."""
    known = inspect.signature(function).parameters

    @functools.wraps(function)
    def checked(*arguments: Arguments.args, **keywords: Arguments.kwargs) -> Result:
        for keyword in keywords:
            if keyword not in known:
                raise TypeError(
                    f"{function.__name__}() got an unexpected keyword argument {keyword!r}. "
                    + advice_on(keyword, known)
                )
        return function(*arguments, **keywords)

    return checked
