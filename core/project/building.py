"""Records of the building and its storeys."""

from typing import Annotated

from cortante.core.common.language import N_
from cortante.core.project.fields import (
    ANY_FORCE,
    COORDINATE,
    FRACTION,
    LENGTH,
    MOST_STOREYS,
    STOREY_NUMBER,
    WEIGHT,
    Field,
    Point,
    Record,
)

NEIGHBOURS = (
    ("street", N_("Every side faces a street or a public green")),
    ("apart", N_("No neighbour, or it left its own gap")),
    ("aligned", N_("The neighbour left no gap; slabs aligned")),
    ("not_aligned", N_("The neighbour left no gap; slabs not aligned")),
)


class Building(Record, frozen=True):
    """The building's use and structural system, and the choices that the code leaves to the engineer."""

    use_group: Annotated[
        str | None,
        Field(
            "Use group",
            "It gives the importance coefficient. Schools are group III, and hospitals with surgery or emergency care group IV.",
            "A.2.5",
        ),
    ] = None
    system: Annotated[
        str | None,
        Field(
            "Structural system",
            "It gives Ta, R0 and the height limit. Left blank: concrete moment frames of the least grade that the zone allows. With walls in the model, it must be chosen.",
            "A.3.2",
        ),
    ] = None
    restrained: Annotated[
        bool,
        Field(
            "Frame restrained",
            "Stiffer parts, such as infill walls, restrain the frame. Then Ct = 0.049 and α = 0.75.",
            "A.4.2-1",
        ),
    ] = False
    ta_by_storeys: Annotated[
        bool,
        Field(
            "Ta = 0.1·N",
            "An option for concrete or steel moment frames of up to 12 storeys, with a mean height of up to 3 m.",
            "A.4.2-5",
        ),
    ] = False
    ct: Annotated[
        float | None,
        Field("Ct", "The coefficient of the approximate period, in place of the system's.", "A.4.2-3", (0.001, 0.5)),
    ] = None
    alpha: Annotated[
        float | None,
        Field("α", "The exponent of the approximate period, in place of the system's.", "A.4.2-3", (0.3, 1.5)),
    ] = None
    importance: Annotated[
        float | None, Field("Importance", "The importance coefficient, in place of the use group's.", "A.2.5", (1, 3))
    ] = None
    field_welded: Annotated[
        bool, Field("Welded on site", "The steel frame's joints are welded on site, which takes 10% off R0.", "A.3-3")
    ] = False
    shed: Annotated[
        bool,
        Field(
            "One-storey shed",
            "Some steel systems are allowed outside their zones in a one-storey shed, with a lower R0.",
            "A.3-3",
        ),
    ] = False
    irregularities: Annotated[
        tuple[str, ...],
        Field("Irregularities", "Those that you declare. The ones that the data show are added.", "A.3.3"),
    ] = ()
    waived: Annotated[
        tuple[str, ...], Field("Waived", "Irregularities taken as absent, where the code allows it.", "A.3.3")
    ] = ()
    cracked_sections: Annotated[
        bool,
        Field(
            "Cracked sections",
            "The analysis used cracked sections, so drift is multiplied by 0.7. In the model, that needs inertia factors under 1.",
            "A.6.4.1.1",
        ),
    ] = False
    drift_limit: Annotated[
        float | None,
        Field(
            "Drift limit",
            "1.0 %, or 0.5 % for masonry. Type 1 for masonry only if its walls are slender and flexure governs.",
            "A.6.4-1",
            (0.0005, 0.03),
            unit="%",
        ),
    ] = None
    stability_limit: Annotated[
        float | None,
        Field(
            "Stability limit",
            "The largest stability index allowed, in place of the code's.",
            "COVENIN 1756",
            (0.01, 0.5),
        ),
    ] = None
    modal_share: Annotated[
        float | None,
        Field(
            "Least modal shear",
            "The share of Vs that a modal analysis must reach, as a ratio, in place of the code's.",
            "NSR-98",
            (0.5, 1),
        ),
    ] = None
    neighbour: Annotated[
        str | None,
        Field(
            "At the lot line",
            "What stands across the lot line. It sets the separation that each floor needs.",
            "A.6.5.2",
            choices=NEIGHBOURS,
        ),
    ] = None
    lot_gap_m: Annotated[
        float | None,
        Field("Gap to the lot line", "The distance from the top floor to the lot line.", "A.6.5.2", (0, 1000)),
    ] = None
    roof_live: Annotated[
        bool,
        Field(
            "Roof live load",
            "The combinations include Lr, which stands for the worst of roof live load, hail and ponding.",
            "B.2.4.2",
        ),
    ] = True
    wind: Annotated[bool, Field("Wind", "The combinations include the wind, W.", "B.2.4.2")] = True
    half_live: Annotated[
        bool,
        Field(
            "Half live load",
            "Use 0.5·L in B.2.4-3 to -5. Not for parking, public assembly or live loads over 4.8 kN/m².",
            "B.2.4.2.1",
        ),
    ] = False
    structural_type: Annotated[
        str | None, Field("Structural type", "It gives R and the approximate period.", "COVENIN 1756")
    ] = None
    design_level: Annotated[
        str | None, Field("Design level", "The level of seismic detailing. It gives R.", "COVENIN 1756")
    ] = None
    r: Annotated[
        float | None,
        Field(
            "R",
            "The reduction factor before irregularities. Type it for any material but concrete; for steel frames type Ct = 0.08 too.",
            "COVENIN 1756",
            (1, 10),
        ),
    ] = None
    flexible_partitions: Annotated[
        bool,
        Field(
            "Partitions tolerate drift",
            "The non-structural parts are not liable to damage, which raises the drift limit.",
            "COVENIN 1756",
        ),
    ] = False


class Storey(Record, frozen=True):
    """One storey, and the floor on top of it."""

    name: Annotated[
        str, Field("Storey", "An optional name. Left blank, storeys are numbered from the base.", "A.13.1")
    ] = ""
    height_m: Annotated[
        float | None, Field("Height", "From the floor below, or from the base, to this floor.", "A.4.2.2", (0.1, 100))
    ] = None
    weight_kN: Annotated[
        float | None,
        Field(
            "Weight",
            "The floor's seismic weight: all its dead load. A typed weight wins over the take-off; Del goes back to it.",
            "A.4.3.1",
            WEIGHT,
        ),
    ] = None
    live_kN: Annotated[
        float | None,
        Field("Live", "The floor's whole live load. It counts in the stability index.", "A.6.2.3", ANY_FORCE),
    ] = None
    storage: Annotated[
        bool,
        Field("Storage", "A storage floor adds part of its live load to its seismic weight: 25% in NSR-10.", "A.4.0"),
    ] = False
    live_share: Annotated[
        float | None,
        Field(
            "Live share",
            "The part of the live load that is seismic weight: 1 for storage, 0.5 for parking and crowds, 0.25 for others, 0 for roofs (unconfirmed).",
            "COVENIN 1756",
            FRACTION,
        ),
    ] = None
    mass_centre_m: Annotated[
        Point | None,
        Field(
            "Centre of mass", "Type x and y with a space between. It wins over the take-off's.", "A.3.6.7", COORDINATE
        ),
    ] = None
    plan_m: Annotated[
        Point | None,
        Field(
            "Plan Lx Ly",
            "The floor's size along X and along Y, with a space between. It gives the accidental torsion.",
            "A.3.6.7.1",
            LENGTH,
        ),
    ] = None
    gyration_m2: Annotated[
        float | None,
        Field(
            "Gyration",
            "The floor's rotational inertia over its mass, r², for the model. Left blank, a typed weight is spread evenly over the plan.",
            "A.5.2",
            (0.001, 1e7),
        ),
    ] = None
    strength_kN: Annotated[
        Point | None,
        Field(
            "Strength X Y",
            "The storey's shear strength along X and along Y, to detect a weak storey.",
            "A.3.3.5",
            WEIGHT,
        ),
    ] = None
    rigidity_centre_m: Annotated[
        Point | None,
        Field(
            "Centre of rigidity",
            "The storey's centre of rigidity, from an outside analysis. Left blank, it is unknown.",
            "A.3.6.7.3",
            COORDINATE,
        ),
    ] = None
    torsional_radius_m: Annotated[
        Point | None,
        Field("rt X Y", "The storey's torsional radius for forces along X and along Y.", "COVENIN 1756", LENGTH),
    ] = None


class Element(Record, frozen=True):
    """A façade, a partition, equipment or another part that the seismic system carries."""

    name: Annotated[str, Field("Name", "Any name that helps you find it.")] = ""
    kind: Annotated[
        str | None, Field("Kind", "It gives the amplification ap and the least anchor allowed.", "A.9.5-1")
    ] = None
    floor: Annotated[
        int | None,
        Field(
            "Floor",
            "The floor that holds it, counted from 1. Type 0 at or below the base.",
            "A.9.4.2",
            (0, MOST_STOREYS),
        ),
    ] = None
    weight_kN: Annotated[float | None, Field("Weight", "The element's own weight.", "A.9.4-1", WEIGHT)] = None
    anchor: Annotated[str | None, Field("Anchor", "It gives Rp, for a non-structural element.", "A.9.4.9")] = None
    r0: Annotated[
        float | None,
        Field(
            "R0",
            "For a structural member outside the seismic system: by default, that of its material's lowest grade.",
            "A.8.4.1",
            (1, 10),
        ),
    ] = None


Storeys = Annotated[
    tuple[int, int] | None,
    Field(
        "Storeys",
        "The first and last storey that have it, counted from 1, as in 1-4. Blank means all.",
        "",
        STOREY_NUMBER,
    ),
]
