"""The edges of the layouts by data, on screen and in a file."""

import lab
from picture import Picture, strays
from test_raster import MOST_STRAYS, TOLERANCE

# Large enough for the raster to paint the first frame, and small enough for Cytoscape to take over.
GRAPH = """
import graphink as gi, networkx as nx
G = nx.MultiDiGraph(nx.gnm_random_graph(45, 110, seed=1).edges)
G.add_edges_from([(0, 0), (1, 2), (1, 2), (2, 1)])
nx.set_node_attributes(G, {node: "abc"[node % 3] for node in G}, "kind")
"""
# Edges are opaque, since Cytoscape does not blend an arrow with what lies under it.
# They have one colour, since the raster averages the colours of a pile.
DRAW = """
view = gi.draw(
    G, layout=gi.layouts.{kind}(group_by="kind"), node_color="kind", node_label=False,
    edge_color="#444444", edge_alpha=1,
).highlight(3)
view.write_file({path!r})
view
"""


def test_the_three_painters_agree(server, browser, tmp_path):
    counts = {}
    with lab.open_notebook(server, browser, scale=2) as book:
        # Files are 960 pixels wide.
        book.page.add_style_tag(content=".graphink-view { width: 960px !important }")
        book.run(GRAPH)
        for kind in ("arc", "circos", "hive", "matrix"):
            path = tmp_path / f"{kind}.svg"
            book.run(DRAW.format(kind=kind, path=str(path)))
            # A view draws nothing until it is near the screen.
            book.output(-1).locator(".graphink-view").scroll_into_view_if_needed()
            cytoscape, raster, svg = Picture(book).three_ways(path)
            counts[kind] = [strays(image, svg, TOLERANCE) for image in (cytoscape, raster)]

    assert max(map(max, counts.values())) <= MOST_STRAYS, counts
