"""A whole regular frame from its grid."""

from itertools import accumulate
from typing import Annotated

from msgspec.structs import replace

from cortante.core.codes.nsr10.modulus import concrete_modulus
from cortante.core.common.language import N_, _
from cortante.core.common.text import fold
from cortante.core.project.fields import SIZE, Field, Point, Record, Series
from cortante.core.project.items import Superimposed
from cortante.core.project.members import Beam, Column, Material, Section, Slab, SlabLive
from cortante.core.project.records import Project
from cortante.core.project.validation import required

MODULI = (("4700", "4700·√f'c"), ("3900", "3900·√f'c"), ("lightweight", N_("Lightweight concrete: 0.043·w^1.5·√f'c")))
Strength = Annotated[float, Field("f'c", "The concrete's strength, which gives its modulus.", "C.8.5", (5, 150))]
ModulusRule = Annotated[str, Field("Modulus", "The formula for E, in MPa.", "C.8.5", choices=MODULI)]

_DENSITY_KG_M3 = 2400  # of normal concrete; only the lightweight formula for the modulus reads it
_GRID_DECIMALS = 6  # so that spans of 0.1 and 0.2 end at 0.3 exactly


class RegularFrame(Record, frozen=True):
    """A concrete frame on a rectangular grid, the same on every storey, with one section of column and one of beam."""

    spans_x_m: Annotated[
        Series,
        Field(
            "Spans along X",
            "The grid's spacings, separated by spaces: 6 6 3 6 6. Or 4x6, for four of 6 m.",
            "A.4.4.1",
            (0.5, 50),
        ),
    ] = ()
    spans_y_m: Annotated[
        Series, Field("Spans along Y", "The grid's spacings, separated by spaces: 4.5 4.5 3.5 4.", "A.4.4.1", (0.5, 50))
    ] = ()
    column_m: Annotated[
        Point | None,
        Field("Column", "Its size along X and along Y, in metres: 0.5 0.5. Or in centimetres: 50x50.", "A.4.4.1", SIZE),
    ] = None
    beam_m: Annotated[
        Point | None,
        Field("Beam", "Its width and depth, in metres: 0.35 0.5. Or in centimetres: 35x50.", "A.4.4.1", SIZE),
    ] = None
    slab_m: Annotated[
        float,
        Field(
            "Slab thickness",
            "Of a solid slab over the whole grid. Make it ribbed later, in the Slabs tab.",
            "B.3.1",
            SIZE,
        ),
    ] = 0.15
    superimposed_kPa: Superimposed = 4.6
    live_kPa: SlabLive = 1.8
    strength_MPa: Strength = 21.0
    modulus: ModulusRule = "4700"


def with_frame(project: Project, frame: RegularFrame) -> Project:
    """Replace the columns, beams, slabs and grid. Walls stay as they are, and so do other materials and sections."""
    xs = _grid_lines(required(frame, "spans_x_m", ()))
    ys = _grid_lines(required(frame, "spans_y_m", ()))
    modulus = concrete_modulus(frame.strength_MPa, frame.modulus, _DENSITY_KG_M3)
    concrete = Material(name=_concrete_name(project), elastic_modulus_MPa=round(modulus, 1), fc_MPa=frame.strength_MPa)
    column = _rectangle(_("Column"), required(frame, "column_m", ()), concrete)
    beam = _rectangle(_("Beam"), required(frame, "beam_m", ()), concrete)
    slab = Slab(
        outline_m=((xs[0], ys[0]), (xs[-1], ys[0]), (xs[-1], ys[-1]), (xs[0], ys[-1])),
        material=concrete.name,
        thickness_m=frame.slab_m,
        superimposed_kPa=frame.superimposed_kPa,
        live_kPa=frame.live_kPa,
    )
    other_materials = [old for old in project.materials if fold(old.name) != fold(concrete.name)]
    other_sections = [old for old in project.sections if fold(old.name) not in (fold(column.name), fold(beam.name))]
    return replace(
        project,
        materials=(concrete, *other_materials),
        sections=(column, beam, *other_sections),
        columns=_columns(xs, ys, column),
        beams=_beams(xs, ys, beam),
        slabs=(slab,),
        grid=(),
    )


def _grid_lines(spans_m: Series) -> list[float]:
    """Where the grid's lines are, in m from the first."""
    return [round(position, _GRID_DECIMALS) for position in accumulate(spans_m, initial=0.0)]


def _concrete_name(project: Project) -> str:
    """A name that no wall's material has, because the frame's concrete replaces the material of its name."""
    of_walls = {fold(wall.material) for wall in project.walls if wall.material}
    if fold(_("Concrete")) not in of_walls:
        return _("Concrete")
    stem = _("Frame concrete")
    name = stem
    number = 1
    while fold(name) in of_walls:
        number += 1
        name = f"{stem} {number}"
    return name


def _rectangle(name: str, size_m: Point, material: Material) -> Section:
    return Section(name=name, material=material.name, shape="rectangle", width_m=size_m[0], depth_m=size_m[1])


def _columns(xs: list[float], ys: list[float], section: Section) -> tuple[Column, ...]:
    """A column at every crossing of the grid. Those on one line along X share a record."""
    columns = []
    for y in ys:
        crossings = tuple((x, y) for x in xs)
        columns.append(Column(at_m=crossings, section=section.name))
    return tuple(columns)


def _beams(xs: list[float], ys: list[float], section: Section) -> tuple[Beam, ...]:
    """A beam from end to end of every grid line."""
    along_x = [Beam(from_m=(xs[0], y), to_m=(xs[-1], y), section=section.name) for y in ys]
    along_y = [Beam(from_m=(x, ys[0]), to_m=(x, ys[-1]), section=section.name) for x in xs]
    return (*along_x, *along_y)
