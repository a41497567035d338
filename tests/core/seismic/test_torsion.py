"""Accidental torsion and Ax (A.3.6.7)."""

import pytest
from pytest import approx

from cortante.core.codes.nsr10.torsion import amplification
from tests.core.given import FORCES, SHEARS, both, column, ends, refusal, run, status, warned

PLAN = {"plan_m": [20, 10]}


@pytest.mark.parametrize(
    ("first", "second", "ax"),
    [(10, 10, 1), (12, 8, 1), (15, 5, (1.5 / 1.2) ** 2), (-5, -15, (1.5 / 1.2) ** 2), (20, 0, (2 / 1.2) ** 2), (21, -1, 3), (5, -5, 3), (0, 0, 1)],
)  # fmt: skip
def test_ax_is_kept_between_1_and_3(first, second, ax):
    assert amplification(first, second) == approx(ax)


def test_the_accidental_arm_is_5_percent_of_the_plan_across_the_force():
    results = run(storey=PLAN)
    assert column(results, "accidental_torque_kNm", "x") == approx([0.5 * force for force in FORCES])
    assert column(results, "accidental_torque_kNm", "y") == approx([1.0 * force for force in FORCES])
    assert column(run(), "accidental_torque_kNm") == [None] * 3


def test_ax_uses_displacements_where_the_irregularity_uses_drifts():
    """The ends move 15 and 5 mm, 25 and 15 mm, 35 and 25 mm."""
    results, ax = run(storey=PLAN, x=ends("x", [15, 10, 10], [5, 10, 10])), [(1.5 / 1.2) ** 2, (1.25 / 1.2) ** 2, 1]
    assert column(results, "torsion_ratio") == approx([1.5, 1, 1])
    assert column(results, "accidental_torque_kNm") == approx([0.5 * f * a for f, a in zip(FORCES, ax, strict=True)])


def test_a_storeys_torque_sums_floor_forces_not_storey_shears():
    results = run(storey=PLAN | {"mass_centre_m": [10, 5], "rigidity_centre_m": [10, 3]})
    assert column(results, "storey_torques_kNm", "x") == [approx((2.5 * v, 1.5 * v)) for v in SHEARS]
    assert column(results, "storey_torques_kNm", "y") == [approx((v, -v)) for v in SHEARS]


def test_torsion_is_checked_only_with_paired_ends_in_both_directions():
    x, y = (ends(axis, [10] * 3, [9] * 3) for axis in "xy")
    assert [status(run(**tables), "torsion") for tables in ({"x": x}, {"x": x, "y": y})] == ["not_checked", "pass"]


@pytest.mark.parametrize(("ratio", "expected"), [(1.2, "pass"), (1.3, "not_checked")])
def test_imported_ratios_show_an_irregularity_but_not_its_ax(ratio, expected):
    results = run(**both({"drifts": {"torsion_ratios": [ratio] * 3}}))
    assert (status(results, "torsion"), warned(results, "Ax is unknown")) == (expected, expected != "pass")


def test_points_do_not_erase_an_imported_irregularity():
    assert run(x=ends("x", [10] * 3, [9] * 3) | {"drifts": {"torsion_ratios": [1.5, 1, 1]}}).irregularities == ["1bP"]


@pytest.mark.parametrize("pair", [["A", "A"], ["A", "Z"]])
def test_ends_are_two_known_points(pair):
    assert refusal(x=ends("x", [1] * 3, [1] * 3) | {"ends": [pair]}).path == ("x", "ends", 0)
