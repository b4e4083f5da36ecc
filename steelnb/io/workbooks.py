"""The visible sheets of an xlsx workbook, as a person sees them."""

from __future__ import annotations

import html
import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

from steelnb.errors import InputError

_UNCALCULATED = re.compile(rb'<c (?![^>]*t="str")[^>]*><f[ >][^<]*</f>(<v\s*/>|<v></v>)?</c>')  # it would read as empty
_MERGED = re.compile(rb'<(?:\w+:)?mergeCell [^>]*ref="([A-Z]{1,3}\d{1,7}:[A-Z]{1,3}\d{1,7})"')
# Shading a whole row or column leaves up to a million of these. Each names its own place, so the rest do not move.
_EMPTY_CELL = re.compile(rb'<c r="[^<>]*/>')
_EMPTY_ROW = re.compile(rb'<row r="[^<>]*(?:/>|></row>)')
_CHUNK, _MOST_FORMATTING = 2**22, 10**9


class Merge(NamedTuple):
    """Cells that show as one. Rows count from 1, as a spreadsheet does, and columns from 0."""

    rows: range
    columns: range


class Sheet(NamedTuple):
    name: str
    rows: list[tuple[int, list[str]]]  # the rows that hold something, each with its number
    merges: list[Merge]
    comments: list[str]  # the comments of the whole workbook


class TooLargeError(Exception):
    """The workbook unpacks to more than was allowed."""


def read_sheets(path: Path, content: bytes, most_bytes: int) -> list[Sheet]:
    import openpyxl

    try:
        parts = _unpacked(content, most_bytes)
        if any(_UNCALCULATED.search(part) for name, part in parts.items() if "worksheets/" in name):
            raise InputError(f"{path} has formulas that were never worked out. Open it in a spreadsheet and save it.")
        with zipfile.ZipFile(tidied := io.BytesIO(), "w") as archive:
            for name, part in parts.items():
                archive.writestr(name, part)
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles and extensions, which are not read
            book: Any = openpyxl.load_workbook(tidied, read_only=True, data_only=True)
            visible = (sheet for sheet in book.worksheets if sheet.sheet_state == "visible")
            comments = [text for name, part in parts.items() if "comment" in name.lower() for text in _comments(part)]
            return [
                Sheet(sheet.title, list(_rows(sheet)), _merges(parts[sheet._worksheet_path]), comments)
                for sheet in visible
            ]
    except (InputError, TooLargeError):
        raise
    except Exception as error:  # openpyxl fails in many ways on an archive that is not a workbook
        raise InputError(f"{path} is not an xlsx workbook, or is damaged ({error}).") from None


def _unpacked(content: bytes, most_bytes: int) -> dict[str, bytes]:
    """Each file in the archive, without the cells that hold only formatting."""
    parts, kept = {}, 0
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        if sum(item.file_size for item in archive.infolist()) > _MOST_FORMATTING:
            raise TooLargeError
        for name in archive.namelist():
            pieces = []
            with archive.open(name) as file:
                while piece := file.read(_CHUNK):
                    pieces.append(_EMPTY_ROW.sub(b"", _EMPTY_CELL.sub(b"", piece)) if "worksheets/" in name else piece)
                    if (kept := kept + len(pieces[-1])) > most_bytes:
                        raise TooLargeError
            parts[name] = b"".join(pieces)
    return parts


def _rows(sheet: Any) -> Iterator[tuple[int, list[str]]]:
    sheet.reset_dimensions()  # some programs record the wrong size
    for number, row in enumerate(sheet.iter_rows(), 1):
        if row and any(cells := list(map(_as_seen, row))):
            yield number, cells


def _merges(xml: bytes) -> list[Merge]:
    """The merged cells of a sheet, read from its XML because openpyxl's fast reader does not report them."""
    from openpyxl.utils import range_boundaries

    corners: list[Any] = [range_boundaries(place.decode()) for place in _MERGED.findall(xml)]
    return [Merge(range(top, bottom + 1), range(left - 1, right)) for left, top, right, bottom in corners]


def _comments(xml: bytes) -> list[str]:
    texts = re.findall(r"(?s)<text>(.*?)</text>", xml.decode(errors="replace"))
    return [" ".join(html.unescape(re.sub("<[^>]*>", "", text)).split()) for text in texts]


def _as_seen(cell: Any) -> str:
    """A cell's text as it shows: a whole number has no decimal point, and keeps its format's leading zeros."""
    if type(cell.value) in (int, float) and cell.value == int(cell.value):
        padding = cell.number_format if re.fullmatch("0+", cell.number_format or "") else ""
        return str(int(cell.value)).zfill(len(padding))
    return "" if cell.value is None else str(cell.value)
