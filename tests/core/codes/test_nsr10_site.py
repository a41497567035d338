"""Hazard zones, soil profiles and use groups (A.2.2 to A.2.5)."""

import pytest
from pytest import approx

from cortante.core.codes.nsr10 import site
from cortante.core.codes.nsr10.places import shipped_places
from cortante.core.codes.nsr10.use_groups import USE_GROUPS
from cortante.core.common.steps import Log
from tests.buildings import building
from tests.core.given import city, refusal, run, step, warned


def borehole(*layers, **keys):
    return run(site={"soil": None, "fa": 1.0, "fv": 1.0, "layers": list(layers), **keys})


def layer(thickness=30, **keys):
    return {"thickness_m": thickness, **keys}


@pytest.mark.parametrize(
    ("aa", "av", "zone"),
    [(0.1, 0.1, "low"), (0.101, 0.1, "intermediate"), (0.05, 0.15, "intermediate"), (0.2, 0.2, "intermediate"), (0.2, 0.201, "high"), (0.25, 0.1, "high")],
)  # fmt: skip
def test_the_larger_coefficient_gives_the_zone(aa, av, zone):
    assert run(site={"aa": aa, "av": av}).site.hazard_zone == zone


@pytest.mark.parametrize(
    ("soil", "fa", "fv"),
    [
        ("A", [0.8] * 5, [0.8] * 5),
        ("B", [1.0] * 5, [1.0] * 5),
        ("C", [1.2, 1.2, 1.1, 1.0, 1.0], [1.7, 1.6, 1.5, 1.4, 1.3]),
        ("D", [1.6, 1.4, 1.2, 1.1, 1.0], [2.4, 2.0, 1.8, 1.6, 1.5]),
        ("E", [2.5, 1.7, 1.2, 0.9, 0.9], [3.5, 3.2, 2.8, 2.4, 2.4]),
    ],
)
def test_the_soil_tables_hold_beyond_their_end_columns(soil, fa, fv):
    sites = [run(1, site={"aa": a, "av": a, "soil": soil}).site for a in (0.05, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6)]
    assert [each.fa for each in sites] == approx([fa[0], *fa, fa[-1]])
    assert [each.fv for each in sites] == approx([fv[0], *fv, fv[-1]])


def test_fa_is_read_with_aa_and_fv_with_av():
    figures = run(site={"aa": 0.15, "av": 0.35, "soil": "E"}).site
    assert (figures.fa, figures.fv) == approx(((2.5 + 1.7) / 2, (2.8 + 2.4) / 2))


def test_profile_f_needs_both_coefficients_typed():
    assert refusal(site={"soil": "F"}).path == ("site", "fa")
    assert refusal(site={"soil": "F", "fa": 1.4}).path == ("site", "fv")
    assert run(site={"soil": "F", "fa": 1.4, "fv": 3.0}).directions["x"].sa_g == approx(2.5 * 0.25 * 1.4)
    assert warned(run(site={"soil": "F", "fa": 0.9, "fv": 3.0}), "below that of profile B")


@pytest.mark.parametrize(
    ("key", "bound", "at", "under"),
    [("vs_m_s", 1500, "A", "B"), ("vs_m_s", 760, "B", "C"), ("vs_m_s", 360, "C", "D"), ("vs_m_s", 180, "D", "E"),
     ("n", 50, "C", "D"), ("n", 15, "D", "E"), ("su_kPa", 100, "C", "D"), ("su_kPa", 50, "D", "E")],
)  # fmt: skip
def test_profile_bounds(key, bound, at, under):
    assert [borehole(layer(**{key: value})).site.soil for value in (bound, bound - 0.1)] == [at, under]


@pytest.mark.parametrize(
    ("layers", "symbol", "mean"),
    [
        ([layer(10, vs_m_s=100), layer(50, vs_m_s=400)], "vs", 30 / (10 / 100 + 20 / 400)),
        ([layer(15, n=20), layer(15, n=300)], "N", 30 / (15 / 20 + 15 / 100)),
        ([layer(15, su_kPa=60), layer(15, su_kPa=900)], "su", 30 / (15 / 60 + 15 / 250)),
    ],
)
def test_means_are_harmonic_capped_and_cut_at_30_m(layers, symbol, mean):
    assert step(borehole(*layers), symbol).value == approx(mean)


def test_velocity_wins_over_blows_and_otherwise_the_softer_kind_governs():
    assert borehole(layer(vs_m_s=400, n=10)).site.soil == "C"
    assert borehole(layer(15, n=60), layer(15, su_kPa=60, plasticity_index=30)).site.soil == "D"
    assert borehole(layer(15, n=10), layer(15, su_kPa=120, plasticity_index=30)).site.soil == "E"


@pytest.mark.parametrize(
    ("change", "profile"),
    [({}, "E"), ({"thickness_m": 2.9}, "C"), ({"su_kPa": 50}, "C"), ({"water_percent": 39}, "C"), ({"plasticity_index": 20}, "C")],
)  # fmt: skip
def test_three_metres_of_soft_clay_make_profile_e(change, profile):
    clay = layer(3, vs_m_s=400, su_kPa=49, water_percent=40, plasticity_index=21) | change
    assert borehole(clay, layer(vs_m_s=400)).site.soil == profile


def test_weak_clay_without_its_water_content_is_pointed_out():
    assert warned(borehole(layer(3, vs_m_s=400, su_kPa=30), layer(vs_m_s=400)), "no water content")


@pytest.mark.parametrize(
    ("keys", "limit"), [({"organic": True}, 3), ({"plasticity_index": 76}, 7.5), ({"su_kPa": 49}, 36)]
)
def test_profile_f_counts_layers_below_30_m_too(keys, limit):
    found = [borehole(layer(vs_m_s=400), layer(depth, **keys)).site.soil for depth in (limit, limit + 0.1)]
    assert found == ["C", "F"]


def test_any_unstable_layer_makes_profile_f():
    assert borehole(layer(0.5, unstable=True)).site.soil == "F"


@pytest.mark.parametrize(("soil", "foundation", "profile"), [(3, 0, "B"), (3.1, 0, "C"), (5, 2, "B")])
def test_rock_profiles_need_rock_within_3_m_of_the_foundation(soil, foundation, profile):
    layers = layer(soil, vs_m_s=500), layer(vs_m_s=1400)
    assert borehole(*layers, foundation_depth_m=foundation).site.soil == profile


@pytest.mark.parametrize("layers", [[layer(29.9, vs_m_s=300)], [layer(15, vs_m_s=300), layer(15, n=20)]])
def test_a_short_or_patchy_borehole_is_refused(layers):
    assert refusal(site={"layers": layers}).path == ("site", "layers")


@pytest.mark.parametrize(("group", "importance"), [("I", 1.0), ("II", 1.1), ("III", 1.25), ("IV", 1.5)])
def test_importance_scales_the_spectrum(group, importance):
    assert run(building={"use_group": group}).directions["x"].sa_g == approx(0.8125 * importance)


def test_schools_are_group_iii_and_hospitals_group_iv():
    found = {word: [name for name, text in USE_GROUPS.items() if word in text] for word in ("school", "hospital")}
    assert found == {"school": ["III"], "hospital": ["IV"]}


@pytest.mark.parametrize(("typed", "warns"), [(1.2, True), (1.25, False)])
def test_a_typed_importance_below_the_groups_is_pointed_out(typed, warns):
    assert warned(run(building={"use_group": "III", "importance": typed}), "typed I is below") == warns


@pytest.mark.parametrize(
    ("place", "figures"),
    [(city("OCANA"), (0.2, 0.15)), (city("54498"), (0.2, 0.15)), (city("Cali"), (0.25, 0.25)), (city("Armenia", department="antioquia"), (0.2, 0.25))],
)  # fmt: skip
def test_places_are_found_by_name_code_and_department(place, figures):
    found = run(site=place | {"soil": "C"}).site
    assert (found.aa, found.av) == figures


def test_overrides_edits_and_doubtful_figures_are_pointed_out():
    typed = run(site=city("Ocaña", soil="C", aa=0.3))
    assert (typed.site.aa, step(typed, "Aa").origin) == (0.3, "overridden: the code gives 0.2")
    kept = {"dane_code": "54498", "municipality": "Ocaña", "aa": 0.25, "av": 0.15, "ae": 0.08, "ad": 0.03}
    edited = run(site=city("Ocaña", soil="C", recorded=kept))
    assert (edited.site.aa, edited.site.edited_coefficients) == (0.25, True)
    assert run(site=city("Pereira", soil="C", recorded=kept)).site.av == 0.25
    assert warned(run(site=city("Lloró", soil="C")), "lower than its neighbours'")


@pytest.mark.parametrize("soil", "ABCDE")
def test_every_pair_of_coefficients_in_the_country_gives_a_spectrum(soil):
    for aa, av in {(place.aa, place.av) for place in shipped_places().values()}:
        figures = site.hazard(building(1, site={"aa": aa, "av": av, "soil": soil}), Log()).site
        assert 0 < figures.t0_s < figures.tc_s <= figures.tl_s
