"""A whole regular frame from its grid."""

from itertools import accumulate, chain, count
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


class RegularFrame(Record, frozen=True):
    spans_x_m: Annotated[
        Series, Field("Spans along X", "The grid's spacings, separated by spaces: 6 6 3 6 6.", "A.4.4.1", (0.5, 50))
    ] = ()
    spans_y_m: Annotated[
        Series, Field("Spans along Y", "The grid's spacings, separated by spaces: 4.5 4.5 3.5 4.", "A.4.4.1", (0.5, 50))
    ] = ()
    column_m: Annotated[
        Point | None, Field("Column", "Its size along X and along Y, with a space between: 0.5 0.5.", "A.4.4.1", SIZE)
    ] = None
    beam_m: Annotated[
        Point | None, Field("Beam", "Its width and depth, with a space between: 0.35 0.5.", "A.4.4.1", SIZE)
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
    """Replace the columns, beams and slabs. Walls stay as they are, and so do other materials and sections."""
    xs, ys = (
        [round(at, 6) for at in accumulate(required(frame, key, ()), initial=0.0)] for key in ("spans_x_m", "spans_y_m")
    )
    used = {fold(wall.material or "") for wall in project.walls}
    names = chain((_("Concrete"), _("Frame concrete")), (f"{_('Frame concrete')} {number}" for number in count(2)))
    name = next(name for name in names if fold(name) not in used)
    material = Material(
        name=name, elastic_modulus_MPa=round(concrete_modulus(frame.strength_MPa, frame.modulus, 2400), 1)
    )
    sections = tuple(
        Section(
            name=label,
            material=name,
            shape="rectangle",
            width_m=required(frame, key, ())[0],
            depth_m=getattr(frame, key)[1],
        )
        for label, key in ((_("Column"), "column_m"), (_("Beam"), "beam_m"))
    )
    replaced = {fold(section.name) for section in sections}
    lines = [((xs[0], y), (xs[-1], y)) for y in ys] + [((x, ys[0]), (x, ys[-1])) for x in xs]
    outline = ((xs[0], ys[0]), (xs[-1], ys[0]), (xs[-1], ys[-1]), (xs[0], ys[-1]))
    return replace(
        project,
        materials=(material, *(old for old in project.materials if fold(old.name) != fold(name))),
        sections=(*sections, *(old for old in project.sections if fold(old.name) not in replaced)),
        columns=tuple(Column(at_m=tuple((x, y) for x in xs), section=sections[0].name) for y in ys),
        beams=tuple(Beam(from_m=start, to_m=end, section=sections[1].name) for start, end in lines),
        slabs=(
            Slab(
                outline_m=outline,
                material=name,
                thickness_m=frame.slab_m,
                superimposed_kPa=frame.superimposed_kPa,
                live_kPa=frame.live_kPa,
            ),
        ),
    )
