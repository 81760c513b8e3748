"""Running a stored fit again under a scenario, whatever its kind of model."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Protocol

import numpy as np
import pandas as pd

from averted.bayesian.inputs import ModelInputs
from averted.bayesian.posterior import Posterior
from averted.bayesian.runs import Runs
from averted.config.fitting import FitSettings
from averted.config.scenarios import Scenario
from averted.fitting import point
from averted.models import registry
from averted.results.fit import Fit
from averted.results.region import Region
from averted.scenarios.timeline import AS_IT_HAPPENED, Timeline


@dataclass(frozen=True)
class Run:
    """Arrays have a row for each draw; a point fit has one."""

    daily: dict[str, np.ndarray]
    """With a column for each counted day."""
    by_age: dict[str, np.ndarray] = field(default_factory=dict)
    """Totals, with a column for each band."""

    def total(self, name: str) -> np.ndarray:
        return (self.daily if name in self.daily else self.by_age)[name].sum(axis=1)


class Replay(Protocol):
    fit: Fit
    region: Region
    dates: pd.DatetimeIndex
    """The days that are counted."""
    timeline: Timeline
    expresses: frozenset[str]

    @property
    def baseline(self) -> Run: ...

    def run(self, scenario: Scenario) -> Run: ...


class PointReplay:
    def __init__(self, region: Region, fit: Fit) -> None:
        self.fit, self.region = fit, region
        settings = FitSettings(**fit.settings)
        self.setting = point.PointInputs(region, settings.period, settings.spec)
        self.dates, self.timeline = self.setting.dates, self.setting.timeline
        self.expresses = self.setting.variant.expresses

    @cached_property
    def baseline(self) -> Run:
        return self.run(AS_IT_HAPPENED)

    def run(self, scenario: Scenario) -> Run:
        found = self.setting.predict(self.fit.estimates, scenario)
        return Run({name: values[None, : len(self.dates)] for name, values in found.items()})


class PosteriorReplay:
    """Reruns the fit's chosen draws."""

    expresses = frozenset({"doses", "transmission", "priority", "interval", "platforms", "boosters"})

    def __init__(self, region: Region, fit: Fit) -> None:
        self.fit, self.region = fit, region
        self.inputs = ModelInputs(region, FitSettings(**fit.settings))
        self.posterior = Posterior(self.inputs, list(fit.arrays["streams"]))
        draws = fit.arrays["draws"].reshape(-1, len(fit.arrays["coordinates"]))[fit.arrays["chosen"]]
        self.points = self.posterior.points(fit.arrays["coordinates"], draws)
        self.runs = Runs(self.posterior, self.points)
        self.dates, self.timeline = self.inputs.dates[self.inputs.counted], self.inputs.timeline
        self.baseline = self.run(AS_IT_HAPPENED)

    @property
    def mode(self) -> dict[str | None, float]:
        """By coordinate."""
        return dict(zip(self.fit.arrays["coordinates"].tolist(), self.fit.arrays["mode"], strict=True))

    def run(self, scenario: Scenario, direct: bool = False) -> Run:
        """With `direct`, everyone's exposure to the virus is held as it was."""
        found = self.runs.run(scenario, direct)
        return Run({name: each[:, self.inputs.counted] for name, each in found.daily.items()}, found.by_age)


def replay(region: Region, fit: Fit, lenders: Sequence[Region] = ()) -> Replay:
    """`lenders` are the places that scenarios name in `doses_like`."""
    model = (PosteriorReplay if fit.model in registry.POSTERIOR_MODELS else PointReplay)(region, fit)
    model.timeline.borrow(lenders)
    return model


def posterior_replay(
    region: Region, fits: Sequence[Fit], lenders: Sequence[Region] = ()
) -> PosteriorReplay | None:
    """Of the main model, if it is among `fits` and could be fitted."""
    for fit in fits:
        if fit.fitted and fit.model in registry.POSTERIOR_MODELS:
            model = PosteriorReplay(region, fit)
            model.timeline.borrow(lenders)
            return model
    return None
