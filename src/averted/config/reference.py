"""Writes docs/config.md from the typed study: `python -m averted.config.reference > docs/config.md`."""

import ast
import inspect
import json
from datetime import date
from itertools import pairwise
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, Union, get_args, get_origin

from pydantic.fields import FieldInfo

from averted.config.assumptions import Assumptions, Efficacy, Fatality, Prior, SurveyedFatality, VirusVariant
from averted.config.base import Section
from averted.config.files import FileSpec
from averted.config.form import Form
from averted.config.models import Intervention, ModelSpec
from averted.config.period import Period
from averted.config.regions import RegionSpec, Underreporting
from averted.config.scenarios import Scenario, Target
from averted.config.serosurveys import Serosurvey
from averted.config.study import PaperData, Study
from averted.config.world import World

SECTIONS: dict[type[Section], str] = {
    Study: "Study",
    Period: "Period",
    RegionSpec: "Region",
    FileSpec: "File",
    Underreporting: "Underreporting",
    ModelSpec: "Model",
    Form: "Form",
    Intervention: "Intervention",
    Scenario: "Scenario",
    Target: "Target",
    World: "World",
    PaperData: "Paper data",
    Prior: "Prior",
    Fatality: "Fatality",
    SurveyedFatality: "Surveyed fatality",
    Serosurvey: "Serosurvey",
    Efficacy: "Efficacy",
    VirusVariant: "Variant",
}
WORDS = {str: "text", int: "whole number", float: "number", bool: "true or false", date: "date"}
OPENING = """\
# Study keys

<!-- Generated: python -m averted.config.reference > docs/config.md -->

A study is a YAML file. An unknown key is refused with the nearest known one, before any job starts. Any key of
the study itself can also be set on the command line, as in `--config seed=2 name=second-seed`.
"""


def page() -> str:
    parts = [OPENING]
    for section, title in SECTIONS.items():
        # The assumptions are inherited, and so come first, but few studies change them.
        fields = sorted(
            section.model_fields.items(),
            key=lambda each: section is Study and each[0] in Assumptions.model_fields,
        )
        meanings = _meanings(section)
        rows = [
            f"| `{name}` | {_kind(field.annotation)} | {_default(section, field)} | {_line(meanings.get(name))} |"
            for name, field in fields
            if section is not RegionSpec or name not in FileSpec.model_fields
        ]
        header = "| Key | Value | Default | Meaning |\n|---|---|---|---|\n"
        parts.append(f"## {title}\n\n{_line(section.__doc__)}\n\n{header}" + "\n".join(rows) + "\n")
    return "\n".join(parts)


def _meanings(section: type[Section]) -> dict[str, str]:
    """The docstring under each key. Pydantic could read them, but would do so whenever a process starts."""
    found = {}
    for owner in reversed(section.__mro__[: section.__mro__.index(Section)]):
        (definition,) = ast.parse(inspect.getsource(owner)).body
        for statements in pairwise(ast.iter_child_nodes(definition)):
            match statements:
                case ast.AnnAssign(target=ast.Name(id=name)), ast.Expr(value=ast.Constant(value=str(text))):
                    found[name] = text
    return found


def _line(text: str | None) -> str:
    return " ".join((text or "").split())


def _kind(annotation: Any) -> str:
    origin, inner = get_origin(annotation), get_args(annotation)
    if origin is Annotated:
        return _kind(inner[0])
    if origin is Literal:
        return ", ".join(f"`{each}`" for each in inner)
    if origin in (Union, UnionType):
        return " or ".join(_kind(each) for each in inner if each is not NoneType)
    if origin is tuple:
        return "two numbers"
    if origin in (list, dict):
        return f"{'list' if origin is list else 'mapping'} of {_kind(inner[-1])}"
    if title := SECTIONS.get(annotation):
        return f"[{title.lower()}](#{title.lower().replace(' ', '-')})"
    return WORDS[annotation]


def _default(section: type[Section], field: FieldInfo) -> str:
    if field.is_required():
        return "in config.yaml" if section is Study else "required"
    if field.default in (None, {}, []) or isinstance(field.default, Section):
        return ""
    return f"`{json.dumps(field.default).strip(chr(34))}`"


if __name__ == "__main__":
    print(page(), end="")
