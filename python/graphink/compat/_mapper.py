"""What all mappers share: settings, the `updated` event, and mappings that follow them."""

from .._codec import Json
from .._data.fields import Data, Elements
from .._errors import quote
from .._mappings.base import GenericMapping
from .._mappings.updating import Updating


class Mapper(Updating):
    """The settings of a scale. Views that use it are repainted when they change."""


class ChannelMapper(Mapper):
    """A mapper that can drive a channel."""

    def of(self, data: Data, *, title: str | None = None, legend: bool = True) -> GenericMapping:
        """A mapping of `data` through this mapper, which follows later changes to it.

        `title` heads its legend, and `legend=False` leaves that out.
        """
        return MapperMapping(self, data)._with_legend(title, legend)

    def _descriptor(self, data: Data, elements: Elements) -> Json:
        """The descriptor that maps `data` as the present settings say."""
        raise NotImplementedError


class MapperMapping(GenericMapping):
    """The result of `mapper.of(data)`."""

    def __init__(self, mapper: ChannelMapper, data: Data) -> None:
        self._mapper = mapper
        self._data = data

    def _describe(self, elements: Elements) -> Json:
        elements.depends_on(self._mapper)
        return self._mapper._descriptor(self._data, elements)

    def __repr__(self) -> str:
        return f"{self._mapper!r}.of({quote(self._data)})"
