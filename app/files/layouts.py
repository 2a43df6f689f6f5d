"""Telling what a table holds from its headers, and the reader for each layout."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any, get_args

from app.files import tallies
from app.files.capture_log import read_records
from app.files.columns import id_columns
from app.files.dates import looks_like_date
from app.files.histories import read_ch, read_wide, sample_columns
from app.files.reading import quoted
from app.files.table import Column, Table
from estimators.notices import listing
from schemas.imports import AmbiguousError, Layout

_NUMERIC = re.compile(r"'?-?\d[\d.,'’\s]*(?:m|ha)?")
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


@dataclass(frozen=True)
class _Signs:
    """What the headers and cells of a table suggest."""

    table: Table

    def numeric(self, role: str) -> bool:
        """Tell whether a column has this role, and holds mostly numbers."""
        column = tallies.find(self.table, role)
        cells = column.filled[:50] if column else []
        return 2 * sum(bool(_NUMERIC.fullmatch(cell)) for cell in cells) > len(cells)

    @cached_property
    def ids(self) -> list[Column]:
        """List the columns that could be ids. 'Individuals' is a count, but 'No' may be either."""
        return [
            c
            for c in id_columns(self.table)
            if "count" not in c.roles or c.name.lower() in ("no", "nr")
        ]

    @cached_property
    def dated(self) -> bool:
        """Tell whether the rows say when."""
        table = self.table
        by_name = table.reading.options.date or table.having("date") or table.having("occasion")
        return bool(by_name) or any(column.holds_dates for column in table.columns)

    @cached_property
    def marked(self) -> bool:
        """Tell whether a column is named as the animal's mark."""
        if self.table.reading.options.animal:
            return True
        marks = [column for column in self.ids if "animal" in column.roles]
        # 'Tag' is a mark in English, but in a German table of catches it is the day.
        return bool(marks) and not (self.numeric("caught") and not marks[0].repeats)

    def by_sample(self) -> bool:
        """Tell a table by sample from a dated log with columns such as Photo1 and Photo2."""
        columns = sample_columns(self.table)
        if not columns or self.table.reading.options.date:
            return False
        dated_rows = any(column.holds_dates for column in self.table.having("date"))
        return looks_like_date(columns[0].name, numbers_too=True) or not dated_rows

    def walks(self) -> bool:
        """Tell dated counts from a capture log, and ask where the table could be either."""
        table, count = self.table, tallies.find(self.table, "count")
        if (
            count is None
            or table.reading.options.animal
            or not (self.dated and self.numeric("count"))
        ):
            return False
        names = [c for c in self.ids if c is not count and (c.repeats or "animal" in c.roles)]
        if names and set(count.filled) <= {"1"}:
            return False
        numbering = "id" in count.roles and count.name.lower() != "n" and not table.first("species")
        if numbering and not names and table.first("group"):
            return False
        if names or numbering:
            raise AmbiguousError(
                "layout",
                f"{quoted((names or [count])[0].name)} may name marked animals, or the rows may "
                "be counts. Set 'layout' to records for a capture log, or to walks for transect "
                "counts.",
                ["records", "walks"],
            )
        return True

    def frequencies(self) -> bool:
        """Tell whether the rows are classes of times caught."""
        table = self.table
        if len(table.having("count")) == len(table.columns) == 2:
            return table.columns[0].cells[:2] == ["1", "2"] or self.numeric("times")
        counted = tallies.find(table, "count", tallies.find(table, "times"))
        return not self.dated and self.numeric("times") and counted is not None

    def layouts(self) -> Iterator[tuple[str, object]]:
        """Yield each layout with whether it fits, the most distinctive first."""
        table, options, numeric = self.table, self.table.reading.options, self.numeric
        yield "ch", table.first("ch") and not options.date
        by_marking = options.trellis or (numeric("caught") and tallies.trellis_columns(table))
        yield "trellis", by_marking and not self.marked
        yield "wide", self.by_sample()
        catches = not self.marked and (numeric("caught") or numeric("new"))
        yield "censuses", catches and tallies.find(table, "recaptured")
        yield "removals", catches and (table.first("pass") or table.first("effort"))
        yield "frequencies", not self.marked and self.frequencies()
        yield (
            "transect",
            len(table.lines) == 1 and all(map(numeric, ("count", "length_m", "area_ha"))),
        )
        yield "pairs", numeric("index") and numeric("population")
        yield "walks", self.walks()
        plots = table.first("plot") or len(table.columns) == 1
        yield "counts", plots and not self.dated and numeric("count")
        yield "records", self.marked or self.ids or self.dated


def _layout(table: Table) -> str:
    if layout := next((name for name, fits in _Signs(table).layouts() if fits), None):
        return layout
    names = listing([column.name for column in table.columns])
    raise AmbiguousError(
        "layout",
        f"The headers do not show what the table holds: {names}. For a capture log, set 'animal' "
        "and 'date' to their columns; otherwise set 'layout'.",
        list(get_args(Layout)),
    )


def read_table(table: Table) -> dict[str, Any]:
    """Read a table in the layout that was asked for, or that its headers show."""
    layout = table.reading.read_as.layout = table.reading.options.layout or _layout(table)
    return _READERS[layout](table)
