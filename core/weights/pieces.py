"""Items and members, reduced to what weighing them needs."""

from functools import lru_cache

from msgspec import Struct

from cortante.core.common.errors import InputError, MissingInput
from cortante.core.common.language import _
from cortante.core.project.fields import MOST_ROWS, Point
from cortante.core.project.items import Item
from cortante.core.project.records import Project
from cortante.core.project.storeys import storey_range
from cortante.core.project.validation import required
from cortante.core.weights.items import measure


class Piece(Struct, frozen=True):
    """Something that weighs the same on each of some storeys. An opening's figures are negative."""

    kind: str
    storeys: range
    weight: float  # kN
    volume: float  # m³ of concrete
    floor_area: float  # m²
    per_height: bool  # whether the weight and the volume are for each metre of the storey's height
    at: Point | None  # its centre in plan, if that is known
    gyration: float = 0.0  # m²: its own polar radius of gyration, squared
    live: float = 0.0  # kN
    from_model: bool = False


def storey_heights(project: Project) -> list[float]:
    """Each storey's height in m, from the bottom up. All must be given."""
    if not project.storeys:
        raise MissingInput(_("The building has no storeys: add them."), ("storeys",))
    return [required(storey, "height_m", ("storeys", index)) for index, storey in enumerate(project.storeys)]


def pieces_of(project: Project) -> list[Piece]:
    """The pieces of the take-off's items, and then those of the model."""
    count = len(storey_heights(project))
    pieces = [_item_piece(item, count, row) for row, item in enumerate(project.items)]
    if project.has_geometry:
        from cortante.core.weights.self_weight import member_pieces  # it loads numpy, which only a model needs

        pieces += member_pieces(project)
    return pieces


def _item_piece(item: Item, storey_count: int, row: int) -> Piece:
    try:
        return _piece(item, storey_count)
    except InputError as error:
        # The path is added here, so that an item is found in the cache whichever row it moves to.
        raise type(error)(error.reason, ("items", row, *error.path)) from None


@lru_cache(maxsize=2 * MOST_ROWS)
def _piece(item: Item, storey_count: int) -> Piece:
    storeys = storey_range(item.storeys, storey_count, ())
    measured = measure(item)
    assert item.kind is not None  # measure refuses an item that has none
    return Piece(
        kind=item.kind,
        storeys=storeys,
        weight=measured.weight,
        volume=measured.volume,
        floor_area=measured.floor_area,
        per_height=measured.per_height,
        at=item.at_m,
    )
