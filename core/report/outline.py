"""The calculation report, a *memoria de cálculo*, in the order of A.1.5.3.1 and whatever its format."""

from collections.abc import Collection, Iterator

from cortante.core.common.language import _
from cortante.core.common.text import printable
from cortante.core.report.annexes import design_data, inputs, model
from cortante.core.report.annexes.names import ANNEXES
from cortante.core.report.cover import cover, headline, imprint, signers
from cortante.core.report.document import Block, Report, Section, has_something_to_show, numbered, section
from cortante.core.report.drawing.building import Drawings, drawings_of
from cortante.core.report.sections.conclusions import conclusions
from cortante.core.report.sections.description import description
from cortante.core.report.sections.drift import drift
from cortante.core.report.sections.forces import forces
from cortante.core.report.sections.ground_motion import ground_motion
from cortante.core.report.sections.method import method
from cortante.core.report.sections.reduction import reduction
from cortante.core.report.sections.vertical_loads import vertical_loads
from cortante.core.results import Results


def calculation_report(results: Results, annexes: Collection[str] = ANNEXES) -> Report:
    """The report that the engineer signs, with those of the named annexes that apply."""
    drawings = drawings_of(results)
    body = [
        section(_("Description"), description(results, drawings)),
        section(_("Vertical loads"), vertical_loads(results)),
        section(_("Design ground motions"), ground_motion(results)),
        section(_("Irregularities and R"), reduction(results)),
        section(_("Method of analysis"), method(results)),
        section(_("Seismic forces"), forces(results)),
        section(_("Drifts"), drift(results)),
        section(_("Conclusions"), conclusions(results), signers(results)),
    ]
    printed = _annexes(results, drawings, annexes)
    return Report(
        title=printable(results.project.project.name) or _("Untitled project"),
        subject=_("Seismic calculation report"),
        cover=cover(results),
        headline=headline(results),
        sections=numbered(body, list(printed.values())),
        imprint=imprint(),
        annexes=list(printed),
    )


def annexes_that_apply(results: Results) -> list[str]:
    """The names of those that have something to show."""
    blocks = _annex_blocks(results, drawings_of(results))
    return [name for name in ANNEXES if has_something_to_show(blocks[name])]


def _annexes(results: Results, drawings: Drawings, names: Collection[str]) -> dict[str, Section]:
    blocks = _annex_blocks(results, drawings)
    chosen = {name: section(_(title), blocks[name]) for name, title in ANNEXES.items() if name in names}
    return {name: annex for name, annex in chosen.items() if annex.blocks}


def _annex_blocks(results: Results, drawings: Drawings) -> dict[str, Iterator[Block]]:
    """Each is a generator, and does no work until it is read."""
    return {
        "parameters": inputs.parameters(results),
        "weights": inputs.take_off(results),
        "model": model.model_input(results, drawings),
        "external": inputs.external_analysis(results),
        "modes": model.modes(results),
        "members": model.member_forces(results),
        "reactions": model.reactions(results),
        "diagrams": model.diagrams(results),
        "diaphragms": design_data.diaphragms(results),
        "elements": design_data.elements(results),
        "combinations": design_data.combinations(results),
        "pushover": design_data.pushover(results),
        "quantities": design_data.quantities(results),
    }
