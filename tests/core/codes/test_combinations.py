"""NSR-10's load combinations (B.2.3, B.2.4, A.3.6.3)."""

import pytest
from pytest import approx

from tests.core.given import INTERMEDIATE, LOW, city, run, warned

RX, RY = 7, 5.25
DMO = {"site": INTERMEDIATE, "building": {"system": "A.3-3/2a"}}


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


@pytest.mark.parametrize(
    ("group", "times", "dead"), [("strength", 1, 0.9), ("column_shear", 3, 0.76), ("beam_shear", 2, 0.9)]
)
def test_e_is_over_each_directions_r_with_30_percent_of_the_other(group, times, dead):
    """DMO frames have R0 = 5 and Ω0 = 3. The vertical term is 0.5·0.2·1.4 = 0.14."""
    rows = factors(group, "B.2.4-7", **DMO)
    found = {(round(row["EX"] * 5 / times, 9), round(row["EY"] * 3.75 / times, 9)) for row in rows}
    assert found == {(a * x, b * y) for x, y in ((1, 0.3), (0.3, 1)) for a in (1, -1) for b in (1, -1)}
    assert [row["D"] for row in rows] == approx([dead] * 8)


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


@pytest.mark.parametrize(
    ("site", "group", "term"),
    [
        (INTERMEDIATE, "IV", 0.5 * 0.2 * 1.4),  # I is not in it
        (city("Bogotá", microzone="Piedemonte B"), "I", 0.5 * 0.15 * 1.95),
        (
            {"spectrum": [{"period_s": 0, "sa_g": 0.3}, {"period_s": 0.2, "sa_g": 0.8}, {"period_s": 4, "sa_g": 0.2}]},
            "I",
            0.16,
        ),
    ],
)
def test_the_overstrength_set_has_the_vertical_term(site, group, term):
    """A site study's Aa·Fa is its peak over 2.5."""
    rows = factors("column_shear", site=site, building={"system": "A.3-3/2a", "use_group": group})
    assert [rows[0]["D"], rows[-1]["D"]] == approx([1.2 + term, 0.9 - term])


@pytest.mark.parametrize(
    ("system", "has_them"),
    [
        *((name, True) for name in ("A.3-3/2a", "A.3-3/4a", "A.3-2/2b", "A.3-2/2c", "A.3-4/1c")),
        *((name, False) for name in ("A.3-3/1a", "A.3-3/3a", "A.3-3/2b", "A.3-1/2b", "A.3-1/2e", "A.3-4/1d")),
    ],
)
def test_only_concrete_dmo_frames_have_the_sets_for_shear(system, has_them):
    groups = {row.group for row in run(y={"system": system}).combinations}
    assert groups - {"drift", "strength", "foundations"} == ({"column_shear", "beam_shear"} if has_them else set())


@pytest.mark.parametrize(
    ("site", "name", "count"),
    [(INTERMEDIATE, "1aP", 8), ({}, "1bP", 8), ({}, "5P", 8), ({}, "2P", 4), (LOW, "1aP", 4)],
)
def test_foundations_take_100_30_with_torsion_or_skew_systems(site, name, count):
    assert len(factors("foundations", "B.2.3-6", site=site, building={"irregularities": [name]})) == count


@pytest.mark.parametrize(("live_kN", "factor"), [(480, 0.5), (481, 1)])
def test_half_the_live_load_is_only_for_up_to_4_8_kpa(live_kN, factor):
    tables = {"building": {"half_live": True}, "storey": {"live_kN": live_kN, "plan_m": [10, 10]}}
    assert factors("strength", "B.2.4-5", **tables)[0]["L"] == factor
    assert warned(run(**tables), "keep 1.0·L") == (factor == 1)
