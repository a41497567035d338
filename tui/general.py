"""The actions that work on every page."""

from __future__ import annotations

from functools import partial
from importlib import import_module
from typing import TYPE_CHECKING

from cortante.core.common.language import LANGUAGES, _, language, use_language
from cortante.core.common.units import FORCE_UNITS, use_force_unit
from cortante.core.store.errors import Conflict
from cortante.tui.actions import Action, key_list

if TYPE_CHECKING:
    from cortante.tui.app import Cortante


def general_actions(app: Cortante) -> list[Action]:
    def later(module: str, name: str) -> partial[None]:
        return partial(_run, app, module, name)

    actions = [
        Action(
            "question_mark f1",
            _("Help: the manual, at this page"),
            later("help", "show_manual"),
            _("Help"),
            pinned=True,
        ),
        Action(
            "ctrl+p", _("Commands: search all that can be done"), partial(_palette, app), _("Commands"), pinned=True
        ),
        Action("ctrl+z", _("Undo"), lambda: app.page.document.undo()),
        Action("ctrl+y", _("Redo"), lambda: app.page.document.redo()),
        Action("ctrl+q", _("Quit"), partial(_quit, app), _("Quit")),
        Action("ctrl+l", _("Language and units"), partial(_preferences, app)),
    ]
    if app.dialogs:
        return actions[:5] if app.page.document is not app.session else [*actions[:2], actions[4]]
    return [
        *actions,
        Action(
            "ctrl+e", _("Export: report, forces, spectrum, loads, project"), later("files", "start_export"), _("Export")
        ),
        Action(
            "ctrl+o", _("Import: tables, ETABS, SAP2000, DXF, project"), later("files", "start_import"), _("Import")
        ),
    ]


def offer_rescue(app: Cortante) -> None:
    """Say that the edits are not being saved, and offer the ways to keep them."""
    session = app.session
    options = [
        ("export", _("Export the project to a file")),
        ("again", _("Try to save again")),
        ("later", _("Go on without saving")),
    ]
    if isinstance(session.unsaved, Conflict):
        options = [
            ("copy", _("Keep my version as a new project")),
            ("theirs", _("Drop my edit, and load the other version")),
            options[0],
        ]

    def act(choice: str) -> None:
        if choice == "export":
            import_module("cortante.tui.screens.files").ask_export_path(app, "project", ".toml")
        elif choice == "again":
            session.save()
        elif choice == "copy":
            session.open(session.store.create(session.value))
        elif choice == "theirs" and session.stored:
            session.open(session.store.load(session.stored.id))

    app.pick(f"{_('NOT SAVING')}. {session.unsaved}", options, act)


def _run(app: Cortante, module: str, name: str) -> None:
    getattr(import_module(f"cortante.tui.screens.{module}"), name)(app)


def _palette(app: Cortante) -> None:
    from cortante.tui.navigation import SCREENS
    from cortante.tui.screens.dialogs import Picker

    actions = [action for action in app.actions() if action.keys != "ctrl+p"]
    if app.session.stored and not app.dialogs:
        actions += [
            Action("", f"{_(title)}: {page.title}", partial(app.navigation.show, screen, page))
            for screen, title in SCREENS.items()
            for page in app.navigation.tabs(screen)
        ]
    options = [(str(index), keys + label) for index, (keys, label) in enumerate(key_list(actions))]
    app.open(Picker(app, _("Commands"), options, lambda index: actions[int(index)].run(), show_values=False))


def _preferences(app: Cortante) -> None:
    def choose(value: str) -> None:
        if value in LANGUAGES:
            use_language(value)
        else:
            use_force_unit(value)
        app.session.remember("language" if value in LANGUAGES else "force_unit", value)
        if app.session.stored:
            app.session.recalculate()  # results hold worded messages

    languages = sorted(LANGUAGES.items(), key=lambda pair: pair[0] == language())
    app.pick(
        _("Language and units"),
        [*languages, *((unit, _("Forces in {unit}", unit=unit)) for unit in FORCE_UNITS)],
        choose,
    )


def _quit(app: Cortante) -> None:
    session = app.session
    if session.unsaved:
        session.save()
    if not (session.unsaved and session.stored):
        app.exit()
        return
    options = [("keep", _("Go back, and keep the edits")), ("quit", _("Quit, and lose them"))]
    app.pick(
        _("The last edits are not saved."),
        options,
        lambda choice: app.exit() if choice == "quit" else offer_rescue(app),
    )
