"""The model with its masses: modes, and static cases at the centres of mass."""

from collections.abc import Callable, Iterator, Sequence

import numpy as np

from cortante.core.frame.condensation import frame_of, mechanism
from cortante.core.geometry.framing import framing_of, runs_along
from cortante.core.geometry.members import description_of
from cortante.core.geometry.plan import Array, point_text
from cortante.core.project.fields import Point
from cortante.core.results import ModeResult
from cortante.core.seismic.case import Deflection, DirectionAnalysis, LineDrifts, Response, SeismicInput
from cortante.core.seismic.model_warnings import warn_of_doubts
from cortante.core.seismic.torsion import ACCIDENTAL_ECCENTRICITY, amplification, storey_torque, torsion_ratio
from cortante.core.weights.tally import tallies

_SOFTEST = 1e-12  # of the stiffest mode's eigenvalue
_SAME_PERIOD = 1e-7


class Model:
    """Vectors list each floor's ux, uy and θ at its centre of mass, from the bottom up, in m and kN."""

    def __init__(self, case: SeismicInput) -> None:
        self.frame = frame_of(description_of(case.project))
        self.members = list(dict.fromkeys(member for storey in self.frame.storeys for member in storey.members))
        self.count = len(case.floors)
        self._first_height = case.floors[0].height_m
        own = tallies([piece for piece in case.pieces if piece.from_model], [floor.height_m for floor in case.floors])
        self.own_weights = [sum(floor.by_kind.values()) for floor in own]  # of its members and slabs, in kN
        self.centres = np.array([floor.mass_centre_m or self.frame.origin for floor in case.floors]) - self.frame.origin
        self.plans = np.array([floor.plan_m for floor in case.floors])
        self.to_origin = np.eye(3 * self.count)
        rows = 3 * np.arange(self.count)
        self.to_origin[rows, rows + 2], self.to_origin[rows + 1, rows + 2] = self.centres[:, 1], -self.centres[:, 0]
        self.masses = (
            np.array([(1, 1, floor.gyration_m2) for floor in case.floors]).ravel()
            * np.repeat(case.weights, 3)
            / case.project.gravity_m_s2
        )
        self._solve_modes()
        self._names, self._points, self._present = self._lines()
        self.framing = framing_of(self.frame)
        warn_of_doubts(case, self.frame, self.framing, self.members)

    def _solve_modes(self) -> None:
        scale = 1 / np.sqrt(self.masses)
        self.eigenvalues, vectors = np.linalg.eigh(
            scale[:, None] * (self.to_origin.T @ self.frame.stiffness @ self.to_origin) * scale
        )
        if not self.eigenvalues[0] > _SOFTEST * self.eigenvalues[-1]:
            sway = (vectors[:, 0] / np.repeat(np.sqrt(self.masses[::3]), 3)).reshape(-1, 3)
            raise mechanism(int(np.abs(np.diff(sway, axis=0, prepend=0)).max(axis=1).argmax()))
        self._align_equal_modes(vectors)
        self.shapes: Array = scale[:, None] * vectors
        self.flexibility: Array = (self.shapes / self.eigenvalues) @ self.shapes.T
        self.participations: Array = np.array([self.masses[side::3] @ self.shapes[side::3] for side in (0, 1)])
        ratios = self.participations**2 / self.masses[::3].sum()
        self.periods: Array = 2 * np.pi / np.sqrt(self.eigenvalues)
        # For plotting, rotation is shown as the movement that it gives at the radius of gyration.
        plotted = (vectors / np.repeat(np.sqrt(self.masses[::3]), 3)[:, None]).T
        plotted /= plotted[np.arange(len(plotted)), np.abs(plotted).argmax(axis=1)][:, None]
        self.modes = [
            ModeResult(period, x, y, list(map(tuple, shape)))
            for period, x, y, shape in zip(
                self.periods.tolist(), *ratios.tolist(), plotted.reshape(len(plotted), -1, 3).tolist(), strict=True
            )
        ]

    def _align_equal_modes(self, vectors: Array) -> None:
        """Modes of one period, as a square plan has, come in any mixture. Make one take X, and the next Y."""
        starts = np.flatnonzero(np.diff(self.eigenvalues, prepend=0) > _SAME_PERIOD * self.eigenvalues).tolist()
        for first, last in zip(starts, [*starts[1:], len(vectors)], strict=True):
            if last - first > 1:
                equal = vectors[:, first:last]
                along = np.array([np.sqrt(self.masses[side::3]) @ equal[side::3] for side in (0, 1)])
                equal[:] = equal @ np.linalg.qr(along.T, mode="complete").Q

    def static_cases(self, axis: str, forces: Sequence[float], amplifications: Sequence[float] | None = None) -> Array:
        """Three columns of displacements: forces at the centres of mass, then with the accidental torque either way."""
        side = "xy".index(axis)
        torques = ACCIDENTAL_ECCENTRICITY * self.plans[:, 1 - side] * forces * np.array(amplifications or 1.0)
        return self.solve(axis, forces, np.outer(torques, (0, 1, -1)))

    def solve(self, axis: str, forces: Sequence[float], torques: Array) -> Array:
        """A column of displacements for each column of floor torques, which are anticlockwise and act with the forces."""
        loads = np.zeros((3 * self.count, torques.shape[1]))
        loads["xy".index(axis) :: 3], loads[2::3] = np.array(forces)[:, None], torques
        return self.flexibility @ loads

    def design_cases(self, analysis: DirectionAnalysis) -> Array:
        """The forces alone, then with what brings each storey to either of the two torques that the code in use asks for."""
        storeys = analysis.result.storeys
        forces = analysis.forces.forces
        across = analysis.across
        arms = (self.centres[:, across] + self.frame.origin[across]).tolist()
        added = []
        for index, storey in enumerate(storeys):
            if not (storey.storey_torques_kNm and storey.rigidity_centre_m):
                return self.static_cases(analysis.axis, forces, [each.torsion_amplification or 1.0 for each in storeys])
            inherent = storey_torque(forces, arms, index, storey.rigidity_centre_m[across])
            added.append([0.0, *sorted(torque - inherent for torque in storey.storey_torques_kNm)])
        # A force along X on the positive side turns the floor clockwise. A floor takes its storey's torque less the next one's.
        return self.solve(analysis.axis, forces, np.diff(added, axis=0, append=0) * (1 if across else -1))

    def wall_share(self, axis: str, forces: Sequence[float]) -> float:
        """The part of the base shear that the walls along the force take, in their planes."""
        displacements = self.to_origin @ self.static_cases(axis, forces)[:, :1]
        first_storey = next(self.frame.member_forces(displacements))
        end_moments = (first_storey[:, 2, 0] + first_storey[:, 3, 0]).tolist()
        project = np.cos if axis == "x" else np.sin
        shear = sum(
            -moments / self._first_height * float(project(member.angle))
            for member, moments in zip(self.frame.storeys[0].members, end_moments, strict=True)
            if runs_along(member, axis)
        )
        return shear / sum(forces)

    def displacements(self, axis: str, forces: Sequence[float]) -> list[float]:
        """At the centres of mass, along the force, in mm."""
        return [1000 * value for value in self.static_cases(axis, forces)["xy".index(axis) :: 3, 0].tolist()]

    def storey_movements(self, displacements: Array) -> Array:
        """Each floor's movement about the origin, less that of the floor below: storey × freedom × case."""
        return np.diff((self.to_origin @ displacements).reshape(self.count, 3, -1), axis=0, prepend=0)

    def centre_drifts(self, axis: str, displacements: Array) -> Array:
        """Along the vertical line through the upper floor's centre of mass: storey × case."""
        return _at(self.storey_movements(displacements), self.centres[:, None])["xy".index(axis)][:, 0]

    def point_drifts(self, displacements: Array) -> Iterator[Array]:
        """From the bottom up, the drifts of a storey's column lines and wall ends: along X or Y × point × case."""
        for movement, present in zip(self.storey_movements(displacements), self._present, strict=True):
            yield np.array(_at(movement[None], self._points[None, present]))[:, 0]

    def lines(self, axis: str, cases: Array) -> list[LineDrifts]:
        """Every column line and wall end, each storey under the worse of the last two of three cases."""
        side = "xy".index(axis)
        drifts = 1000 * np.array(_at(self.storey_movements(cases[:, 1:]), self._points[None]))[[side, 1 - side]]
        first_is_worse = np.hypot(*drifts[..., 0]) >= np.hypot(*drifts[..., 1])
        worse = np.where(first_is_worse, drifts[..., 0], drifts[..., 1]).T.tolist()
        return [
            LineDrifts(name, [(a, b) if here else None for (a, b), here in zip(line, has, strict=True)])
            for name, line, has in zip(self._names, worse, self._present.T.tolist(), strict=True)
        ]

    def response(self, axis: str, forces: list[float]) -> Response:
        """How the model moves under the drift forces, with accidental torsion."""
        side = "xy".index(axis)
        points = self._points
        present = self._present
        cases = self.static_cases(axis, forces)

        def by_ends(movements: Array, measure: Callable[[float, float], float | None]) -> list[float]:
            along = _at(movements, points[None])[side][:, :, 1:]
            low, high = (np.where(present[:, :, None], along, fill) for fill in (np.inf, -np.inf))
            return [
                max(measure(a, b) or 1.0 for a, b in zip(*ends, strict=True))
                for ends in zip(low.min(axis=1).tolist(), high.max(axis=1).tolist(), strict=True)
            ]

        movements = self.storey_movements(cases)
        amplifications = by_ends(movements.cumsum(axis=0), amplification)
        plain = self.lines(axis, cases)
        amplified = plain
        if max(amplifications) > 1:
            amplified = self.lines(axis, self.static_cases(axis, forces, amplifications))
        drifts = (1000 * self.centre_drifts(axis, cases)[:, 0]).tolist()
        centres, radii = self._rigidity(side, forces)
        return Response(
            displacements=self.displacements(axis, forces),
            drifts=drifts,
            lines=plain,
            amplified_lines=amplified,
            deflections=[Deflection("model", forces, drifts)],
            torsion_ratios=by_ends(movements, torsion_ratio),
            amplifications=amplifications,
            rigidity_centres=centres,
            torsional_radii=radii,
            from_model=True,
            lines_from_model=True,
        )

    def _lines(self) -> tuple[list[str], Array, Array]:
        """Every column line and wall end, and the storeys that have it."""
        lines: dict[Point, tuple[str, set[int]]] = {}
        for member in self.members:
            for point in dict.fromkeys((member.start, member.end)):
                if point not in lines:
                    name = member.name if member.kind == "column" else f"{member.name} {point_text(point)}"
                    lines[point] = name, set()
                lines[point][1].update(member.storeys)
        present = np.array([[index in storeys for _name, storeys in lines.values()] for index in range(self.count)])
        return [name for name, _storeys in lines.values()], np.array(list(lines)) - self.frame.origin, present

    def _rigidity(self, side: int, forces: list[float]) -> tuple[list[Point | None], list[float | None]]:
        """A storey's centre of rigidity is where a vertical line of these forces would not twist it."""
        loads = np.kron(np.array(forces)[:, None], np.eye(3))  # along X, along Y and as torques, all at the origin
        storeys = self.storey_movements(self.flexibility @ self.to_origin.T @ loads)
        centres: list[Point | None] = []
        radii: list[float | None] = []
        for movement in storeys:
            twist = movement[2, 2]
            sway = movement[side, side] - movement[side, 2] * movement[2, side] / twist if twist > 0 else 0.0
            centres.append(
                (
                    float(self.frame.origin[0] - movement[2, 1] / twist),
                    float(self.frame.origin[1] + movement[2, 0] / twist),
                )
                if twist > 0
                else None
            )
            radii.append(float(np.sqrt(sway / twist)) if sway > 0 else None)
        return centres, radii


def _at(movements: Array, points: Array) -> tuple[Array, Array]:
    """The movement along X and along Y of plan points on rigid floors: storey × point × case."""
    ux, uy, turn = (movements[:, None, freedom] for freedom in range(3))
    return ux - turn * points[..., 1:], uy + turn * points[..., :1]
