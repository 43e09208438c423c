"""A colormap as one line of a legend."""

from ..._errors import GraphinkError, quote
from ..._mappings.base import GenericMapping, identity_of


def set_cmap_legend_entry(mapping: GenericMapping, label: str) -> None:
    """Show `mapping` in legends as a miniature of its colormap beside `label`.

    Views that already use the mapping change too.

    >>> heat = gi.sequential("degree", cmap="cmr.ember")
    >>> gi.colormaps.set_cmap_legend_entry(heat, "Contacts")
    """
    identity = identity_of(mapping)
    if not isinstance(label, str):
        raise GraphinkError(f"label: expected text, not {quote(label)}.")
    identity.icon = label
