"""A graph as pandas tables. Only these functions need pandas."""

from ._utils import edge_table, node_table

__all__ = ["edge_table", "node_table"]
