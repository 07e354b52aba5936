"""Carrying edits of the leader and the coded fields back into the source's own."""

from collections import Counter

from crosswalk.marc.record import Record
from crosswalk.records.originals import LEADER
from crosswalk.records.rules import RecordRules


def with_edits(
    source: dict[str, list[str]], made: Record, now: Record, rules: RecordRules
) -> dict[str, list[str]]:
    """By tag, the source's coded fields that the edits change.

    The rules convert the record as it was made and as it is now. Where the two results differ
    is the edit; everywhere else the source knows better than the rules.
    """
    before, after = (_by_the_rules(each, rules) for each in (made, now))
    return {
        tag: _merged(source.get(tag, []), before.get(tag, []), after.get(tag, []))
        for tag in sorted(before.keys() | after.keys())
        if before.get(tag) != after.get(tag)
    }


def merged_text(source: str, before: str, after: str) -> str:
    return "".join(
        own if old == new else new for own, old, new in zip(source, before, after, strict=True)
    )


def _by_the_rules(record: Record, rules: RecordRules) -> dict[str, list[str]]:
    coded = rules.read_coded(record)
    leader, fields = rules.coded.convert(coded, rules.context(record, coded))
    texts = {LEADER: [leader]}
    for tag, text in fields:
        texts.setdefault(tag, []).append(text)
    return texts


def _merged(source: list[str], before: list[str], after: list[str]) -> list[str]:
    versions = (source, before, after)
    if all(len(each) == 1 and each[0].count("\x1f") < 2 for each in versions) and (
        len(source[0]) == len(before[0]) == len(after[0])
    ):
        return [merged_text(source[0], before[0], after[0])]
    if source and before and Counter(before) <= Counter(after):
        return source + list((Counter(after) - Counter(before)).elements())
    return after
