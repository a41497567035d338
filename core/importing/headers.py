"""What a column's heading means, in English or Spanish, and the unit that it names."""

import re
from functools import cache, lru_cache
from typing import NamedTuple

from cortante.core.common.text import fold
from cortante.core.importing.units import ALL_UNITS, UNITS, unit_name

_LONGEST_HEADING = 80
_STOREY = "(?:del?|por|of|per)?(?:entrepiso|piso|nivel|store?y|floor)"
# The role that a column plays, and the headings that give it that role. A heading is compared without its case, accents,
# spaces or punctuation. The first role that fits is taken.
_ROLES = {
    # Storeys
    "storey": r"(?:no?|num|numero|nombre)?(?:del?)?(?:store?ys?|pisos?|nivel(?:es)?|planta|level|floor|entrepiso)(?:name|no|number|i)?",
    "storeys": r"rango(?:depisos)?|(?:store?y)?range",
    "name": r"name|nombre|descripcion|description|item|elemento",
    "elevation": rf"(?:elevation|elevacion|elev|cota|alturaacumulada|alturatotal|alturaabsoluta|alturadesdelabase|cumulativeheight|hacum(?:ulada)?|z)(?:{_STOREY})?(?:hi|hx|h|z)?",
    "height": rf"(?:store?y|floor)?(?:height|altura|alto)(?:{_STOREY})?(?:hi|hx|hp|h)?|hi|hx|hp|h|hpi|hpiso",
    "weight": rf"(?:seismic|store?y|floor)?(?:weight|peso)(?:sismico|total)?(?:{_STOREY})?(?:wi|wx|w)?|wi|wx|w",
    "mass": rf"(?:seismic|store?y|floor)?(?:mass|masa)(?:sismica|total)?(?:{_STOREY})?(?:mi|mx|m|x)?|mi|mx",
    "live": r"live(?:load)?|cargaviva|viva",
    "xcm": r"xcm|xmasscenter|cmx",
    "ycm": r"ycm|ymasscenter|cmy",
    "xcr": r"xcr|crx",
    "ycr": r"ycr|cry",
    "x": "x",
    "y": "y",
    "lx": "lx",
    "ly": "ly",
    # Analysis programs' tables
    "tower": "tower|torre",
    "diaphragm": "diaphragm|diafragma",
    "base_name": "bsname",
    "base_elevation": "bselev",
    "case": r"loadcasecombo|outputcase|loadcase|load|case|spec|caso(?:decarga)?",
    "case_type": "casetype",
    "step_type": "steptype",
    "step": r"step(?:num|number)?|paso",
    "mode": "mode|modo",
    "point": r"label|point|joint|punto|nudo|nodo",
    "roof": r"monitoreddispl(?:acement)?|roofdispl(?:acement)?|desplazamiento(?:del?|en)(?:la)?(?:techo|cubierta|tope)",
    "shear": r"baseforce|baseshear|cortante(?:basal|enlabase)?|vb|v",
    "ux": r"u1|(?:u|d|δ|delta|desp|despl|disp|displ|desplazamientos?(?:en)?|displacements?)x",
    "uy": r"u2|(?:u|d|δ|delta|desp|despl|disp|displ|desplazamientos?(?:en)?|displacements?)y",
    "uz": "uz|u3",
    "displacement": r"(?:desplazamientos?|displacements?|despl?|displ?|delta|δ|u)(?:i|δ|δi)?",
    "fx": r"(?:global|fuerza|force)?(?:fx|f1)|fuerza(?:en)?x|forcex",
    "fy": r"(?:global|fuerza|force)?(?:fy|f2)|fuerza(?:en)?y|forcey",
    "force": r"(?:fuerza|force)s?(?:fi|f)?|fi|f",
    "direction": r"dir|direction|direccion",
    "drift": "drift|deriva",
    "drift_x": "driftx|derivax",
    "drift_y": "drifty|derivay",
    "max_drift": "maxdrift",
    "ratio": "ratio",
    "period": r"periodo?(?:t)?|t",
    "sa": r"sa|accel|aceleracion|acceleration",
    "not_results": r"modalmass|shearx|stiffx",  # these mark a table as one of no use
    # Boreholes
    "thickness": r"thickness|espesor",
    "vs": r"vs|velocidad(?:deonda)?(?:decorte)?",
    "n": r"n|n60|nspt|spt|golpes",
    "su": "su|cu",
    "plasticity_index": r"ip|pi|plasticityindex|indicedeplasticidad",
    "water_percent": r"water(?:content|percent)?|humedad",
    # Take-off items
    "kind": r"kind|type|tipo",
    "shape": r"shape|forma|seccion",
    "count": r"count|cantidad|cant|quantity",
    "opening": r"opening|vacio|abertura",
    "width": r"width|ancho|b",
    "depth": r"(?:section)?depth|peralte|canto|alturade(?:la)?seccion",
    "diameter": r"diameter|diametro",
    "web": "web|alma",
    "flange": "flange|ala|aleta",
    "length": r"length|longitud|largo",
    "area": "area",
    "ways": "ways|direcciones",
    "top": r"top(?:skin)?|losetasuperior",
    "bottom": r"bottom(?:skin)?|losetainferior",
    "rib_width": r"ribwidth|anchodelnervio",
    "rib_top_width": r"ribtopwidth|anchosuperiordelnervio",
    "clear_spacing": r"clearspacing|separacionlibre",
    "filler": r"filler|aligerante",
    "superimposed": r"superimposed|sobrecarga|sobreimpuesta",
    "waist": "waist|garganta",
    "tread": "tread|huella",
    "riser": "riser|contrahuella",
    "steps": "steps|peldanos|escalones",
    "landing": "landing|descanso",
    "load": "carga",
    "unit_weight": r"unitweight|pesounitario|pesoespecifico|γ",
    "concrete": "concrete|concreto",
    "at": r"at|position|posicion",
}


class Header(NamedTuple):
    """A column's role and unit. `role` is empty for a heading that means nothing here, and `unit` if it names none."""

    role: str
    unit: str


NOT_A_HEADER = Header("", "")


@lru_cache(maxsize=4096)
def read_header(cell: object) -> Header:
    """What a cell means as a heading, such as Peso (kN), Peso en kN or weight_kN."""
    if not isinstance(cell, str) or len(cell) > _LONGEST_HEADING:
        return NOT_A_HEADER
    if cell.strip() == "Drift/":  # without its stroke, it would pass for the drift itself
        return NOT_A_HEADER
    text = fold(cell)
    if bracketed := re.fullmatch(r"(.*?)[(\[]([^()\[\]]*)[)\]]\W*", text):
        return _bracketed_header(bracketed[1], bracketed[2])
    for gap in re.finditer(r"[ _,/]+(?:en |in )?", text):
        role = _role(text[: gap.start()])
        unit = unit_name(text[gap.end() :])
        if role and unit in ALL_UNITS:
            return _header(role, unit)
    if text.endswith("%"):
        return _header(_role(text), "%")
    return _header(_role(text), "")


def _bracketed_header(words: str, in_brackets: str) -> Header:
    """Brackets hold a unit, as in Peso (kN), or a symbol, as in Peso (Wi)."""
    role = _role(words)
    unit = unit_name(in_brackets.removeprefix("en ").removeprefix("in "))
    if unit in ALL_UNITS:
        return _header(role, unit)
    if role_with_symbol := _role(words + unit):
        return Header(role_with_symbol, "")
    if _role(unit) == role:
        return Header(role, "")
    return _header(role, unit)


def _header(role: str, unit: str) -> Header:
    """Some headings mean another thing with a certain unit."""
    if role == "storey" and unit in UNITS["length"]:
        return Header("elevation", unit)
    if role == "weight" and unit == "%":
        return Header("water_percent", unit)
    if role == "case" and unit:
        return Header("load", unit)
    return Header(role, unit)


def _role(text: str) -> str:
    found = _any_heading().fullmatch(re.sub(r"[\W_]", "", text))
    if found and found.lastgroup:
        return found.lastgroup
    return ""


@cache
def _any_heading() -> re.Pattern[str]:
    return re.compile("|".join(f"(?P<{role}>{words})" for role, words in _ROLES.items()))
