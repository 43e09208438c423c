"""Shapes, patterns, dashes and curves look on screen as they do in an SVG file."""

import networkx as nx
import pytest
from picture import Picture, strays

import graphink as gi

SHAPES = """
asterisk circle circle_cross circle_dot circle_x circle_y cross dash diamond diamond_cross
diamond_dot dot hex hex_dot inverted_triangle plus square square_cross square_dot square_pin
square_x star star_dot triangle triangle_dot triangle_pin x y x_filled < > pentagon heptagon
octagon 2 3 4 | round-rectangle rhomboid vee tag
"""


def specimens(theme, contour):
    patterns = list(' .o-|+":@/\\x,`v>*')
    looks = [(shape, " ", 26, "#3e7cd0") for shape in SHAPES.split()]
    looks += [("circle", pattern, 22, "#3e7cd0") for pattern in patterns]
    fills = ["#f2c230", "#1a1a60", "#d1495b", "#ffffff"]
    looks += [("s^*d"[i % 4], pattern, 36, fills[i // 2 % 4]) for i, pattern in enumerate(patterns)]
    G = nx.MultiDiGraph()
    pos = {}
    for node, (shape, pattern, size, color) in enumerate(looks):
        G.add_node(node, shape=shape, pattern=pattern, size=size, color=color)
        pos[node] = (node % 13, -(node // 13))
    for index, dash in enumerate(["solid", "--", ":", "dashdot", "dotdash", "8 1"]):
        a, b = 100 + index, 200 + index
        G.add_node(a, shape="os^*dP"[index], pattern=" ", size=24, color="#2a9d8f")
        G.add_node(b, shape="s^*dPo"[index], pattern=" ", size=24, color="#2a9d8f")
        pos[a], pos[b] = (2.2 * index, -8.3), (2.2 * index + 0.8, -6.2)
        G.add_edges_from([(a, b)] * (1 + index % 2) + [(a, a)], dash=dash, bend=0.06 * (index - 2))

    def own(name):
        return gi.qualitative(name, {value: value for _, value in G.nodes(data=name)})

    return gi.draw(
        G,
        layout=pos,
        node_shape=own("shape"),
        node_pattern="pattern",
        node_size=own("size"),
        node_color="color",
        node_contour_color=contour,
        node_label=False,
        edge_dash=gi.qualitative("dash", {dash: dash for *_, dash in G.edges(data="dash")}),
        edge_curve=gi.qualitative("bend", {bend: bend for *_, bend in G.edges(data="bend")}),
        edge_size=2,
        edge_alpha=1,
        arrow_size=3,
        legend=False,
        theme=theme,
        height=600,
        description="Every shape, pattern and dash.",
    )


# Cytoscape snaps each node's texture to the pixel grid. So at two pixels to the CSS pixel, a colour
# may lie this far, out of 255, outside the range of the other picture's colours within 2 pixels.
TOLERANCE = 64
# A few pixels, of two million, may stray further: at sharp corners and at the arrow of a loop.
MOST_STRAYS = 25


@pytest.mark.parametrize(("theme", "contour"), [("light", None), ("dark", "node")])
def test_the_screen_shows_what_the_svg_does(beside_svg, tmp_path, theme, contour):
    picture, path = beside_svg(specimens(theme, contour))
    screen = picture.screenshot()

    # In the view's place, the file falls on the same fractions of a pixel.
    picture.root.evaluate("(root, svg) => { root.innerHTML = svg; }", path.read_text())
    picture.root.scroll_into_view_if_needed()
    file = picture.book.screenshot(picture.root)
    screen.save(tmp_path / "screen.png")
    file.save(tmp_path / "file.png")

    # The outermost pixels are shared with the page.
    inside = (2, 2, screen.width - 4, screen.height - 4)
    screen, file = screen.crop(inside), file.crop(inside)
    assert strays(screen, file, TOLERANCE) <= MOST_STRAYS


def test_nodes_of_size_zero_keep_their_edges(publish):
    view = gi.draw([(0, 1)], node_size=0, node_label=False, edge_color="red", edge_size=6)
    picture = Picture(publish(view, device_scale_factor=2))
    image = picture.screenshot()
    assert picture.painters() == {"cytoscape"}
    assert (255, 0, 0) in {color for _, color in image.getcolors(image.width * image.height)}
