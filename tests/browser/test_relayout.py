"""A filter with its own layout, and rings that follow their nodes."""

import pytest
from picture import Picture

DRAW = """
import graphink as gi, networkx as nx
view = gi.draw(nx.karate_club_graph(), node_color="club").highlight(path=(0, 33))
view
"""


def rings(picture):
    picture.finish()
    circles = picture.root.locator(".graphink-rings circle").all()
    return [float(circle.get_attribute(axis)) for circle in circles for axis in ("cx", "cy")]


@pytest.mark.shared_kernel
def test_the_first_layout_returns_with_its_drags(book):
    book.run(DRAW)
    picture = Picture(book)
    picture.drag(0, 30, 20)
    dragged = rings(picture)
    assert len(dragged) == 6

    book.run("first = view.positions; _ = view.filter(gi.measure('degree') > 4, relayout=True)")
    assert rings(picture) != pytest.approx(dragged, abs=1)
    picture.drag(0, -20, 25)
    picture.finish()

    book.run("_ = view.filter()")
    assert rings(picture) == pytest.approx(dragged, abs=1)
    book.expect_value("view.positions == first", True)
    assert book.errors == []
