"""Makes the screenshots from the real app: `python -m screenshots.make`."""

import html
import os
import re
import tempfile
from pathlib import Path

import typst

from cortante.core import calculate, load_project
from cortante.core.common.language import use_language
from cortante.core.common.shipped import DATA
from cortante.core.report.outline import calculation_report
from cortante.core.report.pdf import pdf_report
from tests.buildings import CASES
from tests.tui.driver import User, new_app

HERE = Path(__file__).parent
CELL = 12.2  # a column's width in Textual's picture
PAGE = b'#set page(width: auto, height: auto, margin: 0pt, fill: none)\n#image(bytes(sys.inputs.svg), format: "svg", width: 9in)'
OCANA, FRAME, MASONRY = (DATA / "examples" / f"{name}.toml" for name in ("ocana", "frame", "masonry"))
SHOTS = {
    "results": (OCANA, "results/forces", "", "en"),
    "resumen": (FRAME, "results", "down down down", "es"),
    "parameters": (OCANA, "parameters", "", "en"),
    "system": (FRAME, "parameters/system", "tab tab down down space", "en"),
    "storeys": (OCANA, "storeys", "", "en"),
    "item": (OCANA, "weights", "enter", "en"),
    "sizing": (FRAME, "model", "40x40 enter enter", "en"),
    "model": (MASONRY, "model/walls", "", "en"),
    "diagram": (FRAME, "results/diagrams", "c up up enter", "en"),
    "sizes": (FRAME, "model", "f5", "en"),
    "drift": (FRAME, "results/drift", "", "en"),
    "pushover": (CASES / "pushover" / "caracas-x.toml", "results/pushover", "", "en"),
}


def on_the_grid(text):
    """Give each word and each symbol its own place, as the renderer does not keep a line's spacing."""
    return "".join(
        f'<text class="{text[1]}" x="{float(text[2]) + CELL * piece.start():.1f}" y="{text[3]}">{html.escape(piece[0])}</text>'
        for piece in re.finditer(r"[!-~]+|\S", html.unescape(text[4]))
    )


def png(svg):
    """Braille needs DejaVu Sans among the system's fonts."""
    svg = re.sub(r"@font-face {.*?}", "", svg, flags=re.DOTALL).replace("Fira Code", "DejaVu Sans Mono, DejaVu Sans")
    svg = re.sub(r'<text class="([^"]*-r\d+)" x="([^"]*)" y="([^"]*)"[^>]*>([^<]*)</text>', on_the_grid, svg)
    return typst.compile(PAGE, format="png", ppi=110.0, sys_inputs={"svg": svg})


def report_page(project, number):
    """A page of the PDF, counted from 1."""
    results = calculate(load_project(project))
    pdf = pdf_report(calculation_report(results))
    page = f'#set page(width: auto, height: auto, margin: 0pt)\n#box(stroke: gray, image("report.pdf", page: {number}))'
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "report.pdf").write_bytes(pdf)
        return typst.compile(page.encode(), root=folder, format="png", ppi=90.0)


if __name__ == "__main__":
    os.environ["CORTANTE_GLYPHS"] = "full"
    for name, (project, place, keys, language) in SHOTS.items():
        use_language(language)
        with tempfile.TemporaryDirectory() as folder:
            user = User(new_app(Path(folder) / "c.db", project, place))
            user.press(keys)
            picture = user.picture("Cortante")
            user.quit()
        (HERE / f"{name}.png").write_bytes(png(picture))
    use_language("es")
    (HERE / "memoria.png").write_bytes(report_page(FRAME, 2))
