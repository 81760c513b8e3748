"""A model's predictions and their slopes, at many points in one call of compiled code."""

from collections.abc import Callable
from functools import partial
from typing import Any

import jax
import jax.numpy as jnp
import numpy as np

from averted import runtime
from averted.sampling.likelihood import Likelihood, Predict

# From latent values to the log means and then the residuals. It takes one point, or a row for each of many.
Evaluate = Callable[[np.ndarray], np.ndarray]

POINTS_A_CALL = 24
NUDGE = 1e-6


def evaluator(predict: Predict, likelihood: Likelihood) -> Evaluate:
    data = jax.device_put(likelihood.data)

    def of_a_few(points: np.ndarray) -> np.ndarray:
        padded = np.zeros((POINTS_A_CALL, points.shape[1]))
        padded[: len(points)] = points
        return np.asarray(_predict(predict, padded, len(points), data))[: len(points)]

    def evaluate(points: np.ndarray) -> np.ndarray:
        if points.ndim == 1:
            return of_a_few(points[None])[0]
        parts = [points[first : first + POINTS_A_CALL] for first in range(0, len(points), POINTS_A_CALL)]
        return np.concatenate(runtime.in_threads(of_a_few, parts))

    return evaluate


def trace(predict: Predict, likelihood: Likelihood, latent: np.ndarray) -> None:
    """The part of compiling that runs in Python, which keeps any other thread from doing the same."""
    _predict.lower(predict, np.zeros((POINTS_A_CALL, len(latent))), 1, jax.device_put(likelihood.data))


def jacobian(evaluate: Evaluate, at: np.ndarray, values: np.ndarray) -> np.ndarray:
    """Differences cost less here than compiling derivatives, and the sampler corrects what they miss."""
    return (evaluate(at + NUDGE * np.eye(len(at))) - values).T / NUDGE


@partial(jax.jit, static_argnums=0, compiler_options=runtime.ONE_KERNEL)
def _predict(predict: Predict, points: Any, needed: Any, data: Any) -> Any:
    """Only the first `needed` rows are worked out, so one point costs little and needs no code of its own."""
    one = jax.jit(lambda point: jnp.concatenate(predict(point, data)), inline=True)
    empty = jnp.zeros((len(points), one.eval_shape(points[0]).size))
    return jax.lax.fori_loop(0, needed, lambda row, found: found.at[row].set(one(points[row])), empty)
