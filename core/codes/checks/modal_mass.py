"""Whether the modes move enough of the building's mass (A.5.4.2)."""

from cortante.core.codes.checks.measures import beside
from cortante.core.codes.checks.verdicts import Verdict, at_least, check
from cortante.core.common.errors import InputError
from cortante.core.common.language import _
from cortante.core.common.units import quantity
from cortante.core.project.records import AXES
from cortante.core.results import Check, ModeResult
from cortante.core.seismic.inputs import SeismicInput
from cortante.core.seismic.modes import mass_ratio

LEAST_MASS = 0.90
_WHOLE_WITH_ROUNDING = 1.02


def modal_mass_checks(seismic: SeismicInput) -> dict[str, Check]:
    """A.5.4.2: the modes must move 90% of the mass in each direction. Without modes there is no such check."""
    if not seismic.modes:
        return {}
    verdicts = [_mass_verdict(seismic.modes, axis) for axis in AXES]
    return {"modal_mass": check(_("Participating mass"), seismic.code.clauses.modal_mass, *verdicts)}


def _mass_verdict(modes: list[ModeResult], axis: str) -> Verdict:
    total = sum(mass_ratio(mode, axis) for mode in modes)
    shown = quantity(total, "%", 1)
    if total > _WHOLE_WITH_ROUNDING:
        message = _(
            "The modes' masses add up to {total}. Give each mode's own ratio, not the running sum.", total=shown
        )
        raise InputError(message, ("modes",))
    message = _("The modes move {total} of the mass; 90% is needed.", total=shown)
    return at_least(total, LEAST_MASS, message, ("modes",), beside(total, LEAST_MASS, "%", 1))
