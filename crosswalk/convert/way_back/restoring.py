"""Using the originals that a record holds. One whose field was edited since is dropped."""

from msgspec.structs import replace

from crosswalk.convert.coded.places import Coded, CodedReader
from crosswalk.convert.fields.round_trip import FieldRules
from crosswalk.convert.records.conversion import Contents, Restored, Source
from crosswalk.convert.way_back import originals
from crosswalk.convert.way_back.originals import LEADER, Original
from crosswalk.findings import Log
from crosswalk.marc.record import LEADER_LENGTH, OTHER, Field, Format, Record

Codes = tuple[str, list[tuple[str, str]]]
"""A leader, and the tag and text of each coded field."""


def removed(record: Record, contents: Contents, log: Log) -> Restored:
    for at in contents.marked:
        originals.report_removed(record.tags[at], record.data[at], log)
    return Restored({at: [] for at in contents.marked})


def restored(
    record: Record, contents: Contents, rules: FieldRules, target: Format, log: Log
) -> Restored:
    """Each original takes the place of the fields that were made from it."""
    result = Restored()
    for at in contents.marked:
        original, places = contents.originals.get(at), contents.made_from.get(at)
        if original is None:
            originals.report_unreadable(record.tags[at], record.data[at], log)
            continue
        if original.format != target or at in contents.of_no_field:
            continue
        if places is None:
            originals.report_stale(original, log)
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
                originals.report_restored(original, made, OTHER[target], log)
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
                originals.report_stale(original, log)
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
