"""Imports a library that only some features need."""

import importlib
from typing import Any


def optional(module: str, extra: str) -> Any:
    try:
        return importlib.import_module(module)
    except ModuleNotFoundError as missing:
        advice = f"install earthline with its extra `{extra}` or `all`, as in `pip install '.[{extra}]'`"
        raise ModuleNotFoundError(f"this needs {missing.name}; {advice}", name=missing.name) from missing
