"""The table inputs.csv: where each of a region's inputs came from, and why a region has no estimate.

A cell names the public source, `own` for the study's files and settings, `assumed`, or `none`. What was assumed
or derived follows after a colon. notes.csv has the details.
"""

import json
from collections import defaultdict
from collections.abc import Sequence
from typing import Any

from averted.models.registry import POSTERIOR_MODELS
from averted.results.region import COUNTS, DOSES, UNKNOWN_PLATFORM, Region
from averted.results.rows import Rows

# The column that each note bears on, and what it adds there.
REMARKS = {
    "excess_monthly": ("deaths", "excess deaths by month"),
    "excess_scaled": ("deaths", "reported deaths times {factor:.2f}"),
    "excess_later": ("deaths", "reported deaths times {factor:.2f} after {date}"),
    "excess_later_assumed": ("deaths", "reported deaths times an assumed {factor:.2f} after {date}"),
    "excess_later_unknown": ("deaths", "unknown after {date}"),
    "excess_below_reported": ("deaths", "reported deaths, as the excess is no larger"),
    "excess_unavailable": ("deaths", "reported deaths, for lack of an excess"),
    "people_derived": ("doses", "people derived from total doses between {first} and {last}"),
    "doses_start_assumed": ("doses", "start assumed on {start}"),
    "courses_start_assumed": ("doses", "second doses assumed from {start}"),
    "doses_end_early": ("doses", "none counted after {date}"),
    "doses_capped": ("doses", "capped at the population"),
    "products_unknown": ("products", "without {products}"),
    "doses_by_age_end_early": ("doses_by_age", "to {date}"),
    "coverage_by_age_ends_early": ("doses_by_age", "to {date}"),
    "register_bands_widen": ("deaths_by_age", "decades to {date}, then two bands"),
    "register_two_bands": ("deaths_by_age", "two bands"),
    "register_ends_early": ("deaths_by_age", "to {date}"),
    "ages_borrowed": ("ages", "from {place}"),
    "variants_borrowed": ("variant_dates", "{variants} from {place}"),
    "variants_national": ("variant_dates", "{variants} from Brazil"),
    "life_table_borrowed": ("life_expectancy", "from {place}"),
    "contacts_borrowed": ("contacts", "from {place}"),
}
# The notes that can explain why a region has no estimate, the most fundamental first.
REASONS = (
    *("not_in_source", "no_population", "no_data", "no_deaths", "too_few_deaths", "too_few_weeks"),
    *("doses_unusable", "no_doses", "no_first_doses", "fitted_without_doses", "step_failed", "no_mode"),
    "nothing_to_fit",
)
Row = dict[str, Any]


def input_rows(regions: Sequence[Region], study: dict[str, Any], rows: Rows) -> list[Row]:
    """`study` is the resolved study, and `rows` has the finished `headline` and `notes`."""
    estimated = {row["region"] for row in rows["headline"]}
    notes: dict[str, dict[str, Row]] = defaultdict(dict)
    for row in rows["notes"]:
        if row.get("region") and not row.get("scenario"):
            notes[row["region"]][row["code"]] = json.loads(row["values"])
    specs = {spec["id"]: spec for spec in study["regions"]}
    return [
        {
            "region": region.id,
            "label": region.label,
            "estimate": region.id in estimated,
            "reason": None if region.id in estimated else _reason(notes[region.id]),
            **_cells(region, specs[region.id], study, notes[region.id]),
            "simulated": region.simulated,
        }
        for region in regions
    ]


def _reason(notes: dict[str, Row]) -> str:
    return next((code for code in REASONS if code in notes), "no_fit_with_vaccination")


def _cells(region: Region, spec: Row, study: Row, notes: dict[str, Row]) -> dict[str, str]:
    own = "simulated" if region.simulated else "own"
    origins = dict(region.origins)
    if region.deaths_basis == "excess" and "excess_deaths" in origins:
        origins["deaths"] = origins["excess_deaths"]
    present = _present(region)
    cells = {name: origins.get(name, own) if there else "none" for name, there in present.items()}
    remarks = defaultdict(list)
    for code, (name, remark) in REMARKS.items():
        if code in notes and present[name]:
            remarks[name].append(remark.format(**notes[code]))
    if region.deaths_factor != 1:
        remarks["deaths"].append(f"times an assumed {region.deaths_factor:g} for under-reporting")
    if spec.get("doses"):
        cells["doses"], remarks["doses"] = "assumed", [f"the coverage of {spec['doses']}"]
    cells |= {name: f"{cells[name]}: {'; '.join(each)}" for name, each in remarks.items()}
    return cells if region.daily.empty else cells | _settled_by_the_model(region, study, notes, present)


def _present(region: Region) -> dict[str, bool]:
    daily, by_age = region.daily, region.doses_by_age
    named = set() if by_age is None else set(by_age["platform"])
    return {
        **{name: bool(daily[name].count()) for name in (*COUNTS, "admissions")},
        "doses": bool(daily[list(DOSES)].count().any()),
        "products": bool(region.platforms or named - {UNKNOWN_PLATFORM}),
        "doses_by_age": by_age is not None,
        "deaths_by_age": region.by_age is not None and bool(region.by_age["deaths"].count()),
        **{
            name: getattr(region, name) is not None
            for name in ("ages", "variant_dates", "life_expectancy", "contacts")
        },
    }


def _settled_by_the_model(
    region: Region, study: Row, notes: dict[str, Row], present: dict[str, bool]
) -> dict[str, str]:
    """What the main model assumes for lack of data, and the settings that it follows instead of the data."""
    model = next((each for each in study["models"] if each["name"] in POSTERIOR_MODELS), None)
    if model is None:
        return {}
    cells = {}
    if not {region.id, region.country}.isdisjoint(study["variant_dates"]):
        cells["variant_dates"] = "own: the study's variant_dates"
    elif not present["variant_dates"]:
        cells["variant_dates"] = "assumed: default dates"
    if not present["doses"]:
        return cells
    if model.get("platforms"):
        cells["products"] = "own: the model's platforms"
    elif "platforms_equal" in notes:
        cells["products"] = f"assumed: equal shares of the types in use ({', '.join(region.platforms or ())})"
    elif not present["products"]:
        cells["products"] = "assumed: equal shares of all types"
    allocation = model.get("allocation", "observed")
    if allocation != "observed" or not present["doses_by_age"]:
        share = model.get("age_priority", 1)
        oldest = "oldest first" if share == 1 else f"{share:.0%} oldest first"
        cells["doses_by_age"] = f"assumed: {'all ages alike' if allocation == 'uniform' else oldest}"
    return cells
