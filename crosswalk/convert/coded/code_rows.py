"""One row of the tables of coded data, in one direction: what each value sets in the target."""

import re
from collections.abc import Mapping
from copy import copy
from typing import NamedTuple

from crosswalk.convert.coded.places import Guard, Place, place
from crosswalk.convert.fields import values
from crosswalk.findings import Finding, finding
from crosswalk.marc.record import MARC21, OTHER, UNIMARC, Format
from crosswalk.marc.text import folded
from crosswalk.tables.memo import Memo
from crosswalk.tables.records import RecordTables

_UNPRINTABLE = re.compile("[^ -~]")
_DATES = ("date entered", "year")

Setting = tuple[str, slice, str]


class Effect(NamedTuple):
    settings: list[Setting]
    exact: bool = True
    """Whether all that the value says arrives."""
    note: Finding | None = None
    """It is made unless another row carries the same place exactly."""


class CodeRow:
    def __init__(self, tables: RecordTables, name: str, target: Format, language: str) -> None:
        self.table = table = tables.settings.codes[name]
        self.name, self._side, self._language = name, target, language
        self._default_language = tables.settings.default_language
        source, coded = OTHER[target], tables.settings.coded
        self.place: str = getattr(table, source)
        self.source, self.target = place(self.place), place(getattr(table, target))
        self.guard = Guard(table.where.get(source, {}))
        self.is_date = table.convert in _DATES and not table.other
        self.completes = table.completes == target
        self.target_repeats = self.target.key[:3] in coded[target].repeated
        self.gathers = table.repeats and not self.target.positions.stop
        """Whether every value of the source goes to one field."""
        self.repeats = not self.gathers and (
            self.target_repeats or self.source.key[:3] in coded[source].repeated
        )
        self._silent = coded[source].silent + table.none
        self._listed = table.towards(target)
        exact = table.exact(target) or self._listed
        self._nearest = {old for old, new in self._listed.items() if new and old not in exact}
        self._fits = tables.regex(table.fits, ("codes", name, "fits")) if table.fits else None
        self._convert = values.converter(table, table.convert, target, tables.tables)
        # A row that is read one way, and pairs nothing, only adds what some codes imply.
        self._implies = bool(table.only and self._listed and not table.is_paired)
        self.effects = Memo(self._effect)

    def left_out(self, value: str) -> Effect:
        if self._implies or not value.strip(self._silent):
            return Effect([], False)
        message = f"{self.place} ({self.name}) holds a code with no counterpart, which was left out"
        return Effect([], False, finding("code-left-out", message, self.place[:3], self._at(value)))

    def from_other_place(self) -> "CodeRow":
        """The row that reads a value for which MARC 21 has no code."""
        row, other = copy(self), self.table.other
        assert other
        row.source, row.guard = place(other.place), Guard({self.place: other.code})
        row.effects = Memo(self._named)
        return row

    def _named(self, value: str) -> Effect:
        return Effect(self._set(self._convert(value) if self.table.convert else value))

    def _at(self, value: str) -> str:
        return f"{self.place} {value.replace(' ', '#')}"

    def _effect(self, value: str) -> Effect:
        table = self.table
        if not self.target.key:
            return self.left_out(value)
        if table.terms:
            return Effect(self._set(self._term(value)))
        if table.several:
            return self._several(value, self._listed)
        key = value if value in self._listed or self.source.positions.stop else value.rstrip()
        if key in self._listed:
            code = self._listed[key]
            settings = [self._setting(code)] if code else []
            return self._near(settings, key, code) if key in self._nearest else Effect(settings)
        if settings := self._unlisted(value):
            return Effect(settings)
        if table.otherwise and table.otherwise != "|" and value.strip(self._silent):
            return self._near([self._setting(table.otherwise)], value, table.otherwise)
        begun = [self._setting("|" * 3)] if table.otherwise and self.target.positions.stop else []
        return self.left_out(value)._replace(settings=begun)

    def _near(self, settings: list[Setting], value: str, code: str) -> Effect:
        if code == value:
            return Effect(settings)
        if not (code.strip("|") and value.strip(self._silent)):
            return self.left_out(value)._replace(settings=settings)
        message = (
            f"{self._at(value)} ({self.name}) has no equal, so the nearest code was written: "
            f"{getattr(self.table, self._side)} {code.replace(' ', '#')}"
        )
        return Effect(
            settings, False, finding("code-nearest", message, self.place[:3], self._at(value))
        )

    def _several(self, value: str, listed: Mapping[str, str]) -> Effect:
        found = re.findall("." * max(map(len, listed), default=1), value)
        codes = "".join(dict.fromkeys(listed.get(each, "") for each in found)).replace(" ", "")
        settings = self._set(codes)
        if not codes and value and "|" not in value:
            settings = [self._setting(self.table.none if self._side == UNIMARC else "")]
        for each in found:
            if each.strip(self._silent) and (each not in listed or each in self._nearest):
                return self._near(settings, each, listed.get(each, ""))
        return Effect(settings)

    def _unlisted(self, value: str) -> list[Setting]:
        table = self.table
        if self._implies or (self._fits and not self._fits.fullmatch(value)):
            return []
        if table.other:
            if self._side == UNIMARC or not value.strip():
                return []
            named = self._convert(value) or value
            return [self._setting(table.other.code), self._setting(named, place(table.other.place))]
        if table.convert == "language" and re.fullmatch("(?:[a-z]{3}){2,}", value):
            # Older MARC 21 records run their codes together.
            codes = " ".join(map(self._convert, re.findall("...", value)))
            return [self._setting(code) for code in codes.split()]
        if "|" in value and not value.strip(values.FILL):
            return []
        code = value if self._fits and not table.convert else self._convert(value)
        blank_year = code.isspace() and code != value
        return [self._setting(code)] if blank_year else self._set(code)

    def _term(self, value: str) -> str:
        """MARC 21 has a term, in the language of cataloguing, where UNIMARC has a code."""
        table = self.table
        if self._side == MARC21:
            terms = table.terms.get(value, {})
            return terms.get(self._language, terms.get(self._default_language, ""))
        for code, terms in table.terms.items():
            if folded(value) in map(folded, [*terms.values(), *table.also.get(code, [])]):
                return code
        return ""

    def _set(self, code: str) -> list[Setting]:
        return [self._setting(code)] if code.strip(values.FILL) else []

    def _setting(self, code: str, target: Place | None = None) -> Setting:
        key, positions = target or self.target
        if positions.stop:
            width = positions.stop - positions.start
            code = _UNPRINTABLE.sub(" ", code).ljust(width)[:width]
        elif self._side == UNIMARC:
            code = code.ljust(self.table.width)
        return key, positions, code
