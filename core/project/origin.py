"""What a model keeps of the ETABS file that it came from: its grid, and what could not be taken as it was."""

from typing import Annotated

from cortante.core.common.language import N_
from cortante.core.project.fields import COORDINATE, Field, Record

LEFT_OUT = {
    "links": N_("Links were left out."),
    "astray": N_("Columns and walls that lean or end between floors were left out. Their weight counts."),
    "wall_openings": N_("Openings in walls were left out, so those walls are too stiff."),
    "loose_braces": N_("Braces that do not run from one floor to the next were left out. Their weight counts."),
    "unsound": N_(
        "Members that overlap another, or that stand on no other member, were left out. Their weight counts."
    ),
    "cut": N_("Members that go through the chosen base are cut there, and so are stiffer than in the file."),
    "stepped": N_("Columns and walls that stand on restraints above the base have lost those supports."),
    "loose_walls": N_("Walls that are outside a floor's diaphragm are tied to it, and so stiffen the building."),
    "pieces": N_(
        "Columns and walls drawn in pieces are taken whole. What meets them between floors may make them short columns."
    ),
    "self_weight": N_("The mass source does not count the self-weight exactly once."),
    "passing_columns": N_(
        "Columns that pass a floor outside its diaphragm are tied to it. Their forces can be wrong by a factor of two."
    ),
    "diaphragms": N_("Semi-rigid or missing diaphragms are taken as rigid."),
    "sloping": N_(
        "Beams and slabs that slope or lie between floors were left out. Their weight goes to the nearest floor."
    ),
    "unsupported_beams": N_("Beams that no column, wall or beam holds were left out. Their weight counts."),
    "odd_slabs": N_(
        "Slabs that overlap another, or whose outline is not sound, count in the weight but not in gravity."
    ),
    "openings": N_("Openings that could not be fitted in a slab were not taken off it."),
    "null_objects": N_("Objects with no section were left out. The loads on them count in the weight."),
    "under_the_base": N_("What lies on the base level or under it was left out."),
    "empty_levels": N_("Levels with no floor, or above all the columns and walls, are not storeys."),
    "slab_bending": N_("The bending of shell slabs was left out, so the model is more flexible than in ETABS."),
    "membrane_walls": N_("Membrane walls also bend out of their planes here."),
    "pinned_walls": N_("Walls on supports that are not fixed are taken as fixed, out of their planes too."),
    "stubs": N_("Beams under 5 cm long were left out. A beam in line with one takes its place."),
    "short_spans": N_("Rigid zones that took nearly all of a span were shortened."),
    "springs": N_("Springs were left out."),
    "restraints": N_("Restraints above the base were left out."),
    "supports": N_("Supports that are neither fixed nor pinned are taken as one or the other."),
    "offsets": N_(
        "Insertion points and offsets (CARDINALPT, OFFSET) were left out: members lie on their centre lines."
    ),
    "turned_beams": N_("Beams that are turned about their axes (ANG) are taken upright."),
    "brace_moments": N_("The moments in braces were left out: they take only axial force."),
    "releases": N_("Releases other than a hinge at a beam's or a column's end were left out."),
    "modifiers": N_("These modifiers and limits were left out."),
    "added_mass": N_("These added masses do not count in the weight."),
    "partial_loads": N_(
        "Point and partial loads, and loads on no beam or slab, count in the weight but not in gravity."
    ),
    "upward_loads": N_("Loads that add up to an upward one count in the weight but not in gravity."),
    "other_patterns": N_("Load patterns that are neither dead nor live are not in gravity."),
    "unread": N_("These lines may hold mass or load, and were not read."),
    "lateral_loads": N_("Loads that are not vertical, or are along local axes, were left out."),
    "p_delta": N_("P-delta (PDELTA) lengthens ETABS's periods, and not these."),
    "plane_frame": N_("The file restrains some freedoms (ACTIVEDOF), as for a plane frame. It is solved in space."),
    "grid_lines": N_("Grid lines that are turned, of a second system, or of a repeated name were left out."),
}
"""Each kind, in words. The gravest come first."""
MISSING_STRUCTURE = ("links", "astray", "wall_openings", "loose_braces", "unsound", "cut", "stepped", "loose_walls")
"""The kinds without which the model is another building."""
STIFFER_WALLS = ("membrane_walls", "pinned_walls")
"""The kinds that make walls stiffer across their planes than they are in the file."""


class GridLine(Record, frozen=True):
    """A line of the plan's grid. It has an x or a y."""

    name: Annotated[str, Field("Line", "The grid line's label, as on the drawings.")] = ""
    x_m: Annotated[float | None, Field("x", "For a grid line that runs along Y.", "", COORDINATE)] = None
    y_m: Annotated[float | None, Field("y", "For a grid line that runs along X.", "", COORDINATE)] = None


class LeftOut(Record, frozen=True):
    """Something in the file that the model lacks, or has in a simpler form."""

    kind: Annotated[
        str | None,
        Field(
            "Left out",
            "Each row is a warning, here and in the report. Delete it only once the model no longer lacks it.",
            choices=tuple(LEFT_OUT.items()),
        ),
    ] = None
    count: Annotated[int, Field("Count", "How many the file has, on all its storeys.", "", (0, 10**7))] = 0
    names: Annotated[tuple[str, ...], Field("Names", "The first of them, as the file labels them.")] = ()
    times: Annotated[float | None, Field("Times", "How many times the self-weight counts.")] = None
