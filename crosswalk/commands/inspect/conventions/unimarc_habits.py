"""The votes that only UNIMARC fields have."""

import json
import re
from collections.abc import Iterator
from itertools import combinations, pairwise

from crosswalk.commands.check.subject import Standards, Subject
from crosswalk.commands.inspect.conventions.evidence import Vote, whether
from crosswalk.convert.headings.marks import brackets, nonsort
from crosswalk.convert.headings.marks.punctuation import STOP
from crosswalk.convert.headings.writing.families import TYPE
from crosswalk.convert.headings.writing.unimarc_habits import may_be_enclosed
from crosswalk.marc.damage import EDGES
from crosswalk.marc.record import UNIMARC, Field, Record
from crosswalk.marc.text import folded
from crosswalk.tables.tables import Tables

FLAT = "flat"
"""A name and title in $a and $t, with nothing to show which flat technique it is in."""

_TITLE = "200"
_FIRST_WORD = re.compile(r"([^\W\d_]+)(?:['’]| )\S")


def technique(field: Field, tables: Tables) -> str:
    """How a name/title field is written."""
    table = tables.settings.name_titles
    if field.first(table.embedded_code):
        return "embedded"
    usual = {
        "a",
        table.title_code,
        *tables.subdivisions.by_code[UNIMARC],
        *tables.controls[UNIMARC],
    }
    if any(code.isalpha() and code not in usual for code, _ in field.subfields):
        return "subfields"
    dashed = any(mark in field.first(table.title_code) for mark in table.subdivision_marks)
    if dashed or re.search(r", [^,()]*\d[^,()]*$", field.first("a")):
        return "punctuated"
    return "standard" if re.search(r"\(\d[^():]*\)\W*$", field.first("a")) else FLAT


def meeting_style(field: Field, tables: Tables) -> str:
    """How a meeting's number, date and place are written. Nothing if the field does not show it."""
    meeting = tables.kinds["meeting"]
    rules = meeting.rules.by_code[UNIMARC] if field.tag == meeting.tags[UNIMARC] else {}
    parts = [
        value.strip()
        for code, value in field.subfields
        if code in rules and rules[code][0].table.group
    ]
    if parts and not parts[0].startswith("("):
        return "bare"
    if len(parts) < 2:  # one part in parentheses could be either of the others
        return ""
    return "punctuated" if parts[0].endswith((":", ";")) else "parentheses"


def of_description(record: Record, standards: Standards) -> Iterator[Vote]:
    for field in record.fields(_TITLE)[:1]:
        yield from _non_sort(field.first("a"), standards)


def of_text(subject: Subject, scheme: str) -> Iterator[Vote]:
    field, tables = subject.field, subject.tables
    if subject.embedded:
        yield Vote("name_title", "", technique(field, tables))
    elif style := meeting_style(field, tables):
        yield Vote("meetings", "", style)
    for title in subject.named("title", "entry"):
        yield from _non_sort(title.text, subject.standards)
    if subject.kind:
        yield from _name(subject)


def of_coding(subject: Subject, scheme: str) -> Iterator[Vote]:
    for field in subject.embedded[1:]:
        if field.tag in subject.tables.settings.name_titles.embedded_titles:
            yield Vote("embedded_title", "", field.tag + field.indicators.replace(" ", "#"))


def _name(subject: Subject) -> Iterator[Vote]:
    field, tables, kind = subject.field, subject.tables, subject.kind
    parts = [part for part in subject.parts if part.rule.part != "subdivision"]
    codes = {part.at: field.subfields[part.at][0] for part in parts}
    places = {}
    for part in parts:
        owner = tables.title if part.rule.part == "title" or not kind else kind
        places[part.at] = f"{owner.tags[UNIMARC]}${codes[part.at]}"
        text = part.text.strip(EDGES).rstrip(",.")
        rules = owner.rules.by_code[UNIMARC].get(codes[part.at], [])
        # A qualifier that holds parentheses of its own shows neither habit.
        if any(map(may_be_enclosed, rules)) and (text[:1] == "(" or "(" not in text):
            yield whether("parentheses", places[part.at], text.startswith("("))
    for part, following in pairwise(parts):
        text = part.text.strip(EDGES)
        own_stop = text.endswith(STOP) and subject.standards.punctuation.is_abbreviated(text[:-1])
        if not own_stop and not text.endswith("-") and not following.rule.table.group:
            yield Vote("mark_before", places[following.at], text[-1:] * text.endswith((",", STOP)))
    if kind is tables.kinds["person"]:
        order = [codes[part.at] for part in parts if part.rule.table.order]
        for first, second in combinations(dict.fromkeys(order), 2):
            yield Vote("name_order", "".join(sorted(first + second)), first + second)
    elif kind and TYPE in kind.rules.named:
        apart = subject.named("name", TYPE)
        if apart or brackets.split_qualifier(field.first("a"))[1]:
            yield whether("family_type_apart", "", apart)


def _non_sort(title: str, standards: Standards) -> Iterator[Vote]:
    """The marks around a title's article. A title without an article shows nothing."""
    marks, tables = standards.nonsort, standards.tables
    if not (marks.present(title) and nonsort.has_marks(marks.standard(title))):
        first = _FIRST_WORD.match(title)
        if first and folded(first[1]) in tables.words["title articles"]:
            yield Vote("non_sort", "", "[]")
        return
    for begin, end in tables.settings.non_sort:
        if found := re.match(f"\\W?{re.escape(begin)}.*?( ?){re.escape(end)}( ?)", title):
            yield Vote("non_sort", "", json.dumps([begin, end]))
            if found[1] or found[2]:
                yield Vote("non_sort_space", "", "inside" if found[1] else "outside")
            return
