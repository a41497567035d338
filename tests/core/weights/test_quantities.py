"""Concrete, reinforcement and cost: two storeys, with 0.75 m³ of columns and 10 m³ of slab in each."""

import pytest
from pytest import approx

from cortante.core import calculate
from cortante.core.codes.nsr10.modulus import concrete_modulus
from cortante.core.edits.concrete import with_concrete
from tests.buildings import building
from tests.core.given import refusal, run, warned

ITEMS = [
    {"kind": "column", "width_m": 0.5, "depth_m": 0.5},
    {"kind": "slab", "area_m2": 100, "thickness_m": 0.1},
    {"kind": "wall", "length_m": 10, "thickness_m": 0.1, "height_m": 2, "unit_weight_kN_m3": 18},
]


def priced(*costs):
    return run(2, items=ITEMS, costs=list(costs))


def test_volumes_include_the_half_next_to_the_base_and_leave_masonry_out():
    found = priced().quantities
    assert {kind.kind: kind.by_storey_m3 for kind in found.kinds} == {"column": [0.75, 0.75], "slab": [10, 10]}
    assert (found.concrete_m3, found.area_m2, found.steel_kg, found.cost) == (21.5, 200, None, None)


def test_a_kinds_own_row_wins_over_the_general_one():
    general = {"concrete_price": 100, "steel_kg_m3": 80, "steel_price": 2}
    found = priced(general, {"kind": "column", "concrete_price": 200, "steel_kg": 300, "steel_price": 3}).quantities
    assert (found.steel_kg, found.cost) == approx((20 * 80 + 300, 20 * 100 + 1600 * 2 + 1.5 * 200 + 300 * 3))


def test_a_general_weight_of_steel_is_shared_by_volume():
    assert [kind.steel_kg for kind in priced({"steel_kg": 2150}).quantities.kinds] == approx([150, 2000])


def test_a_partial_total_is_withheld_or_said_to_be_partial():
    results = priced({"kind": "slab", "concrete_price": 100, "steel_kg": 500, "steel_price": 1})
    assert (results.quantities.cost, results.quantities.steel_kg) == (None, 500)
    assert warned(results, "Column: a price is missing")
    assert warned(results, "Column: no reinforcement is given")


def test_a_kind_is_priced_once():
    assert refusal(costs=[{"kind": "slab"}, {"kind": "slab"}]).path == ("costs", 1, "kind")


@pytest.mark.parametrize(("rule", "modulus"), [("4700", 23_500), ("3900", 19_500), ("lightweight", 0.043 * 64_000 * 5)])
def test_modulus_of_25_mpa_concrete(rule, modulus):
    assert concrete_modulus(25, rule, 1600) == approx(modulus)


def test_lightweight_concrete_changes_weight_and_modulus_but_not_volume_or_masonry():
    materials = [{"name": "c", "elastic_modulus_MPa": 23_500}]
    light = with_concrete(building(1, weight=None, items=ITEMS, materials=materials), 16, 13_760, 21)
    results = calculate(light)
    assert (results.weight_kN, results.quantities.concrete_m3) == approx((16 * (0.375 + 10) + 18 * 2, 10.75))
    assert (light.materials[0].unit_weight_kN_m3, light.materials[0].elastic_modulus_MPa) == (16, 13_760)
