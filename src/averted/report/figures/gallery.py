"""Each figure's files: SVG, the CSV behind it, and PDF and PNG for print.

An unchanged figure is not drawn again.
"""

import hashlib
import json
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import is_dataclass
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

import matplotlib
import pandas as pd
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure as Canvas
from PIL import Image

from averted.core.cells import write_csv
from averted.core.files import atomic, write_text
from averted.report.figures import style
from averted.report.figures.diagrams import draw_diagram
from averted.report.figures.drawing import draw
from averted.report.figures.maps import draw_map, numbers_on_map
from averted.report.figures.panels import floats, x_kind
from averted.report.figures.sheet import Sheet
from averted.report.figures.svg import data_uri
from averted.report.i18n.texts import Texts
from averted.report.typeset.blocks import Map
from averted.results.exhibits import Figure, Label, Series

DPI = 300
FORMATS, PRINT_FORMATS = ("svg", "csv"), ("pdf", "png")


class Picture(NamedTuple):
    uri: str
    width: float
    """In points, as is the height."""
    height: float


class Gallery:
    def __init__(self, results: Path, texts: Texts, scenarios: Sequence[str], for_print: bool = True) -> None:
        self.formats = FORMATS + PRINT_FORMATS * for_print
        self.folder = results / "figures" / texts.language
        self.digests = results / "work" / "figures" / texts.language
        self.texts, self.scenarios = texts, scenarios
        self.names: set[str] = set()

    def figure(
        self, name: str, figure: Figure, flags: Sequence[str], millimetres: int | None = None
    ) -> Picture:
        looks = style.roles(self.scenarios)
        content = [
            figure.panels,
            [self.texts(label) for label in _labels(figure)],
            [looks.get(series.role or "") for panel in figure.panels for series in panel.series],
            millimetres,
        ]
        return self._picture(
            name,
            content,
            flags,
            lambda: draw(figure, self.texts, flags, self.scenarios, millimetres),
            lambda: numbers_behind(figure, self.texts),
        )

    def diagram(self, name: str, model: Mapping[str, Any], flags: Sequence[str]) -> Picture:
        return self._picture(
            name,
            [model["compartments"], model["flows"]],
            flags,
            lambda: draw_diagram(model, self.texts, flags),
            lambda: pd.DataFrame(model["flows"]),
        )

    def map(self, name: str, content: Map) -> Picture:
        words = [
            self.texts(key) for key in (content.quantity, "map.estimated", "map.no_estimate", "map.doubtful")
        ]
        return self._picture(
            name,
            [content, words],
            content.flags,
            lambda: draw_map(content, self.texts, content.flags),
            lambda: numbers_on_map(content, self.texts),
        )

    def remove_stale(self) -> None:
        self.folder.mkdir(parents=True, exist_ok=True)
        for folder, suffixes in ((self.folder, self.formats), (self.digests, ("txt",))):
            remove_others(folder, {f"{name}.{suffix}" for name in self.names for suffix in suffixes})

    def _picture(
        self,
        name: str,
        content: Any,
        flags: Sequence[str],
        sheet: Callable[[], Sheet],
        numbers: Callable[[], pd.DataFrame],
    ) -> Picture:
        self.names.add(name)
        stamps = [self.texts(f"flags.{flag}") for flag in flags]
        described = json.dumps([content, stamps, self.texts.language, _style_digest()], default=_described)
        digest, record = hashlib.sha256(described.encode()).hexdigest(), self.digests / f"{name}.txt"
        paths = {suffix: self.folder / f"{name}.{suffix}" for suffix in self.formats}
        whole = all(path.is_file() for path in (record, *paths.values()))
        # A record has the digest of what was drawn, and then the drawing as the page embeds it.
        drawn, _, uri = (record.read_text(encoding="utf-8") if whole else "").partition("\n")
        if drawn != digest:
            # The digest goes first and comes back last, so a killed run leaves nothing that seems current.
            record.unlink(missing_ok=True)
            _save(sheet().canvas, paths)
            write_csv(numbers().assign(**({"flags": " ".join(flags)} if flags else {})), paths["csv"])
            uri = data_uri(paths["svg"].read_text(encoding="utf-8"))
            write_text(record, f"{digest}\n{uri}")
        width, height = re.findall(r"viewBox='0 0 ([\d.]+) ([\d.]+)'", uri)[0]
        return Picture(uri, float(width), float(height))


def _described(value: Any) -> Any:
    """What stands in a digest for a value that JSON lacks."""
    if hasattr(value, "tolist"):
        return value.tolist()
    return vars(value) if is_dataclass(value) else str(value)


def remove_others(folder: Path, wanted: set[str]) -> None:
    for path in folder.glob("*"):
        if path.name not in wanted and path.is_file():
            path.unlink()


@cache
def _style_digest() -> str:
    here = Path(__file__).parent
    code = b"".join(
        path.read_bytes() for path in (*sorted(here.glob("*.py")), here.parent / "i18n/numbers.py")
    )
    return hashlib.sha256(code + f"{matplotlib.__version__}{style.fonts()}".encode()).hexdigest()


def _save(canvas: Canvas, paths: Mapping[str, Path]) -> None:
    with matplotlib.rc_context(style.settings()):
        with atomic(paths["svg"]) as scratch:
            canvas.savefig(scratch, format="svg", metadata={"Date": None})
            # A reader's machine may lack the fonts that are named, and would fall back on a serif.
            drawn = scratch.read_text(encoding="utf-8")
            scratch.write_text(re.sub(r"<text [^>]*>|<tspan [^>]*>", _any_sans, drawn), encoding="utf-8")
        if "pdf" not in paths:
            return
        with atomic(paths["pdf"]) as scratch:
            canvas.savefig(scratch, format="pdf", metadata={"CreationDate": None})
        canvas.set_dpi(DPI)
        raster = FigureCanvasAgg(canvas)
        raster.draw()
        with atomic(paths["png"]) as scratch:
            # Journals refuse transparency.
            image = Image.frombuffer("RGBA", raster.get_width_height(), raster.buffer_rgba()).convert("RGB")
            image.save(scratch, "png", dpi=(DPI, DPI), compress_level=3)


def _any_sans(tag: re.Match[str]) -> str:
    alike = re.sub("'(?:Arial|Liberation Sans)'", "Arial, Helvetica, 'Liberation Sans'", tag[0])
    return re.sub(r"""(font(?:-family)?: [^;"]*)""", r"\1, sans-serif", alike)


def _labels(figure: Figure) -> Iterator[Label]:
    for panel in figure.panels:
        yield from filter(None, (panel.title, panel.x_label, panel.y_label))
        for series in panel.series:
            yield series.label
            yield from series.x if x_kind(series) == "label" else ()


def numbers_behind(figure: Figure, texts: Texts) -> pd.DataFrame:
    frames = [
        pd.DataFrame(
            {
                "panel": chr(ord("A") + position),
                "title": texts(panel.title) if panel.title else None,
                "quantity": texts(panel.y_label),
                "series": texts(series.label),
                "x": _places(series, texts),
                "y": floats(series.y),
                "lower": float("nan") if series.lower is None else floats(series.lower),
                "upper": float("nan") if series.upper is None else floats(series.upper),
            }
        )
        for position, panel in enumerate(figure.panels)
        for series in panel.series
    ]
    return pd.concat(frames) if frames else pd.DataFrame(columns=["panel", "series", "x", "y"])


def _places(series: Series, texts: Texts) -> Any:
    kind = x_kind(series)
    if kind == "label":
        return [texts(x) for x in series.x]
    return pd.DatetimeIndex(list(series.x)).strftime("%Y-%m-%d") if kind == "date" else list(series.x)
