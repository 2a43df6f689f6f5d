"""Validating a parsed body, and saying what is wrong with it without echoing it."""

import difflib
from collections.abc import Iterator, Mapping
from typing import Any, TypeVar

from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from estimators.errors import DataError
from schemas.fields import LARGEST_COUNT

M = TypeVar("M", bound=BaseModel)

_MOST_ERRORS = 20
_MESSAGES = {
    "missing": "This field is needed. Add it.",
    "float_type": "This must be a number, without quotes. true and false are not numbers.",
    "int_type": "This must be a whole number, without quotes.",
    "finite_number": "This must be a finite number.",
    "too_short": "This is empty. Give at least one entry.",
    "dict_type": "This must be a JSON object.",
    "model_type": "This must be a JSON object.",
}


class InvalidRequestError(DataError):
    """One or more fields do not match the contract."""

    def __init__(self, errors: list[DataError]) -> None:
        super().__init__(errors[0].pointer, errors[0].message)
        self.errors = errors


def validate(model: type[M], document: Any) -> M:
    """Validate a document. A null option or data form counts as left out."""
    if isinstance(document, dict) and None in document.values():
        known = model.model_fields
        document = {k: v for k, v in document.items() if v is not None or k not in known}
    try:
        return model.model_validate(document)
    except ValidationError as failure:
        details = failure.errors(include_url=False, include_input=False, include_context=False)
        errors: dict[str, DataError] = {}
        for detail in details[:_MOST_ERRORS]:
            pointer = "".join(f"/{part}" for part in _path(detail, document))
            errors.setdefault(pointer, DataError(pointer, _message(detail, model)))
        raise InvalidRequestError(list(errors.values())) from None


def _path(detail: ErrorDetails, document: Any) -> Iterator[str]:
    """Follow an error's location through the document, passing over names of union members."""
    node = document
    for depth, part in enumerate(detail["loc"], 1):
        if (isinstance(node, Mapping) and part in node) or (
            isinstance(node, list) and isinstance(part, int)
        ):
            node = node[part]  # type: ignore[index]
        elif detail["type"] != "missing" or depth < len(detail["loc"]):
            continue
        yield str(part)[:80].replace("~", "~0").replace("/", "~1")


def _message(detail: ErrorDetails, model: type[BaseModel]) -> str:
    place = detail["loc"]
    name = str(place[0])[:80] if len(place) == 1 else ""
    if detail["type"] == "extra_forbidden":
        near = difflib.get_close_matches(name, model.model_fields, n=1)
        hint = f"Did you mean '{near[0]}'?" if near else "Remove it, or see /docs for the fields."
        return f"There is no such field here. {hint}"
    message = _MESSAGES.get(
        detail["type"], detail["msg"].replace("Input should", "This must") + "."
    )
    if detail["type"] == "less_than_equal" and detail["msg"].endswith(f" {LARGEST_COUNT}"):
        message = (
            f"The limit is {LARGEST_COUNT:,} in one count (MARKRECAP_MAX_COUNT). Check the figure."
        )
    field = model.model_fields.get(name)
    return f"{message} {field.description}" if field and field.description else message
