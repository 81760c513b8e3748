"""Fixed-step solvers, compiled with JAX in 64-bit floats.

The order of operations within day d, from t = d to t = d + 1:

1. The day's inputs are read, and held until its end.
2. The continuous flows are integrated, in `substeps` equal steps.
3. The nightly flows move, one after another, each seeing the state that the last one left.
4. The model's memory is updated.
"""

import math
from collections.abc import Callable, Mapping
from functools import partial
from typing import Any, Literal

import jax
import jax.numpy as jnp
import numpy as np

from averted.models.compartments import Flow, Model, Values, move

jax.config.update("jax_enable_x64", True)

Method = Literal["rk4", "euler"]
Arrays = dict[str, Any]

# Over the 20 e-foldings from one case to a nation, RK4's error is about z⁴/20 of the peak, where z is the
# step times the fastest rate. This z keeps it under 1e-4.
RATE_PER_STEP = 0.2
# Inside a JAX transformation the rates are unknown; this many steps cover rates up to 3.2 a day.
TRACED_SUBSTEPS = 16
# By stage: its time as a share of the step, its weight in sixths, and the time of the next stage.
RK4 = (np.array([0, 0.5, 0.5, 1]), np.array([1.0, 2, 2, 1]), np.array([0.5, 0.5, 1, 0]))
# With the stages spelt out, XLA repeats them all for each compartment. In a larger model a loop is quicker.
MOST_FLOWS_UNROLLED = 4


def solve(
    model: Model,
    parameters: Mapping[str, Any],
    initial: Mapping[str, Any],
    days: int,
    *,
    inputs: Mapping[str, Any] | None = None,
    method: Method = "rk4",
    substeps: Any = None,
    keep: tuple[str, ...] | None = None,
    clip: bool = False,
    until: Any = None,
) -> Arrays:
    """Run `model` for `days`, and return an array for each name in `keep`, with time as its first axis.

    A compartment has `days + 1` rows, from t = 0. A flow has one row a day, the people that it moved. A
    derived quantity has its value at the start of each day. `keep` defaults to all compartments and flows.

    Compartments missing from `initial` start empty. Parameters and initial values broadcast together, so a
    batch is one more (last) axis. `inputs` have one row a day. `substeps` defaults to enough for RK4 to be
    within 1e-4 of the peak; a traced number works too, but only for forward-mode derivatives. `clip` sets
    negative compartments to zero after each step, which creates people: it is for replicating work that did.
    `until` stops the solve after that many days, and leaves the later rows zero. It may be traced, so that one
    compiled solve serves series of many lengths; again only for forward-mode derivatives.
    """
    inputs = inputs or {}
    if substeps is None:
        substeps = _default_substeps(model, parameters, inputs)
    fixed = substeps if isinstance(substeps, int) else None
    traced = substeps if fixed is None else None
    return _solve(
        dict(parameters), dict(initial), dict(inputs), traced, until, model, days, method, fixed, keep, clip
    )


def substeps_needed(model: Model, parameters: Mapping[str, Any], inputs: Mapping[str, Any]) -> jax.Array:
    """The default number of sub-steps as a traced value, for searches that roam over rates."""
    largest = {name: jnp.max(value) for name, value in {**model.defaults, **parameters, **inputs}.items()}
    return jnp.clip(jnp.ceil(model.fastest(Values(**largest)) / RATE_PER_STEP), 1, 1000).astype(int)


def _default_substeps(model: Model, parameters: Mapping[str, Any], inputs: Mapping[str, Any]) -> int:
    largest = {**model.defaults, **parameters, **inputs}
    for name, value in largest.items():
        if isinstance(value, jax.core.Tracer):
            return TRACED_SUBSTEPS
        if not isinstance(value, float | int):
            largest[name] = float(np.nanmax(value))
    return max(1, math.ceil(model.fastest(Values(**largest)) / RATE_PER_STEP))


@partial(jax.jit, static_argnums=(5, 6, 7, 8, 9, 10))
def _solve(
    parameters: Arrays,
    initial: Arrays,
    inputs: Arrays,
    traced_substeps: Any,
    until: Any,
    model: Model,
    days: int,
    method: Method,
    fixed_substeps: int | None,
    keep: tuple[str, ...] | None,
    clip: bool,
) -> Arrays:
    _check(model, initial, inputs, days, method, fixed_substeps)
    keep = keep or (*model.compartments, *(flow.name for flow in model.flows))
    continuous = tuple(flow for flow in model.flows if not flow.nightly)
    substeps = fixed_substeps or traced_substeps
    length = 1.0 / substeps

    def one_day(carry: tuple[Arrays, Arrays], today: Arrays) -> tuple[tuple[Arrays, Arrays], Arrays]:
        state, memory = carry
        known = {**parameters, **memory, **today}
        given = {**model.defaults, **known, **state, "t": today["day"] * 1.0}
        morning = model.values(given)
        derived = {name for name, each in vars(morning).items() if each is not given.get(name)}

        def substep(index: Any, so_far: tuple[Arrays, Arrays]) -> tuple[Arrays, Arrays]:
            before, totals = so_far
            if method == "euler" and fixed_substeps == 1:  # XLA would work out the morning's values again
                amounts = {flow.name: flow.rate(morning) for flow in continuous}
            else:
                amounts = _step(
                    model, continuous, method, before, known, today["day"] + index * length, length
                )
            after = move(before, continuous, amounts)
            if clip:
                after = {name: jnp.maximum(value, 0.0) for name, value in after.items()}
            return after, {name: totals[name] + amounts[name] for name in totals}

        zero = jnp.zeros_like(state[model.compartments[0]])
        start = (state, {flow.name: zero for flow in continuous})
        state, moved = (
            substep(0, start) if fixed_substeps == 1 else jax.lax.fori_loop(0, substeps, substep, start)
        )

        def tonight() -> Values:
            return model.deferred({**known, **state, **moved, "t": today["day"] + 1.0}, derived)

        for flow in model.flows:
            if flow.nightly:
                moved[flow.name] = flow.rate(tonight()) + zero
                state = move(state, (flow,), moved)
        if model.remember is not None:
            memory = dict(model.remember(tonight()))
        available = {**vars(morning), **moved}
        for name in sorted(set(keep) - available.keys()):
            raise ValueError(f"{model.name} has nothing called {name} to keep")
        return (state, memory), {name: available[name] for name in keep}

    # A day more is run where compartments are kept: it is cheaper than joining the first row to the rest.
    steps = days + any(name in model.compartments for name in keep)
    daily = {name: _extend(jnp.asarray(value), days, steps) for name, value in inputs.items()}
    daily["day"] = jnp.arange(steps)
    first = {name: value[0] for name, value in daily.items()}
    carry = _first_carry(model, {**parameters, **first}, initial)
    if until is None:
        # Going backwards, recomputing a day costs less than storing all that went into it.
        _, rows = jax.lax.scan(jax.checkpoint(one_day, prevent_cse=False), carry, daily)
    else:
        rows = _scan_until(one_day, carry, daily, jnp.minimum(until + steps - days, steps))
    return {name: value if name in model.compartments else value[:days] for name, value in rows.items()}


def _scan_until(one_day: Callable[..., Any], carry: Any, daily: Arrays, stop: Any) -> Arrays:
    """The rows of `jax.lax.scan`, of which only the first `stop` are worked out."""

    def on(day: Any) -> Arrays:
        return {
            name: jax.lax.dynamic_index_in_dim(value, day, keepdims=False, allow_negative_indices=False)
            for name, value in daily.items()
        }

    def advance(day: Any, so_far: tuple[Any, Arrays]) -> tuple[Any, Arrays]:
        after, row = traced_once(so_far[0], on(day))
        return after, {
            name: jax.lax.dynamic_update_index_in_dim(rows, row[name], day, 0, allow_negative_indices=False)
            for name, rows in so_far[1].items()
        }

    traced_once = jax.jit(one_day, inline=True)
    _, shapes = traced_once.eval_shape(carry, on(0))
    empty = {name: jnp.zeros((len(daily["day"]), *each.shape), each.dtype) for name, each in shapes.items()}
    return jax.lax.fori_loop(0, stop, advance, (carry, empty))[1]


def _step(
    model: Model, flows: tuple[Flow, ...], method: Method, state: Arrays, known: Arrays, t: Any, length: Any
) -> Arrays:
    """The people that each flow moves in one step."""

    def rates(at: Arrays, time: Any) -> Arrays:
        values = model.values({**known, **at, "t": time})
        return {flow.name: flow.rate(values) for flow in flows}

    if method == "euler":
        return {name: length * slope for name, slope in rates(state, t).items()}

    def stage(so_far: tuple[Arrays, Arrays], tableau: tuple[Any, ...]) -> tuple[tuple[Arrays, Arrays], None]:
        (at, totals), (node, weight, following) = so_far, tableau
        slopes = rates(at, t + node * length)
        ahead = move(state, flows, {name: following * length * slope for name, slope in slopes.items()})
        return (ahead, {name: totals[name] + weight * slope for name, slope in slopes.items()}), None

    start = (state, {flow.name: jnp.zeros_like(state[model.compartments[0]]) for flow in flows})
    (_, totals), _ = jax.lax.scan(stage, start, RK4, unroll=len(flows) <= MOST_FLOWS_UNROLLED)
    return {name: length / 6 * total for name, total in totals.items()}


def _first_carry(model: Model, known: Arrays, initial: Arrays) -> tuple[Arrays, Arrays]:
    """The starting state, every compartment in the one shape that it will have once the flows have acted."""
    shape = jnp.broadcast_shapes(*(jnp.shape(value) for value in initial.values()))
    for _ in range(2):
        state = {name: jnp.zeros(shape) + initial.get(name, 0.0) for name in model.compartments}
        known = {**known, **state, "t": 0.0, **{flow.name: jnp.zeros(shape) for flow in model.flows}}
        memory = dict(model.memory(Values(**{**model.defaults, **known}))) if model.memory else {}
        values = model.values({**known, **memory})
        shape = jnp.broadcast_shapes(shape, *(jnp.shape(flow.rate(values)) for flow in model.flows))
    return state, memory


def _extend(value: jax.Array, days: int, steps: int) -> jax.Array:
    return value[:steps] if len(value) >= steps else jnp.concatenate([value, value[days - 1 :]])


def _check(
    model: Model, initial: Arrays, inputs: Arrays, days: int, method: str, substeps: int | None
) -> None:
    if substeps is not None and substeps < 1:
        raise ValueError(f"substeps is {substeps}, and a solve takes at least one step a day")
    if method not in ("rk4", "euler"):
        raise ValueError(f"unknown method {method!r}: use 'rk4' or 'euler'")
    for name in initial.keys() - set(model.compartments):
        raise ValueError(f"{model.name} has no compartment {name}; it has {', '.join(model.compartments)}")
    for name, value in inputs.items():
        if jnp.ndim(value) == 0 or len(value) < days:
            raise ValueError(f"input {name} needs a row for each of the {days} days")
