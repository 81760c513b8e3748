"""The best use of a region's doses beside the real one and the fixed orders, under each kind of mixing."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np

from averted.bayesian.approximation import approximate
from averted.bayesian.choosing import representative
from averted.bayesian.fit import CHOSEN, deaths_averted
from averted.bayesian.posterior import Posterior
from averted.bayesian.runs import Runs
from averted.config.scenarios import BEST, ORDERS, Scenario
from averted.core.intervals import cells
from averted.core.notes import Note
from averted.counterfactuals.best import TRAINING_DRAWS, best_path
from averted.counterfactuals.refits import Refit, refit
from averted.counterfactuals.replay import PosteriorReplay, posterior_replay
from averted.results.fit import Fit
from averted.results.region import Region
from averted.results.rows import Rows

ACTUAL, BEST_ELSEWHERE = "actual", "best_under_other_mixing"
SCORED = ("deaths", "life_years", "admissions")
NOT_OF_VACCINES = {"name", "transmission", "start", "days_after_immunisation"}
# Draws that score the allocations under the mixing that the study did not fit.
OTHER_DRAWS = 150
# The two kinds of mixing disagree if the best allocation of one keeps less than this of the other's gain.
LEAST_KEPT = 0.5


class Mixing(NamedTuple):
    """Two sets of draws with none in common."""

    training: Runs
    scoring: Runs


def compare_allocations(
    region: Region, fits: Sequence[Fit], scenarios: Sequence[Scenario], lenders: Sequence[Region] = ()
) -> Rows:
    """The rows of `allocations`, `allocation_ages` and `notes`, and the `best_paths` that scenarios run with."""
    rows = Rows()
    wanted = [each for each in scenarios if each.priority == BEST]
    if not wanted or (model := posterior_replay(region, fits, lenders)) is None:
        return rows
    if not (wanted := [each for each in wanted if _can_search(model, each)]):
        return rows
    mixings = _mixings(model, lenders)
    for scenario in wanted:
        paths = {name: best_path(each.training, scenario) for name, each in mixings.items()}
        if (own := next(iter(paths.values()))) is not None:
            rows.add("best_paths", scenario=scenario.name, path=own)
            _compare(rows, model, scenario, mixings, paths)
    return rows


def _can_search(model: PosteriorReplay, scenario: Scenario) -> bool:
    known = scenario.minimise == "deaths" or model.inputs.life_expectancy is not None
    return known and not model.timeline.obstacle(scenario, model.expresses)


def _mixings(model: PosteriorReplay, lenders: Sequence[Region]) -> dict[str, Mixing]:
    """The fit's own mixing comes first. The other is fitted again, by the quick method."""
    own, other = ("proportionate", "contact_matrix")[:: -1 if model.inputs.contact_matrix else 1]
    found = {own: Mixing(Runs(model.posterior, _unscored_draws(model)), model.runs)}
    form = model.inputs.spec.form.model_copy(update={"mixing": other})
    if model.region.contacts is not None and (again := refit(model, form=form)):
        again.posterior.inputs.timeline.borrow(lenders)
        draws = _approximate(again)
        training, scoring = _typical(again.posterior, draws[OTHER_DRAWS:]), draws[:OTHER_DRAWS]
        found[other] = Mixing(Runs(again.posterior, training), Runs(again.posterior, scoring))
    return found


def _unscored_draws(model: PosteriorReplay) -> np.ndarray:
    """Stored draws that scenarios do not rerun; failing those, new ones from around the mode."""
    arrays = model.fit.arrays
    draws = arrays["draws"].reshape(-1, len(arrays["coordinates"]))
    spare = np.delete(draws, arrays["chosen"], axis=0)
    if len(spare) >= TRAINING_DRAWS:
        thinned = spare[:: -(-len(spare) // CHOSEN)]
        return _typical(model.posterior, model.posterior.points(arrays["coordinates"], thinned))
    return _typical(model.posterior, _approximate(Refit(model.posterior, model.posterior.mode(model.mode))))


def _typical(posterior: Posterior, points: np.ndarray) -> np.ndarray:
    """The few that span both effects. A few taken at random can all lean one way, and mislead the search."""
    effects = deaths_averted(Runs(posterior, points))
    return points[representative(TRAINING_DRAWS, effects["deaths_averted"], effects["deaths_averted_direct"])]


def _approximate(fit: Refit) -> np.ndarray:
    """With another seed than that of a quick fit, whose draws these must not repeat."""
    posterior = fit.posterior
    seed = posterior.inputs.settings.seed + 1
    return approximate(posterior, fit.mode, seed).draws * posterior.used


def _compare(
    rows: Rows, model: PosteriorReplay, scenario: Scenario, mixings: dict[str, Mixing], paths: dict[str, Any]
) -> None:
    about = {"region": model.region.id, "model": model.fit.model, "scenario": scenario.name}
    gains: dict[str, dict[str, float]] = {}
    for mixing, (_, runs) in mixings.items():
        vaccination = runs.inputs.vaccination
        options = {ACTUAL: scenario.model_copy(update={"priority": None})}
        options |= {order: scenario.model_copy(update={"priority": order}) for order in ORDERS}
        for found_under, path in paths.items():
            name = BEST if found_under == mixing else BEST_ELSEWHERE
            vaccination.best_paths[name], options[name] = path, scenario.model_copy(update={"name": name})
        results = {name: runs.run(each) for name, each in options.items()}
        without = runs.run(Scenario(**scenario.model_dump(include=NOT_OF_VACCINES), doses=0))
        for outcome in (each for each in SCORED if each in without.by_age):
            totals = {name: each.total(outcome) for name, each in results.items()}
            attainable = without.total(outcome) - totals[BEST]
            for name, total in totals.items():
                values = cells("total", total) | cells("difference", total - totals[ACTUAL])
                if (attainable > 0).all():
                    values |= cells("share_of_best", (without.total(outcome) - total) / attainable, "share_")
                keys = {"mixing": mixing, "allocation": name, "outcome": outcome}
                rows.add("allocations", **about, **keys, **values, warning=model.fit.warning)
            if outcome == scenario.minimise:
                gains[mixing] = {name: float(np.mean(totals[ACTUAL] - each)) for name, each in totals.items()}
        for name in (ACTUAL, BEST):
            for row in _first_doses(runs, options[name]):
                rows.add("allocation_ages", **about, mixing=mixing, allocation=name, **row)
    rows.note(verdict(gains), **about)


def verdict(gains: dict[str, dict[str, float]]) -> Note:
    """Whether the kinds of mixing agree, given the gain of each allocation over the real one under each."""
    if len(gains) < 2:
        return Note("one_mixing")
    if len({max(ORDERS, key=each.__getitem__) for each in gains.values()}) > 1:
        return Note("mixings_differ_on_order")
    for each in gains.values():
        if each[BEST] - each[BEST_ELSEWHERE] > (1 - LEAST_KEPT) * abs(each[BEST]):
            return Note("mixings_differ_on_best")
    return Note("mixings_agree")


def _first_doses(runs: Runs, scenario: Scenario) -> Iterator[dict[str, Any]]:
    """By band, at the end of each week of the campaign."""
    inputs = runs.inputs
    reached = inputs.vaccination.reached(scenario)[:, 0]
    for day in range(6, inputs.counted.stop, 7):
        if reached[day].any():
            for label, people, count in zip(inputs.labels, inputs.people, reached[day], strict=True):
                yield {"date": inputs.dates[day], "age": label, "population": people, "first_doses": count}
