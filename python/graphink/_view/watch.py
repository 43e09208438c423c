"""Following the mappers that a view depends on."""

import weakref
from collections.abc import Callable, Iterable

from .._data.fields import Observable


class Watch:
    """Calls a method when a watched object changes, and does not keep the method's owner alive."""

    def __init__(self, method: Callable[[Observable], None]) -> None:
        self._method = weakref.WeakMethod(method, lambda _: self.only(()))
        self._watched: dict[int, Observable] = {}

    def only(self, objects: Iterable[Observable]) -> None:
        """Watch these, and no others."""
        before, self._watched = self._watched, {id(item): item for item in objects}
        for key in before.keys() - self._watched.keys():
            before[key].unobserve(self._notify)
        for key in self._watched.keys() - before.keys():
            self._watched[key].observe(self._notify)

    def _notify(self, changed: Observable) -> None:
        if method := self._method():
            method(changed)
