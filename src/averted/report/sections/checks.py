"""The checks of a fit that can fail, and its deaths by age beside those observed."""

from typing import Any

from averted.papers.chapter import Paragraph
from averted.report.i18n.numbers import absent
from averted.report.names import Names, prefixed
from averted.report.results import POSTERIOR_MODEL, RegionResults, Row, text, true
from averted.report.sections.exhibit import Exhibits, age_band, columns
from averted.report.typeset.blocks import Bullets, Cell, Shown
from averted.results.exhibits import Panel, Series, Text

NUMBERS = ("observed", "predicted", "value", "limit")


def _expected(row: Row) -> bool:
    return absent(row.get("expected")) or true(row["expected"])


def failures(region: RegionResults) -> list[Row]:
    """A control is meant to fail, so it is among them if it passed."""
    return [row for row in region.rows("checks") if true(row["passed"]) != _expected(row)]


def complaints(region: RegionResults, names: Names) -> list[Text]:
    """A sentence for the checks that failed, and one for the controls that passed."""
    sentences = []
    for key, expected in (("checks", True), ("controls", False)):
        rows = [row for row in failures(region) if _expected(row) == expected]
        if named := dict.fromkeys(names.texts(_label(row, names)) for row in rows):
            sentences.append(Text(f"alerts.{key}", {"checks": "; ".join(named)}))
    return sentences


def _label(row: Row, names: Names) -> Text:
    name = names.known(f"checks.{row['check']}.label", row["check"])
    age = text(row.get("age"))
    return Text("checks.at_age", {"check": name, "age": age_band(age)}) if age else name


def table(region: RegionResults, names: Names) -> list[Shown]:
    found, rows = region.rows("checks"), []
    numbers = [name for name in NUMBERS if any(not absent(row.get(name)) for row in found)]
    for row in found:
        passed = true(row["passed"])
        result = (
            ("passed" if passed else "failed")
            if _expected(row)
            else f"control_{'passed' if passed else 'failed'}"
        )
        rows.append(
            [
                _label(row, names),
                # R-hat differs from its limit only in the third decimal.
                *(
                    Cell(row.get(name), ".3f") if row["check"] == "rhat" else row.get(name)
                    for name in numbers
                ),
                Cell(Text(f"checks.results.{result}"), alert=passed != _expected(row)),
            ]
        )
    styles = {"check": "text", **dict.fromkeys(numbers, "num"), "result": "text"}
    return Exhibits(region, names).table("checks", columns(styles), rows, [POSTERIOR_MODEL])


def blocks(region: RegionResults, names: Names) -> list[Any]:
    rows = region.rows("checks")
    if not rows:
        return []
    failed = len(failures(region))
    count = Text(
        f"checks.{'some_failed' if failed else 'none_failed'}", {"count": len(rows), "failed": failed}
    )
    explained = [
        prefixed(f"checks.{name}.label", f"checks.{name}.meaning")
        for name in dict.fromkeys(row["check"] for row in rows)
        if f"checks.{name}.meaning" in names.texts
    ]
    return [Paragraph(count), *table(region, names), Bullets(explained)]


def deaths_by_age(region: RegionResults, names: Names) -> list[Any]:
    rows = sorted(region.rows("deaths_by_age", model=POSTERIOR_MODEL), key=lambda row: row["month"])
    if all(absent(row["observed"]) for row in rows):
        return []
    panels = []
    for age in dict.fromkeys(row["age"] for row in rows):
        band = [row for row in rows if row["age"] == age]
        months = [f"{row['month']}-15" for row in band]
        observed, fitted, lower, upper = (
            [row[name] for row in band] for name in ("observed", "fitted", "lower", "upper")
        )
        series = [
            Series("labels.observed", months, observed, "points", "observed"),
            Series("labels.fit", months, fitted, "line", "baseline", lower, upper),
        ]
        panels.append(Panel(series, "axes.monthly_deaths", title=Text("labels.aged", {"age": age_band(age)})))
    figure = Exhibits(region, names).figure("deaths_by_age", panels, [POSTERIOR_MODEL])
    return [Paragraph("evidence.deaths_by_age"), *figure]
