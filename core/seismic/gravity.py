"""The model under its dead and live loads, which the design combines with the earthquake."""

from collections.abc import Iterator
from itertools import repeat

import numpy as np

from cortante.core.common.language import _
from cortante.core.common.messages import storeys_in_words
from cortante.core.common.steps import Log
from cortante.core.common.text import printable
from cortante.core.common.units import quantity
from cortante.core.frame.end_forces import storey_forces
from cortante.core.frame.floors import FloorBeams
from cortante.core.frame.gravity import gravity_movement
from cortante.core.frame.movement import Movement
from cortante.core.frame.reactions import base_reactions
from cortante.core.frame.span_forces import span_forces
from cortante.core.geometry.framing import Framing
from cortante.core.geometry.loads import CASES
from cortante.core.geometry.plan import Array
from cortante.core.member_results import Gravity, GravityBeam, GravityBrace, GravityCase, GravityMember, Reaction
from cortante.core.project.records import Project
from cortante.core.results import Floor
from cortante.core.seismic.member_sizes import by_member, components, peaks
from cortante.core.seismic.model import Model
from cortante.core.weights.gravity_loads import gravity_loads, has_gravity

_MOST_APART = 0.05  # of the seismic weight
_ENDS_AND_MIDDLE = np.array([[0.0, 0.5, 1.0]])


def gravity_results(project: Project, floors: list[Floor], model: Model, log: Log) -> Gravity | None:
    """None for a model with no slab and no line load."""
    if not has_gravity(project):
        return None
    for warning in _warnings(project, floors, model.own_weights):
        log.warn(warning)
    movement = gravity_movement(model.structure.frame, gravity_loads(project))
    of_uprights = []
    of_braces = []
    for index, members in enumerate(model.framing.uprights):
        forces = storey_forces(movement, index)
        shear, moment, _size = peaks(components(members, forces.uprights))
        of_uprights.append(np.array([-forces.uprights.foot_axial, shear, moment]))
        of_braces.append(-forces.braces[None])
    beams = _beams(movement)
    supports, on_the_base = base_reactions(movement)

    cases = []
    for case in range(len(CASES)):
        uprights = _uprights(model.framing, [storey[..., case] for storey in of_uprights])
        reactions = [
            Reaction(name=member.name, kind=member.kind, at_m=at, force_kN=tuple(six[:3]), moment_kNm=tuple(six[3:]))
            for (member, at), six in zip(supports, on_the_base[..., case].tolist(), strict=True)
        ]
        cases.append(
            GravityCase(
                total_kN=float(on_the_base[:, 2, case].sum()),
                beams=beams[case],
                columns=uprights["column"],
                walls=uprights["wall"],
                braces=_braces(model.framing, [storey[..., case] for storey in of_braces]),
                reactions=reactions,
            )
        )
    return Gravity(*cases)


def _uprights(framing: Framing, figures: list[Array]) -> dict[str, list[GravityMember]]:
    found: dict[str, list[GravityMember]] = {"column": [], "wall": []}
    members = framing.members
    for member, (axial, shear, moment) in zip(members, by_member(members, framing.uprights, figures), strict=True):
        result = GravityMember(name=member.name, at_m=member.centre, axial_kN=axial, shear_kN=shear, moment_kNm=moment)
        found[member.kind].append(result)
    return found


def _braces(framing: Framing, figures: list[Array]) -> list[GravityBrace]:
    braces = framing.all_braces
    by_brace = zip(braces, by_member(braces, framing.braces, figures), strict=True)
    return [GravityBrace(name=brace.name, axial_kN=axial) for brace, (axial,) in by_brace]


def _beams(movement: Movement) -> list[list[GravityBeam]]:
    """By case."""
    found: list[list[GravityBeam]] = [[] for _case in CASES]
    distinct = {id(floor): floor for floor in movement.frame.floors}
    faces = {key: _faces(floor) for key, floor in distinct.items()}
    for index, floor in enumerate(movement.frame.floors):
        forces = span_forces(movement, index)
        names, starts, ends = floor.labels
        moments = forces.moments_at(_ENDS_AND_MIDDLE)
        shears = np.abs(forces.shears_at(_ENDS_AND_MIDDLE[:, ::2]))
        at_faces = forces.moments_at(faces[id(floor)])
        for case, beams in enumerate(found):
            figures = [zip(*each[:, :, case].T.tolist(), strict=True) for each in (moments, shears, at_faces)]
            beams += map(GravityBeam, names, repeat(index + 1), starts, ends, *figures)
    return found


def _faces(floor: FloorBeams) -> Array:
    """Span × (start, end): where the faces of the columns under it are, as shares of its length."""
    hidden = np.array([floor.level.layout.faces(span) for span in floor.spans]).reshape(-1, 2)
    at_start, at_end = hidden.T / [span.length for span in floor.spans]
    return np.column_stack([at_start, 1 - at_end]).clip(0, 1)


def _warnings(project: Project, floors: list[Floor], dead_loads: list[float]) -> Iterator[str]:
    weights = [floor.weight_kN - floor.seismic_live_kN for floor in floors]
    by_floor = zip(floors, weights, dead_loads, strict=True)
    apart = [
        (floor.name, weight, dead) for floor, weight, dead in by_floor if abs(dead - weight) > _MOST_APART * weight
    ]
    if apart:
        _name, weight, dead = apart[0]
        yield _(
            "At {storeys} the dead load of the gravity analysis is over 5% from the seismic weight: {dead} against {weight}. Typed weights and the take-off's items do not load the members.\nPut the loads on the slabs and beams.",
            storeys=storeys_in_words(*(name for name, _weight, _dead in apart)),
            dead=quantity(dead, "kN", 1),
            weight=quantity(weight, "kN", 1),
        )
    slabs = enumerate(project.slabs, 1)
    if ribbed := [slab.name or str(row) for row, slab in slabs if slab.ways == 1 and slab.span_deg is None]:
        yield _(
            "These slabs have ribs one way and no span angle, so their load goes two ways: {names}.\nGive the angle of their ribs, span_deg.",
            names=printable(", ".join(ribbed)),
        )
