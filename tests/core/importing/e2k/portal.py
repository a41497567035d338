"""A bay of 6 by 4 m and two storeys of 3 m, in kN and m, with ways to change it.

At 25 kN/m³ a column weighs 4 kN/m and a beam 3.75. Each floor has 18.4 m of beams between faces (69 kN), 24 m² of slab
at 2.5 + 2 kN/m² (108 kN), and the halves of its columns (48 kN, or 24 at the roof).
"""

from cortante.core.importing.e2k.model import Choices, read_model
from cortante.core.importing.e2k.text import parse

WEIGHTS = [225, 201]
FIXED = 'RESTRAINT "UX UY UZ RX RY RZ"'
_ON_EACH_FLOOR = [
    *(f'POINTASSIGN "{point}" "@" DIAPH "D1"' for point in "1234"),
    *(f'LINEASSIGN "C{point}" "@" SECTION "C"' for point in "1234"),
    *(f'LINEASSIGN "B{side}" "@" SECTION "V"' for side in "1234"),
    'AREAASSIGN "F1" "@" SECTION "L"',
    'AREALOAD "F1" "@" TYPE "UNIFF" DIR "GRAV" LC "SD" FVAL 2',
    'AREALOAD "F1" "@" TYPE "UNIFF" DIR "GRAV" LC "LL" FVAL 1.8',
]
LINES = [
    'UNITS "KN" "M" "C"',
    'STORY "P2" HEIGHT 3',
    'STORY "P1" HEIGHT 3',
    'STORY "Base" ELEV 0',
    'DIAPHRAGM "D1" TYPE RIGID',
    'MATERIAL "H" TYPE "Concrete" WEIGHTPERVOLUME 25',
    'MATERIAL "H" E 2E+07 U 0.25 FC 21000',
    'FRAMESECTION "C" MATERIAL "H" SHAPE "Concrete Rectangular" D 0.4 B 0.4',
    'FRAMESECTION "V" MATERIAL "H" SHAPE "Concrete Rectangular" D 0.5 B 0.3',
    'SHELLPROP "L" PROPTYPE "Slab" MATERIAL "H" MODELINGTYPE "Membrane" SLABTHICKNESS 0.1',
    'SHELLPROP "M" PROPTYPE "Wall" MATERIAL "H" MODELINGTYPE "ShellThin" WALLTHICKNESS 0.2',
    *(f'POINT "{name}" {at}' for name, at in zip("1234", ("0 0", "6 0", "6 4", "0 4"), strict=True)),
    *(f'LINE "C{point}" COLUMN "{point}" "{point}" 1' for point in "1234"),
    *(f'LINE "B{start}" BEAM "{start}" "{end}" 0' for start, end in ("12", "23", "34", "41")),
    'AREA "F1" FLOOR 4 "1" "2" "3" "4" 0 0 0 0',
    *(f'POINTASSIGN "{point}" "Base" {FIXED}' for point in "1234"),
    *(line.replace("@", storey) for storey in ("P1", "P2") for line in _ON_EACH_FLOOR),
    'LOADPATTERN "DL" TYPE "Dead" SELFWEIGHT 1',
    'LOADPATTERN "SD" TYPE "Super Dead" SELFWEIGHT 0',
    'LOADPATTERN "LL" TYPE "Reducible Live" SELFWEIGHT 0',
    'MASSSOURCE "Ms" INCLUDEELEMENTS "No" INCLUDELOADS "Yes" ISDEFAULT "Yes"',
    'MASSSOURCELOAD "Ms" "DL" 1',
    'MASSSOURCELOAD "Ms" "SD" 1',
]


def portal(added="", swapped=None, without=()):
    """Lines are added at the end, parted by semicolons. Those with any text of `without` are taken out."""
    kept = [line for line in LINES if not any(text in line for text in without)]
    text = "\n".join(f"  {line.strip()}" for line in [*kept, *added.split(";"), "END"])
    for old, new in (swapped or {}).items():
        assert old in text
        text = text.replace(old, new)
    return text + "\n"


def reading(added="", swapped=None, without=(), **choices):
    return read_model(parse(portal(added, swapped, without), "portal.e2k"), Choices(**choices))


def project(*changes, **named):
    return reading(*changes, **named).accepted()


def weights(*changes, **named):
    return [storey.weight_kN for storey in project(*changes, **named).storeys]


def listed(*changes, **named):
    return {row.kind: row.names for row in project(*changes, **named).left_out}


def row(table, name):
    return next(each for each in table if each.name == name)
