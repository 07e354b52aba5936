"""Headings and references of authority records, converted as the subjects that they would be."""

import re
import unicodedata
from collections.abc import Container
from dataclasses import replace
from functools import cache, lru_cache
from typing import NamedTuple

from crosswalk.convert.authorities import attributes, relationships, schema
from crosswalk.convert.authorities.first_release import RELEASE
from crosswalk.convert.headings.converter import HeadingConverter
from crosswalk.convert.headings.reading.subfields import labelled
from crosswalk.convert.headings.worksheet import Worksheet
from crosswalk.marc.damage import mended
from crosswalk.marc.record import MARC21, OTHER, UNIMARC, Field, Format, Subfield
from crosswalk.tables.definitions import Definition
from crosswalk.tables.schema import FieldTable
from crosswalk.tables.tables import Tables

HEADING, SEE_FROM, LINKING = "heading", "see from", "linking"
FULL_CONTROLS = "full controls"

_NOT_ASCII = re.compile("[^\0-\x7f]")


class Role(NamedTuple):
    block: str
    subject_tag: str


@lru_cache(maxsize=2000)
def role(tag: str, side: Format) -> Role | None:
    """What an authority field is, if it is a heading or a reference."""
    table = schema.headings()
    agent = table.agents.get(tag) if side == UNIMARC else None
    subject_tag = table.entities[side].get(agent[0] if agent else tag[1:])
    if not subject_tag or (side == MARC21 and tag in table.unmapped):
        return None
    blocks = (name for name, block in table.blocks.items() if getattr(block, side) == tag[0])
    return next((Role(block, subject_tag) for block in blocks), None)


def is_heading(tag: str, side: Format) -> bool:
    found = role(tag, side)
    return found is not None and found.block == HEADING


@cache
def control_codes(side: Format) -> set[str]:
    """The subfields that an authority field has and a subject field has not."""
    table = schema.headings()
    if side == UNIMARC:
        return {table.relationships.unimarc.phrase, *table.carried}
    codes = table.relationships.marc21
    return {codes.code, codes.phrase, table.provenance, "5", "6"}


def as_subject(field: Field, found: Role, side: Format, tables: Tables) -> Field:
    """The same heading as a subject field of the same format."""
    if len(field.indicators) != 2:
        field = mended(field)[0]
    controls = control_codes(side)
    subfields = [pair for pair in field.subfields if pair[0] not in controls]
    first, second = field.indicators[0], field.indicators[1]
    if side == UNIMARC:
        embedded, opener = schema.headings().embedded, tables.settings.name_titles.embedded_code
        subfields = [
            (code, embedded.get(value[:3], value[:3]) + value[3:] if code == opener else value)
            for code, value in subfields
        ]
        return Field(found.subject_tag, field.indicators, subfields)
    if tables.by_tag[side][found.subject_tag][0].position("nonfiling", side) is not None:
        first = "0" if found.block == LINKING else second
    scheme = second if found.block == LINKING else tables.schemes.unspecified
    return Field(found.subject_tag, first + scheme, subfields)


def own_indicators(subject: Field, block: str, side: Format, tables: Tables) -> str:
    """The indicators that a subject field has as an authority field."""
    first, second = subject.indicators[0], subject.indicators[1]
    kind = tables.by_tag[side][subject.tag][0]
    if side == UNIMARC:
        return subject.indicators if kind.is_name else "  "
    if block != LINKING:
        second = " " if kind.position("nonfiling", MARC21) is None else first
    return (first if kind.is_name else " ") + second


def definition(found: Role, side: Format, tables: Tables) -> Definition:
    """What an authority field allows: its subject field's text, and its block's controls."""
    table, subject = schema.headings(), tables.definitions[side][found.subject_tag]
    listed = (
        table.unimarc_controls if side == UNIMARC else table.blocks[found.block].marc21_controls
    )
    controls = Definition.compile(FieldTable(("", ""), listed))
    text = {code for code in subject.codes if code.isalpha()}
    if side == MARC21:
        text -= set(table.not_in_marc21)
    elif found.subject_tag == tables.name_title_tag:
        text.add(tables.settings.name_titles.embedded_code)
    return replace(
        subject,
        codes=frozenset(text | controls.codes),
        repeatable=(subject.repeatable & text) | controls.repeatable,
        final_stop=False,
    )


class AuthorityHeadings:
    def __init__(self, tables: Tables, target: Format) -> None:
        self._tables = tables
        self._table = table = schema.headings()
        self._source, self._target = OTHER[target], target
        self._subjects = HeadingConverter(tables, target, use="established")
        self._carried = {label: code for code, label in table.carried.items()}
        self._entities = {
            subject: digits for digits, subject in reversed(table.entities[target].items())
        }
        roles = (Role(block, subject) for block in table.blocks for subject in self._entities)
        self._definitions = {found: definition(found, target, tables) for found in roles}

    def convert(
        self, field: Field, found: Role, block: str, sheet: Worksheet, facts: Container[str] = ()
    ) -> list[Field]:
        """`block` is where the result goes, which for a second heading is not where it was."""
        as_released = RELEASE in facts
        others: list[Field] = []
        words: list[Subfield] = []
        if self._target == MARC21:
            linkable = "0" in self._definitions[Role(block, "600")].codes
            field, others = attributes.apart_from_name(
                field, found.subject_tag, block == HEADING, linkable, sheet
            )
            before, after = self._to_marc21(field, block, sheet)
            if as_released:
                field, words = _without_worded_relators(field, sheet)
        else:
            field = field if as_released else self._said_once(field, sheet)
            before, after = self._to_unimarc(field, block, sheet, as_released)
            if FULL_CONTROLS in facts and not as_released:
                before = self._in_full(before, field, sheet)
        subject = as_subject(field, found, self._source, self._tables)
        made = []
        for each in self._subjects.convert(subject, sheet):
            kind = self._tables.by_tag[self._target][each.tag][0]
            tag = getattr(self._table.blocks[block], self._target) + self._entities[each.tag]
            new = Field(
                tag,
                own_indicators(each, block, self._target, self._tables),
                self._ordered(before, _with_relators(each.subfields, words)) + after,
            )
            made.append(
                self._subjects.validator.made_valid(
                    new, kind, self._definitions[Role(block, each.tag)], sheet
                )
            )
        return made + others

    def _ordered(self, controls: list[Subfield], subfields: list[Subfield]) -> list[Subfield]:
        """UNIMARC's controls come first, in the order of their codes."""
        if self._target == MARC21:
            return controls + subfields
        start = next(at for at, (code, _) in enumerate(subfields) if code.isalpha() or code == "1")
        scheme = self._tables.control("scheme", UNIMARC)
        controls = (
            controls + subfields[:start] + [pair for pair in subfields[start:] if pair[0] == scheme]
        )
        return sorted(controls, key=lambda pair: pair[0]) + [
            pair for pair in subfields[start:] if pair[0] != scheme
        ]

    def _in_full(self, controls: list[Subfield], field: Field, sheet: Worksheet) -> list[Subfield]:
        """UNIMARC's control subfields as an agency writes them that leaves none implicit."""
        full, code = self._table.full_controls, self._table.relationships.unimarc.code
        controls = [
            (own, relationships.filled(value, full[own]) if own == code else value)
            for own, value in controls
        ]
        if sheet.ask(_is_latin, field.first("a")):
            controls += [pair for pair in full.items() if pair[0] not in (code, *dict(controls))]
        return controls

    def _said_once(self, field: Field, sheet: Worksheet) -> Field:
        """Without the codes and terms that repeat the relationship's phrase."""
        phrases = field.values(self._table.relationships.marc21.phrase)
        relators = field.values(self._tables.control("relator", MARC21)) if phrases else []
        codes = [each for each in relators if sheet.ask(_stands_for_phrase, each)]
        if not codes:
            return field
        sheet.reads_words()
        sheet.note("code-left-out", "The code in $4 repeats the phrase in $i, so it was left out")
        return field.with_subfields(
            [
                (code, value)
                for code, value in field.subfields
                if not (value in codes if code == "4" else code in "ej" and value in phrases)
            ]
        )

    def _to_marc21(
        self, field: Field, block: str, sheet: Worksheet
    ) -> tuple[list[Subfield], list[Subfield]]:
        table = self._table.relationships
        code, phrases = field.first(table.unimarc.code), field.values(table.unimarc.phrase)
        # A heading relates to nothing, so 1XX has no $w.
        control, terms = (
            relationships.to_marc21(code, phrases, table) if block != HEADING else ("", [])
        )
        agent = self._table.agents.get(field.tag)
        if agent and not (control or field.first(self._tables.control("relator", UNIMARC))):
            control, terms = table.designated, [agent[1]]
        before = [(table.marc21.code, control)] if control else []
        before += [(table.marc21.phrase, term) for term in terms]
        after = []
        for found, value in field.subfields:
            needless = self._table.needless.get(found)
            if needless and re.fullmatch(needless, value):
                sheet.note(
                    "code-left-out",
                    f"MARC 21 has no subfield for the code in ${found}, so it was left out",
                )
            elif found in self._table.carried and (
                found != table.unimarc.code or relationships.says_more(value, control, terms, table)
            ):
                after.append((self._table.provenance, labelled(self._table.carried[found], value)))
        return before, after

    def _to_unimarc(
        self, field: Field, block: str, sheet: Worksheet, as_released: bool
    ) -> tuple[list[Subfield], list[Subfield]]:
        table = self._table.relationships
        controls, local = [], []
        for found, value in field.subfields:
            label, mark, rest = value.partition(labelled("", ""))
            if found == self._table.provenance and mark and label in self._carried:
                controls.append((self._carried[label], rest))
            elif found.isdigit() and found in control_codes(MARC21):
                sheet.note(
                    "subfield-moved",
                    f"${found} has no counterpart, so it is kept with a label",
                )
                local.append(
                    (self._tables.control("local", UNIMARC), labelled(f"subfield {found}", value))
                )
        control, terms = field.first(table.marc21.code), field.values(table.marc21.phrase)
        code, phrases = relationships.to_unimarc(control, terms, table)
        carried = dict(controls).get(table.unimarc.code)
        # The exact code that came from UNIMARC holds only while $w and $i still agree with it.
        if carried and (
            block == HEADING or relationships.to_marc21(carried, phrases, table) == (control, terms)
        ):
            code = carried
        elif not as_released:
            code, phrases = relationships.with_coded_term(code, phrases, table)
        controls = [pair for pair in controls if pair[0] != table.unimarc.code]
        controls += [(table.unimarc.code, code)] if code else []
        return controls + [(table.unimarc.phrase, phrase) for phrase in phrases], local


def _is_latin(text: str) -> bool:
    names = (unicodedata.name(each, "") for each in _NOT_ASCII.findall(text) if each.isalpha())
    return all(name.startswith(("LATIN", "MODIFIER")) for name in names)


def _stands_for_phrase(code: str) -> bool:
    return bool(re.fullmatch(schema.headings().relationships.codes_for_phrases, code))


def _without_worded_relators(field: Field, sheet: Worksheet) -> tuple[Field, list[Subfield]]:
    """1.0 copied a MARC 21 $4 that had no UNIMARC code. It must not go back as a term."""
    words = [
        pair for pair in field.subfields if pair[0] == "4" and not sheet.ask(str.isdecimal, pair[1])
    ]
    return field.with_subfields([pair for pair in field.subfields if pair not in words]), words


def _with_relators(subfields: list[Subfield], relators: list[Subfield]) -> list[Subfield]:
    at = next((at for at, (code, _) in enumerate(subfields) if code in "012"), len(subfields))
    return subfields[:at] + relators + subfields[at:]
