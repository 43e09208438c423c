"""Mappers whose state is plain data of src/compat/chaco, which only the engine changes."""

from typing import Any, ClassVar, Generic, TypeVar, cast

from ..._codec import Json
from ..._data.options import plain
from ..._engine import engine
from ..._errors import GraphinkError, quote
from ..._spelling import camel_case
from .._mapper import Mapper
from .ranges import DataRange1D, DataRange2D

_Value = TypeVar("_Value")
_Range = TypeVar("_Range", bound=DataRange1D | DataRange2D)


class Setting(Generic[_Value]):
    """An attribute that the engine checks and works out."""

    def __set_name__(self, owner: type, name: str) -> None:
        self._name = name

    def __get__(self, mapper: "RangedMapper[Any] | None", owner: type) -> _Value:
        value = self if mapper is None else mapper._held["state"][camel_case(self._name)]
        return cast(_Value, tuple(value) if isinstance(value, list) else value)

    def __set__(self, mapper: "RangedMapper[Any]", value: _Value) -> None:
        mapper._update(**{self._name: value})


class RangedMapper(Mapper, Generic[_Range]):
    """Keeps its state in step with a range that other mappers may share."""

    _TRANSITION: ClassVar[str]
    """The engine's operation that checks changes and applies them to the state."""
    _RANGE: ClassVar[type[Any]] = DataRange1D

    def __init__(self, range: _Range | None, **changes: object) -> None:
        self._held: Json = {}
        self._is_changing = False
        self._range: _Range = self._checked(self._RANGE() if range is None else range)
        self._update(**changes)
        self._follow(self._range)

    @property
    def range(self) -> _Range:
        """The data that the mapper covers."""
        return self._range

    @range.setter
    def range(self, range: _Range) -> None:
        before = self._range
        self._follow(self._checked(range))
        try:
            self._update()
        except GraphinkError:
            self._follow(before)
            self._fire_updated()
            raise

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state)
        self._follow(self._range)

    def __repr__(self) -> str:
        return f"{type(self).__name__}(range={self.range!r})"

    def _checked(self, range: _Range) -> _Range:
        if isinstance(range, self._RANGE):
            return range
        raise GraphinkError(f"range must be a {self._RANGE.__name__}, not {quote(range)}.")

    def _follow(self, range: _Range) -> None:
        for part in self._range._parts:
            part.unobserve(self._hear)
        self._range = range
        for part in self._range._parts:
            part.observe(self._hear)

    def _hear(self, part: DataRange1D) -> None:
        # While this mapper moves its own range, that is no news.
        if not self._is_changing:
            self._range_changed(part)

    def _range_changed(self, part: DataRange1D) -> None:
        self._fire_updated()

    def _now(self) -> Json:
        """What the engine last gave, with the ranges as they are now."""
        ranges = [part._ends for part in self._range._parts]
        return {**self._held, "ranges": ranges}

    def _ask(self, operation: str, **arguments: object) -> Any:
        return engine.call(operation, **self._now(), **arguments)

    def _update(self, **changes: object) -> None:
        spelled = {camel_case(name): plain(value) for name, value in changes.items()}
        self._commit(self._ask(self._TRANSITION, changes=spelled))

    def _commit(self, held: Json) -> None:
        """If a view refuses the new state, the old one is put back."""
        before = self._now()
        try:
            self._adopt(held)
        except GraphinkError:
            self._adopt(before)
            raise

    def _adopt(self, held: Json) -> None:
        self._held = held
        self._is_changing = True
        try:
            self._range._set_parts(held["ranges"])
        finally:
            self._is_changing = False
        self._fire_updated()
