"""Writes the classes and functions of the MATLAB package, which forward to its gateway."""

from collections.abc import Iterator

from model import Api, Argument, Call, Class, Form, Kind, Record, camel
from prose import Prose, axes, wrapped

GATEWAY = "earthline.internal.gateway"
# Keywords, and the methods that MATLAB itself calls on an object.
RESERVED = (
    "break case catch continue do else end for function global if otherwise return switch try until while "
    "cat class horzcat isa isempty vertcat "
    "delete disp display empty eq events isvalid methods ndims ne notify numel properties size subsasgn subsref own"
)


def safe(name: str) -> str:
    return f"{name}_" if name in RESERVED.split() else name


def commented(title: str, paragraphs: list[str]) -> list[str]:
    first, *rest = [line for text in paragraphs if text for line in wrapped(text, 104)]
    return [f"%{title.upper()} {first}", *(f"%   {line}" for line in rest)]


class Matlab:
    def __init__(self, api: Api, notice: str) -> None:
        self.api, self.notice = api, f"% {notice}"
        self.prose = Prose(api, "[]", "true", "false", lambda _, member: f"'{member}'")

    def usage(self, call: Call) -> str:
        owner = camel(call.owner)
        start = {
            Form.CONSTRUCTOR: f"earthline.{owner}",
            Form.STATIC: f"earthline.{owner}.{safe(call.name)}",
            Form.METHOD: f"self.{safe(call.name)}",
            Form.FUNCTION: f"earthline.{safe(call.name)}",
        }[call.form]
        names = [a.name for a in call.inputs if not (a.optional or a.default)]
        optional = [a.name for a in call.inputs if a.optional or a.default] + ["threads"] * call.is_long
        listed = ", ".join(names + [f"[{name}]" for name in optional])
        results = self.results(call)
        return f"{results} = {start}({listed})" if results else f"{start}({listed})"

    def results(self, call: Call) -> str:
        names = [safe(a.label) for a in call.outputs]
        return f"[{', '.join(names)}]" if len(names) > 1 else "result" * len(names)

    def help(self, call: Call) -> list[str]:
        def shape(a: Argument) -> str:
            names = axes(a, call)
            return " by ".join(names if a.shape and a.shape.matrix else names[::-1])

        indexes = [a for a in call.inputs + call.outputs if a.type.kind is Kind.INDEX]
        names = " and ".join(f"`{a.name}`" if a.name != "out" else "the result" for a in indexes)
        counting = f"Indexes count from 1 here, so add 1 to any that the text gives for {names}." * bool(indexes)
        return [self.prose.text(call.doc, call), self.usage(call), *self.prose.details(call, shape), counting]

    def function(self, call: Call) -> Iterator[str]:
        this = "self, " * (call.form is Form.METHOD)
        forwarded = f"{GATEWAY}('{call.symbol}', {this}varargin{{:}});"
        results = "varargout" if call.is_setter else self.results(call)
        yield f"function {f'{results} = ' * bool(results)}{safe(call.name)}({this}varargin)"
        yield from commented(call.name, self.help(call))
        if call.is_setter:
            yield from (forwarded, "varargout(1:nargout) = {self};")
        else:
            yield f"{results} = {forwarded}" if results else forwarded
        if call.companion:
            symbol, passed = call.companion
            places = [f"varargin{{{call.inputs.index(a) + 1}}}" if a in call.inputs else "self" for a in passed]
            found = f"earthline.Caveats({GATEWAY}('{symbol}', {', '.join(places)}))"
            yield f"earthline.internal.warn(@() earthline.internal.listed({found}));"
        for a in call.outputs:
            name = safe(a.label) if len(call.outputs) > 1 else "result"
            if a.type.kind is Kind.HANDLE:
                made = f"earthline.{camel(a.type.name)}({name})"
                yield f"{name} = {f'earthline.internal.listed({made})' if call.gives_caveats else made};"
        yield "end"

    def constructor(self, kind: Class) -> Iterator[str]:
        yield f"function self = {camel(kind.name)}(varargin)"
        yield f"self.own('{kind.constructor.symbol if kind.constructor else ''}', varargin);"
        yield from ["earthline.internal.warn(@() self.caveats());"] * kind.has_caveats
        yield "end"

    def build(self, call: Call) -> Iterator[str]:
        yield "function result = build(self, varargin)"
        yield from commented("build", [self.prose.text(call.doc, call)])
        yield from (f"result = earthline.{camel(call.owner)}(self, varargin{{:}});", "end")

    def classdef(self, kind: Class) -> Iterator[str]:
        """Octave shows only the help of the class, so that has each method's too."""
        name = camel(kind.name)
        yield f"classdef {name} < earthline.internal.Handle"
        yield from commented(name, [self.prose.text(kind.doc) or name])
        for call in sorted(kind.calls, key=lambda call: call.form is Form.METHOD):
            doc, usage, *details = self.help(call)
            yield from ("%", f"%   {usage}", *(f"%     {line}" for line in wrapped(" ".join([doc, *details]), 104)))
        if kind.build:
            yield from ("%", "%   result = self.build()", f"%     Makes the earthline.{camel(kind.build.owner)}.")
        yield from ("", self.notice)
        methods = [self.constructor(kind), *(self.function(c) for c in kind.calls if c.form is Form.METHOD)]
        methods += [self.build(kind.build)] if kind.build else []
        statics = [self.function(call) for call in kind.calls if call.form is Form.STATIC]
        for title, block in ("methods", methods), ("methods (Static)", statics):
            if block:
                yield f"    {title}"
                for first, *body, last in block:
                    yield from (f"        {first}", *(f"            {line}" for line in body), f"        {last}")
                yield "    end"
        yield "end"

    def record(self, record: Record) -> Iterator[str]:
        name, fields = camel(record.name), [field.name for field in record.fields]
        usage = ", ".join(f"[{f.name}]" if f.optional else f.name for f in record.fields)
        notes = []
        for f in record.fields:
            words = [f"'{m.name}'" for m in self.api.choices[f.type.name].members] if f.type.kind is Kind.CHOICE else []
            notes += [f"`{f.name}`: {', '.join(words) or self.prose.text(f.doc)}"] * bool(f.doc)
        yield f"function result = {name}(varargin)"
        yield from commented(name, [self.prose.text(record.doc), f"result = earthline.{name}({usage})", *notes])
        yield f"result = earthline.internal.record({{{', '.join(map(repr, fields))}}}, varargin);"
        yield "end"

    def files(self) -> Iterator[tuple[str, list[str]]]:
        yield from ((camel(name), list(self.classdef(kind))) for name, kind in self.api.classes.items())
        plain = [(camel(name), self.record(record)) for name, record in self.api.records.items() if record.is_input]
        plain += [(safe(call.name), self.function(call)) for call in self.api.functions]
        yield from ((name, [*lines, self.notice]) for name, lines in plain)


def files(api: Api, notice: str) -> dict[str, str]:
    return {f"matlab/generated/{name}.m": "\n".join([*lines, ""]) for name, lines in Matlab(api, notice).files()}
