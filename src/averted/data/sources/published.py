"""Reading a source's own CSV files, whose layout is known."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

import pandas as pd

from averted.errors import AvertedError

CHUNK_ROWS = 100_000


@contextmanager
def damaged(path: Path) -> Iterator[None]:
    """Turn a failure to parse a downloaded file into a message."""
    try:
        yield
    except (ValueError, LookupError) as error:
        raise AvertedError(
            f"{path} is not laid out as its source publishes it: {str(error).partition('. ')[0].strip()}. "
            "Pin an earlier vintage, or give the table as a region's `file`, which reads other layouts."
        ) from None


def read_published(
    path: Path,
    text: list[str],
    numbers: list[str],
    date: str | None = "date",
    keep: tuple[str, list[str]] | None = None,
    categories: Sequence[str] = (),
) -> pd.DataFrame:
    """These columns only, and with `keep` only the rows whose column has one of the values.

    A column of numbers that this vintage lacks is NaN. Text stays text, so that Namibia's NA survives.
    `categories` names columns of text with few values, which are quicker to read and to group as such.
    """
    types = dict.fromkeys([*text, date] if date else text, "str") | dict.fromkeys(numbers, "float")
    types |= dict.fromkeys(categories, "category")
    with damaged(path):
        chunks = pd.read_csv(
            path,
            usecols=lambda name: name in types,
            dtype=types,
            keep_default_na=False,
            na_values={name: ["", "NA"] for name in types if name not in text},
            encoding_errors="replace",
            chunksize=CHUNK_ROWS,
        )
        with chunks:
            table = pd.concat(chunk[chunk[keep[0]].isin(keep[1])] if keep else chunk for chunk in chunks)
        table = table.reindex(columns=list(types))
        if date:
            table["date"] = pd.to_datetime(table.pop(date), format="%Y-%m-%d")
            table = table.dropna(subset="date")
        return table
