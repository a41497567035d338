"""The interface of a design code: every figure, limit and clause that the shared method needs."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING, ClassVar

from cortante.core.common.errors import FieldPath
from cortante.core.common.steps import Log
from cortante.core.project.building import Storey
from cortante.core.project.fields import Record
from cortante.core.project.records import Project
from cortante.core.project.validation import one_of
from cortante.core.results import Combination, Results
from cortante.core.seismic.analysis import BuildingAnalysis, DirectionAnalysis
from cortante.core.seismic.design import DirectionDesign
from cortante.core.seismic.hazard import Curve, Hazard
from cortante.core.seismic.inputs import SeismicInput
from cortante.core.seismic.irregularities import Irregularities
from cortante.core.seismic.provisions import (
    Assessment,
    Choice,
    Clauses,
    DriftRules,
    Fact,
    Irregularity,
    Permissions,
    Reduction,
    Survey,
    SystemChoice,
    Terms,
)
from cortante.core.seismic.storey_forces import ApproximatePeriod, LateralForces, Period
from cortante.core.seismic.torsion import Torques
from cortante.core.spectrum import Spectrum

if TYPE_CHECKING:
    from cortante.core.geometry.framing import Framing


class DesignCode(ABC):
    """Its methods stand in the order in which `calculate` needs them. One that takes a log adds steps and warnings."""

    name: ClassVar[str]
    terms: ClassVar[Terms]
    clauses: ClassVar[Clauses]
    irregularities: ClassVar[dict[str, Irregularity]]
    forces_are_reduced: ClassVar[bool]  # whether R is inside the forces; a comparison reports it
    period_tolerance_percent: ClassVar[float]  # the change within which a round of the period loop has converged
    accidental_eccentricity: ClassVar[float]  # as a share of the plan's size across the force
    model_eccentricity: ClassVar[float]  # the one under which the model's drifts are shown

    # The inputs that the code reads, by dotted key, in the groups in which they are shown.
    main_inputs: ClassVar[tuple[str, ...]]
    override_inputs: ClassVar[tuple[str, ...]]
    design_inputs: ClassVar[tuple[str, ...]]
    other_inputs: ClassVar[tuple[str, ...]] = ()
    storey_keys: ClassVar[tuple[str, ...]] = ("plan_m", "mass_centre_m", "rigidity_centre_m", "strength_kN")
    preview_use_group: ClassVar[str | None] = None  # stands in for a blank one while only the site is shown

    # The project

    @abstractmethod
    def choices(self, project: Project, key: str) -> list[Choice]:
        """What a text key may hold in this project; nothing where it is free or does not apply."""

    def systems_in(self, zone: str | None) -> list[SystemChoice]:
        """The structural systems, the usual ones first, with their limits in a hazard zone if it is known."""
        return []

    def is_in_plan(self, irregularity: str) -> bool:
        """Whether an irregularity is of the plan, and not of the height."""
        return irregularity.endswith("P")

    def uses(self, key: str) -> bool:
        """Whether the code reads an input, such as "site.soil"."""
        inputs = self.main_inputs + self.override_inputs + self.design_inputs + self.other_inputs
        return key in inputs or key in ("building.irregularities", "building.waived")

    def foreign_keys(self, project: Project) -> list[str]:
        """The inputs that the project gives and this code does not read."""
        given = [*_given_keys("site", project.site), *_given_keys("building", project.building)]
        foreign = [key for key in given if not self.uses(key)]
        if "live_share" not in self.storey_keys and any(storey.live_share is not None for storey in project.storeys):
            foreign.append("storeys.live_share")
        return foreign

    def declared_irregularities(self, project: Project) -> set[str]:
        """Those that the user says the building has."""
        return self._in_the_table(project.building.irregularities, ("building", "irregularities"))

    def waived_irregularities(self, project: Project) -> set[str]:
        """Those that the user asks to take as absent."""
        return self._in_the_table(project.building.waived, ("building", "waived"))

    def _in_the_table(self, names: Sequence[str], path: FieldPath) -> set[str]:
        return {one_of(name, self.irregularities, (*path, index)) for index, name in enumerate(names)}

    def with_applied_forces(self, project: Project) -> Project:
        """Fill in the forces under which entered displacements were found, where the project does not give them.

        Only a code with R inside its forces needs to: an irregularity that the displacements show changes the forces.
        """
        return project

    # The hazard, the weights and the model

    @abstractmethod
    def hazard(self, project: Project, irregularities: set[str], log: Log) -> Hazard:
        """The site's design spectrum."""

    @abstractmethod
    def live_share(self, storey: Storey, is_roof: bool) -> float:
        """The part of a floor's live load that is seismic weight."""

    @abstractmethod
    def declaration_warnings(self, project: Project, framing: Framing) -> Iterable[str]:
        """Where the model's members suggest that something should be declared, or should not be."""

    # The period and the forces

    @abstractmethod
    def approximate_period(self, seismic: SeismicInput, axis: str, log: Log) -> ApproximatePeriod:
        """Ta, from the system and the height."""

    @abstractmethod
    def is_moment_frame(self, project: Project, axis: str) -> bool:
        """Whether beams and columns are said to take the whole earthquake."""

    @abstractmethod
    def period_cap(self, curve: Curve, basis: float, log: Log) -> float:
        """The longest period that may set the forces, in s, from the approximate one."""

    @abstractmethod
    def lateral_forces(self, seismic: SeismicInput, curve: Curve, period: Period, log: Log) -> LateralForces:
        """The base shear, and each floor's part of it."""

    @abstractmethod
    def drift_divisor(self, hazard: Hazard) -> float:
        """The design forces over the forces for drift."""

    def torsion_amplification(self, first_end: float, second_end: float) -> float:
        """The factor on a floor's accidental torque, from the displacements of its two ends."""
        return 1.0

    # The irregularities, and what follows from them

    @abstractmethod
    def survey_irregularities(self, seismic: SeismicInput, analyses: list[DirectionAnalysis]) -> Survey:
        """Those that the data show, and those that they rule out, each with its evidence."""

    def irregularities_in_forces(self, present: set[str]) -> set[str]:
        """Those that the hazard must know of, since they may change the forces themselves."""
        return set()

    def waivers(self, seismic: SeismicInput, analyses: list[DirectionAnalysis]) -> dict[str, str]:
        """The irregularities that may be taken as absent, each with the clause that allows it."""
        return {}

    @abstractmethod
    def least_modal_share(self, seismic: SeismicInput, irregularities: set[str], log: Log) -> float | None:
        """The share of the static base shear that a modal analysis must reach. None leaves it unscaled."""

    @abstractmethod
    def reductions(self, building: BuildingAnalysis, irregularities: set[str], log: Log) -> dict[str, Reduction]:
        """Each axis's R, and its reduced forces."""

    @abstractmethod
    def permissions(self, building: BuildingAnalysis, irregularities: Irregularities, log: Log) -> Permissions:
        """Whether the static method and the system are allowed."""

    @abstractmethod
    def drift_rules(self, seismic: SeismicInput, axis: str, irregularities: Irregularities, log: Log) -> DriftRules:
        """The limits of drift and stability, and where drift is read."""

    @abstractmethod
    def torques(
        self, seismic: SeismicInput, analysis: DirectionAnalysis, irregularities: set[str], log: Log
    ) -> Torques:
        """One direction's accidental torques, and its storeys' totals."""

    # The checks and the design

    @abstractmethod
    def assess(
        self,
        seismic: SeismicInput,
        designs: list[DirectionDesign],
        irregularities: set[str],
        permissions: Permissions,
        log: Log,
    ) -> Assessment:
        """The checks of the period, drift, stability and torsion, and whatever else the code asks for."""

    @abstractmethod
    def family(self, seismic: SeismicInput, axis: str) -> str:
        """The system in a word: "frame", "concrete_walls", "masonry" or "other"."""

    @abstractmethod
    def combinations(
        self, seismic: SeismicInput, designs: list[DirectionDesign], irregularities: set[str], log: Log
    ) -> list[Combination]:
        """The load combinations, spelled out case by case."""

    # The report

    @abstractmethod
    def forces_title(self, kind: str, axis: str, r: float | None, importance: float) -> str:
        """The heading of a table of "design", "drift" or "reduced" forces, which says whether I and R are in them."""

    @abstractmethod
    def facts(self, results: Results, axis: str) -> list[Fact]:
        """The building's use, and its system in one direction."""

    def load_sources(self, results: Results, key: str, value: float, *, on_roof: bool) -> list[str]:
        """The rows of the code's tables that give a load, such as a "live_kPa" of 1.8."""
        return []

    def least_section(self, results: Results, kind: str) -> tuple[float | None, float | None]:
        """The least width and depth of a concrete "column", "beam" or "brace", in m, where the code sets them."""
        return None, None

    def readings(self, results: Results) -> list[str]:
        """How the unclear clauses behind these results were read."""
        return []

    def duties(self, results: Results) -> list[str]:
        """What these results ask of the rest of the design."""
        return []

    def needs_review(self, results: Results) -> bool:
        """Whether an independent engineer signs too."""
        return False

    def velocity_and_displacement(self, spectrum: Spectrum, period: float) -> tuple[float, float] | None:
        """Sv in m/s and Sd in m, where the code gives them for this spectrum."""
        return None


def _given_keys(table: str, record: Record) -> list[str]:
    blank = type(record)()
    return [f"{table}.{name}" for name in record.__struct_fields__ if getattr(record, name) != getattr(blank, name)]
