"""What a column's heading means, in English or Spanish, and the unit that it names."""

import re
from functools import cache, lru_cache
from typing import NamedTuple

from cortante.core.common.text import fold
from cortante.core.importing.units import ALL_UNITS, UNITS, unit_name

_LONGEST_HEADING = 80
_STOREY = "(?:del?|por|of|per)?(?:entrepiso|piso|nivel|store?y|floor)"
_DISPLACEMENT = "desplazamientos?|displacements?|despl?|displ?"
_DRIFT = rf"(?:inter)?(?:store?y)?(?:drift|deriva)s?(?:{_STOREY})?(?:δi?|delta|d)?"
_ALONG = "(?:en|in)?(?:(?:la|el)?(?:direccion|dir|sentido|eje))?"
_MODAL_MASS = "(?:porcentajede)?(?:participacion(?:modal|demasas?)?|(?:masa|mass)(?:participante|efectiva|modal|ratio)|participatingmass|massparticipation)"
# The role that a column plays, and the headings that give it that role. A heading is compared without its case, accents,
# spaces or punctuation. The first role that fits is taken.
_ROLES = {
    # Storeys
    "storey": r"(?:no?|num|numero|nombre)?(?:del?)?(?:store?ys?|pisos?|nivel(?:es)?|planta|level|floor|entrepiso)(?:name|no|number|i)?",
    "storeys": r"rango(?:depisos)?|(?:store?y)?range",
    "name": r"name|nombre|descripcion|description|item|elemento",
    "elevation": rf"(?:elevation|elevacion|elev|cota|alturaacumulada|alturatotal|alturaabsoluta|alturadesdelabase|cumulativeheight|hacum(?:ulada)?|z)(?:{_STOREY})?(?:hi|hx|h|z)?|(?:nivel|level)(?:hi|hx|h|z)",
    "height": rf"(?:store?y|floor)?(?:height|altura|alto)(?:{_STOREY})?(?:hi|hx|hp|h)?|hi|hx|hp|h|hpi|hpiso",
    "weight": rf"(?:seismic|store?y|floor)?(?:weight|peso)(?:sismico|total)?(?:{_STOREY})?(?:wi|wx|w)?|wi|wx|w",
    "mass": rf"(?:seismic|store?y|floor)?(?:mass|masa)(?:sismica|total)?(?:{_STOREY})?(?:mi|mx|m|x)?|mi|mx",
    "mass_y": r"(?:mass|masa|m)y",
    "dead": r"(?:total)?dead(?:load|weight)?|(?:carga|peso)?(?:muert[ao]|permanente)(?:total)?",
    "total": r"(?:carga|w)?total(?:load)?",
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
    "mode": r"(?:no?|num|numero)?(?:del?)?(?:mode|modo)s?(?:no|number|devibracion)?",
    "modal_x": rf"{_MODAL_MASS}{_ALONG}u?x",
    "modal_y": rf"{_MODAL_MASS}{_ALONG}u?y",
    "point": r"label|point|joint|punto|nudo|nodo",
    "roof": r"monitoreddispl(?:acement)?|roofdispl(?:acement)?|desplazamiento(?:del?|en)(?:la)?(?:techo|cubierta|tope)",
    "shear": r"baseforce|baseshear|cortante(?:basal|enlabase)?|vb|v",
    "ux": rf"u1|(?:u|d|δ|delta|{_DISPLACEMENT}){_ALONG}xi?",
    "uy": rf"u2|(?:u|d|δ|delta|{_DISPLACEMENT}){_ALONG}yi?",
    "uz": "uz|u3",
    "displacement": rf"(?:{_DISPLACEMENT}|delta|δ|u)(?:lateral|horizontal|total)?(?:i|δ|δi)?",
    "fx": r"(?:global|fuerza|force)?(?:fx|f1)|fuerza(?:en)?x|forcex",
    "fy": r"(?:global|fuerza|force)?(?:fy|f2)|fuerza(?:en)?y|forcey",
    "force": r"(?:fuerza|force)s?(?:fi|f)?|fi|f",
    "direction": r"dir|direction|direccion|sentido",
    "drift": rf"{_DRIFT}|δi?hp?i?",
    "drift_x": rf"(?:{_DRIFT}(?:max|maxima)?{_ALONG}|δ)x(?:hp?i?)?",
    "drift_y": rf"(?:{_DRIFT}(?:max|maxima)?{_ALONG}|δ)y(?:hp?i?)?",
    "max_drift": "maxdrift",
    "ratio": "ratio",
    "period": r"periodo?s?(?:devibracion)?(?:t)?|t",
    "sa": r"sa|accel|(?:spectral|pseudo|seudo)?(?:aceleracion|acceleration)(?:espectral)?",
    "sa_over_i": "sai",
    "not_results": r"modalmass|shearx|stiffx|clause|numeral",  # these mark a table as one of no use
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
# A word with one of these symbols after it is the word's figure along that axis, as in Desplazamiento Δx.
_ROLE_WITH_SYMBOL = {
    ("displacement", "ux"): "ux",
    ("displacement", "uy"): "uy",
    ("displacement", "x"): "ux",
    ("displacement", "y"): "uy",
    ("drift", "ux"): "drift_x",
    ("drift", "uy"): "drift_y",
    ("drift", "x"): "drift_x",
    ("drift", "y"): "drift_y",
    ("ux", "displacement"): "ux",
    ("uy", "displacement"): "uy",
    ("drift_x", "ux"): "drift_x",
    ("drift_y", "uy"): "drift_y",
    ("roof", "displacement"): "roof",
    ("shear", "vs"): "shear",
    ("elevation", "height"): "elevation",
}
# Symbols that only repeat their word, though alone they would mean nothing, or something else.
_OWN_SYMBOLS = {
    "height": r"he|hs|hn",
    "weight": r"p|pi|ws|wp",
    "dead": r"d|cm|wd|w|wi",
    "live": r"l|cv|wl",
    "total": r"w|wi",
    "displacement": r"d|di",
    "roof": r"d|dt|δt",
    "shear": r"vo",
    "thickness": r"d|di|e|h|hi",
    "period": r"ti|tn",
    "vs": r"vsi",
    "length": r"l",
}
_DRIFT_OF = {"displacement": "drift", "ux": "drift_x", "uy": "drift_y"}
# Forces that are results, and so cannot be a part of a floor's weight.
_RESULT = re.compile(r"cortante|corte|shear|fuerza|force|reacci|reaction|acum|cum|^[efv][a-z]?[xyi]?\b")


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
    inner = re.fullmatch(r"(.*?)[(\[]([^()\[\]]*)[)\]] ?([xy])", text)
    if inner and unit_name(inner[2]) in ALL_UNITS:  # as in Deriva (%) X
        return _header(f"{inner[1]} {inner[3]}", unit_name(inner[2]))
    for gap in re.finditer(r"[ _,/]+(?:en |in )?", text):
        words = text[: gap.start()]
        unit = unit_name(text[gap.end() :])
        if _role(words) and unit in ALL_UNITS:
            return _header(words, unit)
    if "%" in text:
        return _header(text, "%")
    return _header(text, "")


def with_unit(heading: str, unit: str) -> Header:
    """What a heading means, given the unit that stands under it."""
    header = _header(re.sub(r"[(\[].*", "", fold(heading)), unit)
    if header.role in ("", "weight_part") and read_header(heading).unit:  # it has one already, as height_m does
        return Header(read_header(heading).role, unit)
    return header


def _bracketed_header(words: str, in_brackets: str) -> Header:
    """Brackets hold a unit, as in Peso (kN), or a symbol, as in Peso (Wi)."""
    unit = unit_name(in_brackets.removeprefix("en ").removeprefix("in "))
    if unit in ALL_UNITS:
        return _header(words, unit)
    if role_with_symbol := _role(f"{words} {unit}"):
        return Header(role_with_symbol, "")
    return _header(words, unit)


def _header(words: str, unit: str) -> Header:
    """Some headings mean another thing with a certain unit."""
    role = _role(words)
    if not role and unit in UNITS["force"] and words.strip() and not _RESULT.search(words):
        return Header(_unknown_force_role(words), unit)
    if role in ("dead", "total") and unit and unit not in UNITS["force"]:
        return Header("", unit)  # a load on each m², say
    if role in _DRIFT_OF and unit in UNITS["ratio"] and "δ" in words:
        return Header(_DRIFT_OF[role], unit)
    if role == "storey" and unit in UNITS["length"]:
        return Header("elevation", unit)
    if role == "weight" and unit == "%":
        return Header("water_percent", unit)
    if role == "case" and unit:
        return Header("load", unit)
    return Header(role, unit)


def _unknown_force_role(words: str) -> str:
    symbol = words.strip()
    for role in ("dead", "live"):
        if re.fullmatch(_OWN_SYMBOLS[role], symbol):
            return role
    return "weight_part"


def _role(text: str) -> str:
    """The role of a heading without its unit. A symbol may stand after its words, or before them."""
    if role := _plain_role(text):
        return role
    if text.startswith("sa "):  # and then the name of a curve
        return "sa"
    words = re.findall(r"[^\W_]+", text)
    if len(words) < 2:
        return ""
    return _role_with_symbol(words[:-1], words[-1]) or _role_with_symbol(words[1:], words[0])


def _role_with_symbol(words: list[str], symbol: str) -> str:
    role = _plain_role("".join(words))
    symbol_role = _plain_role(symbol)
    if role == symbol_role or re.fullmatch(_OWN_SYMBOLS.get(role, ""), symbol):
        return role
    return _ROLE_WITH_SYMBOL.get((role, symbol_role), "")


def _plain_role(text: str) -> str:
    found = _any_heading().fullmatch(re.sub(r"[\W_]", "", text))
    if found and found.lastgroup:
        return found.lastgroup
    return ""


@cache
def _any_heading() -> re.Pattern[str]:
    return re.compile("|".join(f"(?P<{role}>{words})" for role, words in _ROLES.items()))
