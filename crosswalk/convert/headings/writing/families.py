"""A family's name as RDA gives it: `Medici (Family :$d1434-1737 :$cFlorence, Italy)`."""

from crosswalk.convert.headings.heading import Piece
from crosswalk.convert.headings.marks import brackets

TYPE = "type of family"
_QUALIFIERS = ("dates", "place")


def qualified(pieces: list[Piece], separator: str) -> tuple[list[Piece], int]:
    """The pieces, and how many the name now is. A family without a type is left as it is."""
    entry, *others = (piece for piece in pieces if piece.rules[0].part == "name")
    stem, inside = brackets.split_qualifier(entry.text)
    types = [piece for piece in others if piece.rules[0].name == TYPE]
    rest = [piece for name in _QUALIFIERS for piece in others if piece.rules[0].name == name]
    if not (types or (inside and rest)) or len(types) + len(rest) < len(others):
        return pieces, 1
    texts = [inside] * bool(inside) + [brackets.unwrapped(piece.text) for piece in types]
    entry.text = f"{stem} ({f'{separator} '.join(texts)}"
    for piece in types:
        entry.rules += piece.rules
        entry.local += piece.local
    for piece in rest:
        piece.text = brackets.unwrapped(piece.text)
    group = [entry, *rest]
    for piece in group[:-1]:
        piece.text += separator
    group[-1].text += ")"
    return group + pieces[1 + len(others) :], len(group)
