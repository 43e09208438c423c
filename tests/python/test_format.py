"""The stored Figure: its JSON Schema, and the files that every release must open."""

import json
import re
import subprocess
from pathlib import Path

import pytest
from every_kind import views
from jsonschema import Draft7Validator

import graphink as gi

ROOT = Path(__file__).parents[2]
SCHEMA = json.loads((ROOT / "schema/figure.schema.json").read_text("utf-8"))
# Never rewrite these: they stand for the files that users have kept.
VERSION_1 = ROOT / "tests/fixtures/v1"
EXPECTED = json.loads((VERSION_1 / "expected.json").read_text("utf-8"))


def kinds_in(schema):
    return set(re.findall(r'"kind": \{[^{}]*"const": "(\w+)"', json.dumps(schema)))


def test_the_schema_is_current():
    command = ["node", "scripts/schema.mjs", "--print"]
    printed = subprocess.run(command, cwd=ROOT, capture_output=True, check=True).stdout
    assert json.loads(printed) == SCHEMA, "Run `node scripts/schema.mjs`."
    Draft7Validator.check_schema(SCHEMA)


def test_figures_of_every_kind_satisfy_the_schema(tmp_path):
    kinds = set()
    for name, view in views().items():
        path = tmp_path / f"{name}.graphink"
        view.write_file(path)
        text = path.read_text("utf-8")
        Draft7Validator(SCHEMA).validate(json.loads(text))
        kinds.update(re.findall(r'"kind":"(\w+)"', text))
    assert kinds == kinds_in(SCHEMA)


def test_the_documented_figure_is_valid_and_opens(tmp_path):
    text = re.search(r"```json\n(.*?)```", (ROOT / "docs/format.md").read_text("utf-8"), re.S)[1]
    figure = json.loads(text)
    assert Draft7Validator(SCHEMA).is_valid(figure)
    assert not Draft7Validator(SCHEMA).is_valid({**figure, "layout": {"kind": "arc", "gap": "1"}})
    (tmp_path / "hand.graphink").write_text(text, "utf-8")
    assert list(gi.load(tmp_path / "hand.graphink").positions) == ["Ada", "Bo", "Cy"]


@pytest.mark.parametrize("name", EXPECTED)
def test_a_file_of_version_1_opens_as_it_was_saved(name):
    path, expected = VERSION_1 / f"{name}.graphink", EXPECTED[name]
    Draft7Validator(SCHEMA).validate(json.loads(path.read_text("utf-8")))
    view = gi.load(path)
    assert view.positions == {node: pytest.approx(xy) for node, xy in expected["positions"].items()}
    for part in ("nodes", "edges"):
        for channel, values in expected[part].items():
            assert getattr(view, part).values(channel) == pytest.approx(values), (part, channel)


@pytest.mark.parametrize("path", sorted(VERSION_1.glob("looks/*.graphink")), ids=lambda p: p.stem)
def test_a_picture_of_version_1_keeps_its_look_also_once_saved_again(path, tmp_path):
    gi.load(path).write_file(tmp_path / "again.graphink")
    for stored in (path, tmp_path / "again.graphink"):
        gi.load(stored).write_file(tmp_path / "a.svg")
        assert (tmp_path / "a.svg").read_bytes() == path.with_suffix(".svg").read_bytes()
