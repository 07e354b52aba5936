"""`inspect`: what an export holds, and the conversion that fits it."""

import re
from collections import Counter
from collections.abc import Mapping

from crosswalk.authorities import headings as authority
from crosswalk.findings import Log
from crosswalk.headings.policy.policy import Policy
from crosswalk.headings.reading.damage import repaired
from crosswalk.headings.worksheet import Worksheet
from crosswalk.marc.record import FORMATS, MARC21, UNIMARC, Field, Format, Record
from crosswalk.records import flavour
from crosswalk.records.recognition import Recogniser
from crosswalk.rules.conventions import NO_SCHEME
from crosswalk.rules.layers import shipped_profiles
from crosswalk.rules.tables import Tables


class Inspect:
    def __init__(self, tables: Tables) -> None:
        self.tables = tables
        self._recogniser = Recogniser(tables)
        self._policies = {side: Policy(tables, side) for side in FORMATS}

    def __call__(self, record: Record, log: Log) -> Record:
        body, is_authority = flavour.body_format(record), flavour.is_authority(record)
        log.count("formats", body)
        log.count("types", "authority" if is_authority else "bibliographic")
        log.count(
            "declared_encodings",
            flavour.declared_charset(record) or flavour.declaration(record).strip() or "nothing",
        )
        if is_authority:
            for at, tag in enumerate(record.tags):
                if found := authority.role(tag, body):
                    field = record.field(at)
                    self._count(
                        field, authority.as_subject(field, found, body, self.tables), body, log
                    )
            return record
        survey = self._recogniser.survey(record)
        log.counts += [("no_rule", record.tags[at]) for at in survey.passed]
        log.counts += [("records", "originals")] * len(survey.stored)
        for at, side in survey.subjects.items():
            field, sheet = record.field(at), Worksheet()
            if definition := self.tables.definitions[side].get(field.tag):
                field = repaired(field, definition, self.tables.settings.mistyped_codes, sheet)
            for code, message in sheet.notes:
                log.add(code, message, field.tag)
            self._count(field, field, side, log)
            log.count("schemes", self._policies[side].scheme(field) or NO_SCHEME)
        return record

    def _count(self, field: Field, subject: Field, side: Format, log: Log) -> None:
        log.count("subject_formats", side)
        log.count("tags", field.tag)
        log.counts += [("subfields", f"{field.tag}${code}") for code, _ in field.subfields]
        if side == UNIMARC and subject.tag == self.tables.name_title_tag:
            log.count("name_title", self._technique(subject))
        elif side == UNIMARC and subject.tag == self.tables.kinds["meeting"].tags[UNIMARC]:
            rules = self.tables.kinds["meeting"].rules.by_code[UNIMARC]
            parts = [
                value.strip()
                for code, value in subject.subfields
                if code in rules and rules[code][0].table.group
            ]
            if parts and not parts[0].startswith("("):
                log.count("meetings", "bare")
            elif len(parts) > 1:  # one part in parentheses could be either of these
                log.count(
                    "meetings", "punctuated" if parts[0].endswith((":", ";")) else "parentheses"
                )

    def _technique(self, field: Field) -> str:
        table = self.tables.settings.name_titles
        if field.first(table.embedded_code):
            return "embedded"
        subdivisions = self.tables.subdivisions.by_code[UNIMARC]
        controls = self.tables.controls[UNIMARC]
        if any(
            code.isalpha() and code not in ("a", table.title_code, *subdivisions, *controls)
            for code, _ in field.subfields
        ):
            return "subfields"
        dated = re.search(r", [^,()]*\d[^,()]*$", field.first("a"))
        dashed = any(mark in field.first(table.title_code) for mark in table.subdivision_marks)
        return "punctuated" if dated or dashed else "standard"


def suggested_options(counts: Mapping[str, Counter[str]]) -> list[str]:
    """The direction, and the shipped profile that writes the dialect seen."""
    sides = counts.get("subject_formats") or counts.get("formats") or Counter([UNIMARC])
    if sides.most_common(1)[0][0] == MARC21:
        return ["--to", UNIMARC]

    def fit(profile: list[str]) -> int:
        settings = Tables(profile).settings
        return sum(
            counts.get(dialect, Counter())[getattr(settings, dialect)]
            for dialect in ("name_title", "meetings")
        )

    best = max([[], *([name] for name in shipped_profiles())], key=fit)
    return ["--to", MARC21, *(["--profile", *best] if best else [])]
