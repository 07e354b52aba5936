"""The leader and the coded fields of an authority record, where many positions feed many others."""

import re
from collections.abc import Iterable
from functools import cache
from typing import NamedTuple

from crosswalk.authorities import schema
from crosswalk.authorities.schema import CodeRule
from crosswalk.marc.record import MARC21, OTHER, UNIMARC, Field, Format
from crosswalk.marc.text import folded
from crosswalk.records.originals import LEADER, fingerprint
from crosswalk.rules.schemes import Schemes

_PLACE = re.compile(r"(\w{3})(?:\$(\w))?(?:/(\d\d)(?:-(\d\d))?)?")
_FIRST_YEAR = "68"  # no MARC record is older than 1968
_FILL = " |"


class Place(NamedTuple):
    tag: str
    code: str
    positions: slice | None

    def read(self, fields: Iterable[Field]) -> list[str]:
        """The leader is among the fields, as a control field."""
        values = [
            value
            for field in fields
            if field.tag == self.tag
            for value in (field.values(self.code) if self.code else [field.indicators])
        ]
        return [value[self.positions] for value in values] if self.positions else values

    def first(self, fields: Iterable[Field]) -> str:
        return next(iter(self.read(fields)), "")


@cache
def place(name: str) -> Place:
    found = _PLACE.fullmatch(name)
    assert found, name
    tag, code, start, end = found.groups()
    return Place(tag, code or "", slice(int(start), int(end or start) + 1) if start else None)


def language(fields: list[Field], side: Format) -> str:
    return place(getattr(schema.coded().codes["language of cataloguing"], side)).first(fields)


def gender_tag(side: Format) -> str:
    return place(getattr(schema.coded().gender, side)).tag


def evidence(tag: str, side: Format, others: list[Field]) -> str:
    """The fingerprint of what a coded field became, among the fields of the other format."""
    places = map(place, schema.coded().sources[side][tag])
    return fingerprint(
        tag, "".join(f"\x1fa{value}" for each in places for value in each.read(others))
    )


class _Draft:
    """The coded fields being written."""

    def __init__(self, side: Format) -> None:
        table = schema.coded()
        self._blanks = {place(name)[:2]: value for name, value in table.blanks[side].items()}
        optional = {place(name)[:2] for name in table.optional}
        self._values = {key: [value] for key, value in self._blanks.items() if key not in optional}

    def set(self, name: str, value: str, repeatable: bool = False) -> None:
        tag, code, positions = place(name)
        values = self._values.setdefault((tag, code), [])
        if positions:
            old = values[0] if values else self._blanks[tag, code]
            width = positions.stop - positions.start
            values[:] = [
                old[: positions.start] + value.ljust(width)[:width] + old[positions.stop :]
            ]
        elif repeatable or not values:
            values.append(value)

    def fields(self) -> list[Field]:
        order = schema.coded().subfield_order
        fields: dict[str, Field] = {}
        for (tag, code), values in sorted(
            self._values.items(), key=lambda item: order.find(item[0][1])
        ):
            field = fields.setdefault(tag, Field(tag, "  " if code else values[0], []))
            field.subfields.extend((code, value) for value in values if code)
        return list(fields.values())


class CodedData:
    def __init__(self, schemes: Schemes, target: Format) -> None:
        self._schemes = schemes
        self._source, self._target = OTHER[target], target
        self._table = schema.coded()
        self.source_tags = self._table.sources[self._source].keys()

    def convert(self, fields: list[Field], heading_tag: str) -> list[Field]:
        """`heading_tag` is that of the heading as it was converted."""
        draft = _Draft(self._target)
        # The lengths are no code, but XML keeps them as it found them.
        for lengths in (f"{LEADER}/00-04", f"{LEADER}/12-16"):
            draft.set(lengths, place(lengths).first(fields))
        for rule in self._table.codes.values():
            value = place(getattr(rule, self._source)).first(fields)
            if self._target == MARC21:
                self._to_marc21(rule, value, draft)
            elif code := self._to_unimarc(rule, value, fields):
                draft.set(rule.unimarc, code)
        self._gender(fields, draft)
        if self._target == UNIMARC:
            draft.set(self._table.entity_type, schema.headings().entity_types.get(heading_tag, " "))
            return draft.fields() + self._agency_fields(fields)
        agencies = self._table.agencies
        for field in fields:
            function = field.indicators[1:2]
            for agency in (
                place(agencies.unimarc).read([field]) if function in agencies.marc21 else []
            ):
                draft.set(agencies.marc21[function], agency, function in agencies.repeatable)
        return draft.fields()

    def _to_marc21(self, rule: CodeRule, value: str, draft: _Draft) -> None:
        if code := (rule.to_marc21 | rule.pairs).get(value):
            draft.set(rule.marc21, code)
        elif rule.date:
            if re.fullmatch(r"[0-9]{8}", value):
                draft.set(rule.marc21, value[2:])
        elif rule.other and value.strip():
            draft.set(rule.marc21, rule.other.code)
            draft.set(rule.other.place, self._schemes.name(value) if rule.scheme else value)
        elif not rule.pairs and value.strip(_FILL):
            draft.set(rule.marc21, value)

    def _to_unimarc(self, rule: CodeRule, value: str, fields: list[Field]) -> str:
        if rule.date:
            century = "19" if value >= _FIRST_YEAR else "20"
            return century + value if re.fullmatch(r"[0-9]{6}", value) else ""
        if rule.other and value == rule.other.code:
            named = place(rule.other.place).first(fields)
            return self._schemes.code(named, UNIMARC) if rule.scheme else named
        codes = rule.to_unimarc | {marc21: unimarc for unimarc, marc21 in rule.pairs.items()}
        return codes.get(value, "") if rule.pairs else value

    def _gender(self, fields: list[Field], draft: _Draft) -> None:
        gender = self._table.gender
        given = place(getattr(gender, self._source)).first(fields)
        for code, terms in gender.terms.items():
            if self._target == MARC21 and given == code:
                default = terms[schema.fields().default_language]
                draft.set(gender.marc21, terms.get(language(fields, UNIMARC), default))
            elif self._target == UNIMARC and folded(given) in map(
                folded, [*terms.values(), *gender.also[code]]
            ):
                draft.set(gender.unimarc, code)

    def _agency_fields(self, fields: list[Field]) -> list[Field]:
        agencies = self._table.agencies
        tag, code, _ = place(agencies.unimarc)
        return [
            Field(tag, " " + function, [(code, agency)])
            for function, name in agencies.marc21.items()
            for agency in place(name).read(fields)
        ]
