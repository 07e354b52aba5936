"""Converting a whole authority record, and keeping what the way back will need."""

from collections.abc import Iterable
from dataclasses import replace

from crosswalk.authorities import coded
from crosswalk.authorities.headings import role
from crosswalk.authorities.translation import ORDER, Translation, Translator, Unit
from crosswalk.findings import CODES, Finding, Log
from crosswalk.headings.worksheet import Worksheet
from crosswalk.marc.notation import show
from crosswalk.marc.record import FORMAT_NAMES, OTHER, Field, Format, Record, without_lengths
from crosswalk.records import flavour, originals
from crosswalk.records.originals import LEADER, Original
from crosswalk.rules.tables import Tables


def without_gender(record: Record, side: Format, tables: Tables, log: Log) -> Record:
    """The one loss that a profile can choose. It reaches into originals too."""
    dropped: dict[int, list[tuple[str, bytes]]] = {}
    for at, (tag, data) in enumerate(record.raw_fields):
        original = originals.read(data, tables) if originals.MARK in data else None
        if tag == coded.gender_tag(side) or (
            original and original.tag == coded.gender_tag(original.format)
        ):
            log.add("left-out", "The profile leaves gender out, so the field is gone for good", tag)
            dropped[at] = []
    return record.replaced(dropped)


class AuthorityConverter:
    def __init__(
        self,
        tables: Tables,
        target: Format,
        keep_originals: bool = True,
        show_returns: bool = False,
    ) -> None:
        self._tables = tables
        self._source, self._target = OTHER[target], target
        self._keep = keep_originals
        self._show_returns = show_returns
        self._there, self._back = Translator(tables, target), Translator(tables, self._source)
        self._store, self._stores = originals.tags_in_use(tables, "authority")

    def convert(self, record: Record, log: Log) -> Record:
        side = flavour.body_format(record)
        if not self._tables.settings.gender:
            record = without_gender(record, side, self._tables, log)
        record, kept = self._take_originals(record, side, log)
        if side == self._target:
            log.count("records", "already_converted")
            return record
        log.count("records", "converted")
        source = [*map(record.field, range(len(record.tags))), Field(LEADER, record.leader, [])]
        translation = self._there.translate(source, kept, log)
        new = self._originals(source, translation, log)
        *fields, leader = translation.fields
        result = Record.of(leader.indicators, [each.raw for each in fields])
        if new and self._keep:
            result = result.inserted(
                result.place_for(self._store), [each.stored(self._store) for each in new]
            )
        return result

    def _take_originals(
        self, record: Record, side: Format, log: Log
    ) -> tuple[Record, list[Original]]:
        kept, taken = [], []
        for at, (tag, data) in enumerate(record.raw_fields):
            if tag not in self._stores or originals.MARK not in data:
                continue
            original = originals.read(data, self._tables)
            if not self._keep:
                originals.report_removed(tag, data, log)
                taken.append(at)
            elif original is None:
                originals.report_unreadable(tag, data, log)
            elif original.format == self._target != side:
                kept.append(original)
                taken.append(at)
        return record.replaced({at: [] for at in taken}), kept

    def _originals(self, source: list[Field], translation: Translation, log: Log) -> list[Original]:
        fresh = [unit for unit in translation.units if not unit.restored]
        needed = [unit for unit in fresh if not self._returns(unit, translation, log)]
        log.counts += [("authority_fields", "restored")] * (len(translation.units) - len(fresh))
        kept, returned = self._rehearse(needed, translation.fields)
        # A field can return by itself and not among the others. Then every field is kept.
        if self._plain(returned) != self._plain(source):
            kept, returned = self._rehearse(fresh, translation.fields)
        if codes := self._coded_originals(source, translation.fields, returned, log):
            kept = codes + kept
            returned = self._back.translate(translation.fields, kept, Log()).fields
        return kept + self._order(source[:-1], returned[:-1])

    def _rehearse(self, units: list[Unit], made: list[Field]) -> tuple[list[Original], list[Field]]:
        """The originals of these units, and what would come back with them."""
        kept = self._field_originals(units, made)
        return kept, self._back.translate(made, kept, Log()).fields

    def _plain(self, fields: list[Field]) -> list[Field]:
        return sorted(each for each in fields if each.tag not in self._there.coded.source_tags)

    def _returns(self, unit: Unit, translation: Translation, log: Log) -> bool:
        (source,) = unit.sources
        context = replace(translation.context, made=set())
        returned = [
            each for made in unit.made for each in self._back.convert(made, context, Worksheet())
        ]
        exact = returned == [source]
        log.findings += as_findings(unit.sheet.notes, source, unit.made) if unit.sheet.notes else []
        outcome = "by_rules" if exact else "need_original"
        log.count("authority_fields", outcome)
        if role(source.tag, self._source):
            log.count("headings", outcome)
        if unit.made:
            log.count("mappings", f"{source.tag} > {unit.made[0].tag}")
            log.findings += (
                [] if exact else inexact(source, unit.made, returned, self._show_returns)
            )
        else:
            log.count("no_rule", source.tag)
            message = (
                f"{FORMAT_NAMES[self._target]} has no place for this field. "
                "Only an original holds it"
            )
            log.add("no-rule", message, source.tag, show(source))
        return exact

    def _coded_originals(
        self, source: list[Field], made: list[Field], returned: list[Field], log: Log
    ) -> list[Original]:
        kept = []
        for tag in self._there.coded.source_tags:
            mine = [each.text for each in source if each.tag == tag]
            exact = _coded_texts(source, tag) == _coded_texts(returned, tag)
            if tag != LEADER:
                log.counts += [
                    ("authority_fields", "by_rules" if exact else "need_original")
                ] * len(mine)
            if not exact:
                link = coded.evidence(tag, self._source, made)
                texts: list[str | None] = [*mine] or [None]
                kept += [Original(self._source, tag, text, link) for text in texts]
        return kept

    def _field_originals(self, units: list[Unit], fields: list[Field]) -> list[Original]:
        raw = [each.raw for each in fields]
        positions = {id(each): at for at, each in enumerate(fields)}
        kept = []
        for unit in units:
            made = (positions[id(each)] for each in unit.made)
            link = originals.AND.join(originals.link_to([raw[at]], raw[:at]) for at in made)
            kept += [
                Original(self._source, each.tag, each.text, link or "at0") for each in unit.sources
            ]
        return kept

    def _order(self, source: list[Field], returned: list[Field]) -> list[Original]:
        """For each source field, where it stands among those that come back sorted by tag."""
        if source == returned or sorted(source) != sorted(returned):
            return []
        waiting: list[Field | None] = [*returned]
        ranks = []
        for each in source:
            ranks.append(waiting.index(each))
            waiting[ranks[-1]] = None
        return [Original(self._source, ORDER, "  \x1fa" + " ".join(map(str, ranks)), "at0")]


def _coded_texts(fields: list[Field], tag: str) -> list[str]:
    """A leader's lengths change whenever the record is written, so they are left out."""
    texts = [each.text for each in fields if each.tag == tag]
    return [without_lengths(text) for text in texts] if tag == LEADER else texts


def as_findings(
    notes: Iterable[tuple[str, str]], source: Field, made: list[Field]
) -> list[Finding]:
    """What a check would call an error is a mere note once it has been put right."""
    before, after = show(source), show(*made)
    return [
        Finding(
            code,
            "note" if CODES[code][0] == "error" else CODES[code][0],
            message,
            source.tag,
            before,
            after,
        )
        for code, message in notes
    ]


def inexact(
    source: Field, made: list[Field], returned: list[Field], show_returns: bool
) -> list[Finding]:
    if show_returns:
        note = ("returns-differently", "By the rules alone the field comes back differently")
        return as_findings([note], source, returned)
    note = ("original-needed", "Only its original can bring this field back exactly as it was")
    return as_findings([note], source, made)
