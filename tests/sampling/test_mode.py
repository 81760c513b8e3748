import jax.numpy as jnp
import numpy as np

from averted.sampling import mode
from averted.sampling.likelihood import Likelihood

LIKELIHOOD = Likelihood(
    (), np.zeros(1), np.zeros(1), np.ones((1, 1)), np.zeros((2, 1)), np.array([-1.0]), np.array([0.5]), 1
)


def misfit(latent, data):
    """A residual that cannot reach zero, and so doubles the curvature at the mode, which is at 0."""
    return latent, jnp.concatenate([10 * latent, 100 + 0.4995 * latent**2])


def test_a_search_that_zigzags_still_settles(monkeypatch):
    found = mode.find_mode(misfit, LIKELIHOOD, np.array([0.05, -1]))
    assert found.settled and abs(found.latent[0]) < 0.005
    monkeypatch.setattr(mode, "FULL_STEPS", mode.MOST_STEPS)
    assert not mode.find_mode(misfit, LIKELIHOOD, np.array([0.05, -1])).settled
