"""Load a region, fit a model, run a scenario and plot it, without Snakemake. docs/notebook.md shows how."""

import json
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, Any

import pandas as pd

from averted import runtime
from averted.config.fitting import FitSettings
from averted.config.load import load_study
from averted.config.regions import RegionSpec
from averted.config.scenarios import BASELINE
from averted.config.study import Study
from averted.core.notes import Note
from averted.data import plan
from averted.data.lenders import load_lenders
from averted.data.load import load_regions
from averted.data.raw import store
from averted.data.readers.frames import frames_as_files
from averted.errors import AvertedError
from averted.models import registry
from averted.outputs import tables
from averted.outputs.by_age import by_age_table
from averted.report.i18n.texts import Texts
from averted.results.exhibits import Figure, Panel, Series, literal
from averted.results.fit import Fit
from averted.results.region import Region
from averted.results.rows import Rows

if TYPE_CHECKING:
    from matplotlib.figure import Figure as Canvas

__all__ = ["fit", "load_region", "plot", "project", "run_scenario"]


@dataclass(frozen=True)
class LoadedRegion:
    daily: pd.DataFrame = field(repr=False)
    repairs: pd.DataFrame = field(repr=False)
    notes: list[str]
    by_age: pd.DataFrame = field(repr=False)
    _region: Region = field(repr=False)
    _keys: dict[str, Any] = field(repr=False)
    _data: Path = field(repr=False)


@dataclass(frozen=True)
class FittedModel:
    metrics: dict[str, float]
    parameters: pd.DataFrame = field(repr=False)
    warning: str | None
    notes: list[str]
    _fit: Fit = field(repr=False)
    _loaded: LoadedRegion = field(repr=False)


@dataclass(frozen=True)
class Outcome:
    totals: pd.DataFrame
    curves: pd.DataFrame = field(repr=False)
    notes: list[str]
    by_age: pd.DataFrame = field(repr=False)
    allocations: pd.DataFrame = field(repr=False)
    allocation_ages: pd.DataFrame = field(repr=False)
    _fitted: FittedModel = field(repr=False)


@dataclass(frozen=True)
class Projected:
    weekly: pd.DataFrame
    totals: pd.DataFrame = field(repr=False)
    hubverse: pd.DataFrame = field(repr=False)


def load_region(
    region: str | Mapping[str, Any], *, data: str | Path = "data/raw", **keys: Any
) -> LoadedRegion:
    """`region` is an entry of a study's `regions`, and `keys` are any other keys of a study, such as `period`.

    Public files are kept in the folder `data`, and downloaded if they are not there. A data frame can
    stand wherever the region takes a `file`.
    """
    with frames_as_files(region) as entry:
        return _load(_as_text({**keys, "regions": [entry]}), Path(data))


def _load(keys: dict[str, Any], data: Path) -> LoadedRegion:
    study = _study(keys)
    (spec,), ages = study.regions, study.posterior_model is not None
    if spec.simulated and not spec.own_files:
        raise AvertedError(f"{spec.id} has no `file`. Only the workflow simulates a region.")
    store.fetch_all(plan.needed_files(spec, ages), data, study.mirror)
    (found,) = load_regions([spec], study.period, store.Store(data, study.pins), ages)
    if found.daily.empty:
        raise AvertedError(f"{spec.id}: {' '.join(_worded(found.notes))} Check the region and `period`.")
    daily = tables.cleaned(found, study.period).set_index("date")
    return LoadedRegion(
        daily, found.repairs, _worded(found.notes), by_age_table(found, study.period), found, keys, data
    )


def fit(region: LoadedRegion, model: str, **settings: Any) -> FittedModel:
    """`settings` are those of a model's entry in a study, such as `fixed` or `draws`."""
    runtime.tune_compiler()
    study = _study({**region._keys, "models": [{"name": model, **settings}], "baselines": []})
    given: dict[str, Any] = {"period": study.period, "spec": study.models[0], "seed": study.seed}
    if model in registry.POSTERIOR_MODELS:
        from averted.bayesian.fit import fit_posterior

        found = fit_posterior(region._region, FitSettings(**given, assumptions=study.assumptions))
    else:
        from averted.fitting.point import fit_point

        found = fit_point(region._region, FitSettings(**given))
    if not found.fitted:
        raise AvertedError(f"{model} in {found.region}: {' '.join(_worded(found.notes))}")
    parameters = pd.DataFrame(found.parameters).set_index("parameter")
    return FittedModel(found.metrics, parameters, found.warning, _worded(found.notes), found, region)


def run_scenario(fitted: FittedModel, **changes: Any) -> Outcome:
    """`changes` are those of a scenario's entry in a study, such as `doses=0` or `shift_days=-90`."""
    from averted.counterfactuals.outcomes import run_scenarios

    loaded = fitted._loaded
    study, lenders, allocations = _prepare(fitted, changes)
    (scenario,) = study.scenarios
    rows, curves = run_scenarios(loaded._region, [fitted._fit], [], [scenario], lenders, allocations)
    rows.extend(allocations)
    totals = tables.frame(rows, "scenarios").drop(columns="truth")
    totals = totals[totals["scenario"] == scenario.name].set_index("outcome")
    if (totals["status"] != "ok").all():
        raise AvertedError(
            f"{fitted._fit.model} cannot run this scenario. {_worded([Note(totals['reason'].iloc[0])])[0]}"
        )
    curves = curves[curves["scenario"].isin([BASELINE, scenario.name])].reset_index(drop=True)
    notes = [Note(row["code"], json.loads(row["values"])) for row in rows["notes"]]
    ages, *compared = (tables.frame(rows, name) for name in ("ages", "allocations", "allocation_ages"))
    ages = ages[ages["scenario"] == scenario.name].reset_index(drop=True)
    return Outcome(totals, curves, _worded(notes), ages, compared[0], compared[1], fitted)


def project(
    fitted: FittedModel, weeks: int | None = None, pace: float | None = None, **changes: Any
) -> Projected:
    """The weeks after the last data, for what happened and for the scenario of `changes`, if any.

    `weeks` and `pace` are a study's `projection_weeks` and `projection_doses`.
    """
    from averted.counterfactuals import projections

    given = {"projection_weeks": weeks, "projection_doses": pace}
    study, lenders, allocations = _prepare(
        fitted, changes, **{k: v for k, v in given.items() if v is not None}
    )
    if not study.projection_weeks:
        raise AvertedError("Say how many weeks to project, as in `project(fitted, 8)`.")
    scenarios = study.scenarios if changes else []
    region, length = fitted._loaded._region, study.projection_weeks
    rows = projections.project(
        region, [fitted._fit], scenarios, length, study.projection_doses, lenders, allocations
    )
    for row in rows["notes"]:
        raise AvertedError(f"{fitted._fit.model} cannot project this. {_worded([Note(row['code'])])[0]}")
    weekly, totals, quantiles = (
        tables.frame(rows, name) for name in ("projections", "projection_totals", "hubverse")
    )
    return Projected(
        weekly.assign(simulated=region.simulated), totals.assign(simulated=region.simulated), quantiles
    )


def _prepare(
    fitted: FittedModel, changes: Mapping[str, Any], **keys: Any
) -> tuple[Study, list[Region], Rows]:
    """The study of one scenario, with any place that it takes doses from and any best allocation."""
    from averted.counterfactuals.allocations import compare_allocations

    loaded = fitted._loaded
    study = _study({**loaded._keys, **keys, "scenarios": [{"name": "scenario", **changes}]})
    codes = [
        each.doses_like
        for each in study.scenarios
        if each.doses_like and each.doses_like != loaded._region.id
    ]
    for code in codes:
        store.fetch_all(plan.needed_files(RegionSpec(id=code), ages=False), loaded._data, study.mirror)
    lenders = load_lenders(codes, [], study.period, store.Store(loaded._data, study.pins))
    return study, lenders, compare_allocations(loaded._region, [fitted._fit], study.scenarios, lenders)


def plot(outcome: Outcome, language: str = "en") -> "Canvas":
    """A matplotlib figure of deaths (or, without them, infections) in the fit and in the scenario."""
    from averted.report.figures.editable import draw

    fitted, name = outcome._fitted, outcome.totals["scenario"].iloc[0]
    quantity = "deaths" if outcome.totals.loc["deaths", "status"] == "ok" else "infections"
    series = []
    if quantity == "deaths":
        observed = fitted._loaded.daily["deaths"]
        series.append(
            Series(
                "labels.reported",
                list(observed.index.strftime("%Y-%m-%d")),
                observed.to_numpy(),
                "points",
                "observed",
            )
        )
    for scenario, label in ((name, literal(name)), (BASELINE, "labels.fit")):
        curve = outcome.curves[
            (outcome.curves["scenario"] == scenario) & (outcome.curves["quantity"] == quantity)
        ]
        bounds = (
            (curve["lower"].to_numpy(), curve["upper"].to_numpy()) if curve["lower"].notna().any() else ()
        )
        days = list(curve["date"].dt.strftime("%Y-%m-%d"))
        series.append(Series(label, days, curve["value"].to_numpy(), "line", scenario, *bounds))
    flags = ["simulated"] * fitted._loaded._region.simulated + ([fitted.warning] if fitted.warning else [])
    return draw(
        Figure(name, literal(name), [Panel(series, f"axes.{quantity}")]), Texts(language), flags, [name]
    )


def _study(keys: Mapping[str, Any]) -> Study:
    return load_study(overrides=keys, overrides_name="Arguments")


def _as_text(value: Any) -> Any:
    """A copy in which paths are text, as in a study file."""
    if isinstance(value, Mapping):
        return {key: _as_text(each) for key, each in value.items()}
    return (
        [_as_text(each) for each in value]
        if isinstance(value, list)
        else str(value)
        if isinstance(value, Path)
        else value
    )


def _worded(notes: list[Note]) -> list[str]:
    texts = Texts("en")
    return [texts(f"notes.{note.code}", **note.values) for note in notes]
