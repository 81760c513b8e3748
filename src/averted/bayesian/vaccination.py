"""Who in a region was vaccinated, when and with what, by the model's age bands."""

from collections.abc import Mapping
from functools import cached_property
from typing import Any

import numpy as np
import pandas as pd

from averted.config.assumptions import Assumptions
from averted.config.models import ModelSpec
from averted.config.scenarios import BEST, Scenario
from averted.core.notes import Note
from averted.errors import AvertedError
from averted.models import allocation, coverage, products
from averted.models.campaign import before
from averted.results.region import AGES, DOSES, PLATFORMS, UNKNOWN_PLATFORM, Region
from averted.scenarios.timeline import AS_IT_HAPPENED, ELIGIBLE_BY_DECADE, Timeline

# Where the products are not known, two-dose platforms are given equal shares.
DEFAULT_PLATFORMS = {name: 1.0 for name in PLATFORMS if name != "single_dose"}


class Vaccination:
    """`decades` says, by band and decade of AGES, whether the band holds the decade."""

    def __init__(
        self,
        region: Region,
        spec: ModelSpec,
        assumptions: Assumptions,
        timeline: Timeline,
        decades: np.ndarray,
        people: np.ndarray,
        given: bool,
    ) -> None:
        self.region, self.spec, self.assumptions, self.timeline = region, spec, assumptions, timeline
        self.decades, self.people = decades, people
        self.eligible = (
            people if region.ages is None else decades @ (region.ages.to_numpy() * ELIGIBLE_BY_DECADE)
        )
        by_age = region.doses_by_age
        self.ages_observed = spec.allocation == "observed" and by_age is not None and region.ages is not None
        self.orders = [self._order(dose) for dose in DOSES]
        self.bounds = [AGES[decade] for decade in decades.argmax(axis=1)]
        self.best_paths: dict[str, np.ndarray] = {}
        """By scenario: the path of first doses that counterfactuals/best.py found for `priority: best`."""
        self.notes: list[Note] = []
        if given and spec.allocation == "observed" and not self.ages_observed and len(people) > 1:
            code = "oldest_first" if spec.age_priority == 1 else "partly_oldest_first"
            self.notes.append(Note(code, {"uptake": spec.uptake, "share": spec.age_priority}))
        products_known = by_age is not None and by_age["platform"].ne(UNKNOWN_PLATFORM).any()
        if given and not (spec.platforms or region.platforms or products_known):
            self.notes.append(Note("default_platforms"))

    def reached(self, scenario: Scenario = AS_IT_HAPPENED) -> np.ndarray:
        """People who have had each dose, by day, dose and band."""
        if "priority" not in scenario.changes:
            return self._in_usual_order(scenario)
        queue = self.queue(scenario)
        if scenario.priority is None:
            return queue.within_ceiling(self.orders)
        if scenario.priority != BEST:
            return queue.reached(queue.in_turn(allocation.groups(scenario.priority, self.bounds)))
        if scenario.name not in self.best_paths:
            raise AvertedError(
                f"The best allocation for {scenario.name} must be searched for before it is run."
            )
        return queue.reached(self.best_paths[scenario.name])

    def queue(self, scenario: Scenario) -> allocation.Queue:
        """Without `uptake`, the willing are the model's own `uptake`, or as many as are known to have come."""
        willing = self.spec.uptake * self.eligible
        if self.ages_observed:
            willing = np.maximum(willing, self.reached()[self.timeline.dates.get_loc(self.timeline.last), 0])
        ceiling = self.people.copy()
        uptake = {0: scenario.uptake} if isinstance(scenario.uptake, float | int) else scenario.uptake or {}
        for age, share in sorted(uptake.items()):
            bands = np.array(self.bounds) >= age
            ceiling[bands] = willing[bands] = share * self.eligible[bands]
        usual = self._in_usual_order(scenario)
        start = int(np.clip(self.timeline.start(scenario), 0, len(usual)))
        return allocation.Queue(usual, start, willing, self.eligible, self.people, ceiling)

    def unused(self, scenario: Scenario) -> float:
        """The doses that nobody has taken by the last day, because of a ceiling on uptake."""
        left = self._in_usual_order(scenario) - self.reached(scenario)
        return float(left[self.timeline.dates.get_loc(self.timeline.last)].sum())

    def coverage(self, scenario: Scenario = AS_IT_HAPPENED) -> coverage.Coverage:
        return coverage.moves(self.reached(scenario), self.people)

    def protection(self, scenario: Scenario = AS_IT_HAPPENED) -> np.ndarray:
        """−ln(1 − efficacy) of each band's mix of products, by outcome, state and band.

        Where a scenario changes the products part of the way through, the week is a first axis.
        """
        if scenario.priority is None and not scenario.platforms:
            return self._protection(self._products)
        reached, supply = self.reached(scenario), self.supply(scenario)
        if scenario.priority is not None:
            return supply.protection(reached)
        return supply.from_start(
            self._protection(products.raked(self._products, _mix(scenario.platforms))), reached
        )

    def supply(self, scenario: Scenario) -> products.Supply:
        """The products of each day's doses, which go with the doses when those go to other people."""
        usual, start = self._in_usual_order(scenario), max(self.timeline.start(scenario), 0)
        if scenario.platforms:
            mix = np.tile(_mix(scenario.platforms), (len(usual), 2, 1))
        else:
            mix = np.stack(
                [self._daily_mix(dose, usual[:, at].sum(axis=1)) for at, dose in enumerate(DOSES[:2])], 1
            )
        counted = np.arange(len(usual)) >= start
        # A projection's doses leave the past as it was, unless the scenario starts with them.
        if (within := counted & (self.timeline.dates <= self.timeline.last)).any():
            counted = within
        already = before(usual, start)
        return products.Supply(
            mix, 1.0 * counted, *self._efficacy, self.protection(), already if already.any() else None
        )

    def _in_usual_order(self, scenario: Scenario) -> np.ndarray:
        return coverage.allocate(self.timeline.inputs(scenario).doses, self.orders)

    @cached_property
    def _efficacy(self) -> tuple[np.ndarray, np.ndarray]:
        """By platform, outcome and course; and a booster's by outcome."""
        table = self.assumptions.efficacy
        listed = [table.get(name, table["adenovirus"]) for name in PLATFORMS]  # type: ignore[call-overload]
        efficacy = np.array([[each.infection, each.death] for each in listed])
        return efficacy, efficacy[PLATFORMS.index("mrna"), :, 1]

    def _protection(self, counts: np.ndarray) -> np.ndarray:
        return products.protection(counts / counts.sum(axis=2, keepdims=True), *self._efficacy)

    def _order(self, dose: str) -> np.ndarray:
        observed, by_age = None, self.region.doses_by_age
        if self.ages_observed and by_age is not None and len(rows := by_age[by_age["series"] == dose]):
            daily = rows.groupby(["date", "age"])["count"].sum().unstack(fill_value=0)
            observed = daily.reindex(columns=AGES, fill_value=0).cumsum().to_numpy() @ self.decades.T
        uniform = coverage.order(self.people, self.eligible, None)
        if self.spec.allocation == "uniform":
            return uniform
        path = coverage.order(self.people, self.eligible, self.spec.uptake, observed)
        return path if self.ages_observed else coverage.blend(path, uniform, self.spec.age_priority)

    @cached_property
    def _products(self) -> np.ndarray:
        """In proportion to the people who got each, by course, band and platform."""
        found = []
        for dose in DOSES[:2]:
            by_age, mix = self._products_by("age", dose)
            counts = self.decades @ by_age.reindex(AGES, fill_value=0).to_numpy(float)
            # A band with no doses of its own takes the region's mix.
            found.append(counts + 1e-9 * mix)
        return np.array(found)

    def _daily_mix(self, dose: str, totals: np.ndarray) -> np.ndarray:
        """By day and platform. As with ages, the product depends on how many doses came before, not on the date."""
        by_date, mix = self._products_by("date", dose)
        given = np.maximum.accumulate(np.vstack([0 * mix, by_date.cumsum().to_numpy(float)]))
        path = np.vstack([given, given[-1] + self.people.sum() * mix])
        new = np.diff(coverage.along(path, totals), axis=0, prepend=0) + products.TRACE * mix
        return new / new.sum(axis=1, keepdims=True)

    def _products_by(self, key: str, dose: str) -> tuple[pd.DataFrame, np.ndarray]:
        """The doses of each platform by `age` or `date`, as far as those are known, and the region's mix."""
        by_age, overall = self.region.doses_by_age, self.spec.platforms or self.region.platforms
        mix = _mix(overall or DEFAULT_PLATFORMS)
        if self.spec.platforms or by_age is None or not len(rows := by_age[by_age["series"] == dose]):
            return pd.DataFrame(columns=list(PLATFORMS)), mix
        totals = rows.groupby([key, "platform"])["count"].sum().unstack(fill_value=0)
        counts = totals.reindex(columns=list(PLATFORMS), fill_value=0)
        if not overall and counts.to_numpy().any():
            mix = counts.sum().to_numpy() / counts.to_numpy().sum()
        return counts + totals.reindex(columns=[UNKNOWN_PLATFORM], fill_value=0).to_numpy() * mix, mix


def _mix(shares: Mapping[Any, float]) -> np.ndarray:
    """From shares of doses to shares of people: a dose that is a whole course reaches twice as many."""
    mix = np.array([shares.get(name, 0) * (2 if name == "single_dose" else 1) for name in PLATFORMS], float)
    return mix / mix.sum()
