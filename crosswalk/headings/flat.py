"""Names and titles written as one string, their parts told apart by punctuation alone."""

import re
from typing import NamedTuple

from crosswalk.headings import brackets
from crosswalk.headings.heading import Element, Work
from crosswalk.headings.punctuation import STOP, Punctuation
from crosswalk.rules.kinds import Kind, Rule, Rules
from crosswalk.rules.tables import Tables
from crosswalk.text import folded, words

UNDER_PLACE = "1"

_YEAR = re.compile(r"\d{4}")
_LIFESPAN = re.compile(r"\d[\d.?]* ?(?:[πμ]\.Χ\. ?)?[-–]|[-–] ?\d|\d\S* (?:αι|cent|siècle|в\.)")
_UNSEPARATED_DATES = re.compile(r"([^\W\d][^\d()]*[^\W\d]{4}) (\d{3,4}-\d{0,4})")
_MEETING = re.compile(r"\([^()]*(?:\d{4} ?[:;]|[:;] ?\d{4}\b)")
_LANGUAGES = re.compile(r", | (?:και|and|et|&) ")


class NameKind(NamedTuple):
    kind: Kind
    form: str = ""


class FlatReader:
    def __init__(self, tables: Tables, punctuation: Punctuation) -> None:
        self._tables = tables
        self._punctuation = punctuation
        self._kinds = tables.kinds

    def guess(self, name: str, codes: str, work: Work) -> NameKind:
        """What a flat name names. `codes` are its other subfields, where it has some."""
        found = words(name)
        person, body = self._kinds["person"], self._kinds["body"]
        first_unit = self._units(name.split(" (")[0])[0] if name else ""
        inverted = len(brackets.split_outside(name, ",")) > 1
        guess = NameKind(person)
        if self._mentions(found, "family"):
            guess = NameKind(self._kinds["family"])
        elif (
            _LIFESPAN.search(name)
            and inverted
            and not self._mentions(words(name.split(",")[0]), "body", "meeting")
        ):
            return self._inferred(work)
        elif folded(first_unit) in self._tables.words["jurisdictions"]:
            guess = NameKind(body, UNDER_PLACE)
        elif (
            self._mentions(found, "meeting")
            or (_MEETING.search(name) and not _LIFESPAN.search(name))
            or "e" in codes
        ):
            unit_first = (
                self._mentions(words(first_unit), "body") and first_unit != name.split(" (")[0]
            )
            guess = NameKind(body if unit_first else self._kinds["meeting"])
        elif self._mentions(found, "body"):
            guess = NameKind(body)
        elif _LIFESPAN.search(name):
            return self._inferred(work)
        elif not inverted and not codes and len(self._units(name)) > 1:
            guess = NameKind(body)
        work.note(
            "kind-guessed",
            f"Nothing says what this name names; it was taken as a {guess.kind.name}. "
            "Check it, or settle it with an authority file",
        )
        return guess

    def name(self, text: str, kind: Kind) -> list[Element]:
        rules = kind.rules
        if "subordinate unit" in rules.named:
            return self._body(text, kind)
        stem, inside = brackets.split_qualifier(text)
        dates = rules.named["dates"]
        additions = [part.strip() for part in inside.split(";")] if dates.resembles(inside) else []
        parts = brackets.split_outside(stem if additions else text, self._punctuation.commas)
        parts = [part for part in parts if part] or [text]
        if not additions and (found := _UNSEPARATED_DATES.fullmatch(parts[-1])):
            parts[-1:] = found.groups()
        if "rest of name" in rules.named:
            elements = self._person(parts, rules)
        else:
            dated = len(parts) > 1 and dates.resembles(parts[-1])
            additions = parts[-1:] * dated + additions
            elements = [Element(rules.named["entry"], ", ".join(parts[: len(parts) - dated]))]
        return elements + [
            Element(dates if dates.resembles(part) else kind.spare, part)
            for part in additions
            if part
        ]

    def title(self, text: str, work: Work) -> list[Element]:
        """A title's parts, and the subdivisions that follow it after a dash."""
        marks = self._tables.settings.name_titles.subdivision_marks
        title, *subdivisions = re.split("|".join(map(re.escape, marks)), text)
        kind = self._tables.title
        first, *parts = self._units(title)
        elements = [Element(kind.rules.named["entry"], first)]
        for part in parts:
            elements += self._title_part(part, kind)
        rules = self._tables.subdivisions
        elements += [
            Element(_resembled(rules, part.strip()) or rules.named["topic"], part.strip())
            for part in subdivisions
        ]
        if len(elements) > 1:
            names = ", ".join(element.rule.name for element in elements[1:])
            work.note("title-divided", f"What follows the title was read as: {names}. Check it")
        return [element for element in elements if element.text]

    def _inferred(self, work: Work) -> NameKind:
        work.note("kind-inferred", "The name was taken as a person's, since it has a lifespan")
        return NameKind(self._kinds["person"])

    def _mentions(self, found: list[str], *kinds: str) -> bool:
        lists = (self._tables.words[self._kinds[kind].table.words] for kind in kinds)
        return any(not listed.isdisjoint(found) for listed in lists)

    def _person(self, parts: list[str], rules: Rules) -> list[Element]:
        named = rules.named
        entry, _, last = parts[0].rpartition(" ")
        numbered = bool(entry) and named["numeration"].resembles(last)
        elements = [Element(named["entry"], entry if numbered else parts[0])]
        if numbered:
            elements.append(Element(named["numeration"], last))
        for part in parts[1:]:
            if named["dates"].resembles(part):
                elements.append(Element(named["dates"], part))
            elif len(elements) > 1 or (
                STOP not in part[:2] and named["titles"].resembles(part.split()[0])
            ):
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
            rule = kind.spare if elements else named["entry"]
            elements.append(Element(rule, stem if meets else unit))
            for part in filter(None, brackets.split_outside(inside, ":;") if meets else []):
                likely = (named[name] for name in ("date", "number") if named[name].resembles(part))
                elements.append(Element(next(likely, named["place"]), part))
        return elements

    def _title_part(self, text: str, kind: Kind) -> list[Element]:
        rules = kind.rules
        number, comma, name = text.partition(", ")
        if rules.named["language"].resembles(_LANGUAGES.split(text)[0]):
            return [Element(rules.named["language"], text)]
        if rule := _resembled(rules, text):
            return [Element(rule, text)]
        if comma and rules.named["part number"].resembles(number):
            return [Element(rules.named["part number"], number), Element(kind.spare, name)]
        return [Element(kind.spare, text)]

    def _units(self, text: str) -> list[str]:
        """Split at each full stop that ends no initial or abbreviation."""
        units: list[str] = []
        start = 0
        for at in brackets.outside(text):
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
        return not self._punctuation.is_abbreviated(unit)


def _resembled(rules: Rules, text: str) -> Rule | None:
    return next((rule for rule in rules.named.values() if rule.resembles(text)), None)
