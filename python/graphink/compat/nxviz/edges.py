"""Draw edges on the current figure, between the positions in `pos`, any {node: (x, y)} dict."""

from ._edges import arc, circos, hive, line, matrix

__all__ = ["arc", "circos", "hive", "line", "matrix"]
