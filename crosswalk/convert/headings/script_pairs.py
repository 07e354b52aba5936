"""Which of a record's fields say the same in two scripts, and how the other format links them."""

import re
from collections import defaultdict
from collections.abc import Callable, Mapping
from itertools import count
from typing import NamedTuple

from crosswalk.convert.headings.parallel_scripts import Link, Links
from crosswalk.convert.headings.worksheet import Worksheet
from crosswalk.marc.record import MARC21, OTHER, UNIMARC, Field, Format
from crosswalk.tables.tables import Tables

_LAST_NUMBER = 99


class Pairing(NamedTuple):
    """The linked fields of one record, by their positions."""

    links: dict[int, Link]
    bare: dict[int, Field]
    """Each without its link."""
    partners: dict[int, int]
    """For each second script, its regular field."""
    as_written: bool

    def is_alternate(self, at: int) -> bool:
        return at in self.links and self.links[at].alternate


UNLINKED = Pairing({}, {}, {}, False)


class ScriptPairs:
    def __init__(self, tables: Tables, names_scripts: bool = False) -> None:
        """With `names_scripts`, an 880 that names no script gets the one that its text shows."""
        self._names_scripts = names_scripts
        self.links = Links(tables)
        self._table = table = self.links.table
        self._letters = {script: re.compile(each) for script, each in table.letters.items()}
        if table.regular not in table.scripts:
            problem = f"'{table.regular}' is no UNIMARC script code, such as ba, ca or ga"
            raise tables.document.mistake(("links", "regular"), problem)

    def paired(
        self, fields: Mapping[int, Field], side: Format, as_written: bool, language: str = ""
    ) -> Pairing:
        """`as_written` is for links that a conversion made of the other format's, to undo it."""
        links = {at: link for at, each in fields.items() if (link := self.links.read(each, side))}
        bare = {at: self.links.detached(each, side) for at, each in fields.items()}
        if side == UNIMARC and not as_written:
            return self._paired_by_script(links, bare)
        if side == UNIMARC:
            links = self._with_alternates(links)
        elif not as_written:
            links = {at: self._with_script(each, bare[at], language) for at, each in links.items()}
        regular = {
            (bare[at].tag, each.number): at for at, each in links.items() if not each.alternate
        }
        partners = {
            at: regular[key]
            for at, each in links.items()
            if each.alternate and (key := (bare[at].tag, each.number)) in regular
        }
        return Pairing(links, bare, partners, as_written)

    def alternates(self, fields: Mapping[int, Field]) -> set[int]:
        """The UNIMARC fields that are second scripts."""
        pairing = self.paired(fields, UNIMARC, as_written=not self.names_both_scripts(fields))
        return set(filter(pairing.is_alternate, fields))

    def names_both_scripts(self, fields: Mapping[int, Field]) -> bool:
        """As UNIMARC's cataloguers do. From MARC 21, the regular field has no script code."""
        links = [(each.tag, self.links.read(each, UNIMARC)) for each in fields.values()]
        named = {(tag, link.number, link.script) for tag, link in links if link and link.script}
        return any(
            script != self._table.latin and (tag, number, self._table.latin) in named
            for tag, number, script in named
        )

    def relinked(
        self,
        pairing: Pairing,
        made: Mapping[int, list[Field]],
        settled: Mapping[int, Field],
        target: Format,
    ) -> dict[int, list[Field]]:
        """What was made of the bare fields, with the target's links.

        `settled` are the fields that have theirs already, such as restored originals.
        """
        links, firsts = pairing.links, {at: each[0] for at, each in made.items() if each}
        firsts |= {at: self.links.as_regular(each) for at, each in settled.items()}
        partners = {
            at: partner
            for at, partner in pairing.partners.items()
            if at in firsts and partner in firsts and not pairing.as_written
        }
        known = {
            at: link for at, each in settled.items() if (link := self.links.read(each, target))
        }
        numbers = {partners.get(at, at): link.number for at, link in known.items()}
        if target == MARC21 and not pairing.as_written:
            numbers = _numbered(set(partners.values()), firsts, numbers)
            links = {at: link for at, link in links.items() if partners.get(at, at) in numbers}
        result = {}
        for at, fields in made.items():
            regular = partners.get(at, at)
            if fields and at in links:
                # The role that makes a name a 702 may stand in only one of its scripts.
                if fields[0].tag[0] == firsts[regular].tag[0]:
                    fields = [fields[0]._replace(tag=firsts[regular].tag), *fields[1:]]
                link = links[at]._replace(number=numbers.get(regular, links[at].number))
                fields = self.links.attached(fields, link, target)
                if self._names_scripts and target == UNIMARC and not pairing.as_written:
                    is_alone = link.number == self._table.unlinked and at not in partners
                    fields[0] = fields[0].without("6") if is_alone else fields[0]
            result[at] = fields
        return result

    def by_itself(
        self, field: Field, side: Format, convert: Callable[[Field], list[Field]], sheet: Worksheet
    ) -> list[Field]:
        """A field that is typed without its record is taken for half of a pair."""
        pairing = self.paired({0: field}, side, as_written=True)
        sheet.notes += [note for link in pairing.links.values() for note in doubts(link)]
        return self.relinked(pairing, {0: convert(pairing.bare[0])}, {}, OTHER[side])[0]

    def _paired_by_script(self, links: dict[int, Link], bare: dict[int, Field]) -> Pairing:
        """The BnF numbers every tag's pair a01, and the Sudoc all its pairs a00."""
        table = self._table
        groups: dict[tuple[str, str], dict[str, list[int]]] = defaultdict(lambda: defaultdict(list))
        scripts = {at: link.script or self.script_of(bare[at]) for at, link in links.items()}
        for at, link in links.items():
            groups[bare[at].tag, link.number][scripts[at]].append(at)
        partners: dict[int, int] = {}
        for (_, number), by_script in groups.items():
            order = sorted(by_script, key=lambda each: (each != table.regular, each != table.latin))
            regular, *others = (by_script[script] for script in order)
            if not others and len(regular) == 2 and number != table.unlinked:
                regular, others = regular[:1], [regular[1:]]  # a date is alike in both scripts
            for fields in others:
                partners.update(zip(fields, regular, strict=False))
        for at in partners:
            script = table.east_asian[0] if scripts[at] in table.east_asian else scripts[at]
            direction = links[at].right_to_left or script in table.right_to_left
            links[at] = links[at]._replace(script=script, right_to_left=direction, alternate=True)
        return Pairing(links, bare, partners, False)

    def _with_alternates(self, links: dict[int, Link]) -> dict[int, Link]:
        """Of the fields that share a number, the one that names no script was the regular one."""
        result = {}
        for at, link in links.items():
            ranks = {
                other: (each.script != "", each.script != self._table.latin)
                for other, each in links.items()
                if each.number == link.number
            }
            alone = len(ranks) == 1 and all(ranks[at])
            second = link.number == self._table.unlinked or at != min(ranks, key=ranks.__getitem__)
            result[at] = link._replace(alternate=alone or second)
        return result

    def script_of(self, field: Field) -> str:
        text = field.text
        found = (script for script, letters in self._letters.items() if letters.search(text))
        return next(found, self._table.latin)

    def _with_script(self, link: Link, field: Field, language: str) -> Link:
        """An 880 may name none, and MARC 21 has one code for Chinese, Japanese and Korean."""
        shared, table, shown = self._table.east_asian[0], self._table, self.script_of(field)
        unnamed = (
            self._names_scripts and link.alternate and not (link.script or link.unknown_script)
        )
        if unnamed and shown != table.latin:
            link = link._replace(script=shown, right_to_left=shown in table.right_to_left)
        if link.script != shared:
            return link
        is_certain = shown != shared and shown in table.east_asian
        return link._replace(script=shown if is_certain else table.languages.get(language, shared))


def doubts(link: Link) -> list[tuple[str, str]]:
    message = (
        f"The other format has no code for the script '{link.unknown_script}', so none is named"
    )
    return [("code-unknown", message)] if link.unknown_script else []


def _numbered(
    regular: set[int], firsts: Mapping[int, Field], known: dict[int, str]
) -> dict[int, str]:
    """Through the record, in which the subjects keep their order. Further pairs go unlinked."""
    ranks = {at: "6" if firsts[at].tag[0] == "6" else firsts[at].tag for at in regular}
    numbers = known.copy()
    for start, at in enumerate(sorted(regular, key=lambda at: (ranks[at], at)), 1):
        free = next(each for each in count(start) if f"{each:02}" not in numbers.values())
        if free <= _LAST_NUMBER:
            numbers.setdefault(at, f"{free:02}")
    return numbers
