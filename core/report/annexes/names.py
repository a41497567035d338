"""The annexes by name, and reading a user's choice of them."""

from cortante.core.common.errors import InputError
from cortante.core.common.language import N_, _
from cortante.core.common.text import matching, quoted

ANNEXES = {
    "parameters": N_("Parameters entered"),
    "weights": N_("Weight take-off"),
    "model": N_("Model input"),
    "external": N_("Figures of the external analysis"),
    "modes": N_("Modes of vibration"),
    "members": N_("Member forces"),
    "reactions": N_("Reactions"),
    "diagrams": N_("Diagrams"),
    "diaphragms": N_("Diaphragms and torques"),
    "elements": N_("Carried elements"),
    "combinations": N_("Load combinations"),
    "pushover": N_("Pushover assessment"),
    "quantities": N_("Quantities"),
}
NONE = "none"


def chosen_annexes(text: str) -> list[str]:
    """Names with commas between them, or "none"."""
    typed = text.replace(",", " ").split()
    names = []
    for word in typed or [text]:
        name = matching(word, [*ANNEXES, NONE])
        if name is None:
            message = _(
                "--annex: {value} is not an annex. Give none, or some of these with commas between: {names}.",
                value=quoted(word),
                names=", ".join(ANNEXES),
            )
            raise InputError(message)
        names.append(name)
    if NONE not in names:
        return names
    if set(names) != {NONE}:
        raise InputError(_("--annex: {value} asks for none and for some. Give one or the other.", value=quoted(text)))
    return []
