"""The best allocation and projections, on one quick posterior of a simulated town."""

from dataclasses import replace
from functools import cache
from itertools import permutations

import numpy as np
import pandas as pd
import pytest
import simulated

from averted.bayesian.fit import fit_posterior
from averted.bayesian.latent import log_weight_at_knots
from averted.bayesian.runs import Runs
from averted.config.scenarios import ORDERS, Scenario
from averted.counterfactuals import allocations, best
from averted.counterfactuals.future_draws import continued_draws
from averted.counterfactuals.outcomes import run_scenarios
from averted.counterfactuals.projections import Projection, project
from averted.counterfactuals.replay import PosteriorReplay
from averted.models import coverage
from averted.results.region import AGES, DOSES

BEST = Scenario(name="found", priority="best")
# The twenties meet many people and the old few, so that blocking transmission can compete with protecting the old.
ACTIVITY = np.array([1, 1, 4, 1, 1, 1, 0.5, 0.5, 0.5])


@cache
def region():
    """An early, steady campaign that reaches half of the people."""
    town = simulated.region()
    first = 9000.0 * (np.arange(len(town.daily)) >= 85)
    doses = {"first_doses": first, "full_doses": np.pad(first, (28, 0))[: len(first)], "boosters": 0.0}
    return replace(
        town,
        daily=town.daily.assign(**doses, admissions=np.nan),
        by_age=None,
        later_doses=town.later_doses[list(DOSES)][:0],
        doses_by_age=None,
        contacts=np.outer(ACTIVITY, ACTIVITY * town.ages / town.population),
        life_expectancy=pd.Series(np.linspace(75, 6, len(AGES)), AGES),
    )


@cache
def fit():
    found = fit_posterior(region(), simulated.settings("age_vaccine", method="quick"))
    return replace(found, arrays=found.arrays | {"chosen": found.arrays["chosen"][::4]})


@cache
def model():
    return PosteriorReplay(region(), fit())


@cache
def searched():
    return allocations.compare_allocations(region(), [fit()], [BEST])


def test_best_is_as_good_as_every_fixed_order_on_other_draws_under_each_mixing():
    table = pd.DataFrame(searched()["allocations"]).query("outcome == 'deaths'")
    assert set(table["mixing"]) == {"proportionate", "contact_matrix"}
    for _, rows in table.groupby("mixing"):
        totals = rows.set_index("allocation")["total"]
        assert totals["best"] <= totals[["actual", *ORDERS]].min() * 1.002
    assert [note["code"][:7] for note in searched()["notes"]] == ["mixings"]


def test_the_search_never_sees_a_draw_that_scores_it():
    training = allocations._unscored_draws(model())
    assert not (training[:, None] == model().points).all(axis=2).any()


def test_the_best_allocation_gives_out_the_same_supply_and_runs_as_a_scenario():
    vaccination = model().inputs.vaccination
    vaccination.best_paths[BEST.name] = searched()["best_paths"][0]["path"]
    reached = vaccination.reached(BEST)
    np.testing.assert_allclose(reached.sum(axis=2), vaccination.reached().sum(axis=2), atol=1e-3)
    assert (reached[1:, 1] <= reached[:-1, 0] + 1e-3).all() and (reached <= vaccination.people).all()
    rows, _ = run_scenarios(region(), [fit()], [], [BEST], allocations=searched())
    found = {row["outcome"]: row for row in rows["scenarios"] if row["scenario"] == BEST.name}
    (scored,) = pd.DataFrame(searched()["allocations"]).query(
        "mixing == 'proportionate' and allocation == 'best' and outcome == 'life_years'"
    )["difference"]
    assert found["life_years"]["difference"] == pytest.approx(scored)
    assert (found["admissions"]["status"], found["admissions"]["reason"]) == (
        "not_applicable",
        "no_admissions",
    )


def test_best_matches_a_brute_force_search_where_no_fixed_order_is_best():
    """Only four bands take the vaccine, and every order of them is tried, with the forward model alone.

    The fifties are made frailer than the old, and the twenties busier than anyone.
    """
    inputs = model().inputs
    mixing = np.outer(*[np.array([1, 3, 1, 1, 1, 0.5, 0.5, 0.5])] * 2)
    posterior = model().posterior
    data = posterior.data.latent._replace(
        inputs=inputs.arrays._replace(
            fatality=inputs.arrays.fatality * [1, 1, 1, 1, 10, 1, 0.3, 0.3],
            form=inputs.arrays.form._replace(mixing=mixing),
        )
    )
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(inputs, "arrays", data.inputs)
        patch.setattr(posterior, "data", posterior.data._replace(latent=data))
        runs = Runs(posterior, model().points[:: len(model().points) // best.TRAINING_DRAWS])
        uptake = {0: 0, 20: 0.9, 30: 0, 50: 0.9, 60: 0, 70: 0.9}
        scenario = Scenario(name="small", priority="best", uptake=uptake)
        inputs.vaccination.best_paths["small"] = best.best_path(runs, scenario)

        def deaths(priority):
            return runs.run(scenario.model_copy(update={"priority": priority})).total("deaths").mean()

        every_order = [deaths(list(order)) for order in permutations([20, 50, 70, 80])]
        found, fixed = deaths("best"), min(map(deaths, ORDERS))
    assert min(every_order) < fixed, "the case must need a search"
    assert found <= min(every_order) + 0.01 * (max(every_order) - min(every_order))


def test_the_descent_finds_a_known_optimum_inside_the_constraints():
    wanted = np.array([[0.7, 0.3], [0.2, 0.8]])

    def objective(lots):
        return 1 + ((lots - wanted) ** 2).sum(), 2 * (lots - wanted)

    _, lots = best.descend(objective, np.eye(2)[::-1], np.ones(2), np.array([1.2, 1.2]))
    np.testing.assert_allclose(lots, wanted, atol=0.08)


def test_the_differentiable_moves_are_the_models_own():
    reached, people = (
        model().inputs.vaccination.reached(Scenario(name="u", priority="uniform")),
        model().inputs.people,
    )
    for ours, usual in zip(
        best.differentiable_moves(reached, people), coverage.moves(reached, people), strict=True
    ):
        np.testing.assert_allclose(ours, usual, atol=1e-6)


def test_the_mixings_disagree_on_the_order_or_on_the_best():
    gains = {"oldest_first": 5, "youngest_first": -9, "uniform": 0, "best": 10, "best_under_other_mixing": 8}
    cases = {
        "mixings_agree": {},
        "mixings_differ_on_order": {"uniform": 6},
        "mixings_differ_on_best": {"best_under_other_mixing": 4},
    }
    for code, change in cases.items():
        assert allocations.verdict({"one": gains, "other": gains | change}).code == code
    assert allocations.verdict({"one": gains}).code == "one_mixing"


@cache
def projection():
    return Projection(model(), 6)


def test_a_projection_leaves_the_past_alone_and_grows_less_sure():
    baseline = projection().run()
    np.testing.assert_allclose(
        baseline.daily["deaths"][:, model().inputs.counted],
        model().baseline.daily["deaths"],
        rtol=1e-3,
        atol=1e-6,
    )
    spread = np.log(projection().weekly(baseline, "infections")).std(axis=0)
    assert spread[-1] > 1.2 * spread[0]
    np.testing.assert_allclose(baseline.total("deaths"), projection().weekly(baseline, "deaths").sum(axis=1))


def test_future_steps_have_the_priors_spread_and_cannot_infect_everyone(monkeypatch):
    longer = projection().runs.posterior
    new = [
        at
        for at, name in enumerate(longer.names)
        if str(name).startswith("log_incidence") and name not in model().posterior.names
    ]

    def plain_knots():
        points = continued_draws(model(), longer, np.random.default_rng(0))
        first, weights = longer.names.index("log_incidence_0"), Runs(longer, points).epidemic.mean_weight
        return (points[:, first : new[-1] + 1] - log_weight_at_knots(weights)[:, : new[-1] + 1 - first])[
            :, -len(new) - 2 :
        ]

    growth = np.diff(plain_knots()) / 14
    steps = (growth[:, 1:] - 0.3 * growth[:, :-1]) / model().runs.draws["growth_volatility"][:, None]
    assert steps.std() == pytest.approx(1, abs=0.15)
    monkeypatch.setitem(model().runs.draws, "growth_volatility", np.ones(len(model().points)))
    wild = plain_knots()[:, 2:]
    assert (14 * np.exp(wild).sum(axis=1) < region().population).all()


def test_projected_rows_pair_scenarios_and_give_the_hubs_ordered_quantiles():
    stop = Scenario(name="stop", doses=0, start="2021-02-08")
    rows = project(region(), [fit()], [stop], 6)
    weeks = pd.DataFrame(rows["projections"]).query("outcome == 'infections'").set_index("scenario")
    np.testing.assert_allclose(weeks.loc["baseline", "daily_doses_per_100"], 0.6)
    assert (weeks.loc["stop", "daily_doses_per_100"] == 0).all()
    # A dose protects after two weeks.
    np.testing.assert_allclose(weeks.loc["stop", "difference"].iloc[:2], 0, atol=1e-6)
    assert weeks.loc["stop", "difference_lower"].iloc[-1] > 0
    hub = pd.DataFrame(rows["hubverse"])
    assert set(hub["model_id"]) == {"averted-simulated"}
    for (_, horizon), each in hub.groupby(["scenario_id", "horizon"]):
        assert len(each) == 23 and each["value"].is_monotonic_increasing
        assert set(each["target_end_date"]) == {pd.Timestamp("2021-02-07") + pd.Timedelta(weeks=horizon)}


def test_a_slower_stated_pace_gives_more_infections_with_the_same_transmission():
    slower = Projection(model(), 6, pace=0.0).run().total("infections")
    assert (slower > projection().run().total("infections")).all()
