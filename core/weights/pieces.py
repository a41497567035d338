"""Items and members, reduced to what weighing them needs."""

from typing import NamedTuple

from cortante.core.common.errors import MissingInput
from cortante.core.common.language import _
from cortante.core.project.fields import Point
from cortante.core.project.records import Project
from cortante.core.project.storeys import storey_range
from cortante.core.project.validation import required
from cortante.core.weights.items import measure


class Piece(NamedTuple):
    """Something that weighs the same on each of some storeys; for each metre of their height if `per_height`."""

    kind: str
    storeys: range
    weight: float
    volume: float
    floor_area: float
    per_height: bool
    at: Point | None
    gyration: float = 0.0  # its own polar radius of gyration, squared
    live: float = 0.0
    from_model: bool = False


def storey_heights(project: Project) -> list[float]:
    if not project.storeys:
        raise MissingInput(_("The building has no storeys: add them."), ("storeys",))
    return [required(storey, "height_m", ("storeys", index)) for index, storey in enumerate(project.storeys)]


def pieces_of(project: Project) -> list[Piece]:
    count = len(storey_heights(project))
    pieces = [
        Piece(
            item.kind or "",
            storey_range(item.storeys, count, ("items", index)),
            *measure(item, ("items", index)),
            item.at_m,
        )
        for index, item in enumerate(project.items)
    ]
    if project.has_model or project.slabs:
        from cortante.core.weights.self_weight import member_pieces

        pieces += member_pieces(project)
    return pieces
