import io
import os
import sqlite3
import subprocess
import sys
import tempfile
from pathlib import Path

import pytest

import crosswalk
from crosswalk.files import leftovers
from support import iso, run_on, unimarc

EXPORT = iso(*(unimarc(f"606 ##$aΘέμα {n}", number=f"N{n}") for n in range(800)))
posix_only = pytest.mark.skipif(os.name != "posix", reason="needs process numbers and rlimits")


@pytest.fixture
def temporary(monkeypatch):
    folder = Path("temporary").absolute()
    folder.mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(folder))
    return folder


@pytest.fixture
def killed(monkeypatch):
    """What a process that has ended put in its temporary names."""
    with subprocess.Popen([sys.executable, "-S", "-c", ""]) as process:
        pass
    with monkeypatch.context() as patch:
        patch.setattr(os, "getpid", lambda: process.pid)
        return leftovers.prefix()


@posix_only
def test_a_run_clears_up_after_a_killed_one_and_spares_a_living_one(temporary, killed):
    living = Path(f".other.mrc.{leftovers.prefix()}0a.part")
    elsewhere, users = Path(".other.mrc.crosswalk-00000000-7-0a.part"), Path(".film.mp4.part")
    old = [Path(".old.mrc.crosswalk-00000000-7-0a.part"), Path(".out.mrc.0123abcd.part")]
    for part in (living, elsewhere, users, *old, Path(f".other.mrc.{killed}0a.part")):
        part.touch()
    for part in (living, users, *old):
        os.utime(part, (0, 0))
    (temporary / f"{killed}x").mkdir()
    run_on(iso(unimarc()), "--to", "marc21", "-o", "out.mrc")
    assert set(Path().glob(".*.part")) == {living, elsewhere, users}
    assert not (temporary / f"{killed}x").exists()


def test_a_full_database_names_the_temporary_folder(temporary, monkeypatch):
    def small(*arguments, connect=sqlite3.connect, **options):
        connection = connect(*arguments, **options)
        connection.execute("PRAGMA max_page_count = 2")
        return connection

    monkeypatch.setattr(sqlite3, "connect", small)
    result = run_on(EXPORT, "--to", "marc21", "-o", "out.mrc")
    assert (result.exit_code, f"{temporary}: the temporary folder" in result.stderr) == (2, True)
    assert not Path("out.mrc").exists()


@posix_only
@pytest.mark.parametrize("work", ["pipe", "r.csv", "r.xlsx"])
def test_a_temporary_file_that_cannot_grow_names_the_folder(temporary, work, monkeypatch):
    import resource

    class Pipe(io.BytesIO):
        def seekable(self):
            return False

    Path("in.mrc").write_bytes(EXPORT)
    monkeypatch.setattr(sys, "dont_write_bytecode", True)  # a late import would be cut short too
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (30_000, limits[1]))
    try:
        with pytest.raises(crosswalk.CrosswalkError, match=r"temporary folder is full.*TMPDIR"):
            if work == "pipe":
                crosswalk.check(Pipe(EXPORT))
            else:
                crosswalk.review("in.mrc", work, to="marc21")
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
