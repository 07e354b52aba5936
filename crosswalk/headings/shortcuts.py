"""The rules, compiled for each shape of heading that a file turns out to hold.

Most headings differ only in their words. A heading is converted with stand-ins for its words, which
gives a template for all the others of its shape. Wherever the rules asked something about the words
("is this an abbreviation?"), the template serves only headings that give the same answer. So the
tables stay the only statement of the rules.
"""

import re
from collections.abc import Callable
from contextlib import suppress
from functools import lru_cache
from typing import NamedTuple, NoReturn, TypeVar

from crosswalk.findings import Count, Finding
from crosswalk.headings.heading import Work
from crosswalk.headings.outcomes import Outcome, RoundTripper
from crosswalk.model import Field

T = TypeVar("T")

_MAX_SHAPES = 5_000
_MAX_TEMPLATES = 8
_MAX_HEADINGS = 5_000

# Words begin a subfield, or follow a mark. They hold nothing that the rules look
# for unasked: no bracket, comma, colon, non-sort mark, control character or Arabic.
_LETTER = (
    "0-9A-Za-zÀ-ÖØ-öø-ʯΆΈ-ώЀ-ҁ\u1e00-\u1fbc\u1fc2-\u1fcc\u1fd0-\u1fdb\u1fe0-\u1fec\u1ff2-\u1ffc"
)
_LAST = _LETTER + "\u0300-\u0337\u0342-\u0345"
_STARTS = ["\x1f[a-z039]", '[],:;?!)"»΄ʹʹ–\t\x9c>] ', '[()\\["«\t\x9c>]', "://"]
# The first letter comes before the look behind it, so that the search can skip ahead in C.
_FIRST = f"[{_LETTER}](?:{'|'.join(f'(?<={start}.)' for start in _STARTS)})"
_WORDS = re.compile(f"({_FIRST}(?:[{_LAST} .'’&/\\\\-]*[{_LAST}])?)")
_STAND_IN = re.compile(r"Qx([a-z]{2})a")
_LETTERS = "abcdefghijklmnopqrstuvwxyz"


class _Form(NamedTuple):
    """An outcome whose texts are format strings, to be filled in with a heading's words."""

    made: list[tuple[str, str]]
    exact: bool
    findings: list[Finding]
    counts: list[Count]

    def filled(self, words: list[str]) -> Outcome:
        texts, exact, findings, counts = self
        if findings:
            before = findings[0].before.format(*words)
            findings = [Finding(*each[:4], before, each.after.format(*words)) for each in findings]
        made = []
        for tag, text in texts:  # a comprehension costs more than its one turn
            made.append((tag, text.format(*words).encode()))
        return Outcome(made, exact, findings, counts)


class _Template(NamedTuple):
    questions: list[tuple[Callable[[str], object], str, object]]
    """What the rules asked, of which words, and the answers that led to this form."""
    form: _Form | None
    """None where the rules turned out to read the words themselves."""


class _Rehearsal(Work):
    """The rules see the stand-ins, and their questions are answered from the real words."""

    def __init__(self, words: list[str]) -> None:
        super().__init__()
        self._words = words
        self.questions: dict[tuple[Callable[[str], object], str], object] = {}

    def ask(self, question: Callable[[str], T], text: str) -> T:
        about = _format_string(text)
        answer = self.questions[question, about] = question(about.format(*self._words))
        return answer

    def reads_words(self) -> NoReturn:
        raise _NoTemplateError


class _NoTemplateError(Exception):
    pass


class Shortcuts:
    def __init__(self, headings: RoundTripper) -> None:
        self._headings = headings
        self._templates: dict[str, list[_Template]] = {}
        self._in_full = lru_cache(_MAX_HEADINGS)(self._convert_in_full)

    def __reduce__(self) -> tuple[object, ...]:
        return Shortcuts, (self._headings,)

    def convert(self, tag: str, text: str) -> Outcome:
        parts = _WORDS.split(text)
        words, skeleton = parts[1::2], parts[::2]
        shape = tag + "\x1e".join(skeleton)
        templates = self._templates.get(shape)
        if templates is None:  # a shape that occurs only once is not worth compiling
            if len(self._templates) >= _MAX_SHAPES:
                self._templates.clear()
            self._templates[shape] = []
            return self._in_full(tag, text)
        for questions, form in templates:
            for question, about, answer in questions:
                if question(about.format(*words)) != answer:
                    break
            else:
                return form.filled(words) if form else self._in_full(tag, text)
        if len(templates) < _MAX_TEMPLATES:
            templates.append(self._compile(tag, skeleton, words))
        return self._in_full(tag, text)

    def _convert_in_full(self, tag: str, text: str) -> Outcome:
        return self._headings.convert(Field.parse(tag, text), False, Work())

    def _compile(self, tag: str, skeleton: list[str], words: list[str]) -> _Template:
        if len(words) > len(_LETTERS) ** 2 or any(map(_STAND_IN.search, skeleton)):
            return _Template([], None)
        stand_ins = map(_stand_in, range(len(words)))
        text = skeleton[0] + "".join(map(str.__add__, stand_ins, skeleton[1:]))
        work, form = _Rehearsal(words), None
        with suppress(_NoTemplateError):
            made, exact, findings, counts = self._headings.convert(
                Field.parse(tag, text), False, work
            )
            if not _STAND_IN.search(repr([counts, work.notes])):
                form = _Form(
                    [(new, _format_string(each.decode())) for new, each in made],
                    exact,
                    [
                        each._replace(
                            before=_format_string(each.before), after=_format_string(each.after)
                        )
                        for each in findings
                    ],
                    counts,
                )
        return _Template([(*asked, answer) for asked, answer in work.questions.items()], form)


def _stand_in(number: int) -> str:
    first, second = divmod(number, len(_LETTERS))
    return f"Qx{_LETTERS[first]}{_LETTERS[second]}a"


def _format_string(text: str) -> str:
    def place(found: re.Match[str]) -> str:
        first, second = map(_LETTERS.index, found[1])
        return f"{{{first * len(_LETTERS) + second}}}"

    return _STAND_IN.sub(place, text.replace("{", "{{").replace("}", "}}"))
