"""Writing a heading as a MARC 21 field."""

from crosswalk.headings.heading import Element, Heading
from crosswalk.headings.marks import nonsort
from crosswalk.headings.worksheet import Worksheet
from crosswalk.headings.writing.roles import marc21_roles
from crosswalk.headings.writing.writer import Writer
from crosswalk.marc.record import MARC21, Field, Subfield
from crosswalk.rules.definitions import Definition
from crosswalk.rules.tables import Tables


class Marc21Writer(Writer):
    def __init__(self, tables: Tables, final_stop: bool = True) -> None:
        super().__init__(tables, MARC21)
        self._settings = tables.settings
        self._final_stop = final_stop

    def write(self, heading: Heading, sheet: Worksheet) -> Field:
        kind, settings = heading.kind, self._settings
        definition = self.tables.definitions[MARC21][kind.tags[MARC21]]
        nonfiling = self._take_marks(heading, sheet)
        punctuate = settings.punctuation and kind.table.punctuated
        elements, relators = self._with_roles(heading, definition, sheet)
        if punctuate:
            pieces = self.punctuated(elements, kind)
        else:
            pieces = self.pieces(elements, kind, MARC21)
        if heading.titled:
            for piece in pieces:
                if piece.rules[0] is self.tables.title.rules.entry:
                    piece.code = settings.name_titles.title_code
        given = heading.controls.get("scheme", [])
        stopless = any(self.tables.schemes.name(code) in settings.no_final_stop for code in given)
        if punctuate and self._final_stop and definition.final_stop and not stopless:
            pieces[-1].text = self.punctuation.finish(pieces[-1].text)
        scheme, codes = self._scheme(heading, given)
        subfields = self.local(heading.local_first) + self.subfields(pieces, sheet)
        if heading.controls:
            subfields += self.control("relator", relators)
            subfields += self.control("scheme", codes)
            subfields += self.control("identifier", self._identifiers(heading))
            subfields += self._standard_identifiers(heading, sheet)
            subfields += self.control("real object", heading.controls.get("real object", []))
            subfields += self.other_controls(heading)
        subfields += self.local(heading.local_last)
        indicators = self.indicators(
            kind, definition, form=heading.form, scheme=scheme, nonfiling=str(nonfiling)
        )
        return Field(kind.tags[MARC21], indicators, subfields)

    def _with_roles(
        self, heading: Heading, definition: Definition, sheet: Worksheet
    ) -> tuple[list[Element], list[str]]:
        """The elements, with any relator terms before the title or else last; and the codes."""
        elements, rule = heading.elements, self.tables.role(heading.kind)
        takes_terms = rule.codes[MARC21] in definition.codes
        terms, codes = marc21_roles(heading, self.tables.relators, takes_terms, sheet)
        at = sum(each.rule.part == "name" for each in elements) if heading.titled else len(elements)
        return [*elements[:at], *(Element(rule, term) for term in terms), *elements[at:]], codes

    def _standard_identifiers(self, heading: Heading, sheet: Worksheet) -> list[Subfield]:
        """A URI names the thing itself, and so goes to $1."""
        return [
            (self.tables.control("real object", MARC21), value)
            if "://" in value
            else (
                self.tables.control("identifier", MARC21),
                self.standard.to_marc21(value, sheet),
            )
            for value in heading.controls.get("standard identifier", [])
        ]

    def _take_marks(self, heading: Heading, sheet: Worksheet) -> int:
        """Remove the non-sort marks, and return the count that replaces them where one can."""
        counted = heading.kind.position("nonfiling", MARC21) is not None
        nonfiling = 0
        for at, element in enumerate(heading.elements):
            if not nonsort.has_marks(element.text):
                continue
            count = sheet.ask(nonsort.count, element.text) if counted and not at else 0
            if 0 < count <= nonsort.MAX_COUNT:
                nonfiling = count
            else:
                sheet.note(
                    "non-sort-dropped",
                    "MARC 21 cannot count these non-filing characters, so the heading "
                    "files under them",
                )
            element.text = nonsort.unmarked(element.text).strip()
        return nonfiling

    def _scheme(self, heading: Heading, given: list[str]) -> tuple[str, list[str]]:
        """The indicator, and the $2 values."""
        schemes, policy = self.tables.schemes, self._settings.marc21_policy
        if not given:
            return schemes.unspecified, []
        names = [schemes.name(code) for code in given]
        has_indicator = heading.kind.position("scheme", MARC21) is not None
        in_use = not policy.schemes or names[0] in policy.schemes
        if len(names) == 1 and has_indicator and in_use and names[0] in schemes.indicators:
            return schemes.indicators[names[0]], []
        return schemes.named, given if policy.keep_scheme_codes else names

    def _identifiers(self, heading: Heading) -> list[str]:
        prefix = self.tables.identifier_prefix
        return [
            value if value.startswith("(") or "://" in value else prefix + value
            for value in heading.controls.get("identifier", [])
        ]
