"""Builds what the tests of the bindings run. The Python package under test is the installed one."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

PROJECT = Path(__file__).resolve().parents[2]
sys.path += [str(PROJECT / "tools"), str(PROJECT / "bindings" / "generator")]
os.environ.setdefault("MPLBACKEND", "agg")


def succeed(*command, **options):
    done = subprocess.run(list(map(str, command)), capture_output=True, text=True, check=False, timeout=300, **options)
    assert done.returncode == 0, (done.stdout + done.stderr)[-4000:]
    return done.stdout


@pytest.fixture(scope="session")
def library():
    """The static library. The shared one lies beside it."""
    return Path(os.environ.get("EARTHLINE_LIBRARY", PROJECT / "target/debug/deps/libearthline.a")).resolve()


@pytest.fixture(scope="session", params=["-R2017b", "-R2018a"])
def octave(request, library, tmp_path_factory):
    """Runs Octave code with the package built for one of MATLAB's two layouts of complex arrays."""
    folder = tmp_path_factory.mktemp("toolbox")

    def run(code, *paths):
        listed = ", ".join(f"'{path}'" for path in (folder, PROJECT / "tests/matlab", *paths))
        return succeed("octave-cli", "--quiet", "--no-history", "--eval", f"addpath({listed}); {code}", cwd=folder)

    flags = f"{{'{request.param}', '-Wall', '-Wextra', '-Werror'}}"
    run(
        f"build_earthline('folder', '{folder}', 'library', '{library}', 'flags', {flags});", PROJECT / "bindings/matlab"
    )
    return run


@pytest.fixture(scope="session")
def cpp(library, tmp_path_factory):
    """Compiles and runs a C++ program, with the sanitizers unless told otherwise."""

    def run(source, sanitized=True):
        program = tmp_path_factory.mktemp("cpp") / "program"
        flags = ["-std=c++17", "-Wall", "-Wextra", "-pedantic", "-Werror"]
        flags += ["-fsanitize=address,undefined", "-fno-sanitize-recover=all"] * sanitized
        includes = [f"-I{PROJECT / folder}" for folder in ("include", "bindings/cpp/generated", "tests/cpp")]
        links = [f"-L{library.parent}", f"-Wl,-rpath,{library.parent}", "-learthline"]
        succeed("c++", *flags, *includes, source, "-o", program, *links)
        return succeed(program)

    return run
