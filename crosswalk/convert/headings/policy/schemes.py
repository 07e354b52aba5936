"""Which scheme a heading claims, and how it says so."""

from crosswalk.convert.headings.policy.coding import Coding, last_text
from crosswalk.convert.headings.worksheet import Worksheet
from crosswalk.marc.record import MARC21, Field
from crosswalk.tables.lists import RENAME, used_row

FINDING = "policy-scheme"


def one_field_per_scheme(coding: Coding, field: Field, sheet: Worksheet) -> list[Field]:
    codes = field.values(coding.scheme_code)
    if len(codes) < 2:
        return [field]
    sheet.note(FINDING, "$2 does not repeat: give the heading once for each scheme")
    return [_with_code(coding, field, code) for code in dict.fromkeys(codes)]


def default_scheme(coding: Coding, field: Field, sheet: Worksheet) -> list[Field]:
    kinds = coding.tables.by_tag[coding.side].get(field.tag)
    if coding.scheme(field) or not kinds or not kinds[0].table.punctuated:
        return [field]
    code = coding.tables.settings.default_scheme
    _note_habit(f"The heading names no scheme, and the profile's default is {code}", sheet)
    return [_with_scheme(coding, field, code, sheet)]


def rename_scheme(coding: Coding, field: Field, sheet: Worksheet) -> list[Field]:
    old, renamed = coding.scheme(field), coding.schemes.renamed
    if old not in renamed:
        return [field]
    sheet.counts.append(used_row(RENAME, old))
    new = _with_scheme(coding, field, renamed[old], sheet)
    if new != field:
        _note_habit(f"The profile renames {old} to {renamed[old]}", sheet)
    return [new]


def listed_scheme(coding: Coding, field: Field, sheet: Worksheet) -> list[Field]:
    schemes = coding.schemes
    if not coding.has_scheme_indicator(field) or field.indicators[1:2] == schemes.unspecified:
        return [field]
    name = coding.scheme(field)
    if name not in coding.rules.schemes:
        new = field.with_indicator(1, schemes.unspecified)
        reason = f"{name} is not one of the profile's schemes" if name else "No scheme is named"
    elif name in schemes.indicators:
        new = field.without(coding.scheme_code).with_indicator(1, schemes.indicators[name])
        reason = f"{name} takes no $2"
    else:
        new = field.with_indicator(1, schemes.named)
        reason = f"$2 names {name}"
    if new != field:
        sheet.note(FINDING, f"{reason}, so the second indicator is {new.indicators[1]}")
    return [new]


def _note_habit(message: str, sheet: Worksheet) -> None:
    sheet.note(FINDING, message)
    sheet.habits.add((FINDING, message))


def _with_scheme(coding: Coding, field: Field, code: str, sheet: Worksheet) -> Field:
    schemes, name = coding.schemes, coding.schemes.name(code)
    stopless = name in coding.tables.settings.no_final_stop and not coding.scheme_takes_stop(name)
    if stopless and coding.side == MARC21:
        field = coding.without_final_stop(field, sheet)
    if not coding.has_scheme_indicator(field):
        return _with_code(coding, field, schemes.code(name, coding.side))
    if name in schemes.indicators:
        return field.without(coding.scheme_code).with_indicator(1, schemes.indicators[name])
    return _with_code(coding, field, name).with_indicator(1, schemes.named)


def _with_code(coding: Coding, field: Field, scheme: str) -> Field:
    """With one $2: where the first stood, or else straight after the text."""
    code, codes = coding.scheme_code, [each for each, _ in field.subfields]
    at = codes.index(code) if code in codes else (last_text(field) or 0) + 1
    subfields = field.without(code).subfields
    subfields.insert(at, (code, scheme))
    return field.with_subfields(subfields)
