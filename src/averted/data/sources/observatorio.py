"""Observatório COVID-19 BR: Brazil's population by state and age, and its doses by age and product."""

from __future__ import annotations

import re
from dataclasses import replace
from typing import TYPE_CHECKING

from averted.core import places
from averted.core.spelling import fold
from averted.data.sources.base import GITHUB, RawFile

if TYPE_CHECKING:
    import pandas as pd

    from averted.data.raw.store import Store

FOLDER = f"{GITHUB}/covid19br/bayes-vacina-paper/8e24a6495d243c1573442566b5fbe0b24a0b40e6/DATA"
PYRAMIDS = RawFile(
    source="observatorio",
    name="dist_etaria_tabnet.csv",
    url=f"{FOLDER}/dist_etaria_tabnet.csv",
    title="Population of Brazil in 2020, by state and age",
    licence="MIT",
    citation="Observatório COVID-19 BR, from Ministry of Health data. "
    "https://github.com/covid19br/bayes-vacina-paper",
    bibtex="@misc{observatorio, author = {{Observatório COVID-19 BR}}, title = {bayes-vacina-paper: data "
    "from the {Ministry of Health}}, url = {https://github.com/covid19br/bayes-vacina-paper}}",
    columns=("0 a 4 anos", "80 anos e mais"),
    numbers=r"\d+ .*anos.*",
    essential=False,
)
PLATFORMS = {"AZ": "adenovirus", "Janssen": "single_dose", "Coronavac": "inactivated", "Pfizer": "mrna"}
# DU is a single dose, which both starts and completes a course.
SERIES = {"first_doses": ["D1", "DU"], "full_doses": ["D2", "DU"], "boosters": ["R"]}


def dose_files(code: str) -> list[RawFile]:
    """A state's file, or for the nation every state's."""
    return [
        replace(
            PYRAMIDS,
            name=f"doses_aplicadas_{state[3:]}.csv",
            url=f"{FOLDER}/dados-vacinas/doses_estados/doses_aplicadas_{state[3:]}.csv",
            title=f"COVID-19 vaccine doses by age and product, {name}",
            columns=("vacina", "agegroup", "data", "doses", "n"),
            date="data",
            numbers="agegroup|n",
        )
        for state, name in places.states().items()
        if code in ("BR", state)
    ]


def file(name: str) -> RawFile | None:
    return {f.name: f for f in (PYRAMIDS, *dose_files("BR"))}.get(name)


def read_pyramids(store: Store) -> dict[str, dict[int, float]]:
    """People by lower age bound, for each ISO code."""
    import pandas as pd

    from averted.data.sources.published import damaged

    path = store.path(PYRAMIDS.key)
    if path is None:
        return {}
    codes = {fold(name): code for code, name in places.states().items()} | {"total": "BR"}
    with damaged(path):
        table = pd.read_csv(path, sep=";", encoding="latin-1", index_col=0).filter(like="anos")
        bounds = [int(band.split()[0]) for band in table.columns]
        return {
            codes[fold(re.sub(r"^\d+", "", str(place)))]: dict(zip(bounds, map(float, people), strict=True))
            for place, people in table.iterrows()
        }


def read_doses(codes: list[str], store: Store) -> dict[str, pd.DataFrame]:
    """New doses by date, age, platform and series, for the codes whose files are all there."""
    import pandas as pd

    wanted = {code: [f.key for f in dose_files(code)] for code in codes}
    states = {key: _read_state(key, store) for key in sorted(set().union(*wanted.values()))}
    return {
        code: _by_series(pd.concat(states[key] for key in parts))
        for code, parts in wanted.items()
        if all(states[key] is not None for key in parts)
    }


def _read_state(key: str, store: Store) -> pd.DataFrame | None:
    from averted.data.sources.published import damaged, read_published

    path = store.path(key)
    if path is None:
        return None
    text = ["vacina", "doses"]
    table = read_published(path, text, numbers=["agegroup", "n"], date="data", categories=text)
    # 18 of the 273 million doses have no age.
    table = table[(table["n"] > 0) & table["agegroup"].notna()]
    with damaged(path):
        if unknown := set(table["vacina"].unique()) - set(PLATFORMS):
            raise ValueError(f"unknown vaccine {min(unknown)!r}")
    return table


def _by_series(table: pd.DataFrame) -> pd.DataFrame:
    import pandas as pd

    table = table.groupby(["date", "agegroup", "vacina", "doses"], as_index=False)["n"].sum()
    doses = pd.DataFrame(
        {
            "date": table["date"],
            # Group 1 is 0–9 and group 10 is 90+, which joins 80+.
            "age": (table["agegroup"].clip(upper=9).astype(int) - 1) * 10,
            "platform": table["vacina"].astype("str").map(PLATFORMS),
            "count": table["n"],
        }
    )
    doses = pd.concat(doses[table["doses"].isin(kinds)].assign(series=s) for s, kinds in SERIES.items())
    return doses.groupby(["date", "age", "platform", "series"], as_index=False)["count"].sum()
