"""Bounded multi-start least squares with exact Jacobians."""

from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import Any

import jax
import jax.numpy as jnp
import numpy as np
from scipy.linalg.lapack import dgeqrf
from scipy.optimize import least_squares

from averted.fitting import objective
from averted.fitting.problem import Candidate, Form, Numbers, Problem, predict
from averted.models.compiling import RUN_OFTEN, RUN_RARELY

SCREENED_PER_START = 24
APPROACH_STEPS = 15
FIT_STEPS = 40
POLISH_STEPS = 300


def multi_start(
    problem: Problem, seed: int, starts: int, also: Sequence[np.ndarray] = (), polish: bool = True
) -> Candidate | None:
    """The best fit from `starts` random points and those in `also`; None if every one diverges.

    R² is flat wherever the model has no epidemic, so each random start first approaches the data on a log
    scale. Effort is counted in steps, never in seconds, so the result depends on the seed alone.
    """
    leaves, layout = jax.tree.flatten(jax.device_put(problem.numbers))
    screen, linearise = _compiled(problem.form, layout)

    # Nearly every step is accepted and then needs its Jacobian, and a call costs more than a solve: one gives both.
    @lru_cache(maxsize=1)
    def linearised(unit: bytes, logs: bool) -> np.ndarray:
        return _compressed(np.asarray(linearise(leaves, np.append(np.frombuffer(unit), logs))))

    def residuals(unit: np.ndarray, logs: bool) -> np.ndarray:
        return linearised(unit.tobytes(), logs)[:, -1].copy()

    def jacobian(unit: np.ndarray, logs: bool) -> np.ndarray:
        return linearised(unit.tobytes(), logs)[:, :-1].copy()

    def rated(unit: np.ndarray, logs: bool) -> Candidate:
        with np.errstate(over="ignore"):
            loss = float(np.square(residuals(unit, logs)).sum())
        return Candidate(loss if np.isfinite(loss) else np.inf, unit)

    def descend(unit: np.ndarray, logs: bool, steps: int, tolerance: float = 1e-5) -> Candidate:
        start = rated(unit, logs)
        if not np.isfinite(start.loss) or not len(unit):
            return start
        with np.errstate(all="ignore"):  # a step that diverges is refused, and a shorter one tried
            found = least_squares(
                residuals, unit, jacobian, (0, 1), ftol=tolerance, gtol=1e-12, max_nfev=steps, args=(logs,)
            )
        return Candidate(2 * found.cost, found.x)

    random = np.random.default_rng(seed).random((starts * SCREENED_PER_START, len(problem.form.names)))
    losses = np.concatenate([screen(leaves, units) for units in np.split(random, starts)])
    screened = random[np.argsort(np.where(np.isfinite(losses), losses, np.inf), kind="stable")[:starts]]
    # Half stop early on the log scale, which would otherwise lead every start to the same place.
    near = [descend(unit, True, 4 if rank % 2 else APPROACH_STEPS).unit for rank, unit in enumerate(screened)]
    best = min((descend(unit, False, FIT_STEPS) for unit in [*also, *near]), key=lambda each: each.loss)
    if not np.isfinite(best.loss):
        return None
    return descend(best.unit, False, POLISH_STEPS, 1e-9) if polish else best


def _compressed(linearised: np.ndarray) -> np.ndarray:
    """The triangle of a QR decomposition: a problem with a row for each unknown and one more, not for each day.

    Its last column stands for the residuals and the others for the Jacobian. A rotation changes no sum of squares,
    so the search takes the same steps.
    """
    return np.triu(dgeqrf(linearised.T)[0][: len(linearised)])


@lru_cache(maxsize=64)
def _compiled(form: Form, layout: Any) -> tuple[Callable[..., Any], Callable[..., Any]]:
    """Two functions. Both take the problem's numbers as a flat list, which is quicker to pass."""

    def screen(leaves: list[Any], units: Any) -> Any:
        """The squared error of the logarithms at each point."""
        numbers = jax.tree.unflatten(layout, leaves)
        return jax.lax.map(lambda unit: jnp.square(_residuals(form, numbers, unit, True)).sum(), units)

    def linearise(leaves: list[Any], unit_and_logs: Any) -> Any:
        """A row of slopes for each unknown, and below them a row of the residuals."""
        numbers, unit, logs = jax.tree.unflatten(layout, leaves), unit_and_logs[:-1], unit_and_logs[-1] > 0

        def along(direction: Any) -> Any:
            return jax.jvp(lambda at: _residuals(form, numbers, at, logs), (unit,), (direction,))

        values, slopes = jax.vmap(along, out_axes=(None, 0))(jnp.eye(len(unit)))
        return jnp.vstack([jnp.where(jnp.isfinite(slopes), slopes, 0), values])

    return jax.jit(screen, compiler_options=RUN_RARELY), jax.jit(linearise, compiler_options=RUN_OFTEN)


def _residuals(form: Form, numbers: Numbers, unit: Any, logs: Any) -> Any:
    """Their squares add up to 1 − mean R², or with `logs` to a squared error of the logarithms."""
    predicted = predict(form, numbers, unit)
    parts = []
    for name, target in numbers.observed.items():
        curves = jnp.stack(objective.curves(name, predicted[name], target, form.smooth))
        floor = 0.01 * target.curves.max(axis=1, keepdims=True)
        ratio = jnp.log((jnp.abs(curves) + floor) / (target.curves + floor)) * target.reported
        parts.append(jnp.where(logs, ratio, (curves - target.curves) * target.weights).ravel())
    return jnp.concatenate(parts) / jnp.sqrt(objective.curve_count(numbers.observed))
