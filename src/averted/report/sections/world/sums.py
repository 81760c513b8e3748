"""The sums: by continent, for those left behind, and beside the published ones."""

from typing import Any

from averted.papers.chapter import Paragraph
from averted.report.i18n.numbers import Estimate, absent
from averted.report.names import Names
from averted.report.results import estimate, text
from averted.report.sections.exhibit import columns
from averted.report.sections.world.tables import BASES, WORLD, by_code, continent, countries, totals
from averted.report.typeset.blocks import Bullets, Folded, Notice, Remark, Section, Shown
from averted.results.exhibits import Column, Table, Text

# Watson et al. 2022, from their summary: deaths averted in 185 countries and territories, to 8 December 2021.
WATSON = {
    "reported": Estimate(14.4e6, 13.7e6, 15.9e6, exact=True),
    "excess": Estimate(19.8e6, 19.1e6, 20.4e6, exact=True),
}
WATSON_COUNTRIES, WATSON_END = 185, "2021-12-08"
# With fewer countries than this, a study's sum is not one for the world.
FEWEST_FOR_THE_WORLD = 150
MOST_LISTED, MOST_NAMED = 10, 3


def by_continent(names: Names) -> Section:
    results = names.results
    parents = {row["continent"] for row in results.rows("countries") if text(row["continent"])}
    blocks: list[Any] = [Paragraph("world.sums.opening")]
    for basis, whole in totals(results).items():
        parts = {parent: row for parent in parents if (row := totals(results, parent).get(basis))}
        rows = [
            [
                continent(parent),
                row["parts"],
                row["deaths"],
                estimate(row, "sum"),
                estimate(row, "direct"),
                1e5 * row["sum"] / row["population"],
            ]
            for parent, row in [*sorted(parts.items(), key=lambda pair: -pair[1]["sum"]), (WORLD, whole)]
        ]
        styles = {"continent": "text", "countries": "int", "fitted_deaths": "num", "total_effect": "num"}
        header = columns(styles | {"direct": "num", "per_100k": "num"})
        caption = Text("world.tables.continents", {"basis": Text(f"world.on.{whole['deaths_basis']}")})
        blocks += [Paragraph(_excess_explained(names))] if basis == "excess" else []
        blocks.append(Shown(Table(f"continents-{basis}", caption, header, rows)))
        if whole["warned_share"] > 0:
            values = {"share": whole["warned_share"], "regions": _largest_warned(names, basis)}
            blocks.append(Remark(Text("world.sums.warned", values)))
    return Section("continents", "world.sections.continents", blocks)


def _largest_warned(names: Names, basis: str) -> list[Text]:
    rows = countries(names.results, basis)
    warned = [
        code
        for code, row in rows.items()
        if {"not_converged", "poor_fit"} & set(text(row["warning"]).split())
    ]
    warned.sort(key=lambda code: -rows[code]["deaths_averted"])
    return [names.region(by_code(names)[code]) for code in warned[:MOST_NAMED]]


def _excess_explained(names: Names) -> Text:
    counted = [row for row in countries(names.results, "excess").values() if text(row["method"])]
    own = sum(row["deaths_basis"] == "excess" for row in counted)
    return Text("world.sums.excess", {"own": own, "others": len(counted) - own})


def left_behind(names: Names) -> Section:
    results, found = names.results, totals(names.results)
    coverage = results.config["world"]["coverage"]
    if coverage is None:
        return Section("left-behind", "world.sections.left_behind", [])
    by_basis = {basis: countries(results, basis) for basis in found}
    *_, leading = by_basis.values()
    short = [code for code in leading if any(each[code]["target"] == "ok" for each in by_basis.values())]
    short.sort(key=lambda code: 0 if absent(leading[code]["left_behind"]) else -leading[code]["left_behind"])
    values = {"coverage": coverage, "end": results.config["period"]["end"], "count": len(short)}
    blocks: list[Any] = [Paragraph(Text(f"world.left_behind.{'opening' if short else 'none'}", values))]
    regions = by_code(names)
    rows = [
        [
            names.region(regions[code]),
            leading[code]["coverage"],
            *(estimate(each[code], "left_behind") for each in by_basis.values()),
        ]
        for code in short
    ]
    whole = [Text("world.left_behind.all"), None, *(estimate(row, "left_behind") for row in found.values())]
    header = columns({"country": "text", "full_coverage": "pct"})
    header += [Column(basis, f"world.left_behind.columns.{basis}") for basis in found]
    if rows:
        caption = Text("world.tables.left_behind", values)
        blocks.append(Shown(Table("left-behind", caption, header, [whole, *rows[:MOST_LISTED]])))
    if others := rows[MOST_LISTED:]:
        table = Table("left-behind-others", Text("world.tables.left_behind_others"), header, others)
        blocks.append(Folded(Text("world.left_behind.others", {"count": len(others)}), [Shown(table)]))
    # Where doses were never reported, nobody knows whether the country fell short.
    unanswered = [code for code, row in leading.items() if row["coverage"] < coverage and code not in short]
    if unanswered:
        named = sorted((names.region(regions[code]) for code in unanswered), key=names.texts)
        blocks.append(Paragraph(Text("world.left_behind.unanswered", {"regions": named})))
    return Section("left-behind", "world.sections.left_behind", blocks)


def beside_watson(names: Names) -> Section:
    found, end = totals(names.results), names.results.config["period"]["end"]
    rows: list[list[Any]] = []
    for basis in BASES:
        rows.append(
            ["world.watson.theirs", f"world.bases.{basis}", WATSON_COUNTRIES, WATSON_END, WATSON[basis]]
        )
        if row := found.get(basis):
            ours = [f"world.bases.{row['deaths_basis']}", row["parts"], end, estimate(row, "sum")]
            rows.append(["world.watson.ours", *ours])
    styles = {"estimated_by": "text", "fitted_to": "text", "countries": "int", "counted_to": "date"}
    table = Table("watson", "world.tables.watson", columns(styles | {"total_effect": "num"}), rows)
    alike = end == WATSON_END and found["reported"]["parts"] >= FEWEST_FOR_THE_WORLD
    return Section(
        "published",
        "sections.comparisons",
        [
            *([] if alike else [Notice(["world.watson.unlike"])]),
            Shown(table),
            Paragraph("world.watson.opening"),
            Bullets(names.texts.below("world.watson.reasons")),
        ],
    )
