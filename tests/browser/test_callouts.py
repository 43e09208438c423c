"""Callouts follow their nodes, and can be dragged themselves."""

import pytest
from picture import Picture

DRAW = """
import graphink as gi, networkx as nx
places = {0: (0, 0), 1: (4, 0), 2: (2, 1), 3: (2, 3)}
view = gi.draw(nx.path_graph(4), layout=places).annotate("The middle", nodes=2)
view
"""


def corner(picture):
    picture.finish()
    frame = picture.root.locator(".graphink-annotations rect")
    return [float(frame.get_attribute(axis)) for axis in "xy"]


@pytest.mark.shared_kernel
def test_a_dragged_callout_stays_with_its_node_and_reaches_the_kernel(book):
    book.run(DRAW)
    picture = Picture(book)
    left, top = corner(picture)
    x, y = picture.point_at(left + 9, top + 9)
    book.page.mouse.down()
    book.page.mouse.move(x - 120, y + 30, steps=3)
    book.page.mouse.up()
    assert corner(picture) == pytest.approx([left - 120, top + 30], abs=1)

    picture.drag(2, 40, -25)
    assert corner(picture) == pytest.approx([left - 80, top + 5], abs=2)

    offset = picture.root.locator(".graphink-annotations rect").get_attribute("data-offset")
    saved = "open(view.write_file('a.svg') and 'a.svg').read()"
    book.expect_value(f"'data-offset=\"{offset}\"' in {saved}", True)
    assert book.errors == []
