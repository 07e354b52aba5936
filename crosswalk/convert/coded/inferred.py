"""Codes that a record lacks, and that its other fields show."""

from crosswalk.convert.coded.fixed_fields import INFERRED, FixedFields
from crosswalk.convert.coded.places import Coded, place
from crosswalk.marc.record import Format, Record
from crosswalk.tables.records import RecordTables


class InferredCodes:
    def __init__(self, tables: RecordTables, side: Format, fixed: FixedFields) -> None:
        self._fixed = fixed
        at = "coded", side, "inferred"
        self._rows = [
            (
                name,
                place(name),
                tables.regex(row.unless, at),
                [(tag, tables.regex(find, at, put), put) for tag, find, put in row.signs],
            )
            for name, row in tables.settings.coded[side].inferred.items()
        ]

    def add(self, record: Record, coded: Coded) -> None:
        """Beside the source's own codes, which its originals must keep as they are."""
        for name, where, sound, signs in self._rows:
            if sound.fullmatch(where.first(coded)):
                continue
            for tag, pattern, put in signs:
                if found := pattern.search((record.find(tag) or b"").decode()):
                    if not sound.fullmatch(where.first(self._fixed.aligned(coded, None))):
                        coded[INFERRED + name] = (found.expand(put),)
                    break
