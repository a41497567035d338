"""Records of what an outside analysis program found."""

from typing import Annotated

from cortante.core.common.language import N_
from cortante.core.project.fields import ANY_FORCE, DISPLACEMENT, FRACTION, Field, Record, Series

APPLIED = (
    ("design", N_("Design forces, with I")),
    ("drift", N_("Drift forces, with I = 1")),
    ("reduced", N_("Reduced forces, divided by R")),
    ("own", N_("My own forces")),
)

AppliedForces = Annotated[
    Series, Field("Forces", "The force applied at each floor, from the bottom up.", "A.4.2.1", (-1e9, 1e9))
]


class Round(Record, frozen=True):
    """One pass of the period loop. It keeps the building that it was measured on, to tell when it is out of date."""

    applied: Annotated[
        str | None,
        Field("Forces applied", "The forces that you applied in the analysis program.", "A.4.2.1", choices=APPLIED),
    ] = None
    forces_kN: AppliedForces = ()
    displacements_mm: Annotated[
        Series,
        Field(
            "Displacements", "Each floor's displacement at its centre of mass, from the base.", "A.4.2.1", DISPLACEMENT
        ),
    ] = ()
    heights_m: Series = ()
    weights_kN: Series = ()


class PointDisplacements(Record, frozen=True):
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
    forces_kN: AppliedForces = ()
    includes_p_delta: Annotated[
        bool, Field("Includes P-delta", "The analysis that gave these drifts included P-delta.", "A.6.2.3")
    ] = False


class Mode(Record, frozen=True):
    """One mode of vibration, from an outside analysis."""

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
