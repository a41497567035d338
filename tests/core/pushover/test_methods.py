"""The parts of FEMA 356 and ATC-40."""

import math

import pytest
from pytest import approx

from cortante.core.codes.nsr10.spectra import Coefficients, Corners, design_spectrum
from cortante.core.common.errors import InputError
from cortante.core.common.steps import Log
from cortante.core.project.pushover import Pushover
from cortante.core.pushover import atc40, fema356
from cortante.core.pushover.curve import Capacity, capacity_of
from cortante.core.pushover.levels import performance_level

SPECTRUM = design_spectrum(Coefficients(0.4, 0.4, 1, 1), Corners(None, 0.48, 2.4), 1)  # 1 g, then 0.48/T


def read(displacements, shears):
    return capacity_of(Pushover(roof_displacement_mm=displacements, base_shear_kN=shears), (), Log())


@pytest.mark.parametrize(
    ("displacements", "shears"),
    [((0, 10, 50), (0, 100, 120)), ((10, 50), (100, 120)), ((0, -10, -50), (0, -100, -120)), ((0, 10, 50), (0, -100, -120)),
     ((2, 12, 52), (0, 100, 120)), ((0, 10, 9, 50), (0, 100, 110, 120))],
)  # fmt: skip
def test_a_curve_is_read_from_the_origin_and_rising(displacements, shears):
    assert read(displacements, shears) == ([0, 10, 50], [0, 100, 120])


@pytest.mark.parametrize(("displacements", "shears"), [((0, 10), (0,)), ((0, 0), (0, 5)), ((0, 10), (0, 0))])
def test_what_is_no_curve_is_refused(displacements, shears):
    with pytest.raises(InputError):
        read(displacements, shears)


@pytest.mark.parametrize(("last", "hardening"), [(140, 0.1), (100, 0), (80, -0.05)])
def test_a_bilinear_curve_is_its_own_bilinear_form(last, hardening):
    assert Capacity([0, 10, 50], [0, 100, last]).bilinear(50)[:3] == approx((10, 100, hardening))


def test_the_first_line_is_the_secant_at_60_percent_and_the_areas_balance():
    """The area is 100 + 1750 + 7700 kN·mm, and 0.6·Vy lies on the second segment."""
    form = Capacity([0, 5, 30, 100], [0, 40, 100, 120]).bilinear(100)
    vy, dy = form.yield_force, form.yield_displacement
    assert 0.6 * dy == approx(5 + (0.6 * vy - 40) / 2.4)
    assert vy * dy / 2 + (vy + 120) * (100 - dy) / 2 == approx(9550)


def test_before_yield_the_yield_shear_is_where_the_curve_bends():
    assert Capacity([0, 5, 10, 50], [0, 50, 100, 120]).bilinear(3)[:3] == approx((10, 100, 0))


@pytest.mark.parametrize(
    ("ratio", "period", "c1"),
    [(3, 0.6, 1), (0.8, 0.3, 1), (1.2, 0.4, (1 + 0.2 * 0.6 / 0.4) / 1.2), (4, 0.35, 1.25), (4, 0.05, 1.5)],
)
def test_c1_and_its_cap(ratio, period, c1):
    """At 0.35 s the formula gives (1 + 3·0.6/0.35)/4 = 1.54, and the cap is halfway from 1.5 to 1."""
    assert fema356.c1(ratio, period, 0.6) == approx(c1)


@pytest.mark.parametrize(
    ("aim", "values"),
    [(None, [1, 1, 1]), ("immediate_occupancy", [1, 1, 1]), ("life_safety", [1.3, 1.2, 1.1]), ("collapse_prevention", [1.5, 1.35, 1.2])],
)  # fmt: skip
def test_c2(aim, values):
    assert [fema356.c2(aim, period, 0.6) for period in (0.05, 0.35, 1)] == approx(values)


@pytest.mark.parametrize(
    ("hardening", "ratio", "theta", "c3"),
    [(0, 5, None, 1), (-0.05, 0.9, None, 1), (-0.05, 5, None, 1 + 0.05 * 8 / 0.5), (-0.05, 5, 0.12, 1 + 5 * 0.02 / 0.5), (-0.05, 5, 0.1, 1)],
)  # fmt: skip
def test_c3_and_its_cap(hardening, ratio, theta, c3):
    assert fema356.c3(hardening, ratio, 0.5, theta) == approx(c3)


def test_modal_factors_do_not_depend_on_the_shapes_scale():
    """Σwf = 6 and Σwf² = 14."""
    for scale in (1, -0.01):
        assert atc40.modal_factors([1, 1, 1], [scale, 2 * scale, 3 * scale]) == approx((3 * 6 / 14, 36 / (3 * 14)))


@pytest.mark.parametrize(
    ("behaviour", "x", "kappa"),
    [("A", 0.25, 1), ("A", 0.26, 1.13 - 0.51 * 0.26), ("B", 0.39, 0.67), ("B", 0.4, 0.845 - 0.446 * 0.4), ("C", 0.7, 0.33), ("C", 0, 0.33)],
)  # fmt: skip
def test_effective_damping(behaviour, x, kappa):
    """On a flat plateau x = 1 − dy/dp. β0 passes 16.25 at x = 0.255, and 25 at x = 0.392."""
    plastic = Capacity([0, 10, 200], [0, 0.2, 0.2])
    assert atc40.effective_damping(plastic, 10 / (1 - x), behaviour) == approx(5 + kappa * 63.7 * x)


def test_hysteretic_damping_stops_at_45_percent():
    assert atc40.effective_damping(Capacity([0, 10, 200], [0, 0.2, 0.2]), 200, "C") == approx(5 + 0.33 * 45)


@pytest.mark.parametrize(
    ("damping", "behaviour", "sra", "srv"),
    [
        (5, "A", 1, 1),
        (20, "A", (3.21 - 0.68 * math.log(20)) / 2.12, (2.31 - 0.41 * math.log(20)) / 1.65),
        (45, "A", 0.33, 0.5),
        (45, "B", 0.44, 0.56),
        (45, "C", 0.56, 0.67),
    ],
)
def test_reduced_demand(damping, behaviour, sra, srv):
    assert [atc40.reduced_demand(SPECTRUM, t, damping, behaviour) for t in (0.2, 2)] == approx([sra, srv * 0.24])


def test_a_brittle_curve_meets_the_demand_just_before_its_peak():
    """Elastic at 1 g and 10 mm; the strength is gone by 12 mm, on a curve that runs to 5 m."""
    point = atc40.performance_point(Capacity([0, 11, 12, 5000], [0, 1.1, 0.01, 0.01]), SPECTRUM, "C", 9.8)
    assert point == approx((10, 1, 5))


@pytest.mark.parametrize(
    ("drift", "inelastic", "shear", "level"),
    [
        (0.01, 0.005, 0.2, "immediate_occupancy"),
        (0.0101, 0.005, 0.2, "damage_control"),
        (0.01, 0.0051, 0.2, "damage_control"),
        (0.02, 0.015, 0.2, "damage_control"),
        (0.02, 0.0151, 0.2, "life_safety"),
        (0.0201, 0.015, 0.2, "structural_stability"),
        (0.066, 0.06, 0.2, "structural_stability"),
        (0.0661, 0.06, 0.2, "beyond_stability"),
        (0.008, 0.004, 0, "beyond_stability"),
    ],
)
def test_performance_levels(drift, inelastic, shear, level):
    assert performance_level(drift, inelastic, shear) == level
