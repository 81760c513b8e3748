"""How far the deaths averted move with one assumption at a time: a prior, or the form of the model.

The model is refitted for each, so that every row still follows the observed deaths. The rows compare modes.
"""

from collections.abc import Iterator
from typing import Any, NamedTuple

from averted.counterfactuals.refits import refit
from averted.counterfactuals.replay import PosteriorReplay

# The parameters that each assumption holds at either end of their priors' 95% ranges.
PINNED = {
    "efficacy": lambda name: name in ("efficacy_infection", "efficacy_death"),
    "fatality": lambda name: name == "fatality_scale",
    "immunity": lambda name: name == "immunity_days",
    "severity": lambda name: name.startswith("severity_"),
}


class Alternative(NamedTuple):
    kind: str
    assumption: str
    setting: str | None
    value: float | None
    changes: dict[str, Any]
    """The arguments of `refit`."""


def sensitivity(model: PosteriorReplay) -> list[dict[str, Any]]:
    rows: list[dict[str, Any]] = []
    for each in (Alternative("prior", "reference", None, None, {}), *_priors(model), *_forms(model)):
        found = refit(model, **each.changes)
        total, direct = found.effects if found else (None, None)
        rows.append({**each._asdict(), "deaths_averted": total, "direct": direct})
        reference = rows[0]["deaths_averted"] or 0
        rows[-1]["change"] = total / reference - 1 if total is not None and reference > 0 else None
        del rows[-1]["changes"]
    return rows


def _priors(model: PosteriorReplay) -> Iterator[Alternative]:
    for assumption, pins in PINNED.items():
        ranges = {name: prior.range for name, (prior, _) in model.posterior.priors.items() if pins(name)}
        for end, setting in enumerate(("low", "high") if ranges else ()):
            fixed = {name: ends[end] for name, ends in ranges.items()}
            value = next(iter(fixed.values())) if len(set(fixed.values())) == 1 else None
            yield Alternative("prior", assumption, setting, value, {"fixed": fixed})
    for allocation in ("oldest_first", "uniform") if len(model.inputs.people) > 1 else ():
        yield Alternative(
            "prior", "allocation", allocation, None, {"allocation": allocation, "age_priority": 1.0}
        )


def _forms(model: PosteriorReplay) -> Iterator[Alternative]:
    """Choices that other modellers have reasonably made. `assumption` is the key under a model's `form`."""
    inputs = model.inputs
    choices: list[tuple[str, str | None, Any]] = [
        ("immunity_days", None, 365.0),
        ("vaccinated_infectiousness", None, 0.7),
        ("overload", None, 1.0),
        ("vaccine_waning", "false", False),
        ("susceptibility_variation", None, 1.0),
        ("reaction", "low", 0.1),
        ("reaction", "high", 0.3),
    ]
    if model.region.contacts is not None and len(inputs.people) > 1:
        other = "proportionate" if inputs.contact_matrix else "contact_matrix"
        choices.append(("mixing", other, other))
    if first := next(iter(inputs.arrivals), None):
        choices.append(("unchanged_severity", first, [first]))
    for key, setting, value in choices:
        if getattr(inputs.spec.form, key) != value:
            form = inputs.spec.form.model_copy(update={key: value})
            yield Alternative(
                "form", key, setting, value if isinstance(value, float) else None, {"form": form}
            )
