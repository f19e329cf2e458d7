"""Builds the static library with Cargo, for the installer and for the Python package."""

import json
import os
import shutil
import subprocess
import sys
import tomllib
from pathlib import Path

PROJECT = Path(__file__).resolve().parents[1]
VERSION: str = tomllib.loads((PROJECT / "Cargo.toml").read_text(encoding="utf-8"))["package"]["version"]


def system_libraries(windows: bool) -> list[str]:
    """What Rust's standard library needs."""
    return ["ntdll", "userenv", "ws2_32", "dbghelp", "advapi32", "bcrypt"] if windows else ["m", "pthread", "dl"]


def built(target: str | None = None) -> Path:
    """The static library of a release build, or the one that EARTHLINE_LIBRARY names. The shared one lies beside it."""
    if given := os.environ.get("EARTHLINE_LIBRARY"):
        return Path(given).resolve(strict=True)
    if not (cargo := shutil.which("cargo")):
        sys.exit("earthline is built with Rust, and `cargo` is not on the path. See https://rustup.rs")
    command = [cargo, "build", "--release", "--locked", "--lib", "--message-format=json-render-diagnostics"]
    command += ["--target", target] if target else []
    output = subprocess.run(command, cwd=PROJECT, check=True, stdout=subprocess.PIPE, encoding="utf-8").stdout
    files = [Path(name) for line in output.splitlines() for name in json.loads(line).get("filenames", [])]
    return next(path for path in files if path.name in ("libearthline.a", "earthline.lib"))
