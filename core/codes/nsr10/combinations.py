"""The combinations of B.2.3 and B.2.4, in the sets that a design needs."""

from cortante.core.analysis.case import Analysis, Case
from cortante.core.codes.combinations import Equation, earthquakes, outside_scales, spell_out
from cortante.core.results import Combination

WORKING_STRESS: list[Equation] = [
    ("B.2.3-1", {"D": 1}),
    ("B.2.3-2", {"D": 1, "L": 1}),
    ("B.2.3-3", {"D": 1, "Lr": 1}),
    ("B.2.3-4", {"D": 1, "L": 0.75, "Lr": 0.75}),
    ("B.2.3-5", {"D": 1, "W": 1}),
    ("B.2.3-6", {"D": 1, "E": 0.7}),
    ("B.2.3-7", {"D": 1, "L": 0.75, "Lr": 0.75, "W": 0.75}),
    ("B.2.3-8", {"D": 1, "L": 0.75, "Lr": 0.75, "E": 0.75 * 0.7}),
    ("B.2.3-9", {"D": 0.6, "W": 1}),
    ("B.2.3-10", {"D": 0.6, "E": 0.7}),
]


def strength_equations(live: float) -> list[Equation]:
    """B.2.4.2, in its 2011 wording."""
    return [
        ("B.2.4-1", {"D": 1.4}),
        ("B.2.4-2", {"D": 1.2, "L": 1.6, "Lr": 0.5}),
        ("B.2.4-3", {"D": 1.2, "L": live, "Lr": 1.6}),
        ("B.2.4-3", {"D": 1.2, "Lr": 1.6, "W": 0.5}),
        ("B.2.4-4", {"D": 1.2, "L": live, "Lr": 0.5, "W": 1}),
        ("B.2.4-5", {"D": 1.2, "L": live, "E": 1}),
        ("B.2.4-6", {"D": 0.9, "W": 1}),
        ("B.2.4-7", {"D": 0.9, "E": 1}),
    ]


def needs_orthogonal_effects(case: Case) -> bool:
    """A.3.6.3: in the intermediate and high zones they count at least for the columns."""
    is_shed = case.project.building.shed and case.code.uses("building.shed")
    return case.hazard.site.hazard_zone != "low" and not (is_shed and "5P" not in case.irregularities)


def combinations(case: Case, analyses: list[Analysis]) -> list[Combination]:
    building, (x, y) = case.project.building, (analysis.result for analysis in analyses)
    if not (x.r and y.r and x.omega0 and y.omega0):
        return []
    strength = strength_equations(0.5 if building.half_live else 1.0)
    seismic = [equation for equation in strength if "E" in equation[1]]
    absent = [load for load, present in (("Lr", building.roof_live), ("W", building.wind)) if not present]
    (scale_x, scale_y), importance = outside_scales(case, analyses), case.hazard.site.importance
    ex, ey, orthogonal = scale_x / x.r, scale_y / y.r, needs_orthogonal_effects(case)
    return [
        *spell_out("drift", seismic, earthquakes(scale_x / importance, scale_y / importance, False)),
        *spell_out("strength", strength, earthquakes(ex, ey, orthogonal), absent),
        *spell_out("column_shear", seismic, earthquakes(x.omega0 * ex, y.omega0 * ey, orthogonal)),
        *spell_out("beam_shear", seismic, earthquakes(2 * ex, 2 * ey, orthogonal)),
        *spell_out("foundations", WORKING_STRESS, earthquakes(ex, ey, False), absent),
    ]
