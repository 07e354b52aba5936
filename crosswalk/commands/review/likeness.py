"""Spellings of one heading that differ only by case, accents, look-alike letters or marks."""

import re

from crosswalk.marc.text import decomposed, without_marks
from crosswalk.tables.tables import Tables

_GREEK = re.compile("[α-ω]")
_CYRILLIC = re.compile("[а-я]")
_AS_CYRILLIC = str.maketrans("abcehkmoptxyi", "авсенкмортхуі")
_SYMBOL = re.compile(r"(?<=\w)[+#♯♭]+")  # no mere punctuation: C, C++ and C# are three languages
_NO_LETTER = re.compile(r"[^\w$]|[_ʹ]")
_NON_SORT = re.compile("≠NS[BE]≠")


class Likeness:
    def __init__(self, tables: Tables) -> None:
        pairs = tables.settings.look_alikes
        self._symbols = str.maketrans({old: new for old, new in pairs.items() if not old.isascii()})
        self._as_greek = str.maketrans(
            {old.lower(): new.lower() for old, new in pairs.items() if old.isascii()}
        )

    def of_heading(self, heading: str) -> str:
        parts = _NON_SORT.sub("", heading[6:]).translate(self._symbols).split("$")
        text = "$".join([each[1:] for each in parts])
        text = decomposed(_SYMBOL.sub(lambda found: found[0].encode().hex(), text))
        letters = _NO_LETTER.sub("", without_marks(text).casefold())
        return heading[:6] + "".join([each[:1] for each in parts]) + self.in_one_script(letters)

    def in_one_script(self, text: str) -> str:
        """Of folded text."""
        if _GREEK.search(text):
            return text.translate(self._as_greek)
        return text.translate(_AS_CYRILLIC) if _CYRILLIC.search(text) else text
