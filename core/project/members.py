"""Records of the structural model."""

from typing import Annotated

from cortante.core.common.language import N_
from cortante.core.project.building import Storeys
from cortante.core.project.fields import COORDINATE, FRACTION, PRESSURE, SIZE, Field, Point, Polygon, Record
from cortante.core.project.items import SHAPES, Concrete, Name, Ribbed, Shaped, Thickness, UnitWeight

SECTION_SHAPES = (
    *SHAPES,
    ("I", N_("I section")),
    ("box", N_("Box")),
    ("pipe", N_("Pipe")),
    ("general", N_("General section")),
)
RELEASES = (("start", N_("At the start")), ("end", N_("At the end")), ("both", N_("At both ends")))
BASES = (("fixed", N_("Fixed")), ("pinned", N_("Pinned")))
_AREA = (1e-6, 400.0)
_INERTIA = (1e-12, 1e5)
_LINE_LOAD = (0.0, 5000.0)
_ANGLE = (-360, 360)

MaterialName = Annotated[str | None, Field("Material", "One of the materials listed in the Sections tab.", "A.4.4.1")]
SectionName = Annotated[str | None, Field("Section", "One of the sections of the Sections tab.", "A.4.4.1")]
StiffnessFactor = Annotated[
    float,
    Field("Inertia factor", "It multiplies the bending inertias, to allow for cracking.", "A.6.4.1.1", (0.001, 1000)),
]
SlabLive = Annotated[
    float,
    Field(
        "Live",
        "Live load on the slab. It counts in the stability index and in the members' gravity forces.",
        "B.4.2",
        PRESSURE,
    ),
]
Start = Annotated[
    Point | None,
    Field(
        "From",
        "One end of its centre line: x and y with a space between, or a crossing of the grid. Both ends may be typed at once: A2 A3, or 0 0; 0 5.",
        "A.4.4.1",
        COORDINATE,
    ),
]
End = Annotated[
    Point | None,
    Field(
        "To",
        "The other end of its centre line: x and y with a space between, or a crossing of the grid, such as A3.",
        "A.4.4.1",
        COORDINATE,
    ),
]

Releases = Annotated[
    str | None,
    Field(
        "Hinges",
        "The ends that take no bending moment. A beam starts at its From; a column starts at its foot, in each of its storeys.",
        "A.4.4.1",
        choices=RELEASES,
    ),
]
RigidEnds = Annotated[
    Point | None,
    Field(
        "Rigid ends",
        "The lengths that do not bend, at its start and at its end: 0.25 0. They replace those of the rigid zone factor.",
        "A.4.4.1",
        (0, 20),
    ),
]


class ModelOptions(Record, frozen=True):
    """How the members are joined."""

    joined_walls: Annotated[
        bool | None,
        Field(
            "Joined walls",
            "Walls that touch work together, as webs and flanges. Say no only if joints separate them: each is then taken alone.",
            "A.4.4.1",
        ),
    ] = None
    rigid_zone_factor: Annotated[
        float,
        Field(
            "Rigid zone factor",
            "The share of a joint that does not bend: 0 takes members between centre lines, and 1 between faces.",
            "A.4.4.1",
            FRACTION,
        ),
    ] = 0.0


class Material(Record, frozen=True):
    """An elastic material, which sections, walls and slabs name."""

    name: Name = ""
    elastic_modulus_MPa: Annotated[
        float | None,
        Field(
            "E",
            "The modulus of elasticity. For concrete it follows from f'c. Type it for masonry, or to use another: 3900*21^0.5.",
            "C.8.5",
            (100, 1e6),
        ),
    ] = None
    poisson: Annotated[
        float,
        Field("ν", "Poisson's ratio: 0.2 for concrete, 0.25 for masonry.", "C.8.5", (0, 0.5)),
    ] = 0.2
    unit_weight_kN_m3: UnitWeight = 24.0
    concrete: Concrete = None
    fc_MPa: Annotated[
        float | None,
        Field("f'c", "The concrete's strength. It gives E = 4700·√f'c, and a typed E follows √f'c.", "C.8.5", (5, 150)),
    ] = None


class Section(Shaped, frozen=True):
    """A cross-section and its material, which columns, beams and braces name."""

    shape: Annotated[
        str | None, Field("Shape", "The cross-section. Left blank, it is a rectangle.", "B.3.1", choices=SECTION_SHAPES)
    ] = None
    material: MaterialName = None
    stiffness_factor: StiffnessFactor = 1.0
    torsion_factor: Annotated[
        float,
        Field(
            "Torsion factor", "It multiplies the torsion constant, to allow for cracking.", "A.6.4.1.1", (1e-6, 1000)
        ),
    ] = 1.0
    thickness_m: Annotated[
        float | None, Field("Pipe's wall", "The thickness of a pipe's wall, t in the sketch.", "B.3.1", SIZE)
    ] = None
    area_m2: Annotated[float | None, Field("Area", "The area of a general section.", "A.4.4.1", _AREA)] = None
    inertia_m4: Annotated[
        Point | None,
        Field(
            "Inertias",
            "A general section's two inertias: for movement along its width, then along its depth. A beam's strong one is the second.",
            "A.4.4.1",
            _INERTIA,
        ),
    ] = None
    torsion_m4: Annotated[
        float | None, Field("Torsion constant", "A general section's constant, J.", "A.4.4.1", _INERTIA)
    ] = None
    shear_area_m2: Annotated[
        Point | None,
        Field(
            "Shear areas",
            "A general section's two shear areas: along its width, then along its depth. Left blank, it does not deform in shear.",
            "A.4.4.1",
            _AREA,
        ),
    ] = None


class Column(Record, frozen=True):
    """Columns of one section, at one or more points in plan."""

    name: Name = ""
    at_m: Annotated[
        Polygon,
        Field("Positions", "One or more plan points, separated by semicolons: 0 0; 6 0; 12 0.", "A.4.4.1", COORDINATE),
    ] = ()
    section: SectionName = None
    angle_deg: Annotated[
        float,
        Field("Angle", "The section's turn in plan, anticlockwise. At 0 its width lies along X.", "A.4.4.1", _ANGLE),
    ] = 0.0
    storeys: Storeys = None
    releases: Releases = None
    rigid_ends_m: RigidEnds = None
    base: Annotated[
        str | None,
        Field("Base", "A pinned column turns freely on the base. Left blank, it is fixed.", "A.4.4.1", choices=BASES),
    ] = None


class Beam(Record, frozen=True):
    """A straight beam, on the floor on top of each of its storeys. It may run over many supports."""

    name: Name = ""
    from_m: Start = None
    to_m: End = None
    section: SectionName = None
    storeys: Storeys = None
    releases: Releases = None
    rigid_ends_m: RigidEnds = None
    dead_kN_m: Annotated[
        float,
        Field(
            "Dead line load",
            "Along the whole beam, such as a façade's weight. It joins the floor's weight.",
            "B.3.4",
            _LINE_LOAD,
        ),
    ] = 0.0
    live_kN_m: Annotated[
        float, Field("Live line load", "Along the whole beam. It joins the floor's live load.", "B.4.2", _LINE_LOAD)
    ] = 0.0


class Brace(Record, frozen=True):
    """A diagonal in each of its storeys, from the floor below to the floor above. It takes only axial force."""

    name: Name = ""
    from_m: Annotated[
        Point | None,
        Field(
            "Foot",
            "Its end on the floor below: x and y, or a crossing of the grid. Both ends may be typed at once: A1 B1. An X or a chevron is two rows.",
            "A.4.4.1",
            COORDINATE,
        ),
    ] = None
    to_m: Annotated[
        Point | None,
        Field("Head", "Its end on the floor above, on a column, a wall or a beam.", "A.4.4.1", COORDINATE),
    ] = None
    section: SectionName = None
    storeys: Storeys = None


class Wall(Record, frozen=True):
    """A straight structural wall, given by its centre line in plan."""

    name: Name = ""
    from_m: Start = None
    to_m: End = None
    thickness_m: Thickness = None
    material: MaterialName = None
    stiffness_factor: StiffnessFactor = 1.0
    storeys: Storeys = None


class Slab(Ribbed, frozen=True):
    """A solid or ribbed slab, given by its outline and its openings, with its loads."""

    outline_m: Annotated[
        Polygon,
        Field("Outline", "The corners in order, separated by semicolons: 0 0; 12 0; 12 8; 0 8.", "B.3.1", COORDINATE),
    ] = ()
    openings_m: Annotated[
        tuple[Polygon, ...],
        Field(
            "Openings", "Each opening's corners, as in the outline, with a | between two openings.", "B.3.1", COORDINATE
        ),
    ] = ()
    material: MaterialName = None
    live_kPa: SlabLive = 0.0
    span_deg: Annotated[
        float | None,
        Field(
            "Span angle",
            "For a slab that spans one way: 0 along X, 90 along Y. Left blank, its load goes to the nearest beam or wall.",
            "B.3.1",
            _ANGLE,
        ),
    ] = None
