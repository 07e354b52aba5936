"""`compare`, on records whose damage is planted here."""

import csv
import io
import json
from pathlib import Path

import pytest

import crosswalk
from crosswalk.findings import CODES
from crosswalk.findings.meaning import lost_code
from crosswalk.meaning.table import meanings
from support import (
    CORPUS,
    MARC21_LEADER,
    UNIMARC_BODY,
    UNIMARC_LEADER,
    codes,
    convert,
    iso,
    record,
    run,
    unimarc,
    whole,
)

# For each index: a UNIMARC field, and what a careful cataloguer would make of it in MARC 21.
BOOK = {
    "title": ("200 1#$aWinter harbours", "245 10$aWinter harbours."),
    "other title": ("517 1#$aPorts in frost", "246 30$aPorts in frost"),
    "edition": ("205 ##$a2nd ed.", "250 ##$a2nd ed."),
    "place": ("214 #0$aLeith", "264 #1$aLeith."),
    "publisher": ("214 #0$cGull Press", "264 #1$bGull Press."),
    "date": ("214 #0$d1987", "264 #1$c1987."),
    "extent": ("215 ##$a212 p.$d22 cm", "300 ##$a212 p. ;$c22 cm"),
    "series": ("225 1#$aNorthern studies$v4", "490 0#$aNorthern studies ;$v4"),
    "person": ("700 #1$aMäki$bAino$f1931-", "100 1#$aMa\u0308ki, Aino,$d1931-"),
    "body": ("712 02$aPilots' Guild", "710 2#$aPILOTS' GUILD."),
    "subject": ("606 ##$aHarbors$yScotland", "650 #4$aHarbors$zScotland."),
    "note": ("300 ##$aSigned by the author", "500 ##$aSigned by the author."),
    "language": ("101 1#$aeng", "041 1#$aeng"),
    "original language": ("101 1#$cfin", "041 1#$hfin"),
    "standard number": ("010 ##$a0-306-40615-2", "020 ##$a0306406152"),
    "class number": ("676 ##$a387.1", "082 04$a387.1"),
    "link": ("454 #1$tTalvisatamat", "765 0#$tTalvisatamat"),
    "URL": ("856 4#$uhttps://example.org/winter", "856 4#$uhttps://example.org/winter"),
    "item": ("995 ##$fB0042$k387.1 MAK", "952 ##$o387.1 MAK$pB0042"),
}
SOURCE = record(UNIMARC_LEADER, "001 7", UNIMARC_BODY[0], *(old for old, _ in BOOK.values()))
AUTHORITY = record(
    "00000nx  a2200000   450 ",
    "001 a1",
    "100 ##$a20070507agrey50      ga0",
    "250 ##$aHarbors",
    "450 ##$aPorts",
    "550 ##$5g$aCoasts",
)


def made(without="", *more, leader=MARC21_LEADER):
    lines = [new for index, (_, new) in BOOK.items() if index != without]
    return record(leader, "001 7", "008 070507s1987    stk", *lines, *more)


def compared(before, after, **options):
    return crosswalk.compare(io.BytesIO(iso(*before)), io.BytesIO(iso(*after)), **options)


def counts(summary):
    found = summary.as_dict()["records"]
    return [found[each] for each in ("compared", "differing", "only_before", "only_after")]


def book(number, title, *lines):
    numbered = [f"001 {number}"] * bool(number)
    return record(MARC21_LEADER, *numbered, "008 070507s1987", *lines, f"245 00$a{title}.")


def test_marks_case_order_and_unicode_form_are_no_difference_in_either_direction():
    for before, after in ((SOURCE, made()), (made(), SOURCE)):
        summary = compared([before], [after])
        assert (list(summary.findings), counts(summary)) == ([], [1, 0, 0, 0])
        assert (summary.verdict.status, summary.failed) == ("ready", False)


@pytest.mark.parametrize("index", BOOK)
def test_a_lost_field_is_found_and_named(index):
    summary = compared([SOURCE], [made(index)])
    (found,) = summary.findings
    assert (found.code, found.identifier, found.before) == (lost_code(index), "7", BOOK[index][0])
    assert (summary.counts["lost"], summary.failed) == ({index: 1}, True)


@pytest.mark.parametrize(
    ("index", "instead"),
    [
        ("publisher", "500 ##$aGull Press."),
        ("publisher", "880 #1$6264-01$bGull Press."),
        ("publisher", "886 2#$2unimarc$a214$b 0$cGull Press"),
        ("subject", "650 #4$aHarbors."),
        ("person", "100 1#$aMaki, Aino,$d1931-"),
        ("title", "245 00$a[No title]."),
    ],
)
def test_text_that_survives_only_elsewhere_or_in_part_has_not_arrived(index, instead):
    assert codes(compared([SOURCE], [made(index, instead)]).findings) == [lost_code(index)]


@pytest.mark.parametrize("odd", ["830 #0$a12.", "700 1#$aRossi, , Luca.", "700 1#$aLee.$4narrator"])
def test_what_no_cataloguer_would_write_is_found_unless_the_source_had_it(odd):
    assert codes(compared([SOURCE], [made("", odd)]).findings) == ["text-garbled"]
    assert not list(compared([made("", odd)], [made("", odd, "500 ##$aNew.")]).findings)


def test_a_changed_type_of_material_is_found():
    video = made(leader=MARC21_LEADER.replace("nam", "ngm"))
    assert codes(compared([SOURCE], [video]).findings) == ["lost-type-of-material"]


@pytest.mark.parametrize(
    ("tag", "code"), [("150", "heading"), ("450", "see-reference"), ("550", "see-also-reference")]
)
def test_an_authority_record_is_its_heading_and_its_references(tag, code):
    after = convert(AUTHORITY, "marc21")[0]
    assert not list(compared([AUTHORITY], [after]).findings)
    damaged = after.replaced({after.tags.index(tag): [(tag, b"  \x1faOther")]})
    assert codes(compared([AUTHORITY], [damaged]).findings) == [f"lost-{code}"]


def test_a_file_whose_subjects_alone_were_converted_has_lost_nothing():
    assert not list(compared([SOURCE], [convert(SOURCE, "marc21")[0]]).findings)


def test_several_names_in_one_field_may_arrive_in_a_field_each():
    before = book(1, "One", "700 1#$aVarda, Lena$aPetru, Ion")
    parted = ["700 1#$aVarda, Lena", "700 1#$aPetru, Ion"]
    assert not codes(compared([before], [book(1, "One", *parted)]).findings)
    assert codes(compared([before], [book(1, "One", parted[0])]).findings) == ["lost-person"]


def test_every_index_has_a_finding_code():
    indexes = meanings().bibliographic | meanings().authority
    named = {lost_code(name) for name, each in indexes.items() if each.checked}
    assert named == {code for code in CODES if code.startswith("lost-")}


def test_records_pair_in_any_order_and_an_old_number_counts_for_more_than_a_new_one():
    before = [book(1, "One"), book(2, "Two"), book(3, "Three"), book("", "Unnumbered")]
    after = [
        book(1, "Two", "035 ##$a(Old)2"),
        book("", "Unnumbered", "020 ##$a0306406152"),
        book(2, "One", "035 ##$a1"),
        book(9, "Nine"),
    ]
    summary = compared(before, after)
    assert counts(summary) == [3, 0, 1, 1]
    assert [(each.code, each.before) for each in summary.findings] == [
        ("record-missing", "Three."),
        ("record-extra", "Nine."),
    ]


def test_records_that_share_a_number_pair_by_their_titles():
    before = [book(1, "One"), book(1, "Two")]
    after = [book(1, each, "020 ##$a0306406152") for each in ("Two", "One")]
    assert counts(compared(before, after)) == [2, 0, 0, 0]


@pytest.mark.parametrize("others", [[], [book(1, "One")]])
def test_a_record_that_was_given_a_number_pairs_by_its_035_or_its_title(others):
    numbered = book(7, "Two", *["035 ##$a(X)2"] * (not others))
    bare = record(numbered.leader, *(each for each in numbered.raw_fields if each[0] != "001"))
    for before, after in ((bare, numbered), (numbered, bare))[: 1 + len(others)]:
        assert not codes(compared([*others, before], [*others, after]).findings)


def test_a_ledgers_key_pairs_records_that_a_system_renumbered():
    crosswalk.Crosswalk("marc21", whole=True, ledger="l.db").convert_file(
        CORPUS / "advance.mrc", "load.mrc"
    )
    with crosswalk.Writer("export.xml") as writer:
        for number, each in enumerate(reversed(list(crosswalk.read("load.mrc")))):
            each["001"].data = f"new{number}"
            writer.write(each)
    assert counts(crosswalk.compare(CORPUS / "advance.mrc", "export.xml")) == [6, 0, 0, 0]


@pytest.mark.parametrize(
    ("kept", "advice", "options"),
    [
        ("907 ##$a{}", "--match-source 001 --match-into 907a", {"match_into": "907a"}),
        ("500 ##$aNote.", "--match-by-position", {"match_by_position": True}),
    ],
)
def test_where_nothing_pairs_it_says_which_option_would(kept, advice, options):
    before = [book(n, f"Title {n}") for n in "ab"]
    after = [book(f"x{n}", f"Title {n}", kept.format(n)) for n in "ab"]
    summary = compared(before, after)
    (found,) = summary.findings
    assert (found.code, advice in found.message, summary.failed) == ("nothing-paired", True, True)
    assert counts(compared(before, after, **options)) == [2, 0, 0, 0]


def test_a_record_that_cannot_be_read_has_not_arrived():
    sound = iso(book(1, "One"))
    Path("before.mrc").write_bytes(sound + iso(book(2, "Two")))
    Path("after.mrc").write_bytes(sound + b"00026nam a2200025 a 4500xx\x1d")
    summary = crosswalk.compare("before.mrc", "after.mrc")
    assert codes(summary.findings) == ["record-missing", "record-rejected"]
    assert not crosswalk.compare("after.mrc", "after.mrc").failed


def test_an_extra_record_that_cannot_be_read_is_a_point_to_review():
    Path("before.mrc").write_bytes(iso(book(1, "One")))
    Path("after.mrc").write_bytes(iso(book(1, "One")) + b"00026nam a2200025 a 4500xx\x1d")
    assert "with points to review" in run("compare", "before.mrc", "after.mrc").stderr


def test_the_command_reports_every_row_and_shows_examples_side_by_side():
    Path("before.mrc").write_bytes(iso(SOURCE, unimarc(number="8")))
    Path("after.mrc").write_bytes(iso(made("publisher", "264 #1$b<b>Tern</b>")))
    reports = [word for end in ("html", "csv", "json") for word in ("--report", f"r.{end}")]
    result = run("compare", "before.mrc", "after.mrc", "--json", *reports)
    assert result.exit_code == 1
    assert json.loads(result.stdout)["lost"] == {"publisher": 1}
    rows = list(csv.DictReader(Path("r.csv").read_text("utf-8-sig").splitlines()))
    assert codes(rows) == ["lost-publisher", "record-missing"]
    assert codes(json.loads(Path("r.json").read_bytes())["findings"]) == codes(rows)
    page = Path("r.html").read_text("utf-8")
    assert "Not everything arrived" in page
    assert "$cGull Press" in page
    assert "$b&lt;b&gt;Tern" in page


def test_a_silenced_loss_does_not_count():
    assert counts(compared([SOURCE], [made("note")], silence="lost-note")) == [1, 0, 0, 0]


def test_a_conversion_warns_of_its_own_losses_but_not_of_a_profiles():
    assert not [each for each in whole(SOURCE, "marc21")[1] if each.severity != "note"]
    lossy = unimarc("200 1#$aA second title proper")
    assert "lost-title" in codes(whole(lossy, "marc21")[1])
    dropping = {"bibliographic": {"fields": {"edition": {"drop": True}}}}
    Path("in.mrc").write_bytes(iso(SOURCE))
    summary = crosswalk.Crosswalk("marc21", dropping, whole=True).convert_file("in.mrc", "out.mrc")
    assert summary.verdict.status == "ready"
    assert codes(crosswalk.compare("in.mrc", "out.mrc").findings) == ["lost-edition"]


def test_progress_ends_with_both_files_read():
    path, calls = CORPUS / "marc21.mrc", []
    summary = crosswalk.compare(path, path, progress=lambda *call: calls.append(call))
    assert calls == [(2 * path.stat().st_size, 2 * path.stat().st_size, 2 * summary.read)]
