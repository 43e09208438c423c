"""One small graph in each format, saved again as real programs save files."""

import gzip
import io
import json
from datetime import datetime

import networkx as nx
import pytest

import graphink as gi

pytestmark = pytest.mark.filterwarnings("error")

EDGES = [("007", "Zoë", 1.5), ("Zoë", "NA", 1234.25), ("NA", "1.0", 3.0)]
GRAPH = nx.Graph((u, v, {"weight": weight}) for u, v, weight in EDGES)
CSV = "source,target,weight\n" + "".join(f"{u},{v},{weight}\n" for u, v, weight in EDGES)
SAMPLES = {
    "csv": CSV,
    "tsv": CSV.replace(",", "\t"),
    "txt": CSV.replace(",", " ").partition("\n")[2],
    "json": json.dumps(nx.node_link_data(GRAPH, edges="links"), indent=1, ensure_ascii=False),
    "graphml": "\n".join(nx.generate_graphml(GRAPH)).replace("&#235;", "ë"),
    "gexf": "\n".join(nx.generate_gexf(GRAPH)).replace("&#235;", "ë"),
}
ENCODINGS = ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252"]


def edges_of(file, **options):
    graph = gi.read(file, **options).to_networkx()
    return {(frozenset((u, v)), weight) for u, v, weight in graph.edges(data="weight")}


EXPECTED = {(frozenset((u, v)), weight) for u, v, weight in EDGES}


@pytest.mark.parametrize("extension", SAMPLES)
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
def test_any_encoding_and_line_ending(tmp_path, extension, newline):
    path = tmp_path / f"graph.{extension}"
    for encoding in ENCODINGS:
        path.write_text(SAMPLES[extension], encoding=encoding, newline=newline)
        assert edges_of(path) == EXPECTED, encoding


@pytest.mark.parametrize("extension", SAMPLES)
def test_gzipped_misnamed_and_open_files(tmp_path, extension):
    text = SAMPLES[extension]
    for name in [f"GRAPH.{extension.upper()}.GZ", "graph", "graph.csv"]:
        (tmp_path / name).write_bytes(gzip.compress(text.encode()))
        assert edges_of(tmp_path / name) == EXPECTED, name
    assert edges_of(io.StringIO(text)) == edges_of(io.BytesIO(text.encode())) == EXPECTED


@pytest.mark.parametrize(
    "text",
    [
        CSV.replace(",", ";")
        .replace("1.5", "1,5")
        .replace("1234.25", "1.234,25")
        .replace("3.0", "3"),
        "Who knows whom\n\n" + CSV,
        "# Made in 2024, by hand\n" + CSV.replace("\n", "\n,,\n\n"),
        CSV.replace("source,target", "SOURCE , Target"),
        CSV.replace("1234.25", '"1,234.25"'),
    ],
)
def test_tables_as_spreadsheets_save_them(text):
    assert edges_of(io.StringIO(text)) == EXPECTED


@pytest.mark.parametrize(
    "date", ["2024-03-25", "25.03.2024", "3/25/24", "25/03/2024", "25-Mar-2024", "March 25, 2024"]
)
def test_date_spellings(date):
    graph = gi.read(io.StringIO(f'from,to,day\na,b,"{date}"\n')).to_networkx()
    assert graph.edges["a", "b"]["day"].replace(tzinfo=None) == datetime(2024, 3, 25)


def test_a_doubt_names_the_option_as_python_spells_it():
    with pytest.warns(UserWarning, match="day_first"):
        gi.read(io.StringIO("from,to,day\na,b,01/02/2024\n"))
