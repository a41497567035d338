"""The storeys of an ETABS text model (.e2k), laid out as the tables of its workbooks are."""

import re

from cortante.core.importing.cells import model_cell
from cortante.core.importing.sheets import Rows


def is_e2k(text: str) -> bool:
    """Whether a text is an ETABS model, or a part of one."""
    return bool(re.search(r'^ *(STORY|LOADPATTERN|COMBO) +"', text, re.MULTILINE))


def e2k_rows(text: str) -> Rows:
    """A table of the storeys' heights, top down, and a table of the bases. Only a base states an elevation."""
    unit = _quoted_after(r'^ *UNITS +"[^"]*"', text)  # the force unit comes first, then the length unit
    storeys: Rows = [["TABLE:  Story Definitions"], ["Tower", "Name", "Height"], ["", "", unit]]
    bases: Rows = [["TABLE:  Tower and Base Story Definitions"], ["Tower", "BSName", "BSElev"], ["", "", unit]]
    for name, properties in re.findall(r'^ *STORY +"([^"]*)"(.*)', text, re.MULTILINE):
        without_names = re.sub('"[^"]*"', "", properties)
        level = re.search(r"\b(?P<keyword>HEIGHT|ELEV) +(?P<value>\S+)", without_names)
        if not level:
            continue
        row = [_quoted_after(r"\bTOWER", properties), name, model_cell(level["value"])]
        if level["keyword"] == "HEIGHT":
            storeys.append(row)
        else:
            bases.append(row)
    return storeys + bases


def _quoted_after(pattern: str, text: str) -> str:
    """The word in quotes that follows a pattern; empty if there is none."""
    if found := re.search(pattern + r' +"([^"]*)"', text, re.MULTILINE):
        return found[1]
    return ""
