"""Lists of terms kept outside a profile, as YAML or as a spreadsheet saved them."""

import csv
import io
import re
from itertools import dropwhile
from pathlib import Path
from typing import NamedTuple

from crosswalk.errors import CrosswalkError
from crosswalk.marc.text import composed, folded
from crosswalk.tables.files import Origin, read_document, read_text

_DELIMITERS = "\t;|,"
_OLD = re.compile("(old|ancien|παλιοσ|παλαιοσ)( terme?| heading| οροσ)?$")
_NEW = re.compile("(new|nouveau|νεοσ|νεο)( terme?| heading| οροσ)?$")
_HINT = re.compile(r'"?sep=(.)"?[^\w\r\n]*[\r\n]+')
_HEADER = re.compile(
    r"(?:(?:old|new|from|to|source|target|ancien|nouveau|alt|neu|παλιοσ|παλαιοσ|νεοσ|νεο|form|forms)"
    r" ?)?(?:terms?|headings?|termes?|οροσ|οροι)?"
)
_YAML = {".yaml", ".yml"}


class Row(NamedTuple):
    term: str
    new: str
    origin: Origin
    is_header: bool = False


def read_pairs(path: Path, encoding: str) -> list[Row]:
    """Old terms with their new ones. A title or a header row does no harm: it matches nothing."""
    if path.suffix.lower() in _YAML:
        document = read_document(path)
        for old, new in document.data.items():
            if not isinstance(new, str) or not new.strip():
                problem = f"'{old}' needs one new term, on its own line, as in: Hellas: Greece"
                raise document.mistake((old,), problem)
        return [
            Row(old.strip(), new.strip(), document.origin(old))
            for old, new in document.data.items()
        ]
    # Rows of one cell above the table are its title.
    every = _rows(path, encoding)
    rows = list(dropwhile(lambda row: len(row[1]) < 2, every))
    if not rows:
        raise CrosswalkError(
            f"{path}:{every[0][0] if every else 1}: no row has two cells. Put the old term in the "
            "first and the new in the second, with a semicolon, comma or tab between them"
        )
    header = rows[0][1]
    columns = _columns(header)
    # A third cell is a note if the header has one. Otherwise it is the rest of an unquoted term.
    width = len(header) if len(rows) > 1 or _is_header(header[columns[0]]) else 2
    found: dict[str, Row] = {}
    for line, cells in rows:
        origin = Origin(path, line)
        if not max(columns) < len(cells) <= width or not all(cells[at] for at in columns):
            raise CrosswalkError(f"{origin}: expected the old term and then the new{_fix(cells)}")
        old, new = (cells[column] for column in columns)
        row = Row(old, new, origin, cells is header and _is_header(old))
        if (earlier := found.setdefault(composed(old), row)).new != new:
            raise CrosswalkError(
                f"{origin}: '{old}' has another replacement in row {earlier.origin.line}. "
                "Delete one of the two rows"
            )
    return list(found.values())


def _columns(header: list[str]) -> tuple[int, int]:
    """Where the old and the new terms are: first and second, unless a header says otherwise."""
    old, new = (
        next((at for at, cell in enumerate(header) if name.match(folded(cell))), None)
        for name in (_OLD, _NEW)
    )
    if old is not None and new is not None:
        return old, new
    return (1, 0) if new == 0 else (0, 1)


def _fix(cells: list[str]) -> str:
    if len(cells) > 2 and all(cells[:2]):
        return (
            f", but the row has {len(cells)} cells. Put a term that holds the separator in "
            "double quotes, or give a column of notes a heading in the first row"
        )
    return ", but one is missing. Fill it in, or delete the row"


def _is_header(cell: str) -> bool:
    return bool(_HEADER.fullmatch(folded(cell)))


def read_terms(path: Path, encoding: str) -> list[Row]:
    """One term a line, in the first column."""
    text = read_text(path, encoding, _advice(path)).rstrip("\x1a")
    hint = _HINT.match(text)
    rows: list[Row] = []
    # A term may hold a comma, so one parts cells only under a header that has it too.
    first, comma, _ = text.lstrip().partition("\n")[0].partition(",")
    separators = "[\t;|,]" if comma and first and _is_header(first) else "[\t;|]"
    for number, line in enumerate(text.splitlines(), 1):
        if (hint and number == 1) or line.lstrip().startswith(("#", "---")):
            continue
        if path.suffix.lower() in _YAML:
            line = line.partition(" #")[0].strip().removeprefix("- ")
        quoted = re.match(r'[\s,;|]*"([^"]+)"', line)
        cell = quoted[1] if quoted else re.split(separators, line.strip().lstrip(",;|"))[0]
        if term := " ".join(cell.split()).rstrip(",").strip("\"'"):
            rows.append(Row(term, "", Origin(path, number), not rows and _is_header(term)))
    if not rows:
        raise CrosswalkError(f"{path}:1: the list is empty. Put one term on each line")
    return rows


def _advice(path: Path) -> str:
    if path.suffix.lower() in {".xlsx", ".xls", ".ods"}:
        return "Save the sheet as 'CSV UTF-8', and name that file in the profile"
    return (
        f"Save it as 'CSV UTF-8', or name its code page in the profile: {{file: {path.name}, "
        "encoding: cp1253} for Greek, cp1251 for Cyrillic, cp1252 for Western European"
    )


def _rows(path: Path, encoding: str) -> list[tuple[int, list[str]]]:
    text = read_text(path, encoding, _advice(path)).rstrip("\x1a")
    if hint := _HINT.match(text):
        return _split(path, "\n" + text[hint.end() :], hint[1])
    # Terms hold commas, so the separator is the first that divides as many rows as any.
    readings = [_split(path, text, delimiter) for delimiter in _DELIMITERS]
    return max(readings, key=lambda rows: sum(len(cells) > 1 for _, cells in rows))


def _split(path: Path, text: str, delimiter: str) -> list[tuple[int, list[str]]]:
    """The rows that hold anything, without empty columns, or empty cells on the right."""
    reader = csv.reader(io.StringIO(text, newline=None), delimiter=delimiter, skipinitialspace=True)
    try:
        rows = [(reader.line_num, [" ".join(cell.split()) for cell in row]) for row in reader]
    except csv.Error as error:
        raise CrosswalkError(f"{path}:{reader.line_num}: {error}") from None
    filled = {line: [at for at, cell in enumerate(cells) if cell] for line, cells in rows}
    used = sorted({at for columns in filled.values() if len(columns) > 1 for at in columns}) or [0]
    return [
        (line, [cells[at] for at in used if at <= filled[line][-1]])
        for line, cells in rows
        if filled[line]
    ]
