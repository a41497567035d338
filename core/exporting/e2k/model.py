"""The whole model as an ETABS text file, in kN and m, with its loads and its spectrum."""

from collections.abc import Iterable, Iterator
from itertools import chain

from cortante.core.common.language import _
from cortante.core.common.units import STANDARD_GRAVITY
from cortante.core.exporting.e2k.definitions import Definitions
from cortante.core.exporting.e2k.loads import seismic_patterns, static_cases
from cortante.core.exporting.e2k.mass import balancing_loads
from cortante.core.exporting.e2k.objects import Objects
from cortante.core.exporting.e2k.words import BASE, comment, figure, label, pairs
from cortante.core.exporting.txt import spectrum_points, windows_text
from cortante.core.geometry.description import description_of, members_of
from cortante.core.geometry.grid_lines import grid_lines
from cortante.core.geometry.junctions import touching_walls
from cortante.core.geometry.members import walls_among
from cortante.core.importing.e2k.model import floor_tallies
from cortante.core.importing.e2k.text import parse
from cortante.core.project.records import Project
from cortante.core.results import Results

_GRAVITY_PATTERNS = {"Dead": ("Dead", 1), "Live": ("Live", 0), "Mass": ("Other", 0)}  # the type and the self-weight
_PAIRS_ON_A_LINE = 8


def model_e2k(results: Results) -> bytes:
    """The file is read back once, to find what each floor's mass lacks."""
    definitions = Definitions(results.project)
    objects = Objects(results.project, definitions)
    unbalanced = parse("\n".join(_lines(results, definitions, objects)), "")
    for level, (floor, counted) in enumerate(zip(results.storeys, floor_tallies(unbalanced), strict=True), 1):
        for at, load in balancing_loads(floor, counted, list(objects.joints[level])).items():
            where = f'"{objects.joint(at, level)}"  "{objects.levels[level]}"'
            objects.lines["POINTLOAD"].append(f'  POINTLOAD  {where}  TYPE "FORCE"  LC "Mass"    FZ {figure(-load)}')
    return windows_text(_lines(results, definitions, objects))


def model_advice(results: Results) -> str:
    """What ETABS will do otherwise."""
    sentences = [
        _(
            "This file has not been tried in ETABS: check its storey masses and periods there. The pattern Mass brings each floor to its seismic weight."
        )
    ]
    project = results.project
    uprights = dict.fromkeys(members_of(description_of(project)).uprights)
    if not project.model.joined_walls and any(touching_walls(walls_among(storey)) for storey in uprights):
        sentences.append(_("ETABS joins the walls that touch, which this project takes each alone."))
    if project.walls:
        sentences.append(_("What meets a wall off its centre line must be joined to it in ETABS."))
    return " ".join(sentences)


def _lines(results: Results, definitions: Definitions, objects: Objects) -> Iterator[str]:
    project = results.project
    names, seismic = seismic_patterns(results, 1.0)
    functions, spectrum_cases = _spectra(results)
    parts: dict[str, Iterable[str]] = {
        "PROGRAM INFORMATION": ['  PROGRAM  "ETABS"  VERSION "20.2.0"'],
        "CONTROLS": ['  UNITS  "KN"  "M"  "C"'],
        "STORIES - IN SEQUENCE FROM TOP": _storeys(results, objects.levels),
        "GRIDS": _grid(project),
        "DIAPHRAGM NAMES": ['  DIAPHRAGM "D1"    TYPE RIGID'],
        "MATERIAL PROPERTIES": definitions.material_lines,
        "FRAME SECTIONS": definitions.section_lines,
        "SLAB PROPERTIES": definitions.slab_lines,
        "WALL PROPERTIES": definitions.wall_lines,
        "PIER/SPANDREL NAMES": objects.lines["PIERNAME"],
        "POINT COORDINATES": objects.lines["POINT"],
        "LINE CONNECTIVITIES": objects.lines["LINE"],
        "AREA CONNECTIVITIES": objects.lines["AREA"],
        "POINT ASSIGNS": objects.joint_assignments(),
        "LINE ASSIGNS": objects.lines["LINEASSIGN"],
        "AREA ASSIGNS": objects.lines["AREAASSIGN"],
        "LOAD PATTERNS": chain(_gravity_patterns(), seismic),
        "POINT OBJECT LOADS": objects.lines["POINTLOAD"],
        "FRAME OBJECT LOADS": objects.lines["LINELOAD"],
        "SHELL OBJECT LOADS": objects.lines["AREALOAD"],
        "ANALYSIS OPTIONS": ['  ACTIVEDOF "UX UY UZ RX RY RZ"', '  PDELTA  METHOD "NONE"'],
        "MASS SOURCE": _mass_source(),
        "FUNCTIONS": functions,
        "LOAD CASES": chain(_modal_case(results), static_cases(["Dead", "Live", *names]), spectrum_cases),
    }
    yield comment(project.project.name)
    for heading, lines in parts.items():
        yield from ("", f"$ {heading}", *lines)
    yield from ("", "  END", "$ END OF MODEL FILE")


def _storeys(results: Results, levels: list[str]) -> Iterator[str]:
    for name, floor in zip(levels[:0:-1], results.storeys[::-1], strict=True):
        yield f'  STORY "{name}"  {pairs(HEIGHT=floor.height_m)}'
    yield f'  STORY "{BASE}"  ELEV 0'


def _grid(project: Project) -> Iterator[str]:
    yield '  GRIDSYSTEM "G1"  TYPE "CARTESIAN"  BUBBLESIZE 1.25'
    for axis, lines, bubble in zip("XY", grid_lines(project), ("End", "Start"), strict=True):
        labels: list[str] = []
        for name, position in lines.items():
            labels.append(label(name, labels))
            yield f'  GRID "G1"  LABEL "{labels[-1]}"  DIR "{axis}"  COORD {figure(position)} VISIBLE "Yes"  BUBBLELOC "{bubble}"'


def _gravity_patterns() -> Iterator[str]:
    for name, (kind, self_weight) in _GRAVITY_PATTERNS.items():
        yield f'  LOADPATTERN "{name}"  TYPE  "{kind}"  SELFWEIGHT  {self_weight}'


def _mass_source() -> list[str]:
    parts = 'INCLUDEELEMENTS "No"    INCLUDEADDEDMASS "No"    INCLUDELOADS "Yes"    INCLUDEMOVE "No"'
    lumping = 'INCLUDELATERALMASS "Yes"    INCLUDEVERTICALMASS "No"    LUMPATSTORIES "Yes"'
    return [
        f'  MASSSOURCE  "MsSrc1"    {parts}    {lumping}    ISDEFAULT "Yes"',
        '  MASSSOURCELOAD  "MsSrc1"  "Dead"  1',
        '  MASSSOURCELOAD  "MsSrc1"  "Mass"  1',
    ]


def _modal_case(results: Results) -> list[str]:
    return [
        '  LOADCASE "Modal"  TYPE  "Modal - Eigen"  INITCOND  "PRESET"',
        f'  LOADCASE "Modal"  MAXMODES  {3 * len(results.storeys)} MINMODES  1',
    ]


def _spectra(results: Results) -> tuple[list[str], list[str]]:
    """A function in g for each curve, and a load case for each along X and along Y, not yet scaled to the base shear."""
    functions = []
    cases = []
    for number, spectrum in enumerate(results.spectra.values(), 1):
        suffix = str(number) if len(results.spectra) > 1 else ""
        start = f'  FUNCTION "Sa{suffix}"'
        functions.append(f'{start}  FUNCTYPE "SPECTRUM"  DAMPRATIO 0.05  SPECTYPE "USER"')
        points = ["  ".join(point) for point in spectrum_points(spectrum)]
        for first in range(0, len(points), _PAIRS_ON_A_LINE):
            on_this_line = "  ".join(points[first : first + _PAIRS_ON_A_LINE])
            functions.append(f'{start}  TIMEVAL "{on_this_line}"')
        for axis, along in (("X", "U1"), ("Y", "U2")):
            case = f'  LOADCASE "S{axis}{suffix}"'
            cases.append(f'{case}  TYPE  "Response Spectrum"  MODALCASE  "Modal"')
            cases.append(f'{case}  ACCEL  "{along}"  FUNC  "Sa{suffix}"  SF  {figure(STANDARD_GRAVITY)}')
    return functions, cases
