"""What a file assigns, or asks of its analysis, that the model has no place for."""

from cortante.core.common.language import _
from cortante.core.importing.e2k.base import restraints
from cortante.core.importing.e2k.findings import Findings, first_few
from cortante.core.importing.e2k.loads import Load
from cortante.core.importing.e2k.objects import Drawn
from cortante.core.importing.e2k.roles import Role
from cortante.core.importing.e2k.supports import inactive_freedoms
from cortante.core.importing.e2k.text import Entry, ModelText

_ON_THE_CENTRE_LINE = {"CARDINALPT": ("5", "10"), "CARDINALPOINT": ("MIDDLE",)}
_NOTHING = ("", "0", "NO", "NONE")
_JOINT_MASSES = ("MASSUXUY", "MASSRZ", "MASSUZ", "MASSRX", "MASSRY")  # the last three play no part in sway
# By a part of its key, the kind of an assignment that is left out.
_KINDS = {
    "SPRING": "springs",
    "OFFSET": "offsets",
    "CARDINAL": "offsets",
    "EDGERELEASE": "releases",
    "LIMITTENSION": "modifiers",
    "LIMITCOMPRESSION": "modifiers",
    "PANELZONE": "modifiers",
    "THICKNESSOVERWRITE": "modifiers",
    "MASS": "added_mass",
}
_NO_ASSIGNMENTS = ("TRANSFORMSTIFFNESSFOROFFSETS", "OFFSETSYS", *_JOINT_MASSES)
_ONLY_FOR_MASS = ("MASS", "MASA")  # patterns so named are not meant for gravity
_NO_DATA = {"PROGRAM", "TITLE1", "TITLE2", "PREFERENCE", "PROJECTINFO", "PIERNAME", "SPANDRELNAME", "RLLF"}


class Remarks:
    """Lists what each object has that is left out."""

    def __init__(self, findings: Findings) -> None:
        self._findings = findings
        self._known: dict[int, dict[str, str]] = {}

    def on_assignments(self, drawn: Drawn) -> None:
        assigned = drawn.assigned
        if id(assigned.keys) not in self._known:  # objects that are assigned alike share their keys
            self._known[id(assigned.keys)] = _left_out_keys(assigned)
        for kind, key in self._known[id(assigned.keys)].items():
            self._findings.note(kind, f"{drawn.name} {key}" if kind == "modifiers" else drawn.name)

    def on_a_joint(self, joint: Drawn) -> None:
        """One that is over the base."""
        if restraints(joint.corners[0]):
            self._findings.note("restraints", joint.name)

    def on_loads(self, drawn: Drawn, role: Role, loads: list[Load]) -> None:
        """Gravity takes the uniform loads on beams and slabs. What slopes is listed with its loads."""
        for pattern in dict.fromkeys(load.pattern for load in loads):
            if not pattern.case and not (pattern.mass_factor and pattern.name.upper() in _ONLY_FOR_MASS):
                self._findings.note("other_patterns", pattern.name)
        in_gravity = role in (Role.BEAM, Role.SLAB)
        lost = [load for load in loads if load.pattern.case and not (in_gravity and load.place is None)]
        if lost and role is not Role.SLOPING:
            self._findings.note("partial_loads", drawn.name)


def list_analysis_options(text: ModelText, findings: Findings) -> None:
    if any(entry.choice("METHOD") not in ("", "NONE") for entry in text.all("PDELTA")):
        findings.note("p_delta")
    if inactive_freedoms(text):
        findings.note("plane_frame")
    for keyword in text.other_keywords:
        if "MASS" in keyword or keyword.endswith("LOAD"):
            findings.note("unread", keyword)


def refuse_links(text: ModelText, dropped_levels: list[str], findings: Findings) -> None:
    """Those of the levels that the user's choice of base has dropped are only listed."""
    dropped = {name.upper() for name in dropped_levels}
    for entry in text.all("LINKASSIGN"):
        if entry.word(1).upper() in dropped:
            findings.note("under_the_base", entry.name)
        else:
            findings.refuse("links", entry.name, entry.word(1))


def passed_over(text: ModelText) -> list[str]:
    """One warning for all that is not the model, if the file has any."""
    keywords = [keyword for keyword in text.other_keywords if keyword not in _NO_DATA]
    if text.all("LOADPATTERN") and text.all("LOADCASE"):
        keywords.insert(0, "LOADCASE")
    if any("HINGE" in entry.keys for entry in text.all("LINEASSIGN")):
        keywords.insert(0, "HINGE")
    if not keywords:
        return []
    return [
        _("ETABS: Load cases, spectra, hinges and design data are passed over ({names}).", names=first_few(*keywords))
    ]


def _left_out_keys(assigned: Entry) -> dict[str, str]:
    """One key of each kind."""
    return {kind: key for key in assigned.keys if (kind := _kind(key)) and _has_effect(assigned, key)}


def _kind(key: str) -> str | None:
    if key in _NO_ASSIGNMENTS:
        return None
    return next((kind for part, kind in _KINDS.items() if part in key), None)


def _has_effect(assigned: Entry, key: str) -> bool:
    if key in _ON_THE_CENTRE_LINE:
        return assigned.choice(key) not in _ON_THE_CENTRE_LINE[key]
    return key.startswith("LIMIT") or assigned.choice(key) not in _NOTHING
