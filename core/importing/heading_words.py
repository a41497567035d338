"""The words and symbols that give a column its role, in English and Spanish."""

import re

_STOREY = "(?:del?|por|of|per)?(?:entrepiso|piso|nivel|store?y|floor)"
_DISPLACEMENT = "desplazamientos?|displacements?|despl?|displ?"
_DRIFT = rf"(?:indicede(?:la)?)?(?:inter)?(?:store?y)?(?:drift|deriva)s?(?:ratio|relativa|index)?(?:{_STOREY})?(?:δi?|delta|d)?"
_ALONG = "(?:en|in)?(?:(?:la|el)?(?:direccion|dir|sentido|eje|sismo))?"
_MODAL_MASS = "(?:porcentajede)?(?:participacion(?:modal|demasas?)?|(?:masa|mass)(?:participante|efectiva|modal|ratio)|participatingmass|massparticipation(?:ratio)?)"
# The role that a column plays, and the headings that give it that role. A heading is compared without its case, accents,
# spaces or punctuation. The first role that fits is taken.
ROLES = {
    # Storeys
    "floor_count": r"(?:no?|num|numero|cantidad)de(?:pisos|niveles)|numberof(?:store?ys|stories|floors)",
    "storey": r"(?:no?|num|numero|nombre)?(?:del?)?(?:store?ys?|pisos?|nivel(?:es)?|planta|level|floor|entrepiso)(?:name|no|number|i)?",
    "storeys": r"rango(?:depisos)?|(?:store?y)?range",
    "name": r"name|nombre|descripcion|description|item|elemento",
    "elevation": rf"(?:elevation|elevacion|elev|cota|alturaacumulada|alturatotal|alturaabsoluta|altura(?:desde|sobre)labase|heightabove(?:the)?base|cumulativeheight|hacum(?:ulada)?|z)(?:{_STOREY})?(?:hi|hx|h|z)?|(?:nivel|level)(?:hi|hx|h|z)",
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
    "ux": rf"u1|(?:u|d|δ|delta|{_DISPLACEMENT})(?:max|maximo|total)?{_ALONG}xi?",
    "uy": rf"u2|(?:u|d|δ|delta|{_DISPLACEMENT})(?:max|maximo|total)?{_ALONG}yi?",
    "uz": "uz|u3",
    "displacement": rf"(?:{_DISPLACEMENT}|delta|δ|u)(?:lateral|horizontal|total)?(?:i|δ|δi)?",
    "fx": r"(?:global|fuerza|force)?(?:fx|f1)|fuerza(?:en)?x|forcex",
    "fy": r"(?:global|fuerza|force)?(?:fy|f2)|fuerza(?:en)?y|forcey",
    "force": r"(?:fuerza|force)s?(?:fi|f)?|fi|f",
    "direction": r"dir|direction|direccion|sentido|sismo",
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
ROLE_WITH_SYMBOL = {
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
OWN_SYMBOLS = {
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
DRIFT_OF = {"displacement": "drift", "ux": "drift_x", "uy": "drift_y"}
# Forces that are results, and so cannot be a part of a floor's weight.
RESULT = re.compile(r"cortante|corte|shear|fuerza|force|reacci|reaction|acum|cum|^[efv][a-z]?[xyi]?\b")

DISPLACEMENT_ROLES = ("ux", "uy", "displacement")
DRIFT_ROLES = ("drift", "drift_x", "drift_y")
RESULT_ROLES = (*DISPLACEMENT_ROLES, *DRIFT_ROLES)
