"""A profile's rules for the attribute fields of MARC 21 authority records."""

import re
from collections.abc import Iterator

from crosswalk.commands.check.subject import Problem
from crosswalk.marc.record import Field
from crosswalk.tables.schema import AuthorityPolicy

_CODE = "policy-attribute"
_TERM, _SOURCE, _PERIOD = "a", "2", "st"
_TERM_LINKS = "01"
_DATE = re.compile(r"([0-9]{4})(?:-?[01][0-9](?:-?[0-3][0-9])?)?\.?")


def problems(field: Field, policy: AuthorityPolicy) -> Iterator[Problem]:
    if field.tag in policy.one_field_per_vocabulary and len(field.values(_SOURCE)) > 1:
        yield Problem(_CODE, "Each vocabulary needs a field of its own", _by_vocabulary(field))
    if field.tag in policy.years:
        yield from _years(field)
    for at, (code, value) in enumerate(field.subfields):
        if field.tag in policy.capitalised and code == _TERM and value[:1].islower():
            corrected = field.with_subfield(at, code, value[0].upper() + value[1:])
            yield Problem(_CODE, "Start each term with a capital", [corrected])
        allowed = policy.vocabularies.get(field.tag)
        if allowed and code == _SOURCE and value not in allowed:
            yield Problem(
                _CODE, f"$2 must be one of {', '.join(allowed)}. Choose a term from one of them"
            )
    # A citation is never rewritten, so this is only reported.
    if field.tag in policy.single_citation and any(len(field.values(code)) > 1 for code in "ab"):
        yield Problem(_CODE, "$a and $b do not repeat. Give each source a field of its own")


def mergeable(earlier: Field, field: Field, policy: AuthorityPolicy) -> Problem | None:
    """Two fields should be one if they have the same vocabulary, period and sources."""
    if field.tag != earlier.tag or field.tag not in policy.one_field_per_vocabulary:
        return None
    (first, rest), (second, other_rest) = _terms(earlier), _terms(field)
    if sorted(rest) != sorted(other_rest):
        return None
    terms = first + [term for term in second if term not in first]
    one = earlier.with_subfields([pair for term in terms for pair in term] + rest)
    return Problem(_CODE, "Terms of one vocabulary and period share a field. Merge them", [one])


def _terms(field: Field) -> tuple[list[list[tuple[str, str]]], list[tuple[str, str]]]:
    """Each term with its own identifiers, and all the other subfields."""
    terms: list[list[tuple[str, str]]] = []
    rest = []
    for code, value in field.subfields:
        if code == _TERM:
            terms.append([(code, value)])
        elif terms and code in _TERM_LINKS:
            terms[-1].append((code, value))
        else:
            rest.append((code, value))
    return terms, rest


def _by_vocabulary(field: Field) -> list[Field] | None:
    """Certain only where each $2 closes its own terms."""
    if not re.fullmatch(r"(?:(?:a[01]*)+2)+", "".join(code for code, _ in field.subfields)):
        return None
    fields = [field.with_subfields([])]
    for code, value in field.subfields:
        fields[-1].subfields.append((code, value))
        if code == _SOURCE:
            fields.append(field.with_subfields([]))
    return fields[:-1]


def _years(field: Field) -> Iterator[Problem]:
    for code in _PERIOD:
        if len(field.values(code)) > 1:
            yield Problem(_CODE, f"${code} does not repeat. Give each period a field of its own")
    for at, (code, value) in enumerate(field.subfields):
        if code and code in _PERIOD and not re.fullmatch("[0-9]{4}", value):
            found = _DATE.fullmatch(value.strip())
            corrected = [field.with_subfield(at, code, found[1])] if found else None
            yield Problem(_CODE, f"${code} holds a year of four digits", corrected)
