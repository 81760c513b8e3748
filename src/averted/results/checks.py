"""A check of a fit that can fail: one row of tables/checks.csv."""

from dataclasses import dataclass
from typing import Any

OF_CONVERGENCE = ("rhat", "effective_sample_size", "divergences", "quick_implausible_draws")


@dataclass(frozen=True)
class Check:
    check: str
    value: float
    limit: float
    passed: bool
    expected: bool = True
    """False for a control, which is meant to fail. The report warns where `passed` differs from this."""
    age: str | None = None
    month: str | None = None
    observed: float | None = None
    predicted: float | None = None

    @classmethod
    def at_most(cls, check: str, value: float, limit: float, **details: Any) -> "Check":
        return cls(check, float(value), float(limit), bool(value <= limit), **details)

    @classmethod
    def at_least(cls, check: str, value: float, limit: float, **details: Any) -> "Check":
        return cls(check, float(value), float(limit), bool(value >= limit), **details)
