import pytest

from crosswalk.tables.dead_mappings import dead_mappings
from crosswalk.tables.layers import shipped_profiles
from support import iso, profile, run, run_on, tables, unimarc

NOTE = 'unimarc: "391 ##", marc21: "591 ##"'


def field(row):
    return f"bibliographic:\n  fields:\n    mine: {{{row}}}\n"


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        (field('unimarc: "100 ##", marc21: "591 ##", only: unimarc'), "is coded data"),
        (field(f"{NOTE}, needs: $a"), "a subfield with the code '$'"),
        (field(f"{NOTE}, subfields: {{a: '5'}}, only: unimarc"), "only control subfields"),
        (field(f"{NOTE}, when: [unpunctuated], unless: [unpunctuated]"), "also under 'unless'"),
        (field(NOTE) + f"    later: {{{NOTE}}}\n", "'later'"),
        (field('unimarc: "300 ##", drop: yes'), "still converts 300"),
    ],
)
def test_a_mapping_that_can_never_apply_is_warned_of_by_file_and_line(text, reason):
    name = profile(text)
    result = run_on(iso(unimarc()), "--to", "marc21", "--whole", "--profile", name)
    (dead,) = [each for each in result.report["findings"] if each["code"] == "mapping-dead"]
    assert (result.exit_code, dead["severity"]) == (0, "warning")
    assert dead["message"].startswith(f"{name}:3: the mapping 'mine'") and reason in dead["message"]
    assert reason in run("mappings", "--profile", name).stderr


def test_a_mapping_that_may_apply_is_not():
    rival = f"    later: {{{NOTE}, needs: b}}\n"
    assert not dead_mappings(tables(profile(field(NOTE) + rival)))


@pytest.mark.parametrize("name", shipped_profiles())
def test_no_shipped_mapping_is_dead(name):
    assert not dead_mappings(tables(name), shipped=True)
