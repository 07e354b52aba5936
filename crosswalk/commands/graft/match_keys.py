"""The fields by which `graft` and `compare` pair records, and the search for better ones."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from itertools import islice
from typing import NamedTuple

from crosswalk.errors import CrosswalkError
from crosswalk.marc.record import Record, is_control
from crosswalk.marc.text import composed

_AGENCY = re.compile(r"^\([^()]*\)\s*")
# Systems keep record numbers among the identifiers and in local fields; 003 to 008 are codes.
_LIKELY = re.compile(r"00[129]|0[1-9]\d|9\d\d")
_USUAL = ("001", "035")
_RECORDS_TRIED = 5_000


class MatchField(NamedTuple):
    tag: str
    code: str

    @classmethod
    def parse(cls, name: str) -> "MatchField":
        found = re.fullmatch(r"(\d{3})\s*\$?(\w?)", name.strip())
        if not found or (is_control(found[1]) and found[2]):
            raise CrosswalkError(
                f"'{name}' names no field to match on. "
                "Give a tag such as 001, or a tag and a code such as 035a"
            )
        return cls(found[1], "" if is_control(found[1]) else found[2] or "a")

    def __str__(self) -> str:
        return f"{self.tag} ${self.code}" if self.code else self.tag

    def keys(self, record: Record) -> list[str]:
        """The values, without an agency prefix such as (OCoLC)."""
        values = (
            value
            for field in record.fields(self.tag)
            for value in (field.values(self.code) if self.code else [field.indicators])
        )
        return list(dict.fromkeys(filter(None, map(_key, values))))


class Keys(NamedTuple):
    source: MatchField
    target: MatchField


def keys_named(source: str | None, into: str | None, by_position: bool) -> Keys | None:
    if by_position and (source or into):
        raise CrosswalkError("--match-by-position takes no --match-source or --match-into")
    if by_position:
        return None
    return Keys(MatchField.parse(str(source or "001")), MatchField.parse(str(into or "001")))


def _key(value: str) -> str:
    return _AGENCY.sub("", composed(value).strip())


def best_keys(sources: Iterable[Record], targets: Iterable[Record]) -> tuple[Keys, int, int] | None:
    """The keys that pair the most records one to one, how many they pair, and of how many.

    Every likely key is tried against every other, for the first of the receiving records.
    """
    holders: dict[str, dict[MatchField, list[int]]] = defaultdict(lambda: defaultdict(list))
    tried = 0
    for tried, record in enumerate(islice(targets, _RECORDS_TRIED), 1):
        for field, key in set(_likely_keys(record)):
            holders[key][field].append(tried)
    pairs: dict[Keys, set[tuple[int, int]]] = defaultdict(set)
    seen: Counter[tuple[MatchField, str]] = Counter()
    for number, record in enumerate(sources):
        for field, key in set(_likely_keys(record)):
            # A value that records share is known to be no key once two of them are paired by it.
            if key in holders and seen[field, key] < 2:
                seen[field, key] += 1
                for other, numbers in holders[key].items():
                    pairs[Keys(field, other)].update((number, each) for each in numbers[:2])
    matched = {keys: _one_to_one(found) for keys, found in sorted(pairs.items())}
    best = max(
        matched,
        key=lambda keys: (matched[keys], sum(field.tag in _USUAL for field in keys)),
        default=None,
    )
    return (best, matched[best], tried) if best and matched[best] else None


def advice(better: tuple[Keys, int, int] | None, as_many: bool) -> str:
    """For files in which nothing matched. `better` is from `best_keys`."""
    if better:
        (in_source, in_target), matched, tried = better
        return (
            f"Try --match-source {''.join(in_source)} --match-into {''.join(in_target)}, "
            f"which matches {matched:,} of the {tried:,} records tried"
        )
    if as_many:
        return (
            "No other key matches either. Both files have as many records, so if they are in "
            "the same order, use --match-by-position"
        )
    return "No other key matches either. Check that these are the right files"


def _likely_keys(record: Record) -> Iterator[tuple[MatchField, str]]:
    for at, tag in enumerate(record.tags):
        if _LIKELY.fullmatch(tag):
            field = record.field(at)
            for code, value in [("", field.indicators)] if is_control(tag) else field.subfields:
                if (key := _key(value)) and (code.isalnum() or is_control(tag)):
                    yield MatchField(tag, code), key


def _one_to_one(pairs: set[tuple[int, int]]) -> int:
    sources, targets = (Counter(side) for side in zip(*pairs, strict=True))
    return sum(sources[source] == targets[target] == 1 for source, target in pairs)
