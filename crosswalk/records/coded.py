"""The leader and the coded fields, where many positions of one format feed many of the other."""

import re
from collections.abc import Callable, Hashable
from functools import partial
from operator import itemgetter
from typing import NamedTuple

from crosswalk.fields import values
from crosswalk.fields.memo import Memo
from crosswalk.fields.round_trip import Context
from crosswalk.marc.record import DELIMITER, MARC21, OTHER, UNIMARC, Format, is_control
from crosswalk.marc.text import folded
from crosswalk.records.originals import LEADER
from crosswalk.records.places import Coded, Place, place
from crosswalk.rules.countries import countries
from crosswalk.rules.record_schema import CodeTable
from crosswalk.rules.records import RecordTables

_ISIL = re.compile("([A-Z]{2})-")
_UNPRINTABLE = re.compile("[^ -~]")
_DATES = ("date entered", "year")
_MAX_KEPT = 5_000
_FIRST_VALUE = 4  # after two indicators, a delimiter and a code

_Setting = tuple[str, slice, str]


class _Code(NamedTuple):
    source: Place
    repeats: bool
    settings: Memo[str, list[_Setting]]
    """For a source value: the places of the target, and what goes there."""
    guard: tuple[Place, str] | None = None


class _Plan(NamedTuple):
    """A catalogue has few combinations of codes, but many dates. So the dates are set last."""

    codes: list[_Code]
    dates: list[tuple[Place, Place, Memo[str, str]]]
    whole: list[str]
    cut: list[tuple[str, Callable[[str], Hashable]]]
    """With `whole`, all that the codes read."""
    results: dict[Hashable, "_Result"]


class _Result(NamedTuple):
    leader: str
    fields: list[tuple[str, str]]
    dates: list[tuple[Place, Memo[str, str], int, int]]
    """Where each is read, what it becomes, and the field and the position at which it goes."""


class CodedData:
    def __init__(self, tables: RecordTables, target: Format) -> None:
        self._tables = tables
        self._source, self._target = OTHER[target], target
        self._own = own = tables.settings.coded[target]
        self._plans: dict[tuple[frozenset[str], str], _Plan] = {}
        self._blanks = {key: text.replace("#", " ") for key, text in own.blanks.items()}
        self._always = [key for key in self._blanks if key not in own.optional]
        gender = tables.settings.codes.get("gender")
        leaves_gender_out = gender and not tables.tables.settings.gender
        self._left_out = getattr(gender, target)[:3] if leaves_gender_out else ""

    def convert(self, coded: Coded, context: Context) -> tuple[str, list[tuple[str, str]]]:
        """The leader, and the tag and text of each coded field."""
        plan = self._plans.get(context[:2]) or self._compile(context)
        combination = (
            *map(coded.get, plan.whole),
            *[key in coded and parts(coded[key][0]) for key, parts in plan.cut],
        )
        leader, fields, dates = plan.results.get(combination) or self._add(plan, combination, coded)
        fields = fields.copy()
        for (key, positions), converted, at, start in dates:
            if date := converted[coded[key][0][positions]]:
                tag, text = fields[at]
                fields[at] = tag, f"{text[:start]}{date}{text[start + len(date) :]}"
        # The lengths are no code, but XML keeps them as it found them.
        old = coded[LEADER][0]
        return f"{old[:5]}{leader[5:12]}{old[12:17]}{leader[17:]}", fields

    def _add(self, plan: _Plan, combination: Hashable, coded: Coded) -> _Result:
        leader, fields = self._converted(coded, plan.codes)
        tags = [tag for tag, _ in fields]
        dates = [
            (source, converted, tags.index(key[:3]), where.start + _FIRST_VALUE * ("$" in key))
            for source, (key, where), converted in plan.dates
            if source.key in coded and key[:3] in tags
        ]
        if len(plan.results) > _MAX_KEPT:
            plan.results.clear()
        plan.results[combination] = result = _Result(leader, fields, dates)
        return result

    def _converted(self, coded: Coded, codes: list[_Code]) -> tuple[str, list[tuple[str, str]]]:
        blanks = self._blanks
        fixed = {key: list(blanks[key]) for key in self._always}
        texts: dict[str, list[str]] = {}
        for (key, positions), repeats, settings, guard in codes:
            found = coded.get(key)
            if not found or (guard and guard[0].first(coded) != guard[1]):
                continue
            for value in found if repeats else found[:1]:
                for new, where, code in settings[value[positions]]:
                    if where.stop:
                        if new not in fixed:
                            fixed[new] = list(blanks[new])
                        fixed[new][where] = code
                    elif new not in texts:
                        texts[new] = [code]
                    elif repeats:
                        texts[new].append(code)
        for key, characters in fixed.items():
            texts.setdefault(key, ["".join(characters)])
        leader, agency = texts.pop(LEADER)[0], self._own.agency
        # Where each agency has a field of its own, any of them will do.
        if agency and not any(
            key.startswith(agency[:4] if " " in agency else agency) for key in texts
        ):
            texts[agency] = [self._tables.tables.settings.agency or "|||"]
        tags = sorted({key[:3] for key in texts} - {self._left_out})
        return leader, [(tag, text) for tag in tags for text in self._fields(tag, texts)]

    def _fields(self, tag: str, texts: dict[str, list[str]]) -> list[str]:
        own, blank = self._own, self._blanks.get(tag, "  ")
        head = texts.get(tag, [blank])[0]
        if is_control(tag):
            return [head]
        keys = [key for key in texts if key[:3] == tag and "$" in key]
        keys.sort(key=lambda key: own.order.get(tag, "").find(key[-1]))
        shared = [
            DELIMITER + key[-1] + each for key in keys if " " not in key for each in texts[key]
        ]
        separate = [
            key[4:6].replace("#", " ")
            + (self.country(each) if tag == own.country[:3] else "")
            + f"{DELIMITER}{key[-1]}{each}"
            for key in keys
            if " " in key
            for each in texts[key]
        ]
        if separate:
            return [separate[0] + "".join(shared), *separate[1:]]
        needless = tag in own.needless_alone and head == blank and len(shared) == 1
        return [head + "".join(shared)] if shared and not needless else []

    def country(self, agency: str) -> str:
        """The subfield that gives an agency's country."""
        settings, isil = self._tables.tables.settings, _ISIL.match(agency.upper())
        known = countries().agencies.get(agency.upper()) or (isil and isil[1])
        if agency == settings.agency or known not in countries().marc21:
            known = settings.country.upper() or known
        return f"{DELIMITER}{self._own.country[-1]}{known or '||'}"

    def _compile(self, context: Context) -> _Plan:
        codes: list[_Code] = []
        dates = []
        for table in self._tables.settings.codes.values():
            if (
                table.drop
                or table.only == self._target
                or (table.when and context.facts.isdisjoint(table.when))
                or not context.facts.isdisjoint(table.unless)
            ):
                continue
            source, target = (place(getattr(table, side)) for side in (self._source, self._target))
            convert = values.converter(table, table.convert, self._target, self._tables.tables)
            listed = table.towards(self._target)
            settings = partial(self._settings, table, listed, convert, context.language, target)
            if table.other and self._target == UNIMARC:
                named = Memo(partial(_settings_at, target, convert if table.convert else str))
                guard = source, table.other.code
                codes.append(_Code(place(table.other.place), table.repeats, named, guard))
            dated = table.convert in _DATES and not table.other
            if dated and target.key in self._always and target.key != LEADER:
                dates.append((source, target, Memo(partial(_date, settings))))
            else:
                codes.append(_Code(source, table.repeats, Memo(settings)))
        varying = {LEADER, *(source.key for source, _, _ in dates)}
        read = [code.source for code in codes]
        cut: list[tuple[str, Callable[[str], Hashable]]] = [
            (key, itemgetter(slice(0), *(each.positions for each in read if each.key == key)))
            for key in varying
        ]
        whole = list({each.key for each in read} - varying)
        self._plans[context[:2]] = plan = _Plan(codes, dates, whole, cut, {})
        return plan

    def _settings(
        self,
        table: CodeTable,
        listed: dict[str, str],
        convert: Callable[[str], str],
        language: str,
        target: Place,
        value: str,
    ) -> list[_Setting]:
        if table.terms:
            return _settings_at(target, str, self._term(table, language, value))
        if table.several:
            codes = "".join(dict.fromkeys(listed.get(each, "") for each in value)).strip()
            if not codes and value and "|" not in value:
                return [_setting(target, table.none if self._target == UNIMARC else "")]
            return _settings_at(target, str, codes)
        if value in listed:
            return [_setting(target, listed[value])] if listed[value] else []
        if table.other:
            if self._target == UNIMARC or not value.strip():
                return []
            named = convert(value) or value
            return [_setting(target, table.other.code), _setting(place(table.other.place), named)]
        if table.convert == "language" and re.fullmatch("(?:[a-z]{3}){2,}", value):
            # Older MARC 21 records run their codes together.
            codes = " ".join(map(convert, re.findall("...", value)))
            return [_setting(target, code) for code in codes.split()]
        return _settings_at(target, convert, value)

    def _term(self, table: CodeTable, language: str, value: str) -> str:
        """MARC 21 has a term, in the language of cataloguing, where UNIMARC has a code."""
        if self._target == MARC21:
            terms = table.terms.get(value, {})
            return terms.get(language, terms.get(self._tables.settings.default_language, ""))
        for code, terms in table.terms.items():
            if folded(value) in map(folded, [*terms.values(), *table.also.get(code, [])]):
                return code
        return ""


def _date(settings: Callable[[str], list[_Setting]], value: str) -> str:
    found = settings(value)
    return found[0][2] if found else ""


def _settings_at(target: Place, convert: Callable[[str], str], value: str) -> list[_Setting]:
    if convert is not str and "|" in value and not value.strip(values.FILL):
        return []
    code = convert(value)
    blank_year = code.isspace() and code != value
    return [_setting(target, code)] if code.strip(values.FILL) or blank_year else []


def _setting(target: Place, code: str) -> _Setting:
    key, positions = target
    if positions.stop:
        width = positions.stop - positions.start
        code = _UNPRINTABLE.sub(" ", code).ljust(width)[:width]
    return key, positions, code
