"""Use groups, and the importance coefficient I of each (A.2.5)."""

from cortante.core.common.language import N_
from cortante.core.project.records import Project
from cortante.core.project.validation import one_of, required

USE_GROUPS = {
    "I": N_("Normal: housing, offices and all the rest"),
    "II": N_("Special: crowds over 200, large shops, government"),
    "III": N_("Community care: schools, police, fire stations"),
    "IV": N_("Indispensable: hospitals, airports, lifelines"),
}
IMPORTANCE = {"I": 1.0, "II": 1.1, "III": 1.25, "IV": 1.5}  # Table A.2.5-1


def use_group(project: Project) -> str:
    """A.2.5.1: the building's use group, from "I" to "IV"."""
    typed = required(project.building, "use_group", ("building",))
    return one_of(typed, USE_GROUPS, ("building", "use_group"))
