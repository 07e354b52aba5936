"""`inspect`: what an export holds, and the conversion that fits it."""

import re
from collections import Counter
from collections.abc import Mapping

from crosswalk.commands.inspect.conventions.observing import Observer
from crosswalk.commands.inspect.conventions.unimarc_habits import FLAT, meeting_style, technique
from crosswalk.commands.inspect.item_layout import candidates
from crosswalk.convert.authorities import headings as authority
from crosswalk.convert.headings.policy.policy import Policy
from crosswalk.convert.headings.reading.damage import repaired
from crosswalk.convert.headings.worksheet import Worksheet
from crosswalk.convert.subjects.recognition import Recogniser
from crosswalk.files import flavour
from crosswalk.findings import Log
from crosswalk.marc.record import FORMATS, UNIMARC, Field, Format, Record
from crosswalk.tables.conventions import NO_SCHEME
from crosswalk.tables.layers import shipped_profiles
from crosswalk.tables.tables import Tables

Counts = Mapping[str, Counter[str]]

_DIALECT = ("name_title", "meetings")
_GREEK = re.compile("[Α-ω]{2}")


class Inspect:
    """With `learn`, it also counts the evidence for a catalogue's conventions."""

    def __init__(self, tables: Tables, learn: bool = False) -> None:
        self.tables = tables
        self._recogniser = Recogniser(tables)
        self._policies = {side: Policy(tables, side) for side in FORMATS}
        self._observer = Observer(tables) if learn else None

    def __call__(self, record: Record, log: Log) -> Record:
        body, is_authority = flavour.body_format(record), flavour.is_authority(record)
        log.count("formats", body)
        log.count("types", "authority" if is_authority else "bibliographic")
        log.count(
            "declared_encodings",
            flavour.declared_charset(record) or flavour.declaration(record).strip() or "nothing",
        )
        if is_authority:
            self._authority(record, body, log)
        else:
            self._bibliographic(record, body, log)
        return record

    def _authority(self, record: Record, body: Format, log: Log) -> None:
        for at, tag in enumerate(record.tags):
            if found := authority.role(tag, body):
                field = record.field(at)
                subject = authority.as_subject(field, found, body, self.tables)
                self._count(field, subject, body, log)
                if self._observer:
                    self._observer.heading(subject, body, log, established=True)

    def _bibliographic(self, record: Record, body: Format, log: Log) -> None:
        contents = self._recogniser.contents(record)
        if local := candidates(record):
            log.sightings.append((body, local))
        log.counts += [("no_rule", record.tags[at]) for at in contents.unmapped]
        log.counts += [("records", "originals")] * len(contents.marked)
        if self._observer:
            self._observer.description(record, body, log)
        for at, side in contents.fields.items():
            field, sheet = record.field(at), Worksheet()
            if definition := self.tables.definitions[side].get(field.tag):
                field = repaired(field, definition, self.tables.settings.mistyped_codes, sheet)
            for code, message in sheet.notes:
                log.add(code, message, field.tag)
            self._count(field, field, side, log)
            log.count("schemes", self._policies[side].scheme(field) or NO_SCHEME)
            if self._observer:
                self._observer.heading(field, side, log)

    def _count(self, field: Field, subject: Field, side: Format, log: Log) -> None:
        log.count("subject_formats", side)
        log.count("subject_scripts", "greek" if _GREEK.search(field.text) else "other")
        log.count("tags", field.tag)
        log.counts += [("subfields", f"{field.tag}${code}") for code, _ in field.subfields]
        if side == UNIMARC and subject.tag == self.tables.name_title_tag:
            log.count("name_title", technique(subject, self.tables).replace(FLAT, "standard"))
        elif side == UNIMARC and (style := meeting_style(subject, self.tables)):
            log.count("meetings", style)


def sample_format(counts: Counts) -> Format:
    """The format of most of the subjects, or else of most of the records."""
    sides = counts.get("subject_formats") or counts.get("formats") or Counter()
    return max(FORMATS, key=sides.__getitem__)


def dialect(counts: Counts, tables: Tables) -> dict[str, str]:
    """The settings that write UNIMARC as the file mostly has it, where those in force do not."""
    seen = {name: counts[name].most_common(1)[0][0] for name in _DIALECT if counts.get(name)}
    return {name: value for name, value in seen.items() if value != getattr(tables.settings, name)}


def greek_profile(counts: Counts) -> str:
    """The shipped profile for a Greek file's dialect, or nothing. Each names a Greek system."""
    scripts = counts.get("subject_scripts") or Counter()
    if sample_format(counts) != UNIMARC or 3 * scripts["greek"] <= scripts.total():
        return ""

    def fit(profile: str) -> int:
        settings = Tables([profile] if profile else []).settings
        return sum(counts.get(name, Counter())[getattr(settings, name)] for name in _DIALECT)

    return max(["", *shipped_profiles()], key=fit)
