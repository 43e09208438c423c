"""What the user chose in the page, as the value that a setter would have been given."""

from typing import Any

from .._codec import Json, Shared
from .._errors import GraphinkError, quote
from .._mappings.base import Automatic, GenericMapping
from .._mappings.scales import Qualitative, Sequential
from .._mappings.stored import Stored
from .._mappings.suppliers import attribute, measure
from .picked import Picked
from .picture import Picture
from .slots import SLOTS


def chosen_change(picture: Picture, slot: str, descriptor: Any) -> dict[str, object]:
    if slot == "options.annotations":
        return {"options": _with_dragged_callouts(picture, descriptor)}
    return {slot: _chosen_value(picture, slot, descriptor)}


def _with_dragged_callouts(picture: Picture, sent: list[Json]) -> Json:
    """Takes only the offsets, since a cell may have changed the callouts meanwhile."""
    setting = picture.settings["options"]
    assert setting.descriptor
    callouts = list(setting.kept.get("annotations", ()))
    described = setting.descriptor.value.get("annotations", ())
    for index, (own, theirs) in enumerate(zip(described, sent, strict=False)):
        if own["text"] == theirs["text"] and "offset" in theirs:
            dragged = {**own, "offset": theirs["offset"]}
            callouts[index] = Picked.stored("annotate", picture.graph, dragged)
    return {**setting.kept, "annotations": tuple(callouts)}


def _chosen_value(picture: Picture, slot: str, descriptor: Json | None) -> object:
    """Refuses a descriptor that would bring an attribute out which `tooltip` keeps in."""
    if slot != "layout" and not ("." in slot and slot in SLOTS):
        raise GraphinkError(f"the style panel cannot set {quote(slot)}.")
    if descriptor is None:
        return None
    shown = picture.tooltip_columns().union(*(item.reads for item in picture.settings.values()))
    if private := picture.reads_of(slot, Shared(descriptor)) - shown:
        _, name = min(private)
        raise GraphinkError(f"{quote(name)} is not among the attributes that `tooltip` names.")
    if slot == "layout":
        return Stored(descriptor, picture.graph)
    mapping = _mapping(descriptor)
    mapping._channel = slot.partition(".")[2]
    return mapping._with_legend(descriptor.get("title"), descriptor.get("legend", True))


def _mapping(descriptor: Json) -> GenericMapping:
    data, cmap = _data(descriptor["field"]), descriptor.get("cmap")
    if isinstance(cmap, dict):
        cmap = list(map(_constant, cmap["colors"]))
    fallback = _constant(descriptor.get("fallback"))
    if descriptor["kind"] == "auto":
        return Automatic(data, cmap)
    if descriptor["kind"] == "qualitative":
        pairs = {_constant(key): _constant(value) for key, value in descriptor.get("pairs", ())}
        return Qualitative(data, pairs or None, fallback=fallback, cmap=cmap)
    return Sequential(
        data,
        descriptor.get("scale", "lin"),
        out_range=_constant(descriptor.get("outRange")),
        in_range=_constant(descriptor.get("inRange")),
        fallback=fallback,
        cmap=cmap,
    )


def _data(field: str | Json) -> Any:
    if isinstance(field, str):
        return field
    if "attribute" in field:
        return attribute(field["attribute"])
    return measure(field["measure"], weight=field.get("weight"), exact=field.get("exact", False))


def _constant(value: Any) -> Any:
    return tuple(value) if isinstance(value, list) else value
