"""The first screen: the two effects, what qualifies them, and the warnings."""

import re

import pytest
from report.invented import Study
from report.pages import answer, first_screen, render, tables, words

from averted.core.cells import read_csv
from averted.report.i18n.texts import Texts

pytestmark = pytest.mark.usefixtures("undrawn")
TEXTS = Texts("en")


def town(folder, **options):
    return Study(folder).region("town").measured("town", **options)


def alerts(page):
    return [words(each) for each in re.findall(r'<p class="notice alert">.*?</p>', first_screen(page))]


def test_the_page_opens_with_a_structured_abstract_and_one_figure(tmp_path, any_language):
    screen, texts = first_screen(render(town(tmp_path).write(), any_language)), Texts(any_language)
    parts = ("background", "methods", "findings", "interpretation")
    assert re.findall("<h2>(.*?)</h2>", screen) == [texts(f"abstract.headings.{each}") for each in parts]
    assert (screen.count("<figure"), screen.count("<table")) == (1, 0)


def test_the_findings_give_both_effects_and_the_total_under_other_forms(tmp_path):
    # The invented total is 804, of which 40% is direct. The other forms halve and double it.
    said = answer(render(town(tmp_path).write()))
    assert (
        "extrapolated by the model, vaccination averted 800 deaths (95% credible interval 560 to 1,130)"
        in said
    )
    assert "measured from deaths by age, was 320 (230 to 450) deaths averted" in said
    assert "the total is 400 to 1,600" in said
    assert "12,100 (8,400 to 16,900) life-years gained, which life tables overstate" in said
    assert "2,400 (1,700 to 3,400) hospital admissions" in said


@pytest.mark.parametrize("basis", ["assumed", None])
def test_a_direct_effect_is_assumed_unless_the_results_say_that_it_is_measured(tmp_path, basis):
    page = render(town(tmp_path, direct_basis=basis).write())
    assert "assumed from published efficacy rather than measured" in answer(page)
    assert "measured from deaths by age" not in words(page)


@pytest.mark.parametrize(
    ("passed", "expected", "warns"),
    [(True, True, False), (False, True, True), (False, False, False), (True, False, True)],
)
def test_a_check_warns_near_the_top_when_its_result_is_not_the_expected_one(
    tmp_path, passed, expected, warns
):
    study = town(tmp_path)
    study.add(
        "checks",
        region="town",
        model="age_vaccine",
        check="own",
        value=1,
        limit=2,
        passed=passed,
        expected=expected,
    )
    page = render(study.write())
    said = "Failed: own." if expected else "the check that it mirrors proves nothing: own."
    assert [said in each for each in alerts(page)] == [True] * warns
    assert tables(page)["town-checks"].count('class="failed"') == warns


def test_among_regions_the_warnings_name_those_affected(tmp_path):
    study = town(tmp_path).region("city").measured("city", failing=True)
    study.add("notes", region="town", code="doses_end_early", values='{"date": "2021-04-01"}')
    study.add("notes", region="city", code="no_products", values="{}")
    checks, data = alerts(render(study.write()))
    assert TEXTS("alerts.checks_title") in checks and "Regions affected: city." in checks
    assert TEXTS("alerts.data_title") in data and "Regions affected: town." in data


def test_a_region_that_did_not_converge_is_named_again_only_for_another_check(tmp_path):
    study = Study(tmp_path)
    for code, failed in (("town", ["rhat"]), ("city", ["rhat", "total_deaths"])):
        study.region(code, warning="not_converged")
        for check in failed:
            study.add("checks", region=code, model="age_vaccine", check=check, passed=False, expected=True)
    converging, checks = alerts(render(study.write()))
    assert "town" in converging and "city" in converging
    assert "Regions affected: city." in checks


def test_a_doubt_about_the_data_is_shown_before_the_abstract(tmp_path):
    study = town(tmp_path)
    study.add("notes", region="town", code="doses_end_early", values='{"date": "2021-04-01"}')
    (alert,) = alerts(render(study.write()))
    assert "Doses were last reported on 1 April 2021" in alert


@pytest.mark.parametrize(
    ("headline", "code", "mark"),
    [
        ({"method": "quick"}, "quick", "*"),
        ({"deaths_basis": "excess"}, "excess", "§"),
        ({"deaths_basis": "adjusted"}, "adjusted", "¶"),
    ],
)
def test_a_qualifier_marks_a_regions_numbers_and_no_others(tmp_path, undrawn, headline, code, mark):
    study = Study(tmp_path).region("BR").measured("BR").region("BR-AM").measured("BR-AM", **headline)
    study.tables["regions"][1]["country"] = "BR"
    study.add("totals", parent="BR", model="age_vaccine", parts=1, parts_expected=27, sum=900, whole=804)
    page, flag = render(study.write()), TEXTS(f"flags.{code}")
    assert flag in words(first_screen(page))
    for name in ("key-numbers", "scenarios", "forms", "sensitivity"):
        assert f"<sup>{mark}" in tables(page)[f"BR-AM-{name}"] and flag in words(
            tables(page)[f"BR-AM-{name}"]
        )
        assert mark not in words(tables(page)[f"BR-{name}"])
    assert re.findall(r"\b(?:900|804)\S?", words(tables(page)["totals"])) == [f"900{mark}", "804"]
    assert (
        code in undrawn["regions"]
        and code in undrawn["BR-AM-headline"]
        and code not in undrawn["BR-headline"]
    )
    compared = read_csv(tmp_path / "publication/en/regions.csv").set_index("region")["flags"]
    assert code in compared["BR-AM"] and code not in compared["BR"]


def test_a_warning_and_a_qualifier_are_both_marked(tmp_path):
    study = Study(tmp_path).region("town", warning="poor_fit").measured("town", method="quick")
    page = render(study.write())
    assert "averted 800‡* deaths" in answer(page)
    assert "diagnostics" not in tables(page) and "Laplace" in words(page)


def test_a_comparison_says_whose_direct_effect_is_only_assumed(tmp_path):
    study = town(tmp_path).region("a").measured("a").region("b").measured("b", direct_basis="assumed")
    assert "assumed from published efficacy for b. Elsewhere it is measured" in words(render(study.write()))


def test_each_group_of_the_recovery_is_shown_and_a_failure_warns(tmp_path):
    study = town(tmp_path)
    for group, coverage, passed in (("all", 0.8, None), ("outside", 0.57, False), ("no_effect", 0, True)):
        numbers = {"epidemics": 7, "coverage": coverage, "median_error_per_death": 0.04}
        study.add("recovery_summary", group=group, quantity="direct", **numbers)
        if passed is not None:
            study.add("checks", model="age_vaccine", check=f"recovery_{group}_direct", passed=passed)
    page = render(study.write())
    (alert,) = alerts(page)
    assert alert.endswith("Failed: True values outside the priors: direct effect.")
    table = words(tables(page)["recovery"])
    assert "priors: direct effect 7 57% – – – Failed" in table and "+4.0% of deaths – – Passed" in table


def test_the_abstract_promises_the_cost_of_delay_only_if_the_study_has_it(tmp_path):
    study, promise = town(tmp_path), "what a delay would have cost"
    assert promise in words(first_screen(render(study.write())))
    study.tables["headline"][0] |= dict.fromkeys(("weekly_delay_cost", "delay_lower", "delay_upper"))
    assert promise not in words(first_screen(render(study.write())))
