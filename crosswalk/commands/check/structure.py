"""Indicators, subfield codes, schemes and embedded fields."""

import re
from collections.abc import Iterator

from crosswalk.commands.check.subject import Problem, Subject
from crosswalk.convert.headings.reading.indicators import describe
from crosswalk.convert.headings.reading.name_titles import embeddable
from crosswalk.marc.record import MARC21, UNIMARC, Field
from crosswalk.tables.definitions import Definition

_FILL = "|"
_LETTER = re.compile(r"\w")


def emptiness(subject: Subject) -> Iterator[Problem]:
    field = subject.field
    if not any(_LETTER.search(value) for _, _, value in subject.texts):
        nothing = not any(value.strip() for _, value in field.subfields)
        yield Problem(
            "heading-empty",
            "The heading has no text. Complete it or delete it",
            [] if nothing else None,
        )
        return
    tidy = [
        (code, value if code == "1" else value.strip(" "))
        for code, value in field.subfields
        if value.strip()
    ]
    if tidy != field.subfields:
        message = "A subfield is empty, or has spaces around its text. Remove them"
        yield Problem("subfield-empty", message, [field.with_subfields(tidy)])
    if not field.first("a").strip() and (
        subject.embedded or (subject.kind and subject.kind.rules.entry)
    ):
        yield Problem("entry-missing", "There is no $a. Put the entry element in it")


def indicators(subject: Subject) -> Iterator[Problem]:
    field = subject.field
    for at in subject.definition.invalid_indicators(field.indicators):
        if subject.side == UNIMARC and field.indicators[at] == _FILL:
            continue
        if subject.standards.house.prescribes(field, at):
            continue
        allowed = subject.definition.indicators[at]
        certain = allowed if len(allowed) == 1 else _certain_indicator(subject, at)
        message = (
            f"{describe(field.indicators, at)} is not defined. "
            f"Use one of {', '.join(allowed.replace(' ', '#'))}"
        )
        yield Problem(
            "indicator-invalid", message, [field.with_indicator(at, certain)] if certain else None
        )


def _certain_indicator(subject: Subject, at: int) -> str:
    kind, schemes = subject.kind, subject.tables.schemes
    if kind is None:
        return ""
    if kind.position("scheme", subject.side) == at:
        return (
            schemes.named
            if subject.field.first(subject.tables.control("scheme", MARC21))
            else schemes.unspecified
        )
    if kind.position("form", subject.side) != at:
        return ""
    form, given = kind.table.form, subject.field.indicators[at]
    if not form.default:  # a level, of which the first says nothing
        return subject.definition.indicators[at][0] if given == " " else ""
    implied = (value for name, value in form.implied.items() if subject.named("name", name))
    return form.obsolete.get(given) or next(implied, "")


def subfields(subject: Subject) -> Iterator[Problem]:
    if len(subject.embedded) < 2:
        yield from _codes(subject.field, subject.definition)
    for field in subject.embedded[1:]:
        if definition := _embedded_definition(subject, field.tag):
            yield from _codes(field, definition)


def _codes(field: Field, definition: Definition) -> Iterator[Problem]:
    codes = [code for code, _ in field.subfields]
    for code in dict.fromkeys(filter(None, codes)):
        if code in definition.tolerated:
            yield Problem(
                "subfield-unusual",
                f"${code} is not defined for this field, and a system may refuse it",
            )
        elif code not in definition.codes:
            yield Problem("subfield-undefined", f"${code} is not defined for this field. Recode it")
        elif codes.count(code) > 1 and code not in definition.repeatable:
            yield Problem(
                "subfield-repeated", f"${code} does not repeat. Recode one, or give two fields"
            )


def _embedded_definition(subject: Subject, tag: str) -> Definition | None:
    kinds = embeddable(subject.tables, tag)
    return subject.tables.embedded.get(kinds[0].table.unimarc.embedded if kinds else tag)


def embedded(subject: Subject) -> Iterator[Problem]:
    table = subject.tables.settings.name_titles
    if not subject.embedded or not subject.field.values(table.embedded_code):
        return
    outer, *inner = subject.embedded
    faults = [
        f"${table.embedded_code}{value} is not a tag with two indicators"
        for field in subject.embedded
        for value in field.values(table.embedded_code)
    ]
    faults += [
        f"embedded {field.tag} has an undefined indicator"
        for field in inner
        if (definition := _embedded_definition(subject, field.tag))
        and definition.invalid_indicators(field.indicators)
        and _FILL not in field.indicators
    ]
    if subject.kind is None:
        faults.append("no name is embedded")
    if not any(field.tag in table.embedded_titles for field in inner):
        faults.append("no title is embedded")
    faults += [
        f"embedded {field.tag} has no $a"
        for field in inner
        if _embedded_definition(subject, field.tag) and not field.first("a").strip()
    ]
    if any(code.isalpha() for code, _ in outer.subfields):
        faults.append("text stands before the first embedded field")
    if faults:
        yield Problem(
            "embedded-malformed",
            f"Here {'; '.join(faults)}. "
            f"Embed the name as $1700, $1710 or $1720, then the title as $1{table.embedded_title}",
        )


def scheme(subject: Subject) -> Iterator[Problem]:
    field, schemes = subject.field, subject.tables.schemes
    if not subject.standards.policy.has_scheme_indicator(field):
        return
    code = subject.tables.control("scheme", MARC21)
    given, indicator = field.first(code).strip(), field.indicators[1]
    if (
        indicator == schemes.named
        and not given
        and not subject.standards.house.prescribes(field, 1)
    ):
        yield Problem(
            "scheme-mismatch",
            f"Second indicator {indicator} needs a $2. Add it, or use {schemes.unspecified}",
        )
    elif given and indicator in schemes.by_indicator:
        if schemes.name(given) == schemes.by_indicator[indicator]:
            yield Problem(
                "scheme-mismatch",
                "The second indicator names the scheme already. Remove $2",
                [field.without(code)],
            )
        else:
            yield Problem(
                "scheme-mismatch",
                "$2 and the second indicator name different schemes. "
                f"Remove $2, or use {schemes.named}",
            )
    elif (
        given
        and indicator == schemes.unspecified
        and not subject.tables.settings.marc21_policy.schemes
    ):
        yield Problem(
            "scheme-unclaimed",
            f"If the heading is from {given}, use second indicator {schemes.named}",
        )
