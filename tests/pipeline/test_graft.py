import subprocess
from pathlib import Path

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
