"""Sizing, joined walls, braces and diagrams, by keys."""

import threading

import pytest

from cortante.core.sizing import sizing
from tests.buildings import building, case
from tests.core.models import frame, model, wall

CORNER = [wall("A", [0, 0], [6, 0]), wall("B", [0, 0], [0, 4]), wall("C", [6, 2], [6, 4]), wall("D", [2, 4], [4, 4])]


def test_f5_shows_before_and_after_and_enter_is_one_edit(start):
    user = start(model(2, weight=500, **frame()), "model/sections")
    before = user.project
    screen = user.press("f5")
    assert "Before" in screen and "0.40 × 0.40 m" in screen and "not here" in screen
    assert user.project == before
    user.press("enter")
    assert user.results.checks["drift"].status == "pass"
    assert all(new != old for new, old in zip(user.project.sections, before.sections, strict=True))
    user.press("^z")
    assert user.project == before


def test_a_selection_is_sized_alone_and_a_low_limit_has_nothing_to_accept(start):
    user = start(model(2, weight=500, **frame()), "model/sections")
    before = user.project
    assert "beam" not in user.press("shift+down shift+up f5").split("Before")[1].split("Concrete")[0]
    assert "Add walls" in " ".join(user.press("l 0.3 enter").replace("│", " ").split())
    user.press("enter escape")
    assert user.project == before


def test_escape_ends_a_long_search(start, monkeypatch):
    may_go_on = threading.Event()
    calculated = sizing.calculated
    threads = []

    def slowly(project, **options):
        threads.append(threading.current_thread())
        if len(threads) == 1:
            may_go_on.wait(30)
        return calculated(project, **options)

    monkeypatch.setattr(sizing, "calculated", slowly)
    user = start(model(**frame()), "model/sections")
    user.send("f5")
    user.wait_until(lambda: any("Esc cancels" in notice.text for notice in user.app.notices))
    user.press("escape")
    may_go_on.set()
    threads[0].join(30)
    assert len(threads) == 1
    assert "Before" not in user.wait()


def test_an_older_project_is_offered_joined_walls_and_the_plan_shows_the_group(start):
    user = start(model(walls=CORNER), "results")
    period = user.results.modes[0].period_s
    assert "work together?" in user.press("^g")
    screen = user.press("enter down down")
    assert user.project.model.joined_walls is True
    assert user.results.modes[0].period_s < period
    assert "aaaa" in screen and "bb" not in screen and "walls joined" in screen
    user.press("f7 n")
    assert user.project.model.joined_walls is False


def test_a_first_wall_is_joined_and_a_second_changes_nothing(start):
    user = start(building(2), "model/walls")
    user.press("'0 0; 0 5' enter")
    assert user.project.model.joined_walls is True
    older = start(model(walls=CORNER), "model/walls")
    older.press("^a")
    assert older.project.model.joined_walls is None


def test_a_steel_brace_from_nothing(start):
    user = start(model(**frame()), "model/beams")
    user.press("f6 'A1 B1' enter")
    assert (user.project.braces[0].to_m, user.project.braces[0].section) == ((6, 0), "Brace")
    user.press("^g tab tab tab pipe enter steel enter ^g 0.1 enter")
    user.press("^g 0.005 enter")
    steel = user.project.materials[-1]
    assert (steel.name, steel.elastic_modulus_MPa, steel.poisson, steel.unit_weight_kN_m3) == (
        "Steel",
        200_000,
        0.3,
        77,
    )
    assert user.results.directions["x"].braces[0].axial_kN[0] > 0


def test_diagrams_by_line_case_and_force(start):
    user = start(case("model-2/gravity-two-way"), "results/diagrams")
    assert "Line 1 · Earthquake in X · Moment" in user.screen
    assert "Line A · Earthquake in Y" in user.press("down down")
    screen = user.press("up up c dead enter")
    assert "Largest: 65.4 kN·m" in screen  # the case's own figure, as are 65 and 40 on the first span
    assert " 65 " in screen and "40" in screen
    assert "Largest: 308.0 kN" in user.press("f f")
    assert "Mode 1" in user.press("c 'mode 1' enter") and "Deformed shape" in user.screen


def test_the_tables_of_forces_and_reactions(start):
    user = start(case("model-2/gravity-two-way"), "results/member_forces")
    assert "Beams, forces in X" in user.press("f")
    assert "195.3" in user.press("f")
    assert "-55.9" in user.press("f")
    assert "195.3" in user.press("^p reactions enter")
    assert "-reactions.xlsx" in user.press("^e enter")


@pytest.mark.parametrize("page", ["diagrams", "reactions", "'forces in members'"])
def test_a_page_outlives_the_model(start, page):
    user = start(building(3), "results/more")
    assert "Diagrams" not in user.screen and "Reactions" not in user.screen
    user.press("5 ^f 6 enter 4 enter '0.4 0.4' enter '0.3 0.5' ^s")
    assert user.project.has_model
    user.press(f"^p {page} enter")
    assert "no model" in user.press("^z f c")
