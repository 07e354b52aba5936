"""The ledger's file: one SQLite database, written in one transaction a run."""

import os
import sqlite3
from collections.abc import Iterable, Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path

from crosswalk.convert.ledger.entries import SOURCE_KEY_LENGTH, Row
from crosswalk.errors import CrosswalkError
from crosswalk.files.outputs import LEDGER_ID
from crosswalk.marc.record import Format

VERSION = 1
WAIT_SECONDS = 10.0

_TABLES = (
    "CREATE TABLE ledger (target TEXT NOT NULL)",
    "CREATE TABLE entries (key TEXT NOT NULL UNIQUE, source BLOB NOT NULL, made BLOB NOT NULL)",
    f"PRAGMA application_id = {LEDGER_ID}",
    f"PRAGMA user_version = {VERSION}",
)


class Ledger:
    """A run to the format that the ledger was made for adds to it. A run to the other goes back."""

    def __init__(self, path: str, target: Format) -> None:
        self.name = path
        self._path = Path(path).absolute()
        self._target = target
        self._connections: dict[int, sqlite3.Connection] = {}
        self._created = False
        made_for = None
        if self._path.exists():
            with self._naming_the_file(), closing(self):
                made_for = self._made_for()
        self.is_new = made_for is None
        self.goes_back = made_for not in (None, target)

    def __getstate__(self) -> dict[str, object]:
        return self.__dict__ | {"_connections": {}}

    def find(self, key: str) -> tuple[bytes, bytes] | None:
        with self._naming_the_file():
            query = "SELECT source, made FROM entries WHERE key = ?"
            found: tuple[bytes, bytes] | None = self._connection.execute(query, (key,)).fetchone()
        return found

    def first(self) -> tuple[bytes, bytes] | None:
        with self._naming_the_file():
            query = "SELECT source, made FROM entries LIMIT 1"
            found: tuple[bytes, bytes] | None = self._connection.execute(query).fetchone()
        return found

    def count_sources(self) -> int:
        with self._naming_the_file():
            query = f"SELECT count(DISTINCT substr(key, 1, {SOURCE_KEY_LENGTH})) FROM entries"
            return int(self._connection.execute(query).fetchone()[0])

    def begin(self) -> None:
        """Take the file for writing, and make its tables if it has none."""
        with self._naming_the_file():
            self._created = not self._path.exists()
            connection = self._connection
            connection.executescript("PRAGMA page_size = 16384; PRAGMA cache_size = -48000")
            connection.execute("BEGIN IMMEDIATE")
            made_for = self._made_for()
            if made_for is None:
                for statement in _TABLES:
                    connection.execute(statement)
                connection.execute("INSERT INTO ledger VALUES (?)", (self._target,))
            elif made_for != self._target:
                raise CrosswalkError(f"{self.name}: another run has just made it for {made_for}")

    def add(self, rows: Iterable[Row]) -> None:
        if not self._connection.in_transaction:
            self.begin()
        with self._naming_the_file():
            self._connection.executemany("INSERT OR IGNORE INTO entries VALUES (?, ?, ?)", rows)

    def commit(self) -> None:
        with self._naming_the_file():
            self._connection.commit()
        self._created = False

    def close(self) -> None:
        """What was not committed is undone, and a file that this run only began is removed."""
        if connection := self._connections.pop(os.getpid(), None):
            begun_here = self._created and connection.in_transaction
            if begun_here:  # while the lock still keeps a second writer out
                with suppress(OSError):
                    self._path.unlink()
            connection.close()

    @property
    def _connection(self) -> sqlite3.Connection:
        """A connection must not cross a fork, so each process has its own."""
        if os.getpid() not in self._connections:
            self._connections[os.getpid()] = sqlite3.connect(
                self._path, WAIT_SECONDS, isolation_level=None, check_same_thread=False
            )
        return self._connections[os.getpid()]

    def _made_for(self) -> str | None:
        """None for an empty file, as a run that was killed at its start leaves one."""
        application, version, tables = (
            self._connection.execute(query).fetchone()[0]
            for query in (
                "PRAGMA application_id",
                "PRAGMA user_version",
                "SELECT count(*) FROM sqlite_master",
            )
        )
        if not (application or tables):
            return None
        if application != LEDGER_ID:
            raise self._foreign()
        if version > VERSION:
            raise CrosswalkError(
                f"{self.name}: this ledger is of version {version}, and this crosswalk reads "
                f"version {VERSION}. Upgrade crosswalk"
            )
        return str(self._connection.execute("SELECT target FROM ledger").fetchone()[0])

    def _foreign(self) -> CrosswalkError:
        return CrosswalkError(
            f"{self.name}: this is not a crosswalk ledger, and was left as it is. "
            "Name the ledger, or a file that does not exist yet"
        )

    @contextmanager
    def _naming_the_file(self) -> Iterator[None]:
        try:
            yield
        except sqlite3.Error as error:
            name = getattr(error, "sqlite_errorname", "")
            if name == "SQLITE_NOTADB":
                raise self._foreign() from None
            advice = "Check the file, its folder and the free space"
            if name.startswith("SQLITE_BUSY"):
                advice = "Another run is writing to it. Try again when that has ended"
            raise CrosswalkError(
                f"{self.name}: the ledger cannot be used ({error}). {advice}"
            ) from None
