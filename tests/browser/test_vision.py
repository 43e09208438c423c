"""The previews of colour blindness and of greyscale."""

import networkx as nx
from picture import Picture

import graphink as gi


def test_previews_change_the_pixels_and_can_be_undone(publish):
    view = gi.draw(nx.path_graph(2), node_color=["#cc3333", "#33aa33"], node_size=60)
    picture = Picture(publish(view))
    control = picture.root.get_by_label("Preview colour vision")

    def seen_as(name):
        control.select_option(name)
        return picture.pixels_at([0, 1])

    assert all(max(pixel) - min(pixel) <= 1 for pixel in seen_as("Greyscale"))
    for name in ("Protanopia", "Deuteranopia"):
        # Red and green both turn a shade of yellow.
        assert all(0 <= red - green < 25 and blue < green for red, green, blue in seen_as(name))
    assert seen_as("Normal vision") == [[0xCC, 0x33, 0x33], [0x33, 0xAA, 0x33]]
