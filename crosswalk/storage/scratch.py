"""Scratch space on disk, so that memory stays flat however large a catalogue is."""

import os
import shutil
import sqlite3
import tempfile
import weakref
from pathlib import Path


class ScratchDatabase:
    """A temporary SQLite file. Workers can read it; it goes when its maker is done with it."""

    def __init__(self) -> None:
        folder = tempfile.mkdtemp(prefix="crosswalk-")
        self._path = Path(folder, "scratch.sqlite")
        self._connections: dict[int, sqlite3.Connection] = {}
        weakref.finalize(self, _remove, folder, self._connections, os.getpid())

    @property
    def connection(self) -> sqlite3.Connection:
        """A connection must not cross a fork, so each process has its own."""
        process = os.getpid()
        if process not in self._connections:
            connection = sqlite3.connect(self._path, check_same_thread=False)
            connection.executescript("PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF")
            self._connections[process] = connection
        return self._connections[process]

    def __getstate__(self) -> dict[str, object]:
        return {"_path": self._path, "_connections": {}}


def _remove(folder: str, connections: dict[int, sqlite3.Connection], maker: int) -> None:
    if os.getpid() == maker:
        for connection in connections.values():
            connection.close()
        shutil.rmtree(folder, ignore_errors=True)
