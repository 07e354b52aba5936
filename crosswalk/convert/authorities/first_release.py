"""Bringing back the authority records that release 1.0 converted.

It kept no original of a field that its own rules returned. Where the rules have since been
corrected, such a field must still go back as it came, and must not gain an original on the way.
"""

import re
from typing import Self

from crosswalk.convert.authorities import schema
from crosswalk.convert.coded.coded_data import CodedData
from crosswalk.convert.coded.places import Coded
from crosswalk.convert.fields.round_trip import Context
from crosswalk.convert.way_back import originals
from crosswalk.findings import Log
from crosswalk.marc.record import DELIMITER, MARC21, UNIMARC, Field, Format, Record
from crosswalk.tables.records import RecordTables

RELEASE = "release 1.0"
"""The fact that holds of such a record."""

_AGENCIES = "801"
_OUR_008 = re.compile(r".{6}\|.[ |].{3}\|\|..\|\| {10}.\| a.. {5}\|")
"""What a conversion leaves uncoded. No cataloguer's 008 has this pattern."""
_MARK = originals.MARK + originals.VERSION.encode() + b":"


class Proved(Field):
    """A field that 1.0 has shown to be the counterpart of its source."""

    source: Field

    @classmethod
    def of(cls, made: Field, source: Field) -> Self:
        proved = cls(*made)
        proved.source = source
        return proved


class AuthorityCodes(CodedData):
    """A record that came from UNIMARC gets no 801 $a. If it had one, an original holds it."""

    def convert(
        self, coded: Coded, context: Context, log: Log | None = None
    ) -> tuple[str, list[tuple[str, str]]]:
        leader, fields = super().convert(coded, context, log)
        if fields and fields[-1][0] == _AGENCIES and _came_from_unimarc(coded):
            fields = list(map(_without_country, fields))
        return leader, fields


class FirstRelease:
    def __init__(self, tables: RecordTables, side: Format) -> None:
        self._side, self._tables = side, tables.tables
        self._stores = originals.tags_in_use(tables.tables, "authority")[1]
        self._unimarc_codes = CodedData(tables, UNIMARC)
        labels = [
            label
            for mapping in tables.settings.fields.values()
            if RELEASE in mapping.unless
            for label in mapping.label.values()
        ]
        relationships = schema.headings().relationships
        phrases = "|".join(map(re.escape, relationships.also_terms))
        self._traces = re.compile(
            rf"\x1f(?:7UNIMARC (?:script|language: (...)\1?\b|relationship: (?:[uzx]\b|.\|xxx))"
            rf"|i(?i:{phrases})|a(?:{'|'.join(map(re.escape, labels))}): |g(?<=\.\x1fg))".encode()
        )

    def made(self, record: Record, coded: Coded) -> bool:
        """Its originals show it. A record with none is known by what only 1.0 wrote."""
        if not self._stores.isdisjoint(record.tags):
            return any(_MARK in data for data in record.data)
        if self._side != MARC21 or not _came_from_unimarc(coded):
            return False
        dates = record.find("046") or b""
        return (b"\x1fs" in dates and _names_body_or_work(record)) or bool(
            self._traces.search(b"\x1e".join(record.data))
        )

    def wrote(self, field: Field) -> bool:
        """Whether a field that is no heading has a form that the rules no longer write."""
        if self._side != MARC21:
            return False
        codes = "".join(code for code, _ in field.subfields)
        return (field.tag == "046" and codes in ("s2", "t2", "st2", "ts2")) or (
            field.tag == "678" and codes == "a" and field.indicators == "  "
        )

    def add_countries(self, record: Record, coded: Coded) -> None:
        """1.0 wrote no 801 $a, so its 801s are read as the rules would write them now."""
        if _AGENCIES not in coded:
            return
        stored = (data for tag, data in record.raw_fields if tag in self._stores)
        kept = filter(None, (originals.read(data, self._tables) for data in stored))
        if any(each.tag == "008" and not _OUR_008.fullmatch(each.text or "") for each in kept):
            coded[_AGENCIES] = tuple(map(self._with_country, coded[_AGENCIES]))

    def _with_country(self, text: str) -> str:
        indicators, *subfields = text.split(DELIMITER)
        if [each[:1] for each in subfields] != ["b"]:
            return text
        return indicators + self._unimarc_codes.country(subfields[0][1:]) + text[len(indicators) :]


def _without_country(field: tuple[str, str]) -> tuple[str, str]:
    tag, text = field
    return (tag, text[:2] + text[text.index(DELIMITER, 3) :]) if tag == _AGENCIES else field


def _came_from_unimarc(coded: Coded) -> bool:
    return "008" in coded and bool(_OUR_008.fullmatch(coded["008"][0]))


def _names_body_or_work(record: Record) -> bool:
    return any(
        tag in ("110", "130") or (tag in ("100", "111") and b"\x1ft" in data)
        for tag, data in record.raw_fields
    )
