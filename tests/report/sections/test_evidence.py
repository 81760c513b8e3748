"""The evidence for a region's estimate: deaths by age, serosurveys, and what the effects rest on."""

import pytest
from report.invented import Study
from report.pages import first_screen, page_of, render, tables, words

from averted.core.cells import read_csv


@pytest.fixture(scope="module")
def results(tmp_path_factory):
    study = Study(tmp_path_factory.mktemp("evidence")).region("town", models=["age_vaccine"]).measured("town")
    study.config["print_figures"] = False
    render(study.write())
    return study.folder


@pytest.fixture(scope="module")
def page(results):
    return page_of(results).read_text(encoding="utf-8")


def test_observed_and_fitted_deaths_are_drawn_for_each_age_and_a_missing_month_stays_missing(results):
    older = read_csv(results / "figures/en/town-deaths-by-age.csv").query("title == 'Ages 60+'")
    assert older.query("series == 'Observed'")["y"].tolist() == pytest.approx(
        [100, 200, 300, float("nan")], nan_ok=True
    )
    assert older.query("series == 'Fitted'")["y"].tolist() == pytest.approx([105, 210, 315, 420])


def test_a_survey_that_disagrees_is_named_and_comes_first(page):
    assert "disagrees with 1 of them: Town B." in words(page)
    table = words(tables(page)["town-surveys"])
    assert table.index("Town B") < table.index("Town A")
    assert "1.5% (1.1% or more)" in table and "100%" not in table


def test_the_share_that_rests_on_assumptions_is_in_the_abstract_and_small_sources_are_pooled(page):
    assert "30% of the variance of the direct effect, and 90%" in words(first_screen(page))
    assert "Deaths by age Data 70% 10%" in words(tables(page)["town-support"])
    assert "All others Assumption 1% 1%" in words(tables(page)["town-support"])


def test_the_methods_list_the_variants_that_the_fit_used_and_not_the_studys_defaults(page):
    dates, assumed = (words(tables(page)[name]) for name in ("assumed-variant-dates", "assumed-variants"))
    assert "Gamma 5 Feb 2021 Sequences" in dates and "Alpha" not in dates
    assert "Gamma" in assumed and "Alpha" not in assumed


def test_the_macros_have_the_new_numbers(results):
    macros = (results / "publication/en/macros.tex").read_text(encoding="utf-8")
    expected = {
        "LifeYears": "12,100",
        "AdmissionsLower": "1,700",
        "DeathsOtherFormsLower": "400",
        "DeathsOtherFormsUpper": "1,600",
        "DirectBasis": "measured",
        "FailedChecks": "0",
    }
    assert [
        name for name, value in expected.items() if rf"\newcommand{{\Averted{name}}}{{{value}" not in macros
    ] == []


def test_rows_that_assume_the_ages_of_the_vaccinated_are_explained(page, tmp_path, undrawn):
    study = Study(tmp_path).region("town", models=["age_vaccine"]).measured("town")
    rows = study.tables["sensitivity"]
    rows.append(rows[1] | {"assumption": "allocation", "setting": "uniform", "value": None})
    explanation = "set aside any data on the ages of the vaccinated"
    assert explanation in words(render(study.write())) and explanation not in words(page)
