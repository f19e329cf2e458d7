"""Spreads results over columns of plain values, for a table and for a GIS."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from ._errors import InvalidInputError


def spread(name: str, values: Any) -> Iterator[tuple[str, Any]]:
    """A phasor takes two columns, and a pair or a matrix a column for each of its entries."""
    if hasattr(values, "_asdict"):
        fields = values._asdict().items()
    elif isinstance(values, list) and values and hasattr(values[0], "_asdict"):
        fields = ((field, [getattr(item, field) for item in values]) for field in values[0]._fields)
    elif (array := np.asarray(values)).dtype.names:
        fields = ((field, array[field]) for field in array.dtype.names)
    elif array.ndim > 1:
        fields = ((str(k), array[:, k]) for k in range(array.shape[1]))
    else:
        polar = [(name, np.abs(array)), (f"{name}_angle", np.angle(array, deg=True))] if array.dtype.kind == "c" else []
        yield from polar or [(name, array)]
        return
    for field, inner in fields:
        yield from spread(f"{name}_{field}" if name else field, inner)


def columns_of(result: Any, columns: dict[str, Any]) -> dict[str, Any]:
    """Arrays of one length, and single values that stand for a whole column."""
    if hasattr(result, "_asdict") and not all(np.ndim(field) for field in result):
        result = [result]
    named = [*columns.items(), *([("", result)] if result is not None else [])]
    found = [column for name, values in named for column in spread(name, values)]
    lengths = {name: len(values) for name, values in found if values.ndim}
    if len(set(lengths.values())) > 1:
        raise InvalidInputError(f"the columns differ in length: {lengths}")
    if len(dict(found)) < len(found):
        raise InvalidInputError(f"two columns have one name: {[name for name, _ in found]}")
    return {name or "value": values[()] for name, values in found}
