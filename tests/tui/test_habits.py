"""What users expect from other programs: the mouse, a spreadsheet's keys, and being told what happened."""

import re

import pytest
from pytest import approx

from cortante.core.common.language import use_language
from cortante.tui.screens import all_tabs
from tests.buildings import building, case
from tests.core.given import both, storeys
from tests.core.models import frame, model, wall


def weights(user):
    return [storey.weight_kN for storey in user.project.storeys]


def words(screen):
    return " ".join(screen.replace("│", " ").split())


@pytest.fixture
def user(start):
    """On the roof's height, over floors of 1 100, 1 200 and 1 300 kN."""
    return start(building(storeys=storeys(weight_kN=[1100, 1200, 1300])), "storeys")


# The mouse


def test_a_click_chooses_a_screen_a_tab_and_a_direction(user):
    user.click("6 Results")
    assert "Seismic forces Fs in X" in user.click("Forces")
    user.click(" Y")
    assert "Seismic forces Fs in Y" in user.screen


def test_a_click_chooses_a_cell(user):
    user.click("1 200")
    user.press("7 enter")
    assert weights(user) == [1100, 7, 1300]


def test_a_double_click_edits_a_cell(user):
    user.click("1 200", times=2)
    user.press("5 enter")
    assert weights(user) == [1100, 12005, 1300]


def test_a_click_elsewhere_stores_what_was_being_typed(user):
    user.press("right 900")
    user.click("2 Parameters")
    assert (weights(user), user.tab) == ([1100, 1200, 900], "site")


def test_a_click_elsewhere_does_not_drop_a_bad_value(user):
    user.press("right 9oo")
    assert "9oo" in user.click("2 Parameters")
    assert user.tab == "heights"


def test_a_click_chooses_a_row_of_a_list(start):
    user = start(building(3), "parameters")
    user.press("down enter")
    user.click("Very dense")
    assert user.project.site.soil == "C"


def test_a_double_click_on_a_list_does_nothing_to_what_lay_under_it(start):
    user = start("frame", "parameters/system")
    user.press("enter")
    user.click("Concrete walls DES + Concrete frames DES (comb", times=2)
    assert (user.project.building.system, user.project.building.irregularities) == ("A.3-2/2a", ())


def test_a_click_presses_a_key_of_the_footer(user):
    assert "Force table" in user.click("^E Report")
    assert "Force table" not in user.click("Esc Close")


def test_the_wheel_scrolls(start):
    user = start(building(40), "storeys")
    assert "\n 40 " in user.screen
    screen = user.scroll_down("38 ")
    assert "\n 38 " not in screen
    assert "\n 37 " in screen


# The grid's keys


def test_home_and_end_stay_in_the_row(user):
    user.press("down end home B enter")
    assert [storey.name for storey in user.project.storeys] == ["", "B", ""]


def test_with_control_they_go_to_the_corners(user):
    grid = user.app.work_screen.tab.grid
    user.press("^end")
    assert grid.cursor == (2, len(grid.sheet.columns) - 1)
    user.press("^home")
    assert grid.cursor == (0, 0)


def test_control_d_on_a_blank_cell_copies_from_above(user):
    user.press("down right delete ^d")
    assert weights(user) == [1100, 1300, 1300]


def test_deleting_and_undoing_name_what_changed_and_where(user):
    assert re.search(r"Done: Storey 2, Weight.*1 200", user.press("down right delete"))
    assert re.search(r"Undone: Storey 2, Weight.*1 200", user.press("escape 6 ^z"))
    assert "Done: removed: Storey 2" in user.press("3 ^x")
    assert "Undone: removed: Storey 2" in user.press("^z")


def test_a_cell_that_is_stored_by_leaving_its_tab_says_so(user):
    assert "Done: Storey 3, Height [m]: 3 → 6" in user.press("6 ^t")


def test_quitting_never_stores_a_half_typed_cell(user):
    assert "are not saved" in user.press("right 2,5 ^q")
    assert "2,5" in user.press("enter")
    user.press("^q down enter")
    assert user.app.return_code == 0
    assert weights(user) == [1100, 1200, 1300]


# Numbers


@pytest.mark.parametrize(("typed", "answer", "weight"), [("3.200", "3 200", 3200), ("3,200", "3.2", 3.2)])
def test_a_weight_that_reads_two_ways_is_asked_about(user, typed, answer, weight):
    user.press(f"right {typed} enter")
    assert weights(user) == [1100, 1200, 1300]
    user.click(f"is {answer}")
    assert weights(user) == [1100, 1200, weight]


def test_the_answer_is_remembered_and_said_each_time(user, start):
    user.press("right 3.200 enter")
    user.click("is 3 200")
    user.quit()
    again = start(place="storeys")
    assert "as you answered before" in again.press("down right 4.100 enter")
    assert weights(again) == [1100, 4100, 3200]
    assert "is 5 100" in again.press("^l again enter 5.100 enter")


def test_digits_added_to_a_cells_own_decimals_stay_decimals(user):
    user.press("right 3.200 enter enter 412.3 enter up enter 75 enter")
    assert weights(user) == [1100, 412.375, 3200]


def test_the_answer_is_forgotten_with_the_unit(user):
    assert "Decimals: it is 412.375" in user.press("right 3.200 enter enter ^l tf enter 412.375 enter")


def test_a_question_that_is_closed_leaves_the_text_in_its_cell(user):
    assert "3.200" in user.press("right 3.200 enter escape")
    assert weights(user) == [1100, 1200, 1300]


@pytest.mark.parametrize(("typed", "weight"), [("3.20", 3.2), ("0.200", 0.2), ("1234.567", 1234.567)])
def test_a_weight_that_reads_one_way_is_not_asked_about(user, typed, weight):
    user.press(f"right {typed} enter")
    assert weights(user)[-1] == weight


def test_nor_is_a_height(user):
    user.press("3.200 enter")
    assert user.project.storeys[-1].height_m == 3.2


def test_a_section_of_40x60_is_offered_in_centimetres(start):
    user = start("frame", "model")
    assert "Centimetres: 0.4 × 0.6 m" in user.press("40x60 enter")
    user.press("enter")
    assert (user.project.sections[0].width_m, user.project.sections[0].depth_m) == (0.4, 0.6)


def test_centimetres_are_then_taken_without_asking_unless_they_could_be_millimetres(start):
    user = start("frame", "model")
    user.press("40x60 enter enter 30x45 enter")
    assert [(section.width_m, section.depth_m) for section in user.project.sections] == [(0.4, 0.6), (0.3, 0.45)]
    assert "Millimetres: 0.15 × 0.3 m" in user.press("150x300 enter")


@pytest.mark.parametrize("typed", ["'280 cm'", "2800mm", "'2,8 m'"])
def test_a_length_may_be_typed_with_its_unit(user, typed):
    user.press(f"{typed} enter")
    assert user.project.storeys[-1].height_m == approx(2.8)


@pytest.mark.parametrize("typed", ["4x6", "4*6", "'4 de 6'", "'2x6 6 6'"])
def test_spans_may_be_typed_as_a_count_and_a_length(user, typed):
    user.press(f"escape 5 ^f {typed} enter 5 enter '0.4 0.4' enter '0.3 0.5' ^s")
    assert sorted({x for row in user.project.columns for x, _y in row.at_m}) == [0, 6, 12, 18, 24]


def test_keys_typed_past_a_question_answer_nothing(user):
    assert "Nothing matches" in user.press("right 3.200 enter 3.2 enter")
    assert weights(user) == [1100, 1200, 1300]
    assert "Thousands: it is 3 200" in user.press("down")


# Forms


@pytest.fixture
def filling(start):
    """In the form of a new beam of 0.3 × 0.5 × 6 m."""
    user = start(building(2), "weights")
    user.press("^a beam enter down down 0.3 enter 0.5 enter 6 enter")
    return user


def test_the_header_does_not_say_saved_while_a_form_has_changes(filling):
    assert "saved" not in filling.screen.splitlines()[0]
    assert "saved" in filling.press("^s").splitlines()[0]


@pytest.mark.parametrize(("answer", "count"), [("enter", 1), ("down enter", 0)], ids=["keep", "discard"])
def test_escape_on_a_changed_form_asks(filling, answer, count):
    assert "This form has changes" in filling.press("escape")
    assert "saved" in filling.press(answer).splitlines()[0]
    assert len(filling.project.items) == count


def test_escape_on_that_question_goes_back_to_the_form(filling):
    assert "21.60 kN" in filling.press("escape escape")


def test_escape_closes_an_unchanged_form_at_once(start):
    user = start("ocana", "weights")
    before = user.screen
    assert user.press("enter escape") == before


def test_quitting_from_a_changed_form_asks(filling):
    assert "are not saved" in filling.press("^q")


# One key, one meaning


def test_control_f_has_one_meaning():
    actions = {
        binding.action for tab in all_tabs() for binding in tab._merged_bindings.key_to_bindings.get("ctrl+f", [])
    }
    assert actions == {"frame"}


def test_control_f_makes_a_frame_on_the_model_and_does_nothing_elsewhere(user):
    before = user.screen
    assert user.press("^f") == before
    assert "Regular frame" in user.press("escape 5 ^f")


def test_control_s_outside_a_form_says_that_all_is_saved(user):
    assert "Everything is saved" in user.press("^s")


@pytest.mark.parametrize("keys", ["q", "escape q", "escape ^c", "^c", "escape 6 q"])
def test_the_keys_that_end_other_programs_say_how_to_quit(user, keys):
    assert "Ctrl+Q" in words(user.press(keys))
    assert user.app.return_code is None


# The footer


def test_a_narrow_footer_drops_next_and_tab_first(start):
    user = start(building(3), "storeys", size=(140, 24))
    assert all(key in user.footer for key in ("^A Add", "^N Next", "^T Tab"))
    user.resize(80, 24)
    assert all(key in user.footer for key in ("^A Add", "^E Report", "? Help", "^P Commands"))
    assert "^T" not in user.footer


def test_control_n_on_the_results_opens_the_export(start):
    assert "Calculation report" in start(building(3)).press("^n")


# The palette


@pytest.mark.parametrize(
    ("word", "first"),
    [
        ("nuevo", "Proyecto nuevo"),
        ("abrir", "Abrir un proyecto"),
        ("duplicar", "Duplicar este proyecto"),
        ("comparar", "Comparar proyectos"),
        ("guardar", "Guardar"),
        ("imprimir", "Escribir la memoria"),
        ("informe", "Escribir la memoria"),
        ("redundancia", "Redundancia demostrada"),
        ("lindero", "En el lindero"),
        ("placa", "Losas"),
        ("'nuevo edificio'", "Proyecto nuevo"),
        ("'coeficiente de disipacion'", "Sistema y R"),
    ],
)
def test_the_palette_finds_the_words_that_people_try(start, word, first):
    use_language("es")
    lines = start(building(3)).press(f"^p {word}").splitlines()
    typed = next(row for row, line in enumerate(lines) if line.strip("│ ") == word.strip("'"))
    assert first in lines[typed + 1]


def test_the_palette_goes_to_a_field_by_its_label(user):
    user.press("^p 'cracked sections' enter space")
    assert user.project.building.cracked_sections


def test_the_palette_duplicates_and_compares_from_any_screen(user):
    """The roof's 1 300 kN become 1 660, and W goes from 3 600 to 3 960 kN."""
    user.press("^p duplicate enter right 1660 enter")
    assert re.search(r"3 600.0 +3 960.0 +\+10.0%", user.press("^p compare enter"))


# Duplicating


def test_duplicating_marks_only_the_original_and_its_copy(start):
    user = start(building(3), "project")
    user.press("n Other enter escape 1 space v")
    marked = re.findall(r"\*(building(?: \(2\))?|Other)", user.screen)
    assert sorted(marked) == ["building", "building (2)"]


def test_a_comparison_names_what_differs_by_its_label(user):
    screen = user.press("^p duplicate enter down 4 enter ^p compare enter")
    assert re.search(r"Storey 2, Height.* 3 +4", screen)
    assert "storeys[" not in screen


# Materials


@pytest.mark.parametrize(("tab", "keys"), [("walls", "'0 0; 0 5' enter"), ("columns", "'0 0' enter")])
def test_a_first_wall_or_column_creates_a_concrete(start, tab, keys):
    use_language("es")
    user = start(building(3), f"model/{tab}")
    user.press(keys)
    assert [(material.name, material.fc_MPa) for material in user.project.materials] == [("Concreto 21 MPa", 21)]


def test_a_material_takes_its_strength_and_gives_its_modulus(start):
    """4 700·√28 = 24 870 MPa."""
    user = start(building(3), "model/walls")
    user.press("""'0 0; 0 5' enter ^p "f'c" enter 28 enter""")
    assert "24 870" in user.screen
    assert user.project.materials[0].fc_MPa == 28
    assert user.project.materials[0].elastic_modulus_MPa == approx(24870, abs=0.5)


def test_one_sections_strength_says_that_the_others_keep_theirs(start):
    assert "Only this section changed" in start("frame", "model").press("right right 28 enter")


# The status line and the checks


def test_the_status_line_says_when_a_model_weighs_only_its_members(start):
    user = start(model(2, storey={"weight_kN": None}, **frame()))
    assert "! Slabs or weights are missing" in user.status
    user.press("^g enter")
    assert "Outline" in user.screen


def test_the_summary_names_a_system_that_was_not_chosen(start):
    assert "Assumed system: Concrete moment frames DES" in start(building(3, building={"system": None})).screen
    assert "Assumed" not in start(building(3)).screen


@pytest.mark.parametrize(("ratio", "shown"), [(0.004, "✓ Drift 0.40 %"), (0.0533, "✗ Drift 5.33 % > 1.00 %")])
def test_the_status_line_has_the_drift_as_a_figure(start, ratio, shown):
    user = start(building(1, weight=10, **both({"drifts": {"ratios": [ratio], "includes_p_delta": True}})), "storeys")
    assert shown in user.status


def test_a_check_shows_its_value_beside_its_limit(start):
    user = start(building(1, **both({"drifts": {"ratios": [0.0533], "includes_p_delta": True}})))
    assert re.search(r"✗ Drift +5.33 % \(storey 1\) +> 1.00 % +A.6.4", user.screen)


def test_irregularities_are_among_the_checks_and_r_shows_its_factors(start):
    """R = 1·0.9·0.75·7 = 4.725."""
    user = start(building(3, building={"irregularities": ["2P"]}))
    assert re.search(r"! .*\(2P\) +declared +φ = 0.9", user.screen)
    assert "= 1 · 0.9 · 0.75 · 7 = 4.725" in user.screen


def test_everything_that_sets_r_is_on_one_tab(start):
    user = start(building(3), "parameters/system")
    user.click("2A")
    assert "= 0.9 · 1 · 0.75 · 7 = 4.725" in user.press("space")
    user.click("Redundancy shown")
    assert "= 0.9 · 1 · 1 · 7 = 6.3" in user.press("space down space")


def test_a_large_torsion_ratio_never_stands_beside_a_plain_pass(start):
    user = start(model(2, **frame(), walls=[wall("edge", [0, 0], [0, 4])]), size=(80, 40))
    assert "✓ Torsion" not in user.screen
    assert "φp = 0.8 and Ax were applied" in words(user.click("! Torsion"))
    assert re.search(r"! Torsion +[\d.]+ \(Y, storey \d\) +> 1.20", user.screen)


def test_a_period_round_that_is_not_the_last_is_a_step(start):
    user = start(case("period/ocana-one-round"), "results/period")
    assert "→ Another round is needed" in user.screen
    assert "✗" not in user.screen


def test_the_take_off_says_where_a_typed_weight_overrides_it(start):
    slab = {"kind": "slab", "area_m2": 120, "thickness_m": 0.25}
    user = start(building(storeys=storeys(weight_kN=[None, 500, None]), items=[slab]), "weights")
    assert "overrides the take-off in these storeys: 2." in words(user.screen)
