"""A catalogue's habits in the subfields of a UNIMARC name or title."""

from crosswalk.convert.headings.heading import Piece
from crosswalk.convert.headings.marks import brackets
from crosswalk.convert.headings.writing.families import TYPE
from crosswalk.marc.record import UNIMARC
from crosswalk.tables.conventions import UnimarcConventions
from crosswalk.tables.kinds import Kind, Rule


def in_house_style(pieces: list[Piece], kind: Kind, house: UnimarcConventions) -> list[Piece]:
    if house.family_type_apart and (rule := kind.rules.named.get(TYPE)):
        pieces[0].text, inside = brackets.split_qualifier(pieces[0].text)
        if inside:
            pieces.insert(1, Piece(rule.codes[UNIMARC], inside, [rule]))
    if house.name_order and "rest of name" in kind.rules.named and not kind.separate_qualifier:
        places = [at for at, piece in enumerate(pieces) if _is_ordered(piece, house.name_order)]
        ordered = sorted(places, key=lambda at: house.name_order.index(pieces[at].code))
        for at, piece in zip(places, [pieces[each] for each in ordered], strict=True):
            pieces[at] = piece
    for piece in pieces if house.parentheses else []:
        wanted = house.parentheses.get(f"{kind.tags[UNIMARC]}${piece.code}")
        if wanted is not None and may_be_enclosed(piece.rules[0]):
            bare = brackets.unwrapped(piece.text)
            piece.text = f"({bare})" if wanted else bare
    return pieces


def may_be_enclosed(rule: Rule) -> bool:
    """Dates and qualifiers. A meeting's number, date and place have a setting of their own."""
    return (rule.table.bare and not rule.table.group) or rule.name in ("qualifier", TYPE)


def _is_ordered(piece: Piece, order: list[str]) -> bool:
    return piece.rules[0].part == "name" and piece.code in order
