"""The model's columns, walls and beams, each with its place, section and material."""

import math
from collections.abc import Iterable, Sequence

from msgspec import Struct

from cortante.core.common.errors import FieldPath
from cortante.core.common.language import _
from cortante.core.common.series import clamp
from cortante.core.common.text import printable
from cortante.core.geometry.plan import TOLERANCE, Array, midpoint, point_along, point_text
from cortante.core.geometry.sections import Shape
from cortante.core.geometry.segments import segments
from cortante.core.project.fields import Point
from cortante.core.project.members import Material

PARALLEL = 0.1  # the slant within which two members run the same way
_KPA_PER_MPA = 1000
_ROUNDING = 1e-6  # m


class Member(Struct, frozen=True, eq=False):
    """A column, wall or beam, on all the storeys that have it. Lengths are in m. It equals only itself."""

    kind: str  # "column", "wall" or "beam"
    row_name: str
    path: FieldPath  # its table and row in the project
    storeys: range
    start: Point  # of its centre line in plan
    end: Point  # a column's is the same as its start
    angle: float  # radians from X to its centre line, or to a column's width
    shape: Shape  # a wall's width is its length in plan, and its depth is its thickness
    material: Material
    stiffness_factor: float

    @property
    def name(self) -> str:
        """Its row's name or number; a column's has its position, written in the current language."""
        if self.kind == "column":
            return f"{self.row_name} {point_text(self.start)}".strip()
        _table, row = self.path
        return self.row_name or str(int(row) + 1)

    @property
    def label(self) -> str:
        """Its kind and name, as messages give them."""
        wording = {"column": _("Column {name}"), "wall": _("Wall {name}"), "beam": _("Beam {name}")}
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
        return _KPA_PER_MPA * modulus_MPa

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
        x = point[0] - self.start[0]
        y = point[1] - self.start[1]
        along = x * math.cos(self.angle) + y * math.sin(self.angle)
        return clamp(along, 0.0, self.length)

    def gap(self, point: Point) -> float:
        """The distance from its centre line to a point."""
        nearest = point_along(self.start, self.angle, self.station(point))
        return math.dist(point, nearest)

    def holds(self, point: Point) -> bool:
        """Whether a point is near enough to be joined to it."""
        return self.gap(point) <= self.reach + _ROUNDING


class Members(Struct, frozen=True, eq=False):
    """By storey: its columns and walls, and the beams of the floor on top of it."""

    uprights: list[tuple[Member, ...]]
    beams: list[tuple[Member, ...]]


def columns_among(members: Iterable[Member]) -> list[Member]:
    """Those that are columns, in the same order."""
    return [member for member in members if member.kind == "column"]


def walls_among(members: Iterable[Member]) -> list[Member]:
    """Those that are walls, in the same order."""
    return [member for member in members if member.kind == "wall"]


def lines_of(members: Sequence[Member]) -> Array:
    """The members' centre lines in plan: member × end × coordinate."""
    return segments([(member.start, member.end) for member in members])
