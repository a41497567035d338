"""COVENIN's forces hold R, so figures that reveal an irregularity were measured under smaller forces than the last.

Three storeys of 3 m stay on the plateau at Ta = 0.36 s with R = 4.5, and just below it with R = 6, unless T+ is typed.
"""

from contextlib import closing
from itertools import accumulate

import pytest
from pytest import approx

from cortante.core import calculate
from cortante.core.store.store import Store
from tests.buildings import adopt
from tests.core.given import both, column, covenin, drifting, points, status
from tests.core.models import MATERIALS, frame, section

SITE = {"t_plus_s": 0.1}
SOFT = [9, 4, 2.5]  # mm: storey 1 has about half the stiffness of storey 2
MEASURED = {
    "round": drifting(*SOFT),
    "table": {"drifts": {"ratios": [mm / 3000 for mm in SOFT]}},
    "points": {"points": points("x", A=SOFT, B=SOFT)},
}


@pytest.mark.parametrize("name", MEASURED)
def test_figures_that_lower_r_grow_with_the_forces_in_a_file_and_once_stored(name, database):
    results = covenin(site=SITE, x=MEASURED[name])
    expected = [0.8 * 4.5 * (6 / 4.5) * mm / 3000 for mm in SOFT]
    assert (results.directions["x"].r, column(results, "drift_ratio")) == (4.5, approx(expected))
    with closing(Store(database)) as store:
        assert column(calculate(adopt(store, results.project, "x").project), "drift_ratio") == approx(expected)


@pytest.mark.parametrize("name", MEASURED)
def test_figures_measured_after_the_irregularity_was_known_are_as_they_are(name):
    results = covenin(site=SITE, building={"irregularities": ["a.1"]}, x=MEASURED[name])
    assert column(results, "drift_ratio") == approx([0.8 * 4.5 * mm / 3000 for mm in SOFT])


def test_a_second_round_was_measured_under_the_forces_that_the_first_gave():
    rounds = [{"displacements_mm": list(accumulate(scale * mm for mm in SOFT))} for scale in (1, 6 / 4.5)]
    first, second = covenin(site=SITE, x={"rounds": rounds}).directions["x"].rounds
    assert (sum(second.forces_kN), second.period_s) == approx((sum(first.forces_kN) * 6 / 4.5, first.period_s))


def test_a_table_stored_under_the_lowered_forces_still_lowers_them():
    forces = column(covenin(site=SITE, building={"irregularities": ["a.1"]}), "force_kN")
    results = covenin(site=SITE, x={"drifts": MEASURED["table"]["drifts"] | {"forces_kN": forces}})
    assert column(results, "drift_ratio") == approx([0.8 * 4.5 * mm / 3000 for mm in SOFT])


@pytest.mark.parametrize(("mm", "expected"), [(11.2, "not_checked"), (11.3, "fail")])
def test_the_centres_drift_can_fail_but_not_pass(mm, expected):
    """0.018·3000/(0.8·6) = 11.25 mm."""
    assert status(covenin(1, site=SITE, **both(drifting(mm))), "drift") == expected


def test_the_models_drift_is_also_tried_under_the_static_torsion():
    """τ·e + 0.06·B is more than e + 0.05·B, so a limit just over the drift that is shown is not met."""
    tables = {
        "storey": {"mass_centre_m": [3.3, 2.2], "plan_m": [6, 4]},
        "materials": MATERIALS,
        "sections": [section("column", 0.4, 0.4), section("beam", 0.3, 0.5)],
        **frame(),
    }
    shown = max(max(column(covenin(1, **tables), "drift_ratio", axis)) for axis in "xy")
    tight, loose = (covenin(1, building={"drift_limit": share * shown}, **tables) for share in (1.001, 1.3))
    assert (status(tight, "drift"), status(loose, "drift")) == ("fail", "pass")
    assert "Under the static torsion" in tight.checks["drift"].message


def test_a_soft_storey_that_the_model_lacks_does_not_loosen_the_stability_limit():
    """Q grows with the weight. At 0.12 it is over 0.625/6, and under 0.625/4.5."""
    members = {"materials": MATERIALS, "sections": [section("column", 0.3, 0.3), section("beam", 0.3, 0.6)], **frame()}
    members["storey"] = {"mass_centre_m": [3, 2], "plan_m": [6, 4]}
    light = covenin(**members)
    weight = 1000 * 0.12 / max(max(column(light, "stability_index", axis)) for axis in "xy")
    declared = covenin(weight=weight, building={"irregularities": ["a.1"]}, **members)
    revealed = covenin(weight=weight, x=MEASURED["table"], **members)
    assert (light.irregularities, revealed.irregularities) == ([], ["a.1"])
    assert (status(declared, "stability"), status(revealed, "stability")) == ("pass", "fail")


def test_the_static_torsion_does_not_pass_for_a_building_declared_eccentric():
    storey = {"mass_centre_m": [5, 5], "rigidity_centre_m": [5, 5], "plan_m": [10, 10], "torsional_radius_m": [5, 5]}
    tables = {axis: {"points": points(axis, A=[2], B=[1])} for axis in "xy"}
    found = [covenin(1, storey=storey, building={"irregularities": names}, **tables) for names in ([], ["b.1"])]
    assert [status(results, "torsion") for results in found] == ["pass", "not_checked"]
