"""What the report calls regions, scenarios, models, parameters and notes."""

import re
from collections.abc import Iterable, Sequence

from babel import Locale

from averted.core import places
from averted.core.notes import Note
from averted.report.i18n.numbers import marks
from averted.report.i18n.texts import Texts
from averted.report.results import RegionResults, Results, Row, text
from averted.report.vaccination_words import vaccination_changes
from averted.results.exhibits import Label, Text, literal

BY_VARIANT = ("severity", "immune_escape", "age_tilt")
# Parameters of which there is one for each age band, or each survey.
BY_PART = ("fatality_offset", "survey_bias")
# These notes name a country or one of the United Nations' subregions, in English.
BORROWING = ("ages_borrowed", "contacts_borrowed", "life_table_borrowed", "variants_borrowed")
TERRITORIES = {name: code for code, name in Locale("en").territories.items()} | {"South-Eastern Asia": "035"}
# A note about more scenarios than this gives their number.
MOST_NAMED = 3


def as_text(label: Label) -> Text:
    """Among a text's values, a bare string is shown as it is, and not looked up."""
    return Text(label) if isinstance(label, str) else label


def marked(label: Label, warning: str) -> Text:
    return Text("words.marked", {"text": as_text(label), "mark": marks(warning)})


def prefixed(subject: Label, label: Label) -> Text:
    return Text("words.prefixed", {"subject": as_text(subject), "text": as_text(label)})


def joined(labels: Sequence[Label], key: str = "words.comma") -> Text:
    first, *others = map(as_text, labels)
    return Text(key, {"first": first, "second": joined(others, key)}) if others else first


class Names:
    def __init__(self, results: Results, texts: Texts) -> None:
        self.results, self.texts = results, texts

    def known(self, key: str, fallback: str) -> Text:
        """Users add models and parameters of their own, for which the locales have no words."""
        return Text(key) if key in self.texts else literal(fallback)

    def region(self, region: RegionResults) -> Text:
        """A country is named in the report's language, unless the study gave it a label."""
        spec: Row = next((each for each in self.results.config["regions"] if each["id"] == region.id), {})
        label = text(region.row["label"]) or region.id
        if not (spec.get("label") or spec.get("file") or region.simulated or self.texts.language == "en"):
            label = self.texts.numbers.locale.territories.get(region.id, label)
        return literal(label)

    def place(self, code: str) -> Text:
        """A region of the study, or any other place with an ISO code."""
        if region := self.results.region(code):
            return self.region(region)
        return literal(self.texts.numbers.locale.territories.get(code) or places.name(code))

    def about(self, key: str, region: RegionResults, **values: object) -> Text:
        """A text that may name the region, its model and its period."""
        common = {"region": self.region(region), "model": self.model(region.model)}
        period = self.results.config["period"]
        dates = {side: text(region.row[side]) or period[side] for side in ("start", "end")}
        return Text(key, common | dates | values)

    def model(self, name: str) -> Text:
        return self.known(f"models.{name}.label", name)

    def variant(self, name: str) -> Text:
        return self.known(f"variant_names.{name}", name)

    def parameter(self, name: str) -> Text:
        for stem in BY_VARIANT:
            if name.startswith(f"{stem}_") and f"parameters.{stem}" in self.texts:
                return Text(f"parameters.{stem}", {"variant": self.variant(name.removeprefix(f"{stem}_"))})
        for stem in BY_PART:
            if name.startswith(f"{stem}_"):
                part = re.sub(r"(?<=\d)-(?=\d+$)", "–", name.removeprefix(f"{stem}_"))
                return Text(f"parameters.{stem}", {"part": part})
        return self.known(f"parameters.{name}", name)

    def source(self, source: str) -> Text:
        if source == "assumption":
            return Text("words.assumption")
        if len(parts := source.split("; ")) > 1:
            return joined([self.source(each) for each in parts], "words.semicolon")
        return self.known(f"source_names.{source}", source)

    def licence(self, licence: str) -> Text:
        return self.known(f"licences.{licence}", licence)

    def scenario(self, name: str) -> Text:
        if name == "baseline":
            return Text("scenario.baseline")
        spec = self.results.scenarios.get(name)
        if spec is None:
            return self.known(f"scenario.{name}", name)
        if spec.get("label"):
            return literal(spec["label"])
        parts = [*_changes(spec), *vaccination_changes(spec, self.place, joined)]
        if not parts:
            return literal(name)
        described = self.texts(joined(parts))
        if spec.get("start"):
            described = self.texts("scenario.from_date", changes=described, date=spec["start"])
        elif spec.get("days_after_immunisation") is not None:
            described = self.texts("scenario.after", changes=described, days=spec["days_after_immunisation"])
        return literal(described[0].upper() + described[1:])

    def note(self, note: Note) -> Text:
        key = f"notes.{note.code}"
        values = dict(note.values)
        if note.code in BORROWING and (code := TERRITORIES.get(values["place"])):
            values["place"] = self.texts.numbers.locale.territories.get(code, values["place"])
        return Text(key, values) if key in self.texts else literal(note.code)

    def notes(self, notes: Iterable[tuple[Row, Note]]) -> list[Text]:
        """Each once, after the models and scenarios that it concerns."""
        found: dict[str, tuple[Text, dict[str, None], dict[str, None]]] = {}
        for row, note in notes:
            worded = self.note(note)
            _, models, scenarios = found.setdefault(self.texts(worded), (worded, {}, {}))
            models[text(row["model"])] = scenarios[text(row["scenario"])] = None
        result = []
        for worded, models, scenarios in found.values():
            subjects = [self.model(each) for each in models if each]
            if len(scenarios) > MOST_NAMED:
                subjects.append(Text("words.scenarios", {"count": len(scenarios)}))
            else:
                subjects += [self.scenario(each) for each in scenarios if each]
            result.append(prefixed(joined(subjects, "words.semicolon"), worded) if subjects else worded)
        return result


def _changes(spec: Row) -> Iterable[Text]:
    doses, shift, transmission = spec.get("doses", 1), spec.get("shift_days", 0), spec.get("transmission", 1)
    partway = spec.get("start") or spec.get("days_after_immunisation") is not None
    if doses == 0:
        yield Text("scenario.no_more_doses" if partway else "scenario.no_doses")
    elif doses != 1:
        yield Text(
            {2: "scenario.twice", 3: "scenario.thrice"}.get(doses, "scenario.doses"), {"factor": doses}
        )
    if shift:
        direction = "earlier" if shift < 0 else "later"
        yield Text(f"scenario.{direction}{'_one' if abs(shift) == 1 else ''}", {"days": abs(shift)})
    if transmission != 1:
        yield Text(f"scenario.{'higher' if transmission > 1 else 'lower'}", {"share": abs(transmission - 1)})
