"""The cells that each library runs: the same networkx graph, with red nodes and green edges."""

from typing import NamedTuple


class Size(NamedTuple):
    nodes: int
    edges: int

    def __str__(self):
        return f"{self.nodes:,} / {self.edges:,}"


class Tool(NamedTuple):
    load: str
    first: str
    restyle: str
    """Turns the nodes blue, in place where the library can."""
    pans: bool


GRAPH = """
import networkx as nx, numpy as np
rng = np.random.default_rng(1); n, m, k = {nodes}, {edges}, 12
angle = 2 * np.pi * (np.arange(n) % k) / k
xy = 300 * np.c_[np.cos(angle), np.sin(angle)] + rng.normal(0, 45, (n, 2))
G = nx.Graph()
G.add_nodes_from((i, dict(x=float(x), y=float(y), team=i % k)) for i, (x, y) in enumerate(xy))
while G.number_of_edges() < m:
    a, b = rng.integers(0, n, (2, m - G.number_of_edges()))
    b = np.where(rng.random(len(a)) < 0.9, (b // k * k + a % k) % n, b)
    G.add_edges_from((u, v) for u, v in zip(a.tolist(), b.tolist()) if u != v)
"""

SIGMA = (
    "Sigma(G, height=600, default_node_color='{0}', default_edge_color='#00a000',"
    " default_node_size=3, node_size_range=(3, 3), hide_info_panel=True)"
)
CYTOSCAPE_GRAPH = (
    "view = CytoscapeWidget(); view.layout.height = '600px'; view.set_layout(name='preset')\n"
    "view.graph.add_graph_from_json(dict("
    "nodes=[dict(data=dict(id=str(i)), position=dict(x=x, y=y)) for i, (x, y) in enumerate(xy)],"
    " edges=[dict(data=dict(source=str(u), target=str(v))) for u, v in G.edges]))\n"
)
CYTOSCAPE_STYLE = (
    "view.set_style(["
    "dict(selector='node', style={{'background-color': '{0}', 'width': 6, 'height': 6}}),"
    " dict(selector='edge', style={{'line-color': '#00a000', 'width': 1}})])"
)
PYVIS = (
    "net = Network(notebook=True, cdn_resources='in_line'); net.toggle_physics(False)\n"
    "H = G.copy(); nx.set_node_attributes(H, '{0}', 'color');"
    " nx.set_edge_attributes(H, '#00a000', 'color'); net.from_nx(H, default_node_size=3)\n"
    "net.options.edges.smooth.enabled = False; net.show('{0}.html')"
)
DATASHADER_EDGES = (
    "ends = np.array(list(G.edges)); a, b = xy[ends[:, 0]], xy[ends[:, 1]];"
    " canvas = ds.Canvas(960, 600, (-450, 450), (-450, 450))\n"
    "lines = canvas.line(pd.DataFrame(dict(x0=a[:, 0], y0=a[:, 1], x1=b[:, 0], y1=b[:, 1])),"
    " ['x0', 'x1'], ['y0', 'y1'], ds.count(), axis=1)\n"
    "edges = tf.shade(lines, cmap='#00a000');"
    " points = canvas.points(pd.DataFrame(xy, columns=['x', 'y']), 'x', 'y', ds.count())\n"
)
DATASHADER_NODES = (
    "tf.stack(edges, tf.spread(tf.shade(points.where(points > 0), cmap=['{0}', '{0}']), 1))"
)

TOOLS = {
    "graphink": Tool(
        "import graphink as gi",
        "view = gi.draw(G, layout=gi.layouts.given('x', 'y'), node_color='red', node_size=6,"
        " edge_color='#00a000', height=600); view",
        "view.nodes.set_colors('blue');",
        pans=True,
    ),
    "ipysigma": Tool(
        "from ipysigma import Sigma", SIGMA.format("red"), SIGMA.format("blue"), pans=True
    ),
    "ipycytoscape": Tool(
        "from ipycytoscape import CytoscapeWidget",
        f"{CYTOSCAPE_GRAPH}{CYTOSCAPE_STYLE.format('red')}; view",
        CYTOSCAPE_STYLE.format("blue"),
        pans=True,
    ),
    # Its picture is in a frame of its own, where the frames of a pan are not counted.
    "pyvis": Tool(
        "from pyvis.network import Network", PYVIS.format("red"), PYVIS.format("blue"), pans=False
    ),
    "datashader": Tool(
        "import pandas as pd, datashader as ds, datashader.transfer_functions as tf",
        DATASHADER_EDGES + DATASHADER_NODES.format("red"),
        DATASHADER_NODES.format("blue"),
        pans=False,
    ),
}
PEERS = [name for name in TOOLS if name != "graphink"]
