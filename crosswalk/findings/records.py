"""The findings about converting records and bringing them back."""

from crosswalk.findings.severity import Codes

CODES: Codes = {
    "original-needed": ("note", "The rules alone would not bring the field back exactly"),
    "returns-differently": ("note", "What the rules alone bring back instead of the field"),
    "round-trip-loss": ("error", "A record does not come back as it was, even with originals"),
    "original-stale": ("warning", "The field was edited, so its original was dropped"),
    "original-unreadable": ("warning", "An original is damaged or of a later version"),
    "original-removed": ("note", "An original was removed on request"),
    "local-subfield-dropped": ("note", "A $9 added since the conversion is not in the original"),
    "mixed-formats": ("warning", "A record has subjects in both formats"),
    "converted-whole": (
        "warning",
        "The record was converted whole, and only its subjects went back",
    ),
    "no-rule": ("note", "A field has no place in the target format"),
    "text-moved": ("note", "Text with no counterpart went to the nearest subfield or to a note"),
    "code-left-out": ("note", "A code or number has no counterpart, and was left out"),
    "code-nearest": ("note", "A code has no equal, and the nearest was written"),
    "codes-length": ("note", "An 008 or a UNIMARC 100 is too short or too long"),
    "codes-misaligned": ("warning", "The positions of an 008 or a UNIMARC 100 are out of line"),
    "code-inferred": ("note", "A missing date or type of record was taken from another field"),
    "field-respelt": ("note", "A field that is typed in an unusual way was read as it seems meant"),
    "field-supplied": ("note", "A field that the target format requires was supplied"),
    "title-supplied": ("warning", "A record has no title"),
    "text-left-out": ("warning", "A field or subfield that holds words was left out"),
    "record-deleted": ("warning", "A record is marked as deleted"),
    "article-guessed": ("note", "A title's first word was taken for an article"),
    "isbn-invalid": ("warning", "An ISBN is not valid, and went to $z"),
    "holdings-left-alone": ("warning", "A holdings record was not converted"),
    "identifier-missing": ("warning", "A record has no 001"),
    "identifier-repeated": ("warning", "Several records have the same 001"),
    "identifier-not-restored": ("note", "An identifier added since is not in the restored field"),
    "originals-stripped": (
        "warning",
        "A library system seems to have dropped or cut the originals",
    ),
    "left-out": ("note", "A profile leaves the field out for good"),
}
