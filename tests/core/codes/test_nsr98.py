"""NSR-98, and moving a project between codes."""

import pytest
from pytest import approx

from cortante.core.edits.code import with_code
from tests.buildings import building
from tests.core.given import refusal, run, status, step, storeys, warned


def nsr98(count=3, site=None, **tables):
    return run(count, code="NSR-98", site={"av": None, "soil": "S2", **(site or {})}, **tables)


def test_the_spectrum_ends_in_a_constant_floor():
    """S = 1.2, so TC = 0.576 s and TL = 2.88 s."""
    curve = nsr98().spectra["NSR-98"]
    assert [curve.sa(t) for t in (0, 0.57, 0.58, 2.8, 2.9, 9)] == approx(
        [0.625, 0.625, 0.36 / 0.58, 0.36 / 2.8, 0.125, 0.125]
    )
    assert curve.higher_mode(0.1) == approx(0.25 * (1 + 5 * 0.1))


@pytest.mark.parametrize(
    ("tables", "symbol", "value", "confirmed"),
    [
        *(({"site": {"soil": soil}}, "S", s, soil == "S2") for soil, s in (("S1", 1), ("S2", 1.2), ("S3", 1.5), ("S4", 2))),
        *(({"building": {"use_group": g}}, "I", i, False) for g, i in (("II", 1.1), ("III", 1.2), ("IV", 1.3))),
        ({}, "Ct", 0.08, True),
        ({"building": {"system": "A.3-3/1b"}}, "Ct", 0.09, False),
        ({"building": {"system": "A.3-1/2a"}}, "Ct", 0.05, False),
        ({}, "R0", 7, False),
        ({"site": {"soil": "S3", "s": 1.4}}, "S", 1.4, True),
        ({"building": {"r": 4}}, "R0", 4, True),
    ],
)  # fmt: skip
def test_unconfirmed_figures_are_labelled_until_typed(tables, symbol, value, confirmed):
    found = step(nsr98(**tables), symbol)
    assert (found.value, "unconfirmed" not in found.origin) == (value, confirmed)


def test_the_cap_is_a_flat_1_2_and_r_has_no_redundancy():
    result = nsr98(site={"aa": 0.05}, building={"irregularities": ["2P", "4A"]}, x={"period_s": 2}).directions["x"]
    assert (result.period_s, result.r, result.omega0) == (approx(1.2 * 0.08 * 9**0.75), approx(0.9 * 0.8 * 7), None)


@pytest.mark.parametrize(("names", "share"), [([], 0.8), (["2P"], 1.0)])
def test_modal_scaling(names, share):
    results = nsr98(building={"irregularities": names}, x={"modal_base_shear_kN": 1000})
    assert results.directions["x"].modal_scale_factor == approx(share * 0.625 * 3000 / 1000)


@pytest.mark.parametrize(("soil", "period", "expected"), [("S4", 0.7, "pass"), ("S4", 0.71, "fail"), ("S3", 3, "pass")])
def test_the_soil_exception_is_s4(soil, period, expected):
    assert status(nsr98(site={"soil": soil}, x={"period_s": period}), "elf_allowed") == expected


def test_what_is_not_known_of_the_code_is_said():
    assert status(nsr98(), "system_allowed") == "not_checked"
    assert warned(nsr98(building={"use_group": "II"}), "take I = 1, as in NSR-10, unconfirmed")
    assert warned(nsr98(building={"system": "A.3-3/1b"}), "for concrete")
    assert refusal(nsr98, site={"aa": None, "municipality": "Ocaña"}).path == ("site", "aa")


def test_combinations_ignore_the_keys_of_another_code():
    results = nsr98(1, building={"shed": True})
    rows = [row.factors for row in results.combinations if row.group == "strength"]
    assert rows[:2] == [{"D": 1.4, "L": 1.7}, approx({"D": 1.05, "L": 1.28, "EX": 1 / 7, "EY": 0.3 / 7})]
    assert len(rows) == 1 + 8 + 8
    assert warned(results, "building.shed has no meaning under NSR-98")


def test_switching_codes_loses_nothing_and_carries_no_site_over():
    project = building(building={"neighbour": "apart"})
    other = with_code(project, "NSR-98")
    assert (other.site.aa, other.building.system) == (None, "A.3-3/1a")
    back = with_code(with_code(other, "COVENIN 1756-2001"), "NSR-10")
    assert (back.site, back.building, back.storeys) == (project.site, project.building, project.storeys)


@pytest.mark.parametrize(
    ("name", "factor"), [("1aP", 0.9), ("1bP", 0.9), ("1bA", 0.9), ("5aA", 0.8), ("5bA", 0.8), ("4P", 0.8)]
)
def test_there_are_no_extreme_irregularities(name, factor):
    results = nsr98(building={"irregularities": [name]})
    assert (results.directions["x"].r, step(results, "φa").clause) == (approx(7 * factor), "NSR-98, unconfirmed")


@pytest.mark.parametrize(("strength", "r"), [(700, 7), (699, 5.6)])
def test_a_weak_storey_has_under_70_percent(strength, r):
    assert nsr98(storeys=storeys(strength_kN=[[strength, 1000], [1000, 1000]])).directions["x"].r == approx(r)
