"""Writes the C++, MATLAB and Python bindings from include/earthline.h.

usage: python3 bindings/generator            rewrites the generated files
       python3 bindings/generator --check    fails if one is stale
"""

import sys
from pathlib import Path

BINDINGS = Path(__file__).resolve().parents[1]
sys.path.append(str(BINDINGS.parent / "tools"))

import cpp
import infer
import matlab
import python
import table
from header import HEADER, Header
from model import Ambiguous

NOTICE = "bindings/generator writes this file from earthline.h. Do not edit it."


def main(options: list[str]) -> None:
    if options not in ([], ["--check"]):
        sys.exit(__doc__)
    try:
        api = infer.read(Header(HEADER.read_text(encoding="utf-8")))
    except Ambiguous as doubts:
        sys.exit(f"{doubts}\nA note is a last line of the doc comment in src/ffi. See docs/bindings.md.")
    fresh = {
        BINDINGS / name: text.encode()
        for language in (table, cpp, matlab, python)
        for name, text in language.files(api, NOTICE).items()
    }
    found = {path: path.read_bytes() for path in BINDINGS.glob("**/*generated/*") if path.is_file()}
    stale = sorted(path for path in fresh.keys() | found.keys() if fresh.get(path) != found.get(path))
    if options and stale:
        sys.exit("\n".join(["these are stale; run `python3 bindings/generator`:", *map(str, stale)]))
    for path in stale:
        path.parent.mkdir(parents=True, exist_ok=True)
        if path in fresh:
            path.write_bytes(fresh[path])
        else:
            path.unlink()
    print(f"the bindings have {len(api.calls)} calls in {len(api.classes)} classes; {len(stale)} files changed")


if __name__ == "__main__":
    main(sys.argv[1:])
