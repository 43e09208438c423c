"""Add the names of groups, the nodes' labels and legends to the current figure."""

from ._annotate import (
    arc_group,
    arc_labels,
    circos_group,
    circos_labels,
    edge_colormapping,
    hive_group,
    hive_labels,
    matrix_group,
    matrix_labels,
    node_colormapping,
    parallel_group,
    parallel_labels,
)

__all__ = [
    "arc_group",
    "arc_labels",
    "circos_group",
    "circos_labels",
    "edge_colormapping",
    "hive_group",
    "hive_labels",
    "matrix_group",
    "matrix_labels",
    "node_colormapping",
    "parallel_group",
    "parallel_labels",
]
