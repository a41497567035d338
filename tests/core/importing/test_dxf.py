"""Walls and slabs from a drawing."""

import ezdxf
import pytest

from cortante.core import InputError
from tests.buildings import building
from tests.core.importing.reading import asked, run
from tests.core.models import MATERIALS


def test_walls_and_a_slab_with_its_opening(tmp_path):
    drawing = ezdxf.new(units=4)  # mm
    space = drawing.modelspace()
    for layer, (x0, y0, x1, y1) in (
        ("Muros", (0, -75, 4000, 75)),
        ("Losa", (0, 0, 6000, 4000)),
        ("Losa", (1000, 1000, 2000, 2000)),
    ):
        space.add_lwpolyline([(x0, y0), (x1, y0), (x1, y1), (x0, y1)], close=True, dxfattribs={"layer": layer})
    space.add_line((0, 500), (0, 4000), dxfattribs={"layer": "Muros"})
    path = tmp_path / "plan.dxf"
    drawing.saveas(path)
    project = building(materials=MATERIALS)
    assert asked([path], project) == "wall-layer"

    project = run(
        [path], project, wall_layer="muros", slab_layer="losa", wall_thickness="0,12", slab_thickness="0.1"
    ).project
    walls = [(sorted([wall.from_m, wall.to_m]), wall.thickness_m) for wall in project.walls]
    assert walls == [([(0, 0), (4, 0)], 0.15), ([(0, 0.5), (0, 4)], 0.12)]
    (slab,) = project.slabs
    assert (slab.outline_m[2], slab.openings_m[0][2]) == ((6, 4), (2, 2))


def test_what_is_not_a_drawing(tmp_path):
    path = tmp_path / "plan.dxf"
    path.write_bytes(b"AC1027\x00\x01")
    with pytest.raises(InputError, match="not a DXF"):
        run([path])
