"""The core browser tests, against a wheel and the oldest versions that pyproject.toml allows."""

import os
import re
import shutil
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
PROJECT = (ROOT / "pyproject.toml").read_text(encoding="utf-8")
PYTHON = re.search(r'requires-python = ">=([\d.]+)"', PROJECT)[1]
BOUND = re.compile(r'"([\w-]+)>=([\d.]+)')

# With ipywidgets 7.7.1, these make Colab's kernel. The last is ipywidgets 7's Lab extension.
KERNEL = ["ipykernel==6.17.1", "ipython==7.34.0", "jupyterlab_widgets<2"]
TOOLS = ["networkx", "numpy", "pillow", "playwright", "pytest"]


def oldest_versions():
    required = re.search(r"^dependencies = \[(.*?)^\]", PROJECT, re.M | re.S)[1]
    hosts = [bound for bound in BOUND.findall(PROJECT) if bound[0] in ("jupyterlab", "notebook")]
    return [f"{name}=={version}" for name, version in BOUND.findall(required) + hosts]


def run(*command, **options):
    done = subprocess.run(command, capture_output=True, text=True, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout + done.stderr


def oldest_python():
    name = f"python{PYTHON}"
    pyenv = Path(os.environ.get("PYENV_ROOT", Path.home() / ".pyenv"))
    found = next(pyenv.glob(f"versions/{PYTHON}.*/bin/{name}"), None) or shutil.which(name)
    return found or pytest.fail(f"neither pyenv nor PATH has {name}")


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    """Holds a clone of the last commit, and an environment with its wheel."""
    folder = tmp_path_factory.mktemp("oldest")
    run("git", "clone", "--quiet", ROOT, folder / "clone")
    run(oldest_python(), "-m", "venv", folder / "env")
    pip = folder / "env/bin/pip"
    run(pip, "wheel", "--no-deps", f"--wheel-dir={folder}", folder / "clone")
    run(pip, "install", *folder.glob("*.whl"), *oldest_versions(), *KERNEL, *TOOLS)
    # JupyterLab 4.0's debugger throws in the page when a kernel is shut down.
    disable = [folder / "env/bin/jupyter-labextension", "disable"]
    run(*disable, "--level=sys_prefix", "@jupyterlab/debugger-extension")
    return folder


def test_the_extension_asks_for_the_same_jupyterlab(folder):
    manifest = folder / "env/share/jupyter/labextensions/graphink/package.json"
    asked = re.findall(
        r'"@jupyterlab/[\w-]+": {\s*"requiredVersion": "\^(.*?)"', manifest.read_text()
    )
    assert {f"jupyterlab=={version}" for version in asked} < set(oldest_versions())
    assert asked


@pytest.mark.parametrize("name", ["notebook", "saved", "select", "frames"])
def test_in_the_browser(folder, name):
    run(folder / "env/bin/pytest", f"tests/browser/test_{name}.py", cwd=folder / "clone")
