"""Pairing the records of two large files."""

from crosswalk.commands.compare.pairing import AFTER, BEFORE, Pairing
from support import marc21, unimarc


def steps_to_pair(records):
    """SQLite's own count of its work, which no machine's speed changes."""
    pairing, steps = Pairing(None, by_position=False), []
    for number in range(1, records + 1):
        pairing.add(BEFORE, number, unimarc(number=f"B{number}"))
        pairing.add(AFTER, number, marc21(number=f"B{number}"))
    pairing._database.connection.set_progress_handler(lambda: steps.append(1), 100)
    assert pairing.pair() == records
    return len(steps)


def test_the_work_grows_only_as_the_files_do():
    assert steps_to_pair(1000) < 5 * steps_to_pair(250)
