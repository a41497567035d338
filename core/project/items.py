"""Records of the weight take-off and its cost."""

from typing import Annotated

from cortante.core.common.language import N_
from cortante.core.project.building import Storeys
from cortante.core.project.fields import ANY_FORCE, COORDINATE, LENGTH, PRESSURE, SIZE, Field, Point, Record

KINDS = (
    ("beam", N_("Beam")),
    ("column", N_("Column")),
    ("wall", N_("Wall")),
    ("slab", N_("Solid slab")),
    ("ribbed_slab", N_("Ribbed slab")),
    ("stair", N_("Stair")),
    ("area_load", N_("Area load")),
    ("line_load", N_("Line load")),
    ("other", N_("Other weight")),
)
WEIGHED_KINDS = (*KINDS, ("brace", N_("Brace")))  # only the model has braces
SHAPES = (
    ("rectangle", N_("Rectangle")),
    ("square", N_("Square")),
    ("circle", N_("Circle")),
    ("L", N_("L section")),
    ("T", N_("T section")),
)
MONEY = (0.0, 1e12)
_LIGHTEST_CONCRETE = 22  # kN/m³
_HEAVIEST_CONCRETE = 26

Name = Annotated[str, Field("Name", "Any name that helps you find it.")]
Thickness = Annotated[
    float | None, Field("Thickness", "The thickness of the wall or of the solid slab.", "B.3.1", SIZE)
]
Superimposed = Annotated[
    float, Field("Superimposed", "Dead load on the slab: finishes, partitions and ceilings.", "B.3.4", PRESSURE)
]
UnitWeight = Annotated[
    float,
    Field(
        "Unit weight",
        "The material's weight per cubic metre. Reinforced concrete is usually taken as 24 kN/m³.",
        "B.3.2",
        (0.01, 250),
    ),
]
Concrete = Annotated[
    bool | None,
    Field(
        "Concrete", "Whether its volume counts as concrete. Left blank, it does if it weighs 22 to 26 kN/m³.", "B.3.2"
    ),
]


class Shaped(Record, frozen=True):
    """The keys of a cross-section."""

    name: Name = ""
    shape: Annotated[
        str | None, Field("Shape", "The cross-section. Left blank, it is a rectangle.", "B.3.1", choices=SHAPES)
    ] = None
    width_m: Annotated[
        float | None,
        Field(
            "Width",
            "The whole width, b in the sketch. A column's width lies along X unless it is turned.",
            "B.3.1",
            SIZE,
        ),
    ] = None
    depth_m: Annotated[
        float | None, Field("Depth", "The whole depth, h in the sketch, with flange or skins included.", "B.3.1", SIZE)
    ] = None
    diameter_m: Annotated[float | None, Field("Diameter", "The diameter of a circular section.", "B.3.1", SIZE)] = None
    web_m: Annotated[float | None, Field("Web", "The thickness of a web, tw in the sketch.", "B.3.1", SIZE)] = None
    flange_m: Annotated[
        float | None, Field("Flange", "The thickness of a flange, tf in the sketch.", "B.3.1", SIZE)
    ] = None


class Ribbed(Shaped, frozen=True):
    """The keys of a slab, solid or ribbed."""

    thickness_m: Thickness = None
    ways: Annotated[
        int | None,
        Field("Ways", "1 for ribs in one direction, 2 for a waffle slab.", "B.3.1", (1, 2)),
    ] = None
    top_m: Annotated[
        float | None, Field("Top skin", "The thickness of the topping, ts in the sketch.", "B.3.1", SIZE)
    ] = None
    bottom_m: Annotated[
        float,
        Field(
            "Bottom skin", "The thickness of the soffit slab, ti in the sketch; 0 if there is none.", "B.3.1", (0, 1)
        ),
    ] = 0.0
    rib_width_m: Annotated[
        float | None, Field("Rib width", "The width of a rib at its foot, bw in the sketch.", "B.3.1", SIZE)
    ] = None
    rib_top_width_m: Annotated[
        float | None,
        Field(
            "Rib top width", "The width of a tapered rib at its top. Left blank, the rib is straight.", "B.3.1", SIZE
        ),
    ] = None
    clear_spacing_m: Annotated[
        float | None, Field("Clear spacing", "The gap between two ribs at their foot, s in the sketch.", "B.3.1", SIZE)
    ] = None
    filler_kPa: Annotated[
        float,
        Field(
            "Filler", "The weight of the void formers that stay in the slab, per unit of floor area.", "B.3.1", PRESSURE
        ),
    ] = 0.0
    superimposed_kPa: Superimposed = 0.0
    storeys: Storeys = None


class Item(Ribbed, frozen=True):
    """A row of the weight take-off: a member, a slab, a stair or a load. Its kind says which keys apply."""

    kind: Annotated[
        str | None,
        Field("Kind", "What the item is. It decides which dimensions are asked for.", "B.3.1", choices=KINDS),
    ] = None
    count: Annotated[int, Field("Count", "How many of them each of its storeys has.", "B.3.1", (1, 100_000))] = 1
    length_m: Annotated[
        float | None,
        Field(
            "Length",
            "A stair's length runs along its slope. A column without one gives half of each storey to each floor.",
            "B.3.1",
            LENGTH,
        ),
    ] = None
    height_m: Annotated[
        float | None,
        Field(
            "Height",
            "A wall without a height gives half of each storey to the floor above and half to the floor below.",
            "B.3.1",
            (0.001, 100),
        ),
    ] = None
    area_m2: Annotated[
        float | None,
        Field("Area", "The area that it covers. Arithmetic such as 29*18 is accepted.", "B.3.1", (0.0001, 1e6)),
    ] = None
    waist_m: Annotated[
        float | None, Field("Waist", "The thickness of the stair's slab, under the steps.", "B.3.1", SIZE)
    ] = None
    tread_m: Annotated[float | None, Field("Tread", "The going of one step.", "B.3.1", (0.01, 2))] = None
    riser_m: Annotated[float | None, Field("Riser", "The rise of one step.", "B.3.1", (0.01, 1))] = None
    steps: Annotated[int | None, Field("Steps", "The number of steps.", "B.3.1", (0, 500))] = None
    landing_kN: Annotated[float, Field("Landing", "The weight of the landing.", "B.3.1", ANY_FORCE)] = 0.0
    load_kPa: Annotated[float | None, Field("Load", "Dead load per unit of area.", "B.3.4", PRESSURE)] = None
    load_kN_m: Annotated[
        float | None, Field("Load", "Dead load per unit of length, such as a façade.", "B.3.4", (0, 10_000))
    ] = None
    weight_kN: Annotated[
        float | None, Field("Weight", "The weight of one, such as a tank with its contents.", "B.3.1", ANY_FORCE)
    ] = None
    unit_weight_kN_m3: UnitWeight = 24.0
    at_m: Annotated[
        Point | None,
        Field(
            "Position",
            "Its centre in plan, x and y with a space between. It gives the centre of mass.",
            "A.3.6.7",
            COORDINATE,
        ),
    ] = None
    opening: Annotated[bool, Field("Opening", "An opening is subtracted from the floor's weight.", "B.3.1")] = False
    concrete: Concrete = None


class Cost(Record, frozen=True):
    """The prices and the reinforcement of one kind of member, or of all the rest."""

    kind: Annotated[
        str | None,
        Field(
            "Kind",
            "The kind of member that this row prices. Left blank, it prices every kind without a row of its own.",
            choices=KINDS[:6],
        ),
    ] = None
    concrete_price: Annotated[
        float | None,
        Field("Price per m³", "The price of a cubic metre of concrete in place, in your currency.", "", MONEY),
    ] = None
    steel_kg_m3: Annotated[
        float | None, Field("Steel", "Reinforcement per cubic metre of concrete.", "", (0, 2000))
    ] = None
    steel_kg: Annotated[
        float | None,
        Field(
            "Steel", "The total reinforcement of these members. It wins over the figure per cubic metre.", "", (0, 1e10)
        ),
    ] = None
    steel_price: Annotated[
        float | None,
        Field("Price per kg", "The price of a kilogram of reinforcement in place, in your currency.", "", MONEY),
    ] = None


def is_concrete(declared: bool | None, unit_weight: float) -> bool:
    """Whether a material counts as concrete: as declared, or else by its unit weight in kN/m³."""
    if declared is not None:
        return declared
    return _LIGHTEST_CONCRETE <= unit_weight <= _HEAVIEST_CONCRETE
