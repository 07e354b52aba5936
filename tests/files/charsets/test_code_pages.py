"""Detection, on text in many languages that its tables were not made from."""

import random
from pathlib import Path

import msgspec
import pytest
import yaml

from crosswalk.files.charsets import detection, lookup, plausibility
from support import codes, iso, read_with_pymarc, run_on, shown, unimarc

LANGUAGES = yaml.safe_load(Path(__file__).with_name("languages.yaml").read_text(encoding="utf-8"))
PAIRS = [(language, name) for language, each in LANGUAGES.items() for name in each["sets"]]


def fields(language, name):
    """Those of the language's texts that the set can hold."""
    found = {}
    for text in LANGUAGES[language]["texts"]:
        lacking = []
        data = lookup(name).encode(f"  \x1fa{text}", lacking)
        if not lacking:
            found[text] = data
    return found


def outcome(name, records):
    evidence = detection.Evidence()
    for each in records:
        evidence.add(b"\x1e".join(each))
    try:
        verdict = detection.decide(evidence, "")
    except detection.UndecidedError:
        return "refused"
    chosen, data = lookup(verdict.name), b"\x1e".join(map(b"\x1e".join, records))
    if verdict.odd_words or verdict.close or chosen.undecodable_offsets(data):
        return "warned"
    return "right" if chosen.decode(data) == lookup(name).decode(data) else "silently wrong"


def catalogue(language, name, records):
    """Each record has three of the texts."""
    choice, data = random.Random(records), list(fields(language, name).values())
    choice.shuffle(data)
    return [[data[(3 * n + k) % len(data)] for k in range(3)] for n in range(records)]


@pytest.mark.parametrize(("language", "name"), PAIRS)
def test_hundreds_of_records_are_read_rightly_and_three_never_wrongly(language, name):
    assert outcome(name, catalogue(language, name, 240)) == "right"
    assert outcome(name, catalogue(language, name, 3)) in ("right", "warned")


@pytest.mark.parametrize(("language", "name"), PAIRS)
def test_text_in_a_set_that_we_do_not_know_is_never_passed(language, name, monkeypatch):
    model = plausibility.model()
    without = msgspec.structs.replace(
        model,
        candidates=[each for each in model.candidates if each != name],
        less_common=[each for each in model.less_common if each != name],
    )
    monkeypatch.setattr(plausibility, "model", lambda: without)
    for records in 3, 240:
        assert outcome(name, catalogue(language, name, records)) != "silently wrong"


def test_every_candidate_is_tried_above():
    model = plausibility.model()
    assert {name for _, name in PAIRS} == {*model.candidates, *model.less_common}


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("cp1255", "תולדות עם ישראל בעת החדשה, ספרות ילדים ושירה עברית"),
        ("cp1256", "تاريخ الأدب العربي في العصر الحديث، الشعر والنثر"),
        ("cp874", "ประวัติศาสตร์ไทย วรรณกรรมสำหรับเด็ก"),
        ("shift_jis", "日本の歴史と文化 児童文学の研究"),
        ("gbk", "中国历史与文化 儿童文学研究"),
        ("koi8-u", "Історія України, народні пісні, сільське господарство"),
        ("mac-cyrillic", "История России, Народные сказки, Язык и мышление"),
        ("mac-latin2", "Dějiny českého venkova, lidové písně a říkadla"),
        ("cp857", "Osmanlı İmparatorluğu, eğitim ve öğretim, halk şiiri"),
        ("cp775", "Lietuvių literatūra, žemės ūkis, aukštosios mokyklos"),
        ("iso8859-4", "Latviešu tautasdziesmas, Rīgas arhitektūra, ķīmija, atmiņas, mežu kopšana"),
    ],
)
def test_nor_is_text_in_a_set_that_we_never_try(name, text):
    assert outcome(name, [[f"  \x1fa{text}".encode(name)]]) in ("refused", "warned")


@pytest.mark.parametrize(("language", "name"), [("Czech", "cp852"), ("Finnish", "iso8859-15")])
def test_a_file_in_a_less_common_set_converts_with_no_options(language, name):
    found = fields(language, name)
    result = run_on(iso(*(unimarc(("606", data)) for data in found.values())), "--to", "marc21")
    assert [shown(each)[0] for each in read_with_pymarc(result.stdout_bytes)] == [
        f"650 #4$a{text}." for text in found
    ]
    assert f"iso2709, {name}\n" in result.stderr
    assert "encoding-doubtful" not in codes(result.report["findings"])


def test_a_less_common_set_that_comes_close_is_named_but_does_not_stop_the_run():
    result = run_on(iso(unimarc("606 ##$aMolière"), encoding="latin-1"), "--to", "marc21")
    assert shown(read_with_pymarc(result.stdout_bytes)[0]) == ["650 #4$aMolière."]
    assert "Moličre" in result.stderr and "--encoding cp1250" in result.stderr


@pytest.mark.parametrize(
    "text", ["تاريخ الأدب العربي في العصر الحديث", "תולדות עם ישראל בעת החדשה", "中国历史研究"]
)
def test_marc8_in_another_script_is_not_outdone_by_a_code_page(text):
    data = [lookup("marc8").encode(f"  \x1fa{each}", []) for each in ("Tārīkh al-ḥadīth", text)]
    assert outcome("marc8", [data]) == "right"


def test_half_a_tie_is_not_dropped():
    assert lookup("marc8").decode(b"\xebt\xecs Stra\xfbe") == "t\u0361s Strae\ufe23"
