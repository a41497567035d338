"""Whether the spectrum is one that NSR-10 allows (A.2.9, A.2.10, A.10.9.2), and the damage threshold's in Pereira."""

import pytest
from pytest import approx

from tests.core.given import both, city, column, covenin, refusal, run, status, warned


def study(*points):
    return {"spectrum": [{"period_s": period, "sa_g": sa} for period, sa in points]}


AMPLE = study((0, 0.4), (0.2, 0.9), (1, 0.9), (4, 0.3))


@pytest.mark.parametrize(
    ("site", "expected"),
    [
        ({}, "pass"),
        (city("Bogotá", soil="D"), "fail"),
        (city("Cali", soil="D"), "fail"),
        (city("Pereira", soil="D"), "pass"),  # its decree is transitional
        (city("Bogotá", microzone="Cerros"), "pass"),
        (city("Bogotá", soil="D", fa=1.6), "fail"),
        (city("Bogotá", soil="D", fa=1.6, fv=2.2), "pass"),
        (city("Bogotá", **AMPLE), "pass"),
        (study((0, 0.3), (4, 0.1)), "fail"),  # under profile B's 0.625 g
        ({"soil": "F", "fa": 1.0, "fv": 0.99}, "fail"),
        ({"soil": "F", "fa": 1.0, "fv": 1.0}, "pass"),
        ({"soil": "A"}, "pass"),  # its own Fa is 0.8
        ({"soil": "E", "aa": 0.4}, "pass"),  # and this one's 0.9
        (city("Ocaña", soil="C", aa=0.15), "not_checked"),
        (city("Ocaña", soil="C", aa=0.25), "pass"),
        ({"fa": 1.2}, "not_checked"),  # under the table's 1.3, and no study gives Fa alone
        ({"fa": 1.3}, "pass"),
        ({"fa": 1.2, "fv": 1.5}, "pass"),
        ({"tc_s": 0.1, "tl_s": 0.1}, "not_checked"),  # 1.2·0.25·1.9·0.1/0.34² = 0.49 g, under the plateau
        (city("Bogotá", microzone="Cerros", fa=1.08, fv=1.04), "pass"),  # 80% of 1.35 and of 1.30
        (city("Bogotá", microzone="Cerros", fa=1.07, fv=1.04), "fail"),
        (city("Cali", microzone="3", fa=1.0, fv=0.9), "fail"),
        (city("Bogotá", microzone="Cerros", soil="F"), "not_checked"),
    ],
)
def test_the_site(site, expected):
    assert status(run(site=site), "spectrum_allowed") == expected


@pytest.mark.parametrize(("group", "expected"), [("I", "pass"), ("II", "pass"), ("III", "not_checked"), ("IV", "fail")])
def test_limited_safety_by_use_group(group, expected):
    results = run(site={"level": "limited_safety", "ae": 0.15}, building={"use_group": group})
    assert status(results, "spectrum_allowed") == expected


@pytest.mark.parametrize(("importance", "expected"), [(1.25, "pass"), (1.2, "fail")])
def test_a_typed_importance_may_not_be_under_the_groups(importance, expected):
    assert status(run(building={"use_group": "III", "importance": importance}), "spectrum_allowed") == expected


@pytest.mark.parametrize(("period", "expected"), [(2.5, "pass"), (2.51, "fail")])
def test_long_periods_in_a_microzone_need_a_study(period, expected):
    assert status(run(site=city("Cali", microzone="3"), y={"period_s": period}), "spectrum_allowed") == expected


def test_a_study_must_start_at_the_period_used_or_before_it():
    """Ta = 0.34 s is before the first point, but only the period that is used needs an ordinate."""
    site = study((0.35, 0.9), (4, 0.3))
    assert "starts at 0.35 s" in refusal(site=site).reason
    results = run(site=site, x={"period_s": 0.35}, y={"period_s": 0.4})
    assert (results.directions["x"].sa_g, warned(results, "first ordinate")) == (0.9, True)
    assert min(results.spectra["Site study"].periods(1, 0.1)) == 0.35


@pytest.mark.parametrize(("second", "expected"), [(0.35, "pass"), (0.1, "not_checked")])
def test_a_study_that_starts_at_its_peak_must_cover_the_higher_modes(second, expected):
    modes = [{"period_s": t, "mass_ratio_x": share, "mass_ratio_y": share} for t, share in ((0.4, 0.8), (second, 0.15))]
    assert status(run(site=study((0.35, 0.9), (4, 0.3)), modes=modes), "spectrum_allowed") == expected


def test_a_borehole_does_not_override_soil_f():
    site = {"soil": "F", "layers": [{"thickness_m": 30, "vs_m_s": 400}]}
    assert refusal(site=site).path == ("site", "fa")
    results = run(site=site | {"fa": 1.5, "fv": 3})
    assert (results.site.soil, warned(results, "the chosen F stands")) == ("F", True)


def test_pereira_takes_the_national_damage_spectrum_and_cali_has_none():
    """Ad = 0.10 in Pereira, so Vsd = 0.3·3000 kN."""
    tables = {"building": {"use_group": "III"}}
    assert sum(column(run(site=city("Pereira", microzone="2", soil="D"), **tables), "damage_force_kN")) == approx(900)
    assert run(site=city("Pereira", microzone="2"), **tables).checks["damage_drift"].place == ("site", "soil")
    assert run(site=city("Cali", microzone="2", soil="D"), **tables).damage_spectrum is None


@pytest.mark.parametrize(("ad", "expected"), [(0.09, "pass"), (0.02, "not_checked")])
def test_a_typed_ad_under_the_municipalitys_checks_no_damage(ad, expected):
    site = city("Bucaramanga", soil="C", ad=ad)
    results = run(site=site, building={"use_group": "IV"}, **both({"drifts": {"ratios": [0.003] * 3}}))
    assert status(results, "damage_drift") == expected


def test_the_other_codes_warn_of_a_low_importance():
    nsr98 = run(code="NSR-98", site={"av": None, "soil": "S2"}, building={"use_group": "IV", "importance": 1})
    assert warned(nsr98, "below the 1.3")
    assert warned(covenin(building={"use_group": "B1", "importance": 1}), "below the 1.15")
