"""The user's two tables, and the queries for parts of them. Nothing runs until `collect`."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import narwhals.stable.v2 as nw

from .._data.arrow import computable
from .._data.graph import Graph
from .._data.memory.table import with_index_as_columns
from .._data.read import read
from .._engine import engine
from .._errors import GraphinkError, quote, warn, within
from .keys import as_key, key_type, known

Table = nw.LazyFrame[Any]

# The working columns, named so as not to meet the user's.
ID, SOURCE, TARGET = "_graphink_id", "_graphink_source", "_graphink_target"


@dataclass(frozen=True, eq=False)
class Tables:
    """Both tables as the user gave them, and which column plays which part."""

    edges: Table
    nodes: Table
    source: str
    target: str
    id: str
    by: str
    weight: str | None
    key: nw.dtypes.DType
    """The type in which ids and ends are compared."""

    def keyed_nodes(self) -> Table:
        """The rows that have an id, with it in ID."""
        return self._keyed(self.nodes, {ID: self.id})

    def keyed_edges(self) -> Table:
        """The rows that have both ends, with them in SOURCE and TARGET."""
        return self._keyed(self.edges, {SOURCE: self.source, TARGET: self.target})

    def _keyed(self, table: Table, columns: dict[str, str]) -> Table:
        schema = table.collect_schema()
        present = table.filter(*(~known(name, schema).is_null() for name in columns.values()))
        return present.with_columns(
            self._as_key(name, schema[name]).alias(key) for key, name in columns.items()
        )

    def _as_key(self, name: str, dtype: nw.dtypes.DType) -> nw.Expr:
        # Arrow has several kinds of string, which look alike here and cannot be joined.
        is_ready = dtype == self.key and dtype != nw.String
        return nw.col(name) if is_ready else nw.col(name).cast(self.key)

    def group(self) -> nw.Expr:
        return known(self.by, self.nodes.collect_schema())

    def members(self, value: Any) -> Table:
        group = self.group()
        return self.keyed_nodes().filter(group.is_null() if value is None else group == value)

    def around(self, node: Any) -> Table:
        """The rows of a node and of its neighbours."""
        key = as_key(node, self.key)
        nodes, edges = self.keyed_nodes(), self.keyed_edges()
        if key is None or count(itself := nodes.filter(nw.col(ID) == key).select(ID)) == 0:
            raise GraphinkError(
                f"there is no node {quote(node)} in the column {quote(self.id)},"
                f" which holds {self.nodes.collect_schema()[self.id]}."
            )
        neighbours = [
            edges.filter(nw.col(near) == key).select(nw.col(far).alias(ID))
            for near, far in ((SOURCE, TARGET), (TARGET, SOURCE))
        ]
        return _among(nodes, ID, nw.concat([itself, *neighbours]))

    def fetch_group(self, value: Any, directed: bool) -> Graph:
        return self.fetch(self.members(value), directed)

    def fetch_around(self, node: Any, directed: bool) -> Graph:
        members = self.around(node)
        with within(f"the neighbourhood of {quote(node)}"):
            return self.fetch(members, directed)

    def fetch(self, members: Table, directed: bool) -> Graph:
        """The graph of these nodes and the edges among them, unless it is past the limit."""
        edges = self.keyed_edges()
        for end in (SOURCE, TARGET):
            edges = _among(edges, end, members)
        engine.call("checkSize", nodes=count(members), edges=count(edges))
        return read(
            self._rows(edges, [SOURCE, TARGET]),
            nodes=self._rows(members, [ID]),
            source=self.source,
            target=self.target,
            directed=directed,
        )

    def _rows(self, table: Table, keys: list[str]) -> Any:
        """Parallel engines return rows in any order, and the layout depends on the order."""
        rows = table.collect()
        return (rows if self.key == nw.Object else rows.sort(keys)).drop(keys).to_native()


def _among(table: Table, column: str, members: Table) -> Table:
    """The rows whose `column` is the ID of one of `members`."""
    ids = members.select(nw.col(ID).alias(column))
    if table.implementation.is_pyarrow():
        # Arrow's joins refuse a table with lists or structs in it.
        return table.filter(nw.col(column).is_in(ids.collect()[column].to_list()))
    return table.join(ids, on=column, how="semi")


def count(table: Table) -> int:
    return int(table.select(nw.len()).collect().item())


def open_tables(
    edges: Any, nodes: Any, *, by: str, source: str | None, target: str | None, weight: str | None
) -> Tables:
    """Checks the options against the tables' schemas, and reads no rows."""
    edge_table, node_table = _table("edges", edges), _table("nodes", nodes)
    if edge_table.implementation != node_table.implementation:
        raise GraphinkError(
            f"edges is a {edge_table.implementation} table and nodes a {node_table.implementation}"
            f" one, so they cannot be joined. Load the nodes into {edge_table.implementation}."
        )
    edge_types, node_types = edge_table.collect_schema(), node_table.collect_schema()
    if _column_type("by", by, node_types).is_nested():
        raise GraphinkError(f"by: {quote(by)} holds {node_types[by]}, not one value for each node.")
    if weight is not None and not _column_type("weight", weight, edge_types).is_numeric():
        raise GraphinkError(f"weight: {quote(weight)} holds {edge_types[weight]}, not numbers.")

    source, target, node_id = _find_columns(edge_types.names(), node_types.names(), source, target)
    key = key_type(
        [(node_id, node_types[node_id]), (source, edge_types[source]), (target, edge_types[target])]
    )
    return Tables(edge_table, node_table, source, target, node_id, by, weight, key)


def _find_columns(
    edges: list[str], nodes: list[str], source: str | None, target: str | None
) -> tuple[str, str, str]:
    """The source, target and id columns, chosen as for any other table."""
    ends = engine.call("endpointColumns", names=list(map(str, edges)), source=source, target=target)
    warn(*ends["warnings"])
    node_id = engine.call("idColumn", names=list(map(str, nodes)))
    return edges[ends["source"]], edges[ends["target"]], nodes[node_id]


def _table(option: str, data: Any) -> Table:
    if nw.dependencies.is_pandas_dataframe(data):
        data = with_index_as_columns(data)
    table = nw.from_native(computable(data), pass_through=True)
    if not isinstance(table, nw.DataFrame | nw.LazyFrame):
        raise GraphinkError(
            f"{option}: expected a pandas, Polars, Arrow, DuckDB, Dask or Spark table, or a"
            f" file, not {quote(data)}."
        )
    return table.lazy()


def _column_type(
    option: str, name: object, schema: Mapping[str, nw.dtypes.DType]
) -> nw.dtypes.DType:
    if not isinstance(name, str) or name not in schema:
        choices = ", ".join(map(quote, schema))
        raise GraphinkError(f"{option}: no column {quote(name)}. The columns are {choices}.")
    return schema[name]
