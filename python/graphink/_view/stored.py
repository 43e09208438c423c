"""What a slot is given when only its descriptor is known, as for a picture from a file."""

from .._codec import Json
from .._data.graph import Columns
from .._mappings.stored import Stored, StoredField
from .picked import PICKING, Picked


def stored_value(slot: str, descriptor: Json, graph: Columns) -> object:
    if slot == "layout":
        return Stored({name: part for name, part in descriptor.items() if name != "sizes"}, graph)
    if slot == "filter":
        return Stored({"kind": "filter", "filter": descriptor}, graph)
    if slot == "options":
        return _stored_options(descriptor, graph)
    return Stored(descriptor, graph, slot.partition(".")[2])


def _stored_options(descriptor: Json, graph: Columns) -> Json:
    options = dict(descriptor)
    if facet := options.get("facet"):
        options["facet"] = {
            name: value if name == "columns" else StoredField(value, graph)
            for name, value in facet.items()
        }
    for name, call in PICKING.items():
        options[name] = tuple(Picked.stored(call, graph, item) for item in options.get(name, ()))
    return options
