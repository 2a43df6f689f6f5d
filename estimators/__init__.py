"""The statistics of markrecap, usable without the web layer. What is listed here is public.

>>> from estimators import Frequencies, craig
>>> round(craig(Frequencies([81, 35, 11, 1])).population.estimate)
239
"""

from estimators.catalogue import METHODS, estimate
from estimators.data import (
    Censuses,
    Data,
    Frequencies,
    Histories,
    Records,
    Removals,
    Timeline,
    Trellis,
    TrellisA,
    TrellisB,
    TwoSample,
)
from estimators.errors import DataError, UnsuitableError
from estimators.frequency.binomial import binomial
from estimators.frequency.geometric import geometric, semilog_regression
from estimators.frequency.jackknife import jackknife
from estimators.frequency.negative_binomial import negative_binomial
from estimators.frequency.poisson import craig, poisson
from estimators.frequency.rare_classes import chao, zelterman
from estimators.open.fisher_ford import fisher_ford
from estimators.open.jolly_seber import jolly_seber
from estimators.open.manly_parr import manly_parr
from estimators.result import Notice, Quantity, Result

__all__ = [
    "METHODS",
    "Censuses",
    "Data",
    "DataError",
    "Frequencies",
    "Histories",
    "Notice",
    "Quantity",
    "Records",
    "Removals",
    "Result",
    "Timeline",
    "Trellis",
    "TrellisA",
    "TrellisB",
    "TwoSample",
    "UnsuitableError",
    "binomial",
    "chao",
    "craig",
    "estimate",
    "fisher_ford",
    "geometric",
    "jackknife",
    "jolly_seber",
    "manly_parr",
    "negative_binomial",
    "poisson",
    "semilog_regression",
    "zelterman",
]
