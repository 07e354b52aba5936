"""Real exports, which belong to others and are read from beside the checkout."""

import json
import shlex
from collections import Counter
from pathlib import Path

import pytest

import crosswalk
import figures
from crosswalk.convert.authorities.headings import AuthorityHeadings, role
from crosswalk.convert.headings.converter import HeadingConverter
from crosswalk.convert.headings.worksheet import Worksheet
from crosswalk.marc.record import OTHER, Field
from support import (
    RECORDS,
    SHARED,
    converter,
    needs_shared,
    read_with_pymarc,
    run,
    run_on,
    shown,
    tables,
)

pytestmark = [needs_shared, pytest.mark.real]

# Their text was garbled before it reached these files. docs/files.md lists them.
REFUSED = {"pmb-albania.mrc", "repox-portugal-bibliopac.mrc"}
ENCODINGS = {
    "bnf-iso5426.mrc": "iso5426",
    "irbis-test1-cp1251.mrc": "cp1251",
    "rusmarc-stavropol-cp866.mrc": "cp866",
    "koha-sample-usmarc.mrc": "iso5426",  # whatever its leaders say
    "evergreen-hebrew.mrc": "marc8",
    "evergreen-jazz.mrc": "marc8",
    "evergreen-lul_fre_500.mrc": "marc8",
    "folio-61PRINT160129.mrc": "marc8",
    "marc4j-greek-missing-escape.mrc": "marc8 and utf-8",
    "pleiades-greek-panteion-advancegreek.mrc": "advance-greek",
}


@pytest.mark.parametrize("source", OTHER)
def test_every_file_converts_with_no_options_or_is_refused_for_a_reason(source):
    for path in sorted((RECORDS / source).iterdir()):
        result = run_on(path.read_bytes(), "--to", OTHER[source], "-o", "out")
        if path.name in REFUSED:
            assert (result.exit_code, "--encoding" in result.stderr) == (2, True)
            continue
        assert result.report["inputs"][0]["encoding"] == ENCODINGS.get(path.name, "utf-8"), (
            path.name
        )
        assert result.report["records"]["rejected"] == 8 * (path.name == "catmandu-bu-bibs.mrc")


@pytest.mark.parametrize(("source", "least"), [("unimarc", 0.90), ("marc21", 0.85)])
def test_well_formed_files_return_byte_for_byte_and_mostly_by_the_rules_alone(source, least):
    paths = figures.pooled_files(SHARED, source)
    assert all(figures.returns_byte_for_byte(path, source) for path in paths)
    counts = sum((figures.measure_subjects(path, source, SHARED) for path in paths), Counter())
    assert counts["fields by rules"] >= least * counts["fields"] > 500
    assert counts["valid"] >= 0.999 * counts["made"]
    assert counts["words missing"] == 0


def test_the_greek_files_give_identical_headings_by_the_command_that_inspect_suggests():
    results = []
    for path in sorted((RECORDS / "greek").iterdir()):
        words = shlex.split(json.loads(run("inspect", path, "--json").stdout)["suggested_command"])
        assert run(*words[1:]).exit_code == 0
        results.append([shown(each) for each in read_with_pymarc(Path(words[-1]).read_bytes())])
    assert len(results) == 6 and len(results[0]) == 1000
    assert all(each == results[0] for each in results)


@pytest.mark.parametrize(
    ("source", "name"),
    [
        ("unimarc", "sciencespo-cotesD.mrc"),
        ("unimarc", "archires-kentika-migration.mrc"),
        ("marc21", "loc-booksall-2014.mrc"),
        ("marc21", "obp-open-book-publishers.mrc"),
        ("marc21", "pymarc-880-linked.mrc"),
    ],
)
@pytest.mark.parametrize("keeping", [(), ("--ledger", "l.db", "--profile", "koha")])
def test_whole_records_return_byte_for_byte_with_all_their_items(source, name, keeping):
    data = (RECORDS / source / name).read_bytes()
    there = run_on(data, "--to", OTHER[source], "--whole", *keeping).stdout_bytes
    assert run_on(there, "--to", source, "--whole", *keeping).stdout_bytes == data != there
    if keeping and source == "unimarc":
        items = [
            [each.tags.count(tag) for each in read_with_pymarc(file)]
            for file, tag in ((data, "995"), (there, "952"))
        ]
        assert items[0] == items[1]
        assert any(items[0])


def readable(folder):
    paths = sorted((RECORDS / folder).iterdir())
    return [
        path
        for path in paths
        if path.name not in REFUSED and path.suffix not in (".tsv", ".md", ".db")
    ]


@pytest.mark.parametrize("folder", [*OTHER, "authority", "greek", "koha", "pairs"])
def test_a_file_does_not_differ_from_itself(folder):
    for path in readable(folder):
        counts = crosswalk.compare(path, path).counts["records"]
        assert counts["compared"], path.name
        assert counts["differing"] == counts["only_before"] == counts["only_after"] == 0, path.name


def test_nearly_every_record_is_faithful_when_converted_whole():
    counts = Counter()
    for source in OTHER:
        for path in readable(source):
            crosswalk.Crosswalk(OTHER[source], whole=True).convert_file(path, "there.mrc")
            counts += crosswalk.compare(path, "there.mrc").counts["records"]
    print(counts)
    records = counts["compared"] + counts["only_before"]
    assert counts["compared"] - counts["differing"] >= 0.995 * records > 5000


def test_check_finds_few_errors_in_library_of_congress_records():
    report = run_on((RECORDS / "marc21/loc-booksall-2014.mrc").read_bytes(), command="check").report
    assert report["severities"]["error"] < 0.02 * report["headings"]["checked"]


def test_authority_files_return_whole_and_the_marc21_made_is_valid():
    paths = figures.authority_files(SHARED)
    counts = sum((figures.measure_authorities(path, SHARED) for path in paths), Counter())
    assert counts["returned"] == counts["records"] > 2000
    assert (counts["valid"], counts["bad 008"]) == (counts["made"], 0)
    assert counts["sound by rules"] >= 0.7 * counts["sound"]
    for path in paths:
        if path.suffix == ".mrc":
            assert figures.returns_byte_for_byte(
                path, "unimarc" if "unimarc" in path.name else "marc21"
            )


def greek_headings():
    for name in ("names", "subjects"):
        for line in (
            (RECORDS / f"authority/nlg-greek-{name}.tsv")
            .read_text(encoding="utf-8")
            .splitlines()[1:]
        ):
            _, tag, text = line.split("\t")
            yield Field.parse(tag, "  " + text.replace("\\t", "\t").replace("$", "\x1f"))


def test_a_greek_heading_is_the_same_as_an_authority_and_as_a_subject_but_for_the_stop():
    authorities, subjects = (
        AuthorityHeadings(tables(), "marc21"),
        HeadingConverter(tables(), "marc21"),
    )
    compared = exempt = 0
    for field in greek_headings():
        found = role(field.tag, "unimarc")
        established = [
            each.subfields for each in authorities.convert(field, found, found.block, Worksheet())
        ]
        subject = [
            each.subfields
            for each in subjects.convert(field._replace(tag=found.subject_tag), Worksheet())
        ]
        if field.first("0") or (field.first("4") and len(field.subfields) > 1):
            exempt += 1  # an authority heading has no relator, and its $0 is an instruction
            continue
        compared += 1
        for ours, theirs in zip(established, subject, strict=True):
            last = max(at for at, (code, _) in enumerate(theirs) if code.isalpha())
            code, text = theirs[last]
            assert ours[last][1] in (text, text.removesuffix("."), text.replace('."', '"'))
            assert [*ours[:last], (code, text), *ours[last + 1 :]] == theirs
    assert (compared, exempt) == (40_873, 13)


def test_templates_give_what_the_rules_give_for_real_headings():
    subjects = converter("marc21").subjects
    for field in list(greek_headings())[::5]:
        field = field._replace(tag=role(field.tag, "unimarc").subject_tag)
        assert subjects.fields.templates.convert(
            field.tag, field.text
        ) == subjects.fields.templates.rules.convert(field, None, Worksheet())
