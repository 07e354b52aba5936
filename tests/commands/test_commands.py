import json
import shlex
from pathlib import Path

import pytest

from support import CORPUS, ROOT, iso, marc21, run, run_on, unimarc


@pytest.mark.parametrize(
    "typed",
    [
        "650 _7|aΜυωπία.|2mesh/gre",
        "650 \\7 ‡a Μυωπία. ‡2 mesh/gre",
        "650  7 $a Μυωπία. $2 mesh/gre",
        "=650  #7$aΜυωπία.$2mesh/gre",
    ],
)
def test_a_heading_may_be_typed_in_any_usual_way(typed):
    assert run("heading", "--to", "unimarc", typed).stdout == "606 ##$aΜυωπία$2mesh/gre\n"


def test_headings_come_from_standard_input_and_a_bad_line_spoils_no_other():
    result = run(
        "heading",
        "--to",
        "marc21",
        stdin="600 #|$aHugo$bVictor\r\n\r\nnonsense\r\n250 ##$aOdes\r\n".encode("utf-16"),
    )
    assert (result.exit_code, result.stdout) == (1, "600 14$aHugo, Victor.\n150 ##$aOdes\n")
    assert "heading 3: 'nonsense' is not a heading" in result.stderr


def test_explain_points_at_the_line_of_each_rule():
    lines = run(
        "heading", "--to", "marc21", "--explain", "600 #1$aHugo$f1802-1885$yParis"
    ).stdout.splitlines()
    for line, name in zip(lines[1:], ["person", "entry", "dates", "place"], strict=True):
        path, number = line.rpartition("(")[2].rstrip(")").split(":")
        assert (
            (ROOT / path)
            .read_text(encoding="utf-8")
            .splitlines()[int(number) - 1]
            .strip()
            .startswith(f"{name}:")
        )


def test_roundtrip_gives_both_figures_and_the_differences():
    result = run_on(
        iso(unimarc("600 #|$aHugo$bVictor", "606 ##$aOdes")), "--json", command="roundtrip"
    )
    report = json.loads(result.stdout)
    assert (report["headings"]["by_rules"], report["headings"]["need_original"]) == (1, 1)
    assert report["round_trip"] == {"returned": 1, "lost": 0}
    assert report["differences"][0]["changes"] == [
        'Value of root[0] changed from "600 #|" to "600 #1".'
    ]


def test_a_report_of_a_roundtrip_counts_its_losses_when_there_are_none():
    run("roundtrip", CORPUS / "marc21.mrc", "--report", "r.json")
    assert json.loads(Path("r.json").read_bytes())["round_trip"]["lost"] == 0


def test_roundtrip_fails_on_a_loss():
    stale = marc21("650 #4$aEdited.", "886 2#$2unimarc$a606$b1#$aOld$9crosswalk:1:000000000000")
    result = run_on(iso(stale), command="roundtrip")
    assert result.exit_code == 1 and "round-trip-loss" in result.stderr


@pytest.mark.parametrize(
    ("name", "encoding", "technique"),
    [("advance", "advance-greek", "subfields"), ("horizon", "marc8", "punctuated")],
)
def test_inspect_describes_an_export_and_suggests_a_command_that_works(name, encoding, technique):
    report = json.loads(run("inspect", CORPUS / f"{name}.mrc", "--json").stdout)
    assert (report["inputs"][0]["encoding"], list(report["declared_encodings"])) == (
        encoding,
        ["01"],
    )
    assert next(iter(report["name_title"])) == technique
    assert report["suggested_command"] in run("inspect", CORPUS / f"{name}.mrc").stdout
    words = shlex.split(report["suggested_command"])
    assert words[3:7] == ["--to", "marc21", "--profile", name]
    assert words[7:10] == ["--whole", "--ledger", f"{name}.ledger.db"]
    assert run(*words[1:]).exit_code == 0 and Path(words[-1]).exists()


def test_mappings_shows_the_tables_in_force():
    shown = run("mappings", "--profile", CORPUS / "my-library.yaml").stdout
    assert (
        "$y <-> $z  place" in shown
        and "690 (form)# <-> 691" in shown
        and "default_scheme: nlgaf" in shown
    )


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (["missing.mrc"], "missing.mrc: No such file"),
        (["."], "Is a directory"),
        (["--profile", "advanse"], "Did you mean 'advance'"),
        (["--encoding", "greeek"], "no encoding 'greeek'"),
        (["--output-format", "pdf"], "no format 'pdf'"),
        (["--report", "r.pdf"], "must end in .html"),
        (["-o", "nowhere/out.mrc"], "cannot be written"),
        (["-o", "out.xml", "--output-encoding", "cp1253"], "UTF-8 only"),
        (["--silence", "no-txt"], "Did you mean 'no-text'"),
    ],
)
def test_a_mistake_gets_a_message_and_status_2(options, message):
    result = run("convert", CORPUS / "advance.mrc", "--to", "marc21", *options)
    assert (result.exit_code, result.stdout) == (2, "")
    assert message in result.stderr
    assert not list(Path().iterdir())
