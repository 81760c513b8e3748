"""`age_vaccine` in steps of a week, for a given incidence. The likelihood uses it, being ten times quicker.

With incidence given, what remains to solve is who is infected, and that changes slowly. Scenarios use the daily
model, and tests hold the two together.
"""

from typing import Any, NamedTuple

import jax
import jax.numpy as jnp
import numpy as np

from averted.models.risks import Inputs, Risks, crowding, ill_at_start, susceptibility

# Vaccination and waning act between the middles of consecutive weeks.
MIDWEEK = 3


class Epidemic(NamedTuple):
    """The latent epidemic, as observation streams see it. Every count is dated by the week of infection."""

    within_week: Any
    """By week and day: each day's share of its week's infections."""
    infections: Any
    first_infections: Any
    fatal: Any
    """These three are by week and age band."""
    fatal_by_state: Any
    """By week, vaccine state and age band."""
    susceptible: Any
    """By week: the share of people without immunity from an infection."""
    immune_at_start: Any
    mean_weight: Any
    """By week: what an infection counts for, on average, in the incidence that was given."""

    def daily(self, weekly: Any) -> Any:
        return (self.within_week * weekly[:, None]).ravel()


def transitions(moving: np.ndarray) -> np.ndarray:
    """By week, state left, state reached and band: the share that moves from one midweek to the next."""
    days, states, bands = moving.shape
    nights = np.pad(moving, ((0, MIDWEEK), (0, 0), (0, 0)))[MIDWEEK:].reshape(days // 7, 7, 1, states, bands)
    found = np.tile(np.eye(states)[..., None], (days // 7, 1, 1, bands))
    for night in range(7):
        moved = found * nights[:, night]
        found += np.roll(moved, 1, axis=2) - moved
    return found


def solve(risks: Risks, inputs: Inputs, moves: Any, incidence: Any, weighted: Any = 0.0) -> Epidemic:
    """For one draw. `moves` is from `transitions`, and `incidence` is by day.

    If `weighted` is 1, each infection counts in `incidence` by its fatality, relative to the study's mean IFR.
    """
    people, form = inputs.people, inputs.form
    unit = weighted * people.sum() / (people @ inputs.fatality)
    by_day = incidence.reshape(-1, 7)
    weekly = by_day.sum(axis=1)
    waning = -jnp.expm1(-jnp.roll(risks.immunity_loss, -MIDWEEK).reshape(-1, 7).sum(axis=1))

    def one_week(carry: tuple[Any, ...], week: tuple[Any, ...]) -> tuple[tuple[Any, ...], tuple[Any, ...]]:
        never, waned, immune, infectious = carry
        given, relative_risk, fatality, loss, move = week
        met = form.mixing @ infectious / infectious.sum()
        naive, others = susceptibility(never.sum(axis=0) / (people + 1e-9), form.heterogeneity)
        risk_never, risk_waned = (risks.contact * met * each * relative_risk for each in (naive, others))
        reachable = (risk_never * never + risk_waned * waned).sum() + 1e-9
        at_risk = (fatality * (risk_never * never + risks.reinfection_fatality * risk_waned * waned)).sum()
        weight = 1 - weighted + unit * at_risk / reachable + 1e-9 * weighted
        exposure = given / weight / reachable
        # The week's first infections leave fewer to infect, so the same incidence takes more exposure.
        depletion = (
            risk_never**2 * never * (1 + form.heterogeneity) + risk_waned**2 * waned
        ).sum() / reachable
        exposure *= 1 + exposure * depletion / 2
        first = never * _infected(exposure * risk_never, form.heterogeneity)
        again = waned * _infected(exposure * risk_waned, 0.0)
        after = (never - first, waned - again + loss * immune, (1 - loss) * immune + first + again)
        vaccinated = tuple((move * each[:, None]).sum(axis=0) for each in after)
        infectious = risks.contact * (form.infectiousness @ (first + again)) + 1e-12 * people
        return (*vaccinated, infectious), (first, again, (never + waned).sum(), weight)

    unvaccinated = jnp.zeros(moves.shape[2:]).at[0].set(people)
    at_first = (
        1 - weighted + unit * (risks.contact * people) @ risks.fatality[0, 0] / (risks.contact @ people)
    )
    immune = 2 * ill_at_start(incidence[0] / at_first, inputs) + risks.immune_at_start
    start = ((1 - immune) * unvaccinated, 0 * unvaccinated, immune * unvaccinated, risks.contact * people)
    weeks = (weekly, risks.infection, risks.fatality, waning, moves)
    # For a gradient, recomputing a week costs less than storing all that went into it.
    _, rows = jax.lax.scan(jax.checkpoint(one_week, prevent_cse=False), start, weeks)
    first, again, susceptible, weight = rows
    fatal = risks.fatality * (first + risks.reinfection_fatality * again)
    fatal *= crowding(fatal.sum(axis=(1, 2), keepdims=True) / (7 * people.sum()), form.overload)
    return Epidemic(
        by_day / (weekly[:, None] + 1e-100),
        (first + again).sum(axis=1),
        first.sum(axis=1),
        fatal.sum(axis=1),
        fatal,
        susceptible / people.sum(),
        risks.immune_at_start,
        weight,
    )


def _infected(exposure: Any, heterogeneity: Any) -> Any:
    """The share infected by a week's exposure: the daily model's, to second order, and never above 1."""
    return exposure / (1 + exposure * (9 / 14 + heterogeneity / 2) + exposure**2 / 20)
