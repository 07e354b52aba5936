"""Reading and writing records one by one, as the commands do."""

import weakref
from collections.abc import Callable, Generator
from contextlib import ExitStack
from typing import TYPE_CHECKING, Self

from crosswalk.commands.arguments import File, Files, Writing, options_of, place_of, sources_of
from crosswalk.errors import CrosswalkError, RecordError
from crosswalk.files import containers
from crosswalk.files.options import Options
from crosswalk.files.outputs import Output
from crosswalk.files.sources import Source
from crosswalk.findings import Finding, Log
from crosswalk.run.decoding import Decoder
from crosswalk.run.encoding import Encoder
from crosswalk.run.totals import CUT_SHORT
from crosswalk.tables.tables import tables_for

if TYPE_CHECKING:
    import pymarc


class DamagedRecordError(CrosswalkError):
    """A record that cannot be read. For a file that is cut short, `record` is 0."""

    def __init__(self, message: str, file: str = "", record: int = 0, data: bytes = b"") -> None:
        super().__init__(message)
        self.file, self.record = file, record
        self.data = data
        """The record's bytes, as they came."""


def read(
    source: Files,
    *,
    encoding: str | None = None,
    input_format: str | None = None,
    normalize: str | None = None,
    repair_double_encoding: bool = False,
    on_error: Callable[[DamagedRecordError], object] | None = None,
    on_finding: Callable[[Finding], object] | None = None,
) -> Generator["pymarc.Record", None, None]:
    """The records of any export, in Unicode.

    A record that cannot be read raises DamagedRecordError, unless `on_error` takes it.
    `on_finding` is told of each repair and doubt.
    """
    given = {
        "encoding": encoding,
        "input_format": input_format,
        "normalize": normalize,
        "repair_double_encoding": repair_double_encoding,
    }
    if not all(each is None or callable(each) for each in (on_error, on_finding)):
        raise CrosswalkError("on_error and on_finding must be functions of one argument")
    options = options_of("read", [], given, Writing)
    with ExitStack() as files:
        sources = [Source(place, options, files) for place in sources_of(source)]
        opened = files.pop_all()
    return _records(sources, options, opened, on_error or _raise, on_finding or (lambda _: None))


def _records(
    sources: list[Source],
    options: Options,
    opened: ExitStack,
    on_error: Callable[[DamagedRecordError], object],
    on_finding: Callable[[Finding], object],
) -> Generator["pymarc.Record", None, None]:
    from crosswalk.commands.pymarc_records import Origin, to_pymarc

    tables = tables_for()
    with opened:
        for source in sources:
            decoder, name = Decoder(source, options, tables), source.name
            for each in source.findings:
                on_finding(each)
            for number, frame in enumerate(source.frames(), 1):
                log = Log()
                try:
                    record = decoder.decode(frame, log)[0]
                except RecordError as error:
                    message = f"{name}, record {number} cannot be read: {error}"
                    on_error(DamagedRecordError(message, name, number, source.as_it_came(frame)))
                    continue
                for each in log.findings + log.new_habits:
                    on_finding(Finding(*each[:6], name, number, record.identifier))
                container = decoder.container
                yield to_pymarc(record, Origin(container.unicode, container.number(frame)), log)
            for each in source.findings:
                if each.code == CUT_SHORT:
                    on_error(DamagedRecordError(f"{each.file}: {each.message}", each.file))


def _raise(error: DamagedRecordError) -> None:
    raise error from None


class Writer:
    """A file gets its name when the writer is closed. After an exception nothing is replaced.

    The format is `output_format`, or else that of the name's ending, or else ISO 2709.
    """

    def __init__(
        self, output: File, *, output_format: str | None = None, output_encoding: str | None = None
    ) -> None:
        place = place_of(output)
        given = {"output_format": output_format, "output_encoding": output_encoding}
        options = options_of("Writer", [], given, Writing, output=place)
        self._encoder = Encoder(options, containers.ISO2709)
        self._output = Output(place)
        self._discard = weakref.finalize(self, self._output.close)
        self.written = 0

    def write(self, record: "pymarc.Record") -> list[Finding]:
        """Returns what had to be changed. A record that the format cannot hold raises."""
        from crosswalk.commands.pymarc_records import from_pymarc, origin_of

        if not self._discard.alive:
            raise CrosswalkError(f"{self._output.name}: the writer is closed")
        log, container = Log(), self._encoder.container
        own, origin, number = from_pymarc(record, log), origin_of(record), self.written + 1
        try:
            data = self._encoder.encode(own, origin.number or number, origin.is_unicode, log)
        except RecordError as error:
            name = own.identifier or number
            raise RecordError(
                f"{self._output.name}: record {name} was not written: {error}"
            ) from None
        start = container.separator if self.written else container.opening(own.leader)
        self._output.write(start + data)
        self.written = number
        return [
            Finding(*each[:6], self._output.name, number, own.identifier) for each in log.findings
        ]

    def close(self) -> None:
        if self._discard.alive:
            container = self._encoder.container
            try:
                opening = b"" if self.written else container.opening("")
                self._output.write(opening + container.closing())
                self._output.finish()
                self._output.commit()
            finally:
                self._discard()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, kind: type[BaseException] | None, *rest: object) -> None:
        if kind is None:
            self.close()
        self._discard()
