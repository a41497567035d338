"""What a column's heading means, in English or Spanish, and the unit that it names."""

import re
from functools import cache, lru_cache
from typing import NamedTuple

from cortante.core.common.text import fold
from cortante.core.common.units import STANDARD_GRAVITY as G

_KIP, _FOOT, _INCH = 4.4482216152605, 0.3048, 0.0254
_LENGTH = {"m": 1.0, "metros": 1.0, "mts": 1.0, "cm": 0.01, "mm": 0.001, "ft": _FOOT, "in": _INCH}
_FORCE = {
    "kn": 1.0,
    "n": 0.001,
    "mn": 1000.0,
    "kip": _KIP,
    "kips": _KIP,
    "lb": _KIP / 1000,
    "kgf": G / 1000,
    "kg": G / 1000,
} | dict.fromkeys(("tf", "tonf", "tnf", "ton", "tn", "t", "toneladas", "tonnes"), G)
_INERTIAL = {
    f"{force}s2/{length}": _FORCE[force] / _LENGTH[length]
    for force in _FORCE
    for length in ("m", "cm", "mm", "ft", "in")
}
# Each dimension's units, as multiples of m, kN, Mg, kPa and so on.
UNITS: dict[str, dict[str, float]] = {
    "length": _LENGTH,
    "force": _FORCE,
    "mass": {"kg": 0.001, **dict.fromkeys(("mg", "t", "ton", "tn", "toneladas", "tonnes"), 1.0), **_INERTIAL},
    "area": {"m2": 1.0, "cm2": 1e-4},
    "pressure": {"kpa": 1.0, "mpa": 1000.0, "kgf/cm2": 10 * G, "kg/cm2": 10 * G}
    | {f"{name}/m2": size for name, size in _FORCE.items()},
    "line": {f"{name}/m": size for name, size in _FORCE.items()},
    "density": {f"{name}/m3": size for name, size in _FORCE.items()},
    "speed": {"m/s": 1.0, "ft/s": _FOOT},
    "time": {"s": 1.0, "sec": 1.0, "seg": 1.0},
    "acceleration": {"g": 1.0, "m/s2": 1 / G, "cm/s2": 0.01 / G},
    "ratio": {"%": 0.01, "percent": 0.01, "unitless": 1.0, "m/m": 1.0, "mm/mm": 1.0},
    "other": {"text": 1.0, "rad": 1.0, "radians": 1.0},
}
ALL_UNITS = {name for units in UNITS.values() for name in units}

_STOREY = "(?:del?|por|of|per)?(?:entrepiso|piso|nivel|store?y|floor)"
_ROLES = {
    "storey": r"(?:no?|num|numero|nombre)?(?:del?)?(?:store?ys?|pisos?|nivel(?:es)?|planta|level|floor|entrepiso)(?:name|no|number|i)?",
    "storeys": r"rango(?:depisos)?|(?:store?y)?range",
    "name": r"name|nombre|descripcion|description|item|elemento",
    "elevation": rf"(?:elevation|elevacion|elev|cota|alturaacumulada|alturatotal|alturaabsoluta|alturadesdelabase|cumulativeheight|hacum(?:ulada)?|z)(?:{_STOREY})?(?:hi|hx|h|z)?",
    "height": rf"(?:store?y|floor)?(?:height|altura|alto)(?:{_STOREY})?(?:hi|hx|hp|h)?|hi|hx|hp|h|hpi|hpiso",
    "weight": rf"(?:seismic|store?y|floor)?(?:weight|peso)(?:sismico|total)?(?:{_STOREY})?(?:wi|wx|w)?|wi|wx|w",
    "mass": rf"(?:seismic|store?y|floor)?(?:mass|masa)(?:sismica|total)?(?:{_STOREY})?(?:mi|mx|m|x)?|mi|mx",
    "live": r"live(?:load)?|cargaviva|viva",
    "xcm": r"xcm|xmasscenter|cmx", "ycm": r"ycm|ymasscenter|cmy", "xcr": r"xcr|crx", "ycr": r"ycr|cry",
    "x": "x", "y": "y", "lx": "lx", "ly": "ly",
    "tower": "tower|torre", "diaphragm": "diaphragm|diafragma", "base_name": "bsname", "base_elevation": "bselev",
    "case": r"loadcasecombo|outputcase|loadcase|load|case|spec|caso(?:decarga)?",
    "case_type": "casetype", "step_type": "steptype", "step": r"step(?:num|number)?|paso", "mode": "mode|modo",
    "point": r"label|point|joint|punto|nudo|nodo",
    "roof": r"monitoreddispl(?:acement)?|roofdispl(?:acement)?|desplazamiento(?:del?|en)(?:la)?(?:techo|cubierta|tope)",
    "shear": r"baseforce|baseshear|cortante(?:basal|enlabase)?|vb|v",
    "ux": r"u1|(?:u|d|δ|delta|desp|despl|disp|displ|desplazamientos?(?:en)?|displacements?)x",
    "uy": r"u2|(?:u|d|δ|delta|desp|despl|disp|displ|desplazamientos?(?:en)?|displacements?)y",
    "uz": "uz|u3",
    "displacement": r"(?:desplazamientos?|displacements?|despl?|displ?|delta|δ|u)(?:i|δ|δi)?",
    "fx": r"(?:global|fuerza|force)?(?:fx|f1)|fuerza(?:en)?x|forcex", "fy": r"(?:global|fuerza|force)?(?:fy|f2)|fuerza(?:en)?y|forcey",
    "force": r"(?:fuerza|force)s?(?:fi|f)?|fi|f",
    "direction": r"dir|direction|direccion", "drift": "drift|deriva", "drift_x": "driftx|derivax", "drift_y": "drifty|derivay",
    "max_drift": "maxdrift", "ratio": "ratio", "period": r"periodo?(?:t)?|t", "sa": r"sa|accel|aceleracion|acceleration",
    "not_results": r"modalmass|shearx|stiffx",
    "thickness": r"thickness|espesor", "vs": r"vs|velocidad(?:deonda)?(?:decorte)?", "n": r"n|n60|nspt|spt|golpes", "su": "su|cu",
    "plasticity_index": r"ip|pi|plasticityindex|indicedeplasticidad", "water_percent": r"water(?:content|percent)?|humedad",
    "kind": r"kind|type|tipo", "shape": r"shape|forma|seccion", "count": r"count|cantidad|cant|quantity", "opening": r"opening|vacio|abertura",
    "width": r"width|ancho|b", "depth": r"depth|peralte|canto", "diameter": r"diameter|diametro", "web": "web|alma", "flange": "flange|ala|aleta",
    "length": r"length|longitud|largo", "area": "area", "ways": "ways|direcciones", "top": r"top(?:skin)?|losetasuperior", "bottom": r"bottom(?:skin)?|losetainferior",
    "rib_width": r"ribwidth|anchodelnervio", "rib_top_width": r"ribtopwidth|anchosuperiordelnervio", "clear_spacing": r"clearspacing|separacionlibre",
    "filler": r"filler|aligerante", "superimposed": r"superimposed|sobrecarga|sobreimpuesta", "waist": "waist|garganta", "tread": "tread|huella",
    "riser": "riser|contrahuella", "steps": "steps|peldanos|escalones", "landing": "landing|descanso", "load": "carga",
    "unit_weight": r"unitweight|pesounitario|pesoespecifico|γ", "concrete": "concrete|concreto", "at": r"at|position|posicion",
}  # fmt: skip


class Header(NamedTuple):
    """`role` is empty for a heading that means nothing here, and `unit` for one that names none."""

    role: str
    unit: str


def unit_name(text: object) -> str:
    name = re.sub(r"[\s\-·*^.()\[\]]", "", fold(str(text)).replace("_", "/"))
    return name.replace("seg2", "s2").replace("sec2", "s2")


@cache
def _pattern() -> re.Pattern[str]:
    return re.compile("|".join(f"(?P<{role}>{words})" for role, words in _ROLES.items()))


def _role(text: str) -> str:
    found = _pattern().fullmatch(re.sub(r"[\W_]", "", text))
    return found.lastgroup or "" if found else ""


@lru_cache(maxsize=4096)
def read_header(cell: object) -> Header:
    if not isinstance(cell, str) or len(cell) > 80 or cell.strip() == "Drift/":
        return Header("", "")
    text = fold(cell)
    if bracketed := re.fullmatch(r"(.*?)[(\[]([^()\[\]]*)[)\]]\W*", text):
        text, unit = bracketed[1], unit_name(bracketed[2].removeprefix("en ").removeprefix("in "))
        if unit not in ALL_UNITS and (_role(text + unit) or _role(unit) == _role(text)):
            return Header(_role(text + unit) or _role(text), "")  # a symbol, as in Peso (Wi)
        return _refined(_role(text), unit)
    for gap in re.finditer(r"[ _,/]+(?:en |in )?", text):
        if (unit := unit_name(text[gap.end() :])) in ALL_UNITS and (role := _role(text[: gap.start()])):
            return _refined(role, unit)
    return _refined(_role(text), "%" if text.endswith("%") else "")


def _refined(role: str, unit: str) -> Header:
    """Some headings mean another thing with a certain unit."""
    if role == "storey" and unit in _LENGTH:
        role = "elevation"
    elif role == "weight" and unit == "%":
        role = "water_percent"
    elif role == "case" and unit:
        role = "load"
    return Header(role, unit)
