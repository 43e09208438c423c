"""Draw nodes on the current figure. Each function returns their positions, as {node: (x, y)}."""

from ._nodes import arc, circos, geo, hive, matrix, parallel

__all__ = ["arc", "circos", "geo", "hive", "matrix", "parallel"]
