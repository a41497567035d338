"""The tables of sections and of materials, which members refer to by name."""

from collections.abc import Sequence
from typing import Any

from cortante.core.common.errors import InputError
from cortante.core.common.language import _
from cortante.core.common.text import fold, quoted
from cortante.core.edits.materials import with_new_name
from cortante.tui.screens.model.member_sheet import MemberSheet
from cortante.tui.widgets.record_sheet import Row


class NamedSheet(MemberSheet):
    """The members follow a row that is renamed, so a name can be neither cleared nor taken from another row."""

    def with_rows(self, root: Any, rows: Sequence[Row]) -> Any:
        changed = super().with_rows(root, rows)
        names = [fold(row.record.name) for row in rows]
        earlier_names = [fold(record.name) for record in self.records]
        for origin, record in rows:
            old = "" if origin is None else self.records[origin].name
            new = record.name
            if fold(new) == fold(old):
                continue
            if not fold(new):
                raise InputError(_("{name} needs a name. Type another, or delete the row.", name=quoted(old)))
            if names.count(fold(new)) > 1:
                raise InputError(_("The name {name} is used twice. Change one.", name=quoted(new)))
            if old and fold(old) not in names and fold(new) not in earlier_names:
                changed = with_new_name(changed, str(self.path[0]).removesuffix("s"), old, new)
        return changed
