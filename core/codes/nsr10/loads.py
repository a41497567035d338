"""The densities and loads of Título B that fit each field."""

from typing import NamedTuple

from cortante.core.common.language import _
from cortante.core.common.numbers import brief, localised
from cortante.core.common.shipped import shipped_table

_GRAVITY = 9.8  # B.3.2 gives its own
_PLAN_DEAD = ("dead", "dead_alt_facade_partitions", "dead_alt_floor_roof_finish")
# A field's kinds of row, and the start of their unit.
_SOURCES = {
    "unit_weight_kN_m3": (("density",), "kg/m3"),
    "superimposed_kPa": (_PLAN_DEAD, "kN/m2 plan"),
    "load_kPa": (_PLAN_DEAD, "kN/m2"),
    "load_kN_m": (("dead",), "kN/m2 wall face"),
    "live_kPa": (("live", "roof_live"), "kN/m2 plan"),
}


class ListedLoad(NamedTuple):
    """The field's value is `value` times the answer to each of `questions`."""

    label: str
    value: float
    questions: tuple[str, ...]


def listed_loads(key: str) -> list[ListedLoad]:
    if key not in _SOURCES:
        return []
    kinds, unit = _SOURCES[key]
    return [
        _load(row, key)
        for row in shipped_table("loads")
        if row["kind"] in kinds and row["unit"].startswith(unit) and row["value"]
    ]


def _load(row: dict[str, str], key: str) -> ListedLoad:
    value, per_mm = float(row["value"]), row["unit"].endswith("per mm")
    part = {"dead_alt_facade_partitions": _("façade and partitions"), "dead_alt_floor_roof_finish": _("finishes")}.get(
        row["kind"]
    )
    remarks = [
        part and _("{part}; only for floors under 3 m apart", part=part),
        _("of wall face") if "wall" in row["unit"] else "",
        row["table"],
    ]
    amount = f"{brief(value)} {'kg/m³' if row['kind'] == 'density' else 'kN/m²'}{'/mm' if per_mm else ''}"
    name = ": ".join(filter(None, (_(row["group"]).capitalize(), localised(_(row["item"])))))
    questions = (_("How thick is it, in mm?"),) * per_mm + (_("How high is the wall, in m?"),) * (key == "load_kN_m")
    return ListedLoad(
        f"{amount:16}{name} ({'; '.join(filter(None, remarks))})",
        value * _GRAVITY / 1000 if row["kind"] == "density" else value,
        questions,
    )
