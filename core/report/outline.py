"""The calculation report, section by section, whatever its format."""

from collections.abc import Iterable, Iterator

from cortante.core.codes import design_code
from cortante.core.common.language import _
from cortante.core.common.text import printable
from cortante.core.project.records import AXES
from cortante.core.report import charts
from cortante.core.report.blocks import Block, Bullets, Charts, Heading, Paragraph, Report, Steps, Table
from cortante.core.report.cover import cover, headline, imprint, signature
from cortante.core.report.inputs import parameter_table, record_table
from cortante.core.report.tables.checks import checks_table
from cortante.core.report.tables.combinations import combination_table
from cortante.core.report.tables.drift import drift_table, point_drift_table
from cortante.core.report.tables.floor_actions import floor_action_table
from cortante.core.report.tables.forces import force_table
from cortante.core.report.tables.irregularities import irregularity_table
from cortante.core.report.tables.members import hand_method_table, member_table
from cortante.core.report.tables.modes import mode_table
from cortante.core.report.tables.nonstructural import carried_element_table
from cortante.core.report.tables.origins import origin_table
from cortante.core.report.tables.period import round_displacement_table, rounds_table
from cortante.core.report.tables.pushover import pushover_table
from cortante.core.report.tables.quantities import quantity_table
from cortante.core.report.tables.summary import summary_table
from cortante.core.report.tables.take_off import item_tables
from cortante.core.report.tables.torsion import torsion_table
from cortante.core.report.tables.weights import weight_by_kind_table, weight_table
from cortante.core.results import Results

_MODES_LISTED = 12
_MODES_DRAWN = 3
_LOWEST_STOREY = 0


def calculation_report(results: Results) -> Report:
    """The report that the engineer signs. A section with nothing to show is left out."""
    blocks = [
        *_section(_("Summary and checks"), _summary(results)),
        *_section(_("Site and spectrum"), _site(results)),
        *_section(_("Seismic weight"), _weights(results)),
        *_section(_("Structural model"), _model(results)),
        *_section(_("Forces in {axis}", axis="X"), _forces(results, "x")),
        *_section(_("Forces in {axis}", axis="Y"), _forces(results, "y")),
        *_section(_("Diagrams"), [Charts(charts.force_diagrams(results))]),
        *_section(_("Drift, stability and torsion"), _drift_and_torsion(results)),
        *_section(_("Walls and columns"), _members(results)),
        *_section(_("Floors and carried elements"), _floors(results)),
        *_section(_("Pushover assessment"), _pushover(results)),
        *_section(_("Load combinations"), _combinations(results)),
        *_section(_("Quantities and cost"), [quantity_table(results)]),
    ]
    return Report(
        title=printable(results.project.project.name) or _("Untitled project"),
        subject=_("Seismic calculation report"),
        cover=cover(results),
        headline=headline(results),
        blocks=blocks,
        signature=signature(results),
        imprint=imprint(),
    )


def _section(title: str, blocks: Iterable[Block]) -> list[Block]:
    kept = [block for block in blocks if _has_content(block)]
    if not kept:
        return []
    return [Heading(title), *kept]


def _has_content(block: Block) -> bool:
    match block:
        case Heading(text) | Paragraph(text):
            return bool(text)
        case Bullets(entries):
            return bool(entries)
        case Steps(steps):
            return bool(steps)
        case Table():
            return bool(block.rows) and len(block.columns) > 1  # the first column only names the rows
        case Charts():
            return any(series.style == "line" for chart in block.charts for series in chart.series)


def _summary(results: Results) -> Iterator[Block]:
    for line in results.project.project.notes.splitlines():
        yield Paragraph(printable(line))
    yield summary_table(results)
    yield checks_table(results)
    yield irregularity_table(results)
    if results.warnings:
        yield Heading(_("Warnings"), level=2)
        yield Bullets(results.warnings)


def _site(results: Results) -> Iterator[Block]:
    site = results.project.site
    yield parameter_table(results)
    yield record_table(_("Borehole"), site.layers)
    yield from _whole_building_steps(results, direction="")
    yield Charts([charts.spectrum(results)])
    yield record_table(_("Site study"), site.spectrum)


def _weights(results: Results) -> Iterator[Block]:
    yield weight_table(results.storeys)
    yield Steps([step for step in results.steps if not step.direction and step.storey is not None])
    if any(floor.by_kind_kN for floor in results.storeys):
        yield weight_by_kind_table(results.storeys)
    if results.project.items:
        yield Paragraph(_("W is what the item adds to each of its floors; /m is for each metre of storey height."))
        yield from item_tables(results.project.items)


def _model(results: Results) -> Iterator[Block]:
    project = results.project
    if project.has_model:
        assumptions = _(
            "Linear elastic and fixed at the base, with rigid diaphragms and Timoshenko members between centre lines. Walls that touch form no flanges, and slabs add no stiffness."
        )
        yield Paragraph(assumptions)
    yield record_table(_("Materials"), project.materials)
    yield record_table(_("Sections"), project.sections)
    yield record_table(_("Columns"), project.columns)
    yield record_table(_("Beams"), project.beams)
    yield record_table(_("Walls"), project.walls)
    yield record_table(_("Slabs"), project.slabs)
    yield mode_table(results, _MODES_LISTED)
    drawn = min(_MODES_DRAWN, len(results.modes))
    yield Charts([charts.mode_shape(results, index) for index in range(drawn)])


def _forces(results: Results, axis: str) -> Iterator[Block]:
    yield rounds_table(results, axis)
    for index in range(len(results.directions[axis].rounds)):
        yield round_displacement_table(results, axis, index)
    yield from _whole_building_steps(results, direction=axis)
    yield force_table(results, axis, beside=True)
    # One storey is worked in full; the tables give the same figures for the others.
    name = printable(results.storeys[_LOWEST_STOREY].name)
    yield Heading(_("Storey {name}, worked in full", name=name), level=2)
    yield Steps([step for step in results.steps if step.direction == axis and step.storey == _LOWEST_STOREY])


def _whole_building_steps(results: Results, direction: str) -> Iterator[Block]:
    """The steps that belong to no one storey. Those of the site have no direction either."""
    steps = [step for step in results.steps if step.direction == direction and step.storey is None]
    yield origin_table(steps)
    yield Steps([step for step in steps if step.template])


def _drift_and_torsion(results: Results) -> Iterator[Block]:
    diagrams = [charts.deflection(results), charts.drift(results)]
    yield Charts([chart for chart in diagrams if chart.series])
    for axis in AXES:
        yield drift_table(results, axis)
        if results.project.direction(axis).points:
            yield point_drift_table(results, axis)
        yield torsion_table(results, axis)
    for note in _drift_and_torsion_notes(results):
        yield Paragraph(_(note))


def _drift_and_torsion_notes(results: Results) -> Iterator[str]:
    """The clauses behind the factors that are inside the drifts and the torques, where the report has any."""
    terms = design_code(results.code).terms
    storeys = [storey for direction in results.directions.values() for storey in direction.storeys]
    if any(storey.drift_ratio is not None for storey in storeys):
        yield from terms.drift_notes
    if terms.torsion_note and any(storey.accidental_torque_kNm is not None for storey in storeys):
        yield terms.torsion_note


def _members(results: Results) -> Iterator[Block]:
    """The walls of every storey. The hand method and the columns are given for the lowest only."""
    for axis, direction in results.directions.items():
        for storey, floor in enumerate(results.storeys):
            title = _("Walls, forces in {axis}, storey {storey}", axis=axis.upper(), storey=floor.name)
            yield member_table(title, direction.walls, storey)
            if storey == _LOWEST_STOREY:
                yield hand_method_table(results, axis, storey)
                title = _("Columns, forces in {axis}, storey {storey}", axis=axis.upper(), storey=floor.name)
                yield member_table(title, direction.columns, storey)


def _floors(results: Results) -> Iterator[Block]:
    for axis in AXES:
        yield floor_action_table(results, axis)
    yield carried_element_table(results)


def _pushover(results: Results) -> Iterator[Block]:
    for axis in AXES:
        yield pushover_table(results, axis)
        yield Charts(charts.pushover(results, axis))


def _combinations(results: Results) -> Iterator[Block]:
    yield combination_table(results)
    note = design_code(results.code).terms.shear_sets_note
    if note and any(combination.group == "column_shear" for combination in results.combinations):
        yield Paragraph(_(note))
