"""The GATHER checklist (Stevens et al. 2016): where the report meets each item, and what an author must add."""

from collections.abc import Iterator, Sequence

from averted.papers.chapter import Paragraph
from averted.report.names import Names, joined
from averted.report.results import estimate
from averted.report.sections.exhibit import columns
from averted.report.typeset.blocks import Cell, Section, Shown
from averted.results.exhibits import Label, Table, Text, literal

# By item, the titles of the sections that report it, as keys under `sections`.
PLACES = {
    1: ("abstract", "methods_design"),
    2: (),
    3: ("methods_data", "provenance"),
    4: ("methods_data", "data"),
    5: ("methods_data", "data", "references"),
    6: ("data", "limitations"),
    7: ("methods_assumptions", "posterior"),
    8: ("provenance",),
    9: ("methods_design", "methods_age_vaccine", "methods_point_fits"),
    10: ("methods_data", "methods_age_vaccine", "methods_inference", "methods_point_fits"),
    11: ("comparison", "methods_checks", "methods_backtest"),
    12: ("checks", "sensitivity", "backtest"),
    13: ("methods_uncertainty",),
    14: ("provenance",),
    15: ("provenance",),
    16: ("abstract", "impact", "regions_compared"),
    17: ("comparisons", "changes"),
    18: ("limitations",),
}
# Among many regions, what these sections would hold is in each region's own.
BY_REGION = ("data", "posterior", "comparison", "checks", "sensitivity", "comparisons")


def section(names: Names, sections: Sequence[Section]) -> Section:
    """`sections` are the others on the page. An item points only to those that hold something."""
    anchors: dict[Label, str] = {"sections.abstract": "abstract"}
    for each in _filled(sections):
        if isinstance(each.title, str):
            anchors.setdefault(each.title, each.anchor)
    moved = {} if "sections.impact" in anchors else dict.fromkeys(BY_REGION, "regions")
    if names.results.rows("countries"):
        moved.pop("comparisons", None)
    lacking = _lacking(names)
    rows = []
    for item, places in PLACES.items():
        titles = dict.fromkeys(f"sections.{moved.get(place, place)}" for place in places)
        links = [(anchors[title], title) for title in titles if title in anchors]
        met = bool(links) and item not in lacking
        where = joined([title for _, title in links], "words.semicolon") if met else literal("–")
        key = f"gather.items.{item}"
        todo = f"{key}.add" if f"{key}.add" in names.texts else "gather.complete"
        if places and not met:
            todo = "gather.missing"
        elif "sensitivity" in places and not names.results.rows("sensitivity"):
            todo = "gather.no_sensitivity"
        rows.append([literal(str(item)), f"{key}.asks", Cell(where, links=links if met else ()), Text(todo)])
    header = columns({"item": "text", "asks": "text", "where": "text", "to_add": "text"})
    flags = ["simulated"] * names.results.simulated
    table = Shown(Table("gather", "tables.gather", header, rows), flags)
    return Section("gather", "sections.gather", [Paragraph("gather.opening"), table])


def _filled(sections: Sequence[Section]) -> Iterator[Section]:
    for each in sections:
        if each.blocks:
            yield each
            yield from _filled(each.subsections)


def _lacking(names: Names) -> set[int]:
    """Items whose sections are there, if only to say that the study has nothing for them."""
    results = names.results
    holds = {
        12: any(results.rows(table) for table in ("checks", "sensitivity", "backtest")),
        16: any(estimate(row, "deaths_averted", "").has_interval for row in results.rows("headline")),
        17: bool(
            results.rows("comparisons")
            or results.rows("countries")
            or results.optional("changes.json").get("regions")
        ),
    }
    return {item for item, held in holds.items() if not held}
