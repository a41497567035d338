"""Plain text as ETABS and SAP2000 read it."""

from collections.abc import Iterable

from cortante.core.report.tables.spectrum import LAST_PERIOD_S, PERIOD_STEP_S
from cortante.core.spectrum import Spectrum


def spectrum_text(spectrum: Spectrum) -> bytes:
    """Period in s and Sa in g, with no header and no blank line, which would end the read."""
    return windows_text("\t".join(point) for point in spectrum_points(spectrum))


def spectrum_points(spectrum: Spectrum) -> list[tuple[str, str]]:
    """Each period and its Sa, written out. Two periods that print alike make one point."""
    periods = spectrum.periods(LAST_PERIOD_S, PERIOD_STEP_S)
    return list({f"{period:.6f}": f"{spectrum.sa(period):.8f}" for period in periods}.items())


def windows_text(lines: Iterable[str]) -> bytes:
    """Lines with Windows' line ends and Western encoding. A character that it lacks becomes a question mark."""
    text = "".join(f"{line}\r\n" for line in lines)
    return text.encode("cp1252", errors="replace")
