"""The materials and sections of an exported model, in kN and m."""

import math

from cortante.core.common.units import KPA_PER_MPA
from cortante.core.exporting.e2k.words import figure, label, pairs
from cortante.core.geometry.description import named
from cortante.core.geometry.dimensions import dimensions, shape_of
from cortante.core.geometry.materials import is_steel, with_modulus
from cortante.core.geometry.members import Member
from cortante.core.geometry.sections import Shape
from cortante.core.project.items import is_concrete
from cortante.core.project.members import Material, Section, Slab
from cortante.core.project.paths import get
from cortante.core.project.records import Project

_PLATES = ("B", "D", "TW", "TF")
# ETABS's name for each of our shapes that it has, and its keys in the order of our dimensions.
_SHAPES = {
    "rectangle": ("Concrete Rectangular", ("B", "D")),
    "circle": ("Concrete Circle", ("D",)),
    "pipe": ("Steel Pipe", ("D", "T")),
    "I": ("Steel I/Wide Flange", _PLATES),
    "box": ("Steel Tube", _PLATES),
}


class Definitions:
    """Each one is written when it is first asked for, and gives its name in the file."""

    def __init__(self, project: Project) -> None:
        self._project = project
        self.material_lines: list[str] = []
        self.section_lines: list[str] = []
        self.slab_lines: list[str] = []
        self.wall_lines: list[str] = []
        self._materials: dict[Material, str] = {}
        self._sections: dict[tuple[Section, bool], str] = {}
        self._shells: dict[tuple[object, ...], str] = {}

    def section(self, member: Member) -> str:
        """A column's L section is on its principal axes, by which the column is turned. A beam's stays upright."""
        section, _path = named(self._project.sections, "sections", get(self._project, member.path), "section", ())
        is_upright = member.kind != "column" and member.shape.turn != 0
        if (section, is_upright) not in self._sections:
            name = self._sections[section, is_upright] = label(section.name, self._sections.values())
            shape = _upright(member.shape) if is_upright else member.shape
            start = f'  FRAMESECTION  "{name}"'
            self.section_lines.append(
                f'{start}  MATERIAL "{self._material(member.material)}"  {_sizes(section, shape)}'
            )
            if (section.torsion_factor, section.stiffness_factor) != (1, 1):
                factor = section.stiffness_factor
                self.section_lines.append(f"{start}  {pairs(JMOD=section.torsion_factor, I2MOD=factor, I3MOD=factor)}")
        return self._sections[section, is_upright]

    def wall(self, wall: Member) -> str:
        thickness = wall.shape.depth
        factor = wall.stiffness_factor
        key = ("wall", wall.material, thickness, factor)
        if key not in self._shells:
            name = self._shells[key] = label(f"W{100 * thickness:g}", self._shells.values())
            start = f'  SHELLPROP  "{name}"'
            material = self._material(wall.material)
            self.wall_lines.append(
                f'{start}  PROPTYPE  "Wall"  MATERIAL "{material}"  MODELINGTYPE "ShellThin"  WALLTHICKNESS {figure(thickness)}'
            )
            if factor != 1:
                self.wall_lines.append(f"{start}  {pairs(F22MOD=factor, M22MOD=factor)}")
        return self._shells[key]

    def slab(self, slab: Slab, thickness: float) -> str:
        """A membrane, which weighs and adds no stiffness in bending."""
        material, _path = named(self._project.materials, "materials", slab, "material", ())
        is_one_way = slab.span_deg is not None
        key = ("slab", material, thickness, is_one_way)
        if key not in self._shells:
            name = self._shells[key] = label(f"S{100 * thickness:.3g}", self._shells.values())
            spanning = '  ONEWAYLOADDIST "Yes"' if is_one_way else ""
            self.slab_lines.append(
                f'  SHELLPROP  "{name}"  PROPTYPE  "Slab"  MATERIAL "{self._material(material)}"  MODELINGTYPE "Membrane"{spanning}  SLABTYPE "Slab"  SLABTHICKNESS {figure(thickness)}'
            )
        return self._shells[key]

    def _material(self, material: Material) -> str:
        material = with_modulus(material)
        if material not in self._materials:
            name = self._materials[material] = label(material.name, self._materials.values())
            start = f'  MATERIAL  "{name}"'
            self.material_lines.append(
                f'{start}    TYPE "{_kind_of(material)}"    {pairs(WEIGHTPERVOLUME=material.unit_weight_kN_m3)}'
            )
            if material.elastic_modulus_MPa:  # a slab's may have none
                elastic = pairs(E=KPA_PER_MPA * material.elastic_modulus_MPa, U=material.poisson)
                self.material_lines.append(f'{start}    SYMTYPE "Isotropic"  {elastic}')
            if material.fc_MPa:
                self.material_lines.append(f"{start}    {pairs(FC=KPA_PER_MPA * material.fc_MPa)}")
        return self._materials[material]


def _kind_of(material: Material) -> str:
    if is_concrete(material.concrete, material.unit_weight_kN_m3):
        return "Concrete"
    return "Steel" if is_steel(material) else "Other"


def _sizes(section: Section, shape: Shape) -> str:
    """A shape that the format lacks is a general one. A shear area of 0 means no deformation in shear."""
    if shape_of(section) == "square":
        return f'SHAPE "Concrete Rectangular"  {pairs(D=shape.depth, B=shape.width)}'
    if shape_of(section) in _SHAPES:
        name, keys = _SHAPES[shape_of(section)]
        sizes = dict(zip(keys, dimensions(section, ()), strict=True))
        depth_first = {"D": sizes["D"]} | sizes
        return f'SHAPE "{name}"  {pairs(**depth_first)}'
    along_width, along_depth = (area if math.isfinite(area) else 0.0 for area in (shape.shear_u, shape.shear_v))
    properties = pairs(
        D=shape.depth,
        B=shape.width,
        AREA=shape.area,
        AS2=along_depth,
        AS3=along_width,
        I33=shape.inertia_v,
        I22=shape.inertia_u,
        TORSION=shape.torsion / section.torsion_factor,
    )
    return f'SHAPE "General"  {properties}'


def _upright(shape: Shape) -> Shape:
    """As it bends in a rigid floor: each principal axis adds its share of the inertia, and of the shear's effect."""
    of_u = math.sin(shape.turn) ** 2
    of_v = 1 - of_u
    inertia = of_u * shape.inertia_u + of_v * shape.inertia_v
    in_shear = of_u * shape.inertia_u**2 / shape.shear_u + of_v * shape.inertia_v**2 / shape.shear_v
    across = shape.inertia_u + shape.inertia_v - inertia
    return shape._replace(inertia_u=across, inertia_v=inertia, shear_v=inertia**2 / in_shear)
