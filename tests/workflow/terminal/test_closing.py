import json

import pandas as pd
import pytest

from averted.workflow.terminal.closing import answer, rounded

HEADLINE = {
    **{
        "region": "A",
        "model": "age_vaccine",
        "deaths_averted": 541_234.5,
        "lower": 249_876,
        "upper": 1_168_000,
    },
    **{"direct": 301_400, "direct_lower": 199_950, "direct_upper": 455_500, "truth": None, "warning": None},
}


def closing(folder, regions="A", simulated=False, **tables):
    (folder / "tables").mkdir()
    (folder / "provenance.json").write_text(json.dumps({"config": {"period": {"end": "2021-12-08"}}}))
    tables["regions"] = [
        {"region": each, "label": f"Land\x1b{each}", "simulated": simulated} for each in regions
    ]
    for name, rows in tables.items():
        pd.DataFrame(rows).to_csv(folder / "tables" / f"{name}.csv", index=False)
    return answer(folder)


@pytest.mark.parametrize(
    ("value", "text"),
    [("541234.5", "541,000"), ("-1249", "-1,250"), ("12.6", "13"), ("-0.2", "0"), ("0", "0")],
)
def test_rounding(value, text):
    assert rounded(value) == text


def test_one_region_has_both_effects_with_their_intervals_and_nothing_else(tmp_path):
    title, direct, total = closing(tmp_path, headline=[HEADLINE])
    assert title == "Deaths averted by vaccination in Land A, up to 2021-12-08:"
    assert "Direct" in direct and direct.endswith("301,000 (95% interval 200,000 to 456,000)")
    assert "Total" in total and total.endswith("541,000 (95% interval 250,000 to 1,170,000)")


def test_it_says_what_is_simulated_approximate_or_failed(tmp_path):
    check = {"region": "A", "model": "age_vaccine", "value": 0.31, "limit": 0.1}
    text = "\n".join(
        closing(
            tmp_path,
            simulated=True,
            headline=[HEADLINE | {"method": "quick", "warning": "not_converged", "truth": 500_100}],
            checks=[
                check | {"check": "failed", "passed": False, "expected": True},
                check | {"check": "fine", "passed": True, "expected": True},
                check | {"check": "foreseen", "passed": False, "expected": False},
                check | {"check": "blunt", "passed": True, "expected": False},
            ],
            parameters=[{"region": "A", "model": "sir", "warning": "poor_fit"}] * 2,
        )
    )
    for words in (
        "is simulated",
        "true total is 500,000",
        "quick approximation",
        "convergence",
        "poorly: sir ",
        "passed the control `blunt`, which should fail",
    ):
        assert words in text
    assert "`failed` (0.31, against a limit of 0.1)" in text and "fine" not in text and "foreseen" not in text


def test_a_point_fit_claims_no_interval(tmp_path):
    row = dict.fromkeys(HEADLINE) | {"region": "A", "model": "sirs", "deaths_averted": 1234}
    assert closing(tmp_path, headline=[row])[1].endswith("1,230, from a point fit of sirs, with no interval")


def test_many_regions_stay_short_and_name_those_without_an_estimate(tmp_path):
    regions = [f"R{number}" for number in range(190)]
    headline = [HEADLINE | {"region": each, "warning": "poor_fit"} for each in regions[2:]]
    totals = [{"parent": "world", "parts": 188, "sum": 14.4e6, "sum_lower": 9e6, "sum_upper": 20e6}]
    lines = closing(tmp_path, regions, headline=headline, totals=totals)
    assert len(lines) < 16 and lines[2].endswith("14,400,000 (9,000,000 to 20,000,000)")
    assert "No estimate for R0, R1. The report says why." in lines and "and 182 more" in lines[-1]


@pytest.mark.parametrize(("regions", "words"), [("A", "no fewer deaths (90)"), ("AB", "in A, the data drew")])
def test_warnings_about_the_data_are_shown_and_remarks_are_not(tmp_path, regions, words):
    values = json.dumps({"count": 90, "cases": 3})
    notes = [{"region": "A", "code": code, "values": values} for code in ("deaths_over_cases", "no_products")]
    (warning,) = [line for line in closing(tmp_path, regions, notes=notes) if line.startswith("Warning")]
    assert words in warning
