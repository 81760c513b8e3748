"""Replacing reported deaths by excess deaths: WHO's by month where it has them, or else OWID's total."""

import numpy as np
import pandas as pd

from averted.core.notes import Note
from averted.data.cleaning.log import Log
from averted.results.region import Region

NOTES = (
    *("excess_scaled", "excess_unavailable", "excess_monthly", "excess_below_reported"),
    *("excess_later", "excess_later_assumed", "excess_later_unknown"),
)
# The epidemic is taken to begin with its first death, or with this many cases.
FIRST_CASES = 20
# A shorter first month is joined to the second, so that the deaths have time to rise from nothing.
SHORTEST_FIRST_DAYS = 14
# Reported deaths say too little about the timing of this many times as many.
LARGEST_FACTOR = 20
INTERVAL_SDS = 2 * 1.96
DAY = pd.Timedelta(days=1)


def scale_to_excess(log: Log, region: Region) -> None:
    counts = pd.DataFrame(
        {name: log.values[name] for name in ("cases", "deaths")}, pd.DatetimeIndex(log.dates)
    )
    totals = counts.fillna(0).cumsum()
    epidemic = counts.index[(totals["cases"] >= FIRST_CASES) | (totals["deaths"] > 0)]
    monthly = region.monthly_excess
    if monthly is not None and len(epidemic) and epidemic[0] <= monthly.index[-1]:
        _follow_months(log, counts["deaths"], epidemic[0], monthly, region.excess_deaths)
    elif region.excess_deaths is not None:
        _scale_all_days(log, counts["deaths"], region.excess_deaths)


def _follow_months(
    log: Log, deaths: pd.Series, first: pd.Timestamp, monthly: pd.DataFrame, later: pd.Series | None
) -> None:
    """The total is WHO's, from `first` on. A month that is only partly inside counts in proportion."""
    last = min(deaths.index[-1], monthly.index[-1])
    inside = monthly.index[(monthly.index >= first + SHORTEST_FIRST_DAYS * DAY) & (monthly.index < last)]
    edges = pd.DatetimeIndex([first - DAY, *inside, last])
    excess = np.diff(_at(monthly["total"], edges))
    reported = np.diff(deaths.fillna(0).cumsum().reindex(edges, fill_value=0))
    values = {"excess": float(excess.sum()), "reported": float(reported.sum()), "date": f"{last:%Y-%m-%d}"}
    if excess.sum() <= reported.sum():
        log.notes.append(Note("excess_below_reported", values))
        return
    after = deaths.copy()
    after.loc[first:last] = spread(without_deficits(excess, reported), (edges - edges[0]).days.to_numpy())
    sd = _at(monthly["high"] - monthly["low"], edges)[-1] / INTERVAL_SDS
    log_sd = float(np.sqrt(np.log1p((sd / excess.sum()) ** 2)))
    log.notes.append(Note("excess_monthly", values | {"sd": float(sd), "log_sd": log_sd}))
    if last < deaths.index[-1]:
        so_far = excess.sum() / reported.sum() if reported.sum() else np.inf
        after.loc[last + DAY :] *= _later_factor(log, deaths.loc[last + DAY :], later, so_far)
    log.apply("deaths", "excess", after.to_numpy())


def without_deficits(excess: np.ndarray, reported: np.ndarray) -> np.ndarray:
    """Months that add up to the excess, none with fewer deaths than were reported.

    Excess deaths are net of those that distancing prevented, and of chance, so a month can be negative. What
    such months lack is taken in proportion from the unreported deaths of the others.
    """
    unreported = np.maximum(excess - reported, 0)
    return reported + unreported * (excess.sum() - reported.sum()) / unreported.sum()


def spread(totals: np.ndarray, edges: np.ndarray) -> np.ndarray:
    """Daily counts that keep each total between two edges, rise from zero, and have no steps or negative days."""
    from scipy.interpolate import PchipInterpolator

    running = PchipInterpolator([edges[0] - 1, *edges], [0, 0, *np.cumsum(totals)])
    return np.maximum(np.diff(running(np.arange(edges[0], edges[-1] + 1))), 0)


def _at(running: pd.Series, dates: pd.DatetimeIndex) -> np.ndarray:
    """A running total on other dates, from zero on the eve of its first month."""
    origin = running.index[0].replace(day=1) - DAY
    return np.interp((dates - origin).days, [0, *(running.index - origin).days], [0, *running])


def _later_factor(log: Log, deaths: pd.Series, excess: pd.Series | None, so_far: float) -> float:
    """What multiplies the deaths reported after WHO's last month. NaN leaves those days without a value."""
    eve = deaths.index[0] - DAY
    code, factor = "excess_later_assumed", so_far
    known = deaths.iloc[:0] if excess is None else excess.loc[: deaths.index[-1]]
    if len(known) and known.index[0] <= eve and (reported := deaths.loc[: known.index[-1]].sum()):
        total = known.iloc[-1] - _at(known, pd.DatetimeIndex([eve]))[0]
        code, factor = "excess_later", max(total / reported, 1)
    if factor > LARGEST_FACTOR:
        log.notes.append(Note("excess_later_unknown", {"date": f"{eve:%Y-%m-%d}"}))
        return np.nan
    log.notes.append(Note(code, {"date": f"{eve:%Y-%m-%d}", "factor": float(factor)}))
    return factor


def _scale_all_days(log: Log, deaths: pd.Series, excess: pd.Series) -> None:
    """One factor for all days: excess deaths over reported ones, between the same two dates."""
    dates = deaths.index[deaths > 0]
    if len(dates) and len(within := excess.loc[dates[0] : deaths.last_valid_index()]):
        # Excess that built up before the first death is not the epidemic's.
        earlier = excess[excess.index < dates[0]]
        total = within.iloc[-1] - (earlier.iloc[-1] if len(earlier) else 0)
        reported = deaths.loc[: within.index[-1]].sum()
        if total > 0:
            log.apply("deaths", "excess", log.values["deaths"] * total / reported)
            values = {"factor": float(total / reported), "excess": float(total), "reported": float(reported)}
            log.notes.append(Note("excess_scaled", values | {"date": f"{within.index[-1]:%Y-%m-%d}"}))
            return
    log.notes.append(Note("excess_unavailable"))
