"""From a file's bytes to data that can be posted: choose the format, then the layout."""

import re
from collections.abc import Sequence
from typing import Any

from app.files.inp import is_inp, read_inp
from app.files.layouts import read_table
from app.files.reading import Reading, Row
from app.files.table import HEADER_WITHIN, build_table, header_score
from app.files.text import decode, separated_rows
from app.files.workbook import OLE, ZIP, refuse_sprawl, unzipped, workbook_rows
from app.json_body import parse_json
from estimators.data import Data
from estimators.errors import DataError
from schemas.imports import Imported, ImportOptions
from schemas.limits import Limits, TooLargeError
from schemas.requests import compare_request, parse_request
from schemas.to_core import Reader
from schemas.validation import validate

_REPEATED = ("animal", "date", "groups")


def import_options(query: Sequence[tuple[str, str]]) -> ImportOptions:
    """Validate the options of a query string. An empty value counts as left out."""
    given: dict[str, Any] = {}
    for name, value in query:
        if name in _REPEATED and value:
            given.setdefault(name, []).append(value)
        elif name in given:
            raise DataError(f"/{name[:80]}", "This option is given twice. Give it once.")
        elif value:
            given[name] = value.upper() if name == "trellis" else value
    return validate(ImportOptions, given)


def _from_rows(rows: list[Row], reading: Reading) -> dict[str, Any]:
    if not rows:
        raise DataError("", "The file is empty. Check that it was saved, and send it again.")
    table = build_table(rows, reading)
    rows.clear()  # A long log's rows take as much memory as the records about to be made.
    return read_table(table)


def _from_workbook(body: bytes, kind: str, reading: Reading) -> dict[str, Any]:
    def holds_data(rows: list[Row]) -> bool:
        top = rows[: min(len(rows) - 1, HEADER_WITHIN)]
        return any(header_score(cells, reading) > 1 or "ch" in cells for _, cells in top)

    reading.read_as.format = kind
    return _from_rows(workbook_rows(body, reading, holds_data), reading)


def _document(body: bytes, reading: Reading) -> dict[str, Any]:
    if body.startswith(OLE):
        return _from_workbook(body, "xls", reading)
    if body.startswith(ZIP):
        members = unzipped(body, reading)
        texts = [
            name
            for name in members
            if re.search(r"\.(csv|tsv|txt|inp)$", name, re.IGNORECASE)
            and not name.startswith("__MACOSX")
        ]
        if "content.xml" in members or len(texts) != 1:
            refuse_sprawl(members)
            kind = "ods" if "content.xml" in members else "xlsx"
            del members
            return _from_workbook(body, kind, reading)
        body = members[texts[0]]
    text = decode(body, reading)
    if text[:200].lstrip().startswith("{"):
        reading.read_as.format = "json"
        return dict(parse_json(text.encode(), reading.limits))
    if re.match(r"\s*(?:<(?:\?xml|!doctype|html|table)|%PDF)", text[:200], re.IGNORECASE):
        raise DataError(
            "", "This is a web page or a document, not a table. Save the table as xlsx or CSV."
        )
    if is_inp(text):
        return read_inp(text, reading)
    return _from_rows(separated_rows(text, reading), reading)


def _checked(document: dict[str, Any], reading: Reading) -> Data:
    """Build the core's data, turning an error's pointer into the file's row and column."""
    try:
        if reading.read_as.layout == "records" and document["records"]:
            # The log was built here, so validating half a million rows again would add nothing.
            return Reader(reading.limits, reading.options.case_sensitive).read(
                "records", document["records"]
            )
        return parse_request(compare_request(), document, reading.limits).data
    except DataError as error:
        found = re.search(r"/(\d+)(?:/(\w+))?", error.pointer)
        if (
            isinstance(error, TooLargeError)
            or "frequencies" in error.pointer
            or not found
            or int(found[1]) >= len(reading.origins)
        ):
            raise
        names = reading.read_as.columns.get(found[2] or "", [found[2]] if found[2] else [])
        column = f", column '{names[0]}'" if len(names) == 1 else ""
        raise DataError(
            error.pointer, f"Row {reading.origins[int(found[1])]}{column}: {error.message}"
        ) from None


def read_file(body: bytes, options: ImportOptions, limits: Limits) -> Imported:
    """Read a file, and say how it was read."""
    reading = Reading(options, limits)
    document = _document(body, reading)
    reading.report_skipped()
    if not all(
        value.get("animals", True) if isinstance(value, dict) else value != []
        for value in document.values()
    ):
        why = " ".join(
            notice.message for notice in reading.notices if notice.code == "rows_skipped"
        )
        raise DataError("", f"No row holds usable data. {why}".strip())
    data = _checked(document, reading)
    return Imported(document, data.summary, reading.read_as, [*reading.notices, *data.notices])
