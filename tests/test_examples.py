"""The scripts in examples/, and those of the page on Python, run as written."""

import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import crosswalk
from support import CORPUS, ROOT, iso, marc21, read_with_pymarc, run, shown


def example(name, *arguments):
    command = [sys.executable, ROOT / "examples" / name, *arguments]
    return subprocess.run(command, capture_output=True, encoding="utf-8", check=False)


def blocks(name, language):
    text = (ROOT / "docs" / name).read_text(encoding="utf-8")
    return re.findall(rf"```{language}\n(.*?)```", text, re.DOTALL)


def test_a_migration_with_a_step_of_its_own():
    assert example("migrate.py", CORPUS / "advance.mrc", "load.mrc", "l.db").returncode == 0
    records = read_with_pymarc(Path("load.mrc").read_bytes())
    assert len(records) == len(list(crosswalk.read(CORPUS / "advance.mrc")))
    assert all("500 ##$aMigrated from the UNIMARC catalogue." in shown(r, "5") for r in records)
    back = crosswalk.Crosswalk("unimarc", whole=True, ledger="l.db").convert_file("load.mrc", "b")
    assert back.counts["records"]["merged"] == len(records)


def test_a_nightly_check():
    Path("good.mrc").write_bytes(iso(marc21("650 #0$aPoetry.")))
    Path("bad.mrc").write_bytes(iso(marc21("650 #7$aPoetry.", number="B7")))
    assert example("nightly_check.py", "good.mrc", "r.html").returncode == 0
    result = example("nightly_check.py", "bad.mrc", "r.html")
    assert result.returncode == 1 and result.stdout.startswith("B7\t650 #7$aPoetry.\t")
    assert "Not ready" in Path("r.html").read_text(encoding="utf-8")
    assert example("nightly_check.py", "none.mrc", "r.html").returncode == 2


def test_a_cluster_gives_what_one_process_does():
    pytest.importorskip("distributed")
    exports = [CORPUS / "advance.mrc", CORPUS / "horizon.mrc", CORPUS / "authorities.mrc"]
    result = example("union_catalogue.py", "out", *exports)
    assert result.returncode == 0, result.stderr
    for each in exports:
        alone = run("convert", each, "--to", "marc21", "--whole", "--ledger", f"{each.stem}.db")
        assert Path("out", each.name).read_bytes() == alone.stdout_bytes


def test_the_python_page():
    shutil.copytree(CORPUS, "corpus")
    programs = blocks("python.md", "python")
    assert programs
    result = subprocess.run(
        [sys.executable, "-X", "utf8", "-c", "\n".join(programs)],
        capture_output=True,
        encoding="utf-8",
        check=False,
    )
    assert (result.returncode, result.stderr) == (0, "")
    for promised in re.findall(r"print\(.*\)  # (.*)", "\n".join(programs)):
        assert promised in result.stdout.splitlines()
    page = (ROOT / "docs/python.md").read_text(encoding="utf-8")
    assert [name for name in crosswalk.__all__ if f"`{name}" not in page] == []
