import pytest
from picture import Picture

KARATE = """
import math, graphink as gi, networkx as nx
colors = gi.filtering("blue", "red", "degree", lambda degree: degree > 5)
sizes = gi.sequential("degree", out_range=(10, 24)).also(math.sqrt)
view = gi.draw(nx.karate_club_graph(), node_color=colors, node_size=sizes, node_label=False)
view
"""


@pytest.mark.shared_kernel
def test_another_graph_takes_the_place_of_the_first(book):
    book.run(KARATE)
    picture = Picture(book)
    picture.until("nodes.length === 34")
    book.run("view.change_graph(nx.star_graph(7));")
    picture.until("nodes.length === 8 && edges.length === 7")
    assert picture.pixels_at([0, 1]) == [[255, 0, 0], [0, 0, 255]]
