"""Watching a notebook's page from outside, in the same way for every library."""

import base64
import io
import math
import time

import numpy as np
import psutil
from PIL import Image

LEAST_INK = 800
QUIET_SECONDS = 3
PAN_SECONDS = 3

# Unlike `Notebook.run`, this returns at once.
START_CELL = """({ content }, source) => {
  content.model.sharedModel.addCell({ cell_type: 'code', source });
  content.activeCellIndex = content.widgets.length - 1;
  window.finished = jupyterapp.commands.execute('notebook:run-cell');
}"""

WATCH_FREEZES = """() => {
  window.longestTask = 0;
  new PerformanceObserver(tasks => {
    longestTask = Math.max(longestTask, ...tasks.getEntries().map(task => task.duration));
  }).observe({ type: 'longtask' });
}"""

COUNT_FRAMES = """() => {
  const start = performance.now();
  let frames = 0;
  const count = () => { frames++; request = requestAnimationFrame(count); };
  let request = requestAnimationFrame(count);
  window.frameRate = () => {
    cancelAnimationFrame(request);
    return 1000 * frames / (performance.now() - start);
  };
}"""


def ink(image, colors):
    """How many pixels are clearly of each of `colors`."""
    red, green, blue = np.asarray(image.convert("RGB"), dtype=np.int16).transpose(2, 0, 1)
    masks = {
        "red": (red - green > 90) & (red - blue > 90),
        "green": (green - red > 12) & (green - blue > 12),
        "blue": (blue - red > 120) & (blue - green > 120),
    }
    return np.array([masks[color].sum() for color in colors])


class Screen:
    def __init__(self, book):
        self.book, self.page = book, book.page
        # Highlighted code would count as ink.
        self.page.add_style_tag(content=".jp-InputArea { filter: grayscale(1) }")
        self.page.evaluate(WATCH_FREEZES)

    def prepare(self, code):
        """Run a cell that is not timed, however long it takes."""
        self.book.evaluate(START_CELL, f"exec({code!r})")
        self.page.evaluate("finished")

    def time_picture(self, code, colors, patience):
        """Seconds from running `code` until 80% of the final ink of each colour is on screen."""
        before = ink(self.book.screenshot(), colors)
        frames = []
        devtools = self.page.context.new_cdp_session(self.page)

        def keep(frame):
            frames.append((frame["metadata"]["timestamp"], frame["data"]))
            devtools.send("Page.screencastFrameAck", {"sessionId": frame["sessionId"]})

        def gained(data):
            return ink(Image.open(io.BytesIO(base64.b64decode(data))), colors) - before

        devtools.on("Page.screencastFrame", keep)
        devtools.send("Page.startScreencast", {"format": "png"})
        start = time.time()
        self.book.evaluate(START_CELL, code)
        final = np.zeros(len(colors))
        while time.time() - start < patience:
            self.page.wait_for_timeout(QUIET_SECONDS * 1000)
            # A frozen page is not a finished one.
            self.page.evaluate("0")
            previous, final = final, gained(frames[-1][1]) if frames else final
            if (final > LEAST_INK).all() and (abs(final - previous) <= 0.02 * final).all():
                devtools.send("Page.stopScreencast")
                arrivals = (at for at, data in frames if (gained(data) >= 0.8 * final).all())
                return next(arrivals) - start
        raise TimeoutError(f"no picture within {patience} s")

    def pan_rate(self):
        """Frames a second while the mouse drags the background of the last picture."""
        output = self.page.locator(".jp-OutputArea-output:has(canvas)").last
        output.scroll_into_view_if_needed()
        box = output.bounding_box()
        x, y = box["x"] + 0.1 * box["width"], box["y"] + 0.6 * box["height"]
        mouse = self.page.mouse
        mouse.move(x, y)
        before = np.asarray(self.book.screenshot(output))
        mouse.down()
        self.page.evaluate(COUNT_FRAMES)
        start = time.monotonic()
        while (elapsed := time.monotonic() - start) < PAN_SECONDS:
            mouse.move(x + 100 - 60 * math.cos(4 * elapsed), y + 60 * math.sin(4 * elapsed))
        rate = self.page.evaluate("frameRate()")
        mouse.up()
        if (np.asarray(self.book.screenshot(output)) != before).mean() < 0.02:
            raise RuntimeError("dragging did not move the picture")
        return rate

    def longest_freeze(self):
        """Milliseconds. The browser reports no task shorter than 50."""
        return self.page.evaluate("longestTask")

    def megabytes(self):
        """The resident memory of the page's process, which holds its workers too."""
        self.page.request_gc()
        devtools = self.page.context.browser.new_browser_cdp_session()
        processes = devtools.send("SystemInfo.getProcessInfo")["processInfo"]
        pages = [psutil.Process(item["id"]) for item in processes if item["type"] == "renderer"]
        return max(page.memory_info().rss for page in pages) / 1e6
