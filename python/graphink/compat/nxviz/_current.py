"""The current figure, which is the only state that this package keeps."""

import sys
from typing import Any

from ..._data.read import read
from ..._engine.notebook import current_shell
from ..._errors import GraphinkError
from ..._view.generator import ImageGenerator
from ..._view.picture import Picture
from ._figure import Figure


class _Canvas:
    """A figure and the one view that follows it."""

    def __init__(self) -> None:
        self.figure = Figure()
        self.view: ImageGenerator | None = None
        self._ours: dict[str, Any] = {}
        """What each slot was last given here. Anything else in it came from the view's setters."""

    def draw(self, figure: Figure) -> None:
        graph = figure.graph()
        # nxviz's colours are for white paper.
        slots = {**figure.slots(graph), "options": {"theme": "light"}}
        settings = {} if self.view is None else self.view._picture.settings
        restyled = {
            slot: setting
            for slot, setting in settings.items()
            if setting.kept is not self._ours.get(slot)
        }
        picture = Picture(read(graph)._columns, {**slots, **restyled}, graph)
        self._ours = {
            slot: setting.kept for slot, setting in picture.settings.items() if slot not in restyled
        }
        self.figure = figure
        if self.view is None:
            self.view = ImageGenerator(picture)
        else:
            self.view._replace(picture)


class _Current:
    def __init__(self) -> None:
        self._canvas = _Canvas()
        self._waiting: list[ImageGenerator] = []
        """The views that the running cell has drawn."""

    @property
    def figure(self) -> Figure:
        return self._canvas.figure

    @property
    def view(self) -> ImageGenerator | None:
        return self._canvas.view

    def draw(self, figure: Figure) -> None:
        """Makes `figure` the current one, unless it holds a mistake."""
        is_new = self.view is None
        self._canvas.draw(figure)
        shell = current_shell()
        if is_new and shell is not None and self.view is not None:
            if not self._waiting:
                shell.events.register("post_run_cell", self._end_cell)
            self._waiting.append(self.view)

    def restart(self) -> None:
        self._canvas = _Canvas()

    def _end_cell(self, result: Any) -> None:
        current_shell().events.unregister("post_run_cell", self._end_cell)
        views, self._waiting = self._waiting, []
        self.restart()
        if result is not None and not result.success:
            return
        for view in views:
            # A view opens its comm when it is shown: as the last value, by hand or in a container.
            if not view._is_shown:
                sys.modules["IPython"].display.display(view)


current = _Current()


def current_view() -> ImageGenerator:
    """The view of the current figure, which later calls go on adding to.

    >>> nxviz.circos(G)
    >>> nxviz.current_view().write_file("circos.svg")
    """
    if current.view is None:
        raise GraphinkError(
            "nothing has been drawn on the current figure. In a notebook each cell starts a new"
            " one, so call current_view() in the cell that draws."
        )
    return current.view


def new_figure() -> None:
    """Start an empty figure. In a notebook, the one before still shows when the cell ends."""
    current.restart()
