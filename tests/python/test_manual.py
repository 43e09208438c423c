"""Every Python block of the README and the docs runs without a warning, and draws what is shown."""

import platform
import runpy
from pathlib import Path

import pytest

manual = runpy.run_path(str(Path(__file__).parents[2] / "scripts" / "manual.py"))

# Other processors may round differently, and a force layout magnifies the last bit.
DRAWS_THE_SAME = platform.machine() in ("x86_64", "AMD64")


def text_of(path):
    return path.read_text(encoding="utf-8")


@pytest.mark.filterwarnings("error::UserWarning")
@pytest.mark.parametrize("page", manual["PAGES"], ids=lambda page: page.name)
def test_a_page_runs_and_its_pictures_are_current(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    stale = []
    for path, picture in manual["pictures"](page):
        assert path.exists()
        # PNGs are slow to paint, and their bytes depend on the libraries that make them.
        if path.suffix == ".svg":
            fresh = tmp_path / path.name
            picture.write_file(fresh)
            assert "<svg" in text_of(fresh)
            if DRAWS_THE_SAME and text_of(fresh) != text_of(path):
                stale.append(path.name)
    assert stale == [], "Run `npm run gallery`, and look at the pictures that change."


def test_every_image_is_redrawn_from_a_block():
    pages = manual["PAGES"]
    drawn = {page.parent / image for page in pages for _, image in manual["blocks"](page) if image}
    assert drawn | {manual["SCREENSHOT"]} == set(manual["SCREENSHOT"].parent.iterdir())
