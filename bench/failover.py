#!/usr/bin/env python3
"""Submits jobs through two replicas while they and their database fail, and compares every result with one in memory.

Starts its own PostgreSQL and servers on loopback, and ends them. Needs requests and PostgreSQL's server programs.
"""

import argparse
import hashlib
import json
import os
import random
import shutil
import subprocess
import tempfile
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from pathlib import Path
from typing import Any, Callable

import requests

from jar import JarProcess, free_port

CLIENTS = 8
DEADLINE = time.monotonic() + 1200


def wait_until(condition: Callable[[], object]) -> None:
    while not condition():
        pause()


def pause() -> None:
    if time.monotonic() > DEADLINE:
        raise TimeoutError("the run is past its deadline")
    time.sleep(0.1)


class Postgres:
    def __init__(self, programs: Path, folder: Path) -> None:
        self.programs, self.folder, self.port = programs, folder, free_port()
        self.user = "nobody" if os.geteuid() == 0 else None  # PostgreSQL refuses to run as root.
        if self.user:
            shutil.chown(folder, self.user)
        self.run("initdb", "--auth=trust", "--username=locus", "data")

    def run(self, program: str, *arguments: str) -> str:
        command = [str(self.programs / program), *arguments]
        return subprocess.run(
            command, cwd=self.folder, user=self.user, check=True, stdout=subprocess.PIPE, text=True
        ).stdout

    def start(self) -> None:
        options = f"-h 127.0.0.1 -p {self.port} -c unix_socket_directories="
        self.run("pg_ctl", "-D", "data", "-l", "log", "-o", options, "start")

    def crash(self) -> None:
        self.run("pg_ctl", "-D", "data", "-m", "immediate", "stop")

    def query(self, sql: str) -> list[str]:
        return self.run("psql", "-XAt", f"postgresql://locus@127.0.0.1:{self.port}/postgres", "-c", sql).split()


class Server(JarProcess):
    def __init__(self, jar: Path, log: Path, *settings: str) -> None:
        super().__init__(jar, ["-Xmx1g"], settings, log)


class Client:
    """Retries on the next server, as a gateway and a careful client would between them."""

    def __init__(self, servers: list[Server]) -> None:
        self.servers = servers
        self.answers: list[str] = []

    def call(self, number: int, method: str, path: str, **options: Any) -> Any:
        while True:
            url = self.servers[number % len(self.servers)].url + "/api/v1" + path
            try:
                answer = requests.request(method, url, timeout=90, **options)
                self.answers.append(str(answer.status_code))
                if answer.status_code != 503:
                    answer.raise_for_status()
                    return answer.json()
            except (requests.ConnectionError, requests.exceptions.ChunkedEncodingError):
                self.answers.append("no connection")
            number += 1
            pause()

    def submit(self, number: int) -> str:
        headers = {"Idempotency-Key": f"job-{number}"}
        return str(self.call(number, "POST", "/jobs", json=job_request(number), headers=headers)["id"])

    def digest(self, number: int, job_id: str) -> str:
        """Of all that the job computed, or else its final state."""
        path = f"/jobs/{job_id}"
        job = {"state": "PENDING"}
        while job["state"] in ("PENDING", "RUNNING"):
            job = self.call(number + 1, "GET", path, headers={"Prefer": "wait=30"})
            pause()
        if job["state"] != "SUCCEEDED":
            return job["state"]
        parts = [job["result"], self.call(number, "GET", path + "/labels")]
        if job_request(number)["certify"]:
            parts.append(self.call(number + 1, "GET", path + "/certificate"))
        return hashlib.sha256(json.dumps(parts).encode()).hexdigest()


def job_request(number: int) -> dict[str, object]:
    generator = random.Random(number)
    points = [[generator.gauss(0, 1), generator.gauss(0, 1)] for _ in range(generator.randint(1000, 4000))]
    goals: list[dict[str, object]] = [
        {"algorithm": "kmeans", "k": 40},
        {"algorithm": "bicriteria-kmeans", "k": 40},
        {"algorithm": "sos-fl", "facilityCost": 5},
        {"algorithm": "choose-k", "kMax": 8},
    ]
    return {**goals[number % 4], "points": points, "seed": number, "certify": number % 8 < 3}


class Failures:
    """Each failure comes with a batch of jobs, and strikes while some of them run."""

    def __init__(self, postgres: Postgres, replicas: list[Server]) -> None:
        self.postgres, self.replicas = postgres, replicas
        self.killed_at: dict[str, float] = {}
        self.recovery = 0.0

    def running_on(self, replica: Server) -> list[str]:
        return self.postgres.query(
            "select id from job join (table queue_small_upto_4 union all table queue_large_upto_4) queue"
            " on task_instance = id"
            f" where state = 'running' and picked_by like '{replica.process.pid}@%'"
        )

    def kill(self, replica: Server) -> None:
        wait_until(lambda: self.running_on(replica))
        replica.kill()
        self.killed_at.update(dict.fromkeys(self.running_on(replica), time.time()))
        self.restart(replica)

    def terminate(self, replica: Server) -> None:
        wait_until(lambda: self.running_on(replica))
        replica.process.terminate()
        replica.process.wait(60)
        self.restart(replica)

    def crash_database(self) -> None:
        wait_until(lambda: self.running_on(self.replicas[0]))
        self.postgres.crash()
        time.sleep(5)
        self.postgres.start()
        back = time.monotonic()
        wait_until(lambda: all(replica.is_ready() for replica in self.replicas))
        self.recovery = time.monotonic() - back

    @staticmethod
    def restart(replica: Server) -> None:
        replica.start()
        wait_until(replica.is_ready)

    def takeover_seconds(self) -> list[float]:
        sql = "select extract(epoch from started_at) from job where id = '{}'"
        return [float(self.postgres.query(sql.format(job))[0]) - at for job, at in self.killed_at.items()]


def in_memory(jar: Path, logs: Path, count: int) -> list[str]:
    server = Server(jar, logs / "memory.log")
    try:
        wait_until(server.is_ready)
        client = Client([server])
        with ThreadPoolExecutor(CLIENTS) as pool:
            return list(pool.map(lambda number: client.digest(number, client.submit(number)), range(count)))
    finally:
        server.kill()


def with_failures(jar: Path, programs: Path, logs: Path, count: int) -> list[str]:
    with ExitStack() as stack:
        postgres = Postgres(programs, Path(stack.enter_context(tempfile.TemporaryDirectory())))
        postgres.start()
        stack.callback(postgres.crash)
        settings = [
            "--spring.profiles.active=postgres",
            f"--spring.datasource.url=jdbc:postgresql://127.0.0.1:{postgres.port}/postgres?user=locus",
        ]
        replicas = [Server(jar, logs / f"replica-{number}.log", *settings) for number in (1, 2)]
        for replica in replicas:
            stack.callback(replica.kill)
        wait_until(lambda: all(replica.is_ready() for replica in replicas))

        client, failures = Client(replicas), Failures(postgres, replicas)
        steps: list[Callable[[], None]] = [
            failures.crash_database,
            lambda: failures.terminate(replicas[0]),
            lambda: failures.kill(replicas[1]),
            lambda: failures.kill(replicas[0]),
        ]
        pool = stack.enter_context(ThreadPoolExecutor(CLIENTS))
        ids: list[str] = []
        for done, step in enumerate(steps, start=1):
            batch = pool.map(client.submit, range(len(ids), count * done // len(steps)))
            step()
            ids += batch
        digests = list(pool.map(client.digest, range(count), ids))

        takeovers = failures.takeover_seconds()
        print("answers:", dict(sorted(Counter(client.answers).items())))
        print("stored jobs:", *postgres.query("select count(*) || ':' || state from job group by state"))
        print(f"both replicas ready {failures.recovery:.1f} s after the database")
        print(f"{len(takeovers)} jobs taken over, {min(takeovers):.1f} to {max(takeovers):.1f} s after the kill")
    return digests


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--jar", type=Path, default=Path("target/locus.jar"))
    parser.add_argument("--jobs", type=int, default=200)
    parser.add_argument("--postgres", type=Path, help="the folder of initdb and pg_ctl; by default pg_config's")
    parser.add_argument("--logs", type=Path, default=Path("target/failover"))
    options = parser.parse_args()
    programs = options.postgres or Path(subprocess.check_output(["pg_config", "--bindir"], text=True).strip())
    options.logs.mkdir(parents=True, exist_ok=True)

    expected = in_memory(options.jar, options.logs, options.jobs)
    actual = with_failures(options.jar, programs, options.logs, options.jobs)
    same = sum(one == other and one not in ("FAILED", "CANCELLED") for one, other in zip(expected, actual))
    print(f"{same} of {options.jobs} jobs succeeded with the same bits as in memory")
    return int(same != options.jobs)


if __name__ == "__main__":
    raise SystemExit(main())
