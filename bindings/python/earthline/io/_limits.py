"""The largest files that the readers take."""

import zipfile
from pathlib import Path

from .._errors import InvalidInputError

MAX_BYTES = 200_000_000
MAX_CELLS = 20_000_000
# Only this many characters of a cell are read, and headings are sought in only this many columns.
MAX_TEXT = 1000
MAX_COLUMNS = 1000


def check_size(path: Path) -> None:
    """An archive counts as what it unpacks to."""
    limit = f"the limit of {MAX_BYTES // 1_000_000} MB"
    if path.stat().st_size > MAX_BYTES:
        raise InvalidInputError(f"{path} is larger than {limit}")
    try:
        with zipfile.ZipFile(path) as archive:
            unpacked = sum(member.file_size for member in archive.infolist())
    except (zipfile.BadZipFile, NotImplementedError, OSError, ValueError):
        return
    if unpacked > MAX_BYTES:
        raise InvalidInputError(f"{path} unpacks to more than {limit}")


def check_cells(where: object, count: int) -> None:
    if count > MAX_CELLS:
        raise InvalidInputError(f"{where} has more than the limit of {MAX_CELLS:,} cells, empty ones included")
