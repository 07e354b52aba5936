"""`fix` and `graft` use an authority file as `convert` does."""

from pathlib import Path

import pytest

from support import codes, iso, marc21, read_with_pymarc, record, run_on, shown, unimarc

VERIFIED = ["--authorities", "authorities.mrc"]
SOURCE = iso(
    unimarc(
        "600 #1$aΣεφέρης$bΓιώργος$f1900-1971$2nlgaf",
        "606 ##$aΕλιά$xΙστορία$2nlgaf",
        "606 ##$aΣύκα$2nlgaf",
        "606 ##$aΕλαιόδεντρο$2nlgaf",
    )
)


@pytest.fixture(autouse=True)
def authority_file(in_a_folder_of_its_own):
    coded = ["100 ##$a20010312agrey50      ga0", "152 ##$bnlgaf"]
    established = {
        "P1": ["200 #1$aΣεφέρης$bΓιώργος$f1900-1971"],
        "T1": ["250 ##$aΕλιά", "450 ##$aΕλαιόδεντρο"],
    }
    records = (
        record("00000nx   2200000   45  ", f"001 {number}", *coded, *lines)
        for number, lines in established.items()
    )
    Path("authorities.mrc").write_bytes(iso(*records))


def subjects(result):
    return shown(read_with_pymarc(result.stdout_bytes)[0], "6")


@pytest.mark.parametrize("profile", [[], ["--profile", "ilsas"]])
def test_fix_and_graft_link_and_demote_as_convert_does(profile):
    expected = subjects(run_on(SOURCE, "--to", "marc21", *profile, *VERIFIED))
    assert expected[1].endswith("$0T1") and expected[2].startswith(f"650 #{4 if profile else 7}")
    unlinked = run_on(SOURCE, "--to", "marc21", "--no-originals", *profile).stdout_bytes
    fixed = run_on(unlinked, *profile, *VERIFIED, command="fix")
    Path("into.mrc").write_bytes(iso(marc21()))
    options = ["--into", "into.mrc", "--to", "marc21", *profile, *VERIFIED]
    for result in fixed, run_on(SOURCE, *options, command="graft"):
        assert subjects(result) == expected
        assert {"heading-unmatched", "heading-see-from"} <= set(codes(result.report["findings"]))
        assert "Σύκα" in result.report["unmatched"][0]["heading"]
    assert run_on(fixed.stdout_bytes, *profile, *VERIFIED, command="fix").stdout_bytes == (
        fixed.stdout_bytes
    )


def test_fix_links_unimarc_too_unless_that_is_silenced():
    result = run_on(SOURCE, *VERIFIED, command="fix")
    assert subjects(result)[1] == "606 ##$3T1$aΕλιά$xΙστορία$2nlgaf"
    assert codes(result.report["findings"]).count("heading-linked") == 2
    silenced = run_on(SOURCE, *VERIFIED, "--silence", "heading-linked", command="fix")
    assert silenced.stdout_bytes == SOURCE
