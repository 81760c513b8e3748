import numpy as np
import pandas as pd
import pytest
from report.invented import HOSTILE, Study
from report.invented_world import world
from report.pages import answer, page_of, render, tables, words

from averted.core import places
from averted.core.cells import read_csv
from averted.report.figures.maps import breaks, equal_earth
from averted.report.figures.thumbnails import HEIGHT, WIDTH, thumbnail
from averted.report.i18n.texts import Texts
from averted.report.results import estimate
from averted.report.sections import tiles

CODES = ["NA", "CI", "IT", "DE", "JP", "PE", "AU", "NG", "ER"]


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    folder = world(tmp_path_factory.mktemp("world"), CODES, {"IT": HOSTILE + "</script>"}).write()
    return folder, render(folder)


def test_the_findings_give_both_totals_each_with_its_own_marks(built):
    folder, page = built
    reported, excess = read_csv(folder / "tables/totals.csv").query("parent == 'world'").to_dict("records")
    first, second = (Texts("en").numbers.rounded(estimate(row, "sum"))[0] for row in (reported, excess))
    assert f"averted an estimated {first}* deaths" in answer(page)
    assert f"the total is {second}*§ " in answer(page)
    assert "in 8 countries" in answer(page)


def test_what_is_missing_or_barely_known_is_said(built):
    found = {name: words(each) for name, each in tables(built[1]).items()}
    assert "Too few reported deaths to fit 1 Eritrea" in found["no-estimate"]
    assert "Namibia (simulated) ◊" in found["regions"] and "Germany (simulated) ◊" not in found["regions"]
    assert "Côte d'Ivoire" in found["left-behind"] and "Germany" not in found["left-behind"]
    assert "14,400,000" in found["watson"] and "not comparable with theirs" in built[1]


def test_a_country_has_a_picture_and_no_file_of_its_own(built):
    folder, page = built
    assert page.count('class="band"') == 8
    assert [path.name for path in folder.glob("figures/en/*.svg")] == ["world-map.svg"]
    shown = read_csv(folder / "figures/en/world-map.csv").set_index("region")["value"]
    assert (
        shown.dropna().to_dict()
        == read_csv(folder / "tables/headline.csv").set_index("region")["per_100k"].to_dict()
    )


def test_every_language_has_the_words(built, any_language, undrawn, tmp_path):
    page = render(world(tmp_path, CODES[:3]).write(), any_language)
    assert Texts(any_language)("world.sections.left_behind") in page
    assert undrawn["world-map"] == ["quick"]


def test_the_table_sorts_and_searches_from_the_keyboard(built, browser):
    page, errors = browser.new_page(), []
    page.on("pageerror", lambda error: errors.append(error))
    page.goto(page_of(built[0]).as_uri())
    names = page.locator(".searchable tbody tr:visible th")
    header = page.locator(".searchable thead th").nth(3)
    largest_first = names.all_inner_texts()
    for _ in range(2):
        header.get_by_role("button").press("Enter")
    assert header.get_attribute("aria-sort") == "ascending"
    assert names.all_inner_texts() == largest_first[::-1]
    for wanted, expected in (("COTE", "Côte d'Ivoire"), ("europe <b>", HOSTILE + "</script>")):
        page.get_by_label("Search").fill(wanted)
        assert names.all_inner_texts() == [f"{expected} (simulated)"]
    assert page.get_by_role("status").inner_text().startswith("1 of 8 rows")
    page.close()
    assert errors == []


def test_the_projection_keeps_areas():
    def area(south):
        x, y = equal_earth([(20, south), (21, south), (21, south + 1), (20, south + 1)]).T
        return abs(x @ np.roll(y, 1) - y @ np.roll(x, 1)) / 2

    for south in (-40, 0, 70):
        on_sphere = np.radians(1) * np.diff(np.sin(np.radians([south, south + 1])))[0]
        assert area(south) == pytest.approx(on_sphere, rel=1e-3)


def test_classes_are_round_and_few():
    assert breaks(np.geomspace(0.5, 900, 100)) == [3, 10, 30, 100, 300]
    assert breaks([120, 180, 260, 390]) == [150, 200, 250, 300, 350]
    assert breaks([7.0]) == breaks([0.0, -1.0]) == []


def test_a_thumbnail_leaves_out_a_missing_week():
    weeks = ["2021-01-01", "2021-01-08", "2021-01-15"]
    fitted = pd.DataFrame(dict.fromkeys(("value", "lower", "upper"), 100.0), weeks)
    found = thumbnail(pd.Series([0, np.nan, 65], weeks), fitted, None, weeks[0], weeks[-1])
    assert (found.top, found.observed) == (130, f"M0 {HEIGHT}h0M{WIDTH} {HEIGHT // 2}h0")


def test_brazils_states_each_have_a_tile(tmp_path, undrawn):
    assert sorted(tiles.PLACES) == list(places.states())
    study = Study(tmp_path)
    for code in list(places.states())[: tiles.FEWEST_STATES]:
        study.region(code, models=["age_vaccine"])
    render(study.write())
    assert undrawn["states-map"] == ["simulated"]


def test_the_report_says_where_ages_are_assumed_and_which_data_only_some_have(tmp_path, undrawn):
    study = world(tmp_path, CODES[:5]).measured("IT")
    for code in ("NA", "DE"):
        values = '{"share": 0.5, "uptake": 0.9}'
        study.add("notes", region=code, model="age_vaccine", code="partly_oldest_first", values=values)
    said = words(render(study.write()))
    assert "In 2 of the countries with an estimate, the ages of the vaccinated are assumed" in said
    assert "the age distribution of deaths was also used where it was available" in said
    assert "measured from deaths by age in 1 of the 4 regions with an estimate" in said


def test_the_abstract_promises_no_cost_of_delay(built):
    assert read_csv(built[0] / "tables/headline.csv")["weekly_delay_cost"].notna().any()
    assert "what a delay would have cost" not in words(built[1])


def test_the_methods_explain_the_interval_of_a_sum(built):
    assert "its interval comes from a Gaussian copula" in words(built[1])


def test_a_place_that_lends_its_data_is_named_in_the_language_of_the_page(tmp_path, undrawn):
    study = world(tmp_path, CODES[:3])
    for code, place in (("contacts_borrowed", "Southern Europe"), ("ages_borrowed", "Atlantis")):
        study.add("notes", region=CODES[0], code=code, values=f'{{"place": "{place}"}}')
    said = words(render(study.write(), "es"))
    assert "(Europa meridional)" in said and "(Atlantis)" in said
