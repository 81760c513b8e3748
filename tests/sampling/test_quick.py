"""The quick method, on posteriors whose shape is known."""

import jax
import jax.numpy as jnp
import numpy as np

from averted.sampling import quick
from averted.sampling.likelihood import Likelihood
from averted.sampling.limits import MOST_IMPLAUSIBLE
from averted.sampling.mode import find_mode

LEVELS = (0.025, 0.5, 0.975)
# One count that is not observed, so that the posterior is that of the three residuals.
LIKELIHOOD = Likelihood(
    (), np.zeros(1), np.zeros(1), np.ones((1, 1)), np.zeros((3, 1)), np.array([-1.0]), np.array([0.5]), 1
)


def normal(latent, data):
    return latent[:1], jnp.stack([latent[0] - 2, (latent[1] - latent[0]) / 0.5, 0 * latent[0]])


def walled(latent, data):
    """The same at the mode, with a wall half a standard deviation away."""
    return latent[:1], normal(latent, data)[1].at[2].set(100 * jnp.maximum(latent[0] - 2.5, 0))


def funnel(latent, data):
    """The second value is normal given the first, and e times looser for each unit of it."""
    return latent[:1], jnp.stack([latent[0] - 2, latent[1] * jnp.exp(2 - latent[0]), 0 * latent[0]])


def leaning(latent, data):
    """A soft bound, as on the share of infections that is reported."""
    return latent[:1], normal(latent, data)[1].at[2].set(jax.nn.softplus((latent[0] - 2) / 0.3))


def walled_across(latent, data):
    return latent[:1], normal(latent, data)[1].at[2].set(100 * jnp.maximum(latent[1] - latent[0] - 0.25, 0))


def approximate(predict):
    mode = find_mode(predict, LIKELIHOOD, np.array([0.0, 0, -1]))
    return quick.approximate(predict, LIKELIHOOD, mode, lambda points: points[:, 0], 1)


def test_it_is_exact_for_a_normal_posterior():
    found = approximate(normal)
    np.testing.assert_allclose(found.draws.mean(axis=0), [2, 2, -1], atol=0.05)
    np.testing.assert_allclose(found.draws.std(axis=0), [1, np.sqrt(1.25), 0.5], rtol=0.15)
    assert found.implausible == 0


def test_it_follows_a_posterior_that_leans_on_a_bound():
    first = np.linspace(-4, 6, 10001)
    below = np.cumsum(np.exp(-((first - 2) ** 2) / 2 - np.logaddexp(0, (first - 2) / 0.3) ** 2 / 2))
    exact = np.interp(LEVELS, below / below[-1], first)
    assert exact[1] - exact[0] > 1.5 * (exact[2] - exact[1])
    np.testing.assert_allclose(np.quantile(approximate(leaning).draws[:, 0], LEVELS), exact, atol=0.1)


def test_it_counts_the_room_that_the_other_coordinates_have():
    """Integrating the second value out multiplies the density by exp(first), which moves its mean from 2 to 3."""
    first = approximate(funnel).draws[:, 0]
    np.testing.assert_allclose([first.mean(), first.std()], [3, 1], atol=0.1)


def test_it_keeps_behind_a_wall_in_the_skewed_direction():
    found = approximate(walled)
    assert np.quantile(found.draws[:, 0], 0.975) < 2.6
    assert found.implausible == 0


def test_it_doubts_itself_where_the_mode_hides_a_wall_in_another_direction():
    assert approximate(walled_across).implausible > MOST_IMPLAUSIBLE
