"""Whether the declared structural system is the one that the model's members make."""

from itertools import pairwise

from cortante.core.common.errors import FieldPath
from cortante.core.common.language import _
from cortante.core.common.text import printable
from cortante.core.common.units import quantity
from cortante.core.seismic.case import DirectionAnalysis, SeismicInput
from cortante.core.seismic.verdicts import Verdict, with_remark

_MOST_NAMED = 8


def walls_in_a_frame(case: SeismicInput, axis: str, system: str, place: FieldPath) -> Verdict | None:
    """A moment frame takes the whole earthquake on its beams and columns (A.3.2.1.3)."""
    if not (case.model and case.model.framing.has_walls(axis)):
        return None
    message = _("{system} is a moment frame, but the model has walls. Choose a system with walls.", system=system)
    return Verdict("fail", message, place)


def lacks_walls(system: str, place: FieldPath) -> Verdict:
    """The failure of a system whose model has none of the walls that it names."""
    return Verdict(
        "fail",
        _("{system} needs walls, and the model has none. Add them, or choose a system of frames.", system=system),
        place,
    )


def lacks_frames(case: SeismicInput, system: str, place: FieldPath) -> Verdict | None:
    """For a system whose frames take part of the earthquake."""
    if case.model is None or case.model.framing.columns:
        return None
    message = _("{system} needs frames, and the model has no columns. Choose a system of walls.", system=system)
    return Verdict("fail", message, place)


def lacks_beams(case: SeismicInput, axis: str, system: str, place: FieldPath) -> Verdict | None:
    """Columns without beams are cantilevers, or carry flat slabs, and both have a lower R than a frame."""
    if case.model is None or case.model.framing.has_beams(axis):
        return None
    message = _("{system} needs beams, and the model has none. Add them, or choose another system.", system=system)
    return Verdict("not_checked", message, place)


def stiff_on_flexible(case: SeismicInput, axis: str) -> Verdict | None:
    """A.3.2.4.4 and Table A.3-5: a stiffer system may not stop before the base, in whole or in part."""
    if case.model is None:
        return None
    framing = case.model.framing
    for floor, (below, above) in zip(case.floors[1:], pairwise(framing.walls(axis)), strict=True):
        if above and not below:
            message = _(
                "The walls of storey {storey} stand on a storey that has none: a stiff system on a flexible one is not allowed. Take them to the base.",
                storey=printable(floor.name),
            )
            return Verdict("fail", message, (*above[0].path, "storeys"))
    stopping = framing.stopping_walls(axis)
    if not stopping:
        return None
    names = [printable(wall.name) for wall in stopping[:_MOST_NAMED]]
    if len(stopping) > _MOST_NAMED:
        names.append("...")
    message = _(
        "These walls stop before the base: {names}. Show that they do not make a stiff system on a flexible one.",
        names=", ".join(names),
    )
    return Verdict("not_checked", message, (*stopping[0].path, "storeys"))


def with_wall_share(verdict: Verdict, analysis: DirectionAnalysis) -> Verdict:
    """Add what the model's walls take of the base shear, where they take any."""
    share = analysis.result.wall_share
    if not share:
        return verdict
    return with_remark(verdict, _("The walls take {share} of the base shear.", share=quantity(share, "%", 0)))
