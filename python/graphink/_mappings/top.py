"""Labels for the highest-ranking few."""

from .._codec import Json
from .._data.fields import Data, Elements
from .._data.shapes import lasting
from .._data.values import constant
from .base import GenericMapping, as_mapping, describe_mapping
from .recipe import descriptor, show_call


class Top(GenericMapping):
    """See `top`."""

    def __init__(self, count: int, by: Data, text: GenericMapping | Data | None) -> None:
        self.count = count
        self.by = lasting(by)
        self.text = lasting(text)

    def _describe(self, elements: Elements) -> Json:
        text = None if self.text is None else describe_mapping(as_mapping(self.text), elements)
        field = elements.field(self.by)
        return descriptor("top", count=constant(self.count), field=field, text=text)

    def __repr__(self) -> str:
        return show_call("top", count=self.count, by=self.by, text=self.text)


def top(
    count: int, by: Data = "degree", text: GenericMapping | Data | None = None
) -> GenericMapping:
    """Label exactly the `count` nodes, or edges, that rank highest, and no others.

    Args:
        count: How many to label.
        by: The data to rank by. Of equal values, the first in graph order wins.
        text: What the labels say. By default, a node's name, or an edge's value of `by`.

    >>> gi.draw(G, node_label=gi.top(5, by="betweenness"))
    """
    return Top(count, by, text)
