"""From a model's placed objects to the tables of a project."""

from itertools import pairwise

from msgspec.structs import replace

from cortante.core.geometry.polygons import net_area
from cortante.core.geometry.slabs import SLIVER
from cortante.core.importing.e2k.base import Floors
from cortante.core.importing.e2k.diaphragms import check_diaphragms, list_loose_columns, list_loose_walls
from cortante.core.importing.e2k.findings import Findings
from cortante.core.importing.e2k.frames import Frames, gravity_loads
from cortante.core.importing.e2k.joints import Joints
from cortante.core.importing.e2k.levels import DECIMALS
from cortante.core.importing.e2k.loads import Load, Loads
from cortante.core.importing.e2k.masses import Extent, FloorMasses, extent_of, gyration_of
from cortante.core.importing.e2k.materials import Materials, tidy
from cortante.core.importing.e2k.objects import Drawn
from cortante.core.importing.e2k.openings import openings_in_slabs
from cortante.core.importing.e2k.patterns import mass_source
from cortante.core.importing.e2k.remarks import Remarks
from cortante.core.importing.e2k.repairs import over_stubs, sound_slabs
from cortante.core.importing.e2k.roles import Cast, Role
from cortante.core.importing.e2k.rows import merged_rows
from cortante.core.importing.e2k.sections import FrameSection, Sections
from cortante.core.importing.e2k.shells import Shells, ShellSection
from cortante.core.importing.e2k.supports import inactive_freedoms, list_supports, pinned_points
from cortante.core.importing.e2k.text import ModelText
from cortante.core.importing.e2k.units import Units
from cortante.core.project.building import Storey
from cortante.core.project.members import Column, ModelOptions, Slab, Wall
from cortante.core.project.records import Project
from cortante.core.weights.tally import Tally

_WITHOUT_A_SECTION = (Role.JOINT, Role.NULL, Role.OPENING, Role.WALL_OPENING, Role.LINK)
_LEAST_GYRATION = 0.001  # m²
_CENTRE_DECIMALS = 6


class Mapping:
    """Making one reads all that the objects name, and raises what has been refused so far."""

    def __init__(self, text: ModelText, units: Units, floors: Floors, cast: Cast, findings: Findings) -> None:
        self._units = units
        self._floors = floors
        self._cast = cast
        self._findings = findings
        self._inactive = inactive_freedoms(text)
        self._materials = Materials(text, units)
        self._sections = Sections(text, units.length, self._materials, findings)
        self._of_line: dict[Drawn, FrameSection] = {}
        self._of_area: dict[Drawn, ShellSection] = {}
        self._read_sections(Shells(text, units, self._materials, findings))
        check_diaphragms(text, cast, floors, findings)
        findings.require_no_refusal()

        self._source = mass_source(text, findings)
        self._joints = Joints(cast, self._of_line, units.length)
        self._openings = openings_in_slabs(cast, findings)
        self._offsets = {beam: self._joints.beam_offsets(beam, floor) for beam, _, floor in cast.members[Role.BEAM]}
        self._extents = {drawn: extent_of(drawn, self._openings.get(drawn, ())) for drawn in cast.roles}
        self._loads = self._read_loads(Loads(text, units, self._source, findings))

    def tallies(self) -> list[Tally]:
        """Each floor's seismic weight with its moments, and its live load."""
        masses = FloorMasses(self._floors.levels)
        for drawn, role in self._cast.roles.items():
            extent = self._extents[drawn]
            masses.add_object(drawn, extent, self._own_weight(drawn, extent), self._loads.get(drawn, []))
            if role is Role.JOINT and self._source.has_added_mass:
                masses.add_joint_mass(drawn, self._units)
        return masses.tallies()

    def project(self) -> Project:
        """Its storeys and its members."""
        members = self._cast.members
        heights = [round(upper - lower, DECIMALS) for lower, upper in pairwise(self._floors.levels.elevations)]
        storeys = tuple(map(self._storey, self._floors.levels.names[1:], heights, self.tallies()))
        self._findings.require_no_refusal()
        list_loose_columns(self._cast, self._joints, self._findings)
        list_loose_walls(self._cast, self._findings)
        list_supports(self._cast, self._floors, self._inactive, self._findings)
        frames = Frames(self._cast, self._of_line, self._joints, self._findings)
        beams = [
            (frames.beam(beam, self._offsets[beam.drawn], self._loads.get(beam.drawn, [])), beam.last)
            for beam in members[Role.BEAM]
        ]
        return Project(
            storeys=storeys,
            model=ModelOptions(joined_walls=True, rigid_zone_factor=frames.rigid_zone_factor),
            materials=self._materials.table.rows,
            sections=self._sections.table.rows,
            columns=self._columns(frames, heights),
            beams=merged_rows(over_stubs(beams, members[Role.STUB], self._findings)),
            braces=merged_rows((frames.brace(brace), brace.last) for brace in members[Role.BRACE]),
            walls=self._walls(),
            slabs=self._slabs(),
        )

    def _read_sections(self, shells: Shells) -> None:
        """Those of what is left out too, as it weighs."""
        weighing = [drawn for drawn, role in self._cast.roles.items() if role not in _WITHOUT_A_SECTION]
        uprights = [placed.drawn for role in (Role.COLUMN, Role.WALL) for placed in self._cast.members[role]]
        unused = {}
        for drawn in dict.fromkeys(weighing + uprights):  # one that was drawn in pieces is only among the latter
            if drawn.family == "LINE" and (section := self._sections.of(drawn)):
                self._of_line[drawn] = section
                unused[id(section)] = section.unused_modifiers
            elif drawn.family == "AREA" and (shell := shells.of(drawn)):
                self._of_area[drawn] = shell
                unused[id(shell)] = shell.unused_modifiers
        for name in dict.fromkeys(name for names in unused.values() for name in names):
            self._findings.note("modifiers", name)

    def _read_loads(self, reader: Loads) -> dict[Drawn, list[Load]]:
        remarks = Remarks(self._findings)
        loads = {}
        for drawn, role in self._cast.roles.items():
            remarks.on_assignments(drawn)
            if role is Role.JOINT:
                remarks.on_a_joint(drawn)
            if drawn.loads:
                loads[drawn] = reader.on(drawn, self._extents[drawn].size, self._extents[drawn].in_plan)
                remarks.on_loads(drawn, role, loads[drawn])
        return loads

    def _own_weight(self, drawn: Drawn, extent: Extent) -> float:
        """The part that is mass, in kN. A beam weighs between the faces of its supports."""
        section = self._of_line.get(drawn) or self._of_area.get(drawn)
        if section is None:
            return 0.0
        size = extent.size
        if drawn in self._offsets and drawn.assigned.choice("SELFWEIGHTOPTION") != "FULL LENGTH":
            size = max(size - sum(self._offsets[drawn]), 0.0)
        return size * self._source.own(section.weight)

    def _storey(self, name: str, height: float, tally: Tally) -> Storey:
        if tally.centre is None:
            self._findings.refuse("weightless", name, "")
            return Storey()
        x, y = tally.centre
        gyration = gyration_of(tally)
        return Storey(
            name=name,
            height_m=height,
            weight_kN=tidy(tally.placed),
            live_kN=tidy(tally.live) if tally.live > 0 else None,
            mass_centre_m=(round(x, _CENTRE_DECIMALS), round(y, _CENTRE_DECIMALS)),
            gyration_m2=tidy(gyration) if gyration >= _LEAST_GYRATION else None,
        )

    def _columns(self, frames: Frames, heights: list[float]) -> tuple[Column, ...]:
        placed = self._cast.members[Role.COLUMN]
        pinned = pinned_points(self._cast, self._inactive)
        rows = merged_rows(row for column in placed for row in frames.columns(column, heights))
        return tuple(
            replace(row, base="pinned") if row.at_m[0] in pinned and row.storeys and row.storeys[0] == 1 else row
            for row in rows
        )

    def _walls(self) -> tuple[Wall, ...]:
        rows = []
        for wall, first, last in self._cast.members[Role.WALL]:
            shell = self._of_area[wall]
            if not shell.bends:
                self._findings.note("membrane_walls", wall.name)
            if last - first > 1:
                self._findings.note("passing_columns", wall.name)
            start, end = wall.plan
            row = Wall(
                name=wall.name,
                from_m=start,
                to_m=end,
                thickness_m=shell.thickness_m,
                material=shell.material,
                stiffness_factor=shell.stiffness_factor,
            )
            rows += [(row, storey) for storey in range(first + 1, last + 1)]
        return merged_rows(rows)

    def _slabs(self) -> tuple[Slab, ...]:
        rows = []
        for slab, _first, floor in self._cast.members[Role.SLAB]:
            openings = self._openings.get(slab, ())
            if openings and self._extents[slab].size < SLIVER * net_area(slab.plan):
                continue  # it is all opening
            shell = self._of_area[slab]
            if shell.bends:
                self._findings.note("slab_bending", slab.name)
            dead, live = gravity_loads(slab, self._loads.get(slab, []), self._findings)
            row = Slab(
                name=slab.name,
                outline_m=slab.plan,
                openings_m=openings,
                material=shell.material,
                thickness_m=shell.thickness_m,
                superimposed_kPa=tidy(dead + shell.sheet_kPa),
                live_kPa=live,
                span_deg=slab.assigned.number("ANG", 0.0) % 180 if shell.is_one_way else None,
            )
            rows.append((row, floor))
        return merged_rows(sound_slabs(rows, self._findings))
