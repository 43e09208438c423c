"""Bokeh's mappers from numbers to colours."""

from collections.abc import Mapping, Sequence
from datetime import date
from typing import Any, ClassVar

from ..._codec import Json
from ..._data.fields import Elements
from ..._data.shapes import is_per_element
from ..._errors import GraphinkError, quote, within
from ..._mappings.recipe import arguments
from ..._view.elements import Channels
from ..._view.generator import ImageGenerator
from .base import BokehMapper, Color, Palette, column_of

End = float | date | None
Selected = Sequence[Sequence[int] | None] | None


def _pooled(item: Any, elements: Elements | None) -> object:
    """One entry of `domain` as the core's Field. The engine refuses what is not one."""
    match item:
        case str() | int() | float():
            return item
        case (ImageGenerator() as view, data):
            return _pooled((view.nodes, data), elements)
        case (Channels() as part, data):
            picture, target = part._view._picture, part._target
            field = Elements(picture.graph, target).field(data)
            numbers = picture.ask("fieldNumbers", target=target, field=field)
            return {"column": {"type": "number", "values": numbers}}
        case ImageGenerator():
            raise GraphinkError(f"{quote(item)} is not a column. Give (view, name).")
    if is_per_element(item) or isinstance(item, tuple):
        return {"column": column_of(item.values() if isinstance(item, Mapping) else item)}
    # A measure or a function means something only on a graph.
    return elements.field(item) if elements else str(item)


class ContinuousColorMapper(BokehMapper):
    """Divides a range of numbers among the colours of a palette."""

    _OPERATION = "continuousColors"
    _SCALE: ClassVar[str]
    palette: Palette
    low: End
    high: End
    low_color: Color | None
    high_color: Color | None
    nan_color: Color
    domain: Sequence[Any] | None
    domain_selected: Selected

    def __init__(
        self,
        palette: Palette,
        *,
        low: End = None,
        high: End = None,
        low_color: Color | None = None,
        high_color: Color | None = None,
        nan_color: Color = "gray",
        domain: Sequence[Any] | None = None,
        domain_selected: Selected = None,
    ) -> None:
        """Values beyond `low` and `high` get `low_color` and `high_color`, else the end colours.

        An end that is not set comes from the mapped data, or from all the columns in `domain`, so
        that their colours compare. Each is a name, some values, `(view, name)` or
        `(view.edges, name)`. `domain_selected` lists, for each, the rows that count.
        """
        self._start(**arguments(locals()))

    def _settings(self, options: dict[str, Any], elements: Elements | None) -> Json:
        rest = dict(options)
        domain = rest.pop("domain")
        if not isinstance(domain, list | tuple | None):
            raise GraphinkError(f"domain must be a list of columns, not {quote(domain)}.")
        with within("domain"):
            fields = [_pooled(item, elements) for item in domain or ()]
        return self._ask(rest, scale=self._SCALE, domain=fields)


class LinearColorMapper(ContinuousColorMapper):
    """Each colour takes an equal part of the range.

    >>> mapper = gi.mappers.LinearColorMapper("Viridis256", low=0, high=5, high_color="red")
    >>> gi.draw(G, edge_color=mapper.of("weight"))
    """

    _SCALE = "lin"


class LogColorMapper(ContinuousColorMapper):
    """Each colour takes an equal ratio of the range.

    >>> gi.mappers.LogColorMapper(["red", "green", "blue"], low=1, high=1000).map([5, 50, 500])
    """

    _SCALE = "log"


class EqHistColorMapper(ContinuousColorMapper):
    """Each colour takes about as many values as any other.

    >>> gi.draw(G, node_color=gi.mappers.EqHistColorMapper("Magma256").of("betweenness"))
    """

    _SCALE = "eqhist"
    bins: int
    rescale_discrete_levels: bool

    def __init__(
        self,
        palette: Palette,
        *,
        bins: int = 65536,
        rescale_discrete_levels: bool = False,
        **options: Any,
    ) -> None:
        """The data is counted in `bins`. The other options are those of LinearColorMapper.

        `rescale_discrete_levels` keeps data with few distinct values to the upper colours.
        """
        super().__init__(palette, **options)
        self._start(bins=bins, rescale_discrete_levels=rescale_discrete_levels)
