"""Archives, streams, and workers that are spawned."""

import bz2
import csv
import gzip
import hashlib
import io
import lzma
import re
import shlex
import subprocess
import sys
import tarfile
import tempfile
import zipfile
from contextlib import ExitStack, closing
from pathlib import Path

import pytest

from crosswalk.errors import CrosswalkError
from crosswalk.files import archives
from crosswalk.files.options import Options
from crosswalk.files.outputs import Output, refuse_overwriting
from crosswalk.files.sources import Source
from support import ROOT, SHARED, codes, iso, read_with_pymarc, run, run_on, shown, unimarc

GREEK, CZECH = "Ιστορία της τέχνης", "Dějiny českého venkova, lidové písně a říkadla"
DATA = iso(unimarc("606 ##$aΕλιά"), unimarc("606 ##$aΣύκα"))


def packed(kind, files):
    file = io.BytesIO()
    if kind == "zip":
        with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
            for name, data in files.items():
                archive.writestr(name, data)
    else:
        with tarfile.open(fileobj=file, mode=f"w:{kind[4:]}") as archive:
            for name, data in files.items():
                entry = tarfile.TarInfo(name)
                entry.size = len(data)
                archive.addfile(entry, io.BytesIO(data))
    return file.getvalue()


def headings(result):
    return [shown(each)[0][8:-1] for each in read_with_pymarc(result.stdout_bytes)]


@pytest.mark.parametrize("kind", ["zip", "tar", "tar.gz", "tar.bz2", "tar.xz"])
@pytest.mark.parametrize("jobs", [1, 2])
def test_each_file_of_an_archive_has_its_own_container_and_set(kind, jobs, monkeypatch):
    xml = run_on(DATA, "--to", "unimarc", "--output-format", "xml").stdout_bytes
    files = {
        "README.txt": b"Exported on Monday",
        "a/greek.mrc": iso(unimarc(f"606 ##$a{GREEK}"), encoding="cp737"),
        "__MACOSX/a/._greek.mrc": b"\0\5\x16\7",
        "../czech.mrc": iso(unimarc(f"606 ##$a{CZECH}"), encoding="cp1250"),
        "b.xml.gz": gzip.compress(xml),
    }
    monkeypatch.setattr(tempfile, "TemporaryFile", None)  # nothing may go to disk
    result = run_on(packed(kind, files), "--to", "marc21", "--jobs", jobs)
    assert (result.exit_code, headings(result)) == (0, [GREEK, CZECH, "Ελιά", "Σύκα"])
    assert [(each["code"], each["file"]) for each in result.report["findings"]] == [
        ("file-skipped", "in.mrc/README.txt"),
        ("identifier-repeated", "in.mrc"),
    ]
    assert sorted(each.name for each in Path().iterdir()) == ["in.mrc", "report.json"]


@pytest.mark.parametrize("pack", [bz2.compress, lzma.compress])
def test_a_file_may_be_compressed_in_other_ways_than_gzip(pack):
    assert headings(run_on(pack(DATA), "--to", "marc21")) == ["Ελιά", "Σύκα"]


def test_an_archive_may_come_through_a_pipe():
    result = run("convert", "-", "--to", "marc21", stdin=packed("zip", {"a.mrc": DATA}))
    assert headings(result) == ["Ελιά", "Σύκα"]


def test_damage_in_an_archive_names_its_file():
    xml = run_on(DATA, "--to", "unimarc", "--output-format", "xml").stdout_bytes
    result = run_on(packed("zip", {"a.xml": xml[:-14], "b.mrc": DATA[:-40]}), "--to", "marc21")
    assert (result.exit_code, result.report["records"]["written"]) == (1, 3)
    assert codes(result.report["findings"]) == [
        "file-cut-short",
        "record-rejected",
        "identifier-repeated",
    ]
    assert ", zip, " in result.stderr and Path("crosswalk.rejects.xml").exists()
    assert "in.mrc/a.xml" in result.stderr and "(in b.mrc)" in result.stderr


def with_password(data):
    at = data.index(b"PK\1\2") + 8
    return data[:at] + b"\1" + data[at + 1 :]


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (packed("zip", {"a.txt": b"Hello"}), "zip archive holds no MARC file"),
        (packed("zip", {}), "zip archive holds no MARC file"),
        (packed("zip", {"a.mrc": DATA})[:-30], "zip data is damaged"),
        (packed("zip", {"a.mrc": DATA}).replace(b"a.mrc", b"b.mrc", 1), "zip data is damaged"),
        (with_password(packed("zip", {"a.mrc": DATA})), "password"),
        (packed("tar.gz", {"a.mrc": DATA})[:-30], "damaged or cut short"),
        (packed("tar", {"a.mrc": DATA, "b.mrc": DATA})[:1024], "tar data is damaged"),
        (lzma.compress(DATA)[:-30], "xz data is damaged"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_an_archive_that_cannot_be_read_is_refused_as_an_archive(data, message):
    result = run_on(data, "--to", "marc21")
    assert result.exit_code == 2
    assert message in result.stderr and "in.mrc" in result.stderr


@pytest.mark.parametrize("kind", ["zip", "tar.gz"])
@pytest.mark.parametrize(("limit", "value"), [("MAX_FILES", 1), ("ANY_GROWTH_UP_TO", 1000)])
def test_an_archive_beyond_a_limit_is_refused(kind, limit, value, monkeypatch):
    monkeypatch.setattr(archives, limit, value)
    result = run_on(packed(kind, {"a.mrc": DATA, "b": bytes(2_000_000)}), "--to", "marc21")
    assert (result.exit_code, "which is the limit" in result.stderr) == (2, True)


class Pipe(io.RawIOBase):
    """It cannot seek, and takes or gives a few bytes at a time."""

    def __init__(self, data=b""):
        self.data = data

    def readinto(self, buffer):
        part, self.data = self.data[:7], self.data[7:]
        buffer[: len(part)] = part
        return len(part)

    def write(self, data):
        self.data += data[:7]
        return len(data[:7])


def midway(data):
    stream = io.BytesIO(b"header" + data)
    stream.seek(6)
    return stream


def on_disk(data):
    Path("in").write_bytes(data)
    return "in"


@pytest.mark.parametrize("place", [on_disk, io.BytesIO, midway, Pipe])
@pytest.mark.parametrize("data", [DATA, gzip.compress(DATA), packed("zip", {"a": DATA})], ids=len)
def test_a_source_is_a_file_or_any_binary_stream_and_knows_its_checksum(place, data):
    given = place(data)
    with ExitStack() as files:
        source = Source(given, Options(), files)
        frames = source.frames()
        first = next(frames)
        assert source.checksum == hashlib.sha256(data).hexdigest()
        assert (first + b"".join(frames), source.size) == (DATA, len(data))
    assert not getattr(given, "closed", False)


@pytest.mark.parametrize("kind", [io.BytesIO, Pipe])
def test_an_output_leaves_its_stream_open(kind):
    stream = kind()
    with closing(Output(stream)) as output:
        output.write(DATA)
        output.finish()
        output.commit()
    assert not stream.closed
    assert (stream.data if kind is Pipe else stream.getvalue()) == DATA


def test_a_text_stream_is_refused():
    with pytest.raises(CrosswalkError, match="binary"):
        Source(io.StringIO("=LDR"), Options(), ExitStack())
    with pytest.raises(CrosswalkError, match="binary"):
        Output(io.StringIO())


def test_a_stream_s_file_is_not_overwritten():
    with Path(on_disk(DATA)).open("rb") as stream, pytest.raises(CrosswalkError, match="an input"):
        refuse_overwriting([stream], ["in"])


@pytest.mark.skipif(sys.platform == "win32", reason="Windows has no fork server")
@pytest.mark.parametrize("method", ["spawn", "forkserver"])
def test_spawned_workers_need_no_main_guard(method):
    Path("in.mrc").write_bytes(DATA * 600)
    Path("script.py").write_text(
        f"import multiprocessing, sys\nsys.path.insert(0, {str(ROOT)!r})\nimport crosswalk\n"
        f"multiprocessing.set_start_method({method!r}, force=True)\nprint('started')\n"
        "print(crosswalk.Crosswalk('marc21').convert_file('in.mrc', 'out.mrc', jobs=2).written)\n"
    )
    done = subprocess.run(
        [sys.executable, "script.py"], capture_output=True, timeout=120, check=True
    )
    assert (done.stdout.split(), done.stderr) == ([b"started", b"1200"], b"")
    assert Path("out.mrc").read_bytes() == run_on(DATA * 600, "--to", "marc21").stdout_bytes


def shared_cases():
    path = SHARED / "inputs/cases.tsv"
    if not path.exists():
        return []  # pytest shows an empty list as a skip
    with path.open(encoding="utf-8") as file:
        return list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))


@pytest.mark.parametrize("case", shared_cases(), ids=lambda case: case["file"])
def test_files_that_release_1_0_misread(case):
    command, name, *options = shlex.split(case["arguments"])
    result = run(command, SHARED / "inputs" / name, *options)
    assert result.exit_code == int(case["status"])
    assert case["output has"] in result.stdout and case["message has"] in result.stderr


def test_no_table_has_html_entities():
    tables = (path.read_text(encoding="utf-8") for path in (ROOT / "mappings").rglob("*.yaml"))
    assert [found for text in tables for found in re.findall(r"&#?\w+;", text)] == []
