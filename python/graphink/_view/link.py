"""Views that move as one. The kernel passes the news on, as outputs may not share a page."""

from .._errors import GraphinkError, quote
from .selection import SelectingWidget


class Link:
    """What `link` returns."""

    def __init__(self, views: list[SelectingWidget]) -> None:
        self._views = views
        for view in views:
            view._partners += views
            view._is_linked = True

    def unlink(self) -> None:
        """Let the views go their own ways. Each keeps its selection and its camera."""
        views, self._views = self._views, []
        for view in views:
            for partner in views:
                view._partners.remove(partner)
            view._is_linked = bool(view._partners)
            view._relay("_hover", {})

    def __repr__(self) -> str:
        return f"<Link: {len(self._views)} views>"


def link(*views: SelectingWidget) -> Link:
    """Share selection, hover and camera among views, matching their nodes by id.

    They start with the selection of the first view that has one. `unlink()` on the result ends it.

    >>> both = gi.link(gi.draw(G), gi.draw(G, layout="circos"))
    >>> both.unlink()
    """
    for view in views:
        if not isinstance(view, SelectingWidget):
            raise GraphinkError(
                f"link: expected views that `draw` made, as in link(a, b), not {quote(view)}."
            )
    distinct = list(dict.fromkeys(views))
    if len(distinct) < 2:
        raise GraphinkError(f"link: expected at least two different views, not {len(distinct)}.")
    made = Link(distinct)
    leader = next((view for view in distinct if view._selected), distinct[0])
    leader._select(leader._selected)
    return made
