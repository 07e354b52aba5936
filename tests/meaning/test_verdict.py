"""A plain "Ready to load" means that no reader loses anything."""

import io

import pytest

from crosswalk import Crosswalk
from support import UNIMARC_BODY, UNIMARC_LEADER, codes, iso, record, shown, unimarc, whole

WALK = Crosswalk("marc21", whole=True, originals=False)


def converted(*records):
    return WALK.convert_file(io.BytesIO(iso(*records)), io.BytesIO())


@pytest.mark.parametrize(
    ("source", "code"),
    [
        (record(UNIMARC_LEADER, "001 1", UNIMARC_BODY[0], "300 ##$aNote"), "title-supplied"),
        (unimarc()._replace(leader=UNIMARC_LEADER.replace("nam", "dam")), "record-deleted"),
        (unimarc("802 ##$aKept in the map room"), "text-left-out"),
        (
            record("00000cx   2200000   450 ", "001 h", "004 1", "171 ##$a0", "252 ##$jA 12"),
            "holdings-left-alone",
        ),
    ],
)
def test_what_a_reader_would_miss_is_a_point_to_review_and_is_said_once(source, code):
    summary = converted(source, source.replaced({0: [("001", b"2")]}))
    assert summary.verdict.status == "review"
    assert codes(summary.findings).count(code) == 1


def test_a_left_out_code_leaves_a_file_clean():
    assert converted(unimarc("802 ##$a07")).verdict == ("ready", [])


def test_a_profile_chooses_the_script_of_the_regular_field(tmp_path):
    source = unimarc("606 ##$6a01$7ba$aPoiesi", "606 ##$6a01$7ga$aΠοίηση")
    (greek := tmp_path / "greek.yaml").write_text("links: {regular: ga}")
    assert shown(whole(source, "marc21", originals=False)[0]) == [
        "650 #4$6880-01$aPoiesi.",
        "880 #4$6650-01/(S$aΠοίηση.",
    ]
    assert shown(whole(source, "marc21", str(greek), originals=False)[0]) == [
        "650 #4$6880-01$aΠοίηση.",
        "880 #4$6650-01/(B$aPoiesi.",
    ]
