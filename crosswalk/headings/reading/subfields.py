"""Sorting a field's subfields into the elements and controls of a heading."""

from collections.abc import Iterable

from crosswalk.headings.heading import Element, Heading
from crosswalk.headings.marks import nonsort
from crosswalk.headings.standard_identifiers import is_identifier
from crosswalk.headings.worksheet import Worksheet
from crosswalk.marc.damage import EDGES
from crosswalk.marc.record import FORMAT_NAMES, MARC21, OTHER, UNIMARC, Format, Subfield
from crosswalk.rules.kinds import Rule, Rules
from crosswalk.rules.tables import Tables

_TEXT_CODES = frozenset("abcdefghijklmnopqrstuvwxyz")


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
        self.nonsort = nonsort.NonSort(tables)

    def gather(
        self, heading: Heading, subfields: Iterable[Subfield], rules: Rules, sheet: Worksheet
    ) -> None:
        title = self._tables.title.rules
        for code, value in subfields:
            if code in _TEXT_CODES and self.nonsort.present(value):
                value = nonsort.paired(self.nonsort.standard(value.lstrip(" "), sheet))
            value = value.strip(EDGES)
            if not value:
                continue
            if code not in _TEXT_CODES or self._is_identifier(code, value, rules, sheet):
                self._control(heading, code, value, sheet)
                continue
            rule = None
            if heading.kind.is_name and code in self._title_starts:
                heading.titled, rules = True, title
                rule = title.entry if code == self._title_code else None
            rule = rule or self._rule(heading, code, value, rules, sheet)
            heading.elements.append(Element(rule, value))

    def _is_identifier(self, code: str, value: str, rules: Rules, sheet: Worksheet) -> bool:
        return (
            code in self._controls
            and code not in rules.by_code[self._source]
            and sheet.ask(is_identifier, value)
        )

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
                f"${code} is not defined here, so its text was taken as: {rule.name}. Check it",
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

    def _control(self, heading: Heading, code: str, value: str, sheet: Worksheet) -> None:
        name = self._controls.get(code)
        if name is None or name in (
            "link",
            "script",
        ):  # the sound ones were taken off before
            sheet.note(
                "subfield-moved", f"${code} has no counterpart, so it is kept in a local subfield"
            )
            name, value = "local", labelled(name or f"subfield {code}", value)
        elif name == "local" and self._source == UNIMARC and ": " in value:
            name, value = _unlabelled(value, sheet)
        if name != "local":
            heading.controls.setdefault(name, []).append(value)
        elif not heading.elements:
            heading.local_first.append(value)
        elif heading.local_last or self._text_is_over(heading):
            heading.local_last.append(value)
        else:
            heading.elements[-1].local += (value,)

    def _text_is_over(self, heading: Heading) -> bool:
        # UNIMARC identifiers precede their elements, so they end nothing.
        return "scheme" in heading.controls or (self._source == MARC21 and bool(heading.controls))


def _unlabelled(value: str, sheet: Worksheet) -> tuple[str, str]:
    """A role rides in $9 where UNIMARC has no $4, and is a role again on the way back."""
    if not sheet.ask(_is_role, value):
        return "local", value
    sheet.reads_words()
    return "relator", value.partition(": ")[2]


def _is_role(value: str) -> bool:
    return value.startswith(labelled("relator", ""))


def _choose(
    candidates: list[Rule], heading: Heading, value: str, sheet: Worksheet, source: Format
) -> Rule:
    before = heading.elements[-1].text if heading.elements else ""
    for rule in candidates:
        if source == MARC21:
            if before.endswith(rule.table.after):
                return rule
        elif not rule.table.pattern or sheet.ask(rule.fits, value.rstrip(" ,.")):
            return rule
    return candidates[-1]
