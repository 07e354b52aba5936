"""The findings about converting headings, and about a profile's policy."""

from crosswalk.findings.severity import Codes

CODES: Codes = {
    "indicator-inferred": ("note", "A missing or wrong indicator was inferred"),
    "kind-inferred": ("note", "A flat name was read as a person's, from its dates"),
    "kind-guessed": ("warning", "The kind of a flat name was guessed"),
    "title-divided": ("note", "A flat title was divided at its punctuation"),
    "no-text": ("warning", "A heading has no text, so no field was made"),
    "entry-supplied": ("warning", "A heading lacks its entry element"),
    "subfield-moved": ("warning", "A subfield is undefined, repeated or out of place"),
    "subdivisions-reordered": ("warning", "A profile changed the order of the subdivisions"),
    "parentheses-unpaired": ("warning", "The heading made has a parenthesis without its partner"),
    "nearest-place": ("note", "The target format has only a near equivalent"),
    "code-unknown": ("note", "A relator, script or link code has no counterpart"),
    "non-sort-dropped": ("note", "The target has no place for the non-sort marks or count"),
    "policy-scheme": ("error", "The scheme is not coded as the profile asks"),
    "policy-indicator": ("error", "An indicator is not as the profile asks"),
    "policy-keywords": ("error", "A list of keywords belongs in another field"),
    "policy-form": ("error", "A form term is not in the subfield that the profile asks for"),
    "policy-term": ("error", "The profile replaces this term"),
    "row-unused": ("note", "A row of a profile's list matched no heading"),
    "mapping-dead": ("warning", "A mapping of a profile can never apply"),
    "replacement-refused": ("warning", "A name's replacement needs its subfield codes"),
    "policy-attribute": ("error", "An authority attribute breaks the profile's rules"),
}
