"""A project's pushover curves, from the input to the check."""

import math

import pytest
from pytest import approx

from cortante.core.pushover.levels import Demand, performance
from tests.core.given import both, city, covenin, drifting, refusal, run, status, step, warned


def sd(sa, period):
    return 9806.65 * sa * period**2 / (4 * math.pi**2)


def curve(*steps, period=1.0, **keys):
    displacements, shears = zip((0, 0), *steps, strict=True)
    given = {"roof_displacement_mm": displacements, "base_shear_kN": shears, "elastic_period_s": period}
    return {"pushover": given | keys}


def pushed(*steps, height=10, tables=None, **keys):
    """One storey of 1000 kN, so C0 = Cm = PF = α1 = 1. At 1 s, Sa = 0.57 and Sd = 141.6 mm."""
    return run(1, height=height, **both(curve(*steps, **{"mode_shape": [1]} | keys)), **(tables or {}))


def outcome(results):
    return results.directions["x"].pushover


def test_a_building_that_stays_elastic_goes_to_the_spectral_displacement():
    results = pushed((sd(1, 0.4), 1000), (200, 1100), period=0.4)
    found = outcome(results)
    assert (found.target_displacement_mm, found.performance_displacement_mm) == approx((sd(0.8125, 0.4),) * 2)
    assert (step(results, "Vy").value, step(results, "Rs").value, found.effective_damping) == approx(
        (1000, 0.8125, 0.05)
    )
    assert (found.target_level, status(results, "pushover")) == ("immediate_occupancy", "pass")
    assert found.overstrength == approx(1100 / (812.5 / 5.25))


def test_c1_c2_and_c3_above_one():
    """Vy = 500 kN, Rs = 812.5/500 and a = −0.02; 0.5 s is below TC, where C1's cap is 1.167."""
    tc, dy = 0.48 * 1.9 / 1.3, sd(0.5, 0.5)
    c1, c2, c3 = (1 + 0.625 * tc / 0.5) / 1.625, 1.3 - 0.2 * 0.4 / (tc - 0.1), 1 + 0.02 * 0.625**1.5 / 0.5
    results = pushed((dy, 500), (11 * dy, 400), period=0.5, degrading_at="life_safety")
    assert [step(results, name).value for name in ("C1", "C2", "C3")] == approx([c1, c2, c3])
    assert outcome(results).target_displacement_mm == approx(c1 * c2 * c3 * sd(0.8125, 0.5))


def test_a_collapse_far_beyond_the_target_does_not_move_it():
    """Anchored at the curve's end, the falling line would give a C3 that carries the target past that end."""
    results = pushed((sd(0.1, 1), 100), (200, 100), (201, 1), (260, 1), height=20)
    assert (outcome(results).target_displacement_mm, outcome(results).target_on_curve) == (approx(sd(0.57, 1)), True)


def test_the_performance_point_on_a_flat_plateau():
    """β0 is capped, so β = 19.85% and SRV its least, 0.67: the demand 0.67·0.57/T falls to 0.1 g at T = 3.819 s."""
    found = outcome(pushed((sd(0.1, 1), 100), (600, 100), behaviour="C"))
    assert found.performance_point == approx((sd(0.1, 3.819), 0.1))


@pytest.mark.parametrize(
    ("count", "row", "c0"),
    [(2, "other", 1.2), (4, "other", 1.35), (12, "other", 1.5), (4, "triangular", 1.25), (2, "uniform", 1.15), (3, "modal", 18 / 14)],
)  # fmt: skip
def test_c0(count, row, c0):
    x = curve((50, 900), (900, 1000), c0_row=row, mode_shape=list(range(1, count + 1)))
    assert step(run(count, x=x), "C0").value == approx(c0)


@pytest.mark.parametrize(
    ("count", "system", "period", "cm"),
    [(3, "A.3-3/1a", 0.99, 0.9), (3, "A.3-3/1a", 1.01, 1), (2, "A.3-3/1a", 0.5, 1), (3, "A.3-2/3a", 0.5, 0.9), (3, "A.3-1/2a", 0.5, 0.8), (3, "A.3-1/2d", 0.5, 1)],
)  # fmt: skip
def test_cm(count, system, period, cm):
    assert (
        step(run(count, building={"system": system}, x=curve((50, 900), (900, 1000), period=period)), "Cm").value == cm
    )


def test_typed_factors_win():
    found = outcome(pushed((50, 200), (900, 300), c0=1.2, c2=1.1, c3=1.5))
    assert found.target_displacement_mm == approx(1.2 * 1.1 * 1.5 * sd(0.57, 1))


def test_covenin_uses_its_elastic_spectrum():
    assert outcome(covenin(1, x=curve((50, 200), (900, 300)))).target_displacement_mm == approx(sd(0.78 * 0.7, 1))


def test_a_two_curve_zone_is_met_on_both_curves():
    """At 0.5 s the first curve is higher; past 1.6 s the second is, with 1.2·0.25·2.67/T."""
    results = pushed((sd(0.25, 0.5), 250), (900, 250), period=0.5, tables={"site": city("Cali", microzone="4B")})
    assert outcome(results).performance_point == approx((sd(0.25, 0.67 * 0.801 / 0.25), 0.25))


def test_a_curve_that_ends_early_is_reported_and_not_extrapolated():
    results = pushed((25, 100), (60, 110))
    found = outcome(results)
    assert found.target_displacement_mm == approx(sd(0.57, 1))
    assert (found.target_on_curve, found.target_level, found.performance_displacement_mm) == (False, None, None)
    assert status(results, "pushover") == "fail"
    assert warned(results, "ends at 60.0 mm")


def test_a_curve_that_reaches_the_target_but_never_the_demand_fails():
    results = pushed((sd(0.1, 1), 100), (250, 100))
    assert (outcome(results).target_on_curve, outcome(results).performance_point) == (True, None)
    assert (status(results, "pushover"), warned(results, "never meets")) == ("fail", True)


def test_a_study_that_ends_before_the_curve_is_named():
    study = [{"period_s": 0, "sa_g": 0.8}, {"period_s": 1.5, "sa_g": 0.5}]
    assert warned(pushed((25, 100), (900, 100), tables={"site": {"spectrum": study}}), "ends before the curve does")


@pytest.mark.parametrize(("left", "expected"), [(401, "pass"), (399, "fail")])
def test_the_shear_at_the_target_must_be_80_percent_of_yield(left, expected):
    results = pushed((100, 500), (120, 500), (121, left), (300, left), mode_shape=[], c3=1)
    assert status(results, "pushover") == expected


@pytest.mark.parametrize(("height", "expected"), [(7.08, "pass"), (7.07, "fail")])
def test_life_safety_is_2_percent_of_the_height(height, expected):
    assert status(pushed((100, 400), (300, 400), height=height, mode_shape=[]), "pushover") == expected


def test_a_building_too_weak_for_its_drift_fails_below_2_percent():
    """The drift is 1.4%, against 0.33·40/1000 = 1.3%."""
    results = pushed((10, 40), (300, 40), mode_shape=[])
    assert (outcome(results).target_level, status(results, "pushover")) == ("beyond_stability", "fail")


def test_one_direction_does_not_pass_and_behaviour_defaults_to_the_poorest():
    results = run(1, height=10, x=curve((150, 600), (400, 700), mode_shape=[1]))
    assert (status(results, "pushover"), warned(results, "poorest, C")) == ("not_checked", True)


def test_displacements_stand_for_the_mode_shape_only_if_they_look_like_one():
    given = curve((50, 900), (900, 1000))
    assert step(run(x=given | drifting(5, 5, 5)), "PF").value == approx(18 / 14)
    assert warned(run(x=given | drifting(15, -5, -5)), "needs the first mode's shape")


@pytest.mark.parametrize(
    ("keys", "key"), [({"mode_shape": [3, 2, 1]}, "mode_shape"), ({"c0_row": "modal"}, "mode_shape"), ({"period": None}, "elastic_period_s")]
)  # fmt: skip
def test_a_wrong_shape_or_a_missing_period_is_refused(keys, key):
    assert refusal(x=curve((50, 900), (900, 1000), **keys)).path == ("x", "pushover", key)


def elastic_to(shear, seconds, *steps, **keys):
    """A curve of one storey of 1000 kN that has this period up to this shear."""
    return pushed((sd(shear / 1000, seconds), shear), *steps, **keys)


@pytest.mark.parametrize(("residue", "start"), [(0.59, 2), (0.61, 0)])
def test_a_first_point_under_a_thousandth_of_the_peak_is_the_state_under_gravity(residue, start):
    given = {"roof_displacement_mm": [2, 102, 402], "base_shear_kN": [residue, 400, 600], "elastic_period_s": 1.0}
    assert outcome(run(1, height=10, x={"pushover": given})).curve[-1] == (402 - start, 600)


@pytest.mark.parametrize(("sway", "residue"), [(8, 0.05), (-8, 0.05), (2, 0)])
def test_the_state_under_gravity_may_follow_a_row_of_zeros(sway, residue):
    found = outcome(pushed((sway, residue), (sway + 100, 400), (sway + 400, 600)))
    assert found.curve == [(0, 0), (100, 400), (400, 600)]


@pytest.mark.parametrize("first", [(0.001, 20), (5, 2)])
def test_a_rounded_first_step_does_not_set_ki(first):
    """Past it the curve is on the line of 4 kN/mm, and a fifth of the peak is 100 kN."""
    results = pushed(first, (10, 40), (100, 400), (400, 500))
    assert (step(results, "Te").inputs["Ki"], outcome(results).effective_period_s) == approx((4, 1))


def test_te_is_never_under_ti():
    """The curve stiffens, so Ki = 2 kN/mm is under Ke."""
    assert outcome(pushed((50, 100), (100, 400), (400, 500))).effective_period_s == 1


@pytest.mark.parametrize(("period", "expected"), [(0.76, "pass"), (0.74, "fail"), (1.24, "pass"), (1.26, "fail")])
def test_ti_must_be_within_25_percent_of_the_curves_period(period, expected):
    results = elastic_to(400, 1.0, (900, 400), period=period, height=20)
    assert (step(results, "Tc").value, status(results, "pushover")) == (approx(1), expected)


def test_the_curves_period_takes_a_straight_shape_where_none_is_known():
    """Storeys of 3, 3 and 6 m: φ = 1, 2, 4, so α1/PF = (49/63)/(28/21) = 7/12."""
    rows = [{"height_m": height, "weight_kN": 1000} for height in (3, 3, 6)]
    expected = 2 * math.pi * math.sqrt(7 / 12 * 3000 / (9806.65 * 18))
    assert step(run(storeys=rows, x=curve((50, 900), (900, 1000))), "Tc").value == approx(expected)


@pytest.mark.parametrize(("analysed", "expected"), [(1.33, "pass"), (1.34, "not_checked")])
def test_a_curve_much_stiffer_than_the_analysed_building_is_not_checked(analysed, expected):
    direction = curve((sd(0.4, 1), 400), (900, 400), mode_shape=[1]) | {"period_s": analysed}
    assert status(run(1, height=20, **both(direction)), "pushover") == expected


@pytest.mark.parametrize(("left", "expected"), [(481, "pass"), (479, "fail")])
def test_the_shear_at_the_target_must_be_80_percent_of_the_greatest_before_it(left, expected):
    """A spike to 600 kN is too narrow to raise the yield shear."""
    results = pushed((100, 400), (119, 400), (120, 600), (121, left), (300, left), mode_shape=[], c3=1)
    assert status(results, "pushover") == expected


def two_storeys(shape, **more):
    """At 1 s the target is 1.2·141.6 = 169.9 mm, over storeys of 6 m."""
    given = curve((100, 600), (900, 900), mode_shape=shape, behaviour="A", c0=1.2) | more
    return run(2, height=6, **both(given))


@pytest.mark.parametrize(("first", "level"), [(0.70, "damage_control"), (0.71, "structural_stability")])
def test_the_level_is_the_worst_storeys(first, level):
    """2% of 6 m is 0.706 of the target."""
    results = two_storeys([first, 1])
    assert outcome(results).target_level == level
    assert warned(results, "A storey mechanism would concentrate it further")


def test_a_typed_straight_shape_does_not_hide_the_soft_storey_of_a_round():
    soft = {"rounds": [{"displacements_mm": [80, 100]}]}
    assert outcome(two_storeys([0.5, 1])).target_level == "damage_control"
    assert outcome(two_storeys([0.5, 1], **soft)).target_level == "structural_stability"


def test_a_study_must_start_before_the_pushed_period():
    study = [{"period_s": 0.3, "sa_g": 0.8}, {"period_s": 4, "sa_g": 0.5}]
    assert refusal(site={"spectrum": study}, x=curve((50, 900), (900, 1000), period=0.2)).path == ("site", "spectrum")


@pytest.mark.parametrize(
    ("demand", "level"),
    [
        (Demand(30, 18.7, 900), "immediate_occupancy"),  # 0.8·18.75/3000 is the 0.5% of inelastic drift
        (Demand(30, 18.8, 900), "damage_control"),
        (Demand(30, 0, 29.1), "immediate_occupancy"),  # 0.33·(29.09/1.2)/1000 is the drift of 0.8%
        (Demand(30, 0, 29.0), "beyond_stability"),
    ],
)
def test_each_storey_has_its_share_of_the_inelastic_drift_and_of_the_shear(demand, level):
    found = performance(demand, run(2).storeys, [[0.2, 1]])
    assert (found.level, found.storey, found.drift) == (level, 1, approx(0.008))
