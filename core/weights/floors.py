"""Each floor's seismic weight and centre of mass."""

from collections import defaultdict
from collections.abc import Callable
from itertools import accumulate

from msgspec import Struct

from cortante.core.errors import InputError, MissingInput
from cortante.core.language import N_, _
from cortante.core.project.building import Storey
from cortante.core.project.fields import Point
from cortante.core.project.records import Project
from cortante.core.results import Floor
from cortante.core.steps import Force, Log
from cortante.core.text import printable
from cortante.core.units import quantity
from cortante.core.weights.pieces import Piece, storey_heights

LiveShare = Callable[[Storey, bool], float]
PLAUSIBLE_KPA = (2.0, 25.0)
MOST_UNPLACED = 0.25


class Tally(Struct):
    """Sums over pieces: weight by kind, and the moments of the weight that has a position."""

    by_kind: dict[str, float] = {}
    area: float = 0.0
    live: float = 0.0
    placed: float = 0.0
    moment_x: float = 0.0
    moment_y: float = 0.0
    polar: float = 0.0

    @property
    def weight(self) -> float | None:
        return sum(self.by_kind.values()) if self.by_kind else None

    @property
    def centre(self) -> Point | None:
        return (self.moment_x / self.placed, self.moment_y / self.placed) if self.placed > 1e-9 else None

    def take(self, piece: Piece) -> None:
        self.by_kind[piece.kind] = self.by_kind.get(piece.kind, 0.0) + piece.weight
        self.area += piece.floor_area
        self.live += piece.live
        if piece.at is not None:
            x, y = piece.at
            self.placed += piece.weight
            self.moment_x += piece.weight * x
            self.moment_y += piece.weight * y
            self.polar += piece.weight * (x * x + y * y + piece.gyration)

    def add(self, other: "Tally", times: float) -> None:
        for kind, weight in other.by_kind.items():
            self.by_kind[kind] = self.by_kind.get(kind, 0.0) + times * weight
        for name in self.__struct_fields__[1:]:
            setattr(self, name, getattr(self, name) + times * getattr(other, name))


def tallies(pieces: list[Piece], heights: list[float]) -> list[Tally]:
    """Sum the pieces of each floor. What stands through a storey gives half to the floor above and half to the one below."""
    groups: dict[tuple[range, bool], Tally] = defaultdict(Tally)
    for piece in pieces:
        groups[piece.storeys, piece.per_height].take(piece)
    floors = [Tally() for _height in heights]
    for (storeys, per_height), group in groups.items():
        for index in storeys:
            floors[index].add(group, heights[index] / 2 if per_height else 1)
            if per_height and index:
                floors[index - 1].add(group, heights[index] / 2)
    return floors


def floors_of(project: Project, pieces: list[Piece], live_share: LiveShare) -> list[Floor]:
    """The floors as far as they are known: one without a weight yet weighs nothing."""
    heights = storey_heights(project)
    floors = []
    for index, (storey, tally, elevation) in enumerate(
        zip(project.storeys, tallies(pieces, heights), accumulate(heights), strict=True)
    ):
        live = storey.live_kN if storey.live_kN is not None else tally.live or None
        seismic_live = (live or 0.0) * live_share(storey, index == len(heights) - 1)
        dead = storey.weight_kN or tally.weight or 0.0
        plan = storey.plan_m or _model_plan(project, index)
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
                plan_m=plan,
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
    if vague := [
        floor.name
        for storey, floor in zip(project.storeys, floors, strict=True)
        if floor.mass_centre_m and not storey.mass_centre_m and (floor.unplaced_share or 0) > MOST_UNPLACED
    ]:
        log.warn(
            _(
                "The centre of mass of storeys {names} leaves out over a quarter of their weight. Give those items a position.",
                names=printable(", ".join(vague)),
            )
        )
    if odd := [floor for floor in floors if is_implausible(floor)]:
        log.warn(
            _(
                "The weight per m² is unusual on storeys {names}: {load}. Check that a weight was typed, not a mass, and its unit.",
                names=printable(", ".join(floor.name for floor in odd)),
                load=quantity(odd[0].weight_kN / (odd[0].area_m2 or 1), "kN/m²", 2),
            )
        )
    log.given(
        N_("Seismic weight"), "W", sum(floor.weight_kN for floor in floors), "kN", "A.4.3.1", _("sum of the floors")
    )
    return floors


def is_implausible(floor: Floor) -> bool:
    return bool(
        floor.area_m2
        and floor.weight_kN
        and not PLAUSIBLE_KPA[0] <= floor.weight_kN / floor.area_m2 <= PLAUSIBLE_KPA[1]
    )


def _model_plan(project: Project, index: int) -> Point | None:
    if not (project.has_model or project.slabs):
        return None
    from cortante.core.structure.members import plan_size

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
