"""Records the calls that tests/c makes, with their arguments and results, so that each binding can repeat them."""

import json
from dataclasses import dataclass

import numpy as np

from model import Kind, Role
from programs import run_wrapped

SUPPORT = r"""
#define _GNU_SOURCE
#include <earthline.h>
#include <math.h>
#include <pthread.h>
#include <stdio.h>
static pthread_t main_thread;
static int recorded;
__attribute__((constructor)) static void start(void) { main_thread = pthread_self(); puts("\nrecorded: null"); }
static void put_real(double x) {
    printf(isnan(x) ? "NaN," : x == INFINITY ? "Infinity," : x == -INFINITY ? "-Infinity," : "%.17e,", x);
}
static void put_text(const char *text) {
    if (!text) { printf("null,"); return; }
    for (putchar('"'); *text; text++) printf("%02x", (unsigned char)*text);
    printf("\",");
}
"""
# Enough for every test but the one that exhausts a limit.
MOST_CALLS = 5000


@dataclass(eq=False)
class Object:
    number: int
    history: list


@dataclass(eq=False)
class Step:
    number: int
    call: object
    given: dict
    results: dict
    needs: list

    @property
    def checked(self):
        """The outputs whose values C asked for."""
        return [a for a in self.call.outputs if self.results[a.name] is not None]


def put(api, kind, place):
    """C that prints one value as JSON, with a comma after it."""
    if kind.kind is Kind.RECORD:
        parts = []
        for f in api.records[kind.name].fields:
            items = [put(api, f.type, f"{place}.{f.name}[{k}]") for k in range(f.length)]
            parts.append(bracketed(" ".join(items)) if items else put(api, f.type, f"{place}.{f.name}"))
        return bracketed(" ".join(parts))
    if kind.kind is Kind.COMPLEX:
        return bracketed(f"put_real({place}.re); put_real({place}.im);")
    plain = {Kind.REAL: f"put_real({place});", Kind.TEXT: f"put_text({place});"}
    return plain.get(kind.kind, f'printf("%lld,", (long long){place});')


def bracketed(statements):
    return f'printf("["); {statements} printf("],");'


def length_of(extent):
    if extent.function:
        return f"({{ size_t n; earthline_{extent.function}({extent.argument}, &n); n; }})"
    return f"({extent.argument or 0} + {extent.offset})"


def wrapper(api, call):
    declared = ", ".join(f"{a.c.type} {a.name}" for a in call.arguments)
    yield f"static inline earthline_status recording_{call.symbol}({declared}) {{"
    yield f"earthline_status status_ = earthline_{call.symbol}({', '.join(a.name for a in call.arguments)});"
    skipped = [
        "status_",
        "!pthread_equal(pthread_self(), main_thread)",
    ]
    yield f"if ({' || '.join(skipped)} || recorded++ > {MOST_CALLS}) return status_;"
    yield from (
        f"size_t {a.name}_n = earthline_needed_length({a.name});" for a in call.outputs if a.role is Role.BUFFER
    )
    yield f'printf("\\nrecorded: [\\"{call.symbol}\\",");'
    for a in call.given + call.outputs:
        if a.role is Role.BUFFER and a.type.kind is Kind.TEXT:
            yield put(api, a.type, f"({a.name}_n ? {a.name} : NULL)")
        elif a.shape:
            known = ["-1" if e.free else length_of(e) for e in a.shape.extents]
            count = f"{a.name}_n" if a.role is Role.BUFFER else " * ".join(known)
            extents = bracketed(" ".join(f'printf("%lld,", (long long){e});' for e in known))
            items = bracketed(f"for (size_t k_ = 0; k_ < {count}; k_++) {{ {put(api, a.type, f'{a.name}[k_]')} }}")
            yield f'if (!{a.name} && {int(a.optional or a.role is Role.BUFFER)}) printf("null,"); else {{ {bracketed(extents + items)} }}'
        elif a.c.stars > (a.type.kind in (Kind.TEXT, Kind.HANDLE)):
            yield f'if (!{a.name}) printf("null,"); else {{ {put(api, a.type, f"(*{a.name})")} }}'
        else:
            yield put(api, a.type, a.name)
    yield 'printf("]\\n"); return status_; }'


class Reader:
    """Turns the printed lines into steps. Arrays of numbers get the axes that the Python package documents."""

    def __init__(self, api):
        self.api, self.calls, self.objects, self.steps = api, {c.symbol: c for c in api.calls}, {}, []

    def one(self, kind, raw, used):
        if raw is None or kind.kind is Kind.HANDLE and not raw:
            return None
        if kind.kind is Kind.HANDLE:
            used.append(self.objects[raw])
            return used[-1]
        if kind.kind is Kind.RECORD:
            return {
                f.name: [self.one(f.type, item, used) for item in part] if f.length else self.one(f.type, part, used)
                for f, part in zip(self.api.records[kind.name].fields, raw, strict=True)
            }
        if kind.kind is Kind.CHOICE:
            return next(m.name for m in self.api.choices[kind.name].members if m.value == raw)
        if kind.kind is Kind.TEXT:
            return bytes.fromhex(raw).decode()
        return complex(*raw) if kind.kind is Kind.COMPLEX else bool(raw) if kind.kind is Kind.FLAG else raw

    def value(self, a, raw, used):
        if raw is None or not a.shape or isinstance(raw, str):
            return self.one(a.type, raw, used)
        extents, items = raw[0], [self.one(a.type, item, used) for item in raw[1]]
        if len(extents) == 1:
            return items
        rest = len(items) / max(np.prod([e for e in extents if e >= 0]), 1)
        extents = [e if e >= 0 else round(rest ** (1 / extents.count(-1))) for e in extents]
        array = np.array(items).reshape(extents[::-1])
        return array.mT if a.shape.matrix else array

    def read(self, line):
        if line is None:
            self.objects = {}
            return
        call, used = self.calls[line[0]], []
        raws = dict(zip([a.name for a in call.given + call.outputs], line[1:], strict=True))
        given = {a.name: self.value(a, raws[a.name], used) for a in call.given}
        step = Step(len(self.steps), call, given, {}, [earlier for it in used for earlier in it.history])
        for a in call.given:
            if a.is_changed:
                given[a.name].history.append(step)
        for k, a in enumerate(call.outputs):
            if a.type.kind is Kind.HANDLE:
                self.objects[raws[a.name]] = Object(100 * step.number + k, [step])
            step.results[a.name] = self.value(a, raws[a.name], [])
        self.steps.append(step)


def record(api, libraries, folder):
    """The first call of each function with each set of absent arguments, and the steps that lead up to them."""
    calls = [call for call in api.calls if call.fallible]
    lines = [SUPPORT, *(line for call in calls for line in wrapper(api, call))]
    lines += [f"#define earthline_{call.symbol} recording_{call.symbol}" for call in calls]
    (folder / "recorder.h").write_text("\n".join(lines))
    reader = Reader(api)
    for line in run_wrapped(folder / "recorder.h", libraries, folder).splitlines():
        if line.startswith("recorded: "):
            reader.read(json.loads(line.removeprefix("recorded: ").replace(",]", "]")))
    # The bindings show a list of caveats as plain values, and not as a handle.
    steps = [step for step in reader.steps if step.call.owner != "caveats"]
    firsts = {(s.call.symbol, *(v is None for v in (s.given | s.results).values())): s for s in reversed(steps)}
    kept, waiting = set(), list(firsts.values())
    while waiting:
        if (step := waiting.pop()) not in kept:
            kept.add(step)
            waiting += step.needs
    return sorted(kept, key=lambda step: step.number)
