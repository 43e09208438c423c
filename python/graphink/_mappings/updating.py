"""State that views follow."""

from collections.abc import Callable
from typing import Any, TypeVar

from .._errors import GraphinkError, quote

_Self = TypeVar("_Self", bound="Updating")


class Updating:
    """State that fires `updated` whenever a public attribute is assigned.

    If a view refuses the new value, the old one is put back and the assignment raises.
    """

    def observe(self: _Self, callback: Callable[[_Self], object], name: str = "updated") -> None:
        """Call `callback(self)` after each change."""
        self._observers(name).append(callback)

    def unobserve(self: _Self, callback: Callable[[_Self], object], name: str = "updated") -> None:
        """Stop calling `callback`."""
        if callback in self._observers(name):
            self._observers(name).remove(callback)

    def __setattr__(self, name: str, value: Any) -> None:
        # A property's setter fires for itself, and a first assignment is not a change.
        if name.startswith("_") or name not in vars(self):
            super().__setattr__(name, value)
        else:
            self._change(**{name: value})

    def __getstate__(self) -> dict[str, Any]:
        """A copy starts with no observers."""
        return {name: value for name, value in vars(self).items() if name != "_callbacks"}

    def _change(self, **attributes: object) -> None:
        """Assign several attributes as one change."""
        before = {name: vars(self)[name] for name in attributes}
        vars(self).update(attributes)
        try:
            self._fire_updated()
        except GraphinkError:
            vars(self).update(before)
            self._fire_updated()
            raise

    def _fire_updated(self) -> None:
        for callback in list(self._observers()):
            callback(self)

    def _observers(self, name: str = "updated") -> list[Callable[[Any], object]]:
        if name != "updated":
            raise GraphinkError(f'unknown event {quote(name)}. The only one is "updated".')
        callbacks: list[Callable[[Any], object]] = vars(self).setdefault("_callbacks", [])
        return callbacks
