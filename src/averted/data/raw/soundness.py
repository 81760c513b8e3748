"""Telling a source's file from an error page, a fragment or a changed layout. Its name gives its format."""

import bz2
import csv
import gzip
import io
import json
import lzma
import re
import zipfile
import zlib
from collections.abc import Callable, Container, Iterator
from datetime import date
from pathlib import Path, PurePosixPath
from typing import IO, Any

from averted.data import limits
from averted.data.raw.addresses import DownloadError
from averted.data.sources import RawFile

# Each format by the bytes that it starts with.
COMPRESSIONS: dict[bytes, Callable[..., Any]] = {
    b"\x1f\x8b": gzip.open,
    b"\xfd7zXZ": lzma.open,
    b"BZh": bz2.open,
}
COMPRESSED = (".gz", ".xz", ".bz2")
# A workspace of R, or one object in XDR.
R_MARKS = (b"RDX", b"RDA", b"RDB", b"X\n")
BLOCK = 1 << 20
# By the position of a column: what raises ValueError unless a cell belongs in it.
Parsers = dict[int, Callable[[str], object]]


def check_content(file: RawFile, path: Path) -> None:
    """Raise DownloadError unless `path` is whole and, if a table, has dates and numbers where they belong."""
    with path.open("rb") as stream:
        start = stream.read(1024).removeprefix(b"\xef\xbb\xbf")
    if not start:
        raise DownloadError("it is empty")
    if start.lstrip().startswith(b"<"):
        raise DownloadError("it is a web page, not a table")
    name = PurePosixPath(file.name.lower())
    unpack = next((opener for mark, opener in COMPRESSIONS.items() if start.startswith(mark)), None)
    if name.suffix in COMPRESSED:
        if unpack is None:
            raise DownloadError(f"it is not a {name.suffix} file")
        name = name.with_suffix("")
    elif name.suffix not in (".rdata", ".rda", ".rds"):
        unpack = None
    try:
        with (unpack or open)(path, "rb") as stream:
            CHECKS.get(name.suffix, _check_table)(file, stream)
    except (EOFError, OSError, lzma.LZMAError, zlib.error, zipfile.BadZipFile):
        raise DownloadError("it is damaged or cut short, and cannot be unpacked") from None


def _check_unpacked(size: int) -> None:
    if size > limits.UNPACKED_BYTES:
        raise DownloadError(f"unpacked, it is over the limit of {limits.UNPACKED_BYTES / 1e9:g} GB")


def _require(file: RawFile, found: Container[str], kind: str) -> None:
    if missing := [name for name in file.columns if name not in found]:
        raise DownloadError(f"it has no {kind} {missing[0]!r}")


def _check_archive(file: RawFile, stream: IO[bytes]) -> None:
    with zipfile.ZipFile(stream) as archive:
        _check_unpacked(sum(member.file_size for member in archive.infolist()))
        if not archive.namelist() or archive.testzip() is not None:
            raise zipfile.BadZipFile
        _require(file, {PurePosixPath(name).name for name in archive.namelist()}, "member")


def _check_json(file: RawFile, stream: IO[bytes]) -> None:
    try:
        content = json.load(stream)
    except ValueError:
        raise DownloadError("it is not whole JSON") from None
    if not content or not isinstance(content, dict | list):
        raise DownloadError("it is empty")
    _require(file, content, "key")


def _check_r_data(file: RawFile, stream: IO[bytes]) -> None:
    if not stream.read(3).startswith(R_MARKS):
        raise DownloadError("it is not R data")
    # R compresses its files, so reading to the end tests their checksum.
    while stream.read(1 << 20):
        _check_unpacked(stream.tell())


def _check_table(file: RawFile, stream: IO[bytes]) -> None:
    # Latin-1 decodes any bytes, and all that is checked is ASCII.
    with io.TextIOWrapper(stream, encoding="latin-1") as text:
        first = text.readline(limits.LINE_BYTES).removeprefix("\xef\xbb\xbf")
        delimiter = max(",;\t", key=first.count)
        try:
            header = next(csv.reader([first], delimiter=delimiter), [])
            _require(file, header, "column")
            parsers: Parsers = {
                at: date.fromisoformat if name == file.date else float
                for at, name in enumerate(header)
                if name == file.date or (file.numbers and re.fullmatch(file.numbers, name))
            }
            if not _plainly_sound(text, delimiter, len(header), parsers):
                text.seek(0)
                text.readline(limits.LINE_BYTES)
                _check_rows(header, parsers, csv.reader(text, delimiter=delimiter))
        except csv.Error:
            raise DownloadError("it is not a CSV table") from None


def _plainly_sound(text: IO[str], delimiter: str, width: int, parsers: Parsers) -> bool:
    """Judged by the block, several times faster than by the row. False means only that the rows must be read."""
    filling = bytes(set(range(256)) - set(f'{delimiter}"\n'.encode()))
    row, rows = (delimiter * (width - 1) + "\n").encode(), 0
    while block := text.read(BLOCK) + text.readline(BLOCK):
        # A quotation mark is left over wherever a cell holds a delimiter or a line break.
        frame = block.encode("latin-1").translate(None, filling).replace(b'""', b"")
        rows += (count := frame.count(b"\n"))
        if width < 2 or not block.endswith("\n") or frame != row * count or rows >= limits.ROWS:
            return False
        cells = block.replace("\n", delimiter).split(delimiter)[:-1] if parsers else []
        if not all(_parses(parse, *set(cells[at::width])) for at, parse in parsers.items()):
            return False
    return rows > 0


def _check_rows(header: list[str], parsers: Parsers, rows: Iterator[list[str]]) -> None:
    line = 1
    for line, cells in enumerate(filter(None, rows), 2):
        if len(cells) != len(header):
            raise DownloadError(f"its row {line} has {len(cells)} cells under {len(header)} headers")
        if line > limits.ROWS:
            raise DownloadError(f"it is over the limit of {limits.ROWS:,} rows")
        for at, parse in parsers.items():
            if not _parses(parse, cells[at]):
                raise DownloadError(f"its row {line} has {cells[at][:40]!r} as {header[at]}")
    if line == 1:
        raise DownloadError("it has no rows")


def _parses(parse: Callable[[str], object], *cells: str) -> bool:
    try:
        list(map(parse, {*cells} - {"", "NA"}))
    except ValueError:
        return False
    return True


CHECKS = {
    **dict.fromkeys((".zip", ".xlsx"), _check_archive),
    **dict.fromkeys((".json", ".geojson"), _check_json),
    **dict.fromkeys((".rdata", ".rda", ".rds"), _check_r_data),
}
