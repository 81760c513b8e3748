"""A model is its compartments and the flows between them."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field
from functools import cache
from types import SimpleNamespace
from typing import Any

# What a rate can read by name: compartments, parameters, the day's inputs, memory, whatever `derive` adds,
# the time `t` in days and the whole number `day`. At night it also holds each flow's total for the day.
Values = SimpleNamespace
Rate = Callable[[Values], Any]
Several = Callable[[Values], Mapping[str, Any]]


@dataclass(frozen=True, eq=False)
class Flow:
    """People moving from `source` to `target`; None is the world outside, for births and deaths."""

    name: str
    source: str | None
    target: str | None
    rate: Rate
    """People a day."""
    formula: str
    """The rate in LaTeX, for the report's diagram and equations."""
    infection: bool = False
    """Whether these are new infections, as the next-generation matrix needs to know."""
    nightly: bool = False
    """Moved in one go after the day's integration, in the order declared."""
    route: Callable[[Any], Any] | None = None
    """For array compartments, takes those leaving each cell to the cells where they arrive."""


@dataclass(frozen=True, eq=False)
class Model:
    name: str
    compartments: tuple[str, ...]
    flows: tuple[Flow, ...]
    fastest: Rate
    """An upper bound on any per-capita rate, from the largest value of each parameter and input."""
    infected: tuple[str, ...] = ()
    defaults: Mapping[str, float] = field(default_factory=dict)
    """Parameters and inputs that may be left out."""
    derive: Several | None = None
    """Quantities that several flows share."""
    memory: Several | None = None
    """The first value of anything else that is carried from day to day."""
    remember: Several | None = None
    """Its next value, after the nightly flows."""

    def __post_init__(self) -> None:
        names = [*self.compartments, *(flow.name for flow in self.flows)]
        if len(set(names)) < len(names):
            raise ValueError(f"{self.name}: every compartment and flow needs a name of its own")
        for flow in self.flows:
            for end in {flow.source, flow.target} - {None, *self.compartments}:
                raise ValueError(f"{self.name}: flow {flow.name} names {end}, which is not a compartment")

    def values(self, known: Mapping[str, Any]) -> Values:
        """Everything that a rate can read, given the state, parameters, inputs and time."""
        values = Values(**{**self.defaults, **known})
        if self.derive is not None:
            vars(values).update(self.derive(values))
        return values

    def deferred(self, known: Mapping[str, Any], derived: Collection[str]) -> Values:
        """The same, but `derive` is called only if one of the names in `derived` is read. Tracing it takes time."""
        given = {name: each for name, each in {**self.defaults, **known}.items() if name not in derived}
        whole = cache(lambda: self.values(known))

        class Deferred(Values):
            def __getattr__(self, name: str) -> Any:
                return getattr(whole(), name)

        return Deferred(**given)


def move(state: Mapping[str, Any], flows: tuple[Flow, ...], amounts: Mapping[str, Any]) -> dict[str, Any]:
    """The state after each flow has moved its amount. What leaves one compartment enters another."""
    change: dict[str, Any] = {}
    for flow in flows:
        amount = amounts[flow.name]
        if flow.source is not None:
            change[flow.source] = change[flow.source] - amount if flow.source in change else -amount
        if flow.target is not None:
            arriving = amount if flow.route is None else flow.route(amount)
            change[flow.target] = change[flow.target] + arriving if flow.target in change else arriving
    return {name: value + change[name] if name in change else value for name, value in state.items()}
