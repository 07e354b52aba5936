import csv
import subprocess
from functools import cache

import pytest
from hypothesis import given
from hypothesis import strategies as st

from crosswalk import CrosswalkError
from crosswalk.files.charsets import double, lookup
from crosswalk.files.charsets.base import UNDECODABLE, resolve_references
from crosswalk.marc.text import composed
from support import SHARED, needs, needs_shared

LEGACY = ["advance-greek", "iso5426", "iso5428", "iso6937", "marc8", "cp1253", "cp737", "koi8-r"]


def decode(name, data):
    return resolve_references(lookup(name).decode(data))


@cache
def yaz(name, data):
    return subprocess.run(
        ["yaz-iconv", "-f", name, "-t", "utf8"], input=data, capture_output=True, check=False
    ).stdout.decode()


@pytest.mark.parametrize(
    ("name", "data", "text"),
    [
        ("advance-greek", b"\x9d\x9f\x81\x88\x89 \x9d\x9e\x89\x92", "Άθι ΐς"),
        ("iso5428", b"\xa5\xc1\xe4\xa2\xe1\xf3\xea \xa6\xa4\xa7\xfd \xa2\xa3\xec", "Ἀγάπη ᾧ ΐ"),
        ("iso5426", b"\x88Le \x89gar\xd0con \xc2et\xc2e", "\x98Le \x9cgarçon été"),
        ("iso6937", b"\xcbca \xc2 \xe8\xc2od\xc2z", "ça ´Łódź"),
        ("marc8", b'\x1b(SAk"jpa\x1b(B 1821', "Αθήνα 1821"),
        ("marc8", b"\x88The \x89\xe2ecole \xebt\xecs", "\x98The \x9cécole t\u0361s"),
        ("marc8", b"\x1b(NmIR\x1b(B H\x1bb2\x1bsO \x1b$1!0!\x1b(B", "Мир H₂O 一"),
    ],
)
def test_a_set_is_read_and_written(name, data, text):
    assert decode(name, data) == text
    assert lookup(name).encode(text, []) == data


@pytest.mark.parametrize(
    ("name", "data", "text"),
    [
        ("marc8", b"\x1b)S\xc1\xeb\xa2\xea\xf0\xe1\x1b)E \xe2e", "Αθήνα é"),
        ("marc8", b"<U+03A9> &#x20AC; \xe2&#x03B1;", "Ω € ά"),
        ("marc8", b"\x1b(SA\x1faA\x1b(SB\x1eB", "Α\x1faAΒ\x1eB"),
        ("marc8", b"\x1b(SM}w, 14-17", "Κως, 14-17"),
        ("iso5426", b"\xc2e \x1b}\xc1\xeb\x1b~ \xc2e", "é Αθ é"),
        ("iso5426", b"\x1b)S\xc1\x1fa\xc1\x1e\xc1a", "Α\x1faΑ\x1eà"),
        ("iso5428", b"a\x0eAk\x0fb \x1bHThe \x1bIend", "aΑθb \x98The \x9cend"),
        ("cp1253", b"\x88\xc7 \x89\xa2\xed\xe4\xf1\xef\xf2", "\x98Η \x9cΆνδρος"),
    ],
)
def test_shifts_escapes_and_references_are_read(name, data, text):
    assert decode(name, data) == text


def test_the_sets_that_a_record_declares_are_those_it_shifts_to():
    assert lookup("iso5426").declared_as("01030205").decode(b"\x1b}\xed\x1b|\xc1") == "МΑ"


@pytest.mark.parametrize("name", LEGACY)
@given(
    st.text(
        st.sampled_from("aZ 1$.éçřơΐΆςἈᾧЖйא一€ß²\u0301\u0361\x98\x9c\x1b&#x41;<U+"), max_size=12
    )
)
def test_no_character_is_lost_in_any_set(name, text):
    text = f"  \x1fa{text}\x1fx{text}"
    assert composed(decode(name, lookup(name).encode(text, []))) == composed(text)


def test_a_character_that_the_set_lacks_is_written_as_its_code_and_listed():
    lacking = []
    assert lookup("cp1253").encode("α\u0301é", lacking) == b"\xdc&#x00E9;"
    assert lacking == ["é"]


@pytest.mark.parametrize("name", ["klingon", "utf-16", "hex", "cp500"])
def test_an_impossible_encoding_is_refused(name):
    with pytest.raises(CrosswalkError, match=name):
        lookup(name)


@needs("yaz-iconv")
@pytest.mark.parametrize(
    ("name", "theirs", "prefixes", "letter", "disputed"),
    [
        ("iso5426", "iso5426", [b""], b"a", b"\xdd"),
        ("iso5428", "iso5428:1984", [b""], b"\xec", b""),
        ("advance-greek", "advancegreek", [b""], b"\x89", b""),
        ("marc8", "marc8", [b"", b"\x1b)S", b"\x1b)N", b"\x1b)Q", b"\x1b)2", b"\x1b)3"], b"a", b""),
    ],
)
def test_every_byte_agrees_with_yaz_where_yaz_decodes_it(name, theirs, prefixes, letter, disputed):
    compared = 0
    for prefix in prefixes:
        texts = {byte: prefix + bytes([byte]) + letter for byte in range(0x80, 0x100)}
        answers = yaz(theirs, b"||".join(texts.values())).split("||")
        for (byte, data), answer in zip(texts.items(), answers, strict=True):
            if byte in disputed:
                continue
            expected, ours = composed(answer), decode(name, data)
            # yaz drops a byte that it does not know, or passes it on as Latin-1.
            if expected not in ("", yaz(theirs, letter)) and not (
                expected[0] == chr(byte) and (UNDECODABLE.search(ours) or name == "iso5428")
            ):
                assert composed(ours) == expected, data
                compared += 1
    assert compared > 45


@needs("yaz-iconv")
@pytest.mark.parametrize(
    ("name", "theirs"),
    [("advance-greek", "advancegreek"), ("iso5428", "iso5428:1984"), ("marc8", "marc8")],
)
def test_yaz_reads_the_greek_that_we_write(name, theirs):
    # Short texts: yaz-iconv misplaces a mark that falls at the end of its buffer.
    for text in ("Άνδρος, Ήπειρος και", "Ϊ προϊόν 1821:", "Ώρα ψυχής"):
        assert composed(yaz(theirs, lookup(name).encode(text, []))) == text


@needs_shared
@pytest.mark.parametrize(
    ("name", "column"), [("advance-greek", "unicode"), ("iso6937", "glibc_2.36")]
)
def test_the_reference_byte_tables_hold(name, column):
    with (SHARED / f"formats/tables/{name}.tsv").open(encoding="utf-8") as file:
        for row in csv.DictReader(file, delimiter="\t"):
            data, text = bytes.fromhex(row["bytes"]), chr(int(row[column][2:], 16))
            assert (decode(name, data), lookup(name).encode(text, [])) == (text, data)


@pytest.mark.parametrize("through", ["latin-1", "cp1252"])
def test_double_encoding_is_undone(through):
    text = "Société Δήμος"
    assert double.repaired(text.encode().decode(through)) == text


@pytest.mark.parametrize("text", ["« SOCIÉTÉ\xa0»", "été\xa0»", "IRMÃ”", "Ångström"])
def test_sound_text_is_not_taken_for_double_encoding(text):
    assert not double.is_double_encoded(text)
