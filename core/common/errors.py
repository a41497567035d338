"""The error that bad input raises."""

FieldPath = tuple[str | int, ...]
"""A place in a project, such as ("storeys", 2, "height_m")."""


def path_text(path: FieldPath) -> str:
    """Spell a path as the project file does, counting rows from 1: storeys[3].height_m."""
    text = ""
    for part in path:
        if isinstance(part, int):
            text += f"[{part + 1}]"
        else:
            text += f".{part}"
    return text.lstrip(".")


class InputError(ValueError):
    """Input that cannot be used. `reason` gives the value and the remedy; `path` is the field."""

    def __init__(self, reason: str, path: FieldPath = ()) -> None:
        message = reason
        if path:
            message = f"{path_text(path)}: {reason}"
        super().__init__(message)
        self.reason = reason
        self.path = path


class MissingInput(InputError):
    """Nothing is wrong yet, but the calculation needs more."""
