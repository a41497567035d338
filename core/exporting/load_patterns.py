"""The seismic load patterns that ETABS and SAP2000 are given."""

from typing import NamedTuple

from cortante.core.results import Results


class LoadPattern(NamedTuple):
    """A force on each floor along one axis, from the bottom up."""

    name: str
    axis: str
    forces_kN: list[float]


def load_patterns(results: Results) -> list[LoadPattern]:
    """EX and EY, which are the design forces, each followed by its forces for drift, DX or DY."""
    patterns = []
    for axis, direction in results.directions.items():
        design_forces = [storey.force_kN for storey in direction.storeys]
        drift_forces = [storey.drift_force_kN for storey in direction.storeys]
        patterns.append(LoadPattern(f"E{axis.upper()}", axis, design_forces))
        patterns.append(LoadPattern(f"D{axis.upper()}", axis, drift_forces))
    return patterns
