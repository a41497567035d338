"""The diagrams of one set of results, by line, case and effect. Each elevation is worked out when it is first seen."""

from typing import NamedTuple

from cortante.core.common.language import _
from cortante.core.report.diagrams.cases import diagram_cases
from cortante.core.report.diagrams.elevation import Bar, elevation_of
from cortante.core.report.diagrams.picture import EFFECTS, SHAPE, effect_title, largest_in_words
from cortante.core.report.diagrams.planes import planes_of
from cortante.core.results import Results
from cortante.tui.widgets.diagram import diagram_lines, storeys_that_fit
from cortante.tui.widgets.lines import Line


class Chosen(NamedTuple):
    """A line by its index, a case by its key, and an effect."""

    line: int
    case: str
    effect: str


class LineDiagrams:
    def __init__(self, results: Results) -> None:
        self.results = results
        self.planes = planes_of(results.project)
        self.cases = diagram_cases(results)
        self._elevations: dict[tuple[int, str], list[Bar]] = {}

    def chosen(self, line: int, case: str, turns: int) -> Chosen:
        """A case that there is not gives way to the earthquake along the line. A mode has only its shape."""
        line = min(line, len(self.planes) - 1)
        if case not in self.cases:
            case = self.planes[line].axis
        effect = SHAPE if self.cases[case].is_mode else list(EFFECTS)[turns % len(EFFECTS)]
        return Chosen(line, case, effect)

    def title(self, chosen: Chosen) -> str:
        return f"{self.planes[chosen.line].name} · {self.cases[chosen.case].label} · {effect_title(chosen.effect)}"

    def remark(self, chosen: Chosen, height: int) -> str:
        if self.cases[chosen.case].is_mode:
            return _("A mode has a shape, but no size. Only its movement along this line is drawn.")
        conventions = {"M": _("Drawn on the stretched side."), "N": _("Compression is positive.")}
        sentences = [
            largest_in_words(self.results, self._bars(chosen), chosen.effect),
            conventions.get(chosen.effect, ""),
        ]
        if chosen.case in self.results.directions:
            sentences.append(_("Under the forces F."))
        if len(self.in_view(chosen, 0, height)) < len({bar.storey for bar in self._bars(chosen)}):
            sentences.append(_("Other storeys: < >."))
        return " ".join(filter(None, sentences))

    def in_view(self, chosen: Chosen, lowest: int, height: int) -> range:
        """The storeys that are drawn: all of the line's for a shape, or else as many as fit from the lowest one."""
        storeys = [bar.storey for bar in self._bars(chosen)]
        whole = range(min(storeys), max(storeys) + 1)
        if chosen.effect == SHAPE:
            return whole
        count = min(storeys_that_fit(height), len(whole))
        first = max(min(lowest, whole.stop - count), whole.start)
        return range(first, first + count)

    def lines(self, chosen: Chosen, lowest: int, *, width: int, height: int) -> list[Line]:
        floors = {index: self.results.storeys[index] for index in self.in_view(chosen, lowest, height)}
        return diagram_lines(
            self.planes[chosen.line], self._bars(chosen), chosen.effect, floors, width=width, height=height
        )

    def _bars(self, chosen: Chosen) -> list[Bar]:
        key = (chosen.line, chosen.case)
        if key not in self._elevations:
            self._elevations[key] = elevation_of(self.planes[chosen.line], self.cases[chosen.case])
        return self._elevations[key]
