"""Changing all of a project's concrete to another."""

from msgspec.structs import replace

from cortante.core.project.items import Item, is_concrete
from cortante.core.project.members import Material
from cortante.core.project.records import Project
from cortante.core.weights.items import own_keys


def with_concrete(project: Project, unit_weight: float, modulus_MPa: float) -> Project:
    """Change all the project's concrete, in the take-off and in the model, to another."""

    def item(old: Item) -> Item:
        changes = "concrete" in own_keys(old) and is_concrete(old.concrete, old.unit_weight_kN_m3)
        return replace(old, unit_weight_kN_m3=unit_weight, concrete=True) if changes else old

    def material(old: Material) -> Material:
        changes = is_concrete(old.concrete, old.unit_weight_kN_m3)
        return (
            replace(old, unit_weight_kN_m3=unit_weight, elastic_modulus_MPa=modulus_MPa, concrete=True)
            if changes
            else old
        )

    return replace(project, items=tuple(map(item, project.items)), materials=tuple(map(material, project.materials)))
