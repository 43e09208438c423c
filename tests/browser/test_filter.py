import pytest
from picture import Picture

SLIDER = """
import graphink as gi, ipywidgets, networkx as nx
G = nx.gnm_random_graph({nodes}, {edges}, seed=1)
nx.set_edge_attributes(G, {{edge: at for at, edge in enumerate(G.edges)}}, "rank")
view = gi.draw(G, node_color={{node: "ab"[node % 2] + "!" for node in G}})
slider = ipywidgets.IntSlider({edges}, max={edges}, step={edges} // 4)
slider.observe(lambda change: view.filter(gi.attribute("rank") < change.new), "value")
ipywidgets.VBox([slider, view])
"""
KARATE = """
import graphink as gi, networkx as nx
G = nx.karate_club_graph()
view = gi.draw(G, node_color="club", node_size=14, node_label=False)
view
"""


def places_in(picture):
    return [node["place"] for node in picture.nodes()]


def is_among(place, places):
    return any(place == pytest.approx(other, abs=0.01) for other in places)


@pytest.mark.parametrize(("nodes", "edges"), [(30, 60), (500, 4000)])
@pytest.mark.shared_kernel
def test_a_slider_drives_a_filter(book, nodes, edges):
    book.run(SLIDER.format(nodes=nodes, edges=edges))
    picture = Picture(book)
    book.output().locator(".noUi-handle").focus()
    for _ in range(3):
        book.page.keyboard.press("ArrowLeft")
    picture.until(f"edges.length === {edges // 4}")


@pytest.mark.shared_kernel
def test_what_remains_stays_where_it_was_on_screen(book):
    book.run(KARATE)
    picture = Picture(book)
    picture.until("nodes.length === 34")
    book.output().get_by_label("Zoom in").press("Enter")
    picture.until("zoom > 1")
    before = places_in(picture)

    book.run("view.filter(gi.attribute('club') == 'Officer');")
    picture.until("nodes.length === 17")
    assert all(is_among(place, before) for place in places_in(picture))

    book.run("view.filter().change_graph(G.subgraph(range(5, 34)));")
    picture.until("nodes.length === 29")
    assert all(is_among(place, before) for place in places_in(picture))


@pytest.mark.shared_kernel
def test_a_dragged_node_of_a_filtered_picture_is_the_one_that_moves(book):
    book.run(KARATE.replace("\nview\n", "\nbefore = view.positions\nview.filter([20, 33])"))
    picture = Picture(book)
    picture.drag(1, 30, 20)
    picture.finish()
    moved = book.run("print([node for node in G if view.positions[node] != before[node]])")
    assert moved.strip() == "[33]"
