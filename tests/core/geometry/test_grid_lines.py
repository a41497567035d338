"""The labels of a plan's grid."""

import pytest

from cortante.core.common.errors import InputError
from cortante.core.geometry.grid_lines import bounding_outline, grid_lines
from tests.core.models import columns, frame, model, wall


def test_letters_run_along_x_and_numbers_along_y():
    grid = grid_lines(model(**frame()))
    assert [grid.point("A", "1"), grid.point("b", "1"), grid.point("A", "2")] == [(0, 0), (6, 0), (0, 4)]
    assert [grid.name_of((6, 4)), grid.name_of((6, 3))] == ["B2", None]


def test_a_crossing_off_the_grid_is_refused_with_the_grids_extent():
    with pytest.raises(InputError, match="from A1 to B2"):
        grid_lines(model(**frame())).point("C", "1")


def test_columns_within_a_millimetre_share_a_line():
    assert list(grid_lines(model(columns=[columns([0, 0], [0.0002, 4], [6, 0])])).lettered) == ["A", "B"]


def test_after_z_comes_aa():
    grid = grid_lines(model(columns=[columns(*([x, 0] for x in range(28)))]))
    assert [grid.name_of((x, 0)) for x in (25, 26, 27)] == ["Z1", "AA1", "AB1"]


def test_walls_make_the_grid_only_where_there_are_no_columns():
    walls = [wall("W", [2, 1], [2, 9])]
    assert grid_lines(model(walls=walls)).point("A", "2") == (2, 9)
    assert grid_lines(model(**frame(walls=walls))).point("A", "2") == (0, 4)


def test_the_outline_goes_around_columns_and_walls():
    project = model(**frame(walls=[wall("W", [2, 1], [2, 9])]))
    assert bounding_outline(project) == ((0, 0), (6, 0), (6, 9), (0, 9))
