"""Modal results from an outside analysis (A.5.4)."""

import math

import pytest
from pytest import approx

from cortante.core.seismic.modes import correlation
from tests.core.given import refusal, run, status, warned

RHO_HALF = 8 * 0.05**2 * 1.5 * 0.5**1.5 / (0.75**2 + 4 * 0.05**2 * 0.5 * 1.5**2)  # periods in the ratio 1:2


def modes(*rows):
    return [
        dict(zip(("period_s", "mass_ratio_x", "mass_ratio_y", "base_shear_x_kN"), row, strict=False)) for row in rows
    ]


def test_correlation():
    assert [correlation(ratio) for ratio in (1, 0.5, 2)] == approx([1, RHO_HALF, RHO_HALF])


@pytest.mark.parametrize(("mass", "expected"), [(0.2, "pass"), (0.199, "fail")])
def test_modes_must_move_90_percent_each_way(mass, expected):
    assert status(run(modes=modes((0.4, 0.95, 0), (0.3, 0, 0.7), (0.1, 0, mass))), "modal_mass") == expected


def test_each_period_is_that_of_the_mode_with_most_mass():
    results = run(modes=modes((0.3, 0.8, 0.02), (0.4, 0.12, 0.11), (0.35, 0.02, 0.8)))
    assert [direction.period_s for direction in results.directions.values()] == [0.3, 0.35]
    assert [mode.period_s for mode in results.modes] == [0.4, 0.35, 0.3]


def test_a_plane_model_says_nothing_of_the_other_direction():
    y = run(modes=modes((0.3, 0.95, 0))).directions["y"]
    assert (y.period_source, y.modal_base_shear_kN, y.modal_scale_factor) == ("approximate", None, None)


def test_only_the_higher_mode_takes_the_ramp():
    """Both periods are below T0 = 0.19/1.3 s."""
    first, second = 0.8125 * 0.8 * 3000, 0.8125 * (0.4 + 0.6 * 0.05 * 1.3 / 0.19) * 0.2 * 3000
    combined = math.sqrt(first**2 + second**2 + 2 * RHO_HALF * first * second)
    assert run(modes=modes((0.1, 0.8, 0), (0.05, 0.2, 0))).directions["x"].modal_base_shear_kN == approx(combined)


def test_given_modal_shears_are_combined_by_cqc():
    result = run(modes=modes((0.2, 0.1, 0, 300), (0.4, 0.8, 0, 400))).directions["x"]
    assert result.modal_base_shear_kN == approx(math.sqrt(500**2 + 2 * RHO_HALF * 300 * 400))


@pytest.mark.parametrize(
    ("names", "reached", "factor"),
    [([], 0.79, 0.8 / 0.79), ([], 0.8, 1), (["2P"], 0.8, 0.9 / 0.8), (["2P"], 0.9, 1), ([], 1.3, 1)],
)
def test_scaling_to_80_or_90_percent_and_never_down(names, reached, factor):
    results = run(building={"irregularities": names}, x={"modal_base_shear_kN": reached * 2437.5})
    assert results.directions["x"].modal_scale_factor == approx(factor)


@pytest.mark.parametrize(("period", "used"), [(1.1, 1.1), (2, 1.2 * 0.047 * 30**0.9)])
def test_the_static_shear_is_at_the_capped_dynamic_period(period, used):
    results = run(10, modes=modes((period, 0.9, 0)), x={"modal_base_shear_kN": 2000})
    assert results.directions["x"].modal_scale_factor == approx(0.8 * 0.57 / used * 10_000 / 2000)


def test_a_modal_shear_divided_by_r_is_doubted():
    assert warned(run(x={"modal_base_shear_kN": 2000 / 5.25}), "far from the static one")


@pytest.mark.parametrize(
    ("given", "path"),
    [
        (modes((0.4, 0.8, 0), (0.1, 0.95, 0)), ("modes",)),
        (modes((0.4, 0.8, 0, 900), (0.1, 0.1, 0)), ("modes", 1, "base_shear_x_kN")),
        (modes((None, 0.8, 0)), ("modes", 0, "period_s")),
    ],
)
def test_running_sums_and_gaps_are_refused(given, path):
    assert refusal(modes=given).path == path
