"""What was entered, as text for the screens, the report and the comparison."""

from collections.abc import Iterator, Sequence
from typing import Any

from cortante.core.codes import design_code
from cortante.core.common.errors import FieldPath
from cortante.core.common.language import _
from cortante.core.common.text import fold, printable
from cortante.core.common.units import heading
from cortante.core.project.entry import value_text
from cortante.core.project.fields import FieldSpec, Record, keys_of
from cortante.core.project.members import ModelOptions
from cortante.core.project.paths import dotted, get, key_at
from cortante.core.project.records import AXES, Project
from cortante.core.report.blocks import FilledColumn, Table, TableColumn, table_of
from cortante.core.results import HAZARD_ZONES, Results, SiteResult

# These are listed after the inputs that the code names as its own.
_INPUTS_OF_EVERY_CODE = (
    "building.irregularities",
    "building.waived",
    "x.modal_base_shear_kN",
    "y.modal_base_shear_kN",
    "x.drifts.includes_p_delta",
    "y.drifts.includes_p_delta",
    "weigh",
)
# The choices for these keys have the program's own names, which would tell the reader nothing.
_SHOWN_BY_DESCRIPTION_ONLY = ("ground", "kind", "anchor", "system")
_EMPTY_VALUES = (None, "", (), 0)


def input_label(path: FieldPath, key: FieldSpec) -> str:
    """An input's name with its unit, and with X or Y if it belongs to a direction."""
    label = _(key.field.label)
    table = str(path[0])
    if table in AXES:
        label += f" {table.upper()}"
    return heading(label, key.unit)


def described(project: Project, key: FieldSpec, value: object) -> str:
    """A value with the code's description of it, where it is one of the code's choices."""
    if not isinstance(value, str) or key.field.choices:
        return value_text(key, value)
    for choice in design_code(project.code).choices(project, key.name):
        if fold(choice.value) != fold(value):
            continue
        if key.name in _SHOWN_BY_DESCRIPTION_ONLY:
            return choice.description
        return f"{choice.value} · {choice.description}"
    return value_text(key, value)


def place_name(site: SiteResult) -> str:
    """The municipality and its department. A name that both have is given once."""
    names = [name for name in (site.municipality, site.department) if name]
    return ", ".join(dict.fromkeys(names))


def parameters(project: Project) -> dict[str, str]:
    """The parameters that differ from a blank project's, by label."""
    code = design_code(project.code)
    blank = Project()
    by_label = {_("Code"): project.code}
    for name in (*code.main_inputs, *code.override_inputs, *code.design_inputs, *_INPUTS_OF_EVERY_CODE):
        path = dotted(name)
        value = get(project, path)
        if value != get(blank, path):
            key = key_at(Project, path)
            by_label[input_label(path, key)] = described(project, key, value)
    return by_label | _model_options(project)


def _model_options(project: Project) -> dict[str, str]:
    """Every new project says that its walls are joined, which means nothing until it has some."""
    given = {
        "joined_walls": project.walls and project.model.joined_walls is not None,
        "rigid_zone_factor": project.model.rigid_zone_factor,
    }
    keys = [keys_of(ModelOptions)[name] for name, counts in given.items() if counts]
    return {_(key.field.label): value_text(key, getattr(project.model, key.name)) for key in keys}


def parameter_table(results: Results) -> Table:
    """The parameters that were entered, with what follows from them.

    NSR-10: hazard zone, A.2.3; soil profile, A.2.4; use group, A.2.5; microzone, A.2.9; structural system, A.3.2.
    """
    site = results.site
    by_label = parameters(results.project)
    if site.municipality:
        by_label[_("Municipality")] = printable(place_name(site))
    if site.hazard_zone:
        by_label[_("Hazard zone")] = _(HAZARD_ZONES[site.hazard_zone])
    if results.project.site.layers:
        by_label[_("Soil profile")] = _("{profile}, from the borehole", profile=site.soil)
    by_label |= _assumed_systems(results)
    return Table(_("Parameters"), [TableColumn(_("Parameter")), TableColumn(_("Value"))], list(by_label.items()))


def _assumed_systems(results: Results) -> dict[str, str]:
    """The systems taken where none is chosen, by label. Walls in the model may make the two directions differ."""
    project = results.project
    key = key_at(Project, ("building", "system"))
    by_axis = {}
    for axis, direction in results.directions.items():
        chosen = project.building.system or project.direction(axis).system
        if direction.system and not chosen:
            by_axis[axis] = described(project, key, direction.system)
    label = _("Structural system")
    systems = set(by_axis.values())
    if len(systems) == 1:
        return {label: systems.pop()}
    return {f"{label} {axis.upper()}": system for axis, system in by_axis.items()}


def record_table(title: str, rows: Sequence[Record], names: Sequence[str] = ()) -> Table:
    """A table of the project file as text. `names` picks and orders its keys."""
    columns: list[FilledColumn] = []
    for key, values in filled_keys(rows, names):
        columns.append((TableColumn(_(key.field.label), key.unit), [value_text(key, value) for value in values]))
    return table_of(title, columns)


def filled_keys(rows: Sequence[Record], names: Sequence[str] = ()) -> Iterator[tuple[FieldSpec, list[Any]]]:
    """Each key that some row fills, with every row's value."""
    if not rows:
        return
    record_type = type(rows[0])
    keys = keys_of(record_type)
    blank = record_type()
    for name in names or keys:
        values = [getattr(row, name) for row in rows]
        if any(_is_filled(value, getattr(blank, name)) for value in values):
            yield keys[name], values


def _is_filled(value: object, default: object) -> bool:
    """A default that counts, such as ν, is shown too."""
    return value != default or value not in _EMPTY_VALUES
