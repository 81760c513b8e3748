"""Fetching raw files into data/raw with their records and vintages, and reading them back."""

import shutil
import sys
from collections.abc import Iterable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import asdict, replace
from datetime import UTC, date, datetime
from pathlib import Path
from typing import Any
from urllib.parse import quote, urlsplit

from filelock import FileLock

from averted.core.files import atomic, sha256, write_json
from averted.core.notes import Note
from averted.data.raw.addresses import DownloadError, NotThereError, copy, is_url
from averted.data.raw.records import Record, history, read_ledger, read_record, record_path, vintages_folder
from averted.data.raw.soundness import COMPRESSED, check_content
from averted.data.sources import RawFile
from averted.errors import AvertedError

PATIENCE_SECONDS = 20
AT_ONCE = 2


def held(root: Path, key: str) -> str | None:
    """The checksum of the current vintage, if there is one."""
    record = read_ledger(root, key)[0]
    return record.sha256 if record else None


def origin(file: RawFile, root: Path, mirror: str | None) -> str:
    """Where `fetch` will last have asked for the file. While this stays the same, there is nothing to fetch.

    It changes after each passing fault, which is what makes Snakemake ask again on the next run.
    """
    record, last = read_ledger(root, file.key)
    address = (None if mirror else last.get("address")) or _public(_address(file, mirror))
    retries = _retries(record, last)
    return f"{address} (retry {retries})" if retries else address


def fetch(
    file: RawFile, root: Path, mirror: str | None, *, refresh: bool = False, optional: bool = False
) -> Record:
    """Make sure that `file` and its record are under `root`.

    A file already held is asked for again only with `refresh`, or of a mirror that it did not come from.
    If the file is `optional` or not essential, a failure is recorded rather than raised.
    """
    folder = vintages_folder(root, file.key)
    folder.mkdir(parents=True, exist_ok=True)
    address = _address(file, mirror)
    with FileLock(folder / ".lock"):
        known, last = read_ledger(root, file.key)
        retries = _retries(known, last)
        record = _recover(file, root, known)
        if record is None or refresh or (mirror and last.get("address") != _public(address)):
            same = record is not None and last.get("address") == _public(address)
            try:
                record, validators = _bring(
                    file, root, mirror, record or known, last["validators"] if same else {}
                )
                last = {"address": _public(address), "validators": validators}
            except DownloadError as error:
                excused = optional or not (file.essential or isinstance(error, _NoMirrorError))
                if not excused and (record is None or refresh):
                    raise AvertedError(_explain(file, address, mirror, error, record is not None)) from None
                if record is None:
                    record, last = _lacking(file, address, known, error), {}
                elif refresh or not isinstance(error, NotThereError):
                    message = f"{file.key} could not be asked for again: {error}. The copy here is used."
                    print(f"Warning: {message}", file=sys.stderr)
        write_json(folder / "ledger.json", {"record": record, "last_request": last | {"retries": retries}})
        if read_record(root, file.key) != record:
            write_json(record_path(root, file.key), asdict(record))
        return record


def fetch_all(files: Iterable[RawFile], root: Path, mirror: str | None) -> None:
    """A few at a time. Compressed files go first, since they take longest to check."""
    ordered = sorted(files, key=lambda file: not file.name.endswith(COMPRESSED))
    with ThreadPoolExecutor(AT_ONCE) as pool:
        list(pool.map(lambda file: fetch(file, root, mirror), ordered))


def _retries(record: Record | None, last: dict[str, Any]) -> int:
    """How often the file has been asked for after a passing fault, with the request that is now due."""
    return last.get("retries", 0) + (record is not None and record.status == "unavailable")


class _NoMirrorError(DownloadError):
    """A mistake in the study, which waiting will not mend."""


class Store:
    """Reads what `fetch` has kept. `pins` maps a file's key to the checksum of a vintage, or its start."""

    def __init__(self, root: Path, pins: dict[str, str] | None = None) -> None:
        self.root = root
        self.pins = pins or {}

    def record(self, key: str) -> dict[str, Any]:
        """The record of the vintage in use. `previous` is the checksum of the one before it, if any."""
        record = read_record(self.root, key) or read_ledger(self.root, key)[0]
        if record is None:
            raise AvertedError(f"{self.root / key} has not been downloaded. Run the study to fetch it.")
        vintages = history(record)
        content = {k: v for k, v in asdict(record).items() if k not in ("validators", "earlier")}
        position = 0
        if key in self.pins:
            pin = self.pins[key].lower()
            matches = [i for i, vintage in enumerate(vintages) if vintage["sha256"].startswith(pin)]
            if len(matches) != 1:
                held = ", ".join(f"{v['sha256'][:12]} ({v['retrieved']})" for v in vintages) or "none"
                raise AvertedError(
                    f"The pin {pin} matches {len(matches)} vintages of {self.root / key}. Held here: {held}. "
                    "Pin one of these, or fetch that vintage from a `mirror` that has it."
                )
            position = matches[0]
            content |= vintages[position] | {"status": "present", "reason": None}
        previous = vintages[position + 1]["sha256"] if position + 1 < len(vintages) else None
        return content | {"pinned": key in self.pins, "previous": previous}

    def path(self, key: str) -> Path | None:
        """The vintage in use, with its checksum verified; None if the file is not present."""
        record = self.record(key)
        if record["status"] != "present":
            return None
        for path in (self.root / key, vintages_folder(self.root, key) / record["sha256"]):
            if _holds(path, record["sha256"]):
                return path
        raise AvertedError(
            f"{self.root / key} is missing or was edited: no copy has the checksum {record['sha256'][:12]}. "
            f"Delete {record_path(self.root, key)} and run again to download it."
        )

    def require(self, key: str) -> Path:
        """As `path`, for a file that nothing can be done without."""
        path = self.path(key)
        if path is None:
            raise AvertedError(
                f"{key} could not be fetched: {self.record(key)['reason']}. "
                f"Set `mirror` to a folder or address that has it, and delete {record_path(self.root, key)}."
            )
        return path

    def warnings(self, keys: Iterable[str]) -> list[Note]:
        """For the results: which of these files they lack for a reason that may pass."""
        return [Note("file_unavailable", {"file": key}) for key in self._unavailable(keys)]

    def problems(self, keys: Iterable[str]) -> list[str]:
        """The same for the terminal, with the reasons."""
        return [
            f"{key} could not be fetched: {reason}. The results do without it, and the next run tries again."
            for key, reason in self._unavailable(keys).items()
        ]

    def _unavailable(self, keys: Iterable[str]) -> dict[str, str | None]:
        records = (read_record(self.root, key) or read_ledger(self.root, key)[0] for key in keys)
        return {
            record.key: record.reason
            for record in records
            if record and record.status == "unavailable" and record.key not in self.pins
        }


def _address(file: RawFile, mirror: str | None) -> str:
    if not mirror:
        return file.url
    if is_url(mirror):
        return f"{mirror.rstrip('/')}/{quote(file.key)}"
    return str(Path(mirror).expanduser().resolve() / file.key)


def _public(address: str) -> str:
    """The address without a user name and password, since records end up in reports."""
    if not is_url(address):
        return address
    parts = urlsplit(address)
    return parts._replace(netloc=parts.netloc.rpartition("@")[2]).geturl()


def _holds(path: Path, checksum: str | None) -> bool:
    return path.is_file() and sha256(path) == checksum


def _copy(source: Path, target: Path) -> None:
    with atomic(target) as scratch:
        shutil.copyfile(source, scratch)


def _recover(file: RawFile, root: Path, known: Record | None) -> Record | None:
    """The record of a good copy on disk, after restoring whichever of its two copies was lost."""
    raw = root / file.key
    if known is not None and known.sha256:
        kept = vintages_folder(root, file.key) / known.sha256
        if _holds(raw, known.sha256):
            if not kept.exists():
                _copy(raw, kept)
            return known
        if raw.exists():
            raw.replace(raw.with_name(f"{raw.name}.edited"))
        if _holds(kept, known.sha256):
            _copy(kept, raw)
            return known
    elif raw.is_file():
        try:
            check_content(file, raw)
        except DownloadError:
            return None
        day = datetime.fromtimestamp(raw.stat().st_mtime, UTC).date()
        return _keep(file, root, raw, _describe(file, str(raw), day), known)
    return None


def _bring(
    file: RawFile, root: Path, mirror: str | None, known: Record | None, validators: dict[str, str]
) -> tuple[Record, dict[str, str]]:
    address, scratch = _address(file, mirror), vintages_folder(root, file.key) / ".partial"
    try:
        if is_url(address):
            from averted.data.raw.download import download  # slow to import, and most runs download nothing

            answer = download(address, scratch, validators, PATIENCE_SECONDS)
            if answer is None:
                assert known is not None, "validators are sent only for a file that is held"
                return known, validators
        elif Path(str(mirror)).expanduser().is_dir():
            copy(Path(address), scratch)
            answer = {}
        else:
            raise _NoMirrorError(f"the mirror {mirror} is not a folder")
        check_content(file, scratch)
        # A file cut between two rows is still a sound table.
        if known and known.address == _public(address) and scratch.stat().st_size < (known.size or 0) / 2:
            raise DownloadError(
                f"it is under half its earlier size (if that is right, move {root / file.source} away)"
            )
        new = replace(_describe(file, address, datetime.now(UTC).date()), validators=answer)
        return _keep(file, root, scratch, new, known), answer
    finally:
        scratch.unlink(missing_ok=True)


def _describe(file: RawFile, address: str, day: date) -> Record:
    credit = (file.licence, file.citation, file.bibtex)
    return Record(file.key, file.title, file.url, _public(address), day.isoformat(), *credit, "present")


def _keep(file: RawFile, root: Path, content: Path, new: Record, known: Record | None) -> Record:
    """Make `content` the current vintage."""
    checksum, size = sha256(content), content.stat().st_size
    for target in (vintages_folder(root, file.key) / checksum, root / file.key):
        if not _holds(target, checksum):
            _copy(content, target)
    if known is not None and known.sha256 == checksum:
        return known
    earlier = [vintage for vintage in history(known) if vintage["sha256"] != checksum]
    return replace(new, sha256=checksum, size=size, earlier=earlier)


def _lacking(file: RawFile, address: str, known: Record | None, error: DownloadError) -> Record:
    """The record of a file that could not be had. It stays as it was unless there is news."""
    absent = isinstance(error, NotThereError)
    if known is not None and known.status == "absent" and (absent or known.address == _public(address)):
        return known
    record = _describe(file, address, datetime.now(UTC).date())
    return replace(
        record, status="absent" if absent else "unavailable", reason=str(error), earlier=history(known)
    )


def _explain(file: RawFile, address: str, mirror: str | None, error: DownloadError, held: bool) -> str:
    kept = " The copy already here is untouched." if held else ""
    remedy = "Correct `mirror`: it is" if mirror else "Check the connection, or set `mirror` to"
    return (
        f"Could not fetch {file.key} from {_public(address)}: {error}.{kept}\n"
        f"{remedy} a folder or address laid out as data/raw (--config mirror=FOLDER). "
        "The example study needs no network: `averted run example`."
    )
