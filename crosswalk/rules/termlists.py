"""Lists of terms kept outside a profile, as YAML or as a spreadsheet saved them."""

import csv
import io
import re
from itertools import dropwhile
from pathlib import Path

from crosswalk.errors import CrosswalkError
from crosswalk.marc.text import composed, folded
from crosswalk.rules.files import read_document, read_text

_DELIMITERS = "\t;|,"
_NEW = re.compile("(new|νεοσ|νεο)( term| οροσ)?$")  # a header that puts the new terms first
_HINT = re.compile(r'"?sep=(.)"?[^\w\r\n]*[\r\n]+')
_ADVICE = "Save it as 'CSV UTF-8', or give its encoding beside its name (encoding: cp1253)"


def read_replacements(path: Path, encoding: str) -> dict[str, str]:
    """Old terms with their new ones. A title or a header row does no harm: it matches nothing."""
    if path.suffix.lower() in {".yaml", ".yml"}:
        document = read_document(path)
        for old, new in document.data.items():
            if not isinstance(new, str) or not new.strip():
                raise document.mistake((old,), "expected 'old term: new term'")
        return document.data
    # Rows of one cell above the table are its title.
    rows = list(dropwhile(lambda row: len(row[1]) < 2, _rows(path, encoding)))
    if not rows:
        raise CrosswalkError(f"{path}: no row has two cells, the old term and the new")
    header = rows[0][1]
    columns = (
        (1, 0) if _NEW.match(folded(header[0])) and not _NEW.match(folded(header[1])) else (0, 1)
    )
    # A third cell is a note if the header has one. Otherwise it is the rest of an unquoted term.
    width = len(header) if len(rows) > 1 else 2
    pairs: dict[str, str] = {}
    for line, cells in rows:
        if not 2 <= len(cells) <= width or not all(cells[:2]):
            raise CrosswalkError(
                f"{path}:{line}: expected the old term and then the new. "
                "Fill in both, and quote a term that holds the separator"
            )
        old, new = (cells[column] for column in columns)
        if pairs.setdefault(composed(old), new) != new:
            raise CrosswalkError(f"{path}:{line}: '{old}' has two replacements. Keep one")
    return pairs


def read_terms(path: Path, encoding: str) -> list[str]:
    """One term a line, in the first column."""
    lines = read_text(path, encoding, _ADVICE).splitlines()
    if path.suffix.lower() in {".yaml", ".yml"}:
        lines = [line.strip().removeprefix("- ") for line in lines if not line.startswith("#")]
    cells = (re.split(r"[\t;]", line)[0].strip().rstrip(",").strip("\"'") for line in lines)
    if terms := [cell for cell in cells if cell]:
        return terms
    raise CrosswalkError(f"{path}: the list is empty")


def _rows(path: Path, encoding: str) -> list[tuple[int, list[str]]]:
    text = read_text(path, encoding, _ADVICE).rstrip("\x1a")
    if hint := _HINT.match(text):
        return _split(path, "\n" + text[hint.end() :], hint[1])
    # Terms hold commas, so the separator is the first that divides as many rows as any.
    readings = [_split(path, text, delimiter) for delimiter in _DELIMITERS]
    return max(readings, key=lambda rows: sum(len(cells) > 1 for _, cells in rows))


def _split(path: Path, text: str, delimiter: str) -> list[tuple[int, list[str]]]:
    """The rows that hold anything, without empty columns on the left or cells on the right."""
    reader = csv.reader(io.StringIO(text, newline=None), delimiter=delimiter, skipinitialspace=True)
    try:
        rows = [(reader.line_num, [" ".join(cell.split()) for cell in row]) for row in reader]
    except csv.Error as error:
        raise CrosswalkError(f"{path}:{reader.line_num}: {error}") from None
    filled = {line: [at for at, cell in enumerate(cells) if cell] for line, cells in rows}
    margin = min((columns[0] for columns in filled.values() if len(columns) > 1), default=0)
    return [(line, cells[margin : filled[line][-1] + 1]) for line, cells in rows if filled[line]]
