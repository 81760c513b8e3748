"""Matplotlib's SVG made small enough to embed: a fifth of its size, and the same to the eye."""

import re
from urllib.parse import quote

MARKERS = re.compile(
    r'(?:<use xlink:href="(#\w+)" x="[^"]*" y="[^"]*" style="([^"]*)"/>)'
    r'(?:<use xlink:href="\1" x="[^"]*" y="[^"]*" style="\2"/>)+'
)
UNSAFE = re.compile(r"[^A-Za-z0-9 !$()*+,\-./:;=?@_~'<>]+")


def data_uri(svg: str) -> str:
    """An image of its own keeps its ids apart from those of the page and of other figures."""
    svg = svg[svg.index("<svg") :]
    svg = re.sub(r"<metadata>.*?</metadata>|<!--.*?-->", "", svg, flags=re.DOTALL)
    svg = re.sub(r">\s*\n\s*<", "><", svg)
    svg = MARKERS.sub(_markers, svg)
    svg = re.sub(r"<[^>]+>", _tag, svg)
    return "data:image/svg+xml," + UNSAFE.sub(lambda found: quote(found[0]), svg)


def _markers(run: re.Match[str]) -> str:
    uses = run[0].replace(f' style="{run[2]}"', "").replace("xlink:href", "href")
    return f'<g style="{run[2]}">{uses}</g>'


def _tag(found: re.Match[str]) -> str:
    tag = re.sub(r'^<g id="[a-z0-9.]+_\d+"', "<g", found[0], flags=re.IGNORECASE)
    tag = re.sub(r' d="([^"]*)"', _path, tag)
    if not tag.startswith("<tspan"):
        tag = re.sub(r' ([xy])="(-?\d+\.\d\d)\d*"', r' \1="\2"', tag)
    # Single quotes need no escape inside the page's double ones.
    return tag.replace("'", "").replace('"', "'")


def _path(found: re.Match[str]) -> str:
    """To a twentieth of a point or better, with each run of straight lines under one command."""
    words, command = [], ""
    decimals = 1 if len(found[1]) > 1000 else 2
    for word in found[1].split():
        if not word.isalpha():
            words.append(f"{round(float(word), decimals):g}")
        elif word != command or word != "L":
            words.append(command := word)
    return f' d="{" ".join(words)}"'
