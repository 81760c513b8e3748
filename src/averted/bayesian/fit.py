"""The posterior of `age_vaccine` for one region."""

from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from functools import partial
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from averted import runtime
from averted.bayesian.approximation import approximate
from averted.bayesian.choosing import representative
from averted.bayesian.declarations import moments, natural
from averted.bayesian.inputs import ModelInputs
from averted.bayesian.observations import serosurveys
from averted.bayesian.observations.stream import predictive
from averted.bayesian.posterior import Posterior
from averted.bayesian.runs import Runs
from averted.config.fitting import FitSettings
from averted.core.intervals import LEVELS
from averted.core.notes import Note
from averted.fitting.measures import measures, observations
from averted.results.fit import Fit
from averted.results.region import Region
from averted.results.sufficiency import FEWEST_DEATHS, obstacle
from averted.sampling import evaluation
from averted.sampling.limits import MOST_IMPLAUSIBLE
from averted.sampling.mode import Mode
from averted.scenarios.timeline import NO_VACCINE

# Scenarios rerun this many draws.
CHOSEN = 400
# The floor on susceptibles starts to bear on a fit that comes this close to it.
NEAR_FLOOR = 1.25
TOTAL_TOLERANCE = 0.05


class Drawn(NamedTuple):
    mode: Mode
    draws: np.ndarray
    """By chain, draw and coordinate."""
    metrics: dict[str, float]
    """They say whether to trust the draws."""


def fit_posterior(region: Region, settings: FitSettings) -> Fit:
    period, spec, seed = settings.period, settings.spec, settings.seed
    result = partial(Fit, region.id, spec.name, settings.stored())
    observed = observations(region, period)
    if found := Note("nothing_to_fit") if observed.empty else obstacle(region):
        return result([found])
    inputs = ModelInputs(region, settings)
    posterior = Posterior(inputs)
    used = posterior.used
    try:
        mode, draws, diagnostics = (_approximate if spec.method == "quick" else _sample)(posterior)
    except np.linalg.LinAlgError:
        return result([Note("no_mode")])

    points = draws.reshape(-1, len(used)) * used
    chains = len(draws)
    effects, chosen, runs = _rerun(posterior, points)
    band = predictive(posterior.counts["deaths"], runs.draws, np.random.default_rng(seed))
    values = posterior.natural(points)

    counts = posterior.counts["deaths"].observed.round()
    metrics = {
        **measures(_median_counts(runs, observed.index), observed),
        "parameters": int(used.sum()),
        **diagnostics,
        "weekly_coverage_95": float(
            np.mean(((band[1] <= counts) & (counts <= band[2]))[np.isfinite(counts)])
        ),
    }
    arrays = {
        "streams": np.array(list(posterior.streams)),
        "coordinates": np.array([name for name in posterior.names if name]),
        "draws": draws[..., used],
        "mode": mode.point[used],
        "chosen": chosen,
        "predictive": band[:, : inputs.weeks],
        "deaths_averted": np.empty(0),
        **{name: each.reshape(chains, -1) for name, each in (values | effects).items()},
    }
    rows = [_parameter_row(posterior, name, each) for name, each in values.items()]
    return result([*inputs.notes, *_cautions(runs, metrics)], metrics, rows, arrays)


def _approximate(posterior: Posterior) -> Drawn:
    # The mode is needed first, so its code is traced before the spare core competes for Python's lock.
    evaluation.trace(posterior.structure, posterior.likelihood, posterior.guess()[: -len(posterior.scales)])
    with _on_a_spare_core(lambda: _compile_runs(posterior)):
        mode = posterior.mode()
        found = approximate(posterior, mode, posterior.inputs.settings.seed)
    metrics = {
        "approximate": 1,
        "draws": len(found.draws),
        "implausible_draws": found.implausible,
        "converged": int(mode.settled and found.implausible <= MOST_IMPLAUSIBLE),
    }
    return Drawn(mode, found.draws[None], metrics)


def _sample(posterior: Posterior) -> Drawn:
    from averted.sampling import nuts

    inputs, model = posterior.inputs, (posterior.structure, posterior.likelihood)
    with _on_a_spare_core(lambda: nuts.compile_for(*model, posterior.guess())):
        mode = posterior.mode()
        _compile_runs(posterior)
    effort = inputs.spec.model_dump(include={"chains", "warmup", "draws"})
    sample = nuts.sample(
        *model, mode, posterior.used, seed=inputs.settings.seed, label=inputs.region.id, **effort
    )
    converged = int(sample.diagnostics.converged)
    metrics = {**sample.diagnostics._asdict(), "attempts": sample.attempts, "converged": converged}
    return Drawn(mode, sample.draws, metrics)


def deaths_averted(runs: Runs) -> dict[str, np.ndarray]:
    """The total effect and the direct one, for each draw."""
    actual = runs.actual.total("deaths")
    return {
        "deaths_averted": runs.run(NO_VACCINE).total("deaths") - actual,
        "deaths_averted_direct": runs.run(NO_VACCINE, direct=True).total("deaths") - actual,
    }


def _rerun(posterior: Posterior, points: np.ndarray) -> tuple[dict[str, np.ndarray], np.ndarray, Runs]:
    """The deaths averted in every draw, the positions of the chosen draws, and their runs."""
    count = min(CHOSEN, len(points))
    if not posterior.inputs.vaccinated:
        chosen = ((np.arange(count) + 0.5) * len(points) / count).astype(int)
        return {}, chosen, Runs(posterior, points[chosen])
    parts = []
    for first in range(0, len(points), CHOSEN):  # a few hundred at a time, which bounds the memory
        parts.append(deaths_averted(runs := Runs(posterior, points[first : first + CHOSEN])))
    effects = {name: np.concatenate([part[name] for part in parts]) for name in parts[0]}
    chosen = representative(count, effects["deaths_averted"], effects["deaths_averted_direct"])
    return effects, chosen, runs if len(parts) == 1 else Runs(posterior, points[chosen])


@contextmanager
def _on_a_spare_core(compiling: Callable[[], None]) -> Iterator[None]:
    """Without one, the code is compiled when it is first needed."""
    with ThreadPoolExecutor(1) as pool:
        if runtime.workers() > 1:
            pool.submit(compiling)
        yield


def _compile_runs(posterior: Posterior) -> None:
    Runs(posterior, posterior.guess()[None]).run()


def _median_counts(runs: Runs, dates: pd.Index) -> dict[str, np.ndarray]:
    """From the daily model, so that the measures of fit would show it parting from the weekly one."""
    daily = {"deaths": runs.actual.daily["deaths"] / runs.draws["death_level"][:, None]}
    if "cases" in runs.signals:
        daily["cases"] = runs.cases
    return {
        name: pd.Series(np.median(each, axis=0), runs.inputs.dates).reindex(dates, fill_value=0).to_numpy()
        for name, each in daily.items()
    }


def _parameter_row(posterior: Posterior, name: str, draws: np.ndarray) -> dict[str, Any]:
    prior, share = posterior.priors[name]
    return {
        "parameter": name,
        **dict(zip(("estimate", "lower", "upper"), np.quantile(draws, LEVELS), strict=True)),
        "fixed": False,
        "prior_median": natural(moments(prior, share)[0], share),
        "prior_lower": prior.range[0],
        "prior_upper": prior.range[1],
        "source": prior.source,
    }


def _cautions(runs: Runs, metrics: dict[str, Any]) -> list[Note]:
    inputs, notes = runs.inputs, []
    floor = inputs.assumptions.susceptible_floor
    totals = {name: metrics.get(f"{name}_deaths", 0) for name in ("fitted", "observed")}
    if abs(totals["fitted"] - totals["observed"]) > TOTAL_TOLERANCE * totals["observed"]:
        notes.append(Note("total_missed", totals))
    fewest = float(np.median(runs.epidemic.susceptible[:, : inputs.weeks].min(axis=1)))
    if fewest < NEAR_FLOOR * floor:
        notes.append(Note("near_exhaustion", {"share": fewest, "floor": floor}))
    notes += filter(None, (serosurveys.left_out(inputs, each) for each in serosurveys.listed(inputs)))
    if inputs.vaccinated:
        first_dose = inputs.dates[np.argmax(inputs.timeline.doses[:, 0] > 0)]
        if (since := inputs.region.daily["deaths"].loc[first_dose:].sum()) < FEWEST_DEATHS:
            notes.append(Note("few_deaths_since_doses", {"deaths": since}))
    return notes
