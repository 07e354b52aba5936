"""`convert`: a record of any type into the target format."""

from functools import cached_property
from typing import TYPE_CHECKING

from crosswalk.findings import Finding, Log
from crosswalk.headings.converter import Verifier
from crosswalk.ledger import entries
from crosswalk.marc.record import OTHER, Format, Record
from crosswalk.records import flavour
from crosswalk.records.engine import Conversion, Engine, Keeping
from crosswalk.records.in_place import InPlace
from crosswalk.rules.tables import Tables

if TYPE_CHECKING:
    from crosswalk.bibliographic.earlier_run import EarlierRun
    from crosswalk.records.rebuilding import Rebuilding

_LEDGER_WANTED = Finding(
    "ledger-not-given",
    "warning",
    "The record's source is in a ledger, and only the rules were used. Name it with --ledger",
    entries.TAG,
)
_HOLDINGS = Finding(
    "holdings-left-alone",
    "warning",
    "This is a holdings record, which has no mapping. It was written as it is",
)


class Convert:
    def __init__(
        self,
        tables: Tables,
        target: Format,
        keep_originals: bool = True,
        verifier: Verifier | None = None,
        show_returns: bool = False,
        whole: bool = False,
    ) -> None:
        self.tables = tables
        self.target = target
        self.whole = whole
        self._verifier = verifier
        self.keeping = self._keeping(keep_originals, show_returns)
        self.subjects = InPlace(tables, target, self.keeping, verifier)
        # A mistake in a profile is reported before any record is read.
        if whole or tables.settings.bibliographic or tables.settings.items:
            _ = self._bibliographic
        if tables.settings.authority:
            _ = self._authorities

    def __call__(self, record: Record, log: Log) -> Record:
        job = self.conversion(record, log)
        if job.changes and entries.marks(record) and self._goes_back(job):
            log.add_habit(_LEDGER_WANTED)
        return job.result

    def engine(self, record: Record, whole: bool) -> Engine:
        if flavour.is_authority(record):
            return self._authorities
        return self._bibliographic[0] if whole else self.subjects

    def conversion(self, record: Record, log: Log) -> Conversion:
        if flavour.is_authority(record):
            if not self.tables.settings.gender:
                from crosswalk.authorities.gender import without_gender

                record = without_gender(record, flavour.body_format(record), self.tables, log)
            return self._authorities.convert(record, log)
        if not self.whole:
            return self.subjects.convert(record, log)
        if flavour.is_holdings(record):
            log.add_habit(_HOLDINGS)
            return self.subjects.convert(record, log)
        engine, earlier = self._bibliographic
        record, subjects = earlier.undone(record)
        return engine.convert(record, log, subjects)

    def _goes_back(self, job: Conversion) -> bool:
        """As opposed to only losing its originals, or being converted further."""
        return bool(job.outcomes) and flavour.body_format(job.result) == self.target

    def _keeping(self, keep_originals: bool, show_returns: bool) -> Keeping:
        return Keeping(
            keep_originals or not self.whole, keep_originals, keep_originals, show_returns
        )

    @cached_property
    def _authorities(self) -> "Rebuilding":
        from crosswalk.authorities.rules import AuthorityRules
        from crosswalk.records.rebuilding import Rebuilding
        from crosswalk.rules.records import record_tables

        tables = record_tables(self.tables, "authority")
        there, back = (AuthorityRules(tables, side) for side in (self.target, OTHER[self.target]))
        return Rebuilding(there, back, self.keeping)

    @cached_property
    def _bibliographic(self) -> tuple["Rebuilding", "EarlierRun"]:
        from crosswalk.bibliographic.earlier_run import EarlierRun
        from crosswalk.bibliographic.rules import BibliographicRules
        from crosswalk.records.rebuilding import Rebuilding
        from crosswalk.rules.records import record_tables

        tables = record_tables(self.tables, "bibliographic")
        there = BibliographicRules(tables, self.target, self._verifier)
        back = BibliographicRules(tables, OTHER[self.target])
        return Rebuilding(there, back, self.keeping), EarlierRun(there)
