"""How much a decoded text looks like something that a cataloguer typed."""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterable
from functools import cache, lru_cache
from itertools import islice

from crosswalk.files.charsets import languages
from crosswalk.files.charsets.languages import Costs
from crosswalk.marc.text import composed, decomposed
from crosswalk.tables.schema import Table
from crosswalk.tables.validation import load_table

_ODD = 7
_CONTEXT_WORDS = 40
_CONTEXT_WORTH = 8
_WORD = re.compile(r"\x1f.|[^\x1e\x1f \r\n]+")
_PLAIN_WORD = re.compile("[A-Za-z]{4,}")
_LETTERS = re.compile(r"([^\W\d_ªº²³¹¼½¾µ]+)")
# The languages' tables have monotonic Greek, and Romanian as the code pages spell it.
_PLAIN = str.maketrans("İșțȘȚ", "işţşţ")
_MONOTONIC = str.maketrans("\u0300\u0342", "\u0301\u0301", "\u0313\u0314\u0345")
_POLYTONIC = re.compile("[\u1f00-\u1fff]")


class Model(Table, frozen=True):
    candidates: list[str]
    less_common: list[str]
    handicaps: dict[str, float]
    ascii: float
    other: float
    control: float
    foreign_word: float
    costs: dict[str, float]
    oddities: dict[str, float]


@cache
def model() -> Model:
    return load_table("charsets/detection.yaml", Model)


def cost(text: str) -> float:
    """The text is taken to be mostly in one language, whichever suits it best."""
    words = list(dict.fromkeys(_WORD.findall(text)))
    unusual = list(filter(_is_unusual, words))
    plain = sum(map(len, words)) - sum(map(len, unusual))
    return plain * model().ascii + min(_by_language(words, unusual)) + _oddness(unusual)


def costs_by_language(text: str, without: str) -> Costs:
    """What the words that lack a letter cost in each language, and lastly in none."""
    words = [word for word in dict.fromkeys(_WORD.findall(text)) if without not in word.lower()]
    return _by_language(words, filter(_is_unusual, words))


def _by_language(words: list[str], unusual: Iterable[str]) -> Costs:
    context = _context(tuple(islice(filter(_PLAIN_WORD.fullmatch, words), _CONTEXT_WORDS)))
    return tuple(map(sum, zip(context, *map(_word_costs, unusual), strict=True)))


def cost_by_letters(text: str) -> float:
    """A second opinion that knows no language, and so is not misled by a foreign name."""
    characters = sum(_character_cost(each) * times for each, times in Counter(text).items())
    return characters + _oddness(filter(_is_unusual, _WORD.findall(text)))


def _oddness(words: Iterable[str]) -> float:
    text = " ".join(words)
    return sum(len(pattern.findall(text)) * price for pattern, price in _oddities())


@lru_cache(maxsize=16)
def _context(words: tuple[str, ...]) -> Costs:
    """Words in ASCII read alike in every set, but they hint at the language of the others."""
    costs = [sum(each) / 2 for each in zip(*map(_word_costs, words or ("",)), strict=True)]
    best = min(costs)
    return tuple(min(each - best, _CONTEXT_WORTH) for each in costs)


def unusual_words(text: str) -> list[str]:
    """The different words that are more than ASCII."""
    return list(filter(_is_unusual, dict.fromkeys(_WORD.findall(text))))


def _is_unusual(word: str) -> bool:
    # ISO 5426 has a second $, where cp850 has ñ.
    return not word.isascii() or "$" in word or "\x1b" in word or "\x0e" in word


def is_odd(word: str) -> bool:
    return any(_character_cost(each) >= model().control for each in word) or any(
        pattern.search(word) for pattern, price in _oddities() if price >= _ODD
    )


def is_rare(word: str) -> bool:
    return any(_character_cost(each) >= model().other for each in word)


def runs(words: Iterable[str]) -> list[str]:
    """The different runs of letters that are more than ASCII, in small letters."""
    found = (_small(run) for word in words for run in _LETTERS.findall(word))
    return [run for run in dict.fromkeys(found) if not run.isascii()]


@lru_cache(maxsize=20_000)
def _word_costs(word: str) -> Costs:
    """In a text of each language, and lastly of none, such as romanised Arabic."""
    parts = _LETTERS.split(word)
    marks = sum(map(_character_cost, "".join(parts[::2])))
    by_language = languages.costs(_small("_".join(parts[1::2])))
    costs = [*by_language, sum(map(_character_cost, "".join(parts[1::2]))) + 2]
    foreign = min(costs) + model().foreign_word
    return tuple([marks + (each if each < foreign else foreign) for each in costs])


def _small(letters: str) -> str:
    if _POLYTONIC.search(letters):
        letters = composed(decomposed(letters).translate(_MONOTONIC))
    return letters.translate(_PLAIN).lower()


@cache
def _oddities() -> list[tuple[re.Pattern[str], float]]:
    alphabets = "".join(map(chr, range(0xC0, 0x180))) + "".join(map(chr, range(0x386, 0x492)))
    classes = {
        "{CAPITALS}": "".join(filter(str.isupper, alphabets)),
        "{small}": "".join(filter(str.islower, alphabets)),
    }
    return [
        (re.compile(re.sub("|".join(classes), lambda name: classes[name[0]], pattern)), price)
        for pattern, price in model().oddities.items()
    ]


@cache
def _character_cost(character: str) -> float:
    table = model()
    if character.isascii():
        return table.control if character in "\x0e\x0f\x1b" else table.ascii
    for characters, price in table.costs.items():
        if character.lower() in characters:
            return price
    if _POLYTONIC.match(character) and character.isalpha():  # the letter, and a little
        return _character_cost(decomposed(character)[0]) + table.ascii
    if character.isalpha() and character >= "\u0590" and not "\u1e00" <= character < "\u1f00":
        # The scripts that no one-byte candidate holds: alphabets, and then East Asia's.
        return table.ascii * (1 if character < "\u0700" else 2)
    return table.control if unicodedata.category(character) in ("Cc", "Cs") else table.other
