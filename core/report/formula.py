"""A step's template as a tree, which each format spells in its own notation."""

import re
from collections.abc import Callable, Mapping
from functools import cache
from typing import NamedTuple

from cortante.core.common.numbers import localised
from cortante.core.common.steps import Step

_TOKEN = re.compile(r"\{[^}]+\}|\d+(?:\.\d+)?|[^\W\d²][^\W²]*[*+]?(?![(\w])|[^\W\d²]+(?=[(²])|\S")


class Node(NamedTuple):
    """`kind` is an operator, "()", "√", "call", "name" or "number"."""

    kind: str
    text: str = ""
    parts: tuple["Node", ...] = ()


class Notation(NamedTuple):
    """`operators` holds a format string for each kind of node that has parts."""

    operators: Mapping[str, str]
    separator: str
    number: Callable[[str], str]
    symbol: Callable[[str, str, str], str]  # letter, subscript, superscript


@cache
def parse(template: str) -> Node:
    tokens = [*reversed(_TOKEN.findall(template))]

    def chain(operators: str, operand: Callable[[], Node]) -> Node:
        node = operand()
        while tokens and tokens[-1] in operators:
            node = Node(tokens.pop(), parts=(node, operand()))
        return node

    def expression() -> Node:
        return chain("+−", lambda: chain("·/", power))

    def power() -> Node:
        node = atom()
        if tokens and tokens[-1] in "²^":
            return Node("^", parts=(node, Node("number", "2") if tokens.pop() == "²" else atom()))
        return node

    def arguments() -> tuple[Node, ...]:
        parts = [expression()]
        while tokens.pop() == ";":
            parts.append(expression())
        return tuple(parts)

    def atom() -> Node:
        token = tokens.pop()
        if token == "(":
            return Node("()", parts=arguments())
        if tokens and tokens[-1] == "(":
            tokens.pop()
            return Node("√" if token == "√" else "call", token, arguments())
        return Node("number", token) if token[0].isdigit() else Node("name", token.strip("{}"))

    return expression()


def spell(node: Node, notation: Notation, values: Callable[[str], str | None] = lambda _name: None) -> str:
    """Write a tree out. `values` may put something in place of a name."""
    if node.kind == "number":
        return notation.number(node.text)
    if node.kind == "name":
        if (value := values(node.text)) is not None:
            return value
        if "(" in node.text:  # a sum, such as Σ(w·h^k)
            return spell(parse(node.text), notation)
        rest = node.text[1:]
        return notation.symbol(node.text[0], *(("", rest) if rest in ("*", "+") else (rest, "")))
    # A fraction bar or a raised exponent already groups.
    bare = {"/": (0, 1), "^": (1,)}.get(node.kind, ())
    parts = [
        spell(part.parts[0] if part.kind == "()" and index in bare else part, notation, values)
        for index, part in enumerate(node.parts)
    ]
    if node.kind == "call":
        parts = [node.text, notation.separator.join(parts)]
    return notation.operators[node.kind].format(*parts)


def equation(step: Step, notation: Notation) -> list[str]:
    """A step's symbol, formula and substitution, typeset."""
    written = notation._replace(number=lambda text: notation.number(localised(text)))
    tree = parse(step.template)
    parts = [spell(parse(step.symbol), written), spell(tree, written)]
    if tree.kind != "name":
        parts.append(
            spell(tree, written, lambda name: notation.number(step.shown_input(name)) if name in step.inputs else None)
        )
    return parts
