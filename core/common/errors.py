"""The error that bad input raises."""

FieldPath = tuple[str | int, ...]
"""A place in a project, such as ("storeys", 2, "height_m")."""


def path_text(path: FieldPath) -> str:
    """Spell a path as the project file does, counting rows from 1."""
    return "".join(f"[{part + 1}]" if isinstance(part, int) else f".{part}" for part in path).lstrip(".")


class InputError(ValueError):
    """Input that cannot be used. `reason` gives the value and the remedy; `path` is the field."""

    def __init__(self, reason: str, path: FieldPath = ()) -> None:
        super().__init__(f"{path_text(path)}: {reason}" if path else reason)
        self.reason = reason
        self.path = path


class MissingInput(InputError):
    """Nothing is wrong yet, but the calculation needs more."""
