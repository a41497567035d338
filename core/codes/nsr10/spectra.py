"""The spectra of A.2.6 and A.12.3, and those of the microzonations."""

from cortante.core.spectrum import Branch, Piecewise


def design_spectrum(
    aa: float, av: float, fa: float, fv: float, importance: float, tc: float, tl: float, t0: float | None
) -> Piecewise:
    """A.2.6.1. The plateau runs down to T = 0; only higher modes take the ramp below T0."""
    branches = [
        Branch("TC", "2.5·{Aa}·{Fa}·{I}", "A.2.6-3", lambda t: 2.5 * aa * fa * importance),
        Branch("TL", "(1.2·{Av}·{Fv}·{I})/{T}", "A.2.6-1", lambda t: 1.2 * av * fv * importance / t),
        Branch(None, "(1.2·{Av}·{Fv}·{TL}·{I})/{T}²", "A.2.6-5", lambda t: 1.2 * av * fv * tl * importance / t**2),
    ]
    return Piecewise(
        "Sa", {"Aa": aa, "Av": av, "Fa": fa, "Fv": fv, "I": importance, "TC": tc, "TL": tl}, branches, tc, t0
    )


def velocity_and_displacement(spectrum: Piecewise, period: float) -> tuple[float, float]:
    """A.2.6.2 and A.2.6.3, in m/s and m, with the code's rounded constants."""
    inputs = spectrum.inputs
    short, long = inputs["Aa"] * inputs["Fa"] * inputs["I"], inputs["Av"] * inputs["Fv"] * inputs["I"]
    if period <= inputs["TC"]:
        return 3.9 * short * period, 0.62 * short * period**2
    if period <= inputs["TL"]:
        return 1.87 * long, 0.3 * long * period
    return 1.87 * long * inputs["TL"] / period, 0.3 * long * inputs["TL"]


def damage_spectrum(ad: float, fv_at_ad: float) -> Piecewise:
    """A.12.3, at 2% damping and without I. Its ramp below 0.25 s is optional, and is not taken."""
    s = 1.25 * fv_at_ad
    branches = [
        Branch("TCd", "3·{Ad}", "A.12.3-4", lambda t: 3 * ad),
        Branch("TLd", "(1.5·{Ad}·{S})/{T}", "A.12.3-1", lambda t: 1.5 * ad * s / t),
        Branch(None, "(1.5·{Ad}·{S}·{TLd})/{T}²", "A.12.3-6", lambda t: 1.5 * ad * s * 2.4 * s / t**2),
    ]
    return Piecewise("Sad", {"Ad": ad, "S": s, "TCd": 0.5 * s, "TLd": 2.4 * s}, branches, 0.5 * s)


def bogota_damage_spectrum(ad: float, fa: float, fv: float, a0: float, t0: float, tc: float, tl: float) -> Piecewise:
    """Bogotá's own damage-threshold curve (Decreto 523 de 2010)."""
    branches = [
        Branch(
            "T0d", "{A0} + ((3·{Ad}·{Fa} − {A0})·{T})/{T0d}", "A.12.3.5", lambda t: a0 + (3 * ad * fa - a0) * t / t0
        ),
        Branch("TCd", "3·{Ad}·{Fa}", "A.12.3.5", lambda t: 3 * ad * fa),
        Branch("TLd", "(1.5·{Ad}·{Fv})/{T}", "A.12.3.5", lambda t: 1.5 * ad * fv / t),
        Branch(None, "(1.5·{Ad}·{Fv}·{TLd})/{T}²", "A.12.3.5", lambda t: 1.5 * ad * fv * tl / t**2),
    ]
    return Piecewise("Sad", {"Ad": ad, "Fa": fa, "Fv": fv, "A0": a0, "T0d": t0, "TCd": tc, "TLd": tl}, branches, tc)
