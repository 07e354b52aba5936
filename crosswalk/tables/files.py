"""Reading the files that people edit, and remembering the line of every setting."""

import codecs
import os
import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any, NamedTuple

import yaml
from msgspec import msgpack

from crosswalk.errors import CrosswalkError

_PACKAGE = Path(__file__).parent.parent
# A wheel carries the tables inside the package; a checkout has them beside it.
MAPPINGS = (
    _PACKAGE / "mappings" if (_PACKAGE / "mappings").is_dir() else _PACKAGE.with_name("mappings")
)

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_ADVICE = "Save it as UTF-8"
_MAX_DEPTH = 20
_MAX_SETTINGS = 1_000_000
_BOMS = [
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
]

KeyPath = tuple[str | int, ...]


class Origin(NamedTuple):
    path: Path
    line: int

    @property
    def shipped(self) -> bool:
        return self.path.parts[: len(MAPPINGS.parts)] == MAPPINGS.parts

    def __str__(self) -> str:
        name = self.path.relative_to(MAPPINGS.parent) if self.shipped else self.path
        return f"{name.as_posix()}:{self.line}" if self.line else str(name)


class Document(NamedTuple):
    """Settings, every scalar as text, with the place where each was written."""

    data: dict[str, Any]
    origins: dict[KeyPath, Origin]

    def origin(self, *path: str | int) -> Origin:
        while path not in self.origins:
            path = path[:-1]
        return self.origins[path]

    def part(self, name: str) -> "Document":
        origins = {at[1:]: each for at, each in self.origins.items() if at and at[0] == name}
        return Document(copied(self.data[name]), origins)

    def copy(self) -> "Document":
        return Document(copied(self.data), self.origins.copy())

    def file(self, path: KeyPath, name: str) -> Path:
        """The file that a setting names."""
        found = self.origin(*path).path.parent / name
        if not found.is_file():
            raise self.mistake(path, f"there is no file {found}. Name it relative to the profile")
        return found

    def regex(self, path: KeyPath, pattern: str, flags: int = 0, put: str = "") -> re.Pattern[str]:
        """The pattern that a setting gives. `put` is to replace what it finds."""
        try:
            compiled = re.compile(pattern, flags)
            compiled.sub(put, "")
        except (re.error, IndexError) as error:
            problem = f"this is not a regular expression ({error}). Put \\ before a literal mark"
            raise self.mistake(path, problem) from None
        return compiled

    def mistake(self, path: KeyPath, problem: str) -> CrosswalkError:
        return CrosswalkError(f"{self.origin(*path)}: {problem}")


def copied(settings: Any) -> Any:
    """A deep copy, in a twentieth of `copy.deepcopy`'s time."""
    return msgpack.decode(msgpack.encode(settings))


def read_text(path: Path, encoding: str = "", advice: str = _ADVICE) -> str:
    try:
        return decode_text(path.read_bytes(), path, encoding, advice)
    except OSError as error:
        raise CrosswalkError(f"{path}: {error.strerror}") from None


def decode_text(data: bytes, path: Path, encoding: str = "", advice: str = _ADVICE) -> str:
    marked = next((name for bom, name in _BOMS if data.startswith(bom)), "")
    try:
        text = data.decode(marked or encoding or "utf-8")
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise CrosswalkError(
            f"{path}:{line}: this is not {error.encoding} text. {advice}"
        ) from None
    except LookupError:
        raise CrosswalkError(f"{path}: there is no encoding '{encoding}'") from None
    if "\0" in text:
        raise CrosswalkError(f"{path}: this is not plain text. Save it as UTF-8")
    return text.removeprefix("\ufeff")


def read_document(path: Path) -> Document:
    """Scalars stay text, so that `070` and the Norwegian `no` mean what they say."""
    try:
        root = yaml.compose(read_text(path).rstrip("\x1a"), _LOADER)
    except yaml.MarkedYAMLError as error:
        mark = error.problem_mark or error.context_mark
        raise CrosswalkError(
            f"{path}:{mark.line + 1 if mark else 1}: this is not YAML ({error.problem}). "
            "Indent with spaces, close every bracket, and quote text that holds : or #"
        ) from None
    except yaml.YAMLError as error:
        raise CrosswalkError(f"{path}: this is not YAML ({error})") from None
    origins: dict[KeyPath, Origin] = {(): Origin(path, 1)}
    if root is not None and not isinstance(root, yaml.MappingNode):
        raise CrosswalkError(f"{path}:1: expected lines of the form 'name: value'")
    return Document(_plain(root, (), path, origins) if root else {}, origins)


def given_document(settings: Mapping[str, Any], name: str) -> Document:
    """Settings from Python, as they would have been read from a file in the current folder."""
    origin = Origin(Path(name), 0)
    origins: dict[KeyPath, Origin] = {}

    def plain(value: Any, at: KeyPath) -> Any:
        origins[at] = origin
        if len(at) > _MAX_DEPTH:
            raise CrosswalkError(f"{name}: this nests too much. Write it out flat")
        if isinstance(value, Mapping):
            return {str(key): plain(each, (*at, str(key))) for key, each in value.items()}
        if isinstance(value, list | tuple | set | frozenset):
            return [plain(each, (*at, number)) for number, each in enumerate(value)]
        if isinstance(value, os.PathLike):
            return os.fspath(value)
        return "" if value is None else str(value).lower() if value is bool(value) else str(value)

    return Document(plain(settings, ()), origins)


def _plain(node: yaml.Node, at: KeyPath, path: Path, origins: dict[KeyPath, Origin]) -> Any:
    if isinstance(node, yaml.ScalarNode):
        return node.value
    if len(at) > _MAX_DEPTH or len(origins) > _MAX_SETTINGS:
        raise CrosswalkError(f"{origins[at]}: this nests or repeats too much. Write it out flat")
    if isinstance(node, yaml.SequenceNode):
        origins.update(
            ((*at, number), Origin(path, item.start_mark.line + 1))
            for number, item in enumerate(node.value)
        )
        return [_plain(item, (*at, n), path, origins) for n, item in enumerate(node.value)]
    mapping = {}
    for key, value in node.value:
        origin = Origin(path, key.start_mark.line + 1)
        if not isinstance(key, yaml.ScalarNode):
            raise CrosswalkError(f"{origin}: a name must be plain text. Put it in quotes")
        if key.value in mapping:
            raise CrosswalkError(f"{origin}: '{key.value}' is given twice. Keep one")
        origins[(*at, key.value)] = origin
        mapping[key.value] = _plain(value, (*at, key.value), path, origins)
    return mapping
