"""The posterior of a model for overdispersed counts, whose priors are all written as normal residuals.

A point is the model's latent values followed by the logarithms of a few scales. A scale is the relative
noise of some counts, or the spread of some residuals, such as the steps of a random walk.
"""

from collections.abc import Callable
from typing import Any, NamedTuple

import jax
import jax.numpy as jnp
import numpy as np
from jax.scipy.special import gammaln

# The finite differences in mode.py need double precision.
jax.config.update("jax_enable_x64", True)

# From the latent values and `Likelihood.data` to the counts' log means and the priors' residuals.
Predict = Callable[[Any, Any], tuple[Any, Any]]


class Likelihood(NamedTuple):
    data: Any
    """Arrays from which the model predicts."""
    counts: Any
    seen: Any
    """1 for a count that was observed, 0 for one to ignore."""
    count_scales: Any
    """A row for each count, with a 1 in the column of its scale."""
    residual_scales: Any
    """The same for residuals. A row of zeros means a spread of 1."""
    scale_centre: Any
    scale_spread: Any
    """The normal prior of each log scale."""
    constants: Any
    """How many latent values, the first ones, belong to no walk."""


def log_density(
    log_means: Any,
    residuals: Any,
    log_scales: Any,
    likelihood: Likelihood,
    library: Any = jnp,
    log_gamma: Any = gammaln,
) -> Any:
    """Up to a constant. Counts are negative binomial, with variance mean + (scale × mean)²."""
    log_size = -2 * likelihood.count_scales @ log_scales
    size, counts = library.exp(log_size), likelihood.counts
    log_total = library.logaddexp(log_means, log_size)
    of_counts = (
        log_gamma(counts + size)
        - likelihood.count_scales @ log_gamma(library.exp(-2 * log_scales))
        + size * (log_size - log_total)
        + counts * (log_means - log_total)
    )
    log_spread = likelihood.residual_scales @ log_scales
    return (
        (likelihood.seen * of_counts).sum()
        - (log_spread + (residuals * library.exp(-log_spread)) ** 2 / 2).sum()
        - (((log_scales - likelihood.scale_centre) / likelihood.scale_spread) ** 2).sum() / 2
    )


def potential(predict: Predict, point: Any, likelihood: Likelihood) -> Any:
    scales = len(likelihood.scale_centre)
    return -log_density(*predict(point[:-scales], likelihood.data), point[-scales:], likelihood)


def draw_counts(means: np.ndarray, noise: Any, random: np.random.Generator) -> np.ndarray:
    """Counts from the likelihood, given their means and relative noise."""
    size = np.broadcast_to(noise, means.shape) ** -2.0
    return random.poisson(np.minimum(random.gamma(size, means / size), 1e15)).astype(float)
