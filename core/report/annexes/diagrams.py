"""The annex of the model's diagrams, line by line."""

import math
from collections.abc import Iterator

from cortante.core.common.language import _
from cortante.core.project.records import AXES
from cortante.core.report.diagrams.cases import DiagramCase, diagram_cases
from cortante.core.report.diagrams.elevation import elevation_of
from cortante.core.report.diagrams.picture import SHAPE, effect_title, largest
from cortante.core.report.diagrams.planes import Plane, planes_of
from cortante.core.report.document import Block, Illustration, Paragraph
from cortante.core.report.drawing.diagram import diagram_svg
from cortante.core.report.drawing.svg import document, joined, size_of
from cortante.core.report.widths import TEXT_WIDTH_PT
from cortante.core.results import Results

MOST_LINES = 2  # along each axis
_MODES_DRAWN = 3


def line_diagrams(results: Results) -> Iterator[Block]:
    """The lines that take most of the earthquake, under gravity and the earthquake along them, and the first modes."""
    yield Paragraph(
        _(
            "Moments are drawn on the side that they stretch, and compression is positive. Each member shows its largest figure, counted to the joints' centres: a beam's is in italics, over or under it. The earthquake is the forces F at the centres of mass, without accidental torsion. Shapes are exaggerated."
        )
    )
    cases = diagram_cases(results)
    every = planes_of(results.project)
    planes = _most_loaded(every, cases)
    if len(planes) < len(every):
        yield Paragraph(
            _(
                "Of {count} lines, the {drawn} that take most seismic shear are drawn.",
                count=len(every),
                drawn=len(planes),
            )
        )
    for plane in planes:
        keys = [key for key in ("dead", "live", plane.axis) if key in cases]
        svgs = []
        for key in keys:
            bars = elevation_of(plane, cases[key])
            effects = ["M", "V", "N", SHAPE] if key == plane.axis else ["M", "V", "N"]
            for effect in effects:
                if largest(bars, effect):
                    svgs.append(
                        diagram_svg(f"{cases[key].label}: {effect_title(effect)}", plane, bars, effect, results.storeys)
                    )
        yield from _in_rows(plane.name, svgs)
    modes = [case for case in cases.values() if case.is_mode][:_MODES_DRAWN]
    yield from _in_rows(_("Shapes of the first modes, in elevation"), [_mode(results, mode, planes) for mode in modes])


def _most_loaded(planes: list[Plane], cases: dict[str, DiagramCase]) -> list[Plane]:
    shears = [_shear(plane, cases[plane.axis]) for plane in planes]
    ranked = sorted(range(len(planes)), key=shears.__getitem__, reverse=True)
    chosen = []
    for axis in AXES:
        along = [index for index in ranked if planes[index].axis == axis]
        chosen += along[:MOST_LINES]
    return [planes[index] for index in sorted(chosen)]


def _shear(plane: Plane, case: DiagramCase) -> float:
    """In the lowest storey, to a tenth of a kN so that lines that are alike stay in their order."""
    shear = 0.0
    for bar in elevation_of(plane, case, storeys=1):
        if bar.member.kind == "brace":
            shear += abs(bar.forces["N"][0]) * abs(bar.end[0] - bar.start[0]) / math.dist(bar.start, bar.end)
        elif bar.member.kind != "beam":
            shear += abs(bar.forces["V"][0])
    return round(shear, 1)


def _mode(results: Results, mode: DiagramCase, planes: list[Plane]) -> str:
    """On the line that it moves most."""
    seen = [elevation_of(plane, mode) for plane in planes]
    sizes = [largest(bars, SHAPE) for bars in seen]
    most = sizes.index(max(sizes))
    return diagram_svg(f"{planes[most].name}: {mode.label}", planes[most], seen[most], SHAPE, results.storeys)


def _in_rows(caption: str, svgs: list[str]) -> Iterator[Illustration]:
    """As many as fit across the page. Each row is a page wide, or it would be enlarged to that."""
    rows: list[list[str]] = []
    for svg in svgs:
        if not rows or sum(size_of(each)[0] for each in (*rows[-1], svg)) > TEXT_WIDTH_PT + 1:
            rows.append([])
        rows[-1].append(svg)
    for row in rows:
        yield Illustration(caption, [joined([row, [document([], TEXT_WIDTH_PT, 1)]])])
