"""Pick out a node or an edge of the current figure, wherever it has been drawn.

nxviz lays the graph out again for this, so these take `group_by` and `sort_by` but need neither.
"""

from ._highlights import (
    arc_edge,
    arc_node,
    circos_edge,
    circos_node,
    hive_edge,
    hive_node,
    matrix_edge,
    matrix_node,
    matrix_row,
    parallel_edge,
    parallel_node,
)

__all__ = [
    "arc_edge",
    "arc_node",
    "circos_edge",
    "circos_node",
    "hive_edge",
    "hive_node",
    "matrix_edge",
    "matrix_node",
    "matrix_row",
    "parallel_edge",
    "parallel_node",
]
