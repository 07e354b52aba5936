"""An authority file, indexed on disk by the words of its headings."""

import re
from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from crosswalk.convert.authorities import schema
from crosswalk.convert.authorities.headings import HEADING, SEE_FROM, as_subject, role
from crosswalk.convert.coded.places import Coded, CodedReader, place
from crosswalk.convert.headings.heading import Heading
from crosswalk.convert.headings.marks import nonsort
from crosswalk.convert.headings.reading.reader import Reader
from crosswalk.convert.headings.worksheet import Worksheet
from crosswalk.files import flavour
from crosswalk.files.scratch import ScratchDatabase
from crosswalk.marc.notation import show
from crosswalk.marc.record import FORMATS, MARC21, Format, Record
from crosswalk.marc.text import composed, folded
from crosswalk.tables.records import record_tables
from crosswalk.tables.tables import Tables

_SYMBOL = re.compile("[+#♯♭]")  # no mere punctuation: C, C++ and C# are three languages


class Entry(NamedTuple):
    key: str
    kind: str
    form: str
    guessed: bool
    see_from: bool
    identifier: str
    agency: str
    scheme: str
    established: str


_INSERT = f"INSERT INTO entries VALUES ({', '.join('?' * len(Entry._fields))})"
_ROWS_AT_ONCE = 1000


def keys(heading: Heading, replacements: Mapping[str, str]) -> list[str]:
    """The heading and each of its beginnings, longest first, with a profile's terms replaced."""
    return keys_of([(each.rule.part, each.text) for each in heading.elements], replacements)


def keys_of(elements: Iterable[tuple[str, str]], replacements: Mapping[str, str]) -> list[str]:
    units: list[str] = []
    last = ""
    for part, text in elements:
        text = nonsort.unmarked(replacements.get(composed(text), text))
        text = folded(_SYMBOL.sub(lambda found: f" x{ord(found[0])} ", text))
        if part == last != "subdivision":
            units[-1] += f" {text}"
        else:
            units.append(text)
        last = part
    return ["|".join(units[:length]) for length in range(len(units), 0, -1)]


class AuthorityIndex:
    def __init__(self, tables: Tables) -> None:
        self._tables = tables
        self._readers = {side: Reader(tables, side, final_stop=False) for side in FORMATS}
        records = record_tables(tables, "authority")
        self._codes = records.settings.codes
        self._coded = {side: CodedReader(records, side) for side in FORMATS}
        self._database = ScratchDatabase()
        self._database.connection.execute(f"CREATE TABLE entries ({', '.join(Entry._fields)})")
        self._unstored: list[Entry] = []
        self.schemes: set[str] = set()

    def add(self, record: Record) -> bool:
        """Whether it is an authority record."""
        if not flavour.is_authority(record):
            return False
        if record.leader[5] not in schema.headings().deleted:
            self._unstored += self._entries(record)
        if len(self._unstored) > _ROWS_AT_ONCE:
            self._store()
        return True

    def finish(self) -> None:
        self._store()
        self._database.connection.executescript("CREATE INDEX by_key ON entries (key)")

    def find(self, key: str) -> list[Entry]:
        rows = self._database.connection.execute(
            "SELECT * FROM entries WHERE key = ? ORDER BY rowid", (key,)
        )
        return list(map(Entry._make, rows))

    def _store(self) -> None:
        self.schemes.update(entry.scheme for entry in self._unstored)
        self._database.connection.executemany(_INSERT, self._unstored)
        self._unstored.clear()

    def _entries(self, record: Record) -> Iterator[Entry]:
        side = flavour.body_format(record)
        coded = self._coded[side](record)
        kind = place(getattr(self._codes["kind of record"], side)).first(coded)
        if kind in schema.headings().unestablished[side]:
            return
        agency = (record.find("003") or b"").decode().strip() if side == MARC21 else ""
        roles = [
            (record.field(at), found)
            for at, tag in enumerate(record.tags)
            if (found := role(tag, side)) and found.block in (HEADING, SEE_FROM)
        ]
        established = show(*[field for field, found in roles if found.block == HEADING][:1])
        if not established:
            return
        scheme = self._scheme(coded, side)
        for field, found in roles:
            subject = as_subject(field, found, side, self._tables)
            heading = self._readers[side].read(subject, Worksheet())
            for key in keys(heading, self._tables.replacements)[:1]:
                yield Entry(
                    key,
                    heading.kind.name,
                    heading.form,
                    heading.guessed,
                    found.block == SEE_FROM,
                    record.identifier,
                    agency,
                    scheme,
                    established,
                )

    def _scheme(self, coded: Coded, side: Format) -> str:
        rule = self._codes["subject system"]
        if side == MARC21:
            code = place(rule.marc21).first(coded)
            named = next((name for name, each in rule.pairs.items() if each == code), "")
            return self._tables.schemes.name(
                named or (place(rule.other.place).first(coded) if rule.other else "")
            )
        named = place(rule.unimarc).first(coded)
        return self._tables.schemes.name(named if re.fullmatch(rule.fits or ".*", named) else "")
