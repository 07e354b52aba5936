"""Running every check over a record's headings."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from crosswalk.commands.check import attributes, characters, dates, marks, names, structure
from crosswalk.commands.check.subject import Problem, Standards, Subject
from crosswalk.convert.authorities import headings as authority
from crosswalk.convert.headings.converter import Verifier
from crosswalk.convert.headings.parallel_scripts import Links
from crosswalk.convert.headings.reading.damage import repaired
from crosswalk.convert.headings.reading.reader import Reader
from crosswalk.convert.headings.worksheet import Worksheet
from crosswalk.convert.subjects.recognition import Recogniser
from crosswalk.files import flavour
from crosswalk.marc.record import FORMATS, MARC21, Field, Format, Record
from crosswalk.marc.text import composed
from crosswalk.tables.definitions import Definition
from crosswalk.tables.tables import Tables

_CHECKS: list[Callable[[Subject], Iterator[Problem]]] = [
    structure.emptiness,
    structure.indicators,
    structure.subfields,
    structure.embedded,
    structure.scheme,
    characters.invisible,
    characters.look_alikes,
    dates.swapped,
    dates.name_dates,
    names.numeration,
    names.meeting,
    names.article,
    marks.non_sort_marks,
    marks.nonfiling,
    marks.mesh_capitals,
    marks.inner_stop,
    marks.final_mark,
]
_PUNCTUATION_OMITTED = "cn"  # MARC 21 leader/18


class Scope(NamedTuple):
    """The fields of one record that are checked, and what kind of record it is."""

    sides: dict[int, Format]
    """The format of each field, by its position."""
    authority: bool
    punctuated: bool = True


class Checker:
    def __init__(self, tables: Tables, verifier: Verifier | None = None) -> None:
        self._tables = tables
        self._verifier = verifier
        self._recogniser = Recogniser(tables)
        self.links = Links(tables)
        self._readers = {side: Reader(tables, side) for side in FORMATS}
        self.standards = {
            (side, established): Standards(tables, side, established)
            for side in FORMATS
            for established in (False, True)
        }

    def scope(self, record: Record) -> Scope:
        body = flavour.body_format(record)
        if flavour.is_authority(record):
            sides = {at: body for at, tag in enumerate(record.tags) if tag >= "100"}
            return Scope(sides, authority=True)
        contents = self._recogniser.contents(record)
        sides = contents.fields
        if body == MARC21:
            defined = self._tables.definitions[body]
            sides |= {at: body for at in contents.unmapped if record.tags[at] in defined}
        punctuated = body != MARC21 or record.leader[18] not in _PUNCTUATION_OMITTED
        return Scope(dict(sorted(sides.items())), authority=False, punctuated=punctuated)

    def problems(self, field: Field, side: Format, scope: Scope) -> Iterator[Problem]:
        if scope.authority:
            yield from self._authority_problems(field, side)
            return
        linked = field.tag == self.links.tag
        standards = self.standards[side, False]
        view = regular = self.links.as_regular(field)
        if side == MARC21 and self._tables.settings.marc21_conventions.sorted_subdivisions:
            view = standards.subdivisions.restored(view, Worksheet())
        definition = self._tables.definitions[side][view.tag]
        for problem in self._problems(view, definition, standards, scope.punctuated):
            if linked and problem.code == "scheme-unclaimed":
                continue
            if problem.corrected and side == MARC21:
                parts = problem.corrected
                if view != regular:
                    parts = [standards.subdivisions.sorted(each, Worksheet()) for each in parts]
                if linked:
                    parts = list(map(self.links.as_alternate, parts))
                problem = problem._replace(corrected=self.links.linked_once(parts))
            yield problem
        if self._verifier and field.tag in self._tables.by_tag[side]:
            yield from self._unverified(field, side, self._verifier)

    def combined(self, earlier: Field, field: Field, side: Format, scope: Scope) -> Problem | None:
        """What is wrong with having both fields. The correction stands for the earlier one."""
        if earlier.tag != field.tag:
            return None
        if scope.authority and not authority.role(field.tag, side):
            policy = self._tables.settings.authority_policy
            return attributes.mergeable(earlier, field, policy) if side == MARC21 else None
        if earlier == field:
            return Problem(
                "heading-duplicate", "The record has this heading already. Delete one", [earlier]
            )
        if _comparable(earlier) == _comparable(field):
            return Problem(
                "heading-duplicate",
                "The record has this heading already, but for case or punctuation. Delete one",
            )
        return None

    def _problems(
        self, field: Field, definition: Definition, standards: Standards, punctuated: bool
    ) -> Iterator[Problem]:
        sheet = Worksheet()
        mended = repaired(field, definition, self._tables.settings.mistyped_codes, sheet)
        yield from (Problem(code, message, [mended]) for code, message in sheet.notes)
        subject, sheet = Subject(mended, definition, standards, punctuated), Worksheet()
        wanted = standards.policy.apply(mended, sheet)
        yield from (Problem(code, message, wanted) for code, message in sheet.notes)
        for check in _CHECKS:
            for problem in check(subject):
                yield problem
                if problem.code == "heading-empty":
                    return

    def _authority_problems(self, field: Field, side: Format) -> Iterator[Problem]:
        found = authority.role(field.tag, side)
        if found is None:
            if side == MARC21:
                yield from attributes.problems(field, self._tables.settings.authority_policy)
            return
        view = authority.as_subject(field, found, side, self._tables)
        if view.subfields != [
            pair for pair in field.subfields if pair in view.subfields
        ] or not field.first("a"):
            editable = False  # it embeds fields under other tags, or is a bare subdivision
        else:
            editable, view = len(field.indicators) == 2, view.with_subfields(field.subfields)
        definition = authority.definition(found, side, self._tables)
        for problem in self._problems(view, definition, self.standards[side, True], True):
            subdivision = side == MARC21 and field.tag[1] == "8"  # an X8X has no $a
            variant = found.block == authority.SEE_FROM  # may well be the name with its article
            if (problem.code == "entry-missing" and subdivision) or (
                problem.code == "initial-article" and variant
            ):
                continue
            corrected = None
            if editable and problem.corrected and problem.corrected[0].tag == view.tag:
                (new,) = problem.corrected
                changed = new.indicators != view.indicators
                indicators = (
                    authority.own_indicators(new, found.block, side, self._tables)
                    if changed
                    else field.indicators
                )
                corrected = [Field(field.tag, indicators, new.subfields)]
            yield problem._replace(corrected=corrected)

    def _unverified(self, field: Field, side: Format, verifier: Verifier) -> Iterator[Problem]:
        heading = self._readers[side].read(field, Worksheet(), verifier.kind_of)
        demoted, sheet = field, Worksheet()
        if heading.elements and not verifier.link(heading, side, sheet):
            demoted = self.standards[side, False].policy.demoted(field, sheet)
        for code, message in sheet.notes:
            yield Problem(code, message, [demoted] if code == "policy-scheme" else None)


def _comparable(field: Field) -> tuple[str, list[tuple[str, str]]]:
    texts = [(code, composed(value).casefold().strip(" .,")) for code, value in field.subfields]
    return field.indicators[1:], texts
