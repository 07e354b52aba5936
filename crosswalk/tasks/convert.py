"""`convert`: a record of any type into the target format."""

from functools import cached_property
from typing import TYPE_CHECKING

from crosswalk.findings import Log
from crosswalk.headings.converter import Verifier
from crosswalk.marc.record import Format, Record
from crosswalk.records import flavour
from crosswalk.records.subjects import SubjectConverter
from crosswalk.rules.tables import Tables

if TYPE_CHECKING:
    from crosswalk.authorities.converter import AuthorityConverter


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
        self._keep_originals = keep_originals
        self._show_returns = show_returns
        self.subjects = SubjectConverter(tables, target, keep_originals, verifier, show_returns)

    @cached_property
    def _authorities(self) -> "AuthorityConverter":
        from crosswalk.authorities.converter import AuthorityConverter

        return AuthorityConverter(
            self.tables, self.target, self._keep_originals, self._show_returns
        )

    def __call__(self, record: Record, log: Log) -> Record:
        if flavour.is_authority(record):
            return self._authorities.convert(record, log)
        return self.subjects.convert(record, log)
