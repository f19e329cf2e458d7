"""Finds the shapes of a function's arrays. A wrong one would read past an array's end, so doubt is a failure."""

import re

from comments import Comment
from model import FREE, Ambiguous, Argument, Extent, Kind, Role, Shape

NUMBERS = {"two": 2, "three": 3, "four": 4, "five": 5, "six": 6, "seven": 7, "eight": 8}
# Words that say that an array may be more than a list.
TUPLES = ("corners", "coordinates", "pairs", "places", "points", "vertices", "wires")
LAYOUT = r"\b[Mm]atri|\ba (row|column) for\b|after another|\blaid out\b"


def is_plural(name: str) -> bool:
    return any(re.search(r"[^sui]s$", word) for word in name.split("_"))


def extent(text: str) -> Extent:
    if text.isdigit():
        return Extent(int(text))
    if text == "n":
        return FREE
    if called := re.fullmatch(r"earthline_(\w+)\((\w+)\)", text):
        return Extent(0, called[2], called[1])
    if counted := re.fullmatch(r"(\w+)(?: ([-+] \d+))?", text):
        return Extent(int((counted[2] or "0").replace(" ", "")), counted[1])
    raise Ambiguous(f"cannot read the extent `{text}`")


def parsed(text: str) -> Shape:
    """Reads `a`, `a per b`, `a by b` or `a by b per c`."""
    if not re.fullmatch(r"_( by _)?( per _)?", re.sub(r"(^|(?<= by )|(?<= per ))((?! by | per ).)+", "_", text)):
        raise Ambiguous(f"cannot read the shape `{text}`")
    return Shape(tuple(map(extent, re.split(" by | per ", text))), " by " in text)


def unclear(argument: Argument) -> Ambiguous:
    name = argument.name
    return Ambiguous(f"the shape of `{name}` is unclear; add a note such as `@shape {name}: count` or `@scalar {name}`")


def may_be_array(argument: Argument) -> bool:
    text_or_handle = argument.type.kind in (Kind.TEXT, Kind.HANDLE)
    return argument.role in (Role.VALUE, Role.ARRAY) and argument.c.stars > text_or_handle


def width(name: str, comment: Comment) -> int | None:
    """How many values each item has, as in "`points` holds x, y and height for each"."""
    if counted := comment.says(rf"`{name}` (?:holds|has) (\d+|{'|'.join(NUMBERS)}) values for each"):
        return NUMBERS.get(counted[1]) or int(counted[1])
    listed = comment.says(rf"`{name}` (?:holds|has) ((?:\w+, )*\w+ and \w+) for each")
    return len(re.split(", | and ", listed[1])) if listed else None


def input_shape(arguments: list[Argument], index: int, comment: Comment) -> Shape | None:
    """The shape of the input behind a pointer, or None if it is one value. Those before it are already known."""
    argument, name = arguments[index], arguments[index].name
    if comment.has("scalar", name):
        return None
    if comment.has("shape", name):
        return parsed(comment.notes["shape", name])
    end = next((k for k in range(index, len(arguments)) if not may_be_array(arguments[k])), index)
    count = arguments[end].name if arguments[end].c.type == "size_t" else ""
    numbers = argument.type.kind in (Kind.REAL, Kind.COMPLEX, Kind.COUNT, Kind.INDEX)
    plural = is_plural(name) or argument.c.stars == 2
    beside_array = index > 0 and arguments[index - 1].role is Role.ARRAY
    before_array = any(is_plural(later.name) for later in arguments[index + 1 : end])
    composite = argument.type.kind in (Kind.COMPLEX, Kind.RECORD)

    if not count:
        square = comment.says(r"\b(\d+) by \1 matri") or comment.says(r"`(\w+)` by `\1` matri")
        if square and numbers and (plural or not composite):
            return parsed(f"{square[1]} by {square[1]}")
        if argument.type.kind is Kind.RECORD:
            if is_plural(name) and not is_plural(argument.type.name):
                raise unclear(argument)
            return None
        if (composite or argument.optional) and not plural:
            return None
        raise unclear(argument)
    if not plural and not beside_array:
        if before_array and (composite or argument.optional) or composite and not count.endswith("count"):
            return None
        if before_array or composite:
            raise unclear(argument)
    if numbers and (each := width(name, comment)):
        return Shape((Extent(each), Extent(0, count)))
    doubt = name in TUPLES or comment.says(rf"`{name}` (holds|has) (?!each)|`{count} [-+*]|`\d+ \* {count}")
    if numbers and (doubt or comment.says(LAYOUT)) and not any(word == "shape" for word, _ in comment.notes):
        raise unclear(argument)
    return Shape((Extent(0, count),))


def buffer_shape(argument: Argument, arguments: list[Argument], comment: Comment) -> Shape:
    """The library gives a buffer's length, so only its layout is needed."""
    if comment.has("shape", argument.name):
        return parsed(comment.notes["shape", argument.name])
    if argument.type.kind not in (Kind.REAL, Kind.COMPLEX):
        return Shape()
    if grid := comment.says(rf"`{argument.name}\[i \+ (\w+) \* j\]`"):
        return parsed(f"{grid[1]} by n")
    if comment.says(r"\b(\w+) by \1\b") and not any(a.role is Role.ARRAY for a in arguments):
        return parsed("n by n")
    if comment.says(LAYOUT) and not any(a.shape and a.shape.matrix for a in arguments if a.role is Role.ARRAY):
        raise unclear(argument)
    return Shape()


def is_buffer(argument: Argument, last: Argument, comment: Comment) -> bool:
    """Whether an output shares the length that follows `last`, the buffer after it."""
    if comment.has("scalar", argument.name) or argument.type.kind is Kind.HANDLE:
        return False
    if comment.has("shape", argument.name) or is_plural(argument.name):
        return True
    if last.type.kind is Kind.TEXT or comment.says(rf"`{last.name}` takes \w+ values"):
        return False
    if comment.says(r"[Bb]uffers|[Ee]ach buffer|\b(\w+) by \1\b") or last.type.name == "status":
        return True
    raise unclear(argument)
