"""The municipalities of Apéndice A-4."""

from collections.abc import Iterable
from functools import cache, lru_cache

from cortante.core.common.errors import InputError
from cortante.core.common.language import N_, _
from cortante.core.common.numbers import exceeds
from cortante.core.common.shipped import shipped_table
from cortante.core.common.text import fold, nearest, printable, quoted
from cortante.core.project.site import Place, Site

COEFFICIENTS = ("aa", "av", "ae", "ad")
_PUNCTUATION = str.maketrans(",()-", "    ", ".")
_CAUTIONS = {
    "ae_probable_misprint": N_("Its Ae is printed larger than its Aa, which is probably a misprint."),
    "retired_dane_code": N_("Its DANE code has been retired. Confirm which municipality the site is in today."),
    "aa_below_neighbours": N_("Its Aa is printed lower than its neighbours'. Confirm it before you design."),
    "ae_0.15_in_table_A.10.3-2": N_("Table A.10.3-2 gives it Ae = 0.15, against 0.20 in the appendix."),
    "ad_0.06_in_table_A.12.2-2": N_("Table A.12.2-2 gives it Ad = 0.06, against 0.08 in the appendix."),
}


def hazard_zone(aa: float, av: float) -> str:
    """A.2.3."""
    largest = max(aa, av)
    return "high" if exceeds(largest, 0.20) else "intermediate" if exceeds(largest, 0.10) else "low"


@cache
def _rows() -> dict[str, dict[str, str]]:
    return {row["dane_code"]: row for row in shipped_table("municipalities")}


@cache
def shipped_places() -> dict[str, Place]:
    return {
        code: Place(
            dane_code=code,
            municipality=row["municipality"],
            department=row["department"],
            aa=float(row["aa"]),
            av=float(row["av"]),
            ae=float(row["ae"]),
            ad=float(row["ad"]),
        )
        for code, row in _rows().items()
    }


def place_key(place: Place) -> str:
    return place.dane_code or fold(f"{place.municipality}, {place.department}")


def all_places(edited: Iterable[Place] = ()) -> list[Place]:
    """The shipped table with the user's corrections and additions over it."""
    return list((shipped_places() | {place_key(place): place for place in edited}).values())


def place_label(place: Place) -> str:
    return printable(", ".join(dict.fromkeys(filter(None, (place.municipality, place.department)))))


def caution(place: Place) -> str:
    return _(_CAUTIONS.get(_rows().get(place.dane_code, {}).get("caution", ""), ""))


def _names(place: Place) -> list[str]:
    return [name for name in (place.municipality, _rows().get(place.dane_code, {}).get("also_called")) if name]


@lru_cache(maxsize=4096)
def _plain(name: str) -> str:
    return " ".join(fold(name).translate(_PUNCTUATION).split())


def _is_called(place: Place, name: str) -> bool:
    return place.dane_code == name.strip().zfill(5) or _plain(name) in map(_plain, _names(place))


def _is_in(place: Place, department: str | None) -> bool:
    return not department or _plain(place.department) in (_plain(department), f"{_plain(department)} dc")


def search_places(query: str, places: list[Place]) -> list[Place]:
    """Whole names first, then names that start so, then any place that has all the words."""
    wanted = _plain(query)
    ranked = []
    for place in places:
        names, text = _search_text(place)
        if all(word in text for word in wanted.split()):
            ranked.append(
                (wanted not in names, not any(name.startswith(wanted) for name in names), names[0], text, place)
            )
    return [entry[-1] for entry in sorted(ranked, key=lambda entry: entry[:-1])]


@cache
def _search_text(place: Place) -> tuple[list[str], str]:
    names = [_plain(name) for name in _names(place)] or [""]
    return names, " ".join((*names, _plain(place.department), place.dane_code))


def find_place(name: str, department: str | None, places: list[Place]) -> Place:
    wanted, code = _plain(name), name.strip().zfill(5)
    named = [place for place in places if place.dane_code == code or wanted in _search_text(place)[0]]
    if not named:
        similar = search_places(name, places)[:3] if wanted else []
        close = [place_label(place) for place in similar] or nearest(
            name, (n for place in places for n in _names(place)), 3
        )
        remedy = (
            _("Did you mean {name}?", name=printable(" / ".join(close)))
            if close
            else _("Check its spelling, or type Aa and Av.")
        )
        raise InputError(_("{value} is unknown. {remedy}", value=quoted(name), remedy=remedy), ("site", "municipality"))
    found = [place for place in named if _is_in(place, department)]
    if len(found) == 1:
        return found[0]
    departments = printable("; ".join(f"{place.department} ({place.dane_code})" for place in found or named))
    if found:
        raise InputError(
            _(
                "{name} is in more than one department. Give site.department or the DANE code: {departments}.",
                name=quoted(name),
                departments=departments,
            ),
            ("site", "municipality"),
        )
    raise InputError(
        _(
            "{name} is not in {department}. It is in: {departments}.",
            name=quoted(name),
            department=quoted(department),
            departments=departments,
        ),
        ("site", "department"),
    )


def place_of(site: Site) -> Place | None:
    """The figures that the project keeps, unless its municipality has been changed since; else the shipped ones."""
    if not site.municipality:
        return None
    kept = site.recorded
    if kept and _is_called(kept, site.municipality) and _is_in(kept, site.department):
        return kept
    return find_place(site.municipality, site.department, all_places())


def same_figures(first: Place, second: Place | None) -> bool:
    return second is not None and all(getattr(first, name) == getattr(second, name) for name in COEFFICIENTS)


def is_edited(place: Place) -> bool:
    return not same_figures(place, shipped_places().get(place.dane_code))
