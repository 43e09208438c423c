"""What Bokeh's mappers share. The engine checks their options and turns them into descriptors."""

from collections.abc import Iterable, Sequence
from typing import Any, ClassVar

from ..._codec import Json
from ..._data.columns import encode
from ..._data.fields import Array, Data, Elements
from ..._data.options import plain
from ..._data.shapes import lasting
from ..._engine import engine
from ..._errors import GraphinkError, quote
from ..._mappings.colors import ColormapLike, plain_palette
from ..._spelling import camel_case
from .._mapper import ChannelMapper

Color = str | int | Sequence[Any]
Palette = ColormapLike | Array
"""One of Bokeh's names, such as "Viridis256", a colormap or its name, or some colours."""


def column_of(values: Any) -> Json:
    """The core's Column, for values that belong to no graph."""
    if isinstance(values, str | bytes | dict) or not isinstance(values, Iterable):
        raise GraphinkError(f"expected a list or an array of values, not {quote(values)}.")
    return encode(list(values))


class BokehMapper(ChannelMapper):
    """Options that are checked whenever they are given."""

    _OPERATION: ClassVar[str]
    _CHANNEL: ClassVar[str] = "color"
    _DATA_KEY: ClassVar[str] = "field"

    def _start(self, **options: object) -> None:
        vars(self).update({name: lasting(value) for name, value in options.items()})
        self._settings(self._options(), None)

    def update(self, **options: object) -> None:
        """Change several options at once. After a mistake, all stay as they were."""
        known = self._options()
        options = {name: lasting(value) for name, value in options.items()}
        for name in options.keys() - known.keys():
            raise GraphinkError(
                f"{type(self).__name__} has no option {quote(name)}. It has {', '.join(known)}."
            )
        self._settings({**known, **options}, None)
        self._change(**options)

    def map(self, values: Iterable[Any]) -> list[str]:
        """What each of `values` maps to, with colours as "#rrggbb" or "#rrggbbaa"."""
        data = {"column": column_of(values)}
        mapping = {**self._settings(self._options(), None), self._DATA_KEY: data}
        return list(engine.call("mapAlone", mapping=mapping, channel=self._CHANNEL, **data))

    def __setattr__(self, name: str, value: Any) -> None:
        if name.startswith("_"):
            super().__setattr__(name, value)
        else:
            self.update(**{name: value})

    def __repr__(self) -> str:
        given = {name: value for name, value in self._options().items() if value is not None}
        shown = ", ".join(f"{name}={quote(value)}" for name, value in given.items())
        return f"{type(self).__name__}({shown})"

    def _options(self) -> dict[str, Any]:
        return {name: value for name, value in vars(self).items() if not name.startswith("_")}

    def _descriptor(self, data: Data, elements: Elements) -> Json:
        settings = self._settings(self._options(), elements)
        return {**settings, self._DATA_KEY: self._field(data, elements)}

    def _field(self, data: Any, elements: Elements) -> object:
        return elements.field(data)

    def _settings(self, options: dict[str, Any], elements: Elements | None) -> Json:
        """The descriptor without its data. `elements` is None where there is no graph."""
        return self._ask(options)

    def _ask(self, options: dict[str, Any], **ready: object) -> Json:
        spelled = {
            camel_case(name): (plain_palette if name == "palette" else plain)(value)
            for name, value in options.items()
        }
        return dict(engine.call(self._OPERATION, **spelled, **ready))
