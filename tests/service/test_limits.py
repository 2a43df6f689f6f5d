"""Each limit, at its default, is refused with a problem that names its setting."""

import gzip
import json

import pytest

from tests.support import serve


def records(count, samples=2):
    return [{"animal": i, "time": i % samples} for i in range(count)]


OVER = {
    "body": ("tabulate", lambda: b" " * (32 * 2**20 + 1), 413, "BODY_BYTES"),
    "chunked body": ("tabulate", lambda: iter([b" " * 2**20] * 33), 413, "BODY_BYTES"),
    "gzip bomb": ("import", lambda: gzip.compress(bytes(2**26)), 413, "BODY_BYTES"),
    "records": ("tabulate", lambda: {"records": records(500_001)}, 413, "RECORDS"),
    "file rows": ("import", lambda: b"id,day\n" + b"a,1\n" * 500_001, 413, "RECORDS"),
    "brackets": ("tabulate", lambda: b"[" + b"[]," * 10**7 + b"[]]", 413, "RECORDS"),
    "samples": ("tabulate", lambda: {"records": records(1001, 1001)}, 422, "SAMPLES"),
    "history": (
        "tabulate",
        lambda: {"histories": {"animals": [{"history": "1" * 1001}]}},
        422,
        "SAMPLES",
    ),
    "years": (
        "tabulate",
        lambda: {"records": [{"animal": 1, "date": f"{y}-06-01"} for y in (1923, 2024)]},
        422,
        "STUDY_YEARS",
    ),
    "captures": ("estimate/poisson", lambda: {"frequencies": {"1": 5, "1001": 1}}, 422, "CAPTURES"),
    "count": ("estimate/poisson", lambda: {"frequencies": [10**9 + 1, 1]}, 422, "COUNT"),
    "replicates": (
        "estimate/poisson",
        lambda: {"frequencies": [5, 1], "replicates": 100_001},
        422,
        "REPLICATES",
    ),
    "batch": ("batch", lambda: {"requests": [{}] * 1001}, 413, "BATCH_ITEMS"),
    "depth": ("estimate/poisson", lambda: b"[" * 33 + b"]" * 33, 422, "DEPTH"),
    "cells": ("tabulate", lambda: {"records": records(50_001, 1000)}, 413, "CELLS"),
    "groups": (
        "compare",
        lambda: {
            "records": [{**r, "group": str(r["animal"])} for r in records(30)],
            "by_group": True,
        },
        413,
        "GROUP_RUNS",
    ),
}


@pytest.mark.parametrize("name", OVER)
def test_over_a_limit(client, name):
    route, make, status, setting = OVER[name]
    body = make()
    reply = client.post(
        f"/v1/{route}", content=json.dumps(body) if isinstance(body, dict) else body
    )
    assert (reply.status_code, reply.headers["content-type"]) == (
        status,
        "application/problem+json",
    )
    assert f"MARKRECAP_MAX_{setting}" in reply.json()["detail"]


def test_just_within_the_limits(client):
    assert (
        client.post("/v1/tabulate", json={"records": records(500_000)}).json()["summary"]["animals"]
        == 500_000
    )
    assert client.post(
        "/v1/estimate/poisson", json={"frequencies": {"1": 10**9, "1000": 1}, "replicates": 100_000}
    ).is_success
    brackets = {"records": [{"animal": '[[\\"{' * 30, "time": 0}]}
    assert client.post("/v1/tabulate", json=brackets).is_success


def test_limits_are_settings():
    with serve(max_records=3, max_count=100) as service:
        assert service.client.post("/v1/tabulate", json={"records": records(3)}).is_success
        assert (
            "limit is 3 " in service.client.post("/v1/tabulate", json={"records": records(4)}).text
        )
        assert "limit is 100 " in service.client.post("/v1/tabulate", json={"counts": [101]}).text
