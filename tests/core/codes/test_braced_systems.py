"""Whether the declared system is that of a model with braces or hinges."""

import pytest

from tests.core.models import CORNERS, MATERIALS, brace, frame, ring, solve, wall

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


@pytest.mark.parametrize(
    ("system", "tables", "status", "words"),
    [
        (CONCENTRIC, {"braces": diagonals()}, "pass", ""),
        (ECCENTRIC, {"braces": diagonals(0.8)}, "pass", ""),
        (ECCENTRIC, {"braces": diagonals()}, "fail", "needs links"),
        (ECCENTRIC, {"braces": chevrons()}, "fail", "needs links"),
        (CONCENTRIC, {}, "fail", "needs braces"),
        (CONCENTRIC, {"braces": diagonals()[::2]}, "fail", "Y: "),
        (CONCENTRIC, {"braces": diagonals(), "materials": MATERIALS}, "fail", "model's braces"),
        (CONCENTRIC, {"braces": diagonals(storeys=[2, 3])}, "fail", "stiff system on a flexible one"),
        (CONCENTRIC, {"braces": diagonals(), "walls": [wall("W", [2, 2], [4, 2])]}, "not_checked", "has no walls"),
        ("A.3-3/1a", {"braces": diagonals(), "materials": MATERIALS}, "fail", "has no braces"),
        (None, {"braces": diagonals(), "materials": MATERIALS}, "fail", "has no braces"),
        (
            "A.3-3/1a",
            {"beams": [each | {"releases": "both"} for each in ring(CORNERS)], "materials": MATERIALS},
            "not_checked",
            "take moment",
        ),
        (
            "A.3-3/1a",
            {"beams": [each | {"releases": "end"} for each in ring(CORNERS)], "materials": MATERIALS},
            "pass",
            "",
        ),
    ],
)
def test_the_system_must_be_the_models(system, tables, status, words):
    check = solve(building={"system": system}, **frame(**{"materials": STEEL} | tables)).checks["system_allowed"]
    assert check.status == status
    assert words in check.message
