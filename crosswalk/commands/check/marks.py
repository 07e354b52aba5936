"""Final punctuation, non-filing characters and capitals."""

import re
from collections.abc import Iterator
from itertools import pairwise

from crosswalk.commands.check.names import initial_article
from crosswalk.commands.check.subject import Problem, Subject
from crosswalk.convert.headings.marks import nonsort
from crosswalk.convert.headings.marks.punctuation import STOP
from crosswalk.convert.headings.policy.coding import last_text
from crosswalk.marc.damage import EDGES
from crosswalk.marc.record import MARC21
from crosswalk.marc.text import folded, without_marks

_DOUBLED = re.compile(r"(?:(?<=[)?!-])|(?<=[^\W\d]\.))\.$")
_SPECIES = re.compile(r"[A-Z][a-z]+(?:a|us|um|as|es|is|er|o|x) [a-z]+(?:a|ae|i|is|us|um|ns|es)\.?")
_WORD = re.compile(r"(?<![^\s(])[^\W\d_][\w\u0300-\u036f]*(?![\w\u0300-\u036f'’-])")


def final_mark(subject: Subject) -> Iterator[Problem]:
    field, at = subject.field, last_text(subject.field)
    if subject.side != MARC21 or at is None:
        return
    scheme = subject.tables.control("scheme", MARC21)
    for position, (code, value) in enumerate(field.subfields):
        own = value in subject.tables.conventions[MARC21].scheme_codes.values()
        if code == scheme and value.endswith(STOP) and value.strip(STOP) and not own:
            yield Problem(
                "final-punctuation",
                "No mark follows $2. Remove it",
                subject.with_value(position, value.rstrip(STOP)),
            )
    if (
        not subject.punctuated
        or subject.standards.established
        or not subject.standards.policy.takes_final_stop(field)
    ):
        return
    text = field.subfields[at][1].rstrip(EDGES)
    bare = text.rstrip(",: ")
    closed = subject.tables.settings.marc21_conventions.stop_after_parenthesis
    if _DOUBLED.search(text) and not (closed and text.endswith(").")):
        yield Problem(
            "final-punctuation",
            "The heading has its final mark already. Remove the full stop",
            subject.with_value(at, text[:-1]),
        )
    elif bare and (finished := subject.standards.punctuation.finish(bare, closed)) != text:
        yield Problem(
            "final-punctuation",
            "End the heading with a full stop",
            subject.with_value(at, finished),
        )


def inner_stop(subject: Subject) -> Iterator[Problem]:
    if subject.side != MARC21:
        return
    for part, following in pairwise(subject.parts):
        subdivision = following.rule.part == "subdivision" and not following.rule.table.nearest
        if (
            subdivision
            and part.text.endswith(STOP)
            and subject.standards.punctuation.is_whole_word(part.text[:-1])
        ):
            message = (
                "No mark goes before a subdivision. "
                "Remove the full stop, or list the abbreviation in a profile"
            )
            yield Problem(
                "stop-before-subdivision", message, subject.with_value(part.at, part.text[:-1])
            )


def nonfiling(subject: Subject) -> Iterator[Problem]:
    field = subject.field
    at = subject.kind.position("nonfiling", subject.side) if subject.kind else None
    if at is None or not field.indicators[at].isdecimal() or nonsort.has_marks(field.first("a")):
        return
    title, count = field.first("a"), int(field.indicators[at])
    article = initial_article(title, subject)
    if article and count != len(article) and nonsort.article(title, count) != article:
        message = f"The title starts with '{article.strip()}', so the count is {len(article)}"
        yield Problem("nonfiling-count", message, [field.with_indicator(at, str(len(article)))])
    elif (
        count
        and not article
        and (not (start := nonsort.article(title, count)) or title[len(start)].isspace())
    ):
        yield Problem(
            "nonfiling-count",
            f"Filing would start at '{title[count : count + 12]}'. "
            "Count the article and its space, or use 0",
        )


def non_sort_marks(subject: Subject) -> Iterator[Problem]:
    marks = subject.standards.nonsort
    for _, code, value in subject.texts:
        text = marks.standard(value) if marks.present(value) or ">>" in value else value
        if not nonsort.is_paired(text) or text.count("<<") != text.count(">>"):
            yield Problem(
                "non-sort-unpaired",
                f"A non-sort mark in ${code} has no partner. Put one on each side of the article",
            )


def mesh_capitals(subject: Subject) -> Iterator[Problem]:
    tables = subject.tables
    if subject.standards.policy.scheme(subject.field) not in tables.settings.mesh_schemes:
        return

    def capitalised(word: re.Match[str]) -> str:
        minor = word.start() and folded(word[0]) in tables.words["minor words"]
        return (
            word[0].capitalize()
            if word[0].islower() and without_marks(word[0]).isalpha() and not minor
            else word[0]
        )

    for part in subject.parts:
        if part.rule.name == "entry" and subject.kind is tables.kinds["topic"]:
            if (text := _WORD.sub(capitalised, part.text)) != part.text:
                # Escherichia coli is right as it is, unless a library's policy says otherwise.
                species = (
                    _SPECIES.fullmatch(part.text) and not tables.settings.marc21_policy.schemes
                )
                yield Problem(
                    "mesh-capitals",
                    "In MeSH each word of the main heading starts with a capital",
                    None if species else subject.with_value(part.at, text),
                )
        elif (
            part.rule.name == "topic"
            and _is_capitalised(part.text)
            and folded(part.text) not in tables.words["form subdivisions"]
        ):
            text = part.text[0].lower() + part.text[1:]
            yield Problem(
                "mesh-capitals",
                "In MeSH a subdivision starts with a small letter",
                subject.with_value(part.at, text),
            )


def _is_capitalised(text: str) -> bool:
    """Not so an acronym, such as DNA."""
    return len(text) > 2 and text.partition(" ")[0].istitle()
