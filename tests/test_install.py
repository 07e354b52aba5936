import os
import subprocess
import sys
import zipfile
from pathlib import Path

from support import CORPUS, ROOT, read_with_pymarc, shown


def test_the_wheel_works_away_from_the_checkout():
    subprocess.run(
        [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", Path.cwd()],
        cwd=ROOT,
        check=True,
        capture_output=True,
    )
    (wheel,) = Path().glob("*.whl")
    zipfile.ZipFile(wheel).extractall("site")
    environment = os.environ | {"PYTHONPATH": str(Path("site").resolve())}

    def installed(*arguments):
        return subprocess.run(
            [sys.executable, *arguments], env=environment, check=True, capture_output=True
        ).stdout

    where = installed("-c", "from crosswalk.tables.files import MAPPINGS; print(MAPPINGS)")
    assert Path(where.decode().strip()) == Path("site/crosswalk/mappings").resolve()
    made = installed(
        "-m", "crosswalk", "convert", CORPUS / "advance.mrc", "--to", "marc21", "--report", "r.html"
    )
    assert shown(read_with_pymarc(made)[0])[0].startswith("600 14$aΣεφέρης, Γιώργος,")
