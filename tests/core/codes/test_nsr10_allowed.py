"""Whether the method and the system are allowed, and the separation from the lot line (A.3.2, A.3.4.2, A.6.5.2)."""

import pytest
from pytest import approx

from tests.core.given import INTERMEDIATE, LOW, city, refusal, run, status, warned


@pytest.mark.parametrize(
    ("count", "height", "site", "building", "expected"),
    [
        (25, 3, LOW, {"use_group": "IV", "irregularities": ["1bA"]}, "pass"),
        (25, 3, INTERMEDIATE, {"irregularities": ["1bA"]}, "pass"),
        (25, 3, INTERMEDIATE, {"use_group": "II"}, "fail"),
        (20, 3, {}, {}, "pass"),
        (21, 2.5, {}, {}, "fail"),
        (20, 3.01, {}, {}, "fail"),
        (6, 3, {}, {"irregularities": ["2P"]}, "pass"),
        (7, 2.5, {}, {"irregularities": ["2P"]}, "fail"),
        (6, 3.01, {}, {"irregularities": ["2P"]}, "fail"),
    ],
)
def test_method_by_zone_group_and_height(count, height, site, building, expected):
    results = run(count, height=height, site={"soil": "C", **site}, building=building)
    assert status(results, "elf_allowed") == expected
    assert results.directions["x"].base_shear_kN > 0


@pytest.mark.parametrize(
    ("site", "period", "expected"),
    [
        ({}, 1.40, "pass"),  # 2·TC = 1.403 s, against the period before its cap
        ({}, 1.41, "fail"),
        ({"soil": "C"}, 3, "pass"),
        (city("Cali", microzone="2"), 0.9, "pass"),
        (city("Cali", microzone="2"), 0.91, "fail"),
        (city("Cali", microzone="2", soil="C"), 0.91, "pass"),
    ],
)
def test_method_on_soft_soil(site, period, expected):
    assert status(run(site=site, y={"period_s": period}), "elf_allowed") == expected


@pytest.mark.parametrize(("name", "warns"), [("2A", True), ("2P", False)])
def test_a_case_on_both_lists_is_allowed_with_a_warning(name, warns):
    results = run(building={"irregularities": [name]})
    assert (status(results, "elf_allowed"), warned(results, "A.3.4.2.2")) == ("pass", warns)


@pytest.mark.parametrize(
    ("system", "site", "group", "count", "height", "expected"),
    [
        ("A.3-3/2a", {}, "I", 1, 3, "fail"),
        ("A.3-3/2a", INTERMEDIATE, "I", 2, 90, "pass"),
        ("A.3-3/3a", INTERMEDIATE, "I", 1, 3, "fail"),
        ("A.3-1/2a", {}, "I", 10, 5, "pass"),
        ("A.3-1/2a", {}, "I", 10, 5.01, "fail"),
        ("A.3-1/2e", {}, "I", 10, 3, "pass"),  # DMO masonry is allowed in the high zone
        ("A.3-1/2g", {}, "I", 2, 3, "pass"),
        ("A.3-1/2g", {}, "I", 3, 2, "fail"),
        ("A.3-1/2g", {}, "II", 2, 3, "fail"),
        ("A.3-1/2i", {"aa": 0.05, "av": 0.1}, "I", 2, 3, "pass"),
        ("A.3-1/2i", LOW, "I", 2, 3, "fail"),
        ("A.3-3/3g", LOW, "I", 1, 3, "fail"),
    ],
)
def test_system_limits_in_either_direction(*, system, site, group, count, height, expected):
    results = run(count, height=height, site=site, building={"use_group": group}, y={"system": system})
    assert status(results, "system_allowed") == expected


@pytest.mark.parametrize(("site", "system"), [(LOW, "A.3-3/3a"), (INTERMEDIATE, "A.3-3/2a"), ({}, "A.3-3/1a")])
def test_the_default_system_is_the_least_concrete_frame_of_the_zone(site, system):
    assert run(site=site, building={"system": None}).directions["x"].system == system


@pytest.mark.parametrize(
    ("system", "site", "group", "height", "expected", "r"),
    [
        ("A.3-3/3b", {}, "III", 20, "pass", 1.5),
        ("A.3-3/3b", {}, "I", 20.1, "fail", 1.5),
        ("A.3-3/3b", {}, "IV", 6, "fail", 3),
        ("A.3-3/3b", LOW, "I", 25, "pass", 3),
        ("A.3-2/3b", INTERMEDIATE, "I", 10, "pass", 4),
        ("A.3-2/3b", INTERMEDIATE, "I", 15, "pass", 1.5),  # over the row's own 10 m
        ("A.3-3/3e", LOW, "I", 15, "fail", 1.5),  # the note is not for the low zone
        ("A.3-4/3h", LOW, "I", 12, "pass", 0.75 * 3),
        ("A.3-4/3h", LOW, "I", 12.1, "fail", 0.75 * 3),
    ],
)
def test_one_storey_sheds(*, system, site, group, height, expected, r):
    results = run(1, height=height, site=site, building={"system": system, "use_group": group, "shed": True})
    assert (status(results, "system_allowed"), results.directions["x"].r) == (expected, approx(r))


def test_a_shed_has_one_storey():
    assert refusal(building={"shed": True}).path == ("building", "shed")


@pytest.mark.parametrize(
    ("neighbour", "shares"),
    [("street", [0, 0, 0]), ("apart", [0, 0, 0.01]), ("aligned", [0, 0, 0.02]), ("not_aligned", [0, 0.01, 0.03])],
)
def test_separation_of_two_three_and_four_storeys(neighbour, shares):
    for count, share in zip((2, 3, 4), shares, strict=True):
        floors = run(count, building={"neighbour": neighbour}).storeys
        assert [floor.separation_m for floor in floors] == approx([share * 3 * (i + 1) for i in range(count)])


@pytest.mark.parametrize(
    ("count", "height", "site", "building", "expected"),
    [
        (4, 3, {}, {"neighbour": "aligned", "lot_gap_m": 0.24}, "pass"),
        (4, 3, {}, {"neighbour": "aligned", "lot_gap_m": 0.239}, "fail"),
        (4, 3, {}, {"neighbour": "aligned"}, "not_checked"),
        (3, 3, {}, {}, "not_checked"),
        (4, 3, LOW, {"neighbour": "aligned", "lot_gap_m": 0}, "pass"),
        (2, 6, {}, {"neighbour": "aligned", "lot_gap_m": 0}, "pass"),
        (2, 6.1, {}, {"neighbour": "aligned", "lot_gap_m": 0}, "fail"),  # a storey over 6 m counts as two
    ],
)
def test_separation_check(count, height, site, building, expected):
    assert status(run(count, height=height, site=site, building=building), "separation") == expected
