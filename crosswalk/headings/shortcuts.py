"""The rules, compiled for each shape of heading that a file turns out to hold.

Most headings differ only in their words. The first heading of a shape is converted with stand-ins
for its words, which gives a template for all the others. Wherever the rules asked something about
a stand-in ("is this an abbreviation?"), the template asks again about the real words, and gives up
if an answer differs. So the tables stay the only statement of the rules.
"""

import re
from collections.abc import Callable
from typing import NamedTuple

from crosswalk.findings import Count, Finding
from crosswalk.headings.heading import Work
from crosswalk.headings.outcomes import Outcome, RoundTripper
from crosswalk.model import Field

_MAX_SHAPES = 5_000

# Words begin a subfield, or follow a comma or parenthesis. They hold nothing that the rules look
# for unasked: no bracket, comma, colon, non-sort mark, control character or Arabic.
_LETTER = (
    "0-9A-Za-zÀ-ÖØ-öø-ʯΆΈ-ώЀ-ҁ\u1e00-\u1fbc\u1fc2-\u1fcc\u1fd0-\u1fdb\u1fe0-\u1fec\u1ff2-\u1ffc"
)
_LAST = _LETTER + "\u0300-\u0337"
_START = r"(?:(?<=\x1f[a-z039])|(?<=[,:] )|(?<=[()])|(?<=://))"
_WORDS = re.compile(f"{_START}([{_LETTER}](?:[{_LAST} .'’&/\\\\|_-]*[{_LAST}])?)")
_STAND_IN = re.compile(r"Qx([a-z]{2})a")
_LETTERS = "abcdefghijklmnopqrstuvwxyz"


class _Template(NamedTuple):
    """An outcome whose texts are format strings."""

    made: list[tuple[str, str]]
    exact: bool
    findings: list[Finding]
    counts: list[Count]
    questions: list[tuple[Callable[[str], object], str, object]]


class Shortcuts:
    def __init__(self, headings: RoundTripper) -> None:
        self._headings = headings
        self._templates: dict[str, _Template | None] = {}

    def convert(self, tag: str, text: str) -> Outcome:
        parts = _WORDS.split(text)
        shape = tag + "\x1e".join(parts[::2])
        try:
            template = self._templates[shape]
        except KeyError:
            if len(self._templates) >= _MAX_SHAPES:
                self._templates.clear()
            template = self._templates[shape] = self._compile(tag, parts[::2])
        if template:
            made, exact, findings, counts, questions = template
            words = parts[1::2]
            for question, about, answer in questions:
                if question(about.format(*words)) != answer:
                    break
            else:
                if findings:
                    findings = [
                        Finding(*each[:4], each.before.format(*words), each.after.format(*words))
                        for each in findings
                    ]
                return Outcome(
                    [(new, form.format(*words)) for new, form in made], exact, findings, counts
                )
        return self._headings.convert(Field.parse(tag, text), False, Work())

    def _compile(self, tag: str, skeleton: list[str]) -> _Template | None:
        if len(skeleton) > len(_LETTERS) ** 2 or any(map(_STAND_IN.search, skeleton)):
            return None
        stand_ins = (f"Qx{_LETTERS[n // 26]}{_LETTERS[n % 26]}a" for n in range(len(skeleton) - 1))
        text = skeleton[0] + "".join(map(str.__add__, stand_ins, skeleton[1:]))
        work = Work()
        made, exact, findings, counts = self._headings.convert(Field.parse(tag, text), False, work)
        if not work.reusable or _STAND_IN.search(repr([counts, work.notes])):
            return None
        return _Template(
            [(new, _format_string(each)) for new, each in made],
            exact,
            [
                each._replace(before=_format_string(each.before), after=_format_string(each.after))
                for each in findings
            ],
            counts,
            list(
                dict.fromkeys(
                    (ask, _format_string(about), answer) for ask, about, answer in work.questions
                )
            ),
        )


def _format_string(text: str) -> str:
    return _STAND_IN.sub(
        lambda found: f"{{{_LETTERS.index(found[1][0]) * 26 + _LETTERS.index(found[1][1])}}}",
        text.replace("{", "{{").replace("}", "}}"),
    )
