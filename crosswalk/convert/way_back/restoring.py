"""Using the originals that a record holds. One whose field was edited since is dropped."""

import re

from msgspec.structs import replace

from crosswalk.convert.coded.places import Coded, CodedReader
from crosswalk.convert.fields.round_trip import FieldRules
from crosswalk.convert.records.conversion import Contents, Restored, Source
from crosswalk.convert.way_back.originals import LEADER, LOCAL, Original, fingerprint
from crosswalk.findings import Log
from crosswalk.marc.notation import show, show_text
from crosswalk.marc.record import LEADER_LENGTH, OTHER, Field, Format, Record
from crosswalk.marc.text import composed
from crosswalk.tables.systems import loading

_IDENTIFIER = re.compile("\x1f[013R](?:\\(\\w+\\))?([^\x1f]+)")
_REMOVED = "An original was removed, as asked"
_UNREADABLE = "This original is damaged or was written by a later version. It was left as it is"
_STALE = (
    "The field made from this original was edited or deleted. "
    "The edit was kept and the original dropped"
)

Codes = tuple[str, list[tuple[str, str]]]
"""A leader, and the tag and text of each coded field."""


def removed(record: Record, contents: Contents, log: Log) -> Restored:
    for at in contents.marked:
        log.add("original-removed", _REMOVED, record.tags[at], show(record.field(at)))
    return Restored({at: [] for at in contents.marked})


def restored(
    record: Record, contents: Contents, rules: FieldRules, target: Format, log: Log
) -> Restored:
    """Each original takes the place of the fields that were made from it."""
    result = Restored()
    for at in contents.marked:
        original, places = contents.originals.get(at), contents.made_from.get(at)
        if original is None:
            log.add("original-unreadable", _UNREADABLE, record.tags[at], show(record.field(at)))
            continue
        if original.format != target or at in contents.of_no_field:
            continue
        if places is None:
            log.add("original-stale", _STALE, original.tag, _shown(original))
        else:
            result.changes.update({each: [] for each in places})
            if not places:
                result.unplaced.append(original)
            elif original.text is not None:
                result.changes[min(places)] = [original.raw]
            if original.text is not None:
                made = [record.field(each) for each in places]
                tag = min((each.tag for each in made), default="")
                log.counts += rules.restored_counts(Field.decode(*original.raw), tag)
                _report_additions(original, made, OTHER[target], log)
        result.changes[at] = []
    return result


def with_coded_originals(source: Source, target: Format) -> Source:
    """For a whole record. The originals that are of no use on this way travel on."""
    record, contents = source.record, source.contents
    if not contents.marked:
        return source
    changes, coded = source.restored.changes.copy(), []
    for at in contents.marked:
        if at in changes:
            continue
        if at in contents.of_no_field and contents.originals[at].format == target:
            coded.append(contents.originals[at])
            changes[at] = []
        else:
            changes[at] = [(record.tags[at], record.data[at])]
    return replace(source, restored=Restored(changes, source.restored.unplaced, coded))


def restored_codes(
    made: Codes, stored: list[Original], coded: Coded, reader: CodedReader, log: Log
) -> Codes:
    """An original of a coded field takes the place of whatever the rules made under its tag."""
    leader, fields = made
    for tag in reader.tags if stored else ():
        mine = [original for original in stored if original.tag == tag]
        if mine and mine[0].link != reader.evidence(tag, coded):
            for original in mine:
                log.add("original-stale", _STALE, original.tag, _shown(original))
        elif mine and tag == LEADER:
            leader = _untrimmed_leader(mine[0].text or "")
        elif mine:
            fields = [each for each in fields if each[0] != tag]
            fields += [(tag, original.text) for original in mine if original.text is not None]
    return leader, fields


def _untrimmed_leader(text: str) -> str:
    """A system may have trimmed its blanks."""
    if len(text) < LEADER_LENGTH:
        text = " " * (10 - text.find("22")) + text
    return text.ljust(LEADER_LENGTH)[:LEADER_LENGTH]


def _report_additions(original: Original, made: list[Field], side: Format, log: Log) -> None:
    """What a system added to the fields since is no edit, and so is not in the original."""
    text, identifiers = composed(original.text or ""), loading().identifiers[side]
    own = [found.strip() for found in _IDENTIFIER.findall(text)]
    for field in made:
        added = "".join(
            f"${code}{value}"
            for code, value in field.subfields
            if code in identifiers and not any(map(value.endswith, own))
        )
        if added and fingerprint(field.tag, field.text) not in original.link:
            message = f"{added} was added since, and is not in the restored field"
            log.add("identifier-not-restored", message, field.tag, show(field), _shown(original))
        for value in field.values(LOCAL):
            if composed(value.rpartition(": ")[2]) not in text and not value.startswith("scheme: "):
                message = (
                    f"${LOCAL}{value} was added after the conversion, and is not in the "
                    "restored field"
                )
                log.add("local-subfield-dropped", message, field.tag, show(field), _shown(original))


def _shown(original: Original) -> str:
    return show_text(original.tag, original.text or "")
