"""The findings about a review sheet and its decisions."""

from crosswalk.findings.severity import Codes

CODES: Codes = {
    "heading-decided": ("note", "A cataloguer's decision replaced or deleted a heading"),
    "decision-unused": ("warning", "A decision matched no heading"),
    "decision-doubtful": ("warning", "A decided heading is valid, but looks wrong"),
    "decision-unpaired": ("warning", "A decision may have parted a heading from its second script"),
    "decisions-not-applied": ("note", "The review sheet is for the other direction"),
    "sheet-edited": ("warning", "A cell of the review sheet other than the decision was edited"),
}
