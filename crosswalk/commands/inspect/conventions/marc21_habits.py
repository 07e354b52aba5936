"""The votes that only MARC 21 fields have."""

import re
from collections.abc import Iterator
from itertools import pairwise

from crosswalk.commands.check.subject import Standards, Subject
from crosswalk.commands.inspect.conventions.evidence import Vote, whether
from crosswalk.convert.headings.marks import brackets
from crosswalk.convert.headings.marks.punctuation import STOP
from crosswalk.convert.headings.worksheet import Worksheet
from crosswalk.marc.damage import EDGES
from crosswalk.marc.record import MARC21, Record
from crosswalk.tables.conventions import NO_SCHEME

# The subfields of the description that ISBD puts a mark before.
_MARKED = {"245": "bc", "260": "bc", "264": "bc", "300": "bc"}
_MARKS = (":", ";", "/", "=", ",")
_DECLARED = {"a": True, "i": True, "c": False, "n": False}  # leader/18
_LINK_TYPE = re.compile(r"\\([a-z])$")


def of_description(record: Record, standards: Standards) -> Iterator[Vote]:
    """What the fields show counts before what the leader says."""
    marked = [
        text.rstrip(EDGES).endswith(_MARKS)
        for tag, codes in _MARKED.items()
        for field in record.fields(tag)
        for (before, text), (code, _) in pairwise(field.subfields)
        if code in codes and before.isalpha() and not text.rstrip(EDGES).endswith(STOP)
    ]
    if marked:
        yield whether("isbd", "", 2 * sum(marked) >= len(marked))
    elif record.leader[18:19] in _DECLARED:
        yield whether("isbd", "", _DECLARED[record.leader[18]])


def of_text(subject: Subject, scheme: str) -> Iterator[Vote]:
    punctuation, kind = subject.standards.punctuation, subject.kind
    marked = []
    for part, following in pairwise(subject.parts):
        text = part.text.rstrip(EDGES)
        if following.rule.table.before not in (",", STOP) or following.text.startswith("("):
            continue
        own_stop = text.endswith(STOP) and punctuation.is_abbreviated(text[:-1])
        if not own_stop and not text.endswith(("-", "?", "!")):
            marked.append(text.endswith((*punctuation.commas, STOP, ":")))
    if marked:
        yield whether("inner_marks", scheme, any(marked))
    if kind and (rule := kind.separate_qualifier):
        apart = subject.field.first(rule.codes[MARC21])
        if apart or brackets.split_qualifier(subject.field.first("a").rstrip(". "))[1]:
            yield whether("qualifiers_apart", scheme, apart)


def of_coding(subject: Subject, scheme: str) -> Iterator[Vote]:
    field, tables = subject.field, subject.tables
    if subject.standards.policy.has_scheme_indicator(field):
        indicator = field.indicators[1]
        if scheme == NO_SCHEME:
            yield Vote("no_scheme_indicator", "", indicator.replace(" ", "#"))
        elif scheme in tables.schemes.indicators:
            named_by = "subfield" if indicator == tables.schemes.named else "indicator"
            yield Vote("scheme_named_by", f"{field.tag} {scheme}", named_by)
    period = tables.kinds["period"]
    if subject.kind is period or (
        subject.kind is tables.kinds["topic"] and period.resembles(field.first("a").rstrip(". "))
    ):
        yield whether("periods_apart", scheme, subject.kind is period)
    # Many headings are in the order of their codes by chance, and so show nothing.
    subdivisions = subject.standards.subdivisions
    if subdivisions.sorted(field, Worksheet()) != field:
        yield whether("sorted_subdivisions", "", False)
    elif subdivisions.restored(field, Worksheet()) != field:
        yield whether("sorted_subdivisions", "", True)
    for link in field.values(tables.control("field link", MARC21)):
        if found := _LINK_TYPE.search(link):
            yield Vote("field_link_type", "", found[1])
