"""NSR-10's load combinations (B.2.3, B.2.4, A.3.6.3)."""

import pytest
from pytest import approx

from tests.core.analysis.given import INTERMEDIATE, LOW, run

RX, RY = 7, 5.25


def factors(group, clause=None, **tables):
    found = run(**{"x": {"redundant": True}} | tables).combinations
    return [row.factors for row in found if row.group == group and clause in (None, row.clause)]


def test_strength_has_the_2011_wind_factors():
    assert [row for row in factors("strength") if "EX" not in row] == [
        {"D": 1.4},
        {"D": 1.2, "L": 1.6, "Lr": 0.5},
        {"D": 1.2, "L": 1, "Lr": 1.6},
        *({"D": 1.2, "Lr": 1.6, "W": w} for w in (0.5, -0.5)),
        *({"D": 1.2, "L": 1, "Lr": 0.5, "W": w} for w in (1, -1)),
        *({"D": 0.9, "W": w} for w in (1, -1)),
    ]


@pytest.mark.parametrize(("group", "times"), [("strength", 1), ("column_shear", 3), ("beam_shear", 2)])
def test_e_is_over_each_directions_r_with_30_percent_of_the_other(group, times):
    rows = factors(group, "B.2.4-7")
    found = {(round(row["EX"] * RX / times, 9), round(row["EY"] * RY / times, 9)) for row in rows}
    assert found == {(a * x, b * y) for x, y in ((1, 0.3), (0.3, 1)) for a in (1, -1) for b in (1, -1)}
    assert [row["D"] for row in rows] == [0.9] * 8


@pytest.mark.parametrize(
    ("site", "building", "count"),
    [(LOW, {}, 4), (INTERMEDIATE, {}, 8), ({}, {"shed": True}, 4), ({}, {"shed": True, "irregularities": ["5P"]}, 8)],
)
def test_where_orthogonal_effects_count(site, building, count):
    assert len(factors("strength", "B.2.4-5", count=1, site=site, building=building)) == count


def test_drift_has_neither_r_nor_i():
    expected = [{"D": 1.2, "L": 1, axis: sign / 1.25} for axis in ("EX", "EY") for sign in (1, -1)]
    assert factors("drift", "B.2.4-5", building={"use_group": "III"}) == expected


@pytest.mark.parametrize(
    ("clause", "first"),
    [
        ("B.2.3-4", {"D": 1, "L": 0.75, "Lr": 0.75}),
        ("B.2.3-6", {"D": 1, "EX": 0.7 / RX}),
        ("B.2.3-7", {"D": 1, "L": 0.75, "Lr": 0.75, "W": 0.75}),
        ("B.2.3-8", {"D": 1, "L": 0.75, "Lr": 0.75, "EX": 0.525 / RX}),
        ("B.2.3-9", {"D": 0.6, "W": 1}),
        ("B.2.3-10", {"D": 0.6, "EX": 0.7 / RX}),
    ],
)
def test_foundations_take_one_direction_at_a_time(clause, first):
    assert factors("foundations", clause)[0] == approx(first)


def test_an_outside_modal_analysis_is_scaled_in_drift_too():
    x = {"redundant": True, "modal_base_shear_kN": 2437.5 * 0.8 / 1.25}
    assert factors("drift", x=x)[0]["EX"] == approx(1.25)
    assert factors("strength", "B.2.4-5", x=x)[0] == approx({"D": 1.2, "L": 1, "EX": 1.25 / RX, "EY": 0.3 / RY})


def test_absent_loads_drop_out_and_half_live_spares_the_gravity_case():
    rows = factors("strength", building={"wind": False, "roof_live": False, "half_live": True})
    assert rows[:3] == [{"D": 1.4}, {"D": 1.2, "L": 1.6}, {"D": 1.2, "L": 0.5}]
    assert [row.get("L") for row in rows[3:]] == [0.5] * 8 + [None] * 8
