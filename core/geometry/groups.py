"""Things that are linked to each other, directly or through others."""

from collections.abc import Hashable, Iterable
from typing import Generic, TypeVar

T = TypeVar("T", bound=Hashable)


class Groups(Generic[T]):
    """The groups that some links make, by union-find. A link's second thing joins the group of its first."""

    def __init__(self, links: Iterable[tuple[T, T]]) -> None:
        self._parents: dict[T, T] = {}
        for first, second in links:
            first_leader = self.leader(first)
            second_leader = self.leader(second)
            if first_leader != second_leader:
                self._parents[second_leader] = first_leader

    def leader(self, thing: T) -> T:
        """The one that stands for a thing's whole group. What has no link leads itself."""
        while thing in self._parents:
            parent = self._parents[thing]
            self._parents[thing] = self._parents.get(parent, parent)  # it shortens the next search
            thing = parent
        return thing
