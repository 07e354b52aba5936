"""Which scheme a heading claims, and how it says so."""

from crosswalk.convert.headings.policy.coding import Change, Coding, last_text
from crosswalk.convert.headings.worksheet import Worksheet
from crosswalk.marc.record import MARC21, Field
from crosswalk.tables.lists import RENAME, used_row


class SchemeRules:
    def __init__(self, coding: Coding) -> None:
        self._coding = coding
        self._tables = tables = coding.tables
        self._side = coding.side
        self._settings = settings = tables.settings
        self._rules = settings.marc21_policy
        self._schemes = schemes = tables.schemes
        self._scheme_code = tables.control("scheme", coding.side)
        self._renamed = schemes.renamed

    def demoted(self, field: Field, sheet: Worksheet) -> Field:
        """A heading that its scheme's authority file lacks may not claim that scheme."""
        unspecified = self._schemes.unspecified
        applies = self._rules.demote_unverified and self._coding.has_scheme_indicator(field)
        if not applies or field.indicators[1:2] == unspecified:
            return field
        sheet.note(
            "policy-scheme",
            "The heading is not established in its scheme, so the second indicator is "
            f"{unspecified}",
        )
        return field.with_indicator(1, unspecified)

    def one_field_per_scheme(self, field: Field, sheet: Worksheet) -> Change | None:
        codes = field.values(self._scheme_code)
        if len(codes) < 2:
            return None
        fields = [self._with_code(field, code) for code in dict.fromkeys(codes)]
        return Change(
            "policy-scheme", "$2 does not repeat: give the heading once for each scheme", fields
        )

    def default_scheme(self, field: Field, sheet: Worksheet) -> Change | None:
        kinds = self._tables.by_tag[self._side].get(field.tag)
        if self._coding.scheme(field) or not kinds or not kinds[0].table.punctuated:
            return None
        code = self._settings.default_scheme
        message = f"The heading names no scheme, and the profile's default is {code}"
        return Change(
            "policy-scheme", message, [self._with_scheme(field, code, sheet)], is_habit=True
        )

    def rename_scheme(self, field: Field, sheet: Worksheet) -> Change | None:
        old = self._coding.scheme(field)
        if old not in self._renamed:
            return None
        sheet.counts.append(used_row(RENAME, old))
        new = self._with_scheme(field, self._renamed[old], sheet)
        if new == field:
            return None
        return Change(
            "policy-scheme",
            f"The profile renames {old} to {self._renamed[old]}",
            [new],
            is_habit=True,
        )

    def listed_scheme(self, field: Field, sheet: Worksheet) -> Change | None:
        schemes = self._schemes
        if (
            not self._coding.has_scheme_indicator(field)
            or field.indicators[1:2] == schemes.unspecified
        ):
            return None
        name = self._coding.scheme(field)
        if name not in self._rules.schemes:
            new = field.with_indicator(1, schemes.unspecified)
            reason = f"{name} is not one of the profile's schemes" if name else "No scheme is named"
        elif name in schemes.indicators:
            new = field.without(self._scheme_code).with_indicator(1, schemes.indicators[name])
            reason = f"{name} takes no $2"
        else:
            new = field.with_indicator(1, schemes.named)
            reason = f"$2 names {name}"
        if new == field:
            return None
        return Change(
            "policy-scheme", f"{reason}, so the second indicator is {new.indicators[1]}", [new]
        )

    def _with_scheme(self, field: Field, code: str, sheet: Worksheet) -> Field:
        schemes, name = self._schemes, self._schemes.name(code)
        stopless = name in self._settings.no_final_stop and not self._coding.scheme_takes_stop(name)
        if stopless and self._side == MARC21:
            field = self._coding.without_final_stop(field, sheet)
        if not self._coding.has_scheme_indicator(field):
            return self._with_code(field, schemes.code(name, self._side))
        if name in schemes.indicators:
            return field.without(self._scheme_code).with_indicator(1, schemes.indicators[name])
        return self._with_code(field, name).with_indicator(1, schemes.named)

    def _with_code(self, field: Field, code: str) -> Field:
        """With one $2: where the first stood, or else straight after the text."""
        codes = [found for found, _ in field.subfields]
        at = (
            codes.index(self._scheme_code)
            if self._scheme_code in codes
            else (last_text(field) or 0) + 1
        )
        subfields = field.without(self._scheme_code).subfields
        subfields.insert(at, (self._scheme_code, code))
        return field.with_subfields(subfields)
