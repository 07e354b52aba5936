"""Lists of terms kept outside a profile, as YAML or as a spreadsheet saved them."""

import csv
import io
import re
from pathlib import Path

from crosswalk.errors import CrosswalkError
from crosswalk.rules.files import read_document, read_text
from crosswalk.text import composed

_DELIMITERS = "\t;,|"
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
    pairs: dict[str, str] = {}
    for line, cells in _rows(path, encoding):
        if len(cells) == 1 and not pairs:
            continue
        if len(cells) != 2:
            raise CrosswalkError(
                f"{path}:{line}: expected two cells, the old term and the new, but found "
                f"{len(cells)}. Quote a term that holds the separator"
            )
        old, new = cells
        if pairs.setdefault(composed(old), new) != new:
            raise CrosswalkError(f"{path}:{line}: '{old}' has two replacements. Keep one")
    if not pairs:
        raise CrosswalkError(f"{path}: no row has two cells, the old term and the new")
    return pairs


def read_terms(path: Path, encoding: str) -> list[str]:
    """One term a line, in the first column."""
    lines = read_text(path, encoding, _ADVICE).splitlines()
    if path.suffix.lower() in {".yaml", ".yml"}:
        lines = [line.strip().removeprefix("- ") for line in lines if not line.startswith("#")]
    cells = (re.split(r"[\t;]", line)[0].strip().rstrip(",").strip("\"'") for line in lines)
    return [cell for cell in cells if cell]


def _rows(path: Path, encoding: str) -> list[tuple[int, list[str]]]:
    text = read_text(path, encoding, _ADVICE).rstrip("\x1a")
    if hint := _HINT.match(text):
        return _split(path, "\n" + text[hint.end() :], hint[1])
    # Terms hold commas, so the separator is the one that gives most rows of two cells.
    readings = [_split(path, text, delimiter) for delimiter in _DELIMITERS]
    return max(readings, key=lambda rows: sum(len(cells) == 2 for _, cells in rows))


def _split(path: Path, text: str, delimiter: str) -> list[tuple[int, list[str]]]:
    reader = csv.reader(io.StringIO(text, newline=None), delimiter=delimiter, skipinitialspace=True)
    try:
        rows = [(reader.line_num, [cell.strip() for cell in row if cell.strip()]) for row in reader]
    except csv.Error as error:
        raise CrosswalkError(f"{path}:{reader.line_num}: {error}") from None
    return [(line, cells) for line, cells in rows if cells]
