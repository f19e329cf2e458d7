"""Reads the cells of a text table or a workbook, before anything is known of their meaning."""

import csv
import io
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from .._errors import InvalidInputError
from .._extras import optional
from ._limits import check_cells, check_size


@dataclass(frozen=True)
class Cells:
    """One way to read a file as rows: a sheet of a workbook, or a text with one delimiter."""

    rows: list[tuple[int, list[Any]]]  # Each with its number in the file, from 1.
    sheet: str | None = None
    delimiter: str | None = None


def decoded(data: bytes) -> str:
    if data[:2] in (b"\xff\xfe", b"\xfe\xff"):
        return data.decode("utf-32" if data[2:4] == b"\0\0" else "utf-16", "replace")
    if b"\0" in data[:40]:
        return data.decode("utf-16-be" if data[0] == 0 else "utf-16-le", "replace")
    try:
        return data.decode("utf-8-sig")
    except UnicodeDecodeError:
        return data.decode("cp1252", "replace")


def text_cells(text: str, path: Path) -> Iterator[Cells]:
    text = text.rstrip("\x1a")
    for delimiter in ";", "\t", ",", "|":
        reader = csv.reader(io.StringIO(text, newline=None), delimiter=delimiter, skipinitialspace=True)
        try:
            yield Cells([(reader.line_num, row) for row in reader], delimiter=delimiter)
        except csv.Error as fault:
            raise InvalidInputError(f"{path}, line {reader.line_num}: {fault}") from None
    # A unit in brackets belongs to the word before it.
    unit = r"\([^)]{0,200}\)|\[[^\]]{0,200}\]"
    words = rf"[^\s(\[]+(?:\s*(?:{unit}))?|{unit}"
    yield Cells([(k, re.findall(words, line)) for k, line in enumerate(text.splitlines(), 1)], delimiter=" ")


def new_sheets(data: bytes) -> Iterator[tuple[str, Iterable[Any]]]:
    openpyxl = optional("openpyxl", "sheets")
    for sheet in openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True).worksheets:
        # Some programs state a wrong size.
        sheet.reset_dimensions()
        yield sheet.title, sheet.iter_rows(values_only=True)


def old_sheets(data: bytes) -> Iterator[tuple[str, Iterable[Any]]]:
    xlrd = optional("xlrd", "sheets")
    others = {xlrd.XL_CELL_DATE: "a date", xlrd.XL_CELL_BOOLEAN: "true or false", xlrd.XL_CELL_ERROR: "an error"}
    for sheet in xlrd.open_workbook(file_contents=data, logfile=io.StringIO()).sheets():
        yield sheet.name, ([others.get(cell.ctype, cell.value) for cell in row] for row in sheet.get_rows())


def workbook_cells(sheets: Iterator[tuple[str, Iterable[Any]]], path: Path) -> Iterator[Cells]:
    count = 0
    try:
        for title, rows in sheets:
            kept = []
            for number, row in enumerate(rows, 1):
                count += len(row) or 1
                check_cells(path, count)
                if row:
                    kept.append((number, list(row)))
            yield Cells(kept, title)
    except (InvalidInputError, ImportError, MemoryError):
        raise
    # The two packages parse as they go, and a damaged file makes them raise almost anything.
    except Exception as fault:
        cause = f"is not an Excel workbook, is damaged or has a password ({fault})"
        raise InvalidInputError(f"{path} {cause}; save it as .xlsx or .csv") from fault


def read_cells(path: Path) -> Iterator[Cells]:
    """The format comes from the content, since the name is often wrong."""
    check_size(path)
    data = path.read_bytes()
    sheets = {b"PK\x03\x04": new_sheets, b"\xd0\xcf\x11\xe0": old_sheets}.get(data[:4])
    return workbook_cells(sheets(data), path) if sheets else text_cells(decoded(data), path)
