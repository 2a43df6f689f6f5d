"""A queue of requests sent at once."""

from dataclasses import dataclass
from typing import Annotated, Any

from pydantic import BaseModel, Field, SkipValidation

from schemas.fields import STRICT, Text


class BatchItem(BaseModel):
    """One request of a batch."""

    model_config = STRICT
    id: Text | Annotated[int, Field(ge=-(2**63), lt=2**63)] | None = None
    """Anything that tells the caller which request this was."""
    method: Text
    """A method's name, or 'compare', 'diagnose', 'tabulate' or 'plan'."""
    body: dict[str, Any]
    """What would be posted to that route."""


class BatchRequest(BaseModel):
    """Requests that each succeed or fail alone."""

    model_config = STRICT
    # An item is validated when its turn comes, so that a malformed one stops nothing else.
    requests: list[SkipValidation[BatchItem]]


@dataclass(frozen=True)
class BatchResult:
    """The status and the body that one request would have had alone."""

    id: str | int | None
    status: int
    body: Any


@dataclass(frozen=True)
class BatchReply:
    """One result a request, in order."""

    results: list[BatchResult]
