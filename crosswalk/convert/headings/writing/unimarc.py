"""Writing a heading as a UNIMARC field, in the dialect that the profile asks for."""

from itertools import chain, pairwise

from crosswalk.convert.headings import field_links
from crosswalk.convert.headings.heading import Element, Heading, Piece
from crosswalk.convert.headings.worksheet import Worksheet
from crosswalk.convert.headings.writing.identifiers import Layout, prefixed, unimarc_layout
from crosswalk.convert.headings.writing.roles import unimarc_roles
from crosswalk.convert.headings.writing.unimarc_habits import in_house_style
from crosswalk.convert.headings.writing.writer import Writer, terms_of
from crosswalk.marc.record import UNIMARC, Field
from crosswalk.tables.conventions import chosen
from crosswalk.tables.kinds import Kind
from crosswalk.tables.schema import Technique
from crosswalk.tables.tables import Tables


class UnimarcWriter(Writer):
    def __init__(self, tables: Tables, technique: Technique, subject: bool = True) -> None:
        super().__init__(tables, UNIMARC, subject)
        self._technique = technique
        self._table = tables.settings.name_titles
        self._house = tables.settings.unimarc_conventions
        self._marc21 = tables.settings.marc21_conventions

    def write(self, heading: Heading, sheet: Worksheet) -> Field:
        kind, controls = heading.kind, heading.controls
        terms = self._terms(heading)
        if self.subject and chosen(self._house.final_stop, self.scheme_of(heading), False):
            last = terms[-1][-1]
            last.text = self.punctuation.finish(last.text) if kind.table.punctuated else last.text
        layout = self._layout(heading, len(terms), sheet)
        written = self.with_identifiers(terms, layout, sheet)
        standard = [
            sheet.derive(self.standard.to_unimarc, value)
            for value in controls.get("standard identifier", [])
        ]
        written[0] = [
            *self.control("local", heading.local_first),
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
                written[1].insert(0, (code, self._embedded_title(terms[1])))
            tag, indicators = self._table.unimarc, "  "
        links = controls.get("field link", [])
        schemes = self.tables.schemes
        codes = [schemes.code(schemes.name(code), UNIMARC) for code in controls.get("scheme", [])]
        subfields = [
            *self.control(
                "link", field_links.to_unimarc(links, self._marc21.field_link_type, sheet)
            ),
            *chain(*written),
            *self.control("real object", controls.get("real object", [])),
            *self.control("scheme", codes),
            *self.control("identifier", layout.last),
            *self.other_controls(heading),
            *self.control("local", heading.local_last),
        ]
        return Field(tag, indicators, subfields)

    def _embedded_title(self, title: list[Piece]) -> str:
        wanted = self._house.embedded_title.replace("#", " ")
        if wanted and self.tables.embedded[wanted[:3]].allows([piece.code for piece in title]):
            return wanted
        return self._table.embedded_title

    def _terms(self, heading: Heading) -> list[list[Piece]]:
        """What can have an identifier of its own: the name, the title, each subdivision."""
        kind = heading.kind
        main = [element for element in heading.elements if element.rule.part != "subdivision"]
        if not heading.titled:
            return terms_of(self._subfielded(heading.elements, kind))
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
        pieces = in_house_style(self.pieces(elements, kind, UNIMARC), kind, self._house)
        for piece, following in pairwise(pieces if self._house.mark_before else []):
            mark = self._house.mark_before.get(f"{kind.tags[UNIMARC]}${following.code}")
            if mark and not piece.text.endswith("-"):
                piece.text = self.punctuation.add(piece.text, mark)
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

    def _layout(self, heading: Heading, terms: int, sheet: Worksheet) -> Layout:
        values = heading.controls.get("identifier", [])
        if not values:
            return Layout()
        scheme, prefix = self.scheme_of(heading), self.tables.identifier_prefix
        if self._house.bare_identifiers:
            prefix = chosen(self._marc21.identifier_prefix, scheme, prefix)
        if prefix:
            sheet.reads_words()
            values = [value.removeprefix(prefix) or value for value in values]
        values = prefixed(values, chosen(self._house.identifier_prefix, scheme, ""))
        # In an embedded name, the whole heading's would be taken for the author's.
        head = int(heading.titled and self._technique == "embedded")
        stands = chosen(self._house.identifier_stands, scheme, "first")
        return unimarc_layout(heading, values, stands, terms, head)


def _merged(code: str, pieces: list[Piece], separator: str) -> Piece:
    return Piece(
        code,
        separator.join(piece.text for piece in pieces),
        [rule for piece in pieces for rule in piece.rules],
        tuple(value for piece in pieces for value in piece.local),
    )
