"""Machines and apps in which a library, its data or Python itself is out of reach."""

import importlib.util
import os
import re
import socket
import sys
from pathlib import Path

import pytest
from packaging.requirements import Requirement

pytestmark = pytest.mark.skipif(os.name != "posix", reason="needs symbolic links and fork")


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def racer_without(name, folder):
    """Puts mini-racer beside the script, which imports it from there. Gives the absent path."""
    copy = folder / "py_mini_racer"
    copy.mkdir()
    for file in Path(importlib.util.find_spec("py_mini_racer").origin).parent.iterdir():
        if file.name not in (name, "__pycache__"):
            (copy / file.name).symlink_to(file)
    return copy / name


UNICODE = """
    import hashlib, graphink as gi, networkx as nx
    names = ["José", "Jose\\u0301", "東京", "שלום", "👩🏽‍🚀🇧🇷"]
    names += ["क्षत्रिय", "\\u1112\\u1161\\u11ab", "İß"]
    graph = nx.path_graph([name * count for name in names for count in (1, 40)])
    nx.set_node_attributes(graph, {node: node for node in graph}, "kind")
    view = gi.draw(graph, node_color="kind", node_size="degree", title=names[4] * 99)
    view.write_file("a.svg")
    with open("a.csv", "wb") as file:
        rows = ["From,To,When", "Жуков,Иванов,2020-06-01 10:00"]
        file.write("\\n".join(rows).encode("cp1251"))
    gi.draw("a.csv", edge_color="When").write_file("b.svg")
    for name in "ab":
        print(hashlib.sha256(open(f"{name}.svg", "rb").read()).hexdigest())
"""


def test_the_engine_gives_the_same_pictures_when_icu_data_cannot_be_opened(script, tmp_path):
    expected = script(UNICODE)
    # mini-racer checks that the path exists, and V8 then fails to open it, as it does on Windows.
    # Not even root can open a socket as a file.
    with socket.socket(socket.AF_UNIX) as unopenable:
        unopenable.bind(str(racer_without("icudtl.dat", tmp_path).relative_to(tmp_path)))
    assert script(UNICODE) == expected


def test_the_bundle_needs_nothing_else_from_icu_data():
    bundle = Path(importlib.util.find_spec("graphink").origin).parent / "static/engine.js"
    needs = r"\\[pP]\{(?:\w*Emoji|Ext|EMod|EPres)|Intl\.(?!Segmenter)|localeCompare|NFK[CD]"
    assert re.findall(needs, bundle.read_text()) == []


def test_an_engine_that_cannot_load_gives_the_cause(script, tmp_path):
    library = "libmini_racer.dylib" if sys.platform == "darwin" else "libmini_racer.so"
    racer_without(library, tmp_path).write_text("damaged")
    message = script("""
        import graphink as gi
        try:
            gi.draw([(1, 2)])
        except RuntimeError as error:
            print(error)
    """)
    assert re.match(rf"graphink's engine stopped \(exit status 1\): OSError: .*{library}", message)
    assert "memory" not in message


@pytest.mark.parametrize("app", ["sys.frozen = True", "sys.executable = '/opt/blender'"])
def test_an_app_is_never_relaunched_and_still_writes_files(script, app):
    printed = script(f"""
        import os, sys, graphink as gi
        def write():
            view = gi.draw([("a", "b")], height=100)
            for name in ("a.svg", "a.png", "a.pdf"):
                view.write_file(name, width=100)
                yield open(name, "rb").read()
        expected = list(write())
        gi._engine.engine.stop()
        {app}
        sys.addaudithook(lambda event, _: event == "subprocess.Popen" and print("launched"))
        print(list(write()) == expected)
        gi._engine.engine.stop()
        print(list(write()) == expected, flush=True)
        if os.fork() == 0:
            try:
                list(write())
            except RuntimeError as error:
                print("spawn" in str(error), flush=True)
            sys.exit()
        os.wait()
    """)
    assert printed.split() == ["True"] * 3


def test_only_a_pdf_needs_typst(script):
    printed = script("""
        import sys, warnings
        sys.modules["typst"] = None
        import graphink as gi
        view = gi.draw([("Жуков", "\\U0010fffd")], node_label_font="monospace", height=100)
        with warnings.catch_warnings(record=True) as caught:
            view.write_file("a.png")
        print(caught[0].message)
        try:
            view.write_file("a.pdf")
        except RuntimeError as error:
            print(error)
    """)
    warning, error = printed.splitlines()
    assert re.match(r'No installed font has "." \(U\+10FFFD\), so', warning)
    assert error.startswith("A PDF needs typst: pip install typst.")
    assert sorted(os.listdir()) == ["a.png", "script.py"]


@pytest.mark.parametrize(
    ("platform", "machine", "is_needed"),
    [("win32", "ARM64", False), ("win32", "AMD64", True), ("darwin", "arm64", True)],
)
def test_typst_is_installed_wherever_it_has_a_wheel(platform, machine, is_needed):
    project = (Path(__file__).parents[2] / "pyproject.toml").read_text(encoding="utf-8")
    marker = Requirement(re.search(r'"(typst.*)",', project)[1]).marker
    assert marker.evaluate({"sys_platform": platform, "platform_machine": machine}) == is_needed
