"""A step's substitution, worked out as a reader would, gives its value."""

import math
import re

import pytest
from pytest import approx

from cortante.core import calculate
from cortante.core.common.language import use_language
from cortante.core.common.steps import Force, Log
from cortante.core.common.units import unit_size, use_force_unit
from tests.buildings import CASES, case
from tests.core.given import city, covenin, drifting, run

CALCULATED = [
    f"{path.parent.name}/{path.stem}"
    for path in sorted(CASES.glob("*/*.toml"))
    if not path.stem.startswith(("refuse", "tower", "bogota"))
]
ELEMENTS = [
    {"kind": "parapet", "floor": 3, "weight_kN": 10, "anchor": "ductile"},
    {"kind": "structural", "floor": 1, "weight_kN": 10, "r0": 2},
]
TWISTED = {"plan_m": [12, 9], "mass_centre_m": [0, 0], "rigidity_centre_m": [0.3, 0.4], "torsional_radius_m": [5, 6]}
OTHERS = {
    "strip": lambda: run(
        site=city("Bogotá", microzone="Cerros", adjoining_microzone="Lacustre-200"),
        building={"use_group": "IV", "neighbour": "not_aligned"},
        y={"system": "A.3-1/2e", "drifts": {"ratios": [0.004] * 3}},
        elements=ELEMENTS,
    ),
    "study": lambda: run(site={"ad": 0.1, "spectrum": [{"period_s": t, "sa_g": 1 - t / 4} for t in (0, 3)]}),
    "counted": lambda: run(building={"ta_by_storeys": True}),
    "long": lambda: run(2, height=90, site={"ad": 0.1, "soil": "A"}, building={"use_group": "III"}),
    "covenin": lambda: covenin(
        storey=TWISTED | {"live_kN": 90}, building={"irregularities": ["a.7"]}, x=drifting(1, 1, 1)
    ),
}
SIGNS = str.maketrans({"·": "*", "−": "-", "^": "**", "²": "**2", ";": ",", "√": "sqrt", "π": "pi"})


def worked_out(substitution):
    source = re.sub(r"(?<=\d) (?=\d)", "", substitution).replace(",", ".").translate(SIGNS)
    return eval(source, {"sqrt": math.sqrt, "pi": math.pi})


def wrong_steps(results):
    """Inputs are shown to five digits, which a difference of two near ones can leave 0.0001 out."""
    steps = [step for step in results.steps if step.inputs]
    assert steps
    return [
        str(step)
        for step in steps
        if worked_out(step.substitution)
        != approx(
            step.value / (1 if step.unit == "%" else unit_size(step.unit)), rel=3e-4, abs=1e-4 * (step.symbol == "ΔT")
        )
    ]


@pytest.mark.parametrize("name", CALCULATED)
def test_substitutions_of_the_reference_cases(name):
    assert wrong_steps(calculate(case(name))) == []


@pytest.mark.parametrize("name", OTHERS)
def test_substitutions_that_those_do_not_reach(name):
    assert wrong_steps(OTHERS[name]()) == []


@pytest.mark.parametrize("unit", ["tf", "kgf"])
@pytest.mark.parametrize("name", ["checks/forces-divided-by-r", "checks/soil-layers", "pushover/caracas-x"])
def test_substitutions_hold_in_other_units_and_with_decimal_commas(name, unit):
    use_language("es")
    use_force_unit(unit)
    assert wrong_steps(calculate(case(name))) == []


def test_a_step_reads_as_formula_substitution_result_and_clause():
    log = Log()
    log.of("x").of(storey=0).step("Shear", "V = {a}·{W}", -250.0, "kN", "A.4", a=-0.25, W=Force(1000))
    (step,) = log.steps
    assert str(step) == "V = a·W = (-0.25)·1 000 = -250 kN  (A.4)"
    assert (step.as_dict()["direction"], step.as_dict()["storey"]) == ("x", 1)


def test_warnings_name_their_direction_and_are_not_repeated():
    log = Log()
    for view in (log, log, log.of("y")):
        view.warn("Look.")
    assert log.warnings == ["Look.", "Y: Look."]
