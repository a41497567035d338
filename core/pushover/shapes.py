"""The shapes that share the roof's displacement out among the storeys."""

from collections.abc import Sequence
from itertools import accumulate

from cortante.core.common.errors import InputError
from cortante.core.common.language import _
from cortante.core.common.steps import Log, unconfirmed
from cortante.core.project.pushover import Pushover
from cortante.core.project.validation import one_per_storey, required
from cortante.core.seismic.analysis import DirectionAnalysis


def first_mode(analysis: DirectionAnalysis, options: Pushover) -> Sequence[float] | None:
    """The typed shape, or else the centres' displacements if they look like one."""
    path = (analysis.axis, "pushover")
    if options.mode_shape:
        typed = one_per_storey(options.mode_shape, len(analysis.forces.by_floor), (*path, "mode_shape"))
        if not _is_first_mode(typed):
            message = _("This is not a first mode's shape. List it from the bottom up, all with one sign.")
            raise InputError(message, (*path, "mode_shape"))
        return typed
    centres = analysis.centres
    if centres and centres.displacements and _is_first_mode(centres.displacements):
        return centres.displacements
    if options.c0_row == "modal":
        required(options, "mode_shape", path)
    return None


def known_shapes(analysis: DirectionAnalysis, mode: Sequence[float] | None) -> list[list[float]]:
    """Every shape that the project gives, with the roof at 1. A typed mode does not hide a soft storey in the others."""
    shapes = [list(accumulate(deflection.drifts)) for deflection in analysis.deflections]
    if mode:
        shapes.insert(0, list(mode))
    return [[value / shape[-1] for value in shape] for shape in shapes if _is_first_mode(shape)]


def warn_of_the_shape(log: Log, *, is_known: bool) -> None:
    """Say what the performance levels were read from."""
    if is_known:
        message = _(
            "Performance levels take the roof's displacement as the elastic shape shares it out. A storey mechanism would concentrate it further"
        )
    else:
        message = _("Performance levels are read from the roof's drift, though ATC-40's limits are for storey drifts")
    log.warn(f"{unconfirmed(message)}.")


def _is_first_mode(shape: Sequence[float]) -> bool:
    """The roof moves at least as much as the first floor, and all the floors move the same way."""
    roof = shape[-1]
    return abs(roof) >= max(abs(shape[0]), 1e-12) and all(value * roof >= 0 for value in shape)
