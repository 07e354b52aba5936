"""A record that is converted whole: every field and the leader, in the target's order."""

from collections.abc import Iterable, Mapping
from hashlib import blake2b
from itertools import chain
from operator import itemgetter

from crosswalk.convert.coded.places import Coded
from crosswalk.convert.fields.round_trip import Context, Outcome
from crosswalk.convert.headings.script_pairs import ScriptPairs
from crosswalk.convert.records.engine import Conversion, Engine, Keeping
from crosswalk.convert.records.layouts import NOBODY, Layouts
from crosswalk.convert.records.rules import RecordRules
from crosswalk.convert.subjects.recognition import Survey
from crosswalk.convert.way_back import originals
from crosswalk.convert.way_back.order import ORDER, in_order, order_text
from crosswalk.convert.way_back.originals import LEADER, Fingerprints, Original
from crosswalk.files import flavour
from crosswalk.findings import Finding, Log, finding
from crosswalk.marc.notation import show
from crosswalk.marc.record import (
    FORMAT_NAMES,
    LEADER_LENGTH,
    Field,
    Format,
    Record,
    without_lengths,
)
from crosswalk.tables.records import CURRENT, supplied_field

_Row = tuple[str, int, str, bytes]
"""A field of the result: what it sorts under, the source field that made it, its tag and bytes."""

_RANK, _OWNER, _TAG = map(itemgetter, range(3))


class Rebuilding(Engine):
    def __init__(self, there: RecordRules, back: RecordRules, keeping: Keeping) -> None:
        tables = there.tables.tables
        super().__init__(tables, there.target, there, back, keeping)
        self.there, self._back = there, back
        self._pairs = ScriptPairs(tables, names_scripts=True)
        self._store, self._stores = originals.tags_in_use(tables, there.tables.record_type)
        self._made = Layouts(there.tables.once[self.target], there.ranks)
        self._given = Layouts(there.tables.once[self.source], back.ranks)
        self._required = [
            (getattr(each, self.source), getattr(each, self.target), each.supplied)
            for each in there.tables.settings.required.values()
        ]
        self._rank = there.ranks.get

    def _survey(self, record: Record, log: Log) -> Survey:
        coded, side = self.there.read_coded.tags, flavour.body_format(record)
        fields = {at: side for at, tag in enumerate(record.tags) if tag not in coded}
        survey = Survey(fields, [], [], {}, {}, [])
        if not self._stores.isdisjoint(record.tags):
            self._find_originals(record, survey, side)
        if side == self.source:
            fields.update(dict.fromkeys(self.there.converted_already(record), self.target))
        # A record of coded data alone still has a format.
        survey.fields = fields or {len(record.tags): side}
        return survey

    def _find_originals(self, record: Record, survey: Survey, side: Format) -> None:
        for at, (tag, data) in enumerate(record.raw_fields):
            if tag in self._stores and originals.MARK in data:
                survey.stored.append(at)
                del survey.fields[at]
                if original := originals.read(data, self.there.tables.tables):
                    survey.originals[at] = original
        linked = {}
        for at, original in survey.originals.items():
            if side == self.target or original.tag in (*self._back.read_coded.tags, ORDER):
                survey.spared.append(at)
            elif original.format == self.target:
                linked[at] = original
        if linked:
            survey.matches = originals.match(linked, {at: record.field(at) for at in survey.fields})

    def _convert(self, job: Conversion, given: Mapping[int, Outcome] | None, log: Log) -> None:
        record = job.source
        job.survey.fields.pop(len(record.tags), None)
        spared = self._take_spared(job) if job.survey.stored else []
        coded = self.there.read_coded(record)
        context = self.there.context(record, coded)
        self._prepare(job)
        self._convert_fields(job, given, (context, context))
        rows = self._rows(job)
        if job.beside or self._made.repeats(map(_TAG, rows)):
            self._give_tags_once(job, given, context)
            rows = self._rows(job)
        if job.pairing.links:
            self._relink(job)
            rows = self._rows(job)
        supplied = self._supply(job, rows, log)
        leader, made = self._coded(coded, context, rows, spared, log)
        rows += [(tag, NOBODY, tag, text.encode()) for tag, text in made]
        implied = self._imply(job, leader, made, rows)
        rows.sort(key=_RANK)
        storage = None
        for original in spared:
            if original.tag == ORDER:
                rows, storage = in_order(rows, original.text or "")
        _, owners, tags, data = map(list, zip(*rows, strict=True))
        job.result, job.owners = Record(leader, tags, data, storage), owners
        self.there.take_stock(record, job.result, log)
        if not self._keeping.proves:
            self._report(job, log)
            return
        made_coded = self._back.read_coded(job.result)
        self._back.add_heading_tag(made_coded, record.tags)
        back = self._back.context(job.result, made_coded)
        self._prove_among_others(job, given, context, back)
        needed = self._report(job, log)
        kept = self._coded_originals(coded, made_coded, back, log)
        if self._keeping.writes_originals:
            if implied and not self._back.types.added(job.result):
                supplied += implied
            order = self._order(job)
            # The way back implies 336-338 only for a record that has no originals.
            if not (kept or order or supplied or set(needed) - {*self.there.types.added(record)}):
                needed, supplied = [], [] if job.survey.stored else self.there.types.lacking(record)
            if needed or supplied:
                kept += self._field_originals(job, needed, supplied)
            self.keep(job, kept + order)

    def _take_spared(self, job: Conversion) -> list[Original]:
        """The originals of coded data and of the order. Those of no use here travel on."""
        record, survey, spared = job.source, job.survey, []
        for at in survey.stored:
            if at in job.changes:
                continue
            if at in survey.spared and survey.originals[at].format == self.target:
                spared.append(survey.originals[at])
                job.changes[at] = []
            else:
                job.changes[at] = [(record.tags[at], record.data[at])]
        return spared

    def _undoes_links(self, record: Record, linked: dict[int, Field], target: Format) -> bool:
        return self.there.tables.edition != CURRENT

    def _in_order(self, made: dict[int, Field]) -> Iterable[int]:
        return sorted(made, key=lambda at: self._rank(made[at].tag, made[at].tag))

    def _give_tags_once(
        self, job: Conversion, given: Mapping[int, Outcome] | None, context: Context
    ) -> None:
        """A field whose counterpart does not repeat, and is there already, is converted again."""
        once = self._made.once
        fields = chain(job.beside, *job.changes.values())
        restored = [once[tag] for tag, data in fields if tag in once and not _is_linked(data)]
        taken = frozenset[str]().union(*restored)
        for at, outcome in job.outcomes.items():
            if job.pairing.is_alternate(at) or (given and at in given):
                continue  # a second script shares its partner's place
            if any(tag in taken for tag, _ in outcome.made):
                contexts = context._replace(taken=taken), context
                scripts = [each for each, partner in job.pairing.partners.items() if partner == at]
                for each in job.outcomes.keys() & [at, *scripts]:
                    job.outcomes[each] = self._convert_field(job, each, contexts)
                    self._needs_original(job, each)
            taken = taken.union(*(once.get(tag, ()) for tag, _ in job.outcomes[at].made))

    def _rows(self, job: Conversion) -> list[_Row]:
        """In the order of their source fields."""
        rank = self._rank
        rows = [
            (rank(tag, tag), at, tag, data)
            for at, outcome in job.outcomes.items()
            for tag, data in outcome.made
        ]
        if len(job.outcomes) < len(job.survey.fields) or job.changes:
            fields = job.source.raw_fields
            others = {at: [fields[at]] for at in job.survey.fields if at not in job.outcomes}
            others |= job.changes
            others[NOBODY] = [each.raw for each in job.unplaced if each.text is not None]
            rows += [
                (rank(tag, tag), at, tag, data) for at, made in others.items() for tag, data in made
            ]
            rows.sort(key=_OWNER)
        return rows

    def _supply(self, job: Conversion, rows: list[_Row], log: Log) -> list[tuple[str, str]]:
        """Add the fields that the target requires. Returns the tags that either side lacked."""
        record, lacking = job.source, []
        for source, target, supplied in self._required:
            if self.target in supplied and target not in map(_TAG, rows):
                if any(
                    (original.tag, original.text) == (target, None) and at in job.survey.matches
                    for at, original in job.survey.originals.items()
                    if self._keeping.uses_originals
                ):
                    continue  # it is going back to a source that had none
                number = blake2b(b"\x1e".join(record.data), digest_size=8).hexdigest()
                field = supplied_field(target, supplied[self.target].replace("{number}", number))
                rows.append((target, NOBODY, *field.raw))
                log.add_habit(_supplied(field, self.target))
                lacking.append((source, target))
            elif self.source in supplied and source not in record.tags:
                lacking.append((source, ""))
        for tag, data in job.wanted:
            if tag not in map(_TAG, rows):
                rows.append((tag, NOBODY, tag, data))
                lacking.append((tag, tag))
        return lacking

    def _imply(
        self, job: Conversion, leader: str, coded: list[tuple[str, str]], rows: list[_Row]
    ) -> list[tuple[str, str]]:
        """Add the 336-338 that the codes determine, unless the record is on its way back."""
        stored = job.survey.originals.values() if self._keeping.uses_originals else ()
        fields = self._back.types.implied(leader, coded)
        if not fields or any(each.format == self.target for each in stored):
            return []
        present = set(map(_TAG, rows))
        fields = {tags: made for tags, made in fields.items() if tags[1] not in present}
        rows += [(tag, NOBODY, tag, data) for (_, tag), made in fields.items() for data in made]
        return list(fields)

    def _coded(
        self, coded: Coded, context: Context, rows: list[_Row], spared: list[Original], log: Log
    ) -> tuple[str, list[tuple[str, str]]]:
        """An original of a coded field takes the place of whatever the rules made under its tag."""
        self.there.add_heading_tag(coded, map(_TAG, rows))
        leader, made = self.there.coded.convert(coded, context, None if spared else log)
        for tag in self._back.read_coded.tags if spared else ():
            mine = [original for original in spared if original.tag == tag]
            if mine and mine[0].link != self._back.read_coded.evidence(tag, coded):
                for original in mine:
                    originals.report_stale(original, log)
            elif mine and tag == LEADER:
                leader = _untrimmed_leader(mine[0].text or "")
            elif mine:
                made = [each for each in made if each[0] != tag]
                made += [(tag, original.text) for original in mine if original.text is not None]
        return leader, made

    def _prove_among_others(
        self, job: Conversion, given: Mapping[int, Outcome] | None, context: Context, back: Context
    ) -> None:
        """Each field was brought back by itself, and as if the record would show the same."""
        tags = job.source.tags
        if back != context:
            assumed, real = self._relevant[context, context], self._relevant[context, back]
            for at, outcome in job.outcomes.items():
                tag = job.pairing.bare[at].tag if at in job.pairing.bare else tags[at]
                if assumed[tag] != real[tag] and at not in (given or ()):
                    again = self._convert_field(job, at, (context, back))
                    if again.made == outcome.made:
                        job.outcomes[at] = again
                    elif not again.exact:
                        self._needs_original(job, at)
        for place in self._back.restated(job.result):
            if job.owners and job.owners[place] in job.outcomes:
                self._needs_original(job, job.owners[place])
        if self._given.repeats(tags):
            once = self._given.once
            # A restored field with a link may be a second script, and so holds no place.
            rivals = {
                at: once[tag]
                for at, tag in enumerate(tags)
                if tag in once
                and not job.pairing.is_alternate(at)
                and (at in job.outcomes or not _is_linked(job.source.data[at]))
            }
            for at, group in rivals.items():
                if at in job.outcomes and list(rivals.values()).count(group) > 1:
                    self._needs_original(job, at)

    def _coded_originals(
        self, coded: Coded, made: Coded, back: Context, log: Log
    ) -> list[Original]:
        leader, fields = self._back.coded.convert(made, back)
        returned: Coded = {}
        for tag, text in fields:
            returned[tag] = (*returned[tag], text) if tag in returned else (text,)
        # A leader's lengths change whenever the record is written.
        if without_lengths(leader) == without_lengths(coded[LEADER][0]):
            returned[LEADER] = coded[LEADER]
        kept, group = [], self.there.counted_as
        for tag in self.there.read_coded.tags:
            mine = coded.get(tag)
            exact = mine == returned.get(tag)
            if mine and tag != LEADER:
                log.counts += [(group, "by_rules" if exact else "need_original")] * len(mine)
            if not exact and self._keeping.writes_originals:
                link = self.there.read_coded.evidence(tag, made)
                kept += [Original(self.source, tag, each, link) for each in mine or (None,)]
        return kept

    def _field_originals(
        self, job: Conversion, needed: list[int], supplied: list[tuple[str, str]]
    ) -> list[Original]:
        record, result = job.source, job.result
        prints, kept = Fingerprints(result.tags, result.data), []
        for at in needed:
            link = prints.link(_places(job, at)) if job.changes[at] else "at0"
            kept.append(Original(self.source, record.tags[at], record.data[at].decode(), link))
        for source, target in supplied:
            link = prints.link(at for at, tag in enumerate(result.tags) if tag == target) or "at0"
            kept.append(Original(self.source, source, None, link))
        return kept

    def _order(self, job: Conversion) -> list[Original]:
        record, survey = job.source, job.survey
        returning = self._given.order(record.tags, job.owners or [], survey.matches.values())
        if not (returning or record.storage):
            return []
        spent = [at for at in survey.stored if not job.changes[at]]
        fields, own = record.raw_fields, range(len(record.tags))
        source, returned = (
            [fields[at] for at in each if at not in spent] for each in (own, returning or own)
        )
        text = order_text(source, returned, None if spent else record.storage)
        return [Original(self.source, ORDER, text, "at0")] if text else []

    def keep(self, job: Conversion, kept: list[Original]) -> None:
        if kept and job.owners is not None:
            at = job.result.place_for(self._store)
            stored = [each.stored(self._store, self.there.version(each)) for each in kept]
            job.result = job.result.inserted(at, stored)
            job.owners[at:at] = [NOBODY] * len(kept)


def _supplied(field: Field, side: Format) -> Finding:
    if field.tag in flavour.signs().titles:
        message = "The record has no title, so a reader will see this in its place. Give it one"
        return finding("title-supplied", message, field.tag, "", show(field))
    message = f"{FORMAT_NAMES[side]} requires a {field.tag}, so one was supplied"
    return finding("field-supplied", message, field.tag, "", show(field))


def _is_linked(data: bytes) -> bool:
    return b"\x1f6" in data


def _places(job: Conversion, at: int) -> list[int]:
    """Where the fields made from a source field stand, in the order in which they were made."""
    owners = job.owners or []
    if len(job.changes[at]) == 1:
        return [owners.index(at)]
    made = [tag for tag, _ in job.changes[at]]
    places = [place for place, owner in enumerate(owners) if owner == at]
    return sorted(places, key=lambda place: made.index(job.result.tags[place]))


def _untrimmed_leader(text: str) -> str:
    """A system may have trimmed its blanks."""
    if len(text) < LEADER_LENGTH:
        text = " " * (10 - text.find("22")) + text
    return text.ljust(LEADER_LENGTH)[:LEADER_LENGTH]
