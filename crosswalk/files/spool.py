"""A list that can only grow and be read through, and that lies on disk once it is large."""

import io
import pickle
import tempfile
import weakref
from collections.abc import Iterator
from contextlib import suppress
from typing import IO, Generic, TypeVar

from crosswalk.files.scratch import naming_the_folder

T = TypeVar("T")

_IN_MEMORY = 1 << 20


class Spool(Generic[T]):
    def __init__(self, stored: bytes = b"") -> None:
        self._file = tempfile.SpooledTemporaryFile(_IN_MEMORY)  # noqa: SIM115
        self._size = 0
        weakref.finalize(self, _discard, self._file)
        self._append(stored)

    def extend(self, items: list[T]) -> None:
        if items:
            self._append(pickle.dumps(items))

    def _append(self, data: bytes) -> None:
        with naming_the_folder():
            self._file.seek(0, io.SEEK_END)
            self._size += self._file.write(data)
            self._file.flush()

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


def _discard(file: IO[bytes]) -> None:
    with suppress(OSError):  # it tries again to write what a full disk did not take
        file.close()
