"""Small models, of one material: E = 20 GPa and ν = 0.25, so G = 8 GPa."""

from cortante.core import calculate
from tests.buildings import building

E, G, GRAVITY = 20e6, 8e6, 9.80665  # kN/m², m/s²
MATERIALS = [{"name": "m", "elastic_modulus_MPa": 20_000, "poisson": 0.25, "unit_weight_kN_m3": 24}]
CORNERS = [[0, 0], [6, 0], [6, 4], [0, 4]]


def section(name, width, depth, **keys):
    return {"name": name, "material": "m", "width_m": width, "depth_m": depth, **keys}


def wall(name, start, end, thickness=0.2, **keys):
    return {"name": name, "from_m": start, "to_m": end, "thickness_m": thickness, "material": "m", **keys}


def beam(start, end, **keys):
    return {"from_m": start, "to_m": end, "section": "beam", **keys}


def columns(*points, **keys):
    return {"at_m": list(points), "section": "column", **keys}


def ring(points):
    return [beam(start, end) for start, end in zip(points, [*points[1:], points[0]], strict=True)]


def model(count=3, centre=(3, 2), **tables):
    """Storeys of 3 m and 1000 kN on a plan of 6 by 4 m."""
    defaults = {
        "storey": {"mass_centre_m": list(centre), "plan_m": [6, 4]},
        "materials": MATERIALS,
        "sections": [section("column", 0.4, 0.4), section("beam", 0.3, 0.5)],
    }
    return building(count, **defaults | tables)


def solve(count=3, **tables):
    return calculate(model(count, **tables))


def frame(**tables):
    return {"columns": [columns(*CORNERS)], "beams": ring(CORNERS)} | tables


def brace(foot, head, **keys):
    return {"from_m": foot, "to_m": head, "section": "beam", **keys}


def slab(outline, **keys):
    return {"outline_m": outline, "material": "m", "thickness_m": 0.1, **keys}


def sway_m(results, axis="x"):
    """The top floor's displacement for each kN of base shear."""
    direction = results.directions[axis]
    return direction.storeys[-1].displacement_mm / 1000 / direction.base_shear_kN
