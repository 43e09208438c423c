"""Small views that between them use every kind of mapping and layout, and every option."""

from datetime import datetime

import networkx as nx

import graphink as gi
from graphink.compat import nxviz
from graphink.compat.nxviz import annotate, edges, nodes


def network():
    graph = nx.DiGraph()
    for at, name in enumerate("abcdef"):
        place = {"lon": 10.0 * at - 20, "lat": 7.0 * (at * at % 5)}
        graph.add_node(name, team="xyz"[at % 3], age=20 + at * at, **place)
        graph.nodes[name]["joined"] = datetime(2020, 1 + at, 1)
    del graph.nodes["f"]["joined"]
    for at, (source, target) in enumerate(["ab", "ba", "ac", "cd", "de", "ec", "fa", "ff"]):
        graph.add_edge(source, target, weight=1.0 + at)
    return graph


def as_in_nxviz(graph):
    nxviz.new_figure()
    edges.circos(graph, nodes.circos(graph, group_by="team", color_by="team", size_by="lat"))
    annotate.circos_group(graph, group_by="team")
    view = nxviz.current_view()
    nxviz.new_figure()
    return view


def options_by_layout():
    age, team, layouts, mappers = gi.attribute("age"), gi.attribute("team"), gi.layouts, gi.mappers
    chosen = (age.between(21, 30) & ~team.isin(["z"])) | (gi.measure("degree") > 3)
    by_team = gi.qualitative("team", {"x": "teal", None: (1.0, 0.5, 0.0)}, title="Team")
    mix = mappers.WeightedStackColorMapper(["royalblue", "orange"], color_baseline=0)
    roles = {"ego": "red", "neighbors": by_team, None: "grey"}
    return {
        "auto": {"node_color": "team", "node_size": "degree", "title": "Six", "tooltip": ["age"]},
        "force": {
            "layout": layouts.force(weight="weight", seed=3),
            "node_color": gi.sequential("age", "log", in_range=(20, None), cmap="magma"),
            "node_size": gi.sequential("age", lambda share: share**2, out_range=(8, 30)),
        },
        "forceatlas2": {
            "layout": layouts.forceatlas2(seed=7, iterations=40),
            "node_color": by_team,
            "edge_color": gi.from_node(by_team, "matching", fallback="silver"),
        },
        "given": {
            "layout": mappers.GridMapper(y_type="log", screen_bounds=(0, 60, 0, 30)).of(
                "lon", "age"
            ),
            "node_color": gi.filtering("grey", gi.sequential("joined", cmap="viridis"), chosen),
            "node_size": gi.filtering(10, 20, "age", lambda years: years % 2 == 0),
        },
        "layered": {
            "layout": layouts.layered(),
            "node_color": gi.percentile("grey", "red", "age", (25, 75)),
            "edge_label": "weight",
        },
        "concentric": {"layout": layouts.concentric("a"), "node_color": gi.ego_mapping("a", roles)},
        "circos": {
            "layout": layouts.circos(group_by="team", sort_by="age", gap=1),
            "node_color": gi.filter_ego_network(
                "grey", "gold", "a", "red", "blue", "green", "plum"
            ),
        },
        "arc": {"layout": layouts.arc(sort_by="age"), "node_color": mix.of(["age", "lat"])},
        "parallel": {
            "layout": layouts.parallel(group_by="team"),
            "node_color": mappers.EqHistColorMapper("Viridis8", bins=64).of("age"),
            "legend": "bottom",
        },
        "hive": {
            "layout": layouts.hive(group_by="team"),
            "node_shape": "team",
            "node_pattern": "team",
        },
        "matrix": {
            "layout": layouts.matrix(group_by="team"),
            "edge_color": "weight",
            "height": 400,
        },
        "geo": {
            "layout": layouts.geo("lon", "lat"),
            "node_size": gi.fixed(dict(zip("abcdef", range(8, 14), strict=True))),
            "node_label_font": "serif",
            "node_label_style": "italic",
            "node_label": gi.top(3),
            "edge_dash": (4, 2),
            "edge_curve": 0.2,
        },
    }


def views():
    graph = network()
    made = {name: gi.draw(graph, **options) for name, options in options_by_layout().items()}
    made["circos"].highlight("a", outgoing="a", color="teal")
    return {**made, "drawn": as_in_nxviz(graph)}
