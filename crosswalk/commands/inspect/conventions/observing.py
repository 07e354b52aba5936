"""Taking a record's votes: those that both formats have here, and each format's own apart."""

import re
from collections.abc import Iterator
from itertools import pairwise

from crosswalk.commands.check.subject import Standards, Subject
from crosswalk.commands.inspect.conventions import marc21_habits, unimarc_habits
from crosswalk.commands.inspect.conventions.evidence import Vote, whether
from crosswalk.convert.headings.marks.punctuation import STOP
from crosswalk.convert.headings.standard_identifiers import StandardIdentifiers
from crosswalk.findings import Log
from crosswalk.marc.damage import EDGES
from crosswalk.marc.record import FORMATS, MARC21, OTHER, Field, Format, Record
from crosswalk.marc.text import composed
from crosswalk.tables.conventions import BY_RULE, NO_SCHEME
from crosswalk.tables.tables import Tables

_FILL = "|"
_PREFIX = re.compile(r"\([^()]+\)")
_WORD = re.compile(r"(?<![\w.'’-])([^\W\d_]{2,12})(?![\w'’-])(\.?)([,)]?)")
_OWN = {"marc21": marc21_habits, "unimarc": unimarc_habits}


class Observer:
    def __init__(self, tables: Tables) -> None:
        self._tables = tables
        self._standards = {side: Standards(tables, side, established=False) for side in FORMATS}
        self._standard_identifiers = StandardIdentifiers(tables.settings)

    def description(self, record: Record, side: Format, log: Log) -> None:
        votes = _OWN[side].of_description(record, self._standards[side])
        log.counts += [vote.counted(side) for vote in votes]

    def heading(self, field: Field, side: Format, log: Log, established: bool = False) -> None:
        """An `established` heading shows how names are written, but not how subjects are coded."""
        definition = self._tables.definitions[side].get(field.tag)
        if not definition or len(field.indicators) != 2:
            return
        subject = Subject(field, definition, self._standards[side], punctuated=True)
        if not any(value.strip(EDGES) for _, _, value in subject.texts):
            return
        scheme = subject.standards.policy.scheme(field) or NO_SCHEME
        votes = [*_OWN[side].of_text(subject, scheme)]
        if not established:
            votes += _OWN[side].of_coding(subject, scheme)
            votes += _stops(subject, scheme)
            votes += _indicators(subject, scheme)
            votes += self._controls(subject, scheme)
        log.counts += [vote.counted(side) for vote in votes]

    def _controls(self, subject: Subject, scheme: str) -> Iterator[Vote]:
        field, tables = subject.field, self._tables
        texts = [at for at, _, _ in subject.texts]
        named, identified = (
            [
                (at, value.strip())
                for at, (code, value) in enumerate(field.subfields)
                if code == tables.control(name, subject.side)
                and not self._standard_identifiers.is_standard(value)
            ]
            for name in ("scheme", "identifier")
        )
        yield Vote("subfields", field.tag, "")
        for name, found in (("scheme", named), ("identifier", identified)):
            if found:
                yield Vote("subfields", field.tag, tables.control(name, subject.side))
        if named and scheme != NO_SCHEME:
            yield Vote("scheme_codes", scheme, named[0][1])
            yield Vote("scheme_stands", scheme, "first" if named[0][0] < texts[0] else "last")
        if not identified:
            return
        at, value = identified[0]
        if "://" not in value:
            prefix = _PREFIX.match(value)
            yield Vote("identifier_prefix", scheme, prefix[0] if prefix else "")
        last = identified[-1][0]
        if at < texts[0] and not subject.embedded[1:]:
            yield Vote("identifier_stands", scheme, "first")
        elif last > texts[-1]:
            # Without a $2 after the text, its two places are one.
            unclear = "last" if subject.side == MARC21 else "after text"
            later = [place for place, _ in named if place > texts[-1]]
            stands = ("last" if later[0] < last else "after text") if later else unclear
            yield Vote("identifier_stands", scheme, stands)


def _stops(subject: Subject, scheme: str) -> Iterator[Vote]:
    """Whether the heading ends in a stop, and which words have one elsewhere."""
    punctuation = subject.standards.punctuation
    if subject.kind and not subject.kind.table.punctuated:
        return
    texts = [(at, composed(value).strip(EDGES)) for at, _, value in subject.texts]
    last_at, last = texts[-1]
    end = last.rstrip(punctuation.marks.quotes)
    if subject.side != MARC21 or subject.definition.final_stop:
        if end.endswith((")", ").")):
            yield whether("stop_after_parenthesis", scheme, end.endswith(STOP))
        elif end.endswith(STOP):
            if not end.endswith("..") and not punctuation.is_abbreviated(end[:-1]):
                yield whether("final_stop", scheme, True)
        elif end[-1:] not in punctuation.marks.closing:
            yield whether("final_stop", scheme, False)
    subdivided = {
        part.at for part, later in pairwise(subject.parts) if later.rule.part == "subdivision"
    }
    for at, text in texts:
        if at in subdivided:
            yield whether("stop_before_subdivision", "", text.endswith(STOP))
        for found in _WORD.finditer(text):
            word, stop, mark = found.groups()
            ends = found.end() == len(text)
            if not stop:
                yield Vote("word", word, "no stop")
            elif mark:
                yield Vote("word", word, "stop inside")
            elif ends and at in subdivided:
                yield Vote("word", word, "stop before subdivision")
            elif ends and at == last_at:
                yield Vote("word", word, f"stop ends {scheme}")


def _indicators(subject: Subject, scheme: str) -> Iterator[Vote]:
    """An indicator is a habit where it says nothing, or says what the other format cannot."""
    field, side, tables = subject.field, subject.side, subject.tables
    kind = subject.kind
    for at, value in enumerate(field.indicators):
        meaning = kind.indicators[side][at] if kind and not subject.embedded else " "
        if meaning == "scheme":
            continue
        carried = False
        if kind and meaning == "form" and value in subject.definition.indicators[at]:
            there = kind.position("form", OTHER[side])
            allowed = tables.definitions[OTHER[side]][kind.tags[OTHER[side]]].indicators
            carried = there is not None and value in allowed[there]
        valid_digit = value.isdecimal() and value in subject.definition.indicators[at]
        habit = value == _FILL or (valid_digit if meaning == " " else value == " " and not carried)
        for key in (field.tag, f"{field.tag} {scheme}"):
            yield Vote(f"indicator {at}", key, value.replace(" ", "#") if habit else BY_RULE)
