import json
from pathlib import Path

import jsonschema
import pytest
import yaml

from crosswalk import CrosswalkError
from crosswalk.commands.mappings.editors import profile_schema
from crosswalk.convert.converter import Convert
from crosswalk.tables.tables import Tables
from support import CORPUS, ROOT, apply, convert, marc21, profile, shown, unimarc

LOCAL_FIELD = """
elements:
  shelf:
    entry: {unimarc: a, marc21: a}
    room: {unimarc: r, marc21: b, before: ","}
headings:
  shelf: {elements: shelf, unimarc: {tag: 690}, marc21: {tag: 699, indicators: ["#", scheme]}}
"""


@pytest.mark.parametrize(
    ("text", "source", "expected"),
    [
        ("default_scheme: nlgaf", "606 ##$aΕλιά", "650 #7$aΕλιά.$2nlgaf"),
        ("default_scheme: lc", "606 ##$aOlive", "650 #0$aOlive."),
        ("default_scheme: fast", "606 ##$aOlive", "650 #7$aOlive$2fast"),
        ("default_scheme: nlgaf", "606 ##$aOlive$2lc", "650 #0$aOlive."),
        ("rename_schemes: {ΕΒΕ: nlgaf}", "606 ##$aΕλιά$2ΕΒΕ", "650 #7$aΕλιά.$2nlgaf"),
        ("identifier_prefix: GR-X", "606 ##$312$aΕλιά", "650 #4$aΕλιά.$0(GR-X)12"),
        ("identifier_prefix: (GR-X)", "606 ##$312$aΕλιά", "650 #4$aΕλιά.$0(GR-X)12"),
        ("forms_as_topics: [all]", "606 ##$aΕλιά$jΛεξικά", "650 #4$aΕλιά$xΛεξικά."),
        ("promote_forms: [λεξικα]", "606 ##$aΕλιά$xΛεξικά", "650 #4$aΕλιά$vΛεξικά."),
        ("punctuation: no", "600 #1$aHugo$bVictor$f1802-1885", "600 14$aHugo, Victor$d1802-1885"),
        ("abbreviations: [Geschichte.]", "606 ##$aGeschichte.$xX", "650 #4$aGeschichte.$xX."),
        (
            "replace: {Ελλάς: Ελλάδα}",
            "607 ##$aΘήβα (Ελλάς)$xΜεγάλη Ελλάς$yΕλλα\u0301ς",
            "651 #4$aΘήβα (Ελλάδα)$xΜεγάλη Ελλάς$zΕλλάδα.",
        ),
        ("replace: {Α: Β, Β: Γάμα (Γράμμα)}", "606 ##$aΑ", "650 #4$aΓάμα (Γράμμα)"),
        (
            "headings: {local: {like: topic, unimarc: {tag: 690}}}",
            "690 ##$aΕλιά$yΚρήτη",
            "650 #4$aΕλιά$zΚρήτη.",
        ),
        (
            "headings: {local: {like: topic, unimarc: {tag: 690}, marc21: {tag: 690}}}",
            "690 ##$aΕλιά$yΚρήτη",
            "690 #4$aΕλιά$zΚρήτη.",
        ),
        (
            "headings: {local: {like: person, unimarc: {tag: 960}, marc21: {tag: 696}}}",
            "960 #1$aHugo$bVictor",
            "696 14$aHugo, Victor.",
        ),
        (LOCAL_FIELD, "690 ##$aΧάρτες$rΥπόγειο", "699 #4$aΧάρτες,$bΥπόγειο"),
    ],
)
def test_a_profile_changes_a_heading_and_it_still_comes_back(text, source, expected):
    chosen = profile(text)
    there, _ = convert(unimarc(source), "marc21", chosen)
    assert shown(there, "6") == [expected]
    assert convert(there, "marc21", chosen)[0] == there
    assert convert(there, "unimarc", chosen)[0] == unimarc(source)


def test_later_profiles_override_and_word_lists_grow():
    first, second = (
        profile("default_scheme: a\nabbreviations: [Xyzzy.]", "a.yaml"),
        profile("default_scheme: b\nabbreviations: [Plugh.]"),
    )
    settings = Tables([first, second]).settings
    assert settings.default_scheme == "b"
    assert {"Xyzzy.", "Plugh.", "etc."} <= set(settings.abbreviations)


def test_a_profile_chooses_the_tag_for_originals():
    chosen = profile("originals: {bibliographic: 998}")
    there, _ = convert(marc21("648 #7$a1900$2fast"), "unimarc", chosen)
    assert there.tags[-2:] == ["606", "998"]
    assert shown(convert(there, "marc21", chosen)[0]) == ["648 #7$a1900$2fast"]


@pytest.mark.parametrize(
    ("name", "data", "encoding"),
    [
        ("t.csv", 'old,new\r\nΕλλάς,"Ελλάδα, Αρχαία"\r\n'.encode("utf-8-sig"), ""),
        ("t.csv", "Όροι;;\n\nΕλλάς ; Ελλάδα, Αρχαία;\n".encode(), ""),
        ("t.csv", "sep=|\nΕλλάς|Ελλάδα, Αρχαία\n".encode(), ""),
        ("t.txt", "Ελλάς\tΕλλάδα, Αρχαία\r\n".encode("utf-16"), ""),
        ("t.csv", "Ελλάς;Ελλάδα, Αρχαία\r\n".encode("cp1253"), "cp1253"),
        ("t.csv", ";New;Old;Note\n;Ελλάδα, Αρχαία;Ελλάς;x, y\n".encode(), ""),
        ("t.yaml", "Ελλάς: Ελλάδα, Αρχαία\n".encode(), ""),
    ],
)
def test_a_term_list_is_read_as_a_spreadsheet_saved_it(name, data, encoding):
    Path("lists").mkdir()
    Path("lists", name).write_bytes(data)
    tables = Tables(
        [profile(f"replace_from:\n  - {{file: {name}, encoding: '{encoding}'}}", "lists/p.yaml")]
    )
    assert shown(apply(Convert(tables, "marc21", False), unimarc("607 ##$aΕλλάς"))[0]) == [
        "651 #4$aΕλλάδα, Αρχαία."
    ]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("\ndefault_schema: x", r"profile.yaml:2: .*Did you mean 'default_scheme'"),
        ("punctuation: perhaps", r"profile.yaml:1: .*true or false"),
        ("meetings: bare\nname_title: embeded", r"profile.yaml:2: .*Did you mean 'embedded'"),
        ("abbreviations: etc.", r"profile.yaml:1: .*a list"),
        ("silence:\n  - no-text\n  - look-alik", r"profile.yaml:3: .*Did you mean 'look-alike'"),
        (
            "headings:\n  x:\n    like: topic\n    unimarc: {tag: 69}",
            r"profile.yaml:4: .*three-digit tag",
        ),
        ("headings:\n  x:\n    like: topics", r"profile.yaml:3: .*Did you mean 'topic'"),
        ("headings:\n  x:\n    elements: term", r"profile.yaml:2: 'unimarc' is missing"),
        ("elements:\n  title:\n    key: {pattern: '('}", r"profile.yaml:3: .*regular expression"),
        ("originals:\n  bibliographic: 650", r"profile.yaml:2: 650 cannot hold originals"),
        ("replace: {A: B, B: A}", r"profile.yaml:1: .*circle"),
        ("replace_from: [{file: none.csv}]", r"profile.yaml:1: there is no file"),
        ("a: 1\na: 2", r"profile.yaml:2: 'a' is given twice"),
        ("replace:\n\tA: B", r"profile.yaml:2: .*spaces"),
        ("- a", r"profile.yaml:1: .*name: value"),
        ("a: &a [*a]", r"profile.yaml:1: .*nests"),
    ],
)
def test_a_mistake_names_the_file_the_line_and_the_fix(text, message):
    with pytest.raises(CrosswalkError, match=message):
        Tables([profile(text)])


@pytest.mark.parametrize("row", ["Ελλάς,Ελλάδα, Αρχαία", "Ελλάς,,", ",Ελλάδα"])
def test_a_row_that_is_not_a_pair_of_terms_is_refused(row):
    Path("t.csv").write_text(f"old,new\n{row}", encoding="utf-8")
    with pytest.raises(CrosswalkError, match=r"t.csv:2: expected the old term"):
        Tables([profile("replace_from: [{file: t.csv}]")])


def test_a_term_list_in_a_code_page_is_not_guessed_at():
    Path("t.csv").write_bytes("a;b\nΕλλάς;Ελλάδα".encode("cp1253"))
    with pytest.raises(CrosswalkError, match=r"t.csv:2: .*encoding: cp1253"):
        Tables([profile("replace_from: [{file: t.csv}]")])


def as_any_msgspec_has_it(part):
    """Its versions differ in the order of alternatives, and in whether they describe keys."""
    return part | {"propertyNames": None, "anyOf": sorted(map(str, part.get("anyOf", ())))}


def test_the_shipped_json_schema_is_current_and_judges_profiles():
    schema = json.loads((ROOT / "mappings/profile.schema.json").read_text(encoding="utf-8"))
    shipped, made = (
        json.loads(json.dumps(each), object_hook=as_any_msgspec_has_it)
        for each in (schema, profile_schema())
    )
    assert shipped == made
    dialect = jsonschema.validators.validator_for(schema)
    dialect.check_schema(schema)
    validator = dialect(schema)
    for path in [*(ROOT / "mappings/profiles").iterdir(), CORPUS / "my-library.yaml"]:
        validator.validate(yaml.safe_load(path.read_bytes()))
    validator.validate(yaml.safe_load(LOCAL_FIELD))
    with pytest.raises(jsonschema.ValidationError):
        validator.validate({"default_schema": "x"})
