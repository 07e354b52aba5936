"""`convert`: a record of any type into the target format."""

from functools import cached_property

from crosswalk.findings import Log
from crosswalk.headings.converter import Verifier
from crosswalk.marc.record import OTHER, Format, Record
from crosswalk.records import flavour
from crosswalk.records.engine import Engine, Keeping
from crosswalk.records.in_place import InPlace
from crosswalk.rules.tables import Tables


class Convert:
    def __init__(
        self,
        tables: Tables,
        target: Format,
        keep_originals: bool = True,
        verifier: Verifier | None = None,
        show_returns: bool = False,
    ) -> None:
        self.tables = tables
        self.target = target
        self._keeping = Keeping(True, keep_originals, keep_originals, show_returns)
        self.subjects = InPlace(tables, target, self._keeping, verifier)

    @cached_property
    def _authorities(self) -> Engine:
        from crosswalk.authorities.rules import AuthorityRules
        from crosswalk.records.rebuilding import Rebuilding
        from crosswalk.rules.records import record_tables

        tables = record_tables(self.tables, "authority")
        there, back = (AuthorityRules(tables, side) for side in (self.target, OTHER[self.target]))
        return Rebuilding(there, back, self._keeping)

    def __call__(self, record: Record, log: Log) -> Record:
        if not flavour.is_authority(record):
            return self.subjects.convert(record, log).result
        if not self.tables.settings.gender:
            from crosswalk.authorities.gender import without_gender

            record = without_gender(record, flavour.body_format(record), self.tables, log)
        return self._authorities(record, log)
