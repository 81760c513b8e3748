"""The last words of a run: the answer and its warnings, read back from the result tables."""

import csv
import json
import math
from collections import defaultdict
from collections.abc import Iterable, Iterator
from pathlib import Path

from averted.results import data_warnings

MOST_NAMED = 6
MOST_ROWS = 8
MOST_WARNINGS = 8
WARNINGS = {
    "not_converged": "the fit failed its convergence checks",
    "poor_fit": "the model fits the data poorly",
}
BASES = {"excess": "excess deaths", "adjusted": "deaths adjusted for under-reporting"}
Row = dict[str, str]


def answer(results: Path) -> list[str]:
    tables = {
        name: _read(results / "tables" / f"{name}.csv")
        for name in ("regions", "headline", "totals", "checks", "notes", "parameters", "baselines")
    }
    labels = {row["region"]: row["label"] for row in tables["regions"]}
    headlines = tables["headline"]
    end = json.loads((results / "provenance.json").read_text(encoding="utf-8"))["config"]["period"]["end"]
    lines = []
    if not headlines:
        lines.append(
            "No estimate of deaths averted: it takes deaths, doses and a fitted model with vaccination."
        )
    elif len(labels) == 1:
        lines += _one_region(headlines[0], labels[headlines[0]["region"]], end)
    else:
        lines += _many_regions(headlines, tables["totals"], labels, end)
    lines += _caveats(headlines, tables["regions"])
    warnings = list(_warnings(tables, several=len(labels) > 1))
    lines += [f"Warning: {each}" for each in warnings[:MOST_WARNINGS]]
    if len(warnings) > MOST_WARNINGS:
        lines.append(f"The report has {len(warnings) - MOST_WARNINGS} more warnings.")
    return ["".join(letter if letter.isprintable() else " " for letter in line) for line in lines]


def rounded(text: str) -> str:
    """To three significant figures, as the estimates are not known to more."""
    value = float(text)
    digits = 2 - math.floor(math.log10(abs(value))) if value and math.isfinite(value) else 0
    return f"{round(value, min(digits, 0)) + 0:,.0f}"


def _read(path: Path) -> list[Row]:
    if not path.is_file():
        return []
    with path.open(encoding="utf-8", newline="") as stream:
        return list(csv.DictReader(stream))


def _estimate(row: Row, name: str, interval: str = "") -> str:
    prefix = "" if name == "deaths_averted" else f"{name}_"
    if not row.get(name):
        return ""
    lower, upper = row.get(f"{prefix}lower"), row.get(f"{prefix}upper")
    return rounded(row[name]) + (
        f" ({interval}{rounded(lower)} to {rounded(upper)})" if lower and upper else ""
    )


def _one_region(row: Row, label: str, end: str) -> Iterator[str]:
    yield f"Deaths averted by vaccination in {label}, up to {end}:"
    if row["direct"]:
        yield f"  Direct effect, by protecting the vaccinated:  {_estimate(row, 'direct', '95% interval ')}"
        yield f"  Total, with the infections prevented:         {_estimate(row, 'deaths_averted', '95% interval ')}"
    else:
        yield f"  Total: {_estimate(row, 'deaths_averted')}, from a point fit of {row['model']}, with no interval"


def _many_regions(headlines: list[Row], totals: list[Row], labels: dict[str, str], end: str) -> Iterator[str]:
    yield f"Deaths averted by vaccination up to {end}, with 95% intervals:"
    largest = sorted(headlines, key=lambda row: -float(row["deaths_averted"] or 0))[:MOST_ROWS]
    rows = [("", "Direct effect", "Total")]
    for row in totals:
        basis = f", on {row['deaths_basis']} deaths" if row.get("deaths_basis") else ""
        name = f"{labels.get(row['parent'], 'World')}, sum of {row['parts']}{basis}"
        if row["parent"] in ("world", *labels):
            rows.append((name, _estimate(row, "direct"), _estimate(row, "sum")))
    rows += [
        (labels[row["region"]], _estimate(row, "direct"), _estimate(row, "deaths_averted")) for row in largest
    ]
    widths = [max(len(row[column]) for row in rows) for column in range(2)]
    yield from (f"  {name:{widths[0]}}  {direct:{widths[1]}}  {total}" for name, direct, total in rows)
    if len(headlines) > len(largest):
        yield f"  and {len(headlines) - len(largest)} more in tables/headline.csv"
    estimated = {row["region"] for row in headlines}
    if missing := [region for region in labels if region not in estimated]:
        yield f"No estimate for {_named(missing)}. The report says why."


def _caveats(headlines: list[Row], regions: list[Row]) -> Iterator[str]:
    def where(rows: list[Row], among: list[Row]) -> str:
        return "" if len(rows) == len(among) else f" for {_named(row['region'] for row in rows)}"

    if rows := [row for row in regions if row["simulated"] == "True"]:
        truth = headlines[0]["truth"] if len(regions) == len(headlines) == 1 else ""
        known = f" The true total is {rounded(truth)}." if truth else ""
        yield f"The data{where(rows, regions)} is simulated, and describes no real place.{known}"
    if rows := [row for row in headlines if row.get("method") == "quick"]:
        yield f"The method{where(rows, headlines)} is the quick approximation, not the full posterior (NUTS)."
    if rows := [row for row in headlines if row.get("direct_basis") == "assumed"]:
        yield f"The direct effect{where(rows, headlines)} rests on assumed ages of the dead or the vaccinated."
    for basis, words in BASES.items():
        if rows := [row for row in headlines if row.get("deaths_basis") == basis]:
            yield f"The fit{where(rows, headlines)} is to {words}."


def _note(row: Row) -> str:
    from averted.report.i18n.texts import Texts

    return Texts("en")(f"notes.{row['code']}", **json.loads(row["values"])).removesuffix(".")


def _warnings(tables: dict[str, list[Row]], several: bool) -> Iterator[str]:
    """The gravest first. Each names the regions that it concerns."""
    found: dict[str, list[str]] = defaultdict(list)
    for row in tables["notes"]:
        if row["code"] == "step_failed":
            values = json.loads(row["values"])
            step = " ".join(filter(None, (values["step"], row["model"])))
            found[f"the step `{step}` failed ({values['reason']})"].append(row["region"])
    leading = {(row["region"], row["model"]) for row in tables["headline"]}
    for row in tables["headline"]:
        if row["warning"]:
            found[f"{_worded(row['warning'])}, so do not quote the estimate as it is"].append(row["region"])
    for row in tables["notes"]:
        # A file that could not be fetched has a warning of its own, with the reason.
        if row["code"] in data_warnings.WARNINGS - {"file_unavailable"}:
            text = "the data drew warnings, which `averted check` lists" if several else _note(row)
            found[text].append(row["region"])
    for row in tables["checks"]:
        control = row.get("expected") == "False"
        if row["passed"] == str(control):
            figures = ""
            if not several and row["value"] and row["limit"]:
                figures = f" ({float(row['value']):.3g}, against a limit of {float(row['limit']):.3g})"
            verdict = "passed the control `{}`, which should fail" if control else "failed the check `{}`"
            found[f"{row['model']} {verdict.format(row['check'])}{figures}"].append(row["region"])
    # Growth curves are there to be beaten.
    leading |= {(row["region"], row["model"]) for row in tables["baselines"]}
    others = defaultdict(list)
    for row in tables["parameters"]:
        if row["warning"] and (row["region"], row["model"]) not in leading:
            others[row["warning"]].append(row)
    for code, rows in others.items():
        text = f"{_worded(code)}: {_named(row['model'] for row in rows)} (not used for the estimate)"
        found[text] += [row["region"] for row in rows]
    for text, regions in found.items():
        yield f"in {_named(regions)}, {text}." if several else f"{text}."


def _worded(code: str) -> str:
    return WARNINGS.get(code, f"the fit is flagged as `{code}`")


def _named(names: Iterable[str]) -> str:
    unique = list(dict.fromkeys(names))
    more = f" and {len(unique) - MOST_NAMED} more" if len(unique) > MOST_NAMED else ""
    return ", ".join(unique[:MOST_NAMED]) + more
