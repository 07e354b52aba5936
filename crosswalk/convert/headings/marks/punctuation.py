"""Adding and removing the marks that MARC 21 puts between the elements of a heading."""

import re
from functools import lru_cache

from crosswalk.convert.headings.worksheet import Worksheet
from crosswalk.marc.damage import EDGES
from crosswalk.marc.text import composed, decomposed, folded, without_marks
from crosswalk.tables.schema import Settings

STOP = "."
_SHORT = 4

_LAST_WORD = re.compile(r"(^|[\W\d_ʹ])([^\W\d_ʹ]+(?:-[^\W\d_])?)$")
_DOTTED = re.compile(r"(?<![^\W\d_])[^\W\d_]{1,3}\.-?[^\W\d_]{1,3}$")
# A lone letter after another initial, after a surname and its comma, or small and after a number.
_INITIAL = re.compile(
    r"(?:(?<![^\W\d_])[^\W\d_]\.|,(?: [^\W\d_a-zα-ωа-я]\S*){0,2}) \w$"
    r"|(?:\d\S*|[IVX]+e?) [a-zα-ωа-я]$"
)
_NO_VOWEL = re.compile(
    "[B-DF-HJ-NP-TV-XZb-df-hj-np-tv-xz][b-df-hj-np-tv-xz]{1,3}"
    "|[ΒΓΔΖΘΚ-ΞΠ-ΤΦ-Ψβγδζθκ-ξπ-τφ-ψ][βγδζθκ-ξπ-τφ-ψ]{1,3}"
    "|[Б-ДЖЗК-НП-ТФ-Щб-джзк-нп-тф-щ][б-джзк-нп-тф-щ]{1,3}"
)


@lru_cache(maxsize=8)
def _abbreviations(
    given: tuple[str, ...], acronyms: tuple[str, ...]
) -> tuple[set[str], set[str], set[str], tuple[str, ...]]:
    """As listed and in capitals; as bare words; their last letters; and the listed endings."""
    own = {composed(word).removesuffix(STOP) for word in given}
    listed = (own | {without_marks(decomposed(word)).upper() for word in own}) - set(acronyms)
    return (
        listed,
        {word.removeprefix(", ") for word in listed},
        {word[-3:] for word in listed},
        tuple(word[1:] for word in own if word.startswith("-")),
    )


class Punctuation:
    def __init__(self, settings: Settings) -> None:
        self.marks = marks = settings.marks
        self._whole_word = re.compile(marks.whole_word)
        self._commas = {comma: re.compile(script) for comma, script in marks.commas.items()}
        self.commas = "," + "".join(marks.commas)
        self._separators = self.commas + ":" + EDGES
        self._listed, self._listed_words, self._tails, self._endings = _abbreviations(
            tuple(settings.abbreviations), tuple(settings.words["acronyms"])
        )
        self._cut_short = re.compile(marks.cut_short).fullmatch
        self._cut_after = marks.cut_after
        self._lettered = set(map(folded, settings.words["lettered"]))

    def is_abbreviated_numeral(self, text: str) -> bool:
        """As `is_abbreviated`, where a lone letter is a number: Elizabeth I, Book Δ."""
        return self.is_abbreviated(text, initials=False)

    def is_abbreviated_term(self, text: str) -> bool:
        """As `is_abbreviated`, outside a person's name: the letter of Rayons X is no initial."""
        if not self.is_abbreviated(text):
            return False
        text = composed(text)
        lone = text[-2:-1] == " "
        return not lone or bool(_INITIAL.search(text)) or self.is_abbreviated(text, initials=False)

    def is_abbreviated_name(self, text: str) -> bool:
        """As `is_abbreviated`, for a person: Henry V has a numeral, and Shannon, Del no state."""
        if "," in text and text[-2:-1] == " " and text[-1].isupper():
            return True
        if text[-2:] in (" I", " V", " X"):
            return self.is_abbreviated_term(text)
        return self.is_abbreviated(text, places=False)

    def is_whole_word(self, text: str) -> bool:
        return bool(self._whole_word.search(composed(text[-12:]))) and not self.is_abbreviated(text)

    def strip(
        self,
        text: str,
        expected: str,
        sheet: Worksheet,
        numeral: bool = False,
        name: bool | None = None,
    ) -> str:
        """Remove the mark that ends an element. `expected` is the one that MARC 21 puts there.

        A lone letter is no initial in a `numeral`, and seldom outside a personal `name`.
        """
        bare = text.rstrip(self._separators)
        # Unless a space precedes it, a semicolon is more likely a Greek question mark.
        if bare.endswith(" ;") or (bare.endswith(";") and expected == ";"):
            bare = bare[:-1].rstrip(self._separators)
        if bare != text or not text:
            return bare
        if text[-1] == STOP:
            stem, quote = text[:-1], ""
        elif text[-1] in self.marks.quotes and text[-2:-1] == STOP and expected == STOP:
            stem, quote = text[:-2], text[-1]
        else:
            return text
        if stem.endswith(STOP):  # an ellipsis, or a French open date: 1953-....
            return text
        if expected == STOP:
            if numeral:
                question = self.is_abbreviated_numeral
            elif name is None:
                question = self.is_abbreviated
            else:
                question = self.is_abbreviated_name if name else self.is_abbreviated_term
            removable = not sheet.ask(question, stem)
        else:
            removable = not stem or sheet.ask(self.is_whole_word, stem)
        return stem.rstrip(self._separators) + quote if removable else text

    def add(self, text: str, mark: str) -> str:
        """End an element with the mark that the next one needs."""
        if mark == STOP:
            return self._with_stop(text, self.marks.sentence + ";")
        if mark == ",":
            mark = self.comma_after(text)
        return text if text.endswith(mark) else text + mark

    def finish(self, text: str, after_parenthesis: bool = False) -> str:
        closing = self.marks.closing
        return self._with_stop(text, closing.replace(")", "") if after_parenthesis else closing)

    def comma_after(self, text: str) -> str:
        for comma, script in self._commas.items():
            if script.search(text.rstrip(").")[-1:]):
                return comma
        return ","

    def _with_stop(self, text: str, enough: str) -> str:
        stem = text.rstrip(self.marks.quotes)
        if not stem or stem[-1] in enough:
            return text
        return stem + STOP + text[len(stem) :]

    def is_abbreviated(self, text: str, initials: bool = True, places: bool = True) -> bool:
        """Whether a stop after this text belongs to an initial or an abbreviation."""
        # Most headings end in a year or in a plain word, which need no closer look.
        end = text[-_SHORT - 1 :]
        if end[-1:].isdigit() or (
            end.isalpha() and end[2:] not in self._tails and end[_SHORT:] not in self._cut_after
        ):
            return False
        head, _, token = text.rpartition(" ")
        token = composed(token)
        if len(token) > _SHORT and token.isalpha() and token not in self._listed_words:
            return self._ends_abruptly(token)
        token = without_marks(token)
        found = _LAST_WORD.search(token)
        if not found:
            return False
        before, word = found.groups()
        if word in self._listed or (places and head.endswith(",") and f", {word}" in self._listed):
            return True
        if before.isdigit() or (before and before in "'’"):  # 13ο, 1920s, McDonald's
            return False
        if STOP in token and _DOTTED.search(token):
            return True
        word = word.rpartition("-")[2]
        if len(word) == 1:
            lettered = folded(head.rpartition(" ")[2]) in self._lettered and head[-1:] != ","
            return initials and word.lower() != word.upper() and not lettered
        return bool(_NO_VOWEL.fullmatch(word)) or self._ends_abruptly(word)

    def _ends_abruptly(self, word: str) -> bool:
        """An ending counts only after two letters or more: Naturwiss. but not Swiss."""
        cut = word[-1] in self._cut_after and self._cut_short(word)
        return bool(cut) or word.endswith(self._endings, 2)
