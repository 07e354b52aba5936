"""The review sheet as CSV, with whatever separator and character set it was saved in."""

import codecs
import csv
import io
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from itertools import islice
from typing import IO

from crosswalk.commands.review.sheet import Row, header_of, no_header, rows_of
from crosswalk.errors import CrosswalkError
from crosswalk.files.cells import guarded, unguarded
from crosswalk.files.charsets import detection

Opener = Callable[[], IO[bytes]]

_DELIMITERS = ",;\t|"
_MARKED = [
    (re.compile(rb"\xff\xfe\0\0|\0\0\xfe\xff"), "utf-32"),
    (re.compile(rb"\xff\xfe|\xfe\xff"), "utf-16"),
    (re.compile(rb"\xef\xbb\xbf"), "utf-8-sig"),
    (re.compile(rb".\0", re.DOTALL), "utf-16-le"),
    (re.compile(rb"\0"), "utf-16-be"),
]
_CODE_PAGES = [
    *(f"cp{number}" for number in (1252, 1253, 1250, 1251, 1254, 1255, 1256, 1257, 850, 737, 866)),
    *("iso8859-7", "iso8859-2", "iso8859-15", "mac-roman", "mac-greek"),
]
_ROWS_ASKED = 300
_SAVE = "Save it as a workbook (.xlsx) or as 'CSV UTF-8'"


def write(file: IO[bytes], columns: Sequence[str], rows: Iterable[Sequence[str | int]]) -> None:
    # Excel reads UTF-8 only after a byte-order mark.
    text = io.TextIOWrapper(file, "utf-8-sig", newline="")
    writer = csv.writer(text)
    writer.writerow(map(guarded, columns))
    writer.writerows([guarded(c) if isinstance(c, str) else c for c in row] for row in rows)
    text.detach()


def read(opened: Opener, name: str) -> Iterator[Row]:
    if encoding := _unicode_form(opened):
        return _rows(opened, name, encoding)
    page = _code_page(opened, name)
    return (row._replace(code_page=page) for row in _rows(opened, name, page))


def _rows(opened: Opener, name: str, encoding: str) -> Iterator[Row]:
    for delimiter in _DELIMITERS:
        cells = partial(_cells, opened, name, encoding, delimiter)
        if header := header_of(partial(cells, None)):
            return rows_of(partial(cells, len(header[1])), header, name)
    raise no_header(name)


def _cells(
    opened: Opener, name: str, encoding: str, delimiter: str, width: int | None
) -> Iterator[tuple[int, list[str]]]:
    """Without a `width` the separator is only being tried, and nothing is a mistake."""
    number = 0
    with io.TextIOWrapper(opened(), encoding, newline="") as text:
        lines = (line.rstrip("\x1a") for line in text)
        reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=bool(width))
        try:
            for number, row in enumerate(reader, 1):
                if width and len(row) > width and any(map(str.strip, row[width:])):
                    raise CrosswalkError(
                        f"{name}, row {number}: the row has more cells than the header. "
                        f"Put double quotes around a cell that holds {delimiter!r}"
                    )
                yield number, list(map(unguarded, row))
        except csv.Error as error:
            if width:
                raise CrosswalkError(
                    f"{name}, row {number + 1}: the quotes do not pair ({error}). {_SAVE}"
                ) from None
        except UnicodeError:
            raise CrosswalkError(f"{name}: this is not sound {encoding} text. {_SAVE}") from None


def _unicode_form(opened: Opener) -> str:
    with opened() as file:
        start = file.read(4)
        if marked := next((name for mark, name in _MARKED if mark.match(start)), ""):
            return marked
        file.seek(0)
        try:
            for _ in codecs.iterdecode(iter(partial(file.read, 1 << 20), b""), "utf-8"):
                pass
        except UnicodeDecodeError:
            return ""
    return "utf-8"


def _code_page(opened: Opener, name: str) -> str:
    """The rows' keys prove a code page. Only where they leave a choice is the text judged."""
    keyed: list[Row] = []
    typed: list[bytes] = []
    for row in _rows(opened, name, "latin-1"):
        if len(keyed) < _ROWS_ASKED and row.key and not row.source.isascii():
            keyed.append(row)
        if row.decision and not (text := f"{row.source} {row.decision}").isascii():
            typed.append(text.encode("latin-1", "replace"))
    with opened() as file:
        used = bytes(set().union(*iter(partial(file.read, 1 << 20), b"")))
    proofs = {page: _proofs(keyed, page) for page in _CODE_PAGES if _decodes(used, page)}
    pages = [page for page, number in proofs.items() if number == max(proofs.values())]
    if len({b"\n".join(typed).decode(page) for page in pages}) == 1:
        return pages[0]
    evidence = detection.Evidence()
    for each in islice(typed, _ROWS_ASKED):
        evidence.add(re.sub(rb"\$\w", b" ", each))
    try:
        verdict = detection.decide(evidence, "")
        if verdict.name in pages and not (verdict.close or verdict.odd_words):
            return verdict.name
    except detection.UndecidedError:
        pass
    raise CrosswalkError(f"{name}: its character set cannot be told for certain. {_SAVE}")


def _decodes(data: bytes, page: str) -> bool:
    return "\ufffd" not in data.decode(page, "replace")


def _proofs(rows: list[Row], page: str) -> int:
    return sum(
        row._replace(source=row.source.encode("latin-1", "replace").decode(page)).was_changed(
            "source"
        )
        is False
        for row in rows
    )
