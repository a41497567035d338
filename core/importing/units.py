"""The units that a table or a drawing may be in, and their sizes."""

import re

from cortante.core.common.text import fold
from cortante.core.common.units import STANDARD_GRAVITY as G

_KIP_KN = 4.4482216152605
_FOOT_M = 0.3048
_INCH_M = 0.0254

LENGTH_CHOICES = ("m", "cm", "mm", "ft", "in")

_LENGTH = {"m": 1.0, "metros": 1.0, "mts": 1.0, "cm": 0.01, "mm": 0.001, "ft": _FOOT_M, "in": _INCH_M}
_FORCE = {
    "kn": 1.0,
    "n": 0.001,
    "mn": 1000.0,
    "kip": _KIP_KN,
    "kips": _KIP_KN,
    "lb": _KIP_KN / 1000,
    "kgf": G / 1000,
    "kg": G / 1000,
    **dict.fromkeys(("tf", "tonf", "tnf", "ton", "tn", "t", "toneladas", "tonnes"), G),
}
# Analysis programs give a mass as a force over an acceleration.
_FORCE_OVER_ACCELERATION = {
    f"{force}s2/{length}": _FORCE[force] / _LENGTH[length] for force in _FORCE for length in LENGTH_CHOICES
}


def _force_per(measure: str) -> dict[str, float]:
    return {f"{name}/{measure}": size for name, size in _FORCE.items()}


# Each dimension's units, as multiples of m, kN, Mg, kPa and so on.
UNITS: dict[str, dict[str, float]] = {
    "length": _LENGTH,
    "force": _FORCE,
    "mass": {
        "kg": 0.001,
        **dict.fromkeys(("mg", "t", "ton", "tn", "toneladas", "tonnes"), 1.0),
        **_FORCE_OVER_ACCELERATION,
    },
    "area": {"m2": 1.0, "cm2": 1e-4},
    "pressure": {"kpa": 1.0, "mpa": 1000.0, "kgf/cm2": 10 * G, "kg/cm2": 10 * G, **_force_per("m2")},
    "line": _force_per("m"),
    "density": _force_per("m3"),
    "speed": {"m/s": 1.0, "ft/s": _FOOT_M},
    "time": {"s": 1.0, "sec": 1.0, "seg": 1.0, "segundos": 1.0},
    "acceleration": {"g": 1.0, "%g": 0.01, "m/s2": 1 / G, "cm/s2": 0.01 / G, "gal": 0.01 / G},
    "ratio": {
        **dict.fromkeys(("%", "percent", "%h", "%hp", "%hpi"), 0.01),
        "‰": 0.001,
        **dict.fromkeys(("unitless", "ratio", "adimensional", "m/m", "cm/cm", "mm/mm"), 1.0),
    },
    "other": {"text": 1.0, "rad": 1.0, "radians": 1.0},
}
ALL_UNITS = {name for units in UNITS.values() for name in units}


def unit_name(text: str) -> str:
    """A unit as it is spelled in UNITS: kgf-s²/m becomes kgfs2/m."""
    name = re.sub(r"[\s\-·*^.()\[\]]", "", fold(text).replace("_", "/"))
    return name.replace("seg2", "s2").replace("sec2", "s2")
