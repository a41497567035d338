"""A take-off and a model may both hold the structure. The project's `weigh` says which of them gives its weight."""

from collections.abc import Iterator
from typing import NamedTuple

from msgspec.structs import replace

from cortante.core.common.language import _
from cortante.core.common.units import quantity
from cortante.core.project.records import Project
from cortante.core.weights.pieces import Piece, storey_heights
from cortante.core.weights.tally import Tally, tallies

# Each kind of piece that is structure, and the member that it is.
_MEMBERS = {"beam": "beam", "column": "column", "wall": "wall", "slab": "slab", "ribbed_slab": "slab", "brace": "brace"}


class Sources(NamedTuple):
    """The model's pieces of structure, the take-off's, and the other pieces of both, which always count."""

    model: list[Piece]
    take_off: list[Piece]
    others: list[Piece]


def holds_structure_twice(project: Project) -> bool:
    """Whether there is a model, and the take-off has beams, columns, walls or slabs."""
    if not project.has_geometry:
        return False
    return any(item.kind in _MEMBERS and not item.opening for item in project.items)


def may_weigh_twice(project: Project) -> bool:
    """Whether both are being added without the user having said so."""
    return project.weigh is None and holds_structure_twice(project)


def chosen_source(project: Project) -> str | None:
    """The one that is weighed alone: "model" or "take_off". The choice applies only while both hold the structure."""
    if project.weigh in (None, "both") or not holds_structure_twice(project):
        return None
    return project.weigh


def weighs_some_items(project: Project) -> bool:
    """Whether anything in the take-off counts."""
    if chosen_source(project) == "model":
        return any(item.kind not in _MEMBERS for item in project.items)
    return bool(project.items)


def weighed(project: Project, pieces: list[Piece]) -> list[Piece]:
    """The pieces that count."""
    chosen = chosen_source(project)
    if chosen is None:
        return pieces
    sources = _sources(pieces)
    if chosen == "model":
        return sources.others + sources.model
    return sources.others + sources.take_off


def weighed_tallies(project: Project, pieces: list[Piece], heights: list[float]) -> list[Tally]:
    """Each floor's sums. Whichever is weighed, the floor has one area, and the model's live load."""
    counted = tallies(weighed(project, pieces), heights)
    if not holds_structure_twice(project):
        return counted
    sources = _sources(pieces)
    of_model = tallies([piece for piece in pieces if piece.from_model], heights)
    of_take_off = tallies(sources.take_off, heights)
    if project.weigh == "take_off":
        counted = [_placed_like(tally, model) for tally, model in zip(counted, of_model, strict=True)]
    return [
        replace(tally, area=max(model.area, take_off.area), live=model.live)
        for tally, model, take_off in zip(counted, of_model, of_take_off, strict=True)
    ]


def overlap_warnings(project: Project, pieces: list[Piece]) -> Iterator[str]:
    """Warnings that give both weights until the user chooses one, and then say what is left out."""
    if project.weigh == "both" or not holds_structure_twice(project):
        return
    sources = _sources(pieces)
    heights = storey_heights(project)
    model = _weight_text(sources.model, heights)
    take_off = _weight_text(sources.take_off, heights)
    if project.weigh is None:
        yield _(
            "The structure may be weighed twice: the take-off's {take_off} and the model's {model} are added.\nChoose which to weigh: under Weights, or with the key weigh.",
            model=model,
            take_off=take_off,
        )
        return
    if project.weigh == "model":
        yield _(
            "The model's {model} are weighed. The take-off's {take_off} of structure are left out.",
            model=model,
            take_off=take_off,
        )
        missing = _member_kinds(sources.take_off) - _member_kinds(sources.model)
    else:
        yield _(
            "The take-off's {take_off} of structure are weighed. The model's {model} are left out.",
            model=model,
            take_off=take_off,
        )
        missing = _member_kinds(sources.model) - _member_kinds(sources.take_off)
    if missing:
        labels = {
            "beam": _("Beams"),
            "column": _("Columns"),
            "wall": _("Walls"),
            "slab": _("Slabs"),
            "brace": _("Braces"),
        }
        yield _(
            "These are only in the one that is left out, so they weigh nothing: {kinds}.",
            kinds=", ".join(label.lower() for kind, label in labels.items() if kind in missing),
        )


def _sources(pieces: list[Piece]) -> Sources:
    structure = [piece for piece in pieces if piece.kind in _MEMBERS]
    return Sources(
        model=[piece for piece in structure if piece.from_model],
        take_off=[piece for piece in structure if not piece.from_model],
        others=[piece for piece in pieces if piece.kind not in _MEMBERS],
    )


def _member_kinds(pieces: list[Piece]) -> set[str]:
    return {_MEMBERS[piece.kind] for piece in pieces}


def _weight_text(pieces: list[Piece], heights: list[float]) -> str:
    """What some pieces weigh on all the floors together, with its unit."""
    floor_weights = [tally.weight for tally in tallies(pieces, heights) if tally.weight is not None]
    return quantity(sum(floor_weights), "kN", 1)


def _placed_like(tally: Tally, model: Tally) -> Tally:
    """Spread the weight that has no position as the model's own weight is, so that the floor keeps a centre of mass."""
    if tally.weight is None or model.centre is None:
        return tally
    unplaced = tally.weight - tally.placed
    share = unplaced / model.placed
    return replace(
        tally,
        placed=tally.weight,
        moment_x=tally.moment_x + share * model.moment_x,
        moment_y=tally.moment_y + share * model.moment_y,
        polar=tally.polar + share * model.polar,
    )
