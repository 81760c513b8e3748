"""Methods and limitations, for the models and checks that this study ran."""

from typing import Any

from averted.papers.chapter import Diagram, Heading, Paragraph
from averted.report.names import Names, prefixed
from averted.report.results import POSTERIOR_MODEL, RegionResults
from averted.report.sections import assumptions
from averted.report.sections.exhibit import columns
from averted.report.sections.world.tables import is_world
from averted.report.typeset import equations
from averted.report.typeset.blocks import Bullets, Cell, Section, Shown, System
from averted.results.exhibits import Table, Text, literal

DIAGNOSTICS = {
    "rhat_max": ".3f",
    "ess_min": "int",
    "ess_tail_min": "int",
    "divergences": "int",
    "draws": "int",
    "attempts": "int",
    "weekly_coverage_95": "pct",
}


def section(names: Names) -> Section:
    results = names.results
    point_models = [model for model in results.fitted if model != POSTERIOR_MODEL]
    parts: dict[str, list[Any]] = {"design": _design(names), "data": _data(names)}
    if POSTERIOR_MODEL in results.fitted:
        parts["age_vaccine"] = [*_paragraphs("age_vaccine", names), *_model(POSTERIOR_MODEL, names)]
        floor = Paragraph(Text("design.floor", {"floor": results.config["susceptible_floor"]}))
        parts["assumptions"] = [Paragraph("design.assumptions"), *assumptions.tables(names), floor]
        parts["inference"] = _inference(names)
        joint = [Paragraph("world.joint")] if is_world(results) else []
        parts["uncertainty"] = [*_paragraphs("uncertainty", names), *joint]
    if any(region.rows("checks") for region in results.regions):
        parts["checks"] = _paragraphs("checks", names)
    if point_models:
        parts["point_fits"] = _paragraphs("point_fits", names)
        for model in point_models:
            summary, symbols = (
                [Paragraph(key)] if (key := f"models.{model}.{part}") in names.texts else []
                for part in ("summary", "symbols")
            )
            parts["point_fits"] += [Heading(names.model(model)), *summary, *_model(model, names), *symbols]
    if results.rows("backtest"):
        parts["backtest"] = _paragraphs("backtest", names)
    if results.rows("recovery_summary"):
        parts["recovery"] = _paragraphs("recovery", names)
    inner = [Section(f"methods-{key}", f"sections.methods_{key}", blocks) for key, blocks in parts.items()]
    return Section("methods", "sections.methods", inner)


def limitations(names: Names) -> Section:
    items = names.texts.below("limitations") if names.results.fitted else []
    return Section("limitations", "sections.limitations", [Bullets(items)] if items else [])


def _paragraphs(key: str, names: Names) -> list[Any]:
    return [Paragraph(each) for each in names.texts.below(f"methods.{key}")]


def _data(names: Names) -> list[Any]:
    """The inputs, and the rule of each repair that was made."""
    results = names.results
    titles = _titles(names)
    kinds = sorted({row["kind"] for row in results.rows("repairs")})
    rules = [
        prefixed(f"repairs.{kind}.name", rule)
        for kind in kinds
        if (rule := f"repairs.{kind}.rule") in names.texts
    ]
    return [
        *([Paragraph("methods.data.sources"), Bullets(titles)] if titles else []),
        Paragraph("methods.data.inclusion"),
        *([Paragraph("methods.data.repairs"), Bullets(rules)] if rules else []),
    ]


def _titles(names: Names) -> list[Text]:
    """One for each public source, and one for each of the user's files."""
    found = {}
    for record in names.results.provenance["inputs"]:
        if record.get("sha256") and record.get("citation"):
            source = record["key"].partition("/")[0]
            found[source] = names.known(f"methods.data.titles.{source}", record["title"])
        elif record.get("sha256"):
            found[f"own {record['key']}"] = literal(record["key"])
    return list(found.values())


def _inference(names: Names) -> list[Any]:
    fitted = [region for region in names.results.regions if POSTERIOR_MODEL in region.metrics]
    quick = [region for region in fitted if "quick" in names.results.qualifiers(region.id, POSTERIOR_MODEL)]
    sampled = [region for region in fitted if region not in quick]
    blocks = [*_paragraphs("inference", names), _diagnostics(sampled, names)] if sampled else []
    return blocks + (_paragraphs("quick", names) if quick else [])


def _design(names: Names) -> list[Any]:
    config = names.results.config
    blocks: list[Any] = [
        Paragraph(Text("design.study", {"name": config["name"], **config["period"]})),
        Paragraph("design.rounding"),
    ]
    rows = [
        [
            literal(name),
            names.scenario(name),
            *(
                spec.get(key, neutral)
                for key, neutral in (("doses", 1), ("shift_days", 0), ("transmission", 1))
            ),
            _start(spec),
        ]
        for name, spec in names.results.scenarios.items()
    ]
    if rows:
        styles = {
            "name": "text",
            "scenario": "text",
            "dose_factor": "num",
            "shift_days": "int",
            "transmission_factor": "num",
            "applies": "text",
        }
        blocks += [
            Paragraph("design.scenarios"),
            Shown(Table("scenarios", "tables.definitions", columns(styles), rows)),
        ]
    return blocks


def _start(spec: Any) -> Text:
    if spec.get("start"):
        return Text("design.from_date", {"date": spec["start"]})
    days = spec.get("days_after_immunisation")
    return Text("design.throughout") if days is None else Text("design.after", {"days": days})


def _model(name: str, names: Names) -> list[Any]:
    if (model := names.results.models.get(name)) is None:
        return []
    blocks: list[Any] = [Diagram(name)] if len(model["compartments"]) > 1 else []
    in_steps = name == POSTERIOR_MODEL
    systems = {
        "steps" if in_steps else "rates": equations.rates(model, in_steps=in_steps),
        "nightly": equations.moves(model, within=False),
        "within": equations.moves(model, within=True),
        "further": [line for latex in model.get("equations") or () for line in equations.pieces(latex)],
    }
    for key, system in systems.items():
        blocks += [System(system, f"design.{key}")] if system else []
    return blocks


def _diagnostics(regions: list[RegionResults], names: Names) -> Shown:
    rows = [
        [
            Cell(names.region(region), warning=region.warning(POSTERIOR_MODEL)),
            *(region.metrics[POSTERIOR_MODEL].get(name) for name in DIAGNOSTICS),
            "words.passed" if region.metrics[POSTERIOR_MODEL].get("converged") else "words.failed",
        ]
        for region in regions
    ]
    simulated = [region.simulated for region in regions]
    table = Table(
        "diagnostics",
        "tables.diagnostics",
        columns({"region": "text", **DIAGNOSTICS, "checks": "text"}),
        rows,
    )
    return Shown(table, ["simulated" if all(simulated) else "partly_simulated"] * any(simulated))
