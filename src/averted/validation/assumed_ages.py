"""What is lost by assuming the ages of the vaccinated, measured in the regions where they are known.

python -m averted.validation.assumed_ages results/world
"""

import sys
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from averted.bayesian.inputs import ModelInputs
from averted.counterfactuals.refits import refit
from averted.counterfactuals.replay import PosteriorReplay
from averted.errors import AvertedError
from averted.models import coverage
from averted.results.fit import load_fit
from averted.results.region_file import load_region

SHARES = np.linspace(0, 1, 21)


def best_priority(inputs: ModelInputs) -> float:
    """The `age_priority` closest to each band's real coverage by first and second doses, by least squares."""
    given = inputs.vaccination
    reached = given.reached()[: inputs.counted.stop, :2].reshape(-1, len(given.people))
    oldest, uniform = (
        coverage.order(given.people, given.eligible, each) for each in (inputs.spec.uptake, None)
    )
    assumed = [coverage.along(coverage.blend(oldest, uniform, each), reached.sum(axis=1)) for each in SHARES]
    return float(SHARES[(((assumed - reached) / given.people) ** 2).sum(axis=(1, 2)).argmin()])


def compare(model: PosteriorReplay) -> dict[str, Any]:
    """The effects with assumed ages, as multiples of those with the real ones. Each is at its own mode."""
    row: dict[str, Any] = {"best_priority": best_priority(model.inputs)}
    if real := refit(model):
        for share in {1.0, model.inputs.spec.age_priority}:
            if found := refit(model, allocation="oldest_first", age_priority=share):
                total, direct = np.divide(found.effects, real.effects)
                row |= {f"direct at {share:g}": direct, f"total at {share:g}": total}
    return row


def table(results: Path) -> pd.DataFrame:
    rows = {}
    for path in sorted(results.glob("fits/*/age_vaccine.json")):
        fit, region = load_fit(path), load_region(results / "work" / "regions" / f"{path.parent.name}.json")
        if fit.fitted and region.doses_by_age is not None:
            model = PosteriorReplay(region, fit)
            if model.inputs.vaccination.ages_observed:
                rows[region.id] = compare(model)
    if not rows:
        raise AvertedError(
            f"{results} has no fit with doses by age. Name a study's results, such as results/world."
        )
    return pd.DataFrame.from_dict(rows, orient="index").sort_index(axis=1)


if __name__ == "__main__":
    try:
        found = table(Path(sys.argv[1] if sys.argv[1:] else "results/world"))
    except AvertedError as error:
        sys.exit(f"Error: {error}")
    summary = found.quantile([0.1, 0.5, 0.9]).set_axis(["10%", "median", "90%"])
    print(pd.concat([found, summary]).round(2).to_string())
