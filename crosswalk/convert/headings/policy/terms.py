"""Replacing the terms and headings that a profile lists."""

import re
from typing import NamedTuple

from crosswalk.convert.headings.marks import brackets
from crosswalk.convert.headings.marks.punctuation import STOP
from crosswalk.convert.headings.policy.coding import Coding, last_text
from crosswalk.convert.headings.policy.whole_headings import DASH, Typed, bare, key
from crosswalk.convert.headings.worksheet import Worksheet
from crosswalk.marc.record import OTHER, Field, Subfield
from crosswalk.marc.text import composed
from crosswalk.tables.lists import REPLACE, used_row

_TRAILING = re.compile(r"\s*[,:;]?\s*$")


class _Match(NamedTuple):
    row: str
    """The old term, as the list has it."""
    length: int
    """How many subfields it covers."""


class Terms:
    def __init__(self, coding: Coding) -> None:
        self._coding = coding
        self._tables = tables = coding.tables
        self._terms = tables.replacements
        self._controls = tables.controls[coding.side].keys() - {"o"}
        typed = {old: Typed.parse(old) for old in self._terms}
        # A plain term may be a whole name too: Hugo, Victor, 1802-1885.
        self._runs = {(key(each.subfields), each.from_start): old for old, each in typed.items()}
        self._plain = {old for old, each in typed.items() if each.subfields == [("", old)]}

    def replaced(self, field: Field, sheet: Worksheet) -> Field:
        if not sheet.ask(self._has_listed_term, field.text):
            return field
        sheet.reads_words()
        new, done = field, 0
        while done < len(places := self._places(new)):
            match = self._match([new.subfields[at] for at in places], done)
            run = places[done : done + (match.length if match else 1)]
            old = [new.subfields[at] for at in run]
            made = self._made(new, run, match.row, sheet) if match else self._qualified(old, sheet)
            if made != old:
                new = self._finished(_spliced(new, run, made), run[-1] == last_text(new))
            done += len(made)
        if new != field:
            sheet.note("policy-term", "The profile replaces a term of this heading")
        return new

    def _places(self, field: Field) -> list[int]:
        codes = enumerate(code for code, _ in field.subfields)
        return [at for at, code in codes if code.isalpha() and code not in self._controls]

    def _has_listed_term(self, text: str) -> bool:
        field = Field.parse("", text)
        texts = [field.subfields[at] for at in self._places(field)]
        return any(self._match(texts, at) for at in range(len(texts))) or any(
            composed(part) in self._terms for _, value in texts for part in _qualifiers(value)[1]
        )

    def _match(self, texts: list[Subfield], start: int) -> _Match | None:
        """The row that covers the most subfields from here on. It never covers part of one."""
        for end in range(len(texts), start, -1):
            if end - start == 1 and (term := self._listed(texts[start][1])):
                return _Match(composed(term), 1)
            found = key(texts[start:end])
            row = self._runs.get((found, start == 0)) or self._runs.get((found, False))
            if row and (end - start > 1 or row not in self._plain):
                return _Match(row, end - start)
        return None

    def _listed(self, value: str) -> str:
        text = value.strip().rstrip(",:; ")
        return next((t for t in (text, text.removesuffix(STOP)) if composed(t) in self._terms), "")

    def _made(self, field: Field, run: list[int], row: str, sheet: Worksheet) -> list[Subfield]:
        """What stands for the subfields that a row matched."""
        sheet.counts.append(used_row(REPLACE, row))
        old = [field.subfields[at] for at in run]
        # In the row of a single term, a dash is the term's own.
        typed = Typed.parse(self._terms[row], dashes=len(old) > 1)
        made = self._coded(typed, old)
        if made is None:
            sheet.note(
                "replacement-refused",
                f"'{self._terms[row]}' does not divide as the name that it replaces does, so the "
                "name was kept. Give the new name its subfield codes in the list",
            )
            return old
        # The new heading may start with the old, which a second run must not lengthen again.
        present = [field.subfields[at] for at in self._places(field) if at >= run[0]]
        if len(made) > len(old) and key(present[: len(made)]) == key(made):
            return old
        code, text = made[-1]
        if len(made) > 1:  # a whole heading may be typed with its final stop
            text = self._coding.punctuation.strip(text, STOP, sheet)
        made[-1] = code, text + self._mark_after(old[-1][1], row, text)
        return made

    def _coded(self, typed: Typed, old: list[Subfield]) -> list[Subfield] | None:
        """The new subfields, each with a code. None for a name that cannot be divided."""
        made: list[Subfield] = []
        for at, (code, text) in enumerate(typed.subfields):
            if code == DASH:
                counterpart = old[at][0] if len(old) == len(typed.subfields) else ""
                made.append((self._subdivision(text, old, counterpart), text))
            elif code:
                made.append((self._own_code(code, typed.tag), text))
            elif len(name := self._name(old)) == 1 or self._has_name_codes(typed):
                made.append((old[0][0], text))
            elif divided := _divided_like(text, name):
                made += divided
            else:
                return None
        return made or None

    def _name(self, old: list[Subfield]) -> list[Subfield]:
        subdivisions = self._tables.subdivisions.by_code[self._coding.side]
        return old[:1] + [each for each in old[1:] if each[0] not in subdivisions]

    def _has_name_codes(self, typed: Typed) -> bool:
        return any(code != DASH for code, _ in self._name(typed.subfields)[1:])

    def _subdivision(self, text: str, old: list[Subfield], counterpart: str) -> str:
        """The code that it or its counterpart had, or that its look gives it, or a topic's."""
        rules, side = self._tables.subdivisions, self._coding.side
        kept = (code for code, was in old[1:] if bare(was) == bare(text))
        looks = (rule.codes[side] for rule in rules.named.values() if rule.resembles(text))
        same = counterpart if counterpart in rules.by_code[side] else ""
        return next(kept, same) or next(looks, rules.named["topic"].codes[side])

    def _own_code(self, code: str, tag: str) -> str:
        """A subdivision's code in this format, where the row is plainly written in the other."""
        side, tables = self._coding.side, self._tables
        theirs = tables.subdivisions.by_code[OTHER[side]].get(code)
        if not theirs or theirs[0].part != "subdivision":
            return code
        foreign = tag in tables.by_tag[OTHER[side]] and tag not in tables.by_tag[side]
        foreign = foreign or code not in tables.subdivisions.by_code[side]
        return theirs[0].codes[side] if foreign else code

    def _mark_after(self, old: str, row: str, new: str) -> str:
        """The mark that ended the old text, unless it was the term's own or the new one has it."""
        mark = _TRAILING.search(old)
        stopped = old.rstrip(" ,:;").endswith(STOP) and not new.endswith(STOP)
        own = row.endswith(STOP) and (
            row in self._plain or self._coding.punctuation.is_abbreviated(row[:-1])
        )
        return STOP * (stopped and not own) + (mark[0] if mark else "")

    def _qualified(self, old: list[Subfield], sheet: Worksheet) -> list[Subfield]:
        """A term is replaced in a qualifier too, but never inside other text."""
        ((code, value),) = old
        stem, parts = _qualifiers(value)
        replaced = parts.copy()
        for at, part in enumerate(map(composed, parts)):
            new = Typed.parse(self._terms.get(part, ""), dashes=False).subfields
            if len(new) == 1:  # a qualifier has no room for subdivisions
                sheet.counts.append(used_row(REPLACE, part))
                replaced[at] = new[0][1]
        before, after = (f"{stem} ({', '.join(each)})" for each in (parts, replaced))
        return [(code, value.replace(before, after))]

    def _finished(self, field: Field, ends_heading: bool) -> Field:
        at = last_text(field)
        if at is None or not ends_heading or not self._coding.takes_final_stop(field):
            return field
        code, text = field.subfields[at]
        closed = self._tables.settings.marc21_conventions.stop_after_parenthesis
        text = text[:-1] if text.endswith(").") else text
        return field.with_subfield(at, code, self._coding.punctuation.finish(text, closed))


def _qualifiers(value: str) -> tuple[str, list[str]]:
    stem, inside = brackets.split_qualifier(value.strip().rstrip(",:; ").removesuffix(STOP))
    return stem, inside.split(", ") if inside else []


def _divided_like(text: str, name: list[Subfield]) -> list[Subfield]:
    """A new name, cut at its commas where the old one is. Nothing if they have not as many."""
    parts = brackets.split_outside(text, ",")
    sizes = [len(brackets.split_outside(value.rstrip(", "), ",")) for _, value in name]
    if sum(sizes) != len(parts):
        return []
    divided = []
    for (code, value), size in zip(name, sizes, strict=True):
        comma = "," * (value.rstrip().endswith(",") and len(parts) > size)
        divided.append((code, ", ".join(parts[:size]) + comma))
        del parts[:size]
    return divided


def _spliced(field: Field, run: list[int], made: list[Subfield]) -> Field:
    """Identifiers among the old subfields keep their places, or else follow the new ones."""
    subfields = field.subfields.copy()
    if len(made) == len(run):
        for at, subfield in zip(run, made, strict=True):
            subfields[at] = subfield
    else:
        between = [subfields[at] for at in range(run[0], run[-1]) if at not in run]
        subfields[run[0] : run[-1] + 1] = made + between
    return field.with_subfields(subfields)
