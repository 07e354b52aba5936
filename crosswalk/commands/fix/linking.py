"""Verifying headings that stay in their format, as a conversion verifies those that it makes."""

from collections.abc import Collection, Mapping

from crosswalk.convert.headings.converter import Verifier
from crosswalk.convert.headings.heading import Heading
from crosswalk.convert.headings.policy.policy import Policy
from crosswalk.convert.headings.reading.reader import Reader
from crosswalk.convert.headings.script_pairs import ScriptPairs
from crosswalk.convert.headings.worksheet import Worksheet
from crosswalk.convert.headings.writing.marc21 import Marc21Writer
from crosswalk.convert.headings.writing.unimarc import UnimarcWriter
from crosswalk.findings import CODES, Finding, Log
from crosswalk.marc.notation import show
from crosswalk.marc.record import FORMATS, MARC21, UNIMARC, Field, Format
from crosswalk.tables.tables import Tables

_LINKED, _DEMOTED = "heading-linked", "policy-scheme"


class Linker:
    """A heading gains its identifier, or loses a scheme. Its text is not touched."""

    def __init__(self, tables: Tables, verifier: Verifier, silence: Collection[str]) -> None:
        self._tables, self._verifier, self._silence = tables, verifier, silence
        self._pairs = ScriptPairs(tables)
        self._readers = {side: Reader(tables, side) for side in FORMATS}
        self._policies = {side: Policy(tables, side) for side in FORMATS}
        self._writers: dict[Format, Marc21Writer | UnimarcWriter] = {
            MARC21: Marc21Writer(tables, final_stop=True),
            UNIMARC: UnimarcWriter(tables, tables.settings.name_title),
        }

    def linked(
        self, fields: Mapping[int, Field], sides: Mapping[int, Format], log: Log
    ) -> dict[int, Field]:
        """A record's subjects by position. One in a second script is left alone."""
        alternates = self._pairs.alternates(
            {at: field for at, field in fields.items() if sides[at] == UNIMARC}
        )
        return {
            at: self._linked(field, sides[at], log)
            if field.tag in self._tables.by_tag[sides[at]] and at not in alternates
            else field
            for at, field in fields.items()
        }

    def _linked(self, field: Field, side: Format, log: Log) -> Field:
        heading = self._readers[side].read(field, Worksheet(), self._verifier.kind_of)
        sheet = Worksheet()
        if not heading.elements:
            return field
        new, unlinked = field, not heading.controls.get("identifier")
        if not self._verifier.link(heading, side, sheet):
            if _DEMOTED not in self._silence:
                new = self._policies[side].demoted(field, sheet)
        elif unlinked and heading.controls.get("identifier") and _LINKED not in self._silence:
            new = self._with_identifier(field, heading, side)
            sheet.note(_LINKED, "The heading was given the identifier of its authority record")
        for code, message in sheet.notes:
            severity = "note" if code == _DEMOTED else CODES[code][0]  # since it was put right
            log.findings.append(Finding(code, severity, message, field.tag, show(field), show(new)))
        return new

    def _with_identifier(self, field: Field, heading: Heading, side: Format) -> Field:
        """It goes where a conversion would put it, or failing that at the format's usual end."""
        code = self._tables.control("identifier", side)
        written = self._writers[side].write(heading, Worksheet()).subfields
        at = [each for each, _ in written].index(code)
        identifier, subfields = written.pop(at), field.without(code).subfields
        if [each for each, _ in written] != [each for each, _ in subfields]:
            at = len(subfields) if side == MARC21 else 0
        return field.with_subfields([*subfields[:at], identifier, *subfields[at:]])
