"""MarcEdit text as people write it, and damage that any container can bring."""

import json
from pathlib import Path

import pytest

from support import codes, iso, marc21, read_with_pymarc, run, run_on, shown, unimarc

LEADER = "=LDR  00000nam  2200000 a 4500\n"


def read(text, encoding="utf-8", *options):
    data = text if isinstance(text, bytes) else text.encode(encoding)
    result = run_on(data, "--to", "marc21", "--output-format", "iso2709", *options)
    records = [shown(each, tuple("0123456789")) for each in read_with_pymarc(result.stdout_bytes)]
    found = codes(result.report["findings"])
    # Most of these records are too short to have a 001, which a run says once.
    if any(not each[0].startswith("001") for each in records):
        found.remove("identifier-missing")
    return records, found


def note(text, encoding="utf-8", *options):
    (record,), findings = read(f"{LEADER}=500  \\\\$a{text}\n", encoding, *options)
    return record[0].removeprefix("500 ##$a"), findings


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("M{uuml}nchen, Gy{odblac}r, {Zcaron}ilina", "München, Győr, Žilina"),
        ("Bra{scommab}ov, W{ehookr}gry, {Idot}zmir", "Brașov, Węgry, İzmir"),
        ("{laquo}Stra{szlig}e{raquo} {mdash} 5{euro}", "«Straße» — 5€"),
        ("{Mcy}{icy}{rcy} {djecy}", "Мир ђ"),
        ("{E2}et{acute}e {eacute}t{diaer}e {A1}od{zacute}", "été étë Łodź"),
        ("{acute}α{ntilde}", "άñ"),
        ("{llig}t{rlig}sar {alif}a", "t\u0361sar ʼa"),
        ("{esc}{cyril}MIR{esc}{latin} H{esc}{sub}2{esc}sO", "мир H₂O"),
        ("{lcub}eacute{rcub} {lcub}bsol} {acute}e {7C}", "{eacute} {bsol} é |"),
    ],
)
def test_mnemonics_become_their_characters(typed, meant):
    assert note(typed) == (meant, [])


@pytest.mark.parametrize("name", ["{eacutte}", "{x}", "{in}", "{1F}", "{50}", "{FF}"])
def test_an_unknown_mnemonic_is_kept_and_reported(name):
    assert note(f"A {name} {{acute}}e") == (f"A {name} é", ["mnemonic-unknown"])


def test_mnemonics_may_stand_in_a_code_page():
    text, findings = note("Société générale, {Lstrok}{acute}od{zacute}", "cp1252")
    assert (text, findings) == ("Société générale, Łódź", [])


@pytest.mark.parametrize("field", ["1\\$aLocal", "00000nam  2200000 a 4500"])
def test_a_000_after_the_leader_starts_no_record(field):
    result = run_on(
        f"{LEADER}=000  {field}\n=001  A\n\n{LEADER}=001  B\n".encode(), "--to", "marc21"
    )
    assert result.report["records"]["read"] == 2
    assert result.stdout.count("=000") == 1


def test_000_may_still_be_the_leader():
    leader = LEADER.replace("LDR", "000")
    text = f"{LEADER}=001  A\n\n{leader}=001  B\n{leader}=001  C\n"
    assert read(text) == ([["001 A"], ["001 B"], ["001 C"]], [])


def test_comments_are_skipped_wherever_they_stand():
    text = "# Export\n" * 30 + f"{LEADER}#=500  \\\\$aOld\n=001  A\n\n  # Next\n{LEADER}=001  B\n#"
    records, findings = read(text)
    assert (records, set(findings)) == ([["001 A"], ["001 B"]], {"stray-bytes"})


def test_wrapped_lines_are_joined_and_reported():
    records, findings = read(
        f"{LEADER}=245  10$aOlive\n   oil and \nwine\n$bthe trade\n= Elia,\n1950$\ncX"
    )
    assert records == [["245 10$aOlive oil and wine$bthe trade = Elia, 1950$cX"]]
    assert set(findings) == {"structure-repaired"}


@pytest.mark.parametrize("line", ["650  \\0$aLost sign", "=65  \\0$aShort", "\nAfter a gap"])
def test_a_broken_field_is_not_taken_for_a_wrapped_line(line):
    assert read(f"{LEADER}=245  10$aOlive\n{line}\n") == ([], ["record-rejected"])


@pytest.mark.parametrize("encoding", ["utf-8", "cp1252"])
@pytest.mark.parametrize("gap", ["\xa0\xa0", " \xa0", "\xa0 ", "\xa0"])
def test_no_break_spaces_may_follow_the_tag(gap, encoding):
    text = f"{LEADER}=001  A\n=650  \xa00$aÉtés\xa0secs.\n".replace("  ", gap).replace(
        f"nam{gap}", "nam\xa0\xa0"
    )
    text = text.replace(f"=650{gap}\xa0", "=650 \xa0\xa0")
    assert read(text, encoding, "--encoding", encoding) == (
        [["001 A", "650 #0$aÉtés\xa0secs."]],
        [],
    )


@pytest.mark.parametrize(
    "text",
    [
        "<record><leader>00000nam a2200000 a 4500</leader><datafield tag='82' ind1='0' ind2='4'>"
        "<subfield code='a'>634</subfield></datafield></record>",
        '{"leader":"00000nam a2200000 a 4500","fields":'
        '[{"82":{"ind1":"0","ind2":"4","subfields":[{"a":"634"}]}}]}',
    ],
)
def test_a_short_tag_is_filled_with_a_finding(text):
    assert read(text) == ([["082 04$a634"]], ["field-damaged"])


@pytest.mark.parametrize("indicators", ["\xa00", "\u30000", "é0", "\xa0０", "\ufeff 0"])
def test_an_indicator_of_several_bytes_does_not_become_text(indicators):
    wide = f"{indicators}\x1faOlives.".encode()
    data = iso(marc21(("500", wide), ("650", wide)))
    result = run_on(data, "--to", "unimarc", "--no-originals")
    assert shown(read_with_pymarc(result.stdout_bytes)[0], ("5", "6")) == [
        "500 #0$aOlives.",
        "606 ##$aOlives$2lc",
    ]
    assert codes(result.report["findings"]).count("field-damaged") == 2


@pytest.mark.parametrize("name", ["mrk", "aleph", "line"])
def test_spaces_at_the_end_of_every_line_are_not_data(name):
    data = iso(unimarc("606 ##$aΕλιά "))
    text = run_on(data, "--to", "unimarc", "--output-format", name).stdout.replace("\n", "  \n")
    result = run_on(text.encode(), "--to", "unimarc", "--output-format", "iso2709")
    assert (result.stdout_bytes, codes(result.report["findings"])) == (data, ["stray-bytes"])


def whole(name):
    data = iso(*(unimarc('606 ##$aΕλιά "[x{"', number=n) for n in "12"))
    if name == "envelope":
        records = json.loads(whole("json"))
        entries = [{"parsed": {"content": each}, "ids": [1]} for each in records]
        return json.dumps({"entries": entries, "total": 2}, indent=1).encode()
    if name == "bare":
        return b"".join(whole("xml").splitlines(keepends=True)[2:-1])
    if name == "twice":
        return whole("xml") * 2
    return run_on(data, "--to", "unimarc", "--output-format", name).stdout_bytes


@pytest.mark.parametrize("name", ["xml", "json", "jsonl", "envelope", "bare", "twice"])
def test_a_file_is_cut_short_wherever_it_is_cut(name):
    from crosswalk.files.containers import by_content

    data = whole(name).rstrip()
    container = by_content(data)
    first = data.index(next(container.split([data]))[:20]) + 60
    ends = {"jsonl": b"]}}]}", "bare": b"</record>", "twice": b"</collection>"}
    for size in range(first, len(data)):
        part = data[:size]
        complete = name in ends and part.rstrip().endswith(ends[name])
        assert container.is_cut_short(part, part) != complete, part[-40:]
    for after in b"", b"\r\n\x1a":
        assert not container.is_cut_short(data + after, data + after)


def test_a_cut_file_gives_what_it_has_and_even_a_quiet_run_says_so():
    data = whole("xml")
    Path("cut.xml").write_bytes(data[: data.rindex(b"<record>") + 4])
    result = run("convert", "cut.xml", "--to", "marc21", "-q", "--silence", "file-cut-short")
    assert (result.exit_code, result.stdout.count("<record>")) == (1, 1)
    assert result.stderr.startswith("crosswalk: cut.xml: The file ends before it is closed")


def test_an_authority_file_that_is_cut_short_is_refused():
    Path("authorities.xml").write_bytes(whole("xml")[:-20])
    result = run_on(iso(unimarc()), "--to", "marc21", "--authorities", "authorities.xml")
    assert (result.exit_code, "ends before it is closed" in result.stderr) == (2, True)
