import re
from pathlib import Path

import pytest

from crosswalk.files.charsets import lookup
from support import codes, iso, marc21, read_with_pymarc, run, run_on, shown, unimarc

GREEK = "Άγιον Όρος, ιστορία και τέχνη των μοναστηριών"
RUSSIAN = "История русской литературы и общественной мысли"
FRENCH = "Société française, études économiques à Genève"


def encoded(name, *texts):
    records = [unimarc(f"606 ##$a{text}") for text in texts]
    return iso(
        *(
            each._replace(data=[lookup(name).encode(data.decode(), []) for data in each.data])
            for each in records
        )
    )


def headings(result):
    return [shown(each, "6")[0] for each in read_with_pymarc(result.stdout_bytes)]


@pytest.mark.parametrize(
    ("name", "text"),
    [
        (name, GREEK)
        for name in ("utf-8", "advance-greek", "iso5428", "marc8", "iso8859-7", "cp1253", "cp737")
    ]
    + [
        (
            name,
            GREEK.upper()
            .replace("Ό", "Ο")
            .replace("Ά", "Α")
            .replace("Ί", "Ι")
            .replace("Έ", "Ε")
            .replace("Ώ", "Ω"),
        )
        for name in ("iso8859-7", "cp737")
    ]
    + [(name, RUSSIAN) for name in ("cp1251", "cp866", "koi8-r")]
    + [(name, FRENCH) for name in ("iso5426", "iso6937", "marc8", "latin-1")]
    + [("cp1252", FRENCH + " – l’œuvre")],
)
def test_the_bytes_decide_whatever_the_record_declares(name, text):
    result = run_on(encoded(name, text), "--to", "marc21")
    assert headings(result) == [f"650 #4$a{text}."]
    assert f"iso2709, {name}\n" in result.stderr


@pytest.mark.parametrize("name", ["cp1253", "iso8859-7"])
def test_the_deciding_letter_may_come_last_in_a_pipe_that_starts_in_ascii(name):
    start = encoded(name, "Plain") * 3000 + encoded(name, "Ιστορία της τέχνης") * 3000
    data = start + encoded(name, "Άνδρος")
    result = run("convert", "-", "--to", "marc21", "--skip", 6000, stdin=data)
    assert headings(result) == ["650 #4$aΆνδρος."]


@pytest.mark.parametrize("options", [(), ("--encoding", "cp1253")])
def test_a_file_may_mix_utf8_and_a_legacy_set(options):
    result = run_on(
        encoded("utf-8", GREEK) + encoded("cp1253", GREEK) + encoded("utf-8", "Ρώμη"),
        "--to",
        "marc21",
        *options,
    )
    assert headings(result) == [f"650 #4$a{GREEK}."] * 2 + ["650 #4$aΡώμη."]


def test_horizon_references_are_read_in_a_file_of_plain_ascii():
    record = marc21("650 #4$a<U+03A9>&#x03C1;<U+03B1>.")
    result = run_on(
        iso(record._replace(leader=record.leader.replace("m a", "m  "))), "--to", "unimarc"
    )
    assert headings(result) == ["606 ##$aΩρα"]


def test_real_ambiguity_stops_the_run_and_shows_each_reading():
    data = iso(unimarc(("606", b"  \x1fa\xd4\xcf\xcc\xc1\xd4\xc1")))
    result = run_on(data, "--to", "marc21", "-o", "out.mrc")
    assert result.exit_code == 2
    assert re.search("--encoding iso8859-7 .*ΤΟΜΑΤΑ", result.stderr)
    assert re.search("--encoding koi8-r .*толата", result.stderr)
    assert not Path("out.mrc").exists()


@pytest.mark.parametrize(
    ("name", "options"), [("utf-8", ()), ("iso8859-7", ()), ("iso5428", ("--encoding", "iso5428"))]
)
def test_an_undecodable_byte_is_located_and_the_rest_kept(name, options):
    data = encoded(name, GREEK, "Ιστορία ~ τέχνης").replace(b"~", b"\xff")
    result = run_on(data, "--to", "marc21", *options)
    assert headings(result)[1] == "650 #4$aΙστορία \ufffd τέχνης."
    (finding,) = [each for each in result.report["findings"] if each["code"] == "undecodable-byte"]
    assert (finding["record"], finding["tag"]) == (2, "606")
    assert f"0xFF at offset {4 + len(lookup(name).encode('Ιστορία ', []))}" in finding["message"]


def test_the_declaration_follows_transcoding_and_nothing_else():
    def declared(data, *options):
        return run_on(data, "--to", "marc21", *options).stdout_bytes.partition(b"y0grey")[2][:8]

    assert declared(encoded("utf-8", GREEK), "--output-encoding", "iso5428") == b"0105    "
    assert declared(encoded("iso5428", GREEK).replace(b"grey50  ", b"grey0105")) == b"50      "
    assert declared(encoded("utf-8", GREEK).replace(b"grey50  ", b"grey0103")) == b"0103    "


def test_marc8_output_and_back_keeps_the_leader_and_the_nonfiling_count_true():
    source = marc21("440 #3$aHē agora", "650 #4$aΑγορές.")
    legacy = run_on(iso(source), "--to", "marc21", "--output-encoding", "marc8").stdout_bytes
    assert legacy[9:10] == b" " and b" 4\x1faH\xe5e agora" in legacy
    assert run_on(legacy, "--to", "marc21").stdout_bytes == iso(source)


def test_double_encoding_is_reported_and_repaired_only_on_request():
    data = iso(unimarc(("606", ("  \x1fa" + "Société".encode().decode("latin-1")).encode())))
    assert codes(run_on(data, "--to", "marc21").report["findings"]) == ["double-encoded"]
    assert headings(run_on(data, "--to", "marc21", "--repair-double-encoding")) == [
        "650 #4$aSociété."
    ]


def test_text_is_normalised_only_on_request():
    data = encoded("utf-8", "e\u0301té")
    assert headings(run_on(data, "--to", "marc21")) == ["650 #4$ae\u0301té."]
    assert headings(run_on(data, "--to", "marc21", "--normalize", "nfc")) == ["650 #4$aété."]
    assert headings(run_on(data, "--to", "marc21", "--normalize", "nfd")) == [
        "650 #4$ae\u0301te\u0301."
    ]


def test_a_subfield_code_in_a_text_file_is_not_taken_for_a_latin_letter():
    text = "=LDR  00000nam0 2200000   450 \n=606  \\\\$aΆρτα$xΙστορία$yΉπειρος$jΠηγές\n"
    result = run_on(text.encode("cp1253"), "--to", "marc21", "--output-format", "iso2709")
    assert headings(result) == ["650 #4$aΆρτα$xΙστορία$zΉπειρος$vΠηγές."]


def test_a_letter_cut_in_half_does_not_make_a_record_legacy():
    result = run_on(
        encoded("utf-8", GREEK) + iso(unimarc(("606", b"  \x1faCaf\xc3"), number="cut")),
        "--to",
        "marc21",
    )
    assert headings(result)[1] == "650 #4$aCaf\ufffd."
    assert codes(result.report["findings"]) == ["undecodable-byte"]


@pytest.mark.parametrize("options", [[], ["--encoding", "cp1253"]])
def test_a_record_may_mix_fields_in_utf8_and_a_legacy_set(options):
    mixed = unimarc("606 ##$aΕλληνική ποίηση", ("607", f"  \x1fa{GREEK}".encode("cp1253")))
    result = run_on(iso(mixed), "--to", "marc21", *options)
    assert shown(read_with_pymarc(result.stdout_bytes)[0]) == [
        "650 #4$aΕλληνική ποίηση.",
        f"651 #4$a{GREEK}.",
    ]


@pytest.mark.parametrize(
    ("name", "text"),
    [("cp1254", "İstanbul şehir, Eğitim öğretim"), ("latin-1", "Þjóðsögur, Þórður")],
)
def test_turkish_and_icelandic_are_not_taken_for_each_other(name, text):
    result = run_on(encoded(name, text), "--to", "marc21")
    if result.exit_code:
        assert text in result.stderr
    else:
        assert headings(result) == [f"650 #4$a{text}."]


@pytest.mark.parametrize(
    ("name", "text"), [("cp1253", GREEK), ("iso8859-7", GREEK), ("cp1251", RUSSIAN)]
)
def test_utf8_misread_in_a_greek_or_cyrillic_set_is_reported_and_repaired(name, text):
    doubled = "".join(bytes([byte]).decode(name, "ignore") or chr(byte) for byte in text.encode())
    data = iso(unimarc(("606", f"  \x1fa{doubled}".encode())))
    assert "double-encoded" in codes(run_on(data, "--to", "marc21").report["findings"])
    repaired = run_on(data, "--to", "marc21", "--repair-double-encoding")
    assert headings(repaired) == [f"650 #4$a{text}."]
