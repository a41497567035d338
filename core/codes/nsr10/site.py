"""From a site and a use group to the design spectrum (A.2)."""

from itertools import pairwise

from msgspec.structs import replace

from cortante.core.codes.nsr10 import microzones, soil
from cortante.core.codes.nsr10.places import caution, hazard_zone, is_edited, place_label, place_of, shipped_places
from cortante.core.codes.nsr10.spectra import damage_spectrum, design_spectrum
from cortante.core.common.errors import InputError, MissingInput
from cortante.core.common.language import N_, _
from cortante.core.common.numbers import brief, exceeds
from cortante.core.common.steps import Log, typed_origin
from cortante.core.common.text import printable
from cortante.core.project.fields import keys_of
from cortante.core.project.records import Project
from cortante.core.project.site import Place, Site
from cortante.core.project.validation import one_of, required
from cortante.core.results import SiteResult
from cortante.core.seismic.case import Curve, Hazard
from cortante.core.seismic.design_code import importance_of
from cortante.core.spectrum import Averaged, Piecewise, Spectrum, Tabulated

USE_GROUPS = {
    "I": N_("Normal: housing, offices and all the rest"),
    "II": N_("Special: crowds over 200, large shops, government"),
    "III": N_("Community care: schools, police, fire stations"),
    "IV": N_("Indispensable: hospitals, airports, lifelines"),
}
IMPORTANCE = {"I": 1.0, "II": 1.1, "III": 1.25, "IV": 1.5}
NEEDS_MICROZONE = N_(
    "{city} has a microzonation in force, which must be used in place of the national spectrum (A.2.9.1). Choose the microzone."
)
BELOW_ROCK = N_("The site study's spectrum falls below that of profile B, which A.2.10.2.4 does not allow.")
_AA, _AV = N_("Peak acceleration coefficient"), N_("Peak velocity coefficient")
_FA, _FV = N_("Soil amplification, short periods"), N_("Soil amplification, intermediate periods")
_TC, _TL = N_("End of the plateau"), N_("Start of the long periods")
_OVERRIDES = ("aa", "av", "ae", "ad", "fa", "fv", "tc_s", "tl_s")
_NOT_IN_A_STUDY = ("fa", "tc_s", "tl_s", "microzone")


def use_group(project: Project) -> str:
    return one_of(required(project.building, "use_group", ("building",)), USE_GROUPS, ("building", "use_group"))


def site_figures(site: Site, log: Log) -> SiteResult:
    """What the place alone gives, before the soil and the use are known."""
    place = place_of(site)
    if place is None and (site.aa is None or site.av is None):
        raise MissingInput(_("Choose the municipality, or type Aa and Av."), ("site", "municipality"))
    table = place or Place()
    for name in ("aa", "av"):
        if getattr(table, name) is None:
            required(site, name, ("site",))
    edited = place is not None and is_edited(place)
    origin = _("from your own table") if edited else ""
    if place:
        _warn_of_place(place, edited, log)
    aa = log.choose(_AA, "Aa", site.aa, table.aa, "A-4", origin)
    av = log.choose(_AV, "Av", site.av, table.av, "A-4", origin)
    return SiteResult(
        municipality=table.municipality or None,
        department=table.department or None,
        hazard_zone=hazard_zone(aa, av),
        aa=aa,
        av=av,
        ae=site.ae or table.ae,
        ad=site.ad or table.ad,
        importance=1.0,
        edited_coefficients=edited,
    )


def hazard(project: Project, log: Log) -> Hazard:
    site = project.site
    figures = site_figures(site, log)
    city = microzones.city_of(place_of(site))
    figures.soil = _profile(site, log)
    if figures.soil is None and not (site.microzone or site.spectrum or (site.fa and site.fv)):
        raise MissingInput(_("Choose the soil profile."), ("site", "soil"))
    figures.importance = importance_of(project, "I", IMPORTANCE[use_group(project)], "A.2.5", log)
    if site.level == "limited_safety":
        log.warn(
            _("The limited-safety spectrum is only for existing buildings that A.10.9.2 admits, never for a new one.")
        )
    if site.adjoining_microzone:
        required(site, "microzone", ("site",))
    if site.spectrum:
        found = _from_study(site, figures, log)
    elif site.microzone:
        found = _from_microzones(site, figures, city, log)
    else:
        found = _national(site, figures, log)
        if microzones.is_in_force(city) and not (site.fa and site.fv):
            log.warn(_(NEEDS_MICROZONE, city=city))
    if found.below_rock:
        log.warn(_(BELOW_ROCK))
    unused = _NOT_IN_A_STUDY if site.spectrum else ()
    typed = [key for key in _OVERRIDES if getattr(site, key) and key not in unused]
    if place_of(site) and typed:
        log.warn(
            _(
                "Typed in place of the code's figures: {symbols}.",
                symbols=", ".join(keys_of(Site)[key].field.label for key in typed),
            )
        )
    return found


def _warn_of_place(place: Place, edited: bool, log: Log) -> None:
    if edited:
        shipped = shipped_places().get(place.dane_code)
        listed = (
            ", ".join(f"{name.title()} = {brief(getattr(shipped, name))}" for name in ("aa", "av", "ae", "ad"))
            if shipped
            else _("no such place")
        )
        log.warn(
            f"{_('The coefficients of {place} are edited; the shipped table has {listed}.', place=place_label(place), listed=listed)} {printable(place.note)}".strip()
        )
    if note := caution(place):
        log.warn(f"{place_label(place)}: {note}")


def _profile(site: Site, log: Log) -> str | None:
    typed = one_of(site.soil, soil.PROFILES, ("site", "soil")) if site.soil else None
    if not site.layers:
        return typed
    found = soil.profile_of(site.layers, site.foundation_depth_m or 0.0, log)
    if typed == "F" and found != "F":
        log.warn(
            _("The borehole gives profile {found}, but the chosen F stands: layers cannot rule it out.", found=found)
        )
        return typed
    if typed not in (None, found):
        log.warn(_("The borehole gives profile {found}, which is used in place of {typed}.", found=found, typed=typed))
    return found


def _national(site: Site, figures: SiteResult, log: Log) -> Hazard:
    aa, av = figures.aa or 0.0, figures.av or 0.0
    if site.level == "limited_safety":
        aa = av = log.given(
            N_("Limited-safety coefficient, for Aa and Av"),
            "Ae",
            figures.ae or required(site, "ae", ("site",)),
            "",
            "A.10.3.4",
            _("typed") if site.ae else _("looked up"),
        )
    profile = figures.soil if figures.soil in soil.FA else None
    if profile is None and not (site.fa and site.fv):
        raise MissingInput(
            _("Soil profile F has no table values. Type Fa and Fv from the site study (A.2.10)."),
            ("site", "fv" if site.fa else "fa"),
        )
    origin = _("profile {profile}, interpolated", profile=profile)
    fa = log.choose(_FA, "Fa", site.fa, soil.fa(profile, aa) if profile else None, "A.2.4-3", origin)
    fv = log.choose(_FV, "Fv", site.fv, soil.fv(profile, av) if profile else None, "A.2.4-4", origin)
    spectrum = _with_corners(site, aa, av, fa, fv, figures.importance, log)
    _describe(figures, spectrum)
    damage = damage_spectrum(figures.ad, soil.fv(profile, figures.ad) if profile else fv) if figures.ad else None
    curves = [Curve("NSR-10", spectrum, av, fv)]
    listed = (soil.fa(profile, aa), soil.fv(profile, av)) if profile else (1.0, 1.0)
    # Profile B has Fa = Fv = 1. The table itself goes lower for A, and for E under strong shaking.
    below_rock = any(exceeds(min(own, 1.0), used) for own, used in zip(listed, (fa, fv), strict=True))
    return Hazard(figures, curves, aa * fa * figures.importance, damage, below_rock=below_rock)


def _with_corners(
    site: Site,
    aa: float,
    av: float,
    fa: float,
    fv: float,
    importance: float,
    log: Log,
    row: microzones.Row | None = None,
) -> Piecewise:
    """A microzone's corners are tabulated; but its TC no longer joins the branches once a coefficient is overridden."""
    inputs = {"Aa": aa, "Av": av, "Fa": fa, "Fv": fv}
    origin = microzones.DECREES[row["city"]] if row else ""
    t0 = (
        float(row["T0"] or 0)
        if row
        else log.step(
            N_("Start of the plateau, for higher modes"),
            "T0 = (0.1·{Av}·{Fv})/({Aa}·{Fa})",
            0.1 * av * fv / (aa * fa),
            "s",
            "A.2.6-6",
            **inputs,
        )
    )
    joining = 0.48 * av * fv / (aa * fa)
    tabulated = float(row["TC"]) if row and not (any(_typed_hazard(site)) or site.fa or site.fv) else None
    if site.tc_s or tabulated:
        tc = log.given(
            _TC,
            "TC",
            site.tc_s or tabulated or 0,
            "s",
            "A.2.6-2",
            typed_origin(tabulated or joining) if site.tc_s else origin,
        )
    else:
        tc = log.step(_TC, "TC = (0.48·{Av}·{Fv})/({Aa}·{Fa})", joining, "s", "A.2.6-2", **inputs)
    listed = float(row["TL"]) if row else 2.4 * fv
    if site.tl_s or row:
        tl = log.given(_TL, "TL", site.tl_s or listed, "s", "A.2.6-4", typed_origin(listed) if site.tl_s else origin)
    else:
        tl = log.step(_TL, "TL = 2.4·{Fv}", listed, "s", "A.2.6-4", Fv=fv)
    if tc > tl:
        raise InputError(
            _(
                "TC = {tc} s is past TL = {tl} s. Check the typed coefficients and periods.",
                tc=brief(tc, 4),
                tl=brief(tl, 4),
            ),
            ("site", "tl_s" if site.tl_s else "tc_s"),
        )
    if site.tc_s and abs(tc / joining - 1) > 0.02:
        log.warn(
            _("The typed TC leaves a step in the spectrum: its branches meet at {period} s.", period=brief(joining, 3))
        )
    return design_spectrum(aa, av, fa, fv, importance, tc, tl, t0 or None)


def _typed_hazard(site: Site) -> tuple[float | None, float | None]:
    """What is typed for Aa and Av at the project's hazard level."""
    return (site.ae, site.ae) if site.level == "limited_safety" else (site.aa, site.av)


def _describe(figures: SiteResult, spectrum: Piecewise) -> None:
    inputs = spectrum.inputs
    figures.fa, figures.fv, figures.t0_s, figures.tc_s, figures.tl_s = (
        inputs["Fa"],
        inputs["Fv"],
        spectrum.ramp,
        inputs["TC"],
        inputs["TL"],
    )


def _from_microzones(site: Site, figures: SiteResult, city: str | None, log: Log) -> Hazard:
    zones = [
        microzones.find_zone(city, name, key)
        for key in ("microzone", "adjoining_microzone")
        if (name := getattr(site, key))
    ]
    assert city
    if not microzones.curves_of(city, zones[0], site.level):
        raise InputError(
            _(
                "{city}'s microzonation has no limited-safety spectrum. Use the design level, or the soil profile.",
                city=city,
            ),
            ("site", "level"),
        )
    if not microzones.is_in_force(city):
        log.warn(
            _(
                "{city}'s microzonation rests on a transitional decree, and its figures on one source. Confirm that it applies.",
                city=city,
            )
        )
    figures.microzone = " / ".join(zones)
    own, *adjoining = [
        [_zone_curve(site, figures, row, log) for row in microzones.curves_of(city, zone, site.level)]
        for zone in dict.fromkeys(zones)
    ]
    assert isinstance(own[0].spectrum, Piecewise)
    _describe(figures, own[0].spectrum)
    curves = own
    if adjoining:  # the larger Fv gives the lower cap, and the smaller TC the stricter limit on the method
        curves = [
            Curve(f"{a.name} / {b.name}", Averaged(a.spectrum, b.spectrum), a.av, max(a.fv or 0, b.fv or 0))
            for a in own
            for b in adjoining[0]
        ]
        figures.tc_s = min(curve.spectrum.plateau_end for curve in own + adjoining[0])
    rows = [microzones.curves_of(city, zone, site.level)[0] for zone in zones]
    ground = sum(_ground_acceleration(site, row) for row in rows) / len(rows)
    if city in microzones.WITHOUT_DAMAGE_SPECTRUM:
        damage = _national_damage(figures)
    else:
        damage = microzones.zone_damage_spectrum(city, zones, site.ad)
    return Hazard(figures, curves, ground * figures.importance, damage)


def _national_damage(figures: SiteResult) -> Spectrum | None:
    """A.12.3, where Ad and a profile with table values are known."""
    if figures.ad and figures.soil in soil.FV:
        return damage_spectrum(figures.ad, soil.fv(figures.soil, figures.ad))
    return None


def _ground_acceleration(site: Site, row: microzones.Row) -> float:
    """The zone's A0, unless it has none or a coefficient behind it is overridden."""
    typed = _typed_hazard(site)[0]
    if row["A0"] and not (typed or site.fa):
        return float(row["A0"])
    return (typed or float(row["A_short"])) * (site.fa or float(row["Fa"]))


def _zone_curve(site: Site, figures: SiteResult, row: microzones.Row, log: Log) -> Curve:
    name = f"{row['zone']}-{row['curve']}" if row["curve"] else row["zone"]
    origin = f"{name}, {microzones.DECREES[row['city']]}"
    typed_short, typed_long = _typed_hazard(site)
    aa, av = typed_short or float(row["A_short"]), typed_long or float(row["A_long"])
    if (aa, av) != (figures.aa, figures.av):
        log.given(_AA, "Aa", aa, "", "A.2.9", origin)
        log.given(_AV, "Av", av, "", "A.2.9", origin)
    fa = log.choose(_FA, "Fa", site.fa, float(row["Fa"]), "A.2.9", origin)
    fv = log.choose(_FV, "Fv", site.fv, float(row["Fv"]), "A.2.9", origin)
    return Curve(name, _with_corners(site, aa, av, fa, fv, figures.importance, log, row), av, fv)


def _from_study(site: Site, figures: SiteResult, log: Log) -> Hazard:
    periods, ordinates = (
        [required(point, key, ("site", "spectrum", index)) for index, point in enumerate(site.spectrum)]
        for key in ("period_s", "sa_g")
    )
    for index, (earlier, later) in enumerate(pairwise(periods), 1):
        if later <= earlier:
            raise InputError(
                _("{value} s is not after the period before it. List the periods rising.", value=brief(later)),
                ("site", "spectrum", index, "period_s"),
            )
    if len(periods) < 2:
        raise MissingInput(
            _("A spectrum needs two points or more: add them, or remove this one."), ("site", "spectrum")
        )
    if site.level != "design":
        raise InputError(
            _("A site study's spectrum is used as it is typed. Choose the design level, or remove the spectrum."),
            ("site", "level"),
        )
    spectrum = Tabulated(periods, ordinates, figures.importance)
    log.warn(_("The site study's spectrum is used in place of the code's."))
    if unused := [_(keys_of(Site)[key].field.label) for key in _NOT_IN_A_STUDY if getattr(site, key)]:
        log.warn(_("With a site study's spectrum these are not used: {symbols}.", symbols=", ".join(unused)))
    rock: Spectrum = _national(Site(), replace(figures, soil="B"), Log()).curves[0].spectrum
    compared = [*periods, min(max(rock.plateau_end, spectrum.shortest), spectrum.longest)]
    below_rock = any(exceeds(0.99 * rock.sa(period), spectrum.sa(period)) for period in compared)
    if spectrum.shortest > 0:
        log.warn(
            _(
                "The site study's spectrum starts at {start} s: its first ordinate stands for the ground's acceleration, and for modes that are shorter.",
                start=brief(spectrum.shortest),
            )
        )
    profile = figures.soil if figures.soil in soil.FV else None
    figures.tc_s = spectrum.plateau_end
    figures.fv = site.fv or (soil.fv(profile, figures.av or 0) if profile else None)
    curves = [Curve(_("Site study"), spectrum, figures.av, figures.fv)]
    return Hazard(figures, curves, spectrum.higher_mode(0), _national_damage(figures), below_rock=below_rock)
