"""The national spectra, the microzonations and a site study's spectrum (A.2.6, A.2.9, A.2.10, A.10.3, A.12.3)."""

import pytest
from pytest import approx

from cortante.core.codes.nsr10.spectra import velocity_and_displacement
from tests.core.given import city, column, refusal, run, status, step, warned

STUDY = [{"period_s": t, "sa_g": sa} for t, sa in ((0, 0.4), (0.2, 1.0), (0.6, 1.0), (2.0, 0.3))]


def spectrum(**tables):
    (only,) = run(**tables).spectra.values()
    return only


def test_corners():
    site = run().site
    assert (site.t0_s, site.tc_s, site.tl_s) == approx((0.1 * 1.9 / 1.3, 0.48 * 1.9 / 1.3, 2.4 * 1.9))


@pytest.mark.parametrize(
    ("period", "sa", "sv", "sd"),
    [
        (0.70, 0.8125, 3.9 * 0.325 * 0.7, 0.62 * 0.325 * 0.7**2),
        (0.71, 0.57 / 0.71, 1.87 * 0.475, 0.3 * 0.475 * 0.71),
        (4.5, 0.57 / 4.5, 1.87 * 0.475, 0.3 * 0.475 * 4.5),
        (4.6, 0.57 * 4.56 / 4.6**2, 1.87 * 0.475 * 4.56 / 4.6, 0.3 * 0.475 * 4.56),
    ],
)
def test_branches(period, sa, sv, sd):
    """Aa·Fa = 0.325 and Av·Fv = 0.475."""
    assert (spectrum().sa(period), *velocity_and_displacement(spectrum(), period)) == approx((sa, sv, sd))


def test_only_higher_modes_take_the_ramp():
    curve, t0 = spectrum(), 0.1 * 1.9 / 1.3
    assert [curve.higher_mode(t) for t in (0, t0 / 2, t0)] == approx([0.325, 0.7 * 0.8125, 0.8125])
    assert run(x={"period_s": 0.01}).directions["x"].sa_g == approx(0.8125)


def test_typed_corners():
    assert spectrum(site={"tl_s": 2.0}).sa(3) == approx(0.57 * 2 / 9)
    assert warned(run(site={"tc_s": 0.5}), "leaves a step")
    assert refusal(site={"tl_s": 0.6}).path == ("site", "tl_s")


def test_limited_safety_reads_everything_with_ae_and_keeps_i():
    results = run(site={"level": "limited_safety", "ae": 0.1}, building={"use_group": "II"})
    assert results.directions["x"].sa_g == approx(2.5 * 0.1 * 1.6 * 1.1)
    assert (results.site.tc_s, results.site.hazard_zone) == (approx(0.48 * 2.4 / 1.6), "high")
    assert warned(results, "never for a new one")
    assert refusal(site={"level": "limited_safety"}).path == ("site", "ae")


def test_the_damage_threshold_has_no_i_or_fa_and_reads_fv_with_ad():
    """Fv(0.1) = 2.4, so S = 3, TCd = 1.5 s and TLd = 7.2 s."""
    curve = run(site={"ad": 0.1}, building={"use_group": "IV"}).damage_spectrum
    assert [curve.sa(t) for t in (0.1, 1.5, 1.6, 7.2, 8)] == approx([0.3, 0.3, 0.45 / 1.6, 0.45 / 7.2, 0.45 * 7.2 / 64])


def test_a_microzone_tabulates_tl():
    """Lacustre-200: Fa = 1.2, Fv = 3.5, TC = 1.87 s and TL = 4 s, not 2.4·3.5."""
    curve = spectrum(site=city("Bogotá", microzone="lacustre 200"))
    assert [curve.sa(t) for t in (0, 1.87, 3, 5)] == approx([0.45, 0.45, 0.84 / 3, 0.84 * 4 / 25])
    assert curve.higher_mode(0.01) == approx(0.45)


def test_a_microzone_at_limited_safety():
    assert spectrum(site=city("Bogotá", microzone="Cerros", level="limited_safety")).sa(0.3) == approx(2.5 * 0.13 * 1.4)
    assert refusal(site=city("Pereira", microzone="1", level="limited_safety")).path == ("site", "level")


def test_a_strip_averages_ordinates_not_coefficients():
    results = run(site=city("Bogotá", microzone="Cerros", adjoining_microzone="Lacustre-200"))
    (curve,) = results.spectra.values()
    assert curve.sa(1.0) == approx((1.2 * 0.2 * 1.3 + 2.5 * 0.15 * 1.2) / 2)
    assert (results.site.tc_s, step(results, "Cu").value) == (0.62, 1.2)  # Cerros alone has Cu = 1.438


@pytest.mark.parametrize(("count", "curve", "sa"), [(3, "4B-Tc", 2.5 * 0.25 * 1.04), (12, "4B-TL", 2.5 * 0.25 * 0.8)])
def test_a_two_curve_zone_is_governed_by_the_larger_base_shear(count, curve, sa):
    """Twelve storeys have Ta = 1.18 s, where the first curve has fallen to 1.2·0.25·1.52/1.18 = 0.39."""
    result = run(count, site=city("Cali", microzone="4B")).directions["x"]
    assert (result.curve, result.sa_g) == (curve, approx(sa))


@pytest.mark.parametrize(("ad", "scale"), [(None, 1), (0.09, 1.5)])
def test_bogotas_own_damage_threshold(ad, scale):
    """Cerros: A0 = 0.08, Fa = 1.5, Fv = 1.7, T0 = 0.11 s, TL = 3 s, at Ad = 0.06."""
    curve = run(site=city("Bogotá", microzone="Cerros", ad=ad)).damage_spectrum
    expected = [(0.08 + 0.27) / 2, 0.27, 0.153, 0.153 * 3 / 16]
    assert [curve.sa(t) / scale for t in (0.055, 0.3, 1, 4)] == approx(expected)


def test_calis_damage_threshold_is_not_checked():
    results = run(site=city("Cali", microzone="3"), building={"use_group": "III"})
    assert status(results, "damage_drift") == "not_checked"
    assert "disagree" in results.checks["damage_drift"].message


@pytest.mark.parametrize(
    ("typed", "ground", "tc"), [({}, 0.18, 0.62), ({"ae": 0.1}, 0.18, 0.62), ({"fa": 2.0}, 0.3, 0.416)]
)
def test_an_override_in_a_microzone_reaches_tc_and_the_ground_acceleration(typed, ground, tc):
    """With Fa = 2: 0.15·2, and 0.48·0.2·1.3/(0.15·2)."""
    results = run(site=city("Bogotá", microzone="Cerros", **typed))
    assert (step(results, "a").inputs["As"], results.site.tc_s) == approx((ground, tc))


@pytest.mark.parametrize(("name", "warns"), [("Bogotá", True), ("Cali", True), ("Pereira", False)])
def test_the_national_spectrum_warns_where_a_microzonation_is_in_force(name, warns):
    assert warned(run(site=city(name, soil="D")), "microzonation in force") == warns


@pytest.mark.parametrize("site", [city("Ocaña", microzone="4B"), city("Cali", microzone="Cerros-9")])
def test_a_microzone_must_be_the_citys(site):
    assert refusal(site=site).path == ("site", "microzone")


def test_a_study_is_held_at_its_peak_and_takes_i():
    curve = spectrum(site={"spectrum": STUDY}, building={"use_group": "IV"})
    assert [curve.sa(0.1), curve.higher_mode(0.1), curve.sa(1.3)] == approx([1.5, 1.5 * 0.7, 1.5 * 0.65])


def test_a_study_is_never_extrapolated_and_must_rise_in_period():
    assert refusal(count=30, site={"spectrum": STUDY}).path == ("site", "spectrum")
    assert refusal(site={"spectrum": STUDY[::-1]}).path == ("site", "spectrum", 1, "period_s")


@pytest.mark.parametrize(("peak", "warns"), [(0.7, True), (0.8, False)])
def test_a_study_is_compared_with_rock_between_its_points(peak, warns):
    """Profile B has 0.625 g up to 0.48 s, where these lines have 0.57 and 0.65."""
    study = [{"period_s": 0, "sa_g": peak}, {"period_s": 2, "sa_g": 0.16}]
    assert warned(run(site={"spectrum": study}), "below that of profile B") == warns


def test_overrides_that_a_study_ignores_are_named():
    results = run(site={"spectrum": STUDY, "fa": 2.0})
    assert warned(results, "these are not used: Fa.")
    assert sum(column(results, "force_kN")) == approx(3000)
