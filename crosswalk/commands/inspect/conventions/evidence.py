"""What a sample's fields show, counted as votes for each setting's values."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Mapping
from typing import NamedTuple

from crosswalk.findings import Count
from crosswalk.marc.record import DELIMITER, Format
from crosswalk.tables.conventions import ALL

GROUP = "conventions"
"""The group of a run's counts that holds the votes."""

YES, NO = "true", "false"
_CLEAR = 0.8


class Vote(NamedTuple):
    """What one field shows about one habit. The key is a scheme, a tag or the like."""

    habit: str
    key: str
    value: str

    def counted(self, side: Format) -> Count:
        return GROUP, DELIMITER.join([side, *self])


def whether(habit: str, key: str, shown: object) -> Vote:
    return Vote(habit, key, YES if shown else NO)


class Majority(NamedTuple):
    value: str
    votes: int
    of: int

    def __str__(self) -> str:
        return f"{self.votes:,} of {self.of:,}"


def is_clear(votes: int, of: int) -> bool:
    """3 of 3, 7 of 8, or four fifths of many: the fewer the fields, the more must agree."""
    return (votes + 1) / (of + 2) >= _CLEAR


def majority(votes: Counter[str]) -> Majority | None:
    """The value that the votes clearly show."""
    for value, number in votes.most_common(1):
        if is_clear(number, votes.total()):
            return Majority(value, number, votes.total())
    return None


class Evidence:
    """The votes of one format's fields."""

    def __init__(self, counts: Mapping[str, int], side: Format) -> None:
        self.side = side
        self._votes: defaultdict[str, dict[str, Counter[str]]] = defaultdict(dict)
        for text, number in sorted(counts.items()):
            voter, habit, key, value = text.split(DELIMITER)
            if voter == side:
                self._votes[habit].setdefault(key, Counter())[value] = number

    def votes(self, habit: str) -> dict[str, Counter[str]]:
        return self._votes[habit]

    def pooled(self, habit: str, keys: Callable[[str], object] = lambda _: True) -> Counter[str]:
        return sum((votes for key, votes in self.votes(habit).items() if keys(key)), Counter())

    def overall(self, habit: str) -> Majority | None:
        return majority(self.pooled(habit))

    def each(self, habit: str) -> dict[str, Majority]:
        found = {key: majority(votes) for key, votes in self.votes(habit).items()}
        return {key: each for key, each in found.items() if each}

    def departures(self, habit: str, usual: Callable[[str], str]) -> Iterator[tuple[str, Majority]]:
        """The keys that differ from what is usual. Where several differ alike, so do all."""
        general = self.overall(habit)
        alike = [
            key
            for key, votes in self.votes(habit).items()
            if general and votes.most_common(1)[0][0] == general.value != usual(key)
        ]
        found = self.each(habit)
        if general and len(alike) > 1:
            yield ALL, general
        else:
            # Two fields are enough where they do as the whole sample does.
            for key in alike:
                if general and self.votes(habit)[key] == {general.value: 2}:
                    found[key] = Majority(general.value, 2, 2)
            general = None
        for key, each in found.items():
            if each.value != (general.value if general else usual(key)):
                yield key, each
