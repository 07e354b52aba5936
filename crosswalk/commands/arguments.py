"""What a caller passes, checked and put into a run's terms."""

import os
import shlex
from collections.abc import Iterable, Iterator, Mapping
from typing import IO, Any, TypedDict, cast

from crosswalk.errors import CrosswalkError
from crosswalk.files.options import Options, Place, Progress
from crosswalk.files.stored import name_of
from crosswalk.findings import CODES
from crosswalk.marc.record import FORMATS, Format
from crosswalk.tables.layers import Profile, Sides
from crosswalk.tables.tables import Tables, tables_for
from crosswalk.tables.validation import suggestion

PathName = str | os.PathLike[str]
Paths = PathName | Iterable[PathName]
File = PathName | IO[bytes]
Files = File | Iterable[File]
Profiles = PathName | Mapping[str, Any] | Iterable[PathName | Mapping[str, Any]]


class Running(TypedDict, total=False):
    repair_double_encoding: bool
    skip: int
    limit: int | None
    strict: bool
    progress: Progress | None
    keep_findings: bool


class Reading(Running, total=False):
    encoding: str | None
    input_format: str | None
    jobs: int | None


class _Screening(TypedDict, total=False):
    max_rejects: int | None
    silence: str | Iterable[str]


class Reporting(Reading, _Screening, total=False):
    rejects: File | None
    reports: Paths


class Converting(Running, _Screening, total=False):
    """Those that `convert_file` does not spell out."""

    normalize: str | None
    dry_run: bool


class Writing(Reporting, Converting, total=False):
    output_encoding: str | None
    output_format: str | None


class Comparing(TypedDict, total=False):
    encoding: str | None
    input_format: str | None
    repair_double_encoding: bool
    reports: Paths
    silence: str | Iterable[str]
    strict: bool
    progress: Progress | None
    keep_findings: bool


_LEAST = {"skip": 0, "limit": 0, "max_rejects": 0, "jobs": 1}
_NAMES = ("encoding", "input_format", "output_encoding", "output_format", "normalize")
_FLAGS = {"reports": "--report", "profiles": "--profile", "output": "-o"}
_NOT_SHOWN = ("progress", "keep_findings", "jobs")


def target_of(name: object) -> Format:
    target = next((each for each in FORMATS if each == name), None)
    if target is None:
        raise CrosswalkError(f"cannot convert to {name!r}. Choose 'marc21' or 'unimarc'")
    return target


def path_of(path: object) -> str:
    if not isinstance(path, str | os.PathLike):
        raise CrosswalkError(f"expected a file's name, not {type(path).__name__}")
    name = os.fsdecode(path)
    if not name or "\0" in name:
        raise CrosswalkError(f"{name!r} is not a file's name")
    return name


def place_of(file: object) -> Place:
    if hasattr(file, "read") or hasattr(file, "write"):
        return cast(IO[bytes], file)
    if isinstance(file, bytes | bytearray):
        raise CrosswalkError("expected a file's name or a stream. Put the bytes in an io.BytesIO")
    return path_of(file)


def paths_of(paths: object) -> tuple[str, ...]:
    return tuple(map(path_of, _several(paths)))


def places_of(files: object) -> list[Place]:
    return list(map(place_of, _several(files)))


def sources_of(files: object) -> list[Place]:
    if places := places_of(files):
        return places
    raise CrosswalkError("there is nothing to read. Name at least one source")


def profiles_of(profiles: object) -> list[Profile]:
    return [each if isinstance(each, Mapping) else path_of(each) for each in _several(profiles)]


def sides_of(to: Format | None, source: object, target: object) -> Sides | None:
    sources, targets = profiles_of(source), profiles_of(target)
    if not (sources or targets):
        return None
    if to is None:
        raise CrosswalkError("a source or target profile needs the direction. Add --to")
    return Sides(to, sources, targets)


def sides_shown(sides: Sides | None) -> dict[str, tuple[str, ...]]:
    return {
        "source_profile": profile_names(sides.source if sides else ()),
        "target_profile": profile_names(sides.target if sides else ()),
    }


def profile_names(profiles: Iterable[Profile]) -> tuple[str, ...]:
    return tuple(str(dict(each) if isinstance(each, Mapping) else each) for each in profiles)


def names_of(places: Iterable[Place]) -> tuple[str, ...]:
    return tuple(name_of(each, "-") for each in places)


def _several(given: object) -> list[object]:
    is_one = isinstance(given, str | bytes | bytearray | Mapping) or hasattr(given, "read")
    if isinstance(given, Iterable) and not is_one:
        return list(given)
    return [] if given is None else [given]


def options_of(
    command: str,
    inputs: Iterable[Place],
    given: Mapping[str, Any],
    allowed: type,
    shown: Mapping[str, Any] | None = None,
    **settled: Any,
) -> Options:
    """`given` are the caller's own, and `shown` the further options for the report's command."""
    known = allowed.__annotations__
    for name in given:
        if name not in known:
            raise CrosswalkError(f"{command} has no option '{name}'. {suggestion(name, known)}")
    values = {name: _checked(name, each) for name, each in given.items()}
    values.setdefault("keep_findings", True)
    every = {**(shown or {}), **settled, **values}
    words = ["crosswalk", command, *names_of(inputs), *_words(every)]
    return Options(**values, **settled, command_line=shlex.join(words))


def _checked(name: str, value: Any) -> Any:
    if name == "reports":
        return paths_of(value)
    if name == "silence":
        codes = tuple(code.strip() for each in _several(value) for code in str(each).split(","))
        for code in codes:
            if code not in CODES:
                raise CrosswalkError(f"there is no finding '{code}'. {suggestion(code, CODES)}")
        return codes
    if value is None and name != "skip":
        return None
    if name in _LEAST and (type(value) is not int or value < _LEAST[name]):
        raise CrosswalkError(f"{name} must be a whole number, {_LEAST[name]} or more")
    if name in _NAMES and not isinstance(value, str):
        raise CrosswalkError(f"{name} must be a name, not {type(value).__name__}")
    if name == "progress" and not callable(value):
        raise CrosswalkError("progress must be a function of bytes done, bytes in all and records")
    if name == "normalize":
        if value.upper() not in ("NFC", "NFD"):
            raise CrosswalkError(f"cannot normalize to {value!r}. Choose 'nfc' or 'nfd'")
        return value.upper()
    return place_of(value) if name == "rejects" else value


def _words(options: Mapping[str, Any]) -> Iterator[str]:
    """As they would be typed. Those that change no result are left out."""
    for name, value in options.items():
        flag = _FLAGS.get(name, f"--{name.replace('_', '-')}")
        if name in _NOT_SHOWN or value is False or (name, value) == ("skip", 0):
            continue
        if value is True:
            yield flag
            continue
        for each in _several(value):
            yield from (flag, str(each) if isinstance(each, int) else name_of(place_of(each), "-"))


def tables_of(
    profiles: Profiles, authorities: Paths = (), sides: Sides | None = None
) -> tuple[Tables, dict[str, tuple[str, ...]]]:
    """With the names of what the task is made from, as options."""
    layers = profiles_of(profiles)
    return tables_for(layers, sides), {
        "profiles": profile_names(layers),
        "authorities": paths_of(authorities),
    }
