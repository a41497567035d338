"""The joints, lines and areas of an exported model, with what is assigned to them and their gravity loads."""

import math
from collections import defaultdict
from collections.abc import Iterator

from cortante.core.exporting.e2k.definitions import Definitions
from cortante.core.exporting.e2k.words import BASE, figure, label, pairs, storey_names
from cortante.core.geometry.description import description_of, members_of
from cortante.core.geometry.dimensions import ribbed_thickness
from cortante.core.geometry.ends import span_zones
from cortante.core.geometry.joints import layouts
from cortante.core.geometry.layout import Layout, Span
from cortante.core.geometry.members import Member
from cortante.core.geometry.slabs import slabs_on
from cortante.core.project.fields import Point, Polygon
from cortante.core.project.members import Slab
from cortante.core.project.records import Project

_PREFIXES = {"COLUMN": "C", "BEAM": "B", "BRACE": "D", "PANEL": "W", "FLOOR": "F", "AREA": "A"}
_FIXED = "UX UY UZ RX RY RZ"
_PINNED = "UX UY UZ"
_DECIMALS = 9


class Objects:
    """Making one lays out the whole model. `lines` then has the lines of each keyword."""

    def __init__(self, project: Project, definitions: Definitions) -> None:
        self.levels = [BASE, *storey_names(project)]
        self.lines: dict[str, list[str]] = defaultdict(list)
        self.joints: list[dict[Point, None]] = [{} for _level in self.levels]
        self._options = project.model
        self._definitions = definitions
        self._points: dict[Point, str] = {}
        self._labels: dict[str, dict[str, str]] = defaultdict(dict)
        self._piers: dict[Member, str] = {}
        self._pinned: set[Point] = set()
        members = members_of(description_of(project))
        for index, layout in enumerate(layouts(members)):
            for member in members.uprights[index]:
                if member.kind == "column":
                    self._add_column(member, index + 1)
                else:
                    self._add_wall(member, index + 1)
            for spans in layout.between_columns():  # ETABS has rigid zones only at an object's ends
                self._add_beam(spans, layout, index + 1)
            for brace in members.braces[index]:
                self._add_brace(brace, index + 1)
            for slab in slabs_on(project.slabs, index):
                self._add_slab(slab, index + 1)

    def joint(self, at: Point, level: int) -> str:
        """The name of a point, which now has a joint on a level."""
        self.joints[level][_rounded(at)] = None
        return self._point(at)

    def joint_assignments(self) -> Iterator[str]:
        """The supports, and each floor's rigid diaphragm."""
        for at in self.joints[0]:
            restraint = _PINNED if at in self._pinned else _FIXED
            yield f'  POINTASSIGN  "{self._points[at]}"  "{BASE}"  RESTRAINT "{restraint}"  DIAPH "DISCONNECTED"'
        for level, joints in zip(self.levels[1:], self.joints[1:], strict=True):
            for at in joints:
                yield f'  POINTASSIGN  "{self._points[at]}"  "{level}"  DIAPH "D1"'

    def _add_column(self, column: Member, level: int) -> None:
        """At ANG 0, its depth lies along X."""
        if column.is_pinned and level == 1:
            self._pinned.add(_rounded(column.start))
        name = self._line("COLUMN", column.start, column.start, level, drop=1)
        angle = math.degrees(column.angle + column.shape.turn) - 90
        ends = f"{pairs(ANG=angle % 360)} {_releases(column.hinges)}{self._zones(column.rigid_ends)}"
        self._assign_line(name, level, column, f"{ends} MINNUMSTA 3")

    def _add_beam(self, spans: list[Span], layout: Layout, level: int) -> None:
        first = spans[0]
        last = spans[-1]
        beam = first.beam
        name = self._line("BEAM", first.start, last.end, level, drop=0)
        columns = [layout.columns_at[node] for node in (first.start, last.end) if node in layout.columns_at]
        zones = None
        if beam.rigid_ends or any(column.shape.turn for column in columns):  # whose outline is turned in the file
            at_start, _inner = span_zones(first, layout, self._options)
            _inner, at_end = span_zones(last, layout, self._options)
            zones = (max(at_start, 0.0), max(at_end, 0.0))
        self._assign_line(name, level, beam, _releases((first.hinges[0], last.hinges[1])) + self._zones(zones))
        self._load("LINELOAD", name, level, beam.line_loads)

    def _add_brace(self, brace: Member, level: int) -> None:
        self._assign_line(self._line("BRACE", brace.start, brace.end, level, drop=1), level, brace, 'RELEASE "PINNED"')

    def _add_wall(self, wall: Member, level: int) -> None:
        if wall not in self._piers:
            self._piers[wall] = label(wall.name, self._piers.values())
            self.lines["PIERNAME"].append(f'  PIERNAME  "{self._piers[wall]}"')
        feet = [self.joint(at, level - 1) for at in (wall.start, wall.end)]
        heads = [self.joint(at, level) for at in (wall.end, wall.start)]
        name = self._area("PANEL", feet + heads, [1, 1, 0, 0])
        self._assign_area(name, level, f'SECTION "{self._definitions.wall(wall)}"  PIER  "{self._piers[wall]}"')

    def _add_slab(self, slab: Slab, level: int) -> None:
        """A ribbed one is the solid slab that weighs the same, with its filler as a load."""
        thickness = slab.thickness_m or ribbed_thickness(slab, ())
        corners = [self.joint(at, level) for at in _different(slab.outline_m)]
        name = self._area("FLOOR", corners, [0] * len(corners))
        angle = "" if slab.span_deg is None else f"  {pairs(ANG=slab.span_deg)}"
        self._assign_area(name, level, f'SECTION "{self._definitions.slab(slab, thickness)}"{angle}  DIAPH  "D1"')
        self._load("AREALOAD", name, level, (slab.superimposed_kPa + slab.filler_kPa, slab.live_kPa))
        for opening in slab.openings_m:
            corners = [self._point(at) for at in _different(opening)]
            self._assign_area(self._area("AREA", corners, [0] * len(corners)), level, 'OPENING "Yes"')

    def _zones(self, typed: Point | None) -> str:
        if typed is None:
            return pairs(RIGIDZONE=self._options.rigid_zone_factor)
        return pairs(LENGTHOFFI=typed[0], LENGTHOFFJ=typed[1], RIGIDZONE=1)

    def _point(self, at: Point) -> str:
        x, y = at = _rounded(at)
        if at not in self._points:
            self._points[at] = str(len(self._points) + 1)
            self.lines["POINT"].append(f'  POINT "{self._points[at]}"  {figure(x)} {figure(y)}')
        return self._points[at]

    def _line(self, kind: str, start: Point, end: Point, level: int, drop: int) -> str:
        return self._defined("LINE", kind, f'"{self.joint(start, level - drop)}"  "{self.joint(end, level)}"  {drop}')

    def _area(self, kind: str, points: list[str], drops: list[int]) -> str:
        words = [str(len(points)), *(f'"{point}"' for point in points), *map(str, drops)]
        return self._defined("AREA", kind, "  ".join(words))

    def _defined(self, keyword: str, kind: str, shape: str) -> str:
        """The label of an object in plan, which all the storeys share."""
        labels = self._labels[kind]
        if shape not in labels:
            labels[shape] = f"{_PREFIXES[kind]}{len(labels) + 1}"
            self.lines[keyword].append(f'  {keyword}  "{labels[shape]}"  {kind}  {shape}')
        return labels[shape]

    def _assign_line(self, name: str, level: int, member: Member, keys: str) -> None:
        section = self._definitions.section(member)
        meshing = 'AUTOMESH "YES"  MESHATINTERSECTIONS "YES"'
        self.lines["LINEASSIGN"].append(
            f'  LINEASSIGN  "{name}"  "{self.levels[level]}"  SECTION "{section}"  {keys} {meshing}'
        )

    def _assign_area(self, name: str, level: int, keys: str) -> None:
        self.lines["AREAASSIGN"].append(f'  AREAASSIGN  "{name}"  "{self.levels[level]}"  {keys}')

    def _load(self, keyword: str, name: str, level: int, dead_and_live: Point) -> None:
        for pattern, load in zip(("Dead", "Live"), dead_and_live, strict=True):
            if load:
                keys = f'TYPE "UNIFF"  DIR "GRAV"  LC "{pattern}"  FVAL {figure(load)}'
                self.lines[keyword].append(f'  {keyword}  "{name}"  "{self.levels[level]}"  {keys}')


def _releases(hinges: tuple[bool, bool]) -> str:
    ends = [f"M2{end} M3{end}" for end, is_hinged in zip("IJ", hinges, strict=True) if is_hinged]
    if not ends:
        return ""
    released = " ".join(ends)
    return f'RELEASE "{released}"  '


def _different(polygon: Polygon) -> Polygon:
    return tuple(dict.fromkeys(polygon))


def _rounded(at: Point) -> Point:
    return round(at[0], _DECIMALS), round(at[1], _DECIMALS)
