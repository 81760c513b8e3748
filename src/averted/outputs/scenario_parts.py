"""A region's scenarios as files. Each part is kept, so that editing one scenario does not rerun the others."""

import hashlib
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

import pandas as pd

from averted.core.cells import csv_text
from averted.core.files import plain, read_json, sha256, write_json
from averted.counterfactuals.curves import COLUMNS
from averted.counterfactuals.outcomes import Work
from averted.errors import AvertedError
from averted.results.rows import Rows

HEADER = ",".join(COLUMNS) + "\n"


def assemble(parts: Mapping[str, Work], folder: Path, inputs: Iterable[Path], code: str) -> tuple[Rows, str]:
    """The rows, and the curves as CSV. A part in `folder` is used again only with the same `inputs` and `code`."""
    stamp = " ".join([code, *map(sha256, inputs)])
    paths = {
        name: folder / f"{hashlib.sha256(f'{stamp} {name}'.encode()).hexdigest()[:24]}.json" for name in parts
    }
    kept = set(folder.glob("*.json"))
    # If nothing at all has changed, the user has forced the job, and expects the work to be done.
    for path in kept - set(paths.values()) if kept != set(paths.values()) else kept:
        path.unlink()
    rows, curves = Rows(), [HEADER]
    for name, work in parts.items():
        part = _kept(paths[name]) or _made(work, paths[name])
        rows.extend(Rows(part["tables"]))
        curves.append(part["curves"])
    return rows, "".join(curves)


def _kept(path: Path) -> dict[str, Any] | None:
    try:
        return read_json(path)
    except (FileNotFoundError, AvertedError):
        return None


def _made(work: Work, path: Path) -> dict[str, Any]:
    rows, frames = work()
    curves = csv_text(pd.concat(frames)).removeprefix(HEADER) if frames else ""
    write_json(path, part := {"tables": plain(rows.tables), "curves": curves})
    return part
