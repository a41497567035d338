"""What the app asks before it lets a figure stand."""

import re

from pytest import approx

from tests.buildings import building
from tests.core.given import both

FRAME = "^f '6 6' enter '5 5' enter '0.5 0.5' enter '0.3 0.5' ^s"
SLAB = {"kind": "slab", "area_m2": 120, "thickness_m": 0.25}  # 720 kN on each of two floors
QUESTION = "The take-off and the model both have"


def weight(user):
    return user.results.weight_kN


def unweighed(**tables):
    return building(2, storey={"weight_kN": None}, **tables)


def test_a_frame_after_a_take_off_asks_what_to_weigh_and_the_answer_is_stored(start):
    user = start(unweighed(items=[SLAB]), "model")
    screen = user.press(FRAME)
    assert QUESTION in screen
    assert re.search(r"Weigh the take-off +W = 1 440.0 kN", screen)
    user.press("down enter")
    assert weight(user) == approx(1440)
    user.quit()
    assert start().project.weigh == "take_off"


def test_a_take_off_after_a_frame_asks_too_and_only_once(start):
    user = start(unweighed(), "model")
    user.press(FRAME)
    of_the_model = weight(user)
    assert QUESTION in user.press("escape 4 ^a solid enter down 120 enter 0.25 enter ^s")
    user.press("enter")
    assert (user.project.weigh, weight(user)) == ("model", of_the_model)
    assert QUESTION not in user.press("^w")


def test_a_pasted_take_off_asks_too(start):
    user = start(unweighed(), "model")
    user.press(f"{FRAME} escape 4")
    user.paste("kind\tarea_m2\tthickness_m\nslab\t120\t0.25\n")
    assert QUESTION in user.press("enter")


def test_a_stored_project_with_both_warns_until_the_question_is_answered(start, cortante):
    user = start(unweighed(items=[SLAB]), "model")
    user.press(f"{FRAME} escape")
    added = weight(user)
    user.quit()
    assert "the take-off's 1 440.0 kN and the model's" in " ".join(cortante("calc", "building")[1].split())

    user = start()
    assert "! The structure may be weighed twice" in user.status
    assert "the take-off's 1 440.0 kN" in user.press("4 ^t")
    assert QUESTION in user.press("^g")
    assert "weighed twice" not in user.press("enter")
    assert weight(user) == approx(added - 1440)
    user.press("w down down enter")
    assert (user.project.weigh, weight(user)) == ("both", added)


def test_a_drift_table_is_said_to_include_p_delta(start):
    """Q = 20 312.5·0.009/812.5 = 0.225, which would take 0.9% to 1.16%."""
    user = start(building(1, storey={"live_kN": 19_312.5}, **both({"drifts": {"ratios": [0.009]}})), "results/drift")
    assert "Q may reach 0.225" in user.screen
    assert "✓ passed" in user.press("i yes enter d i yes enter")
    assert user.project.y.drifts.includes_p_delta


def test_the_question_follows_a_frame_that_is_made_from_another_screen(start):
    user = start(unweighed(items=[SLAB]), "parameters")
    assert QUESTION in user.press(FRAME.replace("^f", "^p regular enter"))
    user.press("enter ^p 'soil profile' enter")
    assert (user.project.weigh, user.tab) == ("model", "site")
