"""What a cataloguer typed as a decision, read and checked."""

import re
from collections.abc import Iterator
from itertools import pairwise

from crosswalk.commands.review.headings import Headings
from crosswalk.commands.review.sheet import DELETE, Row
from crosswalk.convert.authorities.headings import is_heading
from crosswalk.errors import CrosswalkError
from crosswalk.findings import CODES
from crosswalk.marc import notation
from crosswalk.marc.damage import EDGES
from crosswalk.marc.record import FORMAT_NAMES, MARC21, Field

_BETWEEN = re.compile(r"[‖\r\n]|\|\|(?=\s*=?\d{3}[\s\d#_\\])")
_RUN_TOGETHER = re.compile(r"(?<!\d)\d{3} *[\d#_\\]{2} *$")
_UNFIT = re.compile(r"[\x00-\x1f\ufffd]|<U\+[0-9A-F]{4}>")
_LOST_LETTER = re.compile(r"(?<!\d)\?")
_EMBEDDED = "1"


def fields_of(decision: str, target: Headings) -> list[Field]:
    """Nothing for `delete`."""
    return [target.with_meant_codes(each) for each in _as_typed(decision)]


def _as_typed(decision: str) -> list[Field]:
    if decision.lower() == DELETE:
        return []
    lines = [line for each in _BETWEEN.split(decision) if (line := each.strip(EDGES))]
    return [_parsed(line) for line in lines or [decision]]


def _parsed(line: str) -> Field:
    if unfit := _UNFIT.search(line):
        raise CrosswalkError(f"it holds the character {notation.printable(unfit[0])}. Remove it")
    try:
        field = notation.parse(line)
    except CrosswalkError:
        raise CrosswalkError(
            f"'{notation.printable(line)}' is not a heading. Type a tag, two indicators and the "
            f"subfields, or {DELETE}. To accept the conversion, leave the cell empty"
        ) from None
    return field.with_subfields(
        [(code, text if code == _EMBEDDED else text.strip(EDGES)) for code, text in field.subfields]
    )


def doubts(row: Row, fields: list[Field], source: Headings, target: Headings) -> Iterator[str]:
    """Going through them raises CrosswalkError for a decision that must not be applied."""
    if row.code_page and (
        row.was_changed("source")
        or len(_LOST_LETTER.findall(row.decision)) > len(_LOST_LETTER.findall(row.source))
    ):
        raise CrosswalkError(
            f"letters seem to have been lost when the sheet was saved in {row.code_page}. "
            "Retype them, and save it as a workbook (.xlsx) or as 'CSV UTF-8'"
        )
    tag = row.source[:3]
    authority = source.is_authority(tag)
    established = sum(is_heading(each.tag, target.side) for each in fields)
    if authority and is_heading(tag, source.side) and established != 1:
        raise CrosswalkError("an authority record needs exactly one heading. Type that heading")
    for typed, meant in zip(_as_typed(row.decision), fields, strict=True):
        yield from _mistyped_codes(typed, meant, target)
    for field in fields:
        for each in _checked(field, authority, target):
            yield f"the decision was applied as typed. {each}"


def _mistyped_codes(typed: Field, meant: Field, target: Headings) -> Iterator[str]:
    for (code, text), (read, _) in zip(typed.subfields, meant.subfields, strict=True):
        # In $Αθήνα the capital is no code: it starts the word.
        if code != read and code.isupper() and text[:1].islower():
            raise CrosswalkError(f"${code}{text} lacks a subfield code in small Latin letters")
        if code != read:
            yield f"the decision's subfield code ${code} was read as ${read}"
        elif not code.isascii() or (code.isupper() and target.side == MARC21):
            raise CrosswalkError(
                f"${code} is no subfield code. Type a small Latin letter or a digit"
            )


def _checked(field: Field, authority: bool, target: Headings) -> list[str]:
    name = FORMAT_NAMES[target.side]
    if not (target.is_authority if authority else target.is_subject)(field.tag):
        raise CrosswalkError(
            f"{field.tag} is not {'an authority' if authority else 'a subject'} heading in {name}. "
            f"Type the heading in {name}; `crosswalk mappings` lists the tags"
        )
    if len(field.indicators) != 2:
        raise CrosswalkError("a heading has two indicators. Type # for a blank one")
    if any(code != _EMBEDDED and _RUN_TOGETHER.search(text) for code, text in _inner(field)):
        raise CrosswalkError("two headings seem to run together. Put || between them")
    if target.detached(field) != field:
        raise CrosswalkError("leave out $6. Each record's own link is put back")
    problems = target.problems(field)
    for each in problems:
        # A cataloguer may overrule a profile's policy, but not the format.
        if CODES[each.code][0] == "error" and not each.code.startswith("policy-"):
            raise CrosswalkError(f"{notation.show(field)} is not valid {name}. {each.message}")
    return [each.message for each in problems if CODES[each.code][0] != "note"]


def _inner(field: Field) -> list[tuple[str, str]]:
    """The subfields that an $a follows, unless they hold a number of their own."""
    pairs = pairwise(field.subfields)
    return [own for own, (following, _) in pairs if following == "a" and not own[1].isalnum()]
