"""An ETABS model through the commands and the app."""

import json

import pytest
from pytest import approx

from cortante.core import dump_project, load_project
from cortante.core.importing.e2k.text import load_text
from tests.buildings import building
from tests.core.given import covenin
from tests.core.importing.e2k.portal import WEIGHTS, portal

LINK = 'LINKASSIGN "K1" "P2"'
GRID = 'GRID "G" LABEL "Eje9" DIR "X" COORD 6; GRID "G" LABEL "Sur" DIR "Y" COORD 0'


@pytest.fixture
def saved(tmp_path):
    def save(text, name="torre.e2k", encoding="cp1252"):
        path = tmp_path / name
        path.write_text(text, encoding=encoding)
        return path

    return save


@pytest.fixture
def as_json(cortante):
    def run(*arguments):
        status, output, errors = cortante(*arguments, "--json")
        assert (status, errors) == (0, "")
        return json.loads(output)

    return run


def weights_of(project):
    return [storey.weight_kN for storey in project.storeys]


def test_calc_needs_no_site_and_stores_nothing(cortante, as_json, saved, database):
    path = saved("$ File saved p.\xa0m. \x81\n" + portal('COMBO "U1" TYPE "Linear Add"'), "torre.$et", "latin-1")
    results = as_json("calc", path)
    assert (results["site"], results["directions"], results["checks"]) == (None, None, {})
    assert (results["weight_kN"], results["height_m"], len(results["modes"])) == (approx(426), 6, 6)
    assert results["gravity"]["live"]["total_kN"] == approx(86.4)
    assert "passed over (COMBO)" in results["warnings"][-1]
    text = cortante("calc", path)[1]
    assert [words for words in ("225.00", "Modes", "Gravity at “P1”", "Nothing was checked") if words not in text] == []
    assert not database.exists()


def test_with_borrows_the_site_and_the_systems_and_no_results(cortante, as_json, saved, tmp_path):
    """The plateau is 0.8125 g."""
    lender = saved(dump_project(building(5, y={"system": "A.3-3/2a", "period_s": 2.0})), "site.toml")
    model = saved(portal('PDELTA METHOD "ITERATIVE"'))
    results = as_json("calc", model, "--with", lender)
    along_y = results["directions"]["y"]
    assert (along_y["base_shear_kN"], along_y["period_source"]) == (approx(0.8125 * 426), "model")
    assert along_y["system"] != results["directions"]["x"]["system"]
    assert "drift" in results["checks"]
    assert cortante("report", model, "--with", lender, "-o", tmp_path / "r.md")[0] == 0
    assert "PDELTA" in (tmp_path / "r.md").read_text(encoding="utf-8")
    assert "--with PROJECT" in cortante("report", model, "-o", tmp_path / "other.md")[2]
    assert "are for an .e2k file" in cortante("calc", lender, "--leave-out")[2]


def test_import_brings_storeys_alone_and_tells_of_the_model(as_json, saved):
    target = saved(dump_project(building(2)), "p.toml")
    found = as_json("import", saved(portal(f'{LINK}; LINEASSIGN "B1" "P1" CARDINALPT 8')), "--into", target)
    assert [(storey["name"], storey["weight_kN"]) for storey in found["storeys"]] == [("P1", None), ("P2", None)]
    assert (found["model"]["counts"]["beams"], "K1" in found["model"]["refused"]) == (8, True)
    assert any("--model" in warning for warning in found["warnings"])
    assert (weights_of(load_project(target)), load_project(target).has_model) == ([1000, 1000], False)
    (row,) = as_json("import", saved(portal('LINEASSIGN "B1" "P1" CARDINALPT 8')))["model"]["left_out"]
    assert ("CARDINALPT" in row["what"], row["kind"], row["count"], row["names"]) == (True, "offsets", 1, ["B1"])


def test_the_storeys_of_one_tower_are_read_with_another_tables_weights(cortante, as_json, saved):
    lines = [f'  STORY "{tower}1" TOWER "{tower}" HEIGHT {height}' for tower, height in (("A", 300), ("B", 400))]
    files = [saved("\n".join(['  UNITS "N" "CM"', *lines])), saved("Storey;Weight (kN)\nB1;700\n", "w.csv")]
    assert "--tower A | B" in cortante("import", *files)[2]
    (storey,) = as_json("import", *files, "--tower", "B")["storeys"]
    assert (storey["height_m"], storey["weight_kN"]) == (4, 700)


def test_model_replaces_the_storeys_and_the_members_and_keeps_the_rest(cortante, saved):
    before = building(3, storey={"storage": True}, items=[{"kind": "other", "weight_kN": 5, "storeys": [3, 3]}])
    target = saved(dump_project(before), "p.toml")
    model = saved(portal(LINK))
    status, _output, errors = cortante("import", model, "--into", target, "--model")
    assert (status, "--leave-out" in errors, load_project(target)) == (2, True, before)
    status, output, _errors = cortante("import", model, "--into", target, "--model", "--leave-out")
    after = load_project(target)
    assert (weights_of(after), after.site, after.building) == (approx(WEIGHTS), before.site, before.building)
    assert [words for words in ("Links were", "storage floors", "Items that stood") if words not in output] == []


def test_a_take_off_of_the_structure_stays_and_is_not_weighed(as_json, saved):
    target = saved(dump_project(building(2, items=[{"kind": "slab", "area_m2": 24, "thickness_m": 0.2}])), "p.toml")
    assert "does not count" in " ".join(as_json("import", saved(portal()), "--into", target, "--model")["warnings"])
    assert (len(load_project(target).items), load_project(target).weigh) == (1, "model")


def test_a_code_that_adds_live_load_to_the_mass_source_says_so(as_json, saved):
    """A quarter of the first floor's 43.2 kN."""
    results = as_json("calc", saved(portal()), "--with", saved(dump_project(covenin().project), "c.toml"))
    assert (results["weight_kN"], "live_share" in results["warnings"][-1]) == (approx(436.8), True)


def test_a_model_file_is_never_rewritten(cortante, saved):
    model = saved(portal())
    assert "never changed" in cortante("import", model, "--into", model, "--force")[2]


def test_the_app_shows_the_plan_before_anything_changes(start, saved):
    user = start(building(3))
    before = user.project
    screen = user.press(f"^o {saved(portal(GRID))} enter down enter")
    assert [words for words in ("W = 426.0 kN", "Eje9", "Sur", "■", "Plan, P1") if words not in screen] == []
    assert "Plan, P2" in user.press(">")
    assert "ETABS models" in user.press("f1")
    assert user.project == before
    user.press("escape enter")
    assert (weights_of(user.project), user.results.weight_kN) == (approx(WEIGHTS), approx(426))
    user.press("^z")
    assert user.project == before


def test_the_app_can_take_the_storeys_alone(start, saved):
    user = start(building(2))
    user.press(f"^o {saved(portal())} enter down down enter enter")
    assert ([storey.name for storey in user.project.storeys], user.project.has_model) == (["P1", "P2"], False)


def test_a_refused_model_is_mended_in_the_preview_and_its_warning_can_be_removed(start, saved):
    user = start()
    user.app.call_later(user.app.offer_model, load_text(saved(portal(LINK))))
    assert "K1 (P2)" in user.wait_until(lambda: len(user.app.screen_stack) > 1)
    assert "Accept" not in user.footer
    assert "W = 201.0 kN" in user.press("enter l b down enter")
    assert user.app.session.stored is None
    user.press("enter")
    assert (user.project.project.name, user.tab, weights_of(user.project)) == ("torre", "site", approx([201]))
    assert "Links were left out (1: K1)" in user.press("^p 'Left out of' enter")
    user.press("^x")
    assert "links" not in [row.kind for row in user.project.left_out]
