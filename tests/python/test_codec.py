"""What Python packs, the engine's TypeScript unpacks, and the other way round."""

import math

import networkx as nx
from hypothesis import given, settings
from hypothesis import strategies as st

import graphink as gi
from graphink._codec import pack, unpack

quick = settings(max_examples=30, deadline=None, derandomize=True, database=None)


@quick
@given(st.lists(st.text(min_size=1), min_size=1, max_size=5))
def test_text_survives_both_codecs(texts):
    view = gi.draw(nx.empty_graph(len(texts)), node_label=gi.fixed(texts))
    assert view.nodes.values("label") == texts


@quick
@given(st.lists(st.tuples(st.floats(-1e100, 1e100), st.floats(-1, 1)), min_size=1, max_size=5))
def test_numbers_survive_both_codecs(points):
    assert list(gi.draw(nx.empty_graph(len(points)), layout=points).positions.values()) == points


def test_infinities_survive_in_the_header():
    assert unpack(pack([math.inf, -math.inf])) == [math.inf, -math.inf]
    sizes = gi.qualitative([math.inf, -math.inf, "x"], {math.inf: 3, -math.inf: 2}, fallback=1)
    assert gi.draw(nx.empty_graph(3), node_size=sizes).nodes.values("size") == [3, 2, 1]
