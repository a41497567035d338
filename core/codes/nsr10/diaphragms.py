"""The acceleration of each floor, and the force on its diaphragm (A.3.6.8)."""

from cortante.core.common.language import N_
from cortante.core.common.steps import Log
from cortante.core.seismic.inputs import SeismicInput


def floor_acceleration(ground: float, sa: float, elevation: float, height: float, log: Log) -> float:
    """A.3.6-3, in g: from the ground's at the base to Sa at three quarters of the height, then in proportion to it."""
    title = N_("Floor acceleration")
    equivalent = 0.75 * height
    inputs = {"Sa": sa, "h": elevation, "heq": equivalent}
    if elevation > equivalent:
        return log.step(title, "a = ({Sa}·{h})/{heq}", sa * elevation / equivalent, "g", "A.3.6-3", **inputs)
    acceleration = ground + (sa - ground) * elevation / equivalent
    return log.step(title, "a = {As} + (({Sa} − {As})·{h})/{heq}", acceleration, "g", "A.3.6-3", As=ground, **inputs)


def floor_accelerations(seismic: SeismicInput, sa: float, log: Log) -> list[float]:
    """A.3.6.8.2: each floor's, in g. Times the floor's weight, it is the force on the diaphragm."""
    return [
        floor_acceleration(seismic.hazard.ground_g, sa, floor.elevation_m, seismic.height, log.of(storey=index))
        for index, floor in enumerate(seismic.floors)
    ]
