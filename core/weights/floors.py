"""Each floor's seismic weight and centre of mass."""

from collections.abc import Callable
from itertools import accumulate

from cortante.core.common.errors import FieldPath, InputError, MissingInput
from cortante.core.common.language import _
from cortante.core.common.messages import storeys_in_words
from cortante.core.common.steps import Log
from cortante.core.common.text import printable
from cortante.core.common.units import quantity
from cortante.core.project.building import Storey
from cortante.core.project.fields import Point
from cortante.core.project.records import Project
from cortante.core.results import Floor
from cortante.core.weights.overlap import overlap_warnings, weighed_tallies
from cortante.core.weights.pieces import Piece, storey_heights
from cortante.core.weights.tally import Tally
from cortante.core.weights.warnings import weight_warnings

LiveShare = Callable[[Storey, bool], float]
"""From a storey, and whether it is the roof, to the part of its live load that is seismic weight."""

LEAST_SHARE_OF_PLAN = 0.95
_A_LINE_M = 0.01


def floors_of(project: Project, pieces: list[Piece], live_share: LiveShare) -> list[Floor]:
    """The floors as far as they are known: one without a weight yet weighs nothing."""
    heights = storey_heights(project)
    elevations = list(accumulate(heights))
    tallies = weighed_tallies(project, pieces, heights)
    floors = []
    for index, storey in enumerate(project.storeys):
        tally = tallies[index]
        is_roof = index == len(heights) - 1
        live = _live_load(storey, tally)
        seismic_live = 0.0
        if live:
            seismic_live = live * live_share(storey, is_roof)
        dead = storey.weight_kN or tally.weight
        modelled = _model_plan(project, index)
        plan = storey.plan_m or modelled
        floor = Floor(
            name=project.storey_name(index),
            height_m=heights[index],
            elevation_m=elevations[index],
            weight_kN=dead + seismic_live if dead else 0.0,
            weight_typed=storey.weight_kN is not None,
            itemised_kN=tally.weight,
            by_kind_kN=tally.by_kind,
            live_kN=live,
            seismic_live_kN=seismic_live,
            area_m2=_area(tally, plan),
            plan_m=_plan_for_torsion(storey.plan_m, modelled),
            mass_centre_m=storey.mass_centre_m or tally.centre,
            unplaced_share=_unplaced_share(tally),
            gyration_m2=_gyration(storey, tally, plan),
        )
        floors.append(floor)
    return floors


def weigh(project: Project, pieces: list[Piece], live_share: LiveShare, log: Log) -> list[Floor]:
    """The floors, once every one has a weight, with a warning for each weight that is unlikely."""
    floors = floors_of(project, pieces, live_share)
    for index, (storey, floor) in enumerate(zip(project.storeys, floors, strict=True)):
        if not floor.weight_typed:
            _require_items(floor, ("storeys", index, "weight_kN"))
        if storey.storage and not floor.live_kN:
            log.warn(
                _(
                    "There is storage but no live load at {storey}, so none was added to its weight.",
                    storey=storeys_in_words(floor.name),
                )
            )
    for warning in (*overlap_warnings(project, pieces), *weight_warnings(project, floors)):
        log.warn(warning)
    return floors


def _require_items(floor: Floor, path: FieldPath) -> None:
    name = printable(floor.name)
    if floor.itemised_kN is None:
        raise MissingInput(_("Storey {name} has no weight: type it, or list its items.", name=name), path)
    if floor.itemised_kN < 1e-6:
        weight = quantity(floor.itemised_kN, "kN", 1)
        raise InputError(
            _("The items of storey {name} add up to {weight}. Check its openings.", name=name, weight=weight), path
        )


def _live_load(storey: Storey, tally: Tally) -> float | None:
    """The typed one, or else the slabs'."""
    if storey.live_kN is not None:
        return storey.live_kN
    return tally.live or None


def _area(tally: Tally, plan: Point | None) -> float | None:
    """The slabs' area, or else the plan's. Members in one line cover none."""
    if tally.area > 0:
        return tally.area
    if plan and min(plan) > _A_LINE_M:
        return plan[0] * plan[1]
    return None


def _unplaced_share(tally: Tally) -> float | None:
    if not tally.weight:
        return None
    return max(1 - tally.placed / tally.weight, 0.0)


def _plan_for_torsion(typed: Point | None, modelled: Point | None) -> Point | None:
    if not (typed and modelled):
        return typed or modelled
    return _side_for_torsion(typed[0], modelled[0]), _side_for_torsion(typed[1], modelled[1])


def _side_for_torsion(typed: float, modelled: float) -> float:
    """A typed size wins, unless the model's members reach clearly beyond it: a smaller plan has less accidental torsion."""
    if typed < LEAST_SHARE_OF_PLAN * modelled:
        return modelled
    return typed


def _model_plan(project: Project, index: int) -> Point | None:
    if not project.has_geometry:
        return None
    from cortante.core.geometry.extent import plan_size

    return plan_size(project, index)


def _gyration(storey: Storey, tally: Tally, plan: Point | None) -> float | None:
    """The squared radius of gyration. Weight that is typed, or has no position, is spread evenly over the plan."""
    if storey.gyration_m2 is not None:
        return storey.gyration_m2
    if plan is None:
        return None
    even = (plan[0] ** 2 + plan[1] ** 2) / 12
    if storey.weight_kN or not tally.weight or not tally.centre:
        return even
    placed = tally.polar - tally.placed * (tally.centre[0] ** 2 + tally.centre[1] ** 2)
    own = (placed + (tally.weight - tally.placed) * even) / tally.weight
    if own <= 1e-6:  # all of it is at one point
        return even
    return own
