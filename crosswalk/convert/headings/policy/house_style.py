"""A catalogue's habits that concern a finished field: its scheme, indicators and non-sort marks."""

from crosswalk.convert.headings.marks.nonsort import NonSort
from crosswalk.convert.headings.policy.coding import Coding
from crosswalk.marc.record import MARC21, UNIMARC, Field
from crosswalk.tables.conventions import ALL, BY_RULE, NO_SCHEME, chosen


class HouseStyle:
    """It comes after validation, since a habit such as the fill character is not always valid."""

    def __init__(self, coding: Coding, subject: bool) -> None:
        self._coding = coding
        self._tables = tables = coding.tables
        self._conventions = own = tables.conventions[coding.side]
        self._marc21 = marc21 = tables.settings.marc21_conventions
        self._scheme_code = coding.scheme_code
        self._nonsort = NonSort(tables)
        steps = [
            (coding.side == UNIMARC and self._nonsort.has_own_marks, self._with_marks),
            (subject and coding.side == MARC21 and marc21.scheme_named_by, self._scheme_named),
            (own.scheme_codes, self._scheme_spelled),
            (subject and own.scheme_stands, self._scheme_placed),
            (subject and (own.indicators or marc21.no_scheme_indicator), self._with_indicators),
        ]
        self._steps = [step for wanted, step in steps if wanted]

    def apply(self, field: Field) -> Field:
        for step in self._steps:
            field = step(field)
        return field

    def _with_indicators(self, field: Field) -> Field:
        for at, value in enumerate(self._indicators(field)):
            if value != BY_RULE:
                field = field.with_indicator(at, value)
        return field

    def prescribes(self, field: Field, at: int) -> bool:
        """Whether an indicator is what the catalogue writes there, valid or not."""
        return field.indicators[at] == self._indicators(field)[at] != BY_RULE

    def _indicators(self, field: Field) -> str:
        table, scheme = self._conventions.indicators, self._coding.scheme(field) or NO_SCHEME
        wanted = table.get(f"{field.tag} {scheme}") or table.get(field.tag, BY_RULE * 2)
        if self._coding.has_scheme_indicator(field):
            unnamed = self._marc21.no_scheme_indicator * (scheme == NO_SCHEME)
            wanted = wanted[0] + (unnamed or BY_RULE)
        return wanted.replace("#", " ")

    def _with_marks(self, field: Field) -> Field:
        written = self._nonsort.written
        return field.with_subfields([(code, written(value)) for code, value in field.subfields])

    def _scheme_named(self, field: Field) -> Field:
        schemes, name = self._tables.schemes, self._coding.scheme(field)
        if not name or field.first(self._scheme_code):
            return field
        named_by = self._marc21.scheme_named_by
        general = chosen(named_by.get(ALL, {}), field.tag, "indicator")
        if chosen(named_by.get(name, {}), field.tag, general) == "indicator":
            return field
        # $2 follows the text and the roles, and the identifiers where they do not come last.
        names = ["real object", "institution", "local"]
        if chosen(self._marc21.identifier_stands, name, "last") == "last":
            names.append("identifier")
        later = {self._tables.control(each, MARC21) for each in names}
        subfields = field.subfields.copy()
        at = max(at for at, (code, _) in enumerate(subfields) if code not in later)
        subfields.insert(at + 1, (self._scheme_code, name))
        return field.with_subfields(subfields).with_indicator(1, schemes.named)

    def _scheme_spelled(self, field: Field) -> Field:
        codes, name = self._conventions.scheme_codes, self._tables.schemes.name
        return field.with_subfields(
            [
                (code, codes.get(name(value), value) if code == self._scheme_code else value)
                for code, value in field.subfields
            ]
        )

    def _scheme_placed(self, field: Field) -> Field:
        name = self._coding.scheme(field) or NO_SCHEME
        if chosen(self._conventions.scheme_stands, name, "last") == "last":
            return field
        first = self._scheme_code
        return field.with_subfields(sorted(field.subfields, key=lambda pair: pair[0] != first))
