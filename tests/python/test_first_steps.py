"""The slips of someone who is new to graphink, and what they are told."""

import pytest

import graphink as gi


def test_a_size_meant_as_an_area_gets_its_diameter(karate):
    with pytest.warns(UserWarning, match="node_size: 300 is a diameter.*diameter of 23"):
        view = gi.draw(karate, node_size=300)
    assert set(view.nodes.values("size")) == {300}
    with pytest.warns(UserWarning, match="diameter of 42"):
        view.nodes.set_sizes(1000)


@pytest.mark.filterwarnings("error::UserWarning")
def test_large_nodes_that_have_room_get_no_warning(karate):
    assert gi.draw([(0, 1), (1, 2)], node_size=120).nodes.values("size") == [120] * 3
    assert set(gi.draw(karate, node_size=100, height=2000).nodes.values("size")) == {100}


def test_an_unknown_name_lists_the_attributes_first(karate):
    with pytest.raises(gi.GraphinkError) as caught:
        gi.draw(karate, node_color="gender")
    message = str(caught.value)
    assert message.startswith(
        'node_color: no node attribute "gender". The node attributes are "club"'
    )
    assert '"gender" is not a colour' in message


def test_a_misspelt_file_is_suggested(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "friends.csv").write_text("source,target\na,b\n")
    with pytest.raises(gi.GraphinkError, match=r'Did you mean "friends\.csv"\?$'):
        gi.draw("freinds.csv")
    for name in ("roads.gml", "nowhere/friends.csv", "."):
        with pytest.raises(gi.GraphinkError, match=r"^cannot read [^?]*$"):
            gi.draw(name)


def test_a_two_mode_matrix_tells_its_rows_from_its_columns(tmp_path):
    path = tmp_path / "attendance.csv"
    path.write_text(",Fair,Dance\nAda,1,0\nBo,1,1\nCy,0,1\n")
    modes = dict(gi.read(path).to_networkx().nodes(data="mode"))
    assert modes == {"Ada": 1, "Bo": 1, "Cy": 1, "Fair": 2, "Dance": 2}
