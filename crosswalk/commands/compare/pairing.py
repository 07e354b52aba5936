"""Which record of one file became which of another. It is all on disk, for files of any size."""

from collections.abc import Iterator
from hashlib import blake2b
from typing import NamedTuple

from msgspec import msgpack

from crosswalk.commands.graft.match_keys import Keys, MatchField
from crosswalk.convert.ledger import entries
from crosswalk.files.scratch import ScratchDatabase
from crosswalk.marc.record import Record
from crosswalk.run.reports.titles import title_of

BEFORE, AFTER = 0, 1
_NUMBER, _OLD_NUMBER = MatchField("001", ""), MatchField("035", "a")
# The kinds of key in the first file and in the second, surest first. A system that renumbers
# its records gives out 001s that others had before, so an 035 counts for more than a bare 001.
_ROUNDS = [
    ("content", "ledger"),
    ("content", "content"),
    ("ledger", "ledger"),
    ("ledger", "content"),
    ("number and title", "number and title"),
    ("number", "old number"),
    ("number", "number"),
    ("old number", "number"),
]
# A conversion gives a number to a record that has none.
_BY_TITLE = [("title alone", "title"), ("title", "title alone")]
# Records that share a key are paired in their order.
_UNPAIRED = """
    SELECT value, row_number() OVER (PARTITION BY value ORDER BY number) AS nth, number
    FROM keys WHERE side = {} AND kind = ? AND number NOT IN (SELECT {} FROM pairs)
"""
# SQLite would join two subqueries by trying each row with every other, so one goes into a table.
_LIST_CANDIDATES = f"INSERT INTO candidates {_UNPAIRED.format(AFTER, 'after')}"
_PAIR = f"""
    INSERT OR IGNORE INTO pairs SELECT old.number, candidates.number
    FROM ({_UNPAIRED.format(BEFORE, "before")}) AS old CROSS JOIN candidates USING (value, nth)
"""


class Unreadable(NamedTuple):
    cause: str
    frame: bytes


class Numbered(NamedTuple):
    number: int
    """In its file."""
    content: Record | Unreadable


class Pairing:
    """With `keys`, by those fields alone. With `by_position`, by none."""

    def __init__(self, keys: Keys | None, by_position: bool) -> None:
        self._keys, self._by_position = keys, by_position
        self._database = ScratchDatabase()
        self._execute = self._database.connection.execute
        self._database.connection.executescript(
            # Without its type, a join on the number could not use the index.
            "CREATE TABLE records (side, number INTEGER, content, PRIMARY KEY (side, number));"
            "CREATE TABLE keys (side, kind, value, number);"
            "CREATE TABLE candidates (value, nth, number, PRIMARY KEY (value, nth)) WITHOUT ROWID;"
            "CREATE TABLE pairs (before INTEGER PRIMARY KEY, after INTEGER UNIQUE)"
        )

    def add(self, side: int, number: int, content: Record | Unreadable) -> None:
        stored = msgpack.encode(content)
        self._execute("INSERT INTO records VALUES (?, ?, ?)", (side, number, stored))
        self._database.connection.executemany(
            "INSERT INTO keys VALUES (?, ?, ?, ?)",
            [(side, *key, number) for key in self._keys_of(side, number, content)],
        )

    def pair(self) -> int:
        """Returns the number of pairs."""
        self._execute("CREATE INDEX by_kind ON keys (side, kind, value, number)")
        paired = sum(self._pair_by(*kinds) for kinds in _ROUNDS)
        if paired:  # the few records without a number, in files that plainly belong together
            paired += sum(self._pair_by(*kinds) for kinds in _BY_TITLE)
        return paired

    def pairs(self) -> Iterator[tuple[Numbered, Numbered | None]]:
        """Each record of the first file, and its partner."""
        for number, content, partner, became in self._execute(
            f"""
            SELECT old.number, old.content, new.number, new.content FROM records AS old
            LEFT JOIN pairs ON before = old.number
            LEFT JOIN records AS new ON new.side = {AFTER} AND new.number = after
            WHERE old.side = {BEFORE} ORDER BY old.number
            """
        ):
            yield _numbered(number, content), _numbered(partner, became) if partner else None

    def unpaired(self, side: int) -> Iterator[Numbered]:
        column = ("before", "after")[side]
        query = f"""
            SELECT number, content FROM records
            WHERE side = ? AND number NOT IN (SELECT {column} FROM pairs) ORDER BY number
        """
        return (_numbered(*row) for row in self._execute(query, (side,)))

    def _pair_by(self, kind_before: str, kind_after: str) -> int:
        self._execute("DELETE FROM candidates")
        self._execute(_LIST_CANDIDATES, (kind_after,))
        return self._execute(_PAIR, (kind_before,)).rowcount

    def _keys_of(
        self, side: int, number: int, record: Record | Unreadable
    ) -> Iterator[tuple[str, str]]:
        if self._by_position:
            yield "number", str(number)
        elif isinstance(record, Unreadable):
            yield "content", blake2b(record.frame).hexdigest()
        elif self._keys:
            yield from (("number", key) for key in self._keys[side].keys(record))
        else:
            yield "content", entries.source_key(record)
            for key in entries.marks(record).values():
                yield "ledger", key[: entries.SOURCE_KEY_LENGTH]
            title = "".join(filter(str.isalnum, title_of(record))).casefold()
            numbers, old_numbers = _NUMBER.keys(record), _OLD_NUMBER.keys(record)
            for key in numbers or old_numbers:
                yield from (("number", key), ("number and title", f"{key} {title}"))
            yield from (("old number", key) for key in old_numbers)
            yield "title", title
            if not numbers:
                yield "title alone", title


def _numbered(number: int, stored: bytes) -> Numbered:
    values = msgpack.decode(stored)
    is_record = len(values) == len(Record._fields)
    return Numbered(number, Record(*values) if is_record else Unreadable(*values))
