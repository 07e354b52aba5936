"""ISBNs: the number, its qualifier and its check digit."""

import re
from collections.abc import Iterator
from itertools import pairwise
from operator import mul

from crosswalk.convert.headings.marks import brackets
from crosswalk.convert.headings.worksheet import Worksheet
from crosswalk.marc.damage import EDGES
from crosswalk.marc.record import MARC21, Format, Subfield

_ISBN = re.compile(r"(?:ISBN\W*)?([0-9][0-9\- ‐–]*[0-9Xx](?!\w))(.*)", re.DOTALL)
_WHOLE_NUMBER = re.compile(r"(?<![\d-])(?:97[89]-?)?(?:\d-?){9}[\dXx](?![\d])")
_SEPARATORS = re.compile("[- ‐–]")
_PLAIN = re.compile(r"(?:\w[\w .:/-]*(?<=\w)\.?)?")
_NUMBER, _QUALIFIER, _INVALID = "a", "b", "z"

_VALUES = bytes.maketrans(b"0123456789X", bytes(range(11)))
_CHECKS = {10: (range(10, 0, -1), 11), 13: ([1, 3] * 7, 10)}


def with_sound_isbns(
    elements: list[Subfield], target: Format, mends: bool, sheet: Worksheet
) -> list[Subfield]:
    """The number apart from its qualifier, and among the invalid ones if its check digit fails."""
    result = []
    for code, text in _apart(elements, sheet) if mends else elements:
        if code not in (_NUMBER, _INVALID):
            result.append((code, text))
            continue
        valid, qualified, plain, stop = sheet.ask(_traits, text)
        if not plain:
            sheet.reads_words()
        if code == _NUMBER and not valid:
            code = _INVALID
            sheet.note(
                "isbn-invalid",
                "This is not a valid ISBN, so it went to $z. Check it against the book",
            )
        if qualified or target == MARC21:
            result.append((code, sheet.derive(_digits if target == MARC21 else _number, text)))
        else:
            result.append((code, text))
        if qualified:
            result.append((_QUALIFIER, sheet.derive(_stopless_qualifier, text) + stop))
    return result


def _apart(elements: list[Subfield], sheet: Worksheet) -> Iterator[Subfield]:
    """Each number and each qualifier in a subfield of its own, without the brackets around it."""
    for code, text in elements:
        if code == _QUALIFIER:
            yield code, brackets.unwrapped(text.removesuffix(").") + ")" * text.endswith(")."))
        elif code not in (_NUMBER, _INVALID) or sheet.ask(_is_one_number, text):
            yield code, text
        else:
            sheet.reads_words()
            starts = [each.start() for each in _WHOLE_NUMBER.finditer(text)]
            if not any(map(str.isdigit, text)):
                yield _QUALIFIER, brackets.unwrapped(text)
            else:
                edges = pairwise([0, *starts[1:], len(text)])
                yield from ((code, text[start:end].strip(" ,;/-")) for start, end in edges)


def _is_one_number(text: str) -> bool:
    return text[:1].isdigit() and len(_WHOLE_NUMBER.findall(text)) < 2


def is_valid(digits: str) -> bool:
    """python-stdnum, which the tests compare this with, would take a fifth of a record's time."""
    ten = len(digits) == 10
    if not (
        digits[:9].isdigit() if ten else len(digits) == 13 and digits.startswith(("978", "979"))
    ):
        return False
    weights, modulus = _CHECKS[len(digits)]
    total: int = sum(map(mul, weights, digits.encode().translate(_VALUES)))
    return (ten or "X" not in digits) and total % modulus == 0


def _traits(text: str) -> tuple[bool, bool, bool, str]:
    """Whether it is valid and is qualified, whether no marks complicate it, and its final stop."""
    found = _ISBN.fullmatch(text)
    if not found:
        return False, False, False, ""
    qualifier = found[2] and _qualifier(text)
    plain, stop = bool(_PLAIN.fullmatch(qualifier)), "." * qualifier.endswith(".")
    return is_valid(_bare(found[1])), bool(qualifier), plain, stop


def _bare(number: str) -> str:
    digits = number.replace("-", "").upper()
    return digits if digits.isalnum() else _SEPARATORS.sub("", digits)


def _number(text: str) -> str:
    return found[1] if (found := _ISBN.fullmatch(text)) else text


def _digits(text: str) -> str:
    return _bare(found[1]) if (found := _ISBN.fullmatch(text)) else text


def _stopless_qualifier(text: str) -> str:
    return _qualifier(text).removesuffix(".")


def _qualifier(text: str) -> str:
    found = _ISBN.fullmatch(text)
    rest = found[2].strip(EDGES + ":;,") if found else ""
    if re.fullmatch(r"\([^()]*\)\.?", rest):
        rest = rest[1 : rest.index(")")].strip()
    return rest if rest.strip(".-") else ""
