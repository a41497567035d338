"""Concrete's modulus of elasticity (C.8.5)."""


def concrete_modulus(strength_MPa: float, rule: str, density_kg_m3: float) -> float:
    """E in MPa: "4700" or "3900" times √f'c, or the "lightweight" 0.043·w^1.5·√f'c."""
    return float((0.043 * density_kg_m3**1.5 if rule == "lightweight" else float(rule)) * strength_MPa**0.5)
