"""Inverting a floor's stiffness, and refusing one that is a mechanism."""

import numpy as np

from cortante.core.common.errors import InputError
from cortante.core.common.language import _
from cortante.core.geometry.plan import Array

_DIRECT_INVERSE = 24  # rows: a matrix this small is left to numpy
_DIGITS_LOST = 1e11  # of the 16 that there are


def mechanism(storey: int) -> InputError:
    """The error for a storey that has almost no stiffness."""
    message = _(
        "Storey {number} moves almost freely, so the model is a mechanism. Check its sections and materials.",
        number=storey + 1,
    )
    return InputError(message, ("sections",))


def checked_inverse(matrix: Array, storey: int) -> Array:
    """The flexibility of a floor's joints.

    A joint far more flexible than its own members suggest hangs on almost nothing, and its figures are rounding.
    """
    try:
        inverse = _inverse(matrix)
    except np.linalg.LinAlgError:
        raise mechanism(storey) from None
    growth = inverse.diagonal() * matrix.diagonal()
    if not (growth.min() > 0 and growth.max() < _DIGITS_LOST):
        raise mechanism(storey)
    return inverse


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
