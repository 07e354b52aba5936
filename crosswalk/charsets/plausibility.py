"""How much a decoded text looks like something that a cataloguer typed."""

import re
import unicodedata
from collections import Counter
from functools import cache

from crosswalk.marc.text import decomposed
from crosswalk.rules.schema import Table
from crosswalk.rules.validation import load_table

_ODD = 7
_WORD = re.compile(r"\x1f.|[^\x1e\x1f \r\n]+")


class Model(Table, frozen=True):
    candidates: list[str]
    handicaps: dict[str, float]
    ascii: float
    other: float
    control: float
    costs: dict[str, float]
    oddities: dict[str, float]


@cache
def model() -> Model:
    return load_table("charsets/detection.yaml", Model)


def cost(text: str) -> float:
    characters = sum(_character_cost(each) * times for each, times in Counter(text).items())
    words = " ".join(unusual_words(text))
    return characters + sum(len(pattern.findall(words)) * price for pattern, price in _oddities())


def unusual_words(text: str) -> list[str]:
    """The words that are more than ASCII."""
    return [word for word in _WORD.findall(text) if not word.isascii()]


def is_odd(word: str) -> bool:
    return any(_character_cost(each) >= model().control for each in word) or any(
        pattern.search(word) for pattern, price in _oddities() if price >= _ODD
    )


def is_rare(word: str) -> bool:
    return any(_character_cost(each) >= model().other for each in word)


@cache
def _oddities() -> list[tuple[re.Pattern[str], float]]:
    return [(re.compile(pattern), price) for pattern, price in model().oddities.items()]


@cache
def _character_cost(character: str) -> float:
    table = model()
    if character.isascii():
        return table.control if character in "\x0e\x0f\x1b" else table.ascii
    for characters, price in table.costs.items():
        if character.lower() in characters:
            return price
    if (
        "\u1f00" <= character <= "\u1fff" and character.isalpha()
    ):  # polytonic: the letter, and a little
        return _character_cost(decomposed(character)[0]) + table.ascii
    if character.isalpha() and character >= "\u0590" and not "\u1e00" <= character < "\u1f00":
        return table.ascii * 2  # the scripts that no one-byte candidate holds
    return table.control if unicodedata.category(character) in ("Cc", "Cs") else table.other
