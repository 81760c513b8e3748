"""The sampler, on a model small enough for its posterior to be integrated on a grid."""

import jax.numpy as jnp
import numpy as np
import pytest
from scipy import stats

from averted import runtime
from averted.sampling import nuts
from averted.sampling.diagnostics import diagnose
from averted.sampling.likelihood import Likelihood, draw_counts
from averted.sampling.mode import find_mode

TIME = np.linspace(-1, 1, 12)
COUNTS = np.array([3.0, 9, 4, 12, 10, 25, 14, 41, 33, 30, 80, 61])
EVIDENCE = Likelihood(
    TIME, COUNTS, np.ones(12), np.ones((12, 1)), np.zeros((2, 1)), np.array([-1.0]), np.array([0.5]), 1
)


def predict(latent, time):
    return latent[0] + latent[1] * time, jnp.stack([(latent[0] - 2) / 2, latent[1]])


def sample(seed=1, draws=600):
    mode = find_mode(predict, EVIDENCE, np.array([1.0, 0, -1]))
    return nuts.sample(
        predict, EVIDENCE, mode, np.ones(3, bool), chains=4, warmup=100, draws=draws, seed=seed
    )


@pytest.mark.parametrize(("wanted", "steps"), [(5.8, 7), (11, 11), (22, 22), (2000, 63)])
def test_paths_have_their_length_on_average_within_the_limits_on_depth(wanted, steps):
    random = np.random.default_rng(0)
    depths = np.array([nuts.tree_depth(wanted, random) for _ in range(4000)])
    assert np.mean(2**depths - 1) == pytest.approx(steps, rel=0.02)
    assert np.ptp(depths) <= 1


def test_the_draws_have_the_moments_of_the_exact_posterior():
    grid = np.array(
        np.meshgrid(np.linspace(2, 4, 61), np.linspace(0.2, 2.4, 61), np.linspace(-3, 0.6, 61))
    ).reshape(3, -1)
    level, slope, log_noise = grid[..., None]
    size, mean = np.exp(-2 * log_noise), np.exp(level + slope * TIME)
    log_density = stats.nbinom.logpmf(COUNTS, size, size / (size + mean)).sum(axis=1)
    log_density += stats.norm.logpdf(grid.T, [2, 0, -1], [2, 1, 0.5]).sum(axis=1)
    weights = np.exp(log_density) / np.exp(log_density).sum()
    exact_mean = grid @ weights
    exact_spread = np.sqrt((grid - exact_mean[:, None]) ** 2 @ weights)

    found = sample()
    draws = found.draws.reshape(-1, 3)
    assert found.diagnostics.converged
    np.testing.assert_allclose((draws.mean(axis=0) - exact_mean) / exact_spread, 0, atol=0.1)
    np.testing.assert_allclose(draws.std(axis=0), exact_spread, rtol=0.08)


def test_the_draws_depend_on_the_seed_and_not_on_the_threads(monkeypatch):
    found = {}
    for seed, threads in ((1, 1), (1, 3), (2, 1)):
        monkeypatch.setattr(runtime, "_threads", threads)
        found[seed, threads] = sample(seed, 250).draws[:, :250]
    np.testing.assert_array_equal(found[1, 1], found[1, 3])
    assert not np.allclose(found[1, 1], found[2, 1])


def test_a_fit_that_fails_the_checks_is_retried_and_then_says_so():
    found = sample(draws=20)
    assert found.attempts == len(nuts.ACCEPTANCE)
    assert found.diagnostics.draws > 4 * 20
    assert not found.diagnostics.converged


def test_only_the_last_attempt_outlives_a_hopeless_start(monkeypatch):
    judged = []

    def hopeless(draws, divergences):
        judged.append(draws.shape[1])
        return diagnose(draws, divergences)._replace(ess_min=0)

    monkeypatch.setattr(nuts, "diagnose", hopeless)
    assert sample(draws=40).draws.shape[1] == 40
    assert judged == [10, 10, 40]


@pytest.mark.parametrize("fault", ["apart", "stuck", "divergent"])
def test_each_kind_of_bad_chain_fails(fault):
    draws = np.random.default_rng(1).normal(size=(4, 500, 2))
    assert diagnose(draws, 9).converged
    if fault == "apart":
        draws[0, :, 1] += 0.6
    elif fault == "stuck":
        draws[..., 1] = 1.0
    assert not diagnose(draws, 10 if fault == "divergent" else 0).converged


def test_drawn_counts_have_the_variance_of_the_likelihood():
    counts = draw_counts(np.full(200_000, 50.0), 0.2, np.random.default_rng(1))
    assert (counts.mean(), counts.var()) == pytest.approx((50, 50 + (0.2 * 50) ** 2), rel=0.02)
