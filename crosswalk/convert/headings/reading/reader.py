"""From a field of either format to a heading."""

from collections.abc import Callable
from functools import partial

from crosswalk.convert.headings.heading import Element, Heading
from crosswalk.convert.headings.marks import nonsort
from crosswalk.convert.headings.marks.punctuation import Punctuation
from crosswalk.convert.headings.reading.damage import repaired
from crosswalk.convert.headings.reading.dividing import divide
from crosswalk.convert.headings.reading.flat_names import NameKind
from crosswalk.convert.headings.reading.indicators import (
    FormReader,
    describe,
    read_scheme,
    select_kind,
)
from crosswalk.convert.headings.reading.name_titles import NameTitleReader
from crosswalk.convert.headings.reading.order import arrange
from crosswalk.convert.headings.reading.subfields import SubfieldReader
from crosswalk.convert.headings.reading.unpunctuating import strip_marks, without_leading_marks
from crosswalk.convert.headings.worksheet import Worksheet
from crosswalk.marc.record import MARC21, UNIMARC, Field, Format
from crosswalk.tables.definitions import Definition
from crosswalk.tables.tables import Tables


class Reader:
    def __init__(self, tables: Tables, source: Format, final_stop: bool = True) -> None:
        self._tables = tables
        self._source = source
        self._final_stop = final_stop
        self._punctuation = Punctuation(tables.settings)
        self._forms = FormReader(tables, source)
        self._subfields = SubfieldReader(tables, source)
        self._name_titles = NameTitleReader(tables, self._subfields, self._punctuation)

    def read(
        self,
        field: Field,
        sheet: Worksheet,
        kind_of: Callable[[Heading], NameKind | None] | None = None,
    ) -> Heading:
        """A field with no text has no elements. `kind_of` may know what a flat name names."""
        heading = self._read(field, sheet, None)
        if kind_of and heading.guessed:
            sheet.reads_words()
            if known := kind_of(heading):
                sheet.notes.clear()
                return self._read(field, sheet, known)
        return heading

    def _read(self, field: Field, sheet: Worksheet, known: NameKind | None) -> Heading:
        tables, source = self._tables, self._source
        definition = tables.definitions[source][field.tag]
        field = repaired(field, definition, tables.settings.mistyped_codes, sheet)
        field = self._with_entry(field, sheet)
        if source == UNIMARC and not sheet.as_released:
            field = without_leading_marks(field, sheet)
        if source == UNIMARC and field.tag == tables.name_title_tag:
            heading = self._name_titles.read(field, known, sheet)
        else:
            heading = Heading(select_kind(tables.by_tag[source][field.tag], field, source, sheet))
            self._subfields.gather(heading, field.subfields, heading.kind.rules, sheet)
            heading.form = self._forms.read(heading, field.indicators, definition, sheet)
            self._note_repeats(field, definition, sheet)
        self._note_indicators(field, heading, definition, sheet)
        if source == MARC21:
            read_scheme(heading, field.indicators, tables.schemes, sheet)
            self._mark_article(heading, field.indicators, sheet)
        if heading.kind.table.punctuated:
            final = source == MARC21 and self._final_stop and definition.final_stop
            strip_marks(heading, self._punctuation, source == MARC21, final, sheet)
        _set_roles_aside(heading)
        if heading.elements:
            arrange(heading, tables, sheet)
        if source == MARC21 and (heading.kind.rules.splits or heading.titled):
            divide(heading, tables, self._punctuation.commas, sheet)
        return heading

    def _with_entry(self, field: Field, sheet: Worksheet) -> Field:
        """`$1Webster$bH.`: a digit was typed for the `a` that starts the heading."""
        codes = list(dict(field.subfields))
        if "a" in codes or not codes or not codes[0].isdigit():
            return field
        subdivisions = self._tables.subdivisions.by_code[self._source]
        name_follows = any(code.isalpha() and code not in subdivisions for code in codes)
        value = field.subfields[0][1]
        if (name_follows or codes[0] not in self._tables.controls[self._source]) and sheet.ask(
            _is_words, value
        ):
            sheet.note(
                "entry-supplied", f"There is no $a, so the text in ${codes[0]} took its place"
            )
            return field.with_subfield(0, "a", value)
        return field

    def _note_indicators(
        self, field: Field, heading: Heading, definition: Definition, sheet: Worksheet
    ) -> None:
        """Those with a meaning have been dealt with where that was read."""
        for at in definition.invalid_indicators(field.indicators):
            meaning = heading.kind.indicators[self._source][at]
            if meaning in (" ", "nonfiling") or heading.guessed:
                sheet.note(
                    "indicator-inferred",
                    f"{describe(field.indicators, at)} is not defined and was ignored",
                )

    def _note_repeats(self, field: Field, definition: Definition, sheet: Worksheet) -> None:
        if len(dict(field.subfields)) == len(field.subfields):
            return
        codes = [code for code, _ in field.subfields if code.isalpha() and code != "a"]
        for code in dict.fromkeys(codes):
            if codes.count(code) > 1 and code in definition.codes - definition.repeatable:
                sheet.note(
                    "subfield-moved", f"${code} is not repeatable. All its text was kept; check it"
                )

    def _mark_article(self, heading: Heading, indicators: str, sheet: Worksheet) -> None:
        at = heading.kind.position("nonfiling", MARC21)
        if at is None or indicators[at] not in "123456789" or not heading.elements:
            return
        entry = heading.elements[0]
        if nonsort.has_marks(entry.text):
            return
        start = sheet.ask(partial(nonsort.article, nonfiling=int(indicators[at])), entry.text)
        if not entry.text.startswith(start):
            sheet.reads_words()
        if start:
            entry.text = nonsort.marked(entry.text, start)
        else:
            sheet.note(
                "non-sort-dropped",
                f"The non-filing count {indicators[at]} ends inside a word, so no marks were set",
            )


def _set_roles_aside(heading: Heading) -> None:
    elements: list[Element] = []
    for element in heading.elements:
        if element.rule.part != "role":
            elements.append(element)
            continue
        heading.roles.append(element.text)
        heading.local_last += element.local
        if elements:
            elements[-1].identifiers += element.identifiers
    heading.elements = elements


def _is_words(text: str) -> bool:
    """As opposed to a code or a number."""
    return text[:1].isupper() and not any(each.isdigit() for each in text)
