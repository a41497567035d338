"""What the base applies to the structure, for the design of the foundations."""

from collections.abc import Iterator

from cortante.core.codes import design_code
from cortante.core.common.language import _
from cortante.core.geometry.grid_lines import grid_lines
from cortante.core.member_results import Vector
from cortante.core.project.labels import row_kind
from cortante.core.report.blocks import Cell, Table, TableColumn
from cortante.core.report.grid_names import line_name
from cortante.core.results import Results

_Case = tuple[str, Vector | None, Vector | None]


def reaction_table(results: Results) -> Table:
    """Each support under each case, unfactored.

    NSR-10: E, A.4.4.1; E/R, A.3.1.1, with the torsion of A.3.6.7 and the P-delta of A.6.2.3.2; modal, A.5.4.5.
    """
    columns = [TableColumn(_("Support")), TableColumn("x", "m", 2), TableColumn("y", "m", 2), TableColumn(_("Case"))]
    columns += [TableColumn(label, "kN", 1) for label in ("Fx", "Fy", "Fz")]
    columns += [TableColumn(label, "kN·m", 1) for label in ("Mx", "My", "Mz")]
    grid = grid_lines(results.project)
    rows: list[list[Cell]] = []
    for index, support in enumerate(results.directions["x"].reactions):
        name = f"{row_kind(support.kind + 's')} {support.name}"
        if support.kind == "column":
            name = line_name(grid, support.name, support.at_m)
        for case, force, moment in _cases(results, index):
            if force and moment:
                rows.append([name, *support.at_m, case, *force, *moment])
    return Table(_("Reactions"), columns, rows, _note(results))


def _note(results: Results) -> str:
    """What each case is. Whoever gets the table has nothing else."""
    sentences = [_("Unfactored forces on the structure, with Z up; a wall's are about its midpoint.")]
    if results.gravity:
        sentences.append(_("D is the dead load and L the whole live load."))
    else:
        sentences.append(_("Gravity is missing, as the model has no slab and no line load."))
    if design_code(results.code).forces_are_reduced:
        sentences.append(_("Ex and Ey are under the code's forces, which are already reduced, and act either way."))
    else:
        sentences.append(_("Ex and Ey are under the elastic forces, not over R, and act either way."))
    sentences.append(
        _("Those marked ± are design sizes, reduced and with P-delta: static with accidental torsion, or modal.")
    )
    return " ".join(sentences)


def _cases(results: Results, index: int) -> Iterator[_Case]:
    if results.gravity:
        for label, case in (("D", results.gravity.dead), ("L", results.gravity.live)):
            yield label, case.reactions[index].force_kN, case.reactions[index].moment_kNm
    for axis, direction in results.directions.items():
        reaction = direction.reactions[index]
        yield f"E{axis}", reaction.force_kN, reaction.moment_kNm
        yield f"±E{axis}/R", reaction.design_force_kN, reaction.design_moment_kNm
        yield _("±E{axis}/R modal", axis=axis), reaction.modal_force_kN, reaction.modal_moment_kNm
