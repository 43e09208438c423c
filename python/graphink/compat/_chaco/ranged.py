"""Mappers whose state is plain data of src/compat/chaco, which only the engine changes."""

from typing import Any, ClassVar, Generic, TypeVar

from ..._codec import Json
from ..._data.options import plain
from ..._engine import engine
from ..._errors import GraphinkError, quote
from .._mapper import Mapper
from .ranges import DataRange1D

_Value = TypeVar("_Value")
_Range = TypeVar("_Range")


class Setting(Generic[_Value]):
    """An attribute that lives at `path` in the mapper's state."""

    def __init__(self, *path: str) -> None:
        self._path = path

    def __get__(self, mapper: "RangedMapper[Any] | None", owner: type) -> _Value:
        value: Any = self if mapper is None else mapper._settings
        for key in self._path if mapper else ():
            value = value[key]
        result: Any = tuple(value) if isinstance(value, list) else value
        return result  # type: ignore[no-any-return]

    def __set__(self, mapper: "RangedMapper[Any]", value: _Value) -> None:
        changes: Any = value
        for key in reversed(self._path):
            changes = {key: changes}
        mapper._update(**changes)


class RangedMapper(Mapper, Generic[_Range]):
    """Keeps its state in step with a range that other mappers may share."""

    _TRANSITION: ClassVar[str]
    """The engine's operation that checks changes and applies them to the state."""
    _RANGE: ClassVar[type[Any]] = DataRange1D

    def __init__(self, range: _Range | None, **changes: object) -> None:
        self._settings: Json = {}
        self._is_changing = False
        self._range: Any = self._checked(self._RANGE() if range is None else range)
        self._update(**changes)
        self._follow(self._range)

    @property
    def range(self) -> _Range:
        """The data that the mapper covers."""
        current: _Range = self._range
        return current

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
        for part in self._parts():
            part.unobserve(self._hear)
        self._range = range
        for part in self._parts():
            part.observe(self._hear)

    def _hear(self, part: DataRange1D) -> None:
        # While this mapper moves its own range, that is no news.
        if not self._is_changing:
            self._range_changed(part)

    def _ask(self, operation: str, **arguments: object) -> Any:
        return engine.call(operation, state=self._state(), **arguments)

    def _update(self, **changes: object) -> None:
        self._commit(self._ask(self._TRANSITION, changes=plain(changes)))

    def _commit(self, state: Json) -> None:
        """If a view refuses the new state, the old one is put back."""
        before = self._state()
        try:
            self._adopt(state)
        except GraphinkError:
            self._adopt(before)
            raise

    def _adopt(self, state: Json) -> None:
        self._settings = state
        self._is_changing = True
        try:
            self._move_range(state)
        finally:
            self._is_changing = False
        self._fire_updated()

    # A mapper with more than one range overrides the rest.

    def _parts(self) -> list[DataRange1D]:
        return [self._range]

    def _state(self) -> Json:
        return {**self._settings, **self._range._limits()}

    def _move_range(self, state: Json) -> None:
        self._range.set_bounds(state["low"], state["high"])

    def _range_changed(self, part: DataRange1D) -> None:
        self._fire_updated()
