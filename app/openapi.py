"""The OpenAPI document, built from the table of operations and the pydantic models."""

from functools import cache
from typing import Any

from pydantic import TypeAdapter
from pydantic.json_schema import JsonSchemaMode

from app import VERSION
from app.jobs import JSON
from app.operations import ESTIMATES, TOOLS, Operation
from app.problems import PROBLEM_JSON
from schemas.replies import Health, MethodList, Problem

DESCRIPTION = (
    "How many animals are there? Post mark-release-recapture data or counts, and get estimates "
    "with variances and confidence limits. The same request always gives the same reply, and "
    "nothing is stored."
)
_PROBLEMS = {
    400: "The body cannot be read.",
    413: "The request is over a limit.",
    422: "The data are impossible or ambiguous.",
}


def _schemas(types: list[Any]) -> tuple[dict[Any, Any], dict[str, Any]]:
    """Return each type's reference, and the definitions behind them."""
    mode: JsonSchemaMode = "validation"
    references, shared = TypeAdapter.json_schemas(
        [(kind, mode, TypeAdapter(kind)) for kind in dict.fromkeys(types)],
        ref_template="#/components/schemas/{model}",
    )
    definitions = shared["$defs"]
    for definition in definitions.values():
        for field in definition.get("properties", {}).values():
            field.pop("title", None)
    return {kind: reference for (kind, _), reference in references.items()}, definitions


def _post(operation: Operation, references: dict[Any, Any]) -> dict[str, Any]:
    body = {"schema": references[operation.request()], "example": operation.example}
    content = {JSON: {"schema": references[operation.reply]}}
    problems = {str(code): {"$ref": f"#/components/responses/Problem{code}"} for code in _PROBLEMS}
    return {
        "operationId": operation.path.replace("/", "_").replace("-", "_"),
        "tags": [operation.tag],
        "summary": operation.summary,
        "description": operation.description,
        "requestBody": {"required": True, "content": {JSON: body}},
        "responses": {"200": {"description": "The answer.", "content": content}, **problems},
    }


def _get(name: str, summary: str, content: dict[str, Any]) -> dict[str, Any]:
    responses = {"200": {"description": f"{summary}.", "content": content}}
    return {
        "get": {
            "operationId": name,
            "tags": ["service"],
            "summary": summary,
            "responses": responses,
        }
    }


@cache
def openapi_document() -> dict[str, Any]:
    """Describe the whole service."""
    operations = [*TOOLS, *ESTIMATES]
    types = [kind for operation in operations for kind in (operation.request(), operation.reply)]
    references, definitions = _schemas([*types, Problem, MethodList, Health])
    problem = {PROBLEM_JSON: {"schema": references[Problem]}}
    return {
        "openapi": "3.1.0",
        "info": {
            "title": "markrecap",
            "version": VERSION,
            "description": DESCRIPTION,
            "license": {"name": "MIT", "identifier": "MIT"},
        },
        "paths": {
            **{f"/v1/{op.path}": {"post": _post(op, references)} for op in operations},
            "/v1/methods": _get(
                "methods", "The methods", {JSON: {"schema": references[MethodList]}}
            ),
            "/healthz": _get(
                "healthz", "Whether the service is up", {JSON: {"schema": references[Health]}}
            ),
        },
        "components": {
            "schemas": definitions,
            "responses": {
                f"Problem{code}": {"description": text, "content": problem}
                for code, text in _PROBLEMS.items()
            },
        },
    }
