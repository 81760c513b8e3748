"""What every part of a study has in common."""

from collections.abc import Iterable
from difflib import get_close_matches

from pydantic import BaseModel, ConfigDict


class Section(BaseModel):
    """A part of a study: unknown keys are refused, and attribute docstrings become the reference page."""

    model_config = ConfigDict(extra="forbid", frozen=True, allow_inf_nan=False)


def unknown(kind: str, name: object, known: Iterable[str]) -> str:
    """Say that a name is unknown, and which was probably meant."""
    known = list(known)
    nearest = get_close_matches(str(name), known, 1, 0.5)
    advice = f"Did you mean `{nearest[0]}`?" if nearest else f"Choose from {', '.join(known)}."
    return f"unknown {kind} `{name}`. {advice}"
