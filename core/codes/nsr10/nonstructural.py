"""Floor accelerations (A.3.6.8), and the forces on what the floors carry (A.8, A.9)."""

from typing import NamedTuple

from cortante.core.common.errors import InputError
from cortante.core.common.language import N_, _
from cortante.core.common.steps import Force, Log
from cortante.core.common.text import printable
from cortante.core.project.building import Element
from cortante.core.project.validation import one_of, required
from cortante.core.results import ElementResult
from cortante.core.seismic.case import DirectionAnalysis, SeismicInput
from cortante.core.seismic.verdicts import Verdict, check

ANCHORS = {
    "special": (N_("Special anchor, Rp = 6"), 6.0),
    "ductile": (N_("Ductile anchor, Rp = 3"), 3.0),
    "non_ductile": (N_("Non-ductile anchor, Rp = 1.5"), 1.5),
    "wet": (N_("Mortar or adhesive only, Rp = 0.5"), 0.5),
}
_BANNED = 99.0
_GRADES = {"IV": 0, "III": 0, "II": 1, "I": 2}  # Table A.9.2-1: superior, good, low


class Kind(NamedTuple):
    """A row of Table A.9.5-1 or A.9.6-1, with the least Rp for the superior, good and low grades where it is known."""

    label: str
    ap: float
    least_rp: tuple[float, float, float] | None = None


KINDS = {
    "structural": Kind(N_("Structural member outside the seismic system: stair, tank, joist"), 1.0),
    "facade": Kind(N_("Façade panel, glass or reinforced masonry, held top and bottom"), 1.0, (3, 1.5, 1.5)),
    "facade_gypsum": Kind(N_("Façade of gypsum sheet on steel studs"), 1.0, (1.5, 1.5, 1.5)),
    "facade_cantilever": Kind(N_("Façade of reinforced masonry, held at the bottom only"), 2.5, (3, 1.5, 1.5)),
    "unreinforced": Kind(N_("Façade of unreinforced masonry, held top and bottom"), 1.0, (_BANNED, _BANNED, 1.5)),
    "unreinforced_cantilever": Kind(
        N_("Façade of unreinforced masonry, held at the bottom only"), 2.5, (_BANNED, _BANNED, 1.5)
    ),
    "enclosure": Kind(N_("Stair or lift enclosure, public corridor wall"), 1.0, (3, 1.5, 0.5)),
    "partition": Kind(N_("Partition, full height"), 1.0, (1.5, 1.5, 0.5)),
    "low_partition": Kind(N_("Partition, part height"), 2.5, (1.5, 1.5, 0.5)),
    "parapet": Kind(N_("Parapet or chimney"), 2.5, (3, 1.5, 1.5)),
    "veneer": Kind(N_("Façade veneer anchor"), 1.0, (3, 1.5, 0.5)),
    "attic": Kind(N_("Attic structure"), 1.5, (3, 1.5, 1.5)),
    "ceiling": Kind(N_("Ceiling or roof tiles"), 1.0, (1.5, 1.5, 0)),
    "designed_rack": Kind(N_("Rack over 2.5 m, designed to Título F"), 2.5, (6, 3, 0)),
    "rack": Kind(N_("Other rack over 2.5 m"), 2.5, (3, 1.5, 0)),
    "fire_piping": Kind(N_("Fire protection, or gas, fuel or fire piping"), 2.5, (3, 1.5, 1.5)),
    "other_piping": Kind(N_("Other piping"), 2.5, (1.5, 0, 0)),
    "generator": Kind(N_("Emergency generator or lighting"), 1.0, (1.5, 1.5, 0)),
    "general_equipment": Kind(N_("Lift machinery, air conditioning or general equipment"), 1.0, (3, 1.5, 0)),
    "machinery": Kind(N_("Production machinery"), 1.0, (3, 1.5, 0.5)),
    "piping": Kind(N_("Piping, of no stated kind"), 2.5),
    "equipment": Kind(N_("Equipment, of no stated kind"), 1.0),
}


def floor_acceleration(ground: float, sa: float, elevation: float, height: float, log: Log) -> float:
    """A.3.6-3, in g."""
    title, equivalent = N_("Floor acceleration"), 0.75 * height
    if elevation <= equivalent:
        return log.step(
            title,
            "a = {As} + (({Sa} − {As})·{h})/{heq}",
            ground + (sa - ground) * elevation / equivalent,
            "g",
            "A.3.6-3",
            As=ground,
            Sa=sa,
            h=elevation,
            heq=equivalent,
        )
    return log.step(
        title, "a = ({Sa}·{h})/{heq}", sa * elevation / equivalent, "g", "A.3.6-3", Sa=sa, h=elevation, heq=equivalent
    )


def add_floor_accelerations(case: SeismicInput, analysis: DirectionAnalysis) -> None:
    for index, (storey, floor) in enumerate(zip(analysis.result.storeys, case.floors, strict=True)):
        storey.acceleration_g = floor_acceleration(
            case.hazard.ground_g, analysis.result.sa_g, floor.elevation_m, case.height, analysis.log.of(storey=index)
        )
        storey.diaphragm_force_kN = storey.acceleration_g * floor.weight_kN


def add_elements(case: SeismicInput, analyses: list[DirectionAnalysis], group: str) -> None:
    sa = max(analysis.result.sa_g for analysis in analyses)
    weak, unlisted = [], []
    for index, element in enumerate(case.project.elements):
        path = ("elements", index)
        kind = KINDS[one_of(required(element, "kind", path), KINDS, (*path, "kind"))]
        result = _force(case, element, index, kind, sa)
        case.elements.append(result)
        if kind.least_rp and result.rp < kind.least_rp[_GRADES[group]]:
            weak.append(printable(result.name))
        elif not kind.least_rp and result.ap:
            unlisted.append(printable(result.name))
    if any(result.ap for result in case.elements):
        verdict = Verdict(
            "pass", _("Each element has at least the anchor that its performance grade asks for."), ("elements",)
        )
        if case.hazard.site.hazard_zone == "low" and group in ("I", "II"):
            verdict = verdict._replace(message=_("Use groups I and II are exempt in the low hazard zone."))
        elif weak:
            verdict = Verdict(
                "fail",
                _("These need a better anchor, or are not allowed in this use group: {names}.", names=", ".join(weak)),
                ("elements",),
            )
        elif unlisted:
            verdict = Verdict(
                "not_checked",
                _(
                    "Choose the kind of these services, which sets their anchor in Table A.9.6-1: {names}.",
                    names=", ".join(unlisted),
                ),
                ("elements",),
            )
        case.checks["anchors"] = check(_("Anchors of non-structural elements"), "A.9.5-1", verdict)


def _force(case: SeismicInput, element: Element, index: int, kind: Kind, sa: float) -> ElementResult:
    path, name, site = ("elements", index), element.name or str(index + 1), case.hazard.site
    floor, weight = required(element, "floor", path), Force(required(element, "weight_kN", path))
    if floor > len(case.floors):
        raise InputError(
            _(
                "Storey {last} does not exist: the building has {count}. Shorten the range or add storeys.",
                last=floor,
                count=len(case.floors),
            ),
            (*path, "floor"),
        )
    aa, title = site.aa or 0.0, _("Force on {name}", name=printable(name))
    elevation = case.floors[floor - 1].elevation_m if floor else 0.0
    acceleration = (
        floor_acceleration(case.hazard.ground_g, sa, elevation, case.height, Log())
        if floor or kind is KINDS["structural"]
        else aa * site.importance  # A.9.4.8
    )
    if kind is KINDS["structural"]:
        r0 = required(element, "r0", path)
        return ElementResult(
            name,
            acceleration,
            None,
            r0,
            case.log.step(
                title,
                "Fp = ({ax}·{Wp})/{R0}",
                acceleration * weight / r0,
                "kN",
                "A.8.2-2",
                ax=acceleration,
                Wp=weight,
                R0=r0,
            ),
        )
    rp = ANCHORS[one_of(required(element, "anchor", path), ANCHORS, (*path, "anchor"))][1]
    force = max(acceleration * kind.ap / rp, aa * site.importance / 2) * weight
    case.log.step(
        title,
        "Fp = max(({ax}·{ap})/{Rp}; ({Aa}·{I})/2)·{Wp}",
        force,
        "kN",
        "A.9.4-1",
        ax=acceleration,
        ap=kind.ap,
        Rp=rp,
        Aa=aa,
        I=site.importance,
        Wp=weight,
    )
    return ElementResult(name, acceleration, kind.ap, rp, force)
