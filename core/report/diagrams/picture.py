"""An elevation as lines and figures on paper, whatever draws it. Points are (right, up), in the paper's own units."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from cortante.core.common.language import N_, _
from cortante.core.common.messages import storey_label
from cortante.core.common.units import figure, heading, quantity, unit_size
from cortante.core.geometry.plan import Array
from cortante.core.project.fields import Point
from cortante.core.report.diagrams.elevation import Bar
from cortante.core.results import Results

SHAPE = "shape"
EFFECTS = {"M": N_("Moment"), "V": N_("Shear"), "N": N_("Axial force"), SHAPE: N_("Deformed shape")}
_UNITS = {"M": "kN·m", "V": "kN", "N": "kN"}
_NOTHING = 0.005  # kN or kN·m
_WHOLE_FROM = 50  # in the unit that is shown
_CLEAR_OF_A_CROSSING = 0.3  # of a brace's length
_STILL = 1e-9  # m
_LEAST_LABELLED = 0.04  # of the largest


class Label(NamedTuple):
    """A column's or a brace's figure stands at its middle. A beam's goes over or under it, as its ordinate does."""

    text: str
    at: Point
    side: int  # 1 over a beam, −1 under it, and 0 for any other member


class Picture(NamedTuple):
    """Each line is point × 2. A diagram is a member's axis, and the curve over it."""

    members: list[Array]
    diagrams: list[tuple[Array, Array]]
    deformed: list[Array]
    labels: list[Label]  # each member's largest, from the largest down


def effect_title(effect: str) -> str:
    """With its unit, if it is a force."""
    return heading(_(EFFECTS[effect]), _UNITS.get(effect, ""))


def largest(bars: Sequence[Bar], effect: str) -> float:
    """The greatest size of a force, or of the movement in m. It is zero where there is only rounding."""
    peak = max((_size(bar, effect) for bar in bars), default=0.0)
    rounding = _STILL if effect == SHAPE else _NOTHING
    return peak if peak > rounding else 0.0


def largest_in_words(results: Results, bars: Sequence[Bar], effect: str) -> str:
    """How large it is, and where."""
    peak = largest(bars, effect)
    if not peak:
        return _("It is zero all along this line.")
    bar = next(bar for bar in bars if _size(bar, effect) == peak)
    value = quantity(1000 * peak, "mm", 1) if effect == SHAPE else quantity(peak, _UNITS[effect], 1)
    storey = storey_label(results.storeys[bar.storey].name)
    return _("Largest: {value}; {member}, {storey}.", value=value, member=bar.member.label, storey=storey)


def picture_of(bars: Sequence[Bar], effect: str, scale: Point, reach: float, peak: float) -> Picture:
    """`scale` is the paper for a metre across and for a metre up. An effect of `peak` is drawn `reach` long."""
    members = [bar.outline * scale for bar in bars]
    if not peak:
        return Picture(members, [], [], [])
    if effect == SHAPE:
        deformed = [line + bar.moved * reach / peak for line, bar in zip(members, bars, strict=True)]
        return Picture(members, [], deformed, [])
    diagrams = []
    labels = []
    for bar in sorted((bar for bar in bars if effect in bar.forces), key=lambda bar: -_size(bar, effect)):
        values = bar.forces[effect]
        axis = np.linspace(np.multiply(bar.start, scale), np.multiply(bar.end, scale), len(values))
        right, up = (axis[-1] - axis[0]) / np.hypot(*(axis[-1] - axis[0]))
        side = np.array([up, -right]) if effect == "M" else np.array([-up, right])
        curve = axis + np.outer(values * reach / peak, side)
        diagrams.append((axis, curve))
        labels += _labels(bar, effect, axis, peak)
    return Picture(members, diagrams, [], labels)


def _size(bar: Bar, effect: str) -> float:
    if effect == SHAPE:
        return float(np.hypot(*bar.moved.T).max())
    return float(np.abs(bar.forces.get(effect, 0.0)).max())


def _labels(bar: Bar, effect: str, axis: Array, peak: float) -> list[Label]:
    """Its largest figure, or a loaded beam's largest each way. Only an axial force shows a sign."""
    values = bar.forces[effect]
    shown = [values[np.abs(values).argmax()]]
    if effect == "M" and 0 < values.argmax() < len(values) - 1 and values.min() < 0 < values.max():
        shown = [values.min(), values.max()]
    decimals = 0 if peak / unit_size(_UNITS[effect]) >= _WHOLE_FROM else 1
    x, y = axis[0] + (_CLEAR_OF_A_CROSSING if bar.member.kind == "brace" else 0.5) * (axis[-1] - axis[0])
    labels = []
    for value in shown:
        if abs(value) >= _LEAST_LABELLED * peak:
            is_over = (value < 0) == (effect == "M")
            side = (1 if is_over else -1) * (bar.member.kind == "beam")
            labels.append(Label(figure(value if effect == "N" else abs(value), _UNITS[effect], decimals), (x, y), side))
    return labels
