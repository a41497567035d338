"""Stiffness properties of cross-sections. The u axis runs along the width and v along the depth."""

import math
from typing import NamedTuple

from cortante.core.common.errors import FieldPath
from cortante.core.common.series import clamp
from cortante.core.geometry.dimensions import dimensions, section_area, shape_of
from cortante.core.project.members import Section
from cortante.core.project.validation import required

_CIRCLE_SHEAR_SHARE = 0.9
_PIPE_SHEAR_SHARE = 0.5
_NEGLIGIBLE = 1e-9


class Shape(NamedTuple):
    """A cross-section's properties about its principal axes, and its sizes. Lengths are in m."""

    area: float
    inertia_u: float  # m⁴: it resists movement along u
    inertia_v: float
    shear_u: float  # m²: the area that resists shear along u
    shear_v: float
    torsion: float  # m⁴: Saint-Venant's constant, J
    width: float
    depth: float
    web: float  # the whole width, if there is no flange
    flange: float = 0.0  # its thickness
    turn: float = 0.0  # radians, from the section's own axes to its principal ones
    round: bool = False
    hollow: bool = False  # its outline is not full, and its area is taken as spread evenly over it
    bottom_flange: float = 0.0  # its thickness, in an I

    @property
    def core(self) -> float:
        """The radius of a circle about the centroid that is taken to be solid."""
        if self.flange > 0 and not self.bottom_flange:
            return min(self.web, self.flange) / 2
        return min(self.width, self.depth) / 2

    def to_face(self, turn: float) -> float:
        """The distance from its centre to the face of its outline, at an angle from its width, in radians."""
        if self.round:
            return self.width / 2
        across_width = self.width / 2 / max(abs(math.cos(turn)), _NEGLIGIBLE)
        across_depth = self.depth / 2 / max(abs(math.sin(turn)), _NEGLIGIBLE)
        return min(across_width, across_depth)

    def area_within(self, top: float) -> float:
        """The area of the section that lies within a depth of its top. A circle's is taken in proportion."""
        if self.round or self.hollow:
            return self.area * min(top / self.depth, 1)
        in_web = self.web * min(top, self.depth)
        in_bottom_flange = clamp(top - self.depth + self.bottom_flange, 0.0, self.bottom_flange)
        in_overhangs = (self.width - self.web) * (min(top, self.flange) + in_bottom_flange)
        return in_web + in_overhangs


def shape_properties(section: Section, path: FieldPath) -> Shape:
    """The properties of a row of the table of sections."""
    shape = _gross_properties(section, path)
    return shape._replace(torsion=section.torsion_factor * shape.torsion)


def _gross_properties(section: Section, path: FieldPath) -> Shape:
    match shape_of(section):
        case "rectangle":
            width, depth = dimensions(section, path)
            return rectangle(width, depth)
        case "square":
            (side,) = dimensions(section, path)
            return rectangle(side, side)
        case "circle":
            return _circle(section, path)
        case "I":
            return _i_section(section, path)
        case "box":
            return _box(section, path)
        case "pipe":
            return _pipe(section, path)
        case "general":
            return _general(section, path)
        case _:
            return _flanged(section, path)


def rectangle(width: float, depth: float) -> Shape:
    """The properties of a solid rectangle."""
    area = width * depth
    return Shape(
        area=area,
        inertia_u=area * width**2 / 12,
        inertia_v=area * depth**2 / 12,
        shear_u=_rectangle_shear_area(width, depth),
        shear_v=_rectangle_shear_area(width, depth),
        torsion=_rectangle_torsion(width, depth),
        width=width,
        depth=depth,
        web=width,
    )


def _rectangle_shear_area(width: float, depth: float) -> float:
    return width * depth * 5 / 6


def _rectangle_torsion(width: float, depth: float) -> float:
    """The usual approximation to Saint-Venant's constant, in m⁴."""
    long = max(width, depth)
    short = min(width, depth)
    coefficient = 1 / 3 - 0.21 * (short / long) * (1 - short**4 / (12 * long**4))
    return long * short**3 * coefficient


def _circle(section: Section, path: FieldPath) -> Shape:
    (diameter,) = dimensions(section, path)
    return _round(diameter, 0.0, section_area(section, path), _CIRCLE_SHEAR_SHARE)


def _pipe(section: Section, path: FieldPath) -> Shape:
    diameter, thickness = dimensions(section, path)
    shape = _round(diameter, diameter - 2 * thickness, section_area(section, path), _PIPE_SHEAR_SHARE)
    return shape._replace(hollow=True)


def _round(diameter: float, bore: float, area: float, shear_share: float) -> Shape:
    inertia = math.pi * (diameter**4 - bore**4) / 64
    return Shape(
        area=area,
        inertia_u=inertia,
        inertia_v=inertia,
        shear_u=shear_share * area,
        shear_v=shear_share * area,
        torsion=2 * inertia,
        width=diameter,
        depth=diameter,
        web=diameter,
        round=True,
    )


def _i_section(section: Section, path: FieldPath) -> Shape:
    """Three plates, with square corners."""
    width, depth, web, flange = dimensions(section, path)
    clear = depth - 2 * flange
    return Shape(
        area=section_area(section, path),
        inertia_u=(2 * flange * width**3 + clear * web**3) / 12,
        inertia_v=(width * depth**3 - (width - web) * clear**3) / 12,
        shear_u=2 * _rectangle_shear_area(width, flange),
        shear_v=depth * web,
        torsion=(2 * width * flange**3 + clear * web**3) / 3,
        width=width,
        depth=depth,
        web=web,
        flange=flange,
        bottom_flange=flange,
    )


def _box(section: Section, path: FieldPath) -> Shape:
    """Its webs are its sides. The torsion constant is Bredt's, on the walls' centre lines."""
    width, depth, web, flange = dimensions(section, path)
    inner_width = width - 2 * web
    inner_depth = depth - 2 * flange
    mean_width = width - web
    mean_depth = depth - flange
    return Shape(
        area=section_area(section, path),
        inertia_u=(depth * width**3 - inner_depth * inner_width**3) / 12,
        inertia_v=(width * depth**3 - inner_width * inner_depth**3) / 12,
        shear_u=2 * width * flange,
        shear_v=2 * depth * web,
        torsion=2 * (mean_width * mean_depth) ** 2 / (mean_width / flange + mean_depth / web),
        width=width,
        depth=depth,
        web=width,
        hollow=True,
    )


def _general(section: Section, path: FieldPath) -> Shape:
    width, depth, area = dimensions(section, path)
    inertia_u, inertia_v = required(section, "inertia_m4", path)
    shear_u, shear_v = section.shear_area_m2 or (math.inf, math.inf)
    return Shape(
        area=area,
        inertia_u=inertia_u,
        inertia_v=inertia_v,
        shear_u=shear_u,
        shear_v=shear_v,
        torsion=required(section, "torsion_m4", path),
        width=width,
        depth=depth,
        web=width,
        hollow=True,
    )


def _flanged(section: Section, path: FieldPath) -> Shape:
    """An L or a T, as two rectangles: the flange on top, and the stem under it. An L's stem is on the left."""
    width, depth, web, flange = dimensions(section, path)
    area = section_area(section, path)
    stem = max(depth - flange, 0.0)

    # How far apart the centres of the two rectangles are.
    apart_u = (width - web) / 2 if section.shape == "L" else 0.0
    apart_v = depth / 2

    # By parallel axes, two areas that are d apart add d²·A₁·A₂/(A₁ + A₂) to the inertia about their common centroid.
    reduced_area = width * flange * web * stem / area
    along_u = (flange * width**3 + stem * web**3) / 12 + reduced_area * apart_u**2
    along_v = (width * flange**3 + web * stem**3) / 12 + reduced_area * apart_v**2
    product = reduced_area * apart_u * apart_v

    turn = _principal_turn(along_u, along_v, product)
    principal_u = along_u * math.cos(turn) ** 2 + along_v * math.sin(turn) ** 2 + product * math.sin(2 * turn)
    return Shape(
        area=area,
        inertia_u=principal_u,
        inertia_v=along_u + along_v - principal_u,
        shear_u=_rectangle_shear_area(width, flange),
        shear_v=_rectangle_shear_area(web, depth),
        torsion=_rectangle_torsion(width, flange) + _rectangle_torsion(web, stem),
        width=width,
        depth=depth,
        web=web,
        flange=flange,
        turn=turn,
    )


def _principal_turn(along_u: float, along_v: float, product: float) -> float:
    """The angle in radians to the nearest principal axes, from the two inertias and the product of inertia."""
    if product == 0:
        return 0.0
    if math.isclose(along_u, along_v):
        return math.pi / 4
    return math.atan(2 * product / (along_u - along_v)) / 2
