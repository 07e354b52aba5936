"""Writing a heading as a MARC 21 field."""

from itertools import chain

from crosswalk.convert.headings import field_links
from crosswalk.convert.headings.heading import Element, Heading, Piece
from crosswalk.convert.headings.marks import brackets, nonsort
from crosswalk.convert.headings.reading.identifiers import LAST_TERM
from crosswalk.convert.headings.worksheet import Worksheet
from crosswalk.convert.headings.writing.identifiers import Layout, marc21_layout, prefixed
from crosswalk.convert.headings.writing.roles import marc21_roles
from crosswalk.convert.headings.writing.writer import Writer, terms_of
from crosswalk.marc.record import MARC21, Field, Subfield
from crosswalk.tables.conventions import chosen
from crosswalk.tables.definitions import Definition
from crosswalk.tables.tables import Tables


class Marc21Writer(Writer):
    def __init__(self, tables: Tables, final_stop: bool = True, subject: bool = True) -> None:
        super().__init__(tables, MARC21, subject)
        self._settings = tables.settings
        self._house = tables.settings.marc21_conventions
        self._final_stop = final_stop

    def write(self, heading: Heading, sheet: Worksheet) -> Field:
        scheme = self.scheme_of(heading)
        self._set_apart(heading, scheme, sheet)
        kind = heading.kind
        definition = self.tables.definitions[MARC21][kind.tags[MARC21]]
        nonfiling = self._take_marks(heading, sheet)
        elements, relators = self._with_roles(heading, definition, sheet)
        pieces = self._text(heading, elements, scheme)
        if self._takes_final_stop(heading, definition, scheme):
            pieces[-1].text = self.punctuation.finish(
                pieces[-1].text, self.subject and self._house.stop_after_parenthesis
            )
        indicator, codes = self._scheme(heading)
        layout = self._layout(heading, scheme, sheet)
        terms = self.with_identifiers(terms_of(pieces), layout, sheet)
        links = heading.controls.get("field link", [])
        subfields = [
            *self.control("field link", field_links.to_marc21(links, self._house.field_link_type)),
            *self.control("local", heading.local_first),
            *chain(*terms),
            *self.control("relator", relators),
            *self.control("scheme", codes),
            *self.control("identifier", layout.last),
            *self._standard_identifiers(heading, sheet),
            *self.control("real object", heading.controls.get("real object", [])),
            *self.other_controls(heading),
            *self.control("local", [LAST_TERM] * layout.needs_note + heading.local_last),
        ]
        indicators = self.indicators(
            kind, definition, form=heading.form, scheme=indicator, nonfiling=str(nonfiling)
        )
        return Field(kind.tags[MARC21], indicators, subfields)

    def _text(self, heading: Heading, elements: list[Element], scheme: str) -> list[Piece]:
        kind = heading.kind
        marks = chosen(self._house.inner_marks, scheme, self._settings.punctuation)
        if marks and kind.table.punctuated:
            pieces = self.punctuated(elements, kind)
        else:
            pieces = self.pieces(elements, kind, MARC21)
        if heading.titled:
            for piece in pieces:
                if piece.rules[0] is self.tables.title.rules.entry:
                    piece.code = self._settings.name_titles.title_code
        return pieces

    def _takes_final_stop(self, heading: Heading, definition: Definition, scheme: str) -> bool:
        if not (self._final_stop and definition.final_stop and heading.kind.table.punctuated):
            return False
        given = map(self.tables.schemes.name, heading.controls.get("scheme", []))
        usual = self._settings.punctuation and set(given).isdisjoint(self._settings.no_final_stop)
        return chosen(self._house.final_stop, scheme, usual)

    def _set_apart(self, heading: Heading, scheme: str, sheet: Worksheet) -> None:
        """Some schemes give a period its own field, and a qualifier its own subfield."""
        kinds, house = self.tables.kinds, self._house
        if (
            self.subject
            and chosen(house.periods_apart, scheme, False)
            and heading.kind is kinds["topic"]
            and sheet.ask(kinds["period"].resembles, heading.elements[0].text)
        ):
            heading.kind = kinds["period"]
        rule = chosen(house.qualifiers_apart, scheme, False) and heading.kind.separate_qualifier
        if not rule:
            return
        elements = []
        for element in heading.elements:
            elements.append(element)
            if element.rule.name == "qualifier" and element.rule.part == "name":
                element.rule = rule
            elif element.rule is heading.kind.rules.entry:
                element.text, inside = brackets.split_qualifier(element.text)
                elements += [Element(rule, inside)] * bool(inside)
        heading.elements = elements

    def _layout(self, heading: Heading, scheme: str, sheet: Worksheet) -> Layout:
        prefix = chosen(self._house.identifier_prefix, scheme, self.tables.identifier_prefix)
        values = prefixed(heading.controls.get("identifier", []), prefix)
        if not values:
            return Layout()
        stands = chosen(self._house.identifier_stands, scheme, "last")
        layout = marc21_layout(heading, values, stands, sheet)
        if layout.needs_note:
            sheet.note(
                "nearest-place",
                "MARC 21 cannot show that $0 identifies the last term alone, so $9 says it",
            )
        return layout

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
        subfields = []
        for value in heading.controls.get("standard identifier", []):
            if "://" in value:
                subfields += self.control("real object", [value])
            else:
                subfields += self.control("identifier", [self.standard.to_marc21(value, sheet)])
        return subfields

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

    def _scheme(self, heading: Heading) -> tuple[str, list[str]]:
        """The indicator, and the $2 values."""
        schemes, policy = self.tables.schemes, self._settings.marc21_policy
        if not (given := heading.controls.get("scheme")):
            return schemes.unspecified, []
        names = [schemes.name(code) for code in given]
        has_indicator = heading.kind.position("scheme", MARC21) is not None
        in_use = not policy.schemes or names[0] in policy.schemes
        if len(names) == 1 and has_indicator and in_use and names[0] in schemes.indicators:
            return schemes.indicators[names[0]], []
        return schemes.named, given if policy.keep_scheme_codes else names
