"""What was entered, as the report and the comparison show it."""

from collections.abc import Sequence

from cortante.core.codes import design_code
from cortante.core.common.errors import FieldPath
from cortante.core.common.language import _
from cortante.core.common.text import fold, printable
from cortante.core.common.units import heading
from cortante.core.project.entry import value_text
from cortante.core.project.fields import FieldSpec, Record, keys_of
from cortante.core.project.paths import dotted, get, key_at
from cortante.core.project.records import AXES, Project
from cortante.core.report.blocks import Cell, Table, TableColumn, table_of
from cortante.core.results import HAZARD_ZONES, Results


def input_label(path: FieldPath, key: FieldSpec) -> str:
    label = _(key.field.label)
    return heading(f"{label} {str(path[0]).upper()}" if path[0] in AXES else label, key.unit)


def described(project: Project, key: FieldSpec, value: object) -> str:
    """A value with the code's description of it, where it is one of the code's choices."""
    if isinstance(value, str) and not key.field.choices:
        for choice in design_code(project.code).choices(project, key.name):
            if fold(choice.value) == fold(value):
                return (
                    choice.description
                    if key.name in ("ground", "kind", "anchor")
                    else f"{choice.value} · {choice.description}"
                )
    return value_text(key, value)


def parameters(project: Project) -> dict[str, str]:
    """The parameters that differ from a blank project's, by label."""
    code, blank = design_code(project.code), Project()
    found = {_("Code"): project.code}
    for name in (
        *code.main_inputs,
        *code.override_inputs,
        *code.design_inputs,
        "building.irregularities",
        "building.waived",
        "x.modal_base_shear_kN",
        "y.modal_base_shear_kN",
        "x.drifts.includes_p_delta",
        "y.drifts.includes_p_delta",
        "weigh",
    ):
        path = dotted(name)
        if (value := get(project, path)) != get(blank, path):
            key = key_at(Project, path)
            found[input_label(path, key)] = described(project, key, value)
    return found


def parameter_table(results: Results) -> Table:
    found, site = parameters(results.project), results.site
    if site.municipality:
        found[_("Municipality")] = printable(
            ", ".join(dict.fromkeys(filter(None, (site.municipality, site.department))))
        )
    if site.hazard_zone:
        found[_("Hazard zone")] = _(HAZARD_ZONES[site.hazard_zone])
    if results.project.site.layers:
        found[_("Soil profile")] = _("{profile}, from the borehole", profile=site.soil)
    found |= _assumed_systems(results)
    return Table(_("Parameters"), [TableColumn(_("Parameter")), TableColumn(_("Value"))], list(found.items()))


def _assumed_systems(results: Results) -> dict[str, str]:
    """The systems taken where none is chosen, by label. Walls in the model may make the two directions differ."""
    project = results.project
    key = key_at(Project, ("building", "system"))
    assumed = {
        axis: described(project, key, direction.system)
        for axis, direction in results.directions.items()
        if direction.system and not (project.building.system or project.direction(axis).system)
    }
    label = _("Structural system")
    if len(set(assumed.values())) == 1:
        return {label: next(iter(assumed.values()))}
    return {f"{label} {axis.upper()}": system for axis, system in assumed.items()}


def record_table(title: str, rows: Sequence[Record], names: Sequence[str] = ()) -> Table:
    """A table of the project, without the columns that no row fills. A default that counts, such as ν, is shown."""
    columns: list[tuple[TableColumn, Sequence[Cell]]] = []
    for row in rows[:1]:
        keys, blank = keys_of(type(row)), type(row)()
        for key in map(keys.__getitem__, names or keys):
            if any(
                getattr(other, key.name) not in (None, "", (), 0)
                or getattr(other, key.name) != getattr(blank, key.name)
                for other in rows
            ):
                columns.append(
                    (
                        TableColumn(_(key.field.label), key.unit),
                        [value_text(key, getattr(other, key.name)) for other in rows],
                    )
                )
    return table_of(title, columns)
