"""Whether the code allows the spectrum that is used (A.2.9, A.2.10, A.10.9.2)."""

from cortante.core.analysis.case import Analysis, Case
from cortante.core.analysis.verdicts import Verdict, least_favourable
from cortante.core.codes.nsr10 import microzones
from cortante.core.codes.nsr10.places import place_of
from cortante.core.codes.nsr10.site import BELOW_ROCK, IMPORTANCE, LOW_IMPORTANCE, NEEDS_MICROZONE
from cortante.core.language import _
from cortante.core.numbers import brief, exceeds, fixed
from cortante.core.project.site import Site

_LONGEST_IN_A_MICROZONE = 2.5  # s


def spectrum_verdict(case: Case, analyses: list[Analysis], group: str) -> Verdict:
    """It passes unless the site, the use group or the period rules the spectrum out."""
    site = case.project.site
    return least_favourable(
        _origin(site),
        _microzonation(site, max(analysis.longest_period for analysis in analyses)),
        _limited_safety(site, group),
        Verdict("fail", _(BELOW_ROCK), ("site", "spectrum" if site.spectrum else "fa"))
        if case.hazard.below_rock
        else None,
        _importance(case, group),
        _lowered_coefficients(site),
        _modes_before_the_study(case),
    )


def _has_study(site: Site) -> bool:
    return bool(site.spectrum or (site.fa and site.fv))


def _origin(site: Site) -> Verdict:
    if _has_study(site):
        return Verdict(
            "pass", _("The spectrum rests on the site study."), ("site", "spectrum" if site.spectrum else "fa")
        )
    if site.microzone:
        return Verdict("pass", _("The spectrum is the microzone's."), ("site", "microzone"))
    return Verdict("pass", _("The national spectrum applies."), ("site", "soil"))


def _microzonation(site: Site, period: float) -> Verdict | None:
    """A.2.9.1, and the cities' own limit on the period."""
    city = microzones.city_of(place_of(site))
    if _has_study(site) or not microzones.is_in_force(city):
        return None
    if not site.microzone:
        return Verdict("fail", _(NEEDS_MICROZONE, city=city), ("site", "microzone"))
    if exceeds(period, _LONGEST_IN_A_MICROZONE):
        message = _(
            "T = {period} s, and above 2.5 s {city}'s microzonation asks for a site study. Enter its spectrum.",
            period=fixed(period, 3),
            city=city,
        )
        return Verdict("fail", message, ("site", "spectrum"))
    return None


def _limited_safety(site: Site, group: str) -> Verdict | None:
    """A.10.9.2.1 and A.10.9.2.5."""
    place = ("site", "level")
    if site.level != "limited_safety":
        return None
    if group == "IV":
        return Verdict(
            "fail", _("Use group IV takes the design earthquake, whatever its age. Choose that level."), place
        )
    if group == "III":
        message = _("Use group III takes the design earthquake, except some heritage buildings (A.10.9.2.5).")
        return Verdict("not_checked", message, place)
    return Verdict("pass", _("Limited safety holds only for a building from before 19 February 1998."), place)


def _importance(case: Case, group: str) -> Verdict | None:
    if not exceeds(IMPORTANCE[group], case.hazard.site.importance):
        return None
    return Verdict("fail", _(LOW_IMPORTANCE, value=brief(IMPORTANCE[group])), ("building", "importance"))


def _lowered_coefficients(site: Site) -> Verdict | None:
    """A decree may have changed the table, so a lower coefficient is not a failure. Nothing here supports it, though."""
    place = place_of(site)
    if place is None:
        return None
    for key in ("ae",) if site.level == "limited_safety" else ("aa", "av"):
        typed = getattr(site, key)
        listed = getattr(place, key)
        if typed and listed and exceeds(listed, typed):
            message = _(
                "The typed {symbol} = {typed} is below the municipality's {listed}. Remove it, or correct the table of coefficients and give the source.",
                symbol=key.title(),
                typed=brief(typed),
                listed=brief(listed),
            )
            return Verdict("not_checked", message, ("site", key))
    return None


def _modes_before_the_study(case: Case) -> Verdict | None:
    """A study that only falls from its first point does not show its peak, where the higher modes may lie."""
    spectrum = case.hazard.curves[0].spectrum
    is_falling = spectrum.shortest > 0 and spectrum.plateau_end == spectrum.shortest
    if not (is_falling and any(mode.period_s < spectrum.shortest for mode in case.modes)):
        return None
    message = _(
        "The site study's spectrum starts at {start} s, after the periods of the higher modes. Add points at shorter periods.",
        start=brief(spectrum.shortest),
    )
    return Verdict("not_checked", message, ("site", "spectrum"))
