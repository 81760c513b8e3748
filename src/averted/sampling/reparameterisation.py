"""Coordinates in which the posterior is close to a standard normal. They change no result, only the speed.

Whitening by the curvature at the mode leaves two obstacles. The data fix a curved ridge along which the
model's constants trade off against its random walks, and a walk's step scale sets how far it can stray,
which makes a funnel. So the constants and scales are whitened first, and the rest given them: centred on a
quadratic fit to the ridge, with the spread that the scales imply.
"""

from typing import Any, NamedTuple

import jax.numpy as jnp
import numpy as np

from averted.sampling.evaluation import Evaluate, evaluator
from averted.sampling.likelihood import Likelihood, Predict
from averted.sampling.mode import Mode

# Draws are weighed against this many imaginary ones from a standard normal.
PRIOR_DRAWS = 10


class Reparameterisation(NamedTuple):
    """A position has the constants' coordinates, from the loosest to the tightest, the scales', and the rest."""

    centre: Any
    axes: Any
    """The point's change for each coordinate."""
    bend: Any
    """The ridge's quadratic terms: by pair of the constants' coordinates, and by coordinate after them."""
    leverage: Any
    pull: Any
    """By scale and coordinate: its share of the precision, and of the gradient."""


def place(coordinates: Reparameterisation, position: Any, library: Any = jnp) -> tuple[Any, Any]:
    """The point at a position, or at each row of many, and the log of the volume that a unit around it covers."""
    scales, constants = len(coordinates.leverage), int(np.sqrt(2 * len(coordinates.bend)))
    tightening = library.expm1(-2 * position @ coordinates.axes[-scales:].T)
    precision = 1 + tightening @ coordinates.leverage
    # Products pick out each pair, because the derivative of indexing is slow.
    one, other = (position[..., :constants] @ np.eye(constants)[:, at] for at in np.triu_indices(constants))
    straightened = (
        (one * other) @ coordinates.bend
        + tightening @ coordinates.pull / precision
        + position / library.sqrt(precision)
    )
    return coordinates.centre + (coordinates.axes @ straightened.T).T, -library.log(precision).sum(
        axis=-1
    ) / 2


def reparameterise(mode: Mode, predict: Predict, likelihood: Likelihood) -> Reparameterisation:
    local, constants, scales = mode.curvature, likelihood.constants, len(mode.scales)
    root = np.linalg.cholesky(local.covariance)
    ridge, inner = root[:, :constants], root[:, constants:]
    ridge = ridge @ np.linalg.svd(ridge[:constants])[2].T
    shares = inner.T @ local.information_by_scale @ inner
    # Unequal weights keep apart the directions that belong to different scales; counts get none.
    walks = likelihood.residual_scales.any(axis=0)
    inner = (
        inner
        @ np.linalg.eigh(
            np.tensordot(walks * (-1.0) ** np.cumsum(walks) * np.sqrt(np.cumsum(walks)), shares, 1)
        )[1]
    )
    latent_axes = np.hstack([ridge, np.zeros((len(ridge), scales)), inner])
    axes = np.pad(latent_axes, ((0, scales), (0, 0)))
    axes[-scales:, constants : constants + scales] = np.linalg.cholesky(
        np.linalg.inv(local.scale_information)
    )
    leverage = 0.999 * (latent_axes * (local.information_by_scale @ latent_axes)).sum(axis=1)
    return Reparameterisation(
        mode.point,
        axes,
        _bend(mode, evaluator(predict, likelihood), latent_axes, constants),
        leverage,
        local.gradient_by_scale @ latent_axes,
    )


def _bend(mode: Mode, evaluate: Evaluate, axes: np.ndarray, constants: int) -> np.ndarray:
    """How far each coordinate must move to undo, as the data see it, the curvature along those before it."""
    one, other = np.triu_indices(constants)
    alone = one == other
    directions = (axes.T[one] + axes.T[other]) / np.where(alone, 2, np.sqrt(2))[:, None]
    ends = evaluate(mode.latent + directions) + evaluate(mode.latent - directions)
    correction = -mode.curvature.weights[:, None] * mode.curvature.jacobian @ axes
    second = np.nan_to_num((ends - 2 * evaluate(mode.latent)) @ correction)
    squares = second[alone] / 2
    terms = np.where(alone[:, None], squares[one], second - squares[one] - squares[other])
    return terms * (np.arange(axes.shape[1]) > other[:, None])


def learnt_stretch(positions: np.ndarray, gradients: np.ndarray) -> np.ndarray:
    """The linear map that best makes draws, and the gradients at them, look like those of a standard normal.

    Its square is the geometric mean of the draws' covariance and the inverse of the gradients'. For a normal
    posterior their sampling errors cancel, so a few hundred draws serve for as many dimensions.
    """
    prior = PRIOR_DRAWS * np.eye(positions.shape[1])
    spread, steepness = (np.cov(each.T) * len(each) + prior for each in (positions, gradients))
    root, inverse = _power(steepness, 0.5), _power(steepness, -0.5)
    return _power(inverse @ _power(root @ spread @ root, 0.5) @ inverse, 0.5)


def _power(matrix: np.ndarray, exponent: float) -> np.ndarray:
    values, vectors = np.linalg.eigh(matrix)
    return vectors * values**exponent @ vectors.T
