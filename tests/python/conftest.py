import subprocess
import sys
import textwrap

import comm
import networkx as nx
import pytest
from comm.base_comm import BaseComm


@pytest.fixture
def karate():
    return nx.karate_club_graph()


@pytest.fixture
def no_fonts(monkeypatch, tmp_path_factory):
    """A machine whose only folder of fonts is empty."""
    folder = tmp_path_factory.mktemp("fonts")
    (folder / "fonts.conf").write_text(f"<fontconfig><dir>{folder}</dir></fontconfig>")
    monkeypatch.setenv("FONTCONFIG_FILE", str(folder / "fonts.conf"))
    return folder


@pytest.fixture
def messages(monkeypatch):
    """What widgets send to the browser, as (type, data, buffers)."""
    sent = []

    class Recorder(BaseComm):
        def publish_msg(self, msg_type, data=None, metadata=None, buffers=None, **keys):
            sent.append((msg_type, data, buffers))

    monkeypatch.setattr(comm, "create_comm", Recorder)
    return sent


@pytest.fixture
def script(tmp_path):
    """Runs code in a Python of its own, and returns what it printed."""

    def run(code):
        path = tmp_path / "script.py"
        path.write_text(textwrap.dedent(code))
        done = subprocess.run([sys.executable, path], capture_output=True, text=True, timeout=120)
        assert done.returncode == 0, done.stderr
        return done.stdout.strip()

    return run
