"""The model's response to the spectrum: each quantity mode by mode, combined by CQC and scaled (A.5.4)."""

import numpy as np

from cortante.core.frame.drifts import centre_drifts
from cortante.core.geometry.plan import Array
from cortante.core.project.records import AXES
from cortante.core.seismic.inputs import SeismicInput
from cortante.core.seismic.modes import correlation, modal_accelerations
from cortante.core.spectrum import Spectrum


class SpectralResponse:
    """One direction, with I and not over R. Of a site's several curves, each quantity takes the worst."""

    def __init__(self, seismic: SeismicInput, axis: str, scaled_base_shear: float | None) -> None:
        """The response rises to that base shear, which may be an outside analysis's, and never falls to it."""
        assert seismic.model
        self._model = seismic.model
        self._axis = axis
        gravity = seismic.project.gravity_m_s2
        self._cqc_matrices = [self._cqc_matrix(curve.spectrum, gravity) for curve in seismic.hazard.curves]
        structure = seismic.model.structure
        inertia_forces = structure.masses[:, None] * structure.modes.shapes * structure.modes.eigenvalues
        floor_forces = inertia_forces[AXES.index(axis) :: 3]
        storey_shears = self._cqc(floor_forces[::-1].cumsum(axis=0)[::-1])
        self._scale = 1.0
        if scaled_base_shear is not None:
            self._scale = max(scaled_base_shear / float(storey_shears[0]), 1.0)
        self.shears: list[float] = (self._scale * storey_shears).tolist()

    def combined(self, values: Array) -> Array:
        """From a quantity under each mode's shape, along the last axis, to its scaled combination."""
        return self._scale * self._cqc(values)

    def drifts(self, *, at_points: bool) -> list[float]:
        """Each storey's drift in m: at the centre of mass, or on the worst column line or wall end (A.6.3-1)."""
        structure = self._model.structure
        shapes = structure.modes.shapes
        centres: list[float] = self.combined(centre_drifts(structure, AXES.index(self._axis), shapes)).tolist()
        if not at_points:
            return centres
        corners = [float(np.hypot(*self.combined(storey)).max()) for storey in self._model.point_drifts(shapes)]
        return list(map(max, centres, corners))

    def _cqc_matrix(self, spectrum: Spectrum, gravity: float) -> Array:
        """Mode × mode: its quadratic form is the square of a CQC."""
        modes = self._model.structure.modes
        accelerations = gravity * np.array(modal_accelerations(self._model.modes, self._axis, spectrum))
        amplitudes = modes.participations[AXES.index(self._axis)] * accelerations / modes.eigenvalues
        matrix: Array = amplitudes[:, None] * correlation(modes.periods[:, None] / modes.periods) * amplitudes
        return matrix

    def _cqc(self, values: Array) -> Array:
        flat = values.reshape(-1, values.shape[-1])
        by_curve = [np.einsum("ij,ij->i", flat @ matrix, flat) for matrix in self._cqc_matrices]
        squares = np.max(by_curve, axis=0)
        combined: Array = np.sqrt(np.maximum(squares, 0)).reshape(values.shape[:-1])
        return combined
