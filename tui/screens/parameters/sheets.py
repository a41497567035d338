"""The form of a code's parameters, and which tab has each."""

from collections.abc import Sequence
from typing import Any

from cortante.core.common.errors import FieldPath
from cortante.core.project.fields import FieldSpec
from cortante.core.report.inputs import described
from cortante.tui.choices import Choosing
from cortante.tui.session import Session
from cortante.tui.widgets.code_choices import code_choosing
from cortante.tui.widgets.editable_sheet import FormSheet

SYSTEM_INPUTS = ("building.system", "x.system", "y.system", "building.structural_type", "building.design_level")
REDUNDANCY_INPUTS = ("x.redundant", "y.redundant")


class ParameterSheet(FormSheet):
    def __init__(self, session: Session, paths: Sequence[FieldPath]) -> None:
        super().__init__(session, paths)
        self.session = session

    def choosing(self, key: FieldSpec) -> Choosing | None:
        return code_choosing(self.session, key)

    def describe(self, key: FieldSpec, value: Any) -> str:
        return described(self.session.value, key, value)
