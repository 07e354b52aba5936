"""Verifying subject headings against an authority file."""

import re
from typing import NamedTuple

from crosswalk.convert.authorities.index import AuthorityIndex, Entry, keys, keys_of
from crosswalk.convert.headings.heading import Heading
from crosswalk.convert.headings.reading.flat_names import NameKind
from crosswalk.convert.headings.reading.jurisdictions import UNDER_PLACE
from crosswalk.convert.headings.worksheet import Worksheet
from crosswalk.findings import Finding
from crosswalk.marc.record import MARC21, Format
from crosswalk.tables.memo import Memo
from crosswalk.tables.tables import Tables

_BETWEEN = "\x1e"
_UNMATCHED = "heading-unmatched"
_PLAIN_IDENTIFIER = re.compile(r"(?:\w[\w -]*)?")


class _Sought(NamedTuple):
    """All that counts of a heading, but for its words."""

    kind: str
    form: str
    parts: tuple[str, ...]
    schemes: frozenset[str]


class _Match(NamedTuple):
    note: tuple[str, str] | None = None
    agency: str = ""
    identifier: str = ""
    """Empty where the heading needs none, or gets none."""

    @property
    def is_unusual(self) -> bool:
        """A note that quotes a record, or an identifier such as a URI, suits no template."""
        if self.note:
            return self.note[0] != _UNMATCHED
        return not _PLAIN_IDENTIFIER.fullmatch(self.identifier)


class AuthorityVerifier:
    def __init__(self, index: AuthorityIndex, tables: Tables, findings: list[Finding]) -> None:
        self.findings = findings
        """About the authority files themselves."""
        self._index = index
        self._tables = tables
        self._matches = Memo(self._match)

    def kind_of(self, heading: Heading) -> NameKind | None:
        for key in keys(heading, self._tables.replacements):
            kinds = {self._name_kind(entry) for entry in self._index.find(key) if not entry.guessed}
            if kinds := kinds - {None}:
                return kinds.pop() if len(kinds) == 1 else None
        return None

    def link(self, heading: Heading, target: Format, sheet: Worksheet) -> bool:
        kind, given = heading.kind, heading.controls.get("identifier", [])
        if kind.rules.entry is None or not kind.table.punctuated:
            return True  # keywords and hierarchical places are not controlled headings
        claimed = frozenset(map(self._tables.schemes.name, heading.controls.get("scheme", [])))
        parts = tuple(each.rule.part for each in heading.elements)
        sought = _Sought(kind.table.like or kind.name, heading.form, parts, claimed)
        text = _BETWEEN.join([*(each.text for each in heading.elements), *given])
        if sheet.ask(lambda real: self._matches[sought, real].is_unusual, text):
            sheet.reads_words()
        note, agency = sheet.ask(lambda real: self._matches[sought, real][:2], text)
        if note:
            sheet.note(*note)
        elif identifier := sheet.derive(lambda real: self._matches[sought, real].identifier, text):
            named = agency and target == MARC21 and not self._tables.settings.identifier_prefix
            heading.controls["identifier"] = [f"({agency}){identifier}" if named else identifier]
        return not (note and note[0] == _UNMATCHED and claimed & self._index.schemes)

    def _match(self, question: tuple[_Sought, str]) -> _Match:
        sought, texts = question[0], question[1].split(_BETWEEN)
        # Names are shared among schemes. A term's identifier is its own scheme's alone.
        shared = self._tables.kinds[sought.kind].is_name or not sought.schemes
        message = "No authority record establishes this heading or a beginning of it"
        for key in keys_of(zip(sought.parts, texts, strict=False), self._tables.replacements):
            alike = [entry for entry in self._index.find(key) if self._is_like(entry, sought)]
            if entries := [e for e in alike if shared or e.scheme in ("", *sought.schemes)]:
                return _chosen(entries, given=texts[len(sought.parts) :])
            if alike:
                message = f"Only a record of another scheme ({alike[0].scheme}) matches. Check $2"
        return _Match((_UNMATCHED, message))

    def _name_kind(self, entry: Entry) -> NameKind | None:
        kinds = self._tables.kinds
        if entry.kind == "place":  # a place that is an author is a jurisdiction
            return NameKind(kinds["body"], UNDER_PLACE)
        return (
            NameKind(kinds[entry.kind], entry.form.strip()) if kinds[entry.kind].is_name else None
        )

    def _is_like(self, entry: Entry, sought: _Sought) -> bool:
        """Athens the place is not Athens the title."""
        kind = self._tables.kinds[sought.kind]
        if entry.kind == kind.name:
            return True
        named = self._name_kind(entry)
        return bool(named and kind.is_name and (entry.guessed or named == (kind, sought.form)))


def _chosen(entries: list[Entry], given: list[str]) -> _Match:
    """`given` are the identifiers that the heading has already."""
    entries = [entry for entry in entries if not entry.see_from] or entries
    records = list({(e.agency, e.identifier, e.established): e for e in entries}.values())
    entry = records[0]
    if len(records) > 1:
        listed = ", ".join(each.identifier or each.established for each in records[:5])
        message = f"Several authority records match ({listed}), so none was linked. Choose one"
        return _Match(("heading-ambiguous", message))
    if entry.see_from:
        established = f"The established heading is {entry.established} ({entry.identifier})"
        return _Match(("heading-see-from", f"This is a see-from form. {established}"))
    if not given:
        return _Match(None, entry.agency, entry.identifier)
    # A French heading has one for each element, and any of them may be the match.
    if any(each.replace(" ", "").endswith(entry.identifier.replace(" ", "")) for each in given):
        return _Match()
    matches = f"The heading matches authority record {entry.identifier}"
    return _Match(("identifier-differs", f"{matches}, but links to another. Check the link"))
