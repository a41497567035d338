"""COVENIN 1756-2001. Unless a test says otherwise A·β/R = 0.3·2.6/6 = 0.13, T+ = 0.4 s and T* = 0.7 s."""

import pytest
from pytest import approx

from cortante.core.codes.covenin1756.torsion import torsion_factors
from tests.core.given import (
    both,
    column,
    covenin,
    drifting,
    points,
    refusal,
    status,
    step,
    storeys,
    warned,
    with_stiffness,
)


def at_period(period, count=3, **tables):
    """Storeys of 40 m put the cap beyond the periods tried."""
    return covenin(count, height=40, x={"period_s": period}, **tables).directions["x"]


def twisted(eccentricity, radius, **tables):
    """One storey of 12 by 9 m, so r = √((144 + 81)/12) = 4.33 m, with its stiffness off the centre along Y."""
    storey = {"plan_m": [12, 9], "mass_centre_m": [0, 0], "rigidity_centre_m": [0, -eccentricity]}
    return covenin(1, storey=storey | {"torsional_radius_m": [radius, 9]}, **tables)


def loaded(count, drift_mm, shear_over_weight):
    """Both directions, with the first storey drifting so much under this shear."""
    forces = [0] * (count - 1) + [shear_over_weight * 1000 * count]
    return both(drifting(*[drift_mm] * count, forces_kN=forces))


def test_reduced_and_elastic_spectra():
    results = covenin()
    (design,), rising = results.spectra.values(), 0.3 * (1 + 0.5 * 1.6) / (1 + 0.5 ** ((6 / 2.6) ** 0.25) * 5)
    assert [design.sa(t) for t in (0, 0.2, 0.4, 0.7, 1.4)] == approx([0.3, rising, 0.13, 0.13, 0.065])
    assert [results.elastic_spectrum.sa(t) for t in (0, 0.0875, 0.175, 1.4)] == approx([0.3, 0.54, 0.78, 0.39])


def test_form_s4_falls_more_slowly_and_takes_alpha_and_phi():
    (design,) = covenin(site={"spectral_form": "S4", "phi": 0.7}, building={"use_group": "A"}).spectra.values()
    assert design.sa(2.6) == approx(1.3 * 0.7 * 0.3 * 3 / 6 * 0.5**0.8)


@pytest.mark.parametrize(("r", "t_plus"), [(6, 0.4), (5, 0.4), (4.5, 0.35), (2, 0.175)])
def test_t_plus_is_kept_above_t0(r, t_plus):
    found = step(covenin(building={"r": r}), "T+")
    assert (found.value, "unconfirmed" in found.clause) == (approx(t_plus), True)


@pytest.mark.parametrize(
    ("ground", "zone", "form", "phi"),
    [("rock", 4, "S1", 0.85), ("rock", 5, "S1", 1), ("firm", 4, "S3", 0.7), ("firm", 5, "S2", 0.95), ("soft_deep", 2, "S4", 0.7), ("soft_deep", 3, "S3", 0.7)],
)  # fmt: skip
def test_ground_table(ground, zone, form, phi):
    results = covenin(site={"ground": ground, "zone": zone, "spectral_form": None, "phi": None})
    assert (results.site.soil, step(results, "φ").value, results.site.aa) == (form, phi, approx(0.05 + 0.05 * zone))
    assert warned(results, "unconfirmed footnote") == (form == "S4")


@pytest.mark.parametrize(("kind", "ct"), [("I", 0.07), ("III", 0.05)])
def test_the_cap_is_1_4_ta(kind, ct):
    results = covenin(building={"structural_type": kind}, x={"period_s": 5})
    assert results.directions["x"].period_s == approx(1.4 * ct * 9**0.75)


@pytest.mark.parametrize(("period", "mu"), [(0.7, 1.4 * 12 / 18), (2.8, 0.8 + (4 - 1) / 20)])
def test_mu_is_the_larger_of_its_two_forms(period, mu):
    assert at_period(period).mu == approx(mu)


@pytest.mark.parametrize(
    ("period", "coefficient"),
    [(1.5, 1.4 * 12 / 18 * 0.9 * 0.13 * 0.7 / 1.5), (1.6, 0.3 / 6)],  # 0.0510; then 0.0478 is under α·Ao/R, with no φ
)
def test_minimum_shear(period, coefficient):
    assert at_period(period, site={"phi": 0.9}).base_shear_kN == approx(coefficient * 3000)


@pytest.mark.parametrize(("period", "share"), [(0.63, 0.04), (0.77, 0.046), (1.33, 0.094), (1.47, 0.10)])
def test_the_top_force_is_kept_between_4_and_10_percent(period, share):
    """0.06·T/T* − 0.02 is 0.034, 0.046, 0.094 and 0.106."""
    result = at_period(period)
    rest = 1 - share
    assert result.top_force_kN == approx(share * result.base_shear_kN)
    assert [each.force_kN / result.base_shear_kN for each in result.storeys] == approx(
        [rest / 6, rest / 3, rest / 2 + share]
    )


def test_forces_are_already_reduced_and_no_step_cites_nsr10():
    results = covenin(storey={"live_kN": 100}, **both(drifting(2, 2, 1)))
    assert column(results, "force_kN") == column(results, "reduced_force_kN") == column(results, "drift_force_kN")
    assert warned(results, "already divided by R = 6")
    assert all("COVENIN" in entry.clause for entry in results.steps)


def test_part_of_the_live_load_is_weight():
    given = storeys(live_kN=[400] * 4, storage=[True, False, False, False], live_share=[None, 0.5, None, None])
    assert [floor.weight_kN for floor in covenin(storeys=given).storeys] == [1400, 1200, 1100, 1000]


@pytest.mark.parametrize(
    ("building", "r"),
    [
        ({"structural_type": "IIIa", "design_level": "ND2"}, 3.5),
        ({"irregularities": ["a.1", "b.1"]}, 4.5),
        ({"irregularities": ["a.3"]}, 6),
        ({"irregularities": ["a.1"], "structural_type": "II"}, 5),
        ({"irregularities": ["a.4"], "structural_type": "II"}, 3.75),
        ({"irregularities": ["b.2"], "structural_type": "IV", "design_level": "ND1"}, 1),
    ],
)
def test_r(building, r):
    assert covenin(building=building).directions["x"].r == approx(r)


def test_a_detected_irregularity_raises_the_forces():
    result = at_period(0.5, storeys=storeys(height_m=[10] * 3, weight_kN=[900, 1000, 1100]))
    assert (result.r, result.sa_g) == approx((4.5, 0.78 / 4.5))


@pytest.mark.parametrize(
    ("tables", "expected"),
    [
        ({"storeys": storeys(weight_kN=[1300, 1000, 300])}, []),
        ({"storeys": storeys(weight_kN=[1301, 1000, 1000])}, ["a.3"]),
        ({"storeys": storeys(plan_m=[[13, 9], [10, 9], [5, 5]])}, []),
        ({"storeys": storeys(plan_m=[[13.1, 9], [10, 9], [10, 9]])}, ["a.5"]),
        ({"storey": {"plan_m": [9, 2.25]}}, []),
        ({"storey": {"plan_m": [9, 2.24]}}, ["a.6"]),
        ({"storey": {"plan_m": [50, 10]}}, []),
        ({"storey": {"plan_m": [50.1, 10]}}, ["b.4"]),
        ({"storeys": storeys(strength_kN=[[70, 70], [100, 100]])}, []),
        ({"storeys": storeys(strength_kN=[[70, 69], [100, 100]])}, ["a.2"]),
        ({"x": with_stiffness(700, 1000, 1000)}, []),
        ({"x": with_stiffness(699, 1000, 1000)}, ["a.1"]),
        ({"count": 4, "x": with_stiffness(800, 1000, 1000, 1000)}, []),
        ({"count": 4, "x": with_stiffness(799, 1000, 1000, 1000)}, ["a.1"]),
    ],
)
def test_irregularities_bar_the_static_method(tables, expected):
    results = covenin(**tables)
    assert (results.irregularities, status(results, "elf_allowed")) == (expected, "fail" if expected else "pass")


@pytest.mark.parametrize(("count", "height", "expected"), [(10, 3, "pass"), (11, 2.5, "fail"), (10, 3.01, "fail")])
def test_the_static_method_ends_at_10_storeys_or_30_m(count, height, expected):
    assert status(covenin(count, height=height), "elf_allowed") == expected


@pytest.mark.parametrize(
    ("group", "zone", "level", "count", "expected"),
    [
        ("A", 2, "ND2", 11, "pass"), ("A", 3, "ND2", 1, "fail"), ("B1", 1, "ND1", 1, "fail"), ("A", 7, "ND3", 11, "pass"),
        ("B2", 2, "ND1", 10, "pass"), ("B2", 2, "ND1", 11, "fail"), ("B2", 3, "ND1", 1, "fail"),
        ("B2", 4, "ND2", 10, "pass"), ("B2", 4, "ND2", 11, "fail"), ("B2", 5, "ND2", 2, "pass"), ("B2", 5, "ND2", 3, "fail"),
    ],
)  # fmt: skip
def test_design_level(group, zone, level, count, expected):
    results = covenin(count, site={"zone": zone}, building={"use_group": group, "design_level": level})
    assert status(results, "system_allowed") == expected


@pytest.mark.parametrize(
    ("omega", "tau", "other"),
    [(0.5, 1 + 2.4 * 0.5, -1), (1, 3.4, -0.6), (1.2, 1 + (4 - 1.6 * 0.8) * 0.8**4, 0.6), (2, 1, 1), (3, 1, 1)],
)
def test_torsion_factors_at_a_tenth_of_eccentricity(omega, tau, other):
    assert torsion_factors(0.1, omega) == approx((tau, other))


def test_static_torsion():
    """ε = 0.1 and Ω = 1, so τ = 3.4 and τ' = −0.6; the width across X is 9 m."""
    r = 18.75**0.5
    (storey,) = twisted(0.1 * r, r).directions["x"].storeys
    arms = [torque / storey.shear_kN for torque in storey.storey_torques_kNm]
    assert arms == approx([0.34 * r + 0.06 * 9, -0.06 * r - 0.06 * 9])


@pytest.mark.parametrize(
    ("eccentricity", "radius", "expected", "has_torque"),
    [(0.86, 5, [], True), (0.87, 5, ["b.1"], False), (0, 2.17, [], True), (0, 2.16, ["b.2"], False), (0.75, 2.5, [], True), (0.76, 2.5, ["b.2"], True)],
)  # fmt: skip
def test_torsional_limits(eccentricity, radius, expected, has_torque):
    """0.2·r = 0.866 m and 0.5·r = 2.165 m."""
    results = twisted(eccentricity, radius)
    assert (results.irregularities, column(results, "storey_torques_kNm") != [None]) == (expected, has_torque)


@pytest.mark.parametrize(
    ("group", "flexible", "limit"),
    [("A", False, 0.012), ("B1", False, 0.015), ("B2", False, 0.018), ("A", True, 0.016), ("B1", True, 0.02), ("B2", True, 0.024)],
)  # fmt: skip
def test_drift_is_0_8_r_times_the_worst_corners(group, flexible, limit):
    def check(share):
        corner = share * limit * 3000 / (0.8 * 6)
        tables = {axis: {"points": points(axis, A=[corner], B=[corner / 2])} for axis in "xy"}
        return status(covenin(1, building={"use_group": group, "flexible_partitions": flexible}, **tables), "drift")

    assert (check(1), check(1.001)) == ("pass", "fail")


def test_a_typed_drift_limit_may_only_be_stricter():
    assert covenin(building={"drift_limit": 0.018}).directions["x"].drift_limit == 0.018
    assert refusal(covenin, building={"drift_limit": 0.019}).path == ("building", "drift_limit")


def test_drift_at_the_centre_leaves_drift_and_torsion_unchecked():
    results = covenin(**loaded(3, 3, 0.1))
    assert (status(results, "drift"), status(results, "torsion")) == ("not_checked", "not_checked")
    assert warned(results, "At the worst corner it is larger")


def test_torsion_passes_with_corners_and_storey_torques():
    tables = {axis: {"points": points(axis, A=[2], B=[1])} for axis in "xy"}
    assert (status(twisted(0.4, 5, **tables), "torsion"), status(covenin(1, **tables), "torsion")) == (
        "pass",
        "not_checked",
    )


def test_the_models_5_percent_does_not_pass_for_the_static_torsion():
    model = {
        "materials": [{"name": "c", "elastic_modulus_MPa": 20_000}],
        "sections": [{"name": "s", "material": "c", "width_m": 0.5, "depth_m": 0.5}],
        "columns": [{"section": "s", "at_m": [[0, 0], [6, 0], [0, 6], [6, 6]]}],
    }
    results = covenin(1, **model)
    assert status(results, "torsion") == "not_checked"
    assert warned(results, "5% eccentricity")


@pytest.mark.parametrize(
    ("r", "theta", "expected", "amplified"),
    [(6, 0.08, "pass", False), (6, 0.104, "pass", True), (6, 0.105, "fail", True), (2, 0.25, "pass", True), (2, 0.251, "fail", True)],
)  # fmt: skip
def test_stability(r, theta, expected, amplified):
    """θ = Δ·W/(V·h), against min(0.625/R, 0.25)."""
    results = covenin(1, building={"r": r}, **loaded(1, theta * 3000 * 0.1, 0.1))
    assert column(results, "stability_index") == approx([theta])
    assert (status(results, "stability"), warned(results, "P-delta counts")) == (expected, amplified)


def test_modal_results_are_not_scaled():
    results = covenin(x={"modal_base_shear_kN": 100})
    assert (results.directions["x"].modal_scale_factor, warned(results, "not scaled")) == (None, True)
