"""SEIR with waning, by vaccine state and age band, in steps of one day.

S has never been infected, and W is susceptible again. An infection that will be fatal goes straight to D;
its death is reported after a delay. Compartments have the axes vaccine state, age band and draw.

The model runs in two directions. Given the input `incidence`, it works out the exposure that yields it, and
so the transmission rate. Given `transmission_rate`, it runs forwards, as scenarios do. The two agree exactly.
"""

from collections.abc import Mapping
from typing import Any

import jax.numpy as jnp
import numpy as np

from averted.models.compartments import Flow, Model, Values
from averted.models.risks import Inputs, Risks, crowding, ill_at_start, susceptibility
from averted.models.solver import Arrays, solve


def _derive(v: Values) -> Arrays:
    population = v.people.sum()
    infectious = v.contact * _total(v.form.infectiousness[:, None, None] * v.I) / population + 1e-101
    pressure = _total(infectious)
    # Written as a matrix product, this would keep the daily loop from being compiled as one kernel.
    met = _total(v.form.mixing.T[..., None] * infectious[:, None]) / pressure

    never_infected = _total(v.S)
    naive, others = susceptibility(never_infected / (v.people[:, None] + 1e-9), v.form.heterogeneity)
    relative_risk = v.infection_risk[v.week]
    reachable = v.contact * met * _total(relative_risk * (naive * v.S + others * v.W))
    if hasattr(v, "incidence"):
        exposure = v.incidence / (_total(reachable) + 1e-9)
        exposure_by_age = exposure * met
    else:
        caution = jnp.maximum(pressure / v.familiar_pressure, 1.0) ** v.reaction
        exposure = v.transmission_rate * v.transmission_scale * caution * pressure
        exposure_by_age = exposure * met + v.held_exposure

    # The chance q / (1 + q), written so that XLA works out a band's odds once, and not for each vaccine state.
    against_first, against_again = (
        1 / (exposure_by_age * v.contact * each + 1e-100) for each in (naive, others)
    )
    first = relative_risk * v.S / (against_first + relative_risk)
    again = relative_risk * v.W / (against_again + relative_risk)
    uncrowded = _total(v.fatality[v.week] * (first + v.reinfection_fatality * again))
    crowded = crowding(_total(uncrowded) / population, v.form.overload)
    fatality = v.fatality[v.week] * crowded
    return {
        "first": first,
        "again": again,
        "first_fatal": first * fatality,
        "again_fatal": again * fatality * v.reinfection_fatality,
        "pressure": pressure,
        "exposure": exposure,
        "exposure_by_age": exposure_by_age,
        "infections_by_age": _total(first + again),
        "fatal_by_age": uncrowded * crowded,
        "never_infected": _total(never_infected) / population,
        "susceptibility": _total(v.contact * _total(relative_risk * (naive * v.S + others * v.W)))
        / population,
    }


def _total(array: Any) -> Any:
    """The sum over the first axis. Written out, it runs along the draws, several times faster than a reduction."""
    return sum(array[1:], array[0])


def _vaccination(name: str) -> Flow:
    return Flow(
        f"vaccination_{name}",
        name,
        name,
        lambda v: v.moving[..., None] * getattr(v, name),
        rf"\nu {name}",
        nightly=True,
        route=lambda leaving: jnp.pad(leaving[:-1], ((1, 0), (0, 0), (0, 0))),
    )


MODEL = Model(
    "age_vaccine",
    ("S", "E", "I", "R", "W", "D"),
    (
        Flow("infection", "S", "E", lambda v: v.first - v.first_fatal, r"(1 - f) h S", infection=True),
        Flow("fatal_infection", "S", "D", lambda v: v.first_fatal, r"f h S"),
        Flow("onset", "E", "I", lambda v: v.progression * v.E, r"\gamma E"),
        Flow("recovery", "I", "R", lambda v: v.progression * v.I, r"\gamma I"),
        Flow("waning", "R", "W", lambda v: v.immunity_loss * v.R, r"\omega R"),
        Flow("reinfection", "W", "E", lambda v: v.again - v.again_fatal, r"(1 - r f) h W", infection=True),
        Flow("fatal_reinfection", "W", "D", lambda v: v.again_fatal, r"r f h W"),
        *map(_vaccination, "SEIRW"),
    ),
    fastest=lambda v: v.progression,
    infected=("E", "I"),
    # `reaction` is the power of any excess of infectious pressure over the familiar one by which
    # transmission changes. `held_exposure` is exposure that does not answer to the epidemic.
    defaults={"transmission_scale": 1.0, "familiar_pressure": 1.0, "reaction": 0.0, "held_exposure": 0.0},
    derive=_derive,
)
EQUATIONS = (
    r"h_{av} = \frac{q_{av}}{1 + q_{av}}, \quad q_{av} = \beta(t) \, c_a \, e^{-p_{av}} \sum_{b,u} c_b I_{bu} / N",
    r"f_{av} = \mathrm{IFR}_a \, s_a(t) \, e^{p_{av} - d_{av}}",
    r"p_{av} = \frac{k_p \, P_{av}(t)}{1 + \tau_{av}(t) / T_p}, \quad "
    r"d_{av} = \frac{k_{av} \, Q_{av}(t)}{1 + \tau_{av}(t) / T_d}",
)


def run(
    risks: Risks,
    inputs: Inputs,
    moving: Any,
    seed: Any,
    drivers: Mapping[str, Any],
    keep: tuple[str, ...] | None = None,
) -> Arrays:
    """Solve several draws at once: `risks`, `seed` and the results end with an axis of draws.

    `moving` is that of a Coverage, and `seed` the daily incidence before the first day. `drivers` has a row a
    day of `incidence`, or of `transmission_rate` and any of the model's defaults.
    """
    unvaccinated = jnp.zeros(moving.shape[1:]).at[0].set(inputs.people)[..., None]
    ill, immune = ill_at_start(seed, inputs), risks.immune_at_start
    shares = {"S": 1 - 2 * ill - immune, "E": ill, "I": ill, "R": immune}
    constant = {
        "people": inputs.people,
        "form": inputs.form,
        "contact": risks.contact,
        "infection_risk": risks.infection,
        "fatality": risks.fatality,
        "reinfection_fatality": risks.reinfection_fatality,
    }
    daily = {
        "week": np.arange(len(inputs.progression)) // 7,
        "moving": moving,
        "progression": inputs.progression,
        "immunity_loss": -jnp.expm1(-risks.immunity_loss),
        **drivers,
    }
    initial = {name: share * unvaccinated for name, share in shares.items()}
    days = len(inputs.progression)
    return solve(MODEL, constant, initial, days, inputs=daily, method="euler", substeps=1, keep=keep)
