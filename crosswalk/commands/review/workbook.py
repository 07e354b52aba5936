"""The review sheet as an Excel workbook."""

import html
import io
import re
import warnings
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import ExitStack, closing, contextmanager
from datetime import datetime
from functools import cache, partial
from typing import IO, Any
from zipfile import ZIP_DEFLATED, ZipFile

from crosswalk.commands.review.sheet import (
    COLUMNS,
    DELETE,
    Row,
    header_of,
    no_header,
    refuse_unread,
    rows_of,
)
from crosswalk.errors import CrosswalkError
from crosswalk.marc.record import FORMAT_NAMES, Format

MAX_ROWS = 1_048_575
"""Excel's limit, less the header."""

Line = Sequence[str | int]

_FIRST = "xl/worksheets/sheet1.xml"
_LONGEST_CELL = 32_767
_UNFIT_FOR_XML = re.compile(r"[&<>\x00-\x08\x0b-\x1f\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")
_ADDED_WIDTH = 30
_LINE_HEIGHT, _MAX_LINES = 15, 12
_FILL = 0.82  # a line breaks between words, short of its width
_EXAMPLES = {"marc21": "650 #7$aΠοίηση$xΙστορία.$2nlgaf", "unimarc": "606 ##$aΠοίηση$xΙστορία"}
_STEPS = {
    "To accept": "Leave the decision empty. The heading becomes what 'converted' shows.",
    "To replace": "Type the whole {format} heading as the decision, with its tag, indicators and "
    "punctuation: {example}. It is easiest to copy 'converted' or 'suggestion' and edit that. "
    "# is a blank indicator, and {{dollar}} a dollar sign.",
    "To divide": "Type several headings, each on a line of its own in the cell (Alt+Enter), or "
    "with || between them.",
    "To leave out": f"Type {DELETE}.",
    "Meanwhile": "Sort, filter, and add columns of your own as you like. Keep the header. "
    "A decision reaches every record that has the heading.",
    "Afterwards": "Save the workbook, and give it to crosswalk convert with --decisions. Every "
    "decision is checked before anything is converted.",
}


def write(
    file: IO[bytes], columns: Sequence[str], rows: Iterable[Line], count: int, target: Format
) -> None:
    """XlsxWriter makes all but the `count` rows, for which it would take four times as long."""
    import xlsxwriter

    empty = io.BytesIO()
    widths = [COLUMNS.get(name, (_ADDED_WIDTH,))[0] for name in columns]
    with xlsxwriter.Workbook(empty, {"in_memory": True}) as book:
        book.set_properties({"created": datetime(2000, 1, 1)})  # the same rows, the same bytes
        _write_header(book, columns, widths, count)
        _write_instructions(book, columns, target)
    with ZipFile(empty) as parts, ZipFile(file, "w", ZIP_DEFLATED, compresslevel=1) as whole:
        for name in parts.namelist():
            with io.TextIOWrapper(whole.open(name, "w"), "utf-8", newline="") as part:
                xml = parts.read(name).decode()
                part.writelines(_with_rows(xml, rows, count, widths) if name == _FIRST else [xml])


def _write_header(book: Any, columns: Sequence[str], widths: list[int], count: int) -> None:
    sheet = book.add_worksheet("Headings")
    # The format @ keeps a spreadsheet from taking what is typed for a formula, number or date.
    text = {"valign": "top", "text_wrap": True, "num_format": "@"}
    number = {"valign": "top", "align": "center", "num_format": "#,##0"}
    special: dict[str, dict[str, Any]] = {
        "count": number,
        "group": number,
        "decision": text | {"bg_color": "#FFF9E0", "border": 1, "border_color": "#D9D2B0"},
        "key": text | {"font_color": "#767676"},
    }
    header = book.add_format({"bold": True, "font_color": "white", "bg_color": "#2F62A8"})
    for at, name in enumerate(columns):
        sheet.set_column(at, at, widths[at], book.add_format(special.get(name, text)))
        # XlsxWriter takes text that ends so for raw XML.
        sheet.write_string(0, at, name + " " * name.endswith("</r>"), header)
    sheet.freeze_panes(1, 2)
    sheet.autofilter(0, 0, count, len(columns) - 1)
    sheet.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})
    sheet.set_landscape()
    sheet.fit_to_pages(1, 0)
    sheet.repeat_rows(0)


def _with_rows(xml: str, rows: Iterable[Line], count: int, widths: list[int]) -> Iterator[str]:
    """The XML of a worksheet that has only its header. Each cell takes its column's style."""
    from xlsxwriter.utility import xl_col_to_name

    columns = [
        (xl_col_to_name(at), style)
        for first, last, style in re.findall(r'<col min="(\d+)" max="(\d+)"[^>]*style="(\d+)"', xml)
        for at in range(int(first) - 1, int(last))
    ]
    start, end, rest = xml.partition("</sheetData>")
    yield re.sub(r'(<dimension ref="A1:[A-Z]+)1', rf"\g<1>{count + 1}", start)
    for number, row in enumerate(rows, 2):
        height = _height(row, widths)
        cells = [
            f'<c r="{letter}{number}" s="{style}"{_content(cell)}</c>'
            for (letter, style), cell in zip(columns, row, strict=True)
            if cell != ""
        ]
        tall = f' ht="{height}" customHeight="1"' if height else ""
        yield f'<row r="{number}"{tall}>{"".join(cells)}</row>'
    yield end + rest


def _content(cell: str | int) -> str:
    if isinstance(cell, int):
        return f"><v>{cell}</v>"
    text = _UNFIT_FOR_XML.sub(_escaped, cell[:_LONGEST_CELL])
    return f' t="inlineStr"><is><t xml:space="preserve">{text}</t></is>'


def _escaped(found: re.Match[str]) -> str:
    return html.escape(found[0]) if found[0] in "&<>" else f"_x{ord(found[0]):04X}_"


def _height(row: Line, widths: Sequence[int]) -> int | None:
    """LibreOffice does not always make a row tall enough for its wrapped text."""
    lines = 1
    for cell, width in zip(row, widths, strict=True):
        if isinstance(cell, str) and (len(cell) >= width * _FILL or "\n" in cell):
            lines = max(lines, sum(int(len(each) / width / _FILL) + 1 for each in cell.split("\n")))
    return _LINE_HEIGHT * min(lines, _MAX_LINES) if lines > 1 else None


def _write_instructions(book: Any, columns: Sequence[str], target: Format) -> None:
    sheet = book.add_worksheet("Instructions")
    sheet.hide_gridlines(2)
    sheet.fit_to_pages(1, 0)
    sheet.set_column(0, 0, 16, book.add_format({"bold": True, "valign": "top"}))
    sheet.set_column(1, 1, 100, book.add_format({"text_wrap": True, "valign": "top"}))
    title = book.add_format({"bold": True, "font_size": 14, "font_color": "#2F62A8"})
    words = {"format": FORMAT_NAMES[target], "example": _EXAMPLES[target]}
    parts = {
        "Deciding a heading": {name: text.format(**words) for name, text in _STEPS.items()},
        "The columns": {name: COLUMNS[name][1] for name in columns if name in COLUMNS},
    }
    row = 0
    for heading, lines in parts.items():
        sheet.write_string(row, 0, heading, title)
        for number, line in enumerate(lines.items(), row + 1):
            sheet.set_row(number, _height(line, (16, 100)))
            sheet.write_row(number, 0, line)
        row += len(lines) + 2


def read(opened: Callable[[], IO[bytes]], name: str) -> Iterator[Row]:
    """Every sheet that has the header is read, since cataloguers may share out the rows."""
    import openpyxl

    with ExitStack() as files:

        @cache
        def book(results: bool) -> Any:
            file = files.enter_context(opened())
            with _naming(name), warnings.catch_warnings(action="ignore"):
                loaded = openpyxl.load_workbook(file, read_only=True, data_only=results)
            return files.enter_context(closing(loaded))

        found = False
        for sheet in book(False).worksheets:
            place = f"{name}, sheet '{sheet.title}'"
            cells = partial(_cells, book, sheet.title, place)
            if header := header_of(cells):
                found = True
                yield from rows_of(cells, header, place)
            else:
                refuse_unread(cells, place)
        if not found:
            raise no_header(name)


def _cells(book: Callable[[bool], Any], title: str, place: str) -> Iterator[tuple[int, list[str]]]:
    """A formula, such as =C2, stands for its result, which takes a second reading to get."""
    results = None
    for number, row in _numbered(book(False)[title], place):
        if any(cell.data_type == "f" for cell in row):
            results = results or _numbered(book(True)[title], place)
            worked_out = next(cells for at, cells in results if at == number)
            row = [
                # A program that is no spreadsheet saves a formula without its result.
                old if new.value is None and new.data_type == "n" else new
                for old, new in zip(row, worked_out, strict=True)
            ]
        texts = ("" if cell.value is None else str(cell.value) for cell in row)
        yield number, [text.replace("_x000D_", "") for text in texts]


def _numbered(sheet: Any, place: str) -> Iterator[tuple[int, Any]]:
    sheet.reset_dimensions()  # some programs understate them
    rows = enumerate(sheet.iter_rows(), 1)
    while True:
        with _naming(place), warnings.catch_warnings(action="ignore"):
            row = next(rows, None)
        if row is None:
            return
        yield row


@contextmanager
def _naming(name: str) -> Iterator[None]:
    try:
        yield
    except Exception as error:  # openpyxl lets through whatever a damaged file causes
        raise CrosswalkError(
            f"{name}: this is not a workbook that can be read ({error}). Save it as .xlsx"
        ) from None
