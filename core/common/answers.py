"""What a file leaves open, and only its user can settle."""

from collections.abc import Mapping, Sequence

from cortante.core.common.errors import InputError
from cortante.core.common.language import _
from cortante.core.common.text import matching, printable, quoted

Options = Sequence[tuple[str, str]]


class Question(InputError):
    """The app asks it in a dialog; the command takes the flag named by `key`. Without options, the answer is free text."""

    def __init__(self, key: str, prompt: str, options: Options) -> None:
        values = printable(" | ".join(value for value, _label in options[:40])) or "..."
        super().__init__(_("{question} Pass --{flag} {values}", question=prompt, flag=key, values=values))
        self.key, self.prompt, self.options = key, prompt, options


class Answers:
    """The answers given so far. `asked` keeps each question that came up, so that a dialog can offer it again."""

    def __init__(self, given: Mapping[str, str | None] | None = None) -> None:
        self.given = {key: value for key, value in (given or {}).items() if value is not None}
        self.asked: dict[str, tuple[Question, str]] = {}

    def ask(self, key: str, prompt: str, options: Options, default: str | None = None) -> str:
        question, answer = Question(key, prompt, options), self.given.get(key, default)
        if answer is None:
            raise question
        if options and (answer := matching(answer, (value for value, _label in options))) is None:
            raise Question(
                key, f"{_('{value} is not among the choices.', value=quoted(self.given[key]))} {prompt}", options
            )
        self.asked[key] = (question, answer)
        return answer


def named(values: Sequence[str]) -> Options:
    return [(value, "") for value in values]
