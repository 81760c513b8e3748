"""Gradients and expected information of a model for counts, at one point."""

from functools import cached_property

import numpy as np
from scipy.linalg import cho_factor, cho_solve
from scipy.special import digamma

from averted.sampling.likelihood import Likelihood


class Curvature:
    """`values` and the rows of `jacobian` are the log means, then the residuals.

    What concerns the scales is worked out only if it is asked for.
    """

    def __init__(
        self, values: np.ndarray, jacobian: np.ndarray, scales: np.ndarray, likelihood: Likelihood
    ) -> None:
        self.jacobian, self._scales, self._likelihood = jacobian, scales, likelihood
        self.log_means, self._residuals = np.split(values, [len(likelihood.counts)])
        self._means, self._size = np.exp(self.log_means), np.exp(-2 * likelihood.count_scales @ scales)
        self._precision = np.exp(-2 * likelihood.residual_scales @ scales)
        damped = likelihood.seen * self._size / (self._means + self._size)
        self.weights = np.concatenate([damped * self._means, self._precision])
        self._scores = np.concatenate(
            [damped * (likelihood.counts - self._means), -self._residuals * self._precision]
        )
        self.gradient = self._scores @ jacobian
        self.information = self._information(self.weights) + 1e-9 * np.eye(jacobian.shape[1])
        self._root = cho_factor(self.information)

    @cached_property
    def covariance(self) -> np.ndarray:
        return cho_solve(self._root, np.eye(len(self.gradient)))

    @property
    def step(self) -> np.ndarray:
        """Of Fisher scoring, with no damping."""
        return cho_solve(self._root, self.gradient)

    @cached_property
    def information_by_scale(self) -> np.ndarray:
        """The part of the information that goes as 1 / scale², for each scale."""
        return np.array([self._information(self.weights * each) for each in self._due.T])

    @property
    def gradient_by_scale(self) -> np.ndarray:
        """The same for the gradient."""
        return (self._scores[:, None] * self._due).T @ self.jacobian

    @cached_property
    def scale_gradient(self) -> np.ndarray:
        """Of the Laplace approximation with the latent values integrated out, as is `scale_information`."""
        given, means, size = self._likelihood, self._means, self._size
        by_size = (
            digamma(given.counts + size)
            - digamma(size)
            - np.log1p(means / size)
            + (means - given.counts) / (means + size)
        )
        return (
            (-2 * given.seen * size * by_size) @ given.count_scales
            + (self._residuals**2 * self._precision - 1) @ given.residual_scales
            + self._leverage @ self._due
            - (self._scales - given.scale_centre) / given.scale_spread**2
        )

    @cached_property
    def scale_information(self) -> np.ndarray:
        shares = self.covariance @ self.information_by_scale
        return 2 * np.einsum("gij,hji->gh", shares, shares) + np.diag(
            2 * (1 - 2 * self._leverage) @ self._due**2 + self._likelihood.scale_spread**-2.0
        )

    @cached_property
    def _due(self) -> np.ndarray:
        """For each row and scale, the share of the row's variance that is due to the scale."""
        given = self._likelihood
        of_counts = given.seen * self._means / (self._means + self._size)
        return np.concatenate([of_counts[:, None] * given.count_scales, given.residual_scales])

    @cached_property
    def _leverage(self) -> np.ndarray:
        return self.weights * (self.jacobian @ self.covariance * self.jacobian).sum(axis=1)

    def _information(self, weights: np.ndarray) -> np.ndarray:
        """Most of a scale's weights are zero, and their rows are skipped."""
        rows = np.flatnonzero(weights)
        weighted = np.sqrt(weights[rows])[:, None] * self.jacobian[rows]
        return weighted.T @ weighted
