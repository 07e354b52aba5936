"""Signs that even the best reading is wrong, because the text is in a set that we do not know.

Two code pages may differ in one letter alone, so each character is judged by itself.
"""

from collections import defaultdict

from crosswalk.files.charsets import languages, plausibility
from crosswalk.files.charsets.base import UNDECODABLE

_TYPING_MISTAKES = 0.03
_WORDS_TRIED = 8
_LAST_LATIN = "\u024f"
_NON_SORT = {"\x98": "\x9c", "\x9c": "\x98", "\x88": "\x89", "\x89": "\x88"}
# Costs. Real text was measured at up to 3.3 a letter.
_DEAREST_LETTER = 3.4
_UNLIKE = 6
_BETTER_LETTER = 8
_BETTER_FOREIGN_LETTER = -1  # a foreign letter in a less common set is doubted even at a draw
_OTHER_LANGUAGE = 12


def doubtful_words(text: str, code_page: bool, less_common: bool) -> list[str]:
    """In a code page any byte is a character, right or wrong, so it gets a closer look."""
    words = plausibility.unusual_words(text)
    # Undecodable bytes are reported by themselves.
    odd = [word for word in words if plausibility.is_odd(word) and not UNDECODABLE.search(word)]
    if len(odd) > _TYPING_MISTAKES * len(words):
        return odd
    if not code_page:
        return []
    for character, having in _by_character(words).items():
        if set(having) <= set(odd) or _NON_SORT.get(character, "") not in text:
            return having
    runs = plausibility.runs(words)
    if sum(min(languages.costs(run)) - _DEAREST_LETTER * (len(run) + 1) for run in runs) > _UNLIKE:
        return words
    letter = _misread_letter(text, runs, less_common)
    return [word for word in words if letter and letter in word.lower()]


def _by_character(words: list[str]) -> dict[str, list[str]]:
    found = defaultdict(list)
    for word in words:
        for character in dict.fromkeys(word):
            if not character.isascii():
                found[character].append(word)
    return found


def _misread_letter(text: str, runs: list[str], less_common: bool) -> str:
    """A letter whose words would suit the text's language far better with another in its place."""
    present = _by_character(runs)
    # A set has each letter once, so only one that is missing from the text can have been meant.
    missing = [
        each for each in languages.letters() if "\x7f" < each <= _LAST_LATIN and each not in present
    ]
    for letter, having in present.items():
        if letter > _LAST_LATIN:
            continue
        totals = plausibility.costs_by_language(text, without=letter)[:-1]
        foreignness = [total - min(totals) for total in totals]
        margin = _BETTER_LETTER
        if not languages.has(foreignness.index(0), letter):
            foreignness = [min(each, _OTHER_LANGUAGE) for each in foreignness]
            margin = _BETTER_FOREIGN_LETTER if less_common else margin
        tried = having[:: len(having) // _WORDS_TRIED + 1]
        to_beat = sum(min(languages.costs(run)) for run in tried) - margin
        for meant in missing:
            costs = (languages.costs(run.replace(letter, meant)) for run in tried)
            if min(map(sum, zip(foreignness, *costs, strict=True))) < to_beat:
                return letter
    return ""
