"""The docs say what the product does."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import click
import pytest

from crosswalk.cli import crosswalk
from crosswalk.findings import CODES
from support import CORPUS, ROOT, convert, profile, run, shown, unimarc

PAGES = [ROOT / "README.md", CORPUS / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def page(name):
    return (ROOT / name).read_text(encoding="utf-8")


def blocks(name, language):
    return re.findall(rf"```{language}\n(.*?)```", page(name), re.DOTALL)


@pytest.mark.parametrize(
    "name", ["README.md", "docs/migration.md", "docs/profiles.md", "docs/reference.md"]
)
def test_the_commands_and_examples_run(name):
    shutil.copytree(CORPUS, "corpus")
    Path("scripts").symlink_to(ROOT / "scripts")
    environment = os.environ | {
        "PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    }
    lines, programs = "".join(blocks(name, "sh")).splitlines(), blocks(name, "python")
    assert lines or programs
    printed = ""
    for line in lines:
        if line.startswith("# "):
            assert line[2:] in printed
            continue
        result = subprocess.run(
            line, shell=True, env=environment, capture_output=True, encoding="utf-8", check=False
        )
        assert result.returncode == ("# exits 1" in line), result.stderr
        printed = result.stdout
    for program in programs:
        subprocess.run([sys.executable, "-c", program], check=True, capture_output=True)


def test_the_readmes_heading_is_what_convert_gives():
    source, result = (line[9:] for line in blocks("README.md", "text")[0].splitlines())
    assert run("heading", "--to", "marc21", source).stdout.strip() == result


def test_the_mapping_examples_work():
    like, own = (
        profile(text, f"{n}.yaml") for n, text in enumerate(blocks("docs/mappings.md", "yaml"))
    )
    source, result = re.search("`(692.*?)` becomes `(.*?)`", page("docs/mappings.md")).groups()
    assert shown(convert(unimarc("690 #1$aHugo$bVictor", source), "marc21", like, own)[0]) == [
        "696 14$aHugo, Victor.",
        result,
    ]


def test_every_finding_code_is_listed_and_used():
    rows = re.findall(r"\| `([\w-]+)` \| (\w+) \| (.*) \|", page("docs/findings.md"))
    assert {code: (severity, meaning.replace("`", "")) for code, severity, meaning in rows} == CODES
    source = "".join(
        path.read_text(encoding="utf-8")
        for path in (ROOT / "crosswalk").rglob("*.py")
        if path.parent.name != "findings"
    )
    assert [code for code in CODES if f'"{code}"' not in source] == []


def test_every_option_is_in_the_reference():
    context = click.Context(crosswalk)
    commands = [crosswalk.get_command(context, name) for name in crosswalk.list_commands(context)]
    options = {
        name
        for command in commands
        for parameter in command.params
        for name in parameter.opts
        if name.startswith("--")
    }
    assert [name for name in options if name not in page("docs/reference.md")] == []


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


def test_imports_run_one_way():
    table = re.findall(
        r"^\| (top-level modules|`[^|]*) \| (.*) \|$", page("docs/architecture.md"), re.MULTILINE
    )
    layers = [
        re.findall(r"`(\w+)`", job if first.startswith("top") else first) for first, job in table
    ]
    rank = {name: number for number, names in enumerate(layers) for name in names}
    for path in (ROOT / "crosswalk").rglob("*.py"):
        own = path.relative_to(ROOT / "crosswalk").parts[0].removesuffix(".py")
        imports = re.findall(
            r"from crosswalk(?:\.(\w+)| import ([\w, ]+))", path.read_text(encoding="utf-8")
        )
        for name in (
            ", ".join(map("".join, imports)).split(", ")
            if imports and not own.startswith("__")
            else []
        ):
            assert rank[name] <= rank[own], f"{path.name} imports {name}"


def test_the_corpus_is_built_from_its_sources():
    subprocess.run([sys.executable, ROOT / "scripts/build_corpus.py", "."], check=True)
    assert {path.name: path.read_bytes() for path in Path().glob("*.mrc")} == {
        path.name: path.read_bytes() for path in CORPUS.glob("*.mrc")
    }
