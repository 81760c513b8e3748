"""What a reader must know before using a number: failed checks, doubtful data, and how it was estimated."""

from collections.abc import Callable, Sequence

from averted.report.i18n.numbers import QUALIFIERS
from averted.report.names import Names, joined
from averted.report.results import RegionResults
from averted.report.sections import checks, recovery
from averted.report.typeset.blocks import Notice
from averted.results.checks import OF_CONVERGENCE
from averted.results.data_warnings import WARNINGS
from averted.results.exhibits import Label, Text

# A warning about more regions than this gives their number.
MOST_NAMED = 12


def of_region(region: RegionResults, names: Names) -> list[Notice]:
    notices = [_marked(code, []) for code in region.warning(region.model).split()]
    if complaints := checks.complaints(region, names):
        notices.append(Notice([*complaints, "alerts.see_checks"], "alerts.checks_title", alert=True))
    if doubts := _doubts(region, names):
        notices.append(Notice(doubts, "alerts.data_title", alert=True))
    return notices


def of_study(names: Names) -> list[Notice]:
    """Each kind once, with the regions whose estimate it concerns."""
    estimated = [region for region in names.results.regions if region.headline]

    def where(holds: Callable[[RegionResults], object]) -> list[Label]:
        found = [names.region(region) for region in estimated if holds(region)]
        if len(found) > MOST_NAMED:
            return [Text("alerts.many", {"count": len(found), "regions": len(estimated)})]
        return [Text("regions.affected", {"regions": found})] if found else []

    codes = {region.id: region.warning(region.model).split() for region in estimated}
    notices = [
        _marked(code, where(lambda region, code=code: code in codes[region.id]))  # type: ignore[misc]
        for code in sorted({code for each in codes.values() for code in each})
    ]
    for kind, affected in (
        ("checks", where(_fails_another_check)),
        ("data", where(lambda each: _doubts(each, names))),
    ):
        if affected:
            notices.append(Notice([*affected, "alerts.see_regions"], f"alerts.{kind}_title", alert=True))
    return notices


def of_method(names: Names) -> list[Notice]:
    """Where the method failed on simulated epidemics."""
    failed = recovery.failures(names)
    sentence = Text("alerts.checks", {"checks": joined(failed, "words.semicolon")}) if failed else None
    return [Notice([sentence], "alerts.recovery_title", alert=True)] if sentence else []


def _fails_another_check(region: RegionResults) -> bool:
    """The mark of a fit that did not converge has a warning of its own, which already names the region."""
    marked = "not_converged" in region.warning(region.model).split()
    return any(not (marked and row["check"] in OF_CONVERGENCE) for row in checks.failures(region))


def _marked(code: str, regions: Sequence[Label]) -> Notice:
    return Notice([*regions, f"warnings.{code}"], f"flags.{code}", alert=code not in QUALIFIERS)


def _doubts(region: RegionResults, names: Names) -> list[Text]:
    """Without an estimate, the findings give the reason instead."""
    return names.notes(each for each in region.notes if each[1].code in WARNINGS) if region.headline else []
