"""Carrying edits of the leader and the coded fields back into the source's own."""

from collections import Counter
from collections.abc import Sequence
from functools import partial
from operator import eq

from crosswalk.convert.coded.fixed_fields import FixedFields
from crosswalk.convert.records.rules import RecordRules
from crosswalk.convert.way_back.originals import LEADER
from crosswalk.marc.record import DELIMITER, RawField, Record


def with_edits(
    source: dict[str, list[str]], made: Record, now: Record, rules: RecordRules
) -> dict[str, list[str]]:
    """By tag, the source's coded fields that the edits change.

    The rules convert the record as it was made and as it is now. Where the two results differ
    is the edit; everywhere else the source knows better than the rules.
    """
    before, after = (_by_the_rules(each, rules) for each in (made, _in_order_of(made, now)))
    fixed = rules.coded.written
    return {
        tag: _merged(tag, source.get(tag, []), before.get(tag, []), after.get(tag, []), fixed)
        for tag in sorted(before.keys() | after.keys())
        if before.get(tag) != after.get(tag)
    }


def merged_text(source: str, before: str, after: str) -> str:
    return "".join(
        own if old == new else new for own, old, new in zip(source, before, after, strict=True)
    )


def _in_order_of(made: Record, now: Record) -> Record:
    """An edited field may have moved, and the first 007 of a kind counts for more than the rest."""

    def likest(field: RawField) -> int:
        places = [at for at, tag in enumerate(made.tags) if tag == field[0]]
        return max(places, key=lambda at: _likeness(made.data[at], field[1]), default=0)

    return Record.of(now.leader, sorted(now.raw_fields, key=likest))


def _likeness(one: Sequence[object], other: Sequence[object]) -> int:
    return sum(map(eq, one, other))


def _by_the_rules(record: Record, rules: RecordRules) -> dict[str, list[str]]:
    coded = rules.read_coded(record)
    leader, fields = rules.coded.convert(coded, rules.context(record, coded))
    texts = {LEADER: [leader]}
    for tag, text in fields:
        texts.setdefault(tag, []).append(text)
    return texts


def _merged(
    tag: str, source: list[str], before: list[str], after: list[str], fixed: FixedFields
) -> list[str]:
    """A changed field is paired with the one of its kind that was made, and with its source."""
    gone = list((Counter(before) - Counter(after)).elements())
    new = list((Counter(after) - Counter(before)).elements())
    if not (source and before):
        return source + new if fixed.repeats(tag) else after
    if gone and not fixed.repeats(tag) and len(source + before + after) > 3:
        return after
    own: list[str | None] = [*source]
    waiting = list(range(len(source)))
    for old in gone:
        kind = fixed.kind(tag, old)
        edits = (each for each in new if fixed.kind(tag, each) == kind)
        edit = max(edits, key=partial(_likeness, old), default=None)
        places = [at for at in waiting if fixed.kind(tag, source[at]) == kind]
        if places:
            at = max(places, key=lambda at: _likeness(source[at], old))
            waiting.remove(at)
            own[at] = edit and _merged_field(tag, (source[at], old, edit), fixed)
            if edit:
                new.remove(edit)
    return [each for each in own if each] + new


def _merged_field(tag: str, texts: tuple[str, str, str], fixed: FixedFields) -> str:
    """Position by position where a subfield stands once in each. Any other is taken as edited."""
    versions = [text.split(DELIMITER) for text in texts]
    merged = []
    for code in dict.fromkeys(["", *(part[:1] for each in versions for part in each[1:])]):
        own, old, new = (
            [part for part in each[1:] if part[:1] == code] if code else each[:1]
            for each in versions
        )
        if old == new:
            new = own
        elif len(own) == len(old) == len(new) == 1:
            text = own[0] + old[0][len(own[0]) :]
            in_line = fixed.is_in_line(fixed.kind(tag, texts[0]), code, own[0][len(code) :])
            if in_line and len(text) == len(old[0]) == len(new[0]):
                new = [merged_text(text, old[0], new[0])]
        merged += new
    return DELIMITER.join(merged)
