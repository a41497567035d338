"""What holds for any building, under any of the codes."""

import json
import math
from itertools import pairwise

import msgspec
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from cortante.core.codes.nsr10.systems import systems
from cortante.core.common.errors import InputError
from tests.core.given import city, column, covenin, run

PLACES = st.fixed_dictionaries(
    {"aa": st.floats(0.1, 0.5), "av": st.floats(0.05, 0.35), "soil": st.sampled_from("ABCDE")}
)
STOREY = {"height_m": st.floats(2, 8), "weight_kN": st.floats(1, 1e5)}
STOREYS = st.lists(st.fixed_dictionaries(STOREY), min_size=1, max_size=15)
CALCULATIONS = {
    "national": run,
    "two curves": lambda **tables: run(site=city("Cali", microzone="4C", adjoining_microzone="5"), **tables),
    "damage": lambda **tables: run(site=city("Bogotá", microzone="Cerros"), **tables),
    "NSR-98": lambda **tables: run(code="NSR-98", site={"av": None, "soil": "S3"}, **tables),
    "COVENIN": lambda building=None, **tables: covenin(**tables),
}


def some(**keys):
    return st.fixed_dictionaries({}, optional=keys)


@st.composite
def odd_buildings(draw):
    """Valid by the file's limits, however little sense they make."""
    count = draw(st.integers(1, 4))
    movement = st.sampled_from([0, 1e-9, 0.01, 1, 5, 12, 30, 400, 1e6, -3])
    size = st.sampled_from([0.001, 1, 20, 5000])

    def series(values):
        return st.lists(values, min_size=count, max_size=count)

    def pair(values):
        return st.tuples(values, values)

    def direction(axis):
        line = st.fixed_dictionaries({"ux_mm": series(movement), "uy_mm": series(movement)})
        curve = st.lists(st.tuples(movement, st.sampled_from([0, 1e-6, 50, 400, 1e9, -20])), min_size=1, max_size=4)
        pushover = curve.map(
            lambda steps: {
                "roof_displacement_mm": [0, 2, *(d for d, _v in steps)],
                "base_shear_kN": [0, 100, *(v for _d, v in steps)],
                "elastic_period_s": 0.4,
                "mode_shape": list(range(1, count + 1)),
            }
        )
        keys = some(
            system=st.sampled_from(sorted(systems())),
            period_s=st.sampled_from([0.001, 0.5, 30]),
            modal_base_shear_kN=size,
            rounds=st.lists(st.fixed_dictionaries({"displacements_mm": series(movement)}), max_size=2),
            points=st.lists(line, min_size=2, max_size=2),
            drifts=some(
                ratios=series(st.sampled_from([0, 0.004, 0.5])), torsion_ratios=series(st.sampled_from([1, 9]))
            ),
            pushover=pushover,
        )
        return keys.map(lambda found: found | {"ends": [["#1", "#2"]]})

    storey = st.fixed_dictionaries(
        {"height_m": st.sampled_from([0.1, 3, 100]), "weight_kN": st.sampled_from([0.001, 1000, 1e9])},
        optional={"live_kN": st.sampled_from([0, 1e9]), "storage": st.booleans()}
        | dict.fromkeys(("plan_m", "mass_centre_m", "rigidity_centre_m", "torsional_radius_m"), pair(size)),
    )
    mode = st.fixed_dictionaries({"period_s": st.sampled_from([1e-5, 0.3, 100]), "mass_ratio_x": st.floats(0, 0.5)})
    return {
        "storeys": draw(series(storey)),
        "building": {"use_group": draw(st.sampled_from(["I", "IV"]))},
        "modes": draw(st.lists(mode, max_size=2)),
        **{axis: draw(direction(axis)) for axis in "xy"},
    }


def numbers(value):
    if isinstance(value, msgspec.Struct):
        value = msgspec.structs.astuple(value)
    if isinstance(value, dict):
        value = list(value.values())
    if isinstance(value, list | tuple):
        return [number for entry in value for number in numbers(entry)]
    return [value] if isinstance(value, float) else []


@given(st.sampled_from(sorted(CALCULATIONS)), STOREYS, st.floats(0.05, 5))
def test_forces_sum_to_the_base_shear_and_balance_the_overturning(name, storeys, period):
    results = CALCULATIONS[name](storeys=storeys, x={"period_s": period})
    result, forces = results.directions["x"], column(results, "force_kN")
    assert (sum(forces), result.storeys[0].shear_kN) == approx((result.base_shear_kN,) * 2)
    moment = sum(force * floor.elevation_m for force, floor in zip(forces, results.storeys, strict=True))
    assert result.storeys[0].overturning_kNm == approx(moment)
    assert min(forces) > 0
    assert result.period_s <= result.period_cap_s


@given(PLACES)
def test_the_national_spectrum_is_continuous_and_never_rises(site):
    curve = run(1, site=site).spectra["NSR-10"]
    assert all(later <= earlier * (1 + 1e-12) for earlier, later in pairwise(map(curve.sa, curve.periods(10, 0.1))))
    for ordinate in (curve.sa, curve.higher_mode):
        assert [ordinate(t + 1e-9) for t in curve.corners] == approx([ordinate(t - 1e-9) for t in curve.corners])


@settings(max_examples=120)
@given(st.sampled_from(sorted(CALCULATIONS)), odd_buildings())
def test_any_valid_input_gives_finite_figures_or_names_its_fault(name, tables):
    try:
        results = CALCULATIONS[name](**tables)
    except InputError as error:
        assert error.path
        return
    # The encoder writes NaN as null, so the figures are checked before it sees them.
    assert all(map(math.isfinite, numbers(results)))
    assert json.loads(json.dumps(results.as_dict(), allow_nan=False))["weight_kN"] == results.weight_kN
