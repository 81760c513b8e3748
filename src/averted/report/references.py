"""The references of exactly the data, methods and priors that a study used."""

import re
import unicodedata
from collections.abc import Iterator, Mapping
from functools import cache
from pathlib import Path
from typing import NamedTuple

import yaml

from averted.report.i18n.texts import Texts
from averted.report.results import POSTERIOR_MODEL, Results, text
from averted.report.sections.assumptions import fixed_sources
from averted.report.typeset.latex import escape

# Where the models that are not textbook ones come from.
MODEL_PAPERS = {
    "delayed_sirs": "moreira-petry",
    "sir_decay": "euler-sir",
    "seiahr": "lockdown-thesis",
    "lockdown": "lockdown-thesis",
    "lockdown_free": "lockdown-thesis",
}
FIELDS = ("author", "title", "journal", "howpublished", "year", "volume", "pages", "doi", "url")


class Reference(NamedTuple):
    citation: str
    bibtex: str


@cache
def library() -> dict[str, dict[str, str]]:
    return yaml.load(Path(__file__).with_suffix(".yaml").read_text(encoding="utf-8"), yaml.BaseLoader)


def references(results: Results, texts: Texts) -> list[Reference]:
    papers = {chapter.paper for chapter in results.chapters}
    papers |= {MODEL_PAPERS[model] for model in results.fitted if model in MODEL_PAPERS}
    sources = " ".join(
        [*(text(row["source"]) for row in results.rows("parameters")), *fixed_sources(results)]
    )
    keys, found = set(_methods(results)), []
    for key, entry in library().items():
        if key in keys or entry.get("paper") in papers or ("cited" in entry and entry["cited"] in sources):
            found.append(Reference(_citation(entry), _bibtex(key, entry)))
    for paper in papers - {entry.get("paper") for entry in library().values()}:
        if f"papers.{paper}.citation" in texts:
            citation = texts(f"papers.{paper}.citation")
            found.append(
                Reference(
                    citation, f"@misc{{{paper},\n  key = {{{paper}}},\n  note = {{{escape(citation)}}}\n}}"
                )
            )
    for record in results.provenance["inputs"]:
        if record.get("status") == "present" and record.get("citation"):
            found.append(Reference(record["citation"], record.get("bibtex") or ""))
    return sorted(
        set(found), key=lambda each: (unicodedata.normalize("NFKD", each.citation.casefold()), each)
    )


def bibliography(found: list[Reference]) -> str:
    """Several files of one source share an entry."""
    entries = {re.split("[{,]", each.bibtex)[1]: each.bibtex for each in found if "{" in each.bibtex}
    return "\n\n".join(entries.values()) + "\n"


def _methods(results: Results) -> Iterator[str]:
    yield from ("molder2021", "stevens2016")
    yield from (row["study"] for row in results.rows("comparisons"))
    if POSTERIOR_MODEL in results.fitted:
        yield from ("hoffman2014", "phan2019", "vehtari2021")
    if any("quick" in results.qualifiers(region.id, POSTERIOR_MODEL) for region in results.regions):
        yield "tierney1986"
    if results.rows("checks"):
        yield "mesle2021"
    if results.rows("countries"):
        yield "watson2022"
    if results.rows("backtest"):
        yield "bracher2021"


def _citation(entry: Mapping[str, str]) -> str:
    people = [name.partition(", ") for name in entry["author"].strip("{}").split(" and ")]
    authors = ", ".join(
        f"{last} {''.join(each[0] for each in given.split())}".strip() for last, _, given in people
    )
    place = ":".join(entry[field] for field in ("volume", "pages") if field in entry)
    parts = [
        f"{authors.replace(', others', ' et al.')} ({entry['year']})",
        entry["title"],
        f"{entry.get('journal', entry.get('howpublished', ''))} {place}".strip(),
        f"doi:{entry['doi']}" if "doi" in entry else entry.get("url", ""),
    ]
    return ". ".join(filter(None, parts)) + ("" if parts[-1] else ".")


def _bibtex(key: str, entry: Mapping[str, str]) -> str:
    values = {field: entry[field].replace("–", "--") for field in FIELDS if field in entry}
    values["title"] = f"{{{values['title']}}}"
    fields = ",\n".join(f"  {field} = {{{value}}}" for field, value in values.items())
    return f"@{'article' if 'journal' in entry else 'misc'}{{{key},\n{fields}\n}}"
