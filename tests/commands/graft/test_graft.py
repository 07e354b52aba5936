import subprocess
from pathlib import Path

import pytest

from support import (
    CORPUS,
    RECORDS,
    codes,
    iso,
    marc21,
    needs,
    needs_shared,
    read_with_pymarc,
    run,
    run_on,
    shown,
    unimarc,
)


def graft(sources, targets, *options):
    Path("into.mrc").write_bytes(targets)
    return run_on(sources, "--into", "into.mrc", "--to", "marc21", *options, command="graft")


def test_subjects_and_originals_replace_the_old_ones_in_tag_position_in_any_order():
    sources = iso(
        unimarc("607 ##$aΚρήτη", "600 ##$aΌμηρος", number="A"), unimarc("606 ##$aΕλιά", number="B")
    )
    rest = ["690 ##$aLocal", "700 1#$aX", "952 ##$aY"]
    result = graft(
        sources, iso(marc21(*rest, number="B"), marc21("650 #4$aGarbled", *rest, number="A"))
    )
    first, second = read_with_pymarc(result.stdout_bytes)
    assert shown(first, ("6", "7", "8", "9")) == ["650 #4$aΕλιά.", *rest]
    assert second.tags == ["001", "008", "245", "651", "600", "690", "700", "886", "952"]
    assert shown(read_with_pymarc(run_on(result.stdout_bytes, "--to", "unimarc").stdout_bytes)[1])[
        :2
    ] == ["607 ##$aΚρήτη", "600 ##$aΌμηρος"]


def test_unmatched_and_ambiguous_records_are_left_and_reported_from_both_sides():
    sources = iso(*(unimarc("606 ##$aΕλιά", number=n) for n in "AABC"))
    targets = iso(*(marc21("650 #4$aOld.", number=n) for n in "ABBD"))
    result = graft(sources, targets)
    assert result.stdout_bytes == targets
    assert [
        (each["file"][:4], each["identifier"], each["code"][6:])
        for each in result.report["findings"]
    ] == [
        *[("in.m", n, "ambiguous") for n in "AAB"],
        ("in.m", "C", "unmatched"),
        *[("into", n, "ambiguous") for n in "ABB"],
        ("into", "D", "unmatched"),
    ]


def test_a_source_without_subjects_deletes_none():
    targets = iso(marc21("650 #4$aOld."))
    result = graft(iso(unimarc()), targets)
    assert (result.stdout_bytes, codes(result.report["findings"])) == (
        targets,
        ["graft-no-subjects"],
    )


def test_records_in_a_legacy_set_keep_it_and_their_bytes():
    target = marc21(("500", b"  \x1faSoci\xe2et\xe2e g\xe2en\xe2erale \x1b(B\xff"))
    result = graft(
        iso(unimarc("606 ##$aÉté")),
        iso(target._replace(leader=target.leader.replace("m a", "m  "))),
    )
    assert target.data[-1] + b"\x1e 4\x1fa\xe2Et\xe2e." in result.stdout_bytes
    assert result.stdout_bytes[9:10] == b" "


@needs("marclint")
def test_marclint_has_no_complaint_about_grafted_subjects():
    def complaints(path):
        report = subprocess.run(["marclint", path], capture_output=True, check=False).stdout.decode(
            errors="replace"
        )
        return [line for line in report.splitlines() if line.startswith("6")]

    into = CORPUS / "converted-elsewhere.mrc"
    result = run(
        "graft",
        CORPUS / "advance.mrc",
        "--into",
        into,
        "--to",
        "marc21",
        "--match-into",
        "035$a",
        "-o",
        "out.mrc",
    )
    assert "6 grafted" in result.stderr
    assert complaints("out.mrc") == []
    assert complaints(CORPUS / "advance.mrc")


@needs_shared
def test_a_real_pair_changes_only_in_its_subjects_and_originals():
    source, twin = (RECORDS / f"pairs/rsl-002988236.{side}.mrc" for side in ("unimarc", "marc21"))
    (before,), (after,) = map(
        read_with_pymarc,
        (twin.read_bytes(), graft(source.read_bytes(), twin.read_bytes()).stdout_bytes),
    )
    assert [each for each in after.raw_fields if each[0] not in ("600", "886")] == [
        each for each in before.raw_fields if each[0] != "600"
    ]
    assert shown(after, "6") == ["600 04$aЕкатерина$bII,$cимп.,$d1729-1796."]


def test_records_that_are_transcoded_on_the_way_declare_it():
    target = marc21(("500", b"  \x1faCaf\xe2e"))
    target = target._replace(leader=target.leader[:9] + " " + target.leader[10:])
    options = ["--into-encoding", "marc8", "--output-encoding", "utf-8"]
    result = graft(iso(unimarc("606 ##$aΕλιά")), iso(target), *options)
    (grafted,) = read_with_pymarc(result.stdout_bytes)
    assert (grafted.leader[9], shown(grafted, "5")) == ("a", ["500 ##$aCafé"])


def test_records_of_the_other_format_are_reported():
    source = iso(unimarc("606 ##$aΕλιά"))
    assert codes(graft(source, source).report["findings"]) == ["graft-other-format"]


def numbered(*lines):
    """Three sources, and three receiving records with numbers of their own, in another order."""
    sources = iso(*(unimarc(f"606 ##$aΘέμα {n}", f"995 ##$aX$fB{n}", number=n) for n in "123"))
    return sources, iso(
        *(marc21(*(line.format(n) for line in lines), number=f"new{n}") for n in "312")
    )


@pytest.mark.parametrize(
    ("lines", "advice"),
    [
        (["035 ##$a(GR){}"], "--match-source 001 --match-into 035a"),
        (["040 ##$a1", "907 ##$aX$b{}"], "--match-source 001 --match-into 907b"),
        (["952 ##$aX$pB{}"], "--match-source 995f --match-into 952p"),
    ],
)
def test_nothing_matched_is_said_first_with_a_key_that_works(lines, advice):
    sources, targets = numbered(*lines)
    for quiet in [], ["-q"]:
        result = graft(sources, targets, *quiet)
        first = result.stderr.splitlines()[0]
        assert "Nothing matched" in first and f"{advice}, which matches 3 of the 3" in first
        assert (result.exit_code, result.stdout_bytes) == (0, targets)
    assert codes(result.report["findings"])[0] == "graft-nothing-matched"
    assert graft(sources, targets, "--strict").exit_code == 1
    again = graft(sources, targets, *advice.split(), "--strict")
    assert (again.exit_code, again.report["records"]["grafted"]) == (0, 3)


def test_with_no_key_at_all_position_is_suggested_only_if_it_could_work():
    sources, targets = numbered()
    assert "--match-by-position" in graft(sources, targets, "-q").stderr
    assert "the right files" in graft(sources, targets * 2, "-q").stderr


@pytest.mark.parametrize(
    ("options", "expected"), [([], "13"), (["--skip", "1", "--jobs", "2"], "3")]
)
def test_position_pairs_identical_records_and_counts_those_that_are_rejected(options, expected):
    one = iso(marc21())
    targets = one + one[:30] + b"xx" + one[32:] + one
    result = graft(numbered()[0], targets, "--match-by-position", *options)
    assert [shown(each) for each in read_with_pymarc(result.stdout_bytes)] == [
        [f"650 #4$aΘέμα {n}."] for n in expected
    ]


def test_position_refuses_files_of_different_lengths_and_doubts_unlike_titles():
    sources = numbered()[0]
    result = graft(sources, iso(marc21()), "--match-by-position")
    assert (result.exit_code, "has 3 and into.mrc has 1" in result.stderr) == (2, True)
    targets = iso(*[marc21()] * 3).replace(b"Title", b"Other", 1)
    result = graft(sources, targets, "--match-by-position")
    assert [(each["code"], each["record"]) for each in result.report["findings"]] == [
        ("graft-titles-differ", 1)
    ]
    assert graft(sources, targets, "--match-by-position", "--match-into", "035a").exit_code == 2
