"""Composing and decomposing a record's text without spoiling its non-filing counts."""

import unicodedata

from crosswalk.convert.headings.marks import nonsort
from crosswalk.files.flavour import signs
from crosswalk.files.options import Form
from crosswalk.marc.record import Record


def normalised(record: Record, form: Form) -> Record:
    data = [
        each if each.isascii() else unicodedata.normalize(form, each.decode()).encode()
        for each in record.data
    ]
    return recounted(record._replace(data=data), form)


def recounted(record: Record, form: Form) -> Record:
    """MARC 21 counts an article's accents only where they are characters of their own: `Hē `."""
    changes = {}
    for tag in signs().nonfiling.keys() & record.tags:
        at, position = signs().nonfiling[tag] - 1, -1
        for _ in range(record.tags.count(tag)):
            position = record.tags.index(tag, position + 1)
            data = record.data[position]
            if data[at : at + 1] in b"01 " or data.isascii() or not data[at : at + 1].isdigit():
                continue
            field = record.field(position)
            article = nonsort.article(field.first("a"), int(data[at : at + 1]))
            count = len(unicodedata.normalize(form, article))
            if not article.isascii() and count <= nonsort.MAX_COUNT:
                changes[position] = [field.with_indicator(at, str(count)).raw]
    return record.replaced(changes) if changes else record
