"""Whole-process runs of crosswalk, pymarc and yaz-marcdump, side by side on the same files."""

import argparse
import os
import platform
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from catalogue import BorrowedAuthorities, BorrowedCatalogue, Catalogue, VariedCatalogue
from crosswalk.containers import ISO2709
from crosswalk.findings import Log
from crosswalk.marc.record import MARC21
from crosswalk.pipeline.encoding import Encoder
from crosswalk.pipeline.options import Options
from crosswalk.records import flavour
from figures import SUBJECTS, fields, read

CROSSWALK = [str(Path(sys.executable).with_name("crosswalk"))]
PYMARC_ISO = """
import sys, pymarc
with open(sys.argv[1], "rb") as source, open(sys.argv[2], "wb") as output:
    for record in pymarc.MARCReader(source, force_utf8=True):
        output.write(record.as_marc())
"""
PYMARC_XML = """
import sys, pymarc
writer = pymarc.XMLWriter(open(sys.argv[2], "wb"))
pymarc.map_xml(writer.write, sys.argv[1])
writer.close()
"""
# A child inherits its parent's peak memory, so a small process stands between us and it.
PEAK = """
import resource, subprocess, sys
subprocess.run(sys.argv[1:], check=True)
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
"""


def make(path: Path, records: int, catalogue: Catalogue, encoding: str = "utf-8") -> Path:
    encoder = Encoder(Options(output=str(path), output_encoding=encoding), ISO2709)
    with path.open("wb") as file:
        for number, record in enumerate(catalogue.records(records)):
            file.write(encoder.container.opening(record.leader) if not number else b"")
            file.write(encoder.encode(record, number, False, Log()))
        file.write(encoder.container.closing())
    return path


def seconds(command: list[object], output: Path | None = None) -> float:
    with (output or Path(os.devnull)).open("wb") as stdout:
        start = time.perf_counter()
        subprocess.run(list(map(str, command)), check=True, stdout=stdout)
        return time.perf_counter() - start


def convert(source: Path, marc21: bool, jobs: int = 1) -> list[object]:
    target = "unimarc" if marc21 else "marc21"
    return [
        *CROSSWALK,
        "convert",
        source,
        "--to",
        target,
        "--jobs",
        jobs,
        "-q",
        "-o",
        source.with_stem("out"),
    ]


def throughput(folder: Path, records: int, runs: int) -> None:
    print("\n| Input, and target | Records a second | Against |\n|---|--:|---|")
    for marc21, direction in ((False, "to MARC 21"), (True, "to UNIMARC")):
        plain = make(folder / "plain.mrc", records, Catalogue(marc21))
        xml = make(folder / "plain.xml", records // 4, Catalogue(marc21))
        legacy = {
            name: make(folder / f"{name}.mrc", records, Catalogue(marc21), name)
            for name in ("advance-greek", "marc8")
        }
        # Each row: its command, its records, and the row it is compared with.
        rows = {
            "pymarc, read and write": (
                [sys.executable, "-c", PYMARC_ISO, plain, folder / "out.mrc"],
                records,
                "",
            ),
            "UTF-8, distinct headings": (convert(plain, marc21), records, "pymarc, read and write"),
            "the same, two jobs": (convert(plain, marc21, 2), records, "pymarc, read and write"),
            "UTF-8, repeated headings": (
                convert(make(folder / "repeated.mrc", records, Catalogue(marc21, False)), marc21),
                records,
                "pymarc, read and write",
            ),
            "Advance Greek": (
                convert(legacy["advance-greek"], marc21),
                records,
                "UTF-8, distinct headings",
            ),
            "MARC-8": (convert(legacy["marc8"], marc21), records, "UTF-8, distinct headings"),
            "pymarc, XML read and write": (
                [sys.executable, "-c", PYMARC_XML, xml, folder / "out.xml"],
                records // 4,
                "",
            ),
            "MARCXML in and out": (
                convert(xml, marc21),
                records // 4,
                "pymarc, XML read and write",
            ),
        }
        if shutil.which("yaz-marcdump"):
            rows["yaz-marcdump, copy"] = (
                ["yaz-marcdump", "-o", "marc", plain],
                records,
                "pymarc, read and write",
            )
        rates = dict.fromkeys(rows, 0.0)
        for _ in range(runs):  # interleaved, so that a busy moment falls on all alike
            for name, (command, number, _) in rows.items():
                rates[name] = max(rates[name], number / seconds(command, folder / "stdout"))
        print(f"| **{direction}**, {plain.stat().st_size // records:,} bytes a record | | |")
        for name, (_, _, against) in rows.items():
            ratio = (
                f"{rates[name] / rates[against]:.2f} × {against.split(',')[0]}" if against else ""
            )
            print(f"| {name} | {round(rates[name], -2):,.0f} | {ratio} |", flush=True)


def whole_records(folder: Path, records: int, runs: int) -> None:
    print("\n| No two fields alike | Records a second | × pymarc | Size |\n|---|--:|--:|--:|")
    ledger, output = folder / "ledger.db", folder / "out.mrc"
    for marc21, direction in ((False, "to MARC 21"), (True, "to UNIMARC")):
        books = make(folder / "books.mrc", records, VariedCatalogue(marc21))
        names = make(folder / "names.mrc", records, VariedCatalogue(marc21, authority=True))
        whole = [*convert(books, marc21), "--whole"]
        rows = {
            "pymarc, bibliographic": (books, [sys.executable, "-c", PYMARC_ISO, books, output]),
            "`--whole --no-originals`": (books, [*whole, "--no-originals"]),
            "`--whole`": (books, whole),
            "`--whole`, two jobs": (books, [*convert(books, marc21, 2), "--whole"]),
            "`--whole --ledger`": (books, [*whole, "--ledger", ledger]),
            "pymarc, authority": (names, [sys.executable, "-c", PYMARC_ISO, names, output]),
            "Authority records": (names, convert(names, marc21)),
        }
        rates, sizes = dict.fromkeys(rows, 0.0), {}
        for _ in range(runs):
            for name, (source, command) in rows.items():
                rates[name] = max(rates[name], records / seconds(command))
                sizes[name] = " + ".join(
                    f"{each.stat().st_size / source.stat().st_size:.2f}"
                    for each in (output, ledger)
                    if each.exists()
                )
                ledger.unlink(missing_ok=True)
        print(f"| **{direction}**, {books.stat().st_size // records:,} bytes a book | | | |")
        for name, rate in rates.items():
            if name.startswith("pymarc"):
                theirs = rate
            print(f"| {name} | {round(rate, -2):,.0f} | {rate / theirs:.2f} | {sizes[name]} |")
        sys.stdout.flush()


def borrowed(folder: Path, records: int, runs: int, sources: list[Path]) -> None:
    print("| Made from | Records a second | × pymarc | Size |\n|---|--:|--:|--:|")
    for source in sources:
        real = list(read(source))
        if flavour.is_authority(real[0]):
            side = flavour.body_format(real[0])
            catalogue, marc21 = BorrowedAuthorities(real, side), side == MARC21
        else:
            headings = [each for record in real for each in fields(record, SUBJECTS["unimarc"])]
            catalogue, marc21 = BorrowedCatalogue(headings), False
        path = make(folder / "borrowed.mrc", records, catalogue)
        commands = convert(path, marc21), [sys.executable, "-c", PYMARC_ISO, path, os.devnull]
        times = [[seconds(command) for command in commands] for _ in range(runs)]
        ours, theirs = map(min, zip(*times, strict=True))
        rate, size = records / ours, path.with_stem("out").stat().st_size / path.stat().st_size
        print(f"| {source.stem} | {round(rate, -2):,.0f} | {theirs / ours:.2f} | {size:.2f} |")
        sys.stdout.flush()


def start_up() -> None:
    commands = {
        "crosswalk heading": [*CROSSWALK, "heading", "--to", "marc21", "600 #1$aHugo$bVictor"],
        'python -c "import pymarc"': [sys.executable, "-c", "import pymarc"],
    }
    print("\n| Start to exit | Seconds |\n|---|--:|")
    for name, command in commands.items():
        print(f"| `{name}` | {min(seconds([*command]) for _ in range(10)):.3f} |")


def memory(folder: Path) -> None:
    print("\n| With all three reports | Records | Peak MB |\n|---|--:|--:|")
    reports = [f"--report={folder}/report.{ending}" for ending in ("html", "json", "csv")]
    for records in (100_000, 1_000_000):
        source = make(folder / "large.mrc", records, VariedCatalogue(marc21=False))
        for name, options in {
            "Subjects": [],
            "`--whole`": ["--whole"],
            "`--whole --ledger`": ["--whole", "--ledger", folder / f"{records}.db"],
        }.items():
            command = [*convert(source, marc21=False), *options, *reports]
            seconds([sys.executable, "-c", PEAK, *command], folder / "stdout")
            unit = 1 << 20 if sys.platform == "darwin" else 1 << 10
            peak = int((folder / "stdout").read_text()) / unit
            print(f"| {name} | {records:,} | {peak:.0f} |", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--records", type=int, default=100_000)
    parser.add_argument("--runs", type=int, default=3, help="the best of this many counts")
    parser.add_argument(
        "--memory",
        action="store_true",
        help="measure memory instead, on a million records, which needs 8 GB of disk",
    )
    parser.add_argument(
        "--headings",
        type=Path,
        nargs="+",
        metavar="FILE",
        help="time only these files' authority records, or their UNIMARC subjects",
    )
    arguments = parser.parse_args()
    print(f"Python {platform.python_version()}, {platform.machine()}, {os.cpu_count()} cores\n")
    with tempfile.TemporaryDirectory() as folder:
        if arguments.headings:
            borrowed(Path(folder), arguments.records, arguments.runs, arguments.headings)
        elif arguments.memory:
            memory(Path(folder))
        else:
            whole_records(Path(folder), arguments.records, arguments.runs)
            throughput(Path(folder), arguments.records, arguments.runs)
            start_up()


if __name__ == "__main__":
    main()
