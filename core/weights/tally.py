"""Sums of weight, area and moments, floor by floor."""

from collections import defaultdict

from msgspec import Struct

from cortante.core.project.fields import Point
from cortante.core.weights.pieces import Piece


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
