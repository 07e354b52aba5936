"""Convert, load into a simulated system, edit, and go back. test_koha.py has real exports."""

import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st

from crosswalk.convert.ledger.ledgered import LedgeredConvert
from crosswalk.convert.ledger.store import Ledger
from crosswalk.findings import Log
from crosswalk.marc.record import Field, Record
from support import fewer_examples, field, shown, tables, unimarc

# Fields that the rules alone would not bring back, each with a word that only it has.
SOURCE_FIELDS = [
    "005 20010312101010.000",
    "010 ##$a0-306-40615-2$bχαρτόδετο",
    "140 ##$aunmapped",
    "210 ##$aΑθήνα :$cΊκαρος$d1979.",
    "225 2#$aΣειρά$v12",
    "305 ##$aΠρώτη έκδοση",
    "307 ##$aΔεύτερη σημείωση",
    "606 ##$aΠοίηση$xΚριτική.$3123",
    "600 ##$aΣεφέρης$bΓιώργος$f(1900-1971)",
    "607 ##$aΚύπρος$912",
    "702 #1$aΣαββίδης$bΓ. Π.",
    "801 #0$aGR$bGR-At$c20070507",
    "901 ##$aτοπικό",
    "995 ##$fB1$bMAIN$rBK$xΔωρεά",
]
EDITABLE = {
    "χαρτόδετο",
    "Ίκαρος",
    "Πρώτη",
    "Δεύτερη",
    "Ποίηση",
    "Σεφέρης",
    "Κύπρος",
    "Σαββίδης",
    "Δωρεά",
}
ADDITIONS = {"504 ##$aΒιβλιογραφία.": "Βιβλιογραφία", "651 #4$aΚρήτη.": "Κρήτη"}


def any_system(fields, linked):
    """Sorts, decomposes, trims, sets 005, and adds identifiers to the headings."""
    for each in sorted(fields, key=lambda each: each.tag):
        subfields = [
            (code, unicodedata.normalize("NFD", text.strip())) for code, text in each.subfields
        ]
        if each.tag[0] in "67" and each.tag < "760":
            subfields += linked
        if each.tag != "005":
            yield Field(
                each.tag, each.indicators if subfields else each.indicators.strip(), subfields
            )
    yield Field("005", "20261221000000.0", [])


def own(*lines):
    return [Field.decode(*field(line)) for line in lines]


def without(fields, *tags):
    return [each for each in fields if each.tag not in tags]


def as_koha_keeps(each):
    """As a bulk load into Koha 3.16 was seen to: no hyphens in an ISBN, and more in an item."""
    subfields = [(code, unicodedata.normalize("NFC", text)) for code, text in each.subfields]
    if each.tag == "020":
        subfields = [(code, text.replace("-", "")) for code, text in subfields]
    if each.tag == "952":
        added = dict.fromkeys("0147", "0") | dict.fromkeys("drw", "2026-12-21") | {"9": "66"}
        subfields = sorted((added | dict(subfields)).items())
    return each.with_subfields(subfields)


SYSTEMS = {
    "koha": lambda fields: [
        *map(as_koha_keeps, any_system(fields, [("9", "4711")])),
        *own("999 ##$c17$d17"),
    ],
    "evergreen": lambda fields: [
        *any_system(without(fields, "001", "003", "901"), [("0", "(EG)55")]),
        *own("001 17", "003 EG", "035 ##$a(GR-At)1", "901 ##$a17$tbiblio"),
    ],
    "folio": lambda fields: [
        *any_system(
            without(fields, "001", "003"), [("0", "http://example.org/1"), ("1", "x"), ("9", "u")]
        ),
        *own("001 in0017", "035 ##$a1", "999 ##$iu$su"),
    ],
    "sierra": lambda fields: [
        *any_system([each for each in fields if not "881" <= each.tag <= "897"], []),
        *own("907 ##$a.b17", "998 ##$am"),
    ],
}


@pytest.fixture(params=[(name, whole) for name in SYSTEMS for whole in (True, False)], ids=str)
def migration(request):
    name, whole = request.param
    ledger = Ledger("l.db", "marc21")
    ledger.begin()
    ledger.commit()
    forward = LedgeredConvert(tables("koha", name), "marc21", ledger, whole=whole)
    backward = LedgeredConvert(
        tables("koha", name), "unimarc", Ledger("l.db", "unimarc"), whole=whole
    )
    yield SYSTEMS[name], forward, backward
    ledger.close()
    backward.ledger.close()


@fewer_examples(5)
@given(data=st.data(), lines=st.lists(st.sampled_from(SOURCE_FIELDS), unique=True, min_size=3))
def test_every_unedited_field_is_the_sources_and_every_edit_is_there(migration, data, lines):
    load, forward, backward = migration
    source, log = unimarc(*lines), Log()
    made = forward(source, log)
    forward.ledger.add(log.entries)
    forward.ledger.commit()
    present = sorted(word for word in EDITABLE if word in "".join(lines))
    fates = {
        word: data.draw(st.sampled_from(["kept", "kept", "edited", "deleted"])) for word in present
    }
    added = data.draw(st.sets(st.sampled_from(sorted(ADDITIONS))))
    fields = own(*sorted(added))
    for at, tag in enumerate(made.tags):
        text = made.data[at].decode()
        word = next((word for word in present if word in text), "")
        if fates.get(word) != "deleted":
            fields.append(
                Field.parse(
                    tag, text.replace(word, "Νέο" + word) if fates.get(word) == "edited" else text
                )
            )
    loaded = Record.of(made.leader, [each.raw for each in load(fields)])
    log = Log()
    back = backward(loaded, log)

    touched = {word for word, fate in fates.items() if fate != "kept"}
    unedited = [
        each for each in source.raw_fields if not any(w in each[1].decode() for w in touched)
    ]
    assert [each for each in back.raw_fields if each in unedited] == unedited
    rest = unicodedata.normalize(
        "NFC", " ".join(d.decode() for t, d in back.raw_fields if (t, d) not in unedited)
    )
    for word, fate in fates.items():
        assert ("Νέο" + word in rest, word in rest) == (fate == "edited", fate == "edited")
    assert all(ADDITIONS[line] in rest for line in added)
    edits = list(fates.values()).count("edited")
    assert len(back.tags) == len(unedited) + edits + len(added), shown(back, tuple("0123456789"))
    assert ("records", "merged" if touched or added else "restored") in log.counts
    assert back == source or touched or added
