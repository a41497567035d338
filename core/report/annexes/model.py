"""The annexes of the model: its members, its modes, its members' forces, its reactions and its diagrams."""

from collections.abc import Iterator
from operator import attrgetter

from cortante.core.common.language import _
from cortante.core.common.messages import storeys_in_words
from cortante.core.geometry.grid_lines import GridLines, grid_lines
from cortante.core.report import charts
from cortante.core.report.blocks import Cell, Table, TableColumn
from cortante.core.report.document import Block, Paragraph
from cortante.core.report.drawing.building import PLANS_IN_THE_BODY, Drawings
from cortante.core.report.drawing.chart import illustration
from cortante.core.report.entered import input_table
from cortante.core.report.side_by_side import of_storeys
from cortante.core.report.tables.by_storey import storey_table
from cortante.core.report.tables.drift_checks import drift_columns
from cortante.core.report.tables.frame_forces import (
    brace_force_table,
)
from cortante.core.report.tables.member_forces import (
    column_force_table,
    hand_table,
    wall_force_table,
    wall_gravity_table,
)
from cortante.core.report.tables.modes import mode_table
from cortante.core.report.tables.reactions import reaction_table
from cortante.core.results import Results

_MODES_LISTED = 12
_MODES_DRAWN = 3


def model_input(results: Results, drawings: Drawings) -> Iterator[Block]:
    """The tables of members, with their places by grid line, and the plans that the description does not show."""
    project = results.project
    grid = grid_lines(project)
    if project.has_model:
        yield Paragraph(_("A place is named by the grid lines that cross at it, or else by its x and y in m."))
    yield input_table(_("Sections"), project.sections)
    yield input_table(_("Columns"), project.columns, grid)
    yield input_table(_("Beams"), project.beams, grid)
    yield input_table(_("Braces"), project.braces, grid)
    yield input_table(_("Walls"), project.walls, grid)
    yield input_table(_("Slabs"), project.slabs, grid)
    yield grid_table(grid)
    yield from drawings.plans[PLANS_IN_THE_BODY:]


def grid_table(grid: GridLines) -> Table:
    """Where each grid line is."""
    columns = [TableColumn(_("Line")), TableColumn("x", "m", 3), TableColumn("y", "m", 3)]
    rows: list[list[Cell]] = [[label, x, None] for label, x in grid.lettered.items()]
    rows += [[label, None, y] for label, y in grid.numbered.items()]
    return Table(_("Grid lines"), columns, rows)


def modes(results: Results) -> Iterator[Block]:
    """The first modes, and the model's scaled modal shears and drifts."""
    if not results.modes:
        return
    yield mode_table(results, _MODES_LISTED)
    if len(results.modes) > _MODES_LISTED:
        yield Paragraph(_("The analysis has {count} modes, and takes them all.", count=len(results.modes)))
    shapes = [charts.mode_shape(results, index) for index in range(min(_MODES_DRAWN, len(results.modes)))]
    yield illustration(_("Shapes of the first modes"), shapes)
    columns = [
        *of_storeys(results, TableColumn("V", "kN", 1), attrgetter("modal_shear_kN")),
        *drift_columns(results, "Δ/hp", "modal_drift_ratio"),
    ]
    yield storey_table(_("Modal shears and drifts of the model"), results.storeys, columns)


def member_forces(results: Results) -> Iterator[Block]:
    """The walls and braces of every storey, and the columns of the lowest. The hand method knows nothing of columns."""
    project = results.project
    if not project.has_model:
        return
    yield Paragraph(
        _(
            "V is under the forces F at the centres of mass. V/R, M/R and N/R are envelopes with accidental torsion. The modal forces, Vm/R, Mm/R and Nm/R, are the model's, raised to the scaled modal base shear where they fall short of it."
        )
    )
    for axis in results.directions:
        yield wall_force_table(results, axis)
    yield wall_gravity_table(results)
    from_the_roof = range(len(results.storeys))[::-1]
    for axis in results.directions:
        yield brace_force_table(_("Braces, forces in {axis}", axis=axis.upper()), results, axis, from_the_roof)
    if project.columns:
        lowest = storeys_in_words(results.storeys[0].name)
        yield Paragraph(_("The columns' forces are given at {storey}.", storey=lowest))
        for axis in results.directions:
            yield column_force_table(results, axis)
    else:
        yield hand_table(results)


def reactions(results: Results) -> Iterator[Block]:
    """What the design of the foundations starts from."""
    if results.project.has_model:
        yield reaction_table(results)


def diagrams(results: Results) -> Iterator[Block]:
    """Elevations with their forces and shapes."""
    if results.project.has_model:
        from cortante.core.report.annexes.diagrams import line_diagrams  # numpy loads only for a model

        yield from line_diagrams(results)
