"""The spectra of A.2.6 and A.12.3, and Bogotá's damage threshold. Accelerations are in g, and periods in s."""

from typing import NamedTuple

from cortante.core.spectrum import Branch, Piecewise


class Coefficients(NamedTuple):
    """The ground's peak acceleration and velocity coefficients, and the soil's amplification of each."""

    aa: float
    av: float
    fa: float
    fv: float

    @property
    def by_symbol(self) -> dict[str, float]:
        return {"Aa": self.aa, "Av": self.av, "Fa": self.fa, "Fv": self.fv}


class Corners(NamedTuple):
    """Where the plateau starts and ends, and where the long periods start. Some microzones have no T0."""

    t0: float | None
    tc: float
    tl: float


def design_spectrum(coefficients: Coefficients, corners: Corners, importance: float) -> Piecewise:
    """A.2.6.1: the elastic spectrum. The plateau runs down to T = 0; only higher modes take the ramp below T0."""
    aa, av, fa, fv = coefficients

    def plateau(period: float) -> float:
        return 2.5 * aa * fa * importance

    def falling(period: float) -> float:
        return 1.2 * av * fv * importance / period

    def long_periods(period: float) -> float:
        return 1.2 * av * fv * corners.tl * importance / period**2

    branches = [
        Branch("TC", "2.5·{Aa}·{Fa}·{I}", "A.2.6-3", plateau),
        Branch("TL", "(1.2·{Av}·{Fv}·{I})/{T}", "A.2.6-1", falling),
        Branch(None, "(1.2·{Av}·{Fv}·{TL}·{I})/{T}²", "A.2.6-5", long_periods),
    ]
    inputs = coefficients.by_symbol | {"I": importance, "TC": corners.tc, "TL": corners.tl}
    return Piecewise("Sa", inputs, branches, corners.tc, corners.t0)


def velocity_and_displacement(spectrum: Piecewise, period: float) -> tuple[float, float]:
    """A.2.6.2 and A.2.6.3: Sv in m/s and Sd in m, with the code's rounded constants."""
    inputs = spectrum.inputs
    short = inputs["Aa"] * inputs["Fa"] * inputs["I"]
    long = inputs["Av"] * inputs["Fv"] * inputs["I"]
    if period <= inputs["TC"]:
        return 3.9 * short * period, 0.62 * short * period**2
    if period <= inputs["TL"]:
        return 1.87 * long, 0.3 * long * period
    return 1.87 * long * inputs["TL"] / period, 0.3 * long * inputs["TL"]


def damage_spectrum(ad: float, fv_at_ad: float) -> Piecewise:
    """A.12.3: the damage threshold, at 2% damping and without I. Its ramp below 0.25 s is optional, and is not taken."""
    s = 1.25 * fv_at_ad
    tc = 0.5 * s
    tl = 2.4 * s

    def plateau(period: float) -> float:
        return 3 * ad

    def falling(period: float) -> float:
        return 1.5 * ad * s / period

    def long_periods(period: float) -> float:
        return 1.5 * ad * s * tl / period**2

    branches = [
        Branch("TCd", "3·{Ad}", "A.12.3-4", plateau),
        Branch("TLd", "(1.5·{Ad}·{S})/{T}", "A.12.3-1", falling),
        Branch(None, "(1.5·{Ad}·{S}·{TLd})/{T}²", "A.12.3-6", long_periods),
    ]
    return Piecewise("Sad", {"Ad": ad, "S": s, "TCd": tc, "TLd": tl}, branches, tc)


def bogota_damage_spectrum(ad: float, fa: float, fv: float, a0: float, corners: Corners) -> Piecewise:
    """A.12.3.5: Bogotá's own damage threshold (Decreto 523 de 2010), which rises from the ground's acceleration A0."""
    t0, tc, tl = corners
    assert t0

    def rising(period: float) -> float:
        return a0 + (3 * ad * fa - a0) * period / t0

    def plateau(period: float) -> float:
        return 3 * ad * fa

    def falling(period: float) -> float:
        return 1.5 * ad * fv / period

    def long_periods(period: float) -> float:
        return 1.5 * ad * fv * tl / period**2

    branches = [
        Branch("T0d", "{A0} + ((3·{Ad}·{Fa} − {A0})·{T})/{T0d}", "A.12.3.5", rising),
        Branch("TCd", "3·{Ad}·{Fa}", "A.12.3.5", plateau),
        Branch("TLd", "(1.5·{Ad}·{Fv})/{T}", "A.12.3.5", falling),
        Branch(None, "(1.5·{Ad}·{Fv}·{TLd})/{T}²", "A.12.3.5", long_periods),
    ]
    inputs = {"Ad": ad, "Fa": fa, "Fv": fv, "A0": a0, "T0d": t0, "TCd": tc, "TLd": tl}
    return Piecewise("Sad", inputs, branches, tc)
