"""A table that works out each entry the first time that it is wanted."""

from collections.abc import Callable
from typing import TypeVar

K = TypeVar("K")
V = TypeVar("V")

_MAX_ENTRIES = 20_000


class Memo(dict[K, V]):
    """Quicker than a cached function, which counts where there is a look-up for every field."""

    def __init__(self, work_out: Callable[[K], V]) -> None:
        self._work_out = work_out

    def __missing__(self, key: K) -> V:
        if len(self) > _MAX_ENTRIES:
            self.clear()
        self[key] = value = self._work_out(key)
        return value

    def __reduce__(self) -> tuple[object, ...]:
        return Memo, (self._work_out,)
