"""Whether the declared system is that of a model with braces or hinges."""

import pytest

from tests.core.given import warned
from tests.core.models import CORNERS, MATERIALS, beam, brace, columns, frame, ring, section, solve, wall

STEEL = [MATERIALS[0] | {"elastic_modulus_MPa": 200_000}]
CONCENTRIC = "A.3-2/3a"
ECCENTRIC = "A.3-2/1a"
SIDES = list(zip(CORNERS, [*CORNERS[1:], CORNERS[0]], strict=True))


def diagonals(reach=1.0, **keys):
    return [brace([x, y], [x + reach * (x2 - x), y + reach * (y2 - y)], **keys) for (x, y), (x2, y2) in SIDES]


def chevrons():
    return [
        each
        for half in diagonals(0.5)
        for each in (half, half | {"from_m": [2 * b - a for a, b in zip(half["from_m"], half["to_m"], strict=True)]})
    ]


def shifted(braces, reach):
    """With their feet where the heads of `diagonals(reach)` are."""
    return [each | {"from_m": head["to_m"]} for each, head in zip(braces, diagonals(reach), strict=True)]


def hinged(members, releases="both"):
    return [each | {"releases": releases} for each in members]


CONCRETE = {"materials": MATERIALS}
THROUGH_TWO_STOREYS = diagonals(0.5, storeys=[1, 1]) + shifted(diagonals(storeys=[2, 2]), 0.5)
SECONDARY = [beam([0, 2], [6, 2]), beam([3, 0], [3, 4])]
CORE = [wall("X", [1, 1], [5, 1]), wall("Y", [3, 1.5], [3, 3.5])]


@pytest.mark.parametrize(
    ("system", "tables", "status", "words"),
    [
        (CONCENTRIC, {"braces": diagonals()}, "pass", ""),
        (ECCENTRIC, {"braces": diagonals(0.8)}, "pass", ""),
        (ECCENTRIC, {"braces": diagonals()}, "fail", "needs links"),
        (ECCENTRIC, {"braces": chevrons()}, "fail", "needs links"),
        (ECCENTRIC, {"braces": diagonals(0.97)}, "fail", "needs links"),
        (ECCENTRIC, {"braces": THROUGH_TWO_STOREYS}, "fail", "needs links"),
        (ECCENTRIC, {"braces": shifted(diagonals(storeys=[1, 1]), 0.2)}, "fail", "needs links"),
        (ECCENTRIC, {"braces": diagonals(0.8)[:2] + diagonals()[2:]}, "not_checked", "some have none"),
        (ECCENTRIC, {"braces": diagonals(0.8, storeys=[1, 1]) + shifted(diagonals(storeys=[2, 3]), 0.2)}, "pass", ""),
        (ECCENTRIC, {"braces": diagonals(0.8), "beams": hinged(ring(CORNERS))}, "not_checked", "take moment"),
        ("A.3-2/1b", {"braces": diagonals(0.8), "beams": hinged(ring(CORNERS))}, "pass", ""),
        ("A.3-2/3e", {"braces": diagonals(), "beams": hinged(ring(CORNERS))}, "not_checked", "take moment"),
        ("A.3-2/3f", {"braces": diagonals(), "beams": hinged(ring(CORNERS))}, "pass", ""),
        ("A.3-3/1a", CONCRETE | {"columns": hinged([columns(*CORNERS)], "end")}, "not_checked", "take moment"),
        ("A.3-3/1a", CONCRETE | {"beams": hinged(ring(CORNERS)) + SECONDARY}, "not_checked", "take moment"),
        ("A.3-4/1a", CONCRETE | {"walls": CORE}, "pass", ""),
        ("A.3-4/1a", CONCRETE | {"walls": CORE, "columns": hinged([columns(*CORNERS)])}, "not_checked", "take moment"),
        (CONCENTRIC, {}, "fail", "needs braces"),
        (CONCENTRIC, {"braces": diagonals()[::2]}, "fail", "Y: "),
        (CONCENTRIC, {"braces": diagonals(), "materials": MATERIALS}, "fail", "model's braces"),
        (CONCENTRIC, {"braces": diagonals(storeys=[2, 3])}, "fail", "stiff system on a flexible one"),
        (CONCENTRIC, {"braces": diagonals(), "walls": [wall("W", [2, 2], [4, 2])]}, "not_checked", "has no walls"),
        ("A.3-3/1a", {"braces": diagonals(), "materials": MATERIALS}, "fail", "has no braces"),
        (None, {"braces": diagonals(), "materials": MATERIALS}, "fail", "has no braces"),
        ("A.3-3/1a", CONCRETE | {"beams": hinged(ring(CORNERS))}, "not_checked", "take moment"),
        ("A.3-3/1a", CONCRETE | {"beams": hinged(ring(CORNERS), "end")}, "pass", ""),
    ],
)
def test_the_system_must_be_the_models(system, tables, status, words):
    check = solve(building={"system": system}, **frame(**{"materials": STEEL} | tables)).checks["system_allowed"]
    assert check.status == status
    assert words in check.message


@pytest.mark.parametrize(("side", "is_warned"), [(0.02, True), (0.2, False)])
def test_a_dual_systems_braces_take_three_quarters(side, is_warned):
    """Two diagonals along X add 2·E·A·6²/45^1.5: 19 or 1900 MN/m, beside columns of at most 4·12·E·I/27 = 760 MN/m."""
    sections = [section("column", 0.4, 0.4), section("beam", 0.3, 0.5), section("rod", side, side)]
    tables = frame(materials=STEEL, sections=sections, braces=diagonals(section="rod"))
    assert warned(solve(building={"system": "A.3-4/3a"}, **tables), "The braces take") == is_warned
