"""Writes earthline.hpp: the hand-written support of bindings/cpp, and then a class for each handle."""

import re
from collections.abc import Iterator
from pathlib import Path

from model import Api, Argument, Call, Class, Extent, Form, Kind, Record, Role, Type, camel
from prose import Prose, axes, wrapped

SUPPORT = Path(__file__).resolve().parents[1] / "cpp" / "support.hpp"
SCALARS = {Kind.REAL: "double", Kind.COMPLEX: "Complex", Kind.FLAG: "bool", Kind.TEXT: "std::string"}
# Keywords, and macros of windows.h.
RESERVED = (
    "and auto bool break case catch char class const continue default delete do double else float for friend if "
    "inline int long new not operator or private protected public register return short signed static switch "
    "template this throw true false try union unsigned using virtual void while near far"
)


def safe(name: str) -> str:
    if number := re.fullmatch(r"(\d\w*?)_(\w+)", name):
        return f"{number[2]}_{number[1]}"
    return f"{name}_" if name in RESERVED.split() else f"n{name}" if name[0].isdigit() else name


def commented(*paragraphs: str) -> list[str]:
    return [f"/// {line}" for text in paragraphs for line in wrapped(text, 110)]


def indented(lines: Iterator[str] | list[str]) -> list[str]:
    return [f"    {line}" if line else "" for line in lines]


def scalar(of: Type) -> str:
    return camel(of.name) or SCALARS.get(of.kind, "std::size_t")


def single(of: Type, optional: bool, stored: bool = False) -> str:
    """The type in which one value is taken, or is stored in a record."""
    if of.kind is Kind.HANDLE:
        return f"Ref<{scalar(of)}>" if optional or stored else f"const {scalar(of)} &"
    plain = f"std::optional<{scalar(of)}>" if optional else scalar(of)
    return f"const {plain} &" if of.kind in (Kind.TEXT, Kind.RECORD) and not stored else plain


def type_of(a: Argument) -> str:
    item, rank = scalar(a.type), len(a.shape.extents) if a.shape else 0
    if a.role is Role.RESULT or a.role is Role.BUFFER and a.type.kind is Kind.TEXT:
        return item
    if a.role is Role.BUFFER:
        return [f"std::vector<{item}>", f"Matrix<{item}>", f"std::vector<Matrix<{item}>>"][rank - 1]
    if a.role is Role.VALUE:
        return single(a.type, a.optional)
    if a.type.kind is Kind.HANDLE:
        return f"const Refs<{item}> &"
    if a.type.kind is Kind.FLAG:
        return "const std::vector<bool> &"
    return f"const Matrix<{item}> &" if rank == 2 else f"View<{item}>"


def declared(kind: str, name: str) -> str:
    return f"{kind}{' ' * (not kind.endswith('&'))}{safe(name)}"


class Cpp:
    def __init__(self, api: Api) -> None:
        self.api = api
        self.prose = Prose(api, "{}", "true", "false", lambda choice, name: f"{camel(choice)}::{safe(name)}", "::")

    def record(self, record: Record) -> Iterator[str]:
        yield from (*commented(self.prose.text(record.doc)), f"struct {camel(record.name)} {{")
        for f in record.fields:
            kind = f"std::array<{scalar(f.type)}, {f.length}>" if f.length else single(f.type, False, True)
            # A number that is left out is NaN, which the library refuses wherever it needs one.
            start = " = detail::missing" if record.is_input and f.type.kind in (Kind.REAL, Kind.COMPLEX) else "{}"
            yield from indented([*commented(self.prose.text(f.doc)), f"{kind} {safe(f.name)}{start};"])
        yield "};"

    def conversions(self, record: Record) -> Iterator[str]:
        c, cpp = f"earthline_{record.name}", camel(record.name)
        if record.is_input:
            parts = ", ".join(f"to_c(it.{safe(f.name)})" for f in record.fields)
            yield f"inline {c} to_c(const {cpp} &it) {{ return {{{parts}}}; }}"
        if record.is_output:
            listed = []
            for f in record.fields:
                items = [f"it.{f.name}[{k}]" for k in range(f.length)] or [f"it.{f.name}"]
                text = ", ".join(f"from_c<{scalar(f.type)}>({item})" for item in items)
                listed.append(f"{{{{{text}}}}}" if f.length else text)
            yield f"template <> inline {cpp} from_c<{cpp}>(const {c} &it) {{ return {{{', '.join(listed)}}}; }}"

    def result(self, call: Call) -> str:
        if call.gives_caveats:
            return "std::vector<Caveat>"
        if call.is_setter:
            return f"{camel(call.owner)} &"
        return call.result_name if len(call.outputs) > 1 else type_of(call.outputs[0]) if call.outputs else "void"

    def parameters(self, call: Call, defaults: bool) -> str:
        listed = []
        for a in call.inputs:
            default = f" = {scalar(a.type)}::{safe(a.default)}" if a.default else " = {}" * a.optional
            listed.append(declared(type_of(a), a.name) + default * defaults)
        return ", ".join(listed + [f"const Run &run{' = {}' * defaults}"] * call.is_long)

    def qualifier(self, call: Call) -> str:
        if call.form is not Form.METHOD:
            return ""
        return " &" if call.is_setter else " const" * (not call.arguments[0].is_changed)

    def declaration(self, call: Call) -> Iterator[str]:
        def shape(a: Argument) -> str:
            names = axes(a, call)
            rows_and_columns = " by ".join(names[:2] if a.shape and a.shape.matrix else names[::-1])
            return rows_and_columns + "".join(f", for each of {name}" for name in names[2:])

        shapes = [line for line in self.prose.details(call, shape) if "::" not in line]
        yield from commented(" ".join([self.prose.text(call.doc, call), *shapes]))
        owner, parameters = camel(call.owner), self.parameters(call, True)
        if call.form is Form.CONSTRUCTOR:
            yield f"explicit {owner}({parameters});"
            return
        start = {Form.STATIC: "static ", Form.FUNCTION: "inline "}.get(call.form, "")
        yield f"{start}{declared(self.result(call), call.name)}({parameters}){self.qualifier(call)};"
        if call.is_setter:
            yield f"{owner} {safe(call.name)}({parameters}) &&;"

    def extent(self, extent: Extent) -> str:
        if extent.free:
            return "detail::free_extent"
        if extent.function:
            return f"detail::ask(earthline_{extent.function}, {extent.argument}_c)"
        if not extent.argument:
            return str(extent.offset)
        return f"{extent.argument}_c" + f" {'-' if extent.offset < 0 else '+'} {abs(extent.offset)}" * bool(
            extent.offset
        )

    def sizes(self, call: Call) -> Iterator[str]:
        """The first array that depends on a size sets it, and the others must agree."""
        known: set[str] = set()
        for a in sorted((a for a in call.given if a.shape), key=lambda a: a.optional):
            assert a.shape
            name, rank = safe(a.name), len(a.shape.extents)
            units = ["values"] if rank == 1 else ["rows", "columns"] if a.shape.matrix else ["columns", "rows"]
            for extent, unit in zip(a.shape.extents, units, strict=True):
                length = f"{name}.{unit.replace('values', 'size')}()"
                if extent.argument and not extent.function and extent.argument not in known:
                    known.add(extent.argument)
                    yield f"const std::size_t {extent.argument}_c = {length}{f' - ({extent.offset})' * bool(extent.offset)};"
                    continue
                given = f"if ({name}.size()) " * (a.optional or rank == 2 and not a.shape.matrix)
                yield f'{given}detail::agree("{a.name}", "{unit}", {length}, {self.extent(extent)});'

    def body(self, call: Call) -> Iterator[str]:
        """Each argument of C has a variable named after it with `_c`."""
        if not call.fallible:
            yield f"return earthline_{call.symbol}();"
            return
        passed, buffers = [], [f"{a.name}_c" for a in call.outputs if a.role is Role.BUFFER]
        for a in call.arguments:
            name, variable, base = safe(a.name), f"{a.name}_c", a.c.base.replace("size_t", "std::size_t")
            by_pointer = a.c.stars and a.type.kind not in (Kind.TEXT, Kind.HANDLE)
            if a.role is Role.VALUE:
                this = call.form is Form.METHOD and a is call.arguments[0]
                yield f"const auto {variable} = {'c_handle()' if this else f'detail::to_c({name})'};"
                passed.append(f"detail::address({variable})" if by_pointer else variable)
            elif a.role is Role.ARRAY:
                by_rows = a.shape and len(a.shape.extents) == 2 and not a.shape.matrix
                plain = a.type.kind in (Kind.REAL, Kind.COMPLEX, Kind.COUNT, Kind.INDEX)
                made = f"{name}.transposed()" if by_rows else name if plain else f"detail::list({name})"
                yield f"const auto &{variable} = {made};"
                passed.append(f"detail::start({variable})")
            elif a.role is Role.RUN:
                yield f"detail::Running {variable}(run);"
                passed.append(f"{variable}.get()")
            elif a.role in (Role.RESULT, Role.WRITTEN):
                yield f"{base} {'*' * (a.c.stars - 1)}{variable}{{}};"
                passed.append(f"&{variable}")
            elif a.role is Role.BUFFER:
                yield f"detail::Buffer<{'Complex' if a.type.kind is Kind.COMPLEX else base}> {variable};"
                passed.append(f"{variable}.start()")
            elif a.role is Role.CAPACITY:
                passed.append(f"{next(b.name for b in call.outputs if b.capacity == a.name)}_c.length()")
            else:
                passed.append(variable)
        yield from self.sizes(call)
        status = f"earthline_{call.symbol}({', '.join(passed)})"
        status = f"detail::fill([&] {{ return {status}; }}, {', '.join(buffers)})" if buffers else status
        running = next((f"{a.name}_c." for a in call.arguments if a.role is Role.RUN), "detail::")
        for a in call.outputs:
            if a.type.kind is Kind.HANDLE and call.is_long:
                yield f"{running}frees({a.name}_c, {a.c.base}_free);"
        yield f"{running}check({status});"
        yield from self.answer(call)

    def answer(self, call: Call) -> Iterator[str]:
        made = []
        for a in call.outputs:
            variable = f"{a.name}_c"
            if a.type.kind is Kind.HANDLE:
                made.append(f"{scalar(a.type)}(adopt, {variable})")
            elif not a.shape:
                made.append(f"detail::from_c<{scalar(a.type)}>({variable})")
            elif a.type.kind is Kind.TEXT:
                made.append(f"{variable}.text()")
            elif len(a.shape.extents) == 1:
                made.append(f"{variable}.take<{scalar(a.type)}>()")
            else:
                way = "matrices" if len(a.shape.extents) == 3 else "matrix"
                extents = ", ".join(map(self.extent, a.shape.extents))
                made.append(f"{variable}.{way}({extents}){'.transposed()' * (not a.shape.matrix)}")
        if call.form is Form.CONSTRUCTOR:
            yield f"*this = {made[0]};"
        elif call.gives_caveats:
            yield f"return detail::listed<Caveat>({made[0]});"
        elif made or call.is_setter:
            listed = ", ".join(made) or "*this"
            yield f"return {{{listed}}};" if len(made) > 1 else f"return {listed};"

    def definition(self, call: Call) -> Iterator[str]:
        owner, parameters = camel(call.owner), self.parameters(call, False)
        scoped = f"{owner}::" * bool(owner) + (owner if call.form is Form.CONSTRUCTOR else safe(call.name))
        head = scoped if call.form is Form.CONSTRUCTOR else declared(self.result(call), scoped)
        yield from (f"inline {head}({parameters}){self.qualifier(call)} {{", *indented(self.body(call)), "}")
        if call.is_setter:
            passed = ", ".join([safe(a.name) for a in call.inputs] + ["run"] * call.is_long)
            yield f"inline {owner} {scoped}({parameters}) && {{ return std::move(this->{safe(call.name)}({passed})); }}"

    def class_(self, kind: Class) -> Iterator[str]:
        name, c = camel(kind.name), f"earthline_{kind.name}"
        yield from (*commented(self.prose.text(kind.doc)), f"class {name} : public Handle<{c}> {{", "public:")
        yield from indented([f"{name}(Adopt, {c} *handle) : Handle(handle, {c}_free) {{}}"])
        if kind.name == "impedance":
            yield "    /// A number stands for the impedance that has that value at every frequency."
            yield "    Impedance(Complex value) : Impedance(fixed(value.real(), value.imag())) {}"
            yield "    Impedance(double value) : Impedance(fixed(value, 0)) {}"
        yield from indented([line for call in kind.calls for line in self.declaration(call)])
        if kind.build:
            yield from indented(commented(self.prose.text(kind.build.doc)))
            yield f"    {camel(kind.build.owner)} build({'const Run &run = {}' * kind.build.is_long}) const;"
        yield "};"

    def lines(self) -> Iterator[str]:
        api = self.api
        for name, choice in api.choices.items():
            yield f"enum class {camel(name)} : std::int32_t {{"
            for m in choice.members:
                yield from indented([*commented(self.prose.text(m.doc)), f"{safe(m.name)} = {m.constant},"])
            yield "};"
        yield from ("", "/// A reason why a result may be off.", "struct Caveat {", "    CaveatKind kind;")
        yield from ("    std::string object, text;", "};", "")
        yield from (f"class {camel(name)};" for name in api.classes)
        several = [call for call in api.calls if len(call.outputs) > 1]
        yield from (f"struct {call.result_name};" for call in several)
        yield from (line for record in api.records.values() for line in ["", *self.record(record)])
        yield from (line for kind in api.classes.values() for line in ["", *self.class_(kind)])
        for call in several:
            fields = [f"{type_of(a)} {safe(a.label)};" for a in call.outputs]
            yield from ("", f"struct {call.result_name} {{", *indented(fields), "};")
        yield from (line for call in api.functions for line in ["", *self.declaration(call)])
        yield from ("", "namespace detail {")
        yield from (line for record in api.records.values() for line in self.conversions(record))
        # These come after the records' conversions, so that they find them.
        yield "template <class T> auto to_c(const std::optional<T> &it) {"
        yield from ("    return it ? std::optional(to_c(*it)) : std::nullopt;", "}")
        yield "template <class List> auto list(const List &items) {"
        yield "    std::vector<decltype(to_c(*items.begin()))> made;"
        yield from ("    for (const auto &item : items) made.push_back(to_c(item));", "    return made;", "}")
        yield "}  // namespace detail"
        yield from (line for call in api.calls for line in ["", *self.definition(call)])
        for name, kind in api.classes.items():
            if made := kind.build:
                built, run = camel(made.owner), "const Run &run" * made.is_long
                body = f"return {built}(*this{', run' * made.is_long});"
                yield f"inline {built} {camel(name)}::build({run}) const {{ {body} }}"


def files(api: Api, notice: str) -> dict[str, str]:
    before, after = SUPPORT.read_text().split("// The generator writes the rest here.\n")
    return {"cpp/generated/earthline.hpp": "\n".join([f"// {notice}", before, *Cpp(api).lines(), after])}
