"""The modulus of a material of the model."""

import math

from msgspec.structs import replace

from cortante.core.project.members import Material

_SOFTEST_STEEL_MPA = 100_000


def normal_modulus(strength_MPa: float) -> float:
    """E = 4700·√f'c, in MPa: the modulus of concrete of normal weight."""
    return 4700 * math.sqrt(strength_MPa)


def is_steel(material: Material) -> bool:
    """Only its modulus tells."""
    return material.elastic_modulus_MPa is not None and material.elastic_modulus_MPa > _SOFTEST_STEEL_MPA


def with_modulus(material: Material) -> Material:
    """A material that gives f'c and no E has the modulus of normal concrete."""
    if material.elastic_modulus_MPa is None and material.fc_MPa is not None:
        return replace(material, elastic_modulus_MPa=normal_modulus(material.fc_MPa))
    return material
