"""The record of a raw file, and where it is kept under data/raw.

    <source>/<name>                       the current vintage
    <source>/<name>.record.json           its record, rewritten only when the content changes
    <source>/vintages/<name>/<sha256>     every vintage, the current one included
    <source>/vintages/<name>/ledger.json  the record again, with the validators of the last request

Snakemake deletes a record before it reruns the rule that writes it, hence the ledger.
"""

from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, Literal

from averted.core.files import read_json
from averted.data.raw.addresses import says_absent
from averted.errors import AvertedError

VINTAGE = ("sha256", "size", "retrieved", "address")


@dataclass(frozen=True)
class Record:
    key: str
    title: str
    url: str
    """Where the file is published."""
    address: str
    """Where this copy came from: `url`, or a mirror."""
    retrieved: str
    licence: str
    citation: str
    bibtex: str
    status: Literal["present", "absent", "unavailable"]
    """`absent` if the address has no such file; `unavailable` after any other failure, which may pass."""
    sha256: str | None = None
    size: int | None = None
    reason: str | None = None
    """Why the file is not present."""
    validators: dict[str, str] = field(default_factory=dict)
    earlier: list[dict[str, Any]] = field(default_factory=list)
    """The VINTAGE fields of earlier contents, newest first."""


def record_path(root: Path, key: str) -> Path:
    return root / f"{key}.record.json"


def vintages_folder(root: Path, key: str) -> Path:
    source, _, name = key.partition("/")
    return root / source / "vintages" / name


def _read_versioned(path: Path) -> dict[str, Any] | None:
    """None for a lost or damaged file, which its twin replaces. A newer format is still refused."""
    try:
        read_json(path, version=10**9)
    except (AvertedError, FileNotFoundError):
        return None
    return read_json(path)


def read_record(root: Path, key: str) -> Record | None:
    content = _read_versioned(record_path(root, key))
    return _as_record(content) if content else None


def _as_record(content: dict[str, Any]) -> Record:
    """Keys that a later release added are passed over."""
    record = Record(**{key: value for key, value in content.items() if key in Record.__dataclass_fields__})
    # Version 0.1 recorded every failure as absence. The reason tells which were real.
    if record.status == "absent" and not says_absent(record.reason or ""):
        return replace(record, status="unavailable")
    return record


def read_ledger(root: Path, key: str) -> tuple[Record | None, dict[str, Any]]:
    """The latest record, and the address and validators of the last request."""
    if ledger := _read_versioned(vintages_folder(root, key) / "ledger.json"):
        return _as_record(ledger["record"]), ledger["last_request"]
    record = read_record(root, key)
    return record, {"address": record.address, "validators": record.validators} if record else {}


def history(record: Record | None) -> list[dict[str, Any]]:
    if record is None:
        return []
    current = [{name: getattr(record, name) for name in VINTAGE}] if record.sha256 else []
    return current + record.earlier
