"""Torsion under NSR-10 A.3.6.7."""

from collections.abc import Sequence

from cortante.core.common.language import N_, _
from cortante.core.common.steps import Force
from cortante.core.seismic.case import DirectionAnalysis, SeismicInput

ACCIDENTAL_ECCENTRICITY = 0.05
LARGEST_AMPLIFICATION = 3.0
_PURE_TWIST = 100.0  # stands for the unbounded ratio of two ends that move equally and oppositely


def torsion_ratio(first: float, second: float) -> float | None:
    """Table A.3-6: the larger of two ends' movements over their mean. None if neither moves."""
    largest, mean = max(abs(first), abs(second)), abs(first + second) / 2
    return largest / max(mean, largest / _PURE_TWIST) if largest > 1e-12 else None


def amplification(first: float, second: float) -> float:
    """A.3.6-2: Ax from the displacements of a floor's two ends, kept between 1 and 3."""
    return min(max(((torsion_ratio(first, second) or 1) / 1.2) ** 2, 1.0), LARGEST_AMPLIFICATION)


def storey_torque(forces: Sequence[float], arms: Sequence[float], storey: int, rigidity_centre: float) -> float:
    """A.3.6.7.3: the moment, about a storey's centre of rigidity, of the floor forces at and above it."""
    return sum(force * (arm - rigidity_centre) for force, arm in zip(forces[storey:], arms[storey:], strict=True))


def add_torques(case: SeismicInput, analysis: DirectionAnalysis, irregular: bool) -> None:
    """Each floor's accidental torque, which acts with either sign, and each storey's total where its centres are known."""
    storeys, response, across = analysis.result.storeys, analysis.response, analysis.across
    if irregular and response.amplifications is None:
        analysis.log.warn(
            _(
                "The building is torsionally irregular but Ax is unknown, so the accidental torques are not amplified. Enter the ends' displacements."
            )
        )
    for index, (storey, floor) in enumerate(zip(storeys, case.floors, strict=True)):
        factor = response.amplifications[index] if irregular and response.amplifications else 1.0
        storey.torsion_amplification = factor if response.amplifications else None
        if floor.plan_m:
            width, force = floor.plan_m[across], Force(storey.force_kN)
            storey.accidental_torque_kNm = analysis.log.of(storey=index).step(
                N_("Accidental torque"),
                "Mta = 0.05·{L}·{F}·{Ax}",
                ACCIDENTAL_ECCENTRICITY * width * force * factor,
                "kN·m",
                "A.3.6.7.1",
                L=width,
                F=force,
                Ax=factor,
            )
    arms = [floor.mass_centre_m[across] for floor in case.floors if floor.mass_centre_m]
    accidental = [storey.accidental_torque_kNm for storey in storeys if storey.accidental_torque_kNm is not None]
    if len(arms) == len(accidental) == len(storeys):
        for index, storey in enumerate(storeys):
            if storey.rigidity_centre_m:
                inherent = storey_torque(analysis.forces.forces, arms, index, storey.rigidity_centre_m[across])
                storey.storey_torques_kNm = (inherent + sum(accidental[index:]), inherent - sum(accidental[index:]))
