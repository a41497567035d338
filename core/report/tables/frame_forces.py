"""The seismic forces in beams and braces, and the gravity forces in the members of a storey."""

from collections.abc import Sequence

from cortante.core.common.language import _
from cortante.core.geometry.grid_lines import GridLines, grid_lines
from cortante.core.member_results import BeamResult, Gravity, GravityBeam
from cortante.core.project.labels import row_kind
from cortante.core.project.records import Project
from cortante.core.report.blocks import Cell, Table, TableColumn, without_empty_columns
from cortante.core.report.grid_names import line_name, point_name
from cortante.core.results import Results


def beam_force_table(title: str, results: Results, axis: str, storey: int) -> Table:
    """The sizes of each span's forces, at the centres of its joints.

    NSR-10: over R, A.3.1.1, with the torsion of A.3.6.7 and the P-delta of A.6.2.3.2; modal forces, A.5.4.5.
    """
    grid = grid_lines(results.project)
    columns = [
        TableColumn(_("Span")),
        *_moments("M", "M1/R", "M2/R"),
        *_forces("V/R"),
        *_moments("Mm/R"),
        *_forces("Vm/R"),
    ]
    rows: list[list[Cell]] = []
    for beam in results.directions[axis].beams:
        if beam.storey == storey + 1:
            design = beam.design_moment_kNm or (None, None)
            modal = max(beam.modal_moment_kNm) if beam.modal_moment_kNm else None
            rows.append(
                [
                    _span_name(grid, beam),
                    max(beam.moment_kNm),
                    *design,
                    beam.design_shear_kN,
                    modal,
                    beam.modal_shear_kN,
                ]
            )
    note = _(
        "M is the greater end's under the forces F. M1/R and M2/R, at its two joints, and V/R are envelopes with accidental torsion. Mm/R and Vm/R are modal."
    )
    return without_empty_columns(Table(title, columns, rows, note))


def brace_force_table(title: str, results: Results, axis: str, storeys: Sequence[int]) -> Table:
    """The size of each brace's seismic force, beside its gravity forces. The clauses are those of the beams."""
    columns = [TableColumn(_("Brace")), TableColumn(_("Storey")), *_forces("N", "N/R", "Nm/R", "D", "L")]
    cases = (results.gravity.dead, results.gravity.live) if results.gravity else ()
    rows: list[list[Cell]] = []
    for index, brace in enumerate(results.directions[axis].braces):
        for storey in storeys:
            if brace.axial_kN[storey] is not None:
                seismic = [brace.axial_kN[storey], brace.design_axial_kN[storey], brace.modal_axial_kN[storey]]
                gravity = [case.braces[index].axial_kN[storey] for case in cases] or [None, None]
                rows.append([brace.name, results.storeys[storey].name, *seismic, *gravity])
    note = _(
        "N is under the forces at the centres of mass, N/R its envelope with accidental torsion, and Nm/R the modal one. Each acts in tension and in compression. In D and L, compression is positive."
    )
    return without_empty_columns(Table(title, columns, rows, note))


def beam_gravity_table(title: str, project: Project, gravity: Gravity, storey: int) -> Table:
    """Each span's moments and its greater shear, under the dead and the live load. No clause of NSR-10 gives them."""
    grid = grid_lines(project)
    columns = [TableColumn(_("Span")), TableColumn(_("Case")), *_moments("M1", "Mc", "M2"), *_forces("V")]
    rows: list[list[Cell]] = []
    for dead, live in zip(gravity.dead.beams, gravity.live.beams, strict=True):
        if dead.storey == storey + 1:
            rows.append([_span_name(grid, dead), "D", *dead.moment_kNm, max(dead.shear_kN)])
            rows.append([_span_name(grid, live), "L", *live.moment_kNm, max(live.shear_kN)])
    return Table(
        title, columns, rows, _("M1 and M2 are at the span's two joints, and Mc at its middle. Sagging is positive.")
    )


def upright_gravity_table(title: str, project: Project, gravity: Gravity, storey: int) -> Table:
    """The columns and walls, likewise."""
    grid = grid_lines(project)
    columns = [
        TableColumn(_("Name")),
        *_forces("N D", "V D"),
        *_moments("M D"),
        *_forces("N L", "V L"),
        *_moments("M L"),
    ]
    dead = gravity.dead
    live = gravity.live
    names = [line_name(grid, column.name, column.at_m) for column in dead.columns]
    names += [f"{row_kind('walls')} {wall.name}" for wall in dead.walls]
    rows: list[list[Cell]] = []
    for name, *cases in zip(names, dead.columns + dead.walls, live.columns + live.walls, strict=True):
        figures = [by_storey[storey] for case in cases for by_storey in (case.axial_kN, case.shear_kN, case.moment_kNm)]
        if figures[0] is not None:
            rows.append([name, *figures])
    note = _(
        "By the model's gravity analysis. N is at the foot, with compression positive, and M is the greater end's."
    )
    return Table(title, columns, rows, note)


def _span_name(grid: GridLines, beam: BeamResult | GravityBeam) -> str:
    return f"{point_name(grid, beam.from_m)} {point_name(grid, beam.to_m)}"


def _forces(*labels: str) -> list[TableColumn]:
    return [TableColumn(label, "kN", 1) for label in labels]


def _moments(*labels: str) -> list[TableColumn]:
    return [TableColumn(label, "kN·m", 1) for label in labels]
