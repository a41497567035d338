"""Questions that a file leaves open, and the user's answers to them."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from cortante.core.common.errors import InputError
from cortante.core.common.language import _
from cortante.core.common.text import matching, printable, quoted

Options = Sequence[tuple[str, str]]
"""The answers to choose from: each one's value, and a label that may be empty."""

_MOST_OPTIONS_LISTED = 40


class Question(InputError):
    """A question that needs an answer. The app asks it in a dialog; the command takes the flag named by `key`.

    Without options, the answer is free text.
    """

    def __init__(self, key: str, prompt: str, options: Options) -> None:
        values = " | ".join(value for value, _label in options[:_MOST_OPTIONS_LISTED])
        listed = printable(values) or "..."
        super().__init__(_("{question} Pass --{flag} {values}", question=prompt, flag=key, values=listed))
        self.key = key
        self.prompt = prompt
        self.options = options


class Answered(NamedTuple):
    """A question that came up, with the answer that was used."""

    question: Question
    answer: str


class Answers:
    """The answers given so far. `asked` keeps each question that came up, so that a dialog can offer it again."""

    def __init__(self, given: Mapping[str, str | None] | None = None) -> None:
        self.given = {key: value for key, value in (given or {}).items() if value is not None}
        self.asked: dict[str, Answered] = {}

    def ask(self, key: str, prompt: str, options: Options, default: str | None = None) -> str:
        """The answer given, or else the default. Raises Question if there is none, or if it is not an option."""
        question = Question(key, prompt, options)
        answer = self.given.get(key, default)
        if answer is None:
            raise question
        if options:
            answer = matching(answer, (value for value, _label in options))
        if answer is None:
            refusal = _("{value} is not among the choices.", value=quoted(self.given[key]))
            raise Question(key, f"{refusal} {prompt}", options)
        self.asked[key] = Answered(question, answer)
        return answer


def named(values: Sequence[str]) -> Options:
    """Options that need no label."""
    return [(value, "") for value in values]
