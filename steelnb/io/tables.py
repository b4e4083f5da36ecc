"""Reading a table from a CSV or xlsx file as people save them, and writing cells that stay text."""

from __future__ import annotations

import bisect
import codecs
import csv
import io
import re
import unicodedata
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import lru_cache
from pathlib import Path
from typing import Any, NamedTuple

from steelnb.errors import InputError
from steelnb.io.files import stamped
from steelnb.io.workbooks import Merge, Sheet, TooLargeError, read_sheets

_MOST_ROWS, _MOST_BYTES = 200_000, 50_000_000
_DELIMITERS = (",", ";", "\t", "|")
_INVISIBLE = dict.fromkeys(map(ord, "\u200b\u200e\u200f\u2060\ufeff\x1a"))
_BINARY = re.compile(r"[\x00-\x08\x0e-\x19]")
_BYTE_ORDER_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}


class Row(NamedTuple):
    number: int  # as a spreadsheet counts it
    cells: list[str]

    def cell(self, index: int) -> str:
        return self.cells[index] if index < len(self.cells) else ""


class Table(NamedTuple):
    header: Row | None  # None if no row has a known heading; then `rows` has them all
    rows: list[Row]
    delimiter: str  # empty for a workbook
    title: Sequence[Row] = ()  # what stands above the header
    repeats: Sequence[int] = ()  # the numbers of the rows that repeat the header, as when two files are pasted together
    remarks: Sequence[tuple[str, str]] = ()  # what else a workbook says, and where


def read_table(path: Path, is_heading: Callable[[str], bool], warn: Callable[[str], None]) -> Table:
    """The first row with a known heading, and the rows below it. Cells are trimmed, and empty rows are left out."""
    try:
        if path.stat().st_size > _MOST_BYTES:
            raise _too_large(path)
        content = path.read_bytes()
    except OSError as error:
        raise InputError(f"Cannot read {path}: {error.strerror}.") from None
    if content.startswith(b"PK\x03\x04"):
        try:
            sheets = read_sheets(path, content, _MOST_BYTES) or [Sheet("", [], [], [])]
        except TooLargeError:
            raise _too_large(path) from None
        tables = [_with_merges(_table(path, sheet.rows, "", is_heading), sheet.merges) for sheet in sheets]
    else:
        text = _decoded(path, content, warn)
        delimiters = [mark for mark in _DELIMITERS if mark in text] or [","]
        tables = [_table(path, _split(path, text, mark), mark, is_heading) for mark in delimiters]

    def merit(table: Table) -> tuple[int, int]:
        cells = table.header.cells if table.header else max((row.cells for row in table.rows), key=len, default=[])
        return sum(map(is_heading, cells)), len(cells)

    best = max(tables, key=merit)
    if best.header and not best.delimiter and sum(table.header is not None for table in tables) > 1:
        raise InputError(f"{path} has more than one sheet that could be the table. Save the one that you mean alone.")
    return best if best.delimiter else best._replace(remarks=list(_remarks(sheets, sheets[tables.index(best)])))


def _remarks(sheets: Sequence[Sheet], own: Sheet) -> Iterator[tuple[str, str]]:
    """A workbook's remarks. Other sheets give only sentences, since a lone word is usually from a list of choices."""
    yield "the name of the sheet", own.name
    yield from (("a comment", text) for text in own.comments)
    for sheet in sheets:
        cells = (cell for _, cells in sheet.rows for cell in cells if sheet is not own)
        yield from ((f"the sheet {sheet.name!r}", cell) for cell in cells if len(cell.split()) > 3)


def _table(
    path: Path, raw_rows: Iterable[tuple[int, Sequence[str]]], delimiter: str, is_heading: Callable[[str], bool]
) -> Table:
    rows: list[Row] = []
    for number, raw in raw_rows:
        cells = [cell if cell.isascii() and cell.isalnum() else _trimmed(cell) for cell in raw]
        while cells and not cells[-1]:
            cells.pop()
        # A fence comes along when a table is copied from a chat. Under another delimiter, an empty row is all commas.
        if cells and not cells[0].startswith("```") and (len(cells) > 1 or cells[0].strip(",;| ")):
            rows.append(Row(number, cells))
        if len(rows) > _MOST_ROWS:
            raise _too_large(path)
    start = next((index for index, row in enumerate(rows) if any(map(is_heading, row.cells))), None)
    if start is None:
        return Table(None, rows, delimiter)
    header, below = rows[start], rows[start + 1 :]
    repeats = [row.number for row in below if row.cells == header.cells]
    return Table(header, [row for row in below if row.cells != header.cells], delimiter, rows[:start], repeats)


def _with_merges(table: Table, merges: Iterable[Merge]) -> Table:
    """The table with each merged cell below the header copied to every row and column that it covers."""
    numbers, width = [row.number for row in table.rows], max((len(row.cells) for row in table.rows), default=0)
    width = max(width, len(table.header.cells)) if table.header else width
    for rows, columns in merges:
        covered = table.rows[bisect.bisect_left(numbers, rows.start) : bisect.bisect_left(numbers, rows.stop)]
        if covered and covered[0].number == rows.start and (value := covered[0].cell(columns.start)):
            stop = min(columns.stop, width)
            for row in covered:
                row.cells.extend([""] * (stop - len(row.cells)))
                row.cells[columns.start : stop] = [value] * (stop - columns.start)
    return table


@lru_cache(maxsize=4096)
def _trimmed(cell: str) -> str:
    return " ".join(unicodedata.normalize("NFC", cell).translate(_INVISIBLE).split())


def _too_large(path: Path) -> InputError:
    return InputError(f"{path} is too large: the limit is {_MOST_ROWS:,} rows or {_MOST_BYTES // 10**6} MB, unpacked.")


def _split(path: Path, text: str, delimiter: str) -> Iterator[tuple[int, list[str]]]:
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=True)
    has_odd_quote = text.count('"') % 2
    try:
        for number, row in enumerate(reader, 1):
            if has_odd_quote and any("\n" in cell or "\r" in cell for cell in row):
                raise InputError(f"{path} has a quotation mark that is never closed, so its rows run together.")
            if any(row) and not row[0].lower().startswith("sep="):
                yield number, row
    except csv.Error as error:
        raise InputError(f"{path}, line {reader.line_num}: {error}.") from None


def _decoded(path: Path, content: bytes, warn: Callable[[str], None]) -> str:
    encoding = next((name for mark, name in _BYTE_ORDER_MARKS.items() if content.startswith(mark)), "utf-8-sig")
    if encoding == "utf-8-sig" and 0 in content[:2]:
        encoding = "utf-16-be" if content[0] == 0 else "utf-16-le"
    try:
        text = content.decode(encoding)
    except UnicodeDecodeError:
        text = content.decode("cp1252", errors="replace")
        if not _BINARY.search(text):
            warn(f"{path} is not Unicode, so it was read as Windows-1252. If letters look wrong, save it as UTF-8.")
    if _BINARY.search(text.rstrip("\0")):
        raise InputError(f"{path} holds binary data, so it is not a CSV or xlsx file. Save it as one.")
    return text.rstrip("\0")


def as_csv(rows: Iterable[Sequence[str | float]]) -> bytes:
    """The rows as a CSV file. Text that a spreadsheet would run as a formula gets a leading apostrophe."""
    buffer = io.StringIO()
    csv.writer(buffer).writerows(
        [f"{cell:g}" if not isinstance(cell, str) else re.sub(r"^(?=\s*[=+\-@]|[\t\r])", "'", cell) for cell in row]
        for row in rows
    )
    text = buffer.getvalue()
    return text.encode("ascii" if text.isascii() else "utf-8-sig", "replace")  # Excel needs the mark to see UTF-8


def as_xlsx(rows: Sequence[Sequence[str | float]], title: str) -> bytes:
    """One sheet, headed by the first row. Text is stored as text, so nothing in it is run as a formula."""
    import openpyxl
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    book = openpyxl.Workbook(write_only=True)
    sheet = book.create_sheet(title)
    sheet.freeze_panes = "A2"
    for number, column in enumerate(zip(*rows[:1000], strict=True), 1):
        sheet.column_dimensions[get_column_letter(number)].width = min(60, 3 + max(len(str(cell)) for cell in column))

    def cell(value: str | float, is_heading: bool) -> Any:
        if not isinstance(value, str):
            return value
        made = WriteOnlyCell(sheet, re.sub(r"[\x00-\x08\x0b-\x1f]", "", value) or None)
        made.data_type = "s"
        if is_heading:
            made.font = Font(bold=True)
        return made

    for number, row in enumerate(rows):
        sheet.append([cell(value, number == 0) for value in row])
    book.save(buffer := io.BytesIO())
    return stamped(buffer.getvalue())
