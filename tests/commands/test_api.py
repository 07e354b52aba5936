import io
import json
import pickle
import subprocess
import sys
from pathlib import Path

import pymarc
import pytest

import crosswalk
from crosswalk import Crosswalk, CrosswalkError
from support import CORPUS, RECORDS, codes, iso, marc21, needs_shared, profile, run, unimarc


def record(*lines):
    return pymarc.Record(iso(unimarc(*lines)), force_utf8=True)


def test_a_record_is_converted_and_the_input_is_untouched():
    source = record("600 ##$aΣεφέρης$bΓιώργος")
    before = source.as_dict()
    result = Crosswalk(to="marc21").convert_record(source)
    assert result.record["600"].subfields == [pymarc.Subfield("a", "Σεφέρης, Γιώργος.")]
    assert [(each.code, each.identifier) for each in result.findings] == [
        ("indicator-inferred", "1"),
        ("original-needed", "1"),
    ]
    assert Crosswalk(to="unimarc").convert_record(result.record).record.as_dict() == before
    result.record["200"]["a"] = "Changed"
    assert source.as_dict() == before


def test_a_file_is_converted_there_and_back():
    summary = Crosswalk(to="unimarc").convert_file(
        CORPUS / "marc21.mrc", "there.xml", reports="r.csv"
    )
    assert (
        summary.read,
        summary.written,
        summary.rejected,
        summary.by_rules,
        summary.need_original,
    ) == (3, 3, 0, 9, 1)
    Crosswalk(to="marc21").convert_file(Path("there.xml"), "back.mrc")
    assert Path("back.mrc").read_bytes() == (CORPUS / "marc21.mrc").read_bytes()


def test_a_pickled_crosswalk_needs_no_profile_file():
    walk = Crosswalk(
        to="marc21",
        profiles=[profile("default_scheme: nlgaf")],
        authorities=CORPUS / "authorities.mrc",
    )
    stored = pickle.dumps(walk)
    Path("profile.yaml").unlink()
    assert (
        str(pickle.loads(stored).convert_record(record("607 ##$aΣκιάθος")).record["651"])
        == "=651  \\7$aΣκιάθος.$2nlgaf$0(GR-Ex)A0003"
    )


def test_mistakes_raise_one_kind_of_error():
    for mistake in (
        lambda: Crosswalk(to="mods"),
        lambda: Crosswalk("marc21").convert_record(None),
        lambda: Crosswalk("marc21").convert_file("none", "out"),
    ):
        with pytest.raises(CrosswalkError):
            mistake()


def test_the_public_names():
    assert [getattr(crosswalk, name).__name__ for name in crosswalk.__all__] == crosswalk.__all__
    assert {"Crosswalk", "CrosswalkError", "Finding", "Result", "Summary"} < {*crosswalk.__all__}


def test_a_profile_s_severities_hold_for_one_record():
    walk = Crosswalk(to="marc21", profiles=[profile("severities: {kind-guessed: error}")])
    (record,) = pymarc.MARCReader(iso(unimarc("604 ##$aΌμηρος$tΙλιάς")), force_utf8=True)
    assert ("kind-guessed", "error") in [each[:2] for each in walk.convert_record(record).findings]


def test_sources_may_come_from_a_generator_or_a_stream(capsys):
    walk, output, steps = Crosswalk("marc21", {"default_scheme": "nlgaf"}), io.BytesIO(), []
    summary = walk.convert_file(CORPUS.glob("advance.mrc"), "out.mrc")
    data = (CORPUS / "advance.mrc").read_bytes()
    walk.convert_file(io.BytesIO(data), output, progress=lambda *step: steps.append(step), jobs=2)
    assert output.getvalue() == Path("out.mrc").read_bytes() and b"nlgaf" in output.getvalue()
    assert steps[-1] == (len(data), len(data), summary.read)
    assert capsys.readouterr() == ("", "")


def record_by_record(source, output, walk):
    with crosswalk.Writer(output) as out:
        for each in crosswalk.read(source):
            out.write(walk.convert_record(each).record)
    return Path(output).read_bytes()


@pytest.mark.parametrize("ending", ["mrc", "xml", "json", "mrk"])
@pytest.mark.parametrize("options", [{}, {"whole": True}, {"whole": True, "ledger": "l.db"}])
def test_record_by_record_gives_the_bytes_of_convert_file(options, ending):
    walk = Crosswalk("marc21", "advance", **options)
    sources = [CORPUS / name for name in ("advance.mrc", "horizon.mrc", "authorities.mrc")]
    walk.convert_file(sources, f"file.{ending}")
    assert record_by_record(sources, f"one.{ending}", walk) == Path(f"file.{ending}").read_bytes()


@needs_shared
@pytest.mark.real
@pytest.mark.parametrize(
    ("name", "to"),
    [
        ("unimarc/bnf-iso5426.mrc", "marc21"),
        ("unimarc/bsg-nordique.xml", "marc21"),
        ("unimarc/irbis-test1-cp1251.mrc", "marc21"),
        ("marc21/qacatalogue-alephseq.txt", "unimarc"),
        ("marc21/evergreen-hebrew.mrc", "unimarc"),
    ],
)
def test_so_it_does_for_real_exports(name, to):
    walk = Crosswalk(to)
    walk.convert_file(RECORDS / name, "file.mrc")
    assert record_by_record(RECORDS / name, "one.mrc", walk) == Path("file.mrc").read_bytes()


def test_what_pymarc_cannot_hold_passes_through_it_unharmed():
    data, found = iso(unimarc(("300", b"  A note with no code"), ("009", b"a\x1fb"))), []
    with crosswalk.Writer(output := io.BytesIO()) as out:
        (own,) = crosswalk.read(io.BytesIO(data), on_finding=found.append)
        out.write(pickle.loads(pickle.dumps(own)))
    assert own["300"]["a"] == "A note with no code" and "field-damaged" in codes(found)
    assert output.getvalue() == data


def test_read_never_skips_a_record_in_silence():
    Path("in.mrc").write_bytes(iso(unimarc()) + b"00050nonsense\x1d" + iso(unimarc(number="3")))
    with pytest.raises(crosswalk.DamagedRecordError, match=r"in\.mrc, record 2"):
        list(crosswalk.read("in.mrc"))
    damaged = []
    records = list(crosswalk.read("in.mrc", on_error=damaged.append))
    assert [each["001"].data for each in records] == ["1", "3"]
    assert [(each.record, each.data) for each in damaged] == [(2, b"00050nonsense\x1d")]
    with crosswalk.Writer("out.xml") as out:
        out.write(records[0])
    with pytest.raises(crosswalk.DamagedRecordError, match="ends before"):
        list(crosswalk.read(io.BytesIO(Path("out.xml").read_bytes().rpartition(b"</")[0])))


def test_a_writer_that_fails_replaces_nothing():
    Path("out.mrc").write_bytes(b"old")
    with pytest.raises(CrosswalkError), crosswalk.Writer("out.mrc") as out:
        out.write(record())
        out.write(None)
    assert [(path.name, path.read_bytes()) for path in Path().iterdir()] == [("out.mrc", b"old")]


def test_a_record_is_returned_only_once_its_source_is_in_the_ledger():
    walk = Crosswalk("marc21", whole=True, ledger="l.db")
    back = Crosswalk("unimarc", whole=True, ledger="l.db")
    for each in (walk, pickle.loads(pickle.dumps(walk))):
        source = record("802 ##$a07", f"300 ##$a{id(each)}")
        result = each.convert_record(source)
        assert "no-rule" in codes(result.findings)
        assert back.convert_record(result.record).record.as_dict() == source.as_dict()


def test_no_output_overwrites_a_ledger():
    walk, source = Crosswalk("marc21", ledger="l.csv"), CORPUS / "advance.mrc"
    with pytest.raises(CrosswalkError, match="overwritten"):
        walk.convert_file(source, "l.csv")
    walk.convert_file(source, "out.mrc")
    before = Path("l.csv").read_bytes()
    for mistake in (
        lambda: walk.convert_file(source, "out.mrc", rejects="l.csv"),
        lambda: crosswalk.Writer("l.csv"),
        lambda: crosswalk.fix(source, "l.csv"),
        lambda: crosswalk.check(source, reports="l.csv"),
        lambda: crosswalk.review(source, "l.csv", to="marc21"),
        lambda: crosswalk.inspect(source, write_profile="l.csv"),
    ):
        with pytest.raises(CrosswalkError, match="overwritten"):
            mistake()
    assert Path("l.csv").read_bytes() == before


@pytest.mark.parametrize(
    ("line", "whole", "authority", "made"),
    [
        ("600 #1$aHugo$bVictor", False, False, "=600  14$aHugo, Victor."),
        ("650 #0$aPoetry.", False, False, "=650  \\0$aPoetry."),
        ("300 ##$aA note", False, False, "=300  \\\\$aA note"),
        ("300 ##$aA note", True, False, "=500  \\\\$aA note."),
        ("200 #1$aHugo$bVictor", False, True, "=100  1\\$aHugo, Victor"),
    ],
)
def test_one_field(line, whole, authority, made):
    field = record(line).fields[-1]
    result = Crosswalk("marc21", whole=whole).convert_field(field, authority=authority)
    assert list(map(str, result.fields)) == [made]


def test_findings_can_be_gone_through_again_and_travel():
    data = iso(*(marc21(f"650 #7$aTerm {n}.", number=str(n)) for n in range(50)))
    summary = crosswalk.check(io.BytesIO(data))
    for each in (summary, summary, pickle.loads(pickle.dumps(summary))):
        assert [finding.record for finding in each.findings] == list(range(1, 51))


def test_the_rejects_of_a_stream_have_a_name():
    data = io.BytesIO(iso(unimarc()) + b"00050nonsense\x1d")
    assert Crosswalk("marc21").convert_file(data, "out.xml").rejects_file == "out.rejects.mrc"


@pytest.mark.parametrize(
    "mistake",
    [
        lambda: Crosswalk("marc21", 7),
        lambda: Crosswalk("marc21", {"no_such": 1}),
        lambda: Crosswalk("marc21", decisions="none.xlsx"),
        lambda: Crosswalk("marc21").convert_field("600 #1$aHugo"),
        lambda: Crosswalk("marc21", whole=True).convert_field(record()["100"]),
        lambda: Crosswalk("marc21").convert_file(CORPUS / "advance.mrc", None),
        lambda: crosswalk.read("none.mrc"),
        lambda: crosswalk.read(b"00050"),
        lambda: crosswalk.read(io.StringIO("text")),
        lambda: crosswalk.Writer("out", output_format="pdf"),
        lambda: crosswalk.check([]),
        lambda: crosswalk.check(CORPUS / "marc21.mrc", limit="3"),
        lambda: crosswalk.check(CORPUS / "marc21.mrc", report="r.html"),
        lambda: crosswalk.check(CORPUS / "marc21.mrc", silence="no-such"),
        lambda: crosswalk.review(CORPUS / "marc21.mrc", "r.ods", to="unimarc"),
    ],
)
def test_a_users_mistake_is_a_crosswalk_error(mistake):
    with pytest.raises(CrosswalkError):
        mistake()


def test_the_functions_give_what_the_commands_do():
    source = CORPUS / "advance.mrc"
    assert (
        json.loads(run("inspect", source, "--json").stdout) == crosswalk.inspect(source).as_dict()
    )
    trip = crosswalk.roundtrip(source, whole=True)
    assert trip.as_dict()["round_trip"] == {"returned": trip.read, "lost": 0}
    crosswalk.fix(source, output := io.BytesIO(), normalize="nfd")
    assert output.getvalue() == run("fix", source, "--normalize", "nfd").stdout_bytes


def test_importing_loads_nothing_heavy():
    program = (
        "import sys, crosswalk; assert 'crosswalk.commands' not in sys.modules; "
        "import crosswalk.commands.main, crosswalk.commands.convert.cli; "
        "assert not {'pymarc', 'openpyxl', 'xlsxwriter', 'jinja2'} & sys.modules.keys()"
    )
    subprocess.run([sys.executable, "-c", program], check=True)
