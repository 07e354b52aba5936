"""Scratch space on disk, so that memory stays flat however large a catalogue is."""

import os
import shutil
import sqlite3
import tempfile
import weakref
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from crosswalk.errors import CrosswalkError
from crosswalk.files import leftovers

_NO_ROOM = "SQLITE_FULL", "SQLITE_IOERR", "SQLITE_CANTOPEN"


@contextmanager
def naming_the_folder() -> Iterator[None]:
    """For work on temporary files, whose own errors would not say which disk is full."""
    try:
        yield
    except (OSError, sqlite3.OperationalError) as error:
        raise _explained(error) from None


def _new_folder() -> str:
    """Those of runs that were killed are removed first."""
    with naming_the_folder():
        for old in Path(tempfile.gettempdir()).glob("crosswalk-*"):
            if leftovers.is_abandoned(old.name):
                shutil.rmtree(old, ignore_errors=True)
        return tempfile.mkdtemp(prefix=leftovers.prefix())


class ScratchDatabase:
    """A temporary SQLite file. Workers can read it; it goes when its maker is done with it."""

    def __init__(self) -> None:
        folder = _new_folder()
        self._path = Path(folder, "scratch.sqlite")
        self._connections: dict[int, sqlite3.Connection] = {}
        weakref.finalize(self, _remove, folder, self._connections, os.getpid())

    @property
    def connection(self) -> sqlite3.Connection:
        """A connection must not cross a fork, so each process has its own."""
        process = os.getpid()
        if process not in self._connections:
            with naming_the_folder():
                connection = sqlite3.connect(
                    self._path, check_same_thread=False, factory=_Connection
                )
            connection.executescript("PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF")
            self._connections[process] = connection
        return self._connections[process]

    def __getstate__(self) -> dict[str, object]:
        return {"_path": self._path, "_connections": {}}


def _explaining(method: Callable[..., Any]) -> Any:
    """As `naming_the_folder`, at a tenth of the cost for each statement."""

    def call(*arguments: Any) -> Any:
        try:
            return method(*arguments)
        except sqlite3.OperationalError as error:
            raise _explained(error) from None

    return call


class _Connection(sqlite3.Connection):
    execute = _explaining(sqlite3.Connection.execute)
    executemany = _explaining(sqlite3.Connection.executemany)
    executescript = _explaining(sqlite3.Connection.executescript)
    commit = _explaining(sqlite3.Connection.commit)


def _explained(error: OSError | sqlite3.OperationalError) -> Exception:
    if isinstance(error, sqlite3.Error) and not error.sqlite_errorname.startswith(_NO_ROOM):
        return error
    return CrosswalkError(
        f"{tempfile.tempdir or 'TMPDIR'}: the temporary folder is full or cannot be written "
        f"({getattr(error, 'strerror', None) or error}). Free some space, or name another folder "
        "in the environment variable TMPDIR"
    )


def _remove(folder: str, connections: dict[int, sqlite3.Connection], maker: int) -> None:
    if os.getpid() == maker:
        for connection in connections.values():
            connection.close()
        shutil.rmtree(folder, ignore_errors=True)
