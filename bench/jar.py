"""Starts the packaged service for the benchmarks. It needs nothing but the standard library."""

import http.client
import os
import socket
import subprocess
import time
import urllib.request
from collections.abc import Sequence
from pathlib import Path

JAR = Path(__file__).parent.parent / "target" / "locus.jar"
START_SECONDS = 180


def free_port() -> int:
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return int(probe.getsockname()[1])


class JarProcess:
    """The jar on a free port of loopback. It starts at once, and can be started again on the same port."""

    def __init__(
        self, jar: Path = JAR, flags: Sequence[str] = (), settings: Sequence[str] = (), log: Path | None = None
    ) -> None:
        self.port, self.log = free_port(), log
        self.url = f"http://127.0.0.1:{self.port}"
        self.command = ["java", "--add-modules=jdk.incubator.vector", *flags, "-jar", str(jar)]
        self.command += [f"--server.port={self.port}", *settings]
        self.start()

    def start(self) -> None:
        with (self.log or Path(os.devnull)).open("a") as log:
            self.process = subprocess.Popen(self.command, stdout=log, stderr=log)

    def is_ready(self) -> bool:
        if self.process.poll() is not None:
            raise RuntimeError(f"Locus has ended: {self.log or ' '.join(self.command)}")
        direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
        try:
            with direct.open(self.url + "/actuator/health/readiness", timeout=10):
                return True
        except (OSError, http.client.HTTPException):
            return False

    def await_ready(self, pause: float = 0.2) -> None:
        deadline = time.monotonic() + START_SECONDS
        while not self.is_ready():
            if time.monotonic() > deadline:
                raise TimeoutError(f"Locus did not become ready: {self.log or ' '.join(self.command)}")
            time.sleep(pause)

    def kill(self) -> None:
        self.process.kill()
        self.process.wait()
