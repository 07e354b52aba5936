import pickle
from pathlib import Path

import pymarc
import pytest

import crosswalk
from crosswalk import Crosswalk, CrosswalkError
from support import CORPUS, iso, profile, unimarc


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
    assert [getattr(crosswalk, name).__name__ for name in crosswalk.__all__] == [
        "Crosswalk",
        "CrosswalkError",
        "Finding",
        "Result",
        "Summary",
    ]


def test_a_profile_s_severities_hold_for_one_record():
    walk = Crosswalk(to="marc21", profiles=[profile("severities: {kind-guessed: error}")])
    (record,) = pymarc.MARCReader(iso(unimarc("604 ##$aΌμηρος$tΙλιάς")), force_utf8=True)
    assert ("kind-guessed", "error") in [each[:2] for each in walk.convert_record(record).findings]


def test_sources_may_come_from_a_generator_but_not_from_an_open_file():
    walk = Crosswalk(to="marc21")
    assert walk.convert_file(CORPUS.glob("advance.mrc"), "out.mrc").written > 0
    with (CORPUS / "advance.mrc").open("rb") as file, pytest.raises(CrosswalkError, match="name"):
        walk.convert_file(file, "out.mrc")
