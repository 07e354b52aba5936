"""Characters that look right and are not, and so keep a heading from being found."""

import re
import unicodedata
from collections.abc import Iterator

from crosswalk.commands.check.subject import Problem, Subject
from crosswalk.marc.text import decomposed, without_marks

_WORD = re.compile(r"(?:[^\W\d_]|[\u0300-\u036f∆])+")
_GREEK = re.compile("[Ά-Ͽἀ-ῼ]")
_NOT_GREEK = re.compile(r"[^\W\d_Ά-Ͽἀ-ῼ]|∆")
_NUMERAL_SIGN, _LONGEST_NUMERAL = "΄", 3
_SYMBOLS = "\xb5\u2206\u2126"
_INVISIBLE = re.compile(
    "[\x00-\x08\x0a-\x1a\x7f-\x87\x8a-\x97\x99-\x9b\x9d-\x9f\xad\u200b-\u200f\u202a-\u202e\u2060-\u2069\ufeff]"
)
# Scripts from Hebrew to the Indic ones need direction marks and joiners.
_COMPLEX_SCRIPT = re.compile("[\u0590-\u0dff]")
_SHAPING = re.compile("[\u200c-\u200f\u202a-\u202e\u2066-\u2069]")


def look_alikes(subject: Subject) -> Iterator[Problem]:
    settings = subject.tables.settings
    known = settings.look_alikes
    if not _GREEK.search(subject.field.text):
        return
    for at, _, value in subject.texts:
        if value.isascii() or not _NOT_GREEK.search(value):
            continue
        for word in _WORD.finditer(value):
            greek = len(_GREEK.findall(word[0]))
            others = without_marks(_GREEK.sub("", word[0]))
            letters = [each if each in known else decomposed(each)[0] for each in others]
            symbol = (
                others
                and all(each in _SYMBOLS for each in others)
                and (greek or value[word.end() :][:1] == ".")
            )
            mixed = (
                others
                and greek >= len(others)
                and all(each in known or each in settings.doubtful_look_alikes for each in letters)
            )
            numeral = (
                len(word[0]) <= _LONGEST_NUMERAL
                and value[word.end() :].startswith(_NUMERAL_SIGN)
                and others.strip("IX")  # which may be Roman
                and all(each in known and each.isupper() for each in others)
            )
            if symbol or mixed or numeral:
                names = ", ".join(f"{each} (U+{ord(each):04X})" for each in dict.fromkeys(others))
                text = (
                    value[: word.start()]
                    + word[0].translate(str.maketrans(known))
                    + value[word.end() :]
                )
                certain = all(each in known for each in others)
                yield Problem(
                    "look-alike",
                    f"'{word[0]}' holds {names}. Retype it in Greek",
                    subject.with_value(at, text) if certain else None,
                )


def invisible(subject: Subject) -> Iterator[Problem]:
    shaped = _COMPLEX_SCRIPT.search(subject.field.text)
    for at, code, value in subject.texts:
        found = {
            each for each in _INVISIBLE.findall(value) if not (shaped and _SHAPING.match(each))
        }
        if found:
            names = ", ".join(f"U+{ord(each):04X}" for each in sorted(found))
            # A control character may stand for a letter or a space that was lost.
            certain = all(unicodedata.category(each) == "Cf" for each in found)
            text = value.translate(dict.fromkeys(map(ord, found)))
            yield Problem(
                "invisible-character",
                f"${code} holds {names}. Remove it",
                subject.with_value(at, text) if certain else None,
            )
