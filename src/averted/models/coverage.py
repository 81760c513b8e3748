"""From a campaign's running totals to each age band's daily moves between vaccine states.

Who is vaccinated depends on how many have been, not on the date. A faster or earlier campaign therefore
reaches people in the order that the real one did.
"""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

STATES = ("none", "partial", "full", "boosted")
PROTECTION_DELAY_DAYS = 14
# Registers often list more vaccinated old people than the census has old people. Some always refuse.
MOST_REACHED = 0.98


class Coverage(NamedTuple):
    """Both have an axis for STATES and then one for the age bands."""

    moving: Any
    """For each day, the share of a state that moves on to the next."""
    days_in_state: Any
    """For each week, how long its members have been in it, on average."""


def order(
    people: np.ndarray, eligible: np.ndarray, uptake: float | None, observed: np.ndarray | None = None
) -> np.ndarray:
    """The path of one dose through the bands: rows of people reached, to be joined by straight lines.

    It follows `observed` running totals while they last. It then goes oldest first until `uptake` of each
    band's eligible are reached (None skips this), and then to the rest of all bands alike.
    """
    rows = [np.zeros(len(people))]
    if observed is not None:
        rows += list(np.minimum(np.maximum.accumulate(observed), MOST_REACHED * people))
    if uptake is not None:
        for band in reversed(range(len(people))):
            rows.append(np.maximum(rows[-1], uptake * eligible * (np.arange(len(people)) == band)))
    for reached in (MOST_REACHED * eligible, MOST_REACHED * people, people):
        rows.append(np.maximum(rows[-1], reached))
    return np.array(rows)


def blend(path: np.ndarray, other: np.ndarray, share: float) -> np.ndarray:
    """The path on which `share` of the doses follow `path`, and the rest `other`."""
    if share == 1:
        return path
    totals = np.union1d(path.sum(axis=1), other.sum(axis=1))
    return share * along(path, totals) + (1 - share) * along(other, totals)


def along(path: np.ndarray, totals: np.ndarray) -> np.ndarray:
    """For each of `totals`, the people reached in each band by then."""
    return np.array([np.interp(totals, path.sum(axis=1), band) for band in path.T]).T


def allocate(doses: np.ndarray, orders: Sequence[np.ndarray]) -> np.ndarray:
    """People reached by day, dose and band, from their totals by day and dose."""
    reached = np.stack([along(path, totals) for totals, path in zip(doses.T, orders, strict=True)], axis=1)
    # Nobody moves two states in one night, so a single-dose course counts as partial for a day.
    for dose in range(1, reached.shape[1]):
        reached[:, dose] = np.minimum(reached[:, dose], _later(reached[:, dose - 1], 1))
    return reached


def moves(reached: np.ndarray, people: np.ndarray) -> Coverage:
    """`reached` is from `allocate`, for a whole number of weeks."""
    moving, staying = turnover(reached, people)
    days_in_state = np.zeros_like(staying)
    for day in range(1, len(staying)):
        days_in_state[day] = (days_in_state[day - 1] + 1) * staying[day]
    return Coverage(moving, days_in_state[3::7].copy())


def turnover(reached: Any, people: Any, fewest: float = 1e-9) -> tuple[Any, Any]:
    """By day, state and band: the share that moves on, and the share that was there the day before.

    It works in NumPy and in JAX. A state is taken to have at least `fewest` members.
    """
    xp = reached.__array_namespace__()

    def share(part: Any, whole: Any) -> Any:
        return xp.clip(part / xp.maximum(whole, fewest), 0, 1)

    protected = _later(reached, PROTECTION_DELAY_DAYS)
    nobody = xp.zeros_like(protected[:, :1])
    at_least = xp.concatenate([nobody + people, protected, nobody], axis=1)
    members = at_least[:, :-1] - at_least[:, 1:]
    arriving = xp.diff(at_least, axis=0, prepend=at_least[:1])
    moving = share(arriving[:, 1:], xp.concatenate([members[:1], members[:-1]]))
    return moving, 1 - share(arriving[:, :-1], members)


def _later(rows: Any, days: int) -> Any:
    xp = rows.__array_namespace__()
    return xp.concatenate([xp.zeros((days, *rows.shape[1:])), rows])[: len(rows)]
