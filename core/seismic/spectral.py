"""The model's response to the spectrum: each quantity mode by mode, combined by CQC and scaled (A.5.4)."""

import numpy as np

from cortante.core.geometry.plan import Array
from cortante.core.seismic.case import DirectionAnalysis, SeismicInput
from cortante.core.seismic.modal import correlation, modal_accelerations
from cortante.core.seismic.model import Model
from cortante.core.spectrum import Spectrum


class SpectralResponse:
    """One direction, with I and not over R. Of a site's several curves, each quantity takes the worst."""

    def __init__(self, model: Model, case: SeismicInput, analysis: DirectionAnalysis) -> None:
        self._model = model
        self._axis = analysis.axis
        self._weights = [self._weights_of(curve.spectrum, case.project.gravity_m_s2) for curve in case.hazard.curves]
        inertia = (model.masses[:, None] * model.shapes * model.eigenvalues)["xy".index(analysis.axis) :: 3]
        shears = self._cqc(inertia[::-1].cumsum(axis=0)[::-1])
        self._scale = _scale(analysis, float(shears[0]))
        self.shears: list[float] = (self._scale * shears).tolist()

    def combined(self, values: Array) -> Array:
        """From a quantity under each mode's shape, along the last axis, to its scaled combination."""
        return self._scale * self._cqc(values)

    def drifts(self, *, at_points: bool) -> list[float]:
        """Each storey's drift in m: at the centre of mass, or on the worst column line or wall end (A.6.3-1)."""
        model = self._model
        drifts: list[float] = self.combined(model.centre_drifts(self._axis, model.shapes)).tolist()
        if not at_points:
            return drifts
        corners = (np.hypot(*self.combined(storey)).max() for storey in model.point_drifts(model.shapes))
        return [max(centre, float(corner)) for centre, corner in zip(drifts, corners, strict=True)]

    def _weights_of(self, spectrum: Spectrum, gravity: float) -> Array:
        """The matrix whose quadratic form is the square of a CQC."""
        model = self._model
        accelerations = gravity * np.array(modal_accelerations(model.modes, self._axis, spectrum))
        amplitudes = model.participations["xy".index(self._axis)] * accelerations / model.eigenvalues
        matrix: Array = amplitudes[:, None] * correlation(model.periods[:, None] / model.periods) * amplitudes
        return matrix

    def _cqc(self, values: Array) -> Array:
        flat = values.reshape(-1, values.shape[-1])
        squares = np.max([np.einsum("ij,ij->i", flat @ matrix, flat) for matrix in self._weights], axis=0)
        combined: Array = np.sqrt(np.maximum(squares, 0)).reshape(values.shape[:-1])
        return combined


def _scale(analysis: DirectionAnalysis, own_base_shear: float) -> float:
    """An outside base shear has its own scale factor. The model's modes rise to the same total, and never fall to it."""
    result = analysis.result
    if result.modal_base_shear_kN is None:
        return 1.0
    factor = 1.0 if result.modal_scale_factor is None else result.modal_scale_factor
    return max(factor * result.modal_base_shear_kN / own_base_shear, 1.0)
