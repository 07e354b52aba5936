"""Converting a heading and converting it back at once, to learn whether it needs an original."""

from collections.abc import Callable, Iterable
from typing import NamedTuple

from crosswalk.findings import CODES, Count, Finding
from crosswalk.headings.converter import HeadingConverter, Verifier
from crosswalk.headings.heading import Work
from crosswalk.headings.links import linked_tag
from crosswalk.model import OTHER, Field, Format, RawField
from crosswalk.notation import show
from crosswalk.rules.tables import Tables

BY_RULES: Count = ("headings", "by_rules")
BY_ORIGINAL: Count = ("headings", "need_original")


class Outcome(NamedTuple):
    made: list[RawField]
    exact: bool
    """Whether the rules alone bring the source back."""
    findings: list[Finding]
    counts: list[Count]


def as_findings(
    notes: Iterable[tuple[str, str]], source: Field, made: list[Field]
) -> list[Finding]:
    """What a check would call an error is a mere note once it has been put right."""
    before, after = show(source), show(*made)
    return [
        Finding(
            code,
            "note" if CODES[code][0] == "error" else CODES[code][0],
            message,
            source.tag,
            before,
            after,
        )
        for code, message in notes
    ]


def inexact(
    source: Field, made: list[Field], returned: list[Field], show_returns: bool
) -> list[Finding]:
    if show_returns:
        note = ("returns-differently", "By the rules alone the field comes back differently")
        return as_findings([note], source, returned)
    note = ("original-needed", "Only its original can bring this field back exactly as it was")
    return as_findings([note], source, made)


class RoundTripper:
    """`recognised` says whether a field that was made will be known for the target format's."""

    def __init__(
        self,
        tables: Tables,
        target: Format,
        recognised: Callable[[Field], bool],
        verifier: Verifier | None = None,
        show_returns: bool = False,
    ) -> None:
        self.there = HeadingConverter(tables, target, verifier)
        self._back = HeadingConverter(tables, OTHER[target])
        self._recognised = recognised
        self._show_returns = show_returns

    def convert(self, field: Field, alternate: bool, work: Work) -> Outcome:
        made = self.there.convert(field, work, alternate)
        findings = as_findings(work.notes, field, made) if work.notes else []
        alternate = alternate or field.tag == self.there.links.tag
        returned = [
            each
            for new in made
            for each in (
                self._back.convert(new, work, alternate) if self._is_convertible(new) else [new]
            )
        ]
        exact = returned == [field]
        if not exact:
            findings += inexact(field, made, returned, self._show_returns)
        return Outcome(
            [each.raw for each in made],
            exact,
            findings,
            self._counts(field, made, exact),
        )

    def _is_convertible(self, made: Field) -> bool:
        known = self._back.tables.by_tag[self._back.source]
        if made.tag == self._back.links.tag:
            return linked_tag(made.text.encode()) in known
        return made.tag in known and self._recognised(made)

    def _counts(self, field: Field, made: list[Field], exact: bool) -> list[Count]:
        return [
            BY_RULES if exact else BY_ORIGINAL,
            ("mappings", f"{field.tag} > {made[0].tag if made else 'none'}"),
            *(count for each in made for count in self.scheme_counts(each)),
        ]

    def scheme_counts(self, made: Field) -> list[Count]:
        return self.there.policy.counts(self.there.links.as_regular(made))
