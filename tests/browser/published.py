"""An exported HTML page, opened from a file with the network off."""

import io

from PIL import Image


class Page:
    """Stands where a Picture expects a notebook."""

    # Below the view, so that its controls are hidden.
    aside = (0, 690)

    def __init__(self, context, path):
        self.page, self.requests, self.errors = context.new_page(), [], []
        self.page.on("request", lambda request: self.requests.append(request.url))
        self.page.on("pageerror", self.errors.append)
        self.page.on("console", lambda line: line.type == "error" and self.errors.append(line.text))
        self.page.goto(path.as_uri())
        self.address = self.page.url

    def output(self, _index):
        return self.page.locator("main")

    def screenshot(self, element):
        return Image.open(io.BytesIO(element.screenshot())).convert("RGB")

    def check_quiet(self):
        assert self.errors == []
        assert [url for url in self.requests if not url.startswith(("blob:", "data:"))] == [
            self.address
        ]
