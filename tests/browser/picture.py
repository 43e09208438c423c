"""A graphink view in a page, as a test sees and handles it."""

import numpy as np

PATIENCE_MS = 30_000

# The only code of the tests that knows where each painter keeps its state. `shown()` gives null
# while the view paints. It is an object with `width`, `height`, `zoom`, `panX`, `panY`, `nodes` and
# `edges`. Each of those has a `color` and a `size` on screen, and a node also a `position` in the
# scene and a `place` on screen.
PROBE = """
  const probe = () => root.querySelector('.graphink-screen')?.graphinkProbe;
  const shown = () => probe()?.shown();
  const cytoscape = () => root.querySelector('.graphink-canvas')?._cyreg?.cy;
"""

# Names what Cytoscape, while it has the picture to itself, draws otherwise than the view says.
DISAGREEMENT = """({ nodes, edges, zoom, panX, panY }) => {
  const cy = cytoscape();
  if (!root.querySelector('.graphink-raster.graphink-unseen')) return;
  if (cy.$(':grabbed').nonempty()) return;
  const differ = (one, other) => one.some((value, at) => !(Math.abs(value - other[at]) < 1e-3));
  if (differ([zoom, panX, panY], [cy.zoom(), cy.pan().x, cy.pan().y])) return 'the camera';
  const [held, count] = [cy.$('.drawn, edge'), nodes.length + edges.length];
  // Of a large graph, it holds only what the camera sees.
  if (count <= 1500 && held.length !== count) return 'the number of elements';
  return held.toArray().find(element => {
    const isNode = element.isNode();
    const wanted = (isNode ? nodes : edges)[element.id().slice(1)];
    const color = element.numericStyle(isNode ? 'background-color' : 'line-color');
    const hex = color?.map(part => part.toString(16).padStart(2, '0')).join('');
    const isPlain = isNode ? !element.data('polygon') : element.data('line-cap') === 'butt';
    return wanted?.color !== `#${hex}`
      || (isPlain && differ([wanted.size], [element.numericStyle('width') * zoom]))
      || (isNode && differ(wanted.position, [element.position('x'), element.position('y')]));
  })?.id();
}"""

# Gives the answer in a list, or nothing if the view leaves the page.
WHEN_SHOWN = """(root, patience) => new Promise((resolve, reject) => {
  %(probe)s
  let obstacle = 'it gets no frames';
  const giveUp = () => reject(new Error(`The view is not ready: ${obstacle}.`));
  const timer = setTimeout(giveUp, patience);
  const obstacleIn = now => {
    if (!now) return 'it is painting';
    if (!(({ nodes, edges, width, height, zoom, panX, panY }) => %(condition)s)(now)) {
      return 'the condition is false';
    }
    const part = (%(disagreement)s)(now);
    return part && `its painter disagrees about ${part}`;
  };
  const look = () => {
    try {
      const now = root.isConnected && shown();
      if (root.isConnected && (obstacle = obstacleIn(now))) return requestAnimationFrame(look);
      resolve(now ? [now.%(part)s] : []);
    } catch (error) {
      reject(error);
    }
    clearTimeout(timer);
  };
  look();
})"""

# Gives true after two frames at rest, and false if the view leaves the page. The frames are those
# of the view's own document, since a sandboxed one keeps its own time.
AT_REST = """(root, patience) => new Promise((resolve, reject) => {
  %s
  const signs = {
    'is busy': () => root.getAttribute('aria-busy') !== 'false',
    'has work pending': () => root.querySelector('[data-pending]'),
    'is fading': () => root.getAnimations({ subtree: true }).length > 0,
    'is loading glyphs': () => cytoscape()?.nodes(':backgrounding').nonempty(),
  };
  const unrest = () => Object.keys(signs).find(name => signs[name]());
  const giveUp = () => reject(new Error(`The view ${unrest() ?? 'gets no frames'}.`));
  const timer = setTimeout(giveUp, patience);
  const look = calm => {
    if (root.isConnected && calm < 2) {
      return requestAnimationFrame(() => look(unrest() ? 0 : calm + 1));
    }
    clearTimeout(timer);
    resolve(root.isConnected);
  };
  look(0);
})"""

WATCH_PAINTER = """() => {
  const first = cytoscape();
  window.firstPainter = () =>
    first.destroyed() ? 'freed' : first === cytoscape() ? 'in use' : 'abandoned';
}"""

SWAP_PAINTERS = """root => root.querySelectorAll('.graphink-raster, .graphink-canvas')
  .forEach(layer => layer.classList.toggle('graphink-unseen'))"""

FORBID_WORKERS = """() => document.head.append(Object.assign(document.createElement('meta'), {
  httpEquiv: 'Content-Security-Policy', content: "worker-src 'none'" }))"""


def rgb(color):
    return list(bytes.fromhex(color[1:7]))


def strays(first, second, tolerance):
    """Count the pixels of each image that are unlike all those within 2 pixels in the other."""

    def beyond(image, other):
        padded = np.pad(other, [(2, 2), (2, 2), (0, 0)], mode="edge")
        around = [padded[ys + down, xs + right] for down in range(5) for right in range(5)]
        gaps = np.maximum(image[ys, xs] - np.max(around, 0), np.min(around, 0) - image[ys, xs])
        return int((gaps > tolerance).any(axis=1).sum())

    first, second = (np.asarray(image, dtype=np.int16) for image in (first, second))
    # Only a pixel that is unlike its counterpart can be unlike all those around that.
    ys, xs = np.nonzero((abs(first - second) > tolerance).any(axis=2))
    return beyond(first, second) + beyond(second, first)


def finish(view):
    """Wait until the view that a locator finds, or one that takes its place, is at rest."""
    while not view.evaluate(AT_REST % PROBE, PATIENCE_MS, timeout=PATIENCE_MS):
        pass


class Picture:
    """The finished view in the output of one of the notebook's cells."""

    def __init__(self, book, index=-1, *, inside=None, root=None):
        self.book, self.page = book, book.page
        self.root = root or (inside or book.output(index)).locator(".graphink-view")
        self.tooltip = self.root.get_by_role("tooltip")
        self.failure = self.root.get_by_role("alert")
        self.finish()

    def finish(self):
        """Wait until the view is at rest: nothing that it has been told will change a pixel."""
        finish(self.root)

    def painters(self):
        """Which of "raster" and "cytoscape" can be seen."""
        layers = {"raster": ".graphink-raster canvas", "cytoscape": ".graphink-canvas canvas"}
        return {name for name, css in layers.items() if self.root.locator(css).first.is_visible()}

    def held(self):
        """How many nodes and edges Cytoscape has taken from the raster."""
        return self._ask("() => ['.drawn', 'edge'].map(kind => cytoscape().$(kind).length)")

    def watch_painter(self):
        """From now on, the page's `firstPainter()` gives "in use", "freed" or "abandoned"."""
        self._ask(WATCH_PAINTER)

    def _ask(self, function):
        return self.root.evaluate(f"root => {{ {PROBE} return ({function})(); }}")

    def _shown(self, part, condition="true"):
        parts = {"probe": PROBE, "disagreement": DISAGREEMENT, "condition": condition, "part": part}
        while not (found := self.root.evaluate(WHEN_SHOWN % parts, PATIENCE_MS)):
            pass
        return found[0]

    def until(self, condition):
        """Wait until what is shown meets a JavaScript condition, such as `nodes[0].size > 9`."""
        self._shown("zoom", condition)

    def nodes(self):
        return [node | {"color": rgb(node["color"])} for node in self._shown("nodes")]

    def edges(self):
        """In graph order, whichever lie on top."""
        shown = sorted(self._shown("edges"), key=lambda edge: edge["origin"])
        return [{"color": rgb(edge["color"]), "size": edge["size"]} for edge in shown]

    def camera(self):
        """The zoom and the pan, even while the painters catch up with them."""
        return self._ask("() => ['zoom', 'panX', 'panY'].map(name => probe().camera()[name])")

    def texts(self, layer):
        """The words of the "labels" or the "furniture"."""
        return self.root.locator(f".graphink-{layer} text").all_text_contents()

    def place(self, node):
        """Where the node with this index is in a screenshot."""
        return self._shown(f"nodes[{node}].place")

    def point_at(self, x, y):
        """Move the mouse to a place in the view, and return that place in the page."""
        self.root.scroll_into_view_if_needed()
        box = self.root.bounding_box()
        self.page.mouse.move(box["x"] + x, box["y"] + y)
        return box["x"] + x, box["y"] + y

    def click(self, node):
        self.page.mouse.click(*self.point_at(*self.place(node)))

    def drag(self, node, right, down):
        x, y = self.point_at(*self.place(node))
        self.page.mouse.down()
        self.page.mouse.move(x + right, y + down, steps=4)
        self.page.mouse.up()

    def screenshot(self):
        self.root.scroll_into_view_if_needed()
        self.page.mouse.move(*getattr(self.book, "aside", (0, 0)))
        self.finish()
        return self.book.screenshot(self.root)

    def three_ways(self, svg):
        """Screenshots of Cytoscape, of the raster under it, and of the file `svg` in their place.

        They are saved beside the file, and the view is gone afterwards.
        """
        images = {}
        for painter in ("cytoscape", "raster"):
            assert self.painters() == {painter}
            images[painter] = self.screenshot()
            self.root.evaluate(SWAP_PAINTERS)
        self.root.evaluate("(root, svg) => { root.innerHTML = svg; }", svg.read_text())
        images["svg"] = self.book.screenshot(self.root)
        for name, image in images.items():
            image.save(svg.with_name(f"{svg.stem}-{name}.png"), compress_level=1)
        # The outermost pixels are shared with the page.
        return [image.crop((2, 2, image.width - 4, image.height - 4)) for image in images.values()]

    def pixels_at(self, nodes):
        """The colour of each node in a screenshot, taken above any label that is inside it."""
        image, drawn = self.screenshot(), self.nodes()
        pixels = []
        for node in nodes:
            x, y = drawn[node]["place"]
            above = 0.32 * drawn[node]["size"]
            pixels.append(list(image.getpixel((int(x), int(y - above)))))
        return pixels
