"""Nodes fade in and out when a filter or the graph changes."""

import pytest
from picture import Picture

DRAW = """
import graphink as gi, networkx as nx
G = nx.gnm_random_graph(30, %d, seed=1)
view = gi.draw(G, node_color={n: "red" if n < 10 else "blue" for n in G}, node_size=16)
view
"""
# From now on the page's clock moves only when the test says so.
STOP_CLOCK = "() => { window.now = performance.now(); performance.now = () => now; }"
# How opaque the most opaque red pixel is, from 0 to 255, of the canvases that can be seen.
RED = """root => {
  let most = 0;
  for (const canvas of root.querySelectorAll('canvas')) {
    if (!canvas.width || canvas.closest('.graphink-unseen')) continue;
    const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
    for (let at = 0; at < data.length; at += 4) {
      if (data[at] > 240 && data[at + 1] + data[at + 2] < 30) most = Math.max(most, data[at + 3]);
    }
  }
  return most;
}"""


@pytest.mark.parametrize("edges", [40, 300], ids=["cytoscape", "raster"])
@pytest.mark.own_page
def test_nodes_fade_out_and_in(book, edges):
    book.run(DRAW % edges)
    picture = Picture(book)
    assert picture.root.evaluate(RED) == 255
    book.page.evaluate(STOP_CLOCK)
    changes = {
        "view.change_graph(G.subgraph(range(10, 30)));": 0,
        "view.change_graph(G);": 255,
        "view.filter(range(10, 30));": 0,
    }
    for change, opacity in changes.items():
        book.run(change)
        is_faint = f"root => {{ const red = ({RED})(root); return red > 0 && red < 255; }}"
        book.page.wait_for_function(is_faint, arg=picture.root.element_handle())
        assert picture.root.get_attribute("aria-busy") == "true"
        book.page.evaluate("now += 1000")
        picture.finish()
        assert picture.root.evaluate(RED) == opacity
    assert book.errors == []
