"""Each binding repeats the calls of tests/c through its public names, and must get C's results to the last bit."""

import numpy as np
import pytest
from recording import record

import cpp as cpp_writer
import earthline
import infer
import matlab as matlab_writer
import python as python_writer
from header import HEADER, Header
from model import Form, Kind, camel

API = infer.read(Header(HEADER.read_text()))


@pytest.fixture(scope="module")
def steps(library, tmp_path_factory):
    return record(API, library.parent, tmp_path_factory.mktemp("recording"))


def fields(kind):
    return API.records[kind.name].fields


def test_every_function_is_replayed(steps):
    expected = {call.symbol for call in API.calls if call.fallible and call.owner != "caveats"}
    assert expected - {step.call.symbol for step in steps} == set()


@pytest.mark.filterwarnings("ignore::earthline.CaveatWarning")
def test_python(steps):
    objects, safe = {}, python_writer.safe

    def argument(kind, value):
        if isinstance(value, list):
            return [argument(kind, item) for item in value]
        if isinstance(value, dict):
            return getattr(earthline, camel(kind.name))(*(argument(f.type, value[f.name]) for f in fields(kind)))
        return objects[value] if kind.kind is Kind.HANDLE and value else value

    def compare(kind, actual, expected, symbol):
        if kind.kind is Kind.HANDLE:
            assert type(actual).__name__ == ("list" if kind.name == "caveats" else camel(kind.name))
            objects[expected] = actual
        elif isinstance(expected, dict):
            for f in fields(kind):
                compare(f.type, getattr(actual, safe(f.name)), expected[f.name], symbol)
        elif kind.kind is Kind.RECORD:
            for pair in zip(actual, expected, strict=True):
                compare(kind, *pair, symbol)
        else:
            assert np.shape(actual) == np.shape(expected), symbol
            np.testing.assert_equal(actual, expected, err_msg=symbol)

    for step in steps:
        call = step.call
        keywords = {safe(a.name): argument(a.type, step.given[a.name]) for a in call.inputs}
        builder = API.classes.get(f"{call.owner}_builder")
        if builder and builder.build is call:
            found = keywords.popitem()[1].build
        elif call.form is Form.METHOD:
            found = getattr(objects[step.given[call.arguments[0].name]], safe(call.name))
        else:
            owner = getattr(earthline, camel(call.owner)) if call.owner else earthline
            found = owner if call.form is Form.CONSTRUCTOR else getattr(owner, safe(call.name))
        answer = found(**keywords) if callable(found) else found
        for a in step.checked:
            actual = getattr(answer, safe(a.label)) if len(call.outputs) > 1 else answer
            compare(a.type, actual, step.results[a.name], call.symbol)


def in_octave(kind, value):
    if value is None:
        return "[]"
    if isinstance(value, np.ndarray):
        array = np.moveaxis(value, 0, -1) if value.ndim == 3 else value
        return f"reshape({in_octave(kind, array.ravel('F').tolist())}, {list(array.shape)})"
    if isinstance(value, list):
        items = ", ".join(in_octave(kind, item) for item in value)
        return f"{{{items}}}" if kind.kind in (Kind.TEXT, Kind.CHOICE, Kind.HANDLE) else f"[{items}]"
    if kind.kind is Kind.RECORD:
        return "struct(" + ", ".join(f"'{f.name}', {{{in_octave(f.type, value[f.name])}}}" for f in fields(kind)) + ")"
    if kind.kind is Kind.HANDLE:
        return f"h{value.number}"
    if isinstance(value, str):
        return "['" + value.replace("'", "''").replace("\n", "' char(10) '") + "']"
    if isinstance(value, complex):
        return f"complex({value.real!r}, {value.imag!r})"
    return repr(value + 1 if kind.kind is Kind.INDEX else value).lower()


def test_octave(steps, octave, tmp_path):
    lines = ["warning('off', 'all');", "same = @(a, b) isequaln(a, b) || isempty(a) && isempty(b);"]
    for step in steps:
        call, name = step.call, matlab_writer.safe(step.call.name)
        owner = ".".join(filter(None, ["earthline", camel(call.owner)]))
        if call.form is Form.METHOD:
            owner = f"h{step.given[call.arguments[0].name].number}"
        called = owner if call.form is Form.CONSTRUCTOR else f"{owner}.{name}"
        listed = ", ".join(in_octave(a.type, step.given[a.name]) for a in call.inputs)
        expected = {a.name: in_octave(a.type, step.results[a.name]) for a in call.outputs}
        targets = [expected[a.name] if a.type.kind is Kind.HANDLE else f"r_{a.name}" for a in call.outputs]
        lines.append(f"[{', '.join(targets)}] = " * bool(targets) + f"{called}({listed});")
        checked = [a.name for a in step.checked if a.type.kind is not Kind.HANDLE]
        lines += [f"assert(same(r_{name}, {expected[name]}), '{call.symbol}');" for name in checked]
    (tmp_path / "replay.m").write_text("\n".join(lines))
    octave("replay", tmp_path)


def in_cpp(kind, value):
    if value is None:
        return "{}"
    if isinstance(value, list | np.ndarray):
        items = value.tolist() if isinstance(value, np.ndarray) else value
        return "{" + ", ".join(in_cpp(kind, item) for item in items) + "}"
    if kind.kind is Kind.RECORD:
        return camel(kind.name) + "{" + ", ".join(in_cpp(f.type, value[f.name]) for f in fields(kind)) + "}"
    if kind.kind is Kind.HANDLE:
        return f"h{value.number}"
    if kind.kind is Kind.CHOICE:
        return f"{camel(kind.name)}::{cpp_writer.safe(value)}"
    if isinstance(value, str):
        return 'std::string("' + "".join(f"\\{byte:03o}" for byte in value.encode()) + '")'
    if isinstance(value, complex):
        return f"Complex({in_cpp(kind, value.real)}, {in_cpp(kind, value.imag)})"
    return repr(value).lower().replace("inf", "INFINITY").replace("nan", "NAN") + "u" * (type(value) is int)


def cpp_checks(kind, place, value):
    """Of a long array, only its size and its first and last items."""
    if isinstance(value, np.ndarray) and value.ndim == 2:
        yield f"{place}.rows() == {value.shape[0]} && {place}.columns() == {value.shape[1]}"
        for i, j in [*np.ndindex(value.shape)][1:3] + [*np.ndindex(value.shape)][-2:]:
            yield from cpp_checks(kind, f"{place}({i}, {j})", value[i, j].item())
    elif isinstance(value, list | np.ndarray):
        yield f"{place}.size() == {len(value)}"
        for k in {0, len(value) - 1} if len(value) else ():
            yield from cpp_checks(kind, f"{place}[{k}]", value[k])
    elif isinstance(value, dict):
        for f in fields(kind):
            yield from cpp_checks(f.type, f"{place}.{cpp_writer.safe(f.name)}", value[f.name])
    else:
        yield f"{place} == {in_cpp(kind, value)}"


def test_cpp(steps, cpp, tmp_path):
    # The objects are globals, because one function that owned them all would take minutes to compile.
    lines = ['#include "check.hpp"', "using namespace earthline;"]
    for step in steps:
        call, safe, result = step.call, cpp_writer.safe, f"r{step.number}"
        called = "::".join(filter(None, [camel(call.owner), safe(call.name) * (call.form is not Form.CONSTRUCTOR)]))
        if call.form is Form.METHOD:
            called = f"h{step.given[call.arguments[0].name].number}.{safe(call.name)}"
        listed = [in_cpp(a.type, step.given[a.name]) for a in call.inputs]
        made = f"{called}({', '.join(listed) if any(v is not None for v in step.given.values()) else ''})"
        lines.append(f"auto {result} = {made if call.outputs else f'({made}, 0)'};")
        for a in step.checked:
            place, expected = f"{result}.{safe(a.label)}" if len(call.outputs) > 1 else result, step.results[a.name]
            if a.type.kind is Kind.HANDLE:
                lines.append(f"auto &h{expected.number} = {place};")
            else:
                condition = " && ".join(cpp_checks(a.type, place, expected))
                lines.append(f'int {result}_{a.name} = (require({condition}, "{call.symbol}"), 0);')
    (tmp_path / "replay.cpp").write_text("\n".join([*lines, "int main() {}", ""]))
    cpp(tmp_path / "replay.cpp", sanitized=False)
