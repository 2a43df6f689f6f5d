"""Memory, scaling, refusals, and small requests beside a saturated pool."""

import gzip
import json
import threading
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from functools import partial

import numpy as np

from benchmarks.speed.harness import Server, markrecap
from benchmarks.speed.ratios import CHAPMAN, SEASON, TWO, usual_study

_JOLLY = "/v1/estimate/jolly-seber"


def _log(records: int, samples: int = 30) -> list[dict[str, str]]:
    """Make a log in which each animal is caught about twice within a few days."""
    rng = np.random.default_rng(0)
    animals = rng.integers(0, records // 2, records)
    days = np.datetime64("2024-05-01") + (animals % (samples - 4) + rng.integers(0, 5, records))
    return [
        {"animal": f"A{a}", "date": d, "group": "fm"[a % 2]}
        for a, d in zip(animals.tolist(), days.astype(str).tolist(), strict=True)
    ]


def _json(document: object) -> bytes:
    return json.dumps(document, separators=(",", ":")).encode()


def _peak(server: Server, request: Callable[[], tuple[int, float]]) -> tuple[int, float, float]:
    """Return a request's status, its seconds, and the most memory that all processes held."""
    with ThreadPoolExecutor(1) as thread:
        running, most = thread.submit(request), 0.0
        while not running.done():
            with suppress(OSError):
                most = max(most, sum(server.megabytes("VmRSS")))
            time.sleep(0.005)
    return *running.result(), most


def _fresh(path: str, body: bytes) -> tuple[int, float, float]:
    with markrecap() as server:
        return _peak(server, partial(server.call, path, body))


def _at_the_limits() -> dict[str, tuple[str, bytes]]:
    log, rng = _log(500_000), np.random.default_rng(0)
    text = "id,date,sex\n" + "".join(f"{r['animal']},{r['date']},{r['group']}\n" for r in log)
    wide = ["".join(row) for row in np.where(rng.random((30_000, 1000)) < 0.01, "1", "0")]
    histories = {"histories": {"animals": [{"history": "1" + row[1:]} for row in wide]}}
    item = {"method": "jolly-seber", "body": {**usual_study(), "interval": "normal"}}
    ends = ("1925-06-01", "1975-06-01", "2024-06-01")
    century = [
        {"date": day, "caught": 10**9, "recaptures": [10**7] * i} for i, day in enumerate(ends)
    ]
    return {
        "Import of 500,000 rows": ("/v1/import", text.encode()),
        "Comparison of 500,000 records": ("/v1/compare", _json({"records": log})),
        "Tabulation of 1,000 samples in 30 MB": ("/v1/tabulate", _json(histories)),
        "Jolly-Seber on those": (_JOLLY, _json(histories)),
        "100 years, with counts of 10^9": (
            "/v1/compare",
            _json({"trellis": {"type": "A", "samples": century}}),
        ),
        "1,000 captures, 100,000 replicates": (
            "/v1/estimate/poisson",
            _json({"frequencies": [50] * 1000, "interval": "bootstrap", "replicates": 100_000}),
        ),
        "Batch of 1,000": ("/v1/batch", _json({"requests": [item] * 1000})),
    }


def _slowest_refusal(server: Server) -> float:
    bodies = [
        b" " * (33 * 2**20),
        gzip.compress(bytes(2**30), 1),
        _json({"records": _log(500_001)}),
        _json({"records": _log(20_000, 1001)}),
        b"[" * 10**6,
        _json({"frequencies": {"1001": 1}}),
    ]
    calls = [server.call("/v1/tabulate", body) for body in bodies]
    if any(status not in (413, 422) for status, _ in calls):
        raise RuntimeError(f"not all were refused: {calls}")
    return max(seconds for _, seconds in calls)


def _saturated(server: Server) -> list[float]:
    """Return the p99 of /healthz and of a small request while 40 clients post heavy ones."""
    stop, heavy = threading.Event(), _json(SEASON)

    def press() -> None:
        while not stop.is_set():
            if server.call("/v1/compare", heavy)[0] == 503:
                stop.wait(0.2)

    with ThreadPoolExecutor(40) as threads:
        for _ in range(40):
            threads.submit(press)
        time.sleep(2)
        try:
            times = [
                [server.call(*request)[1] for _ in range(3000)]
                for request in (("/healthz", None), (CHAPMAN, _json(TWO)))
            ]
        finally:
            stop.set()
    return [float(np.quantile(some, 0.99)) for some in times]


def rows() -> Iterator[list[str]]:
    """Yield the table, its header first."""
    yield ["Measure", "Figure", "Aim"]
    with markrecap() as server:
        own, *pool = server.megabytes("VmRSS")
        yield [
            "Idle memory",
            f"{own:.0f} MB, and {max(pool):.0f} MB for a process of the pool",
            "130 MB a process",
        ]
        yield [
            "Comparison of 300 animals over 15 days",
            f"{server.seconds('/v1/compare', usual_study(), 5):.2f} s",
            "1 s",
        ]
        yield [
            "Slowest refusal of six requests over a limit",
            f"{_slowest_refusal(server):.2f} s",
            "1 s",
        ]
        health, small = (1000 * seconds for seconds in _saturated(server))
        yield [
            "p99 with the pool saturated",
            f"{health:.1f} ms for /healthz, {small:.1f} ms for two samples",
            "50 ms",
        ]
    (_, short, less), (_, long, more) = (
        _fresh(_JOLLY, _json({"records": _log(n)})) for n in (50_000, 500_000)
    )
    yield ["Jolly-Seber on 500,000 records", f"{long:.1f} s, {more:.0f} MB", "600 MB"]
    yield [
        "The same against 50,000 records",
        f"{long / short:.1f}x the time, {more / less:.1f}x the memory",
        "12x",
    ]
    for name, request in _at_the_limits().items():
        status, seconds, most = _fresh(*request)
        yield [
            name,
            f"{'' if status == 200 else f'status {status}, '}{seconds:.1f} s, {most:.0f} MB",
            "30 s, 1 GB",
        ]
