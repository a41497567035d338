"""Sums of weight, area and moments, floor by floor."""

from collections import defaultdict
from collections.abc import Iterable

from msgspec import Struct

from cortante.core.project.fields import Point
from cortante.core.weights.pieces import Piece

_NO_WEIGHT = 1e-9  # kN


class Tally(Struct, frozen=True):
    """Sums over some pieces. The moments are about the origin, and of only the weight that has a position."""

    by_kind: dict[str, float] = {}  # kN
    area: float = 0.0  # m² of floor
    live: float = 0.0  # kN
    placed: float = 0.0  # kN that have a position
    moment_x: float = 0.0  # kN·m: weight times x
    moment_y: float = 0.0  # kN·m: weight times y
    polar: float = 0.0  # kN·m²

    @property
    def weight(self) -> float | None:
        """The whole weight in kN, or None if there are no pieces."""
        if not self.by_kind:
            return None
        return sum(self.by_kind.values())

    @property
    def centre(self) -> Point | None:
        """The centre of the weight that has a position, or None if none has."""
        if self.placed <= _NO_WEIGHT:
            return None
        return self.moment_x / self.placed, self.moment_y / self.placed

    def plus(self, other: "Tally", times: float) -> "Tally":
        """The sum of this tally and a multiple of another."""
        by_kind = dict(self.by_kind)
        for kind, weight in other.by_kind.items():
            by_kind[kind] = by_kind.get(kind, 0.0) + times * weight
        return Tally(
            by_kind=by_kind,
            area=self.area + times * other.area,
            live=self.live + times * other.live,
            placed=self.placed + times * other.placed,
            moment_x=self.moment_x + times * other.moment_x,
            moment_y=self.moment_y + times * other.moment_y,
            polar=self.polar + times * other.polar,
        )


def tallies(pieces: list[Piece], heights: list[float]) -> list[Tally]:
    """Each floor's sums. What stands through a storey gives half to the floor above and half to the one below."""
    groups: dict[tuple[range, bool], list[Piece]] = defaultdict(list)
    for piece in pieces:
        groups[piece.storeys, piece.per_height].append(piece)

    floors = [Tally() for _height in heights]
    for (storeys, per_height), group in groups.items():
        tally = _tally_of(group)
        for index in storeys:
            if per_height:
                half_height = heights[index] / 2
                floors[index] = floors[index].plus(tally, half_height)
                if index > 0:  # the lowest half goes to the base
                    floors[index - 1] = floors[index - 1].plus(tally, half_height)
            else:
                floors[index] = floors[index].plus(tally, 1)
    return floors


def _tally_of(pieces: Iterable[Piece]) -> Tally:
    by_kind: dict[str, float] = {}
    area = live = placed = moment_x = moment_y = polar = 0.0
    for piece in pieces:
        by_kind[piece.kind] = by_kind.get(piece.kind, 0.0) + piece.weight
        area += piece.floor_area
        live += piece.live
        if piece.at is not None:
            x, y = piece.at
            placed += piece.weight
            moment_x += piece.weight * x
            moment_y += piece.weight * y
            polar += piece.weight * (x * x + y * y + piece.gyration)
    return Tally(
        by_kind=by_kind,
        area=area,
        live=live,
        placed=placed,
        moment_x=moment_x,
        moment_y=moment_y,
        polar=polar,
    )
