"""Bokeh's mapper from several numbers to one blended colour."""

from collections.abc import Sequence
from typing import Any

from ..._codec import Json
from ..._data.fields import Elements
from ..._errors import GraphinkError, quote
from ..._mappings.recipe import arguments
from .base import BokehMapper, Color, Palette
from .continuous import ContinuousColorMapper


def _is_row(item: object) -> bool:
    """One element's numbers, rather than a column. A Series has a name, and is a column."""
    is_array = getattr(item, "ndim", 0) == 1 and not hasattr(item, "name")
    return item is None or isinstance(item, list | tuple) or is_array


class WeightedStackColorMapper(BokehMapper):
    """Blends the palette's colours by several numbers of each element, such as shares of topics.

    `of` takes one column for each colour, or a single column whose values are tuples.

    >>> topics = gi.mappers.WeightedStackColorMapper(["red", "blue"], color_baseline=0)
    >>> gi.draw(G, node_color=topics.of({node: (node, 33 - node) for node in G}))
    """

    _OPERATION = "weightedStack"
    _DATA_KEY = "layers"
    palette: Palette
    alpha_mapper: ContinuousColorMapper | None
    color_baseline: float | None
    stack_labels: Sequence[str] | None
    nan_color: Color

    def __init__(
        self,
        palette: Palette,
        *,
        alpha_mapper: ContinuousColorMapper | None = None,
        color_baseline: float | None = None,
        stack_labels: Sequence[str] | None = None,
        nan_color: Color = "gray",
    ) -> None:
        """A number weighs as much as it exceeds `color_baseline`, by default the smallest of all.

        Each element takes the opacity of the colour that `alpha_mapper` gives its total.
        """
        self._start(**arguments(locals()))

    def _field(self, data: Any, elements: Elements) -> object:
        if hasattr(data, "columns"):
            data = [data[name] for name in data.columns]
        if isinstance(data, list | tuple) and data and not any(map(_is_row, data)):
            return [elements.field(column) for column in data]
        return elements.field(data)

    def _settings(self, options: dict[str, Any], elements: Elements | None) -> Json:
        rest = dict(options)
        alpha = rest.pop("alpha_mapper")
        if alpha is None:
            return self._ask(rest)
        if not isinstance(alpha, ContinuousColorMapper):
            raise GraphinkError(
                f"alpha_mapper must be a linear, log or eq-hist colour mapper, not {quote(alpha)}."
            )
        if elements:
            elements.depends_on(alpha)
        return {**self._ask(rest), "alpha": alpha._settings(alpha._options(), elements)}
