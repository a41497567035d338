"""Each floor's seismic weight and centre of mass."""

from collections.abc import Callable
from itertools import accumulate

from cortante.core.common.errors import InputError, MissingInput
from cortante.core.common.language import N_, _
from cortante.core.common.steps import Force, Log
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
LEAST_SHARE_OF_PLAN = 0.95


def floors_of(project: Project, pieces: list[Piece], live_share: LiveShare) -> list[Floor]:
    """The floors as far as they are known: one without a weight yet weighs nothing."""
    heights = storey_heights(project)
    floors = []
    for index, (storey, tally, elevation) in enumerate(
        zip(project.storeys, weighed_tallies(project, pieces, heights), accumulate(heights), strict=True)
    ):
        live = storey.live_kN if storey.live_kN is not None else tally.live or None
        seismic_live = (live or 0.0) * live_share(storey, index == len(heights) - 1)
        dead = storey.weight_kN or tally.weight or 0.0
        modelled = _model_plan(project, index)
        plan = storey.plan_m or modelled
        floors.append(
            Floor(
                name=project.storey_name(index),
                height_m=heights[index],
                elevation_m=elevation,
                weight_kN=dead + seismic_live if dead else 0.0,
                weight_typed=storey.weight_kN is not None,
                itemised_kN=tally.weight,
                by_kind_kN=tally.by_kind,
                live_kN=live,
                seismic_live_kN=seismic_live,
                area_m2=tally.area if tally.area > 0 else plan[0] * plan[1] if plan else None,
                plan_m=_plan_for_torsion(storey.plan_m, modelled),
                mass_centre_m=storey.mass_centre_m or tally.centre,
                unplaced_share=max(1 - tally.placed / tally.weight, 0.0) if tally.weight else None,
                gyration_m2=_gyration(storey, tally, plan),
            )
        )
    return floors


def weigh(project: Project, pieces: list[Piece], live_share: LiveShare, log: Log) -> list[Floor]:
    floors = floors_of(project, pieces, live_share)
    for index, (storey, floor) in enumerate(zip(project.storeys, floors, strict=True)):
        name, path = printable(floor.name), ("storeys", index, "weight_kN")
        if not floor.weight_typed and floor.itemised_kN is None:
            raise MissingInput(_("Storey {name} has no weight: type it, or list its items.", name=name), path)
        dead = storey.weight_kN or floor.itemised_kN or 0.0
        if dead < 1e-6:
            raise InputError(
                _(
                    "The items of storey {name} add up to {weight}. Check its openings.",
                    name=name,
                    weight=quantity(dead, "kN", 1),
                ),
                path,
            )
        if floor.seismic_live_kN and floor.live_kN:
            share = floor.seismic_live_kN / floor.live_kN
            log.of(storey=index).step(
                N_("Weight with its share of live load"),
                "w = {D} + {f}·{L}",
                floor.weight_kN,
                "kN",
                "A.4.0",
                D=Force(dead),
                f=share,
                L=Force(floor.live_kN),
            )
        if storey.storage and not floor.live_kN:
            log.warn(
                _("Storey {name} is for storage but has no live load, so none was added to its weight.", name=name)
            )
    for warning in (*overlap_warnings(project, pieces), *weight_warnings(project, floors)):
        log.warn(warning)
    log.given(
        N_("Seismic weight"),
        "W",
        sum(floor.weight_kN for floor in floors),
        "kN",
        "A.4.3.1",
        origin=_("sum of the floors"),
    )
    return floors


def _plan_for_torsion(typed: Point | None, modelled: Point | None) -> Point | None:
    """A typed size wins, unless the model's members reach clearly beyond it: a smaller plan has less accidental torsion."""
    if not (typed and modelled):
        return typed or modelled
    width, length = (
        own if given < LEAST_SHARE_OF_PLAN * own else given for given, own in zip(typed, modelled, strict=True)
    )
    return width, length


def _model_plan(project: Project, index: int) -> Point | None:
    if not (project.has_model or project.slabs):
        return None
    from cortante.core.geometry.members import plan_size

    return plan_size(project, index)


def _gyration(storey: Storey, tally: Tally, plan: Point | None) -> float | None:
    """The squared radius of gyration. Weight that is typed, or has no position, is spread evenly over the plan."""
    if plan is None:
        return None
    even = (plan[0] ** 2 + plan[1] ** 2) / 12
    if storey.weight_kN or not tally.weight or not tally.centre:
        return even
    placed = tally.polar - tally.placed * (tally.centre[0] ** 2 + tally.centre[1] ** 2)
    own = (placed + (tally.weight - tally.placed) * even) / tally.weight
    return own if own > 1e-6 else even
