"""From a study's regions to cleaned data."""

from dataclasses import replace

import pandas as pd

from averted.config.period import Period
from averted.config.regions import RegionSpec, Underreporting
from averted.core import places
from averted.core.notes import Note
from averted.data import plan
from averted.data.borrowing import lenders_outside, with_borrowed_details, with_borrowed_doses
from averted.data.cleaning.daily import as_of, clean, later_doses, with_platforms
from averted.data.public.inputs import PublicInputs, series_origins
from averted.data.pyramids import by_decade
from averted.data.raw.store import Store
from averted.data.readers.description import Reading
from averted.data.readers.reading import read_files
from averted.data.reports import Reports, no_days
from averted.data.sources import SERIES_SOURCES, observatorio, owid, wpp
from averted.data.splits import counts_by_age, with_own_doses, without_unfinished_periods
from averted.errors import AvertedError
from averted.results.region import COUNTS, DOSES, Region, repair_table

OBSERVED = [*COUNTS, "prevalence"]


def load_regions(specs: list[RegionSpec], period: Period, store: Store, ages: bool) -> list[Region]:
    """The regions in the order of `specs`, reading each file once. `ages` adds pyramids and doses by age."""
    return [region for region, _ in load_described(specs, period, store, ages)]


def load_described(
    specs: list[RegionSpec], period: Period, store: Store, ages: bool
) -> list[tuple[Region, list[Reading]]]:
    """The same, each with what was read from its own files."""
    everyone = [*specs, *lenders_outside(specs)]
    public = PublicInputs(specs, store, ages)
    pyramids = _read_pyramids(everyone, store) if ages else {}
    reports = _read_reports(everyone, store, ages, pyramids)
    position = {spec.id: at for at, spec in enumerate(everyone)}
    for at, spec in enumerate(specs):
        if spec.doses is not None:
            lender = position[spec.doses]
            reports[at] = with_borrowed_doses(spec, reports[at], uncleaned(everyone[lender], reports[lender]))
    brazilian = [spec.id for spec in everyone if ages and spec.is_public and places.in_brazil(spec.id)]
    by_age = observatorio.read_doses(brazilian, store)
    regions = []
    for spec, found in zip(everyone, reports, strict=True):
        region = _within(uncleaned(spec, found), period)
        if ages and not region.daily.empty:
            region = _with_pyramid(region, spec, pyramids)
            doses = by_age.get(spec.id) if spec.is_public else None
            region = _with_products(region, doses, found.products)
        regions.append(region if region.daily.empty else with_own_doses(region, found.splits))
    for at, spec in enumerate(everyone):
        # `plan.needed_files` has no other inputs for a place in Brazil that only lends its doses.
        if at < len(specs) or not places.in_brazil(spec.id):
            regions[at] = public.added_to(regions[at], spec)
    for at, spec in enumerate(specs):
        if spec.doses is not None and not regions[at].daily.empty:
            regions[at] = with_borrowed_details(regions[at], regions[position[spec.doses]])
        if missed := store.warnings(file.key for file in plan.needed_files(spec, ages)):
            regions[at] = replace(regions[at], notes=regions[at].notes + missed)
    return [(regions[at], reports[at].readings) for at in range(len(specs))]


def read_file(spec: RegionSpec) -> Region:
    """The whole of a user's file, cleaned, with no download. It has a pyramid only if `ages` lists one."""
    return clean(uncleaned(spec, read_files([spec])[0]))


def _read_reports(
    specs: list[RegionSpec], store: Store, ages: bool, pyramids: dict[str, dict[int, float]]
) -> list[Reports]:
    sources = [plan.source_of(spec) for spec in specs]
    published = {
        name: source.read([spec.id for spec in specs if plan.source_of(spec) == name], store, ages)
        for name, source in SERIES_SOURCES.items()
        if name in sources
    }
    scaled = [spec.id for spec in specs if spec.deaths == "excess" and spec.source != "owid"]
    excess = owid.read_excess(scaled, store) if scaled else {}
    reports = []
    for spec, name in zip(specs, sources, strict=True):
        if name is None:
            reports.append(Reports(no_days()))
            continue
        missing = Reports(no_days(), notes=[Note("not_in_source", {"source": name})])
        found = published[name].get(spec.id, missing)
        deaths = excess.get(spec.id, found.excess_deaths) if spec.deaths == "excess" else None
        reports.append(replace(found, country=places.country(spec.id), excess_deaths=deaths))
    own = {at: spec for at, spec in enumerate(specs) if spec.own_files or not spec.is_public}
    public = {spec.id: reports[at] for at, spec in own.items() if spec.is_public}
    people = {spec.id: pyramids.get(plan.pyramid_place(spec) or "") for spec in own.values()}
    read = dict(zip(own, read_files(list(own.values()), public, people), strict=True))
    return [read.get(at, found) for at, found in enumerate(reports)]


def _read_pyramids(specs: list[RegionSpec], store: Store) -> dict[str, dict[int, float]]:
    wanted = {place for spec in specs if (place := plan.pyramid_place(spec))}
    pyramids: dict[str, dict[int, float]] = {}
    for source, brazilian in ((wpp, False), (observatorio, True)):
        if codes := {place for place in wanted if places.in_brazil(place) == brazilian}:
            pyramids |= {code: bands for code, bands in source.read_pyramids(store).items() if code in codes}
    return pyramids


def uncleaned(spec: RegionSpec, reports: Reports) -> Region:
    """The region as it was reported, neither cut to a period nor repaired."""
    population = float(spec.population or reports.population or "nan")
    if not population > 0 and not reports.reported.empty:
        if spec.own_files:
            raise AvertedError(
                f"{spec.own_files[0].file} does not show the population. Add `population` to the region {spec.id}."
            )
        reports = Reports(no_days(), notes=[Note("no_population")])
    deaths = reports.reported["deaths"].sum()
    if deaths > population:
        raise AvertedError(
            f"{spec.id}: the deaths add up to {deaths:,.0f}, in a population of {population:,.0f}. "
            "Check `population`, and `counts` if the deaths are running totals."
        )
    missed = spec.underreporting
    adjusted = [] if missed is None else [_underreporting_note(missed)]
    named = plan.source_of(spec) or places.in_brazil(spec.id)
    return Region(
        id=spec.id,
        label=spec.label or (places.name(spec.id) if named else spec.id),
        population=population,
        reported=reports.reported,
        daily=reports.reported,
        later_doses=no_days(DOSES),
        repairs=repair_table(reports.repairs),
        country=spec.country or reports.country or (places.country(spec.id) if named else None),
        simulated=spec.simulated,
        ages=by_decade(spec.ages, population) if isinstance(spec.ages, dict) else None,
        notes=reports.notes + adjusted,
        cumulative=reports.cumulative,
        interval=reports.interval,
        intervals=reports.intervals,
        by_age=counts_by_age(reports.splits),
        excess_deaths=reports.excess_deaths,
        deaths_basis="adjusted" if missed else "reported",
        deaths_factor=missed.factor if missed else 1.0,
        deaths_log_sd=missed.log_sd if missed else 0.0,
        origins=series_origins(spec, reports),
    )


def _underreporting_note(missed: Underreporting) -> Note:
    if missed.range is None:
        return Note("deaths_adjusted", {"factor": missed.factor})
    return Note(
        "deaths_adjusted_range", {"factor": missed.factor, "low": missed.range[0], "high": missed.range[1]}
    )


def _within(whole: Region, period: Period) -> Region:
    if whole.reported.empty:
        return clean(whole)
    start, end = pd.Timestamp(period.start), pd.Timestamp(period.end)
    observed = whole.reported[OBSERVED].dropna(how="all").index
    # Doses alone fit no model, but can be looked at, and lent to another region.
    observed = whole.reported.dropna(how="all").index if observed.empty else observed
    inside = observed[(observed >= start) & (observed <= end)]
    if inside.empty:
        dates = whole.reported.index
        note = Note("no_data", {"first": f"{dates[0]:%Y-%m-%d}", "last": f"{dates[-1]:%Y-%m-%d}"})
        empty = replace(whole, reported=no_days(), repairs=repair_table([]), excess_deaths=None, by_age=None)
        return replace(clean(empty), notes=[note])
    region = without_unfinished_periods(as_of(whole, end))
    if (end - inside[-1]).days >= whole.interval_of("deaths"):
        region.notes.append(Note("data_ends_early", {"date": f"{inside[-1]:%Y-%m-%d}"}))
    return replace(region, later_doses=later_doses(whole, region))


def _with_pyramid(region: Region, spec: RegionSpec, pyramids: dict[str, dict[int, float]]) -> Region:
    if region.ages is not None:
        return region
    place = plan.pyramid_place(spec)
    if place is None or place not in pyramids:
        return replace(region, notes=[*region.notes, Note("no_ages")])
    borrowed = [] if place == spec.id else [Note("ages_borrowed", {"place": places.name(place)})]
    return replace(region, ages=by_decade(pyramids[place], region.population), notes=region.notes + borrowed)


def _with_products(region: Region, by_age: pd.DataFrame | None, products: pd.Series | None) -> Region:
    given = region.daily.index[region.daily[list(DOSES)].sum(axis=1) > 0]
    if given.empty:
        return region
    end = region.daily.index[-1]
    if by_age is not None and not (by_age := by_age[by_age["date"] <= end]).empty:
        last = by_age["date"].max()
        short = (given[-1] - last).days > 7
        notes = [Note("doses_by_age_end_early", {"date": f"{last:%Y-%m-%d}"})] if short else []
        by_age = by_age.astype({"date": "datetime64[ns]"}).reset_index(drop=True)
        origins = region.origins | dict.fromkeys(("doses_by_age", "products"), "observatorio")
        return replace(region, doses_by_age=by_age, notes=region.notes + notes, origins=origins)
    since = {} if products is None else owid.platforms_since(products)
    region = with_platforms(replace(region, platforms_since=since))
    note = (
        Note("platforms_equal", {"count": len(region.platforms)}) if region.platforms else Note("no_products")
    )
    return replace(region, notes=[*region.notes, note])
