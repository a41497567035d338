"""The inputs by which variants are compared."""

from cortante.core.common.errors import FieldPath
from cortante.core.common.numbers import brief
from cortante.core.project.entry import value_text
from cortante.core.project.fields import Record, keys_of
from cortante.core.project.labels import place_label
from cortante.core.project.paths import get
from cortante.core.project.records import Project
from cortante.core.report.inputs import parameters
from cortante.core.results import Results

_NOT_COMPARED = ("project", "code", "other_codes", "recorded")


def compared_inputs(results: Results) -> dict[str, str]:
    """A variant's parameters, its Aa and Av, and every value in its tables, as text by label."""
    by_label = parameters(results.project)
    if results.site.aa:
        by_label["Aa"] = brief(results.site.aa)
    if results.site.av:
        by_label["Av"] = brief(results.site.av)
    return by_label | _table_values(results.project, (), in_row=False)


def _table_values(project: Project, path: FieldPath, in_row: bool) -> dict[str, str]:
    """The values under a record, each labelled by its place. Rows go by number, as a variant may rename one.

    The values of the project itself and of its first tables, such as the site, are parameters, and are left out.
    Those of a row, or of a table within a table, are `in_row`.
    """
    by_label: dict[str, str] = {}
    record: Record = get(project, path)
    blank = type(record)()
    for name, key in keys_of(type(record)).items():
        value = getattr(record, name)
        if name in _NOT_COMPARED or value == getattr(blank, name):
            continue
        if isinstance(value, Record):
            by_label |= _table_values(project, (*path, name), in_row=bool(path))
        elif isinstance(value, tuple) and isinstance(value[0], Record):
            for index in range(len(value)):
                by_label |= _table_values(project, (*path, name, index), in_row=True)
        elif in_row and key.field.label:
            by_label[place_label(project, (*path, name), by_name=False)] = value_text(key, value)
    return by_label
