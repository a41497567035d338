"""The equivalent lateral force method, and what the floors carry (A.4, A.3.6.8, A.8, A.9)."""

import pytest
from pytest import approx

from tests.core.given import FORCES, LOW, SHEARS, both, column, refusal, run, status, step, storeys


@pytest.mark.parametrize(
    ("building", "ct", "alpha"),
    [
        ({"system": "A.3-3/1a"}, 0.047, 0.9),
        ({"system": "A.3-3/1b"}, 0.072, 0.8),
        ({"system": "A.3-2/1a"}, 0.073, 0.75),
        ({"system": "A.3-1/2a"}, 0.049, 0.75),  # walls: the formula with Cw was deleted in 2017
        ({"restrained": True}, 0.049, 0.75),
        ({"ct": 0.06, "alpha": 1.0}, 0.06, 1.0),
    ],
)
def test_approximate_period(building, ct, alpha):
    assert run(building=building).directions["x"].ta_s == approx(ct * 9**alpha)


def test_each_direction_has_its_own_system_and_period():
    x, y = run(y={"system": "A.3-1/2a"}).directions.values()
    assert (x.period_s, y.period_s) == approx((0.047 * 9**0.9, 0.049 * 9**0.75))


def test_ta_by_storeys_does_not_move_the_cap():
    result = run(12, building={"ta_by_storeys": True}).directions["x"]
    assert (result.period_s, result.period_cap_s) == approx((1.2, 1.2 * 0.047 * 36**0.9))


@pytest.mark.parametrize(
    ("count", "height", "system"), [(13, 3, "A.3-3/1a"), (12, 3.01, "A.3-3/1a"), (3, 3, "A.3-1/2a")]
)
def test_ta_by_storeys_is_refused_outside_its_scope(count, height, system):
    error = refusal(count=count, height=height, building={"ta_by_storeys": True, "system": system})
    assert error.path == ("building", "ta_by_storeys")


@pytest.mark.parametrize(
    ("av", "soil", "cu"),
    [
        (0.05, "A", 1.75 - 1.2 * 0.05 * 0.8),  # Fv = 0.8
        (0.45, "B", 1.75 - 1.2 * 0.45 * 1.0),
        (0.5, "B", 1.2),  # the equation gives 1.15
        (0.4, "E", 1.2),  # with Fv = 2.4, it gives 0.598
    ],
)
def test_cu_has_a_floor_and_no_ceiling(av, soil, cu):
    """A typed period of 5 s is cut to Cu·Ta. The building is a concrete frame, 9 m high."""
    result = run(site={"av": av, "soil": soil}, x={"period_s": 5}).directions["x"]
    assert result.period_cap_s / result.ta_s == approx(cu)
    assert result.period_s == approx(cu * 0.047 * 9**0.9)
    assert result.analytical_period_s == 5


def test_a_period_shorter_than_ta_is_used_as_it_is():
    assert run(x={"period_s": 0.1}).directions["x"].period_s == 0.1


def test_the_cap_applies_to_drift_too_and_i_does_not():
    results = run(10, building={"use_group": "IV"}, x={"period_s": 3})
    capped = 0.57 / (1.2 * 0.047 * 30**0.9) * 10_000
    assert [sum(column(results, name)) for name in ("drift_force_kN", "force_kN")] == approx([capped, 1.5 * capped])


@pytest.mark.parametrize(("period", "k"), [(0.49, 1), (0.5, 1), (0.52, 1.01), (2.48, 1.99), (2.5, 2), (2.6, 2)])
def test_height_exponent(period, k):
    assert run(2, height=50, x={"period_s": period}).directions["x"].k == approx(k)


def test_forces_shears_and_overturning_are_elastic():
    results = run()
    assert column(results, "force_kN") == approx(FORCES)
    assert column(results, "shear_kN") == approx(SHEARS)
    assert column(results, "overturning_kNm") == approx(
        [406.25 * 3 + 812.5 * 6 + 1218.75 * 9, 812.5 * 3 + 1218.75 * 6, 1218.75 * 3]
    )
    assert column(results, "reduced_force_kN") == approx([force / (0.75 * 7) for force in FORCES])


def test_shares_follow_weight_times_elevation_to_the_k():
    results = run(storeys=storeys(height_m=[60, 40], weight_kN=[2000, 1000]), **both({"period_s": 3}))
    assert column(results, "cv") == approx([72 / 172, 100 / 172])  # 2000·60² and 1000·100²


def test_floor_accelerations():
    """As = 0.325 at the base, Sa = 0.8125 at three quarters of the height, and a third more at the roof."""
    results, expected = run(4), [0.325 + 0.4875 / 3, 0.325 + 0.4875 * 2 / 3, 0.8125, 0.8125 * 4 / 3]
    assert column(results, "acceleration_g") == approx(expected)
    assert column(results, "diaphragm_force_kN") == approx([1000 * a for a in expected])


def element(kind, floor=3, **keys):
    return {"elements": [{"kind": kind, "floor": floor, "weight_kN": 10, **keys}]}


@pytest.mark.parametrize(
    ("given", "force"),
    [
        (element("parapet", anchor="ductile"), 0.8125 * 2.5 / 3 * 10),  # Rp = 3, not the 6 of the 2010 print
        (element("partition", anchor="wet"), 0.8125 / 0.5 * 10),
        (element("low_partition", anchor="non_ductile"), 0.8125 * 2.5 / 1.5 * 10),
        (element("facade", 0, anchor="non_ductile"), 0.25 / 1.5 * 10),
        (element("facade", 1, anchor="special"), 0.25 / 2 * 10),  # 0.4875/6 is under Aa·I/2
        (element("structural", r0=2.5), 0.8125 / 2.5 * 10),
        (element("structural", 0, r0=2.5), 0.325 / 2.5 * 10),  # As: Aa·I is only for non-structural elements
    ],
)
def test_forces_on_elements(given, force):
    assert run(4, **given).elements[0].force_kN == approx(force)


def test_elements_take_the_larger_sa_of_the_two_directions():
    results = run(12, y={"period_s": 0.5}, **element("equipment", 9, anchor="ductile"))
    assert step(results, "Fp").inputs["ax"] == approx(0.8125)


@pytest.mark.parametrize(
    ("kind", "anchor", "group", "site", "expected"),
    [
        ("facade", "non_ductile", "II", {}, "pass"),
        ("facade", "non_ductile", "III", {}, "fail"),
        ("partition", "wet", "I", {}, "pass"),
        ("partition", "wet", "II", {}, "fail"),
        ("partition", "wet", "II", LOW, "pass"),
        ("partition", "wet", "III", LOW, "fail"),
        ("unreinforced", "special", "II", {}, "fail"),
        ("piping", "wet", "IV", {}, "not_checked"),
        ("fire_piping", "non_ductile", "IV", {}, "fail"),
        ("fire_piping", "non_ductile", "II", {}, "pass"),
        ("fire_piping", "wet", "I", {}, "fail"),
        ("other_piping", "wet", "III", {}, "fail"),
        ("other_piping", "wet", "II", {}, "pass"),
        ("generator", "non_ductile", "IV", {}, "pass"),
        ("generator", "wet", "II", {}, "fail"),
        ("general_equipment", "non_ductile", "III", {}, "fail"),
        ("machinery", "wet", "I", {}, "pass"),
    ],
)
def test_least_anchors(kind, anchor, group, site, expected):
    assert status(run(site=site, building={"use_group": group}, **element(kind, anchor=anchor)), "anchors") == expected


def test_an_element_needs_a_floor_that_exists():
    assert refusal(**element("facade", 4, anchor="ductile")).path == ("elements", 0, "floor")
