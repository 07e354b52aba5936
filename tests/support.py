"""What the tests share. Records are built and read here without the package's own containers."""

import csv
import json
import shutil
from functools import cache
from pathlib import Path

import pymarc
import pytest
from click.testing import CliRunner
from hypothesis import settings

from crosswalk.commands.main import crosswalk
from crosswalk.convert.converter import Convert
from crosswalk.findings import Log
from crosswalk.marc import notation
from crosswalk.marc.record import Record, is_control
from crosswalk.tables.tables import tables_for

ROOT = Path(__file__).parent.parent
CORPUS = ROOT / "corpus"
SHARED = ROOT.parent / "shared"
RECORDS = SHARED / "records"

UNIMARC_LEADER = "00000nam0 2200000   450 "
MARC21_LEADER = "00000nam a2200000 a 4500"
UNIMARC_BODY = ["100 ##$a20070507d2007    u  y0grey50      ga", "200 1#$aTitle"]
MARC21_BODY = ["008 070507s2007    gr            000 0 gre d", "245 10$aTitle."]

needs_shared = pytest.mark.skipif(
    not RECORDS.is_dir(), reason="the real records are not beside the checkout"
)


def fewer_examples(times):
    """For a property whose every example is slow, or that many cases share."""
    return settings(max_examples=max(8, settings.default.max_examples // times))


def needs(program):
    return pytest.mark.skipif(not shutil.which(program), reason=f"{program} is not installed")


@cache
def tables(*profiles):
    return tables_for(profiles)


@cache
def converter(target, *profiles, originals=True, whole=False):
    return Convert(tables(*profiles), target, originals, whole=whole)


def field(line):
    """A typed field as its tag and bytes. A pair is taken as it is."""
    if isinstance(line, tuple):
        return line
    return (line[:3], line[4:].encode()) if is_control(line) else notation.parse(line).raw


def record(leader, *lines):
    return Record.of(leader, [field(line) for line in lines])


def unimarc(*lines, number="1"):
    return record(UNIMARC_LEADER, f"001 {number}", *UNIMARC_BODY, *lines)


def marc21(*lines, number="1"):
    return record(MARC21_LEADER, f"001 {number}", *MARC21_BODY, *lines)


def shown(record, starts=("6", "8", "9")):
    return [
        notation.show_text(tag, data.decode())
        for tag, data in record.raw_fields
        if tag.startswith(starts)
    ]


def apply(task, record):
    log = Log()
    return task(record, log), log.findings + log.new_habits


def convert(record, target, *profiles, originals=True):
    return apply(converter(target, *profiles, originals=originals), record)


def whole(record, target, *profiles, originals=True):
    return apply(converter(target, *profiles, originals=originals, whole=True), record)


def codes(findings):
    return [each["code"] if isinstance(each, dict) else each.code for each in findings]


def iso(*records, encoding="utf-8", size=len):
    """ISO 2709. `size` measures a field, so that a test can measure it wrongly."""
    result = b""
    for each in records:
        directory, body, offset = b"", b"", 0
        for tag, data in each.raw_fields:
            data = (data if encoding == "utf-8" else data.decode().encode(encoding)) + b"\x1e"
            directory += b"%s%04d%05d" % (tag.encode(), size(data), offset)
            body, offset = body + data, offset + size(data)
        base = 24 + len(directory) + 1
        leader = f"{base + offset + 1:05}{each.leader[5:12]}{base:05}{each.leader[17:]}"
        result += leader.encode() + directory + b"\x1e" + body + b"\x1d"
    return result


def read_with_pymarc(data):
    """Each record as our own type, by an independent reader."""
    records = []
    for each in pymarc.MARCReader(data, force_utf8=True):
        assert each is not None
        records.append(
            Record.of(str(each.leader), [(f.tag, f.as_marc("utf-8")[:-1]) for f in each.fields])
        )
    return records


def run(*arguments, stdin=None):
    return CliRunner().invoke(
        crosswalk, list(map(str, arguments)), input=stdin, catch_exceptions=False
    )


def run_on(data, *arguments, command="convert", name="in.mrc"):
    """Runs a command on a file in the current folder. The result has the JSON report too."""
    Path(name).write_bytes(data)
    Path("report.json").unlink(missing_ok=True)
    result = run(command, name, *arguments, "--report", "report.json")
    result.report = json.loads(Path("report.json").read_bytes()) if result.exit_code < 2 else None
    return result


def profile(text, name="profile.yaml"):
    Path(name).write_text(text, encoding="utf-8")
    return str(Path(name).resolve())


def cases(path):
    """Each conversion that a file of heading cases asks for: profiles, target, source, result."""
    if not path.exists():
        return []
    with path.open(encoding="utf-8") as file:
        return [
            (tuple(row["profile"].split()), target, row[source], row[target])
            for row in csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE)
            for source, target in (("unimarc", "marc21"), ("marc21", "unimarc"))
            if row["direction"] in ("both", f"to-{target}")
        ]
