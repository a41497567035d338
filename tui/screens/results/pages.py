"""The pages of results that are not in the bar, each with what it is for."""

from cortante.core.common.language import N_
from cortante.tui.screens.results.costs import Costs
from cortante.tui.screens.results.diagrams import Diagrams
from cortante.tui.screens.results.elements import Elements
from cortante.tui.screens.results.members import MemberForces
from cortante.tui.screens.results.modes import Modes
from cortante.tui.screens.results.points import Points
from cortante.tui.screens.results.pushover import Pushover
from cortante.tui.screens.results.spectra import Spectra
from cortante.tui.screens.results.tables import Combinations, Diaphragms, Reactions, Torsion
from cortante.tui.screens.tab import Tab

PAGES: dict[type[Tab], str] = {
    MemberForces: N_("Seismic and gravity forces in the model's members"),
    Diagrams: N_("A grid line's moments, shears and shapes"),
    Reactions: N_("What each support takes, case by case"),
    Diaphragms: N_("Each floor's acceleration and diaphragm force"),
    Combinations: N_("The load combinations, case by case"),
    Spectra: N_("Accelerations, velocities and displacements"),
    Pushover: N_("Assess a capacity curve by FEMA 356 and ATC-40"),
    Costs: N_("Concrete, steel, and what they cost"),
    Elements: N_("Forces on façades, partitions and tanks"),
    Torsion: N_("Accidental torsion, and each storey's torque"),
    Points: N_("Displacements of the plan's corners"),
    Modes: N_("Periods and participating masses"),
}
