"""The calculation report, whatever its format."""

from collections.abc import Iterable, Iterator
from datetime import date

from cortante.core.common.language import _
from cortante.core.common.shipped import version
from cortante.core.common.steps import Step
from cortante.core.common.text import printable
from cortante.core.common.units import quantity
from cortante.core.project.records import AXES
from cortante.core.report import charts, inputs, storey_tables, tables
from cortante.core.report.blocks import Block, Bullets, Charts, Heading, Paragraph, Report, Steps, Table, TableColumn
from cortante.core.report.take_off import item_tables
from cortante.core.results import Results

MODES_SHOWN = 12


def imprint() -> str:
    return f"Cortante {version()} · {date.today()}"


def calculation_report(results: Results) -> Report:
    details, site = results.project.project, results.site
    engineer, architect = (
        _professional(details.engineer, details.engineer_licence),
        _professional(details.architect, details.architect_licence),
    )
    place = ", ".join(dict.fromkeys(filter(None, (site.municipality, site.department))))
    cover = [
        (_("Municipality"), place),
        (_("Code"), results.code),
        (_("Engineer"), engineer),
        (_("Architect"), architect),
        (_("Date"), str(date.today())),
    ]
    symbol = "V0" if results.elastic_spectrum else "Vs"
    headline = [
        (
            _("{count} storeys", count=len(results.storeys)) if len(results.storeys) > 1 else _("One storey"),
            quantity(results.height_m, "m", 2),
        ),
        (_("Seismic weight"), quantity(results.weight_kN, "kN", 1)),
        *(
            (f"{symbol} {axis.upper()}", quantity(direction.base_shear_kN, "kN", 1))
            for axis, direction in results.directions.items()
        ),
    ]
    sections = (
        (_("Summary and checks"), _summary(results)),
        (_("Site and spectrum"), _site(results)),
        (_("Seismic weight"), _weights(results)),
        (_("Structural model"), _model(results)),
        *((_("Forces in {axis}", axis=axis.upper()), _direction(results, axis)) for axis in AXES),
        (_("Diagrams"), [Charts(charts.force_diagrams(results))]),
        (_("Drift, stability and torsion"), _response(results)),
        (_("Walls and columns"), _members(results)),
        (
            _("Floors and carried elements"),
            [*(storey_tables.floor_actions(results, axis) for axis in AXES), tables.elements(results)],
        ),
        (_("Pushover assessment"), _pushover(results)),
        (_("Load combinations"), [tables.combinations(results)]),
        (_("Quantities and cost"), [tables.quantities(results)]),
    )
    return Report(
        title=printable(details.name) or _("Untitled project"),
        subject=_("Seismic calculation report"),
        cover=[(label, printable(value)) for label, value in cover if value],
        headline=headline,
        blocks=[block for title, blocks in sections for block in _section(title, blocks)],
        signature=[
            _("The engineer who signs has reviewed these figures, and remains responsible for them."),
            printable(details.engineer) or _("Engineer"),
            _("Licence {number}", number=printable(details.engineer_licence) or "_" * 20),
        ],
        imprint=imprint(),
    )


def _professional(name: str, licence: str) -> str:
    return " · ".join(filter(None, (name, licence and _("Licence {number}", number=licence))))


def _section(title: str, blocks: Iterable[Block]) -> list[Block]:
    kept = [block for block in blocks if _has_content(block)]
    return [Heading(title), *kept] if kept else []


def _has_content(block: Block) -> bool:
    if isinstance(block, Table):
        return bool(block.rows) and len(block.columns) > 1
    if isinstance(block, Charts):
        return any(line.style == "line" for chart in block.charts for line in chart.series)
    return bool(block[0])


def _steps(results: Results, axis: str) -> Iterator[Block]:
    steps = [step for step in results.steps if step.direction == axis and step.storey is None]
    given = [[_(step.title), step.symbol, step.result, step.origin, step.clause] for step in steps if not step.template]
    yield Table(
        _("Figures and their origin"),
        [
            TableColumn(""),
            TableColumn(""),
            TableColumn(_("Value"), decimals=3),
            TableColumn(_("Origin")),
            TableColumn(_("Clause")),
        ],
        given,
    )
    yield Steps([step for step in steps if step.template])


def _worked_storey(results: Results, axis: str) -> Iterator[Block]:
    """One storey in full; the tables give the same figures for the others."""
    steps: list[Step] = [step for step in results.steps if step.direction == axis and step.storey == 0]
    yield Heading(_("Storey {name}, worked in full", name=printable(results.storeys[0].name)), 2)
    yield Steps(steps)


def _summary(results: Results) -> Iterator[Block]:
    yield from (Paragraph(printable(line)) for line in results.project.project.notes.splitlines())
    yield tables.summary(results)
    yield tables.checks(results)
    yield tables.irregularities(results)
    if results.warnings:
        yield Heading(_("Warnings"), 2)
        yield Bullets(results.warnings)


def _site(results: Results) -> Iterator[Block]:
    yield inputs.parameter_table(results)
    yield inputs.record_table(_("Borehole"), results.project.site.layers)
    yield from _steps(results, "")
    yield Charts([charts.spectrum(results)])
    yield inputs.record_table(_("Site study"), results.project.site.spectrum)


def _weights(results: Results) -> Iterator[Block]:
    yield storey_tables.weights(results.storeys)
    yield Steps([step for step in results.steps if not step.direction and step.storey is not None])
    if any(floor.by_kind_kN for floor in results.storeys):
        yield storey_tables.subtotals(results.storeys)
    if items := results.project.items:
        yield Paragraph(_("W is what the item adds to each of its floors; /m is for each metre of storey height."))
        yield from item_tables(items)


def _model(results: Results) -> Iterator[Block]:
    project = results.project
    if project.has_model:
        yield Paragraph(
            _(
                "Linear elastic and fixed at the base, with rigid diaphragms and Timoshenko members between centre lines. Walls that touch form no flanges, and slabs add no stiffness."
            )
        )
    for title, name in (
        (_("Materials"), "materials"),
        (_("Sections"), "sections"),
        (_("Columns"), "columns"),
        (_("Beams"), "beams"),
        (_("Walls"), "walls"),
        (_("Slabs"), "slabs"),
    ):
        yield inputs.record_table(title, getattr(project, name))
    yield tables.modes(results, MODES_SHOWN)
    yield Charts([charts.mode_shape(results, index) for index in range(min(3, len(results.modes)))])


def _direction(results: Results, axis: str) -> Iterator[Block]:
    yield tables.rounds(results, axis)
    yield from (
        storey_tables.round_table(results, axis, index) for index in range(len(results.directions[axis].rounds))
    )
    yield from _steps(results, axis)
    yield storey_tables.forces(results, axis, beside=True)
    yield from _worked_storey(results, axis)


def _response(results: Results) -> Iterator[Block]:
    yield Charts([chart for chart in (charts.deflection(results), charts.drift(results)) if chart.series])
    for axis in AXES:
        yield storey_tables.drifts(results, axis)
        if results.project.direction(axis).points:
            yield tables.points(results, axis)
        yield storey_tables.torsion(results, axis)


def _members(results: Results) -> Iterator[Block]:
    for axis, direction in results.directions.items():
        for storey, floor in enumerate(results.storeys):
            names = {"axis": axis.upper(), "storey": floor.name}
            yield tables.members(_("Walls, forces in {axis}, storey {storey}", **names), direction.walls, storey)
            if storey == 0:
                yield tables.hand_method(results, axis, storey)
                yield tables.members(
                    _("Columns, forces in {axis}, storey {storey}", **names), direction.columns, storey
                )


def _pushover(results: Results) -> Iterator[Block]:
    for axis in AXES:
        yield tables.pushover(results, axis)
        yield Charts(charts.pushover(results, axis))
