"""Source fields kept inside the converted record. docs/originals.md gives the format."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from hashlib import blake2b
from itertools import chain, combinations, islice

from msgspec import Struct

from crosswalk.findings import Finding, Log
from crosswalk.marc.notation import show_text
from crosswalk.marc.record import (
    DELIMITER,
    FORMATS,
    OTHER,
    Field,
    Format,
    RawField,
    Record,
    is_control,
)
from crosswalk.marc.text import composed
from crosswalk.tables.records import CURRENT, RELEASE_1_1
from crosswalk.tables.systems import loading
from crosswalk.tables.tables import Tables

VERSION = "1"
"""Of a subject's original. Any other has the edition of the tables for whole records."""
LEADER = "LDR"
STANDARD_TAGS = {"bibliographic": "886", "authority": "986"}

MARK = b"\x1f9crosswalk:"
AND = "+"
LOCAL = "9"
_PRINT = re.compile(r"([0-9a-f]{12})(?:n(\d{1,5}))?")
_LAYOUT = re.compile(
    r"[^\x1f]*(?:\x1f9[^\x1f]*)*\x1f2(?P<format>\w+)(?:\x1fa(?P<tag>[ -~]{3}))?"
    r"(?:\x1fb(?P<head>[^\x1f]*))?(?P<rest>\x1f.*)?"
    rf"\x1f9crosswalk:(?P<version>[{VERSION}{RELEASE_1_1}{CURRENT}]):"
    rf"(?P<link>(?:{_PRINT.pattern}\+?)+|at\d{{1,6}})(?P<flag>[rz]?)"
    r"(?:\x1f9[^\x1f]*)*",
    re.DOTALL,
)
_MAX_CHOICES = 256
_RAW, _ABSENT = "r", "z"


class Original(Struct, frozen=True, gc=False):
    format: Format
    tag: str
    text: str | None
    """None records that the source had no field of this tag."""
    link: str
    """The fingerprints of the fields made, or where the source stood if none was."""
    version: str = VERSION

    @property
    def place(self) -> int | None:
        return int(self.link[2:]) if self.link.startswith("at") else None

    @property
    def raw(self) -> RawField:
        return self.tag, (self.text or "").encode()

    def stored(self, tag: str, version: str = VERSION) -> RawField:
        kind = "0" if self.tag == LEADER else "1" if is_control(self.tag) else "2"
        source = "" if kind == "0" else f"\x1fa{self.tag}"
        if self.text is None:
            content, flag = "", _ABSENT
        else:
            content = f"\x1fb{self.text}"
            flag = _RAW * (kind == "2" and len(self.text.partition(DELIMITER)[0]) != 2)
        text = (
            f"{kind} \x1f2{self.format}{source}{content}\x1f9crosswalk:{version}:{self.link}{flag}"
        )
        return tag, text.encode()


def tags_in_use(tables: Tables, record_type: str) -> tuple[str, set[str]]:
    """The tag to write, and those to read: records may be older than the profile's choice."""
    chosen: str = getattr(tables.settings.originals, record_type)
    return chosen, {chosen, STANDARD_TAGS[record_type]}


def edition(record: Record, record_type: str, target: Format) -> str:
    """The tables that lead a record back: those that returned its fields that have no original."""
    if MARK in b"".join(record.data):
        released = RELEASE_1_1 + VERSION * (record_type == "authority")  # 1.0 wrote 1 there too
        sign = re.compile(f"\x1f2{target}\x1f.*{MARK.decode()}[{released}]:".encode(), re.DOTALL)
        if any(map(sign.search, record.data)):
            return RELEASE_1_1
    return CURRENT


def read(data: bytes, tables: Tables) -> Original | None:
    """None if the field is damaged, or of a later version."""
    found = _LAYOUT.fullmatch(data.decode())
    source = next((each for each in FORMATS if found and each == found["format"]), None)
    if not found or not source:
        return None
    tag, head, rest = found["tag"] or LEADER, found["head"] or "", found["rest"] or ""
    if not found["flag"] and tag != LEADER and not is_control(tag) and len(head) != 2:
        head, rest = _untrimmed(head, rest, tables, source, tag)
    text = None if found["flag"] == _ABSENT else head + rest
    return Original(source, tag, text, found["link"], found["version"])


def _untrimmed(head: str, rest: str, tables: Tables, source: Format, tag: str) -> tuple[str, str]:
    """Library systems trim blanks from subfields, and drop those that are left empty."""
    if len(head) > 2:  # the indicators' $b is gone, and this is the source's own
        return "  ", f"\x1fb{head}{rest}"
    choices = [head.rjust(2), head.ljust(2)]
    if definition := tables.definitions[source].get(tag):
        choices.sort(key=lambda pair: len(definition.invalid_indicators(pair)))
    return choices[0], rest


def fingerprint(tag: str, text: str) -> str:
    """Blind to what a library system changes on load: normalisation, outer spaces and $9."""
    head, *parts = composed(text).split(DELIMITER)
    kept = [part[:1] + part[1:].strip() for part in parts if part[:1] != LOCAL]
    return blake2b(DELIMITER.join([tag + head, *kept]).encode(), digest_size=6).hexdigest()


class Fingerprints:
    """The links to a record's fields, among which one may have a twin."""

    def __init__(self, tags: list[str], data: list[bytes]) -> None:
        self._tags, self._data = tags, data
        self._known: dict[int, str] = {}

    def link(self, positions: Iterable[int]) -> str:
        prints, tags = [], self._tags
        for at in positions:
            own, tag = self._of(at), tags[at]
            twins = 0
            for earlier in range(tags.index(tag), at):
                twins += tags[earlier] == tag and self._of(earlier) == own
            prints.append(f"{own}n{twins + 1}" if twins else own)
        return AND.join(prints)

    def _of(self, at: int) -> str:
        if at not in self._known:
            self._known[at] = fingerprint(self._tags[at], self._data[at].decode())
        return self._known[at]


def match(originals: Mapping[int, Original], fields: Mapping[int, Field]) -> dict[int, list[int]]:
    """For each original that is not stale, the positions of the fields made from it."""
    twins: dict[str, list[int]] = {}
    for at, field in fields.items():
        twins.setdefault(fingerprint(field.tag, field.text), []).append(at)
    _add_linked_since(originals, fields, twins)
    matches: dict[int, list[int]] = {}
    taken: set[int] = set()
    for at, original in originals.items():
        wanted = [] if original.place is not None else _PRINT.findall(original.link)
        found = [
            each for own, nth in wanted for each in twins.get(own, [])[int(nth or 1) - 1 :][:1]
        ]
        if len(found) == len(wanted) and taken.isdisjoint(found):
            matches[at] = found
            taken.update(found)
    return matches


def _add_linked_since(
    originals: Mapping[int, Original], fields: Mapping[int, Field], twins: dict[str, list[int]]
) -> None:
    """A field to which authority control has added identifiers is still the field that was made."""
    wanted = Counter[str]()
    for original in originals.values():
        for own, nth in _PRINT.findall(original.link):
            wanted[own] = max(wanted[own], int(nth or 1))
    missing = {own for own, number in wanted.items() if len(twins.get(own, ())) < number}
    if not missing:
        return
    codes = "".join({loading().identifiers[OTHER[each.format]] for each in originals.values()})
    spoken_for = {at for own in wanted for at in twins.get(own, ())}
    for at, field in fields.items():
        if at not in spoken_for:
            prints = (fingerprint(field.tag, each.text) for each in _with_fewer(field, codes))
            if own := next((each for each in prints if each in missing), None):
                twins[own] = sorted([*twins.get(own, ()), at])


def _with_fewer(field: Field, codes: str) -> Iterator[Field]:
    """The field without all its identifiers, and then without each choice of them."""
    places = [at for at, (code, _) in enumerate(field.subfields) if code and code in codes]
    choices = (each for size in range(1, len(places)) for each in combinations(places, size))
    for dropped in islice(chain([places], choices), _MAX_CHOICES if places else 0):
        yield field.with_subfields([p for at, p in enumerate(field.subfields) if at not in dropped])


def report_trimmed(record: Record, store: str, side: Format, log: Log) -> None:
    """A system that knows only $2, $a and $b of the field leaves them without our $9."""
    sign = f"\x1f2{side}\x1fa".encode()
    for tag, data in record.raw_fields:
        if tag == store and sign in data[:20] and MARK not in data:
            message = (
                "This looks like an original that a library system has trimmed, so it could not "
                "be used. A ledger (--ledger) is safe from this"
            )
            shown = show_text(tag, data.decode())
            log.add_habit(Finding("originals-stripped", "warning", message, tag, shown))
