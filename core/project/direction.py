"""The record of what is entered for one direction, X or Y."""

from typing import Annotated

from cortante.core.project.external_analysis import AppliedForces, DriftTable, PointDisplacements, Round
from cortante.core.project.fields import PERIOD, WEIGHT, Field, Record
from cortante.core.project.pushover import Pushover


class Direction(Record, frozen=True):
    """What is entered for the earthquake along X or along Y, with the results of outside analyses."""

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
    points_forces_kN: AppliedForces = ()
    rounds: tuple[Round, ...] = ()
    points: tuple[PointDisplacements, ...] = ()
    amplified_points: tuple[PointDisplacements, ...] = ()
    drifts: DriftTable | None = None
    pushover: Pushover | None = None
