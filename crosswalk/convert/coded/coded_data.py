"""The leader and the coded fields, where many positions of one format feed many of the other."""

import re
from collections.abc import Callable, Hashable
from functools import partial
from itertools import groupby
from operator import itemgetter
from typing import NamedTuple

from crosswalk.convert.coded.code_rows import CodeRow
from crosswalk.convert.coded.fixed_fields import ADDITIONAL, GENERAL, FixedFields
from crosswalk.convert.coded.places import Coded, Place, place
from crosswalk.convert.fields.round_trip import Context
from crosswalk.convert.way_back.originals import LEADER
from crosswalk.findings import Finding, Log
from crosswalk.marc.record import DELIMITER, OTHER, UNIMARC, Format, is_control
from crosswalk.tables.countries import countries
from crosswalk.tables.memo import Memo
from crosswalk.tables.records import RecordTables

_ISIL = re.compile("([A-Z]{2})-")
_MAX_KEPT = 5_000
_FIRST_VALUE = 4  # after two indicators, a delimiter and a code


class _Result(NamedTuple):
    leader: str
    fields: list[tuple[str, str]]
    dates: list[tuple[Place, Memo[str, str], int, int]]
    """Where each is read, what it becomes, and the field and the position at which it goes."""
    notes: list[Finding]


class _Plan(NamedTuple):
    """A catalogue has few combinations of codes, but many dates. So the dates are set last."""

    dates: list[tuple[CodeRow, Memo[str, str]]]
    whole: set[str]
    cut: list[tuple[str, Callable[[str], Hashable]]]
    """With `whole`, all that the codes read."""
    rows: Memo[tuple[str, ...], list[CodeRow]]
    """For a leader's codes and the places that a record has, the rows that can apply."""
    results: dict[Hashable, _Result]


class _Draft:
    """The target's fields, as the rows set them."""

    def __init__(self, fixed: dict[str, list[str]]) -> None:
        self.fixed = fixed
        self.texts: dict[str, list[str]] = {}
        self.exact: set[str] = set()
        self.notes: dict[str, Finding] = {}


class CodedData:
    def __init__(self, tables: RecordTables, target: Format) -> None:
        self._tables = tables
        self._source, self._target = OTHER[target], target
        self._own = own = tables.settings.coded[target]
        self.read, self.written = FixedFields(tables, self._source), FixedFields(tables, target)
        self._blanks = self.written.blanks
        optional = {*own.optional, *own.blocks}
        self._always = [k for k in self._blanks if k not in optional and k[:3] not in own.repeated]
        self._rows = Memo(self._row)
        self._layouts = Memo(self._layout)
        self._plans = Memo(self._plan)
        self._compiled = Memo(self._compile)
        rows = tables.settings.codes.values()
        self._facts = {fact for row in rows for fact in (*row.when, *row.unless)}
        self._has_terms = any(row.terms for row in rows)
        gender = tables.settings.codes.get("gender")
        leaves_gender_out = gender and not tables.tables.settings.gender
        self._left_out = getattr(gender, target)[:3] if leaves_gender_out else ""

    def convert(
        self, coded: Coded, context: Context, log: Log | None = None
    ) -> tuple[str, list[tuple[str, str]]]:
        """The leader, and the tag and text of each coded field."""
        plan, coded = self._plans[context[:2]], self.read.aligned(coded, log)
        combination = (
            *[(key, coded[key]) for key in coded if key in plan.whole],
            *[key in coded and parts(coded[key][0]) for key, parts in plan.cut],
        )
        result = plan.results.get(combination) or self._add(plan, combination, coded)
        leader, fields = result.leader, result.fields.copy()
        for (key, positions), converted, at, start in result.dates:
            if date := converted[coded[key][0][positions]]:
                tag, text = fields[at]
                fields[at] = tag, f"{text[:start]}{date}{text[start + len(date) :]}"
        if log:
            for note in result.notes:
                log.add_habit(note)
        # The lengths are no code, but XML keeps them as it found them.
        old = coded[LEADER][0]
        return f"{old[:5]}{leader[5:12]}{old[12:17]}{leader[17:]}", fields

    def rows_used(self, coded: Coded, context: Context) -> list[CodeRow]:
        plan, coded = self._plans[context[:2]], self.read.by_kind(coded)
        return [
            row
            for row in (*plan.rows[_structure(coded)], *(row for row, _ in plan.dates))
            for effect in [row.effects[row.source.first(coded)]]
            if row.guard.holds(coded) and (effect.settings or effect.note)
        ]

    def _add(self, plan: _Plan, combination: Hashable, coded: Coded) -> _Result:
        coded = self.read.by_kind(coded)
        leader, fields, notes = self._converted(coded, plan.rows[_structure(coded)])
        tags = [tag for tag, _ in fields]
        dates = [
            (row.source, converted, tags.index(key[:3]), where.start + _FIRST_VALUE * ("$" in key))
            for row, converted in plan.dates
            for key, where in [row.target]
            if row.source.key in coded and key[:3] in tags and row.guard.holds(coded)
        ]
        if len(plan.results) > _MAX_KEPT:
            plan.results.clear()
        plan.results[combination] = result = _Result(leader, fields, dates, notes)
        return result

    def _converted(
        self, coded: Coded, rows: list[CodeRow]
    ) -> tuple[str, list[tuple[str, str]], list[Finding]]:
        """The first field of each kind makes one draft, the second another, and so on."""
        drafts = [first := _Draft({key: list(self._blanks[key]) for key in self._always})]
        self._set(first, coded, rows, 0)
        while rows_left := [r for r in rows if r.repeats and coded[r.source.key][len(drafts) :]]:
            drafts.append(_Draft({}))
            self._set(drafts[-1], coded, rows_left, len(drafts) - 1)
        notes = [note for d in drafts for at, note in d.notes.items() if at not in d.exact]
        additional, left_out = self.written.placed_blocks(first.fixed)
        for row in rows if left_out else ():
            if row.target.key in left_out and (note := row.left_out(row.source.first(coded)).note):
                notes.append(note)
        leader, agency = "".join(first.fixed.pop(LEADER)), self._own.agency
        # Where each agency has a field of its own, any of them will do.
        if agency and not any(
            key.startswith(agency[:4] if " " in agency else agency) for key in first.texts
        ):
            first.texts[agency] = [self._tables.tables.settings.agency or "|||"]
        fields = [(ADDITIONAL, text) for text in additional]
        fields += [field for draft in drafts for field in self._written(draft)]
        return leader, sorted(fields, key=itemgetter(0)), notes

    def _set(self, draft: _Draft, coded: Coded, rows: list[CodeRow], nth: int) -> None:
        fixed, texts = draft.fixed, draft.texts
        for row in rows:
            if row.guard.tests and not row.guard.holds(coded, nth):
                continue
            key, positions = row.source
            found = coded[key]
            homeless = (nth and not row.target_repeats) or (
                row.completes and row.target.key not in fixed
            )
            for value in found if row.gathers else found[nth : nth + 1]:
                value = value[positions]
                settings, exact, note = row.left_out(value) if homeless else row.effects[value]
                if exact:
                    draft.exact.add(row.place)
                elif note:
                    at = f"{row.place}={value}" if row.gathers and found[1:] else row.place
                    if settings or at not in draft.notes:
                        draft.notes[at] = note
                for new, where, code in settings:
                    if where.stop:
                        if new not in fixed:
                            fixed[new] = list(self._blanks[new])
                        fixed[new][where] = code
                    elif new not in texts:
                        texts[new] = [code]
                    elif row.gathers and not (row.table.distinct and code in texts[new]):
                        texts[new].append(code)

    def _written(self, draft: _Draft) -> list[tuple[str, str]]:
        texts, fields = draft.texts, []
        for key, characters in draft.fixed.items():
            texts.setdefault(key, ["".join(characters)])
        for tag, name, shared, separate in self._layouts[tuple(texts)]:
            blank = self._blanks.get(tag, "  ")
            head = texts[name][0] if name in texts else blank
            subfields = [DELIMITER + key[-1] + each for key in shared for each in texts[key]]
            if separate:
                first, *others = (self._alone(key, each) for key in separate for each in texts[key])
                fields += [(tag, text) for text in (first + "".join(subfields), *others)]
            elif not (tag in self._own.needless_alone and head == blank and len(subfields) == 1):
                fields.append((tag, head + "".join(subfields)))
        return fields

    def _layout(self, keys: tuple[str, ...]) -> list[tuple[str, str, list[str], list[str]]]:
        """Each field's tag, name and subfields, and the subfields that need a field each."""
        layout = []
        for name in dict.fromkeys(key[:4].rstrip(" $") for key in keys):
            tag = name[:3]
            own = [key for key in keys if key.startswith((f"{name}$", f"{name} "))]
            own.sort(key=lambda key: self._own.order.get(key[:3], "").find(key[-1]))
            if tag != self._left_out and (own or is_control(tag)):
                shared = [key for key in own if " " not in key]
                layout.append((tag, name, shared, [key for key in own if " " in key]))
        return layout

    def _alone(self, key: str, text: str) -> str:
        country = self.country(text) if key[:3] == self._own.country[:3] else ""
        return f"{key[4:6].replace('#', ' ')}{country}{DELIMITER}{key[-1]}{text}"

    def country(self, agency: str) -> str:
        """The subfield that gives an agency's country."""
        settings, isil = self._tables.tables.settings, _ISIL.match(agency.upper())
        known = countries().agencies.get(agency.upper()) or (isil and isil[1])
        if agency == settings.agency or known not in countries().marc21:
            known = settings.country.upper() or known
        return f"{DELIMITER}{self._own.country[-1]}{known or '||'}"

    def _plan(self, context: tuple[frozenset[str], str]) -> _Plan:
        """Records that differ only in what no row asks about share a plan."""
        facts, language = context
        return self._compiled[facts & self._facts, language if self._has_terms else ""]

    def _row(self, name_and_language: tuple[str, str]) -> CodeRow:
        name, language = name_and_language
        return CodeRow(self._tables, name, self._target, language)

    def _compile(self, context: tuple[frozenset[str], str]) -> _Plan:
        facts, language = context
        chosen = [
            self._rows[name, language if table.terms else ""]
            for name, table in self._tables.settings.codes.items()
            if getattr(table, self._source)
            and not (table.drop or table.only == self._target)
            and not (table.when and facts.isdisjoint(table.when))
            and facts.isdisjoint(table.unless)
        ]
        rows, dates = [], []
        for row in chosen:
            if row.table.other and self._target == UNIMARC:
                rows.append(row.from_other_place())
            if row.is_date and row.target.key in self._always and row.target.key != LEADER:
                dates.append((row, Memo(partial(_date, row))))
            else:
                rows.append(row)
        read = [row.source for row in rows] + [place(f"{LEADER}/06-07")]
        read += [each for row in (*chosen, *rows) for each, _ in row.guard.tests]
        blocks = self._tables.settings.coded[self._source].blocks
        read = [Place(GENERAL, at) if key in blocks else Place(key, at) for key, at in read]
        varying = {LEADER, *(row.source.key for row, _ in dates)}
        cut = [(key, _cutter([at for each, at in read if each == key])) for key in varying]
        whole = {key[:3] if key[3:4] not in " $" else key for key, _ in read} | {ADDITIONAL}
        return _Plan(dates, whole - varying, cut, Memo(partial(_applicable, rows)), {})


def _structure(coded: Coded) -> tuple[str, ...]:
    leader = coded[LEADER][0]
    return f"{leader[5:12]:>12}{leader[17:]:>12}", *coded


def _applicable(rows: list[CodeRow], structure: tuple[str, ...]) -> list[CodeRow]:
    leader: Coded = {LEADER: structure[:1]}
    present, applicable = set(structure), []
    for row in rows:
        key = row.source.key
        is_idle = key == LEADER and not any(row.effects[row.source.first(leader)])
        if key in present and not is_idle and row.guard.may_hold(leader, present):
            applicable.append(row)
    return applicable


def _cutter(positions: list[slice]) -> Callable[[str], Hashable]:
    """Takes these positions from a text, in as few runs as can be."""
    read = sorted({at for each in positions for at in range(99)[each]})
    runs = [[at for _, at in run] for _, run in groupby(enumerate(read), lambda p: p[1] - p[0])]
    return itemgetter(slice(0), *(slice(run[0], run[-1] + 1) for run in runs))


def _date(row: CodeRow, value: str) -> str:
    return "".join(code for _, _, code in row.effects[value].settings[:1])
