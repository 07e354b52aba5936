"""Dates in the wrong place. The name's own dates and the period discussed are easily confused."""

import re
from collections.abc import Iterator
from itertools import pairwise

from crosswalk.commands.check.subject import Part, Problem, Subject
from crosswalk.marc.text import folded, words

_SPAN = re.compile(r"\(?(?:π\. |ca\. )?(\d{3,4})\?? ?- ?(\d{3,4})?\??(?: ?π\.Χ| B\.C)?[ ).]*")
_LIFETIME = range(25, 111)
_ROMAN = re.compile(r"\b[IVXΙΧ]+(?:e|ème|\b)")


def swapped(subject: Subject) -> Iterator[Problem]:
    """The mark of an earlier conversion that did not swap $y and $z."""
    if not subject.named("subdivision", "place", "period"):
        return
    named = subject.tables.subdivisions.named
    place, period = (named[name].codes[subject.side] for name in ("place", "period"))
    misplaced = [
        part
        for part in subject.named("subdivision", "place")
        if named["period"].resembles(_bare(part))
    ]
    undated = [
        part for part in subject.named("subdivision", "period") if _could_be_a_place(part, subject)
    ]
    places = [
        part
        for part in undated
        if misplaced or folded(part.text) in subject.tables.words["jurisdictions"]
    ]
    # Half of a swap would be as wrong as none, so each finding offers the whole.
    corrected = subject.field
    for parts, code in ((places, place), (misplaced, period)):
        for part in parts:
            corrected = corrected.with_subfield(part.at, code, part.text)
    for part in undated:
        message = (
            f"${period} is for periods, and this does not look like one. "
            f"If it is a place, use ${place}"
        )
        yield Problem("place-as-period", message, [corrected] if part in places else None)
    for _ in misplaced:
        message = f"${place} is for places. A period goes in ${period}"
        yield Problem("period-as-place", message, [corrected])


def _bare(part: Part) -> str:
    text = part.text.strip()
    return text[:-1] if re.search(r"\d\.$", text) else text


def _could_be_a_place(part: Part, subject: Subject) -> bool:
    dated = re.search(r"\d", part.text) or _ROMAN.search(part.text)
    return (
        part.text.strip()[:1].isupper()
        and not dated
        and subject.tables.words["periods"].isdisjoint(words(part.text))
    )


def name_dates(subject: Subject) -> Iterator[Problem]:
    kind = subject.kind
    if not (kind and kind.is_name and (rule := kind.rules.named.get("dates"))):
        return
    own, period = rule.codes[subject.side], subject.tables.subdivision("period", subject.side)
    dates = subject.named("name", "dates")
    for part in subject.named("name", "numeration"):
        if _SPAN.fullmatch(part.text.strip()):
            message = f"This subfield is for a ruler's numeral. Dates go in ${own}"
            yield Problem(
                "dates-as-numeration", message, None if dates else subject.with_code(part.at, own)
            )
    for earlier, part in pairwise(subject.parts):
        if earlier.rule.part == "subdivision" and part.rule is rule:
            certain = part is not dates[0]
            message = (
                f"${own} holds the name's own dates, and this follows a subdivision. "
                f"A period goes in ${period}"
            )
            yield Problem(
                "period-as-dates", message, subject.with_code(part.at, period) if certain else None
            )
        elif (
            earlier.rule.part == "name"
            and part.rule.name == "period"
            and not dates
            and _is_lifespan(part.text)
            and kind.name == "person"
        ):
            yield Problem(
                "lifespan-as-period",
                f"If these are the person's dates, they go in ${own}; ${period} is the "
                "period discussed",
            )


def _is_lifespan(text: str) -> bool:
    found = _SPAN.fullmatch(text.strip())
    return bool(found and (not found[2] or abs(int(found[2]) - int(found[1])) in _LIFETIME))
