"""What editors and type checkers make of the package, without running it."""

import inspect
import json
import shutil
import subprocess
import sys
from pathlib import Path

import jedi
import manual
import pytest
import python_api

import graphink as gi

ROOT = Path(__file__).parents[2]
PACKAGES = Path(gi.__file__).parents[1]
START = "import graphink as gi\nfrom graphink.compat import nxviz\nview = gi.draw([])\n"


def completions(code):
    project = jedi.Project(PACKAGES)
    script = jedi.Script(START + code, project=project, environment=jedi.InterpreterEnvironment())
    return {item.name for item in script.complete() if not item.name.startswith("_")}


def test_the_keywords_of_draw_complete():
    keywords = {f"{name}=" for name in inspect.unwrap(gi.draw).__kwdefaults__}
    assert completions("gi.draw([], ") >= keywords
    in_a_kernel = jedi.Interpreter("gi.draw([], ", [{"gi": gi}]).complete()
    assert {item.name for item in in_a_kernel} >= keywords


@pytest.mark.parametrize(
    ("code", "name"),
    [
        ("view.", "write_file"),
        ("view.filter().", "on_select"),
        ("view.nodes.set_colors('red').", "set_shapes"),
        ("view.edges.set_sizes(1).labels.", "set_font_families"),
        ("gi.sequential('degree').", "also"),
        ("nxviz.nodes.circos([], ", "color_by="),
    ],
)
def test_results_complete(code, name):
    assert name in completions(code)


@pytest.mark.parametrize("name", python_api.MODULES)
def test_a_module_completes_to_its_public_names(name):
    folders = {"compat", "labextension", "static"}
    assert completions(f"{name}.") - folders == set(python_api.MODULES[name].__all__)


@pytest.fixture(scope="module")
def user_code(tmp_path_factory):
    """A file of typical code, and one for each page of the manual."""
    folder = tmp_path_factory.mktemp("user")
    shutil.copy(Path(__file__).with_name("typed_user.py"), folder)
    for page in manual.PAGES:
        blocks = (code for code, _ in manual.BLOCK.findall(page.read_text(encoding="utf-8")))
        name = f"page_{page.stem.replace('-', '_')}.py"
        (folder / name).write_text("\n".join(blocks), encoding="utf-8")
    return folder


def assert_accepts(folder, *command):
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True, timeout=120)
    assert done.returncode == 0, done.stdout + done.stderr


def test_mypy_accepts_what_users_write(user_code):
    # Other libraries are left untyped: reading their types would take most of a minute.
    (user_code / "mypy.ini").write_text(
        f"[mypy]\nmypy_path = {PACKAGES}\nno_site_packages = True\nignore_missing_imports = True\n"
        "follow_imports = silent\nallow_redefinition = True\nwarn_unused_ignores = True\n"
    )
    assert_accepts(user_code, sys.executable, "-m", "mypy", ".")


def test_pyright_accepts_what_users_write(user_code):
    settings = {
        "extraPaths": [str(PACKAGES)],
        "useLibraryCodeForTypes": False,
        "reportMissingModuleSource": "none",
        "reportUnusedExpression": "none",
        "reportUnnecessaryTypeIgnoreComment": "error",
    }
    (user_code / "pyrightconfig.json").write_text(json.dumps(settings))
    pyright = ROOT / "node_modules" / "pyright" / "index.js"
    assert_accepts(user_code, "node", pyright, "--pythonpath", sys.executable)
