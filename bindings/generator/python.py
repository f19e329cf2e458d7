"""Writes the classes and functions of the Python package, which forward to its extension module."""

import keyword
from collections.abc import Iterator

from model import Ambiguous, Api, Argument, Call, Class, Form, Kind, Record, Role, Type, camel
from prose import Prose, axes, wrapped

IMPORTS = """from __future__ import annotations

from collections import abc
from typing import Any, Literal, NamedTuple, Self, TypeAlias, final

import numpy as np
from numpy.typing import ArrayLike, NDArray

from .. import _native as _c
from .._caveats import Caveat, covered, kept, listed, warned
from .._support import Handle, Progress, configure, register, watched
"""
SCALARS = {Kind.REAL: "float", Kind.COMPLEX: "complex", Kind.FLAG: "bool", Kind.TEXT: "str"}
DTYPES = {Kind.REAL: "np.float64", Kind.COMPLEX: "np.complex128", Kind.FLAG: "np.bool_"}


def safe(name: str) -> str:
    return f"{name}_" if keyword.iskeyword(name) or name in ("self", "cls", "threads", "progress", "options") else name


def indented(lines: Iterator[str] | list[str]) -> Iterator[str]:
    return (f"    {line}" if line else "" for line in lines)


def docstring(paragraphs: list[str]) -> list[str]:
    lines = [line for text in paragraphs if text for line in ["", *wrapped(text.replace("\\", "\\\\"), 108)]][1:]
    if len(lines) == 1:
        return [f'"""{lines[0]}{" " * lines[0].endswith(chr(34))}"""']
    return ['"""' + lines[0], *lines[1:], '"""'] if lines else []


class Python:
    def __init__(self, api: Api) -> None:
        self.api = api
        self.prose = Prose(api, "None", "True", "False", lambda _, member: f'"{member}"')

    def scalar(self, of: Type, is_input: bool) -> str:
        if is_input and of == Type(Kind.HANDLE, "impedance"):
            return "Impedance | complex"
        return camel(of.name) or SCALARS.get(of.kind, "int")

    def layout(self, record: Record) -> str | None:
        """The record's dtype, unless it has a field that NumPy would show as a bare integer."""
        fields = []
        for f in record.fields:
            plain = None if f.type.kind not in (Kind.REAL, Kind.COMPLEX, Kind.COUNT, Kind.INDEX) else "np.intp"
            dtype = self.layout(self.api.records[f.type.name]) if f.type.kind is Kind.RECORD else plain
            if not dtype:
                return None
            fields.append(f'("{safe(f.name)}", {DTYPES.get(f.type.kind, dtype)}{f", ({f.length},)" * bool(f.length)})')
        return f"np.dtype([{', '.join(fields)}], align=True)"

    def several(self, of: Type) -> str:
        if of.kind is Kind.TEXT:
            return "str"
        if of.kind is Kind.RECORD and self.layout(self.api.records[of.name]):
            return "np.recarray[Any, Any]"
        return f"list[{camel(of.name)}]" if of.name else f"NDArray[{DTYPES.get(of.kind, 'np.intp')}]"

    def hint(self, a: Argument) -> str:
        if a.role is Role.BUFFER:
            return self.several(a.type)
        one = self.scalar(a.type, a.role is not Role.RESULT)
        if a.role is Role.ARRAY:
            is_list = a.type.name or a.type.kind in (Kind.TEXT, Kind.FLAG)
            one = f"abc.Iterable[{one}] | {one}" if is_list else "ArrayLike"
        return f"{one} | None" if a.optional else one

    def fields(self, name: str, doc: str, fields: list[tuple[str, str, str]]) -> Iterator[str]:
        yield f"class {name}(NamedTuple):"
        yield from indented([*docstring([doc]), ""])
        for field, hint, text in fields:
            yield f"    {safe(field)}: {hint}" + "  # type: ignore[assignment]" * (field in ("count", "index"))
            yield from indented(docstring([text]))

    def record(self, record: Record) -> Iterator[str]:
        fields = []
        for f in record.fields:
            hint = self.several(f.type) if f.length else self.scalar(f.type, record.is_input)
            fields.append((f.name, f"{hint} | None = None" if f.optional else hint, self.prose.text(f.doc)))
        notes = " ".join(f"`{name}`: {text}" for name, _, text in fields if text)
        return self.fields(camel(record.name), f"{self.prose.text(record.doc)} {notes}".strip(), fields)

    def doc(self, call: Call, *more: str) -> list[str]:
        def shape(a: Argument) -> str:
            names = axes(a, call)
            return f"of shape ({', '.join(names[2:] + names[:2] if a.shape and a.shape.matrix else names[::-1])})"

        return docstring([self.prose.text(call.doc, call), " ".join(self.prose.details(call, shape)), *more])

    def signature(self, name: str, call: Call, first: str, is_long: bool, options: bool, result: str) -> Iterator[str]:
        listed = [first] * bool(first)
        for a in call.inputs:
            default = f' = "{a.default}"' if a.default else " = None" * a.optional
            listed.append(f"{safe(a.name)}: {self.hint(a)}{default}")
        listed += ["*", "threads: int = 1", "progress: Progress = None"] * is_long + ["**options: Any"] * options
        line = f"def {name}({', '.join(listed)}) -> {result}:"
        yield from [line] if len(line) < 116 else [f"def {name}(", *(f"    {p}," for p in listed), f") -> {result}:"]

    def forwarded(self, call: Call, this: Argument | None = None) -> str:
        this = call.given[0] if call.form is Form.METHOD else this
        passed = ["self" if a is this else safe(a.name) for a in call.given]
        if call.is_long:
            passed += ["threads", "progress"]
            return f"(watched(_c.{call.symbol}) if progress else _c.{call.symbol})({', '.join(passed)})"
        return f"_c.{call.symbol}({', '.join(passed)})"

    def answer(self, call: Call, expression: str) -> tuple[str, str]:
        """The type of a call's results, and the expression that makes them."""
        if call.gives_caveats:
            return "list[Caveat]", f"listed({expression})"
        if call.companion:
            symbol, passed = call.companion
            names = ["self" if a is call.given[0] and call.form is Form.METHOD else safe(a.name) for a in passed]
            expression = f"covered({expression}, _c.{symbol}, {', '.join(names)})"
        made = [self.api.classes[a.type.name] for a in call.outputs if a.type.kind is Kind.HANDLE]
        expression = f"warned({expression})" if any(kind.has_caveats for kind in made) else expression
        if len(call.outputs) > 1:
            return call.result_name, f"tuple.__new__({call.result_name}, {expression})"
        return self.hint(call.outputs[0]) if call.outputs else "None", expression

    def options(self, kind: Class, taken: list[str]) -> dict[str, Call]:
        """The keyword of each setter: its name without `set_` or `add_`, unless that is taken."""
        setters = [call for call in kind.calls if call.is_setter]
        stems = [call.name.removeprefix("set_").removeprefix("add_") for call in setters]
        # A second setter would take the keyword from the first, and so break the programs that use it.
        if twice := sorted({stem for stem in stems if stems.count(stem) > 1}):
            raise Ambiguous(f"{kind.name} has both `set_{twice[0]}` and `add_{twice[0]}`; rename the newer one")
        return {safe(call.name if stem in taken else stem): call for stem, call in zip(stems, setters, strict=True)}

    def keywords(self, kind: Class) -> dict[str, Call]:
        makers = [call for call in kind.calls if call.form is not Form.METHOD]
        return self.options(kind, [a.name for call in makers for a in call.inputs])

    def maker(self, call: Call, build: Call | None = None) -> Iterator[str]:
        """A constructor. With `build` it is that of a builder, which is filled and built in the one call."""
        owner = camel(call.owner)
        keywords, is_plain = self.keywords(self.api.classes[call.owner]), call.form is Form.CONSTRUCTOR
        result, expression = self.answer(call, self.forwarded(call))
        expression = f"configure({expression}, options)" if keywords else expression
        if build:
            result = camel(build.owner)
            expression += f".build({'threads=threads, progress=progress' * build.is_long})"
        listed = ", ".join(f"`{word}`" for word in keywords)
        more = f"Each further keyword calls the `{owner}` method of that name: {listed}." * bool(keywords)
        name, is_long = "__new__" if is_plain else safe(call.name), call.is_long or bool(build and build.is_long)
        yield from ["@staticmethod"] * (not is_plain)
        yield from self.signature(name, call, "cls" * is_plain, is_long, bool(keywords), result)
        yield from indented([*self.doc(call, more), f"return {expression}"])

    def is_property(self, call: Call) -> bool:
        """A reading that takes nothing. One that makes a handle stays a method, since it gives a copy."""
        gives_value = call.gives_caveats or all(a.type.kind is not Kind.HANDLE for a in call.outputs)
        is_plain = call.form is Form.METHOD and not call.inputs and not call.is_long
        return is_plain and gives_value and bool(call.outputs) and not call.arguments[0].is_changed

    def function(self, call: Call) -> Iterator[str]:
        result, expression = self.answer(call, self.forwarded(call))
        body = [f"return {expression}" if call.outputs else expression, *["return self"] * call.is_setter]
        shared = call.companion[1] if call.companion else []
        body[:0] = [f"{safe(a.name)} = kept({safe(a.name)})" for a in shared if a.role is Role.ARRAY and a.type.name]
        yield from ["@property"] * self.is_property(call)
        first, result = "self" * (call.form is Form.METHOD), "Self" if call.is_setter else result
        yield from self.signature(safe(call.name), call, first, call.is_long, False, result)
        yield from indented([*self.doc(call), *body])

    def members(self, kind: Class) -> Iterator[Iterator[str] | list[str]]:
        shown = [c for c in kind.calls if self.is_property(c) and len(c.outputs) == 1 and not c.gives_caveats]
        settings = ["__slots__ = ()", f"_shown = {tuple(safe(c.name) for c in shown)}"]
        for word, call in self.keywords(kind).items():
            is_array = [a.role for a in call.inputs] == [Role.ARRAY]
            settings.append(f'    "{word}": ("{safe(call.name)}", {len(call.inputs)}, {is_array}),')
        yield [*settings[:2], "_options = {", *settings[2:], "}"] if settings[2:] else settings
        builder = self.api.classes.get(f"{kind.name}_builder")
        build = builder.build if builder else None
        names = {call.name for call in kind.calls if call is not build}
        for call in builder.calls if builder and build else ():
            if call.form is not Form.METHOD and call.name not in names:
                yield self.maker(call, build)
        for call in kind.calls:
            if call is not build:
                yield self.function(call) if call.form is Form.METHOD else self.maker(call)
        if made := kind.build:
            run = ", *, threads: int = 1, progress: Progress = None" * made.is_long
            result, expression = self.answer(made, self.forwarded(made, made.given[0]))
            yield [f"def build(self{run}) -> {result}:", *indented([*self.doc(made), f"return {expression}"])]

    def blocks(self) -> Iterator[list[str]]:
        api = self.api
        for name, choice in api.choices.items():
            members = [f'    "{m.name}",  # {self.prose.text(m.doc)}' for m in choice.members]
            yield [f"{camel(name)}: TypeAlias = Literal[", *members, "]"]
        yield from (list(self.record(record)) for record in api.records.values())
        for call in api.calls:
            if len(call.outputs) > 1:
                fields = [(a.label, self.hint(a), "") for a in call.outputs]
                yield list(self.fields(call.result_name, self.prose.text(call.doc, call), fields))
        for name, kind in api.classes.items():
            body = [line for member in self.members(kind) for line in ["", *member]]
            yield ["@final", f"class {camel(name)}(Handle):", *indented(docstring([self.prose.text(kind.doc)]) + body)]
        yield from (list(self.function(call)) for call in api.functions)
        layouts = [f"{self.layout(record)}" for record in api.records.values()]
        tables = [[camel(name) for name in api.classes], [camel(name) for name in api.records], layouts]
        rows = [line for table in tables for line in ["    (", *(f"        {row}," for row in table), "    ),"]]
        yield ["register(", *rows, ")"]
        names = [camel(name) for name in [*api.choices, *api.records, *api.classes] if name != "caveats"]
        names += [call.result_name for call in api.calls if len(call.outputs) > 1]
        names += [safe(call.name) for call in api.functions]
        yield ["__all__ = [", *(f'    "{name}",' for name in sorted(names)), "]"]


def files(api: Api, notice: str) -> dict[str, str]:
    text = "\n\n\n".join("\n".join(block) for block in Python(api).blocks())
    return {"python/earthline/_generated/__init__.py": f'"""{notice}"""\n\n{IMPORTS}\n{text}\n'}
