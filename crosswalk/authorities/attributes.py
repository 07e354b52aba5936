"""The identifiers, class numbers, attributes and notes of an authority record."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cache

from crosswalk.authorities import schema
from crosswalk.authorities.schema import FieldRule
from crosswalk.marc.record import MARC21, OTHER, UNIMARC, Field, Format, Subfield, is_control
from crosswalk.marc.text import composed, folded

_UNIMARC_DATE = re.compile(r"([ -]?)([0-9]{4})([0-9]{2})?([0-9]{2})? *(\??) *")
_MARC21_DATE = re.compile(r"(-?)([0-9]{4})(?:-?([0-9]{2}))?(?:-?([0-9]{2}))?([?~%]?)")
_EDTF = ("2", "edtf")


@dataclass
class Context:
    """What converting one field needs to know of the record."""

    kind: str
    language: str
    made: set[str] = field(default_factory=set)
    """The tags written so far."""


def _date(value: str, target: Format) -> str:
    found = (_UNIMARC_DATE if target == MARC21 else _MARC21_DATE).fullmatch(value)
    if not found:
        return ""
    era, year, month, day, doubt = found.groups("")
    # MARC 21 has a year 0, so 1 B.C. is 0000.
    if era == "-":
        year = f"{abs(int(year) + (1 if target == UNIMARC else -1)):04}"
    if target == MARC21:
        return era.strip() + "-".join(filter(None, (year, month, day))) + doubt
    return f"{era or ' '}{year + month + day:8}{'?' if doubt else ' '}"


@cache
def _country_codes() -> dict[str, str]:
    return {folded(name): code for code, names in schema.countries().items() for name in names}


def _country(value: str, target: Format) -> str:
    if target == UNIMARC:
        return _country_codes().get(folded(value), "")
    return schema.countries().get(value.strip().upper(), [""])[0]


_CONVERSIONS: dict[str | None, Callable[[str, Format], str]] = {
    None: lambda value, target: value,
    "date": _date,
    "country": _country,
    "capitals": lambda value, target: value.upper() if target == MARC21 else value.lower(),
}


class Attributes:
    def __init__(self, target: Format) -> None:
        self._source, self._target = OTHER[target], target
        self._table = schema.fields()
        self._rules: dict[str, list[FieldRule]] = {}
        for rule in self._table.fields.values():
            if rule.only in (None, self._source):
                self._rules.setdefault(getattr(rule, self._source)[:3], []).append(rule)

    def convert(self, source: Field, context: Context) -> list[Field]:
        """Nothing, if no rule takes any of the field."""
        if re.fullmatch(self._table.local_tags, source.tag):
            return [source]
        made, rest = [], source.subfields
        for rule in self._rules.get(source.tag, []):
            tag, _, indicators = getattr(rule, self._target).partition(" ")
            if is_control(tag):
                return [Field(tag, source.indicators[: rule.longest], [])]
            if not self._applies(rule, source, context) or (
                self._target in rule.once and tag in context.made
            ):
                continue
            taken, rest = self._take(rule, rest)
            if taken:
                made.append(
                    Field(tag, indicators.replace("#", " "), self._written(rule, taken, context))
                )
                context.made.add(tag)
        return made

    def _applies(self, rule: FieldRule, source: Field, context: Context) -> bool:
        if rule.headings and context.kind not in rule.headings:
            return False
        if self._source == UNIMARC:
            return not rule.by_indicator or source.indicators[:1] == rule.unimarc[4]
        return all(source.first(code) == value for code, value in rule.constants.items())

    def _take(
        self, rule: FieldRule, subfields: list[Subfield]
    ) -> tuple[list[Subfield], list[Subfield]]:
        """The subfields that the rule converts, by their UNIMARC codes, and those it leaves."""
        codes = {code: code for code in rule.subfields}
        if self._source == MARC21:
            codes = {each: code for code, several in rule.subfields.items() for each in several}
        taken, rest = [], []
        for code, value in subfields:
            values = self._values(rule, value) if code in codes else []
            taken += [(codes[code], each) for each in values]
            if not values:
                rest.append((code, value))
        return taken, rest

    def _values(self, rule: FieldRule, value: str) -> list[str]:
        if rule.label and self._source == UNIMARC:
            label, _, terms = value.partition(": ")
            return (
                terms.split(self._table.term_separator)
                if composed(label) in rule.label.values()
                else []
            )
        converted = _CONVERSIONS[rule.convert](value, self._target)
        return [rule.prefix + converted] if converted.strip() else []

    def _written(self, rule: FieldRule, taken: list[Subfield], context: Context) -> list[Subfield]:
        if rule.label and self._target == UNIMARC:
            label = rule.label.get(context.language, rule.label[self._table.default_language])
            return [
                (
                    taken[0][0],
                    f"{label}: " + self._table.term_separator.join(term for _, term in taken),
                )
            ]
        subfields: list[Subfield] = []
        for code, value in taken:
            at = next((at for at, pair in enumerate(subfields) if pair[0] == code), None)
            if at is None or rule.label or code in rule.repeats:
                subfields.append((code, value))
            elif not rule.convert:  # text runs on; a second coded value has no place
                subfields[at] = code, f"{subfields[at][1]} {value}"
        if self._target == UNIMARC:
            return subfields
        subfields = [(rule.subfields[code][0], value) for code, value in subfields]
        return subfields + list(rule.constants.items()) + [_EDTF] * (rule.convert == "date")
