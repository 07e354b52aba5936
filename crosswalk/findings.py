"""Findings, and the log that a record's findings and counts are written to."""

from collections.abc import Mapping
from typing import Literal, NamedTuple

Severity = Literal["error", "warning", "note"]
SEVERITIES: tuple[Severity, ...] = ("error", "warning", "note")

CODES: dict[str, tuple[Severity, str]] = {
    # Reading and writing
    "record-rejected": ("error", "The record could not be read or written"),
    "file-cut-short": ("warning", "An XML or JSON file ends before it is closed"),
    "stray-bytes": ("note", "Bytes between records, or a stray terminator, were skipped"),
    "structure-repaired": ("warning", "Lengths, base address, leader or terminator were wrong"),
    "field-damaged": ("warning", "A field has a bad tag, indicators or subfield code"),
    "undecodable-byte": ("warning", "A byte means nothing in the character set"),
    "encoding-doubtful": ("warning", "Text looks odd in the character set chosen"),
    "double-encoded": ("warning", "UTF-8 was encoded twice"),
    "double-encoding-repaired": ("note", "Text that was encoded twice was repaired"),
    "character-escaped": ("warning", "The output cannot hold a character, so its code is written"),
    "declaration-changed": ("note", "A grafted record now declares UTF-8"),
    # Converting
    "original-needed": ("note", "The rules alone would not bring the field back exactly"),
    "returns-differently": ("note", "What the rules alone bring back instead of the field"),
    "round-trip-loss": ("error", "A record does not come back as it was, even with originals"),
    "original-stale": ("warning", "The field was edited, so its original was dropped"),
    "original-unreadable": ("warning", "An original is damaged or of a later version"),
    "original-removed": ("note", "An original was removed on request"),
    "local-subfield-dropped": ("note", "A $9 added since the conversion is not in the original"),
    "mixed-formats": ("warning", "A record has subjects in both formats"),
    "indicator-inferred": ("note", "A missing or wrong indicator was inferred"),
    "kind-inferred": ("note", "A flat name was read as a person's, from its dates"),
    "kind-guessed": ("warning", "The kind of a flat name was guessed"),
    "title-divided": ("note", "A flat title was divided at its punctuation"),
    "no-text": ("warning", "A heading has no text, so no field was made"),
    "entry-supplied": ("warning", "A heading lacks its entry element"),
    "subfield-moved": ("warning", "A subfield is undefined, repeated or out of place"),
    "parentheses-unpaired": ("warning", "The heading made has a parenthesis without its partner"),
    "nearest-place": ("note", "The target format has only a near equivalent"),
    "code-unknown": ("note", "A relator, script or link code has no counterpart"),
    "non-sort-dropped": ("note", "The target has no place for the non-sort marks or count"),
    "no-rule": ("note", "An authority field has no place in the target format"),
    "left-out": ("note", "A profile leaves the field out for good"),
    # A profile's policy
    "policy-scheme": ("error", "The scheme is not coded as the profile asks"),
    "policy-indicator": ("error", "An indicator is not as the profile asks"),
    "policy-keywords": ("error", "A list of keywords belongs in another field"),
    "policy-form": ("error", "A form term is not in the subfield that the profile asks for"),
    "policy-term": ("error", "The profile replaces this term"),
    "policy-attribute": ("error", "An authority attribute breaks the profile's rules"),
    # Checking
    "indicator-invalid": ("error", "An indicator is not defined for the field"),
    "subfield-undefined": ("error", "A subfield is not defined for the field"),
    "subfield-unusual": ("warning", "A subfield is used in practice but not defined"),
    "subfield-repeated": ("error", "A non-repeatable subfield is repeated"),
    "subfield-empty": ("warning", "A subfield is empty or has spaces around it"),
    "entry-missing": ("error", "A heading has no $a"),
    "heading-empty": ("error", "A heading has no text"),
    "heading-duplicate": ("warning", "A record has the same heading twice"),
    "scheme-mismatch": ("error", "$2 and the second indicator disagree"),
    "scheme-unclaimed": ("warning", "$2 names a scheme under second indicator 4"),
    "embedded-malformed": ("error", "An embedded field is malformed"),
    "lifespan-as-period": ("warning", "A lifespan seems to be coded as a period"),
    "period-as-dates": ("warning", "A period seems to be coded as the name's dates"),
    "dates-as-numeration": ("warning", "Dates are coded as numeration"),
    "period-as-place": ("warning", "A period is in a place subfield"),
    "place-as-period": ("warning", "A place seems to be in a period subfield"),
    "numeration-under-surname": ("warning", "A name with numeration is entered under surname"),
    "meeting-order": ("warning", "A meeting's number, date and place are out of order"),
    "meeting-unbalanced": ("warning", "A meeting's parentheses do not pair"),
    "meeting-as-body": ("warning", "A meeting is coded as a corporate body"),
    "final-punctuation": ("warning", "The final mark is missing, doubled or misplaced"),
    "stop-before-subdivision": ("warning", "A full stop stands before a subdivision"),
    "nonfiling-count": ("warning", "The count of non-filing characters does not fit the title"),
    "non-sort-unpaired": ("error", "A non-sort mark lacks its partner"),
    "initial-article": ("note", "A name starts with an article"),
    "mesh-capitals": ("warning", "A MeSH heading is not capitalised as MeSH is"),
    "look-alike": ("warning", "A Greek word holds a look-alike character"),
    "invisible-character": ("warning", "A heading holds an invisible character"),
    # Verifying against authority records
    "heading-unmatched": ("note", "No authority record matches the heading"),
    "heading-see-from": ("warning", "The heading is a see-from form"),
    "heading-ambiguous": ("warning", "Several authority records match the heading"),
    "identifier-differs": ("warning", "The heading links to another record than it matches"),
    # Grafting
    "graft-unmatched": ("warning", "A record has no partner in the other file"),
    "graft-ambiguous": ("warning", "Several records share a match key"),
    "graft-other-format": ("warning", "The receiving record is not in the target format"),
    "graft-no-subjects": ("note", "The source has no subjects, so the record keeps its own"),
}


class Finding(NamedTuple):
    """Something that was dropped, guessed, repaired or found wrong."""

    code: str
    severity: Severity
    message: str
    tag: str = ""
    before: str = ""
    after: str = ""
    file: str = ""
    record: int = 0
    identifier: str = ""


def finding(code: str, message: str, tag: str = "", before: str = "", after: str = "") -> Finding:
    return Finding(code, CODES[code][0], message, tag, before, after)


def graded(code: str, severity: Severity, chosen: Mapping[str, Severity]) -> Severity:
    """As a profile has it. A finding about something that was put right stays a note."""
    return chosen[code] if code in chosen and severity == CODES[code][0] else severity


Count = tuple[str, str]
"""One of something, as a group and a key: ("schemes", "lcsh")."""


class Log:
    """Collects what is found and counted while records are worked on."""

    __slots__ = ("counts", "findings")

    def __init__(self) -> None:
        self.findings: list[Finding] = []
        self.counts: list[Count] = []

    def add(
        self, code: str, message: str, tag: str = "", before: str = "", after: str = ""
    ) -> None:
        self.findings.append(finding(code, message, tag, before, after))

    def count(self, group: str, key: str) -> None:
        self.counts.append((group, key))
