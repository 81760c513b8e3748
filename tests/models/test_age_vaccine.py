import jax
import numpy as np
import pytest
import simulated
from scipy.optimize import brentq

from averted.bayesian import latent
from averted.bayesian.inputs import ModelInputs
from averted.bayesian.posterior import Posterior
from averted.config.scenarios import Scenario
from averted.models import age_vaccine, coverage, weekly
from averted.models.risks import risks


@pytest.fixture(scope="module")
def posterior():
    return Posterior(ModelInputs(simulated.region(), simulated.settings("age_vaccine")), ["deaths"])


@pytest.fixture(scope="module")
def values(posterior):
    return posterior.structure.values(posterior.guess(), posterior.data)


@pytest.fixture(scope="module")
def incidence(posterior, values):
    data = posterior.data.latent
    return np.asarray(latent.incidence(values, latent.epidemic(values, data), data))


@pytest.fixture(scope="module")
def run(posterior, values, incidence):
    def run(drivers, campaign=posterior.data.latent.coverage, keep=None, form=None, **changes):
        inputs = posterior.inputs.arrays
        inputs = inputs._replace(form=inputs.form._replace(**form or {}))
        one = jax.tree.map(
            lambda each: np.asarray(each)[..., None], risks(values | changes, inputs, campaign)
        )
        found = age_vaccine.run(one, inputs, campaign.moving, incidence[:1], drivers, keep)
        return {name: np.asarray(each)[..., 0] for name, each in found.items()}

    return run


def test_forwards_gives_back_what_was_fitted(incidence, run):
    keep = ("infections_by_age", "exposure", "pressure")
    fitted = run({"incidence": incidence[:, None]}, keep=keep)
    again = run({"transmission_rate": fitted["exposure"] / fitted["pressure"]}, keep=keep)
    np.testing.assert_allclose(fitted["infections_by_age"].sum(axis=1), incidence, rtol=0.02, atol=1e-6)
    np.testing.assert_allclose(again["infections_by_age"], fitted["infections_by_age"], rtol=1e-8)


@pytest.mark.parametrize(
    "changes", [{}, {"efficacy_death": 3.0}, {"fatality_scale": 2.0, "older_contact": 0.5}]
)
def test_the_spline_alone_sets_the_deaths_whatever_the_fatality_and_the_vaccines(
    posterior, values, run, changes
):
    data, values = posterior.data.latent, values | changes
    wanted = posterior.inputs.mean_fatality * np.asarray(latent.spline(values, data)).reshape(-1, 7).sum(
        axis=1
    )
    epidemic = latent.epidemic(values, data)
    incidence = np.asarray(latent.incidence(values, epidemic, data))
    daily = run({"incidence": incidence[:, None]}, keep=("fatal_by_age",), **changes)["fatal_by_age"]
    for found in (epidemic.fatal.sum(axis=1), daily.sum(axis=1).reshape(-1, 7).sum(axis=1)):
        np.testing.assert_allclose(found, wanted, rtol=0.02, atol=1e-6)


ASSORTATIVE = 0.6 + 3 * np.eye(8) * np.linspace(1.5, 0.5, 8)


@pytest.mark.parametrize(
    "form",
    [{}, {"mixing": ASSORTATIVE}, {"heterogeneity": 1.0}, {"overload": 1.0}, {"conditional": 1.0}],
    ids=lambda form: next(iter(form), "usual"),
)
def test_weekly_steps_give_the_deaths_of_daily_ones_in_every_form(posterior, values, incidence, run, form):
    data = posterior.data.latent
    inputs = data.inputs._replace(form=data.inputs.form._replace(**form))
    coarse = weekly.solve(risks(values, inputs, data.coverage), inputs, data.moves, incidence).fatal
    fine = run({"incidence": incidence[:, None]}, keep=("fatal_by_age",), form=form)["fatal_by_age"]
    fine = fine.reshape(-1, 7, 8).sum(axis=1)
    busy = fine.sum(axis=1) > 5
    # The likelihood takes weekly deaths to be noisy by at least 2%, and their monthly shares by age by 6%.
    np.testing.assert_allclose(coarse[busy].sum(axis=1), fine[busy].sum(axis=1), rtol=0.02)
    monthly = [each[:36].reshape(-1, 4, 8).sum(axis=1) for each in (coarse, fine)]
    np.testing.assert_allclose(*monthly, rtol=0.04, atol=0.01)


@pytest.mark.parametrize("changes", [{}, {"doses": 0}, {"doses": 1000, "shift_days": -200}])
def test_each_age_band_keeps_its_people_under_any_campaign(posterior, run, changes):
    inputs = posterior.inputs
    campaign = inputs.vaccination.coverage(Scenario(name="x", **changes))
    found = run({"transmission_rate": np.full(len(inputs.dates), 3.0)}, campaign)
    people = np.array([found[name] for name in age_vaccine.MODEL.compartments])
    assert people.min() >= -1e-6
    np.testing.assert_allclose(people.sum(axis=(0, 2)) / inputs.people, 1, rtol=1e-10)


@pytest.mark.parametrize(
    ("variance", "escaping"),
    [(0.0, lambda exposure: np.exp(-exposure)), (1.0, lambda exposure: 1 / (1 + exposure))],
    ids=["Kermack and McKendrick", "exponential susceptibility"],
)
def test_an_unchecked_epidemic_reaches_its_final_size(posterior, run, variance, escaping):
    reproduction = 1.8
    found = run(
        {"transmission_rate": reproduction * posterior.inputs.arrays.progression},
        posterior.inputs.vaccination.coverage(Scenario(name="x", doses=0)),
        keep=("never_infected",),
        form={"heterogeneity": variance},
        fatality_scale=1e-9,
        older_contact=1.0,
        immunity_days=1e12,
    )
    escaped = brentq(lambda share: share - escaping(reproduction * (1 - share)), 1e-6, 0.9)
    # The formula is for continuous time. At the peak a day's exposure is 3%, and steps of a day lose half that.
    assert 1 - found["never_infected"][-1] == pytest.approx(1 - escaped, rel=0.015)


def test_the_vaccine_states_hold_the_doses_given_two_weeks_before(posterior, run):
    inputs = posterior.inputs
    found = run({"transmission_rate": np.zeros(len(inputs.dates))})
    by_state = sum(found[name] for name in age_vaccine.MODEL.compartments).sum(axis=2)
    day = inputs.counted.stop
    first, full, _ = inputs.timeline.doses[day - 1 - coverage.PROTECTION_DELAY_DAYS]
    assert full > 0
    np.testing.assert_allclose([by_state[day, 1:].sum(), by_state[day, 2:].sum()], [first, full], rtol=1e-6)


def test_protection_against_death_does_not_move_with_that_against_infection(posterior, values):
    data = posterior.data.latent
    low, high = (
        risks(values | {"efficacy_infection": each}, data.inputs, data.coverage) for each in (0.6, 1.6)
    )
    assert (high.infection[-1, 1:] < low.infection[-1, 1:]).all()
    np.testing.assert_allclose(high.infection * high.fatality, low.infection * low.fatality)


def test_doses_go_to_the_oldest_first_and_then_follow_observed_ages():
    people = np.array([100.0, 50, 20])
    oldest = coverage.allocate(np.array([[10.0], [38]]), [coverage.order(people, people, 0.9)])
    np.testing.assert_allclose(oldest[:, 0], [[0, 0, 10], [0, 20, 18]])
    seen = coverage.allocate(
        np.array([[15.0]]), [coverage.order(people, people, 0.9, np.array([[20.0, 10, 0]]))]
    )
    np.testing.assert_allclose(seen[0, 0], [10, 5, 0])


def test_a_blend_gives_each_order_its_share_of_the_doses():
    people = np.array([100.0, 80, 20])
    oldest, uniform = coverage.order(people, people, 0.9), coverage.order(people, people, None)
    reached = coverage.along(coverage.blend(oldest, uniform, 0.25), np.array([10.0, 40]))
    np.testing.assert_allclose(reached, [[3.75, 3, 0.75 + 2.5], [15, 12 + 5.5, 3 + 4.5]])
