"""The table of POST operations, which the routes and the OpenAPI document are built from."""

import inspect
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Any

from estimators.catalogue import METHODS
from estimators.result import Result
from schemas.examples import BURNETS, method_example
from schemas.replies import Tabulation
from schemas.requests import estimate_request, tabulate_request


@dataclass(frozen=True)
class Operation:
    """A route under /v1. Its request model is built on first use."""

    path: str
    tag: str
    summary: str
    description: str
    request: Callable[[], Any]
    reply: Any
    example: Any


ESTIMATES = [
    Operation(
        f"estimate/{name}",
        method.about.family,
        method.about.title,
        f"{inspect.getdoc(method.function)}\n\nAssumes: {' '.join(method.about.assumptions)}"
        f"\n\nSource: {method.about.reference}.",
        partial(estimate_request, name),
        Result,
        method_example(method),
    )
    for name, method in METHODS.items()
]
TOOLS = [
    Operation(
        "tabulate",
        "data",
        "Reduce data to the other forms",
        "Gives frequencies, censuses, both trellises and histories, as far as the data allow.",
        tabulate_request,
        Tabulation,
        BURNETS,
    ),
]
