"""Making a written field valid without losing a word of it."""

from crosswalk.convert.headings.reading.name_titles import embeddable, embedded_fields
from crosswalk.convert.headings.reading.subfields import labelled
from crosswalk.convert.headings.worksheet import Worksheet
from crosswalk.marc.record import UNIMARC, Field, Format, Subfield
from crosswalk.tables.definitions import Definition
from crosswalk.tables.kinds import Kind
from crosswalk.tables.tables import Tables


class Validator:
    def __init__(self, tables: Tables, side: Format) -> None:
        self._tables = tables
        self._side = side
        self._subdivisions = tables.subdivisions.by_code[side]

    def made_valid(
        self, field: Field, kind: Kind, definition: Definition, sheet: Worksheet
    ) -> Field:
        code = self._tables.settings.name_titles.embedded_code
        if self._side == UNIMARC and field.first(code) and code in definition.codes:
            return self._embedded(field, kind, code, sheet)
        if definition.allows([code for code, _ in field.subfields]):
            return field
        return field.with_subfields(self._subfields(field, kind, definition, sheet))

    def _is_control(self, code: str, kind: Kind) -> bool:
        side = self._side
        return code in self._tables.controls[side] and code not in kind.rules.by_code[side]

    def _embedded(self, field: Field, kind: Kind, code: str, sheet: Worksheet) -> Field:
        outer, *inner = embedded_fields(field, code)
        subfields = outer.subfields
        for embedded in inner:
            part = kind if embeddable(self._tables, embedded.tag) else self._tables.title
            subfields.append((code, embedded.tag + embedded.indicators))
            subfields += self._subfields(embedded, part, self._tables.embedded[embedded.tag], sheet)
        return field.with_subfields(subfields)

    def _subfields(
        self, field: Field, kind: Kind, definition: Definition, sheet: Worksheet
    ) -> list[Subfield]:
        result: list[Subfield] = []
        spare = kind.spare.codes[self._side]
        for code, value in field.subfields:
            if definition.allows([*(found for found, _ in result), code]):
                result.append((code, value))
                if code in self._subdivisions and kind.table.subdivided:
                    spare = self._tables.subdivision("topic", self._side)
                elif code == self._tables.settings.name_titles.title_code:
                    spare = self._tables.title.spare.codes[self._side]
                continue
            fault = "repeatable" if code in definition.codes else "defined"
            if not code.isalpha() or self._is_control(code, kind):
                label = self._tables.controls[self._side].get(code, f"subfield {code}")
                place = self._tables.control("local", self._side)
                result.append((place, labelled(label, value)))
            elif result and result[-1][0] == code != "a":
                place = code
                _continue(result, place, value)
            elif spare not in definition.repeatable and any(spare == each for each, _ in result):
                place = spare
                _continue(result, place, value)
            else:
                place = spare
                result.append((place, value))
            sheet.note(
                "subfield-moved",
                f"${code} is not {fault} in this field, so its text went to ${place}. Check it",
                kept_in=place,
            )
        return result


def _continue(subfields: list[Subfield], code: str, value: str) -> None:
    """Add text to the last subfield that has this code."""
    at = max(at for at, (found, _) in enumerate(subfields) if found == code)
    text = subfields[at][1]
    subfields[at] = code, text + (" " if text[-1] in ",.:;" else " ; ") + value
