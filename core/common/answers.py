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

    Without options, the answer is free text. The key "order 2:" is about table 2 alone, and takes --order 2:top-down.
    """

    def __init__(self, key: str, prompt: str, options: Options) -> None:
        flag, _space, prefix = key.partition(" ")
        shown = options[:_MOST_OPTIONS_LISTED]
        listed = " | ".join(prefix + value for value, _label in shown) or "..."
        if all(value.isdigit() and label for value, label in shown):  # a bare number would not say what it chooses
            listed = " | ".join(f"{prefix}{value} ({label})" for value, label in shown) or "..."
        super().__init__(_("{question} Pass --{flag} {values}", question=prompt, flag=flag, values=printable(listed)))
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
        given = self.given_for(key)
        answer = default if given is None else given
        if answer is None:
            raise question
        if options:
            answer = matching(answer, (value for value, _label in options))
        if answer is None:
            refusal = _("{value} is not among the choices.", value=quoted(given))
            raise Question(key, f"{refusal} {prompt}", options)
        self.asked[key] = Answered(question, answer)
        return answer

    def given_for(self, key: str) -> str | None:
        """The answer given to a question, or else the one given for every table."""
        flag, _space, _table = key.partition(" ")
        return self.given.get(key, self.given.get(flag))


def about_table(flag: str, number: int) -> str:
    """The key of a question that is about one table among several."""
    return f"{flag} {number}:"


def named(values: Sequence[str]) -> Options:
    """Options that need no label."""
    return [(value, "") for value in values]
