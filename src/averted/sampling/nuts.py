"""NumPyro's No-U-Turn sampler (NUTS), started and preconditioned from the mode, with one thread a chain."""

from collections.abc import Callable
from functools import partial
from typing import Any, NamedTuple

import jax
import jax.numpy as jnp
import numpy as np
from numpyro.infer.hmc_util import IntegratorState, build_tree, euclidean_kinetic_energy, velocity_verlet
from tqdm import tqdm

from averted import runtime
from averted.sampling.diagnostics import Diagnostics, diagnose
from averted.sampling.evaluation import evaluator
from averted.sampling.likelihood import Likelihood, Predict, potential
from averted.sampling.mode import Mode, density
from averted.sampling.reparameterisation import Reparameterisation, learnt_stretch, place, reparameterise

# The mean chance of acceptance that each attempt tunes its step size to. A retry takes shorter steps. At the usual
# 0.8 to 0.85, chains stick in the tail with the most infections, and more of Brazil's fits need the retry.
ACCEPTANCE = (0.92, 0.95)
# Chains that mix but fall short of the checks run on by a third of their length, up to this many times.
MOST_EXTENSIONS = 4
# Longer steps are accepted often enough near the mode, and diverge in the tails.
LONGEST_STEP = 0.38
# By attempt. In coordinates close to a standard normal, the first makes a third of an orbit, and much more is
# wasted. The second makes over half of one, for chains that mix slowly.
PATH_LENGTHS = (2.2, 3.8)
SHALLOWEST_TREE, DEEPEST_TREE = 3, 6
# An attempt is looked at after this share of its draws, and dropped if it is hopeless and another is to come.
PILOT = 0.25


class Sample(NamedTuple):
    draws: np.ndarray
    """By chain, draw and coordinate of the point."""
    diagnostics: Diagnostics
    attempts: int
    steps_per_draw: float


class _Target(NamedTuple):
    coordinates: Reparameterisation
    stretch: Any
    """From the sampler's position to that of `coordinates`, learnt during warm-up."""
    likelihood: Likelihood


class _Draw(NamedTuple):
    """One state of a chain, or several with the axes chain and draw before."""

    position: Any
    energy: Any
    gradient: Any
    point: Any = None
    divergent: Any = None
    steps: Any = None
    acceptance: Any = None


class _Chains:
    """Each chain has its own random numbers, so no result depends on the number of threads."""

    def __init__(self, predict: Predict, target: _Target, chains: int, seed: int) -> None:
        self.predict, self.target, self.step_size = predict, target, 0.25
        self.path_length = PATH_LENGTHS[0]
        self.randoms = [np.random.default_rng([seed, chain]) for chain in range(chains)]
        self.states = [_start(predict, target, random) for random in self.randoms]

    def advance(self, length: int, label: str, acceptance: float | None = None) -> _Draw:
        """With `acceptance`, the step size is tuned towards it."""
        transition = partial(_transition, self.predict, jax.device_put(self.target))

        def run(chain: int) -> tuple[_Draw, float]:
            random, log_sizes, draws = self.randoms[chain], [np.log(self.step_size)], []
            for done in range(length):
                size = np.exp(log_sizes[-1])
                draws.append(_move(transition, self.states[chain], size, self.path_length / size, random))
                self.states[chain] = _Draw(*draws[-1][:3])
                if acceptance is not None:
                    error = (draws[-1].acceptance - acceptance) / np.sqrt(1 - acceptance)
                    log_sizes.append(min(log_sizes[-1] + error / np.sqrt(4 + done), np.log(LONGEST_STEP)))
                bar.update()
            return _stacked(draws), float(np.mean(log_sizes[len(log_sizes) // 2 :]))

        # Compile once, not in every thread.
        _move(transition, self.states[0], 0.3, 1, np.random.default_rng(0))
        bar = tqdm(
            total=length * len(self.states), desc=label.strip(), unit=" draws", mininterval=5, leave=False
        )
        with bar:
            draws, log_sizes = zip(*runtime.in_threads(run, range(len(self.states))), strict=True)
        self.step_size = float(np.exp(np.median(log_sizes)))
        return _stacked(draws)

    def restretch(self, draws: _Draw) -> None:
        size = draws.position.shape[-1]
        change = learnt_stretch(draws.position.reshape(-1, size), draws.gradient.reshape(-1, size))
        self.target = self.target._replace(stretch=self.target.stretch @ change)
        self.states = [
            _Draw(np.linalg.solve(change, each.position), each.energy, each.gradient @ change)
            for each in self.states
        ]


def sample(
    predict: Predict,
    likelihood: Likelihood,
    mode: Mode,
    checked: np.ndarray,
    *,
    chains: int,
    warmup: int,
    draws: int,
    seed: int,
    label: str = "",
) -> Sample:
    """Draw until the coordinates in `checked` pass the checks, or it is clear that they will not."""
    target = _Target(reparameterise(mode, predict, likelihood), np.eye(len(mode.point)), likelihood)
    running = _Chains(predict, target, chains, seed)
    running.advance(warmup // 5, f"{label} warm-up", ACCEPTANCE[0])
    kept = running.advance(warmup // 2, f"{label} warm-up", ACCEPTANCE[0])
    for attempt, (acceptance, path_length) in enumerate(zip(ACCEPTANCE, PATH_LENGTHS, strict=True), 1):
        running.path_length = path_length
        running.restretch(kept)
        running.advance(warmup - warmup // 5 - warmup // 2, f"{label} warm-up", acceptance)
        pilot, parts = int(PILOT * draws), []
        for length in [pilot, draws - pilot, *[draws // 3] * MOST_EXTENSIONS]:
            parts.append(running.advance(length, f"{label} attempt {attempt}"))
            kept = _Draw(*(np.concatenate(each, axis=1) for each in zip(*parts, strict=True)))
            diagnostics = diagnose(kept.point[..., checked], kept.divergent.sum())
            found = Sample(kept.point, diagnostics, attempt, float(kept.steps.mean()))
            whole = len(parts) > 1
            if diagnostics.converged and whole:
                return found
            if diagnostics.hopeless and (whole or attempt < len(ACCEPTANCE)):
                break
    return found


def compile_for(predict: Predict, likelihood: Likelihood, point: np.ndarray) -> None:
    """Compiling needs only the shapes, so it can go on while the mode is being found."""
    size, by_scale = len(point), np.zeros((len(likelihood.scale_centre), len(point)))
    pairs = likelihood.constants * (likelihood.constants + 1) // 2
    still = Reparameterisation(point, np.zeros((size, size)), np.zeros((pairs, size)), by_scale, by_scale)
    transition = partial(_transition, predict, jax.device_put(_Target(still, np.eye(size), likelihood)))
    _move(transition, _Draw(0 * point, np.array(0.0), 0 * point), 0.3, 1, np.random.default_rng(0))


def _stacked(draws: Any) -> _Draw:
    return _Draw(*map(np.array, zip(*draws, strict=True)))


def _start(predict: Predict, target: _Target, random: np.random.Generator) -> _Draw:
    """From a draw of the approximation, moved back towards the mode while it is implausible."""
    evaluate, scales = evaluator(predict, target.likelihood), len(target.likelihood.scale_centre)

    def energy(position: np.ndarray) -> float:
        point, log_volume = place(target.coordinates, position, np)
        return -density(evaluate(point[:-scales]), point[-scales:], target.likelihood) - float(log_volume)

    position = random.standard_normal(len(target.stretch))
    for _ in range(30):
        if energy(position) - energy(0 * position) < 0.6 * len(position) + 5:
            break
        position = position * 0.9
    # The approximation's gradient serves for the first step of warm-up, and saves compiling the real one alone.
    return _Draw(position, np.array(energy(position)), position)


def tree_depth(steps: float, random: np.random.Generator) -> int:
    """A tree has 2^depth − 1 steps. One of two depths is drawn, so that it has `steps` on average.

    Always taking the deeper would nearly double the work for a slightly shorter step.
    """
    points = np.clip(steps + 1, 2**SHALLOWEST_TREE, 2**DEEPEST_TREE)
    depth = int(np.log2(points))
    return depth + int(random.random() < points / 2**depth - 1)


def _move(
    transition: Callable[..., Any], state: _Draw, step_size: float, steps: float, random: np.random.Generator
) -> _Draw:
    depth = tree_depth(steps, random)
    momentum, key = (
        random.standard_normal(len(state.position)),
        random.integers(2**32, size=2, dtype=np.uint32),
    )
    return _Draw(*map(np.asarray, transition(state, momentum, float(step_size), depth, key)))


@partial(jax.jit, static_argnums=0)
def _transition(
    predict: Predict, target: _Target, state: _Draw, momentum: Any, step_size: Any, depth: Any, key: Any
) -> _Draw:
    """The data are arguments, not constants, so every region of the same size shares this compiled code."""

    def energy(position: Any) -> Any:
        point, log_volume = place(target.coordinates, target.stretch @ position)
        return potential(predict, point, target.likelihood) - log_volume

    tree = build_tree(
        velocity_verlet(energy, euclidean_kinetic_energy)[1],
        euclidean_kinetic_energy,
        IntegratorState(state.position, momentum, state.energy, state.gradient),
        jnp.ones(len(momentum)),
        step_size,
        key,
        max_tree_depth=(depth, DEEPEST_TREE),
    )
    return _Draw(
        tree.z_proposal,
        tree.z_proposal_pe,
        tree.z_proposal_grad,
        place(target.coordinates, target.stretch @ tree.z_proposal)[0],
        tree.diverging,
        tree.num_proposals,
        jnp.nan_to_num(tree.sum_accept_probs / tree.num_proposals),
    )
