"""Every Python block of the README and the docs runs without a warning."""

import runpy
from pathlib import Path

import pytest

manual = runpy.run_path(str(Path(__file__).parents[2] / "scripts" / "manual.py"))


@pytest.mark.filterwarnings("error::UserWarning")
@pytest.mark.parametrize("page", manual["PAGES"], ids=lambda page: page.name)
def test_a_page_runs_and_has_its_pictures(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for path, picture in manual["pictures"](page):
        picture.write_file(path.name)
        assert "<svg" in Path(path.name).read_text(encoding="utf-8")
        assert path.exists()
