"""Names and titles written as one string, their parts told apart by punctuation alone."""

import re
from collections.abc import Collection
from functools import partial
from typing import NamedTuple

from crosswalk.convert.headings.heading import Element
from crosswalk.convert.headings.marks import brackets
from crosswalk.convert.headings.marks.punctuation import STOP, Punctuation
from crosswalk.convert.headings.reading.jurisdictions import (
    UNDER_PLACE,
    is_head_of_state,
    is_jurisdiction,
)
from crosswalk.convert.headings.reading.music import MusicTitles
from crosswalk.convert.headings.worksheet import Worksheet
from crosswalk.marc.text import words
from crosswalk.tables.kinds import Kind, Rule, Rules
from crosswalk.tables.tables import Tables

_YEAR = re.compile(r"\d{4}")
_LIFESPAN = re.compile(r"\d[\d.?]* ?(?:[πμ]\.Χ\. ?)?[-–]|[-–] ?\d|\d\S* (?:αι|cent|siècle|в\.)")
_UNSEPARATED_DATES = re.compile(r"([^\W\d][^\d()]*[^\W\d]{4}) (\d{3,4}-\d{0,4})")
_MEETING = re.compile(r"\([^()]*(?:\d{4} ?[:;]|[:;] ?\d{4}\b)")
_NUMBERED = re.compile(r"\(\d{1,3}[^\W\d]{0,3} ?[:,] ?\d{3,4}")
_REIGN = re.compile(r"\(\d{3,4}-\d{0,4} ?: [^:]*\)$")
_LANGUAGES = re.compile(r", | (?:και|and|et|&) ")


class NameKind(NamedTuple):
    kind: Kind
    form: str = ""


class FlatReader:
    def __init__(self, tables: Tables, punctuation: Punctuation) -> None:
        self._tables = tables
        self._punctuation = punctuation
        self._kinds = tables.kinds
        self._music = MusicTitles(tables)
        self._dash = re.compile(
            "|".join(map(re.escape, tables.settings.name_titles.subdivision_marks))
        )
        self._typical = {
            word: kind
            for kind in reversed(tables.kinds.values())
            for word in tables.words.get(kind.table.words, ())
        }

    def guess(self, name: str, codes: str, sheet: Worksheet) -> NameKind:
        """What a flat name names. `codes` are its other subfields, where it has some."""
        guess = sheet.ask(partial(self._kind, codes), name)
        if guess is None:
            sheet.note("kind-inferred", "The name was taken as a person's, since it has a lifespan")
            return NameKind(self._kinds["person"])
        sheet.note(
            "kind-guessed",
            "The field does not say what kind of name this is; it was taken as a "
            f"{guess.kind.name}. Check it, or settle it with an authority file",
        )
        return guess

    def _kind(self, codes: str, name: str) -> NameKind | None:
        """None for a person with a lifespan, which is hardly a guess."""
        person, family, body, meeting = (
            self._kinds[each] for each in ("person", "family", "body", "meeting")
        )
        called = self._called(name)
        dated = _LIFESPAN.search(name)
        if family in called:
            return NameKind(family)
        parts = brackets.split_outside(name, ",")
        # "Church, Alonzo, 1903-1995" is a person; "Church of Greece, 1833-" is not.
        if dated and len(parts) > 1 and not (called and " " in parts[0] and self._called(parts[0])):
            return None
        top, *units = self._units(name)
        if len(parts) == 1 and _REIGN.search(top) and not units:
            return NameKind(meeting)
        if len(parts) == 1 and any(map(self._is_office, units)):
            return NameKind(body, UNDER_PLACE * (body not in self._called(top)))
        if is_jurisdiction(self._tables, top, "".join(units[:1])) and not (dated and not units):
            return NameKind(body, UNDER_PLACE)
        units = self._units(name.split(" (")[0])
        if meeting in called or "e" in codes or (_NUMBERED if dated else _MEETING).search(name):
            return NameKind(body if len(units) > 1 and body in self._called(units[0]) else meeting)
        if body in called or (len(units) > 1 and len(parts) == 1 and not codes and not dated):
            return NameKind(body)
        return None if dated else NameKind(person)

    def _called(self, name: str) -> set[Kind]:
        """The kinds whose typical words, such as "University", the name holds."""
        return {self._typical[word] for word in words(name) if word in self._typical}

    def name(self, text: str, kind: Kind, sheet: Worksheet) -> list[Element]:
        rules = kind.rules
        if "subordinate unit" in rules.named:
            sheet.reads_words()
            return self._body(text, kind)
        dates = rules.named["dates"]
        stem, inside = brackets.split_qualifier(text)
        spirit = rules.named.get("spirit")
        if spirit and inside and ("," in stem or ")" in stem) and sheet.ask(spirit.fits, inside):
            return [*self.name(stem, kind, sheet), Element(spirit, f"({inside})")]
        if kind.table.qualified and ":" in inside:
            sheet.reads_words()
            return _family(stem, brackets.split_outside(inside, ":"), rules)
        dated = inside and sheet.ask(dates.resembles, inside)
        additions = [part.strip() for part in inside.split(";")] if dated else []
        parts = brackets.split_outside(stem if dated else text, self._punctuation.commas)
        parts = [part for part in parts if part] or [text]
        if not dated and sheet.ask(_split_off_dates, parts[-1]):
            sheet.reads_words()
            parts[-1:] = _split_off_dates(parts[-1])
        if "rest of name" in rules.named:
            elements = self._person(parts, rules, sheet)
        else:
            if len(parts) > 1 and sheet.ask(dates.resembles, parts[-1]):
                additions.insert(0, parts.pop())
            elements = [Element(rules.named["entry"], ", ".join(parts))]
        return elements + [
            Element(dates if sheet.ask(dates.resembles, part) else kind.spare, part)
            for part in additions
            if part
        ]

    def title(self, text: str, sheet: Worksheet) -> list[Element]:
        """A title's parts, and the subdivisions that follow it after a dash."""
        kind = self._tables.title
        if not sheet.ask(self._may_have_parts, text):
            return [Element(kind.rules.named["entry"], text)]
        sheet.reads_words()
        title, *subdivisions = self._dash.split(text)
        first, *parts = self._units(title)
        first, musical = self._music.divided(first)
        elements = [Element(kind.rules.named["entry"], first), *musical]
        for part in filter(None, parts):
            if not musical and self._music.is_form(first) and (rule := self._music.rule_for(part)):
                elements.append(Element(rule, part))
            else:
                elements += self._title_part(part, kind)
        rules = self._tables.subdivisions
        elements += [
            Element(_resembled(rules, part) or rules.named["topic"], part)
            for part in map(str.strip, subdivisions)
        ]
        if len(elements) > 1:
            names = ", ".join(element.rule.name for element in elements[1:])
            sheet.note("title-divided", f"What follows the title was read as: {names}. Check it")
        return [element for element in elements if element.text]

    def _may_have_parts(self, title: str) -> bool:
        if ". " in title or self._dash.search(title):
            return True
        return ("," in title or ";" in title) and bool(self._music.divided(title)[1])

    def _person(self, parts: list[str], rules: Rules, sheet: Worksheet) -> list[Element]:
        named = rules.named
        elements = [Element(named["entry"], parts[0])]
        if sheet.ask(partial(_ends_in, named["numeration"]), parts[0]):
            sheet.reads_words()
            elements[0].text, _, numeral = parts[0].rpartition(" ")
            elements.append(Element(named["numeration"], numeral))
        for part in parts[1:]:
            if sheet.ask(named["dates"].resembles, part):
                elements.append(Element(named["dates"], part))
            elif len(elements) > 1 or sheet.ask(partial(_starts_with, named["titles"]), part):
                elements.append(Element(named["titles"], part))
            else:
                forename, fuller = brackets.split_qualifier(part)
                elements.append(Element(named["rest of name"], forename))
                if fuller:
                    elements.append(Element(named["fuller form"], fuller))
        return elements

    def _body(self, text: str, kind: Kind) -> list[Element]:
        named = kind.rules.named
        elements: list[Element] = []
        for unit in self._units(text):
            stem, inside = brackets.split_qualifier(unit)
            meets = _YEAR.search(inside) and (kind.table.signs or _MEETING.search(unit))
            if elements and not kind.table.signs and self._is_office(unit):
                meets = None
            rule = kind.spare if elements else named["entry"]
            elements.append(Element(rule, stem if meets else unit))
            for part in filter(None, brackets.split_outside(inside, ":;") if meets else []):
                likely = (named[name] for name in ("date", "number") if named[name].resembles(part))
                elements.append(Element(next(likely, named["place"]), part))
        return elements

    def _is_office(self, unit: str) -> bool:
        """Years of office and a name look like a meeting's dates and place."""
        return is_head_of_state(self._tables, unit) or bool(
            _REIGN.search(unit) and self._kinds["meeting"] not in self._called(unit)
        )

    def _title_part(self, text: str, kind: Kind) -> list[Element]:
        rules = kind.rules
        number, comma, name = text.partition(", ")
        if rules.named["language"].resembles(_LANGUAGES.split(text)[0]):
            return [Element(rules.named["language"], text)]
        # What only music has is looked for only in a title of music.
        if rule := _resembled(rules, text, but=self._music.rules):
            return [Element(rule, text)]
        if comma and rules.named["part number"].resembles(number):
            return [Element(rules.named["part number"], number), Element(kind.spare, name)]
        return [Element(kind.spare, text)]

    def _units(self, text: str) -> list[str]:
        """Split at each full stop that ends no initial or abbreviation."""
        units: list[str] = []
        start = 0
        for at in brackets.outside(text, STOP):
            unit = text[start:at].strip()
            if text[at : at + 2] == ". " and unit and self._ends_unit(unit, first=not units):
                units.append(unit)
                start = at + 2
        return [*units, text[start:].strip()]

    def _ends_unit(self, unit: str, first: bool) -> bool:
        if unit.endswith(STOP):
            return False
        if (
            not first
            and " " in unit
            and self._tables.title.rules.named["part number"].resembles(unit)
        ):
            return not self._punctuation.is_abbreviated_numeral(unit)
        if not first and " " not in unit:  # Vol. 1: a capital only because it starts the part
            return not any(map(self._punctuation.is_abbreviated, (unit, unit.lower())))
        return not self._punctuation.is_abbreviated(unit)


def _resembled(rules: Rules, text: str, but: Collection[Rule] = ()) -> Rule | None:
    found = (rule for rule in rules.named.values() if rule not in but and rule.resembles(text))
    return next(found, None)


def _family(name: str, qualifiers: list[str], rules: Rules) -> list[Element]:
    """`Medici (Family : 1434-1737 : Florence, Italy)`"""
    named = rules.named
    first, *rest = qualifiers
    return [
        Element(named["entry"], name),
        *(
            Element(named["dates"] if named["dates"].resembles(part) else named[other], part)
            for part, other in [(first, "type of family"), *((each, "place") for each in rest)]
            if part
        ),
    ]


def _ends_in(rule: Rule, text: str) -> bool:
    return " " in text and rule.resembles(text.rpartition(" ")[2])


def _starts_with(rule: Rule, text: str) -> bool:
    """An initial is no word: "Ο." is a forename, where "ο" starts an epithet."""
    return STOP not in text[:2] and rule.resembles(text.partition(" ")[0])


def _split_off_dates(text: str) -> tuple[str, ...]:
    """A name and its dates, where the comma between them was forgotten."""
    found = _UNSEPARATED_DATES.fullmatch(text)
    return found.groups() if found else ()
