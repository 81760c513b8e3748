"""Which vaccines a country gave, and to which ages, from Our World in Data's tables by manufacturer and age."""

import re
from dataclasses import replace

import numpy as np
import pandas as pd

from averted.core.notes import Note
from averted.data.sources import owid
from averted.results.region import AGES, DOSES, UNKNOWN_PLATFORM, Region

# A table that accounts for less of a country's doses than this does not describe its campaign.
LEAST_COVERED = 0.5
YEARS = np.arange(105)
# In a group such as 0–17, those from this age were offered a vaccine long before the younger children.
FIRST_ELIGIBLE = 12
STALE_DAYS = 14
Tables = dict[str, pd.DataFrame] | None


def with_manufacturers(region: Region, tables: Tables) -> Region:
    """Replace equal shares of the listed vaccines by the shares of the doses given up to the region's last day."""
    assumed = [note for note in region.notes if note.code in ("platforms_equal", "no_products")]
    if not assumed:
        return region
    if tables is None:
        return replace(region, notes=[*region.notes, Note("manufacturers_missing")])
    if region.id not in tables:
        return region
    rows = tables[region.id]
    doses = rows[rows["date"] <= region.daily.index[-1]].groupby("vaccine")["total_doses"].last()
    doses = doses[doses > 0]
    by_platform = doses.groupby(owid.PLATFORM_OF).sum()
    if by_platform.sum() <= LEAST_COVERED * region.daily[list(DOSES)].sum(axis=None):
        return region
    notes = [note for note in region.notes if note not in assumed]
    if unknown := sorted(set(doses.index) - set(owid.PLATFORM_OF)):
        share = float(doses[unknown].sum() / doses.sum())
        notes.append(Note("products_unknown", {"products": ", ".join(unknown), "share": share}))
    return replace(
        region,
        platforms=(by_platform / by_platform.sum()).to_dict(),
        platforms_since=None,
        notes=notes,
        origins=region.origins | {"products": "owid"},
    )


def with_coverage_by_age(region: Region, tables: Tables, pyramid: pd.Series | None) -> Region:
    """`pyramid` is the country's people by five-year band, which tells how a group divides between decades."""
    given = region.daily.index[region.daily[list(DOSES)].sum(axis=1) > 0]
    if region.doses_by_age is not None or region.ages is None or given.empty:
        return region
    if tables is None:
        return replace(region, notes=[*region.notes, Note("coverage_by_age_missing")])
    if region.id not in tables:
        return region
    rows = tables[region.id]
    rows = rows[rows["date"].between(given[0], region.daily.index[-1])]
    people = _by_year(region.ages, pyramid)
    reached = {
        series: _reached(rows, series, people, given[0]) for series in DOSES if (rows[series] > 0).any()
    }
    if "first_doses" not in reached:
        return region
    last = reached["first_doses"].index[-1]
    if reached["first_doses"].iloc[-1].sum() < LEAST_COVERED * region.daily["first_doses"].loc[:last].sum():
        return region
    new = pd.concat({series: totals.diff() for series, totals in reached.items()}, names=["series"])
    doses = new.stack().rename("count").reset_index().assign(platform=UNKNOWN_PLATFORM)
    doses = doses.loc[doses["count"] > 0, ["date", "age", "platform", "series", "count"]]
    stale = (given[-1] - last).days > STALE_DAYS
    return replace(
        region,
        doses_by_age=doses.sort_values(["date", "age", "series"], ignore_index=True),
        notes=region.notes
        + ([Note("coverage_by_age_ends_early", {"date": f"{last:%Y-%m-%d}"})] if stale else []),
        origins=region.origins | {"doses_by_age": "owid"},
    )


def _by_year(ages: pd.Series, pyramid: pd.Series | None) -> np.ndarray:
    """People at each of YEARS (the row) in each decade (the column), adding up to `ages`."""
    shape = np.ones(len(YEARS))
    if pyramid is not None:
        shape = pyramid.to_numpy()[np.searchsorted(pyramid.index, YEARS, side="right") - 1] + 1e-9
    people = shape[:, None] * np.eye(len(AGES))[np.searchsorted(AGES, YEARS, side="right") - 1]
    return people / people.sum(axis=0) * ages.to_numpy()


def _groups(labels: list[str]) -> dict[str, np.ndarray]:
    """Which of YEARS each group, such as `18-24` or `80+`, stands for. Where two overlap, the narrower does."""
    spans = {}
    for label in labels:
        if found := re.fullmatch(r"(\d+)(?:-(\d+)|\+)", label.strip()):
            spans[label] = (int(found[1]) <= YEARS) & (int(found[2] or YEARS[-1]) >= YEARS)
    groups, free = {}, np.ones(len(YEARS), dtype=bool)
    for label in sorted(spans, key=lambda label: spans[label].sum()):
        groups[label], free = spans[label] & free, free & ~spans[label]
    return groups


def _reached(rows: pd.DataFrame, series: str, people: np.ndarray, start: pd.Timestamp) -> pd.DataFrame:
    """The running total of people in each decade on every day, from none on the eve of `start`."""
    from scipy.optimize import isotonic_regression

    rows = rows.dropna(subset=series)
    days = pd.date_range(start - pd.Timedelta(days=1), rows["date"].max(), name="date", unit="ns")
    totals = np.zeros((len(days), len(AGES)))
    for label, years in _groups(list(rows["age_group"].unique())).items():
        percent = rows[rows["age_group"] == label].groupby("date")[series].last()
        # Coverage passes 100% where a register outgrew the census, and falls when either is revised.
        rising = isotonic_regression(percent.to_numpy().clip(0, 100) / 100).x
        coverage = np.interp(np.arange(len(days)), [0, *(percent.index - days[0]).days], [0, *rising])
        count = coverage * people[years].sum()
        for turn in (years & (YEARS >= FIRST_ELIGIBLE), years & (YEARS < FIRST_ELIGIBLE)):
            if (room := people[turn].sum()) > 0:
                totals += np.outer(np.minimum(count, room) / room, people[turn].sum(axis=0))
                count = np.maximum(count - room, 0)
    return pd.DataFrame(totals, days, pd.Index(AGES, name="age"))
