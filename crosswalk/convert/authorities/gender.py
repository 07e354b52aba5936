"""Leaving gender out of authority records: the one loss that a profile can choose."""

from crosswalk.convert.way_back import originals
from crosswalk.findings import Log
from crosswalk.marc.record import Format, RawField, Record
from crosswalk.tables.records import record_tables
from crosswalk.tables.tables import Tables


def without_gender(record: Record, side: Format, tables: Tables, log: Log) -> Record:
    """It reaches into originals too."""
    gender = record_tables(tables, "authority").settings.codes["gender"]
    dropped: dict[int, list[RawField]] = {}
    for at, (tag, data) in enumerate(record.raw_fields):
        original = originals.read(data, tables) if originals.MARK in data else None
        if tag == getattr(gender, side)[:3] or (
            original and original.tag == getattr(gender, original.format)[:3]
        ):
            log.add("left-out", "The profile leaves gender out, so the field is gone for good", tag)
            dropped[at] = []
    return record.replaced(dropped)
