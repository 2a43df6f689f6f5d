"""The one list of methods. Routes, comparison, the page and the contract tests all read it."""

import difflib
from dataclasses import replace
from typing import Any

from estimators.counts.indices import calibration, thomas_index
from estimators.counts.plots import plot_counts, variance_mean
from estimators.counts.pollard import pollard_index
from estimators.data import Data
from estimators.errors import UnsuitableError
from estimators.frequency.binomial import binomial
from estimators.frequency.geometric import geometric, semilog_regression
from estimators.frequency.jackknife import jackknife
from estimators.frequency.negative_binomial import negative_binomial
from estimators.frequency.poisson import craig, poisson
from estimators.frequency.rare_classes import chao, zelterman
from estimators.groups import with_groups
from estimators.likelihood.cjs import cjs
from estimators.likelihood.closed import closed
from estimators.likelihood.popan import popan
from estimators.mark_ratio.series import schnabel, schumacher_eschmeyer
from estimators.mark_ratio.two_sample import bailey, chapman, petersen
from estimators.method import Method
from estimators.open.fisher_ford import fisher_ford
from estimators.open.jackson import jackson_negative, jackson_positive
from estimators.open.jolly_seber import jolly_seber
from estimators.open.manly_parr import manly_parr
from estimators.open.triple_catch import triple_catch
from estimators.removal.change_in_ratio import change_in_ratio
from estimators.removal.depletion import depletion
from estimators.removal.passes import removal
from estimators.result import Result

_ALL: tuple[Method[...], ...] = (
    petersen,
    bailey,
    chapman,
    schnabel,
    schumacher_eschmeyer,
    craig,
    poisson,
    geometric,
    binomial,
    negative_binomial,
    semilog_regression,
    chao,
    zelterman,
    jackknife,
    removal,
    depletion,
    change_in_ratio,
    triple_catch,
    jackson_positive,
    jackson_negative,
    fisher_ford,
    jolly_seber,
    manly_parr,
    cjs,
    popan,
    closed,
    plot_counts,
    variance_mean,
    pollard_index,
    thomas_index,
    calibration,
)
METHODS = {method.about.name: method for method in _ALL}


class UnknownMethodError(LookupError):
    """No method has this name. The message names the nearest that does."""


def find_method(name: str) -> Method[...]:
    """Look a method up by its name."""
    if name in METHODS:
        return METHODS[name]
    nearest = difflib.get_close_matches(name[:60].lower(), METHODS, n=1, cutoff=0)[0]
    raise UnknownMethodError(f"There is no method '{name[:60]}'. The nearest is '{nearest}'.")


def estimate(name: str, data: Data, *, by_group: bool = False, **options: Any) -> Result:
    """Run a method by name on the pooled data and, with `by_group`, on each group too."""
    method = find_method(name)
    pooled = method(data, **options)
    if not by_group or pooled.groups is not None:
        return pooled

    def of_group(group: Data) -> Result:
        try:
            return method(group, **options)
        except UnsuitableError as refusal:
            return method.no_estimate(group, refusal.message, options)

    groups, notices = with_groups(data, of_group)
    return replace(pooled, groups=groups, warnings=[*pooled.warnings, *notices])
