"""The period loop (A.4.2)."""

import math

import pytest
from pytest import approx

from cortante.core.seismic.doubts import doubts
from tests.core.given import FORCES, both, column, drifting, refusal, run, status, warned

TA = 0.047 * 3**0.9  # of one storey


def giving(*periods, **keys):
    """Rounds of one storey pushed by its own weight, where T = 2·π·√(δ/g)."""
    moved = (9806.65 * (period / (2 * math.pi)) ** 2 for period in periods)
    return {"rounds": [{"forces_kN": [1000], "displacements_mm": [mm], **keys} for mm in moved]}


def test_rayleigh_period_under_the_design_forces():
    result = run(x=drifting(10, 10, 10), gravity_m_s2=9.8).directions["x"]
    inertia, work = 1000 * (0.01**2 + 0.02**2 + 0.03**2), 406.25 * 0.01 + 812.5 * 0.02 + 1218.75 * 0.03
    assert result.rounds[0].period_s == approx(2 * math.pi * math.sqrt(inertia / (9.8 * work)))
    assert result.rounds[0].forces_kN == approx(FORCES)


@pytest.mark.parametrize(("ratio", "expected"), [(1.1, "pass"), (1.101, "fail"), (0.9, "pass"), (0.899, "fail")])
def test_the_period_may_change_by_10_percent_of_the_previous_one(ratio, expected):
    results = run(1, x=giving(TA), y=giving(ratio * TA))
    assert results.directions["y"].rounds[0].change_percent == approx(100 * (ratio - 1))
    assert status(results, "period_converged") == expected


def test_periods_are_compared_after_the_cap():
    result = run(1, x=giving(2 * TA, 3 * TA)).directions["x"]
    assert [entry.change_percent for entry in result.rounds] == approx([20, 0])
    assert (result.period_s, result.analytical_period_s) == approx((1.2 * TA, 3 * TA))


def test_one_direction_can_fail_the_loop_but_not_pass_it():
    assert [status(run(1, x=giving(ratio * TA)), "period_converged") for ratio in (1, 2)] == ["not_checked", "fail"]


def test_a_typed_period_wins_over_rounds_and_rounds_over_modes():
    modes = [{"period_s": 0.11, "mass_ratio_x": 1, "mass_ratio_y": 1}]
    x, y = run(1, modes=modes, x=giving(0.12) | {"period_s": 0.13}, y=giving(0.12)).directions.values()
    assert [(x.period_source, x.period_s), (y.period_source, y.period_s)] == [("typed", 0.13), ("rounds", approx(0.12))]


@pytest.mark.parametrize(("heights", "weights"), [([3], [900]), ([3.1], [1000]), ([3, 3], [1000, 1000])])
def test_a_round_measured_on_another_building_gives_nothing(heights, weights):
    results = run(1, **both(giving(0.14, heights_m=heights, weights_kN=weights)))
    assert (results.directions["x"].period_s, column(results, "drift_ratio")) == (approx(TA), [None])
    assert {status(results, name) for name in ("period_converged", "drift", "stability")} == {"not_checked"}
    assert warned(results, "Round 1 is out of date")


def test_a_round_measured_on_this_building_counts():
    assert run(1, x=giving(0.14, heights_m=[3], weights_kN=[1000])).directions["x"].period_s == approx(0.14)


@pytest.mark.parametrize(
    ("x", "key"),
    [
        (drifting(0, 0, 0), "displacements_mm"),
        (drifting(-5, -5, -5), "displacements_mm"),
        (drifting(5, 5), "displacements_mm"),
        (drifting(5, 5, 5, applied="reduced"), "forces_kN"),
        (drifting(5, 5, 5, forces_kN=[100, 100, 0]), "forces_kN"),
    ],
)
def test_rounds_that_give_no_period_or_drift_are_refused(x, key):
    assert refusal(x=x).path == ("x", "rounds", 0, key)


def test_upside_down_and_wrong_unit_displacements_are_doubted_with_a_remedy():
    (turned,) = doubts([30, 20, 10], 0.5, 0.5, is_frame=True)
    assert turned.remedies[0][2] == [10, 20, 30]
    (scaled,) = doubts([0.01, 0.03], 0.5 / math.sqrt(1000), 0.5, is_frame=True)
    assert [(name, values) for name, _label, values in scaled.remedies] == [("m", [10, 30])]
    assert warned(run(x=drifting(0.01, 0.01, 0.01)), "far from Ta")
    assert not warned(run(x=drifting(10, 10, 10)), "Round 1")
