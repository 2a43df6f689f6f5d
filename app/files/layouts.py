"""Telling what a table holds from its headers, and the reader for each layout."""

import re
from collections.abc import Callable
from typing import Any, get_args

from app.files import tallies
from app.files.capture_log import read_records
from app.files.columns import id_columns
from app.files.dates import looks_like_date
from app.files.histories import read_ch, read_wide, sample_columns
from app.files.table import Table, number
from estimators.notices import listing
from schemas.imports import AmbiguousError, Layout

_READERS: dict[str, Callable[[Table], dict[str, Any]]] = {
    "records": read_records,
    "wide": read_wide,
    "ch": read_ch,
    "trellis": tallies.read_trellis,
    "censuses": tallies.read_censuses,
    "frequencies": tallies.read_frequencies,
    "removals": tallies.read_removals,
    "walks": tallies.read_walks,
    "transect": tallies.read_transect,
    "pairs": tallies.read_pairs,
    "counts": tallies.read_counts,
}


def _layout(table: Table) -> str:
    """Tell the layout from the headers."""

    def numeric(role: str) -> bool:
        column = tallies.find(table, role)
        filled = (
            [
                cell
                for cell in column.filled[:50]
                if number(re.sub(r"[^\w]|m$|ha$", "", cell)) is not None
            ]
            if column
            else []
        )
        return column is not None and 2 * len(filled) > len(column.filled[:50])

    options = table.reading.options
    ids = [c for c in id_columns(table) if "count" not in c.roles or c.name.lower() in ("no", "nr")]
    named = options.animal or any(
        "animal" in column.roles and "count" not in column.roles for column in ids
    )
    dated = bool(
        options.date
        or table.having("date")
        or table.having("occasion")
        or any(c.holds_dates for c in table.columns)
    )
    # 'Tag' is a mark in English and a day in German.
    marks = named and not (
        numeric("caught") and len(set(ids[0].cells)) == len(table.lines) if ids else False
    )
    rules = (
        ("ch", table.first("ch") and not options.date),
        (
            "trellis",
            not marks
            and (options.trellis or (numeric("caught") and tallies.trellis_columns(table))),
        ),
        ("wide", sample_columns(table) and not options.date and not _is_log(table)),
        ("records", marks),
        ("censuses", tallies.find(table, "recaptured") and (numeric("caught") or numeric("new"))),
        ("removals", numeric("caught") and (table.first("pass") or table.first("effort"))),
        (
            "frequencies",
            not dated
            and numeric("times")
            and tallies.find(table, "count", tallies.find(table, "times")),
        ),
        (
            "transect",
            numeric("count")
            and numeric("length_m")
            and numeric("area_ha")
            and len(table.lines) == 1,
        ),
        (
            "frequencies",
            len(table.having("count")) == 2 == len(table.columns)
            and table.columns[0].cells[:2] == ["1", "2"],
        ),
        ("pairs", numeric("index") and numeric("population")),
        ("walks", dated and numeric("count") and not _numbers_animals(table)),
        (
            "counts",
            not dated and numeric("count") and (table.first("plot") or len(table.columns) == 1),
        ),
        ("records", ids or dated),
    )
    if layout := next((name for name, fits in rules if fits), None):
        return layout
    names = listing([column.name for column in table.columns])
    raise AmbiguousError(
        "layout",
        f"The headers do not show what the table holds: {names}. For a capture log, set 'animal' "
        "and 'date' to their columns; otherwise set 'layout'.",
        list(get_args(Layout)),
    )


def _is_log(table: Table) -> bool:
    """Tell a dated log with numbered columns, such as Photo1 and Photo2, from a table by sample."""
    numbered = not looks_like_date(sample_columns(table)[0].name, numbers_too=True)
    return numbered and any(column.holds_dates for column in table.having("date"))


def _numbers_animals(table: Table) -> bool:
    """Refuse to guess whether a column headed 'Number' counts animals or names them."""
    column = tallies.find(table, "count")
    if (
        column
        and "id" in column.roles
        and column.name.lower() != "n"
        and not table.first("species")
    ):
        if table.first("group"):
            return True
        message = (
            f"'{column.name}' may number the animals or count them. Set 'layout' to records for a "
            "capture log, or to walks for transect counts."
        )
        raise AmbiguousError("layout", message, ["records", "walks"])
    return False


def read_table(table: Table) -> dict[str, Any]:
    """Read a table in the layout that was asked for, or that its headers show."""
    layout = table.reading.read_as.layout = table.reading.options.layout or _layout(table)
    return _READERS[layout](table)
