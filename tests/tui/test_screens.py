import re

import pytest
from pytest import approx

from cortante.core.common.language import use_language
from cortante.tui.navigation import SCREENS
from cortante.tui.widgets.plan import plan_lines
from tests.buildings import building, case
from tests.core.models import frame, model


def names(user, deleted=False):
    return sorted(entry.name for entry in user.app.session.store.entries(deleted))


def test_duplicate_rename_search_delete_and_bring_back(start):
    user = start(case("forces/ocana"), "project")
    user.press("v r Copia enter")
    assert names(user) == ["Copia", "Edificio de 5 pisos"]
    assert "Edificio" not in user.press("/ copía enter")
    user.press("delete")
    assert names(user, deleted=True) == ["Copia"]
    user.press("b enter")
    assert names(user) == ["Copia", "Edificio de 5 pisos"]


def test_the_search_for_a_town_ignores_accents_and_shows_departments(start):
    screen = start().press("n enter BOLIVAR")
    assert {"Cauca", "Santander"} <= set(re.findall(r"Bolívar, (\w+)", screen))


def test_the_status_line_says_what_is_missing_and_a_key_goes_there(start):
    user = start(building(3, storey={"weight_kN": None}), "project")
    assert "! Storey 1 has no weight" in user.screen
    user.press("^g 500 enter")
    assert user.project.storeys[0].weight_kN == 500


def test_an_override_is_marked_with_what_it_replaces(start):
    assert "* overridden: the code gives 0.2" in start(case("forces/ocana"), "parameters").press("^t 0.3 enter")


def test_one_key_switches_to_the_drift_forces(start):
    """I = 1.5 makes the roof's 1 218.75 kN into 1 828.1."""
    user = start(building(3, building={"use_group": "IV"}))
    assert re.search(r"Seismic forces Fs in X, with I = 1.5(.|\n)*1 828.1", user.screen)
    assert re.search(r"Drift forces in X: I = 1\b(.|\n)*1 218.8", user.press("f"))


def test_a_locked_project_refuses_edits(start):
    user = start(building(3), "project")
    assert "is locked" in user.press("l 3 9 enter")
    assert user.project.storeys[2].height_m == 3


def test_a_revision_is_viewed_and_restored(start):
    user = start(building(3), "project")
    user.press("^t ^t n filed enter 3 9 enter escape 1")
    assert "Concrete moment frames DES" in user.press("enter")
    user.press("escape r")
    assert user.project.storeys[2].height_m == 3
    assert "Before restoring" in user.screen


def test_a_corrected_coefficient_is_offered_taken_and_restored(start):
    user = start(case("forces/ocana"), "project")
    assert "shipped table has Aa = 0.20" in user.press("[ ^f ocan enter 0.25 enter")
    assert "Vs 11 212.7" in user.screen
    assert "Ctrl+U takes" in user.press("^n")
    assert re.search(r"Aa +0.25 +\* edited", user.press("^u"))
    user.press("escape 1 up ^x")
    assert user.app.session.store.places() == []


def test_an_items_form_weighs_it_as_it_is_typed(start):
    """0.3·0.5·6·24 = 21.6 kN."""
    user = start(building(2, storey={"weight_kN": None}), "weights")
    assert "21.60 kN" in user.press("^t ^a beam enter down down 0.3 enter 0.5 enter 6 enter")
    user.press("^s ^w")
    assert user.app.session.outcome.results.weight_kN == approx(2 * 2 * 21.6)


def test_a_round_goes_out_of_date_when_a_weight_changes(start):
    user = start(case("period/ocana-one-round"), "weights")
    assert "out of date" in user.press("2500 enter escape 6 ^t")
    assert user.app.session.outcome.results.directions["x"].period_source == "approximate"


def test_displacements_typed_upside_down_are_questioned(start):
    user = start(building(3))
    assert "moves more than the roof" in user.press("^t n enter 9 enter 18 enter 24 ^s")
    user.press("enter")
    assert user.project.x.rounds[0].displacements_mm == (9, 18, 24)


def test_enter_on_a_check_goes_to_the_data_that_it_needs(start):
    user = start(building(3))
    user.press("^t ^t ^t down down enter")
    assert user.app.page.title == "Period"


def test_switching_the_code_loses_nothing(start):
    user = start(case("forces/ocana"), "parameters")
    before = user.project
    user.press("end cov enter")
    assert user.project.code == "COVENIN 1756-2001"
    assert "Vs 11 212.7" in user.press("end nsr-10 enter")
    assert (user.project.site, user.project.building) == (before.site, before.building)


def test_a_variant_is_compared_with_both_its_values_on_screen(start):
    """On soil D the plateau is 2.5·0.2·1.4 = 0.7 g, 26.7% over 0.5523 g."""
    user = start(case("forces/ocana"), "project")
    assert "+26.7%" in user.press("v 2 down d enter escape 1 c")
    assert re.search(r"Soil profile +C · .* D · ", user.press("down down down down down"))
    user.press("^c")
    assert "\t11212.7\t14211.3\t26.7%" in user.app.clipboard


def test_the_manual_opens_at_the_screens_page_and_is_searched(start):
    user = start(building(3), "weights")
    before = user.screen
    assert user.press("?").splitlines()[3].strip() == "Weights"
    assert "FHE-Soft" in user.press("/ thesis enter")
    assert user.press("escape") == before


def test_the_language_is_switched_and_remembered(start, cortante, monkeypatch):
    user = start(building(3))
    assert "Vs 2 437,5 kN" in user.press("^l enter")
    user.quit()
    monkeypatch.delenv("CORTANTE_LANG")
    assert "Proyectos" in cortante("list")[1]


def test_a_small_terminal_says_what_it_needs(start):
    user = start(building(3))
    before = user.screen
    assert "80×24" in user.resize(50, 12)
    assert re.search(r"\n 3 +9.00 (.|\n)*Help", user.resize(60, 16))
    assert user.resize(80, 24) == before


@pytest.mark.parametrize("noise", [0, 7e-15, -7e-15])
def test_the_last_digit_of_a_centre_does_not_move_it_in_the_plan(noise):
    """Six metres over 14 cells: 3 m is at 6.5 cells, on an edge. Centres that coincide show as *."""
    centres = {"M": (3, 2), "R": (3 + noise, 2)}
    drawing = "".join(
        text for line in plan_lines(model(**frame()), 0, None, centres, width=14, height=12)[:-1] for text, _ in line
    )
    assert (drawing.count("*"), drawing.count("M"), drawing.count("R")) == (1, 0, 0)


@pytest.mark.parametrize("name", ["model/walls-frames-setback", "take-off/mixed-kinds", "pushover/caracas-x"])
def test_every_page_shows_whole_figures_in_spanish_at_80_by_24(start, name):
    use_language("es")
    user = start(case(name), "project")
    for screen in SCREENS:
        for page in user.app.navigation.tabs(screen):
            assert user.app.page is page
            assert page.title in user.screen.splitlines()[2]
            assert "##" not in user.screen
            user.press("down ^t")
        user.press("^n")


@pytest.mark.parametrize(
    ("example", "screen", "keys"),
    [
        ("ocana", "results", ""),
        ("ocana", "parameters", ""),
        ("ocana", "weights", "^t enter"),
        ("masonry", "model", "^t ^t"),
    ],
    ids=["results", "parameters", "item", "walls"],
)
def test_snapshot(start, snapshot, example, screen, keys):
    assert start(example, screen).press(keys) == snapshot
