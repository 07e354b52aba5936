"""The form of a name, and the parts of a meeting."""

import re
from collections.abc import Iterator

from crosswalk.commands.check.subject import Part, Problem, Subject
from crosswalk.convert.headings.marks import brackets
from crosswalk.marc.record import MARC21, UNIMARC, Field
from crosswalk.marc.text import composed, folded, words

_FIRST_WORD = re.compile(r"([^\s.]+) +(?=\S)")


def initial_article(text: str, subject: Subject) -> str:
    """The article that a text starts with, and the space after it."""
    found = _FIRST_WORD.match(text)
    # "Ή" is a word of its own, and "ΤΟ" or "AN" before small letters is an acronym.
    if (
        not found
        or composed(found[1])[0] in "Ήή"
        or (len(found[1]) > 1 and found[1].isupper() and not text.isupper())
    ):
        return ""
    return (
        found[0]
        if found[1][0].isalpha() and folded(found[1]) in subject.tables.words["articles"]
        else ""
    )


def article(subject: Subject) -> Iterator[Problem]:
    if subject.kind and subject.kind.is_name:
        for part in subject.named("name", "entry"):
            if found := initial_article(part.text, subject):
                yield Problem(
                    "initial-article",
                    f"Drop '{found.strip()}', unless it is an inseparable part of the name",
                )


def numeration(subject: Subject) -> Iterator[Problem]:
    kind, numerals = subject.kind, subject.named("name", "numeration")
    if not kind or not numerals or re.search(r"\d{3}", numerals[0].text):
        return
    direct, at = kind.table.form.implied["numeration"], kind.position("form", subject.side) or 0
    under_surname = kind.table.form.implied["rest of name"]
    if not subject.embedded and subject.field.indicators[at] == under_surname:
        inverted = subject.named("name", "rest of name") or "," in subject.field.first("a").rstrip(
            ", "
        )
        message = (
            "A name with a numeral is entered in direct order. "
            f"Use indicator {direct}, or recode the numeral"
        )
        yield Problem(
            "numeration-under-surname",
            message,
            None if inverted else [subject.field.with_indicator(at, direct)],
        )


def meeting(subject: Subject) -> Iterator[Problem]:
    group = [part for part in subject.parts if part.rule.table.group]
    if not group or not subject.kind:
        return
    adjacent = group[-1].at - group[0].at == len(group) - 1
    orders = [part.rule.table.order for part in group]
    opened = sum(brackets.surplus(part.text) for part in subject.parts if part.rule.part == "name")
    # A meeting that sat twice has a place after each date, and sorting would part them.
    sortable = adjacent and len(set(orders)) == len(orders)
    corrected = _regrouped(subject, group) if sortable else None
    if sortable and orders != sorted(orders):
        yield Problem("meeting-order", "Give the number, then the date, then the place", corrected)
    if opened:
        yield Problem(
            "meeting-unbalanced",
            "One pair of parentheses goes round the number, date and place",
            corrected,
        )
    meetings = subject.tables.kinds["meeting"]
    if subject.kind is not meetings and not subject.named("name", "subordinate unit"):
        called_so = not subject.tables.words[meetings.table.words].isdisjoint(
            words(subject.field.first("a"))
        )
        if len(group) > 1 or called_so:
            message = (
                "A name with a meeting's number, date or place, and no parent body, is a "
                "meeting. Recode it"
            )
            yield Problem(
                "meeting-as-body", message, _as_meeting(subject) if len(group) > 1 else None
            )


def _regrouped(subject: Subject, group: list[Part]) -> list[Field] | None:
    """In order, and punctuated as much as they were."""
    enclosed = (
        subject.side == MARC21
        or group[0].text.startswith("(")
        or brackets.surplus(group[-1].text) < 0
    )
    separated = subject.side == MARC21 or any(part.text.rstrip().endswith(":") for part in group)
    stop = "." * group[-1].text.endswith(").")
    ordered = sorted(group, key=lambda part: part.rule.table.order)
    texts = [brackets.unwrapped(part.text.rstrip(" :;,").replace(").", ")")) for part in ordered]
    if any(brackets.surplus(text) or text.endswith(".") for text in texts):
        return None
    # A number among the places, or a place among the dates, is miscoded and not just misplaced.
    if any(
        bool(re.search(r"\d", text)) == (part.rule.name == "place")
        for part, text in zip(ordered, texts, strict=True)
    ):
        return None
    texts[:-1] = [text + " :" * separated for text in texts[:-1]]
    if enclosed:
        texts[0] = "(" + texts[0]
        texts[-1] += ")" + stop
    subfields = subject.field.subfields.copy()
    subfields[group[0].at : group[-1].at + 1] = [
        (part.rule.codes[subject.side], text) for part, text in zip(ordered, texts, strict=True)
    ]
    corrected = subject.field.with_subfields(subfields)
    balanced = not brackets.surplus(corrected.text)
    return [corrected] if balanced and corrected != subject.field else None


def _as_meeting(subject: Subject) -> list[Field] | None:
    kind = subject.tables.kinds["meeting"]
    if subject.side == UNIMARC:
        return (
            None
            if subject.embedded
            else [subject.field.with_indicator(0, kind.indicators[UNIMARC][0])]
        )
    # $e is a relator in 610 and a subordinate unit in 611.
    return None if subject.field.first("e") else [subject.field._replace(tag=kind.tags[MARC21])]
