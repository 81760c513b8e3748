import re
from pathlib import Path

import pytest

import averted
from averted.errors import AvertedError
from averted.models.registry import MODELS
from averted.report.i18n.texts import MATH, PLACEHOLDER, Texts, catalogue, languages
from averted.results.exhibits import Text, literal
from averted.results.region import SERIES

SOURCE = "\n".join(path.read_text(encoding="utf-8") for path in Path(averted.__file__).parent.rglob("*.py"))
TRANSLATIONS = [each for each in languages() if each != "en"]
# The codes that the source puts together as it runs.
COMPOSED = {
    "weeks_{weeks}": ["weeks_iso", "weeks_epidemiological"],
    "model_without_{missing}": ["model_without_doses", "model_without_transmission"],
    "weeks_from_{dated}": ["weeks_from_start", "weeks_from_end"],
    "paper_needs_{what}": [f"paper_needs_{what}" for what in re.findall(r'\.lacks\(\s*"(\w+)"', SOURCE)],
    **{
        f"{{name}}_{kind}": [f"cases_{kind}", f"deaths_{kind}"]
        for kind in ("fall", "missing", "spike", "opening")
    },
}


@pytest.mark.parametrize("other", TRANSLATIONS)
def test_no_translation_is_missing(other):
    english, translated = catalogue("en"), catalogue(other)
    assert sorted(english.keys() ^ translated.keys()) == []
    assert [key for key, text in english.items() if text and not translated[key]] == []
    copied = [key for key, text in english.items() if translated[key] == text and len(text.split()) > 5]
    assert [key for key in copied if not key.endswith(".citation")] == []


@pytest.mark.parametrize("other", TRANSLATIONS)
def test_a_translation_has_the_same_placeholders_and_formulas(other):
    def slots(text):
        return set(PLACEHOLDER.findall(text)), sorted(each.replace("{,}", ".") for each in MATH.findall(text))

    translated = catalogue(other)
    assert [key for key, text in catalogue("en").items() if slots(text) != slots(translated[key])] == []


def test_no_text_has_a_stray_brace_or_dollar_sign(any_language):
    rest = {key: PLACEHOLDER.sub("", MATH.sub("", text)) for key, text in catalogue(any_language).items()}
    assert [key for key, text in rest.items() if re.search("[{}$]", text)] == []


def test_every_note_in_the_source_has_its_text(any_language):
    codes = re.findall(r'(?:\bNote\(|\._local\([\w.]+,)\s*f?"([^"]+)"', SOURCE)
    assert len(codes) > 40
    spelt = {each for code in codes for each in COMPOSED.get(code, [code])}
    assert sorted(code for code in spelt if f"notes.{code}" not in Texts(any_language)) == []


def test_every_series_and_registered_model_has_a_name(any_language):
    keys = [*(f"series.{name}" for name in SERIES), *(f"models.{name}.label" for name in MODELS)]
    assert [key for key in keys if key not in Texts(any_language)] == []


def test_values_are_written_as_the_language_does():
    values = {"count": 1234, "date": "2021-03-01"}
    assert Texts("en")("notes.cases_fall", **values).startswith("On 1 March 2021 a correction removes 1,234 ")
    assert Texts("pt-BR")("notes.cases_fall", **values).startswith(
        "Em 1 de março de 2021, uma correção retira 1.234 "
    )


def test_what_is_filled_in_opens_no_mathematics_and_no_placeholder():
    parts = Texts("en").parts(Text("words.prefixed", {"subject": literal("R$ 1, R$ 2"), "text": "{subject}"}))
    assert not any(part.math for part in parts)
    assert "".join(part.text for part in parts) == "R$ 1, R$ 2: {subject}"


def test_an_unknown_language_is_refused_with_the_known_ones():
    with pytest.raises(AvertedError, match="en, es, pt-BR"):
        Texts("fr")


def test_a_list_takes_semicolons_if_an_item_has_a_comma():
    def listed(*places):
        return Texts("en")(Text("sources.packages", {"packages": list(places)}))

    assert "Chad, Mali, and Peru" in listed("Chad", "Mali", "Peru")
    assert "Chad; Virgin Islands, British; Peru" in listed("Chad", "Virgin Islands, British", "Peru")
