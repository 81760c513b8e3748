import re

import pytest
from report.invented import Study
from report.pages import render, tables, words

from averted.report.i18n.texts import Texts

pytestmark = pytest.mark.usefixtures("undrawn")


def items(page):
    rows = re.findall(r'<tr><th scope="row"[^>]*>(\d+)</th>(.*?)</tr>', tables(page)["gather"], re.S)
    return {int(number): row for number, row in rows}


@pytest.mark.parametrize("regions", [["town"], ["town", "city"], list("abcd")])
def test_each_item_points_to_sections_that_exist_or_says_what_to_add(tmp_path, regions):
    study = Study(tmp_path)
    for region in regions:
        study.region(region).measured(region)
    page = render(study.write())
    found = items(page)
    assert list(found) == list(range(1, 19))
    links = {number: re.findall('href="#([^"]+)"', row) for number, row in found.items()}
    assert all(f'id="{anchor}"' in page for each in links.values() for anchor in each)
    # Funding is the author's to state, and nobody has published an estimate for an invented place.
    assert [number for number, each in links.items() if not each] == [2, 17]
    assert "Name your funders" in found[2]


def test_a_study_without_intervals_or_checks_is_not_said_to_have_them(tmp_path):
    found = items(render(Study(tmp_path).region("town", models=["delayed_sirs"]).write()))
    lacking = [number for number, row in found.items() if Texts("en")("gather.missing") in words(row)]
    assert {12, 13, 16} <= set(lacking)


def test_checks_alone_do_not_pass_for_a_sensitivity_analysis(tmp_path):
    study = Study(tmp_path).region("town").measured("town")
    assert "Add a sensitivity analysis" not in items(render(study.write()))[12]
    study.tables["sensitivity"].clear()
    assert "Add a sensitivity analysis" in items(render(study.write()))[12]
