"""Converting a field and converting it back at once, to learn whether it needs an original."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping, Sequence
from typing import Literal, NamedTuple

from msgspec import Struct

from crosswalk.convert.fields.systems import suited
from crosswalk.convert.headings.worksheet import Worksheet
from crosswalk.findings import CODES, Count, Finding, Habit
from crosswalk.marc.notation import show
from crosswalk.marc.record import OTHER, Field, Format, RawField, Record
from crosswalk.tables.systems import System

Verdict = Literal["by_rules", "need_original", "converted"]
"""How a field comes back. The last is for one that nobody tried to bring back."""

Note = tuple[str, str]

_HABITS = ("system-subfield", "item-code-unmapped", "item-incomplete", "text-left-out")
_DELIBERATE = ("policy-", "system-subfield")
_NEEDED = ("original-needed", "Only its original can bring this field back exactly as it was")
_DIFFERENT = ("returns-differently", "By the rules alone the field comes back differently")


class Context(NamedTuple):
    """What converting one field may know of the rest of its record."""

    facts: frozenset[str] = frozenset()
    language: str = ""
    taken: frozenset[str] = frozenset()
    """The tags that do not repeat, and that an earlier field has been given."""
    alternate: bool = False
    """Whether the field is the second script of another."""
    wording: str = ""
    """The language of cataloguing, in which a note gets its label."""


ALONE = Context()

Contexts = tuple[Context, Context]
"""On the way there, and on the way back."""


class Restated(NamedTuple):
    """A field that the rules convert in place of a source field, and what holds of it alone."""

    field: Field
    holds: frozenset[str] = frozenset()
    does_not_hold: frozenset[str] = frozenset()

    def context(self, of_record: Context) -> Context:
        return of_record._replace(facts=(of_record.facts | self.holds) - self.does_not_hold)


class Outcome(Struct, gc=False):
    made: list[RawField]
    exact: bool
    """Whether it needs no original."""
    findings: Sequence[Finding]
    counts: Sequence[Count]
    habits: Sequence[Habit]


class FieldRules(ABC):
    """The compiled tables for one type of record's fields, in one direction."""

    counted_as: str
    """The group under which a summary counts the fields."""
    words: Mapping[str, Callable[[str], list[str]]]
    """For each tag, what splits a field's text into marks and words by turns."""

    @abstractmethod
    def convert(self, field: Field, context: Context, sheet: Worksheet) -> list[Field]: ...

    @abstractmethod
    def counts(self, field: Field, made: list[Field], verdict: Verdict) -> list[Count]: ...

    @abstractmethod
    def restored_counts(self, field: Field, made_tag: str) -> list[Count]: ...

    def relevant(self, tag: str, context: Context) -> Context:
        """What can matter to such a field or to what it becomes. More fields then share it."""
        return Context(alternate=context.alternate)

    def takes(self, field: Field) -> bool:
        """Whether a field that the other direction made would be known for one to convert."""
        return True

    def copied_up_to(self, tag: str) -> int:
        """Such a field stays exactly as it is while it is no longer than this. 0 means never."""
        return 0

    def is_linked(self, field: Field) -> bool:
        """Whether a field's $6 may tie it to the same field in another script."""
        return True

    def restated(self, record: Record) -> dict[int, list[Restated]]:
        """By position, what to convert in place of the fields that depend on others."""
        return {}

    def is_heading(self, made: Field) -> bool:
        """Whether a library system would link such a field to its authority records."""
        return True

    def has_habits(self, field: Field) -> bool:
        """Whether notes on such a field are said once for a whole file."""
        return False


class RoundTripper:
    """Without `back`, nothing is converted back, and no field needs an original."""

    def __init__(
        self,
        there: FieldRules,
        back: FieldRules | None,
        target: Format,
        system: System,
        show_returns: bool = False,
    ) -> None:
        self.there, self.back = there, back
        self._target, self._system = target, system
        self._show_returns = show_returns

    def convert(self, field: Field, contexts: Contexts | None, sheet: Worksheet) -> Outcome:
        there, back = contexts or (ALONE, ALONE)
        made = self._made(self.there, self._target, field, there, sheet)
        notes = [(note, made) for note in sheet.notes]
        counts = sheet.counts.copy()
        verdict: Verdict = "converted"
        if self.back:
            returned = self._returned(self.back, made, back, sheet)
            verdict = "by_rules" if _is_same(returned, field, sheet) else "need_original"
            codes = {code for (code, _), _ in notes}
            if verdict == "by_rules" or "no-rule" in codes:
                pass
            elif any(code.startswith(_DELIBERATE) for code in codes) and self._returns_unchanged(
                self.back, field, (there, back), sheet
            ):
                counts += [("headings", "changed_by_profile")] * self._is_counted(field, made)
            else:
                notes.append((_DIFFERENT, returned) if self._show_returns else (_NEEDED, made))
        findings, habits = [], []
        for (code, message), after in notes:
            # What a check would call an error is a mere note once it has been put right.
            severity = "note" if CODES[code][0] == "error" else CODES[code][0]
            usual = severity == "note" and after is made and self.there.has_habits(field)
            if usual or code in _HABITS or (code, message) in sheet.habits:
                habits.append((code, message, field.tag))
            else:
                findings.append(
                    Finding(code, severity, message, field.tag, show(field), show(*after))
                )
        counts = self.there.counts(field, made, verdict) + counts
        raw = [each.raw for each in made]
        return Outcome(raw, verdict != "need_original", findings, counts, habits)

    def _returned(
        self, back: FieldRules, made: list[Field], context: Context, sheet: Worksheet
    ) -> list[Field]:
        source = OTHER[self._target]
        return [
            each
            for new in made
            for each in (
                self._made(back, source, new, context, sheet) if back.takes(new) else [new]
            )
        ]

    def _returns_unchanged(
        self, back: FieldRules, field: Field, contexts: Contexts, sheet: Worksheet
    ) -> bool:
        """Whether the field would return, but for what a profile changes on purpose."""
        sheet.follows_policy = False
        made = self._made(self.there, self._target, field, contexts[0], sheet)
        return _is_same(self._returned(back, made, contexts[1], sheet), field, sheet)

    def _is_counted(self, field: Field, made: list[Field]) -> bool:
        return ("headings", "need_original") in self.there.counts(field, made, "need_original")

    def _made(
        self, rules: FieldRules, side: Format, field: Field, context: Context, sheet: Worksheet
    ) -> list[Field]:
        made = rules.convert(field, context, sheet)
        system = self._system
        if not (sheet.follows_policy and (system.own_subfield_9 or system.own_numbers_in_0)):
            return made
        return [
            suited(each, system, side, sheet) if rules.is_heading(each) else each for each in made
        ]


def _is_same(returned: list[Field], field: Field, sheet: Worksheet) -> bool:
    if returned == [field]:
        return True
    # A stand-in and a word that the rules wrote may turn out to be the same.
    if list(map(_outline, returned)) != [_outline(field)]:
        return False
    return sheet.ask(_halves_agree, f"{field.text}\x1e{returned[0].text}")


def _outline(field: Field) -> list[str]:
    """What no choice of words can change."""
    return [field.tag, *(code for code, _ in field.subfields)]


def _halves_agree(text: str) -> bool:
    first, _, second = text.partition("\x1e")
    return first == second
