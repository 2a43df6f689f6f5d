"""Running a queue of requests, each of which succeeds or fails alone."""

from typing import Any

import orjson

from app import analyses
from app.problems import REFUSALS, problem_for
from schemas.batch import BatchItem, BatchReply, BatchRequest, BatchResult
from schemas.limits import Limits
from schemas.validation import validate


def _label(item: Any) -> str | int | None:
    """Return an item's id even when the rest of the item is malformed."""
    label = item.get("id") if isinstance(item, dict) else None
    return (
        label[:200]
        if isinstance(label, str)
        else label
        if type(label) is int and abs(label) < 2**63
        else None
    )


def _answer(raw: Any, limits: Limits) -> tuple[int, object]:
    try:
        item = validate(BatchItem, raw)
        if item.method in analyses.TOOLS:
            return 200, analyses.TOOLS[item.method](item.body, limits)
        return 200, analyses.estimate(item.method, item.body, limits)
    except REFUSALS as refusal:
        problem = problem_for(refusal)
        return problem.status, problem


def run_batch(document: Any, limits: Limits) -> BatchReply:
    """Answer each request in order."""
    if isinstance(document, dict) and isinstance(items := document.get("requests"), list):
        limits.check("max_batch_items", len(items), "/requests")
    results = []
    for item in validate(BatchRequest, document).requests:
        status, body = _answer(item, limits)
        # Written at once: a thousand results take far less room as bytes than as objects.
        written = orjson.Fragment(orjson.dumps(body, option=orjson.OPT_SERIALIZE_NUMPY))
        results.append(BatchResult(_label(item), status, written))
    return BatchReply(results)
