"""What the header means, in terms that every language shares. Names have lost their `earthline_`."""

from dataclasses import dataclass, field
from enum import Enum, auto

from header import Parameter


class Ambiguous(Exception):
    """The header does not say enough. The text names the place, and the note that would settle it."""


class Kind(Enum):
    REAL = auto()
    COMPLEX = auto()
    COUNT = auto()
    INDEX = auto()
    FLAG = auto()
    CHOICE = auto()
    TEXT = auto()
    HANDLE = auto()
    RECORD = auto()


class Role(Enum):
    VALUE = auto()
    ARRAY = auto()
    SIZE = auto()  # Of input arrays, which give it.
    RUN = auto()
    RESULT = auto()
    BUFFER = auto()
    CAPACITY = auto()
    WRITTEN = auto()  # The `count` of `out, length, count`.


@dataclass(frozen=True)
class Type:
    kind: Kind
    name: str = ""  # Of a choice, a handle or a record.


@dataclass(frozen=True)
class Extent:
    """The length of one axis: `offset`, plus an argument or a function of one. A free one is solved from the total."""

    offset: int = 0
    argument: str = ""
    function: str = ""
    free: bool = False


FREE = Extent(free=True)


@dataclass(frozen=True)
class Shape:
    """Axes in the order of memory, fastest first. In a matrix the first two are its rows and its columns."""

    extents: tuple[Extent, ...] = (FREE,)
    matrix: bool = False


@dataclass
class Argument:
    c: Parameter
    role: Role
    type: Type
    shape: Shape | None = None
    optional: bool = False
    default: str = ""  # The member of a choice that stands when none is given.
    capacity: str = ""  # The argument that has a buffer's length.

    @property
    def name(self) -> str:
        return self.c.name

    @property
    def is_changed(self) -> bool:
        return self.role is Role.VALUE and self.type.kind is Kind.HANDLE and not self.c.is_const

    @property
    def label(self) -> str:
        """Its name as one of several results."""
        return self.name if self.name != "out" else "values" if self.role is Role.BUFFER else "value"


class Form(Enum):
    CONSTRUCTOR = auto()
    STATIC = auto()
    METHOD = auto()
    FUNCTION = auto()


@dataclass
class Call:
    symbol: str
    form: Form
    owner: str
    name: str
    arguments: list[Argument]
    doc: str
    fallible: bool = True  # One that is not returns its only result.
    # The call that gives the caveats of a bare result, and the arguments of this one that it takes.
    companion: tuple[str, list[Argument]] | None = None

    @property
    def given(self) -> list[Argument]:
        """What the user gives, in the order of C, with the object of a method."""
        return [a for a in self.arguments if a.role in (Role.VALUE, Role.ARRAY)]

    @property
    def inputs(self) -> list[Argument]:
        """What the user lists, with those that may be left out last."""
        return sorted(self.given[self.form is Form.METHOD :], key=lambda a: a.optional or bool(a.default))

    @property
    def outputs(self) -> list[Argument]:
        return [a for a in self.arguments if a.role in (Role.RESULT, Role.BUFFER)]

    @property
    def is_long(self) -> bool:
        return any(a.role is Role.RUN for a in self.arguments)

    @property
    def is_setter(self) -> bool:
        return self.form is Form.METHOD and self.arguments[0].is_changed and not self.outputs

    @property
    def gives_caveats(self) -> bool:
        return [a.type for a in self.outputs] == [Type(Kind.HANDLE, "caveats")]

    @property
    def result_name(self) -> str:
        """The name of the type that holds several results."""
        return camel(self.symbol) + "Result"


@dataclass
class Class:
    name: str
    doc: str
    calls: list[Call] = field(default_factory=list)
    build: Call | None = None  # Of a builder: the constructor of what it builds.

    @property
    def constructor(self) -> Call | None:
        return next((call for call in self.calls if call.form is Form.CONSTRUCTOR), None)

    @property
    def has_caveats(self) -> bool:
        return any(call.gives_caveats and call.name == "caveats" and not call.inputs for call in self.calls)


@dataclass(frozen=True)
class Member:
    constant: str
    name: str
    value: int
    doc: str


@dataclass
class Choice:
    prefix: str
    members: list[Member]
    name: str = ""


@dataclass(frozen=True)
class Field:
    name: str
    type: Type
    doc: str
    length: int  # 0 unless it is an array.
    optional: bool


@dataclass
class Record:
    name: str
    doc: str
    fields: list[Field]
    is_input: bool = False
    is_output: bool = False


@dataclass
class Api:
    choices: dict[str, Choice]
    records: dict[str, Record]
    classes: dict[str, Class]
    calls: list[Call]  # Sorted by symbol.

    @property
    def functions(self) -> list[Call]:
        return [call for call in self.calls if call.form is Form.FUNCTION]


def camel(name: str) -> str:
    return "".join(word.capitalize() for word in name.split("_"))
