"""The unit in which forces are shown and typed. Projects and results always hold kN."""

from cortante.core.common.numbers import brief, fixed

STANDARD_GRAVITY = 9.80665  # m/s²
KPA_PER_MPA = 1000
FORCE_UNITS = {"kN": 1.0, "tf": STANDARD_GRAVITY, "kgf": STANDARD_GRAVITY / 1000}  # each one in kN
_MORE_DECIMALS = {"kN": 0, "tf": 1, "kgf": -2}  # to show a force about as finely as in kN
_FIGURE_DIGITS = 6

_force_unit = "kN"


def use_force_unit(unit: str) -> None:
    """Show and read forces from now on in one of FORCE_UNITS."""
    global _force_unit
    _force_unit = unit


def force_unit() -> str:
    """The unit in which forces are being shown."""
    return _force_unit


def shown_unit(unit: str) -> str:
    """A stored unit as the user sees it: kN/m² may be tf/m²."""
    return unit.replace("kN", _force_unit)


def unit_size(unit: str) -> float:
    """How many stored units make one shown unit."""
    if unit == "%":
        return 0.01
    if unit.startswith("kN"):
        return FORCE_UNITS[_force_unit]
    return 1.0


def shown_decimals(unit: str, decimals: int) -> int:
    """The decimals to show, given those that suit the stored unit."""
    if unit.startswith("kN"):
        return max(decimals + _MORE_DECIMALS[_force_unit], 0)
    return decimals


def figure(value: float, unit: str, decimals: int | None = None) -> str:
    """A stored value as a number in the shown unit."""
    shown = value / unit_size(unit)
    if decimals is None:
        return brief(shown, _FIGURE_DIGITS)
    return fixed(shown, shown_decimals(unit, decimals))


def quantity(value: float, unit: str, decimals: int | None = None) -> str:
    """A stored value as a number and its unit, both as shown."""
    number = figure(value, unit, decimals)
    return f"{number} {shown_unit(unit)}".rstrip()


def heading(label: str, unit: str) -> str:
    """A column's label with its shown unit, if it has one: Weight [kN]."""
    if not unit:
        return label
    return f"{label} [{shown_unit(unit)}]"
