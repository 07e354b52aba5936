"""A profile's policy, applied to a field of one format. `convert`, `check` and `fix` share it."""

from collections.abc import Callable
from typing import NamedTuple

from crosswalk.findings import Count
from crosswalk.headings import brackets
from crosswalk.headings.heading import Work
from crosswalk.headings.punctuation import STOP, Punctuation
from crosswalk.model import MARC21, Field, Format
from crosswalk.rules.tables import Tables
from crosswalk.text import composed, folded

ALL_SCHEMES = "all"
NO_SCHEME = "none"


class Change(NamedTuple):
    code: str
    message: str
    fields: list[Field]


def last_text(field: Field) -> int | None:
    """The position of the subfield that takes the final stop."""
    positions = [
        at for at, (code, value) in enumerate(field.subfields) if code.isalpha() and value.strip()
    ]
    return positions[-1] if positions else None


class Policy:
    def __init__(self, tables: Tables, side: Format, established: bool = False) -> None:
        self._tables = tables
        self._side = side
        self._established = established
        self._settings = settings = tables.settings
        self._rules = rules = settings.marc21_policy
        self._schemes = schemes = tables.schemes
        self._punctuation = Punctuation(settings)
        self._scheme_code = tables.control("scheme", side)
        self._renamed = {schemes.name(old): new for old, new in settings.rename_schemes.items()}
        self._formless = {schemes.name(code) for code in settings.forms_as_topics}
        subject = not established  # an authority record names its scheme once, not in each field
        marc21 = subject and side == MARC21
        steps: list[tuple[object, Callable[[Field, Work], Change | None]]] = [
            (tables.replacements, self._replace_terms),
            (marc21 and rules.one_field_per_scheme, self._one_field_per_scheme),
            (marc21 and rules.keyword_lists, self._keyword_list),
            (subject and settings.default_scheme, self._default_scheme),
            (subject and self._renamed, self._rename_scheme),
            (marc21 and rules.schemes, self._listed_scheme),
            (self._formless or tables.promoted_forms, self._form_subdivisions),
            (marc21 and rules.blank_first_indicator, self._blank_first_indicator),
        ]
        self._steps = [step for wanted, step in steps if wanted]

    def apply(self, field: Field, work: Work) -> list[Field]:
        fields = [field]
        for step in self._steps:
            changes = [(each, step(each, work)) for each in fields]
            fields = [
                new for old, change in changes for new in (change.fields if change else [old])
            ]
            for _, change in changes:
                if change:
                    work.note(change.code, change.message)
        return fields

    def demoted(self, field: Field, work: Work) -> Field:
        """A heading that its scheme's authority file lacks may not claim that scheme."""
        unspecified = self._schemes.unspecified
        applies = self._rules.demote_unverified and self.has_scheme_indicator(field)
        if not applies or field.indicators[1:2] == unspecified:
            return field
        work.note(
            "policy-scheme",
            "The heading is not established in its scheme, so the second indicator is "
            f"{unspecified}",
        )
        return field.with_indicator(1, unspecified)

    def scheme(self, field: Field) -> str:
        """The scheme that a field names, in $2 or by its indicator."""
        if code := field.first(self._scheme_code).strip():
            return self._schemes.name(code)
        return (
            self._schemes.by_indicator.get(field.indicators[1:2], "")
            if self.has_scheme_indicator(field)
            else ""
        )

    def index(self, field: Field) -> str:
        """The index that a library system files a MARC 21 heading in, if the profile says."""
        unspecified = field.indicators[1:2] == self._schemes.unspecified
        listed = None if unspecified else self._rules.schemes.get(self.scheme(field))
        return (listed or self._rules.other_index) if self._side == MARC21 else ""

    def counts(self, field: Field) -> list[Count]:
        """What a heading adds to a summary's schemes and indexes."""
        counts = [("schemes", self.scheme(field) or NO_SCHEME)]
        if index := self.index(field):
            counts.append(("indexes", index))
        return counts

    def has_scheme_indicator(self, field: Field) -> bool:
        kinds = self._tables.by_tag[self._side].get(field.tag)
        return bool(kinds and kinds[0].position("scheme", self._side) is not None)

    def takes_final_stop(self, field: Field) -> bool:
        definition = self._tables.definitions[self._side].get(field.tag)
        return bool(
            definition
            and definition.final_stop
            and not self._established
            and self._settings.punctuation
            and self.scheme(field) not in self._settings.no_final_stop
        )

    def _replace_terms(self, field: Field, work: Work) -> Change | None:
        new = field
        for at, (code, value) in enumerate(field.subfields):
            if code.isalpha() and work.ask(self._is_replaced, value):
                work.reads_words()
                text = self._replaced(value)
                if at == last_text(field) and self.takes_final_stop(field):
                    text = self._punctuation.finish(text[:-1] if text.endswith(").") else text)
                new = new.with_subfield(at, code, text)
        if new is field:
            return None
        return Change("policy-term", "The profile replaces a term of this heading", [new])

    def _is_replaced(self, value: str) -> bool:
        return self._replaced(value) != value

    def _replaced(self, value: str) -> str:
        """A term is replaced where it fills a subfield or a qualifier, never inside other text."""
        terms = self._tables.replacements
        bare = value.strip().rstrip(",:; ")
        for term in (bare, bare.removesuffix(STOP)):
            if term and (new := terms.get(composed(term))):
                rest = value[value.index(term) + len(term) :]
                return new + (rest.removeprefix(STOP) if new.endswith(STOP) else rest)
        stem, inside = brackets.split_qualifier(bare.removesuffix(STOP))
        parts = inside.split(", ")
        replaced = [terms.get(composed(part), part) for part in parts]
        if replaced == parts:
            return value
        return value.replace(f"{stem} ({inside})", f"{stem} ({', '.join(replaced)})")

    def _one_field_per_scheme(self, field: Field, work: Work) -> Change | None:
        codes = field.values(self._scheme_code)
        if len(codes) < 2:
            return None
        fields = [self._with_code(field, code) for code in dict.fromkeys(codes)]
        return Change(
            "policy-scheme", "$2 does not repeat: give the heading once for each scheme", fields
        )

    def _keyword_list(self, field: Field, work: Work) -> Change | None:
        tag = self._rules.keyword_lists.get(field.tag)
        if not tag or len(field.values("a")) < 2:
            return None
        plain = self._without_final_stop(field, work)
        subfields = [("a" if code.isalpha() else code, value) for code, value in plain.subfields]
        message = f"A {field.tag} with several $a is a list of keywords and belongs in {tag}"
        return Change("policy-keywords", message, [Field(tag, "  ", subfields)])

    def _default_scheme(self, field: Field, work: Work) -> Change | None:
        kinds = self._tables.by_tag[self._side].get(field.tag)
        if self.scheme(field) or not kinds or not kinds[0].table.punctuated:
            return None
        code = self._settings.default_scheme
        message = f"The heading names no scheme, and the profile's default is {code}"
        return Change("policy-scheme", message, [self._with_scheme(field, code, work)])

    def _rename_scheme(self, field: Field, work: Work) -> Change | None:
        old = self.scheme(field)
        new = self._with_scheme(field, self._renamed[old], work) if old in self._renamed else field
        if new == field:
            return None
        return Change("policy-scheme", f"The profile renames {old} to {self._renamed[old]}", [new])

    def _listed_scheme(self, field: Field, work: Work) -> Change | None:
        schemes = self._schemes
        if not self.has_scheme_indicator(field) or field.indicators[1:2] == schemes.unspecified:
            return None
        name = self.scheme(field)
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

    def _form_subdivisions(self, field: Field, work: Work) -> Change | None:
        kinds = self._tables.by_tag[self._side].get(field.tag)
        if not kinds or not kinds[0].table.subdivided:
            return None
        form, topic = (self._tables.subdivision(name, self._side) for name in ("form", "topic"))
        if self._formless & {ALL_SCHEMES, self.scheme(field)}:
            wanted = topic
            subfields = [
                (topic if code == form else code, value) for code, value in field.subfields
            ]
        else:
            wanted, terms = form, self._tables.promoted_forms
            subfields = [
                (
                    form
                    if code == topic and terms and work.ask(self._is_form_term, value)
                    else code,
                    value,
                )
                for code, value in field.subfields
            ]
        if subfields == field.subfields:
            return None
        return Change(
            "policy-form",
            f"The profile puts this form term in ${wanted}",
            [field.with_subfields(subfields)],
        )

    def _is_form_term(self, text: str) -> bool:
        return folded(text) in self._tables.promoted_forms

    def _blank_first_indicator(self, field: Field, work: Work) -> Change | None:
        if field.tag not in self._rules.blank_first_indicator or field.indicators[:1] == " ":
            return None
        message = f"The profile leaves the first indicator of {field.tag} blank"
        return Change("policy-indicator", message, [field.with_indicator(0, " ")])

    def _with_scheme(self, field: Field, code: str, work: Work) -> Field:
        schemes, name = self._schemes, self._schemes.name(code)
        if name in self._settings.no_final_stop and self._side == MARC21:
            field = self._without_final_stop(field, work)
        if not self.has_scheme_indicator(field):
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

    def _without_final_stop(self, field: Field, work: Work) -> Field:
        at = last_text(field)
        if at is None:
            return field
        code, value = field.subfields[at]
        return field.with_subfield(at, code, self._punctuation.strip(value, STOP, work) or value)
