"""Kinds of heading and their elements, compiled for reading in either direction."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

from crosswalk.marc.record import FORMATS, MARC21, UNIMARC, Format
from crosswalk.marc.text import composed, folded
from crosswalk.tables.files import Document, KeyPath, Origin
from crosswalk.tables.schema import ElementTable, HeadingTable, Part, Settings
from crosswalk.tables.validation import require

ENTRY = "entry"
ROLE = "relator term"


@dataclass(frozen=True, slots=True, eq=False)
class Rule:
    """How one element of a heading is written in each format."""

    name: str
    part: Part
    table: ElementTable
    codes: dict[Format, str]
    terms: frozenset[str]
    origin: Origin

    def fits(self, text: str) -> bool:
        return bool(re.search(self.table.pattern, text))

    def resembles(self, text: str) -> bool:
        """Whether text cut from a flat heading is this element, by its look or as a listed term."""
        if self.table.looks_like and re.search(self.table.looks_like, composed(text)):
            return True
        return bool(self.terms) and folded(text) in self.terms


class Rules:
    """The rules for a name, a title or the subdivisions, by name and by subfield code."""

    def __init__(self, rules: Iterable[Rule]) -> None:
        self.named = {rule.name: rule for rule in rules}
        self.entry = self.named.get(ENTRY)
        self.splits = [rule for rule in self.named.values() if rule.table.split]
        self.by_code: dict[Format, dict[str, list[Rule]]] = {UNIMARC: {}, MARC21: {}}
        for rule in self.named.values():
            for source in FORMATS:
                if rule.codes[source] and rule.table.only in (None, source):
                    self.by_code[source].setdefault(rule.codes[source], []).append(rule)


@dataclass(frozen=True, slots=True, eq=False)
class Kind:
    """A kind of heading: person, body, topic and so on."""

    name: str
    table: HeadingTable
    tags: dict[Format, str]
    indicators: dict[Format, tuple[str, ...]]
    rules: Rules
    spare: Rule
    origin: Origin

    @property
    def is_name(self) -> bool:
        """Whether a title can follow it."""
        return bool(self.table.unimarc.embedded)

    @property
    def separate_qualifier(self) -> Rule | None:
        """The rule for MARC 21's $g, in a kind that can have its qualifier there."""
        named = self.rules.named
        if "qualifier" not in named or named["qualifier"].part != "name":
            return None
        return next((rule for rule in named.values() if rule.codes[MARC21] == "g"), None)

    def resembles(self, text: str) -> bool:
        return bool(self.table.looks_like and re.search(self.table.looks_like, composed(text)))

    def displaces(self, earlier: "Kind", side: Format) -> bool:
        """Of two mappings for a tag the later wins, unless the first indicator tells them apart."""
        own, other = (kind.indicators[side][0] for kind in (self, earlier))
        return own == other or not (own.isdecimal() or other.isdecimal())

    def position(self, variable: str, side: Format) -> int | None:
        """Which indicator holds the form, the scheme or the non-filing count."""
        indicators = self.indicators[side]
        return indicators.index(variable) if variable in indicators else None


class Compiler:
    """Turns validated settings into rules, and reports the references that lead nowhere."""

    def __init__(self, settings: Settings, document: Document) -> None:
        self.settings = settings
        self.document = document
        self.subdivisions = Rules(self._rules("subdivisions", "subdivision"))

    def kind(self, name: str, table: HeadingTable) -> Kind:
        at = ("headings", name)
        require(self.document, table.elements, self.settings.elements, (*at, "elements"))
        part: Part = "title" if table.elements == self.settings.name_titles.title else "name"
        self.check_regex(table.looks_like, (*at, "looks_like"))
        inherited = []
        if table.extends:
            require(self.document, table.extends, self.settings.elements, (*at, "extends"))
            inherited = self._rules(table.extends, part)
        rules = Rules([*inherited, *self._rules(table.elements, part)])
        spare = self.subdivisions.named["topic"]
        if table.spare:
            require(self.document, table.spare, rules.named, (*at, "spare"))
            spare = rules.named[table.spare]
        sides = {UNIMARC: table.unimarc, MARC21: table.marc21}
        return Kind(
            name,
            table,
            {side: sides[side].tag for side in FORMATS},
            {side: tuple(i.replace("#", " ") for i in sides[side].indicators) for side in FORMATS},
            rules,
            spare,
            self.document.origin(*at),
        )

    def check_regex(self, pattern: str, at: KeyPath) -> None:
        if pattern and not self.document.origin(*at).shipped:  # ours are compiled when needed
            self.document.regex(at, pattern)

    def _rules(self, group: str, part: Part) -> list[Rule]:
        return [
            self._rule(name, table, part, ("elements", group, name))
            for name, table in self.settings.elements[group].items()
        ]

    def _rule(self, name: str, table: ElementTable, part: Part, at: KeyPath) -> Rule:
        if not (table.unimarc and table.marc21) and not table.join:
            problem = f"'{name}' needs a subfield in each format. Add the other, or a 'join'"
            raise self.document.mistake(at, problem)
        self.check_regex(table.pattern, (*at, "pattern"))
        self.check_regex(table.looks_like, (*at, "looks_like"))
        if table.terms:
            require(self.document, table.terms, self.settings.words, (*at, "terms"))
        # A profile may send relator terms to a subfield of text, where they are subdivisions.
        as_text = table.part == "role" and table.unimarc.isalpha()
        return Rule(
            name,
            "subdivision" if as_text else table.part or part,
            table,
            {UNIMARC: table.unimarc, MARC21: table.marc21},
            frozenset(map(folded, self.settings.words.get(table.terms, []))),
            self.document.origin(*at),
        )
