"""Tables for a manuscript. They need booktabs, and one longer than a page needs longtable too."""

import math
import re
import unicodedata
from collections.abc import Sequence
from functools import lru_cache

from averted.report.i18n.numbers import SUPERSCRIPTS
from averted.report.i18n.texts import Texts, under
from averted.report.typeset import tables
from averted.results.exhibits import Label, Table

GREEK = dict(
    zip(
        "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ",
        "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau "  # noqa: SIM905
        "upsilon varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega".split(),
        strict=True,
    )
)
SYMBOLS = GREEK | {"×": "times", "±": "pm", "≤": "le", "≥": "ge", "≈": "approx", "→": "to", "∞": "infty"}
ESCAPES = {
    **{character: f"\\{character}" for character in "&%$#_{}"},
    **{character: f"{{{character}}}" for character in "[]*"},
    **{character: rf"\ensuremath{{\{name}}}" for character, name in SYMBOLS.items()},
    "\\": r"\textbackslash{}",
    "~": r"\textasciitilde{}",
    "^": r"\textasciicircum{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
    "`": r"\textasciigrave{}",
    # LaTeX's default encoding has no straight quote, and no guillemets.
    '"': r"\UseTextSymbol{T1}{\textquotedbl}",
    "«": r"\UseTextSymbol{T1}{\guillemotleft}",
    "»": r"\UseTextSymbol{T1}{\guillemotright}",
    "−": r"\ensuremath{-}",
    "†": r"\dag{}",
    "‡": r"\ddag{}",
    "\u00a0": "~",
    "\u202f": r"\,",
}
# What pdfLaTeX sets as it is, in any font encoding.
NATIVE = re.compile(r"(?![ÐðÞþĐđĦħĄąĘęĮįĸĿŀŉŊŋŦŧŲųſ])[ -~¡-ž–—‘’“”…•€ȘșȚț]")
RAISED = {chr(raised): chr(plain) for plain, raised in SUPERSCRIPTS.items()} | {"⁻": "−"}
LOWERED = dict(zip("₀₁₂₃₄₅₆₇₈₉", "0123456789", strict=True))
# The characters in a line of the standard article, by size of type.
LINE_LENGTHS = {r"\footnotesize": 78, r"\scriptsize": 92}
# The lines of a page; the characters between columns; and those to spare before the type is made smaller.
PAGE_LINES, PADDING, SLACK = 44, 2, 18


@lru_cache(maxsize=10_000)
def escape(text: str) -> str:
    text = "".join(map(_character, unicodedata.normalize("NFC", text)))
    for command, characters in (("textsuperscript", RAISED), ("textsubscript", LOWERED)):
        for run in sorted(set(re.findall(f"[{''.join(characters)}]+", text)), key=len, reverse=True):
            text = text.replace(run, rf"\{command}{{{escape(''.join(characters[each] for each in run))}}}")
    return re.sub(r"([-',])(?=\1)", r"\1{}", text)


def _character(character: str) -> str:
    if character in ESCAPES:
        return ESCAPES[character]
    if NATIVE.fullmatch(character) or character in RAISED or character in LOWERED:
        return character
    if unicodedata.category(character)[0] in "CZ":
        return " "
    # XeLaTeX and LuaLaTeX can set it. pdfLaTeX would stop, so it gets the character's number.
    return rf"\ifdefined\Umathchar{{}}{character}\else{{}}[U+{ord(character):04X}]\fi{{}}"


def words(label: Label, texts: Texts) -> str:
    return texts.render(label, escape, "${}$".format)


def table(name: str, content: Table, flags: Sequence[str], texts: Texts, floating: bool = True) -> str:
    """One that is not `floating` stays where it is put, and may break across pages."""
    rows = tables.entries(content, texts)
    plain = [[(f"{texts(e.label)}{e.mark}", e.interval and f"({e.interval})") for e in row] for row in rows]
    size, widths = _layout([texts(column.label) for column in content.columns], plain)
    sides = ["l" if column.style == "text" else "r" for column in content.columns]
    spec, starts, gaps = "".join(sides), [""] * len(sides), [" "] * len(sides)
    heights = [1] * len(rows)
    if widths:
        spec = "".join(
            rf"p{{\dimexpr {width / sum(widths):.3f}\linewidth-2\tabcolsep\relax}}" for width in widths
        )
        starts = [r"\raggedright " if side == "l" else r"\raggedleft " for side in sides]
        # Where one interval has no room beside its value, all those of the column go under theirs.
        gaps = [
            r"\\" if any(_length(row[position]) + PADDING > width for row in plain) else " "
            for position, width in enumerate(widths)
        ]
        heights = [
            max(math.ceil(_length(cell) / (width - PADDING)) for cell, width in zip(row, widths, strict=True))
            for row in plain
        ]
    tall = max(heights, default=1) > 1

    def line(cells: Sequence[str]) -> str:
        return (
            " & ".join(start + cell for start, cell in zip(starts, cells, strict=True)) + r" \tabularnewline"
        )

    head = [r"\toprule", line([words(column.label, texts) for column in content.columns]), r"\midrule"]
    body = [
        r"\addlinespace[2pt] " * (tall and position > 0)
        + line([_cell(entry, gap, texts) for entry, gap in zip(row, gaps, strict=True)])
        for position, row in enumerate(rows)
    ]
    notes = [words(f"flags.{flag}", texts) for flag in tables.footnotes(content, flags)]
    # In the caption, a warning cannot be lost when the table is moved or cut.
    caption = " ".join([words(under(content.text, "caption"), texts), *(rf"\textbf{{{n}}}" for n in notes)])
    caption = rf"\caption{{{caption}}}\label{{tab:{re.sub(r'[^A-Za-z0-9-]', '-', name)}}}"
    size += r"\setlength{\tabcolsep}{4pt}"
    if not floating or sum(heights) + tall * len(rows) / 4 > PAGE_LINES:
        opening = [r"% Needs \usepackage{booktabs,longtable}", "{" + size, rf"\begin{{longtable}}{{{spec}}}"]
        opening += [caption + r"\tabularnewline", *head, r"\endfirsthead", *head, r"\endhead"]
        return "\n".join([*opening, *body, r"\bottomrule", r"\end{longtable}}", ""])
    opening = [r"% Needs \usepackage{booktabs}", r"\begin{table}[htbp]", r"\centering", caption]
    opening += [r"\smallskip" + size, rf"\begin{{tabular}}{{{spec}}}", *head]
    return "\n".join([*opening, *body, r"\bottomrule", r"\end{tabular}", r"\end{table}", ""])


def _cell(entry: tables.Entry, gap: str, texts: Texts) -> str:
    mark = rf"\textsuperscript{{{escape(entry.mark)}}}" if entry.mark else ""
    interval = escape(entry.interval).replace(" ", "~", 1)
    return words(entry.label, texts) + mark + (f"{gap}({interval})" if interval else "")


def _length(cell: tuple[str, str]) -> int:
    return len(" ".join(cell).strip())


def _unbroken(cell: tuple[str, str], level: int) -> list[str]:
    """What stays on one line: a value with its interval at level 0, the interval at 1, each bound at 2."""
    value, interval = cell
    if not interval:
        return value.split()
    return [[f"{value} {interval}"], [value, interval], [value, *interval.rsplit(" ", 1)]][level]


def _layout(header: Sequence[str], plain: Sequence[Sequence[tuple[str, str]]]) -> tuple[str, list[float]]:
    """The size of type and each column's width in characters, or no widths if nothing needs to wrap.

    A cell is its value and its interval. The largest type that keeps the intervals whole is taken.
    """
    columns = list(zip([(each, "") for each in header], *plain, strict=True))
    if sum(max(map(_length, column)) + PADDING for column in columns) <= LINE_LENGTHS[r"\footnotesize"]:
        return r"\footnotesize", []

    options = [(r"\footnotesize", 0), *((size, level) for level in (1, 2) for size in LINE_LENGTHS)]
    for size, level in options:
        least = [
            max((len(part) for cell in column for part in _unbroken(cell, level)), default=0) + PADDING + 1
            for column in columns
        ]
        if (spare := LINE_LENGTHS[size] - sum(least)) >= SLACK * (size == r"\footnotesize"):
            break
    wants = [
        max(min(max((_length(cell) for cell in column[1:]), default=0) + PADDING, 60) - low, 0)
        for column, low in zip(columns, least, strict=True)
    ]
    if sum(wants) > spare:
        # Words gain more from the room than an interval does from standing beside its value.
        wants = [want * (not any(b for _, b in column)) for want, column in zip(wants, columns, strict=True)]
    share = min(max(spare, 0) / max(sum(wants), 1), 1)
    return size, [low + share * want for low, want in zip(least, wants, strict=True)]
