"""The one table from a failure to its status and its problem+json body."""

from http import HTTPStatus

from estimators.catalogue import UnknownMethodError
from estimators.errors import DataError
from schemas.limits import TooLargeError
from schemas.replies import FieldError, Problem
from schemas.validation import InvalidRequestError

PROBLEM_JSON = "application/problem+json"


class UnreadableError(DataError):
    """The bytes are not what they claim to be."""


_STATUSES: dict[type[Exception], int] = {
    UnreadableError: 400,
    UnknownMethodError: 404,
    TooLargeError: 413,
    DataError: 422,
}
REFUSALS = tuple(_STATUSES)
# Python renamed these two phrases in 3.13, and a reply must not depend on its version.
_TITLES = {413: "Content Too Large", 422: "Unprocessable Content"}


def problem(status: int, detail: str, errors: list[FieldError] | None = None) -> Problem:
    """Build a problem."""
    title = _TITLES.get(status) or HTTPStatus(status).phrase
    return Problem("about:blank", title, status, detail, errors or [])


def problem_for(refusal: Exception) -> Problem:
    """Describe one of the `REFUSALS`."""
    status = next(code for kind, code in _STATUSES.items() if isinstance(refusal, kind))
    errors = refusal.errors if isinstance(refusal, InvalidRequestError) else [refusal]
    fields = [FieldError(e.pointer, e.message) for e in errors if isinstance(e, DataError)]
    return problem(status, str(refusal), fields)
