"""Opening review sheets, whatever their names say that they are."""

from collections.abc import Iterable, Iterator
from contextlib import ExitStack

from crosswalk.commands.review import csv_sheet, workbook
from crosswalk.commands.review.sheet import Row
from crosswalk.errors import CrosswalkError
from crosswalk.files.options import Place
from crosswalk.files.stored import Stored, name_of

_ZIP, _OLD_EXCEL = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_OPEN_DOCUMENT = b"opendocument"


def rows_in(places: Iterable[Place]) -> Iterator[Row]:
    for place in places:
        name = name_of(place, "standard input")
        try:
            with ExitStack() as files:
                stored = Stored(place, files)
                start = stored.read(0, 100)
                if start.startswith(_OLD_EXCEL) or _OPEN_DOCUMENT in start:
                    raise CrosswalkError(
                        f"{name}: this kind of workbook cannot be read. "
                        "Save it as .xlsx, without a password"
                    )
                read = workbook.read if start.startswith(_ZIP) else csv_sheet.read
                yield from read(stored.open, name)
        except OSError as error:
            raise CrosswalkError(f"{name}: {error.strerror or error}") from None
