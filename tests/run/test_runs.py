import contextlib
import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest

from support import CORPUS, iso, read_with_pymarc, run, run_on, unimarc

GOOD = iso(unimarc("600 ##$aΣεφέρης$bΓιώργος"))
BAD = GOOD[:-9] + b"\x1d"
COMMAND = [sys.executable, "-m", "crosswalk"]
linux_only = pytest.mark.skipif(
    sys.platform != "linux", reason="needs /proc, /dev/full and rlimits"
)


def test_several_inputs_share_one_output_and_one_rejects_file():
    Path("b.mrc").write_bytes(BAD + GOOD)
    result = run_on(GOOD + BAD, "b.mrc", "--to", "marc21", "-o", "out.mrc", "--rejects", "bad.mrc")
    assert [result.report["records"][key] for key in ("read", "written", "rejected")] == [4, 2, 2]
    assert Path("bad.mrc").read_bytes() == BAD * 2
    assert [
        (f["file"], f["record"]) for f in result.report["findings"] if f["severity"] == "error"
    ] == [("in.mrc", 2), ("b.mrc", 1)]


def test_skip_and_limit_run_across_inputs():
    Path("b.mrc").write_bytes(iso(*(unimarc(number=n) for n in "345")))
    result = run_on(
        iso(unimarc(), unimarc(number="2")), "b.mrc", "--to", "marc21", "--skip", 1, "--limit", 3
    )
    assert [each.identifier for each in read_with_pymarc(result.stdout_bytes)] == ["2", "3", "4"]


def test_a_hopeless_run_stops_and_leaves_the_previous_output():
    Path("out.mrc").write_bytes(b"previous")
    result = run_on(GOOD + BAD * 3, "--to", "marc21", "-o", "out.mrc", "--max-rejects", 2)
    assert (result.exit_code, Path("out.mrc").read_bytes()) == (2, b"previous")
    assert not list(Path().glob(".*.part"))


def test_a_dry_run_writes_only_its_reports():
    result = run_on(GOOD + BAD, "--to", "marc21", "-o", "out.mrc", "--dry-run")
    assert result.exit_code == 1
    assert sorted(path.name for path in Path().iterdir()) == ["in.mrc", "report.json"]


@pytest.mark.parametrize(
    "options",
    [("-o", "in.mrc"), ("-o", "link.mrc"), ("--rejects", "./in.mrc"), ("-o", "report.json")],
)
def test_an_input_is_never_overwritten_nor_an_output_written_twice(options):
    Path("link.mrc").symlink_to("in.mrc")
    assert run_on(GOOD, "--to", "marc21", *options).exit_code == 2
    assert Path("in.mrc").read_bytes() == GOOD


@pytest.mark.parametrize("command", ["convert", "check", "fix", "roundtrip"])
def test_two_jobs_give_exactly_what_one_does(command, monkeypatch):
    monkeypatch.setattr("crosswalk.run.run._BATCH_RECORDS", 10)
    Path("in.mrc").write_bytes((CORPUS / "advance.mrc").read_bytes() * 5 + BAD)

    def outcome(jobs):
        target = ["--to", "marc21", "--authorities", CORPUS / "authorities.mrc"] * (
            command == "convert"
        )
        reports = [
            word for ending in ("json", "csv", "html") for word in ("--report", f"r.{ending}")
        ]
        result = run(command, "in.mrc", *target, "--jobs", jobs, "--rejects", "r.mrc", *reports)
        return (
            result.exit_code,
            result.stdout_bytes,
            result.stderr,
            {path.name: path.read_bytes() for path in Path().glob("r.*")},
        )

    assert outcome(2) == outcome(1)


def test_workers_need_not_be_forked():
    Path("in.mrc").write_bytes((CORPUS / "horizon.mrc").read_bytes() * 5)
    arguments = [
        "convert",
        "in.mrc",
        "--to",
        "marc21",
        "--authorities",
        str(CORPUS / "authorities.mrc"),
    ]
    script = (
        "import multiprocessing; multiprocessing.set_start_method('spawn'); "
        "import crosswalk.run.run as run; run._BATCH_RECORDS = 10; "
        "from crosswalk.commands.main import main; main()"
    )
    spawned = subprocess.run(
        [sys.executable, "-c", script, *arguments, "--jobs", "2"], capture_output=True, check=True
    )
    assert spawned.stdout == run(*arguments).stdout_bytes


@linux_only
def test_a_full_disk_leaves_the_previous_output():
    import resource

    Path("in.mrc").write_bytes(GOOD * 2000)
    Path("out.mrc").write_bytes(b"previous")
    result = subprocess.run(
        [*COMMAND, "convert", "in.mrc", "--to", "marc21", "-o", "out.mrc"],
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (50_000, 50_000)),
        capture_output=True,
        text=True,
        check=False,
    )
    assert (result.returncode, result.stderr) == (
        2,
        "crosswalk: out.mrc: cannot be written (File too large)\n",
    )
    assert (Path("out.mrc").read_bytes(), list(Path().glob(".*.part"))) == (b"previous", [])


def eventually(condition):
    for _ in range(3000):
        if value := condition():
            return value
        time.sleep(0.01)
    raise AssertionError("it never happened")


def is_running(pid):
    with contextlib.suppress(OSError):
        return Path(f"/proc/{pid}/stat").read_text().split()[2] != "Z"
    return False


@linux_only
@pytest.mark.parametrize(
    ("victim", "sent", "status"),
    [
        ("group", "SIGINT", 130),
        ("parent", "SIGTERM", 130),
        ("parent", "SIGKILL", -9),
        ("worker", "SIGKILL", 2),
    ],
)
def test_an_interrupted_run_leaves_the_previous_output_and_no_orphan(victim, sent, status):
    Path("in.mrc").write_bytes(GOOD * 300_000)
    Path("out.mrc").write_bytes(b"previous")
    command = [*COMMAND, "convert", "in.mrc", "--to", "marc21", "-o", "out.mrc", "--jobs", "2"]
    with subprocess.Popen(
        command, stderr=subprocess.PIPE, text=True, start_new_session=True
    ) as process:
        eventually(lambda: any(path.stat().st_size for path in Path().glob(".*.part")))
        family = [
            int(path.parent.name)
            for path in Path("/proc").glob("[0-9]*/stat")
            if group_of(path) == process.pid
        ]
        worker = next(
            pid
            for pid in family
            if pid != process.pid
            and b"resource_tracker" not in Path(f"/proc/{pid}/cmdline").read_bytes()
        )
        os.kill(
            {"group": -process.pid, "parent": process.pid, "worker": worker}[victim],
            getattr(signal, sent),
        )
        errors = process.communicate()[1]
    assert (process.returncode, "Traceback" in errors) == (status, False)
    assert Path("out.mrc").read_bytes() == b"previous"
    assert eventually(lambda: not any(map(is_running, family)))


def group_of(stat):
    with contextlib.suppress(OSError):
        return int(stat.read_text().rpartition(")")[2].split()[2])
    return None
