"""Likelihood-ratio tests: of catchability in a closed population, and of differences by group."""

import math
from collections.abc import Iterator, Mapping

import numpy as np
from scipy.special import log_expit, logit

from estimators.arrays import Array
from estimators.data import Censuses, Histories
from estimators.diagnostics.check import Check, verdict
from estimators.likelihood.closed_models import Chances, Conditional, LogLinear
from estimators.likelihood.engine import Optimum, maximise
from estimators.likelihood.rates import TINY, Rates, Recaptures, Variation
from estimators.notices import listing
from estimators.simulation.counts import Tally

# With fewer recaptures the likelihood ratios are too far from chi-square.
_LEAST_RECAPTURES = 10
_LEAST_THIRDS = 3


def _deviance(general: Optimum, restricted: Optimum, recaptures: float) -> float:
    sound = general.converged and restricted.converged and recaptures >= _LEAST_RECAPTURES
    return 2 * (general.log_likelihood - restricted.log_likelihood) if sound else math.nan


def _third_captures(data: Histories) -> float:
    """Return roughly how many third captures equally catchable animals would give."""
    samples, frequencies = int((data.caught > 0).sum()), data.frequencies
    return 2 / 3 * frequencies.recaptures**2 / frequencies.captures * max(1 - 2 / samples, 0)


def catchability_check(data: Histories) -> Check:
    """Set Mth, with Darroch's term, against Mt. Removed animals are left out."""
    kept = np.flatnonzero(data.released | (data.last == len(data.timeline) - 1))
    deviance, sign = math.nan, 1.0
    if data.counts[kept].any() and _third_captures(rest := data.subset(kept)) >= _LEAST_THIRDS:
        series = rest.to(Censuses)
        model = Conditional(LogLinear(series, rest.frequencies, True, "darroch"))
        uneven, even = maximise(model), maximise(model, hold=-1)
        deviance, sign = _deviance(uneven, even, series.recaptured.sum()), uneven.x[-1]
    breach = (
        "some animals are caught far more than others, so most estimates are too low. Use Mh, "
        "Mth or 'chao'."
    )
    if sign < 0:
        breach = (
            "captures are more even than chance would make them, as when animals are trap-shy, "
            "so estimates are too high."
        )
    return verdict(
        deviance, 1, "all animals are equally catchable, in a closed population", breach, sign
    )


class _Response:
    """Mtb: log odds of first capture in each sample, and one shift in them once marked."""

    def __init__(self, data: Censuses) -> None:
        self.seen, self.recaptures = float(data.seen[-1]), float(data.recaptured.sum())
        used = data.caught > 0
        self.hits = np.array([data.caught - data.recaptured, data.recaptured])[:, used, None]
        self.misses = np.array([self.seen - data.seen, data.marked - data.recaptured])[
            :, used, None
        ]
        self.start = np.append(logit(Chances(data, "Mt").start[used]), 0.0)
        self.lower, self.upper = np.full(len(self.start), -20.0), np.full(len(self.start), 20.0)

    def logs(self, x: Array) -> tuple[Array, Array]:
        odds = np.array([x[:-1], x[:-1] + x[-1]])
        histories = self.hits * log_expit(odds) + self.misses * log_expit(-odds)
        return histories.sum(axis=(0, 1)), log_expit(-odds[0]).sum(axis=0)

    def slopes(self, x: Array) -> tuple[Array, Array, Array]:
        missing = 1 / (1 + np.exp(np.array([x[:-1], x[:-1] + x[-1]])))
        by_odds = (self.hits + self.misses) * missing - self.misses
        by_histories = np.concatenate([by_odds.sum(axis=0), by_odds[1].sum(axis=0, keepdims=True)])
        return (
            by_histories,
            np.concatenate([missing[0] - 1, 0 * x[-1:]]),
            np.log(missing[0]).sum(axis=0),
        )


def marking_check(data: Censuses) -> Check:
    """Set Mb against M0 where the samples are alike, and Mtb against Mt where they are not."""
    deviance, sign = math.nan, 1.0
    samples, recaptures = int((data.caught > 0).sum()), data.recaptured.sum()
    if samples > 2 and recaptures >= _LEAST_RECAPTURES:
        model = Conditional(_Response(data))
        general, restricted = maximise(model), maximise(model, hold=-1)
        sign, steady = general.x[-1], maximise(Conditional(Chances(data, "Mb")))
        if general.log_likelihood - steady.log_likelihood < samples - 1:
            general, restricted = steady, maximise(Conditional(Chances(data, "M0")))
            sign = steady.x[1] - steady.x[0]
        deviance = _deviance(general, restricted, recaptures)
    breach = (
        "marked animals are harder to catch than unmarked ones, so estimates are too high. Use Mb."
    )
    if sign > 0:
        breach = (
            "marked animals are easier to catch than unmarked ones, so estimates are too low. "
            "Use Mb."
        )
    return verdict(
        deviance, 1, "marking does not change catchability, in a closed population", breach, -sign
    )


class _GroupModel:
    """CJS for several groups: each has its own survival, and its own multiple of the capture odds.

    The shared rates come first. Then, for each group after the first, come the log of its death
    rate and of its capture odds, relative to the first group's.
    """

    def __init__(
        self, pooled: Tally, groups: list[Tally], capture: Variation, hold: int | None
    ) -> None:
        self.rates = Rates(pooled, "constant", capture, first=False)
        self.fates, self.shared = [Recaptures(group) for group in groups], len(self.rates.start)
        reach = np.full((len(groups) - 1, 2), 12.0)
        if hold is not None:
            reach[:, hold] = 0
        self.start = np.append(self.rates.start, 0 * reach)
        self.lower, self.upper = (
            np.append(self.rates.lower, -reach),
            np.append(self.rates.upper, reach),
        )
        self.upper[0] = 1 - TINY

    def _groups(self, x: Array) -> Iterator[tuple[Recaptures, Array, Array, Array, Array]]:
        survival, capture = (
            self.rates.survival(x[: self.shared]),
            self.rates.capture(x[: self.shared]),
        )
        factors = np.exp(np.concatenate([0 * x[:2], x[self.shared :]]))
        for fates, deaths, odds in zip(self.fates, factors[::2], factors[1::2], strict=True):
            yield (
                fates,
                np.exp(deaths * np.log(survival)),
                capture * odds / (1 + capture * (odds - 1)),
                deaths,
                odds,
            )

    def log_likelihood(self, x: Array) -> float:
        return sum(f.log_likelihood(s, p, f.never_again(s, p)) for f, s, p, _, _ in self._groups(x))

    def gradient(self, x: Array) -> Array:
        shared = x[: self.shared]
        survival, capture = self.rates.survival(shared), self.rates.capture(shared)
        by_survival, by_capture, own = 0 * survival, 0 * capture, []
        for fates, stays, catches, deaths, odds in self._groups(x):
            by_stays, by_catches = fates.slopes(stays, catches, fates.never_again(stays, catches))
            by_survival += by_stays * stays * deaths / survival
            by_capture += by_catches * odds / (1 + capture * (odds - 1)) ** 2
            own += [
                (by_stays * stays * np.log(stays)).sum(axis=0),
                (by_catches * catches * (1 - catches)).sum(axis=0),
            ]
        return np.concatenate(
            [self.rates.pull_back(shared, survival, by_survival, by_capture), own[2:]]
        )


def group_checks(pooled: Tally, groups: Mapping[str, Tally]) -> dict[str, Check]:
    """Tell whether groups differ in recapture through catchability, or through residence.

    Each is tested with the other free to differ. Capture varies by time where AIC favours that.
    """
    names, tallies = list(groups), list(groups.values())
    kinds: list[Variation] = ["constant", "time"]
    fits = {kind: maximise(_GroupModel(pooled, tallies, kind, None)) for kind in kinds}
    kind = max(kinds, key=lambda kind: fits[kind].log_likelihood - len(fits[kind].x))
    general, recaptures = fits[kind], sum(tally.recaptured.sum() for tally in tallies)
    effects = np.append([0.0, 0.0], general.x[2 - 2 * len(names) :]).reshape(-1, 2)

    def check(column: int, assumption: str, breach: str) -> Check:
        restricted = maximise(_GroupModel(pooled, tallies, kind, column))
        order = np.argsort(effects[:, column])
        extremes = {"least": listing([names[order[0]]]), "most": listing([names[order[-1]]])}
        deviance = _deviance(general, restricted, recaptures)
        return verdict(deviance, len(names) - 1, assumption, breach.format(**extremes))

    return {
        "group_catchability": check(
            1,
            "the groups are equally catchable while present",
            "'{most}' is easier to catch than '{least}', so the catch misstates their ratio and "
            "pooled sizes are too low. Use by_group.",
        ),
        "group_residence": check(
            0,
            "the groups stay equally long",
            "'{most}' dies or leaves sooner than '{least}', so pooled survival is too high for "
            "it and the pooled season total is too low. Use by_group.",
        ),
    }
