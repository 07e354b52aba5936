"""Making sense of a data field whose indicators or first delimiter are missing."""

import re
import unicodedata

from crosswalk.marc.record import Field

# Direction marks and byte-order marks gather at the edges of subfields, where they say nothing.
EDGES = " \t\r\n\xa0\u200b\u200e\u200f\u202a\u202b\u202c\u202d\u202e\ufeff"

_INDICATORS = re.compile(r"[0-9 #|_\\]{2}|[!-~ ]{0,2}$")
_INVISIBLE = dict.fromkeys(ord(each) for each in EDGES if not each.isspace())
_SOUND = {first + second for first in " 0123456789" for second in " 0123456789"}
TYPED_BLANK = "a blank indicator is typed as a character"
"""A habit of some exports, which costs the reader nothing."""
BLANKS = str.maketrans("#_\\", "   ")


def with_plain_indicators(field: Field) -> Field:
    """An indicator beyond ASCII, such as a no-break space, as the digit it shows or a blank."""
    head = field.indicators
    if head[:2].isascii():
        return field
    if len(head) > 2 and len(visible := head.translate(_INVISIBLE)) == 2:
        head = visible
    # A word in their place is text that lacks its subfield code.
    are_indicators = (
        len(head) <= 2 and field.subfields and not (len(head) == 2 and head.isalpha())
    ) or all(each.isspace() or each.isdecimal() for each in head[:2])
    if not are_indicators:
        return field
    plain = (each if each.isascii() else str(unicodedata.digit(each, " ")) for each in head[:2])
    return Field(field.tag, "".join(plain) + head[2:], field.subfields)


def mended(field: Field, entry: str = "a") -> tuple[Field, list[str]]:
    """The field with two indicators and all its text in subfields, and what was wrong with it."""
    faults: list[str] = []
    if field.indicators in _SOUND and "" not in dict(field.subfields):
        return field, faults
    if (plain := with_plain_indicators(field)) != field:
        field = plain
        faults.append("an indicator is not a plain digit or blank")
    found = _INDICATORS.match(field.indicators)
    indicators = found[0] if found else ""
    lead = field.indicators[len(indicators) :]
    subfields = [pair for pair in field.subfields if pair[0]]
    if len(indicators) < 2:
        faults.append("an indicator is missing")
    if indicators != indicators.translate(BLANKS):
        faults.append(TYPED_BLANK)
    if lead:
        faults.append("text stands before the first subfield")
    if lead.strip(EDGES):
        subfields.insert(0, (entry, lead.strip(EDGES)))
    return Field(field.tag, indicators.translate(BLANKS).ljust(2), subfields), faults
