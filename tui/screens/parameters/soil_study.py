"""What may stand in for a chosen soil profile: a borehole's layers, or a site study's spectrum."""

from textual.app import ComposeResult
from textual.containers import Horizontal

from cortante.core.common.errors import FieldPath
from cortante.core.common.language import N_, _
from cortante.core.project.site import Layer, Ordinate
from cortante.core.report import charts
from cortante.core.report.blocks import Chart
from cortante.tui.screens.parameters.preview import ParameterTab
from cortante.tui.screens.tab import columns_of
from cortante.tui.session import Session
from cortante.tui.widgets.charts import Charts
from cortante.tui.widgets.lines import Line, wrapped
from cortante.tui.widgets.record_grid import RecordGrid
from cortante.tui.widgets.record_sheet import RecordSheet
from cortante.tui.widgets.view import Notes


class Borehole(ParameterTab):
    KEY = "borehole"
    TITLE = N_("Borehole")
    PARENT = "site"
    PLACES = ("site.layers",)
    IMPORTS_TABLES = True

    @classmethod
    def is_offered(cls, session: Session) -> bool:
        return super().is_offered(session) and session.code.uses("site.layers")

    @classmethod
    def fields(cls, session: Session) -> list[FieldPath]:
        return columns_of("site.layers", Layer.__struct_fields__)

    def compose(self) -> ComposeResult:
        yield RecordGrid(self._sheet, self.TITLE)
        yield Notes(self._profile_lines, N_("Soil profile"), classes="half")

    def _sheet(self) -> RecordSheet:
        empty = _("Type or paste the layers, from the surface down. They replace the chosen soil profile.")
        return RecordSheet(self.session, ("site", "layers"), Layer.__struct_fields__, empty)

    def _profile_lines(self, width: int) -> list[Line]:
        hazard, log = self.preview
        if hazard is None or not self.session.value.site.layers:
            return [[("?", "faint")]]
        means = [step for step in log.steps if step.clause.startswith("A.2.4-") and step.template]
        profile: Line = [(str(hazard.site.soil), "bad" if hazard.site.soil == "F" else "strong")]
        return [profile, *(line for step in means for line in wrapped(str(step), width, "faint", "  "))]


class SiteStudy(ParameterTab):
    KEY = "site_study"
    TITLE = N_("Site study")
    PARENT = "site"
    PLACES = ("site.spectrum",)
    IMPORTS_TABLES = True

    @classmethod
    def is_offered(cls, session: Session) -> bool:
        return super().is_offered(session) and session.code.uses("site.spectrum")

    def compose(self) -> ComposeResult:
        with Horizontal():
            yield RecordGrid(self._sheet, self.TITLE)
            yield Charts(self._spectrum, classes="right")

    def _sheet(self) -> RecordSheet:
        empty = _("Type, paste or import a site study's spectrum. It replaces the code's.")
        return RecordSheet(self.session, ("site", "spectrum"), Ordinate.__struct_fields__, empty)

    def _spectrum(self) -> list[Chart]:
        hazard = self.preview.hazard
        return [charts.spectra_chart(hazard.spectra)] if hazard else []
