"""Concrete, reinforcement and cost."""

from collections import defaultdict

from cortante.core.common.errors import InputError
from cortante.core.common.language import _
from cortante.core.common.steps import Log
from cortante.core.project.items import KINDS, Cost
from cortante.core.project.records import Project
from cortante.core.results import Floor, Quantities, Quantity
from cortante.core.weights.pieces import Piece


def quantities(project: Project, pieces: list[Piece], floors: list[Floor], log: Log) -> Quantities:
    volumes = _volumes(pieces, [floor.height_m for floor in floors])
    prices = _prices(project)
    shared = sum(sum(by_storey) for kind, by_storey in volumes.items() if kind not in prices)
    kinds = []
    for kind, label in KINDS:
        if kind in volumes:
            volume = sum(volumes[kind])
            price = prices.get(kind) or prices.get(None, Cost())
            steel = _steel(price, volume, volume if kind in prices else shared)
            cost = (
                None
                if price.concrete_price is None or (steel and price.steel_price is None)
                else volume * price.concrete_price + (steel or 0) * (price.steel_price or 0)
            )
            if cost is None and any(row.concrete_price is not None for row in project.costs):
                log.warn(_("{kind}: a price is missing, so there is no total cost.", kind=_(label)))
            if steel is None and any(row.steel_kg or row.steel_kg_m3 for row in project.costs):
                log.warn(_("{kind}: no reinforcement is given, so the totals leave it out.", kind=_(label)))
            kinds.append(Quantity(kind, volume, volumes[kind], steel, cost))
    return Quantities(
        kinds,
        concrete_m3=_total([kind.concrete_m3 for kind in kinds]),
        steel_kg=_total([kind.steel_kg for kind in kinds if kind.steel_kg is not None]),
        cost=_total([kind.cost for kind in kinds]),
        area_m2=_total([floor.area_m2 for floor in floors]),
    )


def _volumes(pieces: list[Piece], heights: list[float]) -> dict[str, list[float]]:
    groups: dict[tuple[str, range, bool], float] = defaultdict(float)
    for piece in pieces:
        if piece.volume:
            groups[piece.kind, piece.storeys, piece.per_height] += piece.volume
    volumes: dict[str, list[float]] = defaultdict(lambda: [0.0] * len(heights))
    for (kind, storeys, per_height), volume in groups.items():
        for index in storeys:
            volumes[kind][index] += volume * (heights[index] if per_height else 1)
    return dict(volumes)


def _prices(project: Project) -> dict[str | None, Cost]:
    prices: dict[str | None, Cost] = {}
    for index, row in enumerate(project.costs):
        if row.kind in prices:
            raise InputError(
                _("Two rows price the same kind of member. Remove one, or change its kind."), ("costs", index, "kind")
            )
        prices[row.kind] = row
    return prices


def _steel(price: Cost, volume: float, priced_volume: float) -> float | None:
    if price.steel_kg is not None:
        return price.steel_kg * volume / priced_volume if priced_volume else price.steel_kg
    return None if price.steel_kg_m3 is None else price.steel_kg_m3 * volume


def _total(values: list[float | None]) -> float | None:
    return None if not values or None in values else sum(value or 0.0 for value in values)
