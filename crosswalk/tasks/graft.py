"""`graft`: the converted subjects of one file, put into the matching records of another."""

import pickle
import re
from collections.abc import Iterator
from typing import NamedTuple

from crosswalk.errors import CrosswalkError
from crosswalk.findings import Finding, Log, finding
from crosswalk.marc.record import FORMAT_NAMES, RawField, Record, is_control
from crosswalk.marc.text import composed
from crosswalk.records import flavour
from crosswalk.storage.scratch import ScratchDatabase
from crosswalk.tasks.convert import Convert

_AGENCY = re.compile(r"^\([^()]*\)\s*")


class MatchField(NamedTuple):
    tag: str
    code: str

    @classmethod
    def parse(cls, name: str) -> "MatchField":
        found = re.fullmatch(r"(\d{3})\s*\$?(\w?)", name.strip())
        if not found or (is_control(found[1]) and found[2]):
            raise CrosswalkError(
                f"'{name}' names no field to match on. "
                "Give a tag such as 001, or a tag and a code such as 035a"
            )
        return cls(found[1], "" if is_control(found[1]) else found[2] or "a")

    def __str__(self) -> str:
        return f"{self.tag} ${self.code}" if self.code else self.tag

    def keys(self, record: Record) -> list[str]:
        """The values, without an agency prefix such as (OCoLC)."""
        values = (
            value
            for field in record.fields(self.tag)
            for value in (field.values(self.code) if self.code else [field.indicators])
        )
        return list(
            dict.fromkeys(
                filter(None, (_AGENCY.sub("", composed(value).strip()) for value in values))
            )
        )


class Graft:
    """Tell it of every source record and every receiving record, then call it on the latter."""

    def __init__(
        self, convert: Convert, source_field: MatchField, target_field: MatchField
    ) -> None:
        self.tables = convert.tables
        self._convert = convert
        self._source_field, self._target_field = source_field, target_field
        self._database = ScratchDatabase()
        self._database.connection.executescript(
            """
            CREATE TABLE sources (id INTEGER PRIMARY KEY, number, identifier, subjects);
            CREATE TABLE source_keys (key, source);
            CREATE TABLE pairs (source, target);
            CREATE INDEX by_key ON source_keys (key);
            CREATE INDEX by_source ON pairs (source);
            CREATE INDEX by_target ON pairs (target);
            """
        )

    def add_source(self, number: int, record: Record) -> None:
        """Its findings and counts are kept too, and reported only if its subjects are used."""
        log = Log()
        converted = record if flavour.is_authority(record) else self._convert(record, log)
        subjects = [(converted.tags[at], converted.data[at]) for at in self._subjects(converted)]
        counts = [count for count in log.counts if count[0] != "records"]
        connection = self._database.connection
        row = connection.execute(
            "INSERT INTO sources VALUES (NULL, ?, ?, ?)",
            (number, record.identifier, pickle.dumps((subjects, log.findings, counts))),
        )
        connection.executemany(
            "INSERT INTO source_keys VALUES (?, ?)",
            [(key, row.lastrowid) for key in self._source_field.keys(record)],
        )

    def add_target(self, number: int, record: Record) -> None:
        self._database.connection.executemany(
            "INSERT INTO pairs VALUES (?, ?)",
            [(source, number) for source in self._partners(record)],
        )

    def unused_sources(self, file: str) -> Iterator[Finding]:
        connection = self._database.connection
        connection.commit()
        rows = connection.execute(
            """
            SELECT number, identifier,
                   (SELECT count(*) FROM pairs WHERE source = id),
                   (SELECT count(*) FROM pairs AS own JOIN pairs AS other USING (target)
                    WHERE own.source = id)
            FROM sources ORDER BY id
            """
        )
        for number, identifier, targets, rivals in rows:
            if not targets:
                problem = finding(
                    "graft-unmatched",
                    f"No receiving record matches this source record's {self._source_field}, so "
                    "its subjects were not used",
                )
            elif rivals > 1:
                problem = finding(
                    "graft-ambiguous",
                    f"This source record's {self._source_field} is not unique to one pair of "
                    "records, so its subjects were not used",
                )
            else:
                continue
            yield problem._replace(file=file, record=number, identifier=identifier)

    def __call__(self, record: Record, log: Log) -> Record:
        partners = self._partners(record)
        if not partners:
            log.count("records", "unmatched")
            log.add(
                "graft-unmatched",
                f"No source record matches this record's {self._target_field}, so it was "
                "left as it is",
            )
            return record
        rivals, stored = self._database.connection.execute(
            "SELECT (SELECT count(*) FROM pairs WHERE source = id), subjects "
            "FROM sources WHERE id = ?",
            partners[:1],
        ).fetchone()
        if len(partners) > 1 or rivals > 1:
            log.count("records", "ambiguous")
            log.add(
                "graft-ambiguous",
                f"This record's {self._target_field} is not unique to one pair of records, so it "
                "was left as it is",
            )
            return record
        subjects, findings, counts = pickle.loads(stored)
        log.findings += findings
        log.counts += [*counts, ("records", "grafted")]
        return self._grafted(record, subjects, log)

    def _grafted(self, record: Record, subjects: list[RawField], log: Log) -> Record:
        old = self._subjects(record)
        if not subjects:
            if old:
                log.add(
                    "graft-no-subjects",
                    "The source record has no subjects, so this record keeps those it has",
                )
            return record
        if (side := flavour.body_format(record)) != self._convert.target:
            log.add(
                "graft-other-format",
                f"This record seems to be {FORMAT_NAMES[side]}, and was given "
                f"{FORMAT_NAMES[self._convert.target]} subjects. Check --to and --into",
            )
        record = record.replaced({at: [] for at in old})
        # The headings stay together and in the cataloguer's order; 880s and originals go later.
        block = self.tables.settings.subject_block
        for start in dict.fromkeys(block if tag.startswith(block) else tag for tag, _ in subjects):
            fields = [field for field in subjects if field[0].startswith(start)]
            record = record.inserted(record.place_for(min(tag for tag, _ in fields)), fields)
        return record

    def _subjects(self, record: Record) -> list[int]:
        if flavour.is_authority(record):
            return []
        survey = self._convert.subjects.recogniser.survey(record)
        return sorted([*survey.subjects, *survey.stored])

    def _partners(self, record: Record) -> list[int]:
        query = "SELECT source FROM source_keys WHERE key = ? LIMIT 20"
        rows = (
            row
            for key in self._target_field.keys(record)
            for row in self._database.connection.execute(query, (key,))
        )
        return sorted({source for (source,) in rows})
