"""From a sample's evidence to the settings that it clearly shows."""

import json
import re
from collections.abc import Callable, Iterator, Mapping
from typing import NamedTuple

from crosswalk.commands.inspect.conventions.evidence import NO, YES, Evidence, is_clear, majority
from crosswalk.commands.inspect.conventions.unimarc_habits import FLAT
from crosswalk.convert.headings.marks.punctuation import Punctuation
from crosswalk.marc.record import MARC21, UNIMARC
from crosswalk.tables.conventions import ALL, BY_RULE, NO_SCHEME
from crosswalk.tables.tables import Tables

Value = str | bool | list[str]

_GENRE = "655"
_RARE = 0.05


class Setting(NamedTuple):
    path: tuple[str, ...]
    value: Value
    evidence: str


def learn(evidence: Evidence, tables: Tables) -> list[Setting]:
    """Only what differs from the rules, but for the two settings that shipped profiles change."""
    learner = _Marc21(evidence, tables) if evidence.side == MARC21 else _Unimarc(evidence, tables)
    return list(learner.settings())


def _value(text: str) -> Value:
    return {YES: True, NO: False}.get(text, text)


def _headings(scheme: str) -> str:
    names = {ALL: "headings", NO_SCHEME: "headings without a scheme"}
    return names.get(scheme, f"{scheme} headings")


class _Learner:
    """What both formats have."""

    def __init__(self, evidence: Evidence, tables: Tables) -> None:
        self.evidence = evidence
        self.tables = tables
        self.side = evidence.side
        self.section = f"{self.side}_conventions"

    def by_scheme(
        self, habit: str, usual: str | Callable[[str], str], said: Mapping[str, str] | str
    ) -> Iterator[Setting]:
        """`said` ends the sentence of evidence, for each value or with the value in its {}."""
        usually = usual if callable(usual) else lambda _: usual
        for scheme, found in self.evidence.departures(habit, usually):
            words = said.format(found.value) if isinstance(said, str) else said[found.value]
            text = f"{found} {_headings(scheme)} {words}"
            yield Setting((self.section, habit, scheme), _value(found.value), text)

    def single(self, habit: str, usual: str, said: str, fits: str = ".*") -> Iterator[Setting]:
        found = self.evidence.overall(habit)
        if found and found.value != usual and re.fullmatch(fits, found.value):
            text = f"{found} {said.format(found.value)}"
            yield Setting((self.section, habit), _value(found.value), text)

    def final_stop(self, usual: Callable[[str], str]) -> Iterator[Setting]:
        said = {YES: "have a final stop", NO: "have no final stop"}
        return self.by_scheme("final_stop", usual, said)

    def coding(self, identifiers_stand: str) -> Iterator[Setting]:
        for scheme, found in self.evidence.each("scheme_codes").items():
            if found.value != self.tables.schemes.code(scheme, self.side):
                text = f"{found} {_headings(scheme)} have $2{found.value}"
                yield Setting((self.section, "scheme_codes", scheme), found.value, text)
        yield from self.by_scheme("scheme_stands", "last", "have $2 {}")
        code = self.tables.control("identifier", self.side)
        places = {"first": "before the text", "after text": "after the text", "last": "last"}
        said = {value: f"with ${code} have it {place}" for value, place in places.items()}
        yield from self.by_scheme("identifier_stands", identifiers_stand, said)
        yield from self.by_scheme("identifier_prefix", "", f"with ${code} start it with '{{}}'")
        yield from self._indicators()

    def _indicators(self) -> Iterator[Setting]:
        """For a tag, and then for those of its schemes that differ."""
        habits = [self.evidence.each(f"indicator {at}") for at in (0, 1)]
        values: dict[str, str] = {}
        for key in sorted({*habits[0], *habits[1]}):
            general = values.get(key[:3], BY_RULE * 2)
            found = [habit.get(key) for habit in habits]
            value = "".join(each.value if each else general[at] for at, each in enumerate(found))
            if value != general:
                values[key] = value
                said = [
                    f"{each} have '{each.value}' as their {ordinal} indicator"
                    for each, ordinal in zip(found, ("first", "second"), strict=True)
                    if each and each.value != BY_RULE
                ] or ["the indicators follow the rules"]
                text = f"Of the {key} fields, {', and '.join(said)}"
                yield Setting((self.section, "indicators", key), value, text)

    def further_subfields(self) -> Iterator[Setting]:
        """A $2 or an identifier that most fields of a tag have, though the format lacks it."""
        for tag, codes in self.evidence.votes("subfields").items():
            table = self.tables.settings.fields[self.side].get(tag)
            fields, defined = codes[""], self.tables.definitions[self.side][tag].codes
            used = {
                code: number
                for code, number in codes.items()
                if code and code not in defined and is_clear(number, fields)
            }
            if table and used:
                named = " and ".join(f"${code}" for code in used)
                yield Setting(
                    ("fields", self.side, tag, "subfields"),
                    " ".join([table.subfields, *(f"{code}+" for code in used)]),
                    f"{min(used.values()):,} of {fields:,} {tag} fields have {named}",
                )

    def abbreviations(self) -> Iterator[Setting]:
        """Words that always have a stop, and have it where no rule would put one."""
        evidence, punctuation = self.evidence, Punctuation(self.tables.settings)
        unruled = {"stop inside"} | {
            f"stop ends {scheme}"
            for scheme, found in evidence.each("final_stop").items()
            if found.value == NO
        }
        before = evidence.pooled("stop_before_subdivision")
        stopless = (found := evidence.overall("final_stop")) and found.value == NO
        if before[YES] <= _RARE * before.total() or stopless:
            unruled.add("stop before subdivision")
        words = {}
        for word, uses in evidence.votes("word").items():
            times = sum(uses[use] for use in unruled)
            if times < 2 or uses["no stop"] or punctuation.is_abbreviated(f"a, {word}"):
                continue
            if times > 2 or not punctuation.is_whole_word(word):
                words[f"{word}."] = times
        if words:
            seen = ", ".join(f"{word} {times:,} times" for word, times in words.items())
            yield Setting(("abbreviations",), list(words), f"Never without a stop: {seen}")


class _Marc21(_Learner):
    def settings(self) -> Iterator[Setting]:
        settings = self.tables.settings
        marks = list(self._marks())
        yield from marks
        punctuated = all(setting.path != ("punctuation",) for setting in marks)

        def usual(scheme: str) -> str:
            return YES if punctuated and scheme not in settings.no_final_stop else NO

        said = {YES: "have marks between their subfields", NO: "have no marks between subfields"}
        yield from self.by_scheme("inner_marks", YES if punctuated else NO, said)
        yield from self._stops(usual)
        yield from self._scheme_names()
        yield from self.single(
            "no_scheme_indicator",
            self.tables.schemes.unspecified,
            "headings without a scheme have '{}' as their second indicator",
            fits="[#|7]",
        )
        yield from self.coding("last")
        said = {YES: "with a qualifier have it in $g", NO: "with a qualifier have it in $a"}
        yield from self.by_scheme("qualifiers_apart", NO, said)
        said = {YES: "that are a period are in 648", NO: "that are a period are in 650"}
        yield from self.by_scheme("periods_apart", NO, said)
        yield from self.single(
            "sorted_subdivisions",
            NO,
            "headings that show it were sorted by subfield code, which strands the final stop. "
            "Delete this if the headings that you write should keep their order",
        )
        usual_type = settings.marc21_conventions.field_link_type
        yield from self.single("field_link_type", usual_type, "field links in $8 are of type {}")
        yield from self.further_subfields()
        yield from self.abbreviations()

    def _marks(self) -> Iterator[Setting]:
        """`punctuation` covers the description too, unless `isbd` says otherwise."""
        evidence = self.evidence
        headings, described = evidence.overall("inner_marks"), evidence.overall("isbd")
        shown = f"{described} records have no ISBD marks in 245, 260 and 300"
        stops, inner = evidence.pooled("final_stop"), evidence.pooled("inner_marks")
        bare = described is not None and described.value == NO
        if headings and headings.value == NO:
            text = f"{headings} headings have no marks between their subfields"
            yield Setting(("punctuation",), False, f"{text}, and {shown}" if bare else text)
            if (votes := evidence.pooled("isbd"))[YES] and not bare:
                text = f"{votes[YES]:,} of {votes.total():,} records have ISBD marks"
                yield Setting(("isbd",), True, text)
        elif bare:
            unmarked = inner[YES] <= inner[NO] * _RARE and stops[YES] <= stops[NO]
            yield Setting(("punctuation" if unmarked else "isbd",), False, shown)

    def _stops(self, usual: Callable[[str], str]) -> Iterator[Setting]:
        stops, overall = self.evidence.votes("final_stop"), self.evidence.overall("final_stop")
        found = majority(
            self.evidence.pooled(
                "stop_after_parenthesis",
                lambda scheme: scheme in stops and stops[scheme][YES] > stops[scheme][NO],
            )
        )
        closed = found and found.value == YES
        stopped = all(votes[YES] > votes[NO] for votes in stops.values())
        # Whoever puts a stop even there, and in a scheme that takes none, puts one everywhere.
        if closed and overall and stopped and NO in map(usual, stops):
            text = f"{overall} headings have a final stop, whatever their scheme"
            yield Setting((self.section, "final_stop", ALL), True, text)
        else:
            yield from self.final_stop(usual)
        if closed:
            text = f"{found} headings that end in a parenthesis have a stop after it"
            yield Setting((self.section, "stop_after_parenthesis"), True, text)

    def _scheme_names(self) -> Iterator[Setting]:
        """For all schemes, for one, or for one tag of one: whichever is the widest that holds."""
        habit, evidence = "scheme_named_by", self.evidence
        keys = [key.split(" ", 1) for key in evidence.votes(habit)]
        schemes = sorted({scheme for _, scheme in keys})
        inherited = {ALL: "indicator"}
        levels = [(ALL, ALL)] * (len(schemes) > 1) + [(scheme, ALL) for scheme in schemes]
        for scheme, tag in levels + [(scheme, tag) for tag, scheme in keys]:
            covered = [
                f"{each_tag} {each}"
                for each_tag, each in keys
                if scheme in (ALL, each) and tag in (ALL, each_tag)
            ]
            found = majority(evidence.pooled(habit, covered.__contains__))
            # Many catalogues name the scheme in $2 for genres alone.
            too_narrow = tag == ALL and all(key.startswith(_GENRE) for key in covered)
            if not found or too_narrow or found.value == inherited.get(scheme, inherited[ALL]):
                continue
            if tag == ALL:
                inherited[scheme] = found.value
            fields = _headings(scheme) + f" in {tag}" * (tag != ALL)
            how = "in $2" if found.value == "subfield" else "by the indicator"
            text = f"{found} {fields} name {how} a scheme that has an indicator of its own"
            yield Setting((self.section, habit, scheme, tag), found.value, text)


class _Unimarc(_Learner):
    def settings(self) -> Iterator[Setting]:
        yield from self._techniques()
        yield from self.final_stop(lambda _: NO)
        yield from self.coding("first")
        found = self.evidence.overall("identifier_prefix")
        if found and not found.value:
            text = f"{found} headings with $3 have no agency's code in it"
            yield Setting((self.section, "bare_identifiers"), True, text)
        yield from self._subfields()
        yield from self._name_order()
        yield from self.single("family_type_apart", NO, "families with a type have it in $c")
        yield from self.single(
            "embedded_title",
            self.tables.settings.name_titles.embedded_title,
            "embedded titles open with $1{}",
            fits=r"50[01][\d#|]{2}",
        )
        yield from self._non_sort()
        yield from self.further_subfields()
        yield from self.abbreviations()

    def _techniques(self) -> Iterator[Setting]:
        votes = self.evidence.pooled("name_title")
        undated = votes.pop(FLAT, 0)
        # A flat field that shows no more agrees with whichever flat technique is the commonest.
        votes[max(("standard", "punctuated", "subfields"), key=votes.__getitem__)] += undated
        if found := majority(votes):
            text = f"{found} name/title headings fit this technique"
            yield Setting(("name_title",), found.value, text)
        if found := self.evidence.overall("meetings"):
            text = f"{found} meetings have their number, date and place written so"
            yield Setting(("meetings",), found.value, text)

    def _subfields(self) -> Iterator[Setting]:
        title = self.tables.title
        enclosed = f"{title.tags[UNIMARC]}${title.rules.named['qualifier'].codes[UNIMARC]}"
        for place, found in self.evidence.each("parentheses").items():
            if (found.value == YES) != (place == enclosed):
                text = f"{found} {place} are {'not ' * (found.value == NO)}in parentheses"
                yield Setting((self.section, "parentheses", place), _value(found.value), text)
        for place, found in self.evidence.each("mark_before").items():
            if found.value:
                text = f"{found} {place} have '{found.value}' before them"
                yield Setting((self.section, "mark_before", place), found.value, text)

    def _name_order(self) -> Iterator[Setting]:
        rules = self.tables.kinds["person"].rules.named.values()
        ordered = sorted((rule for rule in rules if rule.table.order), key=lambda r: r.table.order)
        order = list(dict.fromkeys(rule.codes[UNIMARC] for rule in ordered))
        shown = []
        for found in self.evidence.each("name_order").values():
            first, second = found.value[0], found.value[1]
            if order.index(first) > order.index(second):
                order.remove(first)
                order.insert(order.index(second), first)
                shown.append(f"{found} names with both have ${first} before ${second}")
        if shown:
            yield Setting((self.section, "name_order"), order, "; ".join(shown))

    def _non_sort(self) -> Iterator[Setting]:
        votes = self.evidence.pooled("non_sort")
        # Cataloguers forget the marks, so a catalogue has none only if hardly a title has them.
        if votes.total() - votes["[]"] > _RARE * votes.total():
            del votes["[]"]
        found = majority(votes)
        if found and (marks := json.loads(found.value)) != list(self.tables.settings.non_sort[0]):
            said = (
                "with non-sort marks have these" if marks else "have no marks around their article"
            )
            yield Setting((self.section, "non_sort"), marks, f"{found} titles {said}")
        said = "marked articles have their space {} the marks"
        yield from self.single("non_sort_space", "inside", said)
