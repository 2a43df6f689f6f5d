"""What /v1/import takes in its query, and what it gives back."""

from dataclasses import dataclass, field
from typing import Annotated, Any, Literal

from pydantic import BaseModel, ConfigDict, Field

from estimators.errors import DataError
from estimators.result import Notice, Summary

Layout = Literal[
    "records",
    "wide",
    "ch",
    "trellis",
    "censuses",
    "frequencies",
    "removals",
    "walks",
    "transect",
    "pairs",
    "counts",
]


class ImportOptions(BaseModel):
    """Each is needed only where the file is ambiguous. A column is named by its header."""

    model_config = ConfigDict(extra="forbid", use_attribute_docstrings=True)
    animal: list[str] = []
    """The column of the animal's id. Repeat it for an id made of several columns."""
    date: list[str] = []
    """The column of the capture date. Repeat it where each of several columns is a capture."""
    group: str | None = None
    """The column of the sex or other group; 'none' for no groups."""
    sheet: str | None = None
    """The name of the sheet to read, or its number from 1."""
    trellis: Literal["A", "B"] | None = None
    """Whether a trellis counts marks (A) or animals by their last capture (B)."""
    date_order: Literal["dmy", "mdy", "ymd"] | None = None
    """The order of day, month and year in dates such as 03/04/24."""
    year: Annotated[int, Field(ge=1000, le=9990)] | None = None
    """The year of dates that have none, such as 5-Jul."""
    timezone: str | None = None
    """Where the animals were, such as Europe/Berlin or +11:00, for timestamps stored in UTC."""
    encoding: str | None = None
    """The text's encoding, such as cp1250, if it is not Unicode or Windows-1252."""
    groups: list[str] = []
    """The names of a .inp file's count columns, with commas between. The rest are covariates."""
    layout: Layout | None = None
    """What kind of table this is, if its headers do not say."""
    separator: Literal[",", ";", "|", "tab", "space"] | None = None
    """What stands between the cells of a text file."""
    case_sensitive: bool = False
    """Keep ids that differ only in case or blanks as different animals."""


@dataclass(frozen=True)
class Skipped:
    """Rows that gave no data, and why. `rows` numbers the first thousand, from 1."""

    reason: str
    count: int
    rows: list[int]


@dataclass
class ReadAs:
    """What was decided about the file. `columns` maps each role to the headers that fill it."""

    format: str
    encoding: str | None = None
    separator: str | None = None
    sheet: str | None = None
    header_row: int | None = None
    headers: list[str] = field(default_factory=list)
    layout: str | None = None
    columns: dict[str, list[str]] = field(default_factory=dict)
    date_order: str | None = None
    skipped: list[Skipped] = field(default_factory=list)


@dataclass(frozen=True)
class Imported:
    """A file's data. `data` can be posted as it is to the other routes."""

    data: dict[str, Any]
    summary: Summary
    read_as: ReadAs
    warnings: list[Notice]


class AmbiguousError(DataError):
    """The file can be read in more than one way. The pointer names the option that settles it."""

    def __init__(self, option: str, message: str, choices: list[str] | None = None) -> None:
        super().__init__(f"/{option}", message)
        self.choices = [choice[:200] for choice in (choices or [])[:200]]
