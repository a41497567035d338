"""The take-off's items, as the screen and the report list them."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence

from cortante.core.common.errors import InputError
from cortante.core.common.language import _
from cortante.core.common.units import quantity
from cortante.core.project.entry import value_text
from cortante.core.project.fields import keys_of
from cortante.core.project.items import Item
from cortante.core.report.blocks import Cell, Table, TableColumn, table_of
from cortante.core.weights.items import measure, own_keys


def item_dimensions(item: Item) -> str:
    blank = Item()
    return _described(item, (name for name in own_keys(item) if getattr(item, name) != getattr(blank, name)))


def item_weight(item: Item) -> str:
    """What an item adds to each of its floors; nothing while it is incomplete."""
    try:
        found = measure(item)
    except InputError:
        return ""
    return TableColumn("", "kN", 2).text(found.weight) + ("/m" if found.per_height else "")


def item_tables(items: Sequence[Item]) -> Iterator[Table]:
    """A table for each kind. What all its rows share is said once, below it."""
    by_kind: dict[str | None, list[Item]] = defaultdict(list)
    for item in items:
        by_kind[item.kind].append(item)
    return map(_kind_table, by_kind.values())


def _kind_table(items: Sequence[Item]) -> Table:
    keys = keys_of(Item)
    used = [name for name in keys if any(name in own_keys(item) and getattr(item, name) for item in items)]
    shared = [name for name in used if name != "weight_kN" and len({getattr(item, name) for item in items}) == 1]

    def column(name: str) -> tuple[TableColumn, Sequence[Cell]]:
        key = keys[name]
        cells = [value_text(key, value) if (value := getattr(item, name)) else None for item in items]
        return TableColumn(_(key.field.label), key.unit, 2 if key.type is float else None), cells

    columns: list[tuple[TableColumn, Sequence[Cell]]] = [
        column("name"),
        (TableColumn(_("Storeys")), [value_text(keys["storeys"], item.storeys) or _("all") for item in items]),
        (TableColumn("n", "", 0), [item.count for item in items]),
        *map(column, (*(name for name in used if name not in shared), "opening")),
        *(
            (TableColumn(axis, "m", 2), [item.at_m[side] if item.at_m else None for item in items])
            for side, axis in enumerate("xy")
        ),
        (TableColumn("W", "kN", 2), [item_weight(item) for item in items]),
    ]
    note = _("In every row: {values}.", values=_described(items[0], shared)) if shared else ""
    return table_of(f"{_('Take-off items')}: {value_text(keys['kind'], items[0].kind).lower()}", columns, note)


def _described(item: Item, names: Iterable[str]) -> str:
    def phrase(name: str) -> str:
        key, value = keys_of(Item)[name], getattr(item, name)
        return (
            f"{_(key.field.label)} {quantity(value, key.unit) if isinstance(value, float) else value_text(key, value)}"
        )

    return "; ".join(text[0].lower() + text[1:] for text in map(phrase, names))
