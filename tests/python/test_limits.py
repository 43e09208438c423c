"""What is refused before the work, and what a stored picture may hold."""

import gzip
import io
import os
import subprocess
import sys
import tracemalloc
from pathlib import Path

import nbformat
import networkx as nx
import pytest

import graphink as gi

WRITERS = {
    **{
        f"a{suffix}": lambda path: gi.draw([(1, 2)]).write_file(path)
        for suffix in (".svg", ".png", ".pdf", ".html", ".graphink")
    },
    "graph.json": lambda path: gi.draw([(1, 2)]).write_json(path),
    "positions.json": lambda path: gi.draw([(1, 2)]).write_positions(path),
    "pages.pdf": lambda path: gi.write_pdf(path, [gi.draw([(1, 2)])]),
    "overview.svg": lambda path: gi.colormaps.create_cmap_overview(["jet"], savefig=path),
    "rainforest.py": lambda path: gi.colormaps.create_cmap_mod("rainforest", save_dir=path.parent),
}


@pytest.mark.parametrize("name", WRITERS)
def test_no_writer_replaces_a_read_only_file(name: str, tmp_path: Path) -> None:
    path = tmp_path / name
    path.write_text("kept")
    path.chmod(0o444)
    with pytest.raises(gi.GraphinkError, match="the file is read-only"):
        WRITERS[name](path)
    assert path.read_text() == "kept"
    assert os.listdir(tmp_path) == [name]


@pytest.mark.parametrize(
    ("name", "cause"),
    [
        ("missing/a", "there is no folder"),
        ("file/a", "is a file, not a folder"),
        ("locked/a", r"the folder .* is read-only"),
        ("folder", "it is a folder"),
    ],
)
def test_a_bad_target_is_noticed_before_the_work(name: str, cause: str, tmp_path: Path) -> None:
    (tmp_path / "file").touch()
    (tmp_path / "locked").mkdir(0o555)
    (tmp_path / "folder.pdf").mkdir()
    (tmp_path / "folder.svg").mkdir()
    views = iter([gi.draw([(1, 2)])])
    with pytest.raises(gi.GraphinkError, match=cause):
        gi.write_pdf(tmp_path / f"{name}.pdf", views)
    assert next(views, None) is not None
    with pytest.raises(gi.GraphinkError, match=cause):
        # A width that only the painter refuses.
        gi.draw([(1, 2)]).write_file(tmp_path / f"{name}.svg", width=1)
    with pytest.raises(gi.GraphinkError, match=cause):
        gi.colormaps.create_cmap_overview(["no such map"], savefig=tmp_path / f"{name}.svg")


def test_many_attributes_and_long_names_reopen(tmp_path: Path) -> None:
    long = "n" * 10_001
    graph = nx.path_graph(2)
    for node in graph:
        graph.nodes[node].update({long: node, **{f"a{index}": 1 for index in range(10_001)}})
    view = gi.draw(graph, node_color=long).write_file(tmp_path / "a.graphink")
    assert gi.load(tmp_path / "a.graphink").nodes.values("color") == view.nodes.values("color")


def test_what_could_not_be_reopened_is_not_written(tmp_path: Path) -> None:
    colors = [(index / 70_000, 0, 0) for index in range(70_000)]
    view = gi.draw(nx.path_graph(3), node_color=gi.sequential("degree", cmap=colors))
    for name in ("a.graphink", "a.html"):
        with pytest.raises(gi.GraphinkError, match=r"only as an image.*at most 65536"):
            view.write_file(tmp_path / name)
    assert os.listdir(tmp_path) == []


@pytest.mark.parametrize("layout", ["force", "circos"])
@pytest.mark.parametrize("tooltip", [False, ["club"]])
def test_a_hidden_attribute_that_once_gave_sizes_is_not_stored(
    layout: str, tooltip: list[str] | bool, tmp_path: Path
) -> None:
    graph = nx.karate_club_graph()
    nx.set_node_attributes(graph, {node: node * node for node in graph}, "salary")
    view = gi.draw(graph, layout=layout, node_size="salary", tooltip=tooltip)
    positions = view.positions
    view.nodes.set_sizes(8)
    for name in ("a.html", "a.graphink"):
        view.write_file(tmp_path / name)
        assert "salary" not in (tmp_path / name).read_text(encoding="utf-8")
    assert gi.load(tmp_path / "a.graphink").positions == positions


def test_a_files_own_sizes_are_hidden_once_replaced(tmp_path: Path) -> None:
    graph = gi.read(io.StringIO("source,target\na,b"), nodes=io.StringIO("id,Width\na,1\nb,2"))
    gi.draw(graph, node_size=9, tooltip=False).write_file(tmp_path / "a.graphink")
    assert "Width" not in (tmp_path / "a.graphink").read_text(encoding="utf-8")


def test_a_notebook_run_with_no_page_names_no_hidden_attribute(tmp_path: Path) -> None:
    cell = nbformat.v4.new_code_cell(
        "import graphink as gi\ngi.draw([(1, 2, {'salary': 3, 'team': 'a'})], tooltip=['team'])"
    )
    path = tmp_path / "book.ipynb"
    nbformat.write(nbformat.v4.new_notebook(cells=[cell]), path)
    own = dict.fromkeys(("JUPYTER_CONFIG_DIR", "JUPYTER_DATA_DIR", "IPYTHONDIR"), str(tmp_path))
    own["PATH"] = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    command = [sys.executable, "-m", "nbconvert", "--execute", "--inplace", "--to=notebook", path]
    subprocess.run(command, env=os.environ | own, check=True, timeout=180)
    outputs = str(nbformat.read(path, as_version=4).cells[0].outputs)
    assert "team" in outputs
    assert "salary" not in outputs


def test_a_huge_file_is_refused_unread(tmp_path: Path) -> None:
    huge, small = tmp_path / "huge.csv", tmp_path / "small.csv"
    small.write_text("1,2\n")
    with huge.open("wb") as file:
        file.truncate(2_000_000_000)
    with huge.open("rb") as binary, huge.open() as text:
        readers = [
            lambda: gi.read(huge),
            lambda: gi.read(binary),
            lambda: gi.read(text),
            lambda: gi.read(small, nodes=huge),
            lambda: gi.load(huge),
            lambda: gi.layouts.read_positions(huge),
        ]
        tracemalloc.start()
        try:
            for read in readers:
                with pytest.raises(gi.GraphinkError, match=r"huge\.csv.* is over 5\d0 MB"):
                    read()
            assert tracemalloc.get_traced_memory()[1] < 50_000_000
        finally:
            tracemalloc.stop()


def test_an_endless_stream_is_refused() -> None:
    class Endless:
        def read(self, size: int) -> bytes:
            return bytes(size)

    with pytest.raises(gi.GraphinkError, match="over 500 MB"):
        gi.read(Endless())


def _padded(head: bytes, line: bytes, tail: bytes, megabytes: int) -> io.BytesIO:
    padding = gzip.compress(line * (1_000_000 // len(line))) * megabytes
    return io.BytesIO(gzip.compress(head) + padding + gzip.compress(tail))


@pytest.mark.parametrize(
    ("head", "line", "tail"),
    [
        (b"source,target\na,b\n", b"\r\n", b"b,c"),
        (b'source,target\n"a",b\n', b",\n# x\n", b'b,"c"'),
        (b"graph { a -- b\n", b"// --\n", b"b -- c }"),
    ],
)
def test_millions_of_lines_without_data_are_passed(head: bytes, line: bytes, tail: bytes) -> None:
    assert "3 nodes, 2 edges" in repr(gi.read(_padded(head, line, tail, 10)))


@pytest.mark.parametrize(
    ("head", "line", "megabytes", "message"),
    [
        (b"source,target\n", b"a", 51, "line 2: this line has over 50,000,000 characters"),
        (b"source,target\n", b"a,", 5, "line 2: this row has over 2,000,000 values"),
        # Each ends in the middle, which a reader that got so far would complain of.
        (b"graph { a", b"--a", 16, "at least .* 5,000,001 edges"),
        (b'{"links": [', b"{},", 16, "at least .* 5,000,001 edges"),
    ],
)
def test_reading_stops_at_a_limit(head: bytes, line: bytes, megabytes: int, message: str) -> None:
    with pytest.raises(gi.GraphinkError, match=message):
        gi.read(_padded(head, line, b" ", megabytes))
