"""Adding every public input to the regions, reading each file once. What a region already has is kept."""

from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from functools import cached_property

import numpy as np
import pandas as pd

from averted.config.regions import RegionSpec
from averted.core import places
from averted.core.notes import Note
from averted.data import plan
from averted.data.public.contacts import with_contacts
from averted.data.public.demography import Demography, with_life_expectancy, with_pyramid
from averted.data.public.doses import with_coverage_by_age, with_manufacturers
from averted.data.public.excess import with_excess_deaths
from averted.data.public.files import home
from averted.data.public.register import Register, with_register
from averted.data.public.variants import Sequences, with_variant_dates
from averted.data.raw.store import Store
from averted.data.reports import Reports
from averted.data.sources import cadde, owid, prem, sivep, who
from averted.results.region import COUNTS, DOSES, Region


def series_origins(spec: RegionSpec, reports: Reports) -> dict[str, str]:
    """The public source of the cases, deaths and doses that the user's files do not give."""
    source = plan.source_of(spec)
    if source is None:
        return {}
    origins = {name: source for name in COUNTS if name not in reports.own}
    if reports.own.isdisjoint(DOSES):
        origins["doses"] = "owid" if source == "jhu" else source
    return origins


def _is_later(note: Note, region: Region) -> bool:
    """A source's note on doses that it derived only after the region's last day."""
    return note.code == "people_derived" and pd.Timestamp(note.values["first"]) > region.daily.index[-1]


def _register_vintage(spec: RegionSpec) -> int | None:
    if plan.source_of(spec) is None or not places.in_brazil(spec.id):
        return None
    return spec.sivep_vintage or sivep.TRIED


class PublicInputs:
    """Reads a file when the first region needs it. `files.public_files` must list what is read for a region.

    Brazil's register takes as long as all the rest, so it is read at once, on another thread.
    """

    def __init__(self, specs: list[RegionSpec], store: Store, ages: bool) -> None:
        self.store, self.ages = store, ages
        vintages = {vintage for spec in specs if ages and (vintage := _register_vintage(spec))}
        if vintages:
            places.states()  # pycountry loads its table on first use, which is not safe in two threads at once
        pool = ThreadPoolExecutor(1)
        self.registers = {vintage: pool.submit(Register.read, store, vintage) for vintage in sorted(vintages)}
        pool.shutdown(wait=False)

    def added_to(self, region: Region, spec: RegionSpec) -> Region:
        """`region` is cleaned and cut to the period. Without `ages`, it gains only excess deaths."""
        if region.daily.empty:
            return region
        published = plan.source_of(spec) is not None
        country = home(spec, published)
        region = replace(region, notes=[note for note in region.notes if not _is_later(note, region)])
        if spec.deaths == "excess":
            region = with_excess_deaths(region, self.excess)
        if country is None or not self.ages:
            return region
        if (place := plan.pyramid_place(spec)) and region.ages is not None:
            source = "observatorio" if places.in_brazil(place) else "wpp"
            region = replace(region, origins=region.origins | {"ages": source})
        elif place in places.countries():
            region = with_pyramid(region, str(place), self.demography)
        region = with_life_expectancy(region, country, self.demography)
        region = with_contacts(region, country, self.matrices, self.demography)
        # A borrowed pyramid does not say where the region lies.
        if region.country is not None:
            states = self.gamma if spec.id in places.states() else {}
            region = with_variant_dates(region, region.country, self.sequences, states)
        if vintage := _register_vintage(spec):
            region = with_register(region, self.registers[vintage].result())
        elif published:
            region = with_manufacturers(region, self.manufacturers)
            region = with_coverage_by_age(region, self.coverage, self.demography.pyramid(country))
        return region

    @cached_property
    def demography(self) -> Demography:
        return Demography.read(self.store)

    @cached_property
    def matrices(self) -> dict[str, np.ndarray]:
        return prem.read(self.store)

    @cached_property
    def sequences(self) -> Sequences:
        return Sequences.read(self.store, self.demography.locations)

    @cached_property
    def gamma(self) -> dict[str, list[pd.DataFrame]]:
        return cadde.read(self.store)

    @cached_property
    def manufacturers(self) -> dict[str, pd.DataFrame] | None:
        return owid.read_by_location(owid.BY_MANUFACTURER, self.store)

    @cached_property
    def coverage(self) -> dict[str, pd.DataFrame] | None:
        return owid.read_by_location(owid.BY_AGE, self.store)

    @cached_property
    def excess(self) -> dict[str, pd.DataFrame] | None:
        return who.read(self.store)
