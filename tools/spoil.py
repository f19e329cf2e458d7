"""Tries every C function with NULL pointers, short buffers, NaN, infinities, huge counts and unknown enums.

usage: spoil.py FOLDER_OF_THE_SHARED_LIBRARY

The valid calls come from tests/c. Each function's first is repeated with one argument spoiled at a time, under a
memory cap of 1 GB. It must fail cleanly, unless the function's comment allows that value.
"""

import re
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

from header import HEADER, Function, Header
from programs import run_wrapped


def changes(function: Function) -> Iterator[tuple[str, str, str]]:
    """Each spoiling as C: when it applies, the statement, and what is demanded."""
    comment, parameters = function.comment, function.parameters
    unless_allowed = {
        word: "MAY_ACCEPT" if re.search(f"{word}|ignored", comment, re.IGNORECASE) else "REFUSE_IN_TIME"
        for word in ("NaN\\b", "infinit")
    }
    for index, p in enumerate(parameters):
        counts = [q.name for q in parameters[index + 1 :] if q.type == "size_t"]
        filled = " && ".join([p.name, *counts[:1]])
        if p.stars:
            optional = "NULL" in comment or p.base in ("earthline_run", "void")
            yield filled, f"{p.name} = NULL", "MAY_ACCEPT" if optional else "REFUSE_NOW"
        for value, word in ("NAN", "NaN\\b"), ("INFINITY", "infinit"), ("-INFINITY", "infinit"):
            if p.type == "double":
                yield "1", f"{p.name} = {value}", unless_allowed[word]
            elif p.type in ("const double *", "const earthline_complex *"):
                yield filled, f"overwrite({p.name}, {value})", unless_allowed[word]
        if p.is_capacity:
            yield f"{parameters[index - 1].name} && {p.name}", f"{p.name} = 0", "REFUSE_NOW"
        elif p.type == "size_t" and p.name != "seed":
            yield from (("1", f"{p.name} = {huge}", "REFUSE_IN_TIME") for huge in ("SIZE_MAX", "(size_t)1 << 40"))
        elif p.type == "int32_t":
            yield from (("1", f"{p.name} = {unknown}", "REFUSE_NOW") for unknown in ("-7", "INT32_MAX"))


def wrapper(function: Function, header: Header) -> Iterator[str]:
    name, call = function.name, f"{function.name}({function.arguments})"
    outputs = [
        p.name
        for p in function.parameters
        if p.stars and not p.is_const and p.base != "void" and (p.stars == 2 or p.base not in header.handles)
    ]
    yield f"static inline earthline_status spoiling_{name}({function.declared}) {{"
    yield f"  static int done_; if (spoiled) return follow({call});"
    yield f"  if (done_ || !pthread_equal(pthread_self(), main_thread)) return {call};"
    yield f"  int verdict_ = split(); if (verdict_ < 0) _exit({call} == EARTHLINE_OK ? FINE : NOT_VALID);"
    yield f"  if (verdict_ != FINE) return {call};"
    yield "  enum demand demand_; done_ = 1; if (0) {}"
    for condition, statement, demand in changes(function):
        yield f'  else if (({condition}) && in_child("{name}", "{statement}")) {{ {statement}; demand_ = {demand}; }}'
    yield f"  else return {call};"
    for out in outputs:
        yield f"  char {out}_was[sizeof *{out}]; if ({out}) memcpy({out}_was, {out}, sizeof *{out});"
    wrote = " || ".join(f"({out} && memcmp({out}_was, {out}, sizeof *{out}))" for out in outputs) or "0"
    yield f"  earthline_status status_ = {call}; return judge(status_, demand_, {wrote});"
    yield f"}}\n#define {name} spoiling_{name}"


def main(libraries: Path) -> None:
    header = Header(HEADER.read_text())
    functions = [function for function in header.functions if function.result == "earthline_status"]
    with tempfile.TemporaryDirectory() as folder:
        wrappers = Path(folder) / "wrappers.h"
        wrappers.write_text(
            "\n".join(['#include "spoil.h"', *(line for f in functions for line in wrapper(f, header))])
        )
        output = run_wrapped(wrappers, libraries, Path(folder))
    tried = re.findall(r"^spoil: tried (\w+)", output, re.MULTILINE)
    faults = sorted(set(re.findall(r"^spoil: FAULT (.*)", output, re.MULTILINE)))
    faults += [f"{f.name} has no valid call in tests/c" for f in functions if f.name not in tried]
    print(*faults, f"{len(tried)} spoiled calls of {len(functions)} functions were handled cleanly", sep="\n")
    sys.exit(bool(faults))


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve())
