"""What reading a model finds that it must list, or refuse."""

from collections import defaultdict

from cortante.core.common.errors import InputError
from cortante.core.common.language import N_, _
from cortante.core.common.text import abridged
from cortante.core.project.fields import LONGEST_NAME
from cortante.core.project.origin import LEFT_OUT, LeftOut

_MOST_KEPT = 20
_MOST_NAMED = 5
_REFUSALS = {
    "unrestrained": N_(
        "Columns or walls stand on the base level with no restraint in UZ, as on a raft or springs: {names}."
    ),
    "hung": N_("Members hang under the base level, as piles do: {names}."),
    "diaphragms": N_(
        "A floor has two diaphragms, and the model takes one: {names}. Assign one, or export each block by itself."
    ),
    "sections": N_(
        "The file gives no dimensions that can be read for these sections: {names}. Define them in ETABS as rectangles, circles, pipes, tubes, tees, symmetric I sections or general sections."
    ),
    "shells": N_(
        "The weight of these slab or wall sections is unknown: {names}. Define them in ETABS with a material and a thickness."
    ),
    "links": N_("The model cannot take links: {names}."),
    "astray": N_("The model cannot take columns or walls that lean or end between floors: {names}."),
    "wall_openings": N_("The model cannot take openings in walls: {names}."),
    "weightless": N_("These floors have no mass: {names}. Check the mass source and its load patterns."),
}
_MENDED_BY_A_BASE = {"unrestrained", "hung"}
_MAY_BE_LEFT_OUT = {"links", "astray", "wall_openings"}


class Findings:
    """Each finding has a kind and the name of its object. With `leave_out`, some refusals are only listed."""

    def __init__(self, *, leave_out: bool) -> None:
        self.leave_out = leave_out
        self._listed: dict[str, list[str]] = defaultdict(list)
        self._refused: dict[str, list[str]] = defaultdict(list)
        self._reasons: list[str] = []
        self._times: float | None = None

    def note(self, kind: str, *names: str) -> None:
        """Note objects that are left out or simplified. With no names, it is about the whole model."""
        self._listed[kind] += names

    def note_self_weight(self, times: float, *names: str) -> None:
        self._times = times
        self.note("self_weight", *names)

    def refuse(self, kind: str, name: str, where: str) -> None:
        """Note an object that stops the import."""
        if self.leave_out and kind in _MAY_BE_LEFT_OUT:
            self.note(kind, name)
        else:
            self._refused[kind].append(f"{name} ({where})" if where else name)

    def refuse_for(self, reason: str, name: str) -> None:
        """Note a member that our model has refused in its own words."""
        if self.leave_out:
            self.note("unsound", name)
        else:
            self._reasons.append(reason)

    @property
    def offers_leaving_out(self) -> bool:
        return bool(self._reasons) or not _MAY_BE_LEFT_OUT.isdisjoint(self._refused)

    @property
    def left_out(self) -> tuple[LeftOut, ...]:
        """The gravest first."""
        return tuple(self._row(kind) for kind in LEFT_OUT if kind in self._listed)

    def require_no_refusal(self) -> None:
        """One error names all that has been refused, with the remedies."""
        sentences = [_(_REFUSALS[kind], names=first_few(*names)) for kind, names in self._refused.items()]
        sentences += self._reasons
        is_stepped = bool(self._reasons) and "stepped" in self._listed
        if is_stepped:
            sentences.append(_(LEFT_OUT["stepped"]))
        if is_stepped or not _MENDED_BY_A_BASE.isdisjoint(self._refused):
            sentences.append(_("Choose the level at which the building is fixed: --base NAME, or b in the app."))
        if self.offers_leaving_out:
            sentences.append(_("To go on without them, pass --leave-out, or press l in the app."))
        if sentences:
            raise InputError(" ".join(sentences))

    def _row(self, kind: str) -> LeftOut:
        names = self._listed[kind]
        different = dict.fromkeys(name[:LONGEST_NAME] for name in names)
        times = self._times if kind == "self_weight" else None
        return LeftOut(kind=kind, count=max(len(names), 1), names=tuple(different)[:_MOST_KEPT], times=times)


def first_few(*names: str) -> str:
    """Up to five different names, and how many more there are."""
    different = [name[:LONGEST_NAME] for name in dict.fromkeys(names)]
    return abridged(different, _MOST_NAMED)
