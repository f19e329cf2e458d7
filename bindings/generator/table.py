"""Writes the table from which the runtime calls the library for Python and MATLAB. runtime/table.h describes it."""

from collections.abc import Iterator

from model import Api, Argument, Call, Extent, Kind, Role, Type, camel


class Table:
    def __init__(self, api: Api) -> None:
        self.api = api
        self.places = {
            Kind.CHOICE: list(api.choices),
            Kind.HANDLE: list(api.classes),
            Kind.RECORD: list(api.records),
        }
        self.symbols = [call.symbol for call in api.calls]

    def type(self, of: Type) -> str:
        return f"{{{of.kind.name}, {self.places[of.kind].index(of.name) if of.name else 0}}}"

    def extent(self, extent: Extent, names: list[str]) -> str:
        parameter = names.index(extent.argument) + 1 if extent.argument else 0
        function = self.symbols.index(extent.function) + 1 if extent.function else 0
        return f"{{{extent.offset}, {parameter}, {int(extent.free)}, {function}}}"

    def parameter(self, a: Argument, names: list[str]) -> str:
        by_pointer = a.role is Role.VALUE and a.c.stars and a.type.kind not in (Kind.TEXT, Kind.HANDLE)
        parts = {
            "role": a.role.name,
            "type": self.type(a.type),
            "by_pointer": int(bool(by_pointer)),
            "optional": int(a.optional),
            "changed": int(a.is_changed),
            "rank": a.shape and len(a.shape.extents),
            "matrix": a.shape and int(a.shape.matrix),
            "capacity": a.capacity and names.index(a.capacity),
            "fallback": a.default and f'"{a.default}"',
            "extents": a.shape and f"{{{', '.join(self.extent(e, names) for e in a.shape.extents)}}}",
        }
        return f'{{.name = "{a.name}", {", ".join(f".{key} = {value}" for key, value in parts.items() if value)}}}'

    def function(self, call: Call) -> Iterator[str]:
        members = {"double": "real", "size_t": "size", "int32_t": "integer"}
        passed = ", ".join(f"a[{k}].{members.get(a.c.type, 'pointer')}" for k, a in enumerate(call.arguments))
        body = f"return earthline_{call.symbol}({passed});"
        if not call.fallible:
            body = f"*(size_t *)a[0].pointer = earthline_{call.symbol}(); return EARTHLINE_OK;"
        yield f"static earthline_status call_{call.symbol}(const slot *a) {{ {body} }}"
        yield f"static const parameter of_{call.symbol}[] = {{"
        yield from (f"    {self.parameter(a, [b.name for b in call.arguments])}," for a in call.arguments)
        yield "};"

    def lines(self) -> Iterator[str]:
        api = self.api
        yield '#include "table.h"\n'
        for name, choice in api.choices.items():
            members = ", ".join(f'{{"{member.name}", {member.constant}}}' for member in choice.members)
            yield f"static const member members_{name}[] = {{{members}}};"
        for name, record in api.records.items():
            yield f"static const field fields_{name}[] = {{"
            for f in record.fields:
                offset = f"offsetof(earthline_{name}, {f.name})"
                yield f'    {{"{f.name}", {self.type(f.type)}, {offset}, {f.length}, {int(f.optional)}}},'
            yield "};"
        yield from (f"static void free_{name}(void *it) {{ earthline_{name}_free(it); }}" for name in api.classes)
        for call in api.calls:
            yield from self.function(call)
        tables = {
            "choice": [f"{len(choice.members)}, members_{name}" for name, choice in api.choices.items()],
            "record": [
                f'"{camel(name)}", sizeof(earthline_{name}), {len(record.fields)}, fields_{name}'
                for name, record in api.records.items()
            ],
            "handle": [f'"{camel(name)}", free_{name}' for name in api.classes],
            "function": [f'"{c.symbol}", call_{c.symbol}, {len(c.arguments)}, of_{c.symbol}' for c in api.calls],
        }
        for kind, rows in tables.items():
            yield from (f"const {kind} {kind}s[] = {{", *(f"    {{{row}}}," for row in rows), "};")
        yield from (f"const int {kind}_count = {len(tables[kind])};" for kind in ("function", "record", "handle"))
        yield f"const int impedance_handle = {self.places[Kind.HANDLE].index('impedance')};"
        yield f"const int status_choice = {self.places[Kind.CHOICE].index('status')};"


def files(api: Api, notice: str) -> dict[str, str]:
    return {"runtime/generated/table.c": "\n".join([f"/* {notice} */", *Table(api).lines(), ""])}
