"""Finds a table among a file's cells by its headings, and reads its columns as numbers in SI units."""

import math
import re
import unicodedata
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .._errors import InvalidInputError
from ._cells import Cells, read_cells
from ._limits import MAX_COLUMNS, MAX_TEXT, check_cells
from ._units import Units, bare, folded, splits

HEADING_ROWS = 200
HEADING_LENGTH = 200
SUMMARY = r"\W*(grand |sub)?(total|sum|mean|average|avg|median|min|max|minimum|maximum|count)s?( (value|resist).*)?\W*"
# What a spreadsheet shows for a formula that failed, in any language.
FAULT = r"#([A-ZÀ-Þ/]+0?[!?]|N/?[AVD]|#+)"
NUMBER = r"([-+]?[.,]?\d(?:[\d.,]|[ '’](?=\d{3}(?!\d)))*(?:[eE][-+]?\d+)?)\s*(.*)"
# Such as 1,234: a thousand and more, or a little over one.
TWO_READINGS = r"[-+]?[1-9]\d{0,2}[.,]\d{3}"


@dataclass(frozen=True)
class Quantity:
    names: str  # A pattern for its heading, in lower case with no spaces.
    units: Units


@dataclass(frozen=True)
class Column:
    index: int
    heading: str
    unit: str


def text_of(cell: Any) -> str:
    if cell is None:
        return ""
    text = str(cell).strip()
    # The mark keeps the start of a long cell from passing for a number or a heading.
    text = text if len(text) <= MAX_TEXT else f"{text[:MAX_TEXT]} [cut]"
    text = " ".join(unicodedata.normalize("NFKC", text).replace("\u200b", "").replace("\ufeff", "").split())
    # Spreadsheets keep a number as text by writing ="12" or '12.
    return re.sub(r"^=\"(.*)\"$|^'(.*?)'?$", r"\1\2", text).replace("−", "-")


def recognised(heading: str, quantities: Mapping[str, Quantity], named: Mapping[str, str]) -> tuple[str, str] | None:
    """The quantity of a heading, and its unit if it has one."""
    ways = splits(heading)
    for name, quantity in quantities.items():
        if name in named:
            if bare(folded(named[name])) == ways[0][0]:
                return name, next((unit for _, unit in ways if unit in quantity.units), "")
            continue
        for words, unit in ways:
            if re.fullmatch(quantity.names, words) and (not unit or unit in quantity.units):
                return name, unit
    # The name is known and the unit is not, which deserves a better message than a missing column.
    match = re.fullmatch(r"(.*?)[(\[]([^(\[]*)[)\]]", folded(heading))
    for name, quantity in quantities.items():
        if match and name not in named and re.fullmatch(quantity.names, bare(match[1])):
            return name, bare(match[2]) or "?"
    return None


@dataclass
class Table:
    where: str
    quantities: Mapping[str, Quantity]
    columns: dict[str, list[Column]]
    headings: list[str]
    title: str  # All the text above the headings.
    rows: list[tuple[int, list[Any]]]
    delimiter: str | None
    marks: set[str] = field(default_factory=set)  # The decimal marks that the numbers show.

    def error(self, text: str, line: int | None = None) -> InvalidInputError:
        place = f", {'line' if self.delimiter else 'row'} {line}" if line else ""
        return InvalidInputError(f"{self.where}{place}: {text}")

    def keep_data(self, used: list[str], decimal: str | None) -> None:
        """Drops empty rows, notes and totals. A row that may be a mistyped reading stays, to be refused."""
        indexes = [column.index for name in used for column in self.columns[name]]
        check_cells(self.where, len(self.rows) * len(self.headings))
        kept, total, headings = [], None, set(map(folded, self.headings))
        for line, row in self.rows:
            texts = [text_of(cell) for cell in row]
            filled = [texts[k] for k in indexes if k < len(texts) and texts[k]]
            first = next(filter(None, texts), "")
            if len(filled) > 1 and all(folded(text) in headings for text in filled):
                raise self.error("the headings come again, as for a second table; keep one table in a file", line)
            is_comment = first.startswith(("#", "//")) and not first[1:].isdigit() and not re.fullmatch(FAULT, first)
            if is_comment or not any(re.match(rf"[-+.,NSEW ]*\d|{FAULT}$", text) for text in filled):
                continue
            if re.fullmatch(SUMMARY, folded(first)):
                total = line
                continue
            if total:
                raise self.error("more readings follow this total; remove it, or keep one table in a file", total)
            extra = len(texts) - len(self.headings)
            if self.delimiter == " " and extra or self.delimiter == "," and extra > 0 and any(texts[-extra:]):
                cause = "; a number may have a comma in it" * (self.delimiter == ",")
                raise self.error(f"it has {len(texts)} cells under {len(self.headings)} headings{cause}", line)
            kept.append((line, row + [None] * -extra))
        if not kept:
            raise self.error("there are no numbers under the headings")
        self.rows = kept
        texts = [text_of(row[k]) for _, row in kept for k in indexes if isinstance(row[k], str)]
        for digits in (match[1] for text in texts if (match := re.fullmatch(NUMBER, text))):
            signs = re.findall("[.,]", digits)
            if len(set(signs)) == 2 or len(signs) == 1 and not re.fullmatch(TWO_READINGS, digits):
                self.marks.add(signs[-1])
        if decimal not in (None, ".", ","):
            raise InvalidInputError(f'decimal is {decimal!r}; it must be "." or ","')
        if decimal:
            self.marks = {decimal}
        elif not self.marks and self.delimiter == "," and not any("," in text for text in texts):
            self.marks = {"."}

    def number(self, digits: str, line: int) -> float:
        digits, _, exponent = digits.lower().partition("e")
        signs, mark = re.findall("[.,]", digits), "."
        if not exponent and re.fullmatch(TWO_READINGS, digits):
            if len(self.marks) != 1:
                advice = 'pass decimal="." or decimal=","'
                raise self.error(f"in {digits} the mark may be a decimal one or one for thousands; {advice}", line)
            mark = next(iter(self.marks))
        elif signs:
            mark = signs[-1] if signs.count(signs[-1]) == 1 else "," if signs[-1] == "." else "."
        whole, _, fraction = digits.partition(mark)
        if (
            re.search("[.,]", fraction)
            or re.search("[.,]", whole)
            and not re.fullmatch(r"[-+]?\d{1,3}([.,]\d{3})+", whole)
        ):
            raise self.error(f"{digits} is not a number", line)
        return float(re.sub(r"[., '’]", "", whole) + "." + re.sub(r"[ '’]", "", fraction) + "e" + (exponent or "0"))

    def cell(self, cell: Any, column: Column, line: int) -> tuple[float, str]:
        """A cell's number, and any unit after it."""
        text = text_of(cell)
        match = re.fullmatch(NUMBER, text) if isinstance(cell, str) else None
        if not text:
            cause = ", or has a formula that was never calculated" * (not self.delimiter)
            raise self.error(f'the cell under "{column.heading}" is empty{cause}', line)
        if not match and type(cell) not in (int, float):
            raise self.error(f'"{text}" under "{column.heading}" is not a number', line)
        value = self.number(match[1], line) if match else float(str(cell))
        if not math.isfinite(value):
            raise self.error(f'"{text}" under "{column.heading}" is not finite', line)
        return value, match[2] if match else ""

    def read(self, name: str, column: Column, stated: str | None, option: str) -> NDArray[np.float64]:
        units, values = self.quantities[name].units, []
        if stated is not None and (stated := bare(folded(stated))) not in units:
            raise InvalidInputError(f"{option} must be one of {', '.join(units)}")
        # What the user states also stands for a unit that was garbled when the file was saved.
        heading_unit = column.unit if column.unit in units or not stated else ""
        if heading_unit and heading_unit not in units:
            raise self.error(f'the unit of "{column.heading}" is not known; correct it, or pass {option}')
        for line, row in self.rows:
            value, written = self.cell(row[column.index], column, line)
            unit = bare(folded(written))
            if written and unit not in units:
                raise self.error(f'"{text_of(row[column.index])}" under "{column.heading}" is not a number', line)
            factors = {units[word] for word in ((unit, heading_unit) if unit or heading_unit else (stated,)) if word}
            if not factors:
                raise self.error(f'"{column.heading}" has no unit; add it to the heading in brackets, or pass {option}')
            if len(factors) > 1:
                raise self.error(f'"{text_of(row[column.index])}" is not in the unit of "{column.heading}"', line)
            values.append(value * factors.pop())
            if math.isinf(values[-1]):
                raise self.error(f'"{text_of(row[column.index])}" under "{column.heading}" is too large', line)
        return np.array(values)

    def values(self, name: str, stated: str | None, option: str) -> NDArray[np.float64]:
        """A quantity in SI units. Two columns of it must be the same values in two units."""
        first, *others = (self.read(name, column, stated, option) for column in self.columns[name])
        units = {column.unit for column in self.columns[name]}
        if len(units) <= len(others) or not all(np.allclose(other, first, rtol=0.02, atol=0) for other in others):
            listed = " and ".join(f'"{column.heading}"' for column in self.columns[name])
            raise self.error(f'{listed} both give the {name.replace("_", " ")}; pass columns={{"{name}": HEADING}}')
        return first


def table_in(cells: Cells, path: Path, quantities: Mapping[str, Quantity], named: Mapping[str, str]) -> list[Table]:
    """A table for each row that has known headings, alone or with a row of units under it."""
    where, found = f'{path}, sheet "{cells.sheet}"' if cells.sheet else str(path), []
    rows = [(line, row) for line, row in cells.rows if any(cell not in (None, "") for cell in row)]
    top = [[text_of(cell) for cell in row] for _, row in rows[: HEADING_ROWS + 1]]
    for k, headings in enumerate(top[:HEADING_ROWS]):
        below = top[k + 1] if k + 1 < len(top) else []
        known = [
            bare(folded(text)) in quantity.units for text in below[:MAX_COLUMNS] for quantity in quantities.values()
        ]
        has_units = any(known) and not any(text[:1].isdigit() for text in below)
        columns: dict[str, list[Column]] = {}
        for index, heading in enumerate(headings[:MAX_COLUMNS]):
            is_words = len(heading) <= HEADING_LENGTH and re.search(r"[^\W\d]", heading)
            if is_words and (match := recognised(heading, quantities, named)):
                (name, unit), under = match, "".join(below[index : index + 1]) * has_units
                written, factors = bare(folded(under)), quantities[name].units
                if written and factors.get(written, 0) != factors.get(unit):
                    heading, unit = f"{heading} over {under}", "?" if unit else written
                columns.setdefault(name, []).append(Column(index, heading, unit))
        if columns:
            title = "\n".join(" ".join(row) for row in top[:k])
            found.append(Table(where, quantities, columns, headings, title, rows[k + 1 + has_units :], cells.delimiter))
    return found


def read_table(
    path: Path,
    quantities: Mapping[str, Quantity],
    lacks: Callable[[set[str]], str | None],
    sheet: str | None,
    named: Mapping[str, str] | None,
) -> Table:
    """The file's one table. `lacks` says what some columns leave missing, if anything."""
    if unknown := set(named or {}) - set(quantities):
        raise InvalidInputError(f"columns has {', '.join(unknown)}; its keys may be {', '.join(quantities)}")
    complete: list[Table] = []
    partial: list[Table] = []
    sheets = []
    for cells in read_cells(path):
        sheets.append(cells.sheet)
        tables = table_in(cells, path, quantities, named or {}) if sheet in (None, cells.sheet) else []
        complete += [table for table in tables if not lacks(set(table.columns))][:1]
        partial += tables
        if complete and cells.delimiter:
            break
    if sheet is not None and sheet not in sheets:
        raise InvalidInputError(f'{path} has no sheet "{sheet}"; it has {[name for name in sheets if name]}')
    if len(complete) > 1:
        raise InvalidInputError(f"there is a table in {' and in '.join(t.where for t in complete)}; pass sheet=NAME")
    if complete:
        return complete[0]
    advice = "name a column by columns={QUANTITY: HEADING}"
    if not partial:
        raise InvalidInputError(f"{path} has no row of known headings: {lacks(set())}; {advice}")
    best = max(partial, key=lambda table: len(table.columns))
    raise best.error(f"among the headings {list(filter(None, best.headings))}, {lacks(set(best.columns))}; {advice}")
