"""The steps of a profile's policy, in their order."""

from collections.abc import Callable

from crosswalk.convert.headings.policy import placing, schemes
from crosswalk.convert.headings.policy.coding import Coding
from crosswalk.convert.headings.policy.terms import Terms
from crosswalk.convert.headings.worksheet import Worksheet
from crosswalk.marc.record import MARC21, Field, Format
from crosswalk.tables.tables import Tables


class Policy(Coding):
    def __init__(self, tables: Tables, side: Format, established: bool = False) -> None:
        super().__init__(tables, side, established)
        settings, rules = tables.settings, self.rules
        subject = not established  # an authority record names its scheme once, not in each field
        marc21 = subject and side == MARC21
        steps: list[tuple[object, Callable[[Coding, Field, Worksheet], list[Field]]]] = [
            (marc21 and rules.one_field_per_scheme, schemes.one_field_per_scheme),
            (marc21 and rules.keyword_lists, placing.keyword_list),
            (subject and settings.default_scheme, schemes.default_scheme),
            (subject and settings.rename_schemes, schemes.rename_scheme),
            (marc21 and rules.schemes, schemes.listed_scheme),
            (settings.forms_as_topics or tables.promoted_forms, placing.form_subdivisions),
            (marc21 and rules.blank_first_indicator, placing.blank_first_indicator),
        ]
        self._steps = [step for wanted, step in steps if wanted]
        self._terms = Terms(self) if tables.replacements else None

    def apply(self, field: Field, sheet: Worksheet) -> list[Field]:
        if not sheet.follows_policy:
            return [field]
        fields = [self._terms.replaced(field, sheet) if self._terms else field]
        for step in self._steps:
            fields = [new for each in fields for new in step(self, each, sheet)]
        return fields

    def demoted(self, field: Field, sheet: Worksheet) -> Field:
        """A heading that its scheme's authority file lacks may not claim that scheme."""
        unspecified = self.schemes.unspecified
        applies = self.rules.demote_unverified and self.has_scheme_indicator(field)
        if not applies or field.indicators[1:2] == unspecified:
            return field
        reason = "The heading is not established in its scheme"
        sheet.note(schemes.FINDING, f"{reason}, so the second indicator is {unspecified}")
        return field.with_indicator(1, unspecified)
