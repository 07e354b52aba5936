"""How well a word suits each language, by which letters follow which.

A cost is minus the logarithm of a likelihood. Costs come as a tuple, with one for each language.
"""

from functools import cache, lru_cache
from itertools import pairwise

from crosswalk.tables.validation import load_table

Costs = tuple[float, ...]

_EDGE = "_"
_NEW_PAIR = 3
_NEW_LETTER = 16


@cache
def _rows(letter: str) -> list[dict[str, int]]:
    """For each language, the cost of what can follow the letter."""
    return [
        {each: cost for cost, tier in enumerate(rows.get(letter, "").split(" ")) for each in tier}
        for rows in _table().values()
    ]


@cache
def _table() -> dict[str, dict[str, str]]:
    return load_table("charsets/languages.yaml", dict[str, dict[str, dict[str, str]]])["languages"]


@cache
def letters() -> list[str]:
    """Those of all the languages."""
    return sorted({letter for row in _rows("any") for letter in row} - {_EDGE})


def has(language: int, letter: str) -> bool:
    return letter in _rows("any")[language]


@lru_cache(maxsize=20_000)
def _pair(pair: tuple[str, str]) -> Costs:
    first, second = pair
    return tuple(
        [
            min(after.get(second, _NEW_LETTER), alone[second] + _NEW_PAIR * bool(after))
            if second in alone
            else _NEW_LETTER
            for after, alone in zip(_rows(first), _rows("any"), strict=True)
        ]
    )


def costs(word: str) -> Costs:
    """`word` is of small letters."""
    return tuple(map(sum, zip(*map(_pair, pairwise(f"{_EDGE}{word}{_EDGE}")), strict=True)))
