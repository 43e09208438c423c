"""A graphink view in a page, as a test sees and handles it."""

import numpy as np

PATIENCE_MS = 30_000

# Cytoscape keeps its instance on its container.
WITH_CYTOSCAPE = """(root, argument) =>
  (%s)(root.querySelector('.graphink-canvas')._cyreg.cy, argument)"""

NODES = """cy => cy.nodes('.drawn').map(node => ({
  color: node.numericStyle('background-color'),
  size: node.numericStyle('width'),
  position: [node.position('x'), node.position('y')],
}))"""

EDGES = """cy => cy.edges().map(edge => ({
  color: edge.numericStyle('line-color'),
  size: edge.numericStyle('width'),
}))"""

# Gives true after two frames at rest, and false if the view leaves the page. The frames are those
# of the view's own document, since a sandboxed one keeps its own time.
AT_REST = """(root, patience) => new Promise((resolve, reject) => {
  const signs = {
    'is busy': () => root.getAttribute('aria-busy') !== 'false',
    'has work pending': () => root.querySelector('[data-pending]'),
    'is fading': () => root.getAnimations({ subtree: true }).length > 0,
    'is loading glyphs': () =>
      root.querySelector('.graphink-canvas')?._cyreg?.cy?.nodes(':backgrounding').nonempty(),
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

SWAP_PAINTERS = """root => root.querySelectorAll('.graphink-raster, .graphink-canvas')
  .forEach(layer => layer.classList.toggle('graphink-unseen'))"""

FORBID_WORKERS = """() => document.head.append(Object.assign(document.createElement('meta'), {
  httpEquiv: 'Content-Security-Policy', content: "worker-src 'none'" }))"""


def rgb(color):
    return list(bytes.fromhex(color[1:7]))


def brightest_around(pixels):
    """For each channel of each pixel, the largest value within 2 pixels."""
    height, width, _ = pixels.shape
    padded = np.pad(pixels, [(2, 2), (2, 2), (0, 0)], mode="edge")
    rows = np.maximum.reduce([padded[shift : shift + height] for shift in range(5)])
    return np.maximum.reduce([rows[:, shift : shift + width] for shift in range(5)])


def strays(first, second, tolerance):
    """Count the pixels of each image that are unlike all those within 2 pixels in the other."""

    def beyond(image, other):
        gaps = np.maximum(image - brightest_around(other), -brightest_around(-other) - image)
        return int((gaps > tolerance).any(axis=2).sum())

    first, second = (np.asarray(image, dtype=np.int16) for image in (first, second))
    return beyond(first, second) + beyond(second, first)


def finish(view):
    """Wait until the view that a locator finds, or one that takes its place, is at rest."""
    while not view.evaluate(AT_REST, PATIENCE_MS, timeout=PATIENCE_MS):
        pass


class Picture:
    """The finished view in the output of one of the notebook's cells."""

    def __init__(self, book, index=-1, *, inside=None):
        self.book, self.page = book, book.page
        self.root = (inside or book.output(index)).locator(".graphink-view")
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

    def cytoscape(self, function, argument=None):
        return self.root.evaluate(WITH_CYTOSCAPE % function, argument)

    def until(self, condition):
        """Wait for a JavaScript `condition(cy)`."""
        handle = self.root.element_handle()
        frame = handle.owner_frame()
        frame.wait_for_function(WITH_CYTOSCAPE % condition, arg=handle, timeout=PATIENCE_MS)

    def nodes(self):
        return self.cytoscape(NODES)

    def edges(self):
        return self.cytoscape(EDGES)

    def camera(self):
        return self.cytoscape("cy => [cy.zoom(), cy.pan().x, cy.pan().y]")

    def texts(self, layer):
        """The words of the "labels" or the "furniture"."""
        return self.root.locator(f".graphink-{layer} text").all_text_contents()

    def place(self, node):
        """Where the node with this index is in a screenshot."""
        return self.cytoscape(
            "(cy, id) => Object.values(cy.$id(id).renderedPosition())", f"n{node}"
        )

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
        image, drawn, (zoom, _, _) = self.screenshot(), self.nodes(), self.camera()
        pixels = []
        for node in nodes:
            x, y = self.place(node)
            above = 0.32 * drawn[node]["size"] * zoom
            pixels.append(list(image.getpixel((int(x), int(y - above)))))
        return pixels
