"""What is exported reads back to the same results."""

import pytest
from pytest import approx

from cortante.core import InputError, calculate, load_project
from cortante.core.common.language import use_language
from cortante.core.common.shipped import DATA
from cortante.core.common.units import use_force_unit
from cortante.core.exporting.exports import EXPORTS, export
from tests.buildings import CASES, building, case
from tests.core.importing.reading import asked, figures, read, run

HOSPITAL = {"use_group": "IV"}


def forces(project):
    directions = calculate(project).directions.values()
    return [storey.force_kN for direction in directions for storey in direction.storeys]


def exported(project, what, path):
    export(project, what, path)
    return [path]


PROJECTS = {
    "hospital": building(building=HOSPITAL, storey={"live_kN": 400.0, "storage": True}),
    "take-off": case("take-off/mixed-kinds"),
    **{path.stem: case(f"other-codes/{path.stem}") for path in sorted((CASES / "other-codes").glob("*.toml"))[:2]},
    "microzone": building(site={"aa": None, "av": None, "soil": None, "municipality": "Cali", "microzone": "4b"}),
}


@pytest.mark.parametrize(("language", "unit"), [("es", "tf"), ("en", "kN")])
@pytest.mark.parametrize("name", PROJECTS)
@pytest.mark.parametrize("file", ["spectrum.txt", "spectrum.csv", "spectrum.xlsx", "forces.csv", "forces.xlsx"])
def test_an_export_changes_no_result_of_its_own_project(tmp_path, file, name, language, unit):
    use_language(language)
    use_force_unit(unit)
    project = PROJECTS[name]
    path = tmp_path / file
    outcome = run(exported(project, path.stem, path), project)
    assert forces(outcome.project) == approx(forces(project), rel=1e-9)


@pytest.mark.parametrize("file", ["loads.csv", "loads.xlsx", "loads.e2k", "combinations.csv", "combinations.xlsx"])
def test_what_holds_no_input_is_refused(tmp_path, file):
    path = tmp_path / file
    assert path.suffix in EXPORTS[path.stem].formats
    with pytest.raises(InputError, match=r"no table that can be read|has no STORY"):
        run(exported(building(), path.stem, path), building())


@pytest.mark.parametrize(("group", "factor"), [("IV", 1), ("I", 1 / 1.5)])
def test_a_spectrum_table_takes_another_projects_own_importance(tmp_path, group, factor):
    source = exported(building(building=HOSPITAL), "spectrum", tmp_path / "s.csv")
    elsewhere = building(building={"use_group": group}, site={"soil": "C"})
    assert forces(run(source, elsewhere).project) == approx(
        [factor * force for force in forces(building(building=HOSPITAL))]
    )


def test_a_spectrum_that_may_include_i_is_asked_about(tmp_path):
    hospital = building(building=HOSPITAL)
    elsewhere = building(building=HOSPITAL, site={"soil": "C"})
    text_file = exported(hospital, "spectrum", tmp_path / "s.txt")
    assert asked(text_file, elsewhere) == "importance"
    assert forces(run(text_file, elsewhere, importance="1,5").project) == approx(forces(hospital))
    assert asked("T [s];Sa [g];Sv [m/s]\n0;0,9;0\n1;0,9;1,4\n4;0,2;1,4", elsewhere) == "importance"


def test_a_force_table_gives_an_empty_project_its_storeys(tmp_path):
    assert figures(read(exported(building(3), "forces", tmp_path / "f.csv"))) == [3, 1000] * 3


@pytest.mark.parametrize("language", ["es", "en"])
@pytest.mark.parametrize("example", ["ocana", "frame", "masonry"])
def test_a_reports_workbook_gives_back_its_storeys_and_none_of_its_results(tmp_path, example, language):
    use_language(language)
    project = load_project(DATA / "examples" / f"{example}.toml")
    changed = run(exported(project, "report", tmp_path / "r.xlsx"), project).project
    assert forces(changed) == approx(forces(project), rel=1e-9)
    assert (changed.x, changed.modes, changed.site) == (project.x, project.modes, project.site)
