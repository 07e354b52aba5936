"""Reading UNIMARC name/title headings, in whichever technique they were written."""

import re

from crosswalk.convert.headings.heading import Element, Heading
from crosswalk.convert.headings.marks import nonsort
from crosswalk.convert.headings.marks.punctuation import STOP, Punctuation
from crosswalk.convert.headings.reading.flat_names import FlatReader, NameKind
from crosswalk.convert.headings.reading.indicators import FormReader, implied_form, select_kind
from crosswalk.convert.headings.reading.subfields import TEXT_CODES, SubfieldReader
from crosswalk.convert.headings.standard_identifiers import is_surely_identifier
from crosswalk.convert.headings.worksheet import Worksheet
from crosswalk.marc.damage import BLANKS
from crosswalk.marc.record import UNIMARC, Field
from crosswalk.tables.kinds import Kind
from crosswalk.tables.tables import Tables

_EMBEDDED = re.compile(r"(?!00)\d{3}[\d #|_\\]{0,2} *|00\d.+")


def embedded_fields(field: Field, code: str) -> list[Field]:
    """The field cut at each $1 that opens another. What precedes the first keeps the outer tag."""
    fields = [Field(field.tag, field.indicators, [])]
    for found, value in field.subfields:
        if found == code and _EMBEDDED.fullmatch(value):
            indicators = (
                value[3:] if value.startswith("00") else value[3:5].translate(BLANKS).ljust(2)
            )
            fields.append(Field(value[:3], indicators, []))
        else:
            fields[-1].subfields.append((found, value))
    return fields


def embeddable(tables: Tables, tag: str) -> list[Kind]:
    """The kinds of name that an embedded tag can hold. 701 and 702 are read like 700."""
    kinds = tables.by_tag[UNIMARC][tables.name_title_tag]
    return [kind for kind in kinds if kind.table.unimarc.embedded[:2] == tag[:2]]


class NameTitleReader:
    def __init__(self, tables: Tables, subfields: SubfieldReader, punctuation: Punctuation) -> None:
        self._tables = tables
        self._table = tables.settings.name_titles
        self._subfields = subfields
        self._punctuation = punctuation
        self._forms = FormReader(tables, UNIMARC)
        self._flat = FlatReader(tables, punctuation)

    def read(self, field: Field, known: NameKind | None, sheet: Worksheet) -> Heading:
        outer, *inner = embedded_fields(field, self._table.embedded_code)
        name = next((each for each in inner if embeddable(self._tables, each.tag)), None)
        if name is None:
            heading = self._read_flat(outer, known, sheet)
        else:
            kind = select_kind(embeddable(self._tables, name.tag), name, UNIMARC, sheet)
            heading = Heading(kind)
            self._subfields.gather(heading, outer.subfields, kind.rules, sheet)
        for embedded in inner:
            self._gather_embedded(heading, embedded, sheet)
        if name is not None:
            definition = self._tables.embedded[heading.kind.table.unimarc.embedded]
            heading.form = self._forms.read(heading, name.indicators, definition, sheet)
        return heading

    def _gather_embedded(self, heading: Heading, field: Field, sheet: Worksheet) -> None:
        rules = heading.kind.rules
        if field.tag == self._table.embedded_identifier:
            heading.controls.setdefault("identifier", []).append(field.indicators.strip())
        elif not embeddable(self._tables, field.tag):
            if field.tag not in self._table.embedded_titles:
                sheet.note("subfield-moved", f"Embedded field {field.tag} was read as a title")
            heading.titled, rules = True, self._tables.title.rules
        start, known = len(heading.elements), len(heading.controls.get("identifier", ()))
        self._subfields.gather(heading, field.subfields, rules, sheet)
        if embeddable(self._tables, field.tag) and len(heading.elements) > start:
            numbers = range(known, len(heading.controls.get("identifier", ())))
            heading.elements[start].identifiers += tuple(numbers)

    def _read_flat(self, field: Field, known: NameKind | None, sheet: Worksheet) -> Heading:
        codes = "".join(code for code, _ in field.subfields).partition(self._table.title_code)[0]
        subdivisions = self._tables.subdivisions.by_code[UNIMARC]
        own = TEXT_CODES.difference(subdivisions, self._tables.controls[UNIMARC])
        parts = [
            (code, value)
            for code, value in field.subfields[: len(codes)]
            if code in own and (code == "a" or not sheet.ask(is_surely_identifier, value.strip()))
        ]
        if not parts or self._is_title(field, sheet):
            heading = Heading(self._tables.title if parts else self._tables.kinds["person"])
            self._subfields.gather(heading, field.subfields, heading.kind.rules, sheet)
            return heading
        if known is None:
            further = "".join(code for code, _ in parts if code != "a")
            name = "".join(
                (". " if code == "b" else ", ") + value.strip(" ,") for code, value in parts
            )[2:]
            if self._subfields.nonsort.present(name):
                sheet.reads_words()
                name = nonsort.unmarked(self._subfields.nonsort.standard(name))
            known = self._flat.guess(name, further, sheet)
        heading = Heading(known.kind, guessed=True)
        self._subfields.gather(heading, field.subfields, known.kind.rules, sheet)
        heading.elements = [
            part for e in heading.elements for part in self._divided(e, heading, len(parts), sheet)
        ]
        heading.form = known.form or self._form(heading)
        return heading

    def _is_title(self, field: Field, sheet: Worksheet) -> bool:
        """A title with an article, a part name or a language, filed under the wrong tag."""
        names = self._tables.by_tag[UNIMARC][field.tag]
        own = self._tables.title.rules.by_code[UNIMARC].keys() - {
            code for kind in names for code in kind.rules.by_code[UNIMARC]
        }
        if field.first(self._table.title_code):
            return False
        codes = [code for code, _ in field.subfields if code.isalpha()]
        entry, marks = field.first("a"), self._subfields.nonsort
        entry = marks.standard(entry, sheet) if marks.present(entry) else entry
        marked = entry.startswith(nonsort.BEGIN) and "b" not in codes
        return marked or not own.isdisjoint(codes)

    def _divided(
        self, element: Element, heading: Heading, name_parts: int, sheet: Worksheet
    ) -> list[Element]:
        """A name or title that has its parts in subfields already is left whole."""
        title = self._tables.title.rules
        title_parts = sum(each.rule.part == "title" for each in heading.elements)
        if element.rule is heading.kind.rules.entry and name_parts == 1:
            parts = self._flat.name(
                self._punctuation.strip(element.text, STOP, sheet), heading.kind, sheet
            )
        elif element.rule is title.entry and title_parts == 1:
            parts = self._flat.title(element.text, sheet)
        else:
            return [element]
        if parts:
            parts[-1].local = element.local
            parts[0].identifiers = element.identifiers
        return parts

    def _form(self, heading: Heading) -> str:
        rule = heading.kind.table.form
        if heading.kind.position("form", UNIMARC) is None:
            return " "
        return implied_form(heading) or rule.default
