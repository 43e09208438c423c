"""An assignment to a view changes it, or says what would. A mistake shows the user's own line."""

import re

import pytest

import graphink as gi


@pytest.fixture
def view(karate):
    return gi.draw(karate)


def test_height_theme_and_description_change_the_picture(view, karate, tmp_path):
    view.height, view.theme, view.description = 800, "dark", "A club"
    assert (view.height, view.theme, view.description.text) == (800, "dark", "A club")
    view.write_file(tmp_path / "assigned.svg")
    gi.draw(karate, height=800, theme="dark", description="A club").write_file(tmp_path / "b.svg")
    assert (tmp_path / "assigned.svg").read_text() == (tmp_path / "b.svg").read_text()
    with pytest.raises(gi.GraphinkError, match="theme"):
        view.theme = "sepia"


CHANNELS = [
    name for name in gi.draw.__wrapped__.__kwdefaults__ if re.match("(node|edge)_(?!id)", name)
]


@pytest.mark.parametrize("name", [*CHANNELS, "layout", "positions"])
def test_the_advice_for_a_keyword_of_draw_is_a_call_that_exists(view, name):
    with pytest.raises(gi.GraphinkError, match=f"view.{name} cannot be assigned") as raised:
        setattr(view, name, "circos")
    assert callable(eval(re.search(r"Use (.*)\(…\)", str(raised.value))[1]))


@pytest.mark.parametrize(
    ("code", "advice"),
    [
        ("view.nodes.color = 'red'", "Use view.nodes.set_colors(…)."),
        ("view.edges.labels.sizes = 9", "Use view.edges.labels.set_sizes(…)."),
        ("view.layout = {0: (0, 0)}", "Use view.nodes.set_positions(…)."),
        ("view.tooltip = False", "Use gi.draw(…, tooltip=…)."),
    ],
)
def test_other_assignments_name_what_works(view, code, advice):
    with pytest.raises(gi.GraphinkError, match=re.escape(advice)):
        exec(code)


@pytest.mark.filterwarnings("error")
def test_css_and_notes_of_the_users_own_are_kept_and_a_near_miss_warns(view):
    view.layout, view.notes = {"width": "50%"}, "mine"
    assert (view.layout.width, view.notes) == ("50%", "mine")
    with pytest.warns(UserWarning, match=r"view\.nodes\.set_colors"):
        view.node_colour = "red"


def test_a_figure_file_is_for_load(view, tmp_path):
    view.write_file(tmp_path / "a.graphink")
    (tmp_path / "a.json").write_bytes((tmp_path / "a.graphink").read_bytes())
    for name in ("a.graphink", "a.json"):
        with pytest.raises(gi.GraphinkError, match=r"saved picture.*\bload\b"):
            gi.draw(tmp_path / name)


def test_a_notebook_shows_the_users_lines_and_the_message(script):
    printed = script("""
        from jupyter_client.manager import start_new_kernel

        manager, client = start_new_kernel()
        cell = "import graphink as gi\\ndef show():\\n  gi.draw([(1, 2)], node_size=-3)\\nshow()"
        reply = client.execute_interactive(cell, output_hook=lambda _: None, timeout=60)
        manager.shutdown_kernel(now=True)
        print("\\n".join(reply["content"]["traceback"]))
    """)
    lines = re.sub(r"\x1b\[[\d;]*m", "", printed).splitlines()
    assert [line.split("> ")[1] for line in lines if "--> " in line] == [
        "4 show()",
        "3   gi.draw([(1, 2)], node_size=-3)",
    ]
    assert lines[-1].startswith("GraphinkError: node_size:")
    assert not any(".py" in line for line in lines)
