"""A profile's lists of terms, gathered from it and from its files, with the place of each row."""

from collections.abc import Collection
from pathlib import Path

from crosswalk.errors import CrosswalkError
from crosswalk.findings import Count, Finding, finding
from crosswalk.marc.text import composed, folded
from crosswalk.tables.files import Document
from crosswalk.tables.schema import Settings
from crosswalk.tables.schemes import Schemes
from crosswalk.tables.termlists import Row, read_pairs, read_terms

REPLACE, PROMOTE, RENAME = "replace", "promote_forms", "rename_schemes"

_ADVICE = {
    REPLACE: "Check its spelling, capitals and accents",
    PROMOTE: "Check its spelling",
    RENAME: "`crosswalk inspect` lists the file's schemes",
}


def used_row(setting: str, key: str) -> Count:
    """What to count when a row is used, so that the others can be reported."""
    return "list_rows", f"{setting}:{key}"


class Lists:
    def __init__(self, settings: Settings, document: Document, schemes: Schemes) -> None:
        self.files: set[Path] = set()
        replaced: list[Row] = []
        for number, terms in enumerate(settings.replace_from):
            self.files.add(path := document.file(("replace_from", number), terms.file))
            replaced += read_pairs(path, terms.encoding)
        replaced += [
            Row(old.strip(), new.strip(), document.origin(REPLACE, old))
            for old, new in settings.replace.items()
        ]
        promoted = [
            Row(term, "", document.origin(PROMOTE, number))
            for number, term in enumerate(settings.promote_forms)
        ]
        for number, terms in enumerate(settings.promote_forms_from):
            self.files.add(path := document.file(("promote_forms_from", number), terms.file))
            promoted += read_terms(path, terms.encoding)
        self._rows = {
            REPLACE: {composed(row.term): row for row in replaced},
            PROMOTE: {folded(row.term): row for row in promoted},
            RENAME: {
                schemes.name(old): Row(old, new, document.origin(RENAME, old))
                for old, new in settings.rename_schemes.items()
            },
        }
        self._chains = {old: self._chain(old) for old in self._rows[REPLACE]}
        self.replacements = {old: chain[-1] for old, chain in self._chains.items()}
        self.promoted_forms = frozenset(self._rows[PROMOTE])

    def unused(self, used: Collection[str]) -> list[Finding]:
        """The rows that a run's `list_rows` counts lack. One that a used row leads to is used."""
        keys = set(used)
        for old, chain in self._chains.items():
            if used_row(REPLACE, old)[1] in used:
                keys.update(used_row(REPLACE, composed(term))[1] for term in chain)
        return [
            finding(
                "row-unused",
                f"{row.origin}: no heading had '{row.term}', so this row of {setting} changed "
                f"nothing. {_ADVICE[setting]}",
                before=row.term,
                after=row.new,
            )
            for setting, rows in self._rows.items()
            for key, row in rows.items()
            if used_row(setting, key)[1] not in keys and not row.is_header
        ]

    def _chain(self, term: str) -> list[str]:
        """Follow replacements to their end, so that a second run changes nothing."""
        rows, chain = self._rows[REPLACE], [term]
        while (row := rows.get(composed(chain[-1]))) and row.new != chain[-1]:
            if not row.new:
                raise CrosswalkError(
                    f"{row.origin}: '{row.term}' is replaced by nothing. Give its new term"
                )
            if row.new in chain:
                raise CrosswalkError(
                    f"{row.origin}: these replacements lead in a circle: "
                    f"{' > '.join([*chain, row.new])}. Delete or change this row"
                )
            chain.append(row.new)
        return chain
