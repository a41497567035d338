"""The record of a calculation: each figure's step, and what the engineer should look at."""

import re
from typing import Any

from msgspec import Struct

from cortante.core.common.language import _
from cortante.core.common.numbers import brief, localised
from cortante.core.common.units import figure, quantity

_NAME = re.compile(r"\{([^}]+)\}")


class Force(float):
    """A value in kN, or kN times a length, that a substitution shows in the user's unit."""


class Step(Struct, frozen=True):
    """One figure. `template` names its inputs in braces, and so gives both formula and substitution."""

    title: str
    symbol: str
    template: str
    inputs: dict[str, float]
    value: float
    unit: str
    clause: str
    origin: str = ""
    direction: str = ""
    storey: int | None = None

    @property
    def formula(self) -> str:
        return localised(_NAME.sub(r"\1", self.template))

    @property
    def substitution(self) -> str:
        return _NAME.sub(lambda name: self.shown_input(name[1]), localised(self.template)) if self.inputs else ""

    def shown_input(self, name: str) -> str:
        value = self.inputs[name]
        text = figure(value, "kN") if isinstance(value, Force) else brief(value)
        return f"({text})" if value < 0 else text

    @property
    def result(self) -> str:
        return (
            quantity(self.value, self.unit)
            if self.unit.startswith(("kN", "%"))
            else f"{brief(self.value)} {self.unit}".strip()
        )

    def __str__(self) -> str:
        equation = " = ".join(dict.fromkeys(filter(None, (self.symbol, self.formula, self.substitution, self.result))))
        return f"{equation}  ({'; '.join(filter(None, (self.origin, self.clause)))})"

    def as_dict(self) -> dict[str, Any]:
        return {
            "title": _(self.title),
            "symbol": self.symbol,
            "formula": self.formula or self.origin,
            "substitution": self.substitution or brief(self.value),
            "value": self.value,
            "unit": self.unit,
            "clause": self.clause,
            "origin": self.origin,
            "direction": self.direction or None,
            "storey": None if self.storey is None else self.storey + 1,
        }


class Log(Struct):
    """Collects steps and warnings. `of` gives a view that files them under a direction or a storey."""

    steps: list[Step] = []
    warnings: list[str] = []
    direction: str = ""
    storey: int | None = None

    def of(self, direction: str | None = None, storey: int | None = None) -> "Log":
        return Log(self.steps, self.warnings, self.direction if direction is None else direction, storey)

    def step(self, title: str, equation: str, value: float, unit: str, clause: str, /, **inputs: float) -> float:
        """Record a calculated figure, its equation written as "Vs = {Sa}·{W}", and return it."""
        symbol, template = equation.split(" = ", 1)
        self.steps.append(Step(title, symbol, template, inputs, value, unit, clause, "", self.direction, self.storey))
        return value

    def given(self, title: str, symbol: str, value: float, unit: str, clause: str, origin: str) -> float:
        """Record a figure that was typed or looked up, and return it."""
        self.steps.append(Step(title, symbol, "", {}, value, unit, clause, origin, self.direction, self.storey))
        return value

    def choose(
        self, title: str, symbol: str, typed: float | None, listed: float | None, clause: str, origin: str = ""
    ) -> float:
        """Record a typed figure if there is one, and otherwise the table's."""
        if typed is None:
            assert listed is not None
            return self.given(title, symbol, listed, "", clause, origin or _("looked up"))
        return self.given(title, symbol, typed, "", clause, typed_origin(listed))

    def warn(self, message: str) -> None:
        text = f"{self.direction.upper()}: {message}" if self.direction else message
        if text not in self.warnings:
            self.warnings.append(text)


def typed_origin(replaced: float | None) -> str:
    return _("typed") if replaced is None else _("overridden: the code gives {value}", value=brief(replaced, 4))
