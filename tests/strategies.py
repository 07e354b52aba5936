"""Headings for property tests: mostly plausible, and often not."""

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


def headings(side):
    start = st.one_of(st.tuples(st.just("a"), texts), st.tuples(st.just("a"), texts), subfields)
    body = st.builds(lambda first, rest: [first, *rest], start, st.lists(subfields, max_size=5))
    return st.builds(Field, st.sampled_from(TAGS[side]), st.sampled_from(INDICATORS[side]), body)
