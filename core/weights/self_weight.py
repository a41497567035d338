"""The take-off that members and slabs yield by themselves.

Where they overlap, the volume goes to the first of: column, wall, deeper beam, shallower beam, slab.
"""

import math
from collections import defaultdict
from functools import lru_cache
from itertools import groupby
from typing import NamedTuple

import numpy as np

from cortante.core.common.errors import FieldPath
from cortante.core.geometry.dimensions import ribbed_thickness
from cortante.core.geometry.joints import PARALLEL, Layout, layouts, meetings
from cortante.core.geometry.members import Description, Member, description_of, members_of, named
from cortante.core.geometry.plan import TOLERANCE, Array, inside, point_along, polygon_properties
from cortante.core.geometry.slabs import slabs_by_storey
from cortante.core.project.fields import Point
from cortante.core.project.items import is_concrete
from cortante.core.project.members import Material, Slab
from cortante.core.project.records import Project
from cortante.core.project.validation import required
from cortante.core.weights.pieces import Piece


class Footprint(NamedTuple):
    """A member's place in plan. `kept` is the share of it that is its own, once overlaps are taken off."""

    member: Member
    centre: Point
    length: float
    width: float
    kept: float

    def volume(self, depth: float) -> float:
        """What lies within this depth under the floor's surface."""
        shape = self.member.shape
        return self.kept * (
            self.length * shape.area_within(depth) if self.member.kind == "beam" else shape.area * depth
        )


def member_pieces(project: Project) -> list[Piece]:
    return _pieces(description_of(project), project.slabs)


@lru_cache(maxsize=2)
def _pieces(model: Description, slabs: tuple[Slab, ...]) -> list[Piece]:
    members, on_storey = members_of(model), slabs_by_storey(slabs, len(model.heights))
    floors, pieces = layouts(members), []
    for _same, run in groupby(range(len(floors)), lambda index: (id(floors[index]), on_storey[index])):
        indices = list(run)
        first, storeys = indices[0], range(indices[0], indices[-1] + 1)
        parts = [*_upright_footprints(members.uprights[first]), *_beam_footprints(floors[first])]
        for part in parts:
            member, per_height = part.member, part.member.kind != "beam"
            volume, gyration = part.volume(1 if per_height else math.inf), (part.length**2 + part.width**2) / 12
            pieces.append(_piece(member.kind, storeys, volume, member.material, per_height, part.centre, gyration))
        quarters = _quarters(parts)
        for index in on_storey[first]:
            pieces += _slab_pieces(model, slabs[index], ("slabs", index), storeys, parts, quarters)
    return pieces


def _piece(
    kind: str, storeys: range, volume: float, material: Material, per_height: bool, at: Point, gyration: float
) -> Piece:
    concrete = is_concrete(material.concrete, material.unit_weight_kN_m3)
    weight = volume * material.unit_weight_kN_m3
    return Piece(kind, storeys, weight, volume * concrete, 0.0, per_height, at, gyration, from_model=True)


def _reach(member: Member, angle: float) -> float:
    """From a column's centre to its face, in a direction."""
    shape, turn = member.shape, angle - member.angle
    return (
        shape.width / 2
        if shape.round
        else min(shape.width / 2 / max(abs(math.cos(turn)), 1e-9), shape.depth / 2 / max(abs(math.sin(turn)), 1e-9))
    )


def _upright_footprints(uprights: tuple[Member, ...]) -> list[Footprint]:
    walls, columns = ([member for member in uprights if member.kind == kind] for kind in ("wall", "column"))
    lost: dict[Member, float] = defaultdict(float)
    filled: dict[Member, list[Member]] = defaultdict(list)
    for column, wall in meetings(columns, walls):
        at, reach = wall.station(column.start), _reach(column, wall.angle)
        across = min(wall.shape.depth, 2 * _reach(column, wall.angle + math.pi / 2))
        beyond = math.dist(column.start, point_along(wall.start, wall.angle, at)) if at in (0, wall.length) else 0.0
        lost[wall] += max(min(at + reach, wall.length) - max(at - reach, 0) - beyond, 0) * across
        filled[wall].append(column)
    for wall, other in meetings(walls, walls):
        if wall.slant(other) > PARALLEL and not any(column in filled[other] for column in filled[wall]):
            lost[wall] += wall.shape.depth * _length_in(wall, other)
    return [
        Footprint(
            member, member.centre, member.shape.width, member.shape.depth, max(1 - lost[member] / member.shape.area, 0)
        )
        for member in uprights
    ]


def _length_in(wall: Member, other: Member) -> float:
    """How much of a wall's length is counted in another that it runs into or crosses."""
    cos, sin = math.cos(other.angle), math.sin(other.angle)
    off = (wall.start[1] - other.start[1]) * cos - (wall.start[0] - other.start[0]) * sin
    at, half = -off / math.sin(wall.angle - other.angle), other.shape.depth / 2 / wall.slant(other)
    if not TOLERANCE < other.station(point_along(wall.start, wall.angle, at)) < other.length - TOLERANCE:
        return 0.0  # at a corner, the overlap equals the notch that the centre lines leave
    if TOLERANCE < at < wall.length - TOLERANCE and wall.path < other.path:
        return 0.0  # of two that cross, the first keeps the overlap
    return max(min(at + half, wall.length) - max(at - half, 0), 0)


def _beam_footprints(layout: Layout) -> list[Footprint]:
    meeting: dict[Point, list[Member]] = defaultdict(list)
    for span in layout.spans:
        meeting[span.start].append(span.beam)
        meeting[span.end].append(span.beam)

    def hidden(beam: Member, point: Point) -> float:
        if column := layout.columns_at.get(point):
            return _reach(column, beam.angle)
        widths = [(wall, wall.shape.depth - 2 * wall.gap(point)) for wall in layout.walls_at[point]]
        widths += [
            (other, other.shape.web)
            for other in meeting[point]
            if (other.shape.depth, beam.path) > (beam.shape.depth, other.path)
        ]
        return max([0.0, *(width / 2 / slant for other, width in widths if (slant := beam.slant(other)) > PARALLEL)])

    found = []
    for beam, start, end, *_joints in layout.spans:
        cut, shape = hidden(beam, start), beam.shape
        length = math.dist(start, end) - cut - hidden(beam, end)
        buried = max((wall.shape.depth for wall in layout.walls_at[start] if wall in layout.walls_at[end]), default=0.0)
        kept = 1 - min(buried, shape.web) * shape.depth / shape.area
        if length > 0 and kept > 1e-9:
            found.append(Footprint(beam, point_along(start, beam.angle, cut + length / 2), length, shape.width, kept))
    return found


def _quarters(parts: list[Footprint]) -> Array:
    """The centres of each footprint's four quarters: footprint × quarter × coordinate."""
    rows = np.array([(*part.centre, part.member.angle, part.length, part.width) for part in parts]).reshape(-1, 5)
    x, y, angle, length, width = rows.T[..., None]
    u, v = length / 4 * (-1, -1, 1, 1), width / 4 * (-1, 1, -1, 1)
    return np.stack([x + u * np.cos(angle) - v * np.sin(angle), y + u * np.sin(angle) + v * np.cos(angle)], axis=2)


def _slab_pieces(
    model: Description, slab: Slab, path: FieldPath, storeys: range, parts: list[Footprint], quarters: Array
) -> list[Piece]:
    material, _place = named(model.materials, "materials", slab, "material", path)
    kind, thickness = "ribbed_slab" if slab.ways else "slab", _thickness(slab, path)
    pieces = []
    for sign, polygon in ((1, slab.outline_m), *((-1, opening) for opening in slab.openings_m)):
        area, centre, gyration = polygon_properties(polygon)
        piece = _piece(kind, storeys, sign * area * thickness, material, False, centre, gyration)
        pieces.append(
            piece._replace(
                weight=piece.weight + sign * area * (slab.superimposed_kPa + slab.filler_kPa),
                floor_area=sign * area,
                live=sign * area * slab.live_kPa,
            )
        )
    # Each quarter of a footprint is judged by its centre, which is exact for members on or inside a straight edge.
    covered = inside(quarters.reshape(-1, 2), slab.outline_m, slab.openings_m).reshape(-1, 4)
    under = np.flatnonzero(covered.any(axis=1))
    counts = covered[under].sum(axis=1)
    centres = (quarters[under] * covered[under, :, None]).sum(axis=1) / counts[:, None]
    for index, count, (x, y) in zip(under.tolist(), counts.tolist(), centres.tolist(), strict=True):
        volume = parts[index].volume(thickness) * count / 4
        pieces.append(_piece(kind, storeys, -volume, material, False, (x, y), parts[index].length ** 2 / 12))
    return pieces


def _thickness(slab: Slab, path: FieldPath) -> float:
    return ribbed_thickness(slab, path) if slab.ways else float(required(slab, "thickness_m", path))


def dead_pressure(project: Project, slab: Slab) -> float:
    """What a square metre of a checked slab weighs, with what lies on it."""
    material, _place = named(project.materials, "materials", slab, "material", ())
    return material.unit_weight_kN_m3 * _thickness(slab, ()) + slab.superimposed_kPa + slab.filler_kPa
