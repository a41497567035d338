"""The built-in model under a direction's seismic forces, with the code's accidental torsion."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from cortante.core.frame.condensation import frame_of
from cortante.core.frame.drifts import at_points, centre_drifts, rigidities, storey_movements
from cortante.core.frame.end_forces import storey_forces
from cortante.core.frame.modes import Modes
from cortante.core.frame.movement import Movement, lateral_movement
from cortante.core.frame.structure import Structure, anticlockwise, displacements_under, lateral_loads, structure_of
from cortante.core.geometry.description import description_of, members_of
from cortante.core.geometry.framing import Framing, framing_of, is_wall_along
from cortante.core.geometry.plan import Array, point_text
from cortante.core.project.fields import Point
from cortante.core.project.records import AXES, Project
from cortante.core.results import Floor, ModeResult
from cortante.core.seismic.analysis import DirectionAnalysis
from cortante.core.seismic.response import Deflection, LineDrifts, Response
from cortante.core.seismic.torsion import Torques, inherent_torque, torsion_ratio
from cortante.core.weights.pieces import Piece
from cortante.core.weights.tally import tallies

if TYPE_CHECKING:
    from cortante.core.seismic.design_code import DesignCode


class VerticalLines(NamedTuple):
    """Every column line and wall end, where drift is read."""

    names: dict[Point, str]  # by where each is in plan
    points: Array  # line × (x, y), from the frame's origin
    present: Array  # storey × line: whether the storey has it


class Model:
    """The solved structure. Its load cases come in threes: the forces alone, then with each of two torsions."""

    def __init__(self, project: Project, code: DesignCode, pieces: list[Piece], floors: list[Floor]) -> None:
        self.structure = weighed_structure(project, floors)
        frame = self.structure.frame
        self.framing = framing_of(members_of(description_of(project)), frame.layouts)
        self.modes = _mode_results(self.structure.modes)
        self.own_weights = _own_weights(pieces, floors)
        self._code = code
        self._plans = np.array([floor.plan_m for floor in floors])
        self._lines = _vertical_lines(self.framing, frame.origin)

    def accidental_offsets(self, axis: str) -> Array:
        """By floor, how far the force is moved either way from the centre of mass, in m."""
        across = 1 - AXES.index(axis)
        offsets: Array = self._code.model_eccentricity * self._plans[:, across]
        return offsets

    def static_cases(self, axis: str, forces: Sequence[float], amplifications: Sequence[float] | None = None) -> Array:
        """The displacements under forces at the centres of mass, then with the accidental torque either way."""
        torques = self.accidental_offsets(axis) * forces
        if amplifications:
            torques *= amplifications
        loads = lateral_loads(AXES.index(axis), forces, np.outer(torques, (0, 1, -1)))
        return displacements_under(self.structure, loads)

    def design_cases(self, analysis: DirectionAnalysis, torques: Torques) -> Array:
        """The displacements under the design forces alone, then with each storey at either of the code's two torques."""
        forces = analysis.forces.by_floor
        if not torques.has_totals:
            return self.static_cases(analysis.axis, forces, torques.amplifications)
        across = analysis.across
        arms = (self.structure.centres[:, across] + self.structure.frame.origin[across]).tolist()
        assert analysis.response.rigidity_centres
        added = []
        for index, (totals, centre) in enumerate(zip(torques.totals, analysis.response.rigidity_centres, strict=True)):
            assert totals and centre
            inherent = inherent_torque(forces, arms, index, centre[across])
            added.append([0.0, min(totals) - inherent, max(totals) - inherent])
        # A floor takes its storey's torque less the next one's.
        floor_torques = np.diff(added, axis=0, append=0) * -anticlockwise(analysis.side)
        return displacements_under(self.structure, lateral_loads(analysis.side, forces, floor_torques))

    def displacements_mm(self, axis: str, forces: Sequence[float]) -> list[float]:
        """At the centres of mass, along the force, without accidental torsion."""
        along = self.static_cases(axis, forces)[AXES.index(axis) :: 3, 0]
        in_mm: list[float] = (1000 * along).tolist()
        return in_mm

    def drifts_mm(self, axis: str, forces: Sequence[float]) -> list[float]:
        """Each storey's, under the centre of mass of its floor, without accidental torsion."""
        drifts = centre_drifts(self.structure, AXES.index(axis), self.static_cases(axis, forces))
        in_mm: list[float] = (1000 * drifts[:, 0]).tolist()
        return in_mm

    def wall_share(self, axis: str, forces: Sequence[float]) -> float:
        """The part of the base shear that the walls along the force take, in their planes."""
        movement = self._centred_movement(axis, forces)
        first_storey = storey_forces(movement, 0).uprights
        projection = math.cos if axis == "x" else math.sin
        by_member = zip(self.framing.uprights[0], first_storey.shear_u[:, 0].tolist(), strict=True)
        taken: float = sum(
            shear * projection(member.angle) for member, shear in by_member if is_wall_along(member, axis)
        )
        return taken / sum(forces)

    def share_across_walls(self, axis: str, forces: Sequence[float]) -> float:
        """The part of the base shear that the walls take out of their planes."""
        movement = self._centred_movement(axis, forces)
        first_storey = storey_forces(movement, 0).uprights
        projection = math.sin if axis == "x" else math.cos
        by_member = zip(self.framing.uprights[0], first_storey.shear_v[:, 0].tolist(), strict=True)
        taken: float = sum(
            abs(shear * projection(member.angle)) for member, shear in by_member if member.kind == "wall"
        )
        return taken / sum(forces)

    def brace_share(self, axis: str, forces: Sequence[float]) -> float:
        """The part of the base shear that the braces take."""
        movement = self._centred_movement(axis, forces)
        braces = movement.frame.storeys[0].braces
        if braces is None:
            return 0.0
        tensions = storey_forces(movement, 0).braces[:, 0]
        return float(tensions @ braces.placement.along[:, AXES.index(axis)]) / sum(forces)

    def _centred_movement(self, axis: str, forces: Sequence[float]) -> Movement:
        """Without accidental torsion."""
        return lateral_movement(self.structure, self.static_cases(axis, forces)[:, :1])

    def point_drifts(self, displacements: Array) -> Iterator[Array]:
        """From the bottom up, the drifts in m of a storey's column lines and wall ends: (X, Y) × line × case."""
        movements = storey_movements(self.structure, displacements)
        for movement, present in zip(movements, self._lines.present, strict=True):
            yield at_points(movement[None], self._lines.points[None, present])[:, 0]

    def line_drifts(self, axis: str, cases: Array) -> list[LineDrifts]:
        """Every column line and wall end, each storey under the worse of the two torsions."""
        side = AXES.index(axis)
        movements = storey_movements(self.structure, cases[:, 1:])
        drifts = 1000 * at_points(movements, self._lines.points[None])[[side, 1 - side]]
        first = drifts[..., 0]  # (along, across) × storey × line
        second = drifts[..., 1]
        worse = np.where(np.hypot(*first) >= np.hypot(*second), first, second)
        lines = []
        for (point, name), line, present in zip(
            self._lines.names.items(), worse.T.tolist(), self._lines.present.T.tolist(), strict=True
        ):
            by_storey = [tuple(drift) if is_there else None for drift, is_there in zip(line, present, strict=True)]
            lines.append(LineDrifts(name, by_storey, point))
        return lines

    def response(self, axis: str, forces: list[float]) -> Response:
        """How the model moves under the drift forces, with accidental torsion."""
        side = AXES.index(axis)
        cases = self.static_cases(axis, forces)
        movements = storey_movements(self.structure, cases)
        amplifications = self._by_ends(movements.cumsum(axis=0), side, self._code.torsion_amplification)
        lines = self.line_drifts(axis, cases)
        amplified_lines = lines
        if max(amplifications) > 1:
            amplified_lines = self.line_drifts(axis, self.static_cases(axis, forces, amplifications))
        drifts = self.drifts_mm(axis, forces)
        by_storey = rigidities(self.structure, side, forces)
        return Response(
            displacements=self.displacements_mm(axis, forces),
            drifts=drifts,
            lines=lines,
            amplified_lines=amplified_lines,
            deflections=[Deflection("model", forces, drifts)],
            torsion_ratios=self._by_ends(movements, side, torsion_ratio),
            amplifications=amplifications,
            rigidity_centres=[storey.centre for storey in by_storey],
            torsional_radii=[storey.torsional_radius for storey in by_storey],
            from_model=True,
            lines_from_model=True,
        )

    def _by_ends(self, movements: Array, side: int, measure: Callable[[float, float], float | None]) -> list[float]:
        """By storey, a measure of torsion on the lines that move least and most, under the worse of the two torsions."""
        along = at_points(movements, self._lines.points[None])[side, :, :, 1:]
        present = self._lines.present[:, :, None]
        least = np.where(present, along, np.inf).min(axis=1).tolist()
        most = np.where(present, along, -np.inf).max(axis=1).tolist()
        found = []
        for lows, highs in zip(least, most, strict=True):
            measures = filter(None, map(measure, lows, highs))
            found.append(max(measures, default=1.0))  # a storey that does not move does not twist
        return found


def weighed_structure(project: Project, floors: list[Floor]) -> Structure:
    """The project's frame, with each floor's mass at its centre."""
    frame = frame_of(description_of(project))
    weights = np.array([floor.weight_kN * np.array([1, 1, floor.gyration_m2]) for floor in floors])
    centres = np.array([floor.mass_centre_m or frame.origin for floor in floors])
    return structure_of(frame, weights / project.gravity_m_s2, centres)


def _mode_results(modes: Modes) -> list[ModeResult]:
    along_x, along_y = modes.mass_ratios.tolist()
    by_mode = zip(modes.periods.tolist(), along_x, along_y, modes.drawn.tolist(), strict=True)
    return [ModeResult(period, x, y, list(map(tuple, shape))) for period, x, y, shape in by_mode]


def _own_weights(pieces: list[Piece], floors: list[Floor]) -> list[float]:
    """What the model's members and slabs give each floor, in kN, whether or not they are what is weighed."""
    own = tallies([piece for piece in pieces if piece.from_model], [floor.height_m for floor in floors])
    return [sum(floor.by_kind.values()) for floor in own]


def _vertical_lines(framing: Framing, origin: Point) -> VerticalLines:
    names: dict[Point, str] = {}
    storeys: dict[Point, set[int]] = defaultdict(set)
    for member in framing.members:
        for point in (member.start, member.end):
            if point not in names:
                names[point] = member.name if member.kind == "column" else f"{member.name} {point_text(point)}"
            storeys[point].update(member.storeys)
    present = [[index in storeys[point] for point in names] for index in range(len(framing.uprights))]
    return VerticalLines(names, np.array(list(names)) - origin, np.array(present))
