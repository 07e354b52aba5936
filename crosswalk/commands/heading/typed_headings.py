"""`heading`: one typed heading converted, and the rules that did it."""

from functools import partial
from typing import NamedTuple

from crosswalk.convert.fields.round_trip import RoundTripper
from crosswalk.convert.fields.templates import Templates
from crosswalk.convert.headings.script_pairs import ScriptPairs
from crosswalk.convert.headings.worksheet import Worksheet
from crosswalk.convert.subjects.rules import SubjectRules
from crosswalk.errors import CrosswalkError
from crosswalk.marc import notation
from crosswalk.marc.record import FORMAT_NAMES, OTHER, Field, Format
from crosswalk.tables.systems import System
from crosswalk.tables.tables import Tables


class Converted(NamedTuple):
    made: list[Field]
    notes: list[tuple[str, str]]
    explanation: list[str]


class TypedHeadings:
    def __init__(self, tables: Tables, target: Format) -> None:
        self._tables = tables
        self._source, self._target = OTHER[target], target
        rules = SubjectRules(tables, target)
        self._converter, self._recogniser = rules.headings, rules.recogniser
        self._templates = Templates(RoundTripper(rules, None, target, System()))
        self._templates.audit_every_use = True

    def convert(self, text: str) -> Converted:
        field, sheet = notation.parse(text), Worksheet()
        side = self._recogniser.format_of(field)
        if side == self._target:
            return Converted(
                [field], [("left alone", f"This heading is {FORMAT_NAMES[side]} already")], []
            )
        if side or field.tag in self._tables.by_tag[self._source]:
            convert = partial(self._converter.convert, sheet=sheet)
            made = ScriptPairs(self._tables).by_itself(field, self._source, convert, sheet)
            if not field.first("6"):  # so that whoever tries out a new rule hears of its fault
                self._templates.convert(field.tag, field.text)
        else:
            made = self._authority_heading(field, sheet)
        return Converted(
            made,
            sheet.notes,
            aligned(
                [
                    row
                    for each in made
                    for row in heading_rows(each, sheet, self._tables, self._target)
                ]
            ),
        )

    def _authority_heading(self, field: Field, sheet: Worksheet) -> list[Field]:
        from crosswalk.convert.authorities.headings import AuthorityHeadings, role

        if found := role(field.tag, self._source):
            return AuthorityHeadings(self._tables, self._target).convert(
                field, found, found.block, sheet
            )
        if field.tag.startswith(self._tables.settings.subject_block):
            sheet.note(
                "no-rule", f"{field.tag} is no subject, so it was left as it is. Try --whole"
            )
            return [field]
        raise CrosswalkError(
            f"{field.tag} is not a {FORMAT_NAMES[self._source]} heading. "
            "For any other field of a bibliographic record, add --whole"
        )


def heading_rows(
    field: Field, sheet: Worksheet, tables: Tables, target: Format
) -> list[tuple[str, str]]:
    """Each subfield made, and the rule behind it."""
    document = tables.document
    rows = [(notation.show(field)[:6], f"{kind.name} ({kind.origin})") for kind in sheet.kinds]
    pieces = list(sheet.pieces)
    for code, value in field.subfields:
        control = tables.controls[target].get(code)
        piece = next((each for each in pieces if each.text.rstrip(".") == value.rstrip(".")), None)
        if code.isalpha() and (piece or pieces):
            piece = piece or pieces[0]
            pieces.remove(piece)
            why = " + ".join(f"{rule.name} ({rule.origin})" for rule in piece.rules)
            if (piece.code, piece.text) != (code, value):
                why += ", then changed as the findings say"
        elif control:
            why = f"{control} ({document.origin('controls', control)})"
        else:
            why = (
                f"{'embedded field' if code == '1' else 'control data'} "
                f"({document.origin('name_titles' if code == '1' else 'controls')})"
            )
        rows.append((notation.show(Field("999", "  ", [(code, value)]))[6:], why))
    return rows


def aligned(rows: list[tuple[str, str]]) -> list[str]:
    width = max((len(text) for text, _ in rows), default=0)
    return [f"  {text:{width}}  {why}" for text, why in rows]
