"""The forces in the model's members and on its base. A list by storey has None where the member is absent."""

from msgspec import Struct

from cortante.core.project.fields import Point

Vector = tuple[float, float, float]
"""Its x, y and z, with z up."""


class MemberResult(Struct, kw_only=True):
    """A wall or a column line, storey by storey. Design figures are envelopes with accidental torsion, over R."""

    name: str
    at_m: Point | None = None  # its centre in plan
    shear_kN: list[float | None]
    moment_kNm: list[float | None]
    axial_kN: list[float | None]
    design_shear_kN: list[float | None]
    design_moment_kNm: list[float | None]
    design_axial_kN: list[float | None]
    modal_shear_kN: list[float | None]
    modal_moment_kNm: list[float | None]
    modal_axial_kN: list[float | None]
    dead_kN: list[float | None] | None = None
    live_kN: list[float | None] | None = None
    hand_stiffness_kN_m: list[float | None] | None = None
    hand_shear_kN: list[float | None] | None = None


class BeamResult(Struct, gc=False):
    """The sizes of a span's seismic forces, at the centres of its two joints."""

    name: str
    storey: int  # from 1
    from_m: Point
    to_m: Point
    moment_kNm: Point
    shear_kN: float
    design_moment_kNm: Point | None
    design_shear_kN: float | None
    modal_moment_kNm: Point | None
    modal_shear_kN: float | None


class BraceResult(Struct, kw_only=True):
    """The size of a brace's seismic force, storey by storey."""

    name: str
    from_m: Point
    to_m: Point
    axial_kN: list[float | None]
    design_axial_kN: list[float | None]
    modal_axial_kN: list[float | None]


class Reaction(Struct, kw_only=True):
    """What the base applies to the structure at one support."""

    name: str
    kind: str  # "column", "wall" or "brace"
    at_m: Point
    force_kN: Vector
    moment_kNm: Vector


class SeismicReaction(Reaction, kw_only=True):
    """Its design and modal forms are sizes, without a sign."""

    design_force_kN: Vector | None
    design_moment_kNm: Vector | None
    modal_force_kN: Vector | None
    modal_moment_kNm: Vector | None


class GravityBeam(Struct, gc=False):
    """A span under one gravity case. Sagging is positive, and shears are sizes."""

    name: str
    storey: int  # from 1
    from_m: Point
    to_m: Point
    moment_kNm: Vector  # at its start, its middle and its end
    shear_kN: Point
    face_moment_kNm: Point


class GravityMember(Struct, kw_only=True):
    """A wall or a column line under one gravity case, storey by storey."""

    name: str
    at_m: Point
    axial_kN: list[float | None]  # at the foot; compression is positive
    shear_kN: list[float | None]
    moment_kNm: list[float | None]


class GravityBrace(Struct, kw_only=True):
    """A brace under one gravity case. Its force is at mid-length, and compression is positive."""

    name: str
    axial_kN: list[float | None]


class GravityCase(Struct, kw_only=True):
    """The model under its dead load, or under its live load."""

    total_kN: float
    beams: list[GravityBeam]
    columns: list[GravityMember]
    walls: list[GravityMember]
    braces: list[GravityBrace]
    reactions: list[Reaction]


class Gravity(Struct):
    """The two gravity cases."""

    dead: GravityCase
    live: GravityCase
