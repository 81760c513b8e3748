"""Running draws of `age_vaccine` again, each with its own path of transmission, under another scenario."""

from collections.abc import Callable, Iterable
from functools import cached_property, partial
from typing import Any, NamedTuple

import jax
import jax.numpy as jnp
import numpy as np
from scipy import fft

from averted import runtime
from averted.bayesian import latent
from averted.bayesian.observations.stream import Signal, WeeklyCounts
from averted.bayesian.posterior import Data, Posterior, Structure
from averted.config.scenarios import Scenario
from averted.models import age_vaccine
from averted.models.compiling import RUN_RARELY, keeps_compiled_code
from averted.models.coverage import Coverage
from averted.models.risks import Inputs, contacts, fatality_ratio, risks
from averted.models.weekly import Epidemic
from averted.scenarios.timeline import AS_IT_HAPPENED

# Draws go through the engine this many at a time, so that any number of them shares compiled code. A day of
# this many fits the processor's fastest cache.
BATCH = 16
FITTED = ("exposure", "exposure_by_age", "pressure", "infections_by_age", "never_infected", "susceptibility")
BY_AGE = ("infections_by_age", "fatal_by_age")


class Batch(NamedTuple):
    """BATCH draws for the daily model. They are on the first axis of `values` and the last of the rest."""

    values: dict[str, Any]
    fatality_factor: Any
    seed: Any
    fitted: dict[str, Any]


class Change(NamedTuple):
    """A scenario, as arrays."""

    inputs: Inputs
    coverage: Coverage
    transmission_scale: Any
    held: Any = 0.0
    """1 to hold everyone's exposure as it was, which gives the direct effect."""
    reaction: Any = 0.0
    """The power of any excess of infectious pressure over the real one by which transmission changes."""


class Outcome(NamedTuple):
    """Arrays have a row for each draw."""

    daily: dict[str, np.ndarray]
    """On each of the model's days: `infections`, and `deaths` on the day that they are reported."""
    by_age: dict[str, np.ndarray]
    """Totals over the days counted, by band: those two and, where they are known, `life_years` and `admissions`."""

    def total(self, name: str) -> np.ndarray:
        return self.by_age[name].sum(axis=1)


class Runs:
    """The arrays of `draws`, `epidemic`, `signals` and `fitted` have a row for each of `points`."""

    def __init__(self, posterior: Posterior, points: np.ndarray) -> None:
        self.posterior, self.inputs, self.count = posterior, posterior.inputs, len(points)
        data, scales = jax.device_put(posterior.data), len(posterior.scales)
        rows = np.minimum(np.arange(-(-self.count // BATCH) * BATCH), self.count - 1).reshape(-1, BATCH)

        def prepare(chosen: np.ndarray) -> tuple[Any, Batch]:
            values, incidence, factor, *described = _describe(
                posterior.structure, data, points[chosen, :-scales]
            )
            values = {name: values[name] for name in posterior.latent_names}
            return described, _backwards(data.latent, values, factor, incidence)

        described, self.batches = zip(*_in_threads(prepare, rows), strict=True)
        draws, epidemic, signals = jax.tree.map(
            lambda *parts: np.concatenate(parts)[: self.count], *described
        )
        self.epidemic: Epidemic = epidemic
        self.signals: dict[str, Signal] = signals
        self.draws: dict[str, np.ndarray] = draws | {
            each.name: np.exp(points[:, at]) for at, each in enumerate(posterior.scales, -scales)
        }
        self._weights: dict[tuple[int, int], list[Any]] = {}

    @cached_property
    def fitted(self) -> dict[str, np.ndarray]:
        """By draw and day, of the epidemic as it happened."""
        found = self._joined([batch.fitted for batch in self.batches])
        rate = found["exposure"] / found["pressure"] / self.inputs.arrays.progression
        return {
            "infections": found["infections_by_age"].sum(axis=2),
            "never_infected": found["never_infected"],
            "reproduction": rate * found["susceptibility"],
            "reproduction_without_immunity": rate * self._mixing[:, None],
        }

    @cached_property
    def actual(self) -> Outcome:
        """Of the campaign as it happened."""
        return self.run()

    @property
    def share_infected(self) -> np.ndarray:
        """Ever, by the last day counted."""
        return 1 - self.fitted["never_infected"][:, self.inputs.counted.stop - 1]

    @property
    def _mixing(self) -> np.ndarray:
        """The largest eigenvalue of the next-generation matrix without immunity, for a transmission rate of 1."""
        inputs = self.inputs.arrays
        contact = contacts(self.draws["older_contact"][:, None], inputs)
        matrix = inputs.form.mixing * (contact**2 * inputs.people / inputs.people.sum())[:, None]
        return np.abs(np.linalg.eigvals(matrix)).max(axis=1)

    def change(self, scenario: Scenario = AS_IT_HAPPENED, direct: bool = False) -> Change:
        inputs, vaccination = self.inputs, self.inputs.vaccination
        return Change(
            inputs.arrays._replace(protection=vaccination.protection(scenario)),
            vaccination.coverage(scenario),
            inputs.timeline.inputs(scenario).transmission_scale * (not direct),
            1.0 * direct,
            float(np.log2(1.0 - inputs.spec.form.reaction)),
        )

    def run(
        self, scenario: Scenario | Change = AS_IT_HAPPENED, direct: bool = False, days: slice | None = None
    ) -> Outcome:
        """With `direct`, everyone's exposure is held as it was. `days` are by default those of the period."""
        change = jax.device_put(scenario if isinstance(scenario, Change) else self.change(scenario, direct))
        pairs = zip(self.batches, self.weights(days or self.inputs.counted), strict=True)
        daily, by_age = self._joined(_in_threads(lambda pair: outcomes(change, *pair), pairs))
        daily["deaths"] = delayed(daily.pop("fatal"), self.signals["deaths"].delay)
        if "admissions" in by_age:
            by_age["admissions"] = by_age["admissions"] * self.signals["admissions"].per_death
        if (left := self.inputs.life_expectancy) is not None:
            by_age["life_years"] = by_age["deaths"] * left
        return Outcome(daily, by_age)

    def weights(self, days: slice) -> list[dict[str, Any]]:
        """For each batch, by day and draw: what an infection on the day adds to each total over `days`."""
        if (key := (days.start, days.stop)) not in self._weights:
            counted = np.zeros((self.count, len(self.inputs.dates)))
            counted[:, days] = 1
            found = {"infections": counted, "deaths": _due(counted, self.signals["deaths"].delay)}
            if signal := self.signals.get("admissions"):
                found["admissions"] = _due(counted * _daily_level(signal), signal.delay)
            padded = {name: np.pad(each, ((0, -self.count % BATCH), (0, 0))) for name, each in found.items()}
            self._weights[key] = [
                jax.device_put({name: each[first : first + BATCH].T for name, each in padded.items()})
                for first in range(0, self.count, BATCH)
            ]
        return self._weights[key]

    @cached_property
    def cases(self) -> np.ndarray:
        signal = self.signals["cases"]
        return delayed(self.fitted["infections"], signal.delay) * _daily_level(signal)

    def _joined(self, parts: list[Any]) -> Any:
        """The batches' arrays as one, with the draws first."""
        return jax.tree.map(
            lambda *each: np.concatenate([np.moveaxis(np.asarray(part), -1, 0) for part in each])[
                : self.count
            ],
            *parts,
        )


def _in_threads(function: Callable[[Any], Any], items: Iterable[Any]) -> list[Any]:
    def finished(item: Any) -> Any:
        return jax.block_until_ready(function(item))

    first, *rest = items
    found = [finished(first)]  # compile once, not in every thread
    return found + runtime.in_threads(finished, rest)


def delayed(events: np.ndarray, delays: np.ndarray) -> np.ndarray:
    """By draw and day, each event counted after its draw's delay."""
    days = events.shape[1]
    length = fft.next_fast_len(days + delays.shape[1], real=True)
    return np.maximum(fft.irfft(fft.rfft(events, length) * fft.rfft(delays, length), length)[:, :days], 0)


def _due(counted: np.ndarray, delays: np.ndarray) -> np.ndarray:
    return delayed(counted[:, ::-1], delays)[:, ::-1]


def _daily_level(signal: Signal) -> np.ndarray:
    return np.repeat(np.exp(signal.log_level), 7, axis=1)


# Optimising this pays off after a few thousand draws, which a workflow reaches and a notebook seldom does.
@partial(jax.jit, static_argnums=0, compiler_options=None if keeps_compiled_code() else RUN_RARELY)
def _describe(structure: Structure, data: Data, points: Any) -> tuple[Any, ...]:
    def one(point: Any) -> tuple[Any, ...]:
        values = structure.values(point, data)
        epidemic = latent.epidemic(values, data.latent)
        predicted = structure.predictions(values, epidemic, data)
        factor, signals = jnp.ones_like(epidemic.fatal), {}
        for stream in structure.streams:
            factor *= stream.fatality_factor(predicted, epidemic, data.streams[stream.name])
            if issubclass(stream, WeeklyCounts):
                signals[stream.name] = stream.signal(values, data.streams[stream.name])
        epidemic = epidemic._replace(
            fatal=epidemic.fatal * factor, fatal_by_state=epidemic.fatal_by_state * factor[:, None]
        )
        draws = (
            predicted | values | {"ifr": fatality_ratio(values, data.latent.inputs), "fatal": epidemic.fatal}
        )
        return values, latent.incidence(values, epidemic, data.latent), factor, draws, epidemic, signals

    return jax.lax.map(one, points)


def _solve(change: Change, batch: Batch, drivers: dict[str, Any], keep: tuple[str, ...]) -> dict[str, Any]:
    found = jax.vmap(lambda values: risks(values, change.inputs, change.coverage), out_axes=-1)(batch.values)
    found = found._replace(fatality=jnp.minimum(found.fatality * batch.fatality_factor[:, None], 1.0))
    return age_vaccine.run(found, change.inputs, change.coverage.moving, batch.seed, drivers, keep)


@jax.jit
def _backwards(data: latent.Data, values: dict[str, Any], factor: Any, incidence: Any) -> Batch:
    """From each draw's incidence to the exposure that yields it."""
    batch = Batch(values, jnp.moveaxis(factor, 0, -1), incidence[:, 0], {})
    fitted = _solve(Change(data.inputs, data.coverage, 1.0), batch, {"incidence": incidence.T}, FITTED)
    return batch._replace(fitted=fitted)


@jax.jit
def outcomes(change: Change, batch: Batch, weights: dict[str, Any]) -> tuple[dict[str, Any], dict[str, Any]]:
    """A batch run forwards: its daily totals, and its weighted totals by age. It can be differentiated."""
    fitted = batch.fitted
    drivers = {
        "transmission_rate": fitted["exposure"] / fitted["pressure"],
        "transmission_scale": change.transmission_scale,
        "held_exposure": change.held * fitted["exposure_by_age"],
        "familiar_pressure": fitted["pressure"],
        "reaction": jnp.full_like(change.transmission_scale, change.reaction),
    }
    found = _solve(change, batch, drivers, BY_AGE)
    infections, fatal = (found[name] for name in BY_AGE)
    by_age = {
        name: ((infections if name == "infections" else fatal) * weight[:, None]).sum(axis=0)
        for name, weight in weights.items()
    }
    return {"infections": infections.sum(axis=1), "fatal": fatal.sum(axis=1)}, by_age
