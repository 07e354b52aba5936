"""The rules, compiled for each shape of field that a file turns out to hold.

Most fields differ only in their words. A field is converted with stand-ins for its words, which
gives a template for all the others of its shape. Wherever the rules asked about the words ("is this
an abbreviation?"), the template branches. So the tables stay the only statement of the rules.

A rule that looks at the words without asking would make a template wrong. So templates are audited:
their result is compared with what the rules make of the real words, and a difference is loud.
"""

import re
import warnings
from collections.abc import Callable, Hashable, Sequence
from typing import Any

from msgspec import Struct

from crosswalk.convert.fields.round_trip import Contexts, Outcome, RoundTripper
from crosswalk.convert.headings.worksheet import T, Worksheet
from crosswalk.findings import Finding
from crosswalk.marc.notation import show_text
from crosswalk.marc.record import Field

_MAX_TEMPLATES = 20_000
_AUDIT_STEP = 8
_STAND_IN = re.compile(r"Qx([a-z]{2})a")
_ONE_WORD = re.compile(r"\{(\d+)\}")
_LETTERS = "abcdefghijklmnopqrstuvwxyz"


class UnaskedWordsWarning(RuntimeWarning):
    """A fault in the program: a rule looked at a field's words without asking the worksheet."""


class _Question(Struct):
    ask: Callable[[str], Any]
    about: int | str
    """The number of one of a field's words, or a format string to be filled in with them."""
    derives: bool
    """Whether the answer is a further word."""
    branches: dict[Hashable, "_Question | _Template"]


class _Template(Struct):
    outcome: Outcome | None
    """Its texts are format strings. None where the rules read the words themselves."""
    texts: list[tuple[str, str]] = []
    uses: int = 0
    next_audit: int = _AUDIT_STEP


class _NoTemplateError(Exception):
    pass


class _Rehearsal(Worksheet):
    """The rules see the stand-ins, and their questions are answered from the real words."""

    def __init__(self, words: list[str]) -> None:
        super().__init__()
        self._words = words.copy()
        self.answers: dict[tuple[Callable[[str], Any], str, bool], Any] = {}

    def ask(self, question: Callable[[str], T], text: str) -> T:
        if not _STAND_IN.search(text):
            return question(text)
        about = _format_string(text)
        answer = self.answers[question, about, False] = question(about.format(*self._words))
        return answer

    def derive(self, change: Callable[[str], str], text: str) -> str:
        if not _STAND_IN.search(text):
            return change(text)
        key = change, _format_string(text), True
        if key not in self.answers:
            self._words.append(change(key[1].format(*self._words)))
            self.answers[key] = self._words[-1] and _stand_in(len(self._words) - 1)
        return str(self.answers[key])

    def reads_words(self, text: str | None = None) -> None:
        if text is None or _STAND_IN.search(text):
            raise _NoTemplateError


class Templates:
    audit_every_use = False
    """So in the tests and for typed fields. In a run, uses 8, 64, 512 and so on are audited."""

    def __init__(self, rules: RoundTripper) -> None:
        self.rules = rules
        self._words = rules.there.words
        self._shapes: dict[Hashable, _Question | _Template | None] = {}
        self._size = 0

    def __reduce__(self) -> tuple[object, ...]:
        return Templates, (self.rules,)

    def convert(self, tag: str, text: str, contexts: Contexts | None = None) -> Outcome:
        parts = self._words[tag](text)
        words = parts[1::2]
        shape = tag, contexts, "\x1e".join(parts[::2])
        found = self._shapes.get(shape)
        while type(found) is _Question:
            about = found.about
            answer = found.ask(words[about] if isinstance(about, int) else about.format(*words))
            if found.derives:
                words.append(answer)
                answer = bool(answer)
            found = found.branches.get(answer)
        if type(found) is not _Template:
            if self._compile(shape, parts):
                return self.convert(tag, text, contexts)
            return self._in_full(tag, text, contexts)
        outcome = found.outcome
        if outcome is None:
            return self._in_full(tag, text, contexts)
        made = []
        for new, form in found.texts:  # a comprehension costs more than its one turn
            made.append((new, form.format(*words).encode()))
        findings = outcome.findings and _filled(outcome.findings, words)
        outcome = Outcome(made, outcome.exact, findings, outcome.counts, outcome.habits)
        found.uses += 1
        if found.uses == found.next_audit or self.audit_every_use:
            return self._audited(found, outcome, tag, text, contexts)
        return outcome

    def _in_full(self, tag: str, text: str, contexts: Contexts | None) -> Outcome:
        return self.rules.convert(Field.parse(tag, text), contexts, Worksheet())

    def _audited(
        self, template: _Template, outcome: Outcome, tag: str, text: str, contexts: Contexts | None
    ) -> Outcome:
        template.next_audit *= _AUDIT_STEP
        right = self._in_full(tag, text, contexts)
        if right != outcome:
            template.outcome = None
            warnings.warn(
                f"A rule looked at the words of {show_text(tag, text)} without asking for them "
                "through Worksheet.ask, derive or reads_words. Fields like it may be wrong",
                UnaskedWordsWarning,
                stacklevel=1,
            )
        return right

    def _compile(self, shape: tuple[str, Contexts | None, str], parts: list[str]) -> bool:
        """False for a shape that has not been seen before: it may never be again."""
        self._size += 1
        if self._size > _MAX_TEMPLATES:
            self._shapes, self._size = {}, 0
        if shape not in self._shapes and not self.audit_every_use:
            self._shapes[shape] = None
            return False
        sheet = _Rehearsal(parts[1::2])
        template = self._rehearsed(*shape[:2], parts[::2], sheet)
        branches: dict[Hashable, Any] = self._shapes
        key: Hashable = shape
        for (ask, about, derives), answer in sheet.answers.items():
            word = _ONE_WORD.fullmatch(about)
            question = _Question(ask, int(word[1]) if word else about, derives, {})
            branches[key] = branches.get(key) or question
            branches, key = branches[key].branches, bool(answer) if derives else answer
        branches[key] = template
        return True

    def _rehearsed(
        self, tag: str, contexts: Contexts | None, skeleton: list[str], sheet: _Rehearsal
    ) -> _Template:
        if any(map(_STAND_IN.search, skeleton)):
            return _Template(None)
        try:
            stand_ins = map(_stand_in, range(len(skeleton) - 1))
            text = skeleton[0] + "".join(map(str.__add__, stand_ins, skeleton[1:]))
            outcome = self.rules.convert(Field.parse(tag, text), contexts, sheet)
        except _NoTemplateError:
            return _Template(None)
        if _STAND_IN.search(repr([outcome.counts, sheet.notes])):
            return _Template(None)
        outcome.findings = [
            each._replace(before=_format_string(each.before), after=_format_string(each.after))
            for each in outcome.findings
        ]
        return _Template(
            outcome, [(new, _format_string(each.decode())) for new, each in outcome.made]
        )


def _filled(findings: Sequence[Finding], words: list[str]) -> list[Finding]:
    before = findings[0].before.format(*words)
    return [
        Finding(code, severity, message, tag, before, after.format(*words))
        for code, severity, message, tag, _, after, _, _, _ in findings
    ]


def _stand_in(number: int) -> str:
    first, second = divmod(number, len(_LETTERS))
    if first >= len(_LETTERS):
        raise _NoTemplateError
    return f"Qx{_LETTERS[first]}{_LETTERS[second]}a"


def _format_string(text: str) -> str:
    def place(found: re.Match[str]) -> str:
        first, second = map(_LETTERS.index, found[1])
        return f"{{{first * len(_LETTERS) + second}}}"

    return _STAND_IN.sub(place, text.replace("{", "{{").replace("}", "}}"))
