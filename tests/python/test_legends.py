import networkx as nx
import pytest

import graphink as gi

G = nx.karate_club_graph()


def svg(view, tmp_path):
    view.write_file(tmp_path / "view.svg")
    return (tmp_path / "view.svg").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    "make",
    [
        lambda **legend: gi.qualitative("weight", cmap="tab20", **legend),
        lambda **legend: gi.sequential("weight", cmap="magma", **legend),
        lambda **legend: gi.filtering("grey", "red", "weight", 3, **legend),
        lambda **legend: gi.percentile("grey", "red", "weight", (0, 90), **legend),
        lambda **legend: gi.ego_mapping(0, {"ego_edge": "red"}, **legend),
        lambda **legend: gi.filter_ego_network("grey", "red", 0, **legend),
        lambda **legend: gi.from_node(gi.sequential("degree"), "incoming", **legend),
        lambda **legend: gi.mappers.LinearColorMapper("Magma256").of("weight", **legend),
    ],
)
def test_a_mapping_heads_or_hides_its_legend(make, tmp_path):
    assert ">Ties<" in svg(gi.draw(G, edge_color=make(title="Ties")), tmp_path)
    assert "Legend for" not in svg(gi.draw(G, edge_color=make(legend=False)), tmp_path)


def test_the_title_and_the_legends_change_in_place(tmp_path):
    view = gi.draw(G, node_color="club")
    assert (view.title, view.legend) == (None, True)
    view.title, view.legend = "Karate", "left"
    made_so = gi.draw(G, node_color="club", title="Karate", legend="left")
    assert svg(view, tmp_path) == svg(made_so, tmp_path)
    with pytest.raises(gi.GraphinkError, match="bottom"):
        view.legend = "under"
    assert view.legend == "left"
    view.set_legend(view.nodes.colors, G.nodes, False)
    assert "Legend for" not in svg(view, tmp_path)
