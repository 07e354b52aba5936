"""The rules for the subject fields of a bibliographic record."""

from collections import defaultdict
from collections.abc import Callable

from crosswalk.convert.fields.round_trip import Context, FieldRules, Verdict
from crosswalk.convert.headings.converter import HeadingConverter, Verifier
from crosswalk.convert.headings.words import WORDS
from crosswalk.convert.headings.worksheet import Worksheet
from crosswalk.convert.subjects.formats import FieldRecogniser
from crosswalk.findings import Count
from crosswalk.marc.record import OTHER, Field, Format
from crosswalk.tables.tables import Tables


class SubjectRules(FieldRules):
    counted_as = "headings"

    def __init__(self, tables: Tables, target: Format, verifier: Verifier | None = None) -> None:
        self.headings = HeadingConverter(tables, target, verifier)
        self.recogniser = FieldRecogniser(tables)
        self.words = defaultdict(_splitter)
        self._source = OTHER[target]

    def convert(self, field: Field, context: Context, sheet: Worksheet) -> list[Field]:
        return self.headings.convert(field, sheet, context.alternate)

    def takes(self, field: Field) -> bool:
        return self.recogniser.format_of(field) == self._source

    def counts(self, field: Field, made: list[Field], verdict: Verdict) -> list[Count]:
        return [
            ("headings", verdict),
            ("mappings", f"{field.tag} > {made[0].tag if made else 'none'}"),
            *(count for each in made for count in self._schemes(each)),
        ]

    def restored_counts(self, field: Field, made_tag: str) -> list[Count]:
        mapping = f"{made_tag or 'none'} > {field.tag}"
        return [("headings", "restored"), ("mappings", mapping), *self._schemes(field)]

    def _schemes(self, made: Field) -> list[Count]:
        return self.headings.policy.counts(self.headings.links.as_regular(made))


def _splitter() -> Callable[[str], list[str]]:
    return WORDS.split
