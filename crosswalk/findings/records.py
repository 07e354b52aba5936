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
    "no-rule": ("note", "An authority field has no place in the target format"),
    "left-out": ("note", "A profile leaves the field out for good"),
}
