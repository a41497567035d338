"""Stiffness properties of cross-sections. The u axis runs along the width and v along the depth."""

import math
from typing import NamedTuple

from cortante.core.common.errors import FieldPath
from cortante.core.geometry.dimensions import dimensions, section_area
from cortante.core.project.items import Shaped


class Shape(NamedTuple):
    """`inertia_u` and `shear_u` resist movement along u. `turn` leads from the section's axes to its principal ones."""

    area: float
    inertia_u: float
    inertia_v: float
    shear_u: float
    shear_v: float
    torsion: float
    width: float
    depth: float
    web: float
    flange: float = 0.0
    turn: float = 0.0
    round: bool = False

    @property
    def core(self) -> float:
        """The radius of a circle about the centroid that is taken to be solid."""
        return min(self.web, self.flange or self.depth) / 2

    def area_within(self, top: float) -> float:
        """The part of the section that is no deeper than this."""
        if self.round:
            return self.area * min(top / self.depth, 1)
        return self.web * min(top, self.depth) + (self.width - self.web) * min(top, self.flange)


def rectangle_torsion(first: float, second: float) -> float:
    a, b = max(first, second), min(first, second)
    return a * b**3 * (1 / 3 - 0.21 * (b / a) * (1 - b**4 / (12 * a**4)))


def rectangle(width: float, depth: float) -> Shape:
    area = width * depth
    return Shape(
        area,
        area * width**2 / 12,
        area * depth**2 / 12,
        area * 5 / 6,
        area * 5 / 6,
        rectangle_torsion(width, depth),
        width,
        depth,
        web=width,
    )


def shape_properties(section: Shaped, path: FieldPath) -> Shape:
    sizes, area = dimensions(section, path), section_area(section, path)
    if section.shape == "circle":
        inertia = math.pi * sizes[0] ** 4 / 64
        return Shape(
            area, inertia, inertia, 0.9 * area, 0.9 * area, 2 * inertia, sizes[0], sizes[0], sizes[0], round=True
        )
    if len(sizes) < 4:
        return rectangle(sizes[0], sizes[-1])
    width, depth, web, flange = sizes
    stem = max(depth - flange, 0.0)
    # The flange is on top, and an L's web on the left. Its two rectangles' centres lie this far apart.
    apart_u, apart_v = (width - web) / 2 if section.shape == "L" else 0.0, depth / 2
    reduced = width * flange * web * stem / area
    along_u = (flange * width**3 + stem * web**3) / 12 + reduced * apart_u**2
    along_v = (width * flange**3 + web * stem**3) / 12 + reduced * apart_v**2
    product = reduced * apart_u * apart_v
    if product and math.isclose(along_u, along_v):
        turn = math.pi / 4
    else:
        turn = math.atan(2 * product / (along_u - along_v)) / 2 if product else 0.0
    principal = along_u * math.cos(turn) ** 2 + along_v * math.sin(turn) ** 2 + product * math.sin(2 * turn)
    torsion = rectangle_torsion(width, flange) + rectangle_torsion(web, stem)
    return Shape(
        area,
        principal,
        along_u + along_v - principal,
        width * flange * 5 / 6,
        depth * web * 5 / 6,
        torsion,
        width,
        depth,
        web,
        flange,
        turn,
    )
