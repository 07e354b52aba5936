"""The order of a source's fields, where sorting the fields that come back would not give it."""

from collections.abc import Iterable
from typing import TypeVar

from crosswalk.marc.record import Field, RawField

T = TypeVar("T")

ORDER = "ORD"
"""The tag of the original that holds it."""


def returning_order(ranks: list[str], made_by: list[int], parts: Iterable[list[int]]) -> list[int]:
    """The positions of a source's fields, in the order in which they will come back.

    `made_by` gives the source field of each field made. Each of `parts` lists the source fields
    that together made one.
    """
    firsts = {maker: at for at, maker in reversed([*enumerate(made_by)])}
    for each in filter(None, parts):
        firsts.update({at: firsts[min(each)] for at in each if min(each) in firsts})
    places = [(rank, firsts.get(at, len(made_by)), at) for at, rank in enumerate(ranks)]
    return [at for _, _, at in sorted(places)]


def order_text(source: list[RawField], returned: list[RawField], storage: list[int] | None) -> str:
    """For each source field, its place among those that come back, and where it was stored."""
    if source == returned and not storage:
        return ""
    waiting: list[RawField | None] = [*returned]
    ranks = []
    for each in source:
        ranks.append(waiting.index(each))
        waiting[ranks[-1]] = None
    text = "  \x1fa" + " ".join(map(str, ranks))
    if storage:
        stored = sorted(range(len(storage)), key=storage.__getitem__)
        text += "\x1fb" + " ".join(str(stored.index(at)) for at in range(len(storage)))
    return text


def in_order(rows: list[T], text: str) -> tuple[list[T], list[int] | None]:
    """The source's order holds while the record still has as many fields."""
    field, every = Field.parse(ORDER, text), sorted(map(str, range(len(rows))))
    ranks, storage = (field.first(code).split() for code in "ab")
    if sorted(ranks) != every:
        return rows, None
    stored = list(map(int, storage)) if sorted(storage) == every else None
    return [rows[int(rank)] for rank in ranks], stored
