"""Comparing text as a reader would."""

import re
import unicodedata

_MARKS = re.compile("[\u0300-\u036f\u1ab0-\u1aff\u1dc0-\u1dff\ufe20-\ufe2f]+")
_WORD = re.compile(r"[^\W_ʹ]+")


def composed(text: str) -> str:
    return unicodedata.normalize("NFC", text)


def decomposed(text: str) -> str:
    return unicodedata.normalize("NFD", text)


def without_marks(text: str) -> str:
    return _MARKS.sub("", text)


def words(text: str) -> list[str]:
    """The words of a text, regardless of case, accents, final sigma and punctuation."""
    return _WORD.findall(without_marks(decomposed(text)).casefold())


def folded(text: str) -> str:
    return " ".join(words(text))
