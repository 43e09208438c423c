"""Typical code of a user's, for the type checkers. An ignored line is a mistake they must see."""

import math

import networkx as nx

import graphink as gi
from graphink.compat.nxviz import annotate, edges, nodes

G = nx.karate_club_graph()
view = gi.draw(G, node_color="club", node_size="degree", layout=gi.layouts.circos(group_by="club"))
view.edges.set_colors(gi.from_node(view.nodes.colors, "matching", fallback="lightgrey"))
view.nodes.set_sizes(12).set_shapes("^").labels.set_sizes(9).set_font_families("serif")
view.nodes.set_colors(gi.sequential("degree", cmap="viridis").also(math.sqrt))
view.nodes.set_colors(nx.pagerank(G), cmap=["white", "navy"]).set_positions({0: (0, 0), 1: (1, 1)})
view.set_legend(view.nodes.colors, G.nodes, "Rank").write_file("karate.svg", width=400)
view.filter((gi.attribute("weight") >= 3) & ~gi.attribute("weight").isin([5]))
view.selection = 0
view.title = "Karate"
view.on_select(lambda chosen: print(len(chosen)))
x, y = view.positions[0]
count: int = gi.read("football.gml").node_count

mapper = gi.mappers.LinearColorMapper("Viridis256", low=0)
mapper.high = 5
size = gi.mappers.LinearMapper(screen_bounds=(5, 30))
size.range.high = 20
gi.link(view, gi.draw(G, edge_color=mapper.of("weight"), node_size=size.of("degree"))).unlink()
gi.facet(view, nodes="club").write_file("clubs.pdf")

edges.circos(G, nodes.circos(G, group_by="club", color_by="club"))
annotate.circos_group(G, group_by="club")

gi.draw(G, node_colour="club")  # type: ignore[call-arg]
gi.draw(G, legend="middle")  # type: ignore[arg-type]
view.nodes.set_dashes("dotted")  # type: ignore[attr-defined]
