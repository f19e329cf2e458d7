"""Runs libFuzzer over sequences of C calls, starting from those that tests/c makes.

usage: fuzz.py SECONDS    findings go to target/fuzz/findings
       fuzz.py FINDING    replays one, and prints its calls

It needs Debian's libclang-rt-14-dev, or any other libFuzzer under /usr/lib.
"""

import math
import os
import platform
import struct
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

from header import HEADER, PROJECT, Function, Header, Parameter
from programs import HERE, run_wrapped

FOLDER = PROJECT / "target" / "fuzz"
header = Header(HEADER.read_text())
FUNCTIONS = [f for f in header.functions if f.parameters and f.result in ("earthline_status", "void")]


def kind(p: Parameter) -> int:
    return header.handles.index(p.base)


def value_code(p: Parameter, place: str) -> tuple[str, str]:
    """C that reads a value of this type into `place`, and C that records it from there."""
    if p.stars == 1 and p.base in header.handles:
        return f"{place} = get_handle({kind(p)});", f"put_handle({kind(p)}, {place});"
    if p.type == "const char *":
        return f"{place} = get_text();", f"put_text({place});"
    if p.is_capacity:
        return f"{place} = get_capacity();", f"put_byte({place} ? NONE : 0);"
    if p.type == "size_t":
        return f"{place} = get_count();", f"put_byte({place});"
    if p.type in header.structs:
        fields = [value_code(field, f"{place}.{field.name}") for field in header.structs[p.type]]
        return " ".join(read for read, _ in fields), " ".join(record for _, record in fields)
    if p.stars or p.type == "earthline_progress":
        return f"{place} = NULL;", ""
    return f"get(&{place}, sizeof {place});", f"put(&{place}, sizeof {place});"


def recorded_length(function: Function, index: int) -> str:
    """A guess at an input array's length. It only shapes the seeds."""
    p, counts = function.parameters[index], [q for q in function.parameters if q.type == "size_t" and not q.is_capacity]
    later = [q for q in counts if function.parameters.index(q) > index]
    plural = p.name.endswith("s") and p.name not in ("plus", "minus")
    if p.base == "double" and counts and not later and not plural:
        return f"{counts[-1].name} * {counts[-1].name}"
    return (later or counts[::-1])[0].name if counts and (plural or p.base == "double") else "1"


def codes(function: Function) -> Iterator[tuple[str, str, str, str]]:
    """For each argument: the fuzzer's C before and after the call, and the recorder's."""
    for index, p in enumerate(function.parameters):
        name, is_handle = p.name, p.base in header.handles
        if is_handle and function.result == "void":
            slot = f"size_t slot = get_byte() % SLOTS; {name} = handles[{kind(p)}][slot];"
            yield slot, f"handles[{kind(p)}][slot] = NULL;", value_code(p, name)[1], f"forget({kind(p)}, {name});"
        elif is_handle and p.stars == 2 and not p.is_const:
            before = f"void *{name}_new = NULL, **{name}_slot = &handles[{kind(p)}][get_byte() % SLOTS];"
            after = f"if ({name}_new) {{ {p.base}_free(*{name}_slot); *{name}_slot = {name}_new; }}"
            record = f"put_byte(slot_of({kind(p)}, NULL));", f"if (!status) keep({kind(p)}, *{name});"
            yield f"{before} {name} = (void *)&{name}_new;", after, *record
        elif not p.stars or p.base == "void" or p.stars == 1 and (is_handle or p.type == "const char *"):
            read, recorded = value_code(p, name)
            yield read, "", recorded, ""
        elif p.is_const:
            element = Parameter(f"const {p.base} *" if p.stars == 2 else p.base, name)
            read, recorded = value_code(element, f"(({element.type} *){name})[k]")
            fill = f"{name} = take(n * sizeof *{name}); for (size_t k = 0; k < n; k++) {{ {read} }}"
            loop = f"for (size_t k = 0, n = put_length({name}, {recorded_length(function, index)}); k < n; k++)"
            yield f"{{ size_t n = get_byte(); if (n != NONE) {{ {fill} }} }}", "", f"{loop} {{ {recorded} }}", ""
        else:
            infinite = int("infinit" in function.comment.lower())
            check = f'watch("{function.name}", status, (double *){name}, {infinite});'
            numbers = p.base in ("double", "earthline_complex")
            yield f"if (get_byte()) {name} = take(8 * WATCHED);", check * numbers, f"put_byte({name} != NULL);", ""


def call(function: Function) -> str:
    text = f"{function.name}({function.arguments});"
    return f"earthline_status status = {text}" if function.result == "earthline_status" else text


def trace(function: Function) -> str:
    shown = {"double": "%.17g", "size_t": "%zu", "int32_t": "%d", "const char *": "%s", "const double *": "%.17g.."}
    listed = [p for p in function.parameters if p.type in shown]
    values = [f"{p.name} ? *{p.name} : 0" if p.type == "const double *" else p.name for p in listed]
    form = " ".join([function.name, *(f"{p.name}={shown[p.type]}" for p in listed)])
    return "if (tracing) fprintf(" + ", ".join(["stderr", f'"{form}\\n"', *values]) + ");"


def machine() -> Iterator[str]:
    yield f'#include "fuzz.h"\nstatic void step(size_t function) {{ switch (function % {len(FUNCTIONS)}) {{'
    for number, f in enumerate(FUNCTIONS):
        before, after, _, _ = zip(*codes(f), strict=True)
        yield f"case {number}: {{ " + " ".join(f"{p.type} {p.name} = 0;" for p in f.parameters)
        yield from (*before, trace(f), call(f))
        if f.result == "earthline_status":
            yield 'if (tracing && status) fprintf(stderr, "  refused: %s\\n", earthline_last_error());'
            yield f'demand(status != EARTHLINE_INTERNAL_ERROR, "{f.name}", "panicked");'
        yield from (*after, "break; }")
    yield "} }\nstatic void free_all(void) { for (int slot = 0; slot < SLOTS; slot++) {"
    yield from (f"{name}_free(handles[{k}][slot]);" for k, name in enumerate(header.handles))
    yield "} memset(handles, 0, sizeof handles); }"


def recorder() -> Iterator[str]:
    yield '#define RECORDING\n#include "fuzz.h"'
    for number, f in enumerate(FUNCTIONS):
        _, _, before, after = zip(*codes(f), strict=True)
        yield f"static inline {f.result} recording_{f.name}({f.declared}) {{ put(&(uint16_t){{{number}}}, 2);"
        yield from (*before, call(f), *after, "return status; }" if f.result == "earthline_status" else "}")
        yield f"#define {f.name} recording_{f.name}"


def build() -> Path:
    coverage = ["level=3", "inline-8bit-counters", "pc-table"]
    flags = ["-Cpasses=sancov-module", "-Coverflow-checks", *(f"-Cllvm-args=-sanitizer-coverage-{c}" for c in coverage)]
    cargo = ["cargo", "rustc", "--release", "--lib", "--crate-type=staticlib", "--target-dir", str(FOLDER / "build")]
    subprocess.run([*cargo, "--", *flags], check=True, cwd=PROJECT)
    (FOLDER / "machine.c").write_text("\n".join(machine()))
    libfuzzer = next(Path("/usr/lib").glob(f"llvm*/**/libclang_rt.fuzzer-{platform.machine()}.a"))
    inputs = [FOLDER / "machine.c", FOLDER / "build" / "release" / "libearthline.a", libfuzzer]
    options = ["-w", f"-I{PROJECT / 'include'}", f"-I{HERE}", "-lstdc++", "-lm", "-pthread"]
    subprocess.run(["cc", *map(str, inputs), *options, "-o", str(FOLDER / "fuzzer")], check=True)
    return FOLDER / "fuzzer"


def main(argument: str) -> None:
    if not argument.isdigit():
        replay = subprocess.run(
            [FOLDER / "fuzzer", argument], check=False, env={**os.environ, "EARTHLINE_FUZZ_TRACE": "1"}
        )
        sys.exit(replay.returncode)
    corpus, findings = FOLDER / "corpus", FOLDER / "findings"
    for folder in corpus, findings:
        folder.mkdir(parents=True, exist_ok=True)
    fuzzer = build()
    subprocess.run(["cargo", "test", "--no-run", "--test", "suite"], check=True, cwd=PROJECT)
    (FOLDER / "recorder.h").write_text("\n".join(recorder()))
    run_wrapped(FOLDER / "recorder.h", PROJECT / "target" / "debug" / "deps", FOLDER)
    for seed in FOLDER.glob("seed-*"):
        seed.rename(corpus / seed.name)
    numbers = [
        0,
        -1,
        math.nan,
        math.inf,
        5e-324,
        1.7e308,
        *(10.0**k for k in (-300, -30, -9, -3, 0, 3, 7, 12, 30, 300)),
    ]
    words = ('"' + "".join(f"\\x{byte:02x}" for byte in struct.pack("d", number)) + '"' for number in numbers)
    (FOLDER / "numbers.dict").write_text("\n".join(words))
    limits = [f"-max_total_time={argument}", "-timeout=20", "-rss_limit_mb=4000", "-max_len=30000"]
    keep_going = ["-fork=1", "-ignore_crashes=1", "-ignore_timeouts=1", "-ignore_ooms=1"]
    places = [f"-dict={FOLDER / 'numbers.dict'}", f"-artifact_prefix={findings}/", str(corpus)]
    subprocess.run([fuzzer, *limits, *keep_going, *places], check=False)
    found = sorted(findings.iterdir())
    print(*found, f"{len(found)} findings", sep="\n")
    sys.exit(bool(found))


if __name__ == "__main__":
    main(sys.argv[1])
