"""The posterior's marginal along one direction, by nested Laplace approximation.

A normal approximation is symmetric, and a posterior that leans on a bound is not. So at each of a few distances
along the direction, the other coordinates are integrated out around their own best values, as in Tierney and
Kadane (1986), doi:10.1080/01621459.1986.10478240. The scales stay at the mode.
"""

from typing import NamedTuple

import numpy as np
from scipy.linalg import null_space

from averted.sampling.curvature import Curvature
from averted.sampling.evaluation import Evaluate, jacobian
from averted.sampling.likelihood import Likelihood
from averted.sampling.mode import Mode, density
from averted.sampling.reparameterisation import Reparameterisation, place

# The walk outwards takes steps of one standard deviation, until the log density has fallen by this much.
NEGLIGIBLE = 4.0
FARTHEST = 6


class Marginal(NamedTuple):
    """Each array has a row for each of `distances`."""

    distances: np.ndarray
    log_ratio: np.ndarray
    """The log density less that of a standard normal, up to a constant."""
    ridge: np.ndarray
    """The best position of the other coordinates."""

    def log_density(self, distances: np.ndarray) -> np.ndarray:
        return np.interp(distances, self.distances, self.log_ratio) - distances**2 / 2

    def quantiles(self, levels: np.ndarray) -> np.ndarray:
        edges = np.linspace(self.distances[0] - 1, self.distances[-1] + 1, 2001)
        below = np.append(0, np.cumsum(np.exp(self.log_density((edges[1:] + edges[:-1]) / 2))))
        return np.interp(levels, below / below[-1], edges)

    def positions(self, distances: np.ndarray) -> np.ndarray:
        """Of the other coordinates, along the ridge."""
        return np.transpose([np.interp(distances, self.distances, each) for each in self.ridge.T])


def marginal(
    evaluate: Evaluate,
    likelihood: Likelihood,
    mode: Mode,
    coordinates: Reparameterisation,
    direction: np.ndarray,
) -> Marginal:
    """`direction` is a unit vector in `coordinates`, which moves no scale."""
    scales = len(mode.scales)
    across = null_space(np.vstack([direction, coordinates.axes[-scales:]]))

    def values_at(distance: int) -> Evaluate:
        return lambda others: evaluate(
            place(coordinates, distance * direction + others @ across.T, np)[0][..., :-scales]
        )

    at_mode = mode.curvature.jacobian @ coordinates.axes[:-scales] @ across
    found = {0: _section(values_at(0), np.zeros(across.shape[1]), at_mode, mode.scales, likelihood)}
    for side in (-1, 1):
        for distance in range(side, side * (FARTHEST + 1), side):
            last = found[distance - side]
            found[distance] = _section(values_at(distance), last.peak, last.jacobian, mode.scales, likelihood)
            if found[distance].log_density < max(each.log_density for each in found.values()) - NEGLIGIBLE:
                break
    distances = np.array(sorted(found))
    # Past a wall, the density need only be too small for any draw to land there.
    relative = np.maximum(
        [found[each].log_density - found[0].log_density for each in distances], -10 * NEGLIGIBLE
    )
    return Marginal(
        distances, relative + distances**2 / 2, np.array([across @ found[each].peak for each in distances])
    )


class _Section(NamedTuple):
    log_density: float
    """Integrated over the other coordinates, up to a constant."""
    peak: np.ndarray
    jacobian: np.ndarray


def _section(
    values: Evaluate,
    start: np.ndarray,
    slopes: np.ndarray,
    scales: np.ndarray,
    likelihood: Likelihood,
) -> _Section:
    """Laplace's method, after two steps of Fisher scoring. The first borrows `slopes`, a neighbour's Jacobian."""
    peak, here = start, values(start)
    for fresh in (False, True):
        try:
            with np.errstate(all="ignore"):
                slopes = jacobian(values, peak, here) if fresh else slopes
                local = Curvature(here, slopes, scales, likelihood)
        except (np.linalg.LinAlgError, ValueError):  # the model has broken down, so no draw belongs here
            return _Section(-np.inf, start, slopes)
        before = density(here, scales, likelihood)
        for trial in peak + 0.5 ** np.arange(8)[:, None] * local.step:
            if density(tried := values(trial), scales, likelihood) >= before:
                peak, here = trial, tried
                break
    return _Section(
        density(here, scales, likelihood) - np.linalg.slogdet(local.information)[1] / 2, peak, slopes
    )
