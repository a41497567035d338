"""The project: everything that a user enters about one building."""

from typing import Annotated

from cortante.core.common.language import N_
from cortante.core.common.units import STANDARD_GRAVITY
from cortante.core.project.building import Building, Element, Storey
from cortante.core.project.direction import Direction
from cortante.core.project.external_analysis import Mode
from cortante.core.project.fields import LONG_TEXT, Field, Record, plain
from cortante.core.project.items import Cost, Item
from cortante.core.project.members import Beam, Brace, Column, Material, ModelOptions, Section, Slab, Wall
from cortante.core.project.origin import GridLine, LeftOut
from cortante.core.project.site import Site

FORMAT = 1
AXES = ("x", "y")
CODES = ("NSR-10", "NSR-98", "COVENIN 1756-2001")
CodeName = Annotated[
    str,
    Field(
        "Code",
        "The design code. Each code keeps its own parameters, so switching loses nothing.",
        choices=plain(*CODES),
    ),
]
WEIGHINGS = (
    ("model", N_("Weigh the model")),
    ("take_off", N_("Weigh the take-off")),
    ("both", N_("Add both: they hold different members")),
)


class Details(Record, frozen=True):
    """The project's name, the people who sign it, and what only the engineer can tell the report."""

    name: Annotated[str, Field("Name", "The project's name, as the list and the report show it.", "A.1.5")] = ""
    architect: Annotated[str, Field("Architect", "The architect, for the report's cover.", "A.1.5")] = ""
    architect_licence: Annotated[
        str, Field("Architect's licence", "The architect's professional licence number.", "A.1.5")
    ] = ""
    engineer: Annotated[str, Field("Engineer", "The structural engineer who signs the report.", "A.1.5")] = ""
    engineer_licence: Annotated[
        str, Field("Engineer's licence", "The engineer's professional licence number.", "A.1.5")
    ] = ""
    notes: Annotated[
        str, Field("Notes", "Anything that the report should say about the project.", "A.1.5", LONG_TEXT)
    ] = ""
    address: Annotated[str, Field("Address", "The lot's address, for the report's cover.", "A.1.5")] = ""
    owner: Annotated[str, Field("Owner", "The owner, for the report's cover.", "A.1.5")] = ""
    revision: Annotated[str, Field("Revision", "This issue of the report, such as 0 or B, for its cover.")] = ""
    built_area_m2: Annotated[
        float | None,
        Field(
            "Built area",
            "With basements. From 2000 m² the design needs an independent review. The floors' own areas count if they add up to more.",
            "A-6.3.1",
            (1, 1e7),
        ),
    ] = None
    geotechnical_study: Annotated[
        str, Field("Geotechnical study", "Its author, title and date.", "A.1.5.4", LONG_TEXT)
    ] = ""
    material_strengths: Annotated[
        str,
        Field(
            "Material strengths", "Those that the model does not hold, such as fy, f'm or f'c.", "A.1.5.2.1", LONG_TEXT
        ),
    ] = ""
    load_sources: Annotated[
        str,
        Field(
            "Origin of the loads",
            "What makes up the loads: finishes, partitions, façades, use, roof and hail, with their rows of Título B.",
            "A.1.5.3.1",
            LONG_TEXT,
        ),
    ] = ""
    external_analysis: Annotated[
        str,
        Field(
            "External analysis",
            "If another program gave the period or the displacements: which one, the model's principles, and its inputs.",
            "A.1.5.3.1",
            LONG_TEXT,
        ),
    ] = ""


class OtherCode(Record, frozen=True):
    """The parameters typed under a code that the project is not using now."""

    code: CodeName = CODES[0]
    site: Site = Site()
    building: Building = Building()


class Project(Record, frozen=True, kw_only=True):
    """Everything that is entered about one building. Lists run from the bottom up, and each key names its unit."""

    code: CodeName = CODES[0]
    gravity_m_s2: Annotated[
        float,
        Field(
            "Gravity",
            "It turns weight into mass. The code rounds it to 9.8; analysis programs use 9.80665.",
            "A.4.0",
            (9.7, 10),
        ),
    ] = STANDARD_GRAVITY
    weigh: Annotated[
        str | None,
        Field(
            "Structure's weight",
            "Which gives the weight of beams, columns, walls and slabs, where the take-off and the model both have some.",
            "A.4.3.1",
            choices=WEIGHINGS,
        ),
    ] = None
    project: Details = Details()
    site: Site = Site()
    building: Building = Building()
    storeys: tuple[Storey, ...] = ()
    x: Direction = Direction()
    y: Direction = Direction()
    modes: tuple[Mode, ...] = ()
    items: tuple[Item, ...] = ()
    elements: tuple[Element, ...] = ()
    costs: tuple[Cost, ...] = ()
    model: ModelOptions = ModelOptions()
    materials: tuple[Material, ...] = ()
    sections: tuple[Section, ...] = ()
    columns: tuple[Column, ...] = ()
    beams: tuple[Beam, ...] = ()
    braces: tuple[Brace, ...] = ()
    walls: tuple[Wall, ...] = ()
    slabs: tuple[Slab, ...] = ()
    grid: tuple[GridLine, ...] = ()
    left_out: tuple[LeftOut, ...] = ()
    other_codes: tuple[OtherCode, ...] = ()

    def direction(self, axis: str) -> Direction:
        """What is entered for the axis "x" or "y"."""
        if axis == "x":
            return self.x
        return self.y

    def storey_name(self, index: int) -> str:
        """A storey's typed name, or else its number from the base."""
        return self.storeys[index].name or str(index + 1)

    @property
    def has_model(self) -> bool:
        """Whether it has columns, walls, beams or braces to analyse."""
        return bool(self.columns or self.walls or self.beams or self.braces)

    @property
    def has_geometry(self) -> bool:
        """Whether it has members or slabs, which weigh and can be drawn."""
        return self.has_model or bool(self.slabs)
