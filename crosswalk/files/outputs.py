"""Files that appear whole or not at all."""

import gzip
import io
import os
import re
import secrets
import shutil
import stat
import sys
import time
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import IO

from crosswalk.errors import CrosswalkError
from crosswalk.files import leftovers
from crosswalk.files.options import STANDARD_STREAM, Place
from crosswalk.files.stored import check_binary, name_of

_DAY = 24 * 60 * 60

LEDGER_ID = 0x4357_4C47  # "CWLG", the application_id of a ledger's SQLite file


class Output:
    """Written beside its final name and renamed by `commit`. Closing it sooner discards it.

    A stream is written as the run goes, is never compressed, and stays open.
    """

    def __init__(self, place: Place) -> None:
        self.name = name_of(place, "standard output")
        self.temporary: Path | None = None
        """Where its bytes lie until `commit`. None if they appear as they are written."""
        self._file: IO[bytes]
        self._own = isinstance(place, str) and place != STANDARD_STREAM
        if not isinstance(place, str):
            check_binary(place, "write")
            self._file = place
        elif not self._own:
            if sys.stdout is None:
                raise CrosswalkError("standard output is closed. Name a file with -o")
            self._file = sys.stdout.buffer
        else:
            self._path = Path(place)
            with self._naming_the_file():
                if self._path.is_file() or not self._path.exists():  # not /dev/null, nor a pipe
                    self._path = self._path.resolve()
                    self._spare_ledger()
                    _remove_abandoned_parts(self._path)
                    self.temporary = self._path.with_name(
                        f".{self._path.name[:50]}.{leftovers.prefix()}{secrets.token_hex(4)}.part"
                    )
                self._file = self.temporary.open("xb") if self.temporary else self._path.open("wb")
        # With no name or time in its header, the same records give the same bytes.
        self._packer = (
            gzip.GzipFile("", "wb", 6, self._file, mtime=0)
            if self._own and self.name.lower().endswith(".gz")
            else None
        )

    def write(self, data: bytes) -> None:
        with self._naming_the_file():
            done = (self._packer or self._file).write(data)
            while isinstance(self._file, io.RawIOBase) and (data := data[done or 0 :]):
                done = self._file.write(data)  # a stream without a buffer may take only a part

    def finish(self) -> None:
        """Everything that can fail for lack of space."""
        with self._naming_the_file():
            if self._packer:
                self._packer.close()
            if hasattr(self._file, "flush"):
                self._file.flush()
            if self.temporary:
                os.fsync(self._file.fileno())

    def commit(self) -> None:
        with self._naming_the_file():
            if self.temporary:
                self._file.close()
                self._spare_ledger()
                if self._path.exists():
                    shutil.copymode(self._path, self.temporary)
                self.temporary.replace(self._path)

    def close(self) -> None:
        for stream in (self._packer, self._file if self._own else None):
            with suppress(OSError, ValueError):
                if stream:
                    stream.close()
        if self.temporary:
            self.temporary.unlink(missing_ok=True)

    def _spare_ledger(self) -> None:
        """Even one that this run was not told of: it may hold the only copy of the sources."""
        with suppress(OSError), self._path.open("rb") as file:
            header = file.read(72)
            if header.startswith(b"SQLite") and header[68:] == LEDGER_ID.to_bytes(4):
                raise CrosswalkError(
                    f"{self.name} is a ledger, and would be overwritten. Choose another name"
                )

    @contextmanager
    def _naming_the_file(self) -> Iterator[None]:
        try:
            yield
        except BrokenPipeError:
            raise
        except OSError as error:
            raise CrosswalkError(
                f"{self.name}: cannot be written ({error.strerror or error})"
            ) from None


def _remove_abandoned_parts(output: Path) -> None:
    """One of another machine, or of a release that did not sign them, must be a day old."""
    ours = re.compile(
        rf"\.(.+\.crosswalk-[0-9a-f-]+|{re.escape(output.name)}\.[0-9a-f]{{8}})\.part"
    )
    with suppress(OSError):
        for part in output.parent.glob(".*.part"):
            abandoned = leftovers.is_abandoned(part.name)
            if abandoned is None and ours.fullmatch(part.name):
                abandoned = part.stat().st_mtime < time.time() - _DAY
            if abandoned:
                part.unlink()


def refuse_overwriting(inputs: Iterable[Place | Path], outputs: Iterable[Place]) -> None:
    read = {_identity(name, 0): name for name in inputs}
    written = set()
    for name in outputs:
        identity = _identity(name, 1)
        if identity is None:
            continue
        if identity in read:
            shown = read[identity] if name == STANDARD_STREAM else name_of(name, "")
            raise CrosswalkError(
                f"{shown} is an input, and would be overwritten. Choose another name"
            )
        if identity in written:
            raise CrosswalkError(f"{name} would be written twice. Give each output its own name")
        written.add(identity)


def _identity(name: Place | Path, descriptor: int) -> object:
    """The same for two names of one file. None for a terminal, a pipe or a device."""
    if not isinstance(name, str | Path):
        try:
            status = os.fstat(name.fileno())
        except (OSError, ValueError, AttributeError):
            return id(name)
    else:
        try:
            status = os.fstat(descriptor) if name == STANDARD_STREAM else Path(name).stat()
        except OSError:
            return None if name == STANDARD_STREAM else os.path.realpath(name)
    return (status.st_dev, status.st_ino) if stat.S_ISREG(status.st_mode) else None
