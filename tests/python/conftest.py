import subprocess
import sys
import textwrap
from functools import partial

import comm
import networkx as nx
import pytest
import typst
from comm.base_comm import BaseComm


@pytest.fixture
def karate():
    return nx.karate_club_graph()


@pytest.fixture
def no_fonts(monkeypatch):
    """A machine with no fonts installed."""
    monkeypatch.setattr(typst, "Fonts", partial(typst.Fonts, include_system_fonts=False))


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
