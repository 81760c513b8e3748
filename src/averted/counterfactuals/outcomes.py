"""Every model's totals under every scenario, as differences from its fit, draw by draw."""

from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache, partial
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from averted.bayesian.inputs import ModelInputs
from averted.config.scenarios import BEST, Scenario
from averted.core.intervals import cells
from averted.core.notes import Note
from averted.counterfactuals import curves
from averted.counterfactuals.main_fit import headline_fit
from averted.counterfactuals.replay import PosteriorReplay, Replay, Run, replay
from averted.results.fit import Fit
from averted.results.region import Region
from averted.results.rows import Rows
from averted.scenarios.timeline import AS_IT_HAPPENED, NO_VACCINE

# Each outcome, with the reason why a simpler model may lack it, and why the main model may.
OUTCOMES = {
    "deaths": ("no_deaths", "no_deaths"),
    "infections": ("model_without_infections", "model_without_infections"),
    "life_years": ("model_without_life_years", "no_life_table"),
    "admissions": ("model_without_admissions", "no_admissions"),
}


class Part(NamedTuple):
    rows: Rows
    curves: list[pd.DataFrame]


Work = Callable[[], Part]


def run_scenarios(
    region: Region,
    fits: Sequence[Fit],
    baselines: Sequence[Fit],
    scenarios: Sequence[Scenario],
    lenders: Sequence[Region] = (),
    allocations: Rows | None = None,
) -> tuple[Rows, pd.DataFrame]:
    """The rows of the tables `scenarios`, `ages` and `notes`, and the region's curves.

    `lenders` are the places named in `doses_like`, and `allocations` is from `compare_allocations`.
    """
    rows, frames = Rows(), []
    for work in parts(region, fits, baselines, scenarios, lenders, allocations).values():
        part = work()
        rows.extend(part.rows)
        frames += part.curves
    return rows, pd.concat(frames) if frames else pd.DataFrame(columns=list(curves.COLUMNS))


def parts(
    region: Region,
    fits: Sequence[Fit],
    baselines: Sequence[Fit],
    scenarios: Sequence[Scenario],
    lenders: Sequence[Region] = (),
    allocations: Rows | None = None,
) -> dict[str, Work]:
    """The same work, not yet done, in a part for each model and scenario. A part's name spells out its scenario."""
    by_model, leading = {fit.model: fit for fit in (*fits, *baselines)}, headline_fit(region, fits)

    @lru_cache(maxsize=1)
    def model(name: str) -> Replay:
        found = replay(region, by_model[name], lenders)
        if isinstance(found, PosteriorReplay):
            found.inputs.vaccination.best_paths |= best_paths(allocations)
        return found

    def under(name: str, scenario: Scenario) -> Part:
        run = _add(rows := Rows(), model(name), scenario)
        if scenario is AS_IT_HAPPENED:
            return Part(rows, list(curves.of_fit(model(name))))
        return Part(rows, [] if run is None else list(curves.of_scenario(model(name), scenario.name, run)))

    def for_headline(name: str) -> Part:
        return Part(
            Rows(), list(curves.of_scenario(model(name), NO_VACCINE.name, model(name).run(NO_VACCINE)))
        )

    def of_baseline(name: str) -> Part:
        return Part(Rows(), list(curves.of_fit(model(name))))

    found: dict[str, Work] = {}
    for fit in filter(lambda each: each.fitted, fits):
        for scenario in (AS_IT_HAPPENED, *scenarios):
            found[f"{fit.model} {scenario.model_dump_json()}"] = partial(under, fit.model, scenario)
        if fit is leading and NO_VACCINE.name not in [each.name for each in scenarios]:
            found[f"{fit.model} for the headline"] = partial(for_headline, fit.model)
    return found | {fit.model: partial(of_baseline, fit.model) for fit in baselines if fit.fitted}


def best_paths(allocations: Rows | None) -> dict[str, np.ndarray]:
    return {row["scenario"]: np.array(row["path"]) for row in (allocations or Rows())["best_paths"]}


def obstacle_to(scenario: Scenario, inputs: ModelInputs) -> Note | None:
    """Why the main model cannot run a scenario here, if it cannot."""
    if found := inputs.timeline.obstacle(scenario, PosteriorReplay.expresses):
        return found
    if scenario.minimise == "life_years" and inputs.life_expectancy is None:
        return Note("no_life_table")
    if scenario.priority == BEST and scenario.name not in inputs.vaccination.best_paths:
        return Note("no_best_allocation")
    return None


def _add(rows: Rows, model: Replay, scenario: Scenario) -> Run | None:
    about = {"region": model.region.id, "model": model.fit.model, "scenario": scenario.name}
    flags = {"warning": model.fit.warning, "simulated": model.region.simulated}
    if isinstance(model, PosteriorReplay):
        obstacle = obstacle_to(scenario, model.inputs)
    else:
        obstacle = model.timeline.obstacle(scenario, model.expresses)
    run = None if obstacle else model.run(scenario) if scenario.changes else model.baseline
    if run is not None and not all(np.isfinite(each).all() for each in run.daily.values()):
        obstacle, run = Note("scenario_diverged"), None
    for outcome, reasons in OUTCOMES.items():
        if run is not None and outcome in run.daily | run.by_age:
            values = {"status": "ok", **compared(run.total(outcome), model.baseline.total(outcome))}
        else:
            reason = obstacle.code if obstacle else reasons[isinstance(model, PosteriorReplay)]
            values = {"status": "not_applicable", "reason": reason}
        rows.add("scenarios", **about, outcome=outcome, **values, **flags)
    if run is None:
        if obstacle and not obstacle.code.startswith("model_without"):
            rows.note(obstacle, **about)
        return None
    if caveat := model.timeline.caveat(scenario):
        rows.note(caveat, **about)
    if isinstance(model, PosteriorReplay):
        if scenario.changes_vaccination:
            direct = compared(
                model.run(scenario, direct=True).total("deaths"), model.baseline.total("deaths")
            )
            rows.add("scenarios", **about, outcome="deaths_direct", status="ok", **direct, **flags)
        if scenario.uptake is not None and (unused := model.inputs.vaccination.unused(scenario)) >= 1:
            rows.note(Note("doses_unused", {"doses": unused}), **about)
        for row in _by_age(model, run):
            rows.add("ages", **about, **row, warning=model.fit.warning)
    return run


def compared(total: np.ndarray, baseline: np.ndarray) -> dict[str, float]:
    return cells("total", total) | cells("difference", total - baseline)


def _by_age(model: PosteriorReplay, run: Run) -> Iterator[dict[str, Any]]:
    for outcome, totals in run.by_age.items():
        for band, (label, people) in enumerate(zip(model.inputs.labels, model.inputs.people, strict=True)):
            values = compared(totals[:, band], model.baseline.by_age[outcome][:, band])
            yield {"outcome": outcome, "age": label, "population": people, **values}
