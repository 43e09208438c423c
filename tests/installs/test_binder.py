"""Binder's steps without Docker: what repo2docker does with binder/, then BinderHub's launch.

As on Binder, the clone is the home folder of a user who is not root. Unlike there, the environment
comes from pip and has no Node, so that the build has to bring its own.
"""

import json
import os
import pwd
import secrets
import shutil
import subprocess
import tempfile
from dataclasses import dataclass
from pathlib import Path

import demos
import lab
import nbformat
import pytest
from picture import Picture
from PIL import Image
from pypdf import PdfReader

ROOT = Path(__file__).parents[2]

# What repo2docker 2026.4 has installed before it reads requirements.txt.
BASE_IMAGE = [
    "ipykernel==7.0.1",
    "ipywidgets==8.1.7",
    "jupyter_server==2.17.0",
    "jupyterlab==4.4.9",
    "notebook==7.4.7",
]

NODE_PROGRAMS = {"corepack", "node", "nodejs", "npm", "npx"}
# How this machine reaches the package registries.
NETWORK_SETTINGS = ("PIP_", "NPM_CONFIG_REGISTRY", "_PROXY", "SSL_CERT_", "_CA_")


@dataclass
class Binder:
    """Runs programs as the notebook's user, in the image that is being built in `folder`."""

    folder: Path

    @property
    def home(self):
        return self.folder / "home"

    def options(self):
        variables = {
            name: value
            for name, value in os.environ.items()
            if any(part in name.upper() for part in NETWORK_SETTINGS)
        }
        path = os.pathsep.join([str(self.folder / "env/bin"), str(self.folder / "system")])
        variables |= {"HOME": str(self.home), "PATH": path, "LANG": "C.UTF-8"}
        options = {"cwd": self.home, "env": variables, "stdin": subprocess.DEVNULL}
        if os.getuid() == 0:
            user = pwd.getpwnam("nobody")
            options |= {"user": user.pw_uid, "group": user.pw_gid, "extra_groups": []}
        return options

    def run(self, *command):
        done = subprocess.run(command, capture_output=True, text=True, **self.options())
        assert done.returncode == 0, done.stdout + done.stderr
        return done.stdout

    def can_run(self, program):
        try:
            self.run(program, "--version")
        except (AssertionError, OSError):
            return False
        return True


def link_system_without_node(folder):
    folder.mkdir()
    programs = {path.name: path for place in ("/bin", "/usr/bin") for path in Path(place).iterdir()}
    for name in programs.keys() - NODE_PROGRAMS:
        (folder / name).symlink_to(programs[name])


def find_python(binder):
    name = (binder.home / "binder/runtime.txt").read_text().strip().replace("-", "")
    candidates = (str(Path(place, name).resolve()) for place in os.get_exec_path())
    found = next(filter(binder.can_run, candidates), None)
    return found or pytest.fail(f"binder/runtime.txt asks for {name}, and PATH has none to run")


@pytest.fixture(scope="module")
def binder():
    # pytest's own temporary folders are closed to other users.
    with tempfile.TemporaryDirectory() as directory:
        binder = Binder(Path(directory))
        subprocess.run(["git", "clone", "--quiet", "--no-hardlinks", ROOT, binder.home], check=True)
        link_system_without_node(binder.folder / "system")
        if os.getuid() == 0:
            subprocess.run(["chown", "-hR", "nobody", binder.folder], check=True)
        assert shutil.which("node", path=binder.options()["env"]["PATH"]) is None

        binder.run(find_python(binder), "-m", "venv", binder.folder / "env")
        binder.run("pip", "install", "--no-cache-dir", *BASE_IMAGE)
        binder.run("pip", "install", "--no-cache-dir", "-r", "binder/requirements.txt")
        binder.run("./binder/postBuild")
        yield binder


@pytest.fixture
def server(binder):
    """JupyterLab, with BinderHub's arguments but on loopback."""
    port, token, base = lab.free_port(), secrets.token_hex(16), "/user/guest"
    settings = [f"base_url={base}/", f"token={token}", "trust_xheaders=True"]
    command = [
        *("jupyter-lab", "--ip=127.0.0.1", f"--port={port}", "--no-browser"),
        *(f"--{app}.{setting}" for app in ("NotebookApp", "ServerApp") for setting in settings),
        "--LabApp.news_url=None",
        "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
        "--LabApp.extension_manager=readonly",
    ]
    server = lab.Server(f"http://127.0.0.1:{port}{base}", token, binder.home)
    log = binder.folder / "server.log"
    with (
        log.open("w") as stream,
        subprocess.Popen(command, stdout=stream, stderr=stream, **binder.options()) as process,
    ):
        try:
            lab.await_server(server, process, log)
            yield server
        finally:
            process.terminate()


def test_the_build_leaves_nothing_large_or_untracked_behind(binder):
    assert binder.run("git", "status", "--porcelain").splitlines() == ["?? .jupyter/"]
    assert not (binder.home / "node_modules").exists()


def test_the_package_has_its_fonts_schema_licences_and_extension(binder):
    listing = "from importlib.metadata import files; print(*files('graphink'), sep='\\n')"
    installed = binder.run("python", "-c", listing).splitlines()
    expected = [
        "graphink/_fonts/LiberationSans-Regular.ttf",
        "graphink/_fonts/LiberationSans-Bold.ttf",
        "graphink/_fonts/LiberationSans-Italic.ttf",
        "graphink/_fonts/LICENSE.txt",
        "graphink/figure.schema.json",
        "graphink/py.typed",
        "graphink/static/LICENSES.txt",
        "licenses/LICENSE",
        "licenses/NOTICE.md",
        "share/jupyter/labextensions/graphink/package.json",
    ]
    assert [end for end in expected if not any(path.endswith(end) for path in installed)] == []


def test_it_writes_png_and_pdf(binder):
    script = "import graphink, sys; graphink.draw([('Cosette', 'Marius')]).write_file(sys.argv[1])"
    png, pdf = binder.folder / "pair.png", binder.folder / "pair.pdf"
    for path in (png, pdf):
        binder.run("python", "-W", "error::UserWarning", "-c", script, path)
    with Image.open(png) as image:
        assert image.size == (1920, 1200)
        assert image.convert("L").getextrema()[0] < 100
    assert "Cosette" in PdfReader(pdf).pages[0].extract_text()


@pytest.mark.parametrize("name", demos.ANSWERS)
def test_a_demo_runs(binder, name):
    result = binder.folder / f"{name}.ipynb"
    binder.run("jupyter", "execute", f"examples/{name}.ipynb", f"--output={result}")
    demos.check(name, nbformat.read(result, as_version=4))


@pytest.mark.parametrize("urlpath", ["", "lab/tree/examples/tour.ipynb"])
def test_a_launch_opens_the_tour_and_it_draws(server, urlpath):
    with lab.chromium() as browser:
        page = browser.new_page(viewport={"width": 1280, "height": 1100})
        page.set_default_timeout(lab.TIMEOUT_SECONDS * 1000)
        page.goto(f"{server.url}/{urlpath}?token={server.token}")
        page.get_by_role("heading", name="A tour of graphink").wait_for()
        page.get_by_text("| Idle").wait_for()
        extensions = json.loads(page.locator("#jupyter-config-data").text_content())
        assert "graphink" in [found["name"] for found in extensions["federated_extensions"]]

        cell = page.locator(".jp-CodeCell").first
        cell.locator(".cm-content").click()
        page.keyboard.press("Control+Enter")
        cell.locator(".graphink-view").wait_for()
        picture = Picture(lab.Notebook(page, server, "examples/tour"), inside=cell)
        assert len(picture.nodes()) == 77
        assert "Valjean" in picture.texts("labels")
