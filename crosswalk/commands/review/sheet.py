"""The columns of a review sheet, and finding them in whatever a cataloguer has made of it."""

import re
from collections.abc import Callable, Iterator
from hashlib import blake2b
from typing import NamedTuple

from crosswalk.errors import CrosswalkError
from crosswalk.files.cells import unguarded
from crosswalk.marc.damage import EDGES
from crosswalk.marc.text import composed, folded

COLUMNS = {
    "count": (8, "How often the heading occurs."),
    "source": (46, "The heading as it is in the export. Leave it as it is."),
    "converted": (46, "What it becomes if you decide nothing."),
    "decision": (46, "Yours to fill in."),
    "suggestion": (40, "What the commonest spelling in the heading's group becomes."),
    "findings": (52, "What was guessed or repaired, or looks wrong."),
    "authorised": (40, "The nearest forms in the authority file, if none matches."),
    "doubtful": (11, "Yes if the heading needs a look. Such headings come first."),
    "group": (9, "Shared by headings that differ only by case, accents, look-alikes or marks."),
    "status": (9, "New since the last review, or gone from the export with its decision kept."),
    "record": (26, "The first record that has the heading: its number, and its 001."),
    "title": (40, "That record's title."),
    "key": (18, "Shows crosswalk whether the row's text was damaged in saving."),
}
"""Each one's width, and what the instructions say of it."""

SEPARATOR = " ‖ "
DELETE = "delete"

Cells = Callable[[], Iterator[tuple[int, list[str]]]]
"""Gives a table's rows with their numbers, as often as it is called."""

_HEADING = re.compile(r"=?\d{3}.*[$|‡]|\d{3} \S\S", re.DOTALL)
_KEY = re.compile("k([0-9a-f]{6})([0-9a-f]{6})")


class Row(NamedTuple):
    place: str
    source: str
    converted: str
    decision: str
    key: str
    added: dict[str, str]
    """The cells under columns that a cataloguer added."""
    code_page: str = ""
    """Of a CSV file that is not Unicode, and so may have lost letters."""

    def was_changed(self, column: str) -> bool | None:
        """Whether `source` or `converted` is no longer as we wrote it. None without a key."""
        found = _KEY.fullmatch(self.key.lower())
        return found and found[1 if column == "source" else 2] != _digest(getattr(self, column))


def plain(text: str) -> str:
    """Without what a spreadsheet may add or change on its own."""
    return unguarded(composed(text)).strip(EDGES)


def key_for(source: str, converted: str) -> str:
    return f"k{_digest(source)}{_digest(converted)}"


def _digest(text: str) -> str:
    return blake2b(plain(text).encode(), digest_size=3).hexdigest()


def header_of(cells: Cells) -> tuple[int, list[str]] | None:
    return next(((number, row) for number, row in cells() if _is_header(row)), None)


def _is_header(row: list[str]) -> bool:
    return {"source", "decision"} <= {folded(cell) for cell in row if len(cell) < 20}


def rows_of(cells: Cells, header: tuple[int, list[str]], name: str) -> Iterator[Row]:
    """Rows above the header count too if they hold a heading: a sort may have moved it down."""
    start, titles = header
    names = [folded(each) for each in titles]
    for column in ("source", "decision"):
        if names.count(column) > 1:
            raise CrosswalkError(
                f"{name}, row {start}: two columns are called '{column}'. Rename one"
            )
    places = [
        names.index(each) if each in names else -1
        for each in ("source", "converted", "decision", "key")
    ]
    ours = {at for at, each in enumerate(names) if each in COLUMNS and names.index(each) == at}
    labels = _labels(titles)
    for number, row in cells():
        source, converted, decision, key = (
            row[at].strip(EDGES) if 0 <= at < len(row) else "" for at in places
        )
        is_heading = _HEADING.match(source)
        if not (source or decision) or (not is_heading and (number <= start or _is_header(row))):
            continue
        added = {
            labels[at] if at < len(labels) else f"column {at + 1}": cell
            for at, cell in enumerate(row)
            if at not in ours and cell.strip()
        }
        key = key if places[1] >= 0 else key[:7] + _digest("")
        yield Row(f"{name}, row {number}", source, converted, decision, key, added)


def _labels(titles: list[str]) -> list[str]:
    """A name of its own for each column."""
    labels: list[str] = []
    for number, title in enumerate(titles, 1):
        label = title.strip() or "column"
        repeated = label.lower() in map(str.lower, labels) or not title.strip()
        labels.append(f"{label} {number}" if repeated else label)
    return labels


def refuse_unread(cells: Cells, name: str) -> None:
    """A worksheet without the header may hold notes or sums, but no decision."""
    for number, row in cells():
        if _may_decide([cell.strip(EDGES) for cell in row]):
            raise CrosswalkError(
                f"{name}, row {number}: this seems to be a decision, but no row of the sheet names "
                "the columns 'source' and 'decision'. Copy the header to it, in English"
            )


def _may_decide(row: list[str]) -> bool:
    """The key tells which cells we wrote. Whatever follows `converted` stands in `decision`."""
    key = next(filter(None, (_KEY.fullmatch(cell.lower()) for cell in row)), None)
    typed = [at for at, cell in enumerate(row) if _HEADING.match(cell) or cell.lower() == DELETE]
    converted = [at for at in typed if key and _digest(row[at]) == key[2]][-1:]
    following = [row[at + 1] for at in converted if at + 1 < len(row)]
    return len(typed) > 1 + len(converted) or any(following)


def no_header(name: str) -> CrosswalkError:
    return CrosswalkError(
        f"{name}: no row names the columns 'source' and 'decision'. Put the header back, or name "
        "the sheet that `crosswalk review` wrote"
    )
