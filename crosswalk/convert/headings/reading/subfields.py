"""Sorting a field's subfields into the elements and controls of a heading."""

from collections.abc import Iterable

from crosswalk.convert.headings.field_links import is_field_link
from crosswalk.convert.headings.heading import Element, Heading
from crosswalk.convert.headings.marks import nonsort
from crosswalk.convert.headings.reading.identifiers import (
    LAST_TERM,
    Place,
    attach,
    is_of_the_whole,
    spread,
)
from crosswalk.convert.headings.standard_identifiers import (
    StandardIdentifiers,
    is_identifier,
    is_surely_identifier,
)
from crosswalk.convert.headings.worksheet import Worksheet
from crosswalk.marc.damage import EDGES
from crosswalk.marc.record import FORMAT_NAMES, MARC21, OTHER, UNIMARC, Format, Subfield
from crosswalk.tables.kinds import Kind, Rule, Rules
from crosswalk.tables.tables import Tables

TEXT_CODES = frozenset("abcdefghijklmnopqrstuvwxyz")


def labelled(label: str, value: str) -> str:
    """Data with no subfield of its own rides in $9, named so that no system takes it for a link."""
    return f"{label}: {value}"


class SubfieldReader:
    def __init__(self, tables: Tables, source: Format) -> None:
        self._tables = tables
        self._source = source
        self._controls = tables.controls[source]
        self._subdivisions = tables.subdivisions.by_code[source]
        name_titles = tables.settings.name_titles
        self._title_code = name_titles.title_code
        self._title_starts = name_titles.marc21_starts if source == MARC21 else self._title_code
        self._standard = StandardIdentifiers(tables.settings)
        self.nonsort = nonsort.NonSort(tables)

    def gather(
        self, heading: Heading, subfields: Iterable[Subfield], rules: Rules, sheet: Worksheet
    ) -> None:
        title = self._tables.title.rules
        start, places = len(heading.elements), list[Place]()
        since: list[str] = []  # the controls met since the last text
        for code, value in subfields:
            if code in TEXT_CODES and self.nonsort.present(value):
                value = nonsort.paired(self.nonsort.standard(value.lstrip(" "), sheet))
            value = value.strip(EDGES)
            if not value:
                continue
            if code not in TEXT_CODES or self._is_identifier(code, value, rules, sheet):
                name, value = self._control(heading, code, value, sheet)
                if name == "identifier":
                    at, number = len(heading.elements) - start, len(heading.controls.get(name, ()))
                    places.append(Place(number, at, at > 0 and "scheme" in since))
                self._keep(heading, name, value, since)
                continue
            rule = None
            if heading.kind.is_name and code in self._title_starts:
                heading.titled, rules = True, title
                rule = title.entry if code == self._title_code else None
            rule = rule or self._rule(heading, code, value, rules, sheet)
            heading.elements.append(Element(rule, value))
            since = []
        if places and (elements := heading.elements[start:]):
            self._attach(heading, places, elements, sheet)

    def _attach(
        self, heading: Heading, places: list[Place], elements: list[Element], sheet: Worksheet
    ) -> None:
        values = heading.controls["identifier"]
        noted = heading.controls.pop(LAST_TERM, None)
        if noted or len(places) < len(values) or not is_of_the_whole(places, len(elements)):
            attach(places, elements, self._source)
        elif self._source == MARC21 and places[0].at:
            spread(values, elements, sheet)

    def _is_identifier(self, code: str, value: str, rules: Rules, sheet: Worksheet) -> bool:
        """In a subfield that the heading does not have, it must not be taken for stray text."""
        if code in rules.by_code[self._source] or code == self._title_code:
            return False
        if code in self._controls:
            return sheet.ask(is_identifier, value)
        return code not in self._subdivisions and sheet.ask(is_surely_identifier, value)

    def _rule(
        self, heading: Heading, code: str, value: str, rules: Rules, sheet: Worksheet
    ) -> Rule:
        kind = heading.kind
        candidates = (
            rules.by_code[self._source].get(code)
            or (kind.table.subdivided and self._subdivisions.get(code))
            or kind.rules.by_code[self._source].get(code)
        )
        if not candidates and self._source == MARC21:
            role = self._tables.role(kind)
            candidates = [role] if code == role.codes[MARC21] else None
        if not candidates:
            rule = self._spare(heading)
            sheet.note(
                "subfield-moved",
                f"{FORMAT_NAMES[self._source]} has no ${code} in this kind of heading, so its text "
                f"became {_in_words(rule, kind)}. Check it",
            )
            return rule
        rule = (
            candidates[0]
            if len(candidates) == 1
            else _choose(candidates, heading, value, sheet, self._source)
        )
        if rule.table.nearest:
            target = FORMAT_NAMES[OTHER[self._source]]
            sheet.note(
                "nearest-place",
                f"{target} has no subfield for ${code} ({rule.name}). Check where it went",
            )
        return rule

    def _spare(self, heading: Heading) -> Rule:
        if heading.elements and heading.elements[-1].rule.part == "subdivision":
            return self._tables.subdivisions.named["topic"]
        return (self._tables.title if heading.titled else heading.kind).spare

    def _control(
        self, heading: Heading, code: str, value: str, sheet: Worksheet
    ) -> tuple[str, str]:
        """What a subfield that holds no text is, by its name in the tables, and its value."""
        name = self._controls.get(code)
        if name == "link" and self._source == UNIMARC and is_field_link(value):
            return "field link", value
        if name is None or name in ("link", "script"):  # the sound ones were taken off before
            message = f"${code} has no counterpart, so it is kept with a label"
            sheet.note("subfield-moved", message, kept_in="9")
            return "local", labelled(name or f"subfield {code}", value)
        if name == "local" and ": " in value and sheet.ask(self._is_ours, value):
            sheet.reads_words()
            if value == LAST_TERM:
                return (value if "identifier" in heading.controls else name), value
            name, _, value = value.partition(": ")
        elif name == "identifier" and self._is_standard(heading, value, sheet):
            name = "standard identifier"
        return name, value

    def _is_ours(self, local: str) -> bool:
        """Whether a $9 holds what the other format's writer had no better place for."""
        if self._source == UNIMARC:
            return local.startswith(labelled("relator", ""))
        return local == LAST_TERM or local.startswith(labelled("scheme", ""))

    def _is_standard(self, heading: Heading, value: str, sheet: Worksheet) -> bool:
        """Only a name has a UNIMARC subfield for an ISNI."""
        named = self._source == MARC21 and heading.kind.is_name and value.startswith("(")
        return named and sheet.ask(self._standard.is_standard, value)

    def _keep(self, heading: Heading, name: str, value: str, since: list[str]) -> None:
        if name != "local":
            heading.controls.setdefault(name, []).append(value)
            since.append(name)
        elif not heading.elements:
            heading.local_first.append(value)
        # UNIMARC identifiers precede their elements, so they end nothing.
        elif heading.local_last or "scheme" in since or (self._source == MARC21 and since):
            heading.local_last.append(value)
        else:
            heading.elements[-1].local += (value,)


def _in_words(rule: Rule, kind: Kind) -> str:
    if rule is kind.rules.entry:
        return "a term of its own"
    return f"a subdivision ({rule.name})" if rule.part == "subdivision" else f"the {rule.name}"


def _choose(
    candidates: list[Rule], heading: Heading, value: str, sheet: Worksheet, source: Format
) -> Rule:
    before = heading.elements[-1] if heading.elements else None
    if source == UNIMARC and before and before.rule in candidates and "(" not in value:
        table = before.rule.table
        if table.join and table.enclose:  # $nfilm$n1997: the second goes on with the first
            return before.rule
    for rule in candidates:
        table = rule.table
        if source == MARC21:
            if not (before.text if before else "").endswith(table.after):
                continue
            if table.follows and not (before and before.rule.name == table.follows):
                continue
        if not table.pattern or sheet.ask(rule.fits, value.rstrip(" ,.")):
            return rule
    return candidates[-1]
