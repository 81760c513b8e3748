"""One panel of a figure: its scales, and the room that their lettering needs."""

import re
from collections import Counter
from numbers import Real
from typing import Any

import numpy as np
import pandas as pd

from averted.report.figures import scales
from averted.report.figures.scales import Scale
from averted.report.figures.style import LINE, height_of, lettering, width_of, wrap
from averted.report.i18n.texts import Texts
from averted.results.exhibits import Label, Panel, Series, Text


def x_kind(series: Series) -> str:
    """number, date or label."""
    first = next(iter(series.x), 0)
    if isinstance(first, Real):
        return "number"
    is_label = isinstance(first, Text) or (isinstance(first, str) and not re.match(r"\d{4}-\d\d-\d\d", first))
    return "label" if is_label else "date"


def floats(values: Any) -> np.ndarray:
    return np.array([] if values is None else list(values), dtype=float)


class Plot:
    """A panel fitted to a cell `width` points wide. Lengths are in points."""

    def __init__(self, panel: Panel, texts: Texts, width: float, height: float) -> None:
        self.panel, self.texts = panel, texts
        self.series = [series for series in panel.series if len(series.x)]
        kinds = {x_kind(series) for series in self.series}
        intervals = any(series.kind == "intervals" for series in self.series)
        self.kind = "label" if intervals or "label" in kinds else "date" if "date" in kinds else "number"
        self.names: list[str] = []
        if self.kind == "label":
            named = [series for series in self.series if not (intervals and series.kind == "line")]
            self.names = list(dict.fromkeys(self._name(x) for series in named for x in series.x))
        room = (width - 70) / max(len(self.names), 1) - 4
        self.sideways = intervals or any(
            width_of(wrap(name, room)) > room or height_of(wrap(name, room)) > 3 * LINE for name in self.names
        )
        values = np.concatenate([[], *(floats(v) for s in self.series for v in (s.y, s.lower, s.upper))])
        value_label = lettering(panel.y_label, texts)
        other_label = lettering(panel.x_label, texts) if panel.x_label else ""
        if self.sideways:
            self._lay_sideways(values, width)
            x_label, y_label = value_label, other_label
        else:
            self._lay_upright(values, width, height, room)
            x_label, y_label = other_label, value_label
        self.y_label = wrap(y_label, self.height + 4)
        self.left = self._tick_width() + 7 + (height_of(self.y_label) + 4 if y_label else 0)
        self.x_label = wrap(x_label, width - self.left - 10)
        self.tick_height = max(map(height_of, self.x.labels), default=0) + 6
        self.below = self.tick_height + (height_of(self.x_label) + 2 if x_label else 0)
        self.right = max(6, width_of(self.x.labels[-1]) / 2) if self.x.labels and not self.names else 12

    def _name(self, x: Label | float) -> str:
        if isinstance(x, Text | str):
            return lettering(x, self.texts)
        return self.texts.numbers.significant(x, 6)

    def _tick_width(self) -> float:
        return max(map(width_of, self.y.labels), default=0)

    def _from_zero(self, values: np.ndarray) -> bool:
        """Bars always start at zero, and other marks unless that would flatten them."""
        values = values[np.isfinite(values)]
        bars = any(series.kind == "bars" for series in self.series)
        return bars or not len(values) or bool(values.min() < 0.6 * values.max())

    def _lay_sideways(self, values: np.ndarray, width: float) -> None:
        labels = [wrap(name, 0.5 * width) for name in self.names]
        marked = [series for series in self.series if series.kind != "line" and series.role != "truth"]
        abreast = max(
            Counter(name for each in marked for name in set(map(self._name, each.x))).values(), default=1
        )
        row = max(max(map(height_of, labels), default=LINE) + 3, 6.5 * abreast + 5)
        self.height = max(row * len(labels), 60)
        self.y = Scale(len(labels) - 0.5, -0.5, list(range(len(labels))), labels)
        self.x = scales.across(
            values,
            self.texts.numbers,
            width - self._tick_width() - 20,
            log=self.panel.log_y,
            from_zero=self._from_zero(values),
            percent=self.panel.percent_y,
        )

    def _lay_upright(self, values: np.ndarray, width: float, height: float, room: float) -> None:
        numbers, percent, bins = self.texts.numbers, self.panel.percent_y, 6 if height > 110 else 5
        self.height = height
        if self.panel.log_y:
            self.y = scales.logarithmic(values, numbers, bins, percent)
        else:
            self.y = scales.linear(values, numbers, bins, from_zero=self._from_zero(values), percent=percent)
        length = width - self._tick_width() - 30
        places = np.concatenate([[], *(self._extent(series) for series in self.series)])
        if self.kind == "label":
            count = len(self.names)
            self.x = Scale(-0.6, count - 0.4, list(range(count)), [wrap(name, room) for name in self.names])
        elif self.kind == "date":
            self.x = scales.calendar(places, numbers, length)
        else:
            self.x = scales.across(places, numbers, length)

    def places(self, series: Series) -> np.ndarray:
        if self.kind == "label":
            return floats([self.names.index(self._name(x)) for x in series.x])
        if self.kind == "date":
            return floats((pd.DatetimeIndex(list(series.x)) - pd.Timestamp(0)) / pd.Timedelta(days=1))
        return floats(series.x)

    def _extent(self, series: Series) -> np.ndarray:
        places = self.places(series)
        half = spacing(places) / 2 if series.kind == "bars" else 0
        return np.concatenate([places - half, places + half])


def spacing(places: np.ndarray) -> float:
    steps = np.diff(np.unique(places))
    return float(steps.min()) if len(steps) else 1.0
