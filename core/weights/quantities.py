"""Concrete, reinforcement and cost."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from cortante.core.common.errors import InputError
from cortante.core.common.language import _
from cortante.core.common.steps import Log
from cortante.core.project.items import WEIGHED_KINDS, Cost
from cortante.core.project.records import Project
from cortante.core.results import Floor, Quantities, Quantity
from cortante.core.weights.pieces import Piece


def quantities(project: Project, pieces: list[Piece], floors: list[Floor], log: Log) -> Quantities:
    """The concrete, reinforcement and cost of each kind of member, and their totals."""
    volumes = _volumes(pieces, [floor.height_m for floor in floors])
    kinds = _priced_kinds(volumes, _prices(project))
    for warning in _gaps_in_costs(kinds, project.costs):
        log.warn(warning)
    return Quantities(
        kinds=kinds,
        concrete_m3=_total([kind.concrete_m3 for kind in kinds]),
        steel_kg=_total([kind.steel_kg for kind in kinds if kind.steel_kg is not None]),
        cost=_total([kind.cost for kind in kinds]),
        area_m2=_total([floor.area_m2 for floor in floors]),
    )


def _volumes(pieces: list[Piece], heights: list[float]) -> dict[str, list[float]]:
    """Each storey's concrete in m³, for every kind that has some."""
    groups: dict[tuple[str, range, bool], float] = defaultdict(float)
    for piece in pieces:
        if piece.volume != 0:
            groups[piece.kind, piece.storeys, piece.per_height] += piece.volume
    volumes: dict[str, list[float]] = {}
    for (kind, storeys, per_height), volume in groups.items():
        by_storey = volumes.setdefault(kind, [0.0] * len(heights))
        for index in storeys:
            if per_height:
                by_storey[index] += volume * heights[index]
            else:
                by_storey[index] += volume
    return volumes


def _prices(project: Project) -> dict[str | None, Cost]:
    """The rows of costs by kind. The general row, which prices every kind without its own, is under None."""
    prices: dict[str | None, Cost] = {}
    for index, row in enumerate(project.costs):
        if row.kind in prices:
            raise InputError(
                _("Two rows price the same kind of member. Remove one, or change its kind."), ("costs", index, "kind")
            )
        prices[row.kind] = row
    return prices


def _priced_kinds(volumes: dict[str, list[float]], prices: dict[str | None, Cost]) -> list[Quantity]:
    general_price = prices.get(None, Cost())
    general_volume = sum(sum(by_storey) for kind, by_storey in volumes.items() if kind not in prices)
    kinds = []
    for kind, _label in WEIGHED_KINDS:
        if kind not in volumes:
            continue
        volume = sum(volumes[kind])
        if kind in prices:
            price = prices[kind]
            steel = _steel(price, volume, volume)
        else:
            price = general_price
            steel = _steel(price, volume, general_volume)
        cost = _cost(price, volume, steel)
        kinds.append(Quantity(kind=kind, concrete_m3=volume, by_storey_m3=volumes[kind], steel_kg=steel, cost=cost))
    return kinds


def _steel(price: Cost, volume: float, priced_volume: float) -> float | None:
    """The kg of reinforcement in a volume, if known. A row's total is shared over all the volume that it prices."""
    if price.steel_kg is not None:
        if priced_volume == 0:
            return price.steel_kg
        return price.steel_kg * volume / priced_volume
    if price.steel_kg_m3 is not None:
        return price.steel_kg_m3 * volume
    return None


def _cost(price: Cost, volume: float, steel_kg: float | None) -> float | None:
    """The cost of some concrete, with its reinforcement if that is given. None if a price that it needs is missing."""
    if price.concrete_price is None:
        return None
    concrete_cost = volume * price.concrete_price
    if steel_kg is None or steel_kg == 0:
        return concrete_cost
    if price.steel_price is None:
        return None
    return concrete_cost + steel_kg * price.steel_price


def _gaps_in_costs(kinds: Sequence[Quantity], costs: Sequence[Cost]) -> Iterator[str]:
    """Warnings about the kinds that lack a price or reinforcement, where some row gives one."""
    any_price = any(row.concrete_price is not None for row in costs)
    any_steel = any(row.steel_kg or row.steel_kg_m3 for row in costs)
    labels = dict(WEIGHED_KINDS)
    for quantity in kinds:
        label = labels[quantity.kind]
        if any_price and quantity.cost is None:
            yield _("{kind}: a price is missing, so there is no total cost.", kind=_(label))
        if any_steel and quantity.steel_kg is None:
            yield _("{kind}: no reinforcement is given, so the totals leave it out.", kind=_(label))


def _total(values: Sequence[float | None]) -> float | None:
    """The sum, or None if there is nothing to add or some value is unknown."""
    known = [value for value in values if value is not None]
    if not known or len(known) < len(values):
        return None
    return sum(known)
