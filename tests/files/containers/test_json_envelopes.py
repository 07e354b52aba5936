import json

import pytest

from crosswalk.files.containers import CONTAINERS
from support import codes, iso, marc21, run_on

DATA = iso(*(marc21('650 #4$aΕλιά {"leader": [1].', number=n) for n in "ABC"))


def records():
    result = run_on(DATA, "--to", "marc21", "--output-format", "json")
    return [dict(reversed(each.items())) for each in json.loads(result.stdout)]


def folio(record):
    return {
        "recordId": "x",
        "rawRecord": {"id": "x", "content": json.dumps(record)},
        "parsedRecord": {"id": "x", "content": record, "formattedContent": "LEADER {" * 99},
        "metadata": {"tags": [{"name": "a"}], "fields": ["id", "title"]},
    }


ENVELOPES = {
    "folio": lambda found: [{"sourceRecords": list(map(folio, found)), "totalRecords": 3}],
    "one a line": lambda found: list(map(folio, found)),
    "a list": lambda found: [list(map(folio, found))],
    "plain": lambda found: [{"query": {"q": [{"a": 1}]}, "records": found, "more": [{"b": 2}]}],
    "by number": lambda found: [dict(enumerate(found))],
    "pages": lambda found: [{"records": found[:2]}, {"records": found[2:]}],
    "strings": lambda found: [[{"content": json.dumps(each)} for each in found]],
    "with ids": lambda found: [{"_id": {"$oid": "5f"}} | each for each in found],
}


def converted(values, indent=None):
    text = "\n".join(json.dumps(each, indent=indent, ensure_ascii=False) for each in values)
    return run_on(text.encode(), "--to", "marc21", "--output-format", "iso2709")


@pytest.mark.parametrize("name", ENVELOPES)
@pytest.mark.parametrize("indent", [None, 2])
def test_records_are_found_in_any_envelope(name, indent):
    result = converted(ENVELOPES[name](records()), indent)
    assert (result.exit_code, result.stdout_bytes, result.report["findings"]) == (0, DATA, [])


@pytest.mark.parametrize("name", ENVELOPES)
def test_they_are_found_wherever_a_block_ends(name):
    data, container = json.dumps(ENVELOPES[name](records())).encode(), CONTAINERS["json"]
    blocks = [data[at : at + 37] for at in range(0, len(data), 37)]
    assert list(container.split(blocks)) == list(container.split([data]))


@pytest.mark.parametrize("at", range(4))
@pytest.mark.parametrize("around", [lambda entries: [{"sourceRecords": entries}], list])
def test_an_entry_without_a_record_is_rejected_and_not_overlooked(at, around):
    entries = list(map(folio, records()))
    entries.insert(at, {"recordId": "lost", "errorRecord": {"description": "Not parsed"}})
    result = converted(around(entries))
    assert (result.exit_code, result.stdout_bytes) == (1, DATA)
    assert [(each["code"], each["record"]) for each in result.report["findings"]] == [
        ("record-rejected", at + 1)
    ]


@pytest.mark.parametrize(("sound", "damaged"), [('"001": "B"', '"001" "B"'), ('"B"}', '"B"')])
def test_a_damaged_record_spoils_no_other(sound, damaged):
    text = json.dumps(ENVELOPES["folio"](records())[0]).replace(sound, damaged)
    result = run_on(text.encode(), "--to", "marc21")
    assert (result.report["records"]["written"], codes(result.report["findings"])) == (
        2,
        ["record-rejected"],
    )
