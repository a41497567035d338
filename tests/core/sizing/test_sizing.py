"""Sizing, against closed forms and against trying every size."""

import json
import math
from itertools import product

import pytest
from msgspec.structs import replace
from pytest import approx

from cortante.core import calculate, dump_project, load_project
from cortante.core.sizing.search import Search, Trial
from cortante.core.sizing.sizing import size_sections
from cortante.core.store.store import Store
from cortante.tui.examples import example_path
from tests.buildings import adopt
from tests.core.given import refusal
from tests.core.models import CORNERS, MATERIALS, E, G, columns, frame, model, section, slab

OWN_WEIGHT = {"weight_kN": None}


def sizes(sizing):
    return [tuple(each.values())[1:] for each in sizing.as_dict()["sections"]]


def passes(project):
    checks = calculate(project).checks
    return checks["drift"].status == checks["stability"].status == "pass"


def resized(project, row, **keys):
    sections = list(project.sections)
    sections[row] = replace(sections[row], **keys)
    return replace(project, sections=tuple(sections))


def test_round_cantilevers_get_the_first_diameter_that_drifts_under_1_percent():
    def drift(diameter):
        area = math.pi * diameter**2 / 4
        return 812.5 / 4 * (27 / (3 * E * area * diameter**2 / 16) + 3 / (G * 0.9 * area)) / 3

    round_one = section("column", None, None, shape="circle", diameter_m=1.2)
    sizing = size_sections(model(1, sections=[round_one], columns=[columns(*CORNERS)]))
    assert drift(0.5) > 0.01 > drift(0.55)
    assert sizing.as_dict()["sections"] == [{"name": "column", "diameter_m": 0.55}]
    assert sizing.as_dict()["drift_ratio"] == approx(drift(0.55))
    assert sizing.as_dict()["concrete_m3"] == approx(4 * 3 * math.pi * 0.275**2)


def test_under_a_great_live_load_stability_sets_the_diameter():
    def index(diameter):
        area = math.pi * diameter**2 / 4
        return 61_000 / 4 * (27 / (3 * E * area * diameter**2 / 16) + 3 / (G * 0.9 * area)) / 3

    round_one = section("column", None, None, shape="circle", diameter_m=1.2)
    storey = {"live_kN": 60_000, "mass_centre_m": [3, 2], "plan_m": [6, 4]}
    sizing = size_sections(model(1, storey=storey, sections=[round_one], columns=[columns(*CORNERS)]))
    assert index(0.6) > 0.3 > index(0.65)
    assert sizes(sizing) == [(0.65,)]


def test_the_frame_example_takes_under_150_solves_and_no_step_back_passes():
    project = load_project(example_path("frame"))
    told = []
    sizing = size_sections(project, progress=told.append)
    sized = sizing.applied_to(project)
    assert told == list(range(1, sizing.solves + 1))
    assert sizing.solves <= 150
    assert passes(sized)
    assert calculate(sized).weight_kN == approx(sizing.after.weight_kN) != sizing.before.weight_kN
    for (row, each), key in product(enumerate(sized.sections), ("width_m", "depth_m")):
        assert getattr(each, key) <= 0.2 or not passes(resized(sized, row, **{key: getattr(each, key) - 0.05}))


def test_the_search_finds_the_least_of_all_the_sizes_of_a_frame_by_the_portal_method():
    def attempt(sizes):
        (b, h), (width, depth) = ([side / 20 for side in size] for size in sizes)
        demands = [0.006 / (h * b**3) + 0.02 / (width * depth**3), 0.009 / (b * h**3) + 0.012 / (width * depth**3)]
        return Trial(sizes, max(demands) <= 1, demands, 12 * b * h + 30 * width * depth)

    choices = [size for size in product(range(4, 21), repeat=2) if max(size) <= 2.5 * min(size)]
    least = min(trial.volume for trial in map(attempt, product(choices, repeat=2)) if trial.passes)
    assert Search([choices, choices], attempt).best([[8, 8], [8, 8]]).volume == approx(least)


@pytest.mark.parametrize(
    ("building", "column", "beam"),
    [
        ({"system": "A.3-3/1a"}, 0.3, 0.25),
        ({"system": "A.3-3/2a"}, 0.25, 0.2),
        ({"system": "A.3-3/3a"}, 0.2, 0.2),
        ({"system": "A.3-2/2g"}, 0.3, 0.25),  # DMO masonry beside DES frames
    ],
)
def test_a_light_building_gets_the_least_that_its_grade_allows(building, column, beam):
    project = model(1, site={"aa": 0.05, "av": 0.05}, building=building, storey=OWN_WEIGHT, **frame())
    assert sizes(size_sections(project)) == [(column, column), (beam, 0.2)]


def test_only_the_named_sections_change_and_no_side_is_over_2_5_times_the_other():
    project = model(2, weight=500, **frame())
    sizing = size_sections(project, ["BEAM"])
    ((width, depth),) = sizes(sizing)
    assert sizing.found
    assert width < depth <= 2.5 * width
    assert sizing.applied_to(project).sections[0] == project.sections[0]
    assert any("does not follow the sizes" in remark for remark in sizing.remarks())


def test_sizes_whose_rigid_zones_do_not_fit_are_passed_over():
    project = model(1, height=1.2, model={"rigid_zone_factor": 1}, **frame())
    assert size_sections(project).found


def test_when_no_size_passes_it_says_so_and_suggests_walls():
    sizing = size_sections(model(3, **frame()), limit_m=0.35)
    assert not sizing.found
    assert sizes(sizing) == [(0.35, 0.35)] * 2
    assert "Add walls" in sizing.remarks()[0]


@pytest.mark.parametrize(
    ("tables", "options", "words"),
    [
        ({}, {"names": ["colum"]}, "Did you mean"),
        ({}, {"limit_m": 0.25}, "at least 0.3 m"),
        ({"beams": []}, {"names": ["beam"]}, "No member has"),
        ({"materials": [MATERIALS[0] | {"unit_weight_kN_m3": 77}]}, {"names": ["beam"]}, "not of concrete"),
        ({"materials": [MATERIALS[0] | {"unit_weight_kN_m3": 77}]}, {}, "no concrete section"),
        ({"columns": [], "beams": []}, {}, "needs a model"),
    ],
)
def test_refused(tables, options, words):
    assert words in str(refusal(size_sections, project=model(1, **frame(**tables)), **options))


def test_the_progress_can_end_the_search():
    def stop(number):
        if number == 3:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        size_sections(model(1, **frame()), progress=stop)


@pytest.fixture
def file(tmp_path):
    path = tmp_path / "frame.toml"
    path.write_text(dump_project(model(2, storey=OWN_WEIGHT, **frame(slabs=[slab(CORNERS, superimposed_kPa=9)]))))
    return path


def test_the_command_changes_a_file_only_with_apply(cortante, file):
    before = file.read_text()
    status, output, _errors = cortante("size", file)
    assert (status, file.read_text()) == (0, before)
    assert "Strength is checked by design, not here" in " ".join(output.split())

    found = json.loads(cortante("size", file, "--json", "--apply", "--strict")[1])
    results = calculate(load_project(file))
    assert found["found"] and found["applied"]
    assert found["sections"] == [
        {"name": each.name, "width_m": each.width_m, "depth_m": each.depth_m} for each in results.project.sections
    ]
    assert found["concrete_m3"] == approx(results.quantities.concrete_m3) != found["before"]["concrete_m3"]
    assert results.project.project.name == ""


def test_the_command_applies_nothing_that_fails_and_keeps_comments(cortante, file):
    before = file.read_text()
    assert cortante("size", file, "--limit", "0,3", "--apply")[0] == 0
    assert cortante("size", file, "--limit", "0.3", "--apply", "--strict")[0] == 1
    assert file.read_text() == before
    assert cortante("size", file, "--limit", "150")[0] == 2
    file.write_text(f"# mine\n{before}")
    assert "--force" in cortante("size", file, "--apply")[2]


def test_the_command_applies_to_a_stored_project(cortante, file, database):
    store = Store(database)
    stored = adopt(store, load_project(file), "Mine")
    found = json.loads(cortante("size", "Mine", "--sections", "column, beam", "--apply", "--json")[1])
    assert [each.depth_m for each in store.load(stored.id).project.sections] == [
        each["depth_m"] for each in found["sections"]
    ]
    store.close()
