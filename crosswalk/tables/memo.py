"""A table that works out each entry the first time that it is wanted."""

from collections.abc import Callable
from typing import TypeVar

K = TypeVar("K")
V = TypeVar("V")


class Memo(dict[K, V]):
    """Quicker than a cached function, which counts where there is a look-up for every field."""

    def __init__(self, work_out: Callable[[K], V], most: int = 20_000) -> None:
        self._work_out, self._most = work_out, most

    def __missing__(self, key: K) -> V:
        if len(self) > self._most:
            self.clear()
        self[key] = value = self._work_out(key)
        return value

    def __reduce__(self) -> tuple[object, ...]:
        return Memo, (self._work_out, self._most)
