"""The object that `draw` returns."""

import math
import os
from typing import Any, Literal

from .._codec import Json
from .._data.graph import Graph
from .._data.options import constants, flag, plain
from .._data.read import read
from .._errors import GraphinkError, quote
from .._files.disk import check_writable, write_atomically
from .._files.positions import write_positions
from .._mappings.base import GenericMapping, identity_of
from .._mappings.recipe import target_of
from .assignments import check_view_assignment
from .description import Description
from .elements import Edges, Nodes
from .filtering import Filter
from .formats import contents_for
from .node_link import node_link
from .picked import PICKING, Picked
from .picture import Picture
from .selection import SelectingWidget
from .slots import USUAL_HEIGHT, Legend, Theme
from .stills import Size
from .widget import PictureWidget

_OPTIONS = ("title", "description", "legend", "height", "theme", "selection", "graph")


class ImageGenerator(SelectingWidget):
    """A picture of a network, and the widget that shows it. `draw` makes one with options.

    Setters change the live picture in place. Everything works in a plain script too.

    >>> view = gi.ImageGenerator(nx.karate_club_graph())
    >>> view.nodes.set_colors("club").set_sizes("degree")
    >>> view.write_file("karate.svg")
    """

    def __init__(self, graph: Any) -> None:
        """Draw `graph`, which is anything that `read` takes, with the default look."""
        if not isinstance(graph, Picture):
            graph = Picture(read(graph)._columns, {}, graph)
        super().__init__(graph)

    @property
    def graph(self) -> Any:
        """The networkx graph that was drawn, or else a `Graph`. See `change_graph` to update it."""
        original = self._picture.original
        return Graph(self._picture.graph) if original is None else original

    @graph.setter
    def graph(self, graph: Any) -> None:
        self.change_graph(graph)

    @property
    def description(self) -> Description:
        """The caption under the picture. Assign text to change it, or None to remove it."""
        return Description(self)

    @description.setter
    def description(self, text: str | Description | None) -> None:
        Description(self).set_text(text.text if isinstance(text, Description) else text)

    @property
    def title(self) -> str | None:
        """The heading above the picture. Assign to change it, or None to remove it."""
        title: str | None = self._option("title")
        return title

    @title.setter
    def title(self, title: str | None) -> None:
        self._change_options(title=title)

    @property
    def legend(self) -> Legend:
        """True, False, "right", "left", "top" or "bottom". Assign to move or hide the legends."""
        legend: Legend | None = self._option("legend")
        return True if legend is None else legend

    @legend.setter
    def legend(self, legend: Legend) -> None:
        self._change_options(legend=legend)

    @property
    def height(self) -> float:
        """The picture's height, in CSS pixels. Assign to change it."""
        height: float | None = self._option("height")
        return USUAL_HEIGHT if height is None else height

    @height.setter
    def height(self, height: float) -> None:
        self._change_options(height=height)

    @property
    def theme(self) -> Theme:
        """Either "light", "dark", or "auto", which follows the notebook. Assign to change it."""
        theme: Theme | None = self._option("theme")
        return theme or "auto"

    @theme.setter
    def theme(self, theme: Theme) -> None:
        self._change_options(theme=theme)

    @property
    def nodes(self) -> Nodes:
        """The nodes' channels.

        >>> view.nodes.set_colors("club").set_sizes("degree").labels.set_sizes(14)
        """
        return Nodes(self, "nodes")

    @property
    def edges(self) -> Edges:
        """The edges' channels.

        >>> view.edges.set_sizes("weight").set_dashes("dotted")
        """
        return Edges(self, "edges")

    @property
    def positions(self) -> dict[Any, tuple[float, float]]:
        """Each node's (x, y), with y up, including any dragging. `layout=` takes this dict.

        Nodes that `filter(relayout=True)` hides have no position.
        """
        self._picture.settle()
        xy = self._picture.ask("positions")
        points = zip(xy[::2], xy[1::2], strict=True)
        placed = zip(self._picture.graph.ids.values, points, strict=True)
        return {node: point for node, point in placed if not math.isnan(point[0])}

    def draw(self) -> "ImageGenerator":
        """Return this view. These are dsstools' calls, and nothing needs them."""
        return self

    draw_nodes = draw_edges = draw_labels = draw_description = draw

    def change_graph(self, graph: Any, *, refit: bool = True, **options: Any) -> "ImageGenerator":
        """Show another graph in place, applying the same layout, mappings and functions to it.

        The camera, the selection and the filter stay. Surviving categories keep their colours, and
        in a force layout surviving nodes keep their positions. With `refit=False`, colour and size
        ranges stay as they are too.

        If a setting does not suit the new graph, this raises and the view stays as it was.
        `options` are those of `read`.

        >>> view.change_graph(nx.ego_graph(G, 0))
        """
        original = graph if options.get("nodes") is None else None
        columns = read(graph, **options)._columns
        with self._changing:
            self._replace(self._picture.succeeded_by(columns, original, flag("refit", refit)))
        return self

    def filter(
        self,
        predicate: Any = None,
        *,
        nodes: Any = None,
        edges: Any = None,
        refit: bool = False,
        isolates: bool = True,
        relayout: bool = False,
    ) -> "ImageGenerator":
        """Show only what passes, where it was. Each call replaces the last; `filter()` shows all.

        Args:
            predicate: Tests whichever of the nodes and the edges have its attributes. A measure, a
                function or a collection is about the nodes.
            nodes: A predicate, a collection of nodes, or a function of (node) or (node, data).
            edges: A predicate, a collection of edges, or a function of (u, v) or (u, v, data).
            refit: Fit colour and size ranges to what is shown.
            isolates: False also hides the nodes that are left with no edge.
            relayout: Lay out what remains. The first layout returns with a call that does not.

        >>> view.filter(gi.attribute("weight") >= 3)
        """
        tests = {"where": predicate, "nodes": nodes, "edges": edges}
        options = {"refit": flag("refit", refit)}
        if not flag("isolates", isolates):
            options["isolates"] = False
        if flag("relayout", relayout):
            options["relayout"] = True
        hides = not isolates or any(test is not None for test in tests.values())
        self._change({"filter": Filter(self._picture.graph, options, **tests) if hides else None})
        return self

    def set_legend(
        self, mapping: GenericMapping, graph_element: Any, label: str | Literal[False]
    ) -> "ImageGenerator":
        """Head the legend of `mapping` with `label`, wherever this view uses it, now or later.

        False in place of a label leaves that legend out.

        >>> view.set_legend(view.nodes.colors, G.nodes, "Faction")
        """
        identity = identity_of(mapping)
        if label is not False and not isinstance(label, str):
            raise GraphinkError(f"label: expected text, not {quote(label)}.")
        target_of(graph_element)
        with self._changing:
            picture = self._picture
            picture.titles = {**picture.titles, identity: label}
            self._change({slot: item for slot, item in picture.settings.items() if "." in slot})
        return self

    def highlight(
        self,
        nodes: Any = None,
        edges: Any = None,
        *,
        incoming: Any = None,
        outgoing: Any = None,
        path: tuple[Any, Any] | None = None,
        style: Literal["fill", "ring"] | None = None,
        label: str | None = None,
        color: str | tuple[float, ...] | None = None,
        size: float | None = None,
        alpha: float | None = None,
    ) -> "ImageGenerator":
        """Pick out nodes and edges, on top of the rest. Each call adds to the earlier ones.

        `nodes` is a node or several, and `edges` is a (u, v) or several; either may be a predicate
        or a function, as in `filter`. `incoming` and `outgoing` are nodes whose edges are meant; in
        an undirected graph, either means all their edges. `path=(a, b)` is a shortest path.

        With `style="fill"` they turn red, opaque and a little larger, unless `color`, `alpha` or
        `size` says otherwise. `"ring"` outlines them and dims the rest, and is the default where
        colour is mapped and no `color` is given. `label` enters the legend.

        >>> view.highlight(0, outgoing=0).highlight(edges=(32, 33), color="teal")
        """
        subject = {"nodes": nodes, "edges": edges, "incoming": incoming, "outgoing": outgoing}
        subject["path"] = path
        if all(part is None for part in subject.values()):
            raise GraphinkError(
                "highlight: give nodes, edges, incoming, outgoing or path."
                " clear_highlights() removes highlights."
            )
        look = constants(style=style, label=label, color=color, size=size, alpha=alpha)
        return self._pick("highlights", subject, look)

    def clear_highlights(self) -> "ImageGenerator":
        """Remove all that `highlight` added."""
        self._change_options(highlights=())
        return self

    def annotate(
        self,
        text: str,
        *,
        nodes: Any = None,
        edge: Any = None,
        at: tuple[float, float] | None = None,
    ) -> "ImageGenerator":
        """Add a callout, which follows its subject. Each call adds to the earlier ones.

        `nodes` is a node, or several to outline, and `edge` is a (u, v). `at` puts the text at an
        (x, y) in the units of `positions`; otherwise it finds room near its subject.

        >>> view.annotate("The instructor", nodes=0).annotate("Undecided", edge=(2, 32))
        """
        subject = {"nodes": nodes, "edges": None if edge is None else [edge]}
        look = {"text": plain(text)} | ({} if at is None else {"at": plain(at)})
        return self._pick("annotations", subject, look)

    def clear_annotations(self) -> "ImageGenerator":
        """Remove all that `annotate` added."""
        self._change_options(annotations=())
        return self

    def _pick(self, option: str, subject: dict[str, object], look: Json) -> "ImageGenerator":
        with self._changing:
            added = Picked.of(PICKING[option], self._picture.graph, subject, look)
            self._change_options(**{option: (*(self._option(option) or ()), added)})
        return self

    def deepcopy(self) -> "ImageGenerator":
        """A new view that looks the same, and changes separately. Both follow the same mappers."""
        return type(self)(self._picture.copy())

    def __copy__(self) -> "ImageGenerator":
        return self.deepcopy()

    def __deepcopy__(self, _memo: object) -> "ImageGenerator":
        return self.deepcopy()

    def __reduce__(self) -> tuple[Any, ...]:
        """The picture and the selection. Callbacks and links stay behind."""
        # anywidget gives each widget a subclass of its own, with the same name.
        *_, declared = (kind for kind in type(self).mro() if kind.__name__ == type(self).__name__)
        return declared, (self._picture,), {"selection": self.selection}

    def __setstate__(self, state: dict[str, Any]) -> None:
        self.selection = state["selection"]

    def __setattr__(self, name: str, value: Any) -> None:
        if not name.startswith("_") and not self._takes(name, value):
            check_view_assignment(name, _OPTIONS)
        super().__setattr__(name, value)

    def _takes(self, name: str, value: object) -> bool:
        """Whether assigning does something. Every widget has a `layout` and a `tooltip`."""
        if name == "layout":
            is_css = isinstance(value, dict) and all(
                isinstance(v, str | None) for v in value.values()
            )
            return is_css or isinstance(value, self.traits()["layout"].klass)
        if name == "tooltip":
            return isinstance(value, str | None)
        member = getattr(type(self), name, None)
        return member.fset is not None if isinstance(member, property) else self.has_trait(name)

    def write_json(self, path: str | os.PathLike[str]) -> "ImageGenerator":
        """Save the graph as node-link JSON, with each node's x, y, nodeColor and nodeSize."""
        check_writable(path)
        positions = self.positions
        points = [positions.get(node, (None, None)) for node in self._picture.graph.ids.values]
        look = {
            "x": [x for x, _ in points],
            "y": [y for _, y in points],
            "nodeColor": self.nodes.values("color"),
            "nodeSize": self.nodes.values("size"),
        }
        write_atomically(path, node_link(self._picture.graph, look))
        return self

    def write_positions(self, path: str | os.PathLike[str]) -> "ImageGenerator":
        """Save `positions` as JSON. `layout=` and `nodes.set_positions` take the file's name."""
        check_writable(path)
        write_positions(path, self.positions)
        return self

    def write_file(
        self,
        path: str | os.PathLike[str],
        *,
        width: float | None = None,
        height: float | None = None,
        dpi: float | None = None,
    ) -> "ImageGenerator":
        """Save the picture, with its labels and legends, as .svg, .png, .pdf, .html or .graphink.

        An .html page is interactive and works offline, and `load` reopens a .graphink file. Both
        hold the attributes that the picture and its tooltips use, and take no options.

        `width` and `height` are the room it is laid out in, in CSS pixels (96 to an inch), so text
        keeps its size. `dpi` changes only the sharpness: a PNG is `width * dpi / 96` pixels wide
        (192 by default). In SVG and PDF, it applies to the image of a huge graph's edges or nodes.

        If this fails, a file that was already there is left as it was.

        >>> view.write_file("figure.png", width=6 * 96, height=4 * 96, dpi=300)  # 1800 by 1200
        """
        write_atomically(path, contents_for(path, self._picture, Size(width, height, dpi)))
        return self

    def __dir__(self) -> list[str]:
        """Completion leaves out the fifty or so names that a widget has for its own workings."""
        workings = set(dir(PictureWidget)) - {"close", "layout"}
        return [name for name in super().__dir__() if name[0] == "_" or name not in workings]

    def __repr__(self) -> str:
        return f"<ImageGenerator: {self._picture.graph.summary()}>"
