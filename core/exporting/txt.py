"""Plain text as ETABS and SAP2000 read it."""

from collections.abc import Iterable

from cortante.core.report.tables.spectrum import LAST_PERIOD_S, PERIOD_STEP_S
from cortante.core.spectrum import Spectrum


def spectrum_text(spectrum: Spectrum) -> bytes:
    """Period in s and Sa in g, with no header and no blank line, which would end the read."""
    periods = spectrum.periods(LAST_PERIOD_S, PERIOD_STEP_S)
    # Two periods that print alike make one line.
    points = {f"{period:.6f}": spectrum.sa(period) for period in periods}
    return windows_text(f"{period}\t{sa:.8f}" for period, sa in points.items())


def windows_text(lines: Iterable[str]) -> bytes:
    """Lines with Windows' line ends and Western encoding. A character that it lacks becomes a question mark."""
    text = "".join(f"{line}\r\n" for line in lines)
    return text.encode("cp1252", errors="replace")
