"""The site's figures as far as they are known, before the building is."""

from contextlib import suppress
from typing import NamedTuple

from cortante.core.codes.nsr10.places import hazard_zone
from cortante.core.common.errors import InputError
from cortante.core.common.steps import Log, Step
from cortante.core.project.paths import put
from cortante.core.seismic.hazard import Hazard
from cortante.tui.screens.tab import Tab
from cortante.tui.session import Session


class SitePreview(NamedTuple):
    """`hazard` is None while something is missing. The log then has the steps up to it."""

    hazard: Hazard | None
    log: Log

    def step(self, symbol: str) -> Step | None:
        return next((step for step in self.log.steps if step.symbol == symbol), None)

    @property
    def zone(self) -> str | None:
        if self.hazard:
            return self.hazard.site.hazard_zone
        aa = self.step("Aa")
        av = self.step("Av")
        return hazard_zone(aa.value, av.value) if aa and av else None


def site_preview(session: Session) -> SitePreview:
    project = session.value
    log = Log()
    if project.building.use_group is None:
        project = put(project, ("building", "use_group"), session.code.preview_use_group)
    with suppress(InputError):
        return SitePreview(session.code.hazard(project, session.code.declared_irregularities(project), log), log)
    return SitePreview(None, log)


class ParameterTab(Tab):
    preview = SitePreview(None, Log())

    def prepare(self) -> None:
        self.preview = site_preview(self.session)
