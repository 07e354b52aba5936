"""The findings about reading and writing files."""

from crosswalk.findings.severity import Codes

CODES: Codes = {
    "record-rejected": ("error", "The record could not be read or written"),
    "file-cut-short": ("warning", "An XML or JSON file ends before it is closed"),
    "file-skipped": ("warning", "A file in an archive holds no MARC records"),
    "stray-bytes": ("note", "Bytes between records, a stray terminator or a comment were skipped"),
    "structure-repaired": ("warning", "Lengths, leader, terminators or line breaks were wrong"),
    "field-damaged": ("warning", "A field has a bad tag, indicators or subfield code"),
    "mnemonic-unknown": ("warning", "A name in braces in a .mrk file stands for no character"),
    "undecodable-byte": ("warning", "A byte means nothing in the character set"),
    "encoding-doubtful": ("warning", "Text looks odd in the character set, or fits another too"),
    "double-encoded": ("warning", "UTF-8 was encoded twice"),
    "double-encoding-repaired": ("note", "Text that was encoded twice was repaired"),
    "character-escaped": ("warning", "The output cannot hold a character, so its code is written"),
    "declaration-changed": ("note", "A grafted record now declares UTF-8"),
}
