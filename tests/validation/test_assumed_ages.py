from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
import simulated

from averted.bayesian.inputs import ModelInputs
from averted.errors import AvertedError
from averted.results.region import AGES, DOSES
from averted.validation.assumed_ages import best_priority, table


def registered(share):
    """A region whose register holds the doses as `age_priority` gives them out."""
    region = simulated.region()
    assumed = ModelInputs(region, simulated.settings("age_vaccine", age_priority=share))
    new = np.diff(assumed.vaccination.reached(), axis=0, prepend=0)
    rows = [
        (day, age, series, new[at, dose, band], "mrna")
        for at, day in enumerate(assumed.dates[: assumed.counted.stop])
        for dose, series in enumerate(DOSES[:2])
        for band, age in enumerate(assumed.vaccination.bounds)
        if new[at, dose, band] > 0 and age in AGES
    ]
    return replace(
        region, doses_by_age=pd.DataFrame(rows, columns=["date", "age", "series", "count", "platform"])
    )


@pytest.mark.parametrize("share", [0.3, 1.0])
def test_the_priority_behind_a_register_is_found_whatever_the_study_assumes(share):
    inputs = ModelInputs(registered(share), simulated.settings("age_vaccine", age_priority=0.6))
    assert best_priority(inputs) == pytest.approx(share)


def test_a_folder_without_such_fits_is_refused(tmp_path):
    with pytest.raises(AvertedError, match="no fit with doses by age"):
        table(tmp_path)
