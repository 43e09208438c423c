"""A graphink view in a page, as a test sees and handles it."""

from PIL import ImageChops, ImageFilter
from playwright.sync_api import expect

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

PAINTED = (
    """cy => new Promise(resolve => { cy.one('render', () => resolve()); cy.forceRender(); })"""
)

TWO_FRAMES = "() => new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))"

FORBID_WORKERS = """() => document.head.append(Object.assign(document.createElement('meta'), {
  httpEquiv: 'Content-Security-Policy', content: "worker-src 'none'" }))"""


def rgb(color):
    return list(bytes.fromhex(color[1:7]))


def strays(first, second, tolerance):
    """Count the pixels of each image that are unlike all those within 2 pixels in the other."""

    def beyond(image, other):
        above = ImageChops.subtract(image, other.filter(ImageFilter.MaxFilter(5)))
        below = ImageChops.subtract(other.filter(ImageFilter.MinFilter(5)), image)
        gaps = ImageChops.lighter(above, below).point(lambda gap: 255 * (gap > tolerance))
        return sum(gaps.convert("L").histogram()[1:])

    return beyond(first, second) + beyond(second, first)


class Picture:
    """The finished view in the output of one of the notebook's cells."""

    def __init__(self, book, index=-1, *, inside=None):
        self.book, self.page = book, book.page
        self.root = (inside or book.output(index)).locator(".graphink-view")
        self.tooltip = self.root.get_by_role("tooltip")
        self.failure = self.root.get_by_role("alert")
        self.finish()

    def finish(self):
        """Wait until the frame is complete."""
        self.page.evaluate(TWO_FRAMES)
        expect(self.root).to_have_attribute("aria-busy", "false", timeout=PATIENCE_MS)

    def painters(self):
        """Which of "raster" and "cytoscape" can be seen."""
        layers = {"raster": ".graphink-raster canvas", "cytoscape": ".graphink-canvas canvas"}
        return {name for name, css in layers.items() if self.root.locator(css).first.is_visible()}

    def cytoscape(self, function, argument=None):
        return self.root.evaluate(WITH_CYTOSCAPE % function, argument)

    def until(self, condition):
        """Wait for a JavaScript `condition(cy)`."""
        handle = self.root.element_handle()
        self.page.wait_for_function(WITH_CYTOSCAPE % condition, arg=handle, timeout=PATIENCE_MS)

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

    def drag(self, node, right, down):
        x, y = self.point_at(*self.place(node))
        self.page.mouse.down()
        self.page.mouse.move(x + right, y + down, steps=4)
        self.page.mouse.up()

    def screenshot(self):
        self.root.scroll_into_view_if_needed()
        self.page.mouse.move(0, 0)
        self.finish()
        self.cytoscape(PAINTED)
        return self.book.screenshot(self.root)

    def pixels_at(self, nodes):
        """The colour of each node in a screenshot, taken above any label that is inside it."""
        image, drawn, (zoom, _, _) = self.screenshot(), self.nodes(), self.camera()
        pixels = []
        for node in nodes:
            x, y = self.place(node)
            above = 0.32 * drawn[node]["size"] * zoom
            pixels.append(list(image.getpixel((int(x), int(y - above)))))
        return pixels
