import gc
import os
import signal
import subprocess
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor

import networkx as nx
import pytest

import graphink as gi
from graphink._engine import engine

posix = pytest.mark.skipif(os.name != "posix", reason="needs signals and fork")


def child():
    return engine.start()._popen


def during_a_call(view, action):
    """Asks a suspended engine for an answer, so that `action` is sure to come in mid-call."""
    child().send_signal(signal.SIGSTOP)
    timer = threading.Timer(0.2, action)
    timer.start()
    try:
        return view.positions
    finally:
        timer.join()


def test_a_view_outlives_its_engine(karate):
    view = gi.draw(karate, node_color="club")
    before = view.positions, view.nodes.values("color")
    first = child()
    first.kill()
    first.wait()
    assert (view.positions, view.nodes.values("color")) == before


@posix
def test_a_death_in_mid_call_is_explained(karate):
    view = gi.draw(karate)
    with pytest.raises(RuntimeError, match=r"engine stopped \(signal 9\)"):
        during_a_call(view, child().kill)
    assert len(view.positions) == 34


@posix
def test_an_interrupt_ends_the_child(karate):
    view = gi.draw(karate)
    first, main = child(), threading.get_ident()
    previous = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        with pytest.raises(KeyboardInterrupt):
            during_a_call(view, lambda: signal.pthread_kill(main, signal.SIGINT))
    finally:
        signal.signal(signal.SIGINT, previous)
    assert first.poll() is not None
    assert len(view.positions) == 34


@posix
@pytest.mark.parametrize("suffix", ["png", "pdf"])
def test_an_interrupt_ends_the_writing_of_a_file(karate, suffix, tmp_path, monkeypatch):
    view = gi.draw(karate)
    first, main, popen, started = child(), threading.get_ident(), subprocess.Popen, []

    def start_suspended(*arguments, **options):
        started.append(popen(*arguments, **options))
        started[0].send_signal(signal.SIGSTOP)
        threading.Timer(0.2, signal.pthread_kill, (main, signal.SIGINT)).start()
        return started[0]

    monkeypatch.setattr(subprocess, "Popen", start_suspended)
    previous = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        with pytest.raises(KeyboardInterrupt):
            view.write_file(tmp_path / f"a.{suffix}")
    finally:
        signal.signal(signal.SIGINT, previous)
    assert started[0].poll() is not None and child() is first
    assert os.listdir(tmp_path) == []


def test_threads_get_their_own_answers():
    def sizes(count):
        return gi.draw(nx.path_graph(count), node_size=count).nodes.values("size")

    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(sizes, range(1, 13))) == [[n] * n for n in range(1, 13)]


def test_a_graph_is_sent_once_and_released_with_its_view(monkeypatch):
    view = gi.draw(nx.path_graph(5000))
    process, sent = engine.start(), []
    exchange = process.exchange
    monkeypatch.setattr(process, "exchange", lambda parts: sent.extend(parts) or exchange(parts))
    view.nodes.set_colors("red")
    assert 0 < sum(map(len, sent)) < 5000

    key = str(id(view._picture.graph.source)).encode()
    del view
    gc.collect()
    sent.clear()
    gi.draw(nx.Graph())
    assert key in sent[0].partition(b'"keep"')[0]


@posix
def test_the_child_exits_with_a_parent_that_says_no_goodbye(script):
    # The child inherits nothing of ours, so only its state in the process table can tell.
    pid = script("""
        import os, graphink as gi, networkx as nx
        gi.draw(nx.Graph())
        print(gi._engine.engine.start()._popen.pid, flush=True)
        os._exit(0)
    """)
    wait_for_the_end_of(int(pid))


@posix
def test_a_busy_child_exits_with_a_parent_that_is_killed():
    code = """if True:
        import graphink as gi, networkx as nx
        view = gi.draw(nx.path_graph(50), layout=gi.layouts.forceatlas2(iterations=10**12))
        pid = gi._engine.engine.start()._popen.pid
        # The first notice of progress shows that the call is under way.
        gi._engine.process.StatusLine.show = lambda *_: print(pid, flush=True)
        view.positions
    """
    with subprocess.Popen([sys.executable, "-c", code], stdout=subprocess.PIPE) as parent:
        pid = int(parent.stdout.readline())
        parent.kill()
    wait_for_the_end_of(pid)


def wait_for_the_end_of(pid):
    deadline = time.monotonic() + 30
    while is_alive(pid):
        assert time.monotonic() < deadline
        time.sleep(0.02)


def is_alive(pid):
    try:
        os.kill(pid, 0)
        if not os.path.isdir("/proc"):
            return True
        # In a container, nobody may be there to collect an orphan.
        with open(f"/proc/{pid}/stat") as stat:
            return stat.read().rpartition(") ")[2][0] != "Z"
    except (ProcessLookupError, FileNotFoundError):
        return False


@posix
def test_a_fork_gets_its_own_engine(script):
    printed = script("""
        import os, sys, graphink as gi, networkx as nx
        view = gi.draw(nx.path_graph(2), node_size=5)
        pid = lambda: gi._engine.engine.start()._popen.pid
        first = pid()
        if os.fork() == 0:
            print(view.nodes.values("size"), pid() == first)
            sys.exit()
        os.wait()
        print(view.nodes.values("size"), pid() == first)
    """)
    assert printed.splitlines() == ["[5, 5] False", "[5, 5] True"]


@posix
def test_a_forked_pool_writes_files_after_its_parent_has(script, tmp_path):
    printed = script(f"""
        import multiprocessing, pathlib, sys, graphink as gi
        def write(name):
            path = pathlib.Path({str(tmp_path)!r}, name)
            gi.draw([("東京", "b")], height=100).write_file(path)
            return path.read_bytes()
        expected = [write("a.pdf"), write("a.png")]
        with multiprocessing.get_context("fork").Pool(1) as pool:
            print(pool.map_async(write, ["b.pdf", "b.png"]).get(60) == expected)
        print({{"typst", "resvg_py"}} & set(sys.modules))
    """)
    assert printed.splitlines() == ["True", "set()"]


def test_importing_in_a_script_starts_and_loads_nothing_heavy(script):
    printed = script("""
        import sys, graphink as gi
        print(gi._engine.engine._process, {"numpy", "networkx", "py_mini_racer"} & set(sys.modules))
    """)
    assert printed == "None set()"
