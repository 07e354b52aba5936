"""A list that can only grow and be read through, and that lies on disk once it is large."""

import io
import pickle
import tempfile
import weakref
from collections.abc import Iterator
from typing import Generic, TypeVar

T = TypeVar("T")

_IN_MEMORY = 1 << 20


class Spool(Generic[T]):
    def __init__(self, stored: bytes = b"") -> None:
        self._file = tempfile.SpooledTemporaryFile(_IN_MEMORY)  # noqa: SIM115
        self._size = self._file.write(stored)
        weakref.finalize(self, self._file.close)

    def extend(self, items: list[T]) -> None:
        if items:
            self._file.seek(0, io.SEEK_END)
            self._size += self._file.write(pickle.dumps(items))

    def __iter__(self) -> Iterator[T]:
        position = 0
        while position < self._size:
            self._file.seek(position)
            items = pickle.load(self._file)
            position = self._file.tell()
            yield from items

    def __reduce__(self) -> tuple[object, ...]:
        self._file.seek(0)
        return Spool, (self._file.read(),)
