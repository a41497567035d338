"""The earthquake that a code gives for a site."""

from typing import NamedTuple

from cortante.core.results import SiteResult
from cortante.core.spectrum import Spectrum


class Curve(NamedTuple):
    """A design spectrum, with the Av and Fv that its period cap depends on, where it has them."""

    name: str
    spectrum: Spectrum
    av: float | None = None
    fv: float | None = None


class Hazard(NamedTuple):
    """The site's demand. Where there are several curves, each must be met."""

    site: SiteResult
    curves: list[Curve]
    ground_g: float  # the acceleration of the ground itself, with I
    damage: Spectrum | None = None
    elastic: Spectrum | None = None  # only where the design curves are reduced
    reduced_by: float = 1.0  # the R that is already inside the design curves
    below_rock: bool = False  # a site study gives less than rock would

    @property
    def spectra(self) -> dict[str, Spectrum]:
        return {curve.name: curve.spectrum for curve in self.curves}

    @property
    def elastic_spectra(self) -> list[Spectrum]:
        if self.elastic:
            return [self.elastic]
        return [curve.spectrum for curve in self.curves]
