"""Whatever we write, pymarc, yaz and the schemas must accept, and find the same fields in."""

import io
import json
import subprocess
from functools import cache
from pathlib import Path

import pymarc
import pytest
from hypothesis import given
from hypothesis import strategies as st
from lxml import etree

from crosswalk.files.containers import CONTAINERS
from support import (
    SHARED,
    codes,
    fewer_examples,
    iso,
    marc21,
    needs,
    needs_shared,
    record,
    run_on,
    unimarc,
)

AUTHORITY = record(
    "00000nx  a2200000   45  ", "001 A", "100 ##$a20010312agrey50      ga0", "250 ##$aΕλιά"
)
WORD = st.text("abΕλιάé<>&\"'\\^{}=", min_size=1, max_size=8)
LAYOUT = st.sampled_from("0123459 #e")


@st.composite
def sources(draw):
    """MARC-in-JSON, whose leader nothing has checked, and its fields as pymarc would give them."""
    body = draw(st.sampled_from([marc21(), unimarc()]))
    fields = next(pymarc.MARCReader(iso(body), force_utf8=True)).as_dict()["fields"]
    for _ in range(draw(st.integers(0, 3))):
        indicators = {name: draw(st.sampled_from("01 ")) for name in ("ind1", "ind2")}
        subfields = [{code: draw(WORD)} for code in draw(st.text("ab9", min_size=1, max_size=3))]
        fields.append({"990": indicators | {"subfields": subfields}})
    length = draw(st.sampled_from(["00000", "     ", "#####", "01234"]))
    lengths = draw(st.just("22") | st.text(LAYOUT, min_size=2, max_size=2))
    entry_map = draw(st.sampled_from([body.leader[20:], "3400", "    ", "45e0", "5500", "45  "]))
    leader = length + body.leader[5:10] + lengths + length + body.leader[17:20] + entry_map
    side = "marc21" if "245" in body.tags else "unimarc"
    return json.dumps({"leader": leader, "fields": fields}).encode(), side, fields


def written(source, name):
    return run_on(source[0], "--to", source[1], "--output-format", name).stdout_bytes


def from_lines(lines):
    """Neither pymarc nor yaz reads MarcEdit or Aleph text, so their layouts are spelled out."""
    for tag, indicators, text, delimiter, blank in lines:
        if tag < "010":
            yield {tag: (indicators.strip() + text).replace(blank, " ")}
        elif tag.isdecimal():
            first, second = indicators.replace(blank, " ")
            parts = [
                {each[0]: each[1:].replace("{lcub}", "{")} for each in text.split(delimiter)[1:]
            ]
            yield {tag: {"ind1": first, "ind2": second, "subfields": parts}}


def others_read(name, data):
    if name == "mrk":
        lines = data.decode().split("\r\n")[:-2]
        return list(from_lines((x[1:4], x[6:8], x[8:], "$", "\\") for x in lines))
    if name == "aleph":
        lines = data.decode().splitlines()
        assert [line[10:13] for line in lines[:2]] == ["FMT", "LDR"]
        return list(from_lines((x[10:13], x[13:15], x[18:], "$$", "^") for x in lines))
    if name == "iso2709":
        (found,) = pymarc.MARCReader(data, force_utf8=True)
    elif "json" in name:
        (found,) = pymarc.JSONReader(data.decode())
    else:
        assert data.startswith(b"<?xml"), f"give {name} an independent reader here"
        (found,) = pymarc.parse_xml_to_array(io.BytesIO(data))
    return found.as_dict()["fields"]


@pytest.mark.parametrize("name", [name for name in CONTAINERS if name != "line"])
@fewer_examples(10)
@given(source=sources())
def test_another_reader_finds_the_same_fields(name, source):
    assert others_read(name, written(source, name)) == source[2]


@needs("yaz-marcdump")
@pytest.mark.parametrize(
    ("name", "theirs"),
    [("iso2709", "marc"), ("xml", "marcxml"), ("marcxchange", "marcxchange"), ("line", "line")],
)
@fewer_examples(10)
@given(source=sources())
def test_yaz_finds_the_same_fields(name, theirs, source):
    data = written(source, name)
    Path("out").write_bytes(data)
    command = ["yaz-marcdump", "-i", theirs, "-o", "json", "out"]
    text = subprocess.run(command, capture_output=True, check=True).stdout.decode()
    fields = json.loads(text[text.index("{") :].replace("{lcub}", "{"))["fields"]
    assert fields == source[2]


@cache
def schema(name):
    return etree.XMLSchema(etree.parse(SHARED / "formats/tables" / name))


def assert_valid(data):
    name = "MARC21slim.xsd" if b"MARC21/slim" in data else "marcxchange-1-1.xsd"
    schema(name).assertValid(etree.fromstring(data))


@needs_shared
@pytest.mark.parametrize("name", ["xml", "marcxchange"])
@fewer_examples(6)
@given(source=sources())
def test_the_schemas_accept_it(name, source):
    assert_valid(written(source, name))


WELL_FORMED = {
    "authority": AUTHORITY,
    "authority with 450": AUTHORITY._replace(leader=AUTHORITY.leader[:20] + "450 "),
    "no FMT": unimarc(),
    "FMT as the leader implies": unimarc().inserted(0, [("FMT", b"BK")]),
    "FMT of its own": unimarc().inserted(0, [("FMT", b"AN")]),
    "FMT last": unimarc(("FMT", b"BK")),
}


@pytest.mark.parametrize("name", CONTAINERS)
@pytest.mark.parametrize("kind", WELL_FORMED)
def test_a_well_formed_file_returns_byte_for_byte_through_any_container(name, kind):
    data = iso(WELL_FORMED[kind])
    there = run_on(data, "--to", "marc21", "--output-format", name).stdout_bytes
    assert run_on(there, "--to", "unimarc", "--output-format", "iso2709").stdout_bytes == data


@needs_shared
@pytest.mark.parametrize("kind", WELL_FORMED)
def test_an_authority_leader_and_fmt_are_valid_in_xml(kind):
    data = iso(WELL_FORMED[kind])
    assert_valid(run_on(data, "--to", "unimarc", "--output-format", "xml").stdout_bytes)


@pytest.mark.parametrize(
    ("leader", "expected"),
    [("nam a", "BK"), ("nas a", "SE"), ("ncm a", "MU"), ("nem a", "MP"), ("nmm a", "CF")],
)
def test_aleph_s_format_line_follows_the_leader(leader, expected):
    source = marc21()._replace(leader=f"00000{leader}2200000 a 4500")
    result = run_on(iso(source), "--to", "marc21", "--output-format", "aleph")
    assert result.stdout.startswith(f"000000001 FMT   L {expected}\n000000001 LDR")


@pytest.mark.parametrize("wrong", ["00000nam a3300000 a 4500", "00000nam a2200000 a 3400"])
def test_a_wrong_layout_is_put_right_with_a_finding(wrong):
    text = json.dumps({"leader": wrong, "fields": [{"001": "1"}, {"008": " " * 40}]})
    result = run_on(text.encode(), "--to", "marc21", "--output-format", "iso2709")
    assert (result.stdout_bytes[10:12], result.stdout_bytes[20:24]) == (b"22", b"4500")
    assert codes(result.report["findings"]) == ["structure-repaired"]
