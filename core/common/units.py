"""The unit in which forces are shown and typed. Projects and results always hold kN."""

from cortante.core.common.numbers import brief, fixed

STANDARD_GRAVITY = 9.80665
FORCE_UNITS = {"kN": 1.0, "tf": STANDARD_GRAVITY, "kgf": STANDARD_GRAVITY / 1000}
_MORE_DECIMALS = {"kN": 0, "tf": 1, "kgf": -2}

_force_unit = "kN"


def use_force_unit(unit: str) -> None:
    global _force_unit
    _force_unit = unit


def force_unit() -> str:
    return _force_unit


def shown_unit(unit: str) -> str:
    return unit.replace("kN", _force_unit)


def unit_size(unit: str) -> float:
    """How many stored units make one shown unit."""
    if unit == "%":
        return 0.01
    return FORCE_UNITS[_force_unit] if unit.startswith("kN") else 1.0


def shown_decimals(unit: str, decimals: int) -> int:
    return max(decimals + _MORE_DECIMALS[_force_unit], 0) if unit.startswith("kN") else decimals


def figure(value: float, unit: str, decimals: int | None = None) -> str:
    """A stored value as a number in the shown unit."""
    shown = value / unit_size(unit)
    return brief(shown, 6) if decimals is None else fixed(shown, shown_decimals(unit, decimals))


def quantity(value: float, unit: str, decimals: int | None = None) -> str:
    return f"{figure(value, unit, decimals)} {shown_unit(unit)}".rstrip()


def heading(label: str, unit: str) -> str:
    return f"{label} [{shown_unit(unit)}]" if unit else label
