"""Making sense of a data field whose indicators or first delimiter are missing."""

import re

from crosswalk.marc.record import Field

# Direction marks and byte-order marks gather at the edges of subfields, where they say nothing.
EDGES = " \t\r\n\xa0\u200b\u200e\u200f\u202a\u202b\u202c\u202d\u202e\ufeff"

_INDICATORS = re.compile(r"[0-9 #|_\\]{2}|[!-~ ]{0,2}$")
BLANKS = str.maketrans("#_\\", "   ")


def mended(field: Field, entry: str = "a") -> tuple[Field, list[str]]:
    """The field with two indicators and all its text in subfields, and what was wrong with it."""
    found = _INDICATORS.match(field.indicators)
    indicators = found[0] if found else ""
    lead = field.indicators[len(indicators) :]
    subfields = [pair for pair in field.subfields if pair[0]]
    faults = []
    if len(indicators) < 2:
        faults.append("an indicator is missing")
    if indicators != indicators.translate(BLANKS):
        faults.append("a blank indicator is typed as a character")
    if lead:
        faults.append("text stands before the first subfield")
    if lead.strip(EDGES):
        subfields.insert(0, (entry, lead.strip(EDGES)))
    return Field(field.tag, indicators.translate(BLANKS).ljust(2), subfields), faults
