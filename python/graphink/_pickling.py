"""Finding out what pickle can carry to another process."""

import pickle

from ._data.graph import Columns


class _Discard:
    def write(self, _data: object) -> None:
        pass


class _Trial(pickle.Pickler):
    def persistent_id(self, obj: object) -> str | None:
        """The graph travels in any case, and may be large."""
        return "graph" if isinstance(obj, Columns) else None


def can_pickle(value: object) -> bool:
    """False for a lambda or a local class, and for whatever holds one."""
    try:
        _Trial(_Discard()).dump(value)
    except (pickle.PicklingError, AttributeError, TypeError):
        return False
    return True
