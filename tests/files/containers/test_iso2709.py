from pathlib import Path

import pytest

from support import codes, iso, marc21, read_with_pymarc, run_on, shown, unimarc

FIRST, SECOND, THIRD = (unimarc("606 ##$aΕλιά", "801 #0$aGR", number=n) for n in "123")
A, B, C = map(iso, (FIRST, SECOND, THIRD))


@pytest.mark.parametrize(
    ("data", "code"),
    [
        (A + b"\r\n" + B + b"\n" + C + b"\x1a", "stray-bytes"),
        (b"\xef\xbb\xbf" + A + b"\0" * 300 + B + b"\x1d" + C + b"   ", "stray-bytes"),
        (A + iso(SECOND, size=lambda data: len(data.decode())) + C, "structure-repaired"),
        (A + iso(SECOND, size=lambda data: len(data) - 1) + C, "structure-repaired"),
        (A + b"00000" + B[5:] + C, "structure-repaired"),
        (A + B[:12] + b"00024" + B[17:] + C, "structure-repaired"),
        (A + B[:23] + B[24:] + C, "structure-repaired"),
        (A + B[:-1] + C, "structure-repaired"),
        (A + B + C[:-1], "structure-repaired"),
    ],
)
def test_damage_whose_meaning_is_clear_is_mended_with_a_finding(data, code):
    result = run_on(data, "--to", "unimarc")
    assert (result.exit_code, result.stdout_bytes) == (0, A + B + C)
    assert set(codes(result.report["findings"])) == {code}


@pytest.mark.parametrize(
    "bad",
    [
        B[:100],
        B[:-9],
        B[:30] + b"xx" + B[32:],
        B[:120] + b"\x1e" + B[120:],
        B[:120] + b"\x1d" + B[121:],
    ],
)
def test_a_record_whose_meaning_is_not_clear_is_rejected_alone_and_unchanged(bad):
    result = run_on(A + bad + C, "--to", "unimarc", "-o", "out.mrc")
    assert result.exit_code == 1
    assert (Path("out.mrc").read_bytes(), Path("out.rejects.mrc").read_bytes()) == (A + C, bad)
    assert [(each["code"], each["record"]) for each in result.report["findings"]] == [
        ("record-rejected", 2)
    ]


def test_damaged_fields_outside_the_subjects_keep_their_bytes_and_are_reported():
    odd = [
        ("300", b"\x1faNo indicators"),
        ("301", b"##\x1faHash"),
        ("302", "  \x1fαGreek".encode()),
        ("CAT", b"  \x1faX"),
    ]
    result = run_on(iso(unimarc(*odd)), "--to", "marc21")
    assert result.stdout_bytes == iso(unimarc(*odd))
    assert codes(result.report["findings"]) == ["field-damaged"] * 3 + ["indicator-inferred"]


def test_fields_stored_out_of_order_stay_so():
    data = iso(unimarc("606 ##$aΕλιά.", "801 #0$aGR"))
    swapped = data[:60] + data[72:84] + data[60:72] + data[84:]
    there = run_on(swapped, "--to", "marc21").stdout_bytes
    assert shown(read_with_pymarc(there)[0])[:2] == ["801 #0$aGR", "650 #4$aΕλιά."]
    assert run_on(there, "--to", "unimarc").stdout_bytes == swapped


@pytest.mark.parametrize("long", [["500 ##$a" + "x" * 10_000], ["500 ##$a" + "x" * 9_000] * 12])
def test_an_over_long_record_is_read_and_can_go_to_xml_but_never_to_iso2709(long):
    source = marc21(*long, "650 #4$aOlive.")
    data = iso(source)
    refused = run_on(data + C, "--to", "unimarc", "-o", "out.mrc")
    assert refused.exit_code == 1 and "XML" in refused.stderr
    assert (Path("out.mrc").read_bytes(), Path("out.rejects.mrc").read_bytes()) == (C, data)
    assert run_on(data, "--to", "unimarc", "-o", "out.xml").exit_code == 0
    assert Path("out.xml").read_text().count("x" * 9_000) == len(long)
