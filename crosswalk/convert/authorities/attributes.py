"""What a record tells of its entity, where the formats divide it into fields differently."""

import re
from functools import partial

from crosswalk.convert.authorities import schema
from crosswalk.convert.fields.mapped import MappedFields
from crosswalk.convert.fields.round_trip import Context
from crosswalk.convert.headings.reading.subfields import labelled
from crosswalk.convert.headings.worksheet import Worksheet
from crosswalk.marc.record import UNIMARC, Field, Format, Subfield
from crosswalk.tables.records import supplied_field

_DAY = r"[0-9][0-9X.]{3}(?:-[01][0-9](?:-[0-3][0-9])?(?![0-9]))?\??"
_PERIOD = re.compile(rf" *({_DAY})? *[-–/] *(?:({_DAY})|\.*) *")
_GERMAN_DATE = re.compile(r"(?:([0-9X]{1,2})\.)?(?:([0-9X]{1,2})\.)?(v?)([0-9][0-9X]{0,3})")
_ISNI = re.compile("[0-9]{15}[0-9X]")


def apart_from_name(
    field: Field, subject_tag: str, is_heading: bool, linkable: bool, sheet: Worksheet
) -> tuple[Field, list[Field]]:
    """A UNIMARC heading without what is no part of its name, and the MARC 21 fields for that."""
    table = schema.headings().beside_the_name
    subfields: list[Subfield] = []
    others = []
    embedded_title = False
    for code, value in field.subfields:
        rule = table.get(code)
        embedded_title = embedded_title or code in "1t"
        if (
            not (rule and value.strip())
            or (rule.of and (embedded_title or subject_tag not in rule.of))
            or (rule.identifies and linkable)
            or (rule.prefix and not sheet.ask(partial(_is_isni, rule.prefix), value))
        ):
            subfields.append((code, value))
        elif is_heading and rule.field:
            text = sheet.derive(partial(_isni, rule.prefix), value) if rule.prefix else value
            new = supplied_field(rule.field[:3], rule.field[4:])
            others.append(new.with_subfields([(c, v.format(text)) for c, v in new.subfields]))
        elif rule.identifies:
            subfields.append((code, value))
        else:
            sheet.note(
                "subfield-moved",
                f"${code} ({rule.label}) is no part of the name, so it is kept in a local subfield",
            )
            subfields.append(("9", labelled(rule.label, value)))
    return field.with_subfields(subfields), others


def _isni(prefix: str, value: str) -> str:
    return value.replace(" ", "").removeprefix(prefix)


def _is_isni(prefix: str, value: str) -> bool:
    return bool(_ISNI.fullmatch(_isni(prefix, value)))


def converted(
    field: Field, source: Format, mapped: MappedFields, context: Context, sheet: Worksheet
) -> list[Field]:
    """A field by its mappings, which know one kind of term in a field and one period."""
    table = schema.headings().attributes
    if source != UNIMARC:
        if field.tag in table.marc21:
            field = _with_period_joined(field, table.period, sheet)
        return mapped.convert(field, context, sheet)
    if field.tag != table.unimarc:
        return mapped.convert(field, context, sheet)
    parts = (
        field.with_subfields([pair for pair in field.subfields if pair[0] in code + table.shared])
        for code in table.terms
        if field.first(code)
    )
    return [
        _with_period_divided(made, table.period, sheet)
        for part in parts
        for made in mapped.convert(part, context, sheet)
    ]


def _with_period_joined(field: Field, codes: str, sheet: Worksheet) -> Field:
    start, end = map(field.first, codes)
    if not (start or end):
        return field
    mark = "/" if sheet.ask(_has_hyphen, start + end) else "-"
    at = next(at for at, pair in enumerate(field.subfields) if pair[0] in codes)
    subfields = [pair for pair in field.subfields if pair[0] not in codes]
    subfields.insert(at, (codes[0], start + mark + end))
    return field.with_subfields(subfields)


def _with_period_divided(field: Field, codes: str, sheet: Worksheet) -> Field:
    subfields: list[Subfield] = []
    for code, text in field.subfields:
        if code == codes[0]:
            dates = sheet.derive(_start, text), sheet.derive(_end, text)
            subfields += [pair for pair in zip(codes, dates, strict=True) if pair[1]]
        else:
            subfields.append((code, text))
    return field.with_subfields(subfields)


def _has_hyphen(text: str) -> bool:
    return "-" in text


def _start(period: str) -> str:
    return (found[1] or "") if (found := _PERIOD.fullmatch(period)) else period


def _end(period: str) -> str:
    return (found[2] or "") if (found := _PERIOD.fullmatch(period)) else ""


def as_dates(field: Field, sheet: Worksheet) -> Field | None:
    """The 046, or failing that the note, which says what a GND reference to a time says."""
    table = schema.headings().dated_references
    if field.tag != table.tag or not (text := field.first("a")):
        return None
    kinds = (sheet.ask(table.codes.get, code) for code in field.values("4"))
    codes = next(filter(None, kinds), None)
    if not codes:
        return None
    dates = (sheet.derive(partial(_german_date, at), text) for at in range(2))
    if subfields := [pair for pair in zip(codes, dates, strict=True) if pair[1]]:
        return Field(table.dates, "  ", subfields)
    phrase = field.first("i").rstrip(": ")
    return Field(table.note, "  ", [("i", labelled(phrase, text) if phrase else text)])


def _german_date(at: int, period: str) -> str:
    """The start or end of `10.12.1815-27.12.1852` or `v384-v322`, if all of it can be read."""
    parts = [part.strip() for part in period.split("-")]
    dates = [_GERMAN_DATE.fullmatch(part) for part in parts]
    unread = any(part and not date for part, date in zip(parts, dates, strict=True))
    found = dates[at] if at < len(dates) <= 2 and not unread else None
    if not found:
        return ""
    first, second, before_christ, year = found.groups("")
    if before_christ:
        year = f"-{int(year) - 1:04}" if year.isdecimal() else "-" + year.zfill(4)
    known = [part.zfill(2) for part in (second, first) if part]
    return "-".join([year.zfill(4), *known]) if "X" not in "".join(known[:1]) else year.zfill(4)
