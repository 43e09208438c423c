"""The graph of the groups, which leads back to the rows that it sums up."""

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from .._data.graph import Columns, Graph
from .._data.values import simplify
from .._errors import GraphinkError, quote, within

if TYPE_CHECKING:
    from .tables import Tables


class GroupGraph(Graph):
    """A `Graph` with a node for each group. `gi.aggregate` makes one.

    Its methods query the original tables, as they are at the time of the call.
    """

    def __init__(
        self, columns: Columns, tables: "Tables", groups: Mapping[Any, Any], unmatched: int
    ) -> None:
        super().__init__(columns)
        self._source: Tables | None = tables
        self._groups = groups
        """Each group's value in the node table, by its name in this graph."""
        self._unmatched = unmatched

    def __getstate__(self) -> dict[str, Any]:
        """The tables may be in a database, or too large to copy."""
        return {**vars(self), "_source": None}

    @property
    def _tables(self) -> "Tables":
        if self._source is None:
            raise GraphinkError(
                "this graph was pickled, and its tables stayed behind."
                " Call gi.aggregate in this process to look inside its groups."
            )
        return self._source

    @property
    def unmatched_edges(self) -> int:
        """The number of edges left out because the node table lacks one of their ends."""
        return self._unmatched

    def group(self, name: Any) -> Graph:
        """Fetch one group's members and the edges among them, with all their columns.

        Args:
            name: A node of this graph.

        Raises:
            GraphinkError: If there is no such group, or it is too large to draw.
        """
        key = simplify(name)
        if key not in self._groups:
            raise GraphinkError(
                f"there is no group {quote(name)}. The groups are {quote(list(self._groups))}."
            )
        with within(f"group {quote(name)}"):
            return self._tables.fetch(self._tables.members(self._groups[key]), self.directed)

    def neighborhood(self, node: Any) -> Graph:
        """Fetch one node, its neighbours in either direction, and the edges among them all.

        Args:
            node: An id from the node table.

        Raises:
            GraphinkError: If there is no such node, or the result is too large to draw.
        """
        members = self._tables.around(node)
        with within(f"the neighbourhood of {quote(node)}"):
            return self._tables.fetch(members, self.directed)
