"""Times crosswalk beside pymarc, in whole runs of the same records. Every run is a new process."""

import argparse
import logging
import os
import platform
import subprocess
import sys
import tempfile
import time
import warnings
from collections.abc import Iterable, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import chdir, suppress
from itertools import islice
from pathlib import Path
from statistics import fmean
from typing import NamedTuple

import pymarc

from catalogue import Catalogue, GreekCatalogue, VariedCatalogue
from crosswalk.errors import CrosswalkError, RecordError
from crosswalk.files import flavour
from crosswalk.files.containers import ISO2709
from crosswalk.files.options import Options
from crosswalk.findings import Log
from crosswalk.marc.record import FORMAT_NAMES, FORMATS, MARC21, OTHER, UNIMARC, Format, Record
from crosswalk.run.encoding import Encoder
from figures import read

CROSSWALK = [sys.executable, "-m", "crosswalk"]
PYMARC = """
import logging, sys, pymarc
logging.disable()  # or it would spend its time on complaints about indicators
with open(sys.argv[1], "rb") as source, open("out.mrc", "wb") as output:
    for record in pymarc.MARCReader(source, force_utf8=True):
        output.write(record.as_marc())
"""
# A child inherits its parent's peak memory, so a small process stands between us and it.
PEAK = """
import resource, subprocess, sys
status = subprocess.run(sys.argv[1:]).returncode
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
sys.exit(status)
"""
WHOLE = "--whole", "--ledger", "out.db"

Command = tuple[str | Path, ...]


class Export(NamedTuple):
    """A file of UTF-8 ISO 2709 records."""

    path: Path
    side: Format
    records: int

    @classmethod
    def of(cls, name: str, side: Format, records: Iterable[Record]) -> "Export":
        encoder, written = Encoder(Options(output=name), ISO2709), 0
        with Path(name).open("wb") as file:
            for record in records:
                file.write(encoder.encode(record, written, True, Log()))
                written += 1
        return cls(Path(name), side, written)

    def first_record(self) -> "Export":
        return Export.of(f"first-{self.path}", self.side, islice(read(self.path), 1))

    def crosswalk(self, *options: str | Path, command: str = "convert", jobs: int = 1) -> Command:
        output = "out.xlsx" if command == "review" else "out.mrc"
        usual = "--to", OTHER[self.side], "--jobs", str(jobs), "-q", "-o", output
        return *CROSSWALK, command, self.path, *usual, *options

    def pymarc(self) -> Command:
        return sys.executable, "-W", "ignore", "-c", PYMARC, self.path


class Seconds(NamedTuple):
    cpu: float
    clock: float


def finished(command: Command) -> str:
    """What it printed."""
    run = subprocess.run(command, capture_output=True, text=True, check=False)
    # Status 1 is also that of a finished run with an error among its findings.
    if run.returncode not in (0, 1) or "Traceback" in run.stderr:
        sys.exit(run.stderr[-2000:])
    return run.stdout


def timed(together: Sequence[Command]) -> Seconds:
    for output in Path().glob("out.*"):
        output.unlink()
    before, start = os.times(), time.perf_counter()
    with ThreadPoolExecutor() as pool:
        list(pool.map(finished, together))
    after, clock = os.times(), time.perf_counter() - start
    cpu = after.children_user + after.children_system
    return Seconds(cpu - before.children_user - before.children_system, clock)


def mean(turns: Sequence[Sequence[Command]], runs: int) -> list[Seconds]:
    """They take turns, so that a slow minute falls on all alike.

    The best time would favour the shorter command, which fits into a quick moment more often.
    """
    rounds = [[timed(together) for together in turns] for _ in range(runs)]
    return [
        Seconds(fmean(each.cpu for each in times), fmean(each.clock for each in times))
        for times in zip(*rounds, strict=True)
    ]


def beside_pymarc(name: str, exports: Sequence[Export], options: Sequence[str], runs: int) -> None:
    """A row of a table. Start-up is the time of the same command on the first record alone."""
    ours = theirs = 0.0
    for export in exports:
        both = export, export.first_record()
        commands = [each.crosswalk(*options) for each in both] + [each.pymarc() for each in both]
        converting, our_start, copying, their_start = mean([[each] for each in commands], runs)
        ours += converting.cpu - our_start.cpu
        theirs += copying.cpu - their_start.cpu
    records = sum(each.records for each in exports)
    rates = " | ".join(f"{round(records / each, -1):,.0f}" for each in (ours, theirs))
    print(f"| {name} | {records:,} | {rates} | {theirs / ours:.2f} |")


def real_exports(shared: Path) -> dict[tuple[Format, bool], Export]:
    """By format, and whether they are authority records. A record in two files counts once."""
    pools: dict[tuple[Format, bool], dict[bytes, Record]] = {}
    for folder in (*FORMATS, "authority"):
        for path in sorted((shared / "records" / folder).iterdir()):
            with suppress(CrosswalkError):  # it is no MARC file, or needs --encoding
                for record in read(path):
                    if _suits_pymarc(record) and not flavour.is_holdings(record):
                        kind = flavour.body_format(record), flavour.is_authority(record)
                        pools.setdefault(kind, {})[b"\x1e".join(record.data)] = record
    return {
        (side, authority): Export.of(f"{side}-{authority}.mrc", side, records.values())
        for (side, authority), records in pools.items()
    }


def _suits_pymarc(record: Record) -> bool:
    """A few are too long for ISO 2709, or too damaged for pymarc to read."""
    logging.disable()
    with suppress(RecordError), warnings.catch_warnings(action="ignore"):
        return next(pymarc.MARCReader(ISO2709.write(record, 0, Log()), force_utf8=True)) is not None
    return False


def invented_exports(records: int) -> dict[tuple[Format, bool], Export]:
    return {
        (side, authority): Export.of(
            f"{side}-{authority}.mrc",
            side,
            VariedCatalogue(side == MARC21, authority).records(records),
        )
        for side in FORMATS
        for authority in (False, True)
    }


def headline(exports: dict[tuple[Format, bool], Export], label: str, runs: int) -> None:
    _rates_header("`convert --whole --ledger`")
    for side in FORMATS:
        beside_pymarc(_direction(label, side), [exports[side, False]], WHOLE, runs)
    authorities = [each for (_, authority), each in exports.items() if authority]
    beside_pymarc(f"{label} authority records, both ways", authorities, WHOLE, runs)


def subjects_alone(real: Sequence[Export], records: int, runs: int) -> None:
    _rates_header("Subjects alone")
    for export in real:
        beside_pymarc(_direction("Real", export.side), [export], (), runs)
    for side in FORMATS:
        export = Export.of("invented.mrc", side, Catalogue(side == MARC21).records(records))
        beside_pymarc(_direction("Invented", side), [export], (), runs)


def two_jobs(records: int, runs: int) -> None:
    """Two runs that share nothing show the most that the machine's two cores can give."""
    print("\n| Invented records | Records | Two jobs × one | Two runs of half each × one |")
    print("|---|--:|--:|--:|")
    for name, options, size in ("Subjects alone", (), records), ("Whole", WHOLE, records // 2):
        export = Export.of("invented.mrc", UNIMARC, VariedCatalogue(marc21=False).records(size))
        half = Export.of("half.mrc", UNIMARC, islice(read(export.path), size // 2))
        halves = [half.crosswalk(*options), tuple(map(_apart, half.crosswalk(*options)))]
        turns = [[export.crosswalk(*options, jobs=jobs)] for jobs in (1, 2)]
        one, two, apart = (each.clock for each in mean([*turns, halves], runs))
        print(f"| {name} | {size:,} | {one / two:.2f} | {one / apart:.2f} |")


def _apart(argument: str | Path) -> str | Path:
    return f"out.{argument}" if str(argument).startswith("out.") else argument


def keeping_up(shared: Path, records: int, runs: int) -> None:
    catalogue = GreekCatalogue(sorted((shared / "records/authority").glob("*.tsv")))
    books = Export.of("greek.mrc", UNIMARC, catalogue.records(records))
    file = Export.of("authorities.mrc", UNIMARC, catalogue.authority_records())
    commands = {
        "`convert --whole --ledger`": books.crosswalk(*WHOLE),
        f"The same, with `--authorities` of {file.records:,} records": books.crosswalk(
            *WHOLE, "--authorities", file.path
        ),
        "`review`, to a workbook": books.crosswalk(command="review"),
    }
    times = mean([[each] for each in commands.values()], runs)
    print(f"\n| {records:,} invented books with real Greek subjects | Seconds | × converting |")
    print("|---|--:|--:|")
    for name, seconds in zip(commands, times, strict=True):
        print(f"| {name} | {seconds.cpu:.1f} | {seconds.cpu / times[0].cpu:.2f} |")


def memory() -> None:
    print("\n| Invented records, with all three reports | Records | Peak MB |\n|---|--:|--:|")
    reports = [f"--report=out.{ending}" for ending in ("html", "json", "csv")]
    unit = 1 << 20 if sys.platform == "darwin" else 1 << 10
    for records in (100_000, 1_000_000):
        export = Export.of("large.mrc", UNIMARC, VariedCatalogue(marc21=False).records(records))
        Path("out.db").unlink(missing_ok=True)
        commands = {
            "Subjects alone": export.crosswalk(),
            "`--whole --ledger`": export.crosswalk(*WHOLE),
            "`compare`, on that": (*CROSSWALK, "compare", export.path, "out.mrc", "-q"),
        }
        for name, command in commands.items():
            peak = int(finished((sys.executable, "-c", PEAK, *command, *reports)))
            print(f"| {name} | {records:,} | {peak / unit:.0f} |")


def _rates_header(name: str) -> None:
    print(f"\n| {name} | Records | A second | pymarc, a second | × pymarc |\n|---|--:|--:|--:|--:|")


def _direction(label: str, side: Format) -> str:
    return f"{label} records, to {FORMAT_NAMES[OTHER[side]]}"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "shared",
        type=lambda name: Path(name).resolve(),
        nargs="?",
        help="the folder with the real records; without it all are invented",
    )
    parser.add_argument("--headline", action="store_true", help="time only --whole --ledger")
    parser.add_argument(
        "--memory",
        action="store_true",
        help="measure memory instead, up to a million records, which needs 8 GB of disk",
    )
    parser.add_argument("--runs", type=int, default=5, help="the times are the mean of so many")
    parser.add_argument("--records", type=int, default=10_000, help="scales the invented files")
    arguments = parser.parse_args()
    shared, records, runs = arguments.shared, arguments.records, arguments.runs
    if shared and not (shared / "records").is_dir():
        parser.error(f"{shared} has no folder 'records'")
    sys.stdout.reconfigure(line_buffering=True)
    print(f"Python {platform.python_version()}, {platform.machine()}, {os.cpu_count()} cores.")
    with tempfile.TemporaryDirectory() as folder, chdir(folder):
        if arguments.memory:
            memory()
            return
        print(f"CPU time of one job, mean of {runs}. Rates leave out start-up.")
        exports = real_exports(shared) if shared else invented_exports(records // 2)
        headline(exports, "Real" if shared else "Invented", runs)
        if arguments.headline:
            return
        subjects_alone([exports[side, False] for side in FORMATS if shared], records, runs)
        two_jobs(records * 10, min(runs, 3))
        if shared:
            keeping_up(shared, records * 3, min(runs, 2))


if __name__ == "__main__":
    main()
