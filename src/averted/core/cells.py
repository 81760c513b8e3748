"""CSV files that are the same on every run, and in which users' text stays text."""

from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from averted.core.files import write_text

# What a spreadsheet takes for the start of a formula; and our own guard, so that it can be taken off again.
_RISKY = ("=", "+", "-", "@", "\t", "\r", "\n", "'")
_NAMES = ("region", "label", "country", "model", "scenario", "parent", "warning", "reason", "source", "age")
DIGITS = "%.10g"


def guard(cell: Any) -> Any:
    risky = isinstance(cell, str) and (cell.startswith(_RISKY) or cell.lstrip(" ").startswith(_RISKY[:4]))
    return f"'{cell}" if risky else cell


def write_csv(frame: pd.DataFrame, path: Path) -> None:
    write_text(path, csv_text(frame))


def csv_text(frame: pd.DataFrame) -> str:
    guarded = frame.rename(columns=guard)
    for position, kind in enumerate(guarded.dtypes):
        column = guarded.iloc[:, position]
        if kind.kind == "O":
            guarded.isetitem(position, column.astype(object).map(guard))
        elif kind == np.float64:
            # The same text as `float_format` gives, in a third of the time.
            cells = [DIGITS % each if each == each else "" for each in column.tolist()]
            guarded.isetitem(position, pd.Series(cells, column.index, object))
    return guarded.to_csv(index=False, float_format=DIGITS, lineterminator="\n", date_format="%Y-%m-%d")


def read_csv(path: Path) -> pd.DataFrame:
    """Only an empty cell is missing, so Namibia stays `NA`, and a region named 2408003 stays text."""
    frame = pd.read_csv(path, keep_default_na=False, na_values=[""], dtype=dict.fromkeys(_NAMES, "str"))
    for name in frame.select_dtypes("str"):
        frame[name] = frame[name].str.removeprefix("'")
    return frame
