"""Inverting a floor's stiffness, and refusing one that is a mechanism."""

import numpy as np

from cortante.core.common.errors import FieldPath, InputError
from cortante.core.common.language import _
from cortante.core.frame.storeys import Level
from cortante.core.geometry.members import Member
from cortante.core.geometry.plan import Array, point_text

_DIRECT_INVERSE = 24  # rows: a matrix this small is left to numpy
_DIGITS_LOST = 1e11  # of the 16 that there are


def loose_joint(level: Level, row: int, storey: int) -> InputError:
    """The error for a freedom that almost nothing holds."""
    joint = level.freedoms.joint_with(row)
    message = _(
        "The joint at {point}, on the floor of storey {number}, moves almost freely, so the model is a mechanism. Remove a hinge or a rigid zone there, or check the sections and materials.",
        point=point_text(level.layout.joints[joint]),
        number=storey + 1,
    )
    return InputError(message, _likely_cause(level, joint))


def checked_inverse(matrix: Array, held: Array, level: Level, storey: int, *, first_row: int = 0) -> Array:
    """The flexibility of a floor's joints. `held` is each freedom's stiffness while all the others are fixed.

    A joint far more flexible than that hangs on almost nothing, and its figures are rounding.
    """
    try:
        with np.errstate(all="ignore"):
            inverse = _inverse(matrix)
            growth = inverse.diagonal() * held
        if np.all((growth > 0) & (growth < _DIGITS_LOST)):
            return inverse
    except np.linalg.LinAlgError:
        pass
    raise loose_joint(level, first_row + _softest_row(matrix, held), storey)


def _softest_row(matrix: Array, held: Array) -> int:
    """The freedom that moves most in the movement that takes least work."""
    if held.min() <= 0:
        return int(held.argmin())
    scale = 1 / np.sqrt(held)
    _stiffnesses, shapes = np.linalg.eigh(scale[:, None] * matrix * scale)
    return int(np.abs(shapes[:, 0]).argmax())


def _likely_cause(level: Level, joint: int) -> FieldPath:
    """The hinges of a member at the joint, or else any on its floor, or else the sections."""
    layout = level.layout
    joined = [(span.beam, at) for span in layout.spans for at in (span.start_joint, span.end_joint)]
    joined += [(part, at) for part, at in layout.joint_of.items() if isinstance(part, Member)]
    hinged = [(member, at) for member, at in joined if any(member.hinges)]
    there = [member for member, at in hinged if at == joint]
    for member in (*there, *(member for member, _at in hinged)):
        return (*member.path, "releases")
    return ("sections",)


def _inverse(matrix: Array) -> Array:
    """Invert a positive definite matrix by halves, which turns the work into products: several times LAPACK's speed."""
    if len(matrix) <= _DIRECT_INVERSE:
        return np.linalg.inv(matrix).astype(np.float64, copy=False)
    half = len(matrix) // 2
    first = _inverse(matrix[:half, :half])
    carried = first @ matrix[:half, half:]
    inverse = np.empty_like(matrix)
    inverse[half:, half:] = _inverse(matrix[half:, half:] - matrix[:half, half:].T @ carried)
    inverse[:half, half:] = -carried @ inverse[half:, half:]
    inverse[half:, :half] = inverse[:half, half:].T
    inverse[:half, :half] = first - inverse[:half, half:] @ carried.T
    return inverse
