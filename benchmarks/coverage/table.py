"""The coverage tables in the docs: writing them, reading them back, and judging them."""

from collections.abc import Iterable
from pathlib import Path

from benchmarks.coverage.measure import Row

PAGE = Path(__file__).parents[2] / "docs" / "coverage-table.md"
LEAST, MOST, ENOUGH_RECAPTURES, LEAST_RECOMMENDED = 93.0, 98.5, 5, 85.0

_HEAD = """# Coverage table

`make coverage` writes this page. [Limits that hold](coverage.md) explains the settings and the
columns. All figures but the studies and the recaptures are percentages.
"""
_COLUMNS = "Case|Setting|Interval|Studies|Recaptures|Bias|Coverage|Too high|Too low|Width|Unbounded"


def _line(cells: Iterable[str]) -> str:
    return f"| {' | '.join(cells)} |"


def read_rows() -> list[Row]:
    """Read the rows of the page."""
    lines = PAGE.read_text("utf-8").splitlines() if PAGE.exists() else []
    cells = [line.strip("| ").split(" | ") for line in lines if line.startswith("| ")]
    return [Row.read(row) for row in cells if row[3].isdigit()]


def write_rows(defaults: list[Row], others: list[Row]) -> None:
    """Write the page."""
    lines = [_HEAD]
    for title, rows in (("Default intervals", defaults), ("Other intervals", others)):
        header = _COLUMNS.split("|")
        lines += [f"## {title}\n", _line(header), _line("---" for _ in header)]
        lines += [*(_line(row.cells()) for row in rows), ""]
    PAGE.write_text("\n".join(lines), "utf-8")


def on_target(row: Row) -> bool:
    """Tell whether a row's coverage is where a default interval's should be."""
    if row.case.startswith("recommended"):
        return row.coverage >= LEAST_RECOMMENDED
    return row.coverage >= LEAST and (row.coverage <= MOST or row.recaptures < ENOUGH_RECAPTURES)
