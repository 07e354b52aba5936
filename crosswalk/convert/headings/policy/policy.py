"""The steps of a profile's policy, in their order."""

from collections.abc import Callable

from crosswalk.convert.headings.policy.coding import Change, Coding
from crosswalk.convert.headings.policy.placing import Placing
from crosswalk.convert.headings.policy.schemes import SchemeRules
from crosswalk.convert.headings.policy.terms import Terms
from crosswalk.convert.headings.worksheet import Worksheet
from crosswalk.marc.record import MARC21, Field, Format
from crosswalk.tables.tables import Tables


class Policy(Coding):
    def __init__(self, tables: Tables, side: Format, established: bool = False) -> None:
        super().__init__(tables, side, established)
        settings, rules = tables.settings, tables.settings.marc21_policy
        schemes, placing = SchemeRules(self), Placing(self)
        self.demoted = schemes.demoted
        subject = not established  # an authority record names its scheme once, not in each field
        marc21 = subject and side == MARC21
        steps: list[tuple[object, Callable[[Field, Worksheet], Change | None]]] = [
            (tables.replacements, Terms(self).replace_terms),
            (marc21 and rules.one_field_per_scheme, schemes.one_field_per_scheme),
            (marc21 and rules.keyword_lists, placing.keyword_list),
            (subject and settings.default_scheme, schemes.default_scheme),
            (subject and settings.rename_schemes, schemes.rename_scheme),
            (marc21 and rules.schemes, schemes.listed_scheme),
            (settings.forms_as_topics or tables.promoted_forms, placing.form_subdivisions),
            (marc21 and rules.blank_first_indicator, placing.blank_first_indicator),
        ]
        self._steps = [step for wanted, step in steps if wanted]

    def apply(self, field: Field, sheet: Worksheet) -> list[Field]:
        fields = [field]
        for step in self._steps if sheet.follows_policy else ():
            changes = [(each, step(each, sheet)) for each in fields]
            fields = [
                new for old, change in changes for new in (change.fields if change else [old])
            ]
            for _, change in changes:
                if change:
                    sheet.note(change.code, change.message)
                    if change.is_habit:
                        sheet.habits.add((change.code, change.message))
        return fields
