"""What the first cell of a row says: which floor it is, that it stands for several, or that it is no floor."""

import math
import re

from cortante.core.common.text import fold
from cortante.core.importing.headers import read_header

ROOF_RANK = math.inf
BASE_RANK = -math.inf

_ROOF = re.compile(r"\b(cubierta|roof|techo|azotea|terraza|cub|rf)\b")
_BASE = re.compile(r"(nivel )?(base|cimentacion|cimiento|fundacion|foundation)(?: \(?n[-+± =.,\d]+\)?)?")
_BASEMENT = re.compile(r"sotano|basement|b\d")
_GROUND_FLOOR = ("pb", "planta baja", "ground", "ground floor")
# The dash is a minus in "Piso -1" and "N-3.00", but not in "Piso-1".
_FLOOR_NUMBER = re.compile(r"(?:(?<![a-z\d])-|(?<=\bn)-)?\d+(?:[.,]\d+)?")
_FLOOR_WORD = r"(?:(?:pisos?|nivel(?:es)?|plantas?|losas?|store?ys?|stories|floors?|levels?|tipo|p|n)\.? ?)"
_PLAINLY_NUMBERED = re.compile(rf"{_FLOOR_WORD}?\d+")
_STARTS_AS_A_FLOOR = re.compile(rf"(?:{_FLOOR_WORD}|sotano ?|b)?[ =:]*[-+±]? ?\d.*|(?:{_ROOF.pattern}|sotano).*")
_ORDINAL_WORDS = ("primer", "segund", "tercer", "cuarto piso", "quint", "sext", "septim", "octav", "noven", "decim")
_LEVEL = r"\bn\.? ?=? ?[-+±] ?\d+(?:[.,]\d+)?"
_NUMBER = r"(?<![\d.,])(\d{1,3})(?![.,]?\d)(?:[°o]|[dertvnm]o|er|st|nd|rd|th)?"
_TO = r"(?: ?(?:[-–—/]|\.\.+) ?| (?:al?|to|through|thru|hasta(?: el)?) )"
_RANGE = re.compile(rf"{_NUMBER}{_TO}{_FLOOR_WORD}?{_NUMBER}")
_LIST = re.compile(r"(?<![\d.,])\d{1,3}(?:(?:, ?|; ?|-)\d{1,3})*(?:, | y | and | ?& ?| ?\+ ?|[,-]\d{1,3}[,-])\d{1,3}\b")
_MONTHS = "ene|jan|feb|mar|abr|apr|may|jun|jul|ago|aug|sept?|oct|nov|dic|dec"
# Several floors, with no telling how many: between two levels, or a range that a spreadsheet has made a date of.
_UNCOUNTED = re.compile(
    rf".*{_LEVEL}{_TO}{_LEVEL}.*|\d\d?[-/ ](?:{_MONTHS})\.?(?:[-/]\d+)?|\d\d?[-/]\d\d?[-/]\d{{4}}|\d{{4}}-\d\d-\d\d.*"
)
_TIMES = re.compile(
    r".*?(?:\b[x×] ?(\d{1,3})\b|\b(\d{1,3}) ?(?:[x×]|pisos|niveles|veces|floors|storeys)\b|(?:tipo|tipico|typical) ?\((\d{1,3})\)).*"
)
_TOTAL = re.compile(r"\W*((sub|peso |masa |gran |grand )?total(es|s)?|suma(toria)?|sum|σ|∑)(?!\w).*")
_TOTAL_WITHIN = re.compile(r".*(\b(sub)?total(es|s)?\b|\bsuma(toria)?\b|[σ∑]).*|w ?t(ot(al)?)?\W*")
_SUMMARY = re.compile(
    r".*\b(max(im[ao]|imum)?|min(im[ao]|imum)?|promedio|average|limite?|admisible|permitida|allowable)\b.*"
    r"|\W*(media|mean|cumple|chequeo|check|verificacion|ok)\b.*"
)
_PARAMETER = re.compile(
    r"(a[avde]|f[av]|t[acl0]?|c[tsu]|cu ?ta|[kirgα]|r[0o]|alfa|alpha|sa|vs|φ\w?)\b\W*(\(.*)?"
    r"|(coef|factor|periodo|period|cortante|base shear|zona (sis|de am)|grupo|importancia|exponente|fecha|perfil).*"
    r"|(direccion|direction|sentido|sismo)\b.*|.*[=:]"
)
_PARAMETER_ROLES = {"weight", "mass", "dead", "live", "height", "elevation", "area", "period", "sa", "shear", "vs"}


def is_base(name: str) -> bool:
    """Whether a level's name says that it is the base or the foundation."""
    return bool(_BASE.fullmatch(fold(name)))


def is_total(text: str) -> bool:
    """Whether a cell starts by saying Total, or the like."""
    return bool(_TOTAL.fullmatch(fold(text)))


def speaks_of_a_total(name: str) -> bool:
    """Whether what stands in place of a floor's name says Total anywhere, as W total does."""
    return bool(_TOTAL_WITHIN.fullmatch(fold(name)))


def is_summary(name: str) -> bool:
    """Whether a row gives the largest or the mean of the others, or a limit for them."""
    return bool(_SUMMARY.fullmatch(fold(name))) and not starts_as_a_floor(name)


def is_parameter(name: str) -> bool:
    """Whether a row gives one of the building's figures, such as Aa or its weight."""
    if starts_as_a_floor(name):
        return False
    return read_header(name).role in _PARAMETER_ROLES or bool(_PARAMETER.fullmatch(fold(name)))


def starts_as_a_floor(name: str) -> bool:
    """Whether a name starts with a floor's number, its level or the roof, whatever follows."""
    return bool(_STARTS_AS_A_FLOOR.fullmatch(fold(name)))


def is_at_the_ground(name: str) -> bool:
    """Whether a name is that of the ground floor, or a level that is not a storey above it."""
    position = rank(name)
    is_level = bool(re.match(_LEVEL, fold(name)))
    return position == 0 or (is_level and position is not None and position < 1)


def is_uncounted(name: str) -> bool:
    """Whether a name stands for several floors, and does not tell how many."""
    return bool(_UNCOUNTED.fullmatch(fold(name)))


def names_a_floor(name: str) -> bool:
    """Whether a name tells where its floor stands."""
    return rank(name) is not None


def is_plainly_numbered(name: str) -> bool:
    """Whether a name is no more than a floor's number, as Story3 is."""
    return bool(_PLAINLY_NUMBERED.fullmatch(fold(name)))


def rank(name: str) -> float | None:
    """A number that sorts floors by their names, from the base to the roof; None if a name does not tell."""
    text = fold(name)
    if is_base(text):
        return BASE_RANK
    if _ROOF.search(text):
        return ROOF_RANK
    if text in _GROUND_FLOOR:
        return 0.0
    if text.startswith(_ORDINAL_WORDS):
        return next(number for number, word in enumerate(_ORDINAL_WORDS, 1) if text.startswith(word))
    if times := _TIMES.fullmatch(text):
        text = text.replace(_count_in(times), "")
    found = _FLOOR_NUMBER.search(text)
    number = float(found[0].replace(",", ".")) if found else None
    if not _BASEMENT.match(text):
        return number
    if number:
        return -number
    return -1.0  # a basement with no number is the first one down


def floors_named(name: str) -> list[str]:
    """The floors that a name stands for, from the bottom up: four for 2-5 or for Tipo (x4), and for most only itself."""
    text = re.sub(_LEVEL, "", fold(name))
    if listed := _LIST.search(text):
        return sorted(re.findall(r"\d+", listed[0]), key=int)
    if ends := _RANGE.search(text):
        lowest, highest = sorted(map(int, ends.groups()))
        return [str(number) for number in range(lowest, highest + 1)]
    if times := _TIMES.fullmatch(text):
        return copies(name, int(_count_in(times)))
    return [name]


def copies(name: str, count: int) -> list[str]:
    """Names for so many like floors."""
    if count < 2:
        return [name]
    return [f"{name} {number}" for number in range(1, count + 1)]


def _count_in(times: re.Match[str]) -> str:
    return "".join(times.groups(default=""))
