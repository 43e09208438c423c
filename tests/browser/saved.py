"""What a saved notebook holds of its pictures."""

import base64
import io
import json

import pytest
from PIL import Image

MIME_TYPE = "application/vnd.graphink+json"
RED, GREEN, BLUE = (255, 0, 0), (0, 128, 0), (0, 0, 255)

RUN_UNSEEN = """async ({ content, sessionContext }, source) => {
  content.model.sharedModel.addCell({ cell_type: 'code', source, metadata: { trusted: true } });
  const cell = content.widgets.at(-1);
  await cell.constructor.execute(cell, sessionContext);
}"""


def saved_views(book):
    cells = json.loads(book.path.read_text(encoding="utf-8"))["cells"]
    bundles = [output.get("data", {}) for cell in cells for output in cell["outputs"]]
    return [data for data in bundles if MIME_TYPE in data]


def still_of(data):
    return Image.open(io.BytesIO(base64.b64decode(data["image/png"]))).convert("RGB")


def shows(data, color):
    return any(found == pytest.approx(color, abs=4) for _, found in still_of(data).getcolors())


def is_dirty(book):
    return book.evaluate("panel => panel.context.model.dirty")
