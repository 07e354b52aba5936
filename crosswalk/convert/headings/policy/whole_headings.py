"""Rows of a replacement list that span subfields: `Greece$xHistory`, or `Greece -- History`."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from crosswalk.marc.record import Subfield
from crosswalk.marc.text import composed

DASH = "-"
"""Stands for the code of a subdivision that was typed after a dash."""

_START = re.compile(r"(?:=?(\d{3}) ?[\d#_\\| ]{0,3})?(?=\$[a-z0-9])")
_CODE = re.compile(r"\$([a-z]|(?<=\S\$)[0239])")
_DASH = re.compile(r"\s*--\s*|\s+[–—]\s+")
_MARKS = re.compile(r"[\s,.:;()\x98\x9c]+")
# Two keywords, each in its $a, are not one name.
_SEPARATORS = dict.fromkeys([*"jvxyz", DASH], "|") | {"a": "||"}


class Typed(NamedTuple):
    """A term or a heading as a list has it. A first subfield that was given no code has none."""

    tag: str
    subfields: list[Subfield]

    @classmethod
    def parse(cls, text: str, dashes: bool = True) -> "Typed":
        start = _START.match(text)
        first, *rest = _CODE.split(text[start.end() if start else 0 :])
        subfields = []
        for code, value in [("", first), *zip(rest[::2], rest[1::2], strict=True)]:
            head, *others = _DASH.split(value) if dashes else [value]
            subfields += [(code, head), *((DASH, other) for other in others)]
        return cls(
            start[1] or "" if start else "",
            [
                (code, value.strip().replace("{dollar}", "$"))
                for code, value in subfields
                if value.strip() and not code.isdecimal()
            ],
        )

    @property
    def from_start(self) -> bool:
        """Whether it is the beginning of a heading, and not any run of its subfields."""
        return bool(self.subfields) and self.subfields[0][0] == "a"


def bare(text: str) -> str:
    return _MARKS.sub(" ", composed(text)).strip()


def key(subfields: Sequence[Subfield]) -> str:
    """The same for a heading in either format, however it is punctuated."""
    return "".join(
        _SEPARATORS.get(code, " ") * bool(at) + bare(value)
        for at, (code, value) in enumerate(subfields)
    )
