"""The model's columns, walls, beams and braces, each with its place, section and material."""

import math
from collections.abc import Iterable, Sequence

from msgspec import Struct

from cortante.core.common.errors import FieldPath
from cortante.core.common.language import _
from cortante.core.common.series import clamp
from cortante.core.common.text import printable
from cortante.core.common.units import KPA_PER_MPA
from cortante.core.geometry.plan import TOLERANCE, Array, along_and_across, angle_of, midpoint, point_along, point_text
from cortante.core.geometry.sections import Shape
from cortante.core.geometry.segments import segments
from cortante.core.project.fields import Point
from cortante.core.project.members import Material, ModelOptions

PARALLEL = 0.1  # the slant within which two members run the same way
_ROUNDING = 1e-6  # m


class Member(Struct, frozen=True, eq=False):
    """A column, wall, beam or brace, on all the storeys that have it. Lengths are in m. It equals only itself."""

    kind: str  # "column", "wall", "beam" or "brace"
    row_name: str
    path: FieldPath  # its table and row in the project
    storeys: range
    start: Point  # of its centre line in plan; a brace's foot
    end: Point  # a column's is the same as its start
    angle: float  # radians from X to its centre line, or to a column's width
    shape: Shape  # a wall's width is its length in plan, and its depth is its thickness
    material: Material
    stiffness_factor: float
    hinges: tuple[bool, bool] = (False, False)  # at its start and at its end; a column starts at each foot
    rigid_ends: Point | None = None  # their lengths, where they are typed
    is_pinned: bool = False  # on the base
    line_loads: Point = (0.0, 0.0)  # dead and live, in kN/m

    @property
    def name(self) -> str:
        """Its row's name or number; a column's has its position, written in the current language."""
        if self.kind == "column":
            return f"{self.row_name} {point_text(self.start)}".strip()
        return self.row_name or str(self.row + 1)

    @property
    def row(self) -> int:
        """Its place in its table, from 0."""
        _table, row = self.path
        return int(row)

    @property
    def label(self) -> str:
        """Its kind and name, as messages give them."""
        wording = {
            "column": _("Column {name}"),
            "wall": _("Wall {name}"),
            "beam": _("Beam {name}"),
            "brace": _("Brace {name}"),
        }
        return wording[self.kind].format(name=printable(self.name))

    @property
    def centre(self) -> Point:
        """The middle of its centre line in plan."""
        return midpoint(self.start, self.end)

    @property
    def length(self) -> float:
        """The length of its centre line in plan, which is zero for a column."""
        return math.dist(self.start, self.end)

    @property
    def modulus(self) -> float:
        """The modulus of elasticity, in kN/m²."""
        modulus_MPa = self.material.elastic_modulus_MPa
        assert modulus_MPa is not None  # members_of refuses a material that has none
        return KPA_PER_MPA * modulus_MPa

    @property
    def shear_modulus(self) -> float:
        """G = E/(2 + 2ν), in kN/m²."""
        return self.modulus / (2 + 2 * self.material.poisson)

    @property
    def reach(self) -> float:
        """How near its centre line something must come to join it. A wall is joined up to its faces."""
        if self.kind == "wall":
            return TOLERANCE + self.shape.depth / 2
        return TOLERANCE

    def slant(self, other: "Member") -> float:
        """The sine of the angle between the two: 0 if they are parallel, and 1 if they are square."""
        return abs(math.sin(self.angle - other.angle))

    def station(self, point: Point) -> float:
        """How far from its start the centre line is nearest to a point."""
        along, _across = along_and_across(self.start, self.angle, point)
        return clamp(along, 0.0, self.length)

    def gap(self, point: Point) -> float:
        """The distance from its centre line to a point."""
        nearest = point_along(self.start, self.angle, self.station(point))
        return math.dist(point, nearest)

    def crossing(self, other: "Member") -> float:
        """The station at which its centre line, however far it is extended, crosses that of one that is not parallel."""
        _along, across = along_and_across(other.start, other.angle, self.start)
        return -across / math.sin(self.angle - other.angle)

    def to_face(self, angle: float) -> float:
        """The distance from a column's centre to the face of its outline, in a direction."""
        return self.shape.to_face(angle - self.angle)

    def covers(self, point: Point) -> bool:
        """Whether a point is within a column's outline, or a wall's."""
        if self.kind != "column":
            return self.holds(point)
        return math.dist(self.start, point) <= self.to_face(angle_of(self.start, point)) + TOLERANCE

    def holds(self, point: Point) -> bool:
        """Whether a point is near enough to be joined to it."""
        return self.gap(point) <= self.reach + _ROUNDING


class Members(Struct, frozen=True, eq=False):
    """By storey: its columns and walls, its braces, and the beams of the floor on top of it."""

    uprights: list[tuple[Member, ...]]
    beams: list[tuple[Member, ...]]
    braces: list[tuple[Member, ...]]
    options: ModelOptions


def columns_among(members: Iterable[Member]) -> list[Member]:
    """Those that are columns, in the same order."""
    return [member for member in members if member.kind == "column"]


def walls_among(members: Iterable[Member]) -> list[Member]:
    """Those that are walls, in the same order."""
    return [member for member in members if member.kind == "wall"]


def lines_of(members: Sequence[Member]) -> Array:
    """The members' centre lines in plan: member × end × coordinate."""
    return segments([(member.start, member.end) for member in members])
