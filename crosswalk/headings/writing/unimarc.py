"""Writing a heading as a UNIMARC field, in the dialect that the profile asks for."""

from crosswalk.headings.heading import Element, Heading, Piece
from crosswalk.headings.worksheet import Worksheet
from crosswalk.headings.writing.roles import unimarc_roles
from crosswalk.headings.writing.writer import Writer
from crosswalk.marc.record import UNIMARC, Field, Subfield
from crosswalk.rules.kinds import Kind
from crosswalk.rules.schema import Technique
from crosswalk.rules.tables import Tables


class UnimarcWriter(Writer):
    def __init__(self, tables: Tables, technique: Technique) -> None:
        super().__init__(tables, UNIMARC)
        self._technique = technique
        self._table = tables.settings.name_titles

    def write(self, heading: Heading, sheet: Worksheet) -> Field:
        kind = heading.kind
        units = self._units(heading)
        standard = self._take_standard_identifiers(heading, sheet)
        identifiers = self._identifiers(heading, len(units), sheet)
        written = [
            self.control("identifier", values) + self.subfields(unit, sheet)
            for unit, values in zip(units, identifiers, strict=True)
        ]
        written[0] = [
            *self.local(heading.local_first),
            *written[0],
            *self.control("standard identifier", standard),
            *self.control("relator", unimarc_roles(heading, self.tables.relators, sheet)),
        ]
        tag = kind.tags[UNIMARC]
        indicators = self.indicators(kind, self.tables.definitions[UNIMARC][tag], form=heading.form)
        if heading.titled:
            if self._technique == "embedded":
                code = self._table.embedded_code
                written[0].insert(0, (code, kind.table.unimarc.embedded + indicators))
                written[1].insert(0, (code, self._table.embedded_title))
            tag, indicators = self._table.unimarc, "  "
        subfields = [subfield for unit in written for subfield in unit]
        return Field(tag, indicators, subfields + self._closing(heading))

    def _units(self, heading: Heading) -> list[list[Piece]]:
        """What can have an identifier of its own: the name, the title, each subdivision."""
        kind = heading.kind
        main = [element for element in heading.elements if element.rule.part != "subdivision"]
        if not heading.titled:
            pieces = self._subfielded(heading.elements, kind)
            start = next(
                (n for n, p in enumerate(pieces) if p.rules[0].part == "subdivision"), len(pieces)
            )
            return [pieces[:start], *([piece] for piece in pieces[start:])]
        name = [element for element in main if element.rule.part == "name"]
        title = [element for element in main if element.rule.part == "title"]
        subdivisions = self.pieces(heading.elements[len(main) :], kind, UNIMARC)
        title_code = self._table.title_code
        if self._technique in ("embedded", "subfields"):
            units = [self._subfielded(name, kind), self._subfielded(title, self.tables.title)]
            if self._technique == "subfields":
                units[1][0].code = title_code
        else:
            units = [
                [self._flat_name(name, kind)],
                [self._flat(title_code, title, self.tables.title)],
            ]
            if self._technique == "punctuated":
                mark = self._table.subdivision_marks[0]
                return [units[0], [_merged(title_code, units[1] + subdivisions, mark)]]
        return units + [[piece] for piece in subdivisions]

    def _subfielded(self, elements: list[Element], kind: Kind) -> list[Piece]:
        pieces = self.pieces(elements, kind, UNIMARC)
        style = self.tables.settings.meetings
        if style != "bare":
            self.enclose_groups(pieces, separated=style == "punctuated")
        return pieces

    def _flat(self, code: str, elements: list[Element], kind: Kind) -> Piece:
        return _merged(code, self.punctuated(elements, kind), " ")

    def _flat_name(self, elements: list[Element], kind: Kind) -> Piece:
        last = elements[-1]
        if self._technique == "standard" and last.rule.name == "dates":
            dates = Piece("", f"({last.text})", [last.rule], last.local)
            return _merged("a", [self._flat("a", elements[:-1], kind), dates], " ")
        return self._flat("a", elements, kind)

    def _take_standard_identifiers(self, heading: Heading, sheet: Worksheet) -> list[str]:
        """Only a name has a subfield for them."""
        values = heading.controls.get("identifier", []) if heading.kind.is_name else []
        taken = [
            value
            for value in values
            if value.startswith("(") and sheet.ask(self.standard.is_standard, value)
        ]
        if taken:
            heading.controls["identifier"] = [value for value in values if value not in taken]
        return [sheet.derive(self.standard.to_unimarc, value) for value in taken]

    def _identifiers(self, heading: Heading, units: int, sheet: Worksheet) -> list[list[str]]:
        """One before each unit if they plainly belong so, as in French data; else all together."""
        prefix = self.tables.identifier_prefix
        values = heading.controls.get("identifier", [])
        if values and prefix:
            sheet.reads_words()
            values = [value.removeprefix(prefix) or value for value in values]
        if len(values) == units > 1 and len({sheet.ask(_agency, value) for value in values}) == 1:
            return [[value] for value in values]
        # In an embedded name, it would be taken for the author's.
        owner = int(heading.titled and self._technique == "embedded")
        return [values if unit == owner else [] for unit in range(units)]

    def _closing(self, heading: Heading) -> list[Subfield]:
        schemes = self.tables.schemes
        codes = [schemes.code(schemes.name(c), UNIMARC) for c in heading.controls.get("scheme", [])]
        return (
            self.control("real object", heading.controls.get("real object", []))
            + self.control("scheme", codes)
            + self.other_controls(heading)
            + self.local(heading.local_last)
        )


def _agency(identifier: str) -> str:
    return identifier[: max(identifier.rfind(")"), identifier.rfind("/")) + 1]


def _merged(code: str, pieces: list[Piece], separator: str) -> Piece:
    return Piece(
        code,
        separator.join(piece.text for piece in pieces),
        [rule for piece in pieces for rule in piece.rules],
        tuple(value for piece in pieces for value in piece.local),
    )
