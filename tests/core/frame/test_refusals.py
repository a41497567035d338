"""A model that cannot be right is refused with the member's name, or gets a warning."""

from functools import partial

import pytest

from cortante.core import calculate, load_project
from cortante.core.common.shipped import DATA
from tests.core import models
from tests.core.given import refusal, warned
from tests.core.models import CORNERS, beam, columns, frame, ring, solve, wall

slab = partial(models.slab, name="Roof")


@pytest.mark.parametrize(
    ("tables", "table", "words"),
    [
        ({"columns": [columns(*CORNERS, storeys=[1, 2])], "beams": []}, "columns", ["Storey 3", "mechanism"]),
        (
            {"columns": [columns(*CORNERS), columns([3, 2], name="C9", storeys=[2, 3])]},
            "columns",
            ["C9", "stands on nothing"],
        ),
        ({"walls": [wall("M7", [2, 1], [4, 1], storeys=[3, 3])]}, "walls", ["M7", "stands on nothing"]),
        ({"beams": [*ring(CORNERS), beam([1, 1], [5, 1], name="V3")]}, "beams", ["V3", "meets nothing"]),
        ({"beams": [*ring(CORNERS), beam([1, 0], [5, 0], name="V3")]}, "beams", ["V3", "overlaps"]),
        ({"walls": [wall("M7", [2, 1], [2, 1])]}, "walls", ["two different points"]),
        ({"columns": [columns(*CORNERS, section="colum")]}, "columns", ["colum", "column"]),
        ({"slabs": [slab([[0, 0], [6, 4], [6, 0], [0, 4]])]}, "slabs", ["Roof", "crosses itself"]),
        ({"slabs": [slab(CORNERS, openings_m=[[[5, 1], [7, 1], [7, 2], [5, 2]]])]}, "slabs", ["Roof", "opening"]),
        ({"slabs": [slab(CORNERS), slab(CORNERS, name="Again")]}, "slabs", ["Again", "weigh twice"]),
        (
            {"columns": [columns(*([x, y] for x in range(21) for y in range(20)))], "beams": []},
            "columns",
            ["400", "limit"],
        ),
    ],
)
def test_refused(tables, table, words):
    error = refusal(solve, **frame(**tables))
    assert error.path[0] == table
    assert [word for word in words if word not in str(error)] == []


def test_too_many_storeys():
    assert "80 storeys" in str(refusal(solve, count=81, **frame()))


def test_a_column_may_start_on_a_beam():
    results = solve(**frame(columns=[columns(*CORNERS), columns([3, 0], storeys=[2, 3])]))
    assert [shear is None for shear in results.directions["x"].columns[4].shear_kN] == [True, False, False]
    assert warned(results, "do not continue")


def test_a_cantilever_beam_is_solved_and_mentioned():
    assert warned(solve(**frame(beams=[*ring(CORNERS), beam([6, 0], [8, 0])])), "free end")


@pytest.mark.parametrize("name", ["frame", "masonry"])
def test_the_shipped_models_pass_every_check(name):
    results = calculate(load_project(DATA / "examples" / f"{name}.toml"))
    assert {check.status for check in results.checks.values()} == {"pass"}


def test_a_material_without_a_name_is_not_offered_as_the_remedy():
    error = refusal(solve, materials=[models.MATERIALS[0] | {"name": ""}], **frame())
    assert "“m” is unknown. None has been defined yet: add one." in str(error)
