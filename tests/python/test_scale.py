import time

import networkx as nx
import pytest
from jupyter_client.manager import start_new_kernel

import graphink as gi
from graphink._codec import unpack

PATIENCE = 60


def test_a_graph_past_the_limit_is_refused_unread():
    class Huge(nx.Graph):
        def number_of_edges(self):
            return 5_000_001

        def adjacency(self):
            raise AssertionError("the edges were read")

    with pytest.raises(gi.GraphinkError, match=r"5,000,001 edges, .* subgraph, .*aggregate"):
        gi.draw(Huge([(0, 1)]))


def test_a_burst_of_setters_is_paced_and_ends_in_the_last_state(karate, messages):
    view = gi.draw(karate)
    view.open()
    messages.clear()
    start = time.monotonic()
    for size in range(1, 301):
        view.nodes.set_sizes(size / 10)
    view.edges.set_sizes(3)

    def received():
        return {
            name: unpack(buffer)["value"]["value"]
            for _, data, buffers in list(messages)
            for (name,), buffer in zip(data["buffer_paths"], buffers, strict=True)
        }

    while received() != {"_nodes_size": 30, "_edges_size": 3}:
        assert time.monotonic() < start + PATIENCE
        time.sleep(0.01)
    assert len(messages) <= 12 + 20 * (time.monotonic() - start)


@pytest.fixture(scope="module")
def kernel():
    manager, client = start_new_kernel()
    client.execute_interactive(
        "import graphink as gi, networkx as nx\n"
        "small = gi.draw(nx.path_graph(3), node_size=5)\n"
        "big = gi.read(nx.grid_2d_graph(300, 300))",
        timeout=PATIENCE,
    )
    yield manager, client
    client.stop_channels()
    manager.shutdown_kernel(now=True)


SLOW_MEASURE = "gi.measure('betweenness', exact=True)"


@pytest.mark.parametrize(
    ("code", "activity"),
    [
        ("gi.draw(big).positions", "Laying out"),
        (f"gi.draw(big, node_size={SLOW_MEASURE}).nodes.values('size')", "Computing betweenness"),
        (
            f"gi.draw(big, node_size=gi.sequential({SLOW_MEASURE}, lambda x: x, out_range=(1, 9)))",
            "Computing betweenness",
        ),
    ],
    ids=["layout", "measure", "draw"],
)
def test_long_work_says_what_it_does_and_can_be_interrupted(kernel, code, activity):
    manager, client = kernel
    shown = []

    def interrupt_at_first_word(message):
        if message["msg_type"] in ("display_data", "update_display_data"):
            if not shown:
                manager.interrupt_kernel()
            shown.append(message["content"]["data"])

    reply = client.execute_interactive(
        code, output_hook=interrupt_at_first_word, timeout=PATIENCE, stop_on_error=False
    )
    assert reply["content"]["ename"] == "KeyboardInterrupt"
    assert shown[0]["text/plain"].startswith(activity)
    assert shown[-1] == {}
    check = "assert small.nodes.values('size') == [5, 5, 5]"
    assert client.execute_interactive(check, timeout=PATIENCE)["content"]["status"] == "ok"
