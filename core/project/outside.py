"""Records of what an outside analysis program found."""

from typing import Annotated

from cortante.core.language import N_
from cortante.core.project.fields import ANY_FORCE, DISPLACEMENT, FRACTION, PERIOD, WEIGHT, Field, Record, Series

APPLIED = (
    ("design", N_("Design forces, with I")),
    ("drift", N_("Drift forces, with I = 1")),
    ("reduced", N_("Reduced forces, divided by R")),
    ("own", N_("My own forces")),
)
BEHAVIOURS = (
    ("A", N_("Stable, full hysteresis loops")),
    ("B", N_("Moderately pinched loops")),
    ("C", N_("Poor, pinched or degrading loops")),
)
C0_ROWS = (
    ("other", N_("Any building")),
    ("triangular", N_("Shear building, triangular load")),
    ("uniform", N_("Shear building, uniform load")),
    ("modal", N_("The roof's modal participation")),
)
DEGRADING = (
    ("immediate_occupancy", N_("Immediate occupancy")),
    ("life_safety", N_("Life safety")),
    ("collapse_prevention", N_("Collapse prevention")),
)

Forces = Annotated[
    Series, Field("Forces", "The force applied at each floor, from the bottom up.", "A.4.2.1", (-1e9, 1e9))
]


class Round(Record, frozen=True):
    """One pass of the period loop. It keeps the building that it was measured on, to tell when it is out of date."""

    applied: Annotated[
        str | None,
        Field("Forces applied", "The forces that you applied in the analysis program.", "A.4.2.1", choices=APPLIED),
    ] = None
    forces_kN: Forces = ()
    displacements_mm: Annotated[
        Series,
        Field(
            "Displacements", "Each floor's displacement at its centre of mass, from the base.", "A.4.2.1", DISPLACEMENT
        ),
    ] = ()
    heights_m: Series = ()
    weights_kN: Series = ()


class Line(Record, frozen=True):
    """A column line's displacements."""

    name: Annotated[str, Field("Point", "The label of a column line or a wall end.", "A.6.3.1")] = ""
    ux_mm: Annotated[
        Series,
        Field(
            "ux",
            "Displacement along X at each floor, under the drift forces with accidental torsion.",
            "A.6.3.1",
            DISPLACEMENT,
        ),
    ] = ()
    uy_mm: Annotated[
        Series,
        Field(
            "uy",
            "Displacement along Y at each floor, under the drift forces with accidental torsion.",
            "A.6.3.1",
            DISPLACEMENT,
        ),
    ] = ()


class DriftTable(Record, frozen=True):
    """Storey drifts that the analysis program worked out itself, under the drift forces kept beside them."""

    ratios: Annotated[Series, Field("Drifts", "Each storey's worst drift over its height.", "A.6.3.1", (0, 0.5))] = ()
    torsion_ratios: Annotated[
        Series, Field("Δmax/Δavg", "Each storey's largest drift over the mean of its two ends.", "A.3-6", (0.99, 1000))
    ] = ()
    forces_kN: Forces = ()
    includes_p_delta: Annotated[
        bool, Field("Includes P-delta", "The analysis that gave these drifts included P-delta.", "A.6.2.3")
    ] = False


class Mode(Record, frozen=True):
    period_s: Annotated[
        float | None, Field("T", "The mode's period, from an outside analysis.", "A.5.4", (0.00001, 100))
    ] = None
    mass_ratio_x: Annotated[
        float, Field("Mass X", "The mode's share of the mass along X, from 0 to 1.", "A.5.4.2", FRACTION)
    ] = 0.0
    mass_ratio_y: Annotated[
        float, Field("Mass Y", "The mode's share of the mass along Y, from 0 to 1.", "A.5.4.2", FRACTION)
    ] = 0.0
    base_shear_x_kN: Annotated[
        float | None,
        Field("V X", "The mode's base shear along X. Left blank, it follows from the spectrum.", "A.5.4-3", ANY_FORCE),
    ] = None
    base_shear_y_kN: Annotated[
        float | None,
        Field("V Y", "The mode's base shear along Y. Left blank, it follows from the spectrum.", "A.5.4-3", ANY_FORCE),
    ] = None


class Pushover(Record, frozen=True):
    roof_displacement_mm: Annotated[
        Series, Field("Roof", "The displacement of the roof's centre of mass at each step.", "FEMA 356", DISPLACEMENT)
    ] = ()
    base_shear_kN: Annotated[Series, Field("Base shear", "The base shear at each step.", "FEMA 356", (-1e9, 1e9))] = ()
    elastic_period_s: Annotated[
        float | None,
        Field(
            "Elastic period",
            "The fundamental period of the pushed model. Left blank, the analytical period is used, without its cap.",
            "FEMA 356",
            PERIOD,
        ),
    ] = None
    mode_shape: Annotated[
        Series,
        Field(
            "Mode shape",
            "The first mode at each floor from the bottom up, separated by spaces. Left blank, the displacements stand for it.",
            "ATC-40",
            (-1e9, 1e9),
        ),
    ] = ()
    behaviour: Annotated[
        str | None,
        Field(
            "Behaviour",
            "New, average and poor buildings are A, B and C under short shaking, and B, C and C under long shaking (unconfirmed).",
            "ATC-40",
            choices=BEHAVIOURS,
        ),
    ] = None
    c0_row: Annotated[
        str,
        Field(
            "C0 from",
            "The row of the table of C0. In a shear building the storey drift falls all the way up.",
            "FEMA 356",
            choices=C0_ROWS,
        ),
    ] = "other"
    degrading_at: Annotated[
        str | None,
        Field(
            "Degrading, aimed at",
            "If degrading elements take over 30% of a storey's shear, the performance sought. It raises C2.",
            "FEMA 356",
            choices=DEGRADING,
        ),
    ] = None
    c0: Annotated[
        float | None,
        Field(
            "C0", "Relates the roof's displacement to the spectral one, in place of the table's.", "FEMA 356", (0.5, 3)
        ),
    ] = None
    c2: Annotated[
        float | None, Field("C2", "Allows for pinched or degrading loops. It is 1 unless typed.", "FEMA 356", (1, 3))
    ] = None
    c3: Annotated[
        float | None, Field("C3", "Allows for a falling curve, in place of the calculated one.", "FEMA 356", (1, 10))
    ] = None
    cm: Annotated[
        float | None, Field("Cm", "The effective mass factor, in place of the table's.", "FEMA 356", (0.5, 1))
    ] = None


class Direction(Record, frozen=True):
    system: Annotated[
        str | None,
        Field("System", "The structural system in this direction, if it differs from the building's.", "A.3.2.5"),
    ] = None
    redundant: Annotated[
        bool,
        Field(
            "Redundancy shown",
            "Every storey with over 35% of the base shear passes a redundancy test. Otherwise φr = 0.75 for DMO and DES.",
            "A.3.3.8",
        ),
    ] = False
    period_s: Annotated[
        float | None,
        Field(
            "Analytical period",
            "From an outside analysis. It wins over the rounds and the model, and is still capped.",
            "A.4.2.1",
            PERIOD,
        ),
    ] = None
    modal_base_shear_kN: Annotated[
        float | None,
        Field(
            "Modal base shear",
            "The combined base shear of a spectral analysis: with I, before scaling, not divided by R.",
            "A.5.4.5",
            WEIGHT,
        ),
    ] = None
    ends: Annotated[
        tuple[tuple[str, str], ...],
        Field("Ends", "Pairs of points at opposite ends of the plan, to detect torsion: A, B; C, D.", "A.3-6"),
    ] = ()
    points_forces_kN: Forces = ()
    rounds: tuple[Round, ...] = ()
    points: tuple[Line, ...] = ()
    amplified_points: tuple[Line, ...] = ()
    drifts: DriftTable | None = None
    pushover: Pushover | None = None
