"""Exact models of conductors that return through the earth: railways, cables, lines, grounding and induction.

Units are SI. Phasors are RMS, heights are negative below the surface, and indexes start at 0.
`earthline.io` reads and writes files, `earthline.tables` makes pandas tables, and `earthline.plot` draws results.
"""

from . import _caveats, _errors, _generated, io, plot, tables
from ._caveats import *
from ._errors import *
from ._generated import *

__all__ = ["io", "plot", "tables"]
__all__ += _caveats.__all__
__all__ += _errors.__all__
__all__ += _generated.__all__

for _name in __all__:
    if isinstance(globals()[_name], type):
        globals()[_name].__module__ = __name__


def __getattr__(name: str) -> str:
    if name != "__version__":
        raise AttributeError(f"module 'earthline' has no attribute {name!r}")
    from importlib.metadata import version

    return version("earthline")
