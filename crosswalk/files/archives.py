"""The files inside a zip or tar archive, or a compressed file. Nothing is unpacked to disk."""

import re
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager
from functools import partial
from typing import IO, TYPE_CHECKING, NamedTuple, cast

from crosswalk.errors import CrosswalkError

if TYPE_CHECKING:
    from tarfile import TarFile, TarInfo
    from zipfile import ZipFile, ZipInfo

Opener = Callable[[], IO[bytes]]

MAX_FILES = 10_000
MAX_GROWTH = 200
ANY_GROWTH_UP_TO = 1 << 30

_COMPRESSIONS = {"gzip": rb"\x1f\x8b", "bzip2": rb"BZh\d1AY&SY", "xz": rb"\xfd7zXZ\0"}
_ZIP = (b"PK\x03\x04", b"PK\x05\x06")
_TAR_BLOCK = 512
# What macOS and Windows leave in a folder.
_LITTER = re.compile(r"(?:^|/)(?:__MACOSX/|\._|\.DS_Store$|Thumbs\.db$|desktop\.ini$)")


class Member(NamedTuple):
    name: str
    """Nothing, if the file is no archive."""
    opened: Callable[[], AbstractContextManager[IO[bytes]]]


def members(opener: Opener, size: int) -> tuple[str, list[Member]]:
    """How a file is packed, if it is, and the files that it holds."""
    with opener() as file:
        if file.read(4) in _ZIP:
            with _reporting("zip"):
                return "zip", _in_zip(opener, size)
        compression = _compression(file)
    with _unpacked(opener) as file:
        is_tar = file.read(_TAR_BLOCK)[257:262] == b"ustar"
    if not is_tar:
        return compression, [Member("", partial(_unpacked, opener))]
    with _reporting("tar"):
        return "tar", _Tar(lambda: _decompressing(opener()), size).members


def _compression(file: IO[bytes]) -> str:
    file.seek(0)
    start = file.read(10)
    file.seek(0)
    return next((name for name, mark in _COMPRESSIONS.items() if re.match(mark, start)), "")


def _decompressing(file: IO[bytes]) -> IO[bytes]:
    match _compression(file):
        case "gzip":
            import gzip

            return cast(IO[bytes], gzip.GzipFile(fileobj=file, mode="rb"))
        case "bzip2":
            import bz2

            return bz2.BZ2File(file)
        case "xz":
            import lzma

            return lzma.LZMAFile(file)
    return file


@contextmanager
def _unpacked(opener: Opener, archive: str = "") -> Iterator[IO[bytes]]:
    with _reporting(archive), opener() as file, _reporting(_compression(file)):
        yield _decompressing(file)


@contextmanager
def _reporting(packing: str) -> Iterator[None]:
    try:
        yield
    except Exception as error:
        # Each module has errors of its own, and importing them all would slow every start.
        theirs = type(error).__module__ in ("zlib", "gzip", "_lzma", "zipfile", "tarfile")
        plain = isinstance(error, EOFError) or (isinstance(error, OSError) and not error.errno)
        if not packing or not (theirs or plain):
            raise
        raise CrosswalkError(f"the {packing} data is damaged or cut short ({error})") from None


def _check_limits(files: int, unpacked: int, size: int) -> None:
    if files > MAX_FILES:
        raise CrosswalkError(
            f"the archive holds more than {MAX_FILES:,} files, which is the limit. Unpack it first"
        )
    if unpacked > max(ANY_GROWTH_UP_TO, MAX_GROWTH * size):
        raise CrosswalkError(
            f"the archive unpacks to more than {MAX_GROWTH} times its size, which is the limit. "
            "If you trust it, unpack it first"
        )


def _in_zip(opener: Opener, size: int) -> list[Member]:
    from zipfile import ZipFile

    archive = ZipFile(opener())
    files = [each for each in archive.infolist() if not each.is_dir()]
    _check_limits(len(files), sum(each.file_size for each in files), size)
    return [
        Member(each.filename, partial(_unpacked, partial(_from_zip, archive, each), "zip"))
        for each in files
        if not _LITTER.search(each.filename)
    ]


def _from_zip(archive: "ZipFile", member: "ZipInfo") -> IO[bytes]:
    try:
        return archive.open(member)
    except RuntimeError:
        raise CrosswalkError(
            "it has a password, or is packed in a way that we cannot read. Unpack it first"
        ) from None


class _Tar:
    """A compressed stream can go back only by starting again, so each pass has its own reader."""

    def __init__(self, opener: Opener, size: int) -> None:
        self._opener = opener
        self._readers: list[tuple[IO[bytes], TarFile]] = []
        stream, archive = self._reader()
        self.members = []
        for count, each in enumerate(archive, 1):
            _check_limits(count, each.offset_data + each.size, size)
            if each.isfile() and not _LITTER.search(each.name):
                opened = partial(_unpacked, partial(self._open, each), "tar")
                self.members.append(Member(each.name, opened))
        # tarfile takes a missing or garbled header for the end. gzip checks its sum only there.
        stream.seek(archive.offset)
        if stream.read(_TAR_BLOCK) != bytes(_TAR_BLOCK):
            raise EOFError("its end is missing")
        stream.read(1 << 20)

    def _reader(self) -> tuple[IO[bytes], "TarFile"]:
        from tarfile import TarFile

        stream = self._opener()
        self._readers.append((stream, TarFile(fileobj=stream)))
        return self._readers[-1]

    def _open(self, member: "TarInfo") -> IO[bytes]:
        behind = [each for each in self._readers if each[0].tell() <= member.offset_data]
        _, archive = max(behind, key=lambda each: each[0].tell()) if behind else self._reader()
        return cast(IO[bytes], archive.extractfile(member))
