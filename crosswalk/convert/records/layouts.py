"""What a record's tags alone decide. Many records of a file have the same, so answers are kept."""

from collections.abc import Iterable, Mapping
from functools import lru_cache

NOBODY = 1 << 20
"""Stands for the source of a field that no one field made. Such a field sorts after the others."""

_MAX_KEPT = 2_000


class Layouts:
    """For one format. `ranks` are what tags sort under, where that is not themselves."""

    def __init__(self, once: Mapping[str, frozenset[str]], ranks: Mapping[str, str]) -> None:
        self.once, self.ranks = once, ranks
        self._repeats = lru_cache(_MAX_KEPT)(self._find_repeats)
        self._order = lru_cache(_MAX_KEPT)(self._find_order)

    def __reduce__(self) -> tuple[object, ...]:
        return Layouts, (self.once, self.ranks)

    def repeats(self, tags: Iterable[str]) -> bool:
        """Whether two fields have tags of which a record may have only one."""
        return self._repeats("".join(tags))

    def order(self, tags: list[str], owners: list[int], parts: Iterable[list[int]]) -> list[int]:
        """The positions of a source's fields as they will come back, or nothing if that is in turn.

        `owners` gives the source field of each field made. Each of `parts` lists the source fields
        that together made one.
        """
        return self._order("".join(tags), tuple(owners), *map(tuple, parts))

    def _find_repeats(self, tags: str) -> bool:
        groups = [self.once[tag] for tag in _each(tags) if tag in self.once]
        return len(set(groups)) < len(groups)

    def _find_order(self, tags: str, owners: tuple[int, ...], *parts: tuple[int, ...]) -> list[int]:
        firsts = {owner: at for at, owner in reversed([*enumerate(owners)])}
        for each in parts:
            firsts.update({at: firsts[min(each)] for at in each if min(each) in firsts})
        places = [
            (self.ranks.get(tag, tag), firsts.get(at, NOBODY), at)
            for at, tag in enumerate(_each(tags))
        ]
        order = [at for _, _, at in sorted(places)]
        return [] if order == list(range(len(order))) else order


def _each(tags: str) -> list[str]:
    return [tags[at : at + 3] for at in range(0, len(tags), 3)]
