"""A take-off and a model may both hold the structure. The project's `weigh` says which of them gives its weight."""

from collections.abc import Iterator
from typing import NamedTuple

from msgspec.structs import replace

from cortante.core.common.language import _
from cortante.core.common.units import quantity
from cortante.core.project.records import Project
from cortante.core.weights.pieces import Piece, storey_heights
from cortante.core.weights.tally import Tally, tallies

# Each kind of item that a model also has, and the member that it is.
_MEMBERS = {"beam": "beam", "column": "column", "wall": "wall", "slab": "slab", "ribbed_slab": "slab"}


class Sources(NamedTuple):
    """The model's pieces, the take-off's pieces of structure, and its other pieces, which always count."""

    model: list[Piece]
    take_off: list[Piece]
    others: list[Piece]


def holds_structure_twice(project: Project) -> bool:
    """Whether there is a model, and the take-off has beams, columns, walls or slabs."""
    if not (project.has_model or project.slabs):
        return False
    return any(item.kind in _MEMBERS and not item.opening for item in project.items)


def may_weigh_twice(project: Project) -> bool:
    """Whether both are being added without the user having said so."""
    return project.weigh is None and holds_structure_twice(project)


def weighed(project: Project, pieces: list[Piece]) -> list[Piece]:
    """The pieces that count. The choice applies only while both hold the structure."""
    if project.weigh in (None, "both") or not holds_structure_twice(project):
        return pieces
    sources = _sources(pieces)
    return sources.others + (sources.model if project.weigh == "model" else sources.take_off)


def weighed_tallies(project: Project, pieces: list[Piece], heights: list[float]) -> list[Tally]:
    """Each floor's sums. Whichever is weighed, the floor has one area, and its slabs' live load."""
    counted = tallies(weighed(project, pieces), heights)
    if not holds_structure_twice(project):
        return counted
    sources = _sources(pieces)
    floors = []
    for tally, model, items in zip(
        counted, tallies(sources.model, heights), tallies(sources.take_off, heights), strict=True
    ):
        placed = _placed_like(tally, model) if project.weigh == "take_off" else tally
        floors.append(replace(placed, area=max(model.area, items.area), live=model.live))
    return floors


def overlap_warnings(project: Project, pieces: list[Piece]) -> Iterator[str]:
    """Both sums while the question is open. Once it is answered, what was left out."""
    if project.weigh == "both" or not holds_structure_twice(project):
        return
    sources = _sources(pieces)
    heights = storey_heights(project)
    sums = {"model": _total(sources.model, heights), "take_off": _total(sources.take_off, heights)}
    if project.weigh is None:
        yield _(
            "The structure may be weighed twice: the take-off's {take_off} and the model's {model} are added. Choose which to weigh: under Weights, or with the key weigh.",
            **sums,
        )
        return
    if project.weigh == "model":
        yield _("The model's {model} are weighed. The take-off's {take_off} of structure are left out.", **sums)
        missing = _members(sources.take_off) - _members(sources.model)
    else:
        yield _("The take-off's {take_off} of structure are weighed. The model's {model} are left out.", **sums)
        missing = _members(sources.model) - _members(sources.take_off)
    if missing:
        labels = {"beam": _("Beams"), "column": _("Columns"), "wall": _("Walls"), "slab": _("Slabs")}
        yield _(
            "These are only in the one that is left out, so they weigh nothing: {kinds}.",
            kinds=", ".join(label.lower() for kind, label in labels.items() if kind in missing),
        )


def _sources(pieces: list[Piece]) -> Sources:
    items = [piece for piece in pieces if not piece.from_model]
    return Sources(
        model=[piece for piece in pieces if piece.from_model],
        take_off=[piece for piece in items if piece.kind in _MEMBERS],
        others=[piece for piece in items if piece.kind not in _MEMBERS],
    )


def _members(pieces: list[Piece]) -> set[str]:
    return {_MEMBERS[piece.kind] for piece in pieces}


def _total(pieces: list[Piece], heights: list[float]) -> str:
    return quantity(sum(sum(tally.by_kind.values()) for tally in tallies(pieces, heights)), "kN", 1)


def _placed_like(tally: Tally, model: Tally) -> Tally:
    """Spread the weight that has no position as the model's own weight is, so that the floor keeps a centre of mass."""
    if tally.weight is None or model.centre is None:
        return tally
    share = (tally.weight - tally.placed) / model.placed
    return replace(
        tally,
        placed=tally.weight,
        moment_x=tally.moment_x + share * model.moment_x,
        moment_y=tally.moment_y + share * model.moment_y,
        polar=tally.polar + share * model.polar,
    )
