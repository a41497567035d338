import re

import pytest
from pytest import approx

from cortante.core.common.language import _, use_language
from cortante.tui.screens import SCREENS, all_tabs, screen_class
from cortante.tui.widgets.plan import plan_lines
from tests.buildings import building, case
from tests.core.given import both
from tests.core.models import frame, model

RED = 1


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
    user = start(case("forces/ocana"), "parameters/advanced")
    assert "* overridden: the code gives 0.2" in user.press("0.3 enter up")


def test_one_key_switches_to_the_drift_forces(start):
    """I = 1.5 makes the roof's 1 218.75 kN into 1 828.1."""
    user = start(building(3, building={"use_group": "IV"}), "results/forces")
    assert re.search(r"Seismic forces Fs in X, with I = 1.5(.|\n)*1 828.1", user.screen)
    assert re.search(r"Drift forces in X: I = 1\b(.|\n)*1 218.8", user.press("f"))


def test_a_locked_project_refuses_edits(start):
    user = start(building(3), "project")
    assert "is locked" in user.press("l 3 9 enter")
    assert user.project.storeys[2].height_m == 3


def test_a_revision_is_viewed_and_restored(start):
    user = start(building(3), "project")
    user.press("h n filed enter 3 9 enter escape 1")
    assert "moment frames DES" in user.press("enter")
    user.press("escape r")
    assert user.project.storeys[2].height_m == 3
    assert "Before restoring" in user.screen


def test_a_corrected_coefficient_is_offered_taken_and_restored(start):
    user = start(case("forces/ocana"), "project")
    assert "shipped table has Aa = 0.20" in user.press("^p coefficients enter ^a ocan enter 0.25 enter")
    assert "Vs 11 212.7" in user.screen
    assert "The table now gives Aa = 0.25" in user.press("^n")
    assert re.search(r"Aa +0.25 +\* edited", user.press("enter enter"))
    user.press("escape 1 up ^x")
    assert user.app.session.store.places() == []


def test_an_items_form_weighs_it_as_it_is_typed(start):
    """0.3·0.5·6·24 = 21.6 kN."""
    user = start(building(2, storey={"weight_kN": None}), "weights")
    assert "21.60 kN" in user.press("^a beam enter down down 0.3 enter 0.5 enter 6 enter")
    user.press("^s ^w")
    assert user.results.weight_kN == approx(2 * 2 * 21.6)


def test_a_round_goes_out_of_date_when_a_weight_changes(start):
    user = start(case("period/ocana-one-round"), "storeys")
    assert "out of date" in user.press("right 2500 enter escape 6 ^t ^t")
    assert user.results.directions["x"].period_source == "approximate"


def test_displacements_typed_upside_down_are_questioned(start):
    user = start(building(3), "results/period")
    assert "moves more than the roof" in user.press("n enter 9 enter 18 enter 24 ^s")
    user.press("enter")
    assert user.project.x.rounds[0].displacements_mm == (9, 18, 24)


def test_enter_on_a_check_goes_to_the_data_that_it_needs(start):
    user = start(building(3))
    user.click("? Period")
    user.press("enter")
    assert user.tab == "period"


def test_a_page_goes_back_to_the_tab_that_opened_it(start):
    user = start("frame", "results/drift")
    assert "Drift › Torsion" in user.press("t")
    user.press("escape")
    assert user.tab == "drift"
    assert "More… › Modes" in user.press("^t ^t end enter")
    user.press("escape")
    assert user.tab == "more"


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
    assert re.search(r"Soil profile +C · .* D · ", user.screen)
    user.press("^c")
    assert "\t11212.7\t14211.3\t26.7%" in user.app.clipboard


def test_the_manual_opens_at_the_screens_page_and_is_searched(start):
    user = start(building(3), "weights")
    before = user.screen
    assert user.press("?").splitlines()[2].strip("│ ") == "Weights"
    assert "FHE-Soft" in user.press("/ thesis enter")
    assert user.press("escape") == before


def test_the_language_is_switched_and_remembered(start, cortante, monkeypatch):
    user = start(building(3))
    assert "Vs 2 437,5 kN" in user.press("^l enter")
    user.quit()
    monkeypatch.delenv("CORTANTE_LANG")
    assert "Proyectos" in cortante("list")[1]


def test_a_small_terminal_says_what_it_needs(start):
    user = start(building(3), "results/forces")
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
    """Each name is pasted, as typing it would search the palette again for every letter."""
    use_language("es")
    user = start(case(name), "project")
    offered = [tab for tab in all_tabs() if tab.is_offered(user.app.session)]
    assert len(offered) > 20
    for tab in offered:
        user.send("^p")
        user.paste(f"{_(tab.TITLE)} ({_(SCREENS[all_tabs()[tab]])})")
        screen = user.press("enter down")
        assert user.tab == tab.KEY
        assert _(tab.TITLE) in screen.splitlines()[2]
        assert "##" not in screen
        assert all(key in user.footer for key in ("^E Memoria", "? Ayuda", "^P Comandos"))


def test_there_are_at_most_20_tabs():
    assert sum(len(screen_class(name).TABS) for name in SCREENS) <= 20


def test_a_tab_that_would_only_hold_a_prompt_is_not_shown(start):
    assert "Drift" not in start(building(3)).screen.splitlines()[2]
    assert "Drift" in start("frame").screen.splitlines()[2]


def test_headings_keep_their_units_and_a_dropped_column_is_marked(start):
    user = start("frame", "model")
    assert re.search(r"b \[m\] +h \[m\] +f'c \[MPa\] +\d+›", user.screen)
    assert "‹" in user.press("end")


def test_a_wall_is_typed_by_the_labels_of_the_plans_grid(start):
    """The example's lines are at 0 and 6 m along X, and at 0, 4.5 and 9 m along Y."""
    user = start("frame", "model/walls")
    assert re.search(r" A +B +C +D +E +F\n", user.screen)
    user.press("'B2 B3' enter 0.2 enter")
    assert [(wall.from_m, wall.to_m) for wall in user.project.walls] == [((6, 4.5), (6, 9))]


def test_the_plans_spans_are_between_the_letters_that_it_has_room_for(start):
    """The example has lines at 0, 4, 4.5, 6, 7.5, 8 and 12 m."""
    screen = start("masonry", "model/walls").screen
    assert re.search(r" A +B +D +E +G\n", screen)
    assert re.search(r" 4 +2 +1.5 +4.5\n", screen)


def test_enter_on_a_slab_opens_its_form(start):
    user = start("frame", "model/slabs")
    assert "Outline" in user.press("enter")
    assert "^S Accept" in user.footer


def test_a_borehole_is_a_choice_of_the_soil_profile(start):
    user = start(case("forces/ocana"), "parameters")
    user.press("down borehole enter")
    assert user.tab == "borehole"


def test_the_system_list_puts_the_usual_ones_first_and_dims_those_that_the_zone_forbids(start):
    user = start(building(3), "parameters/system")
    assert re.search(r"moment frames DES +R0 7 ", user.press("enter"))
    user.press("'concrete moment frames'")
    assert not user.styles_of("frames DES")[0].dim
    assert user.styles_of("frames DMI")[0].dim


def test_only_the_failing_cell_is_coloured(start):
    user = start(building(2, **both({"drifts": {"ratios": [0.015, 0.005]}})), "results/drift")
    (row,) = [line for line in user.screen.splitlines() if re.match(r" 1 +.*1\.500", line)]
    styles = user.styles_of(row)
    assert styles[row.index("1.500")].color.number == RED
    assert styles[1].color is None


def test_warnings_are_wrapped_and_shown_whole(start):
    user = start(case("pushover/caracas-x"), "parameters")
    assert "…" not in user.screen
    assert all(warning.split()[-1] in user.screen for warning in user.app.work_screen.tab.preview.log.warnings)


@pytest.mark.parametrize(
    ("example", "screen", "keys"),
    [
        ("frame", "results", ""),
        ("ocana", "results/forces", ""),
        ("ocana", "parameters/system", ""),
        ("ocana", "weights", "enter"),
        ("frame", "model", ""),
        ("masonry", "model/walls", ""),
    ],
    ids=["summary", "forces", "system", "item", "sections", "walls"],
)
def test_snapshot(start, snapshot, example, screen, keys):
    assert start(example, screen).press(keys) == snapshot


def test_the_take_off_follows_an_edit_the_unit_and_the_language(start):
    """Two beams of 0.3·0.5·6·24 = 21.6 kN are 43.2 kN, or 4.405 tf."""
    beam = {"kind": "beam", "width_m": 0.3, "depth_m": 0.5, "length_m": 6}
    user = start(building(2, items=[beam]), "weights")
    assert re.search(r"Beam .* 43.20 ", user.press("right right right 2 enter"))
    assert re.search(r"Beam .* 4.405 ", user.press("^l tf enter"))
    assert re.search(r"Viga .* 4,405 ", user.press("^l enter"))


def test_an_item_that_cannot_be_weighed_is_named_by_its_own_row(start):
    load = {"kind": "other", "weight_kN": 10}
    user = start(building(2, items=[load, {**load, "storeys": [1, 3]}]))
    assert "! Item 2, Storeys: Storey 3 does not exist" in user.status
