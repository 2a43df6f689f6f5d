"""A real request for every operation, from the papers' tables where they have one."""

import json
from importlib.resources import files
from typing import Any

from estimators.method import Method

PAPER_EXAMPLES: dict[str, dict[str, Any]] = json.loads(
    files("schemas").joinpath("paper_examples.json").read_text("utf-8")
)
BURNETS: dict[str, Any] = PAPER_EXAMPLES["burnets"]["data"]

_BY_FORM: dict[str, dict[str, Any]] = {
    "histories": BURNETS,
    "trellis_a": PAPER_EXAMPLES["tean"]["data"],
    "trellis_b": BURNETS,
    "frequencies": PAPER_EXAMPLES["colias"]["data"],
    "censuses": PAPER_EXAMPLES["grasshoppers"]["data"],
    "two_sample": PAPER_EXAMPLES["colias-two-days"]["data"],
}
_BY_METHOD: dict[str, dict[str, Any]] = {
    "binomial": {"frequencies": [61, 37, 10, 1], "occasions": 8},
    "jackknife": {"frequencies": [65, 48, 31, 25, 4, 2], "occasions": 6},
}


def method_example(method: Method[...]) -> dict[str, Any]:
    """Return a request that the method answers."""
    return _BY_METHOD.get(method.about.name) or _BY_FORM[method.about.takes[-1].form]
