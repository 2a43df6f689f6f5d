"""Printed figures and defining equations that the case files do not reach."""

import datetime as dt

import numpy as np
import pytest
from scipy import optimize, stats
from scipy.special import betaln, xlogy

from estimators import (
    Censuses,
    Counts,
    Frequencies,
    Pairs,
    RatioChange,
    Removals,
    UnsuitableError,
    Walk,
    Walks,
    calibration,
    change_in_ratio,
    chao,
    chapman,
    depletion,
    fisher_ford,
    jackknife,
    negative_binomial,
    poisson,
    pollard_index,
    removal,
    schnabel,
    variance_mean,
)
from schemas.examples import PAPER_EXAMPLES
from schemas.limits import Limits
from schemas.to_core import Reader
from tests.support import codes


def test_sheppard_and_bishop_table_2_day_by_day():
    days = fisher_ford(
        Reader(Limits()).read("trellis", PAPER_EXAMPLES["tean"]["data"]["trellis"])
    ).days
    smoothed = [204, 193, 170, 148, 123, 108, 114, 120, 112, 94, 76, 65, 57]
    assert [day.smoothed for day in days] == pytest.approx(smoothed, abs=1)
    # The table prints 2 for 6 September, but its own sizes and its total of 116 need -2.
    assert [day.gains for day in days[1:]] == pytest.approx(
        [25, 10, 7, 1, 5, 25, 25, 12, 2, -2, 1, 4], abs=1
    )
    assert [day.losses for day in days[1:]] == pytest.approx(
        [35, 33, 29, 25, 21, 18, 20, 21, 19, 16, 13, 11], abs=1
    )
    assert days[0].date == "1938-08-27"


def test_negative_binomial_matches_a_general_optimiser():
    counts = np.array([120, 61, 33, 18, 9, 6, 2, 1])

    def law(x):
        return stats.nbinom(np.exp(x[0]), 1 / (1 + np.exp(x[1])))

    best = optimize.minimize(
        lambda x: -counts @ (law(x).logpmf(np.arange(1, 9)) - law(x).logsf(0)),
        [0, 0],
        method="Nelder-Mead",
        options={"xatol": 1e-8, "fatol": 1e-12},
    )
    result = negative_binomial(Frequencies(counts))
    assert result.population.estimate == pytest.approx(counts.sum() / law(best.x).sf(0), rel=1e-5)
    assert result.fit.df == 5
    assert sum(result.fit.expected) == pytest.approx(counts.sum())


def test_negative_binomial_says_which_edge_it_ran_to():
    even = Frequencies([61, 37, 10, 1])
    at_poisson = negative_binomial(even)
    assert at_poisson.population.estimate == pytest.approx(
        poisson(even).population.estimate, rel=1e-5
    )
    assert "Poisson limit" in at_poisson.warnings[0].message
    endless = negative_binomial(Frequencies([1645, 183, 37, 13, 1, 1]))
    assert endless.population.estimate is None and endless.population.upper is None
    assert {"boundary", "not_estimable"} <= codes(endless)


def test_jackknife_weights_are_burnham_and_overtons_at_order_3():
    t, f = 9, [50, 20, 9, 3]
    weights = [
        (3 * t - 6) / t,
        -(3 * t * t - 15 * t + 19) / (t * (t - 1)),
        (t - 3) ** 3 / (t * (t - 1) * (t - 2)),
        0,
    ]
    assert jackknife(Frequencies(f, t), order=3).population.estimate == pytest.approx(
        82 + np.dot(weights, f)
    )


def test_jackknife_stops_at_the_first_order_that_the_next_does_not_change():
    assert jackknife(Frequencies([25, 22, 13, 5, 1, 2], 6)).options["order"] == 1
    assert jackknife(Frequencies([430, 160, 80, 60, 0, 20, 10], 18)).options["order"] > 1


def test_chao_without_doubles_is_bias_corrected_and_unbounded():
    population = chao(Frequencies([10, 0, 2])).population
    assert (population.estimate, population.upper) == (12 + 45, None)


@pytest.mark.parametrize("catches", [[25, 13, 9], [9, 3, 0], [40, 31, 30, 18], [7, 0], [3, 2]])
def test_removal_estimates_are_the_best_whole_numbers(catches):
    k, total = len(catches), sum(catches)
    early = sum((k - i) * c for i, c in enumerate(catches, 1))
    sizes = np.arange(total, 3000)
    ways, misses = (
        stats.binom.logpmf(total, sizes, 0.5) + sizes * np.log(2),
        k * sizes - early - total,
    )

    p = total / (total + misses)
    targets = {
        "zippin": total * np.log(p) + xlogy(misses, 1 - p),
        "carle-strub": betaln(total + 1, misses + 1),
    }
    for name, heights in targets.items():
        assert (
            removal(Removals(catches), estimator=name).population.estimate
            == sizes[np.argmax(ways + heights)]
        )


def test_removal_refuses_unequal_effort_and_delury_an_empty_pass():
    with pytest.raises(UnsuitableError, match="depletion"):
        removal(Removals([30, 10], [2, 1]))
    result = depletion(Removals([30, 10, 0]), estimator="delury")
    assert result.population.estimate is None and "not_estimable" in codes(result)


def test_the_running_estimate_is_the_estimate_so_far():
    caught, recaptured = [15, 27, 35, 18], [0, 4, 3, 0]
    for method in (schnabel, chapman):
        running = method(Censuses(caught, recaptured)).samples[2].population
        assert running == method(Censuses(caught[:3], recaptured[:3])).population


def test_a_ratio_that_moves_the_wrong_way_gives_no_negative_size():
    result = change_in_ratio(RatioChange((50, 50), (70, 30), (200, 0)))
    assert (result.population.estimate, result.population.upper) == (None, None)
    assert result.population.lower >= 200


def test_variance_mean_scales_by_group_size():
    counts = Counts([8, 17, 11, 7, 11, 12, 13, 8])
    assert variance_mean(counts, group_size=3).population.estimate == pytest.approx(
        3 * 662.29, abs=0.1
    )


def test_calibration_predicts_no_negative_size():
    result = calibration(Pairs([10, 20, 30, 40], [20, 230, 390, 610]), predict=[0, 25])
    assert [p.estimate is None for p in result.predictions] == [True, False]
    assert {"extrapolated", "not_estimable"} <= codes(result)


def walks(counts, year=2024, group=None):
    return [
        Walk(dt.date(year, 6, 3) + dt.timedelta(weeks=week), n, group) for week, n in counts.items()
    ]


def test_one_walk_a_week_has_no_variance_and_says_so():
    result = pollard_index(Walks(walks({0: 0, 1: 4, 4: 10})))
    assert result.population.estimate == 0 + 4 + 6 + 8 + 10
    assert result.population.variance is None
    assert {"no_variance", "weeks_interpolated", "season_incomplete"} <= codes(result)


def test_each_group_and_year_has_its_own_index():
    data = Walks(
        walks({0: 1, 1: 2}, 2023, "a") + walks({0: 3, 1: 4}, 2024, "a") + walks({0: 5}, 2024, "b")
    )
    result = pollard_index(data)
    assert {name: one.population.estimate for name, one in result.groups.items()} == {
        "a 2023": 3,
        "a 2024": 7,
        "b 2024": 5,
    }
    assert result.population.estimate is None


def test_a_southern_summer_stays_one_season():
    data = Walks([Walk("2023-12-24", 4), Walk("2023-12-31", 6), Walk("2024-01-07", 2)])
    assert pollard_index(data, season_start="10-01").population.estimate == 12


@pytest.mark.parametrize(
    ("conditions", "flagged"),
    [
        ({"time": dt.time(10, 44)}, True),
        ({"time": dt.time(15, 45), "temperature": 18, "sunshine": 0}, False),
        ({"temperature": 12.9, "sunshine": 100}, True),
        ({"temperature": 15, "sunshine": 30}, True),
        ({"temperature": 15, "sunshine": 80}, False),
    ],
)
def test_recording_rules(conditions, flagged):
    result = pollard_index(Walks([Walk("2024-06-03", 2, **conditions)]))
    assert ("outside_recording_rules" in codes(result)) == flagged
