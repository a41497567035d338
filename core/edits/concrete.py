"""Changing all of a project's concrete to another."""

from msgspec.structs import replace

from cortante.core.project.items import Item, is_concrete
from cortante.core.project.members import Material
from cortante.core.project.records import Project
from cortante.core.weights.items import own_keys


def with_concrete(project: Project, unit_weight: float, modulus_MPa: float, strength_MPa: float) -> Project:
    """Give all the concrete, in the take-off and in the model, another unit weight, in kN/m³, modulus and f'c.

    What changes is also marked as concrete, because its new weight may no longer show that it is.
    """
    items = tuple(_changed_item(item, unit_weight) for item in project.items)
    materials = tuple(
        _changed_material(material, unit_weight, modulus_MPa, strength_MPa) for material in project.materials
    )
    return replace(project, items=items, materials=materials)


def _changed_item(item: Item, unit_weight: float) -> Item:
    can_be_concrete = "concrete" in own_keys(item)
    if can_be_concrete and is_concrete(item.concrete, item.unit_weight_kN_m3):
        return replace(item, unit_weight_kN_m3=unit_weight, concrete=True)
    return item


def _changed_material(material: Material, unit_weight: float, modulus_MPa: float, strength_MPa: float) -> Material:
    if is_concrete(material.concrete, material.unit_weight_kN_m3):
        return replace(
            material, unit_weight_kN_m3=unit_weight, elastic_modulus_MPa=modulus_MPa, fc_MPa=strength_MPa, concrete=True
        )
    return material
