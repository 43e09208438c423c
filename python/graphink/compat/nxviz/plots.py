"""nxviz's adjustments of matplotlib's axes. A graphink picture already looks that way."""

__all__ = ["aspect_equal", "despine"]


def despine(ax: object = None) -> None:
    """Leave out the frame and the ticks, which these figures never have."""


def aspect_equal(ax: object = None) -> None:
    """Give both axes one scale, which these figures always have."""
