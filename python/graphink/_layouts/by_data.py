"""The layouts that place nodes by their data."""

from typing import Literal

from .._data.fields import Data
from .._mappings.base import GenericMapping
from .base import Layout, layout_of

EdgeStyle = Literal["line", "circos", "arc", "hive", "matrix"]


def circos(
    group_by: Data | None = None,
    sort_by: Data | None = None,
    *,
    gap: float | None = None,
    bundle: float | bool | None = None,
    radius: float | None = None,
    group_labels: bool | None = None,
    edge_style: EdgeStyle | None = None,
) -> Layout:
    """Put the nodes on a circle, with edges that curve towards its centre.

    Args:
        group_by: Keeps together the nodes that share a value: an attribute's or a measure's name,
            a dict keyed by node, or values in graph order. Nodes without one form a last group.
        sort_by: Orders the nodes within each group. "crossings" looks for few crossings.
        gap: The room between groups, counted in nodes. By default there is none.
        bundle: Draws together the edges that join the same two groups: True, or from 0 to 1.
        radius: By default, the radius at which neighbours are 2 apart.
        group_labels: False hides the groups' names.
        edge_style: The shape of another layout's edges.

    >>> gi.draw(G, layout=gi.layouts.circos(group_by="community", sort_by="degree", gap=1))
    """
    return layout_of("circos", locals(), "group_by", "sort_by")


def arc(
    group_by: Data | None = None,
    sort_by: Data | None = None,
    *,
    gap: float | None = None,
    group_labels: bool | None = None,
    edge_style: EdgeStyle | None = None,
) -> Layout:
    """Put the nodes in a row, with a semicircle for each edge. The options are those of `circos`.

    >>> gi.draw(G, layout=gi.layouts.arc(group_by="community", sort_by="crossings"))
    """
    return layout_of("arc", locals(), "group_by", "sort_by")


def parallel(
    group_by: Data,
    sort_by: Data | None = None,
    *,
    group_labels: bool | None = None,
    edge_style: EdgeStyle | None = None,
) -> Layout:
    """Give each group a column of nodes. The options are those of `circos`.

    >>> gi.draw(G, layout=gi.layouts.parallel(group_by="community", sort_by="crossings"))
    """
    return layout_of("parallel", locals(), "group_by", "sort_by")


def hive(
    group_by: Data,
    sort_by: Data | None = None,
    *,
    inner_radius: float | None = None,
    rotation: float | None = None,
    clone: bool | None = None,
    curves: bool | None = None,
    group_labels: bool | None = None,
    edge_style: EdgeStyle | None = None,
) -> Layout:
    """Give each of up to three groups an axis from the centre. See `circos` for shared options.

    Args:
        inner_radius: The room between the centre and each axis, counted in nodes. By default, 8.
        rotation: The angle of the first axis, in radians.
        clone: False leaves out each axis's twin, and with it the edges within groups.
        curves: False draws straight edges.

    >>> gi.draw(G, layout=gi.layouts.hive(group_by="club", sort_by="degree"))
    """
    return layout_of("hive", locals(), "group_by", "sort_by")


def matrix(
    group_by: Data | None = None,
    sort_by: Data | None = None,
    *,
    gap: float | None = None,
    axis: Literal["x", "y"] | None = None,
    clone: bool | None = None,
    group_labels: bool | None = None,
    edge_style: EdgeStyle | None = None,
) -> Layout:
    """Draw the adjacency matrix, with a disc for each edge. See `circos` for shared options.

    Args:
        axis: The axis on which the nodes' positions lie. By default, "x".
        clone: False leaves the other axis without nodes.

    >>> gi.draw(G, layout=gi.layouts.matrix(group_by="community"))
    """
    return layout_of("matrix", locals(), "group_by", "sort_by")


def geo(
    longitude: Data | None = None,
    latitude: Data | None = None,
    *,
    edge_style: EdgeStyle | None = None,
) -> Layout:
    """Put the nodes at their longitude and latitude, unprojected.

    Args:
        longitude: By default, the attribute "longitude", "lon", "lng" or "long", in any case.
        latitude: By default, "latitude" or "lat".
        edge_style: The shape of another layout's edges.

    >>> cities = {"Oslo": {"lon": 10.7, "lat": 59.9}, "Rome": {"lon": 12.5, "lat": 41.9}}
    >>> gi.draw([("Oslo", "Rome")], nodes=cities, layout=gi.layouts.geo())
    """
    return layout_of("geo", locals(), "longitude", "latitude")


def given(
    x: Data | GenericMapping | None = None,
    y: Data | GenericMapping | None = None,
    *,
    x_scale: Literal["linear", "log"] | None = None,
    y_scale: Literal["linear", "log"] | None = None,
    axes: bool | None = None,
) -> Layout:
    """Put the nodes where the data says, with y up. With no arguments, use the graph's positions.

    Args:
        x: An attribute's or a measure's name, a dict keyed by node, or values in graph order.
            Without `y`, it holds (x, y) pairs. With `y`, it can be the `of(…)` of a LinearMapper
            or a LogMapper, whose screen bounds then stay in view.
        y: The same, for the vertical axis.
        x_scale: "linear", the default, or "log". Nodes whose value is missing, or not positive on
            a log scale, are drawn before the start of the axis, whose title says so.
        y_scale: The same, for the vertical axis.
        axes: Whether to draw axes. By default two attributes or measures make a scatter plot that
            has them and fills the frame, while plain coordinates, such as "x" and "y" or
            "longitude" and "latitude", have none and keep their aspect.

    >>> gi.draw(G, layout=gi.layouts.given("degree", "pagerank", x_scale="log"))
    """
    return layout_of("given", locals(), "x", "y")
