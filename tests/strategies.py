"""Headings for property tests: mostly plausible, and often not."""

from functools import cache

from hypothesis import strategies as st

from crosswalk.marc.record import Field

FRAGMENTS = [
    *[
        "Ιστορία",
        "Σεφέρης",
        "Ελλάδα",
        "Paris",
        "art",
        "Πανεπιστήμιο",
        "Συνέδριο",
        "family",
        "Άγιος",
        "Αγγλικά",
        "Βιβλίο",
        "محمد",
        "史",
    ],
    *[
        "Κ.",
        "Γρ.",
        "π.Χ.",
        "αι.",
        "etc.",
        "Mass.",
        "II",
        "Β΄",
        "X",
        "13ο",
        "1900-1971",
        "1947-",
        "2004",
        "19..-....",
        "a",
        "b",
    ],
    *[
        " ",
        " ",
        ", ",
        ". ",
        ".",
        ",",
        " : ",
        ";",
        " ;",
        "(",
        " (",
        ")",
        "[",
        "]",
        '"',
        "?",
        "-",
        " – ",
        "{0}",
        "$",
    ],
    *[
        "\x98Το \x9c",
        "\x9c",
        "<<The >>",
        "#Η\t ",
        "≠NSB≠Ο≠NSE≠ ",
        "\u200f",
        "http://x/1",
        "(GR)",
        "#Η\t",
        "\x98Η\x9c",
        ") ",
        "«",
        "» ",
        "–",
        "Vitamin ",
        "Vol. ",
        "η\u0342",
    ],
]
CONTROLS = {
    "2": ["lc", "rameau", "ram", "fast", "nlgaf", "mesh", "lcsh", "udc."],
    "1": ["700 1", "700 0", "71012", "71002", "720  ", "50010", "001x", "423"],
    "4": ["070", "aut", "zzz"],
    "6": ["a01", "a02", "880-01", "650-01/(S", "600-02", "z"],
    "7": ["ba", "ga", "fa/r"],
}
TAGS = {
    "unimarc": ["600", "601", "602", "604", "605", "606", "607", "608", "610", "617"],
    "marc21": ["600", "610", "611", "630", "647", "648", "650", "651", "653", "655", "662"],
}
INDICATORS = {
    "unimarc": ["  ", "  ", " 1", " 0", "02", "12", "00", "1 ", "||", "", "0", "##", "  x"],
    "marc21": [" 0", " 4", " 7", "10", "14", "04", "34", "24", "27", "40", "  ", "0"],
}

texts = st.lists(st.sampled_from(FRAGMENTS), max_size=4).map("".join)
subfields = st.one_of(
    st.tuples(st.sampled_from("aabbcdfxxyztjv"), texts),
    st.tuples(st.sampled_from("abcdefghijklmnopqrstuvwxyz03589Aχ"), texts),
    st.sampled_from([(code, value) for code, values in CONTROLS.items() for value in values]),
)


@cache
def headings(side):
    start = st.one_of(st.tuples(st.just("a"), texts), st.tuples(st.just("a"), texts), subfields)
    body = st.builds(lambda first, rest: [first, *rest], start, st.lists(subfields, max_size=5))
    return st.builds(Field, st.sampled_from(TAGS[side]), st.sampled_from(INDICATORS[side]), body)


FIELD_TAGS = {
    "unimarc": "005 010 011 020 035 073 090 101 102 105 181 200 205 210 214 215 225 300 316 322 "
    "326 327 330 410 430 461 488 500 510 517 530 606 610 615 660 676 700 701 702 710 720 801 852 "
    "856 886 990",
    "marc21": "003 007 010 020 022 024 040 041 043 082 100 110 130 240 245 246 250 260 264 300 310 "
    "336 440 490 500 505 508 520 590 600 650 653 700 710 730 740 773 776 780 800 830 856 880 886 "
    "990",
}
_PARTS = st.sampled_from(
    [
        *(
            "Ιστορία",
            "The sea",
            "L'île",
            "2nd ed.",
            "1999",
            "c1950-",
            "0-306-40615-2",
            "eng",
            "aut",
            "070",
        ),
        *(
            "\x98Η \x9cπόλη",
            "(pbk.)",
            "[s.l.]",
            "A. Smith",
            "http://example.org/a",
            "GR",
            "txt",
            "Why?",
        ),
        *(" : ", " / ", " ; ", " = ", " -- ", ", ", ". ", " :", " /", ".", " ", "(", ")", "= "),
    ]
)
_LINKS = st.sampled_from(["a01", "a02", "z01", "880-01", "245-01/(N", "100-02", "650-03/(S"])


@cache
def fields(side):
    """Fields of a bibliographic record, sound or not."""
    text = st.lists(_PARTS, min_size=1, max_size=4).map("".join)
    subfield = st.one_of(
        st.tuples(st.sampled_from("aaabcdefghinptuvwxz034579"), text),
        st.tuples(st.sampled_from("abcet"), text),
        st.sampled_from([("1", "2001 "), ("1", "700 1"), ("1", "001123"), ("7", "ca")]),
    )
    linked = st.tuples(st.just("6"), _LINKS)
    body = st.builds(
        lambda link, first, rest: [*link, ("a", first), *rest],
        st.sampled_from([0, 0, 0, 1]).flatmap(lambda n: st.lists(linked, min_size=n, max_size=n)),
        text,
        st.lists(subfield, max_size=4),
    )
    indicators = st.sampled_from(["  ", "1 ", " 1", "10", "00", "02", "11", "2 ", "04", " 0", "|"])
    return st.builds(
        Field,
        st.sampled_from(FIELD_TAGS[side].split()),
        indicators,
        body | st.lists(subfield, max_size=3),
    )
