"""The protocol of docs/format.md, driven by that page's own cells: only `comm` and JSON."""

import json
import re
from pathlib import Path

import pytest
from picture import PATIENCE_MS, Picture, rgb
from playwright.sync_api import expect

MANUAL = Path(__file__).parents[2] / "docs/format.md"


def documented_cells():
    section = MANUAL.read_text(encoding="utf-8").split("## The comm protocol")[1]
    return re.findall(r"```python\n(.*?)```", section, re.DOTALL)


def positions(picture):
    """Measured from the last node, since a legend that goes away shifts the whole plot."""
    points = [complex(*node["position"]) for node in picture.nodes()]
    return [point - points[-1] for point in points]


def test_a_plain_comm_draws_restyles_and_hears_of_drags(book):
    opening, restyle = documented_cells()
    book.run(opening)
    book.output().scroll_into_view_if_needed()
    picture = Picture(book)
    assert sorted(picture.texts("labels")) == ["Ada", "Bo", "Cy"]
    assert "team" in picture.texts("furniture")
    assert book.run("import sys; print('graphink' in sys.modules)") == "False\n"

    before = positions(picture)
    picture.drag(0, 40, 30)
    picture.finish()
    moved = json.loads(book.run("import json; print(json.dumps(state['moved']))"))
    assert (moved["nodes"], len(moved["xy"])) == ([0], 2)
    dragged = positions(picture)
    assert dragged[0] != before[0]

    picture.watch_painter()
    book.run(restyle)
    picture.until("nodes[0].color === '#ff6347'")
    book.run("update({'options.title': 'Trio'})")
    expect(picture.root).to_contain_text("Trio")
    book.run("update({'options.title': None})")
    expect(picture.root).not_to_contain_text("Trio")
    picture.finish()
    assert [node["color"] for node in picture.nodes()] == [rgb("#ff6347")] * 3
    assert positions(picture) == pytest.approx(dragged)
    assert book.page.evaluate("firstPainter()") == "in use"

    book.run("update({'layuot': {}})")
    expect(picture.failure).to_contain_text('Did you mean "layout"?')
    book.run("update({'layuot': None, 'layout': {'kind': 'circos'}})")
    expect(picture.failure).to_have_count(0, timeout=PATIENCE_MS)
    assert book.run("print(state['moved'])") == "None\n"

    book.reload()
    book.output(0).scroll_into_view_if_needed()
    assert Picture(book, 0).nodes()[0]["color"] == rgb("#ff6347")
    book.run("channel.close()")
    expect(book.page.locator(".graphink-view")).to_have_count(0)
    assert book.errors == []
