"""The posterior's mode, by Fisher scoring.

The scales maximise the Laplace approximation of their marginal posterior. The joint mode would shrink a
random walk, and its scale, to nothing.
"""

from typing import NamedTuple

import numpy as np
from scipy.special import gammaln

from averted.sampling.curvature import Curvature
from averted.sampling.evaluation import evaluator, jacobian
from averted.sampling.likelihood import Likelihood, Predict, log_density

MOST_STEPS = 100
# Where the curvature is twice what Fisher scoring expects, full steps zigzag. Those after these are halved.
FULL_STEPS = 50
# Scales are learnt once the fit is this close, in log density; before that its errors would pass for noise.
NEAR = 5.0
SETTLED = 1e-3


class Mode(NamedTuple):
    latent: np.ndarray
    scales: np.ndarray
    curvature: Curvature
    settled: bool

    @property
    def point(self) -> np.ndarray:
        return np.concatenate([self.latent, self.scales])


def find_mode(predict: Predict, likelihood: Likelihood, start: np.ndarray) -> Mode:
    """Climb from the point `start`."""
    evaluate = evaluator(predict, likelihood)
    latent, scales = np.split(start, [-len(likelihood.scale_centre)])
    values, damping = evaluate(latent), 1.0
    for done in range(MOST_STEPS):
        local = Curvature(values, jacobian(evaluate, latent, values), scales, likelihood)
        gain = local.gradient @ local.step / 2
        mode = Mode(latent, scales, local, False)
        if gain < NEAR:
            scale_step = np.clip(np.linalg.solve(local.scale_information, local.scale_gradient), -0.5, 0.5)
            if gain < SETTLED and np.abs(scale_step).max() < 0.02:
                return mode._replace(settled=True)
            scales = scales + 0.6 * scale_step
            local = Curvature(values, local.jacobian, scales, likelihood)
        before = density(values, scales, likelihood)
        for _ in range(12):
            step = np.linalg.solve(local.information + damping * np.eye(len(latent)), local.gradient)
            trial = latent + (step if done < FULL_STEPS else step / 2)
            if density(tried := evaluate(trial), scales, likelihood) >= before:
                latent, values, damping = trial, tried, max(damping / 5, 1e-3)
                break
            damping = max(damping * 5, 0.1)
    return mode


def density(values: np.ndarray, scales: np.ndarray, likelihood: Likelihood) -> float:
    log_means, residuals = np.split(values, [len(likelihood.counts)])
    with np.errstate(all="ignore"):
        found = log_density(log_means, residuals, scales, likelihood, np, gammaln)
    return float(found) if np.isfinite(found) else -np.inf
