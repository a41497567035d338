"""The microzonations of Bogotá, Cali and Pereira (A.2.9)."""

from cortante.core.codes.nsr10.spectra import bogota_damage_spectrum
from cortante.core.common.errors import InputError
from cortante.core.common.language import _
from cortante.core.common.shipped import shipped_table
from cortante.core.common.text import fold, quoted
from cortante.core.project.site import Place
from cortante.core.spectrum import Averaged, Spectrum

Row = dict[str, str]
CITIES = {"11001": "Bogotá", "76001": "Cali", "66001": "Pereira"}
DECREES = {"Bogotá": "Decreto 523/2010", "Cali": "Decreto 0158/2014", "Pereira": "Decreto 932/2011"}
WITHOUT_DAMAGE_SPECTRUM = {"Pereira"}  # so the national one applies (A.12.3.5)


def city_of(place: Place | None) -> str | None:
    return CITIES.get(place.dane_code) if place else None


def zones_of(city: str | None) -> dict[str, Row]:
    return {
        row["zone"]: row for row in shipped_table("microzonations") if row["city"] == city and row["level"] == "design"
    }


def is_in_force(city: str | None) -> bool:
    return any(row["status"] == "in_force" for row in zones_of(city).values())


def find_zone(city: str | None, name: str, key: str) -> str:
    zones = zones_of(city)
    if not zones:
        raise InputError(
            _(
                "Microzone {name} needs Bogotá, Cali or Pereira as the municipality. Elsewhere, give the soil profile.",
                name=quoted(name),
            ),
            ("site", key),
        )
    for zone in zones:
        if _plain(zone) == _plain(name):
            return zone
    raise InputError(
        _("{value} is unknown. {remedy}", value=quoted(name), remedy=_("Use one of: {names}.", names=", ".join(zones))),
        ("site", key),
    )


def curves_of(city: str, zone: str, level: str) -> list[Row]:
    """Most zones have one curve. Three of Cali's have two."""
    return [
        row
        for row in shipped_table("microzonations")
        if (row["city"], row["zone"], row["level"]) == (city, zone, level)
    ]


def zone_damage_spectrum(city: str, zones: list[str], typed_ad: float | None) -> Spectrum | None:
    spectra = []
    for row in (row for zone in zones for row in curves_of(city, zone, "damage_threshold")):
        listed, fa, fv, a0, *corners = (float(row[name]) for name in ("A_short", "Fa", "Fv", "A0", "T0", "TC", "TL"))
        ad = typed_ad or listed
        spectra.append(bogota_damage_spectrum(ad, fa, fv, a0 * ad / listed, *corners))
    return Averaged(*spectra) if len(spectra) == 2 else next(iter(spectra), None)


def _plain(name: str) -> str:
    return fold(name).replace("-", "").replace(" ", "").removeprefix("zona")
