"""Warnings about floor weights that can be calculated with, but are unlikely to be the building's."""

from collections.abc import Iterator
from statistics import median

from cortante.core.common.language import _
from cortante.core.common.text import printable
from cortante.core.common.units import quantity
from cortante.core.project.records import Project
from cortante.core.results import Floor

PLAUSIBLE_KPA = (2.0, 25.0)
MOST_UNPLACED = 0.25
LEAST_SHARE_OF_MEDIAN = 0.05
LEAST_MEDIAN_KN = 20.0
LEAST_SHARE_OF_ITEMS = 0.9


def is_implausible(floor: Floor) -> bool:
    """Whether the floor's weight per m² is known, and unusual."""
    if not (floor.area_m2 and floor.weight_kN):
        return False
    return not PLAUSIBLE_KPA[0] <= floor.weight_kN / floor.area_m2 <= PLAUSIBLE_KPA[1]


def weight_warnings(project: Project, floors: list[Floor]) -> Iterator[str]:
    """Each one names its storeys."""
    yield from _of_centres(project, floors)
    yield from _of_plans(project, floors)
    yield from _of_pressures(floors)
    yield from _of_sizes(floors)
    yield from _of_typed_weights(floors)


def _names(floors: list[Floor]) -> str:
    return printable(", ".join(floor.name for floor in floors))


def _of_centres(project: Project, floors: list[Floor]) -> Iterator[str]:
    vague = [
        floor
        for storey, floor in zip(project.storeys, floors, strict=True)
        if floor.mass_centre_m
        and not storey.mass_centre_m
        and floor.unplaced_share
        and floor.unplaced_share > MOST_UNPLACED
    ]
    if vague:
        yield _(
            "The centre of mass of storeys {names} leaves out over a quarter of their weight. Give those items a position.",
            names=_names(vague),
        )


def _of_plans(project: Project, floors: list[Floor]) -> Iterator[str]:
    enlarged = [
        floor
        for storey, floor in zip(project.storeys, floors, strict=True)
        if storey.plan_m not in (None, floor.plan_m)
    ]
    if enlarged:
        yield _(
            "The typed plan of storeys {names} is smaller than the model, whose size sets the accidental torsion. Check the order: Lx, then Ly.",
            names=_names(enlarged),
        )


def _of_pressures(floors: list[Floor]) -> Iterator[str]:
    odd = [floor for floor in floors if is_implausible(floor)]
    if odd and odd[0].area_m2:
        yield _(
            "The weight per m² is unusual on storeys {names}: {load}. Check that a weight was typed, not a mass, and its unit.",
            names=_names(odd),
            load=quantity(odd[0].weight_kN / odd[0].area_m2, "kN/m²", 2),
        )


def _of_sizes(floors: list[Floor]) -> Iterator[str]:
    """A point typed for thousands turns 3200 kN into 3.2, and no area is needed to see it."""
    typical = median(floor.weight_kN for floor in floors)
    if typical < LEAST_MEDIAN_KN:
        yield _(
            "The typical storey weighs only {weight}. Check the unit, and that no separator of thousands was read as the decimal mark.",
            weight=quantity(typical, "kN", 1),
        )
    if light := [floor for floor in floors if floor.weight_kN < LEAST_SHARE_OF_MEDIAN * typical]:
        yield _(
            "Storeys {names} weigh under 5% of the typical one, {weight}. Check the unit, and that no separator of thousands was read as the decimal mark.",
            names=_names(light),
            weight=quantity(typical, "kN", 1),
        )


def _of_typed_weights(floors: list[Floor]) -> Iterator[str]:
    lighter = [
        floor
        for floor in floors
        if floor.itemised_kN and floor.weight_kN - floor.seismic_live_kN < LEAST_SHARE_OF_ITEMS * floor.itemised_kN
    ]
    if lighter:
        yield _(
            "The typed weight of storeys {names} is under 90% of what their items and members weigh. The typed one is used: check it.",
            names=_names(lighter),
        )
