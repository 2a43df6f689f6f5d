"""The population size as a parameter, which the closed and the POPAN models share.

It comes first among the parameters, as ln(1 + the animals never caught).
"""

import math
from typing import Protocol

import numpy as np
from scipy.special import digamma

from estimators.arrays import Array, log_falling
from estimators.intervals.profile import calibrated_cutoffs, whole_limits
from estimators.intervals.quantity import Limits
from estimators.likelihood.engine import Model
from estimators.likelihood.fitted import Fitted

# A size this many times the animals seen stands for no finite size at all.
_ENDLESS = 1e5


class Counted(Model, Protocol):
    """A model whose first parameter is the size."""

    seen: float
    recaptures: float


def size_bounds(seen: float, guess: float) -> tuple[float, float, float]:
    """Return the first parameter's start, lower bound and upper bound."""
    top = math.log(_ENDLESS * (seen + 1))
    return min(math.log1p(max(guess, 0.5)), top - 1), 0.0, top


def size_term(seen: float, unseen: float, log_never: float) -> float:
    """Return ln N!/(N - c)! + (N - c) ln P(never caught)."""
    return float(log_falling(seen + unseen, seen)) + unseen * log_never


def size_slope(seen: float, unseen: Array, log_never: Array) -> Array:
    """Return the slope of `size_term` in the first parameter."""
    return np.asarray((digamma(seen + unseen + 1) - digamma(unseen + 1) + log_never) * (unseen + 1))


def is_endless(size: float, seen: float) -> bool:
    """Tell whether a fitted size has run off towards infinity."""
    return size > _ENDLESS / 20 * (seen + 1)


def size_limits(fitted: Fitted[Counted], confidence: float, handicap: float = 0.0) -> Limits:
    """Profile the size, with cut-offs lowered by the model's handicap in a ranking."""
    model = fitted.model
    below, above = calibrated_cutoffs(model.recaptures, confidence)
    low, high = fitted.profile(0, (max(below - handicap, 1e-3), max(above - handicap, 1e-3)))
    upper = model.seen + math.expm1(high) if high < model.upper[0] else math.inf
    return whole_limits((model.seen + math.expm1(low), upper))
