"""The separation from the lot line (A.6.5.2)."""

from cortante.core.common.language import N_, _
from cortante.core.common.numbers import exceeds, fixed
from cortante.core.seismic.case import SeismicInput
from cortante.core.seismic.verdicts import Verdict, at_least

# Table A.6.5-1, for up to two storeys, three, and more.
_SETBACKS = {
    "street": (0.0, 0.0, 0.0),
    "apart": (0.0, 0.0, 0.01),
    "aligned": (0.0, 0.0, 0.02),
    "not_aligned": (0.0, 0.01, 0.03),
}


def separation_verdict(case: SeismicInput) -> Verdict:
    building, place = case.project.building, ("building", "neighbour")
    if case.hazard.site.hazard_zone == "low":
        return Verdict("pass", _("None is required in the low hazard zone."), place)
    count = sum(2 if exceeds(floor.height_m, 6) else 1 for floor in case.floors)
    if building.neighbour is None and count > 2:
        return Verdict("not_checked", _("Say what stands across the lot line."), place)
    share = _SETBACKS[building.neighbour or "street"][min(max(count - 2, 0), 2)]
    for floor in case.floors:
        floor.separation_m = share * floor.elevation_m
    if not share:
        return Verdict("pass", _("None is required for this height and neighbour."), place)
    needed = case.log.step(
        N_("Separation of the top floor"), "s = {c}·{h}", share * case.height, "m", "A.6.5-1", c=share, h=case.height
    )
    if building.lot_gap_m is None:
        return Verdict(
            "not_checked",
            _("The top floor needs {needed} m: enter the gap that it has.", needed=fixed(needed, 3)),
            ("building", "lot_gap_m"),
        )
    message = _(
        "The top floor needs {needed} m, and has {gap} m.", needed=fixed(needed, 3), gap=fixed(building.lot_gap_m, 3)
    )
    return at_least(building.lot_gap_m, needed, message, ("building", "lot_gap_m"))
