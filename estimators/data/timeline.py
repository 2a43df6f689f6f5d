"""When the samples were taken."""

import datetime as dt
import math
import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TypeAlias

import numpy as np

from estimators.arrays import Array, floats
from estimators.errors import DataError

When: TypeAlias = dt.date | str | float

_ISO_DAY = re.compile(r"\d{4}-\d\d-\d\d(?:$|[Tt ]\d)", re.ASCII)
# Rates per unit of time lose their meaning, and their digits, over shorter gaps than this.
SHORTEST_GAP = 1e-6


def calendar_day(value: dt.date | str, pointer: str) -> dt.date:
    """Read an ISO date or timestamp. A timestamp falls on the day of its own offset."""
    if isinstance(value, dt.date):
        return value.date() if isinstance(value, dt.datetime) else value
    try:
        if _ISO_DAY.match(value):
            return dt.datetime.fromisoformat(value.upper()).date()
    except ValueError:
        pass
    raise DataError(pointer, "This is not an ISO date. Write it as 2024-07-19 (year-month-day).")


@dataclass(frozen=True, eq=False)
class Timeline:
    """The times of the samples, rising. With dates, a time is the days since the first."""

    times: Array
    dates: tuple[dt.date, ...] | None = None

    @classmethod
    def of(cls, whens: "Timeline | Sequence[When] | None", size: int, pointer: str) -> "Timeline":
        """Check dates or numeric times. `pointer` has {} for the position, {} for the kind."""
        if isinstance(whens, Timeline):
            return whens
        if whens is None:
            return cls(np.arange(size, dtype=np.float64))
        dated = len(whens) > 0 and isinstance(whens[0], dt.date | str)
        kind = "date" if dated else "time"
        if len(whens) != size:
            place = pointer.format(index=0, kind=kind).rsplit("/0", 1)[0]
            raise DataError(
                place, f"There are {len(whens)} {kind}s for {size} samples. Give one each."
            )
        times = [
            moment(when, dated, pointer.format(index=index, kind=kind))
            for index, when in enumerate(whens)
        ]
        return cls.from_moments(floats(times), dated, pointer)

    @classmethod
    def from_moments(cls, moments: Array, dated: bool, pointer: str) -> "Timeline":
        """Build from day ordinals or numeric times, which must rise."""
        early = np.diff(moments) < SHORTEST_GAP
        if early.any():
            place = pointer.format(
                index=int(np.argmax(early)) + 1, kind="date" if dated else "time"
            )
            raise DataError(
                place,
                "This sample is not later than the one before. Put the samples in time order, "
                "and use numeric times for several samples on one day.",
            )
        if not dated:
            return cls(moments)
        return cls(moments - moments[0], tuple(dt.date.fromordinal(int(day)) for day in moments))

    def __len__(self) -> int:
        return len(self.times)

    @cached_property
    def gaps(self) -> Array:
        """Return the time from each sample to the next."""
        return np.diff(self.times)

    @property
    def span(self) -> float:
        """Return the time from the first sample to the last."""
        return float(self.times[-1] - self.times[0])

    def date(self, index: int) -> str | None:
        """Return a sample's ISO date, if it has one."""
        return self.dates[index].isoformat() if self.dates else None

    def label(self, index: int) -> str:
        """Name a sample for a message."""
        return self.date(index) or f"sample {index} (time {self.times[index]:g})"


def moment(when: When, dated: bool, pointer: str) -> float:
    """Turn a date into its day ordinal, or check a numeric time."""
    if isinstance(when, dt.date | str):
        if dated:
            return float(calendar_day(when, pointer).toordinal())
    elif not dated and when is not None and not isinstance(when, bool) and math.isfinite(when):
        return float(when)
    raise DataError(pointer, "Give a date for every sample, or a numeric time for every sample.")
