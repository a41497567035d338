"""Concrete, reinforcement and cost."""

from collections import defaultdict

from msgspec.structs import replace

from cortante.core.errors import InputError
from cortante.core.language import _
from cortante.core.project.items import KINDS, Cost, Item
from cortante.core.project.members import Material
from cortante.core.project.records import Project
from cortante.core.results import Floor, Quantities, Quantity
from cortante.core.steps import Log
from cortante.core.weights.items import is_concrete, own_keys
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


def concrete_modulus(strength_MPa: float, rule: str, density_kg_m3: float) -> float:
    """E in MPa: "4700" or "3900" times √f'c, or the "lightweight" 0.043·w^1.5·√f'c."""
    return float((0.043 * density_kg_m3**1.5 if rule == "lightweight" else float(rule)) * strength_MPa**0.5)


def with_concrete(project: Project, unit_weight: float, modulus_MPa: float) -> Project:
    """Change all the project's concrete, in the take-off and in the model, to another."""

    def item(old: Item) -> Item:
        changes = "concrete" in own_keys(old) and is_concrete(old.concrete, old.unit_weight_kN_m3)
        return replace(old, unit_weight_kN_m3=unit_weight, concrete=True) if changes else old

    def material(old: Material) -> Material:
        changes = is_concrete(old.concrete, old.unit_weight_kN_m3)
        return (
            replace(old, unit_weight_kN_m3=unit_weight, elastic_modulus_MPa=modulus_MPa, concrete=True)
            if changes
            else old
        )

    return replace(project, items=tuple(map(item, project.items)), materials=tuple(map(material, project.materials)))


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
