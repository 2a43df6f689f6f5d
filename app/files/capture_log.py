"""The layout with one row a capture."""

import datetime as dt
import re
from collections import defaultdict
from itertools import pairwise
from typing import Any

from app.files.columns import animal_columns, date_columns, read_whens
from app.files.reading import Reading
from app.files.table import Table
from app.files.vocabulary import GONE, MISSING, NO, UNMARKED, YES, plain
from estimators.data.records import spelling
from estimators.notices import listing

_LOOK_ALIKE = str.maketrans("oil", "011")
# A break this long lies between two seasons.
_WINTER_DAYS = 120


def released_flags(table: Table) -> list[bool]:
    """Read whether each row's animal was let go, from any column that says."""
    for role, gone in (("released", NO | GONE), ("removed", YES | GONE), ("fate", GONE)):
        for column in table.having(role):
            spelt = {cell: plain(cell) for cell in set(column.cells)}
            values = set(spelt.values())
            if values & gone and (role == "fate" or values <= YES | NO | GONE | MISSING):
                table.use("released", column)
                return [spelt[cell] not in gone for cell in column.cells]
    return [True] * len(table.lines)


def _ids(table: Table) -> list[str | None]:
    columns = animal_columns(table)
    table.use("animal", *columns)
    parts = [
        [
            None
            if label is None or label.lower() in UNMARKED
            else re.sub(r"^(\d+)\.0$", r"\1", label)
            if label.endswith(".0")
            else label
            for label in column.labels()
        ]
        for column in columns
    ]
    if len(parts) == 1:
        return parts[0]
    return [None if None in row else "|".join(map(str, row)) for row in zip(*parts, strict=True)]


def _warn_of_look_alikes(ids: set[str], reading: Reading) -> None:
    alike: dict[str, set[str]] = defaultdict(set)
    for animal in ids:
        key = spelling(animal)
        alike[re.sub(r"(?<!\d)0+(?=\d)", "", key.translate(_LOOK_ALIKE))].add(key)
    pairs = [
        " and ".join(sorted(keys)).upper()
        for keys in alike.values()
        if len(keys) > 1 and re.search(r"\d", "".join(keys))
    ]
    if pairs:
        reading.warn(
            "look_alike_ids",
            f"These ids look alike, but were kept as different animals: {listing(sorted(pairs))}. "
            "Correct any that are slips.",
        )


def _warn_of_restarts(records: list[dict[str, Any]], reading: Reading) -> None:
    days = sorted({record["date"] for record in records if "date" in record})
    season, seasons = 0, {}
    for before, day in zip(days[:1] + days, days, strict=False):
        season += (dt.date.fromisoformat(day) - dt.date.fromisoformat(before)).days > _WINTER_DAYS
        seasons[day] = season
    if not season:
        return
    ids: list[set[str]] = [set() for _ in range(season + 1)]
    for record in records:
        ids[seasons[record["date"]]].add(spelling(record["animal"]))
    reused = sorted(
        {
            a
            for old, new in pairwise(ids)
            if 2 * len(old & new) >= min(len(old), len(new))
            for a in old & new
        }
    )
    if reused:
        reading.warn(
            "ids_restart",
            f"The ids seem to restart each year: {listing([a.upper() for a in reused], 8)} come "
            "back after months, and count as recaptures. "
            "If they are new animals, import one season at a time, or repeat 'animal' with a "
            "column for the year.",
        )
    else:
        reading.warn(
            "several_seasons",
            "The log spans several seasons. For short-lived animals, import one at a time.",
        )


def read_records(table: Table) -> dict[str, Any]:
    """Read a record from each date of each row."""
    reading, ids = table.reading, _ids(table)
    columns = date_columns(table)
    if not columns:
        raise table.ask("date", "No column is clearly the capture date; an upload time cannot be.")
    groups, released = table.groups(), released_flags(table)
    rows = []
    for row, animal in enumerate(ids):
        if animal is None:
            reading.skip(table.lines[row], "with no animal id")
        else:
            rows.append(row)
    records: list[dict[str, Any]] = []
    for row, *whens in zip(rows, *read_whens(table, columns, rows), strict=True):
        known = sorted(filter(None, whens), key=lambda when: list(when.values()))
        if not known:
            reading.skip(table.lines[row], "with no date")
        for when in known:
            records.append({"animal": ids[row], **when})
            if groups[row] is not None:
                records[-1]["group"] = groups[row]
            reading.origins.append(table.lines[row])
        if known and not released[row]:
            records[-1]["released"] = False
    reading.limits.check("max_records", len(records))
    _warn_of_look_alikes({record["animal"] for record in records}, reading)
    _warn_of_restarts(records, reading)
    return {
        "records": records,
        **({"case_sensitive": True} if reading.options.case_sensitive else {}),
    }
