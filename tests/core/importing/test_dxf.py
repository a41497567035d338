"""Walls and slabs from a drawing."""

import math
import random
from itertools import pairwise

import ezdxf
import numpy as np
import pytest
from pytest import approx

from cortante.core import InputError, calculate, load_project
from cortante.core.geometry.polygons import inside
from tests.buildings import CASES, building
from tests.core.importing.reading import asked, run, said
from tests.core.models import MATERIALS

DRAWINGS = CASES / "tables" / "drawings"
ANSWERS = {"wall_layer": "MUROS", "slab_layer": "LOSA", "wall_thickness": "0.2", "slab_thickness": "0.15"}
INCHES, FEET, MM, CM, M = 1, 2, 4, 5, 6


def box(x0, y0, x1, y1):
    return [(x0, y0), (x1, y0), (x1, y1), (x0, y1), (x0, y0)]


def exploded(*polylines):
    return [[start, end] for polyline in polylines for start, end in pairwise(polyline)]


SLAB = box(0, 0, 10, 8)
RING = [box(0, 0, 10, 8), box(0.2, 0.2, 9.8, 7.8)]
RING_WALLS = [(0.1, 0.1, 0.1, 7.9), (0.1, 0.1, 9.9, 0.1), (0.1, 7.9, 9.9, 7.9), (9.9, 0.1, 9.9, 7.9)]
TEE = [(0, 0), (6, 0), (6, 0.2), (3.1, 0.2), (3.1, 4), (2.9, 4), (2.9, 0.2), (0, 0.2), (0, 0)]
TEE_WALLS = [(0, 0.1, 6, 0.1), (3, 0.1, 3, 4)]


@pytest.fixture
def drawing(tmp_path):
    def draw(walls, slabs=(SLAB,), unit=M, scale=1):
        document = ezdxf.new(units=unit)
        for layer, polylines in (("MUROS", walls), ("LOSA", slabs)):
            for polyline in polylines:
                points = [(x * scale, y * scale, 0, 0, *bulge) for x, y, *bulge in polyline]
                document.modelspace().add_lwpolyline(points, dxfattribs={"layer": layer})
        document.saveas(tmp_path / "plan.dxf")
        return [tmp_path / "plan.dxf"]

    return draw


def imported(source, project=None, **answers):
    outcome = run(source, project or load_project(DRAWINGS / "project.toml"), **ANSWERS | answers)
    calculate(outcome.project)
    return outcome


def centre_lines(outcome):
    return sorted((*min(wall.from_m, wall.to_m), *max(wall.from_m, wall.to_m)) for wall in outcome.project.walls)


def test_walls_and_a_slab_with_its_opening(drawing):
    source = drawing([box(0, -0.075, 4, 0.075), [(0, 0.5), (0, 4)]], [box(0, 0, 6, 4), box(1, 1, 2, 2)], MM, 1000)
    assert asked(source, building(materials=MATERIALS)) == "wall-layer"
    outcome = imported(source, wall_layer="muros", wall_thickness="0,12")
    assert centre_lines(outcome) == [(0, 0, 4, 0), (0, 0.5, 0, 4)]
    assert [wall.thickness_m for wall in outcome.project.walls] == [0.15, 0.12]
    (slab,) = outcome.project.slabs
    assert (slab.outline_m[2], slab.openings_m[0][2]) == ((6, 4), (2, 2))


def test_two_outlines_in_the_shape_of_an_l():
    walls = imported([DRAWINGS / "outlines.dxf"]).project.walls
    assert [(math.dist(wall.from_m, wall.to_m), wall.thickness_m) for wall in walls] == [approx((3.9, 0.2))] * 4


def test_a_wall_drawn_twice_counts_once():
    outcome = imported([DRAWINGS / "repeated.dxf"])
    assert len(outcome.project.walls) == 4
    assert "drawn twice" in said(outcome.imported)


def test_a_sheets_frame_does_not_vouch_for_the_unit():
    assert asked([DRAWINGS / "stated-unit.dxf"], building(materials=MATERIALS), **ANSWERS) == "length-unit"
    assert len(imported([DRAWINGS / "stated-unit.dxf"], length_unit="m").project.walls) == 4


@pytest.mark.parametrize(
    ("lines", "expected"),
    [
        ([TEE], TEE_WALLS),
        (exploded(TEE), TEE_WALLS),
        (exploded(TEE, TEE[::-1]), TEE_WALLS),
        (RING, RING_WALLS),
        (exploded(*RING), RING_WALLS),
        ([box(0.1, 0.1, 9.9, 7.9)], RING_WALLS),
        ([box(0.1, 0.1, 9.9, 7.9), [(2, 0.1), (5, 0.1)], [(0.11, 1), (0.11, 3)], [(4, 4), (4.02, 4)]], RING_WALLS),
        (
            [[(0, 0), (4, 0), (4, 3), (3.8, 3), (3.8, 0.2), (0.2, 0.2), (0.2, 3), (0, 3), (0, 0)]],
            [(0.1, 0.1, 0.1, 3), (0.1, 0.1, 3.9, 0.1), (3.9, 0.1, 3.9, 3)],
        ),
        (
            exploded(box(0, 0, 3, 0.2), box(3.5, 0, 7, 0.2), box(0, 1, 0.2, 5)),
            [(0, 0.1, 3, 0.1), (0.1, 1, 0.1, 5), (3.5, 0.1, 7, 0.1)],
        ),
        (
            exploded(box(0, 0, 5, 0.2), box(0, 0.3, 5, 0.5), box(0, 1, 0.2, 5)),
            [(0, 0.1, 5, 0.1), (0, 0.4, 5, 0.4), (0.1, 1, 0.1, 5)],
        ),
    ],
    ids=["T", "T of lines", "T twice", "ring", "ring of lines", "centre lines", "strays", "U", "a door", "a joint"],
)
def test_faces_make_one_wall(drawing, lines, expected):
    outcome = imported(drawing(lines))
    assert centre_lines(outcome) == expected
    assert {wall.thickness_m for wall in outcome.project.walls} == {0.2}


@pytest.mark.parametrize("seed", range(8))
def test_neither_the_angle_nor_the_order_of_the_lines_matters(drawing, seed):
    chance = random.Random(seed)
    turn = complex(math.cos(angle := chance.uniform(0, 7)), math.sin(angle))

    def moved(polyline):
        points = [complex(*point) * turn + complex(1_000_000, 900_000) for point in polyline]
        return [(point.real, point.imag) for point in points][:: chance.choice([1, -1])]

    lines = [moved(line) for line in exploded(TEE)]
    chance.shuffle(lines)
    walls = imported(drawing(lines, [moved(SLAB)])).project.walls
    assert sorted(math.dist(wall.from_m, wall.to_m) for wall in walls) == approx([3.9, 6], abs=0.001)


def test_one_pair_among_centre_lines_is_asked_about(drawing):
    source = drawing([box(0, 0, 10, 8), [(5, 1), (5, 4)], [(5.3, 1), (5.3, 4)]])
    assert asked(source, building(materials=MATERIALS), **ANSWERS) == "wall-lines"
    assert len(imported(source, wall_lines="centres").project.walls) == 6
    assert len(imported(source, wall_lines="faces").project.walls) == 5


def test_a_face_that_goes_on_alone_is_named(drawing):
    outcome = imported(drawing([*RING, [(1, 3), (8, 3)], [(1, 3.2), (4, 3.2)]]))
    assert "left out at (6; 3)" in said(outcome.imported)


def test_importing_again_adds_nothing(drawing):
    source = drawing(RING)
    with pytest.raises(InputError, match="already has"):
        imported(source, imported(source).project)


@pytest.mark.parametrize(
    ("unit", "scale"), [(MM, 100), (M, 100), (CM, 1000), (INCHES, 100), (FEET, 1), (MM, 1), (0, 1)]
)
def test_a_unit_that_gives_no_buildings_sizes_is_asked_about(drawing, unit, scale):
    plan = [[(3 * x, 3 * y) for x, y in RING[0]], box(0.2, 0.2, 29.8, 23.8)]
    assert asked(drawing(plan, unit=unit, scale=scale), building(materials=MATERIALS), **ANSWERS) == "length-unit"


@pytest.mark.parametrize(("unit", "scale"), [(M, 1), (CM, 100), (MM, 1000), (INCHES, 1 / 0.0254)])
def test_a_unit_that_does_is_believed(drawing, unit, scale):
    assert centre_lines(imported(drawing(RING, unit=unit, scale=scale))) == RING_WALLS


def test_a_slab_drawn_twice_is_no_opening_and_one_in_an_opening_is_a_slab(drawing):
    slabs = imported(drawing(RING, [SLAB, SLAB[::-1], box(2, 2, 6, 6), box(3, 3, 4, 4)])).project.slabs
    assert [len(slab.openings_m) for slab in slabs] == [1, 0]


def test_a_slab_may_have_a_round_side(drawing):
    """A half circle of radius 4 on a 10 by 8 rectangle."""
    outcome = imported(drawing(RING, [[(0, 0), (10, 0, 1), (10, 8), (0, 8), (0, 0)]]))
    assert calculate(outcome.project).storeys[0].area_m2 == approx(80 + math.pi * 8, rel=0.005)


@pytest.mark.parametrize(
    ("slabs", "reason"),
    [([SLAB, box(8, 0, 14, 8)], "overlap in part"), ([[(0, 0), (10, 8), (10, 0), (0, 6), (0, 0)]], "crosses itself")],
)
def test_slabs_that_cannot_be_weighed_are_refused_by_their_place(drawing, slabs, reason):
    with pytest.raises(InputError, match=rf"\(0; 0\).*{reason}"):
        imported(drawing(RING, slabs))


@pytest.mark.parametrize("site", [{}, {"soil": None}], ids=["finished", "unfinished"])
def test_a_drawing_never_spoils_a_project(drawing, site):
    slab = {"outline_m": [[5, 0], [15, 0], [15, 8], [5, 8]], "thickness_m": 0.1, "material": MATERIALS[0]["name"]}
    project = building(materials=MATERIALS, slabs=[slab], site=site)
    with pytest.raises(InputError, match=r"Nothing was imported.*overlap"):
        run(drawing(RING), project, **ANSWERS, material=MATERIALS[0]["name"])


def test_what_is_not_a_drawing(tmp_path):
    path = tmp_path / "plan.dxf"
    path.write_bytes(b"AC1027\x00\x01")
    with pytest.raises(InputError, match="not a DXF"):
        run([path])


def test_a_rooms_faces_pair_with_those_of_the_outline_around_it(drawing):
    """The left room has a door, so its inner faces are one polyline with the outer ones."""
    outer = [(2, 0), (0, 0), (0, 8), (10, 8), (10, 0), (3, 0)]
    inner = [(3, 0.2), (4.9, 0.2), (4.9, 7.8), (0.2, 7.8), (0.2, 0.2), (2, 0.2), (2, 0)]
    assert centre_lines(imported(drawing([outer + inner, box(5.1, 0.2, 9.8, 7.8)]))) == [
        (0.1, 0.1, 0.1, 7.9),
        (0.1, 0.1, 2, 0.1),
        (0.1, 7.9, 9.9, 7.9),
        (3, 0.1, 9.9, 0.1),
        (5, 0.1, 5, 7.9),
        (9.9, 0.1, 9.9, 7.9),
    ]


@pytest.mark.parametrize(
    ("other", "warning"),
    [
        (box(4, 4, 4.7, 4.7), "Columns were left out at (4.35; 4.35)"),
        (box(4, 4, 5, 4.04), "make no wall were left out at (4.5; 4.02)"),
        (box(0.1, 0.1, 9.9, 7.9), ""),
    ],
    ids=["a column", "a door's leaf", "the axes"],
)
def test_what_else_is_on_the_layer_makes_no_wall(drawing, other, warning):
    outcome = imported(drawing([*RING, other]))
    assert centre_lines(outcome) == RING_WALLS
    assert warning in said(outcome.imported)


def test_a_thick_outline_is_one_wall(drawing):
    walls = imported(drawing([box(0, 0, 4, 0.7), box(0, 2, 0.2, 6)])).project.walls
    assert [wall.thickness_m for wall in walls] == [0.7, 0.2]


def test_a_tiny_plan_of_centre_lines_is_asked_about(drawing):
    source = drawing([box(0, 0, 30, 24)], [], MM, 100)
    assert asked(source, building(materials=MATERIALS), **ANSWERS | {"slab_layer": "none"}) == "length-unit"


def test_a_slabs_edge_drawn_twice_is_pointed_out(drawing):
    assert "Openings take most" in said(imported(drawing(RING, RING)).imported)


def test_a_layers_name_in_other_capitals_and_a_polylines_width(drawing):
    (path,) = drawing([[(0, 0), (4, 0)]])
    document = ezdxf.readfile(path)
    document.modelspace().add_lwpolyline([(0, 2), (0, 6)], dxfattribs={"layer": "Muros", "const_width": 0.35})
    document.save()
    outcome = imported([path])
    assert len(outcome.project.walls) == 2
    assert "width of a polyline is not read" in said(outcome.imported)


def test_a_narrow_void_between_walls_is_no_wall(drawing):
    rooms = [box(0, 0, 10, 8), box(0.2, 0.2, 9.8, 0.75), box(0.2, 0.95, 9.8, 7.8)]
    assert centre_lines(imported(drawing(rooms))) == sorted([*RING_WALLS, (0.1, 0.85, 9.9, 0.85)])


@pytest.mark.filterwarnings("error")
def test_an_arc_of_endless_bulge_and_a_corner_off_by_nothing_print_no_warning(drawing):
    with pytest.raises(InputError, match="not a DXF"):
        run(drawing([[(0, 0, 1e308), (10, 0), (10, 8)]]))
    assert inside(np.array([[1.0, 1.0]]), ((0, 0), (10, 5e-324), (10, 8), (0, 8))).all()
