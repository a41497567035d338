"""The record of a pushover curve, and of the choices that assess it."""

from typing import Annotated

from cortante.core.common.language import N_
from cortante.core.project.fields import DISPLACEMENT, PERIOD, Field, Record, Series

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


class Pushover(Record, frozen=True):
    """A capacity curve from an outside analysis, and the choices for assessing it by FEMA 356 and ATC-40."""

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
