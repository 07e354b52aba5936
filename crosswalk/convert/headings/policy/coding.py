"""What a subject field says of itself: its scheme, its index, and where its final stop goes."""

from crosswalk.convert.headings.marks.punctuation import STOP, Punctuation
from crosswalk.convert.headings.worksheet import Worksheet
from crosswalk.findings import Count
from crosswalk.marc.record import MARC21, Field, Format
from crosswalk.tables.conventions import NO_SCHEME, chosen
from crosswalk.tables.tables import Tables


def last_text(field: Field) -> int | None:
    """The position of the subfield that takes the final stop."""
    positions = [
        at for at, (code, value) in enumerate(field.subfields) if code.isalpha() and value.strip()
    ]
    return positions[-1] if positions else None


class Coding:
    """`established` headings are those of authority records."""

    def __init__(self, tables: Tables, side: Format, established: bool = False) -> None:
        self.tables = tables
        self.side = side
        self.punctuation = Punctuation(tables.settings)
        self._established = established
        self._settings = tables.settings
        self.rules = tables.settings.marc21_policy
        self.schemes = tables.schemes
        self.scheme_code = tables.control("scheme", side)

    def scheme(self, field: Field) -> str:
        """The scheme that a field names, in $2 or by its indicator."""
        if code := field.first(self.scheme_code).strip():
            return self.schemes.name(code)
        if not self.has_scheme_indicator(field):
            return ""
        return self.schemes.by_indicator.get(field.indicators[1:2], "")

    def index(self, field: Field) -> str:
        """The index that a library system files a MARC 21 heading in, if the profile says."""
        unspecified = field.indicators[1:2] == self.schemes.unspecified
        listed = None if unspecified else self.rules.schemes.get(self.scheme(field))
        return (listed or self.rules.other_index) if self.side == MARC21 else ""

    def counts(self, field: Field) -> list[Count]:
        """What a heading adds to a summary's schemes and indexes."""
        counts = [("schemes", self.scheme(field) or NO_SCHEME)]
        if index := self.index(field):
            counts.append(("indexes", index))
        return counts

    def has_scheme_indicator(self, field: Field) -> bool:
        kinds = self.tables.by_tag[self.side].get(field.tag)
        return bool(kinds and kinds[0].position("scheme", self.side) is not None)

    def takes_final_stop(self, field: Field) -> bool:
        definition = self.tables.definitions[self.side].get(field.tag)
        return bool(
            definition
            and definition.final_stop
            and not self._established
            and self.scheme_takes_stop(self.scheme(field))
        )

    def scheme_takes_stop(self, name: str) -> bool:
        usual = self._settings.punctuation and name not in self._settings.no_final_stop
        return chosen(self._settings.marc21_conventions.final_stop, name or NO_SCHEME, usual)

    def without_final_stop(self, field: Field, sheet: Worksheet) -> Field:
        at = last_text(field)
        if at is None:
            return field
        code, value = field.subfields[at]
        return field.with_subfield(at, code, self.punctuation.strip(value, STOP, sheet) or value)
