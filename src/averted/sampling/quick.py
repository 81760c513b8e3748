"""Draws from an approximation of the posterior, in the coordinates that straighten it.

It is normal in every direction but one, in which it takes the posterior's own, skewed, marginal.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from averted.sampling.evaluation import evaluator
from averted.sampling.likelihood import Likelihood, Predict
from averted.sampling.marginal import marginal
from averted.sampling.mode import Mode, density
from averted.sampling.reparameterisation import Reparameterisation, place, reparameterise

DRAWS = 400
# A draw is implausible if the approximation overstates its log density by more than this. With over a hundred
# coordinates, smaller errors add up to several units even where the two give the same intervals.
IMPLAUSIBLE_LOG_RATIO = 20

# From rows of points to a number for each.
Summary = Callable[[np.ndarray], np.ndarray]


class Approximation(NamedTuple):
    draws: np.ndarray
    """By draw and coordinate of the point."""
    log_ratio: np.ndarray
    """By draw: the log density of the posterior less that of the approximation, which is 0 at the mode."""

    @property
    def implausible(self) -> float:
        return float(np.mean(~(self.log_ratio >= -IMPLAUSIBLE_LOG_RATIO)))


def approximate(
    predict: Predict, likelihood: Likelihood, mode: Mode, skewed: Summary, seed: int
) -> Approximation:
    """`skewed` is the quantity whose posterior is furthest from normal."""
    coordinates, scales = reparameterise(mode, predict, likelihood), len(mode.scales)
    evaluate = evaluator(predict, likelihood)
    direction = _steepest(skewed, coordinates, likelihood.constants)
    along = marginal(evaluate, likelihood, mode, coordinates, direction)

    normals = _balanced_normals(len(mode.point), likelihood.constants + scales, seed)
    ranks = np.argsort(np.argsort(normals @ direction))
    # The first row is the mode.
    distances = np.append(0, along.quantiles((ranks + 0.5) / DRAWS))
    across = np.vstack([0 * direction, normals - np.outer(normals @ direction, direction)])
    positions = np.outer(distances, direction) + along.positions(distances) + across
    log_ratio = (across**2).sum(axis=1) / 2 - along.log_density(distances)
    points, log_volume = place(coordinates, positions, np)
    predicted = zip(evaluate(points[:, :-scales]), points[:, -scales:], strict=True)
    log_ratio += log_volume + [density(*each, likelihood) for each in predicted]
    return Approximation(points[1:], log_ratio[1:] - log_ratio[0])


def _steepest(summary: Summary, coordinates: Reparameterisation, constants: int) -> np.ndarray:
    """The direction, among the constants' coordinates, in which `summary` grows fastest at the mode."""
    axes = np.eye(constants, len(coordinates.centre))
    found = summary(coordinates.centre + 1e-3 * np.vstack([0 * axes[0], axes]) @ coordinates.axes.T)
    slope = (found[1:] - found[0]) @ axes
    return slope / np.linalg.norm(slope) if slope.any() else axes[0]


def _balanced_normals(size: int, leading: int, seed: int) -> np.ndarray:
    """Standard normal draws with a mean of exactly 0, and an exact covariance in their `leading` coordinates."""
    half = np.random.default_rng(seed).standard_normal((DRAWS // 2, size))
    if leading < len(half):
        root = np.linalg.cholesky(half[:, :leading].T @ half[:, :leading] / len(half))
        half[:, :leading] = np.linalg.solve(root, half[:, :leading].T).T
    return np.vstack([half, -half])
