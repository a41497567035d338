"""Records of the structural model."""

from typing import Annotated

from cortante.core.project.building import Storeys
from cortante.core.project.fields import COORDINATE, PRESSURE, Field, Point, Polygon, Record
from cortante.core.project.items import Concrete, Name, Ribbed, Shaped, Thickness, UnitWeight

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
        "Live load on the slab. It counts in the stability index and in the walls' gravity load.",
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
    """A cross-section and its material, which columns and beams name."""

    material: MaterialName = None
    stiffness_factor: StiffnessFactor = 1.0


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
        Field(
            "Angle", "The section's turn in plan, anticlockwise. At 0 its width lies along X.", "A.4.4.1", (-360, 360)
        ),
    ] = 0.0
    storeys: Storeys = None


class Beam(Record, frozen=True):
    """A straight beam, on the floor on top of each of its storeys. It may run over many supports."""

    name: Name = ""
    from_m: Start = None
    to_m: End = None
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
