"""Small random studies, as awkward as hypothesis can make them."""

import datetime as dt

from hypothesis import strategies as st

from estimators import Histories, Records

START = dt.date(2024, 6, 1)


@st.composite
def studies(draw, most_count=6, least_count=1):
    """Draw (rows, days), where a row is (history, count, released, group)."""
    gaps = draw(st.lists(st.integers(1, 4), min_size=1, max_size=7))
    days = [sum(gaps[:i]) for i in range(len(gaps))]
    history = st.integers(1, 2 ** len(days) - 1).map(lambda bits: f"{bits:0{len(days)}b}")
    released = st.sampled_from([True] * 7 + [False])
    row = st.tuples(history, st.integers(least_count, most_count), released, st.sampled_from("fm"))
    return draw(st.lists(row, min_size=1, max_size=12)), days


def dates(days):
    return [START + dt.timedelta(days=day) for day in days]


def as_histories(study):
    rows, days = study
    histories, counts, released, groups = zip(*rows, strict=True)
    return Histories(histories, counts, released=released, groups=groups, when=dates(days))


def as_records(study):
    rows, days = study
    captures = [
        (f"{r}-{copy}", dates(days)[i], group, released or i < history.rindex("1"))
        for r, (history, count, released, group) in enumerate(rows)
        for copy in range(count)
        for i, digit in enumerate(history)
        if digit == "1"
    ]
    animals, when, groups, released = zip(*reversed(captures), strict=True)
    return Records(animals, when, groups=groups, released=released, sample_dates=dates(days))
