"""The take-off that members and slabs yield by themselves.

Where they overlap, the volume goes to the first of: column, wall, deeper beam, shallower beam, slab.
"""

import math
from collections import defaultdict
from functools import lru_cache
from itertools import combinations, groupby
from typing import NamedTuple

import numpy as np

from cortante.core.errors import InputError, Path
from cortante.core.language import _
from cortante.core.project.fields import Point, Polygon
from cortante.core.project.members import Material, Slab
from cortante.core.project.records import Project
from cortante.core.project.storeys import storey_range
from cortante.core.project.validation import required
from cortante.core.structure.layout import Layout, layouts
from cortante.core.structure.members import Description, Member, description_of, members_of, named, slabs_on
from cortante.core.structure.plane import TOLERANCE, along_and_off, crosses_itself, inside, polygon_properties, samples
from cortante.core.text import printable
from cortante.core.weights.geometry import ribbed_thickness
from cortante.core.weights.items import is_concrete
from cortante.core.weights.pieces import Piece


class Footprint(NamedTuple):
    """What a member takes out of the slab."""

    centre: Point
    angle: float
    length: float
    width: float
    area: float
    depth: float


def member_pieces(project: Project) -> list[Piece]:
    return _pieces(description_of(project), project.slabs)


@lru_cache(maxsize=2)
def _pieces(model: Description, slabs: tuple[Slab, ...]) -> list[Piece]:
    members, count = members_of(model), len(model.heights)
    _check_slabs(slabs, count)
    floors, pieces = layouts(members), []
    for (uprights, _beams, floor_slabs), run in groupby(
        range(count), lambda index: (members.uprights[index], id(floors[index]), slabs_on(slabs, index))
    ):
        indices = list(run)
        storeys = range(indices[0], indices[-1] + 1)
        solids = [*_upright_footprints(uprights), *_beam_footprints(floors[indices[0]], uprights)]
        for member, part in solids:
            volume = part.area * (part.depth if member.kind == "beam" else 1)
            pieces.append(
                _piece(
                    member.kind,
                    storeys,
                    volume,
                    member.material,
                    member.kind != "beam",
                    part.centre,
                    (part.length**2 + part.width**2) / 12,
                )
            )
        for slab in floor_slabs:
            pieces += _slab_pieces(
                model, slab, ("slabs", slabs.index(slab)), storeys, [part for _member, part in solids]
            )
    return pieces


def _piece(
    kind: str, storeys: range, volume: float, material: Material, per_height: bool, at: Point, gyration: float
) -> Piece:
    concrete = is_concrete(material.concrete, material.unit_weight_kN_m3)
    return Piece(kind, storeys, volume * material.unit_weight_kN_m3, volume * concrete, 0.0, per_height, at, gyration)


def _reach(member: Member, angle: float) -> float:
    """From a column's centre to its face, in a direction."""
    shape, turn = member.shape, angle - member.angle
    return (
        shape.width / 2
        if shape.round
        else min(shape.width / 2 / max(abs(math.cos(turn)), 1e-9), shape.depth / 2 / max(abs(math.sin(turn)), 1e-9))
    )


def _position_in(wall: Member, point: Point) -> float | None:
    along, off = along_and_off(point, wall.start, wall.end)
    return along if abs(off) <= wall.shape.depth / 2 and -TOLERANCE <= along <= wall.length + TOLERANCE else None


def _upright_footprints(uprights: tuple[Member, ...]) -> list[tuple[Member, Footprint]]:
    found = []
    for member in uprights:
        shape, area = member.shape, member.shape.area
        for other in uprights if member.kind == "wall" else ():
            if other.kind == "column" and (along := _position_in(member, other.start)) is not None:
                reach = _reach(other, member.angle)
                area -= (min(along + reach, member.length) - max(along - reach, 0)) * min(
                    shape.depth, 2 * _reach(other, member.angle + math.pi / 2)
                )
            elif other.kind == "wall" and (slant := abs(math.sin(other.angle - member.angle))) > 0.1:
                # At a corner the overlap equals the notch that the centre lines leave; at a tee it does not.
                tees = sum(
                    TOLERANCE < (_position_in(other, end) or 0) < other.length - TOLERANCE
                    for end in (member.start, member.end)
                )
                area -= tees * shape.depth * other.shape.depth / 2 / slant
        found.append(
            (member, Footprint(member.centre, member.angle, shape.width, shape.depth, max(area, 0.0), math.inf))
        )
    return found


def _beam_footprints(layout: Layout, uprights: tuple[Member, ...]) -> list[tuple[Member, Footprint]]:
    walls = [member for member in uprights if member.kind == "wall"]
    meeting: dict[Point, list[Member]] = defaultdict(list)
    for span in layout.spans:
        meeting[span.start].append(span.beam)
        meeting[span.end].append(span.beam)

    def hidden(beam: Member, point: Point) -> float:
        if column := layout.columns_at.get(point):
            return _reach(column, beam.angle)
        widths = [(wall, wall.shape.depth) for wall in walls if _position_in(wall, point) is not None]
        widths += [
            (other, other.shape.width)
            for other in meeting[point]
            if (other.shape.depth, beam.path) > (beam.shape.depth, other.path)
        ]
        return max(
            (width / 2 / slant for other, width in widths if (slant := abs(math.sin(other.angle - beam.angle))) > 0.1),
            default=0.0,
        )

    found = []
    for beam, start, end, *_joints in layout.spans:
        cut = hidden(beam, start)
        length = math.dist(start, end) - cut - hidden(beam, end)
        buried = max(
            (wall.shape.depth for wall in walls if None not in (_position_in(wall, start), _position_in(wall, end))),
            default=0.0,
        )
        if length > 0 and (width := beam.shape.width - buried) > 0:
            centre = (
                start[0] + (cut + length / 2) * math.cos(beam.angle),
                start[1] + (cut + length / 2) * math.sin(beam.angle),
            )
            found.append(
                (beam, Footprint(centre, beam.angle, length, width, length * width, beam.shape.area / beam.shape.width))
            )
    return found


def _slab_pieces(
    model: Description, slab: Slab, path: Path, storeys: range, footprints: list[Footprint]
) -> list[Piece]:
    material, _place = named(model.materials, "materials", slab, "material", path)
    kind, thickness = (
        ("ribbed_slab", ribbed_thickness(slab, path)) if slab.ways else ("slab", required(slab, "thickness_m", path))
    )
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
    quarters = np.array(
        [[_quarter(part, along, across) for along in (-1, 1) for across in (-1, 1)] for part in footprints]
    ).reshape(-1, 4, 2)
    covered = inside(quarters.reshape(-1, 2), slab.outline_m, slab.openings_m).reshape(-1, 4)
    for part, points, mask in zip(footprints, quarters.tolist(), covered.tolist(), strict=True):
        if within := [point for point, is_in in zip(points, mask, strict=True) if is_in]:
            x, y = (sum(values) / len(within) for values in zip(*within, strict=True))
            pieces.append(
                _piece(
                    kind,
                    storeys,
                    -part.area * len(within) / 4 * min(thickness, part.depth),
                    material,
                    False,
                    (x, y),
                    part.length**2 / 12,
                )
            )
    return pieces


def _quarter(part: Footprint, along: int, across: int) -> Point:
    u, v, cos, sin = along * part.length / 4, across * part.width / 4, math.cos(part.angle), math.sin(part.angle)
    return part.centre[0] + u * cos - v * sin, part.centre[1] + u * sin + v * cos


def _check_slabs(slabs: tuple[Slab, ...], count: int) -> None:
    for index, slab in enumerate(slabs):
        path, name = ("slabs", index), printable(slab.name or str(index + 1))
        storey_range(slab.storeys, count, path)
        if slab.ways and slab.thickness_m:
            raise InputError(
                _("Slab {name} has both a thickness and ribs. Remove one of them.", name=name), (*path, "thickness_m")
            )
        _check_polygon(required(slab, "outline_m", path), name, (*path, "outline_m"))
        for number, opening in enumerate(slab.openings_m):
            _check_polygon(opening, name, (*path, "openings_m"))
            if not inside(samples(opening), slab.outline_m, slab.openings_m[:number]).all():
                raise InputError(
                    _("An opening of slab {name} leaves its outline or overlaps another. Move its corners.", name=name),
                    (*path, "openings_m"),
                )
    for (first, one), (second, other) in combinations(enumerate(slabs), 2):
        shared = set(storey_range(one.storeys, count, ())) & set(storey_range(other.storeys, count, ()))
        if shared and inside(samples(other.outline_m, other.openings_m), one.outline_m, one.openings_m).sum() > 1:
            raise InputError(
                _(
                    "Slabs {first} and {second} overlap, and would weigh twice. Change an outline, or their storeys.",
                    first=printable(one.name or str(first + 1)),
                    second=printable(other.name or str(second + 1)),
                ),
                ("slabs", second, "outline_m"),
            )


def _check_polygon(polygon: Polygon, name: str, path: Path) -> None:
    if len(set(polygon)) > 2 and crosses_itself(polygon):
        raise InputError(_("Slab {name} crosses itself. List its corners in order around the edge.", name=name), path)
    if len(set(polygon)) < 3 or not polygon_properties(polygon)[0]:
        raise InputError(_("Slab {name} has no area. Give three corners or more, not in a line.", name=name), path)
