"""History, saving, solving in the background, and the figures on screen. Every building is on the plateau of 0.8125 g."""

import csv
import re
import sys
import threading

import pytest
from pytest import approx

from cortante.core import calculate
from cortante.tui.widgets.lines import fit
from tests.buildings import building
from tests.core.given import storeys
from tests.core.models import frame, model

OUT_OF_DATE = "the results shown are out of date"
NOT_SAVED = "The last edits are not saved"


def roof_height(project):
    return project.storeys[-1].height_m


def saved_project(user):
    return user.app.session.store.load(1).project


def has_quit(user):
    return user.app.return_code is not None


def test_a_new_edit_leaves_nothing_to_redo(start):
    user = start(building(1), "storeys")
    user.press("4 enter ^z 5 enter")
    assert "nothing to redo" in user.press("^y")
    assert roof_height(user.project) == 5


def test_an_edit_that_changes_nothing_keeps_the_redo(start):
    user = start(building(1), "storeys")
    user.press("4 enter ^z 1+2 enter ^y")
    assert roof_height(user.project) == 4


@pytest.fixture
def unsaved(start):
    """A storey raised from 3 to 4 m, in a project that was locked meanwhile, as by another terminal."""
    user = start(building(1), "storeys")
    user.app.session.store.set_locked(1, True)
    assert "NOT SAVING" in user.press("4 enter escape")
    return user


def test_quitting_while_unsaved_asks_first(unsaved):
    assert NOT_SAVED in unsaved.press("^q")
    assert not has_quit(unsaved)


def test_the_default_answer_keeps_the_edit_and_offers_to_rescue_it(unsaved):
    assert "Export the project to a file" in unsaved.press("^q enter")
    assert not has_quit(unsaved)
    assert roof_height(unsaved.project) == 4


def test_the_other_answer_quits_without_the_edit(unsaved):
    unsaved.press("^q down enter")
    assert has_quit(unsaved)
    assert roof_height(saved_project(unsaved)) == 3


def test_quitting_saves_the_edit_if_it_now_can(unsaved):
    unsaved.app.session.store.set_locked(1, False)
    unsaved.press("^q")
    assert has_quit(unsaved)
    assert roof_height(saved_project(unsaved)) == 4


class HeldSolves:
    """Stands in for `calculate`. In the background, the first solve waits for one event and the later ones for another."""

    def __init__(self):
        self.first = threading.Event()
        self.later = threading.Event()
        self.weights = []

    def __call__(self, project):
        if threading.current_thread() is not threading.main_thread():
            gate = self.later if self.weights else self.first
            self.weights.append(project.storeys[0].weight_kN)
            gate.wait()
        return calculate(project)

    def release(self):
        self.first.set()
        self.later.set()


@pytest.fixture
def user(start):
    """On the weight of a frame's only storey, which is solved for 1000 kN."""
    user = start(model(1, **frame()), "storeys")
    user.press("right")
    return user


@pytest.fixture
def solves(user, monkeypatch):
    held = HeldSolves()
    monkeypatch.setattr("cortante.tui.session.calculate", held)
    yield held
    held.release()
    user.press("")


def test_results_are_marked_out_of_date_until_the_solve_ends(user, solves):
    assert OUT_OF_DATE in user.press_without_waiting("400 enter")
    solves.release()
    assert "Vs 325.0 kN" in user.wait()


def test_an_edit_during_a_solve_supersedes_it(user, solves):
    user.press_without_waiting("400 enter 800 enter")
    solves.first.set()
    assert OUT_OF_DATE in user.wait_until(lambda: len(solves.weights) == 2)
    solves.later.set()
    assert "Vs 650.0 kN" in user.wait()


def test_of_the_edits_made_during_a_solve_only_the_last_is_solved(user, solves):
    user.press_without_waiting("400 enter 600 enter 800 enter")
    solves.release()
    user.press("")
    assert solves.weights == [400, 800]


def test_an_export_during_a_solve_has_the_newest_figures(user, solves, tmp_path):
    user.press_without_waiting("400 enter")
    user.send("^e 'force table' enter forces.csv enter")
    user.wait_until(lambda: "Esc cancels" in "".join(notice.text for notice in user.app.notices))
    assert not (tmp_path / "forces.csv").exists()
    solves.release()
    user.wait()
    rows = csv.DictReader((tmp_path / "forces.csv").read_text(encoding="utf-8-sig").splitlines())
    assert float(next(rows)["F [kN]"]) == approx(0.8125 * 400)


def test_an_export_during_a_solve_is_refused_if_the_edit_left_no_results(user, solves):
    user.press_without_waiting("left delete")
    user.send("^e 'force table' enter")
    solves.release()
    screen = user.wait()
    assert "File to write" not in screen
    assert "Storey 1" in screen


@pytest.mark.parametrize("keys", ["", "^e enter"], ids=["idle", "waiting to export"])
def test_quitting_never_waits_for_the_solver(user, solves, keys):
    user.press_without_waiting("400 enter")
    user.send(keys)
    user.wait_until(lambda: not keys or user.app.notices)
    user.send("^q")
    user.wait_until(lambda: has_quit(user))
    assert not solves.first.is_set()
    assert saved_project(user).storeys[0].weight_kN == 400


def test_escape_gives_up_an_export_that_waits_for_the_solver(user, solves):
    user.press_without_waiting("400 enter")
    user.send("^e enter")
    user.wait_until(lambda: user.app.notices)
    user.press_without_waiting("escape")
    solves.release()
    assert "File to write" not in user.wait()


@pytest.mark.parametrize(
    ("keys", "working"),
    [("", "0.5·2 437.5 = 1 218.75"), ("down down", "0.16667·2 437.5 = 406.25")],
    ids=["roof", "first floor"],
)
def test_the_formula_is_that_of_the_storey_under_the_cursor(start, keys, working):
    """Three storeys share 2 437.5 kN as 1:2:3."""
    user = start(building(3), "results/forces")
    assert f"F = Cv·Vs = {working} kN" in user.press(f"right right right right {keys}")


def test_the_formula_is_that_of_the_direction_shown(start):
    """With T = 1 s, Sa = 1.2·0.25·1.9/1 = 0.57 g in Y, on 2000 kN. In X, 0.5 s is on the plateau."""
    user = start(building(2, height=50, x={"period_s": 0.5}, y={"period_s": 1}), "results/forces")
    assert re.search(r"F = Cv·Vs = [\d.]+·1 625 =", user.press("right right right right"))
    assert re.search(r"F = Cv·Vs = [\d.]+·1 140 =", user.press("d"))


def test_a_column_widens_for_one_wide_number_in_a_long_table(start):
    weights = [1000] * 38 + [98765.4, 1000]
    user = start(building(storeys=storeys(weight_kN=weights)), "results/forces")
    assert re.search(r"\n 39 +117.00 +98 765.4 ", user.screen)


def test_a_number_too_wide_for_its_cell_is_hidden_and_never_cut():
    assert fit("12 345.6", 8, right=True) == "12 345.6"
    assert fit("12 345.6", 7, right=True) == "#######"


@pytest.mark.skipif(sys.platform == "win32", reason="Windows cannot remove the working folder")
def test_an_export_to_a_whole_path_works_after_the_working_folder_is_removed(start, tmp_path, monkeypatch):
    user = start(building(1))
    gone = tmp_path / "gone"
    gone.mkdir()
    monkeypatch.chdir(gone)
    gone.rmdir()
    assert "Written" in user.press(f"^e 'force table' enter '{tmp_path}/forces.csv' enter")
