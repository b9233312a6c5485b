#!/usr/bin/env python3
"""Starts Locus on loopback with a 512 MB heap, puts it under a bounded load, and checks that it holds.

    bench/load.py [--jar target/locus.jar] [--only polls|mix] [--jobs 5000] [--clients 64]

polls: the latency of polls and health checks at rest, and while long jobs fill the compute threads.
mix:   many clients submit, poll, cancel and delete, among large, oversize and truncated uploads.

Needs a JDK's java and jcmd on the PATH, and nothing but the standard library. Exits 1 if a check fails.
"""

import argparse
import array
import gzip
import http.client
import json
import random
import re
import socket
import subprocess
import sys
import tempfile
import threading
import time
from collections import Counter
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from jar import JarProcess

HOST = "127.0.0.1"
MIB = 1 << 20
FINAL = {"SUCCEEDED", "FAILED", "CANCELLED"}
MAX_SECONDS = 900


@dataclass(frozen=True)
class Server:
    port: int
    pid: int
    log: Path


class Client:
    """One keep-alive connection, which counts the statuses that it sees."""

    def __init__(self, server: Server) -> None:
        self.server = server
        self.connection = http.client.HTTPConnection(HOST, server.port, timeout=120)
        self.statuses: Counter[int] = Counter()
        self.deadline = time.monotonic() + MAX_SECONDS

    def call(self, method: str, path: str, body: bytes | None = None, wait: int = 0) -> tuple[int, Any]:
        if time.monotonic() > self.deadline:
            raise TimeoutError(f"the run took more than {MAX_SECONDS} s")
        address = path if path.startswith("/") else "/api/v1/" + path
        try:
            self.connection.request(method, address, body, {"Prefer": f"wait={wait}"} if wait else {})
        except (BrokenPipeError, ConnectionResetError):
            pass  # A refusal may come before the body has gone, and is still there to be read.
        response = self.connection.getresponse()
        raw = response.read()
        self.statuses[response.status] += 1
        if response.status >= 400:
            self.connection.close()
        return response.status, json.loads(raw) if "json" in response.getheader("Content-Type", "") else raw

    def expect(self, wanted: int, method: str, path: str, body: bytes | None = None, wait: int = 0) -> Any:
        """Retries for as long as the server asks for that."""
        while (answer := self.call(method, path, body, wait))[0] == 503:
            time.sleep(0.5)
        if answer[0] != wanted:
            raise AssertionError(f"{method} {path} gave {answer[0]}, not {wanted}: {answer[1]}")
        return answer[1]

    def metric(self, pattern: str) -> float:
        text = self.expect(200, "GET", "/actuator/prometheus").decode()
        return sum(float(line.split()[-1]) for line in text.splitlines() if re.match(pattern, line))


@contextmanager
def running(jar: Path) -> Iterator[Server]:
    with tempfile.NamedTemporaryFile(prefix="locus-load-", suffix=".log", delete=False) as file:
        log = Path(file.name)
    print(f"server log: {log}", flush=True)
    started = JarProcess(jar, ["-Xmx512m", "-XX:+ExitOnOutOfMemoryError"], log=log)
    try:
        started.await_ready()
        yield Server(started.port, started.process.pid, log)
    finally:
        started.process.terminate()
        started.process.wait()


def within(seconds: float, condition: Callable[[], bool]) -> bool:
    deadline = time.monotonic() + seconds
    while not condition():
        if time.monotonic() > deadline:
            return False
        time.sleep(0.5)
    return True


def npy_header(rows: int, columns: int) -> bytes:
    header = f"{{'descr': '<f8', 'fortran_order': False, 'shape': ({rows}, {columns}), }}".ljust(117) + "\n"
    return b"\x93NUMPY\x01\x00" + len(header).to_bytes(2, "little") + header.encode()


def npy(rows: int, columns: int) -> bytes:
    rng = random.Random(rows)
    return npy_header(rows, columns) + array.array("d", (rng.random() for _ in range(rows * columns))).tobytes()


def csv(rows: int) -> bytes:
    rng = random.Random(rows)
    return b"x,y\n" + "".join(f"{rng.random():.5f},{rng.random():.5f}\n" for _ in range(rows)).encode()


def request(**fields: object) -> bytes:
    return json.dumps(fields).encode()


def report(held: bool, text: str) -> bool:
    print(("ok     " if held else "FAILED ") + text, flush=True)
    return held


def latencies(client: Client, path: str, count: int) -> tuple[float, float]:
    """The median and the 99th percentile in milliseconds, of requests 2 ms apart."""
    times = []
    for _ in range(count):
        start = time.perf_counter()
        client.expect(200, "GET", path)
        times.append(1000 * (time.perf_counter() - start))
        time.sleep(0.002)
    times.sort()
    return times[count // 2], times[count * 99 // 100]


def check_polls(server: Server) -> bool:
    client = Client(server)
    done = client.expect(202, "POST", "jobs/from-file?algorithm=kmeans&k=10", csv(1000), wait=60)
    paths = {"polls": f"jobs/{done['id']}", "health": "/actuator/health"}
    for path in paths.values():
        latencies(client, path, 1000)
    at_rest = {name: latencies(client, path, 1000) for name, path in paths.items()}

    dataset = client.expect(201, "POST", "datasets", npy(50_000, 16))["id"]
    long_job = request(algorithm="kmeans", k=500, effort="thorough", datasetId=dataset)
    jobs = [f"jobs/{client.expect(202, 'POST', 'jobs', long_job)['id']}" for _ in range(32)]
    loaded = {name: latencies(client, path, 1000) for name, path in (paths | {"polls": jobs[0]}).items()}
    held = report(client.metric("locus_jobs_running") > 0, "the long jobs outlasted the measurement")
    for path in [*jobs, paths["polls"], f"datasets/{dataset}"]:
        client.expect(204, "DELETE", path)

    for name in paths:
        (rest_median, rest), (median, busy) = at_rest[name], loaded[name]
        held &= report(
            busy <= 10 * rest or busy < 50,
            f"{name}: p99 {busy:.1f} ms under load, {rest:.1f} ms at rest (medians {median:.1f} and {rest_median:.1f})",
        )
    return held


class Mix:
    """The work of the clients. Each job's number seeds what is done with it."""

    def __init__(self, server: Server, jobs: int) -> None:
        self.server = server
        self.numbers = iter(range(jobs))
        self.lock = threading.Lock()
        self.ends: Counter[str] = Counter()
        self.uploads: Counter[str] = Counter()
        self.small_file = csv(2000)
        self.large_files = [csv(1_000_000), npy(100_000, 50)]
        # 600 MB and 320 MB as doubles. Both are valid, and show their size only as they are inflated.
        self.oversize_files = [
            gzip.compress(npy_header(750_000, 100)) + gzip.compress(bytes(1_000_000)) * 600,
            gzip.compress(b"1,2,3,4\n" * 100_000) * 100,
        ]
        self.dataset = Client(server).expect(201, "POST", "datasets", npy(5000, 8))["id"]

    def serve(self) -> Counter[int]:
        client = Client(self.server)
        while (number := self.next_number()) is not None:
            rng = random.Random(number)
            if number % 25 == 0:
                self.bad_upload(client, rng)
            self.count(self.ends, self.end(client, self.submit(client, number, rng), rng))
        return client.statuses

    def next_number(self) -> int | None:
        with self.lock:
            return next(self.numbers, None)

    def count(self, counter: Counter[str], key: str) -> None:
        with self.lock:
            counter[key] += 1

    def submit(self, client: Client, number: int, rng: random.Random) -> str:
        if number % 250 == 60:
            path, body = "jobs/from-file?algorithm=kmeans&k=20&effort=fast", rng.choice(self.large_files)
        elif number % 3 == 0:
            path, body = "jobs/from-file?algorithm=sos-fl&facilityCost=1&effort=fast", self.small_file
        elif number % 3 == 1:
            path, body = "jobs", request(algorithm="kmeans", k=8, effort="fast", seed=number, datasetId=self.dataset)
        else:
            points = [[rng.random(), rng.random()] for _ in range(100)]
            path, body = "jobs", request(algorithm="bicriteria-kmeans", k=5, epsilon=0.2, effort="fast", points=points)
        return f"jobs/{client.expect(202, 'POST', path, body)['id']}"

    @staticmethod
    def end(client: Client, path: str, rng: random.Random) -> str:
        fate = rng.random()
        if fate < 0.05:
            client.expect(204, "DELETE", path)
            client.expect(404, "GET", path)
            return "deleted at once"
        job = client.expect(200, "POST", path + "/cancel") if fate < 0.15 else client.expect(200, "GET", path)
        while job["state"] not in FINAL:
            job = client.expect(200, "GET", path, wait=30)
        if "result" in job and fate > 0.9:
            client.expect(200, "GET", path + "/labels")
        client.expect(204, "DELETE", path)
        return str(job["state"])

    def bad_upload(self, client: Client, rng: random.Random) -> None:
        kind = rng.choices(["truncated", "declared too long", "too large for the heap"], [10, 10, 1])[0]
        if kind == "too large for the heap":
            client.expect(413, "POST", "datasets", rng.choice(self.oversize_files))
            status = 413
        else:
            body = self.large_files[0][: rng.randrange(1, 2 * MIB)]
            length = len(body) + 1 if kind == "truncated" else 2 << 30
            status = self.cut_short(body, length)
            client.statuses[status] += 1
        if status not in (400 if kind == "truncated" else 413, 503):
            raise AssertionError(f"an upload that was {kind} gave {status}")
        self.count(self.uploads, f"{kind}: {status}")

    def cut_short(self, body: bytes, length: int) -> int:
        with socket.create_connection((HOST, self.server.port), timeout=120) as connection:
            head = f"POST /api/v1/datasets HTTP/1.1\r\nHost: {HOST}\r\nContent-Length: {length}\r\n\r\n"
            connection.sendall(head.encode() + body)
            connection.shutdown(socket.SHUT_WR)
            return int(connection.makefile("rb").readline().split()[1])


def heap_after_collection(server: Server) -> float:
    subprocess.run(["jcmd", str(server.pid), "GC.run"], check=True, capture_output=True)
    return Client(server).metric(r'jvm_memory_used_bytes\{area="heap"') / MIB


def threads(server: Server) -> float:
    return Client(server).metric("jvm_threads_live_threads")


def check_mix(server: Server, jobs: int, clients: int) -> bool:
    heap_before, threads_before = heap_after_collection(server), threads(server)
    finished_before = Client(server).metric("locus_jobs_finished_total")
    mix = Mix(server, jobs)
    start = time.monotonic()
    with ThreadPoolExecutor(clients) as pool:
        statuses = sum((work.result() for work in [pool.submit(mix.serve) for _ in range(clients)]), Counter[int]())
    print(
        f"{jobs} jobs from {clients} clients in {time.monotonic() - start:.0f} s; {dict(sorted(mix.uploads.items()))}"
    )

    client = Client(server)
    client.expect(204, "DELETE", f"datasets/{mix.dataset}")
    finished = client.metric("locus_jobs_finished_total") - finished_before
    peak = client.metric("jvm_threads_peak_threads")
    # Threads end after an idle minute, and asking meanwhile would keep them busy in turn.
    time.sleep(65)
    threads_after = threads(server)
    heap, counted = heap_after_collection(server), Client(server).metric("locus_memory_(stored|working)_bytes")
    return all(
        [
            report(
                finished == jobs == mix.ends.total() and not mix.ends["FAILED"],
                f"{finished:.0f} of {jobs} accepted jobs ended: {dict(mix.ends)}",
            ),
            report(all(status < 500 or status == 503 for status in statuses), f"{dict(sorted(statuses.items()))}"),
            report(
                threads_after <= threads_before + 5,
                f"threads: {threads_before:.0f} before, {peak:.0f} at most, {threads_after:.0f} after",
            ),
            report(
                heap < heap_before + 32 and counted == 0,
                f"heap: {heap_before:.0f} MiB before, {heap:.0f} MiB after, {counted:.0f} bytes still counted",
            ),
            report(" ERROR " not in server.log.read_text(), "the log has no error"),
        ]
    )


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--jar", type=Path, default=Path(__file__).parent.parent / "target" / "locus.jar")
    parser.add_argument("--only", choices=["polls", "mix"])
    parser.add_argument("--jobs", type=int, default=5000)
    parser.add_argument("--clients", type=int, default=64)
    options = parser.parse_args()
    with running(options.jar) as server:
        held = options.only == "mix" or check_polls(server)
        held &= options.only == "polls" or check_mix(server, options.jobs, options.clients)
    return 0 if held else 1


if __name__ == "__main__":
    sys.exit(main())
