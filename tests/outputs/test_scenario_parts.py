"""A part that is kept must be the one that would be worked out again."""

import pytest
import simulated

from averted.config.scenarios import Scenario
from averted.core.cells import csv_text
from averted.core.files import plain
from averted.counterfactuals.outcomes import parts, run_scenarios
from averted.fitting.point import fit_point
from averted.outputs.scenario_parts import assemble

LESS, MORE = Scenario(name="less", transmission=0.9), Scenario(name="more", transmission=1.1)
EDITED = Scenario(name="more", transmission=1.2)


@pytest.fixture(scope="module")
def fitted():
    return simulated.region(), [fit_point(simulated.region(), simulated.settings("sir", starts=1))], []


@pytest.fixture
def run(fitted, tmp_path):
    """Gives the rows, the curves, and how many parts were worked out."""
    (tmp_path / "fit").write_text("a fit")

    def run(*scenarios, code="code"):
        done = []
        counted = {
            name: lambda work=work: done.append(1) or work()
            for name, work in parts(*fitted, scenarios).items()
        }
        rows, curves = assemble(counted, tmp_path / "kept", [tmp_path / "fit"], code)
        return rows.tables, curves, len(done)

    return run


def test_an_edit_reruns_one_scenario_and_gives_what_a_fresh_run_does(run, fitted, tmp_path):
    before = run(LESS, MORE)
    rows, curves = run_scenarios(*fitted, [LESS, EDITED])
    assert run(LESS, EDITED) == (plain(rows.tables), csv_text(curves), 1)
    assert before[1] != csv_text(curves)
    assert len(list((tmp_path / "kept").iterdir())) == 3


def test_new_code_a_new_input_or_a_forced_job_reruns_everything(run, tmp_path):
    run(LESS, MORE)
    assert run(LESS, EDITED, code="other code")[2] == 3
    (tmp_path / "fit").write_text("another fit")
    assert run(LESS, MORE, code="other code")[2] == 3
    assert run(LESS, MORE, code="other code")[2] == 3


def test_a_damaged_part_is_worked_out_again(run, tmp_path):
    first = run(LESS)
    run(LESS, MORE)
    for path in (tmp_path / "kept").iterdir():
        path.write_text("{")
    assert run(LESS) == first
