"""Long work, views off screen and many views, in a real JupyterLab."""

import json

import pytest
from picture import PATIENCE_MS, Picture
from playwright.sync_api import expect

IMPORTS = "import json, graphink as gi, ipywidgets as w, networkx as nx\n"

COUNT_WORKERS = """() => {
  window.workers = { alive: 0, tasks: 0, busy: 0, mostBusy: 0 };
  window.Worker = class extends Worker {
    constructor(address, options) {
      super(address, options);
      workers.alive++;
    }
    postMessage(message, ...rest) {
      if (['force', 'measure'].includes(message.kind)) {
        this.isBusy = true;
        workers.tasks++;
        workers.mostBusy = Math.max(workers.mostBusy, ++workers.busy);
      }
      super.postMessage(message, ...rest);
    }
    terminate() {
      workers.alive--;
      if (this.isBusy) workers.busy--;
      super.terminate();
    }
  };
}"""

# The worker's last word never arrives, so the task is still running whenever the test stops it.
WITHHOLD_RESULTS = """() => {
  window.isWithholding = true;
  window.Worker = class extends Worker {
    constructor(address, options) {
      super(address, options);
      this.addEventListener('message', event => {
        if (!isWithholding || event.data.type !== 'result') return;
        const { result } = event.data;
        Object.assign(event.data, { type: 'progress', done: 0.99, partial: result });
        result.values.forEach((_, index) => (result.values[index] = index));
      });
    }
  };
}"""

COPIES_OF_THE_VIEW = """() => Object.getOwnPropertySymbols(window)
  .filter(key => key.description.startsWith('graphink.widget.')).length"""


def await_drawn(book, view):
    view.scroll_into_view_if_needed()
    return Picture(book, root=view)


def camera_and_place(picture):
    return [*picture.camera(), *picture.nodes()[0]["position"]]


@pytest.mark.own_page
def test_layouts_and_measures_can_be_stopped(book):
    book.page.evaluate(WITHHOLD_RESULTS)
    book.run(IMPORTS + "view = gi.draw(nx.karate_club_graph(), height=200); view")
    root = book.output().locator(".graphink-view")
    status = root.get_by_role("status")
    expect(status).to_have_text("Laying out… 99%", timeout=PATIENCE_MS)
    root.get_by_role("button", name="Stop").click()
    picture = Picture(book)
    assert json.loads(book.run("print(json.dumps(list(view.positions[3])))")) == [6, 7]

    book.run("view.nodes.set_colors('betweenness').set_sizes(30);")
    expect(status).to_have_text("Computing betweenness… 99%")
    picture.until("nodes[0].size === 30")
    root.get_by_role("button", name="Stop").click()
    expect(status).to_have_text("Stopped computing betweenness.")
    assert "betweenness" not in picture.texts("furniture")

    book.page.evaluate("isWithholding = false")
    root.get_by_role("button", name="Resume").click()
    expect(root.locator(".graphink-furniture")).to_contain_text("betweenness")
    expect(status).to_be_hidden()
    assert book.errors == []


@pytest.mark.own_page
def test_thirty_views_hold_only_what_is_on_screen(book):
    book.page.evaluate(COUNT_WORKERS)
    assert book.page.evaluate(COPIES_OF_THE_VIEW) == 0
    book.run(IMPORTS)
    book.page.wait_for_function(COPIES_OF_THE_VIEW, timeout=PATIENCE_MS)
    book.run(
        "views = [gi.draw(nx.wheel_graph(9 + n), node_color='pagerank', height=250)"
        " for n in range(30)]\nw.VBox(views)"
    )
    views = book.output().locator(".graphink-view")
    expect(views).to_have_count(30, timeout=2 * PATIENCE_MS)
    first, middle, last = views.first, views.nth(15), views.last
    picture = await_drawn(book, first)
    first.get_by_label("Zoom in").click()
    before = camera_and_place(picture)
    assert before[0] > 1
    assert book.page.evaluate(COPIES_OF_THE_VIEW) == 1

    await_drawn(book, last)
    expect(first.locator("canvas")).to_have_count(0, timeout=PATIENCE_MS)
    expect(middle.locator("canvas")).to_have_count(0)
    assert book.page.locator(".graphink-canvas").count() < 10
    assert 0 < book.page.evaluate("workers.mostBusy") <= 4

    book.page.evaluate("dispatchEvent(new Event('beforeprint'))")
    for view in (first, middle):
        expect(view.locator(".graphink-still svg")).to_contain_text("pagerank")
    book.page.evaluate("dispatchEvent(new Event('afterprint'))")
    expect(book.page.locator(".graphink-still")).to_have_count(0)

    tasks = book.page.evaluate("workers.tasks")
    await_drawn(book, first)
    assert camera_and_place(picture) == pytest.approx(before)
    assert book.page.evaluate("workers.tasks") == tasks

    book.run("for view in views: view.close()")
    expect(book.page.locator(".graphink-view")).to_have_count(0)
    assert book.page.evaluate("workers.alive") == 0
    assert book.errors == []
