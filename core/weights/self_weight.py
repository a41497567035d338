"""The take-off that the model's members and slabs yield by themselves. A slab gives way to the members in it."""

import math
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from msgspec.structs import replace

from cortante.core.common.errors import FieldPath
from cortante.core.geometry.description import Description, description_of, members_of, named
from cortante.core.geometry.dimensions import ribbed_thickness
from cortante.core.geometry.joints import layouts
from cortante.core.geometry.layout import Layout
from cortante.core.geometry.members import Member
from cortante.core.geometry.plan import Array
from cortante.core.geometry.polygons import inside, polygon_properties
from cortante.core.geometry.slabs import slabs_by_storey
from cortante.core.project.fields import Polygon
from cortante.core.project.items import is_concrete
from cortante.core.project.members import Material, Slab
from cortante.core.project.records import Project
from cortante.core.project.validation import required
from cortante.core.weights.footprints import Footprint, footprints, quarter_centres
from cortante.core.weights.pieces import Piece

_ONE_METRE = 1.0


class _CheckedSlab(NamedTuple):
    """A row of the table of slabs, with what it is made of."""

    row: Slab
    material: Material
    thickness: float  # m; a ribbed slab's is that of the solid one with as much concrete

    @property
    def kind(self) -> str:
        return "ribbed_slab" if self.row.ways else "slab"


class WeighedSlab(NamedTuple):
    """A slab on one floor: its outline, less its openings and the members in it."""

    row: Slab
    pieces: list[Piece]

    @property
    def weight(self) -> float:
        """In kN, with the dead load on it."""
        return sum(piece.weight for piece in self.pieces)

    @property
    def area(self) -> float:
        return sum(piece.floor_area for piece in self.pieces)


class WeighedFloor(NamedTuple):
    """What each of some like storeys has: its columns and walls, then its spans, and its slabs."""

    storeys: range
    parts: list[Footprint]
    slabs: list[WeighedSlab]


def member_pieces(project: Project) -> list[Piece]:
    """The pieces of the model's members, slabs and line loads."""
    return _pieces(description_of(project), project.slabs)


def dead_pressure(project: Project, slab: Slab) -> float:
    """What a slab weighs with what lies on it, in kN/m². The slab is one that `member_pieces` has accepted."""
    checked = _checked_slab(slab, project.materials, ())
    return checked.material.unit_weight_kN_m3 * checked.thickness + slab.superimposed_kPa + slab.filler_kPa


def brace_weight(brace: Member, height: float) -> float:
    """By its full length through a storey, in kN."""
    return math.hypot(brace.length, height) * brace.shape.area * brace.material.unit_weight_kN_m3


@lru_cache(maxsize=2)
def weighed_floors(model: Description, slabs: tuple[Slab, ...]) -> list[WeighedFloor]:
    """From the bottom up, the runs of storeys that have the same members and slabs."""
    members = members_of(model)
    slab_rows = slabs_by_storey(slabs, len(model.heights))
    floors = layouts(members)
    found = []
    for storeys in _runs_of_like_floors(floors, slab_rows):
        parts = footprints(members.uprights[storeys.start], floors[storeys.start])
        quarters = quarter_centres(parts)
        weighed = []
        for row in slab_rows[storeys.start]:
            slab = _checked_slab(slabs[row], model.materials, ("slabs", row))
            pieces = [_slab_piece(slab, slab.row.outline_m, 1, storeys)]
            pieces += [_slab_piece(slab, opening, -1, storeys) for opening in slab.row.openings_m]
            pieces += _displaced_pieces(slab, parts, quarters, storeys)
            weighed.append(WeighedSlab(slab.row, pieces))
        found.append(WeighedFloor(storeys, parts, weighed))
    return found


@lru_cache(maxsize=2)
def _pieces(model: Description, slabs: tuple[Slab, ...]) -> list[Piece]:
    members = members_of(model)
    pieces: list[Piece] = []
    for floor in weighed_floors(model, slabs):
        pieces += [_member_piece(part, floor.storeys) for part in floor.parts]
        pieces += [piece for slab in floor.slabs for piece in slab.pieces]
        loaded = [beam for beam in members.beams[floor.storeys.start] if any(beam.line_loads)]
        pieces += [_line_load_piece(beam, floor.storeys) for beam in loaded]
    for index, (braces, height) in enumerate(zip(members.braces, model.heights, strict=True)):
        pieces += [piece for brace in braces for piece in _brace_pieces(brace, height, index)]
    return pieces


def _runs_of_like_floors(floors: Sequence[Layout], slab_rows: Sequence[list[int]]) -> Iterator[range]:
    """The ranges of storeys that have the same members and slabs, each of which is weighed once."""
    first = 0
    for index in range(1, len(floors)):
        if floors[index] is not floors[first] or slab_rows[index] != slab_rows[first]:
            yield range(first, index)
            first = index
    yield range(first, len(floors))


def _checked_slab(slab: Slab, materials: Sequence[Material], path: FieldPath) -> _CheckedSlab:
    material, _material_path = named(materials, "materials", slab, "material", path)
    if slab.ways:
        return _CheckedSlab(slab, material, ribbed_thickness(slab, path))
    return _CheckedSlab(slab, material, required(slab, "thickness_m", path))


def _member_piece(part: Footprint, storeys: range) -> Piece:
    """The whole of a beam's span, or one metre of a column's or a wall's height."""
    member = part.member
    per_height = member.kind != "beam"
    volume = part.volume(_ONE_METRE if per_height else math.inf)
    return Piece(
        kind=member.kind,
        storeys=storeys,
        weight=volume * member.material.unit_weight_kN_m3,
        volume=_concrete_in(volume, member.material),
        floor_area=0.0,
        per_height=per_height,
        at=part.centre,
        gyration=(part.length**2 + part.width**2) / 12,
        from_model=True,
    )


def _line_load_piece(beam: Member, storeys: range) -> Piece:
    dead, live = beam.line_loads
    return Piece(
        kind="line_load",
        storeys=storeys,
        weight=dead * beam.length,
        volume=0.0,
        floor_area=0.0,
        per_height=False,
        at=beam.centre,
        gyration=beam.length**2 / 12,
        live=live * beam.length,
        from_model=True,
    )


def _brace_pieces(brace: Member, height: float, storey: int) -> Iterator[Piece]:
    """Half of its weight is at each end, and the base takes what is on it. All its concrete is its storey's."""
    weight = brace_weight(brace, height)
    head = Piece(
        kind="brace",
        storeys=range(storey, storey + 1),
        weight=weight / 2,
        volume=_concrete_in(weight / brace.material.unit_weight_kN_m3, brace.material),
        floor_area=0.0,
        per_height=False,
        at=brace.end,
        from_model=True,
    )
    yield head
    if storey:
        yield replace(head, storeys=range(storey - 1, storey), volume=0.0, at=brace.start)


def _slab_piece(slab: _CheckedSlab, polygon: Polygon, sign: int, storeys: range) -> Piece:
    """A polygon of slab with its loads. The sign is 1 for the outline, and -1 for an opening."""
    properties = polygon_properties(polygon)
    area = sign * properties.area
    volume = area * slab.thickness
    added_kPa = slab.row.superimposed_kPa + slab.row.filler_kPa
    return Piece(
        kind=slab.kind,
        storeys=storeys,
        weight=volume * slab.material.unit_weight_kN_m3 + area * added_kPa,
        volume=_concrete_in(volume, slab.material),
        floor_area=area,
        per_height=False,
        at=properties.centroid,
        gyration=properties.gyration,
        live=area * slab.row.live_kPa,
        from_model=True,
    )


def _displaced_pieces(
    slab: _CheckedSlab, parts: Sequence[Footprint], quarters: Array, storeys: range
) -> Iterator[Piece]:
    """What each member takes out of a slab, as a negative piece.

    Each quarter of a footprint is judged by its centre, which is exact for members on or inside a straight edge.
    """
    points = quarters.reshape(-1, 2)
    in_slab = inside(points, slab.row.outline_m, slab.row.openings_m).reshape(-1, 4)  # footprint × quarter

    # The rest have an entry for each footprint with a quarter in the slab.
    touching = np.flatnonzero(in_slab.any(axis=1))
    counts = in_slab[touching].sum(axis=1)
    sums_of_centres = quarters[touching].sum(axis=1, where=in_slab[touching, :, None])
    centres = sums_of_centres / counts[:, None]
    for index, count, (x, y) in zip(touching.tolist(), counts.tolist(), centres.tolist(), strict=True):
        part = parts[index]
        volume = -part.volume(slab.thickness) * count / 4
        yield Piece(
            kind=slab.kind,
            storeys=storeys,
            weight=volume * slab.material.unit_weight_kN_m3,
            volume=_concrete_in(volume, slab.material),
            floor_area=0.0,
            per_height=False,
            at=(x, y),
            gyration=part.length**2 / 12,
            from_model=True,
        )


def _concrete_in(volume: float, material: Material) -> float:
    """The concrete in a volume of a material: all of it, or none."""
    if is_concrete(material.concrete, material.unit_weight_kN_m3):
        return volume
    return 0.0
