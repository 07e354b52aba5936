"""Names and titles in 1XX, 7XX and 8XX, converted as the subjects that they would be."""

from crosswalk.convert.fields.description import Description
from crosswalk.convert.headings.converter import HeadingConverter
from crosswalk.convert.headings.reading.name_titles import embeddable
from crosswalk.convert.headings.worksheet import Worksheet
from crosswalk.marc.record import MARC21, OTHER, UNIMARC, Field, Format, Subfield
from crosswalk.tables.records import FORM, NONFILING, RecordTables


class AccessPoints:
    def __init__(self, tables: RecordTables, target: Format) -> None:
        self._records, self._tables = tables, tables.tables
        self._source, self._target = OTHER[target], target
        self._stopped = HeadingConverter(self._tables, target, use="entry")
        self._stopless = HeadingConverter(self._tables, target, use="established")
        controls = self._tables.controls[self._source]
        self._controls = {
            code
            for code, name in controls.items()
            if name not in ("scheme", "institution", "link", "script")
        }
        # Not a subdivision, nor what a subject field has no subfield for, such as $i.
        self._texts = {
            code
            for definition in (
                self._tables.embedded
                if self._source == UNIMARC
                else self._tables.definitions[MARC21]
            ).values()
            for code in definition.codes
            if code.islower()
        } - {
            code
            for code, rules in self._tables.subdivisions.by_code[self._source].items()
            if rules[0].part == "subdivision"
        }

    def convert(
        self, field: Field, choices: list[Description], name: Field | None, sheet: Worksheet
    ) -> tuple[list[Field], list[Subfield]]:
        """The field made, and the subfields that have no place in it. `name` was embedded in it."""
        if field.first("5"):  # a copy's owner needs a field that can name the copy
            choices = sorted(choices, key=lambda each: "5" not in each.codes)
        first = choices[0]
        own, others = self._divided(field, first)
        extras, rest = first.take_any(others, sheet)
        stopped = first.mapping.table.stop and not any(code.isalpha() for code, _ in extras)
        converter = self._stopped if stopped else self._stopless
        made = converter.convert(self._as_subject(field, own, name, first), sheet)
        if not made:
            return [], [*rest, *extras]
        chosen = self._chosen(choices, made[0], sheet)
        mapping, kind = chosen.mapping, sheet.kinds[-1]
        subfields = made[0].subfields
        elements = chosen.elements(extras, sheet)
        if self._target == MARC21:
            subfields = chosen.isbd.continued(subfields, elements)
            subfields = subfields if stopped else chosen.isbd.finished(subfields, sheet)
        else:
            subfields = subfields + elements
        meanings = {
            name: made[0].indicators[at]
            for name in (FORM, NONFILING)
            if (at := kind.position(name, self._target)) is not None
        }
        new = chosen.field(field, subfields, **meanings)
        if definition := self._records.definitions[self._target].get(new.tag):
            new = converter.validator.made_valid(new, kind, definition, sheet)
        sheet.mappings.append(mapping.name)
        return [new], rest

    def _divided(self, field: Field, rule: Description) -> tuple[list[Subfield], list[Subfield]]:
        """The heading's subfields, and the others."""
        table, names = rule.mapping.table, self._tables.settings.name_titles
        starts = names.marc21_starts if self._source == MARC21 else names.title_code
        untitled = self._tables.kinds[table.heading].is_name and names.title_code not in table.needs
        own: list[Subfield] = []
        others = []
        past_name, noted = False, table.noted.get(self._source, "")
        for code, text in field.subfields:
            past_name = past_name or (untitled and code in starts)
            is_text = (code in self._texts or (code in starts and not untitled)) and not past_name
            if (is_text or code in self._controls) and code not in (*rule.codes, *noted):
                own.append((code, text))
            else:
                others.append((code, text))
        return own, others

    def _as_subject(
        self, field: Field, subfields: list[Subfield], name: Field | None, rule: Description
    ) -> Field:
        mapping, source = rule.mapping, self._source
        kind = self._tables.kinds[mapping.table.heading]
        if source == UNIMARC:
            if kind.is_name and mapping.table.needs:
                return self._name_and_title(subfields, name)
            return Field(kind.tags[source], field.indicators if kind.is_name else "  ", subfields)
        first = field.indicators[0 if kind.is_name else mapping.position(NONFILING, source) or 0]
        return Field(kind.tags[source], first + self._tables.schemes.unspecified, subfields)

    def _name_and_title(self, subfields: list[Subfield], name: Field | None) -> Field:
        """The name comes first, wherever the source has it."""
        table = self._tables.settings.name_titles
        subfields = sorted(subfields, key=lambda pair: pair[0] != "a")
        if name:
            title = [
                ("a" if c == table.title_code else c, text) for c, text in subfields if c != "a"
            ]
            subfields = [(table.embedded_code, name.tag + name.indicators), *_texts(name)]
            subfields += [(table.embedded_code, table.embedded_title), *title]
        return Field(table.unimarc, "  ", subfields)

    def text(self, name: Field, sheet: Worksheet) -> str:
        """An embedded UNIMARC name, as MARC 21 has it in one subfield."""
        (kind, *_) = embeddable(self._tables, name.tag)
        subject = Field(kind.tags[UNIMARC], name.indicators, _texts(name))
        made = self._stopless.convert(subject, sheet) if subject.subfields else []
        return " ".join(text for each in made for code, text in each.subfields if code.isalpha())

    def _chosen(self, choices: list[Description], made: Field, sheet: Worksheet) -> Description:
        """The first mapping for the kind of name that it turned out to be, and for its role."""
        roles = made.values(self._tables.control("relator", UNIMARC))
        for choice in choices:
            table = choice.mapping.table
            fits = not (table.roles and roles and self._target == UNIMARC) or any(
                sheet.ask(table.roles.__contains__, role) for role in roles
            )
            if fits and table.heading == sheet.kinds[-1].name:
                return choice
        return choices[0]


def _texts(name: Field) -> list[Subfield]:
    """Without its identifiers, its role and its address."""
    return [pair for pair in name.subfields if pair[0].islower() and pair[0] not in "opr"]
