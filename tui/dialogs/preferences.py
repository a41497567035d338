"""The settings: language, force unit, mouse, and how 3.200 is read."""

from cortante.core.common.language import LANGUAGES, _, language, use_language
from cortante.core.common.units import FORCE_UNITS, force_unit, use_force_unit
from cortante.tui.choices import Choice, Choosing
from cortante.tui.host import Host


async def choose_preference(app: Host) -> None:
    session = app.session
    choice = await app.choose(Choosing(_("Settings: language, units, mouse"), _choices(app)))
    if choice in LANGUAGES:
        use_language(choice)
        session.remember("language", choice)
        session.reword()
    elif choice in FORCE_UNITS:
        use_force_unit(choice)
        session.remember("force_unit", choice)
        session.remember_decimal(None)  # 412.375 is likelier in tf than in kN
        session.reword()
    elif choice == "mouse":
        app.use_mouse(not app.uses_mouse)
    else:
        session.remember_decimal(None)


def _choices(app: Host) -> list[Choice]:
    """The other language comes first, for a user who cannot read this one."""
    in_use = {language(): _("in use"), force_unit(): _("in use")}
    codes = sorted(LANGUAGES, key=in_use.__contains__)
    choices = [Choice(code, LANGUAGES[code], in_use.get(code, ""), code) for code in codes]
    choices += [Choice(unit, _("Forces in {unit}", unit=unit), in_use.get(unit, ""), unit) for unit in FORCE_UNITS]
    if app.uses_mouse:
        choices.append(Choice("mouse", _("Turn the mouse off, so that the terminal selects text")))
    else:
        choices.append(Choice("mouse", _("Turn the mouse on")))
    if app.session.decimal_answer:
        choices.append(Choice("decimal", _("Ask again how to read numbers such as 3.200")))
    return choices
