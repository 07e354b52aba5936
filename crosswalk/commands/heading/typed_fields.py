"""`heading --whole`: typed fields of a bibliographic record, and the rules that convert them."""

import re
from collections.abc import Iterator

from crosswalk.commands.heading.typed_headings import Converted, aligned, heading_rows
from crosswalk.convert.bibliographic.rules import BibliographicRules
from crosswalk.convert.fields.round_trip import Context, Restated
from crosswalk.convert.headings.worksheet import Worksheet
from crosswalk.convert.records.conversion import Contents, Keeping, Restored, Source
from crosswalk.convert.records.whole import WholeRecords
from crosswalk.convert.way_back.originals import LEADER
from crosswalk.marc import notation
from crosswalk.marc.record import LEADER_LENGTH, OTHER, Field, Format, Record
from crosswalk.tables.descriptions import code_row, subfield_rows
from crosswalk.tables.records import record_tables
from crosswalk.tables.tables import Tables

_CONTROL = re.compile(r"=?(00\d|LDR) +(.*)")


class TypedFields:
    """The fields of one line stand in one record, so that a 245 knows of a 100 beside it."""

    def __init__(self, tables: Tables, target: Format) -> None:
        self._tables = record_tables(tables, "bibliographic")
        self._rules = BibliographicRules(self._tables, target)
        self._source, self._target = OTHER[target], target
        back = BibliographicRules(self._tables, self._source)
        self._engine = WholeRecords(self._rules, back, Keeping(False, False, False))
        self._leader = self._tables.settings.coded[self._source].blanks[LEADER]

    def convert(self, text: str) -> Converted:
        rules, typed = self._rules, [_parsed(each) for each in text.split("‖") if each.strip()]
        leader = next((each.text for each in typed if each.tag == LEADER), self._leader)
        record = Record.of(leader.ljust(LEADER_LENGTH), [f.raw for f in typed if f.tag != LEADER])
        context = rules.context(record, rules.read_coded(record))
        places = [at for at, tag in enumerate(record.tags) if tag not in rules.read_coded.tags]
        contents = Contents(dict.fromkeys(places, self._source))
        source = self._engine.links.taken_off(Source(record, contents, Restored(), {}))
        result = self._coded(record, typed, context)
        for at, outcome in self._engine.converted_fields(source, context).outcomes.items():
            result.made.extend(Field.decode(*each) for each in outcome.made)
            alternate = source.pairing.is_alternate(at)
            for each in source.restated.get(at, [Restated(record.field(at))]):
                sheet = Worksheet()  # only the rules themselves can say which of them were used
                made = rules.convert(
                    each.field, each.context(context)._replace(alternate=alternate), sheet
                )
                result.notes.extend(sheet.notes)
                result.explanation.extend(aligned(list(self._rows(each.field, made, sheet))))
            taken = context.taken.union(*(rules.once.get(tag, ()) for tag, _ in outcome.made))
            context = context if at in source.pairing.links else context._replace(taken=taken)
        ranks = rules.ranks | {LEADER: ""}
        result.made.sort(key=lambda each: ranks.get(each.tag, each.tag))
        return result

    def _coded(self, record: Record, typed: list[Field], context: Context) -> Converted:
        """The coded fields that the typed ones change."""
        rules = self._rules
        tags = {each.tag for each in typed if each.tag in rules.read_coded.tags}
        if not tags:
            return Converted([], [], [])
        before, after = (
            [(LEADER, leader), *fields]
            for each in (Record.of(self._leader, []), record)
            for leader, fields in [rules.coded.convert(rules.read_coded(each), context)]
        )
        rows = [
            (code_row(row.table), f"{row.name} ({self._tables.document.origin('codes', row.name)})")
            for row in rules.coded.rows_used(rules.read_coded(record), context)
            if row.place[:3] in tags
        ]
        return Converted(
            [Field.parse(*each) for each in after if each not in before], [], aligned(rows)
        )

    def _rows(self, field: Field, made: list[Field], sheet: Worksheet) -> Iterator[tuple[str, str]]:
        tables = self._tables
        if self._rules.items.takes(field):
            yield field.tag, f"item ({tables.tables.document.origin('items', self._target)})"
        elif made == [field] and not sheet.mappings:
            yield field.tag, f"local field, copied ({tables.document.origin('local_tags')})"
        for name in dict.fromkeys(sheet.mappings):
            mapping = tables.mappings[name]
            yield f"{field.tag} > {mapping.tags[self._target]}", f"{name} ({mapping.origin})"
            unimarc = [field] if self._source == "unimarc" else made
            used = {code for each in unimarc for code, _ in each.subfields}
            for code, pair, remarks in subfield_rows(mapping):
                if code in used:
                    origin = tables.document.origin("fields", name, "subfields", code)
                    yield pair, f"{remarks} ({origin})".lstrip()
        if sheet.kinds and made:
            yield from heading_rows(made[0], sheet, tables.tables, self._target)


def _parsed(text: str) -> Field:
    if found := _CONTROL.fullmatch(text.strip("\r\n\t").lstrip()):
        return Field(found[1], found[2].rstrip().replace("#", " ").replace("\\", " "), [])
    return notation.parse(text)
