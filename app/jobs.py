"""A request as plain bytes in and bytes out, so that it can run in any process."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import orjson

from app import analyses
from app.batch import run_batch
from app.json_body import parse_json
from app.problems import PROBLEM_JSON, REFUSALS, problem_for
from estimators.catalogue import find_method
from schemas.limits import Limits
from schemas.replies import Problem

JSON = "application/json"


@dataclass(frozen=True, slots=True)
class Job:
    """An operation and its input. `method` is set for an estimate."""

    operation: str
    body: bytes
    method: str = ""


@dataclass(frozen=True, slots=True)
class Reply:
    """What goes back."""

    body: bytes
    media_type: str = JSON
    status: int = 200


def json_reply(value: object) -> Reply:
    """Write a reply as JSON."""
    return Reply(orjson.dumps(value, option=orjson.OPT_SERIALIZE_NUMPY))


def problem_reply(problem: Problem) -> Reply:
    """Write a problem."""
    return Reply(orjson.dumps(problem), PROBLEM_JSON, problem.status)


def _estimate(job: Job, limits: Limits) -> Reply:
    find_method(job.method)
    return json_reply(analyses.estimate(job.method, parse_json(job.body, limits), limits))


def _as_json(analyse: Callable[[Any, Limits], object]) -> Callable[[Job, Limits], Reply]:
    return lambda job, limits: json_reply(analyse(parse_json(job.body, limits), limits))


_HANDLERS: dict[str, Callable[[Job, Limits], Reply]] = {
    "estimate": _estimate,
    "batch": _as_json(run_batch),
    **{name: _as_json(tool) for name, tool in analyses.TOOLS.items()},
}


def run_job(job: Job, limits: Limits) -> Reply:
    """Do a job, turning a refusal into its problem."""
    try:
        return _HANDLERS[job.operation](job, limits)
    except REFUSALS as refusal:
        return problem_reply(problem_for(refusal))
