import base64
import json
from array import array

import ipywidgets
import networkx as nx

import graphink as gi
from graphink._codec import pack, unpack

MIME_TYPE = "application/vnd.graphink+json"


def traits(message):
    _, data, buffers = message
    return {path: buffer for (path,), buffer in zip(data["buffer_paths"], buffers, strict=True)}


def names(packed):
    return [attribute["name"] for attribute in unpack(packed)["nodes"]]


def test_a_script_opens_no_comm(karate, messages, tmp_path):
    view = gi.draw(karate)
    view.nodes.set_colors("club")
    view.write_file(tmp_path / "a.svg")
    assert messages == []


def test_a_container_opens_the_comm(karate, messages):
    view = gi.draw(karate)
    ipywidgets.HBox([view])
    (opened,) = [message for message in messages if "_esm" in message[1].get("state", {})]
    assert opened[1]["state"]["_model_id"] == view.model_id
    assert unpack(traits(opened)["_graph"])["graph"]["nodes"] == [{"name": "club"}]


def test_a_setter_sends_its_own_descriptor_and_column(karate, messages):
    view = gi.draw(karate, node_size="degree")
    view.open()
    messages.clear()
    view.nodes.set_colors("club")
    (message,) = messages
    assert message[1]["state"] == {}
    assert list(traits(message)) == ["_nodes_color"]
    slot = unpack(traits(message)["_nodes_color"])
    assert slot["value"] == {"kind": "auto", "field": "club"}
    assert slot["nodes"][0]["column"]["levels"] == ["Mr. Hi", "Officer"]


def test_unlisted_columns_stay_in_the_kernel(karate, messages):
    nx.set_node_attributes(karate, "confidential", "note")
    view = gi.draw(karate, tooltip=["club"], edge_size="weight")
    data, _ = view._repr_mimebundle_()
    assert "Officer" in json.dumps(data)
    assert "confidential" not in json.dumps(data)
    assert not any(b"confidential" in buffer for *_, buffers in messages for buffer in buffers)


def test_the_output_holds_a_small_figure(messages):
    view = gi.draw(nx.path_graph(3))
    data, _ = view._repr_mimebundle_()
    assert data["text/plain"] == "<ImageGenerator: 3 nodes, 2 edges>"
    assert data["application/vnd.jupyter.widget-view+json"]["model_id"] == view.model_id
    assert data[MIME_TYPE]["modelId"] == view.model_id
    target = base64.b64encode(b"\1\0\0\0\2\0\0\0").decode()
    assert data[MIME_TYPE]["figure"]["graph"]["target"] == {"$array": "u32", "base64": target}


def test_a_large_graph_crosses_once_and_its_details_wait(messages):
    graph = nx.path_graph(60_000)
    nx.set_node_attributes(graph, "x", "note")
    view = gi.draw(graph)
    assert "figure" not in view._repr_mimebundle_()[0][MIME_TYPE]
    assert view._details == b""
    view.set_state({"_wants_details": True})
    assert names(traits(messages[-1])["_details"]) == ["note"]


def test_dragging_shows_in_positions_until_the_layout_changes(karate, messages):
    view = gi.draw(karate)
    view.open()
    messages.clear()
    moved = pack({"nodes": array("I", [3]), "xy": array("d", [5, 6])})
    view.set_state({"_moved": memoryview(moved)})
    assert messages == []
    assert view.positions[3] == (5, 6)
    view.nodes.set_positions("force")
    assert traits(messages[-1])["_moved"] == b""
    assert view.positions[3] != (5, 6)


def test_a_stopped_layout_arrives_in_chunks_and_lasts_until_the_next_layout(messages):
    view = gi.draw(nx.path_graph(3))
    view.open()
    packed = pack(array("d", [0, 1, 2, 3, 4, 5]))

    def stop(layout):
        for at in range(0, len(packed), 40):
            content = {"type": "stopped", "layout": layout, "total": len(packed), "at": at}
            data = {"method": "custom", "content": content}
            view.comm.handle_msg({"content": {"data": data}, "buffers": [packed[at : at + 40]]})

    stop(0)
    assert list(view.positions[2]) == [4, 5]
    assert view.get_state()["_settled"] == packed

    view.change_graph(nx.path_graph(4))
    stop(0)
    assert len(view.positions) == 4
    assert view.get_state()["_settled"] == b""


def test_an_output_does_not_name_the_attributes_that_tooltips_hide(karate, messages):
    data, _ = gi.draw(karate, edge_size="weight", tooltip=False)._repr_mimebundle_()
    stored = str(data["application/vnd.graphink+json"]["figure"])
    assert "weight" in stored
    assert "club" not in stored
