"""The grid, on the Storeys screen."""

import pytest
from pytest import approx

from tests.buildings import building
from tests.core.given import storeys


@pytest.fixture
def user(start):
    """On the roof's height, over storeys of 4, 3 and 2.5 m."""
    return start(building(storeys=storeys(height_m=[4, 3, 2.5])), "storeys")


def heights(user):
    return [storey.height_m for storey in user.project.storeys]


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        ("2,8 enter 1.5*2+0,2 enter", [4, 3.2, 2.8]),
        ("f2 5 enter", [4, 3, 2.55]),
        ("9 escape", [4, 3, 2.5]),
        ("9 down", [4, 3, 9]),
        ("9 tab tab tab tab tab 8 enter", [4, 8, 9]),
        ("left a tab 9 enter b tab 8 enter", [4, 8, 9]),
        ("down delete", [4, None, 2.5]),
        ("down ^a", [4, 3, 3, 2.5]),
        ("down ^x", [4, 2.5]),
        ("shift+down ^x", [4]),
        ("pagedown ^w", [4, 4, 3, 2.5]),
        ("^r 2 enter", [4, 3, 2.5, 2.5, 2.5]),
        ("^k ^k", [2.5, 4, 3]),
        ("down ^d", [3, 3, 2.5]),
        ("shift+down ^d", [4, 2.5, 2.5]),
        ("^a '2 x 2,8' enter", [4, 3, 2.5, 2.8, 2.8]),
        ("9 enter ^x ^z ^z ^y", [4, 3, 9]),
    ],
)
def test_editing(user, keys, expected):
    user.press(keys)
    assert heights(user) == approx(expected)
    assert user.app.session.store.load(1).project == user.project


@pytest.mark.parametrize(("typed", "reason"), [("-3", "out of range"), ("nan", "not a number")])
def test_a_bad_value_stays_in_its_cell_with_the_reason(user, typed, reason):
    row = user.press(f"{typed} enter down").splitlines()[5]
    assert typed in row
    assert reason in row
    assert heights(user) == [4, 3, 2.5]


def test_a_pasted_block_asks_its_order_and_is_one_undo_step(user):
    assert "Which way" in user.paste("5,5\r\n3,1\r\n3,2\r\n2,9\r\n")
    user.press("down enter")
    assert heights(user) == [5.5, 3.1, 3.2, 2.9]
    user.press("^z")
    assert heights(user) == [4, 3, 2.5]


def test_a_block_with_a_bad_cell_changes_nothing(user):
    user.paste("3\nx\n3")
    assert "not a number" in user.press("enter")
    assert heights(user) == [4, 3, 2.5]


def test_a_pasted_table_is_previewed_first(user):
    assert "2 300" in user.paste("Piso\tAltura (m)\tPeso (kN)\n2\t2,7\t900\n1\t3,3\t2300\n")
    assert heights(user) == [4, 3, 2.5]
    user.press("enter")
    assert heights(user) == [3.3, 2.7]


def test_copy_gives_the_table_as_a_spreadsheet_takes_it(user):
    user.press("^c")
    rows = [line.split("\t") for line in user.app.clipboard.splitlines()]
    assert [(*row[:3], row[-1]) for row in rows] == [
        ("Storey", "Height [m]", "Weight [kN]", "h [m]"),
        ("3", "2.5", "1000", "9.50"),
        ("2", "3", "1000", "7.00"),
        ("1", "4", "1000", "4.00"),
    ]


def test_a_name_is_shown_as_it_was_typed(user):
    user.press("left")
    user.paste("[b]N+9[/b] \x1b[2J")
    assert "[b]N+9[/b] " in (screen := user.press("enter"))
    assert "\x1b" not in screen


def test_weights_are_typed_in_the_chosen_unit_which_is_remembered(start):
    user = start(building(1), "storeys")
    user.press("^l tf enter right 100 enter")
    assert user.project.storeys[0].weight_kN == approx(980.665)
    user.quit()
    assert "Vs 81.25 tf" in start().screen


def test_no_level_is_given_above_a_storey_that_lacks_its_height(user):
    assert "Height ?" in user.press("down delete")
    user.press("^c")
    assert [line.split("\t")[-1] for line in user.app.clipboard.splitlines()[1:]] == ["?", "?", "4.00"]
