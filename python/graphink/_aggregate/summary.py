"""Counts the nodes of each group and the edges between groups, inside the user's engine."""

from collections import Counter
from collections.abc import Sequence
from typing import Any

import narwhals.stable.v2 as nw

from .._data.values import simplify
from .._engine import engine
from .._errors import GraphinkError, quote, warn, within
from .graph import GroupGraph, Totals, group_order
from .keys import known
from .tables import ID, SOURCE, TARGET, Table, Tables, count

_FEW_GROUPS = 1000
"""Up to this many, every pair of groups can have an edge, so the pairs need no counting ahead."""


def summarize(tables: Tables, directed: bool) -> GroupGraph:
    nodes = tables.keyed_nodes().select(ID, group=tables.group())
    _refuse_duplicates(nodes, tables.id)
    groups = nodes.group_by("group").agg(count=nw.len())
    links = _links(tables, nodes)
    if (group_count := count(groups)) > _FEW_GROUPS:
        with within(f"by: {quote(tables.by)} makes too many groups"):
            engine.call("checkSize", nodes=group_count, edges=count(links))

    rows = sorted(groups.collect().rows(), key=lambda row: group_order(simplify(row[0])))
    keys = [simplify(value) for value, _ in rows]
    totals = _totals(links, keys, directed)
    unmatched = _report_losses(tables, sum(int(size) for _, size in rows), totals)

    return GroupGraph(tables, tables.by, rows, totals, directed, unmatched)


def _refuse_duplicates(nodes: Table, column: str) -> None:
    """A join would count each edge of a repeated node several times."""
    repeated = nodes.group_by(ID).agg(rows=nw.len()).filter(nw.col("rows") > 1)
    for node, rows in repeated.head(1).collect().rows():
        raise GraphinkError(
            f"nodes: the column {quote(column)} repeats ids, such as {quote(simplify(node))} in"
            f" {rows:,} rows. Keep one row for each node, with its id in a column named 'id'."
        )


def _links(tables: Tables, nodes: Table) -> Table:
    """A row for each ordered pair of groups with edges between them."""
    edges = tables.keyed_edges()
    measures = {"count": nw.len()}
    if tables.weight is None:
        edges = edges.select(SOURCE, TARGET)
    else:
        # A sum in the column's own type could overflow.
        weight = known(tables.weight, edges.collect_schema()).cast(nw.Float64)
        edges = edges.select(SOURCE, TARGET, value=weight)
        measures |= {"weight": nw.col("value").sum(), "weighed": nw.col("value").count()}
    for end, name in ((SOURCE, "start"), (TARGET, "finish")):
        edges = edges.join(nodes.rename({ID: end, "group": name}), on=end)
    return edges.group_by("start", "finish").agg(**measures)


def _totals(links: Table, keys: Sequence[Any], directed: bool) -> Totals:
    rows = links.collect().to_dict(as_series=False)
    index_of = {key: index for index, key in enumerate(keys)}
    starts, finishes = (
        [index_of[simplify(value)] for value in rows.pop(end)] for end in ("start", "finish")
    )
    pairs = [
        (a, b) if directed or a <= b else (b, a) for a, b in zip(starts, finishes, strict=True)
    ]
    totals: dict[str, Counter[tuple[int, int]]] = {name: Counter() for name in rows}
    for name, amounts in rows.items():
        for pair, amount in zip(pairs, amounts, strict=True):
            totals[name][pair] += amount
    return totals


def _report_losses(tables: Tables, node_count: int, totals: Totals) -> int:
    """Warns of all that the counts leave out, and returns the number of edges among it."""
    if nameless := count(tables.nodes) - node_count:
        warn(f"nodes: left out the rows with no {quote(tables.id)}, {nameless:,} in all.")
    matched = int(sum(totals["count"].values()))
    if "weighed" in totals and (unweighed := matched - int(sum(totals["weighed"].values()))):
        warn(f"weight: {quote(tables.weight)} is missing for {unweighed:,} of {matched:,} edges.")
    edge_count = count(tables.edges)
    if unmatched := edge_count - matched:
        warn(
            f"left out {unmatched:,} of {edge_count:,} edges for an end that is"
            f" {_stray_end(tables)}."
        )
    return unmatched


def _stray_end(tables: Tables) -> str:
    for end, column in ((SOURCE, tables.source), (TARGET, tables.target)):
        ids = tables.keyed_nodes().select(nw.col(ID).alias(end))
        strays = tables.keyed_edges().select(column, end).join(ids, on=end, how="anti")
        for (node,) in strays.select(column).head(1).collect().rows():
            return f"not in the node column {quote(tables.id)}, such as {quote(simplify(node))}"
    return "missing"
