"""`view.nodes`, `view.edges` and their `.labels`: the setters, and what they were given."""

from typing import Any, Literal, TypeVar, cast

from .._data.fields import Data, is_data
from .._errors import GraphinkError
from .._layouts.base import LayoutLike
from .._mappings.base import Automatic, GenericMapping
from .._mappings.colors import ColormapLike, one_colormap
from .._mappings.recipe import show
from .assignments import refuse_assignment
from .frames import refuse_data, to_frame
from .slots import Channel
from .widget import PictureWidget

_Self = TypeVar("_Self", bound="Channels")
_USUAL_ARROW = 2

ReadBack = GenericMapping | Any
"""A mapping, or None. With Any for that, code which has just set the channel needs no check."""


class Channels:
    """What nodes, edges and labels have in common.

    A setter takes a constant, the name of an attribute or a measure, a dict keyed by element, a
    list or array in graph order, a mapping, or None for the default. Setters chain.
    """

    def __init__(self, view: PictureWidget, target: str) -> None:
        self._view = view
        self._target = target

    def set_colors(
        self: _Self,
        colors: Channel,
        cmap: ColormapLike | None = None,
        *,
        colormap: ColormapLike | None = None,
    ) -> _Self:
        """Set the colours. With data, `cmap` (or `colormap`) says which colours to map it to.

        >>> view.nodes.set_colors("degree", cmap="magma")
        """
        cmap = one_colormap(cmap, colormap)
        if cmap is None:
            return self._set("color", colors)
        if not is_data(colors):
            raise GraphinkError(f"cmap: this applies only to data, not to {show(colors)}.")
        return self._set("color", Automatic(cast(Data, colors), cmap))

    @property
    def colors(self) -> ReadBack:
        """The mapping that sets the colours, or None for the default."""
        return self._get("color")

    def set_sizes(self: _Self, sizes: Channel) -> _Self:
        """Set the nodes' diameters, the edges' widths or the labels' font sizes, in CSS pixels."""
        return self._set("size", sizes)

    @property
    def sizes(self) -> ReadBack:
        """The mapping that sets the sizes, or None for the default."""
        return self._get("size")

    def set_alphas(self: _Self, alphas: Channel) -> _Self:
        """Set the opacities, from 0 to 1."""
        return self._set("alpha", alphas)

    set_transparency = set_alphas

    @property
    def alphas(self) -> ReadBack:
        """The mapping that sets the opacities, or None for the default."""
        return self._get("alpha")

    def set_labels(self: _Self, labels: Channel) -> _Self:
        """Set the labels' text."""
        return self._set("label", labels)

    def values(self, channel: str) -> list[Any]:
        """A channel's resolved values in graph order, with colours as "#rrggbb" or "#rrggbbaa".

        >>> view.nodes.values("color")
        """
        refuse_data(self._view._picture.graph, self._target, str(channel))
        return list(self._view._picture.ask("values", target=self._target, channel=str(channel)))

    def __setattr__(self, name: str, value: object) -> None:
        member = getattr(type(self), name, None)
        if not (name.startswith("_") or getattr(member, "fset", None)):
            labels = ".labels" if isinstance(self, Labels) else ""
            raise refuse_assignment(self, f"view.{self._target}{labels}", name)
        super().__setattr__(name, value)

    def __repr__(self) -> str:
        return f"<{type(self).__name__} of {self._view!r}>"

    def _slot(self, channel: str) -> str:
        return f"{self._target}.{channel}"

    def _set(self: _Self, channel: str, value: Channel) -> _Self:
        self._view._change({self._slot(channel): value})
        return self

    def _get(self, channel: str) -> ReadBack:
        mapping: ReadBack = self._view._picture.settings[self._slot(channel)].given
        return mapping


class Labels(Channels):
    """The labels of the nodes, or of the edges."""

    @property
    def labels(self) -> ReadBack:
        """The mapping that sets the text, or None for the default."""
        return self._get("label")

    def set_font_families(self, font_families: Channel) -> "Labels":
        """Set the fonts, by their CSS names."""
        return self._set("font", font_families)

    @property
    def font_families(self) -> ReadBack:
        """The mapping that sets the fonts, or None for the default."""
        return self._get("font")

    def set_styles(self, styles: Channel) -> "Labels":
        """Set the styles: "normal", "italic" or "bold"."""
        return self._set("style", styles)

    @property
    def styles(self) -> ReadBack:
        """The mapping that sets the styles, or None for the default."""
        return self._get("style")

    def values(self, channel: str) -> list[Any]:
        """The resolved "label", "color", "size", "alpha", "font" or "style", in graph order."""
        name = str(channel)
        return super().values(name if name.startswith("label") else f"label_{name}")

    def _slot(self, channel: str) -> str:
        return super()._slot(channel if channel == "label" else f"label{channel.title()}")


class Labelled(Channels):
    """Nodes or edges."""

    @property
    def labels(self) -> Labels:
        """The channels of their labels."""
        return Labels(self._view, self._target)

    def to_frame(self, *measures: Data, backend: Literal["pandas", "polars"] = "pandas") -> Any:
        """The picture's numbers: ids, attributes, the measures it uses and those named, positions.

        Rows are in graph order. Under a filter, the column "shown" says which pass. With pandas,
        `attrs["modularity"]` scores the communities.

        >>> view.nodes.to_frame("community", "pagerank")
        """
        return to_frame(self._view._picture, self._target, measures, backend)


class Edges(Labelled):
    """The edges of a view."""

    @property
    def arrow_size(self) -> float:
        """How large arrows are, in proportion: 2 by default, and 0 for none."""
        size: float | None = self._view._option("arrowSize")
        return _USUAL_ARROW if size is None else size

    @arrow_size.setter
    def arrow_size(self, size: float | None) -> None:
        self._view._change_options(arrowSize=size)

    def set_dashes(self, dashes: Channel) -> "Edges":
        """Set the dashes: "solid", "dashed", "dotted", "dashdot", or lengths such as "4 2"."""
        return self._set("dash", dashes)

    @property
    def dashes(self) -> ReadBack:
        """The mapping that sets the dashes, or None for the default."""
        return self._get("dash")

    def set_curves(self, curves: Channel) -> "Edges":
        """Bend the edges to their left by a share of their length, from -1 to 1, or by True."""
        return self._set("curve", curves)

    @property
    def curves(self) -> ReadBack:
        """The mapping that sets the curves, or None for the default."""
        return self._get("curve")


class Nodes(Labelled):
    """The nodes of a view."""

    def set_shapes(self, shapes: Channel) -> "Nodes":
        """Set the markers, by their names in Bokeh, matplotlib or Cytoscape."""
        return self._set("shape", shapes)

    @property
    def shapes(self) -> ReadBack:
        """The mapping that sets the shapes, or None for the default."""
        return self._get("shape")

    def set_patterns(self, patterns: Channel) -> "Nodes":
        """Set the hatch patterns, by Bokeh's names or their one-character forms."""
        return self._set("pattern", patterns)

    @property
    def patterns(self) -> ReadBack:
        """The mapping that sets the patterns, or None for the default."""
        return self._get("pattern")

    def set_contour_colors(self, contour_colors: Channel) -> "Nodes":
        """Set the colours of the outlines."""
        return self._set("contourColor", contour_colors)

    @property
    def contour_colors(self) -> ReadBack:
        """The mapping that sets the outlines' colours, or None for the default."""
        return self._get("contourColor")

    def set_contour_sizes(self, contour_sizes: Channel) -> "Nodes":
        """Set the widths of the outlines, in CSS pixels."""
        return self._set("contourSize", contour_sizes)

    @property
    def contour_sizes(self) -> ReadBack:
        """The mapping that sets the outlines' widths, or None for the default."""
        return self._get("contourSize")

    def set_positions(self, pos: LayoutLike) -> "Nodes":
        """Place the nodes anew: by a layout, its name, a {node: (x, y)} dict or a file of those."""
        self._view._change({"layout": pos})
        return self
