"""Keeping the model's materials and sections in step with the members that name them."""

import math
import re
from collections.abc import Sequence

from msgspec.structs import replace

from cortante.core.common.language import _
from cortante.core.common.numbers import brief
from cortante.core.common.text import fold, matching
from cortante.core.geometry.materials import is_steel, normal_modulus
from cortante.core.project.members import Material, Section
from cortante.core.project.paths import put
from cortante.core.project.records import Project

USUAL_STRENGTH_MPA = 21.0
_AUTOMATIC_NAME = re.compile(r"Concret[eo] [\d.,]+ MPa\+*")  # in either language
_USERS = {"material": ("sections", "walls", "slabs"), "section": ("columns", "beams", "braces")}


def concrete_name(strength_MPa: float) -> str:
    """The name that the program gives a concrete, such as "Concrete 21 MPa"."""
    return _("Concrete {strength} MPa", strength=brief(strength_MPa))


def with_a_material(project: Project) -> Project:
    """Give a project that has no material the usual concrete."""
    if project.materials:
        return project
    concrete = with_strength(Material(name=concrete_name(USUAL_STRENGTH_MPA)), USUAL_STRENGTH_MPA)
    return replace(project, materials=(concrete,))


def with_steel(project: Project) -> tuple[Project, Material]:
    """The project's first steel. If it has none, the usual one is added."""
    for material in project.materials:
        if is_steel(material):
            return project, material
    name = unused_name(_("Steel"), project.materials)
    steel = Material(name=name, elastic_modulus_MPa=200_000.0, poisson=0.3, unit_weight_kN_m3=77.0)
    return replace(project, materials=(*project.materials, steel)), steel


def with_a_section(project: Project, name: str) -> Project:
    """Give a project a section of some name, unless it has one. Its sizes are left for the user."""
    if matching(name, (section.name for section in project.sections)):
        return project
    project = with_a_material(project)
    material = project.materials[0].name if len(project.materials) == 1 else None
    return replace(project, sections=(*project.sections, Section(name=name, material=material)))


def has_normal_modulus(material: Material) -> bool:
    """Whether a material's E is the 4700·√f'c of its strength."""
    if material.fc_MPa is None or material.elastic_modulus_MPa is None:
        return False
    return math.isclose(material.elastic_modulus_MPa, normal_modulus(material.fc_MPa), abs_tol=1)


def unused_name(name: str, materials: Sequence[Material]) -> str:
    """A name, with as many + after it as tell it from those of some materials."""
    while matching(name, (material.name for material in materials)):
        name += "+"
    return name


def with_strength(material: Material, strength_MPa: float | None) -> Material:
    """Give a material another f'c. Its E follows √f'c (C.8.5), unless it was typed with no f'c behind it."""
    old = material.fc_MPa
    modulus = material.elastic_modulus_MPa
    if strength_MPa is None and has_normal_modulus(material):
        return replace(material, fc_MPa=None, elastic_modulus_MPa=None)  # left behind, it would pass for a typed one
    if strength_MPa is None or strength_MPa <= 0:
        return replace(material, fc_MPa=strength_MPa)
    if modulus is None:
        modulus = round(normal_modulus(strength_MPa), 1)
    elif old is not None:
        modulus = round(modulus * math.sqrt(strength_MPa / old), 1)
    name = material.name
    if not name or _AUTOMATIC_NAME.fullmatch(name):
        name = concrete_name(strength_MPa)
    return replace(material, name=name, fc_MPa=strength_MPa, elastic_modulus_MPa=modulus)


def with_section_strength(project: Project, index: int, strength_MPa: float) -> Project:
    """Give one section a concrete of some f'c, which is added if the project has none. The other sections keep theirs."""
    materials = project.materials
    if not any(material.fc_MPa == strength_MPa for material in materials):
        own = material_of(project, project.sections[index])
        model = own if own and own.fc_MPa else Material()
        name = unused_name(concrete_name(strength_MPa), materials)
        materials += (replace(with_strength(model, strength_MPa), name=name),)
    concrete = next(material for material in materials if material.fc_MPa == strength_MPa)
    return put(replace(project, materials=materials), ("sections", index, "material"), concrete.name)


def material_of(project: Project, section: Section) -> Material | None:
    """The material that a section names, if the project has it."""
    return next((each for each in project.materials if fold(each.name) == fold(section.material or "")), None)


def with_new_name(project: Project, key: str, old: str, new: str) -> Project:
    """Make whatever names a "material" or a "section" use its new name."""
    tables = {}
    for table in _USERS[key]:
        rows = []
        for row in getattr(project, table):
            names_it = fold(getattr(row, key) or "") == fold(old)
            rows.append(replace(row, **{key: new}) if names_it else row)
        tables[table] = tuple(rows)
    return replace(project, **tables)
