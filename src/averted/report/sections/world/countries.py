"""Every country: in a table, as a small picture of its fit, or with the reason why it has no estimate."""

from collections import defaultdict
from typing import Any

from averted.core.spelling import fold
from averted.papers.chapter import Paragraph
from averted.report.figures.thumbnails import Thumbnail, thumbnail
from averted.report.i18n.numbers import absent
from averted.report.names import Names, marked
from averted.report.results import RegionResults, estimate, text
from averted.report.sections import checks
from averted.report.sections.exhibit import columns
from averted.report.sections.world.tables import (
    WIDEST_RATIO,
    averted,
    barely_identified,
    continent,
    countries,
    totals,
)
from averted.report.typeset.blocks import Card, Cards, Cell, Searchable, Section, Shown
from averted.results.exhibits import Label, Table, Text, literal

MOST_NAMED = 10


def _anchor(region: RegionResults) -> str:
    return f"region-{region.id}"


def _alphabetical(regions: list[RegionResults], names: Names) -> list[RegionResults]:
    return sorted(regions, key=lambda region: fold(names.texts(names.region(region))))


def table(names: Names) -> Section:
    results = names.results
    reported, excess = countries(results, "reported"), countries(results, "excess")
    rows, keywords = [], []
    for region in sorted(
        results.regions, key=lambda each: -(each.headline or {}).get("deaths_averted", -1e18)
    ):
        first, second, found = reported.get(region.id, {}), excess.get(region.id), region.headline
        on_excess = [averted(second) if second else None] * bool(excess)
        if not found and (not second or absent(second["deaths_averted"])):
            continue
        name = names.region(region)
        name = Text("words.simulated_region", {"region": name}) if region.simulated else name
        name = Text("world.countries.doubtful", {"region": name}) if barely_identified(found) else name
        effects: list[object] = [Cell(None, wording="words.no_estimate"), None, None]
        if found:
            effects = [averted(found), estimate(found, "direct"), estimate(found, "per_100k")]
        rows.append(
            [
                Cell(name, links=[(_anchor(region), name)] if region.model else ()),
                Cell(region.row["deaths"], warning=region.deaths_basis.replace("reported", "")),
                first.get("coverage"),
                *effects,
                *on_excess,
            ]
        )
        within = [names.texts(continent(first["continent"]))] if text(first.get("continent")) else []
        keywords.append(" ".join([region.id, text(region.row["label"]), *within]))
    styles = {"country": "text", "deaths": "int", "full_coverage": "whole_pct", "total_effect": "num"}
    styles |= {"direct": "num", "per_100k": "num"} | ({"total_on_excess": "num"} if excess else {})
    caption = Text("world.tables.countries", results.config["period"] | {"ratio": WIDEST_RATIO})
    shown = Shown(Table("regions", caption, columns(styles), rows), ["partly_simulated"] * results.simulated)
    blocks = [Paragraph("world.countries.opening"), Searchable(shown, keywords)]
    return Section("comparison", "sections.regions_compared", blocks)


def doubtful(names: Names, named: int = MOST_NAMED) -> dict[str, Any]:
    """The values of a text on the barely identified estimates; none if there are no such estimates."""
    results = names.results
    counted = {code for code, row in countries(results, "reported").items() if text(row["method"])}
    found = [
        (region, region.headline["deaths_averted"])
        for region in results.regions
        if region.id in counted and region.headline and barely_identified(region.headline)
    ]
    found.sort(key=lambda pair: -pair[1])
    if not found or not (whole := totals(results)["reported"]["sum"]) > 0:
        return {}
    return {
        "count": len(found),
        "ratio": WIDEST_RATIO,
        "share": sum(deaths for _, deaths in found) / whole,
        "regions": [names.region(region) for region, _ in found[:named]],
    }


def limits(names: Names) -> Section:
    """Where the data says little, and where it says nothing."""
    blocks: list[Any] = [Paragraph("world.limits.opening")]
    if values := doubtful(names):
        blocks.append(Paragraph(Text("world.limits.doubtful", values)))
    assumed = sum(
        any(note.code in ("oldest_first", "partly_oldest_first") for _, note in region.notes)
        for region in names.results.regions
        if region.headline
    )
    if assumed:
        blocks.append(Paragraph(Text("world.limits.assumed_ages", {"count": assumed})))
    return Section("limits", "world.sections.limits", [*blocks, *_without_estimate(names)])


def _without_estimate(names: Names) -> list[Any]:
    groups = defaultdict(list)
    for region in names.results.regions:
        if not region.headline:
            groups[next((text(row["reason"]) for row in region.rows("inputs")), "")].append(region)
    rows = [
        [
            names.known(f"world.reasons.{reason}", reason),
            len(regions),
            literal("; ".join(names.texts(names.region(each)) for each in _alphabetical(regions, names))),
        ]
        for reason, regions in sorted(groups.items(), key=lambda pair: -len(pair[1]))
    ]
    header = columns({"why_none": "text", "countries": "int", "places": "text"})
    shown = Shown(Table("no-estimate", "world.tables.no_estimate", header, rows))
    return [Paragraph("world.limits.missing"), shown] if rows else []


def fits(names: Names) -> Section:
    period, cards = names.results.config["period"], []
    for region in _alphabetical([each for each in names.results.regions if each.model], names):
        name = names.region(region)
        name = Text("words.simulated_region", {"region": name}) if region.simulated else name
        notes: list[Label] = [*checks.complaints(region, names)]
        # The study has one model for all, so naming it before each note would only repeat it.
        notes += map(literal, dict.fromkeys(names.texts(names.note(note)) for _, note in region.notes))
        title = marked(name, region.warning(region.model))
        cards.append(Card(_anchor(region), title, _picture(region, period), notes))
    flags = sorted({flag for each in names.results.regions if each.model for flag in each.flags(each.model)})
    blocks = [
        Paragraph(Text("world.fits.opening", period)),
        Cards(cards, ["partly_simulated" if flag == "simulated" else flag for flag in flags]),
    ]
    return Section("regions", "sections.regions", blocks)


def _picture(region: RegionResults, period: dict[str, str]) -> Thumbnail | None:
    band = region.curve(region.model, "weekly_deaths_predictive")
    if band is None or not region.reports("deaths"):
        return None
    fitted = band.set_index("date")
    observed = region.daily["deaths"].rolling(7).sum().reindex(fitted.index)
    without = None
    if (curve := region.curve(region.model, "deaths", "no_vaccine")) is not None:
        without = curve.set_index("date")["value"].rolling(7).sum().reindex(fitted.index)
    return thumbnail(observed, fitted, without, period["start"], period["end"])
