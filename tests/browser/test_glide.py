"""A change of layout moves the nodes smoothly."""

import pytest
from picture import Picture

DRAW = """
import graphink as gi, networkx as nx
G = nx.path_graph(%d)
view = gi.draw(G, layout={n: divmod(n, 12) for n in G}, node_label=False)
view
"""
CHANGE = "view.nodes.set_positions('concentric');"

# Collects each different picture of the canvases that can be seen.
WATCH = """root => {
  window.pictures = new Set();
  const small = new OffscreenCanvas(160, 120).getContext('2d', { willReadFrequently: true });
  const look = () => {
    small.clearRect(0, 0, 160, 120);
    for (const canvas of root.querySelectorAll('canvas')) {
      if (canvas.width && !canvas.closest('.graphink-unseen')) {
        small.drawImage(canvas, 0, 0, 160, 120);
      }
    }
    const { data } = small.getImageData(0, 0, 160, 120);
    pictures.add(data.reduce((hash, byte) => (hash * 31 + byte) | 0, 0));
    if (root.isConnected) requestAnimationFrame(look);
  };
  look();
}"""

# The page's clock advances by the frame, so that a busy machine skips none.
STEADY_CLOCK = """root => {
  let now = performance.now();
  performance.now = () => now;
  const tick = () => {
    now += 16;
    if (root.isConnected) requestAnimationFrame(tick);
    else delete performance.now;
  };
  tick();
}"""


@pytest.mark.parametrize(
    ("count", "motion"), [(30, "no-preference"), (120, "no-preference"), (30, "reduce")]
)
@pytest.mark.shared_kernel
def test_nodes_glide_unless_motion_is_reduced(book, request, count, motion):
    request.addfinalizer(lambda: book.page.emulate_media(reduced_motion="null"))
    book.page.emulate_media(reduced_motion=motion)
    book.run(DRAW % count)
    picture = Picture(book)
    before = picture.nodes()
    picture.root.evaluate(STEADY_CLOCK)
    picture.root.evaluate(WATCH)
    book.run(CHANGE)
    picture.until(f"nodes[0].position[0] !== {before[0]['position'][0]}")
    picture.finish()
    seen = book.page.evaluate("pictures.size")
    assert seen <= 3 if motion == "reduce" else seen >= 7
    (x0, y0), (x1, y1), (x2, y2) = (node["position"] for node in picture.nodes()[:3])
    assert (x1, y1) == pytest.approx(((x0 + x2) / 2, (y0 + y2) / 2))
    assert book.errors == []
