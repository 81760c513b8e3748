"""A model's entry in a study."""

from datetime import date
from typing import Any, Literal, Self

from pydantic import Field, model_validator

from averted.config.base import Section, unknown
from averted.config.form import Form
from averted.config.prior import Prior
from averted.models import registry

POINT_KEYS = {"fitter", "starts", "bounds", "fixed", "intervention"}
POSTERIOR_KEYS = {
    "priors",
    "chains",
    "warmup",
    "draws",
    "allocation",
    "platforms",
    "uptake",
    "age_priority",
    "form",
    "method",
}


class Intervention(Section):
    """When isolation was in force."""

    start: date
    """First day."""
    end: date
    """Last day."""

    @model_validator(mode="after")
    def _in_order(self) -> Self:
        if self.end < self.start:
            raise ValueError("the intervention ends before it starts")
        return self


class ModelSpec(Section):
    """A model: its name alone, or a mapping with these keys."""

    name: str
    """One of the models that docs/models.md lists."""
    fitter: Literal["least_squares", "grid", "both"] | None = None
    """`both` starts least squares from the grid search's best points too. That is the default for a model
    with grid stages, and `least_squares` for the others."""
    starts: int = Field(default=32, ge=1, le=1000)
    """Random starts of least squares."""
    bounds: dict[str, tuple[float, float]] = {}
    """Search range by parameter. Giving one for a constant has it fitted."""
    fixed: dict[str, float] = {}
    """Parameters to hold at a value."""
    intervention: Intervention | None = None
    """For models with isolation. Without it, its dates are fitted."""
    priors: dict[str, Prior] = {}
    """For `age_vaccine`: replaces entries of the study's `priors`."""
    method: Literal["nuts", "quick"] = "nuts"
    """How `age_vaccine` is fitted. `quick` is an approximation, for many regions and for first looks."""
    chains: int = Field(default=4, ge=4, le=32)
    """NUTS chains."""
    warmup: int = Field(default=75, ge=10)
    """Steps of each chain that tune it and are discarded."""
    draws: int = Field(default=1000, ge=20)
    """Draws kept from each chain. A fit that fails its checks is retried with more."""
    allocation: Literal["observed", "oldest_first", "uniform"] = "observed"
    """Who got the doses. `observed` falls back on `oldest_first` where the source has no ages."""
    platforms: dict[Literal["mrna", "adenovirus", "inactivated", "subunit", "single_dose"], float] = {}
    """Share of doses by vaccine platform, replacing what the source says."""
    uptake: float = Field(default=0.9, gt=0, le=1)
    """With `oldest_first`, the share of an age band that is vaccinated before the next one starts."""
    age_priority: float = Field(default=1, ge=0, le=1)
    """With `oldest_first`, the share of doses given in that order. The rest go to all ages. 0.5 is typical."""
    form: Form = Form()
    """For `age_vaccine`: other choices of its structure."""

    @model_validator(mode="before")
    @classmethod
    def _from_name(cls, value: Any) -> Any:
        if isinstance(value, dict) and len(value) == 1 and "name" not in value:
            ((name, settings),) = value.items()
            if isinstance(settings, dict | None):
                return {"name": name, **(settings or {})}
        return {"name": value} if isinstance(value, str) else value

    @model_validator(mode="after")
    def _suits_the_model(self) -> Self:
        if self.name not in registry.MODELS:
            raise ValueError(unknown("model", self.name, registry.MODELS))
        foreign = POINT_KEYS if self.name in registry.POSTERIOR_MODELS else POSTERIOR_KEYS
        for key in sorted(foreign & self.model_fields_set):
            raise ValueError(f"`{key}` is not a setting of {self.name}; remove it")
        if self.platforms and (min(self.platforms.values()) < 0 or not sum(self.platforms.values())):
            raise ValueError("`platforms` are shares of the doses: none negative, and not all zero")
        if self.bounds or self.fixed or self.intervention:
            self._check_parameters()
        return self

    def _check_parameters(self) -> None:
        variant = registry.variant(self.name)
        known = [*variant.unknowns, *variant.constants]
        for name in sorted({*self.bounds, *self.fixed} - set(known)):
            raise ValueError(unknown(f"parameter of {self.name}", name, known))
        for name, (low, high) in self.bounds.items():
            if not 0 <= low < high:
                raise ValueError(f"the bounds of {name} must be in order and not negative")
        for name, value in self.fixed.items():
            if value < 0:
                raise ValueError(f"{name} cannot be negative")
        if self.intervention and "intervention_start" not in known:
            raise ValueError(f"{self.name} has no intervention; remove the key")
