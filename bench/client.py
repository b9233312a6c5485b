"""A minimal Locus client, and checks of its answers that trust nothing it reports."""

import io
import json
import urllib.error
import urllib.request

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import numpy as np

from jar import JarProcess


class Locus:
    def __init__(self, url: str) -> None:
        self.url = url.rstrip("/")
        self._open = urllib.request.build_opener(urllib.request.ProxyHandler({})).open

    def call(self, method: str, path: str, body: Any = None, headers: dict[str, str] | None = None) -> tuple[int, Any]:
        """Returns (status, body). A dict is sent as JSON; a JSON answer comes back parsed."""
        is_json = isinstance(body, dict)
        sent = {"Content-Type": "application/json" if is_json else "application/octet-stream"}
        request = urllib.request.Request(
            self.url + path, json.dumps(body).encode() if is_json else body, sent | (headers or {}), method=method
        )
        try:
            response = self._open(request, timeout=120)
        except urllib.error.HTTPError as refusal:
            response = refusal
        with response:
            raw = response.read()
            parse = raw and "json" in response.headers.get("Content-Type", "")
            return response.status, json.loads(raw) if parse else raw

    def expect(
        self, status: int, method: str, path: str, body: Any = None, headers: dict[str, str] | None = None
    ) -> Any:
        got, answer = self.call(method, "/api/v1" + path, body, headers)
        if got != status:
            raise AssertionError(f"{method} {path}: {got}, not {status}: {str(answer)[:200]}")
        return answer

    def is_ready(self) -> bool:
        try:
            return self.call("GET", "/actuator/health/readiness")[0] == 200
        except OSError:
            return False

    def upload(self, points: np.ndarray) -> str:
        npy = io.BytesIO()
        np.save(npy, points)
        return self.expect(201, "POST", "/datasets", npy.getvalue())["id"]

    def wait(self, job: dict) -> dict:
        while job["state"] in ("PENDING", "RUNNING"):
            job = self.expect(200, "GET", f"/jobs/{job['id']}", headers={"Prefer": "wait=60"})
        return job

    def solve(self, **request: Any) -> dict:
        job = self.wait(self.expect(202, "POST", "/jobs", request, {"Prefer": "wait=60"}))
        if job["state"] != "SUCCEEDED":
            raise AssertionError(f"job {job['state']}: {job.get('error')}")
        return job

    def labels(self, job: dict) -> np.ndarray:
        return np.array(self.expect(200, "GET", f"/jobs/{job['id']}/labels")["labels"])


@contextmanager
def serve(*flags: str) -> Iterator[Locus]:
    """Runs the packaged jar on a free loopback port, from when it is ready. Settings go in as -D flags."""
    server = JarProcess(flags=flags)
    try:
        server.await_ready()
        yield Locus(server.url)
    finally:
        server.kill()


def nearest_squared(points: np.ndarray, centers: np.ndarray) -> np.ndarray:
    origin = points.mean(axis=0, dtype=float)
    centers = centers - origin
    norms = (centers**2).sum(axis=1)
    parts = []
    for start in range(0, len(points), 4096):
        block = points[start : start + 4096] - origin
        nearest = (norms - 2 * block @ centers.T).argmin(axis=1)
        parts.append(((block - centers[nearest]) ** 2).sum(axis=1))
    return np.concatenate(parts)


def verified_cost(locus: Locus, job: dict, points: np.ndarray, facility_cost: float = 0) -> float:
    """Recomputes the cost from the centres; the reported cost and the labels must agree with it."""
    centers = np.array(job["result"]["centers"], dtype=float)
    sse = nearest_squared(points, centers).sum()
    cost = sse + facility_cost * len(centers)
    assert abs(job["result"]["cost"] - cost) <= 1e-8 * cost, f"reports {job['result']['cost']}, is {cost}"
    assert ((points - centers[locus.labels(job)]) ** 2).sum() <= sse * (1 + 1e-8), "labels are not nearest"
    return float(cost)


def highest_gain(points: np.ndarray, duals: np.ndarray, starts: np.ndarray) -> float:
    """Climbs g(y) = sum max(0, dual - |p - y|^2) from each start. No value may pass a certificate's price."""
    best = 0.0
    for site in starts:
        for _ in range(8):
            gain = duals - ((points - site) ** 2).sum(axis=1)
            inside = gain > 0
            if not inside.any():
                break
            best = max(best, gain[inside].sum())
            site = points[inside].mean(axis=0)
    return best
