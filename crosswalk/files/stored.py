"""An input's bytes as they are stored, to be read as often as is needed."""

import io
import sys
import tempfile
from contextlib import AbstractContextManager, ExitStack, nullcontext
from pathlib import Path
from typing import IO, Any

from crosswalk.errors import CrosswalkError
from crosswalk.files.options import STANDARD_STREAM, Place
from crosswalk.files.scratch import naming_the_folder


def name_of(place: Place, standard: str) -> str:
    if isinstance(place, str):
        return standard if place == STANDARD_STREAM else place
    name = getattr(place, "name", None)
    return name if name and isinstance(name, str) else "the stream"


def check_binary(stream: object, method: str) -> None:
    if isinstance(stream, io.TextIOBase) or not hasattr(stream, method):
        raise CrosswalkError(
            f"expected a file's name or a stream that is open in binary mode ('{method[0]}b')"
        )
    if getattr(stream, "closed", False):
        raise CrosswalkError("the stream is closed")


class Stored:
    """A stream counts from where it stands. A pipe can be read once only, so it is copied."""

    def __init__(self, place: Place, files: ExitStack) -> None:
        self.position = 0
        """How far the latest reading has come."""
        self._place, self._start = place, 0
        if not isinstance(place, str):
            check_binary(place, "read")
        if not _can_be_read_again(place):
            with _opened(sys.stdin.buffer if place == STANDARD_STREAM else place) as pipe:
                self._place = _copied(pipe, files)
        elif not isinstance(place, str):
            self._start = place.tell()
        with _opened(self._place) as file:
            file.seek(0, io.SEEK_END)
            self.size = file.tell() - self._start

    def open(self) -> io.BufferedReader:
        """A reader with a position of its own. It holds no file open: there may be thousands."""
        return io.BufferedReader(_Reader(self), 1 << 16)

    def read(self, position: int, size: int) -> bytes:
        with _opened(self._place) as file:
            file.seek(self._start + position)
            data = file.read(size)
        self.position = position + len(data)
        return data


def _opened(place: Place) -> AbstractContextManager[IO[bytes]]:
    return Path(place).open("rb") if isinstance(place, str) else nullcontext(place)


def _copied(pipe: IO[bytes], files: ExitStack) -> IO[bytes]:
    with naming_the_folder():
        copy = files.enter_context(tempfile.TemporaryFile(buffering=0))  # noqa: SIM115
    while block := pipe.read(1 << 16):
        with naming_the_folder():
            while block := block[copy.write(block) :]:  # a disk that fills takes a part first
                pass
    return copy


def _can_be_read_again(place: Place) -> bool:
    if isinstance(place, str):
        return place != STANDARD_STREAM and Path(place).is_file()
    return hasattr(place, "seekable") and place.seekable()


class _Reader(io.RawIOBase):
    def __init__(self, stored: Stored) -> None:
        self._stored, self._position = stored, 0

    def readable(self) -> bool:
        return True

    def seekable(self) -> bool:
        return True

    def seek(self, offset: int, whence: int = io.SEEK_SET) -> int:
        self._position = max((0, self._position, self._stored.size)[whence] + offset, 0)
        return self._position

    def readinto(self, buffer: Any) -> int:
        data = self._stored.read(self._position, len(buffer))
        buffer[: len(data)] = data
        self._position += len(data)
        return len(data)
