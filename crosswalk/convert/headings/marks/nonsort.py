"""Non-sort marks around an initial article, and MARC 21's count of non-filing characters."""

import re

from crosswalk.convert.headings.worksheet import Worksheet
from crosswalk.marc.text import composed, decomposed, folded, without_marks
from crosswalk.tables.tables import Tables

BEGIN, END = "\x98", "\x9c"
MAX_COUNT = 9

_ARTICLE = re.compile(f"([\\W_]*?){BEGIN}([^{BEGIN}{END}]*){END}( *)")
_GLUED = re.compile(f"{BEGIN}([\\w\u0300-\u036f]+){END}(?=\\w)")
_PAIR = re.compile(f"{BEGIN}[^{BEGIN}{END}]*{END}")


class NonSort:
    """Reads every convention for non-sort marks, and writes the profile's."""

    def __init__(self, tables: Tables) -> None:
        house = tables.settings.unimarc_conventions
        self._written = [BEGIN, END] if house.non_sort is None else house.non_sort or ["", ""]
        self._space_outside = house.non_sort_space == "outside"
        self.has_own_marks = self._space_outside or self._written != [BEGIN, END]
        conventions = tables.settings.non_sort
        if house.non_sort and (pair := (house.non_sort[0], house.non_sort[1])) not in conventions:
            conventions = [*conventions, pair]
        self._known = tables.words["articles"]
        self._certain: dict[str, str] = {}
        self._doubtful: list[re.Pattern[str]] = []
        for begin, end in conventions:
            if begin.isascii() and begin.isprintable():
                # "<<" is also a quotation mark and "#" a number sign: only an article counts.
                opening, closing = re.escape(begin), re.escape(end)
                self._doubtful += [
                    re.compile(
                        f"(?:^|(?<=^\\[)){opening}(.{{1,{MAX_COUNT}}}?){closing}(?=\\s*\\S\\S)"
                    ),
                    re.compile(f"{opening}([a-z][a-z' ]{{0,{MAX_COUNT}}}){closing}"),
                ]
            else:
                self._certain |= {begin: BEGIN, end: END}
        marks = [*self._certain, *(begin for begin, _ in conventions)]
        self.present = re.compile("|".join(map(re.escape, marks))).search

    def _articles(self, text: str) -> tuple[int, ...]:
        return tuple(len(pattern.findall(text)) for pattern in self._doubtful)

    def standard(self, text: str, sheet: Worksheet | None = None) -> str:
        if sheet and sheet.ask(self._articles, text) != self._articles(text):
            sheet.reads_words()
        for mark, standard in self._certain.items():
            text = text.replace(mark, standard)
        for pattern in self._doubtful:
            text = pattern.sub(_standard_pair, text)
        return _GLUED.sub(self._spaced, text)

    def written(self, text: str) -> str:
        """UNIMARC text with the catalogue's own marks for the standard ones, or with none."""
        if self._space_outside:
            text = text.replace(f" {END}", f"{END} ")
        return text.replace(BEGIN, self._written[0]).replace(END, self._written[1])

    def _spaced(self, found: re.Match[str]) -> str:
        """Without the marks, `Η` and `Καθημερινή` must not become one word."""
        return f"{BEGIN}{found[1]} {END}" if folded(found[1]) in self._known else found[0]


def _standard_pair(found: re.Match[str]) -> str:
    """A tab that ends a word is its space as well."""
    spaced = found[0][-1].isspace() and not found.string[found.end() :][:1].isspace()
    return BEGIN + found[1] + " " * (spaced and without_marks(found[1])[-1:].isalpha()) + END


def is_paired(text: str) -> bool:
    return not has_marks(_PAIR.sub("", text))


def has_marks(text: str) -> bool:
    return BEGIN in text or END in text


def unmarked(text: str) -> str:
    return text.replace(BEGIN, "").replace(END, "")


def paired(text: str) -> str:
    """Some systems write the end mark alone. Any other lone mark is dropped."""
    if BEGIN not in text and text.count(END) == 1:
        return BEGIN + text
    return text if is_paired(text) else unmarked(text)


def count(text: str) -> int:
    """The non-filing characters that the marks set off, with the space after them."""
    found = _ARTICLE.match(text)
    return sum(map(len, found.groups())) if found and found.end() < len(text) else 0


def article(text: str, nonfiling: int) -> str:
    """The start of a title that a count covers; empty if the count ends inside a word."""
    # The count may have been made before the text was composed or decomposed.
    for form in (str, decomposed, composed):
        start = form(text)[:nonfiling]
        last = without_marks(start)[-1:]
        cased = last.lower() != last.upper() or last.isdigit()
        if len(form(text)) > nonfiling and not cased and last:
            ends = (end for end in range(1, 3 * MAX_COUNT) if form(text[:end]) == start)
            return text[: next(ends, 0)]
    return ""


def marked(text: str, start: str) -> str:
    return BEGIN + start + END + text[len(start) :]
