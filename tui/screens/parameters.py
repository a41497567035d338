"""Parameters: the site, the use and the system, and what is rarely needed in the tabs after them."""

from contextlib import suppress
from functools import partial
from typing import Any, ClassVar

from cortante.core.codes.nsr10.places import all_places, hazard_zone, place_key, place_label, place_of
from cortante.core.codes.nsr10.systems import LEAST_FRAMES
from cortante.core.common.answers import Options
from cortante.core.common.errors import FieldPath, InputError
from cortante.core.common.language import N_, _
from cortante.core.common.numbers import brief
from cortante.core.common.steps import Log, Step
from cortante.core.common.units import quantity
from cortante.core.edits.code import with_code
from cortante.core.edits.place import newer_place, with_place
from cortante.core.project.fields import FieldSpec, keys_of
from cortante.core.project.paths import dotted, get, key_at, put
from cortante.core.project.records import Project
from cortante.core.project.site import Layer
from cortante.core.report import charts
from cortante.core.report.blocks import Cell, Table, TableColumn
from cortante.core.report.inputs import described
from cortante.core.results import HAZARD_ZONES
from cortante.core.seismic.hazard import Hazard
from cortante.tui.actions import Action
from cortante.tui.screens.coefficients import place_options
from cortante.tui.screens.page import Page, Split
from cortante.tui.session import Session
from cortante.tui.widgets.lines import BAD, CAUTION, FAINT, PLAIN, STRONG, Line, beside, chart_lines, wrapped
from cortante.tui.widgets.sheets import Chooser, FormSheet, RecordSheet, Sheet, TableSheet
from cortante.tui.widgets.sketches import sketch


def site_preview(session: Session) -> tuple[Hazard | None, Log]:
    """The site's figures as far as they are known, before the building is."""
    project, log = session.value, Log()
    if project.building.use_group is None:
        project = put(project, ("building", "use_group"), session.code.preview_use_group)
    with suppress(InputError):
        return session.code.hazard(project, session.code.declared_irregularities(project), log), log
    return None, log


def code_chooser(session: Session) -> Chooser:
    def options(key: FieldSpec) -> Options:
        return place_options(session) if key.name == "municipality" else session.code.choices(session.value, key.name)

    def describe(key: FieldSpec, value: Any) -> str:
        with suppress(InputError):
            if key.name == "municipality" and (place := place_of(session.value.site)):
                return place_label(place)
        return described(session.value, key, value)

    def move(project: Project, key: str | None) -> Project:
        return with_place(
            project, next((place for place in all_places(session.places) if place_key(place) == key), None)
        )

    return Chooser(options, describe, {"municipality": move, "code": with_code})


class ParameterForm(Page):
    imports_tables: ClassVar[bool] = False

    def keys(self) -> tuple[str, ...]:
        raise NotImplementedError

    def claim(self, path: FieldPath) -> float:
        return 3 if any(path[: len(own)] == own for own in map(dotted, self.keys())) else super().claim(path)

    def sheet(self) -> Sheet:
        self.hazard, self.log = site_preview(self.session)
        return FormSheet(
            self.session, list(map(dotted, self.keys())), code_chooser(self.session), self.placeholder, self.remark
        )

    def step(self, symbol: str) -> Step | None:
        results = self.session.outcome.results
        return next((step for step in (results.steps if results else self.log.steps) if step.symbol == symbol), None)

    def placeholder(self, path: FieldPath) -> str:
        return ""

    def remark(self, path: FieldPath) -> str:
        return ""


class SiteAndUse(ParameterForm):
    label = N_("Site and use")
    places = ("site", "building")

    def keys(self) -> tuple[str, ...]:
        project, code = self.session.value, self.session.code
        shown = (
            key
            for key in code.main_inputs
            if "microzone" not in key or get(project, dotted(key)) or code.choices(project, key.split(".")[1])
        )
        return (*shown, "code")

    def placeholder(self, path: FieldPath) -> str:
        aa, av = self.step("Aa"), self.step("Av") or self.step("Aa")
        if path[-1] == "system" and self.session.value.walls:
            return _("choose it: the model has walls")
        if path[-1] == "system" and aa and av:
            return described(self.session.value, key_at(Project, path), LEAST_FRAMES[hazard_zone(aa.value, av.value)])
        return _("type to search") if path[-1] == "municipality" else ""

    def search(self, key: FieldSpec) -> Any:
        return partial(place_options, self.session) if key.name == "municipality" else None

    def split(self, width: int, height: int) -> Split:
        return "lower", max(height - len(self.grid.sheet) - 1, 1)

    def side(self, width: int, height: int) -> list[Line]:
        results, notes = self.session.outcome.results, list(self.log.warnings)
        if newer := newer_place(self.session.value, self.session.places):
            notes.insert(
                0,
                _(
                    "The table now gives Aa = {aa} and Av = {av} here. Ctrl+U takes its figures.",
                    aa=brief(newer.aa or 0),
                    av=brief(newer.av or 0),
                ),
            )
        note_lines: list[Line] = []
        for lines in (wrapped(f"! {note}", width, CAUTION, "  ") for note in notes):
            if len(note_lines + lines) <= max(height - 9, 3 if not note_lines else 0):  # Checks lists them all
                note_lines += lines
        chart = (
            charts.spectrum(results) if results else charts.spectra_chart(self.hazard.spectra) if self.hazard else None
        )
        rows = height - len(note_lines)
        return [
            *beside(
                self._figures()[:rows], chart_lines(chart, min(width - 26, 90), min(rows, 26)) if chart else [], 26
            ),
            *note_lines,
        ]

    def actions(self) -> list[Action]:
        newer = newer_place(self.session.value, self.session.places)
        return (
            [
                Action(
                    "ctrl+u",
                    _("Take the table's newer figures"),
                    lambda: self.session.edit(with_place(self.session.value, newer)),
                    _("Update"),
                )
            ]
            if newer
            else []
        )

    def _figures(self) -> list[Line]:
        typed = (_("typed"), _("overridden: the code gives {value}", value=""))
        own = {_("from your own table"): f"* {_('edited')}"}
        steps = {
            step.symbol: step
            for step in reversed(self.log.steps)
            if step.symbol != "T0" and (step.symbol != "I" or self.session.value.building.use_group)
        }
        lines: list[Line] = [
            [
                (f"{symbol:5}", PLAIN),
                (f"{quantity(step.value, step.unit, 3 if step.unit else None):10}", STRONG),
                (f"* {_('typed')}" if step.origin.startswith(typed) else own.get(step.origin, ""), CAUTION),
            ]
            for symbol, step in reversed(steps.items())
        ]
        zone = (
            self.hazard.site.hazard_zone
            if self.hazard
            else hazard_zone(steps["Aa"].value, steps["Av"].value)
            if "Av" in steps
            else None
        )
        if zone:
            lines.insert(0, [(f"{_('Zone'):5}", PLAIN), (_(HAZARD_ZONES[zone]), STRONG)])
        if self.hazard and self.session.value.site.layers:
            lines.insert(0, [(_("{profile}, from the borehole", profile=self.hazard.site.soil), STRONG)])
        return lines


class Overrides(ParameterForm):
    label = N_("Overrides")

    def keys(self) -> tuple[str, ...]:
        return (*self.session.code.override_inputs, "x.modal_base_shear_kN", "y.modal_base_shear_kN")

    def placeholder(self, path: FieldPath) -> str:
        step = self._step(path)
        return brief(step.value) if step else ""

    def remark(self, path: FieldPath) -> str:
        step, is_typed = self._step(path), get(self.session.value, path) != get(Project(), path)
        return f"* {step.origin if step and step.origin else _('typed')}" if is_typed else " "

    def _step(self, path: FieldPath) -> Step | None:
        symbol = key_at(Project, path).field.label
        return self.step(self.session.code.terms.importance if symbol == "Importance" else symbol)


class Design(ParameterForm):
    label = N_("Design")

    def keys(self) -> tuple[str, ...]:
        return self.session.code.design_inputs

    def placeholder(self, path: FieldPath) -> str:
        results = self.session.outcome.results
        return brief(results.directions["x"].drift_limit or 0) if results and path[-1] == "drift_limit" else ""


class Irregularities(Page):
    label = N_("Irregularities")
    topic = "checks"
    places = ("building.irregularities", "building.waived")

    def sheet(self) -> Sheet:
        rows: list[list[Cell]] = [
            [name, _(kind.name), kind.factor, self._state(name)]
            for name, kind in self.session.code.irregularities.items()
        ]
        columns = [TableColumn(_("Type")), TableColumn(_("Name")), TableColumn("φ", "", 2), TableColumn(_("State"))]
        return TableSheet(
            Table("", columns, rows), whole_rows=True, styles=lambda row, _column: CAUTION if rows[row][3] else PLAIN
        )

    def split(self, width: int, height: int) -> Split:
        return "right", max(width // 4, 19)

    def side(self, width: int, height: int) -> list[Line]:
        name, results = self._name, self.session.outcome.results
        lines = [*sketch(self.session.code.irregularities[name].sketch), []]
        if results and name in results.detected:
            lines += wrapped(results.detected[name], width, CAUTION)
        if results and name in results.waivers:
            lines += wrapped(_("{clause} lets you waive it.", clause=results.waivers[name]), width)
        for axis, direction in results.directions.items() if results else ():
            lines.append([(f"R {axis.upper()} = {brief(direction.r or 0, 4)}", STRONG)])
        return lines

    def hint(self) -> str:
        return _(self.session.code.irregularities[self._name].definition)

    def actions(self) -> list[Action]:
        results = self.session.outcome.results
        actions = [
            Action(
                "space enter", _("Declare it, or take that back"), partial(self._toggle, "irregularities"), _("Declare")
            )
        ]
        if self._name in self.session.value.building.waived or (
            results and self._name in results.waivers and self._name in results.irregularities
        ):
            actions.append(Action("w", _("Waive it, or take that back"), partial(self._toggle, "waived"), _("Waive")))
        return actions

    @property
    def _name(self) -> str:
        return list(self.session.code.irregularities)[self.grid.row]

    def _state(self, name: str) -> str:
        results, building = self.session.outcome.results, self.session.value.building
        found = [_("declared")] * (name in building.irregularities) + [_("detected")] * bool(
            results and name in results.detected
        )
        return _("waived") if found and results and name not in results.irregularities else ", ".join(found)

    def _toggle(self, key: str) -> None:
        code = self.session.code
        listed = code.waived_irregularities if key == "waived" else code.declared_irregularities
        names = listed(self.session.value) ^ {self._name}
        self.session.edit(put(self.session.value, ("building", key), tuple(sorted(names))))


class Borehole(Page):
    label = N_("Borehole")
    places = ("site.layers",)

    def is_offered(self) -> bool:
        return self.session.code.uses("site.layers")

    def sheet(self) -> Sheet:
        self.hazard, self.log = site_preview(self.session)
        return RecordSheet(
            self.session,
            ("site", "layers"),
            list(keys_of(Layer)),
            empty=_("Type or paste the layers, from the surface down. They replace the chosen soil profile."),
        )

    def split(self, width: int, height: int) -> Split:
        return "lower", 3

    def side(self, width: int, height: int) -> list[Line]:
        if not (self.hazard and self.session.value.site.layers):
            return []
        means: list[Line] = [
            [(str(step), FAINT)] for step in self.log.steps if step.clause.startswith("A.2.4-") and step.template
        ]
        return [
            [(f"{_('Soil profile')}: {self.hazard.site.soil}", BAD if self.hazard.site.soil == "F" else STRONG)],
            *means,
        ]


class SiteStudy(Page):
    label = N_("Site study")
    places = ("site.spectrum",)

    def is_offered(self) -> bool:
        return self.session.code.uses("site.spectrum")

    def sheet(self) -> Sheet:
        self.hazard, _log = site_preview(self.session)
        return RecordSheet(
            self.session,
            ("site", "spectrum"),
            ("period_s", "sa_g"),
            empty=_("Type, paste or import a site study's spectrum. It replaces the code's."),
        )

    def split(self, width: int, height: int) -> Split:
        return "right", width - 30

    def side(self, width: int, height: int) -> list[Line]:
        return chart_lines(charts.spectra_chart(self.hazard.spectra), width, height) if self.hazard else []


PAGES = (SiteAndUse, Overrides, Irregularities, Design, Borehole, SiteStudy)
