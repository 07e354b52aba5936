from pathlib import Path

import pytest

from crosswalk.commands.fix.record import Fix
from crosswalk.convert.converter import Convert
from crosswalk.errors import CrosswalkError
from crosswalk.findings import Log
from crosswalk.tables.tables import Tables
from support import apply, codes, marc21, profile, shown, unimarc


def converted(text, source, target="marc21"):
    record = (unimarc if target == "marc21" else marc21)(source)
    made, findings = apply(Convert(Tables([profile(text)]), target, False), record)
    return shown(made)[0], findings


@pytest.mark.parametrize(
    ("row", "source", "expected"),
    [
        ("Cookery: Cooking$xHistory", "606 ##$aCookery", "650 #4$aCooking$xHistory."),
        ("Cookery: Cooking$jMaps", "606 ##$aCookery$yPeru", "650 #4$aCooking$vMaps$zPeru."),
        ("Maps: $vAtlases", "607 ##$aPeru$xMaps", "651 #4$aPeru$vAtlases."),
        ("Cash: US$ 100 -- notes", "606 ##$aCash", "650 #4$aUS{dollar} 100 -- notes."),
        ("Peru$xArt: Art$zPeru", "607 ##$aPeru$xArt$jMaps", "651 #4$aArt$zPeru$vMaps."),
        ("Peru--1821: Peru--Revolution", "607 ##$aPeru$z1821", "651 #4$aPeru$yRevolution."),
        ("$aOld$xArt: New art", "606 ##$aOld$xArt$2lc", "650 #0$aNew art."),
        ("$aOld$xArt: New art", "606 ##$aLaw$xOld$xArt", "650 #4$aLaw$xOld$xArt."),
        ('"606 ##$aA1$yPeru": "606 ##$aB1$yChile"', "606 ##$aA1$yPeru", "650 #4$aB1$zChile."),
        ("Art, Greek: Greek art", "606 ##$aArt$xGreek", "650 #4$aArt$xGreek."),
        ("Art, Greek: Greek art", "610 0#$aArt$aGreek", "653 0#$aArt$aGreek"),
        (
            "Roe, J., 1900-: Roe, Jane, 1900-1990",
            "600 #1$aRoe$bJ.$f1900-",
            "600 14$aRoe, Jane,$d1900-1990.",
        ),
    ],
)
def test_a_row_may_hold_subfields_or_a_whole_heading(row, source, expected):
    assert converted(f"replace:\n  {row}", source)[0] == expected


def test_a_whole_heading_typed_in_marc21_serves_for_unimarc_too():
    text = 'replace: {"650 #0$aCookery$zPeru.": "650 #0$aCooking$zPeru."}'
    assert converted(text, "650 #0$aCookery$zPeru.", "unimarc")[0] == "606 ##$aCooking$yPeru$2lc"


def test_a_name_is_not_replaced_by_one_that_cannot_be_divided():
    made, findings = converted(
        "replace:\n  Roe, Jane, 1900-1990: Poe", "600 #1$aRoe$bJane$f1900-1990"
    )
    assert made == "600 14$aRoe, Jane,$d1900-1990." and "replacement-refused" in codes(findings)


def test_a_new_heading_that_starts_with_the_old_is_not_lengthened_twice():
    fix = Fix(Tables([profile("replace: {Rome: Rome$xHistory}")]))
    once = apply(fix, marc21("651 #0$aRome."))[0]
    assert shown(once) == shown(apply(fix, once)[0]) == ["651 #0$aRome$xHistory."]


def test_the_rows_that_no_heading_used_are_named_with_their_places():
    Path("t.csv").write_text("old,new\nA1,B1\nB1,C1\nHelas,Greece\n", encoding="utf-8")
    text = "replace_from: [{file: t.csv}]\npromote_forms: [Maps, Mpas]\nrename_schemes: {x: y}"
    tables, log = Tables([profile(text)]), Log()
    Convert(tables, "marc21")(unimarc("606 ##$aA1", "606 ##$aLaw$xMaps"), log)
    unused = tables.unused_rows({key for group, key in log.counts if group == "list_rows"})
    assert [each.before for each in unused] == ["Helas", "Mpas", "x"]
    assert "t.csv:4: no heading had 'Helas'" in unused[0].message


@pytest.mark.parametrize(
    "rows", ["note,new,old\nn,Greece,Hellas", "old,,new\nHellas,,Greece", "Hellas;;Greece"]
)
def test_columns_may_stand_in_any_order_or_apart(rows):
    Path("t.csv").write_text(rows, encoding="utf-8")
    assert converted("replace_from: [{file: t.csv}]", "607 ##$aHellas")[0] == "651 #4$aGreece."


def test_a_list_of_forms_may_have_a_column_of_notes():
    Path("t.csv").write_text('term,note\nMaps,new\n"Charts, etc.",old\n', encoding="utf-8")
    made, _ = converted("promote_forms_from: [{file: t.csv}]", "607 ##$aPeru$xMaps$xCharts, etc.")
    assert made == "651 #4$aPeru$vMaps$vCharts, etc."


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ("A,B\nB,A", r"t.csv:2: .*circle: A > B > A"),
        ("A,B\nC,D\nA,E", r"t.csv:3: 'A' has another replacement in row 1"),
        ("\nA\nB", r"t.csv:2: no row has two cells"),
    ],
)
def test_a_mistake_in_a_list_names_its_row(rows, message):
    Path("t.csv").write_text(rows, encoding="utf-8")
    with pytest.raises(CrosswalkError, match=message):
        Tables([profile("replace_from: [{file: t.csv}]")])


@pytest.mark.parametrize(
    ("mapping", "target", "source", "expected"),
    [
        ("like: topic, marc21: {tag: 690}", "marc21", "606 1#$aLaw", "690 14$aLaw."),
        ("like: place, unimarc: {tag: 606}", "marc21", "606 1#$aPeru", "651 #4$aPeru."),
        ("like: body, marc21: {tag: 697}", "marc21", "601 02$aIFLA", "697 24$aIFLA."),
        ("like: body, marc21: {tag: 697}", "marc21", "601 12$aExpo", "611 24$aExpo."),
        ("like: topic, unimarc: {tag: 690}", "unimarc", "650 #4$aLaw.", "606 ##$aLaw"),
        (
            "like: topic, unimarc: {tag: 690}, marc21: {tag: 650}",
            "unimarc",
            "650 #4$aLaw.",
            "690 ##$aLaw",
        ),
    ],
)
def test_a_profiles_mapping_wins_a_tag_that_has_one(mapping, target, source, expected):
    assert converted(f"headings: {{own: {{{mapping}}}}}", source, target)[0] == expected
