"""A title's initial article: non-sort marks in UNIMARC, a count of characters in MARC 21."""

import re
from functools import partial

from crosswalk.convert.headings.marks import nonsort
from crosswalk.convert.headings.worksheet import Worksheet
from crosswalk.marc.record import Subfield
from crosswalk.marc.text import folded
from crosswalk.tables.records import RecordTables

_LAST_MARKS = re.compile(r"\W+$")
_FIRST_WORD = re.compile(r"[\W_]*([^\W\d_][\w\u0300-\u036f]{0,5})([ '’-])[\W_]*(?=\w)")


class Articles:
    def __init__(self, tables: RecordTables) -> None:
        self.marks = nonsort.NonSort(tables.tables)
        self._known = {
            language: frozenset(map(_key, words))
            for language, words in tables.settings.articles.items()
        }
        self._exceptions = tuple(f"{folded(each)} " for each in tables.settings.not_articles)

    def standard(self, text: str, sheet: Worksheet) -> str:
        """With whatever non-sort marks it has as the standard pair."""
        if not self.marks.present(text):
            return text
        return nonsort.paired(self.marks.standard(text.lstrip(" "), sheet))

    def counted(
        self, elements: list[Subfield], counts: bool, language: str, sheet: Worksheet
    ) -> tuple[list[Subfield], int]:
        """The elements without marks, and the count, where the field has an indicator for it."""
        count = 0
        for at, (_, text) in enumerate(elements):
            if nonsort.has_marks(text):
                own = sheet.ask(nonsort.count, text) if counts and not at else 0
                if 0 < own <= nonsort.MAX_COUNT:
                    count = own
                else:
                    sheet.note(
                        "non-sort-dropped",
                        "MARC 21 cannot mark an article here, so the text files under the article",
                    )
        title = elements[0][1]
        if counts and language in self._known and not nonsort.has_marks(title):
            count = sheet.ask(partial(self._guess, language), title)
            if count:
                sheet.note(
                    "article-guessed",
                    "The title has no non-sort marks. Its first word is an article in the "
                    "record's language, so the title files under the next word",
                )
        return [
            (code, nonsort.unmarked(text).strip(" ") if nonsort.has_marks(text) else text)
            for code, text in elements
        ], count

    def marked(self, title: str, count: int, sheet: Worksheet) -> str:
        if not count or nonsort.has_marks(title):
            return title
        length = sheet.ask(partial(_length, count), title)
        if not length:
            sheet.note(
                "non-sort-dropped",
                f"The non-filing count {count} ends inside a word, so no marks were set",
            )
            return title
        # Derived text is one word to the other rules, and they must still see the last marks.
        marks = _LAST_MARKS.search(title)
        end = marks.start() if marks and sheet.ask(partial(_goes_on, length), title) else len(title)
        article, rest = (
            sheet.derive(partial(part, length), title[:end]) for part in (_start, _rest)
        )
        return nonsort.BEGIN + article + nonsort.END + rest + title[end:]

    def _guess(self, language: str, title: str) -> int:
        found = _FIRST_WORD.match(title)
        if (
            not found
            or found.end() > nonsort.MAX_COUNT
            or _key(found[1] + found[2]) not in self._known[language]
            or f"{folded(title[:30])} ".startswith(self._exceptions)
        ):
            return 0
        return found.end()


def _key(article: str) -> str:
    """An article that is joined to the next word is listed with its mark: l', al-."""
    return folded(article) + {"'": "'", "’": "'", "-": "-"}.get(article[-1], "")


def _length(count: int, title: str) -> int:
    return len(nonsort.article(title, count))


def _goes_on(length: int, title: str) -> bool:
    return any(map(str.isalnum, title[length:]))


def _start(length: int, title: str) -> str:
    return title[:length]


def _rest(length: int, title: str) -> str:
    return title[length:]
