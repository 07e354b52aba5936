import gzip
import io
import subprocess
from functools import cache
from pathlib import Path

import pymarc
import pytest
from hypothesis import given
from hypothesis import strategies as st

from crosswalk.files.containers import CONTAINERS
from support import (
    CORPUS,
    SHARED,
    codes,
    fewer_examples,
    iso,
    marc21,
    needs,
    needs_shared,
    read_with_pymarc,
    run_on,
    shown,
    unimarc,
)

AWKWARD = ("500", b'  \x1fa US$5 $a $$ {dollar} \\ ^ <b> & "q" \n end$\x1fb\x1fc$')
RECORDS = [
    marc21(AWKWARD, "650 #4$aΕλιά."),
    marc21(("007", b"a ^\\$ "), "651 #0$aCrete.", number="2"),
]
TEXT = [name for name in CONTAINERS if name != "iso2709"]
XML = (
    "<record><leader>00000nam a2200000 a 4500</leader><datafield tag='650' ind1=' ' ind2='4'>"
    "<subfield code='a'>{}</subfield></datafield></record>"
)


def written(name, data=None):
    return run_on(data or iso(*RECORDS), "--to", "marc21", "--output-format", name).stdout_bytes


def as_iso(data, *options):
    return run_on(data, "--to", "marc21", "--output-format", "iso2709", *options)


def subjects(data):
    return [shown(each)[0] for each in read_with_pymarc(as_iso(data).stdout_bytes)]


@pytest.mark.parametrize("name", CONTAINERS)
@pytest.mark.parametrize("packed", [bytes, gzip.compress])
def test_every_container_is_detected_and_holds_any_text(name, packed):
    assert as_iso(packed(written(name))).stdout_bytes == iso(*RECORDS)


@pytest.mark.parametrize("name", TEXT)
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be"])
def test_text_may_have_a_bom_utf16_crlf_and_blank_lines(name, encoding):
    data = iso(marc21("650 #4$aΕλιά."), marc21("651 #0$aCrete.", number="2"))
    text = written(name, data).decode().replace("\r\n", "\n").replace("\n", "\r\n\r\n")
    assert as_iso(text.encode(encoding)).stdout_bytes == data


@pytest.mark.parametrize("name", CONTAINERS)
@pytest.mark.parametrize("size", [1, 7, 100])
def test_records_are_found_wherever_a_block_ends(name, size):
    data = written(name)
    blocks = [data[at : at + size] for at in range(0, len(data), size)]
    assert list(CONTAINERS[name].split(blocks)) == list(CONTAINERS[name].split([data]))


def test_pymarc_reads_our_xml_and_json():
    expected = [each.as_dict()["fields"] for each in pymarc.MARCReader(iso(*RECORDS))]
    assert [
        each.as_dict()["fields"]
        for each in pymarc.parse_xml_to_array(io.BytesIO(written("marcxml")))
    ] == expected
    assert [
        each.as_dict()["fields"] for each in pymarc.JSONReader(written("json").decode())
    ] == expected


@needs("yaz-marcdump")
@pytest.mark.parametrize("theirs", ["line", "marcxml", "marcxchange", "json"])
def test_we_read_what_yaz_writes(theirs):
    data = subprocess.run(
        ["yaz-marcdump", "-o", theirs, CORPUS / "marc21.mrc"], capture_output=True, check=True
    ).stdout
    assert as_iso(data).stdout_bytes == (CORPUS / "marc21.mrc").read_bytes()


@pytest.mark.parametrize(
    ("record", "namespace"), [(unimarc(), b"marcxchange-v1"), (marc21(), b"MARC21/slim")]
)
def test_the_leader_chooses_the_kind_of_xml(record, namespace):
    run_on(iso(record), "--to", "marc21", "-o", "out.xml.gz")
    assert namespace in gzip.decompress(Path("out.xml.gz").read_bytes())


@needs_shared
@pytest.mark.parametrize(
    ("name", "schema"), [("advance.mrc", "marcxchange-1-1.xsd"), ("marc21.mrc", "MARC21slim.xsd")]
)
def test_our_xml_is_valid(name, schema):
    from lxml import etree

    document = etree.fromstring(written("xml", (CORPUS / name).read_bytes()))
    etree.XMLSchema(etree.parse(SHARED / "formats/tables" / schema)).assertValid(document)


@pytest.mark.parametrize(
    "data",
    [
        XML.format("Ελιά.").encode(),
        (
            "<m:collection xmlns:m='http://www.loc.gov/MARC21/slim'>"
            + XML.replace("<", "<m:").replace("<m:/", "</m:").format("Ελιά.")
            + "</m:collection>"
        ).encode(),
        "<OAI-PMH><record><header status='deleted'/></record><record><header/><metadata>"
        f"{XML.format('Ελιά.')}</metadata></record></OAI-PMH>".encode(),
        "<s:r xmlns:s='x'><s:record><s:recordData>"
        f"{XML.format('Ελιά.').replace('<', '&lt;')}</s:recordData></s:record></s:r>".encode(),
        f"<c><!-- {XML.format('No')} -->{XML.format('<![CDATA[Ελιά.]]>')}</c>".encode(),
        f"<?xml version='1.0' encoding='ISO-8859-7'?>{XML.format('Ελι&#x3AC;.')}".encode(
            "iso8859-7"
        ),
        "=LDR  00000nam\\a2200000\\a\\4500\n=650  \\4$aΕλιά.\n".encode(),
        "650 #4$aΕλιά.\n".encode(),
    ],
)
def test_records_are_found_in_every_dress(data):
    assert subjects(data) == ["650 #4$aΕλιά."]


def test_marcedit_mnemonics_are_read():
    assert subjects(
        b"=LDR  00000nam  2200000 a 4500\n=650  \\4$a{Lstrok}{acute}od{acute}z {dollar}."
    ) == ["650 #4$aŁódź {dollar}."]


def test_aleph_keeps_its_record_numbers():
    data = (
        "000000042 LDR   L 00000nam^a2200000^a^4500\n000000042 FMT   L BK\n000000042 650 "
        "4 L $$aΕλιά.\n"
    ).encode()
    assert run_on(data, "--to", "marc21").stdout_bytes == data


def test_xml_loads_no_dtd_and_no_entity():
    Path("secret").write_text("hidden")
    prologue = (
        "<!DOCTYPE c [<!ENTITY x SYSTEM "
        f"'{Path('secret').resolve().as_uri()}'><!ENTITY y 'inner'>]>"
    )
    result = as_iso(
        f"{prologue}<c>{XML.format('&x;')}{XML.format('&y;')}{XML.format('Sound.')}</c>".encode()
    )
    assert result.report["records"]["rejected"] == 2
    assert b"hidden" not in result.stdout_bytes and b"Sound" in result.stdout_bytes


def test_characters_that_xml_forbids_are_read_and_written_with_a_finding():
    result = as_iso(XML.format("a\x01b&#x1B;c & d").encode())
    assert b"a\x01b\x1bc & d" in result.stdout_bytes
    assert codes(result.report["findings"]) == [
        "structure-repaired",
        "field-damaged",
        "field-damaged",
        "identifier-missing",
    ]
    again = run_on(result.stdout_bytes, "--to", "marc21", "--output-format", "xml")
    assert "a&lt;U+0001&gt;b" in again.stdout and "character-escaped" in codes(
        again.report["findings"]
    )


@pytest.mark.parametrize(
    ("data", "status", "message"),
    [
        (XML.format("<a>" * 5000 + "</a>" * 5000).encode(), 1, "not well-formed"),
        (b'{"leader":"","fields":' + b"[" * 100_000, 1, "nests"),
        (XML.partition("{}")[0].encode() + b"x" * 17_000_000, 2, "16 MB"),
        (b"=LDR  " + b"x" * 17_000_000, 2, "16 MB"),
        (iso(marc21())[:-1] + b"x" * 17_000_000, 2, "16 MB"),
        (b"", 2, "empty"),
        (b"title,author\nx,y\n", 2, "not a MARC file"),
        (b"<html><body>Not found</body></html>", 2, "no MARC records"),
        (gzip.compress(iso(*RECORDS))[:-9], 2, "gzip"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_what_cannot_be_read_is_refused_by_name(data, status, message):
    result = as_iso(data)
    assert result.exit_code == status
    assert message in result.stderr and "in.mrc" in result.stderr


@cache
def five_records(name):
    return written(name, iso(*(marc21("650 #4$aΕλιά.", number=f"N{n}") for n in range(5))))


@pytest.mark.parametrize("name", CONTAINERS)
@fewer_examples(8)
@given(data=st.data())
def test_a_mutilated_file_loses_no_sound_record_and_accounts_for_the_rest(name, data):
    whole = five_records(name)
    frames = list(CONTAINERS[name].split([whole]))
    start = whole.index(frames[2]) + data.draw(st.integers(0, len(frames[2]) - 1))
    end = start + data.draw(st.integers(0, 60))
    noise = data.draw(
        st.lists(
            st.sampled_from(
                [*(bytes([b]) for b in b'\x00\x1b\x1d\x1e\x1f\xff\n "<>{}$=09'), "ά".encode()]
            ),
            max_size=3,
        )
    )
    cut = data.draw(st.booleans())
    result = as_iso(
        whole[:start] + b"".join(noise) + (b"" if cut else whole[end:]),
        "--encoding",
        "utf-8",
        "--input-format",
        name,
    )
    records = result.report["records"]
    assert records["read"] == records["written"] + records["rejected"]
    cut_short = "file-cut-short" in codes(result.report["findings"])
    assert result.exit_code == bool(records["rejected"] or cut_short)
    assert result.stdout_bytes.count(b"\x1d") == records["written"]
    kept = result.stdout_bytes + (
        Path("crosswalk.rejects.mrc").read_bytes() if records["rejected"] else b""
    )
    assert all(number in kept for number in [b"N0", b"N1", *[b"N4"] * (not cut)])


@pytest.mark.parametrize(("name", "ending"), [("xml", b"</collection>"), ("json", b"]")])
def test_a_file_cut_between_records_is_reported(name, ending):
    whole = run_on(
        iso(unimarc(), unimarc(number=2)), "--to", "unimarc", "--output-format", name
    ).stdout_bytes
    assert run_on(whole, "--to", "unimarc").report["findings"] == []
    report = run_on(whole.rstrip().removesuffix(ending), "--to", "unimarc").report
    assert (report["records"]["written"], codes(report["findings"])) == (2, ["file-cut-short"])


def test_a_null_in_a_json_array_spoils_no_record():
    whole = run_on(
        iso(unimarc(), unimarc(number=2)), "--to", "unimarc", "--output-format", "json"
    ).stdout_bytes
    report = run_on(whole.replace(b",\n", b",null,"), "--to", "unimarc").report
    assert (report["records"]["written"], codes(report["findings"])) == (2, ["stray-bytes"])


@pytest.mark.parametrize("wrapper", ["datagroup", "copy"])
def test_fields_inside_a_wrapper_are_read_in_their_order(wrapper):
    copy = "<datafield tag='930' ind1=' ' ind2=' '><subfield code='a'>{}</subfield></datafield>"
    groups = "".join(f"<{wrapper} tag='loc'>\n{copy.format(n)}\n</{wrapper}>" for n in "AB")
    result = as_iso(XML.format("Olive.").replace("</record>", f"{groups}</record>").encode())
    (read,) = read_with_pymarc(result.stdout_bytes)
    assert shown(read) == ["650 #4$aOlive.", "930 ##$aA", "930 ##$aB"]
