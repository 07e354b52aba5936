"""The distinct headings of a run, gathered on disk, and put in the order of the review sheet."""

import json
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import suppress
from typing import NamedTuple

from crosswalk.commands.review.decisions import Decision, source_of
from crosswalk.commands.review.headings import Headings
from crosswalk.commands.review.likeness import Likeness
from crosswalk.commands.review.sheet import COLUMNS, SEPARATOR, Row, key_for
from crosswalk.errors import CrosswalkError
from crosswalk.files.scratch import ScratchDatabase
from crosswalk.findings import CODES, graded
from crosswalk.findings.severity import Severity
from crosswalk.marc import notation
from crosswalk.marc.record import Field, Format
from crosswalk.tables.tables import Tables

Note = tuple[str, Severity, str]
"""A finding's code, severity and message."""

_UNMATCHED = "heading-unmatched"
_IN_ORDER = """
    SELECT source, converted, findings, authorised, doubtful, count, record, title, likeness,
           first_value(converted) OVER alike, count(*) OVER alike,
           old.source IS NULL, added
    FROM headings LEFT JOIN old USING (source)
    WINDOW alike AS (PARTITION BY likeness ORDER BY count DESC, doubtful, headings.rowid
                     ROWS BETWEEN UNBOUNDED PRECEDING AND UNBOUNDED FOLLOWING)
    ORDER BY max(doubtful) OVER alike OR min(converted) OVER alike < max(converted) OVER alike DESC,
             sum(count) OVER alike DESC, min(headings.rowid) OVER alike,
             count DESC, doubtful, headings.rowid
    """


class Sighting(NamedTuple):
    source: str
    converted: str
    notes: list[Note]
    title: str


class Table:
    """`nearest` gives the authorised forms for a source heading, if there is an authority file."""

    def __init__(
        self,
        tables: Tables,
        target: Format,
        silence: Iterable[str],
        nearest: Callable[[Field], list[str]] | None,
    ) -> None:
        self._headings = Headings(tables, target)
        self._likeness = Likeness(tables)
        self._silence = {*tables.settings.silence, *silence}
        self._severities = tables.settings.severities
        self._nearest = nearest
        self._follows_another = False
        self._added: dict[str, None] = {}
        self.counts = Counter[str](headings=0, doubtful=0)
        self._database = ScratchDatabase()
        self._database.connection.executescript(
            """
            CREATE TABLE headings (source TEXT UNIQUE, converted, findings, authorised, doubtful,
                                   count, record, title, likeness);
            CREATE TABLE old (source TEXT UNIQUE, added);
            """
        )

    @property
    def columns(self) -> list[str]:
        absent = {"authorised": not self._nearest, "status": not self._follows_another}
        return [*(name for name in COLUMNS if not absent.get(name)), *self._added]

    def remembering(self, rows: Iterable[Row]) -> Iterator[Row]:
        """Passes on the rows of an earlier sheet, and keeps what cataloguers added to them."""
        self._follows_another = True
        for row in rows:
            self._added.update(dict.fromkeys(row.added))
            self._database.connection.execute(
                "INSERT INTO old VALUES (?, ?) "
                "ON CONFLICT DO UPDATE SET added = json_patch(added, excluded.added)",
                (source_of(row), json.dumps(row.added)),
            )
            yield row

    def add(self, sightings: Iterable[tuple[Sighting, str]]) -> None:
        """Each comes with the name of its record."""
        connection = self._database.connection
        for sighting, record in sightings:
            query = "UPDATE headings SET count = count + 1 WHERE source = ?"
            if not connection.execute(query, sighting[:1]).rowcount:
                self.counts["headings"] += 1
                connection.execute(
                    "INSERT INTO headings VALUES (?, ?, ?, ?, ?, 1, ?, ?, ?)",
                    (
                        *sighting[:2],
                        *self._judged(sighting),
                        record,
                        sighting.title,
                        self._likeness.of_heading(sighting.source),
                    ),
                )

    def gone(self) -> Iterator[tuple[str, dict[str, str]]]:
        """The headings of the earlier sheets that these records lack, with their added cells."""
        query = "SELECT * FROM old WHERE source NOT IN (SELECT source FROM headings) ORDER BY rowid"
        for source, added in self._database.connection.execute(query):
            yield source, json.loads(added)

    def rows(self, decisions: Mapping[str, Decision]) -> Iterator[list[str | int]]:
        columns = self.columns
        for row in self._rows(decisions):
            source = str(row["source"])
            row["key"] = key_for(source, str(row.get("converted", "")))
            if source in decisions:
                row["decision"] = decisions[source].text
                self.counts["decided"] += 1
            if row["status"]:
                self.counts[str(row["status"])] += 1
            self.counts["doubtful"] += bool(row.get("doubtful"))
            yield [row.get(name, "") for name in columns]

    def _rows(self, decisions: Mapping[str, Decision]) -> Iterator[dict[str, str | int]]:
        group, last = 0, ""
        for row in self._database.connection.execute(_IN_ORDER):
            source, converted, findings, authorised, doubtful, count, record, title = row[:8]
            likeness, commonest, spellings, is_new, added = row[8:]
            if spellings > 1 and likeness != last:
                group, last = group + 1, likeness
            if differs := commonest != converted:
                findings = f"{findings} The catalogue also spells this heading in another way."
            yield json.loads(added or "{}") | {
                "count": count,
                "source": source,
                "converted": converted,
                "suggestion": commonest if differs else "",
                "findings": findings.lstrip(),
                "authorised": authorised,
                "doubtful": "yes" if doubtful or differs else "",
                "group": group if spellings > 1 else "",
                "status": "new" if is_new and self._follows_another else "",
                "record": record,
                "title": title,
            }
        for source, cells in self.gone():
            if cells or source in decisions:
                yield {**cells, "count": 0, "source": source, "status": "gone"}

    def _judged(self, sighting: Sighting) -> tuple[str, str, bool]:
        """A heading's findings in words, its authorised forms, and whether it is doubtful."""
        notes, authorised = list(sighting.notes), []
        unmatched = any(code == _UNMATCHED for code, _, _ in notes)
        with suppress(CrosswalkError):  # a heading can be too damaged to be typed
            for text in filter(None, sighting.converted.split(SEPARATOR)):
                problems = self._headings.problems(notation.parse(text))
                notes += [(code, CODES[code][0], message) for code, message, _ in problems]
            if unmatched and self._nearest:
                authorised = self._nearest(notation.parse(sighting.source))
        notes = [note for note in notes if note[0] not in self._silence]
        doubtful = any(
            code == _UNMATCHED or graded(code, severity, self._severities) != "note"
            for code, severity, _ in notes
        )
        words = " ".join(dict.fromkeys(f"{message.rstrip('.')}." for _, _, message in notes))
        return notation.printable(words), SEPARATOR.join(authorised), doubtful
