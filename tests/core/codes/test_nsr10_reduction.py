"""R, and the irregularities that lower it (A.3.3)."""

import pytest
from pytest import approx

from tests.core.given import (
    INTERMEDIATE,
    LOW,
    both,
    column,
    drifting,
    ends,
    refusal,
    run,
    storeys,
    warned,
    with_stiffness,
)

REDUNDANT = both({"redundant": True})


def r(**tables):
    return [direction.r for direction in run(**tables).directions.values()]


@pytest.mark.parametrize(
    ("names", "factor"),
    [
        *(([name], 0.9) for name in ("1aP", "2P", "3P", "5P", "1aA", "2A", "3A", "5aA")),
        *(([name], 0.8) for name in ("4P", "1bA", "4A", "5bA")),
        (["1bP"], 0.8 * 0.75),  # it also rules redundancy out
        (["2P", "3P", "5P"], 0.9),  # the smallest of a kind, not their product
        (["2P", "4P", "2A", "3A"], 0.8 * 0.9),
    ],
)
def test_irregularity_factors(names, factor):
    assert r(building={"irregularities": names}, **REDUNDANT) == approx([7 * factor] * 2)


@pytest.mark.parametrize(
    ("system", "r0", "unshown"),
    [("A.3-3/1a", 7, 0.75), ("A.3-3/2a", 5, 0.75), ("A.3-3/3a", 2.5, 1), ("A.3-1/2d", 3.5, 1), ("A.3-1/1", 3, 1), ("A.3-2/1a", 7, 0.75)],
)  # fmt: skip
def test_redundancy_goes_by_direction(system, r0, unshown):
    assert r(building={"system": system}, x={"redundant": True}) == approx([r0, r0 * unshown])


@pytest.mark.parametrize(("system", "expected"), [("A.3-3/1b", 6.3), ("A.3-3/1a", 7)])
def test_site_welds_lower_only_steel_frames(system, expected):
    assert r(building={"system": system, "field_welded": True}, **REDUNDANT) == approx([expected] * 2)


@pytest.mark.parametrize(
    ("x", "y", "expected"),
    [
        ("A.3-3/1a", "A.3-1/2a", [1.25 * 5, 5]),
        ("A.3-3/2a", "A.3-4/1a", [5, 1.25 * 5]),
        ("A.3-3/1a", "A.3-4/1a", [7, 8]),
        ("A.3-1/2a", "A.3-3/3a", [5, 2.5]),  # frames put no cap on bearing walls
    ],
)
def test_the_other_directions_system_caps_r(x, y, expected):
    assert r(x={"system": x, "redundant": True}, y={"system": y, "redundant": True}) == approx(expected)


def test_a_system_without_r_has_no_reduced_forces_or_combinations():
    results = run(building={"system": "A.3-3/3g"})
    assert (column(results, "reduced_force_kN"), results.combinations) == ([None] * 3, [])


@pytest.mark.parametrize(
    ("columns", "expected"),
    [
        ({"weight_kN": [1000, 1500, 1000]}, []),
        ({"weight_kN": [1000, 1501, 1400]}, ["2A"]),
        ({"weight_kN": [1501, 1000, 1000]}, ["2A"]),
        ({"weight_kN": [1000, 1000, 200]}, []),
        ({"weight_kN": [1000, 1000, 1501]}, ["2A"]),
        ({"plan_m": [[10, 13], [10, 10], [10, 10]]}, []),
        ({"plan_m": [[10, 13.1], [10, 10], [10, 10]]}, ["3A"]),
        ({"plan_m": [[10, 10], [10, 10], [4, 4]]}, []),
        ({"strength_kN": [[1000, 800], [1000, 1000]]}, []),
        ({"strength_kN": [[1000, 799], [1000, 1000]]}, ["5aA"]),
        ({"strength_kN": [[650, 1000], [1000, 1000]]}, ["5aA"]),
        ({"strength_kN": [[649, 1000], [1000, 1000]]}, ["5bA"]),
    ],
)
def test_mass_geometry_and_strength(columns, expected):
    assert run(storeys=storeys(**columns)).irregularities == expected


@pytest.mark.parametrize(
    ("stiffnesses", "expected"),
    [
        ([700, 1000, 1000], []),  # with two storeys above, the mean of three is not tested
        ([699, 1000, 1000], ["1aA"]),
        ([600, 1000, 1000], ["1aA"]),
        ([599, 1000, 1000], ["1bA"]),
        ([800, 1000, 1000, 1000], []),
        ([799, 1000, 1000, 1000], ["1aA"]),
        ([700, 1000, 1000, 1000], ["1aA"]),
        ([699, 900, 1000, 1100], ["1bA"]),
    ],
)
def test_soft_storey(stiffnesses, expected):
    assert run(len(stiffnesses), y=with_stiffness(*stiffnesses)).irregularities == expected


@pytest.mark.parametrize(("larger", "expected"), [(12, []), (12.01, ["1aP"]), (14, ["1aP"]), (14.01, ["1bP"])])
def test_torsion_compares_drifts_not_displacements(larger, expected):
    """The top storey's ends drift 10 mm on average. Their displacements differ by under 14%."""
    assert run(y=ends("y", [10, 10, larger], [10, 10, 20 - larger])).irregularities == expected


@pytest.mark.parametrize(
    ("site", "group", "name", "waived"),
    [
        (LOW, "II", "4P", True),
        (LOW, "III", "4P", False),
        (LOW, "I", "1aP", False),
        (LOW, "I", "5aA", False),
        (INTERMEDIATE, "I", "2P", True),
        (INTERMEDIATE, "II", "2P", False),
        (INTERMEDIATE, "I", "4P", False),
        ({}, "I", "2A", False),
    ],
)
def test_waivers_by_zone_and_group(site, group, name, waived):
    results = run(site=site, building={"use_group": group, "irregularities": [name], "waived": [name]})
    assert results.irregularities == ([] if waived else [name])
    assert warned(results, "taken as absent" if waived else "still counts")


@pytest.mark.parametrize(("first", "name", "waived"), [(12.9, "2A", True), (13, "2A", False), (12.9, "4A", False)])
def test_even_drifts_waive_some_and_the_top_two_storeys_are_left_out(first, name, waived):
    building = {"irregularities": [name], "waived": [name]}
    results = run(building=building, x=drifting(10, 10, 6), y=drifting(first, 10, 6))
    assert (name not in results.irregularities) == waived


def test_a_waiver_needs_both_directions_and_the_users_word():
    assert run(x=drifting(10, 10, 6)).waivers == {}
    results = run(site=LOW, storeys=storeys(weight_kN=[2000, 1000, 1000]))
    assert (results.irregularities, results.waivers["2A"]) == (["2A"], "A.3.3.6")


def test_an_unknown_irregularity_is_refused():
    assert refusal(building={"irregularities": ["9Z"]}).path == ("building", "irregularities", 0)
