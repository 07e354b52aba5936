"""The findings of the check of meaning, and of comparing two files."""

from crosswalk.findings.severity import Codes

NOTHING_PAIRED = "nothing-paired"
# The indexes of mappings/meaning.yaml, as a sentence names them.
_INDEXES = {
    "title": "A title proper",
    "other title": "Another title",
    "responsibility": "A statement of responsibility",
    "edition": "An edition statement",
    "place": "A place of publication",
    "publisher": "A publisher",
    "date": "A date of publication",
    "extent": "A physical description",
    "series": "A series",
    "person": "A person's name",
    "body": "The name of a body or meeting",
    "subject": "A subject",
    "note": "A note",
    "language": "A language",
    "original language": "A language of the original",
    "type of material": "A type of material",
    "carrier": "A carrier",
    "standard number": "A standard number",
    "class number": "A class number",
    "link": "A link to another publication",
    "URL": "A URL",
    "item": "An item's barcode or call number",
    "heading": "An authority record's heading",
    "parallel heading": "A heading in another language or system",
    "see reference": "A see reference",
    "see also reference": "A see also reference",
}


def lost_code(index: str) -> str:
    return f"lost-{index.lower().replace(' ', '-')}"


CODES: Codes = {
    **{lost_code(name): ("warning", f"{thing} did not arrive") for name, thing in _INDEXES.items()},
    "text-garbled": ("warning", "A field now has what no cataloguer would write"),
    "record-missing": ("error", "A record of the first file is not in the second"),
    "record-extra": ("warning", "A record of the second file is not in the first"),
    "record-not-compared": ("note", "A record cannot be read, but both files have the same bytes"),
    NOTHING_PAIRED: ("error", "No record has a partner, so nothing was compared"),
}
