"""Mending a subject field's structure before it is read."""

from crosswalk.convert.headings.worksheet import Worksheet
from crosswalk.marc.damage import TYPED_BLANK, mended
from crosswalk.marc.record import Field
from crosswalk.tables.definitions import Definition


def repaired(
    field: Field, definition: Definition, mistyped: dict[str, str], sheet: Worksheet
) -> Field:
    if len(field.indicators) != 2 or definition.invalid_indicators(field.indicators):
        field = _with_indicators(field, definition, sheet)
    codes = dict(field.subfields)
    if not definition.codes.issuperset(codes) or any(map(str.isupper, codes)):
        field = with_codes(field, definition, mistyped, sheet)
    return field


def _with_indicators(field: Field, definition: Definition, sheet: Worksheet) -> Field:
    lone = len(field.indicators) == 1
    if len(field.indicators) > 2:
        sheet.reads_words()
    field, faults = mended(field)
    for fault in faults:
        note = "field-damaged", f"In this field {fault}. It was read as it seems meant; check it"
        if fault == TYPED_BLANK:
            note = "indicator-inferred", f"In this field {fault}. It was read as a blank"
            sheet.habits.add(note)
        sheet.note(*note)
    if lone:
        choices = (field.indicators, field.indicators[::-1])
        best = min(choices, key=lambda pair: len(definition.invalid_indicators(pair)))
        field = Field(field.tag, best, field.subfields)
    return field


def with_codes(
    field: Field, definition: Definition, mistyped: dict[str, str], sheet: Worksheet
) -> Field:
    codes = [code for code, _ in field.subfields]
    entry = codes.index("a") if "a" in codes else -1
    # Beside $a, a capital is a code of its own: CNMARC has $A for pinyin, IdRef a leading $Q.
    transliterated = entry >= 0 and "A" in codes
    result = []
    for at, (code, value) in enumerate(field.subfields):
        meant = mistyped.get(code.lower(), code.lower())
        own_code = code.isascii() and (transliterated or at < entry)
        # $R is for a URI. With anything else it is a slip for $r, where the field has one.
        defined = code in definition.codes and (":" in value or meant not in definition.codes)
        if meant != code and meant.isascii() and not own_code and not defined:
            sheet.note("field-damaged", f"Subfield code ${code} was read as ${meant}")
            code = meant
        result.append((code, value))
    return field.with_subfields(result)
