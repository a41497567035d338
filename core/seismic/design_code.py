"""The interface of a design code."""

from abc import ABC, abstractmethod
from typing import ClassVar, NamedTuple

from cortante.core.common.language import N_, _
from cortante.core.common.numbers import brief
from cortante.core.common.steps import Log, Step
from cortante.core.project.building import Building, Storey
from cortante.core.project.paths import get
from cortante.core.project.records import Project
from cortante.core.project.site import Site
from cortante.core.project.validation import one_of
from cortante.core.results import Combination
from cortante.core.seismic.case import DirectionAnalysis, LateralForces, SeismicInput
from cortante.core.seismic.drift import DriftRules
from cortante.core.seismic.hazard import Curve, Hazard
from cortante.core.spectrum import Spectrum

LOW_IMPORTANCE = N_("The typed I is below the {value} that the use group needs.")


class Choice(NamedTuple):
    value: str
    description: str


class Irregularity(NamedTuple):
    name: str
    definition: str
    factor: float
    sketch: str


class Terms(NamedTuple):
    """A code's symbols, and what a reader must be told of its forces. Texts are translated where they are shown."""

    acceleration: str
    importance: str
    base_shear: str
    base_shear_title: str
    force_kinds: tuple[str, ...]  # of "design", "drift" and "reduced", those that differ from each other
    spectrum_note: str
    combinations_note: str
    comparison_note: str


class DesignCode(ABC):
    name: ClassVar[str]
    terms: ClassVar[Terms]
    accidental_eccentricity: ClassVar[float]
    preview_use_group: ClassVar[str | None] = None
    forces_are_reduced: ClassVar[bool] = False
    clauses: ClassVar[dict[str, str]]
    irregularities: ClassVar[dict[str, Irregularity]]
    storey_keys: ClassVar[tuple[str, ...]] = ("plan_m", "mass_centre_m", "rigidity_centre_m", "strength_kN")
    # The inputs that the code reads, by dotted key, in the groups in which they are shown.
    main_inputs: ClassVar[tuple[str, ...]]
    override_inputs: ClassVar[tuple[str, ...]]
    design_inputs: ClassVar[tuple[str, ...]]
    other_inputs: ClassVar[tuple[str, ...]] = ()

    @abstractmethod
    def choices(self, project: Project, key: str) -> list[Choice]:
        """What a text key may hold in this project; nothing where it is free or does not apply."""

    @abstractmethod
    def live_share(self, storey: Storey, is_roof: bool) -> float:
        """The part of a floor's live load that is seismic weight."""

    @abstractmethod
    def hazard(self, project: Project, irregularities: set[str], log: Log) -> Hazard: ...

    @abstractmethod
    def approximate_period(self, case: SeismicInput, axis: str, log: Log) -> tuple[float, float]:
        """Ta, and the approximate period that the cap multiplies."""

    @abstractmethod
    def period_cap(self, curve: Curve, basis: float, log: Log) -> float: ...

    @abstractmethod
    def forces(self, case: SeismicInput, curve: Curve, period: float, log: Log) -> LateralForces: ...

    @abstractmethod
    def drift_divisor(self, hazard: Hazard) -> float:
        """The design forces over the forces for drift."""

    @abstractmethod
    def drift_rules(self, case: SeismicInput, axis: str) -> DriftRules:
        """What the code asks of drift and stability, once the irregularities are known."""

    @abstractmethod
    def is_moment_frame(self, project: Project, axis: str) -> bool:
        """Whether beams and columns are said to take the whole earthquake."""

    @abstractmethod
    def detect_irregularities(self, case: SeismicInput, analyses: list[DirectionAnalysis]) -> dict[str, str]:
        """Those that the data show, each with its evidence."""

    @abstractmethod
    def assess(self, case: SeismicInput, analyses: list[DirectionAnalysis]) -> None:
        """Add R, torsion, drift and the checks."""

    @abstractmethod
    def combinations(self, case: SeismicInput, analyses: list[DirectionAnalysis]) -> list[Combination]: ...

    @abstractmethod
    def least_modal_share(self, case: SeismicInput, log: Log) -> float | None:
        """The share of the static base shear that a modal analysis must reach."""

    @abstractmethod
    def family(self, case: SeismicInput, axis: str) -> str:
        """The system in a word: "frame", "concrete_walls", "masonry" or "other"."""

    @abstractmethod
    def forces_title(self, kind: str, axis: str, r: float | None, importance: float) -> str:
        """The heading of a table of "design", "drift" or "reduced" forces, which says whether I and R are in them."""

    def velocity_and_displacement(self, spectrum: Spectrum, period: float) -> tuple[float, float] | None:
        """Sv in m/s and Sd in m, where the code gives them for this spectrum."""
        return None

    def waivers(self, case: SeismicInput, analyses: list[DirectionAnalysis]) -> dict[str, str]:
        """The irregularities that may be taken as absent, each with the clause that allows it."""
        return {}

    def cited(self, steps: list[Step]) -> list[Step]:
        """The steps with this code's clauses: those of the shared calculations carry NSR-10's."""
        return steps

    def uses(self, key: str) -> bool:
        return key in (
            *self.main_inputs,
            *self.override_inputs,
            *self.design_inputs,
            *self.other_inputs,
            "building.irregularities",
            "building.waived",
        )

    def declared_irregularities(self, project: Project, key: str = "irregularities") -> set[str]:
        return {
            one_of(name, self.irregularities, ("building", key, index))
            for index, name in enumerate(getattr(project.building, key))
        }

    def counted_irregularities(self, case: SeismicInput, present: set[str], waivers: dict[str, str]) -> set[str]:
        waived = self.declared_irregularities(case.project, "waived") & present
        for name in sorted(waived):
            if name in waivers:
                case.log.warn(
                    _("Irregularity {name} is taken as absent, as {clause} allows.", name=name, clause=waivers[name])
                )
            else:
                case.log.warn(
                    _("Irregularity {name} still counts: the code gives no ground to waive it here.", name=name)
                )
        return present - (waived & waivers.keys())

    def warn_of_foreign_keys(self, project: Project, log: Log) -> None:
        for table, blank in (("site", Site()), ("building", Building())):
            for name in blank.__struct_fields__:
                if get(project, (table, name)) != getattr(blank, name) and not self.uses(f"{table}.{name}"):
                    log.warn(
                        _("{key} has no meaning under {code}, and is not used.", key=f"{table}.{name}", code=self.name)
                    )
        if "live_share" not in self.storey_keys and any(storey.live_share is not None for storey in project.storeys):
            log.warn(_("{key} has no meaning under {code}, and is not used.", key="storeys.live_share", code=self.name))


def importance_of(project: Project, symbol: str, listed: float, clause: str, log: Log, origin: str = "") -> float:
    """The typed importance coefficient, with a warning if it is the lower, or else the use group's."""
    importance = log.choose(
        N_("Importance coefficient"), symbol, project.building.importance, listed, clause, origin=origin
    )
    if importance < listed:
        log.warn(_(LOW_IMPORTANCE, value=brief(listed)))
    return importance
