"""What must hold for any model."""

import math

from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from tests.core.given import column, refusal
from tests.core.models import CORNERS, beam, columns, ring, section, solve, wall

LENGTHS = st.lists(st.floats(1, 5), min_size=3, max_size=3)
CENTRES = st.tuples(st.floats(1, 5), st.floats(1, 3))


def mixed(move=lambda point: list(point), angle=0.0):
    """A frame with a skew wall, a beam that ends on it, and a column that stops early."""
    return {
        "sections": [section("column", 0.3, 0.6), section("beam", 0.3, 0.5)],
        "columns": [
            columns(*map(move, CORNERS), angle_deg=angle),
            columns(move([3, 0]), storeys=[1, 2], angle_deg=angle),
        ],
        "beams": [*ring([move(point) for point in CORNERS]), beam(move([6, 2]), move([9, 2]))],
        "walls": [wall("W", move([8, 0]), move([10, 4]))],
    }


@settings(max_examples=20)
@given(st.floats(-180, 180), st.floats(-500, 500), st.floats(-500, 500))
def test_periods_do_not_change_when_the_plan_turns_or_shifts(degrees, dx, dy):
    cos, sin = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))

    def move(point):
        return [dx + cos * point[0] - sin * point[1], dy + sin * point[0] + cos * point[1]]

    here, there = solve(**mixed()), solve(centre=move([3, 2]), **mixed(move, degrees))
    assert [mode.period_s for mode in there.modes] == approx([mode.period_s for mode in here.modes])


def test_a_quarter_turn_swaps_the_directions():
    here = solve(**mixed())
    turned = solve(
        storey={"mass_centre_m": [-2, 3], "plan_m": [4, 6]}, **mixed(lambda point: [-point[1], point[0]], 90)
    )
    for name in ("displacement_mm", "drift_ratio", "torsion_ratio", "stability_index"):
        assert column(turned, name, "y") == approx(column(here, name, "x"))


def test_a_far_origin_changes_nothing():
    far = solve(centre=(903, -698), **mixed(lambda point: [point[0] + 900, point[1] - 700]))
    assert column(far, "drift_ratio") == approx(column(solve(**mixed()), "drift_ratio"))


@settings(max_examples=20)
@given(LENGTHS, st.floats(1.8, 2.2))
def test_the_walls_along_a_force_carry_its_storey_shears(lengths, centre):
    """The cross walls are thin, so they take almost none of it."""
    along = [wall(f"X{y}", [0.5, y], [0.5 + length, y]) for y, length in zip((0, 2, 4), lengths, strict=True)]
    across = [wall(f"Y{x}", [x, -3], [x, 7], 0.01) for x in (-4, 10)]
    found = solve(centre=(3, centre), walls=along + across).directions["x"]
    carried = [sum(shears) for shears in zip(*(member.shear_kN for member in found.walls[:3]), strict=True)]
    assert carried == approx([storey.shear_kN for storey in found.storeys], rel=1e-3)


@settings(max_examples=20)
@given(CENTRES)
def test_one_storeys_centre_of_rigidity_does_not_depend_on_where_its_mass_is(centre):
    here, there = (solve(1, centre=at, **mixed() | {"columns": [columns(*CORNERS)]}) for at in (centre, (3, 2)))
    assert column(here, "rigidity_centre_m")[0] == approx(column(there, "rigidity_centre_m")[0])


def test_a_symmetric_frames_columns_balance_shear_and_overturning():
    found = solve(columns=[columns(*CORNERS)], beams=ring(CORNERS)).directions["x"]
    one, base = found.columns[0], found.storeys[0]
    assert [4 * shear for shear in one.shear_kN] == approx([storey.shear_kN for storey in found.storeys])
    assert 4 * one.moment_kNm[0] + 2 * one.axial_kN[0] * 6 == approx(base.overturning_kNm)


def test_results_do_not_depend_on_what_was_solved_before():
    """Members, layouts and stiffness are cached apart, and a refused model fills only some of those caches."""
    first = solve(**mixed()).modes
    for height in (3.1, 3.2, 3.3):
        refusal(solve, height=height, slabs=[{"outline_m": [[0, 0], [1, 1]]}], **mixed())
    solve(height=4, **mixed())
    assert solve(**mixed()).modes == first
