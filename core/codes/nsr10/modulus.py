"""Concrete's modulus of elasticity (C.8.5)."""

import math


def concrete_modulus(strength_MPa: float, rule: str, density_kg_m3: float) -> float:
    """C.8.5.1: E in MPa. The rule is "4700" or "3900", times √f'c, or "lightweight", 0.043·w^1.5·√f'c."""
    if rule == "lightweight":
        return 0.043 * math.pow(density_kg_m3, 1.5) * math.sqrt(strength_MPa)
    return float(rule) * math.sqrt(strength_MPa)
