"""Reads the cells of a text table or a workbook, before anything is known of their meaning."""

import csv
import io
import re
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from .._errors import InvalidInputError
from .._extras import optional

MAX_BYTES = 200_000_000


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
    words = r"[^\s(\[]+(?:\s*(?:\([^)]*\)|\[[^\]]*\]))?|\([^)]*\)|\[[^\]]*\]"
    yield Cells([(k, re.findall(words, line)) for k, line in enumerate(text.splitlines(), 1)], delimiter=" ")


def new_workbook(data: bytes, path: Path) -> Iterator[Cells]:
    openpyxl = optional("openpyxl", "sheets")
    try:
        book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
    except (zipfile.BadZipFile, KeyError, OSError, ValueError) as fault:
        raise InvalidInputError(f"{path} is not an Excel workbook ({fault}); save it as .xlsx or .csv") from None
    for sheet in book.worksheets:
        # Some programs state a wrong size.
        sheet.reset_dimensions()
        yield Cells([(k, list(row)) for k, row in enumerate(sheet.iter_rows(values_only=True), 1)], sheet.title)


def old_workbook(data: bytes, path: Path) -> Iterator[Cells]:
    xlrd = optional("xlrd", "sheets")
    try:
        book = xlrd.open_workbook(file_contents=data)
    except (xlrd.XLRDError, xlrd.compdoc.CompDocError) as fault:
        raise InvalidInputError(f"{path} is damaged or has a password ({fault}); save it as .xlsx or .csv") from None
    others = {xlrd.XL_CELL_DATE: "a date", xlrd.XL_CELL_BOOLEAN: "true or false", xlrd.XL_CELL_ERROR: "an error"}
    for sheet in book.sheets():
        rows = ([others.get(cell.ctype, cell.value) for cell in row] for row in sheet.get_rows())
        yield Cells(list(enumerate(rows, 1)), sheet.name)


def read_cells(path: Path) -> Iterator[Cells]:
    """The format comes from the content, since the name is often wrong."""
    if path.stat().st_size > MAX_BYTES:
        raise InvalidInputError(f"{path} is larger than the limit of {MAX_BYTES // 1_000_000} MB")
    data = path.read_bytes()
    if data.startswith(b"PK\x03\x04"):
        return new_workbook(data, path)
    return old_workbook(data, path) if data.startswith(b"\xd0\xcf\x11\xe0") else text_cells(decoded(data), path)
