"""`graft`: the converted subjects of one file, put into the matching records of another."""

import pickle
from collections.abc import Iterator

from crosswalk.commands.graft.match_keys import Keys
from crosswalk.convert.converter import Convert
from crosswalk.files import flavour
from crosswalk.files.scratch import ScratchDatabase
from crosswalk.findings import Finding, Log, finding
from crosswalk.marc.record import FORMAT_NAMES, RawField, Record
from crosswalk.marc.text import words
from crosswalk.run.reports.titles import title_of


class Graft:
    """Tell it of every source record and every receiving record, then call it on the latter.

    Without `keys` records are paired by position. It must then be called on each receiving record
    in turn, but for the first `skip`.
    """

    def __init__(self, convert: Convert, keys: Keys | None, skip: int) -> None:
        self.verifier = convert.verifier
        self.tables = convert.tables
        self._convert = convert
        self._keys = keys
        self._source_field = str(keys.source) if keys else "position"
        self._target_field = str(keys.target) if keys else "position"
        self._position = skip
        self._database = ScratchDatabase()
        self._database.connection.executescript(
            """
            CREATE TABLE sources (id INTEGER PRIMARY KEY, number, identifier, subjects);
            CREATE TABLE source_keys (key, source);
            CREATE TABLE targets (number INTEGER PRIMARY KEY);
            CREATE TABLE pairs (source INTEGER, target INTEGER);  -- untyped, no index would serve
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
        title = "" if self._keys else title_of(record)
        kept = subjects, log.findings, log.new_habits, counts, title
        connection = self._database.connection
        row = connection.execute(
            "INSERT INTO sources VALUES (NULL, ?, ?, ?)",
            (number, record.identifier, pickle.dumps(kept)),
        )
        keys = self._keys.source.keys(record) if self._keys else [str(number)]
        connection.executemany(
            "INSERT INTO source_keys VALUES (?, ?)",
            [(key, row.lastrowid) for key in keys],
        )

    def add_target(self, number: int, record: Record) -> None:
        connection = self._database.connection
        if not self._keys:
            connection.execute("INSERT INTO targets VALUES (?)", (number,))
        connection.executemany(
            "INSERT INTO pairs VALUES (?, ?)",
            [(source, number) for source in self._partners(record, number)],
        )

    def has_matches(self) -> bool:
        return bool(self._database.connection.execute("SELECT 1 FROM pairs LIMIT 1").fetchone())

    def has_pairs(self) -> bool:
        """Whether any two records match each other alone."""
        query = """
            SELECT 1 FROM pairs AS own WHERE
            NOT EXISTS (SELECT 1 FROM pairs WHERE source = own.source AND target != own.target) AND
            NOT EXISTS (SELECT 1 FROM pairs WHERE target = own.target AND source != own.source)
            """
        return bool(self._database.connection.execute(f"{query} LIMIT 1").fetchone())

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
        if not self._keys:  # the records that cannot be read never come here
            (self._position,) = self._database.connection.execute(
                "SELECT min(number) FROM targets WHERE number > ?", (self._position,)
            ).fetchone()
        partners = self._partners(record, self._position)
        if not partners:
            log.count("records", "unmatched")
            log.add(
                "graft-unmatched",
                f"No source record matches this record's {self._target_field}, so it was "
                "left as it is",
            )
            return record
        # A whole file may share one key, so the rivals are not counted beyond the first.
        has_rival, stored = self._database.connection.execute(
            "SELECT (SELECT 1 FROM pairs WHERE source = id LIMIT 1 OFFSET 1), subjects "
            "FROM sources WHERE id = ?",
            partners[:1],
        ).fetchone()
        if len(partners) > 1 or has_rival:
            log.count("records", "ambiguous")
            log.add(
                "graft-ambiguous",
                f"This record's {self._target_field} is not unique to one pair of records, so it "
                "was left as it is",
            )
            return record
        subjects, findings, habits, counts, title = pickle.loads(stored)
        if title and _are_unlike(title, own := title_of(record)):
            log.add(
                "graft-titles-differ",
                f'This record ("{own}") was given the subjects of "{title}". '
                "Check that both files are in the same order",
            )
        log.findings += findings
        for each in habits:
            log.add_habit(each)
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
        contents = self._convert.subjects.recogniser.contents(record)
        return sorted([*contents.fields, *contents.marked])

    def _partners(self, record: Record, number: int) -> list[int]:
        query = "SELECT source FROM source_keys WHERE key = ? LIMIT 20"
        rows = (
            row
            for key in (self._keys.target.keys(record) if self._keys else [str(number)])
            for row in self._database.connection.execute(query, (key,))
        )
        return sorted({source for (source,) in rows})


def _are_unlike(one: str, other: str) -> bool:
    """Whether fewer than half of the shorter title's words are in the other."""
    first, second = set(words(one)), set(words(other))
    return 2 * len(first & second) < min(len(first), len(second))
