"""Zone, ground, R and the spectra."""

from typing import NamedTuple

from cortante.core.codes.covenin1756 import NAME
from cortante.core.common.errors import InputError
from cortante.core.common.language import N_, _
from cortante.core.common.numbers import brief
from cortante.core.common.steps import Log, typed_origin, unconfirmed
from cortante.core.project.records import Project
from cortante.core.project.site import Site
from cortante.core.project.validation import one_of, required
from cortante.core.results import SiteResult
from cortante.core.seismic.design_code import importance_of
from cortante.core.seismic.hazard import Curve, Hazard
from cortante.core.spectrum import Branch, Piecewise


class Form(NamedTuple):
    t_star: float
    beta: float
    p: float


class Ground(NamedTuple):
    """The spectral form and φ for zones 1 to 4, and for zones 5 to 7."""

    label: str
    low_zones: tuple[str, float]
    high_zones: tuple[str, float]


AO = {1: 0.10, 2: 0.15, 3: 0.20, 4: 0.25, 5: 0.30, 6: 0.35, 7: 0.40}
GROUPS = {
    "A": (N_("Essential or high-risk buildings"), 1.30),
    "B1": (N_("Densely occupied buildings"), 1.15),
    "B2": (N_("Normal occupancy"), 1.00),
}
FORMS = {"S1": Form(0.4, 2.4, 1.0), "S2": Form(0.7, 2.6, 1.0), "S3": Form(1.0, 2.8, 1.0), "S4": Form(1.3, 3.0, 0.8)}
TYPES = {
    "I": N_("Frames"),
    "II": N_("Frames and walls together"),
    "III": N_("Walls or braces"),
    "IIIa": N_("Coupled walls or eccentric braces"),
    "IV": N_("Cantilevers, flat slabs, or no rigid diaphragm"),
}
CONCRETE_R = {"ND3": (6.0, 5.0, 4.5, 5.0, 2.0), "ND2": (4.0, 3.5, 3.0, 3.5, 1.5), "ND1": (2.0, 1.75, 1.5, 2.0, 1.25)}
GROUNDS = {
    "rock": Ground(N_("Sound or fractured rock, over 500 m/s"), ("S1", 0.85), ("S1", 1.00)),
    "very_hard_shallow": Ground(
        N_("Soft rock or very hard soil, over 400 m/s, under 30 m deep"), ("S1", 0.85), ("S1", 1.00)
    ),
    "very_hard": Ground(N_("Soft rock or very hard soil, over 400 m/s, 30 to 50 m deep"), ("S2", 0.80), ("S2", 0.90)),
    "very_hard_deep": Ground(
        N_("Soft rock or very hard soil, over 400 m/s, over 50 m deep"), ("S3", 0.70), ("S2", 0.90)
    ),
    "hard_shallow": Ground(N_("Hard or dense soil, 250 to 400 m/s, under 15 m deep"), ("S1", 0.80), ("S1", 1.00)),
    "hard": Ground(N_("Hard or dense soil, 250 to 400 m/s, 15 to 50 m deep"), ("S2", 0.80), ("S2", 0.90)),
    "hard_deep": Ground(N_("Hard or dense soil, 250 to 400 m/s, over 50 m deep"), ("S3", 0.75), ("S2", 0.90)),
    "firm": Ground(N_("Firm soil, 170 to 250 m/s, up to 50 m deep"), ("S3", 0.70), ("S2", 0.95)),
    "firm_deep": Ground(N_("Firm soil, 170 to 250 m/s, over 50 m deep"), ("S3", 0.70), ("S3", 0.75)),
    "soft": Ground(N_("Soft or loose soil, under 170 m/s, up to 15 m deep"), ("S3", 0.70), ("S2", 0.90)),
    "soft_deep": Ground(N_("Soft or loose soil, under 170 m/s, over 15 m deep"), ("S3", 0.70), ("S3", 0.80)),
    "soft_layers": Ground(N_("Soft layers among stiffer ones"), ("S3", 0.65), ("S2", 0.70)),
}
_ALWAYS_LOWER_R, _LOWER_R_IN_FRAMES = {"a.4", "b.1", "b.2"}, {"a.1", "a.2", "a.7", "a.8"}


def chosen(project: Project, key: str) -> str:
    known = {"use_group": list(GROUPS), "structural_type": list(TYPES), "design_level": list(CONCRETE_R)}[key]
    return one_of(required(project.building, key, ("building",)), known, ("building", key))


def design_spectrum(alpha: float, phi: float, ao: float, form: Form, r: float, t_plus: float) -> Piecewise:
    """The reduced spectrum. With R = 1 and T+ = T0 it is the elastic one."""
    a, (t_star, beta, p), c = alpha * phi * ao, form, (r / form.beta) ** 0.25
    branches = [
        Branch(
            "T+",
            "({α}·{φ}·{Ao}·(1 + ({T}/{T+})·({β} − 1)))/(1 + ({T}/{T+})^(({R}/{β})^0.25)·({R} − 1))",
            NAME,
            lambda t: a * (1 + t / t_plus * (beta - 1)) / (1 + (t / t_plus) ** c * (r - 1)),
        ),
        Branch("T*", "({α}·{φ}·{Ao}·{β})/{R}", NAME, lambda t: a * beta / r),
        Branch(None, "(({α}·{φ}·{Ao}·{β})/{R})·({T*}/{T})^{p}", NAME, lambda t: a * beta / r * (t_star / t) ** p),
    ]
    return Piecewise(
        "Ad", {"α": alpha, "φ": phi, "Ao": ao, "β": beta, "p": p, "R": r, "T+": t_plus, "T*": t_star}, branches, t_star
    )


def hazard(project: Project, irregularities: set[str], log: Log) -> Hazard:
    site = project.site
    zone = required(site, "zone", ("site",))
    ao = log.given(N_("Ground acceleration coefficient"), "Ao", AO[zone], "", NAME, origin=_("zone {zone}", zone=zone))
    name, phi = _form_and_phi(site, zone, log)
    form = FORMS[name]
    for title, symbol, value, unit in (
        (N_("End of the plateau"), "T*", form.t_star, "s"),
        (N_("Magnification"), "β", form.beta, ""),
        (N_("Exponent of the falling branch"), "p", form.p, ""),
    ):
        log.given(title, symbol, value, unit, NAME, origin=name)
    alpha = importance_of(project, "α", GROUPS[chosen(project, "use_group")][1], NAME, log)
    r = reduction_factor(project, irregularities, log)
    listed, title = min(max(min(0.1 * (r - 1), 0.4), form.t_star / 4), form.t_star), N_("Start of the reduced plateau")
    if site.t_plus_s:
        if site.t_plus_s > form.t_star:
            raise InputError(
                _(
                    "{value} s is past T* = {limit} s. Enter a shorter period.",
                    value=brief(site.t_plus_s),
                    limit=brief(form.t_star),
                ),
                ("site", "t_plus_s"),
            )
        log.given(title, "T+", site.t_plus_s, "s", NAME, origin=typed_origin(listed))
    else:
        log.step(
            title,
            "T+ = min(max(min(0.1·({R} − 1); 0.4); {T*}/4); {T*})",
            listed,
            "s",
            unconfirmed(NAME),
            **{"R": r, "T*": form.t_star},
        )
    log.warn(_("COVENIN's forces are already divided by R = {r}, unlike those of NSR-10.", r=brief(r)))
    log.warn(
        _(
            "COVENIN 1756-2001 is taken from secondary sources, and a 2019 edition exists. Confirm each figure marked unconfirmed, or type it."
        )
    )
    figures = SiteResult(
        aa=ao,
        soil=name,
        hazard_zone="high" if zone >= 5 else "intermediate" if zone >= 3 else "low",
        importance=alpha,
        t0_s=form.t_star / 4,
        tc_s=form.t_star,
    )
    design, elastic = (
        design_spectrum(alpha, phi, ao, form, r, site.t_plus_s or listed),
        design_spectrum(alpha, phi, ao, form, 1.0, form.t_star / 4),
    )
    return Hazard(figures, [Curve(NAME, design)], alpha * phi * ao, elastic=elastic, reduced_by=r)


def _form_and_phi(site: Site, zone: int, log: Log) -> tuple[str, float]:
    form, phi = None, None
    if site.ground:
        name = one_of(site.ground, GROUNDS, ("site", "ground"))
        form, phi = GROUNDS[name].high_zones if zone >= 5 else GROUNDS[name].low_zones
        footnoted = (name in ("firm_deep", "soft_deep") and zone <= 2) or (name == "soft_layers" and zone < 5)
        form = "S4" if footnoted and name != "soft_layers" else form
        if footnoted and not site.spectral_form:
            log.warn(
                _(
                    "Spectral form {form} rests on an unconfirmed footnote of the ground table. Confirm it, or type the form.",
                    form=form,
                )
            )
    if site.spectral_form or not form:
        form = one_of(required(site, "spectral_form", ("site",)), FORMS, ("site", "spectral_form"))
    if phi is None:
        required(site, "phi", ("site",))
    return form, log.choose(N_("Soil correction"), "φ", site.phi, phi, NAME)


def reduction_factor(project: Project, irregularities: set[str], log: Log) -> float:
    """R, from the table for concrete unless it is typed, times 0.75 for some irregularities."""
    kind, level = chosen(project, "structural_type"), chosen(project, "design_level")
    title, origin = N_("Response reduction factor"), _("concrete, type {kind}, {level}", kind=kind, level=level)
    r = log.choose(title, "R", project.building.r, CONCRETE_R[level][list(TYPES).index(kind)], NAME, origin=origin)
    if irregularities & (_ALWAYS_LOWER_R | (_LOWER_R_IN_FRAMES if kind == "I" else set())):
        return log.step(
            N_("R, lowered for irregularity"), "R = max(0.75·{R0}; 1)", max(0.75 * r, 1.0), "", unconfirmed(NAME), R0=r
        )
    return r
