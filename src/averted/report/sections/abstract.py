"""The first screen: any warnings, the structured abstract, and the figure that tells the story."""

from dataclasses import replace
from typing import Any

from averted.report.i18n.numbers import absent
from averted.report.names import Names
from averted.report.results import POSTERIOR_MODEL, RegionResults
from averted.report.sections import alerts, opening, regions, support
from averted.report.sections.world import opening as world
from averted.report.sections.world.tables import is_world
from averted.report.typeset.blocks import Abreast, Abstract
from averted.results.exhibits import Label, Text

# The series that an abstract names, where a region has them.
SERIES = ("deaths", "cases", "prevalence", "admissions", "first_doses")


def first_screen(names: Names) -> list[Any]:
    everywhere = names.results.regions
    exhibits: list[Any]
    if len(everywhere) == 1:
        (region,) = everywhere
        warnings, findings = alerts.of_region(region, names), opening.findings(region, names)
        exhibits = [replace(each, narrow_too=True) for each in opening.story(region, names)]
    elif is_world(names.results):
        warnings, findings, exhibits = alerts.of_study(names), world.findings(names), world.story(names)
    else:
        warnings, findings = alerts.of_study(names), regions.findings(names)
        exhibits = regions.story(names)
    abstract = Abstract(_background(names), _methods(names), findings, _interpretation(names))
    return [*warnings, *alerts.of_method(names), Abreast([abstract], exhibits) if exhibits else abstract]


def _background(names: Names) -> list[Label]:
    """The world's page does not show the cost of delay, although its tables have each country's."""
    headlines = [] if is_world(names.results) else names.results.rows("headline")
    delay = any(not absent(row["weekly_delay_cost"]) for row in headlines)
    return ["abstract.background", "abstract.aim_with_delay" if delay else "abstract.aim"]


def _methods(names: Names) -> list[Label]:
    everywhere = names.results.regions
    fitted = [region for region in everywhere if region.model]
    if not fitted:
        return ["fits.nothing"]
    having = {name: sum(each.reports(name) for each in fitted) for name in SERIES}
    having["by_age"] = sum(region.direct_measured for region in fitted)
    usual = min(len(fitted) / 2, max(having.values()))
    data = [Text(f"abstract.series.{name}") for name, count in having.items() if count and count >= usual]
    rare = [Text(f"abstract.series.{name}") for name, count in having.items() if 0 < count < usual]
    models = list(dict.fromkeys(region.model for region in fitted))
    if models == [POSTERIOR_MODEL]:
        sentences: list[Label] = [Text("abstract.bayesian", {"data": data})]
    else:
        sentences = [
            Text("abstract.simple", {"data": data, "models": [names.model(each) for each in models]})
        ]
    if rare:
        sentences.append(Text("abstract.in_some", {"data": rare}))
    if len(everywhere) > 1:
        sentences.append(Text("abstract.apart", {"count": len(fitted)}))
    return sentences + ["abstract.counterfactual"] * any(region.headline for region in fitted)


def _interpretation(names: Names) -> list[Label]:
    everywhere = names.results.regions
    estimated = [region for region in everywhere if region.headline]
    if not estimated:
        return []
    if len(everywhere) > 1:
        return [*_reliance(estimated), "opening.caveat.behaviour", "regions.caveat"]
    (region,) = estimated
    sentences = [*_reliance(estimated), *support.summary(region), "opening.caveat.behaviour"]
    return [
        *sentences,
        *opening.reaction(region, names),
        *["opening.caveat.point"] * (region.model != POSTERIOR_MODEL),
    ]


def _reliance(estimated: list[RegionResults]) -> list[Label]:
    """What each of the two effects rests on."""
    measured = [region.direct_measured for region in estimated if region.model == POSTERIOR_MODEL]
    if not measured:
        return []
    kind = "measured" if all(measured) else "mixed" if any(measured) else "assumed"
    return [Text(f"abstract.reliance.{kind}", {"measured": sum(measured), "count": len(estimated)})]
