"""Reads the meaning of each declaration from its types, its names and its comment."""

import re

from choices import Choices
from comments import Comment, sentences
from header import Function, Header, Parameter
from model import Ambiguous, Api, Argument, Call, Class, Field, Form, Kind, Record, Role, Type, camel
from shapes import buffer_shape, input_shape, is_buffer, is_plural, may_be_array

# Each language's hand-written layer calls these, and shows them as exceptions, sizes and options.
PLUMBING = ("last_error", "needed_length", "run_new", "run_set_progress", "run_free")
# A size_t with one of these names, or with that of a handle, picks one thing out of several.
INDEXES = ("from", "to", "first", "second", "phase", "wave", "rod", "layer", "terminal", "row", "column", "node")
RESERVED = ("Caveat", "Complex", "Error", "Handle", "Matrix", "Ref", "Refs", "Run", "View")
NUMERIC = ("double", "earthline_complex", "size_t")
MAX_ARGUMENTS, MAX_BUFFERS = 32, 16


def short(name: str) -> str:
    return name.removeprefix("earthline_")


class Reader:
    def __init__(self, header: Header) -> None:
        self.header, self.choices = header, Choices(header)
        self.classes = {short(h): Class(short(h), self.comment(h).prose) for h in header.handles if short(h) != "run"}
        # What the same parameter was in an earlier function of the same class.
        self.earlier: dict[tuple[str, Parameter], Argument] = {}
        self.records = {short(name): self.record(name) for name in header.structs if short(name) != "complex"}

    def comment(self, name: str) -> Comment:
        return Comment(self.header.comments.get(name, ""))

    def size_kind(self, name: str, place: str, comment: Comment) -> Kind:
        word = (place if name == "out" else name).rpartition("_")[2]
        if comment.has("index", name) or comment.has("count", name):
            return Kind.INDEX if comment.has("index", name) else Kind.COUNT
        if word in ("index", "indexes", "indices") or name == "out" and comment.says(r"^The index of"):
            return Kind.INDEX
        if word in ("count", "order") or name == "out" and comment.says(r"^(The number of|How many)"):
            return Kind.COUNT
        if word in INDEXES or word in self.classes:
            return Kind.INDEX
        if name != "out" and is_plural(name):
            return Kind.COUNT
        raise Ambiguous(f"`{name}` may be a number or an index; add `@count {name}` or `@index {name}`")

    def type_of(self, p: Parameter, place: str, comment: Comment, alone: bool, owner: str = "") -> Type:
        plain = {"double": Kind.REAL, "earthline_complex": Kind.COMPLEX, "char": Kind.TEXT}
        if p.base in plain:
            return Type(plain[p.base])
        if short(p.base) in self.classes:
            return Type(Kind.HANDLE, short(p.base))
        if p.base in self.header.structs:
            return Type(Kind.RECORD, short(p.base))
        if p.base == "earthline_status":
            return Type(Kind.CHOICE, "status")
        if p.base == "size_t":
            listed = p.stars and p.is_const and not comment.has("count", p.name)
            return Type(Kind.INDEX if listed else self.size_kind(p.name, place, comment))
        if p.base != "int32_t":
            raise Ambiguous(f"no binding has the type of `{p.type} {p.name}`")
        if found := self.choices.type_of(p.name, place, comment, alone):
            return found
        if (same := self.earlier.get((owner, p))) and p.name != "out":
            return same.type
        raise Ambiguous(f"`{p.name}` names no constants; add `@choice {p.name}: EARTHLINE_X_` or `@flag {p.name}`")

    def record(self, struct: str) -> Record:
        fields, listed = [], self.header.structs[struct]
        for p in listed:
            name, _, length = p.name.rstrip("]").partition("[")
            comment = self.comment(f"{struct}.{name}")
            try:
                kind = self.type_of(Parameter(p.type, name), short(struct), comment, True)
            except Ambiguous as doubt:
                raise Ambiguous(f"{struct}: {doubt}") from None
            # A struct that starts with a kind needs only the fields of that kind.
            fields.append(Field(name, kind, comment.prose, int(length or 0), listed[0].name == "kind" != name))
        return Record(short(struct), self.comment(struct).prose, fields)

    def mark_optional(self, arguments: list[Argument], comment: Comment, owner: str) -> None:
        pointers = [a for a in arguments if a.role is Role.VALUE and a.c.stars and a.c.is_const]
        pointers = [a for a in pointers if a is not arguments[0] or a.type != Type(Kind.HANDLE, owner)]
        for a in pointers:
            a.optional = comment.has("optional", a.name)
        for sentence in sentences(comment.prose):
            named = [a for a in pointers if f"`{a.name}`" in sentence]
            if re.search(r"\bas for\b", sentence):
                for a in named:
                    a.optional |= (owner, a.c) in self.earlier and self.earlier[owner, a.c].optional
            if "NULL" not in sentence or re.search(r"NULL `(out|count|run)`", sentence):
                continue
            worded = [a for a in pointers if re.search(rf"NULL {a.name.split('_')[0]}\b", sentence)]
            meant = named or worded or pointers * (len(pointers) == 1)
            if not meant and not any(word == "optional" for word, _ in comment.notes):
                raise Ambiguous(f'"{sentence}" does not say which argument; add `@optional NAME`')
            for a in meant:
                a.optional = True

    def arguments(self, function: Function, comment: Comment, owner: str) -> list[Argument]:
        found: list[Argument] = []
        alone = sum(p.base == "int32_t" for p in function.parameters) == 1
        for index, p in enumerate(function.parameters):
            before = found[-1].role if found else None
            rest = function.parameters[index + 1 :]
            if p.base == "earthline_run":
                found.append(Argument(p, Role.RUN, Type(Kind.COUNT)))
            elif p.type == "size_t" and before is Role.RESULT:
                found.append(Argument(p, Role.CAPACITY, Type(Kind.COUNT)))
            elif p.type == "size_t *" and before is Role.CAPACITY and p.name.endswith("count") and not rest:
                found.append(Argument(p, Role.WRITTEN, Type(Kind.COUNT)))
            else:
                is_result = p.stars > (short(p.base) in self.classes) and not p.is_const
                kind = self.type_of(p, short(function.name), comment, alone, owner)
                found.append(Argument(p, Role.RESULT if is_result else Role.VALUE, kind))
        self.mark_optional(found, comment, owner)
        by_name = {a.name: a for a in found}
        for index, a in enumerate(found):
            if may_be_array(a) and (shape := input_shape(found, index, comment)):
                a.role, a.shape = Role.ARRAY, shape
            if a.role is Role.CAPACITY:
                last = found[index - 1]
                for result in reversed(found[:index]):
                    if result.role is not Role.RESULT or result is not last and not is_buffer(result, last, comment):
                        break
                    result.role, result.capacity = Role.BUFFER, a.name
                    result.shape = buffer_shape(result, found, comment)
            if a.type.kind is Kind.CHOICE and a.role is Role.VALUE:
                members = next(c for c in self.choices.all if c.name == a.type.name).members
                a.default = next((m.name for m in members if m.name == f"no_{a.name}"), "")
        for name in {name for word, name in comment.notes if word != "covers"} - set(by_name):
            raise Ambiguous(f"a note names `{name}`, which is no argument")
        for a in found:
            self.check(a, by_name)
            self.earlier.setdefault((owner, a.c), a)
        return found

    def check(self, a: Argument, by_name: dict[str, Argument]) -> None:
        """Refuses what no language can do, and marks the sizes that arrays give and the uses of records."""
        for extent in a.shape.extents if a.shape else ():
            source = by_name.get(extent.argument)
            if extent.argument and (not source or source.c.type != "size_t" and not extent.function):
                raise Ambiguous(f"the shape of `{a.name}` has `{extent.argument}`, which is no count")
            if a.role is Role.ARRAY and (extent.free or a.shape and len(a.shape.extents) > 2):
                raise Ambiguous(f"the input `{a.name}` needs a shape of at most two known extents")
            if a.role is Role.ARRAY and source and not extent.function:
                source.role = Role.SIZE
        if a.shape and len(a.shape.extents) > 1 and a.c.base not in NUMERIC:
            raise Ambiguous(f"`{a.name}` has several axes, which only numbers may have")
        if a.role is Role.BUFFER and a.type.kind is Kind.HANDLE or a.role is Role.RESULT and a.type.kind is Kind.TEXT:
            raise Ambiguous(f"no binding has the output `{a.c.type} {a.name}`")
        self.use(a.type, a.role in (Role.RESULT, Role.BUFFER))

    def use(self, used: Type, is_output: bool) -> None:
        if used.kind is Kind.RECORD:
            record = self.records[used.name]
            record.is_output, record.is_input = record.is_output or is_output, record.is_input or not is_output
            for field in record.fields:
                if field.type.kind in (Kind.TEXT, Kind.HANDLE) if is_output else field.length:
                    raise Ambiguous(f"no binding has `{field.name}` of earthline_{record.name} in this direction")
                self.use(field.type, is_output)

    def place(self, function: Function) -> tuple[Form, str, str]:
        """A function's form, its class, and its name there."""
        symbol, listed = short(function.name), function.parameters
        first = short(listed[0].base) if listed and listed[0].stars == 1 else ""
        made = short(listed[-1].base) if listed and listed[-1].stars == 2 else ""
        if made in self.classes and symbol == f"{made}_new":
            return Form.CONSTRUCTOR, made, "new"
        if made in self.classes and symbol.startswith(f"{made}_new_"):
            name = symbol.removeprefix(f"{made}_new_")
            return Form.STATIC, made, f"new_{name}" if name[0].isdigit() or name == "from" else name
        if first in self.classes and symbol.startswith(f"{first}_"):
            return Form.METHOD, first, symbol.removeprefix(f"{first}_")
        if made in self.classes and symbol.startswith(f"{made}_"):
            return Form.STATIC, made, symbol.removeprefix(f"{made}_")
        return Form.FUNCTION, "", symbol

    def call(self, function: Function) -> Call:
        comment, (form, owner, name) = Comment(function.comment), self.place(function)
        if function.result == "uint32_t" and not function.parameters:
            result = Argument(Parameter("size_t *", "out"), Role.RESULT, Type(Kind.COUNT))
            return Call(name, form, owner, name, [result], comment.prose, fallible=False)
        if function.result != "earthline_status":
            raise Ambiguous("it must return an earthline_status")
        arguments = self.arguments(function, comment, owner)
        if len(arguments) > MAX_ARGUMENTS or sum(a.role is Role.BUFFER for a in arguments) > MAX_BUFFERS:
            raise Ambiguous("it has too many arguments")
        call = Call(short(function.name), form, owner, name, arguments, comment.prose)
        if any(a.role is Role.BUFFER for a in arguments) and any(a.is_changed for a in arguments):
            raise Ambiguous("it changes a handle and fills a buffer, so it cannot be repeated with a longer one")
        if owner:
            if other := next((c for c in self.classes[owner].calls if c.name == name), None):
                raise Ambiguous(f"it and earthline_{other.symbol} would both be {camel(owner)}.{name}; rename it")
            self.classes[owner].calls.append(call)
        if form is Form.CONSTRUCTOR and [a.type.name for a in call.given] == [f"{owner}_builder"]:
            self.classes[f"{owner}_builder"].build = call
        return call


def cover(call: Call | None, companion: Call, name: str) -> None:
    """Each argument of the companion comes from the one of the same name, or from one value in place of its array."""
    if not call or not companion.gives_caveats or companion.is_long or call.companion:
        raise Ambiguous(f"it cannot cover {name}")
    passed = []
    for wanted in companion.given:
        names = (wanted.name, re.sub("ies$", "y", wanted.name), wanted.name.removesuffix("s"))
        found = [a for a in call.given if a.name in names and a.type == wanted.type and not (a.optional or a.default)]
        if not found:
            raise Ambiguous(f"it covers {name}, which requires no `{wanted.name}`")
        passed.append(found[0])
    call.companion = (companion.symbol, passed)


def read(header: Header) -> Api:
    """The whole interface. It fails, with every cause, unless each function of the header has its place."""
    reader, calls, doubts = Reader(header), [], []
    unbound = {f"{name}_free" for name in reader.classes} | set(PLUMBING)
    doubts += [f"earthline_{name} is missing" for name in unbound - {short(f.name) for f in header.functions}]
    for function in header.functions:
        try:
            if short(function.name) not in unbound:
                calls.append(reader.call(function))
        except Ambiguous as doubt:
            doubts.append(f"{function.name}: {doubt}")
    by_symbol = {call.symbol: call for call in calls}
    for function in (f for f in header.functions if short(f.name) in by_symbol):
        for name in Comment(function.comment).named("covers"):
            try:
                cover(by_symbol.get(short(name)), by_symbol[short(function.name)], name)
            except Ambiguous as doubt:
                doubts.append(f"{function.name}: {doubt}")
    names = [camel(name) for name in [*reader.classes, *reader.records]]
    doubts += [f"the bindings have a type {name} of their own" for name in names if name in RESERVED]
    if not doubts:
        doubts = [f"nothing takes {c.members[0].constant}" for c in reader.choices.all if not c.name]
    if doubts:
        raise Ambiguous("\n".join(doubts))
    choices = {choice.name: choice for choice in reader.choices.all}
    return Api(choices, reader.records, reader.classes, sorted(calls, key=lambda call: call.symbol))
