"""The modifiers of a section's properties, and those that one object adds to them."""

from cortante.core.importing.e2k.text import Entry

_OF_AN_OBJECT = "PROPMOD"
_RESPELLED = {"T": "J", "I22": "I2", "I33": "I3"}  # an object's names, as a section has them


def object_keys(assigned: Entry) -> tuple[tuple[str, str], ...]:
    """All of an assignment that bears on the object's section. Objects that agree in it share their properties."""
    return tuple([pair for pair in assigned.keys.items() if pair[0].startswith(("SECTION", "MATERIAL", _OF_AN_OBJECT))])


def modifiers(section: Entry, assigned: Entry) -> dict[str, float]:
    """The products of the two, by a section's keys, such as I3MOD."""
    found = {key: section.number(key) for key in section.keys if key.endswith("MOD")}
    for key in assigned.keys:
        if key.startswith(_OF_AN_OBJECT):
            of_what = key.removeprefix(_OF_AN_OBJECT)
            name = _RESPELLED.get(of_what, of_what) + "MOD"
            found[name] = found.get(name, 1.0) * assigned.number(key)
    return found


def unused(found: dict[str, float], taken: dict[str, float]) -> list[str]:
    """The modifiers that are not what the model has for them, which is 1 unless `taken` says otherwise."""
    return [key for key in found | taken if found.get(key, 1.0) != taken.get(key, 1.0)]
