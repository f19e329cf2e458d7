"""Builds the Python package's extension module, with the library linked into it. pyproject.toml has the rest."""

import sys
from pathlib import Path

from setuptools import Extension, setup
from setuptools.command.build_ext import build_ext

sys.path.append(str(Path(__file__).resolve().parent / "packaging"))
import library

FOLDERS = [Path("bindings/runtime"), Path("bindings/python/native")]
# The module then exports its entry alone, and drops what of Rust's libraries it does not use.
LINK = {"linux": ["-Wl,--exclude-libs,ALL,--gc-sections,--strip-debug"], "darwin": ["-Wl,-dead_strip"]}


class WithCargo(build_ext):
    def build_extension(self, extension: Extension) -> None:
        extension.extra_objects = [str(library.built())]
        extension.extra_compile_args = (
            ["/std:c11"] if self.compiler.compiler_type == "msvc" else ["-fvisibility=hidden"]
        )
        # setuptools does not look at the age of the library.
        self.force = True
        super().build_extension(extension)


native = Extension(
    "earthline._native",
    sorted(path.as_posix() for folder in FOLDERS for path in folder.rglob("*.c")),
    include_dirs=["include", "bindings/runtime"],
    libraries=library.system_libraries(sys.platform == "win32"),
    extra_link_args=LINK.get(sys.platform, []),
    py_limited_api=True,
)
setup(
    version=library.VERSION,
    ext_modules=[native],
    cmdclass={"build_ext": WithCargo},
    options={"build": {"build_base": "target/python"}, "bdist_wheel": {"py_limited_api": "cp311"}},
)
