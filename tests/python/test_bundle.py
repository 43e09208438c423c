from pathlib import Path

import graphink as gi


def test_the_bundle_that_every_widget_sends_stays_small():
    bundle = (Path(gi.__file__).parent / "static" / "widget.js").read_bytes()
    assert len(bundle) < 900_000
    assert bundle.isascii()
