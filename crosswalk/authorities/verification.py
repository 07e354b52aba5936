"""Verifying subject headings against an authority file."""

from crosswalk.authorities.index import AuthorityIndex, Entry, keys
from crosswalk.findings import Finding
from crosswalk.headings.heading import Heading
from crosswalk.headings.reading.flat_names import UNDER_PLACE, NameKind
from crosswalk.headings.worksheet import Worksheet
from crosswalk.marc.record import MARC21, Format
from crosswalk.rules.tables import Tables


class AuthorityVerifier:
    def __init__(self, index: AuthorityIndex, tables: Tables, findings: list[Finding]) -> None:
        self.findings = findings
        """About the authority files themselves."""
        self._index = index
        self._tables = tables

    def kind_of(self, heading: Heading) -> NameKind | None:
        for key in keys(heading, self._tables.replacements):
            kinds = {self._name_kind(entry) for entry in self._index.find(key) if not entry.guessed}
            if kinds := kinds - {None}:
                return kinds.pop() if len(kinds) == 1 else None
        return None

    def link(self, heading: Heading, target: Format, sheet: Worksheet) -> bool:
        sheet.reads_words()
        if heading.kind.rules.entry is None or not heading.kind.table.punctuated:
            return True  # keywords and hierarchical places are not controlled headings
        claimed = {self._tables.schemes.name(code) for code in heading.controls.get("scheme", [])}
        # Names are shared among schemes. A term's identifier is its own scheme's alone.
        shared = heading.kind.is_name or not claimed
        message = "No authority record establishes this heading or a beginning of it"
        for key in keys(heading, self._tables.replacements):
            alike = [entry for entry in self._index.find(key) if self._is_like(entry, heading)]
            if entries := [e for e in alike if shared or not e.scheme or e.scheme in claimed]:
                self._use(entries, heading, target, sheet)
                return True
            if alike:
                message = f"Only a record of another scheme ({alike[0].scheme}) matches. Check $2"
        sheet.note("heading-unmatched", message)
        return not claimed & self._index.schemes

    def _use(
        self, entries: list[Entry], heading: Heading, target: Format, sheet: Worksheet
    ) -> None:
        entries = [entry for entry in entries if not entry.see_from] or entries
        records = list(
            {
                (entry.agency, entry.identifier, entry.established): entry for entry in entries
            }.values()
        )
        entry = records[0]
        given = heading.controls.get("identifier", [])
        if len(records) > 1:
            listed = ", ".join(each.identifier or each.established for each in records[:5])
            sheet.note(
                "heading-ambiguous",
                f"Several authority records match ({listed}), so none was linked. Choose one",
            )
        elif entry.see_from:
            sheet.note(
                "heading-see-from",
                "This is a see-from form. "
                f"The established heading is {entry.established} ({entry.identifier})",
            )
        elif given and entry.identifier:
            # A French heading has one for each element, and any of them may be the match.
            bare = entry.identifier.replace(" ", "")
            if not any(each.replace(" ", "").endswith(bare) for each in given):
                sheet.note(
                    "identifier-differs",
                    f"The heading matches authority record {entry.identifier}, "
                    "but links to another. Check the link",
                )
        elif entry.identifier:
            named = (
                entry.agency and target == MARC21 and not self._tables.settings.identifier_prefix
            )
            heading.controls["identifier"] = [
                f"({entry.agency}){entry.identifier}" if named else entry.identifier
            ]

    def _name_kind(self, entry: Entry) -> NameKind | None:
        kinds = self._tables.kinds
        if entry.kind == "place":  # a place that is an author is a jurisdiction
            return NameKind(kinds["body"], UNDER_PLACE)
        return (
            NameKind(kinds[entry.kind], entry.form.strip()) if kinds[entry.kind].is_name else None
        )

    def _is_like(self, entry: Entry, heading: Heading) -> bool:
        """Athens the place is not Athens the title."""
        kind = self._tables.kinds[heading.kind.table.like or heading.kind.name]
        if entry.kind == kind.name:
            return True
        named = self._name_kind(entry)
        return bool(named and kind.is_name and (entry.guessed or named == (kind, heading.form)))
