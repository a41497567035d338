"""A question with a list of answers, and the search that narrows it."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from cortante.core.common.answers import Options
from cortante.core.common.language import _
from cortante.core.common.text import fold
from cortante.core.project.fields import FieldSpec


class Choice(NamedTuple):
    """One answer. `detail` stands at the right, and `keywords` are searched without being shown."""

    value: str
    label: str
    detail: str = ""
    keywords: str = ""
    is_dim: bool = False
    help: str = ""


class Choosing(NamedTuple):
    """`query` is what has been typed already, and `search` replaces the usual one.

    Unless it `is_searched`, nothing typed finds a choice, so a figure that was typed ahead cannot answer it.
    """

    question: str
    choices: Sequence[Choice]
    query: str = ""
    current: str = ""
    help: str = ""
    search: Callable[[str], Sequence[Choice]] | None = None
    is_searched: bool = True

    def found(self, query: str) -> Sequence[Choice]:
        """The choices that have every word typed, whatever the case and accents, the likeliest first."""
        if not query:
            return self.choices
        if not self.is_searched:
            return []
        if self.search:
            return self.search(query)
        wanted = fold(query)

        def rank(choice: Choice) -> tuple[bool, ...]:
            label = fold(choice.label)
            is_named = wanted in (label, fold(choice.value))
            return not is_named, choice.is_dim, not label.startswith(wanted), not _has_words(label, wanted)

        matches = [choice for choice in self.choices if _has_words(f"{choice.label} {choice.keywords}", wanted)]
        return sorted(matches, key=rank)


def choices_of(options: Options) -> list[Choice]:
    """A code's names, such as soil "C", are shown. Our own identifiers mean nothing to a user."""
    shows_values = any(not label or not _is_identifier(value) for value, label in options)
    if not shows_values:
        return [Choice(value, label) for value, label in options]
    width = max(len(value) for value, _label in options)
    return [Choice(value, f"{value:{width}}  {label}".rstrip()) for value, label in options]


def field_choosing(key: FieldSpec) -> Choosing | None:
    """The list of a field whose annotation has its choices."""
    if not key.field.choices:
        return None
    return Choosing(_(key.field.label), choices_of([(value, _(label)) for value, label in key.field.choices]))


def _is_identifier(value: str) -> bool:
    return value.replace("_", "").replace("-", "").islower()


def _has_words(text: str, words: str) -> bool:
    folded = fold(text)
    return all(word in folded for word in words.split())
