"""A whole record fitted to its library system: its items, and the fields that the system wants."""

import re
from collections import Counter
from collections.abc import Mapping
from typing import NamedTuple

from msgspec.structs import replace

from crosswalk.convert.fields.round_trip import Outcome
from crosswalk.convert.headings.policy.policy import Policy
from crosswalk.convert.items.conversion import Converted, ItemConverter
from crosswalk.convert.items.demands import DOUBTFUL, UNFIT, unique_form
from crosswalk.convert.items.layout import BARCODE, Copy, Item, ItemFields
from crosswalk.convert.items.rules import Items
from crosswalk.convert.items.statuses import Note
from crosswalk.convert.items.values import FileDates
from crosswalk.convert.records.conversion import NOBODY, Conversion
from crosswalk.convert.records.whole import WholeRecords
from crosswalk.convert.subjects.recognition import Recogniser
from crosswalk.convert.way_back.originals import MARK, Original
from crosswalk.files import flavour
from crosswalk.findings import Count, Finding, Log, finding
from crosswalk.marc.notation import show
from crosswalk.marc.record import DELIMITER, MARC21, OTHER, UNIMARC, Field, RawField, Record
from crosswalk.tables.conventions import NO_SCHEME
from crosswalk.tables.memo import Memo
from crosswalk.tables.records import CURRENT
from crosswalk.tables.systems import item_layouts, loading, old_layout, system

SYSTEM_FIELD = "system-field", "The system wrote this field for itself, so it was left out"
_BLANKED = "indicator-blanked", "An indicator that is not a digit or a letter became a blank"
_NO_WAY_BACK = "ledger-advised", "Within one format no originals are kept. Add --ledger FILE"
_NO_003 = b"\x1f2unimarc\x1fa003" + MARK
_ITEM_TYPE = "item type"
_SOUND_START = re.compile(rb"[0-9A-Za-z ]{2}|[^\x1f]*$")
_NO_INDICATOR = re.compile("[^0-9A-Za-z]")


class Plan(NamedTuple):
    """What is settled about a record before the rules see it."""

    outcomes: dict[int, Outcome]
    items: dict[int, list[Item]]
    supplied: list[RawField]


class Fitting:
    def __init__(self, engine: WholeRecords, items: Items) -> None:
        rules, target, keeping = engine.there, engine.target, engine.keeping
        tables = rules.tables.tables
        self._engine, self._items, self._proves = engine, items, keeping.proves
        self._keeping = keeping
        self._recogniser, self._policy = Recogniser(tables), Policy(tables, target)
        self._is_current = rules.tables.edition == CURRENT
        self._system = system(tables)
        own = self._system.own_fields.get(OTHER[target], {})
        self._own = {tag: re.compile(pattern, re.DOTALL) for tag, pattern in own.items()}
        self._agency = tables.settings.agency
        self._is_copied = Memo(self._copies)
        self._set_up = loading().set_up
        layout, old = item_layouts(tables).get(target), old_layout(tables)
        is_for_target = tables.sides and tables.sides.to == target
        self._target = ItemFields(layout.table) if layout and is_for_target else None
        self._within = (
            ItemConverter(old, layout, self._system.name)
            if old and layout and is_for_target
            else None
        )

    def convert(
        self,
        record: Record,
        log: Log,
        settled: Mapping[int, Outcome],
        dates: FileDates,
        going_back: bool,
    ) -> Conversion:
        engine, there = self._engine, self._items.there
        if self._target and flavour.body_format(record) == engine.target:
            conversion = engine.convert(record, log, settled)
            # Going back, only a new record's items move, and only out of the system that made them.
            if going_back and not (self._within and self._within.source.table.adds):
                return conversion
            return self._refitted(conversion, self._target, dates, going_back, log)
        plan = self.plan(record, dates, going_back)
        conversion = engine.convert(record, log, {**plan.outcomes, **settled}, (), plan.supplied)
        if conversion.made_by is not None and not going_back:
            conversion = self._with_003(conversion)
        if there and conversion.made_by is not None:
            made = [
                item for at in plan.items if at in conversion.outcomes for item in plan.items[at]
            ]
            self._count(there, record, conversion.result, log)
            self._list(made, there.target, going_back, log)
        return conversion

    def plan(self, record: Record, dates: FileDates, going_back: bool) -> Plan:
        plan = Plan({}, {}, [])
        copied, own = self._is_copied, self._own
        for at, tag in enumerate(record.tags):
            if tag in own and self._is_own(record.field(at)):
                plan.outcomes[at] = self._outcome(record.field(at), [], [SYSTEM_FIELD])
            elif copied[tag] and not _is_sound(record.data[at]):
                field = record.field(at)
                head = _NO_INDICATOR.sub(" ", field.indicators).ljust(2)
                plan.outcomes[at] = self._outcome(
                    field, [field._replace(indicators=head)], [_BLANKED]
                )
        if there := self._items.there:
            self._convert_items(there, record, plan, dates, going_back)
        if self._is_current and not going_back:
            self._supply_type(there, record, plan)
        return plan

    def _convert_items(
        self, there: ItemConverter, record: Record, plan: Plan, dates: FileDates, going_back: bool
    ) -> None:
        source = there.source
        for copy in source.copies(record):
            made = there.convert(source.read(copy.field, copy.joined.values()), dates, going_back)
            exact = self._proves and self._returns(copy, made)
            plan.outcomes[copy.at] = self._outcome(copy.field, made.fields, made.notes, exact)
            plan.items[copy.at] = made.items
            for at, field in copy.joined.items():
                if source.says_no_more(field):
                    plan.outcomes[at] = self._outcome(field, [], [])

    def _returns(self, copy: Copy, made: Converted) -> bool:
        """What is parked in a note returns only if the record is known to be going back."""
        back, (field, *more) = self._items.back, made.fields
        if not back or more or copy.joined or any(code == "text-moved" for code, _ in made.notes):
            return False
        items = back.source.read(field) if back.source.is_item(field) else []
        return all(
            back.convert(items, going_back=it).fields == [copy.field] for it in (True, False)
        )

    def _with_003(self, conversion: Conversion) -> Conversion:
        """After the rules, which would take it for an agency's word and bring it back as an 801."""
        tags, default = conversion.result.tags, self._system.default_003
        if not (default and self._engine.target == MARC21 and "001" in tags and "003" not in tags):
            return conversion
        at, made_by = tags.index("001") + 1, conversion.made_by
        result = conversion.result.inserted(at, [("003", (self._agency or default).encode())])
        if made_by is None:
            return replace(conversion, result=result)
        conversion = replace(
            conversion, result=result, made_by=[*made_by[:at], NOBODY, *made_by[at:]]
        )
        kept = [Original(UNIMARC, "003", None, "at0")] * self._keeping.writes_originals
        return self._engine.keeper.stored(conversion, kept)

    def _supply_type(self, converter: ItemConverter | None, record: Record, plan: Plan) -> None:
        """The record's own type, or else that of most of its items."""
        if not self._system.record_type:
            return
        tag, code = self._system.record_type
        if tag in record.tags:
            field = record.field(at := record.tags.index(tag))
            if kind := field.first(code).strip():
                notes: list[Note] = []
                kind = converter.recoded(_ITEM_TYPE, kind, notes) if converter else kind
                # The other subfields mean the same only if the source is of the same system.
                others = field.without(code).subfields if tag in self._own else []
                made = Field(tag, "  ", sorted([(code, kind), *others], key=lambda it: it[0]))
                plan.outcomes[at] = self._outcome(field, [made], notes)
                return
        kinds = [
            it[_ITEM_TYPE] for items in plan.items.values() for it in items if _ITEM_TYPE in it
        ]
        if converter and not kinds:
            kinds = [converter.defaults.get(_ITEM_TYPE, "")]
        if kinds and kinds[0]:
            kind = kinds[0] if len(kinds) < 3 else Counter(kinds).most_common(1)[0][0]
            plan.supplied.append((tag, f"  {DELIMITER}{code}{kind}".encode()))

    def _refitted(
        self,
        conversion: Conversion,
        target: ItemFields,
        dates: FileDates,
        going_back: bool,
        log: Log,
    ) -> Conversion:
        """A record that is in the target format already, and only changes its system."""
        record, within = conversion.source, self._within
        plan = Plan({}, {}, [])
        if within:
            self._convert_items(within, record, plan, dates, going_back)
        if not going_back:
            self._supply_type(within, record, plan)
        taken = loading().displaced_to
        for at, tag in enumerate(record.tags):
            if tag == target.tag and at not in plan.outcomes:
                field = record.field(at)
                if within or not target.is_item(field):
                    message = f"The system would load this {tag} as an item, so it became {taken}"
                    moved = [field._replace(tag=taken)]
                    plan.outcomes[at] = self._outcome(field, moved, [("item-tag-taken", message)])
        for at, outcome in plan.outcomes.items():
            conversion.changes[at] = outcome.made
            log.findings += outcome.findings
            after = show(*(Field.decode(*each) for each in outcome.made))
            for habit in outcome.habits:
                log.add_habit(finding(*habit, show(record.field(at)), after))
        if plan.outcomes and self._keeping.writes_originals:
            log.add_habit(finding(*_NO_WAY_BACK))
        log.counts += [
            ("schemes", self._policy.scheme(record.field(at)) or NO_SCHEME)
            for at in self._recogniser.contents(record).fields
        ]
        conversion.result = record.replaced(conversion.changes)
        for tag, data in plan.supplied:
            if tag not in conversion.result.tags:
                conversion.result = conversion.result.inserted(
                    conversion.result.place_for(tag), [(tag, data)]
                )
        if not going_back:
            conversion = self._with_003(conversion)
        if within:
            self._count(within, record, conversion.result, log)
            self._list(
                [it for items in plan.items.values() for it in items], target, going_back, log
            )
        return conversion

    def _count(self, converter: ItemConverter, source: Record, result: Record, log: Log) -> None:
        """Counted in the records themselves, so that the two figures check each other."""
        log.counts += [("items", "read")] * converter.source.count(source)
        log.counts += [("items", "written")] * converter.target.count(result)

    def _list(self, items: list[Item], target: ItemFields, going_back: bool, log: Log) -> None:
        """The barcodes, which must be unique, and the codes that the system must know."""
        demand = target.table.values.get(BARCODE)
        for item in items:
            if barcode := item.get(BARCODE):
                unique = unique_form(barcode, demand)
                log.keys.append((BARCODE if unique == barcode else BARCODE + barcode, unique))
            if not going_back:
                log.counts += {
                    (group, item[meaning])
                    for meaning, group in self._set_up.items()
                    if meaning in item and meaning in target.places
                }

    def _outcome(
        self, source: Field, made: list[Field], notes: list[Note], exact: bool = False
    ) -> Outcome:
        """A code is the same in many items, so it is said once. A date or a barcode is not."""
        findings: list[Finding] = []
        habits = []
        for code, message in dict.fromkeys(notes):
            if code in (UNFIT, DOUBTFUL) and not any(
                f"The {it} " in message for it in self._set_up
            ):
                findings.append(finding(code, message, source.tag, show(source), show(*made)))
            else:
                habits.append((code, message, source.tag))
        verdict = ("by_rules" if exact else "need_original") if self._proves else "converted"
        counts: list[Count] = [("fields", verdict)]
        raw = [each.raw for each in made]
        return Outcome(raw, exact or not self._proves, findings, counts, habits)

    def _is_own(self, field: Field) -> bool:
        text = "".join(f"${code}{value}" for code, value in field.subfields)
        return bool(self._own[field.tag].fullmatch(text))

    def _copies(self, tag: str) -> bool:
        return self._is_current and tag >= "010" and bool(self._engine.there.copied_up_to(tag))


def without_supplied_003(record: Record) -> Record:
    """If an original says that it was supplied, whatever the system has made of it since."""
    if _NO_003 not in b"".join(record.data):
        return record
    said = [at for at, data in enumerate(record.data) if _NO_003 in data]
    own = [at for at, tag in enumerate(record.tags) if tag == "003"]
    return record.replaced({at: [] for at in said + own})


def _is_sound(data: bytes) -> bool:
    """Longer text before the first subfield is no matter of indicators."""
    return bool(_SOUND_START.match(data)) or len(data.partition(b"\x1f")[0].decode()) > 2
