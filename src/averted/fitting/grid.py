"""Moreira and Petry's staged grid search, on the batched engine."""

from functools import partial
from typing import Any

import jax
import jax.numpy as jnp
import numpy as np

from averted import runtime
from averted.fitting import objective
from averted.fitting.problem import Candidate, Form, Numbers, Problem, predict
from averted.models.compiling import RUN_OFTEN

# A batch this size keeps its trajectories in the processor's cache.
BATCH = 128
BATCHES_PER_CALL = 8
FIRST_GRID = 200_000
REFINING_GRID = 3_200
REFINEMENTS = 14
KEPT = 6


def staged_search(problem: Problem) -> list[Candidate]:
    """Search each stage's unknowns against its series, then refine all together. The best comes first.

    The paper does not give its grids. Ours starts with one over the whole range, and then recentres a
    small, shrinking grid on each of the best few points.
    """
    names = problem.form.names
    observed = problem.numbers.observed
    stages = [
        ({series: observed[series]}, np.isin(names, unknowns))
        for series, unknowns in problem.form.variant.stages
        if series in observed and np.isin(names, unknowns).any()
    ] or [(observed, np.ones(len(names), bool))]

    leaders = [np.full(len(names), 0.1)]
    for series, free in stages:
        stage = Problem(problem.form, problem.numbers._replace(observed=series))
        first = len(leaders) == 1
        points = _points(FIRST_GRID if first else REFINING_GRID, free)
        found = [
            each
            for centre in leaders
            for each in scan(stage, *_box(centre, free, 1.0), points)[: KEPT if first else 1]
        ]
        leaders = [_refine(stage, each.unit, free, 1 / (points.max() - 1)).unit for each in found] or leaders
    everything = np.ones(len(names), bool)
    return sorted((_refine(problem, unit, everything, 0.02) for unit in leaders), key=lambda each: each.loss)


def scan(problem: Problem, low: np.ndarray, high: np.ndarray, points: np.ndarray) -> list[Candidate]:
    """The best few of the grid with `points` values on each axis of a box within the unit cube.

    Candidates are made from their index as they are needed, so memory does not grow with the grid.
    """
    size, per_call = int(np.prod(points)), BATCH * BATCHES_PER_CALL
    numbers = jax.device_put(problem.numbers)

    def best_of(offsets: range) -> list[tuple[float, int]]:
        best: list[tuple[float, int]] = []
        for offset in offsets:
            index = np.minimum(offset + np.arange(per_call), size - 1)
            units = units_at(index).reshape(len(points), BATCHES_PER_CALL, BATCH).swapaxes(0, 1)
            needed = min(-(-(size - offset) // BATCH), BATCHES_PER_CALL)
            losses = np.asarray(_losses(problem.form, numbers, units, needed)).ravel()
            winner = int(losses.argmin())
            if np.isfinite(losses[winner]):
                best = sorted([*best, (float(losses[winner]), int(index[winner]))])[:KEPT]
        return best

    def units_at(index: np.ndarray) -> np.ndarray:
        steps = np.array(np.unravel_index(index, points))
        return low[:, None] + steps * ((high - low) / np.maximum(points - 1, 1))[:, None]

    threads = runtime.workers()
    shares = runtime.in_threads(
        best_of, [range(each * per_call, size, threads * per_call) for each in range(threads)]
    )
    winners = sorted(winner for share in shares for winner in share)[:KEPT]
    return [Candidate(loss, units_at(np.array([index]))[:, 0]) for loss, index in winners]


@partial(jax.jit, static_argnums=0, compiler_options=RUN_OFTEN)
def _losses(form: Form, numbers: Numbers, units: Any, needed: Any) -> Any:
    """Those of the first `needed` batches. The rest only fill up the last call, and get infinity."""

    def batch(index: Any, losses: Any) -> Any:
        predicted = predict(form, numbers, units[index])
        return losses.at[index].set(objective.loss(predicted, numbers.observed, form.smooth))

    return jax.lax.fori_loop(0, needed, batch, jnp.full((BATCHES_PER_CALL, BATCH), jnp.inf))


def _refine(problem: Problem, centre: np.ndarray, free: np.ndarray, radius: float) -> Candidate:
    best = Candidate(np.inf, centre)
    for _ in range(REFINEMENTS):
        found = scan(problem, *_box(best.unit, free, radius), _points(REFINING_GRID, free))
        best = min([best, *found[:1]], key=lambda each: each.loss)
        radius *= 0.75
    return best


def _box(centre: np.ndarray, free: np.ndarray, radius: float) -> tuple[np.ndarray, np.ndarray]:
    return np.clip(centre - radius * free, 0, 1), np.clip(centre + radius * free, 0, 1)


def _points(budget: int, free: np.ndarray) -> np.ndarray:
    return np.where(free, min(max(int(budget ** (1 / free.sum())), 2), 31), 1)
