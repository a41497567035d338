"""A model that is exported for ETABS reads back as the same building."""

import random
import re

import numpy as np
import pytest
from pytest import approx

from cortante.core import calculate
from cortante.core.calculate import calculate_model
from cortante.core.exporting.e2k.model import model_advice, model_e2k
from cortante.core.frame.condensation import frame_of
from cortante.core.geometry.description import description_of
from cortante.core.importing.e2k.model import Choices, read_model
from cortante.core.importing.e2k.text import model_text, parse
from tests.core.frame.test_random_models import random_tables
from tests.core.given import FORCES, refusal, storeys
from tests.core.models import CORNERS, MATERIALS, columns, frame, model, section, slab, wall

PLATES = {"web_m": 0.04, "flange_m": 0.05}
GENERAL = {"shape": "general", "area_m2": 0.1, "inertia_m4": [0.001, 0.002], "torsion_m4": 0.0007}
SHAPES = [
    section("", 0.3, 0.5),
    section("", 0.4, None, shape="square"),
    section("", None, None, shape="circle", diameter_m=0.45),
    section("", None, None, shape="pipe", diameter_m=0.45, thickness_m=0.03),
    section("", 0.3, 0.45, shape="I", **PLATES),
    section("", 0.3, 0.4, shape="box", **PLATES),
    section("", 0.5, 0.4, shape="T", web_m=0.25, flange_m=0.12),
    section("", 0.3, 0.4, **GENERAL),
    section("", 0.3, 0.4, **GENERAL, shear_area_m2=[0.05, 0.07]),
]


def random_project(seed):
    rng = random.Random(seed)
    tables = random_tables(seed)
    tables["model"]["joined_walls"] = True
    tables["sections"] = [
        rng.choice(SHAPES)
        | {"name": name, "stiffness_factor": rng.choice([1, 0.5]), "torsion_factor": rng.choice([1, 0.1])}
        for name in ("column", "beam")
    ]
    rng.choice(tables["walls"])["stiffness_factor"] = 0.6
    rng.choice(tables["beams"][:6])["rigid_ends_m"] = [0.1, 0.05]
    tables["columns"][0]["rigid_ends_m"] = rng.choice([None, [0.1, 0.3]])
    tables["slabs"][0]["superimposed_kPa"] = rng.uniform(0, 4)
    tables["storey"] = rng.choice([tables["storey"], {"weight_kN": 900, "mass_centre_m": [4, 3], "gyration_m2": 14}])
    return model(**tables)


def exported(project):
    return model_text(model_e2k(calculate(project)))


def read_back(project):
    return read_model(parse(exported(project), "model.e2k"), Choices()).accepted()


def masses(results):
    return np.array([(floor.weight_kN, *floor.mass_centre_m, floor.gyration_m2) for floor in results.storeys])


@pytest.mark.parametrize("seed", range(20))
def test_a_random_model_reads_back_to_the_same_stiffness_weights_and_loads(seed):
    project = random_project(seed)
    again = read_back(project)
    assert {row.kind for row in again.left_out} <= {"pinned_walls"}  # where one shares a pinned column's joint
    ours, theirs = (frame_of(description_of(each)) for each in (project, again))
    assert theirs.origin == approx(ours.origin)
    assert theirs.stiffness == approx(ours.stiffness, abs=1e-7 * ours.stiffness.max())
    assert [each.span_deg for each in again.slabs] == [each.span_deg for each in project.slabs]
    before, after = calculate_model(project), calculate_model(again)
    assert masses(after) == approx(masses(before), rel=1e-6)
    assert after.gravity.live.total_kN == approx(before.gravity.live.total_kN)
    if "T" not in [each.shape for each in project.sections]:  # as a general section, it displaces less slab
        assert after.gravity.dead.total_kN == approx(before.gravity.dead.total_kN, rel=1e-3)


def test_a_typed_weight_on_four_columns_keeps_its_gyration():
    """Spread evenly over 6 by 4 m, r² is 52/12. Loads on the corners alone would give 13."""
    assert masses(calculate_model(read_back(model(**frame())))) == approx(np.array([(1000, 3, 2, 52 / 12)] * 3))


@pytest.mark.parametrize(("name", "tolerance"), [("column", 1e-8), ("beam", 2e-3)])
def test_an_l_section_goes_as_a_general_one(name, tolerance):
    """A column turns to its principal axes. A beam cannot, and its deformation in shear differs a little."""
    sections = [section("column", 0.4, 0.4), section("beam", 0.3, 0.5)]
    sections = [
        each if each["name"] != name else section(name, 0.6, 0.5, shape="L", web_m=0.2, flange_m=0.15)
        for each in sections
    ]
    project = model(**frame(), sections=sections, model={"rigid_zone_factor": 0.5})
    before, after = ([mode.period_s for mode in calculate_model(each).modes] for each in (project, read_back(project)))
    assert after == approx(before, rel=tolerance)
    assert 'SHAPE "General"' in exported(project)


def test_a_ribbed_slab_goes_as_the_solid_one_that_weighs_the_same():
    """Ribs of 0.1 m every 0.5 m, 0.3 m under a topping of 0.05 m, are 0.11 m of concrete."""
    ribs = {"ways": 1, "depth_m": 0.35, "top_m": 0.05, "rib_width_m": 0.1, "clear_spacing_m": 0.4, "filler_kPa": 0.3}
    (solid,) = read_back(model(**frame(), slabs=[slab(CORNERS, thickness_m=None, superimposed_kPa=2, **ribs)])).slabs
    assert (solid.thickness_m, solid.superimposed_kPa) == approx((0.11, 2.3))


def test_the_file_has_the_storey_forces_and_the_spectrum():
    text = exported(model(**frame()))
    forces = re.findall(r'SEISMIC "EX"  USERLOAD   SET 1  "Story\d"  "D1"  FX (\S+)', text)
    assert list(map(float, forces[::-1])) == approx(FORCES)
    lines = [line.split() for line in re.findall(r'FUNCTION "Sa"  TIMEVAL "(.*)"', text)]
    assert max(map(len, lines)) == 16
    assert max(float(sa) for line in lines for sa in line[1::2]) == 0.8125
    assert 'LOADCASE "SY"  ACCEL  "U2"  FUNC  "Sa"  SF  9.80665' in text


def test_names_stay_names_and_stay_apart():
    names = ['a" D 9\n$', "柱", "梁", "None"]
    sections = [section(name, 0.3 + 0.1 * index, 0.4, material="<b>") for index, name in enumerate(names)]
    rows = [columns(point, section=name) for point, name in zip(CORNERS, names, strict=True)]
    project = model(sections=sections, columns=rows, materials=[MATERIALS[0] | {"name": "<b>"}])
    assert [each.width_m for each in read_back(project).sections] == approx([0.3, 0.4, 0.5, 0.6])
    assert refusal(lambda: exported(model(**frame(), storeys=storeys(name=["base", "a", "b"])))).path[0] == "storeys"


def test_the_advice_says_that_etabs_will_join_walls_that_are_alone_here():
    walls = [wall("a", [0, 0], [6, 0]), wall("b", [0, 0], [0, 4])]
    apart, joined = (
        model_advice(calculate(model(walls=walls, model={"joined_walls": each}))) for each in (False, True)
    )
    assert ("ETABS joins" in apart, "ETABS joins" in joined, "not been tried in ETABS" in joined) == (True, False, True)
