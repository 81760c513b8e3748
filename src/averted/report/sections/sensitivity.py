"""The estimate under other forms of the model, and with each prior at its ends."""

from typing import Any

from averted.papers.chapter import Paragraph
from averted.report.i18n.numbers import Estimate, absent, marks
from averted.report.names import Names
from averted.report.results import RegionResults, Row, estimate, text
from averted.report.sections.exhibit import Exhibits, columns
from averted.report.typeset.blocks import Cell, Shown
from averted.results.exhibits import Column, Panel, Series, Text, literal


def rows_of(region: RegionResults, kind: str) -> list[Row]:
    """`kind` is `form` or `prior`. Results that do not say which have only priors."""
    return [
        row
        for row in region.rows("sensitivity")
        if row["assumption"] != "reference"
        and not absent(row["deaths_averted"])
        and not absent(row["change"])
        if (text(row.get("kind")) or "prior") == kind
    ]


def span(values: list[float], region: RegionResults, names: Names) -> dict[str, str]:
    """The least and the greatest, to two figures, for a sentence."""
    low, high = (names.texts.numbers.significant(each(values), 2) for each in (min, max))
    return {"low": low, "high": high, "mark": marks(region.warning(region.model))}


def _assumption(row: Row, names: Names) -> Text:
    name = row["assumption"]
    if name == "reference":
        return Text("sensitivity.reference")
    key = f"sensitivity.{name}.{row['setting']}"
    if key not in names.texts:
        if f"sensitivity.{name}.label" not in names.texts:
            return literal(f"{name}: {text(row['setting']) or text(row['value'])}")
        return Text(
            f"sensitivity.{name}.label",
            {"value": row["value"], "variant": names.variant(text(row["setting"]))},
        )
    if absent(row["value"]) or f"sensitivity.{name}.value" not in names.texts:
        return Text(key)
    return Text(f"sensitivity.{name}.value", {"assumption": Text(key), "value": row["value"]})


def table(region: RegionResults, names: Names, kind: str) -> list[Shown]:
    if not (varied := rows_of(region, kind)):
        return []
    if kind == "form":
        varied.sort(key=lambda row: -row["deaths_averted"])
    rows, model = [*region.rows("sensitivity", assumption="reference")[:1], *varied], varied[0]["model"]
    direct = any(not absent(row.get("direct")) for row in rows)
    cells = [
        [
            _assumption(row, names),
            _rounded(row, "deaths_averted", region),
            None if row["assumption"] == "reference" else Cell(row["change"], "signed_pct"),
            *([_rounded(row, "direct", region)] if direct else []),
        ]
        for row in rows
    ]
    header = [*columns({"assumption": "text"}), Column("deaths_averted", "columns.total_effect")]
    header += columns({"relative_change": "pct"} | ({"direct": "num"} if direct else {}))
    return Exhibits(region, names).table("forms" if kind == "form" else "sensitivity", header, cells, [model])


def _rounded(row: Row, column: str, region: RegionResults) -> Estimate:
    return Estimate(row[column], warning=text(row["warning"]) or region.warning(row["model"]), figures=2)


def priors(region: RegionResults, names: Names) -> list[Any]:
    if not (varied := rows_of(region, "prior")):
        return [Paragraph("evidence.no_sensitivity")] if region.headline else []
    labels = [_assumption(row, names) for row in varied]
    bars = Series(literal(""), labels, [row["change"] for row in varied], "bars", "baseline")
    most = max(varied, key=lambda row: abs(row["change"]))
    values = {
        "assumption": _assumption(most, names),
        "change": most["change"],
        "averted": _rounded(most, "deaths_averted", region),
    }
    panel = Panel([bars], "axes.relative_change", percent_y=True)
    reallocated = any(row["assumption"] == "allocation" for row in varied)
    return [
        Paragraph(Text("evidence.sensitivity", values)),
        Paragraph("evidence.refitted"),
        *Exhibits(region, names).figure("sensitivity", [panel], [most["model"]]),
        *table(region, names, "prior"),
        *([Paragraph("evidence.assumed_allocation")] if reallocated else []),
    ]


def forms(region: RegionResults, names: Names) -> list[Any]:
    if not (varied := rows_of(region, "form")) or (headline := region.headline) is None:
        return []
    varied.sort(key=lambda row: -row["deaths_averted"])
    labels = [_assumption(row, names) for row in varied]
    blocks: list[Any] = [
        Paragraph(Text("evidence.forms", span([row["deaths_averted"] for row in varied], region, names)))
    ]
    series = []
    for label, column, bounds, role in (
        ("total", "deaths_averted", "", "no_vaccine"),
        ("direct", "direct", None, "baseline"),
    ):
        main, values = estimate(headline, column, bounds), [row.get(column) for row in varied]
        if not all(map(absent, values)):
            unknown = [float("nan")] * len(varied)
            x, y = ["labels.main_model", *labels], [main.value, *values]
            series.append(
                Series(
                    f"labels.{label}_effect",
                    x,
                    y,
                    "intervals",
                    role,
                    [main.lower, *unknown],
                    [main.upper, *unknown],
                )
            )
    if direct := [row["direct"] for row in varied if not absent(row.get("direct"))]:
        blocks.append(Paragraph(Text("evidence.forms_direct", span(direct, region, names))))
    figure = Exhibits(region, names).figure("forms", [Panel(series, "axes.deaths_averted")])
    return [*blocks, *figure, *table(region, names, "form")]
