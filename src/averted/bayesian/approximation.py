"""The quick method, applied to `age_vaccine`."""

import numpy as np

from averted.bayesian.posterior import Posterior
from averted.bayesian.runs import Runs
from averted.sampling import quick
from averted.sampling.mode import Mode


def approximate(posterior: Posterior, mode: Mode, seed: int) -> quick.Approximation:
    """The number infected is the skewed quantity. Counts say little about it, the total effect turns on it, and
    it lies between two bounds: there are no fewer infections than cases, and some people stay susceptible.
    """

    def log_infections(points: np.ndarray) -> np.ndarray:
        return np.log(Runs(posterior, points).epidemic.infections.sum(axis=(1, 2)))

    return quick.approximate(posterior.structure, posterior.likelihood, mode, log_infections, seed)
