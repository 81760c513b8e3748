"""The report's words in one language.

Every YAML file under locales/<language>/ is merged, and keys are addressed with dots. A text may hold the
placeholders `{x}` and `{x:style}`, with a style of `Numbers.format`, and LaTeX between dollar signs.
Only a locale's own dollar signs open mathematics: what is filled in stays text.
"""

import re
from collections.abc import Callable, Iterator, Mapping
from functools import cache
from numbers import Integral, Real
from typing import Any, NamedTuple

import yaml
from babel.lists import format_list

from averted.errors import AvertedError
from averted.report.i18n.numbers import MISSING, Estimate, Numbers, absent, marks
from averted.results.exhibits import Label, Text
from averted.shipped import LOCALES, languages

PLACEHOLDER = re.compile(r"\{([A-Za-z_]\w*)(?::(int|num|pct|whole_pct|signed_pct|date|\.\d+f))?\}")
MATH = re.compile(r"\$([^$]+)\$")


class Part(NamedTuple):
    text: str
    math: bool = False


@cache
def catalogue(language: str) -> dict[str, str]:
    """Every text of a language by its dotted key, in the order of the files."""
    if language not in languages():
        raise AvertedError(
            f"The report has no language {language!r}. Choose one of {', '.join(languages())}."
        )
    # The base loader reads every scalar as text, so that `no` and `1.10` stay as written.
    loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
    entries = {"literal": "{text}"}
    for path in sorted((LOCALES / language).glob("*.yaml")):
        entries.update(_flatten(yaml.load(path.read_text(encoding="utf-8"), loader) or {}))
    return entries


def _flatten(node: Any, key: str = "") -> Iterator[tuple[str, str]]:
    if isinstance(node, str):
        yield key, node.strip()
        return
    for name, child in node.items() if isinstance(node, dict) else enumerate(node):
        yield from _flatten(child, f"{key}.{name}" if key else str(name))


def under(label: Label, name: str) -> Text:
    """The text `name` below a label's key, with the same values."""
    return Text(f"{label}.{name}") if isinstance(label, str) else Text(f"{label.key}.{name}", label.values)


class Texts:
    def __init__(self, language: str) -> None:
        self.language = language
        self.entries = catalogue(language)
        self.numbers = Numbers(language)

    def __contains__(self, key: str) -> bool:
        return key in self.entries

    def __call__(self, label: Label, /, **values: Any) -> str:
        """Plain text, with any mathematics left between its dollar signs."""
        return self.render(Text(label, values) if isinstance(label, str) else label, str, "${}$".format)

    def below(self, key: str) -> list[str]:
        """The keys under `key`, in the locale's order."""
        return [each for each in self.entries if each.startswith(f"{key}.")]

    def render(self, label: Label, text: Callable[[str], str], math: Callable[[str], str]) -> str:
        """For a medium that has its own way to escape text and to set mathematics."""
        return "".join(math(part.text) if part.math else text(part.text) for part in self.parts(label))

    def parts(self, label: Label) -> list[Part]:
        key, values = (label, {}) if isinstance(label, str) else (label.key, label.values)
        if key not in self.entries:
            raise KeyError(f"no text {key!r} in the locale {self.language}")
        parts = []
        for position, piece in enumerate(MATH.split(self.entries[key])):
            if position % 2:
                parts.append(Part(self._fill_math(piece, values), math=True))
                continue
            end = 0
            for found in PLACEHOLDER.finditer(piece):
                if found[1] not in values:
                    raise KeyError(f"the text {key!r} in {self.language} needs the value {found[1]!r}")
                parts += [Part(piece[end : found.start()]), *self._value(values[found[1]], found[2])]
                end = found.end()
            parts.append(Part(piece[end:]))
        return [part for part in parts if part.text]

    def estimate(self, estimate: Estimate) -> tuple[str, str]:
        """The value with the mark of its warning, and the interval, which may be empty."""
        value, *bounds = self.numbers.rounded(estimate)
        interval = self("words.range", lower=bounds[0], upper=bounds[1]) if bounds else ""
        return value + marks(estimate.warning), interval

    def _value(self, value: Any, style: str | None) -> list[Part]:
        if isinstance(value, Mapping) and "key" in value:
            value = Text(value["key"], value.get("values", {}))
        if isinstance(value, Text):
            return self.parts(value)
        if isinstance(value, Estimate):
            text, interval = self.estimate(value)
            return [Part(f"{text} ({interval})" if interval else text)]
        if isinstance(value, list | tuple):
            items = ["".join(part.text for part in self._value(item, style)) for item in value]
            if any(", " in item for item in items):  # such as "Virgin Islands, British"
                return [Part("; ".join(items))]
            return [Part(format_list(items, locale=self.numbers.locale))]
        if absent(value):
            return [Part(MISSING)]
        if style is None and isinstance(value, Real) and not isinstance(value, Integral):
            style = "num"
        return [Part(self.numbers.format(value, style) if style else str(value))]

    def _fill_math(self, latex: str, values: Mapping[str, Any]) -> str:
        """Braces belong to LaTeX here, so only a placeholder with a style of number is filled."""

        def fill(found: re.Match[str]) -> str:
            if found[2] in (None, "date"):
                return found[0]
            return rf"\text{{{self.numbers.format(values[found[1]], found[2])}}}".replace("%", r"\%")

        return PLACEHOLDER.sub(fill, latex)
