"""Which field of an export holds its items, and what its subfields mean, told from their values."""

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from typing import NamedTuple

from crosswalk.commands.inspect.conventions.learning import Setting
from crosswalk.convert.items.layout import BARCODE, NUMBER
from crosswalk.convert.items.values import readings
from crosswalk.marc.record import Field, Format, RawField, Record
from crosswalk.tables.systems import loading, shipped_layouts

_KEPT = 1000
"""The distinct values that are kept of each subfield. One with more is no list of codes."""
_MOST = 0.6
_FAR = 10
"""A field this many times rarer is no rival, and a known layout counts this many times over."""
_CALL_NUMBER, _DATE = "call number", "date acquired"


class Column:
    """The values of one subfield."""

    def __init__(self) -> None:
        self.values: Counter[str] = Counter()
        self.count = 0

    def add(self, text: str) -> None:
        self.count += 1
        if len(self.values) < _KEPT:
            self.values[text] += 1

    def share(self, fits: Callable[[str], object]) -> float:
        return sum(n for text, n in self.values.items() if fits(text)) / (self.values.total() or 1)

    @property
    def is_unique(self) -> bool:
        return len(self.values) >= 0.9 * self.values.total()

    @property
    def is_listed(self) -> bool:
        return len(self.values) < _KEPT

    def __str__(self) -> str:
        examples = " | ".join(text[:24] for text, _ in self.values.most_common(3))
        return f"in {self.count:,}, such as {examples}"


class Proposal(NamedTuple):
    tag: str
    fields: int
    subfields: dict[str, str]
    like: str = ""
    """The shipped profile whose layout it has."""

    def __str__(self) -> str:
        how = f"laid out as in the profile {self.like}" if self.like else "by a guess"
        return f"{self.fields:,} in {self.tag}, {how}"


def candidates(record: Record) -> list[RawField]:
    is_local = re.compile(loading().guessing.tags).fullmatch
    return [each for each in record.raw_fields if is_local(each[0]) and each[1].count(b"\x1f") > 1]


class LocalFields:
    """What the fields that might be items hold."""

    def __init__(self) -> None:
        self.counts: Counter[str] = Counter()
        self._columns: dict[str, dict[str, Column]] = defaultdict(lambda: defaultdict(Column))

    def add(self, fields: list[RawField]) -> None:
        for tag, data in fields:
            self.counts[tag] += 1
            for code, text in Field.decode(tag, data).subfields:
                if text.strip() not in ("", "NULL") and re.fullmatch("[0-9A-Za-z]", code):
                    self._columns[tag][code].add(text.strip())

    def proposals(self, side: Format) -> list[Proposal]:
        """The likeliest first."""
        found = filter(None, (self._known(tag, side) or self._guessed(tag) for tag in self.counts))
        ranked = sorted(found, key=self._weight, reverse=True)
        joined = shipped_layouts(side)[ranked[0].like].joined if ranked and ranked[0].like else {}
        return [
            each
            for each in ranked
            if each.tag not in joined and _FAR * each.fields >= ranked[0].fields
        ]

    def settings(self, side: Format) -> Iterator[Setting]:
        """The likeliest layout as a profile has it, with every code that is in use."""
        if not (proposals := self.proposals(side)):
            return
        (tag, _, subfields, like), *others = proposals
        columns, at = self._columns[tag], ("items", side)
        evidence = f"Fields that seem to be items: {'; or '.join(map(str, proposals))}."
        if others:
            evidence += " Only the first is converted as items."
        yield Setting((*at, "tag"), tag, evidence)
        if like:
            yield Setting((*at, "like"), like, "A guess from the subfields. Check them below.")
        for meaning, code in subfields.items():
            evidence = str(columns[code]) if code in columns else "not in this file"
            yield Setting((*at, "subfields", meaning), code, "A guess: " * (not like) + evidence)
        for code in sorted(columns.keys() - subfields.values()):
            yield Setting((*at, "subfields", ""), code, f"{columns[code]}. Goes to the staff note")
        given = {meaning: columns[code] for meaning, code in subfields.items() if code in columns}
        for meaning in loading().guessing.needed:
            if meaning not in given:
                evidence = f"No subfield seems to hold the {meaning}. Type one for every item here."
                yield Setting((*at, "assumed", meaning), "", evidence)
        known = shipped_layouts(side)[like].becomes if like else {}
        for meaning, column in given.items():
            if meaning in (*loading().set_up, *loading().flags, "status") and column.is_listed:
                for code, number in column.values.most_common():
                    new = known.get(meaning, {}).get(code, code)
                    yield Setting((*at, "becomes", meaning, code), new, f"{number:,}")

    def _known(self, tag: str, side: Format) -> Proposal | None:
        columns, fields = self._columns[tag], self.counts[tag]
        for name, layout in shipped_layouts(side).items():
            shares = [
                columns[code].share(re.compile(shape).fullmatch) * columns[code].count / fields
                if code in columns
                else 0
                for code, shape in layout.recognised_by.items()
            ]
            if (layout.any_tag or layout.tag == tag) and min(shares, default=0) >= _MOST:
                return Proposal(tag, fields, layout.subfields, name)
        return None

    def _guessed(self, tag: str) -> Proposal | None:
        guessing, found, codes = loading().guessing, dict[str, str](), []
        columns = self._columns[tag]
        for code in sorted(columns, key=lambda code: -columns[code].count):
            column = columns[code]
            meaning = _meaning(column)
            if meaning:
                found.setdefault(meaning, code)
            elif column.is_listed and column.share(re.compile(guessing.code).fullmatch) >= _MOST:
                codes.append(code)
        for meaning, usual in guessing.usual_codes.items():
            if code := next((it for it in usual if it in codes and it not in found.values()), ""):
                found[meaning] = code
        proposal = Proposal(tag, self.counts[tag], found)
        names = [columns[found[each]].count for each in (BARCODE, _CALL_NUMBER) if each in found]
        is_named = max(names, default=0) >= proposal.fields / 2
        return proposal if is_named and len(found.keys() - {"staff note"}) > 1 else None

    def _weight(self, proposal: Proposal) -> int:
        columns = self._columns[proposal.tag]
        return (_FAR if proposal.like else 1) * sum(
            columns[code].count * (3 if meaning in (BARCODE, _CALL_NUMBER) else 1)
            for meaning, code in proposal.subfields.items()
            if code in columns
        )


def _meaning(column: Column) -> str:
    # Six digits are a number more often than a date.
    if column.share(lambda text: len(text) > 6 and readings(text)) >= 0.9:
        return _DATE
    for meaning, shape in loading().guessing.shapes.items():
        fits = column.share(re.compile(shape).fullmatch) >= _MOST
        if fits and (column.is_unique or meaning not in (BARCODE, NUMBER)):
            return meaning
    return ""
