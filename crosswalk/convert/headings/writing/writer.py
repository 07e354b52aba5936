"""What writing either format has in common: joining elements, and MARC 21's punctuation."""

from collections.abc import Sequence
from itertools import groupby, pairwise

from crosswalk.convert.headings.heading import Element, Heading, Piece, starts_unit
from crosswalk.convert.headings.marks.punctuation import Punctuation
from crosswalk.convert.headings.reading.identifiers import LAST_TERM
from crosswalk.convert.headings.standard_identifiers import StandardIdentifiers
from crosswalk.convert.headings.worksheet import Worksheet
from crosswalk.convert.headings.writing.families import qualified
from crosswalk.convert.headings.writing.identifiers import Layout
from crosswalk.marc.record import MARC21, Format, Subfield
from crosswalk.tables.conventions import ALL, NO_SCHEME
from crosswalk.tables.definitions import Definition
from crosswalk.tables.kinds import Kind
from crosswalk.tables.tables import Tables

_PLACED = (
    "scheme",
    "identifier",
    "standard identifier",
    "real object",
    "relator",
    "field link",
    LAST_TERM,
)


class Writer:
    """The base of both formats' writers."""

    def __init__(self, tables: Tables, target: Format, subject: bool) -> None:
        self.subject = subject
        self.tables = tables
        self.target = target
        self.punctuation = Punctuation(tables.settings)
        self.standard = StandardIdentifiers(tables.settings)

    def scheme_of(self, heading: Heading) -> str:
        """The scheme whose conventions apply: the one that the profile's policy will leave."""
        if not self.subject:
            return ALL
        schemes, settings = self.tables.schemes, self.tables.settings
        name = schemes.name((heading.controls.get("scheme") or [settings.default_scheme])[0])
        return schemes.name(schemes.renamed.get(name, name)) or NO_SCHEME

    def pieces(self, elements: list[Element], kind: Kind, side: Format) -> list[Piece]:
        """One piece for each element that has a subfield of its own on that side."""
        pieces: list[Piece] = []
        for element in elements:
            rule, text = element.rule, element.text
            code = rule.codes[side]
            if code or not pieces:
                pieces.append(Piece(code or kind.spare.codes[side], text, [rule], element.local))
                continue
            last, table = pieces[-1], rule.table
            previous = last.rules[-1]
            if not table.enclose:
                join = table.join.replace(",", self.punctuation.comma_after(last.text))
                last.text += join + text
            elif len(last.rules) > 1 and previous.table.enclose and not previous.table.form:
                separator = self.punctuation.marks.group_separator
                last.text = f"{last.text[:-1]}{separator} {text}{table.enclose[1]}"
            else:
                last.text += table.join + table.enclose[0] + text + table.enclose[1]
            last.rules.append(rule)
            last.local += element.local
        return pieces

    def punctuated(self, elements: list[Element], kind: Kind) -> list[Piece]:
        """Pieces with the marks that MARC 21 puts between them."""
        pieces = self.pieces(elements, kind, MARC21)
        for piece in pieces:
            table = piece.rules[0].table
            # What UNIMARC joins to the text before it needs no brackets in a subfield of its own.
            pair = "" if table.join and table.marc21 else table.enclose
            if pair and not piece.text.startswith(pair[0]):
                piece.text = pair[0] + piece.text + pair[1]
        self.enclose_groups(pieces, separated=True)
        enclosed = 1
        if kind.table.qualified and pieces[0].rules[0].part == "name":
            pieces, enclosed = qualified(pieces, self.punctuation.marks.group_separator)
        for piece, following in pairwise(pieces[enclosed - 1 :]):
            table = following.rules[0].table
            mark = table.following.get(piece.rules[0].name, table.before)
            open_date = piece.rules[0].table.bare and piece.text.endswith(("-", "–"))
            if mark and not open_date and not (mark == "," and following.text.startswith("(")):
                piece.text = self.punctuation.add(piece.text, mark)
        return pieces

    def enclose_groups(self, pieces: list[Piece], separated: bool) -> None:
        for grouped, run in groupby(pieces, key=lambda piece: piece.rules[0].table.group):
            if not grouped:
                continue
            group = list(run)
            for piece, following in pairwise(group if separated else []):
                same = piece.code == following.code
                piece.text += " ;" if same else self.punctuation.marks.group_separator
            group[0].text = "(" + group[0].text
            group[-1].text += ")"

    def subfields(self, pieces: list[Piece], sheet: Worksheet) -> list[Subfield]:
        sheet.pieces += pieces
        result = []
        for piece in pieces:
            result.append((piece.code, piece.text))
            if piece.local:
                result += self.control("local", piece.local)
        return result

    def with_identifiers(
        self, terms: list[list[Piece]], layout: Layout, sheet: Worksheet
    ) -> list[list[Subfield]]:
        return [
            self.control("identifier", layout.before.get(at, []))
            + self.subfields(pieces, sheet)
            + self.control("identifier", layout.after.get(at, []))
            for at, pieces in enumerate(terms)
        ]

    def control(self, name: str, values: Sequence[str]) -> list[Subfield]:
        return [(self.tables.control(name, self.target), each) for each in values] if values else []

    def other_controls(self, heading: Heading) -> list[Subfield]:
        return [
            subfield
            for name, values in heading.controls.items()
            if name not in _PLACED
            for subfield in self.control(name, values)
        ]

    def indicators(self, kind: Kind, definition: Definition, **meanings: str) -> str:
        """Always valid: a value that the target lacks gives way to its first."""
        written = ""
        for meaning, allowed in zip(
            kind.indicators[self.target], definition.indicators, strict=True
        ):
            value = meanings.get(meaning, meaning)
            written += value if value in allowed else allowed[0]
        return written


def terms_of(pieces: list[Piece]) -> list[list[Piece]]:
    """As `units`, for elements that have become pieces."""
    terms: list[list[Piece]] = []
    for piece in pieces:
        if not terms or starts_unit(terms[-1][0].rules[0], piece.rules[0]):
            terms.append([])
        terms[-1].append(piece)
    return terms
