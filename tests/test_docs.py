"""The docs say what the product does."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import manual
from crosswalk.files.containers import CONTAINERS
from crosswalk.findings import CODES
from crosswalk.findings.grafting import NOTHING_MATCHED
from crosswalk.findings.meaning import NOTHING_PAIRED
from support import CORPUS, ROOT, profile, read_with_pymarc, run, shown, unimarc, whole

ARCHITECTURE = "docs/architecture.md"
PAGES = [*sorted(ROOT.glob("*.md")), CORPUS / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def page(name):
    return (ROOT / name).read_text(encoding="utf-8")


def blocks(name, language):
    return re.findall(rf"```{language}\n(.*?)```", page(name), re.DOTALL)


def has_examples(path):
    return re.search("```sh\n", path.read_text(encoding="utf-8"))


@pytest.mark.parametrize("path", list(filter(has_examples, PAGES)), ids=lambda path: path.name)
def test_the_commands_run_and_print_what_is_shown(path):
    shutil.copytree(CORPUS, "corpus")
    Path("scripts").symlink_to(ROOT / "scripts")
    environment = os.environ | {
        "PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    }
    for commands, output in re.findall(
        r"```sh\n(.*?)```(?:\n```output\n(.*?)```)?", page(path), re.DOTALL
    ):
        printed = []
        for line in commands.replace("\\\n", "").splitlines():
            result = subprocess.run(
                line, shell=True, env=environment, capture_output=True, encoding="utf-8"
            )
            assert result.returncode == ("# exits 1" in line), result.stderr
            printed += (result.stdout + result.stderr).splitlines()
        assert set(output.splitlines()) <= set(printed)


def test_the_readmes_record_is_what_its_command_gives():
    command = blocks("README.md", "sh")[0].splitlines()[0].split()
    shutil.copytree(CORPUS, "corpus")
    run(*command[1:])
    source = (CORPUS / "sources/advance.txt").read_text(encoding="utf-8").splitlines()
    made = shown(read_with_pymarc(Path("out.mrc").read_bytes())[0], "")
    for line in blocks("README.md", "text")[0].splitlines()[1:]:
        before, after = re.split("   +", line)
        assert (before in source, after in made) == (True, True), line


@pytest.mark.parametrize("path", PAGES, ids=lambda path: str(path.relative_to(ROOT)))
def test_the_profiles_load_and_give_the_fields_that_are_shown(path):
    shutil.copy(CORPUS / "terms.csv", ".")
    own = [profile(text, f"{n}.yaml") for n, text in enumerate(blocks(path, "yaml"))]
    for each in own:
        assert run("mappings", "--profile", "koha", "--profile", each).exit_code == 0
    for source, result in re.findall(r"`(\d{3} .*?)`\s+becomes\s+`(.*?)`", page(path)) * bool(own):
        assert result in shown(whole(unimarc(source), "marc21", "koha", *own)[0], "")


@pytest.mark.parametrize("path", PAGES, ids=lambda path: str(path.relative_to(ROOT)))
def test_the_generated_parts_are_up_to_date(path):
    assert manual.filled(page(path)) == page(path), "run scripts/generate"


def test_every_finding_code_is_used():
    source = "".join(
        path.read_text(encoding="utf-8")
        for path in (ROOT / "crosswalk").rglob("*.py")
        if path.parent.name != "findings"
    )
    assert [code for code in CODES if f'"{code}"' not in source and code[:5] != "lost-"] == [
        NOTHING_PAIRED,
        NOTHING_MATCHED,
    ]


@pytest.mark.parametrize("path", PAGES, ids=lambda path: str(path.relative_to(ROOT)))
def test_links_lead_somewhere(path):
    for target, anchor in re.findall(
        r"\]\((?!http)([^)#]*)#?([^)]*)\)", path.read_text(encoding="utf-8")
    ):
        linked = path.parent / target if target else path
        assert linked.exists()
        if anchor:
            titles = re.findall("^#+ (.*)", linked.read_text(encoding="utf-8"), re.MULTILINE)
            assert anchor in [
                re.sub(r"[^\w -]", "", title).lower().replace(" ", "-") for title in titles
            ]


def test_the_files_that_the_architecture_names_exist():
    folders = ("corpus", "crosswalk", "docs", "mappings", "scripts", "tests", ".ci")
    paths = [
        f"/{path.relative_to(ROOT).as_posix()}"
        for each in folders
        for path in [ROOT / each, *(ROOT / each).rglob("*")]
    ]
    named = re.findall(r"`((?!\.\.)[\w./]*(?:/\w*|\.(?:py|yaml|tsv|md)))`", page(ARCHITECTURE))
    assert named
    for name in named:
        assert any(path.endswith("/" + name.rstrip("/")) for path in paths), name


@pytest.mark.parametrize("name", CONTAINERS)
def test_the_help_and_the_manual_name_every_container(name):
    (option,) = re.findall(r"^\| `--input-format NAME` .*", page("docs/reference.md"), re.MULTILINE)
    assert name in re.findall(r"\w+", option), "add it to cli/options.py, and run scripts/generate"
    assert re.search(rf"^\| [^|]*`{name}`", page("docs/files.md"), re.MULTILINE)


def test_the_corpus_is_built_from_its_sources():
    subprocess.run([sys.executable, ROOT / "scripts/build_corpus.py", "."], check=True)
    assert {path.name: path.read_bytes() for path in Path().glob("*.mrc")} == {
        path.name: path.read_bytes() for path in CORPUS.glob("*.mrc")
    }
