"""Temporary names that say whose they are, so that a later run can clear up after a killed one."""

import os
import re
import zlib
from contextlib import suppress

_OWNER = re.compile(r"crosswalk-([0-9a-f]{8})-(\d{1,9})-[^.]+(?:\.part)?$")


def prefix() -> str:
    """What the name of each of this process's temporary files starts or goes on with."""
    return f"crosswalk-{_machine()}-{os.getpid()}-"


def is_abandoned(name: str) -> bool | None:
    """Whether the process that made a file has ended. None where that cannot be told from here."""
    found = _OWNER.search(name)
    if not found or found[1] != _machine() or os.name != "posix":
        return None
    try:
        os.kill(int(found[2]), 0)  # no signal is sent
    except OSError as error:
        return isinstance(error, ProcessLookupError)
    return False


def _machine() -> str:
    """A folder may be shared with hosts and containers that number their own processes."""
    name = os.uname().nodename if hasattr(os, "uname") else os.environ.get("COMPUTERNAME", "")
    with suppress(OSError):
        name += os.readlink("/proc/self/ns/pid")  # noqa: PTH115
    return f"{zlib.crc32(name.encode(errors='replace')):08x}"
