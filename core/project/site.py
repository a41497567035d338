"""Records of the site."""

from typing import Annotated

from cortante.core.common.language import N_
from cortante.core.project.fields import PERIOD, Field, Record

ACCELERATION = (0.005, 1.0)
AMPLIFICATION = (0.1, 10.0)
Aa = Annotated[
    float | None,
    Field(
        "Aa",
        "Peak ground acceleration coefficient, in g, with a 10% chance of exceedance in 50 years.",
        "A.2.2",
        ACCELERATION,
    ),
]
Av = Annotated[
    float | None,
    Field(
        "Av",
        "Peak ground velocity coefficient, in g, with a 10% chance of exceedance in 50 years.",
        "A.2.2",
        ACCELERATION,
    ),
]
Ae = Annotated[
    float | None,
    Field("Ae", "Acceleration coefficient for limited safety, for existing buildings only.", "A.10.3", ACCELERATION),
]
Ad = Annotated[
    float | None,
    Field(
        "Ad", "Acceleration coefficient for the damage threshold, for use groups III and IV.", "A.12.2", ACCELERATION
    ),
]
LEVELS = (("design", N_("Design earthquake")), ("limited_safety", N_("Limited safety, for existing buildings only")))


class Place(Record, frozen=True):
    """A municipality's figures. A project carries the ones that it was calculated with."""

    dane_code: Annotated[str, Field("DANE code", "The municipality's five-digit code, if it has one.", "A-4")] = ""
    municipality: Annotated[str, Field("Municipality", "The name of the place.", "A-4")] = ""
    department: Annotated[str, Field("Department", "Tells apart places of the same name.", "A-4")] = ""
    aa: Aa = None
    av: Av = None
    ae: Ae = None
    ad: Ad = None
    note: Annotated[str, Field("Source", "The decree or study that gives these figures. Results quote it.", "A-4")] = ""


class Layer(Record, frozen=True):
    """One layer of soil, from the geotechnical study."""

    thickness_m: Annotated[
        float | None,
        Field("Thickness", "Layers run from the surface down, and must reach 30 m.", "A.2.4.3", (0.001, 1000)),
    ] = None
    vs_m_s: Annotated[
        float | None,
        Field("vs", "Shear wave velocity. It decides the profile when every layer has it.", "A.2.4-1", (10, 6000)),
    ] = None
    n: Annotated[
        float | None, Field("N60", "Standard penetration blows per foot, counted up to 100.", "A.2.4-2", (0.1, 1000))
    ] = None
    su_kPa: Annotated[
        float | None,
        Field(
            "su",
            "Undrained shear strength of a cohesive layer, counted up to 250 kPa.",
            "A.2.4-4",
            (1, 100_000),
            unit="kPa",
        ),
    ] = None
    plasticity_index: Annotated[
        float | None, Field("PI", "Plasticity index. Above 20 the layer is cohesive.", "A.2.4.3", (0, 1000))
    ] = None
    water_percent: Annotated[
        float | None, Field("w %", "Water content in percent, which tells soft clay.", "A.2.4.5", (0, 2000))
    ] = None
    organic: Annotated[bool, Field("Peat", "Peat or organic clay. Over 3 m of it makes profile F.", "A.2.4.5")] = False
    unstable: Annotated[
        bool,
        Field(
            "Unstable", "Liquefiable, sensitive, dispersive or weakly cemented soil, which makes profile F.", "A.2.4.5"
        ),
    ] = False


class Ordinate(Record, frozen=True):
    """One point of a site study's spectrum."""

    period_s: Annotated[
        float | None,
        Field(
            "T",
            "Periods of the site study's spectrum, rising from 0. The curve is never extrapolated.",
            "A.2.10",
            (0, 100),
        ),
    ] = None
    sa_g: Annotated[
        float | None,
        Field(
            "Sa", "Elastic acceleration in g at 5% damping, without I: the program applies I.", "A.2.10", (0.0001, 5)
        ),
    ] = None


class Site(Record, frozen=True):
    """Where the building stands, its soil, and any figures that are typed in place of the code's."""

    municipality: Annotated[
        str | None,
        Field("Municipality", "Type a few letters of its name, or its DANE code. It gives Aa and Av.", "A-4"),
    ] = None
    department: Annotated[str | None, Field("Department", "Tells apart places of the same name.", "A-4")] = None
    soil: Annotated[
        str | None,
        Field(
            "Soil profile",
            "From the geotechnical study. It sets how much the ground amplifies the earthquake.",
            "A.2.4",
        ),
    ] = None
    microzone: Annotated[
        str | None,
        Field(
            "Microzone",
            "The site's zone on the city's map. Where a microzonation is in force, it replaces the national spectrum.",
            "A.2.9",
        ),
    ] = None
    adjoining_microzone: Annotated[
        str | None,
        Field(
            "Transition with",
            "Inside a transition strip, the zone across the boundary. The two spectra are averaged period by period.",
            "A.2.9",
        ),
    ] = None
    level: Annotated[
        str,
        Field(
            "Hazard level", "Limited safety uses Ae, and is never allowed for a new building.", "A.10.3", choices=LEVELS
        ),
    ] = "design"
    aa: Aa = None
    av: Av = None
    ae: Ae = None
    ad: Ad = None
    fa: Annotated[
        float | None,
        Field(
            "Fa",
            "Soil amplification at short periods. Profile F needs it typed, from the site study.",
            "A.2.4-3",
            AMPLIFICATION,
        ),
    ] = None
    fv: Annotated[
        float | None,
        Field(
            "Fv",
            "Soil amplification at intermediate periods. Profile F needs it typed, from the site study.",
            "A.2.4-4",
            AMPLIFICATION,
        ),
    ] = None
    tc_s: Annotated[
        float | None, Field("TC", "The period at which the spectrum's plateau ends.", "A.2.6-2", PERIOD)
    ] = None
    tl_s: Annotated[
        float | None, Field("TL", "The period at which the spectrum's long-period branch starts.", "A.2.6-4", PERIOD)
    ] = None
    foundation_depth_m: Annotated[
        float | None,
        Field(
            "Foundation depth",
            "Profiles A and B need rock within 3 m of the foundation's underside.",
            "A.2.4.5",
            (0, 100),
        ),
    ] = None
    s: Annotated[
        float | None, Field("S", "The soil coefficient of NSR-98, in place of the profile's.", "NSR-98", AMPLIFICATION)
    ] = None
    zone: Annotated[
        int | None, Field("Seismic zone", "From 1 to 7. It gives the ground acceleration Ao.", "COVENIN 1756", (1, 7))
    ] = None
    ground: Annotated[
        str | None,
        Field(
            "Ground",
            "The kind and depth of the ground. It gives the spectral form and φ, unless they are typed.",
            "COVENIN 1756",
        ),
    ] = None
    spectral_form: Annotated[
        str | None,
        Field("Spectral form", "S1 to S4. It gives T*, β and p.", "COVENIN 1756"),
    ] = None
    phi: Annotated[
        float | None, Field("φ", "The correction of the ground acceleration for the soil.", "COVENIN 1756", (0.5, 1.5))
    ] = None
    t_plus_s: Annotated[
        float | None, Field("T+", "The period at which the reduced spectrum's plateau starts.", "COVENIN 1756", PERIOD)
    ] = None
    recorded: Place | None = None
    layers: tuple[Layer, ...] = ()
    spectrum: tuple[Ordinate, ...] = ()
